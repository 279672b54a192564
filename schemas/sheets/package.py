"""The parts of an xlsx file: XML in a zip archive, unpacked within a budget."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from xml.parsers import expat

from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.files import MEGABYTE

MAX_UNPACKED = 50 * MEGABYTE  # of the parts that are read; pictures are not
SAVE_AGAIN = "open it in Excel or LibreOffice, and save it as an Excel workbook (.xlsx)"

Attributes = dict[str, str]


class Package:
    def __init__(self, content: bytes, path: Path) -> None:
        self.path = path
        self.budget = MAX_UNPACKED
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(content))
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OverflowError):
            raise self.refuse("the workbook is damaged or cut short") from None
        self.parts = {part.filename.replace("\\", "/").casefold(): part for part in self.archive.infolist()}

    def refuse(self, cause: str, fix: str = SAVE_AGAIN) -> InputError:
        return InputError(Fault(Place(str(self.path)), cause, fix))

    def require_room(self, names: Iterable[str]) -> int:
        """The size of these parts, by the archive's own list: no more than that is ever unpacked."""
        if (size := sum(self._part(name).file_size for name in names)) > self.budget:
            cause = f"the workbook unpacks to over {MAX_UNPACKED / MEGABYTE:g} MB"
            raise self.refuse(cause, "copy the sheets that are needed into a workbook of their own")
        return size

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Call the handlers for each element of a part. Tags come as they are written, with any prefix."""

        def refuse_entities(*_: object) -> None:
            raise self.refuse("the workbook declares XML entities, which no spreadsheet program writes")

        self.budget -= (size := self.require_room([name]))
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse_entities
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        try:
            with self.archive.open(self._part(name)) as part:
                parser.Parse(part.read(size + 1), True)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, expat.ExpatError, LookupError, ValueError):
            raise self.refuse(f"the workbook is damaged, in {name}") from None

    def elements(self, name: str, *tags: str) -> list[tuple[str, Attributes]]:
        """Each element with one of these tags, in order. Prefixes are dropped."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if (tag := local(tag)) in tags:
                found.append((tag, {local(key): value for key, value in attributes.items()}))

        self.parse(name, start)
        return found

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """The parts that a part refers to, by id: the kind of each, such as `worksheet`, and its name."""
        folder, file = posixpath.split(name)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for _, link in self.elements(posixpath.join(folder, "_rels", f"{file}.rels"), "Relationship")
        }

    def _part(self, name: str) -> zipfile.ZipInfo:
        part = self.parts.get(name.casefold())
        # Other ways of packing are not unpacked piece by piece, so their size could not be held to the budget.
        if part is None or part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.refuse("this is a zip archive, but not a whole xlsx workbook")
        return part


def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def is_set(attributes: Attributes, key: str) -> bool:
    return attributes.get(key) in ("1", "true")
