"""The cells of an xlsx workbook, as someone who opens it would see them. No formula is ever evaluated.

openpyxl gives a cell's formula or its stored value, but not both, and merged or hidden cells only by building every
cell of a range. One pass over the XML gives them all, within a budget.
"""

import re
from bisect import bisect_left, bisect_right
from pathlib import Path
from string import ascii_uppercase, digits

from shosa.schemas.errors import BadValueError, Fault, InputError, Place
from shosa.schemas.sheets.formats import BUILT_IN, DATE, NumberFormat, number_format
from shosa.schemas.sheets.grid import LONGEST_TEXT, MAX_CELLS, TOO_LONG, Cell, Row, Sheet
from shosa.schemas.sheets.package import SAVE_AGAIN, Attributes, Package, is_set, local

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_COLUMNS = 16_384
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_GENERAL = NumberFormat()

_NOT_CALCULATED = BadValueError(
    "this formula has no stored value",
    "open the workbook in Excel and save it; in LibreOffice, recalculate first with Ctrl+Shift+F9",
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(content: bytes, path: Path) -> list[Sheet]:
    if content.startswith(_COMPOUND_FILE):
        cause = "this is an old Excel file (.xls), or one that is locked with a password"
        raise InputError(Fault(Place(str(path)), cause, f"{SAVE_AGAIN} with no password"))
    package = Package(content, path)
    main = dict(package.relations("").values()).get("officeDocument", "")
    links = package.relations(main)
    book = package.elements(main, "sheet", "calcPr")
    # A link that is missing counts as a worksheet, so that it is refused and not passed over.
    listed = [(sheet, links.get(sheet.get("id", ""), ("worksheet", ""))) for tag, sheet in book if tag == "sheet"]
    worksheets = [(sheet, part) for sheet, (kind, part) in listed if kind == "worksheet"]
    if not worksheets:
        raise package.refuse("this file holds no worksheet")
    shared = {kind: part for kind, part in links.values() if kind in ("sharedStrings", "styles")}
    package.require_room([*shared.values(), *(part for _, part in worksheets)])

    reader = _Reader(package, next((settings for tag, settings in book if tag == "calcPr"), {}))
    if "styles" in shared:
        reader.formats = _formats(package, shared["styles"])
    if "sharedStrings" in shared:
        package.parse(shared["sharedStrings"], reader.start, reader.end, reader.text)
    return [reader.sheet(sheet, part) for sheet, part in worksheets]


def _formats(package: Package, part: str) -> dict[str, NumberFormat]:
    """By the number of a cell's style."""
    known = {str(number): number_format(code) for number, code in BUILT_IN.items()}
    formats: dict[str, NumberFormat] = {}
    section = ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, attributes in package.elements(part, "numFmt", "xf", *sections):
        if tag in sections:
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            known[attributes.get("numFmtId", "")] = number_format(attributes.get("formatCode", ""))
        elif (section, tag) == ("cellXfs", "xf"):
            formats[str(len(formats))] = known.get(attributes.get("numFmtId", ""), _GENERAL)
    return formats


class _Reader:
    """Handlers for the shared strings, and then for each sheet in turn."""

    def __init__(self, package: Package, calculation: Attributes) -> None:
        self.package = package
        # Programs that write formulas without calculating them store zeros, and ask Excel to calculate on loading.
        self.zeros_stand_in = is_set(calculation, "fullCalcOnLoad")
        self.stale = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in ("0", "false")
        self.formats: dict[str, NumberFormat] = {}
        self.strings: list[str] = []
        self.spread = 0  # places that merged cells have filled
        self.rows: list[Row] = []
        self.merged: list[str] = []
        self.hidden_columns = 0
        self.row, self.column = Row(0, 0, {}), -1
        self.attributes: Attributes = {}
        self.pieces: list[str] = []
        self.formula = self.stored = self.listening = self.phonetic = False

    def sheet(self, listing: Attributes, part: str) -> Sheet:
        self.rows, self.merged, self.hidden_columns, self.row = [], [], 0, Row(0, 0, {})
        self.package.parse(part, self.start, self.end, self.text)
        try:
            self._spread_merged()
        except ValueError:
            raise self.package.refuse(f"the workbook is damaged, in {part}") from None
        hidden = listing.get("state", "visible") != "visible"
        rows = [row for row in self.rows if row.cells]
        return Sheet(self.package.path, listing.get("name", part), rows, hidden, self.hidden_columns)

    def start(self, tag: str, attributes: Attributes) -> None:
        match local(tag) if ":" in tag else tag:
            case "c":
                self.column = _column(attributes["r"]) if "r" in attributes else self.column + 1
                self.attributes, self.pieces, self.formula, self.stored = attributes, [], False, False
            case "v" | "t":
                self.stored, self.listening = True, not self.phonetic
            case "f":
                self.formula = True
            case "si":
                self.pieces = []
            case "rPh":  # the reading that Japanese Excel keeps with what was typed
                self.phonetic = True
            case "row":
                number = int(attributes.get("r", self.row.number + 1))
                if number <= self.row.number:
                    raise ValueError("the rows are out of order")
                self.row, self.column = Row(number, number, {}, is_set(attributes, "hidden")), -1
            case "mergeCell":
                self.merged.append(attributes["ref"])
            case "col" if is_set(attributes, "hidden"):
                first, last = (min(max(int(attributes[end]), 1), _COLUMNS) for end in ("min", "max"))
                self.hidden_columns |= (1 << last) - (1 << min(first - 1, last))

    def text(self, text: str) -> None:
        if self.listening:
            self.pieces.append(text)

    def end(self, tag: str) -> None:
        self.listening = False
        match local(tag) if ":" in tag else tag:
            case "c":
                if (self.stored or self.formula) and (cell := self._cell()):
                    self.row.cells[self.column] = cell
            case "si":
                self.strings.append(_unescaped("".join(self.pieces)))
            case "rPh":
                self.phonetic = False
            case "row" if self.row.cells:
                self.rows.append(self.row)

    def _cell(self) -> Cell | None:
        kind, stored = self.attributes.get("t", "n"), "".join(self.pieces)
        if self.formula:
            lacking = not self.stored or (not stored and (kind != "str" or self.zeros_stand_in))
            if lacking or self.stale or (self.zeros_stand_in and stored == "0" and kind != "s"):
                return Cell("=", flaw=_NOT_CALCULATED)
        if not stored.strip():
            return None
        match kind:
            case "n":
                cell = self.formats.get(self.attributes.get("s", "0"), _GENERAL).cell(stored)
                cell.calculated_zero = self.formula and stored == "0"
                return cell
            case "b":
                return Cell("false" if stored in ("0", "false") else "true")
            case "d":
                return Cell(stored, flaw=DATE)
            case "e":
                return Cell(stored, flaw=BadValueError(f"this cell holds the error {stored[:20]}", "mend its formula"))
        text = self.strings[int(stored)] if kind == "s" else _unescaped(stored)
        if len(text) >= LONGEST_TEXT:
            return Cell(text[:80], flaw=TOO_LONG)
        return Cell(text) if text else None

    def _spread_merged(self) -> None:
        """A merged cell stands in all its places, but makes no row and no column that would not be there without it."""
        numbers = [row.number for row in self.rows]
        width = max((max(row.cells) + 1 for row in self.rows), default=0)
        for corners in self.merged:
            first, _, last = corners.partition(":")
            top, bottom = (int(corner.lstrip(ascii_uppercase)) for corner in (first, last or first))
            columns = range(_column(first), min(_column(last or first) + 1, width))
            rows = self.rows[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
            self.spread += len(rows) * max(len(columns), 1)
            if self.spread > MAX_CELLS:
                raise self.package.refuse(f"merged cells cover over {MAX_CELLS:,} places", "unmerge them")
            shown = rows[0].cells.get(columns.start) if rows and rows[0].number == top else None
            for row in rows:
                for column in columns:
                    if shown:
                        row.cells[column] = shown
                    else:
                        row.cells.pop(column, None)


def _column(reference: str) -> int:
    """2 for C5."""
    column = 0
    for letter in reference.rstrip(digits)[:4]:
        column = 26 * column + ascii_uppercase.index(letter) + 1
    if not 0 < column <= _COLUMNS:
        raise ValueError("there is no such column")
    return column - 1


def _unescaped(text: str) -> str:
    if len(text) >= LONGEST_TEXT:
        return text
    return (_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text).strip()
