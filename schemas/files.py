"""Reading text files as people save them, and writing outputs whole or not at all."""

import codecs
import os
import stat
from collections.abc import Iterable, Mapping
from pathlib import Path

from shosa.schemas.errors import Fault, Faults, InputError, Place

MEGABYTE = 1_000_000

_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def read_bytes(path: Path, *, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    try:
        # A device or a pipe could be read for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise _refuse(path, "this is not a file", "name a file, not a folder or a device")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise _refuse(path, "there is no such file", "check the name and the folder") from None
    except (OSError, ValueError) as error:
        raise _refuse(path, f"the file cannot be read: {_why(error)}", "check its name and permissions") from None
    if len(content) > limit:
        raise _refuse(path, f"the file is larger than {limit / MEGABYTE:g} MB", "check that it is the right file")
    return content


def decode(content: bytes, path: Path) -> str:
    """Text from UTF-8, marked UTF-16 or Shift_JIS, with every line end as a newline."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    for encoding in marked or ["utf-8", "cp932"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise _refuse(path, "this is not text in UTF-8, UTF-16 or Shift_JIS", "save it as plain text in UTF-8")


def read_text(path: Path, *, limit: int) -> str:
    return decode(read_bytes(path, limit=limit), path)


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
            elif path.resolve() in seen:
                faults.add(place, "two outputs have this name", "give each its own name")
            seen.add(path.resolve())
        except OSError as error:
            faults.add(place, f"the file cannot be written: {_why(error)}", "write somewhere else")
    faults.raise_any()


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its destination, and move them into place only once all are whole."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            drafts[path] = path.with_name(f".{path.name[:40]}.{os.urandom(6).hex()}.part")
            drafts[path].write_bytes(content)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        fix = "close it if it is open elsewhere, check the folder's permissions and free space"
        raise _refuse(path, f"the file cannot be written: {_why(error)}", fix) from None
    finally:
        for draft in drafts.values():
            if os.path.lexists(draft):
                draft.unlink()


def _why(error: Exception) -> str:
    return (error.strerror if isinstance(error, OSError) else None) or str(error)


def _refuse(path: Path, cause: str, fix: str) -> InputError:
    return InputError(Fault(Place(str(path)), cause, fix))
