"""Tables of stated demands, in CSV, TSV or xlsx: one row for each member, motion, direction and wave."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted, suggest
from shosa.schemas.facts import FACTS
from shosa.schemas.fields import reader_of
from shosa.schemas.files import collector_paused, decode
from shosa.schemas.sheets.conventions import DITTO, NO_VALUE, without_prose
from shosa.schemas.sheets.decimals import Decimals, decimals_of
from shosa.schemas.sheets.delimited import read_delimited
from shosa.schemas.sheets.grid import Cell, Row, Sheet, Unseen
from shosa.schemas.sheets.header import Block, Column, Headers, holds_a_number
from shosa.schemas.sheets.headings import CASE, KEYS, NOTE
from shosa.schemas.sheets.mapping import TableMapping
from shosa.schemas.sheets.xlsx import is_workbook, read_workbook
from shosa.schemas.statements import DemandRow, read_stated, read_wave
from shosa.schemas.text import Text, fold
from shosa.schemas.vocabulary import Direction, Motion

_LABELS: dict[str, Callable[[str], str]] = {
    "member": str,
    "motion": reader_of(Motion),
    "direction": reader_of(Direction),
    "wave": read_wave,
}
_WIDEST = 50
_NO_HEADINGS = "start the table with member,motion,direction,wave,max_displacement [mm], or add a mapping file"


@dataclass(frozen=True)
class DemandTable:
    rows: list[DemandRow]
    notes: tuple[Text, ...]


@collector_paused()
def parse_demand_table(content: bytes, path: Path, mapping: TableMapping) -> DemandTable:
    """Every sheet that has headings is read, unless the mapping names some."""
    reader = TableReader(mapping)
    if is_workbook(content):
        sheets = _chosen(read_workbook(content, path), mapping.sheets, path)
    else:
        sheets = [read_delimited(decode(content, path), path, reader.headers.merit)]
    surely = bool(mapping.sheets or mapping.columns) or sum(bool(sheet.rows) for sheet in sheets) == 1
    unread = [sheet for sheet in sheets if not reader.read(sheet, surely=surely)]
    for sheet in unread if mapping.sheets or len(unread) == len(sheets) else ():
        reader.faults.add(Place(str(path), 1, sheet=sheet.name), "no line holds the column headings", _NO_HEADINGS)
    if not reader.rows and not reader.faults.found:
        reader.faults.add(reader.headed_at, "the table has no rows", "add them, or check that it is the right file")
    reader.faults.raise_any()
    return DemandTable(reader.rows, reader.unseen.notes(path, unread))


def _chosen(sheets: list[Sheet], names: Sequence[str], path: Path) -> list[Sheet]:
    present = {fold(sheet.name or ""): sheet for sheet in sheets}
    for name in names:
        if fold(name) not in present:
            fix = suggest(name, (sheet.name or "" for sheet in sheets))
            raise InputError(Fault(Place(str(path)), f"there is no sheet {quoted(name)}, which the mapping names", fix))
    return [present[name] for name in dict.fromkeys(map(fold, names))] or sheets


class TableReader:
    """Gathers the rows and the faults of one sheet after another."""

    def __init__(self, mapping: TableMapping) -> None:
        self.mapping = mapping
        self.headers = Headers(mapping)
        self.cases = {fold(label): keys.model_dump(exclude_none=True) for label, keys in mapping.cases.items()}
        self.labels = {name: {fold(theirs): ours for theirs, ours in table.items()} for name, table in mapping.values}
        self.label = cache(self._label)
        self.rows: list[DemandRow] = []
        self.unseen = Unseen()
        self.faults = Faults()
        self.headed_at = Place("")

    def read(self, sheet: Sheet, *, surely: bool = False) -> bool:
        """Whether the sheet holds a table. Unless it `surely` does, one heading such as 部材 does not make it one."""
        titles, blocks = self.headers.blocks(sheet, 1 if surely else 2)
        if stray := next(filter(self._looks_like_demands, titles), None):
            cause = "this looks like a row of demands, but no headings stand above it"
            self.faults.add(sheet.place(stray), cause, _NO_HEADINGS)
        for block in blocks:
            if self.faults.enough:
                break
            self.headed_at = sheet.place(block.header[0])
            self._read_block(sheet, block, last=block is blocks[-1])
        return bool(blocks or stray)

    def _looks_like_demands(self, row: Row) -> bool:
        """A motion, a direction and a number: leaving such a row out could leave out the worst wave."""
        cells = row.distinct[:_WIDEST]
        if len(cells) < 4 or not any(map(holds_a_number, cells)):
            return False
        return all(any(self._is_label(key, cell.text) for cell in cells) for key in ("motion", "direction"))

    def _is_label(self, key: str, text: str) -> bool:
        try:
            return bool(self.label(key, text[:80]))
        except BadValueError:
            return False

    def _read_block(self, sheet: Sheet, block: Block, *, last: bool) -> None:
        columns = self.headers.columns(sheet, block, self.faults)
        names = {column.name for column in columns.values()}
        given = self.mapping.every_row.model_dump(exclude_none=True)
        if CASE not in names:
            given |= self.cases.get(fold(sheet.name or ""), {})
            for key in (lacking := [key for key in KEYS if key not in names and key not in given]):
                fix = "add it, or give it under every_row or cases in a mapping file"
                self.faults.add(self.headed_at, f"there is no column {key!r}", fix)
            if lacking:
                return
        rows = without_prose(block.rows, last=last)
        numeric = [position for position, column in columns.items() if _is_demand(column)]
        written = (cell.text for row in rows for at in numeric if (cell := row.cells.get(at)) and not cell.number)
        decimals = decimals_of(written, sheet.delimiter, self.mapping.decimal_mark)
        above: dict[str, str] = {}
        for row in rows:
            if self.faults.enough:
                return
            self._read_row(sheet, row, columns, decimals, given, above)

    def _read_row(
        self,
        sheet: Sheet,
        row: Row,
        columns: dict[int, Column],
        decimals: Decimals,
        given: dict[str, str],
        above: dict[str, str],
    ) -> None:
        """`given` holds the keys that the mapping gives every row, and `above` those of the row before."""
        faults, keys, values = len(self.faults.found), dict(given), {}
        claimed: dict[Cell, Column] = {}
        own: dict[str, str] = {}
        for position, cell in row.cells.items():
            column = columns.get(position)
            try:
                if column is None:
                    fix = "give the column a heading, or quote a number that holds a comma"
                    raise BadValueError(f"{quoted(cell.text)} has no heading", fix)
                if column.name == NOTE or cell.text in NO_VALUE or not _claim(cell, column, claimed):
                    continue
                if _is_demand(column):
                    text = cell.read() if cell.number else decimals.plain(cell.read())
                    values[column.name] = read_stated(FACTS[column.name], text, column.unit)
                    self.unseen.note(sheet, row, position)
                else:
                    own[column.name] = above.get(column.name, cell.text) if cell.text in DITTO else cell.read()
                    self._add_keys(keys, column.name, own[column.name])
            except BadValueError as error:
                heading = column.heading if column else sheet.unheaded(position)
                self.faults.found.append(error.at(sheet.place(row, position, heading)))
        for name in (*KEYS, CASE) if self.mapping.fill_down else ():
            if name in above and name not in own:
                own[name] = above[name]
                with self.faults.collect(sheet.place(row)):
                    self._add_keys(keys, name, own[name])
        above.clear()
        above |= own
        if len(self.faults.found) > faults:
            return
        first = {column.name: column.first for column in columns.values()}
        for key in (lacking := [key for key in KEYS if key not in keys]):
            fix = f"give the {key} on every row; if it repeats the one above, set fill_down in a mapping file"
            self.faults.add(sheet.place(row, first.get(key, first.get(CASE)), key), "this cell is empty", fix)
        if not lacking:
            place = sheet.place(row, first.get("member", min(row.cells)))
            self.rows.append(DemandRow(**{"wave": None} | keys, values=values, place=place))  # type: ignore[arg-type]

    def _add_keys(self, keys: dict[str, str], name: str, text: str) -> None:
        if name == CASE and fold(text) not in self.cases:
            raise BadValueError(f"the mapping has no case {quoted(text)}", "add it under `cases`")
        for key, label in (self.cases[fold(text)] if name == CASE else {name: self.label(name, text)}).items():
            if fold(keys.setdefault(key, label)) != fold(label):
                cause = f"the {key} is {quoted(label)} here, but {quoted(keys[key])} by the mapping or another cell"
                raise BadValueError(cause, "correct the one that is wrong")

    def _label(self, name: str, text: str) -> str:
        return self.labels[name].get(fold(text)) or _LABELS[name](text)


def _is_demand(column: Column) -> bool:
    return column.name not in _LABELS and column.name not in (NOTE, CASE)


def _claim(cell: Cell, column: Column, claimed: dict[Cell, Column]) -> bool:
    """False for the further places of a merged cell. A column holds one cell, and a cell stands in one column."""
    if cell in claimed:
        if claimed[cell] is not column:
            raise BadValueError(f"this cell is merged with that of {claimed[cell].heading}", "give each its own value")
        return False
    if column in claimed.values():
        raise BadValueError("two values stand under this heading", "give each its own heading")
    claimed[cell] = column
    return True
