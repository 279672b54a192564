"""The bridges of an inventory, and the files that they name."""

import errno
import hashlib
import io
import os
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePosixPath

from ruamel.yaml import YAML

from shosa.enclosures import MAX_BYTES, digest
from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.files import decode, read_if_there, why
from shosa.schemas.pier_table import TableBridge, read_pier_table
from shosa.schemas.text import fold

_BRIDGES = (".yaml", ".yml", ".xlsx")
_TABLES = (".csv", ".tsv", ".xlsx")
_DEMANDS = re.compile(r"(.+?)[.\-_]demands", re.IGNORECASE)
_ANOTHER_FORMAT = re.compile(r"""^format *: *["']?shosa-(?:model|rules|mapping)/""", re.MULTILINE | re.IGNORECASE)
_PART_OF_A_PACK = re.compile(r"^(?:provisions|checks|sources|confirmations) *:", re.MULTILINE)
_PLAIN_NAME = re.compile(r"\w[\w\- ]{0,59}(?<! )")
_DEVICES = re.compile(r"con|prn|aux|nul|com[0-9]|lpt[0-9]", re.IGNORECASE)  # which Windows allows no file to be named


@dataclass(frozen=True, slots=True)
class Entry:
    key: str  # the path of its bridge file from the inventory's folder, real or made from rows
    tables: tuple[str, ...] = ()
    rows: TableBridge | None = None


class Source:
    """A folder of bridge files, or one table. Nothing under `out` is taken for a bridge."""

    def __init__(self, path: Path, out: Path) -> None:
        self.path = path
        self.root = path if path.is_dir() else path.parent
        self.passed_over: list[str] = []
        self.entries = self._in_folder(out) if path.is_dir() else self._in_table()
        if not self.entries:
            raise InputError(
                Fault(Place(str(path)), "there is no bridge file here", "name a folder of YAML or xlsx files")
            )
        # Many bridges name the same few records.
        self.read = lru_cache(maxsize=32)(self._read)
        self.digest = lru_cache(maxsize=1024)(lambda name: digest_of(self._read(name)))

    def content(self, entry: Entry) -> bytes | OSError:
        """Of its bridge file. Raises `InputError` if its rows make none."""
        if entry.rows is None:
            return self._read(entry.key)
        text = io.BytesIO()
        writer = YAML(typ="safe")
        writer.default_flow_style = writer.representer.sort_base_mapping_type_on_output = False
        writer.allow_unicode = True
        writer.dump(entry.rows.content()[0], text)
        return text.getvalue()

    def _read(self, name: str) -> bytes | OSError:
        try:
            content = read_if_there(self.root / name, limit=MAX_BYTES)
        except InputError as error:
            return OSError(errno.EIO, error.faults[0].cause.removeprefix("the file cannot be read: "))
        return FileNotFoundError(errno.ENOENT, "no such file") if content is None else content

    def _in_table(self) -> list[Entry]:
        if self.path.suffix.lower() in (".yaml", ".yml"):
            raise InputError(Fault(Place(str(self.path)), "this is no table", "name its folder, or use `shosa check`"))
        return [Entry(_file_name(bridge.name), rows=bridge) for bridge in read_pier_table(self.path)]

    def _in_folder(self, out: Path) -> list[Entry]:
        def refuse(error: OSError) -> None:
            cause = f"the folder cannot be read: {why(error)}"
            raise InputError(Fault(Place(str(error.filename)), cause, "check its permissions"))

        entries, seen = [], {out.resolve()}
        for folder, inner, names in os.walk(self.root, onerror=refuse, followlinks=True):
            if (real := Path(folder).resolve()) in seen:
                inner.clear()
                continue
            seen.add(real)
            inner[:] = sorted(name for name in inner if not name.startswith("."))
            here = PurePosixPath(Path(folder).relative_to(self.root).as_posix())
            entries += self._among([here / name for name in sorted(names) if not name.startswith((".", "~$"))])
        return entries

    def _among(self, files: list[PurePosixPath]) -> list[Entry]:
        """A table named NAME-demands belongs to the bridge NAME beside it."""
        tables: dict[str, list[str]] = {}
        bridges: list[str] = []
        for file in files:
            if file.suffix.lower() in _TABLES and (owner := _DEMANDS.fullmatch(file.stem)):
                tables.setdefault(owner[1].casefold(), []).append(str(file))
            elif file.suffix.lower() in _BRIDGES and not file.name.lower().endswith(".mapping.yaml"):
                (self.passed_over if self._is_something_else(file) else bridges).append(str(file))
        entries = [Entry(file, tuple(tables.get(PurePosixPath(file).stem.casefold(), ()))) for file in bridges]
        owned = {table for entry in entries for table in entry.tables}
        self.passed_over += (table for found in tables.values() for table in found if table not in owned)
        return entries

    def _is_something_else(self, file: PurePosixPath) -> bool:
        """Only a file that says so. One that cannot be read is taken for a bridge, and so is listed as an error."""
        content = b"" if file.suffix.lower() == ".xlsx" else self._read(str(file))
        try:
            text = decode(content, Path(file)) if isinstance(content, bytes) else ""
        except InputError:
            return False
        return "shosa-bridge" not in text.lower() and bool(_ANOTHER_FORMAT.search(text) or _PART_OF_A_PACK.search(text))


def digest_of(content: bytes | OSError) -> str:
    return digest(content) if isinstance(content, bytes) else str(content.strerror)


def _file_name(name: str) -> str:
    """No two bridges get the same one, even where the disk ignores case."""
    if _PLAIN_NAME.fullmatch(name) and not _DEVICES.fullmatch(name):
        return f"{name}.yaml"
    plain = re.sub(r"[^\w\-]+", "_", name)[:40]
    return f"{plain}~{hashlib.sha256(fold(name).encode(errors='replace')).hexdigest()[:10]}.yaml"
