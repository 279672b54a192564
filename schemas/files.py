"""Reading text files as people save them, and writing outputs whole or not at all."""

import codecs
import gc
import os
import shutil
import stat
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from shosa.schemas.errors import Fault, Faults, InputError, Place

MEGABYTE = 1_000_000

_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_STAND_IN: ContextVar[Callable[[Path], bytes] | None] = ContextVar("stand_in", default=None)


class _NoSuchFileError(InputError):
    pass


@contextmanager
def reading_from(source: Callable[[Path], bytes]) -> Iterator[None]:
    """Meanwhile `source` stands in for the disk. It raises FileNotFoundError for a file that it lacks."""
    token = _STAND_IN.set(source)
    try:
        yield
    finally:
        _STAND_IN.reset(token)


@contextmanager
def collector_paused() -> Iterator[None]:
    """For a parser. It makes many objects and no cycles, and searching them for cycles takes a third of its time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def read_bytes(path: Path, *, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    try:
        content = source(path) if (source := _STAND_IN.get()) else _from_disk(path, limit + 1)
    except FileNotFoundError:
        fault = Fault(Place(str(path)), "there is no such file", "check the name and the folder")
        raise _NoSuchFileError(fault) from None
    except (OSError, ValueError) as error:
        raise _refuse(path, f"the file cannot be read: {why(error)}", "check its name and permissions") from None
    if len(content) > limit:
        raise _refuse(path, f"the file is larger than {limit / MEGABYTE:g} MB", "check that it is the right file")
    return content


def read_if_there(path: Path, *, limit: int) -> bytes | None:
    try:
        return read_bytes(path, limit=limit)
    except _NoSuchFileError:
        return None


def _from_disk(path: Path, most: int) -> bytes:
    # A device or a pipe could be read for ever.
    if not stat.S_ISREG(path.stat().st_mode):
        raise _refuse(path, "this is not a file", "name a file, not a folder or a device")
    with path.open("rb") as file:
        return file.read(most)


def decode(content: bytes, path: Path) -> str:
    """Text from UTF-8, UTF-16 or Shift_JIS, with every line end as a newline."""
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # A program that adds a mark may have kept the old one, and DOS programs end a file with Ctrl-Z.
            text = text.lstrip("\ufeff").rstrip("\x1a")
            return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    raise _refuse(path, "this is not text in UTF-8, UTF-16 or Shift_JIS", "save it as plain text in UTF-8")


def _encodings(content: bytes) -> list[str]:
    if marked := [encoding for mark, encoding in _MARKS if content.startswith(mark)]:
        return marked
    # UTF-16 with no mark shows by the zero that stands beside each ASCII character, always on the same side.
    even, odd = (content[start:4000:2].count(0) for start in (0, 1))
    if max(even, odd) > max(4 * min(even, odd), len(content[:4000]) // 10):
        return ["utf-16-le" if odd > even else "utf-16-be"]
    return ["utf-8", "cp932"]


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise _refuse(folder, f"the folder cannot be made: {why(error)}", "name one that you can write to") from None


def check_destinations(outputs: Iterable[Path], inputs: Iterable[Path] = ()) -> None:
    """Refuse outputs that could not be written, or that would replace an input or one another."""
    faults = Faults()
    sources = [source for source in inputs if source.exists()]
    seen: set[Path] = set()
    for path in outputs:
        place = Place(str(path))
        try:
            if path.exists() and not path.is_file():
                faults.add(place, "this is a folder or a device", "give the name of a file to write")
            elif not path.parent.is_dir():
                faults.add(place, f"there is no folder {path.parent}", "create it, or write somewhere else")
            elif path.exists() and any(path.samefile(source) for source in sources):
                faults.add(place, "this file is one of the inputs", "write to another name")
            elif not os.access(path.parent, os.W_OK):
                faults.add(place, f"the folder {path.parent} is read-only", "write somewhere else")
            elif path.exists() and not os.access(path, os.W_OK):
                faults.add(place, "this file is read-only", "write to another name, or allow writing to it")
            elif path.resolve() in seen:
                faults.add(place, "two outputs have this name", "give each its own name")
            seen.add(path.resolve())
        except OSError as error:
            faults.add(place, f"the file cannot be written: {why(error)}", "write somewhere else")
    faults.raise_any()


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its destination, and move them into place only once all are whole.

    If one cannot be moved, as when Excel holds it open, those before it are put back as they were.
    """
    drafts = {path: _beside(path) for path in contents}
    backups: dict[Path, Path] = {}
    moved: list[Path] = []
    try:
        for path, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(contents[path])
                file.flush()
                os.fsync(file.fileno())  # a network drive may report a full disk no sooner
        for path in list(drafts)[:-1]:
            if path.exists():
                backups[path] = _beside(path)
                shutil.copy2(path, backups[path])
        for path, draft in drafts.items():
            draft.replace(path)
            moved.append(path)
    except OSError as error:
        for done in moved:
            with suppress(OSError):
                backups.pop(done).replace(done) if done in backups else done.unlink()
        fix = "close it if it is open elsewhere, check the folder's permissions and free space"
        raise _refuse(path, f"the file cannot be written: {why(error)}", fix) from None
    finally:
        for spare in (*drafts.values(), *backups.values()):
            with suppress(OSError):
                spare.unlink()


def _beside(path: Path) -> Path:
    return path.with_name(f".{path.name[:40]}.{os.urandom(6).hex()}.part")


def why(error: Exception) -> str:
    return (error.strerror if isinstance(error, OSError) else None) or str(error)


def _refuse(path: Path, cause: str, fix: str) -> InputError:
    return InputError(Fault(Place(str(path)), cause, fix))
