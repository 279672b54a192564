"""Finding the tables of piers on a sheet, and reading their rows."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

from shosa.schemas.errors import BadValueError, Faults, Place, quoted
from shosa.schemas.fields import reader_of
from shosa.schemas.pier_columns import BRIDGE, MEMBER, NOTE, Column, ShortKey, find_column, read_column
from shosa.schemas.sheets.conventions import BESIDE_UNITS, DITTO, NO_VALUE, without_prose
from shosa.schemas.sheets.decimals import decimals_of
from shosa.schemas.sheets.grid import Cell, Row, Sheet
from shosa.schemas.sheets.header import holds_a_number
from shosa.schemas.sheets.headings import squeeze, unit_alone
from shosa.schemas.sheets.workbook import LIST_SEPARATOR, with_unit
from shosa.schemas.text import fold
from shosa.schemas.vocabulary import Kind, Motion

NO_HEADINGS = "start the table with bridge,member,kind,importance,ground,zone,height [m]"
_NUMBER = re.compile(r"[+\-−▲△]?[0-9０-９]")
_TOTALS = frozenset({"total", "totals", "sum", "合計", "計", "小計", "総計"})
_WIDEST = 1000


def merit(row: Row) -> int:
    """How many columns a row of headings names. Any other row has none."""
    keys = _keys_named(row)
    return len(keys) if BRIDGE in keys and MEMBER in keys else 0


def tables_on(sheet: Sheet, faults: Faults) -> Iterator["PierTable"]:
    """Tables may follow one another, each under its own headings. A sheet of notes has none."""
    titles: list[Row] = []
    blocks: list[tuple[Row, list[Row]]] = []
    for row in sheet.rows:
        under_headings = blocks and not blocks[-1][1] and _gives_units(row, blocks[-1][0])
        if not under_headings and not any(map(_is_a_value, row.cells.values())) and merit(row):
            blocks.append((row, []))
        else:
            (blocks[-1][1] if blocks else titles).append(row)
    if not blocks and any(len(_keys_named(row) - {NOTE}) > 1 or _looks_like_a_pier(row) for row in titles):
        faults.add(sheet.place(titles[0]), "no row has the headings `bridge` and `member`", NO_HEADINGS)
    elif stray := next(filter(_looks_like_a_pier, titles), None):
        faults.add(sheet.place(stray), "this looks like a pier, but no headings stand above it", NO_HEADINGS)
    for head, rows in blocks:
        if rows:  # the upper tier of merged headings has none
            yield PierTable(sheet, head, without_prose(rows, last=head is blocks[-1][0]), faults)


class PierTable:
    def __init__(self, sheet: Sheet, head: Row, rows: list[Row], faults: Faults) -> None:
        """Raises `InputError` for a heading at fault, under which no row could be trusted."""
        self.sheet = sheet
        self.columns = self._headings(head, faults)
        if rows and _gives_units(rows[0], head):
            self._add_units(rows.pop(0), head, faults)
        faults.raise_any()
        self._bridge_at, self._member_at = (
            min(at for at, column in self.columns.items() if column.key == key) for key in (BRIDGE, MEMBER)
        )
        self.rows = list(filter(self._is_of_a_pier, rows))
        _fill_dittos(self.rows)
        texts = (cell.text for row in self.rows for at, cell in row.cells.items() if self._is_typed_number(at, cell))
        self.decimals = decimals_of(texts, sheet.delimiter, None)

    def bridge_of(self, row: Row) -> str:
        if not (name := _name(row.cells.get(self._bridge_at))):
            raise BadValueError("this row names no bridge", "give its name on every row, or merge the cells")
        return name

    def member_of(self, row: Row) -> str:
        if not (name := _name(row.cells.get(self._member_at))):
            raise BadValueError("this row names no member", "give the pier's name")
        return name

    def values(self, row: Row, faults: Faults) -> dict[Column, tuple[Any, Place]]:
        found: dict[Column, tuple[Any, Place]] = {}
        cells: dict[Column, Cell] = {}
        for at, cell in row.cells.items():
            column, place = self.columns.get(at), self.sheet.place(row, at)
            with faults.collect(place):
                if column is None:
                    raise BadValueError("this cell has no heading", "add one, or head the column `note`")
                if column.key == NOTE or cell.read() in NO_VALUE:
                    continue
                if cells.setdefault(column, cell) is not cell:
                    raise BadValueError("two values stand under this heading", "give each its own heading")
                if column.key != MEMBER:
                    found.setdefault(column, (self._value(at, cell), place))
        return found

    def _value(self, at: int, cell: Cell) -> str | list[str]:
        column = self.columns[at]
        # A table of demands says so in a finding, which a bridge file made from these rows could not carry.
        if column.is_demand and not column.is_label and cell.calculated_zero:
            cause = "this formula gives exactly 0, as one does that points at an empty cell"
            raise BadValueError(cause, "mend the formula, or type 0 if that is the demand")
        if column.is_list:
            return [item.strip() for item in LIST_SEPARATOR.split(cell.text) if item.strip()]
        return with_unit(self.decimals.plain(cell.text) if self._is_typed_number(at, cell) else cell.text, column.unit)

    def _headings(self, head: Row, faults: Faults) -> dict[int, Column]:
        columns: dict[int, Column] = {}
        cells: dict[ShortKey, Cell] = {}
        for at, cell in head.cells.items():
            with faults.collect(self.sheet.place(head, at)):
                column = columns[at] = read_column(cell.read())
                if column.key != NOTE and cells.setdefault(column.key, cell) is not cell:
                    raise BadValueError(f"two columns give {quoted(cell.text)}", "remove one of them")
        return columns

    def _add_units(self, row: Row, head: Row, faults: Faults) -> None:
        for at, cell in _own_cells(row, head).items():
            if at in self.columns and squeeze(cell.text) not in BESIDE_UNITS:
                with faults.collect(self.sheet.place(row, at)):
                    self.columns[at] = self.columns[at].in_unit(unit_alone(cell.text) or "")

    def _is_of_a_pier(self, row: Row) -> bool:
        """Unlike a row of totals, or one that is only numbered."""
        bridge = row.cells.get(self._bridge_at)
        if bridge and row.cells.get(self._member_at, bridge) is bridge and fold(bridge.text) in _TOTALS:
            return False
        return any(at not in self.columns or self.columns[at].key != NOTE for at in row.cells)

    def _is_typed_number(self, at: int, cell: Cell) -> bool:
        """As text, and so with whatever decimal mark the table uses."""
        numeric = at in self.columns and not self.columns[at].is_label
        return numeric and not cell.number and bool(_NUMBER.match(cell.text))


def _keys_named(row: Row) -> set[ShortKey]:
    return {column.key for cell in row.distinct[:_WIDEST] if (column := find_column(cell.text))}


def _is_a_value(cell: Cell) -> bool:
    """A quick test, since every row is looked at for headings."""
    return cell.number or cell.text.replace(".", "").isdecimal()


def _looks_like_a_pier(row: Row) -> bool:
    """A kind or a motion, and a number: leaving such a row out could leave out the worst pier."""
    cells = row.distinct[:_WIDEST]
    if len(cells) < 4 or not any(map(holds_a_number, cells)):
        return False
    for cell in cells:
        for field in (Kind, Motion):
            with suppress(BadValueError):
                return bool(reader_of(field)(cell.text[:80]))
    return False


def _own_cells(row: Row, head: Row) -> dict[int, Cell]:
    """Without the headings that are merged down into it."""
    return {at: cell for at, cell in row.cells.items() if cell is not head.cells.get(at)}


def _gives_units(row: Row, head: Row) -> bool:
    return all(squeeze(cell.text) in BESIDE_UNITS or unit_alone(cell.text) for cell in _own_cells(row, head).values())


def _fill_dittos(rows: list[Row]) -> None:
    for above, row in pairwise(rows):
        row.cells |= {at: above.cells.get(at, cell) for at, cell in row.cells.items() if cell.text in DITTO}


def _name(cell: Cell | None) -> str:
    return "" if cell is None or cell.text in NO_VALUE or cell.text in DITTO else cell.read()
