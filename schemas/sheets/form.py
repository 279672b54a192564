"""A sheet of keys, units and values. The keys run down a column or along a row; an entry is a line beside them."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from shosa.schemas.errors import Faults, Place
from shosa.schemas.sheets.grid import Cell, Row, Sheet
from shosa.schemas.sheets.keys import Key, is_anchor, parse_key
from shosa.schemas.text import Text, fold, normalise

KEY, UNIT = Text("Key", "キー"), Text("Unit", "単位")
ITEM, NOTE = Text("Item", "項目"), Text("Note", "備考")  # for people only
REMARK = "#"  # in place of a key, it marks a line that is not read

_TITLE_ROWS = 20


class Value(NamedTuple):
    sheet: Sheet
    row: Row
    column: int

    @property
    def cell(self) -> Cell:
        return self.row.cells[self.column]

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)


@dataclass(frozen=True)
class Field:
    key: Key
    unit: str
    at: Value  # the cell that holds the key


@dataclass(frozen=True)
class Form:
    fields: dict[int, Field]  # by position along the keys
    entries: list[dict[int, Value]]  # each likewise
    down: bool

    def place_of(self, field: Field, entry: dict[int, Value]) -> Place:
        """Of the cell where a field crosses an entry, which may be empty."""
        other = next(iter(entry.values()))
        row, column = (field.at.row, other.column) if self.down else (other.row, field.at.column)
        return other.sheet.place(row, column)

    def values_of(self, key: Key) -> list[Value]:
        lines = [at for at, field in self.fields.items() if field.key == key]
        return [entry[at] for entry in self.entries for at in lines if at in entry]

    def blank(self, entry: dict[int, Value], key: Key) -> Place | None:
        """Where the first line at or under `key` crosses an entry."""
        fields = (field for field in self.fields.values() if field.key[: len(key)] == key and not is_anchor(field.key))
        return next((self.place_of(field, entry) for field in fields), None)


def read_form(sheet: Sheet, faults: Faults) -> Form | None:
    """None for a sheet that lacks the labels Key and Unit, side by side or one below the other."""
    if not (corner := _corner(sheet)):
        return None
    down, labels, keys_at, units_at = corner

    lines: dict[int, dict[int, tuple[Row, int]]] = defaultdict(dict)  # across the keys, and then along them
    for row in sheet.rows:
        for column in row.cells:
            along, across = (row.number, column) if down else (column, row.number)
            if along >= labels:
                lines[across][along] = row, column

    def cell_at(across: int, along: int) -> Cell | None:
        spot = lines[across].get(along)
        return spot[0].cells[spot[1]] if spot else None

    fields, keyed = {}, {labels}
    for along, (row, column) in sorted(lines[keys_at].items())[1:]:
        keyed.add(along)
        if row.cells[column].text.startswith(REMARK):
            continue
        with faults.collect(sheet.place(row, column)):
            unit = normalise(cell.text).strip("[]()").removeprefix("-") if (cell := cell_at(units_at, along)) else ""
            fields[along] = Field(parse_key(row.cells[column].read()), unit, Value(sheet, row, column))

    entries = []
    for across in sorted(lines):
        label = cell_at(across, labels)
        if across in (keys_at, units_at) or _is(label, ITEM) or _is(label, NOTE) or (across < keys_at and not down):
            continue
        entry = {}
        for along, (row, column) in lines[across].items():
            if along in fields:
                entry[along] = Value(sheet, row, column)
            elif along not in keyed and not faults.enough:
                fix = f"give it a key, or {REMARK} as its key if it is a remark"
                faults.add(sheet.place(row, column), "this value has no key", fix)
        entries += [entry] if entry else []
    return Form(fields, entries, down)


def _corner(sheet: Sheet) -> tuple[bool, int, int, int] | None:
    """Whether the keys run down; where the labels stand along them; and where keys and units stand across."""
    top = [(row.number, column, cell) for row in sheet.rows[:_TITLE_ROWS] for column, cell in row.cells.items()]
    row, column = next(((row, column) for row, column, cell in top if _is(cell, KEY)), (0, -1))
    units = [(at, beside) for at, beside, cell in top if (at == row or beside == column) and _is(cell, UNIT)]
    if not units:
        return None
    # The nearest, since a key may be called `unit` too.
    unit_row, unit_column = min(units, key=lambda unit: abs(unit[0] - row) + abs(unit[1] - column))
    return (True, row, column, unit_column) if unit_row == row else (False, column, row, unit_row)


def _is(cell: Cell | None, label: Text) -> bool:
    return cell is not None and fold(cell.text[:20]) in (fold(label.en), label.ja)
