"""An inventory as one table, with a row for each pier. The rows of one bridge become its bridge file."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted
from shosa.schemas.files import MEGABYTE, decode, read_bytes
from shosa.schemas.pier_columns import BRIDGE, Column
from shosa.schemas.pier_rows import NO_HEADINGS, PierTable, merit, tables_on
from shosa.schemas.sheets.delimited import read_delimited
from shosa.schemas.sheets.grid import Row
from shosa.schemas.sheets.keys import write_key
from shosa.schemas.sheets.xlsx import is_workbook, read_workbook
from shosa.schemas.text import fold
from shosa.schemas.units import split_quantity

MAX_BYTES = 100 * MEGABYTE

_Key = tuple[str | int, ...]


@dataclass
class TableBridge:
    """The rows that name one bridge. They may lie anywhere in the table."""

    name: str
    rows: list[tuple[PierTable, Row]] = field(default_factory=list)

    @property
    def place(self) -> Place:
        table, row = self.rows[0]
        return table.sheet.place(row)

    def content(self) -> tuple[dict[str, Any], dict[str, Place]]:
        """The bridge file, and the cell of each of its keys. Raises `InputError` where its rows disagree."""
        values: dict[_Key, tuple[Any, Place]] = {}
        places, members, faults = {"": self.place}, dict[str, tuple[str, int]](), Faults()
        for table, row in self.rows:
            with faults.collect(table.sheet.place(row)):
                cells, written = table.values(row, faults), table.member_of(row)
                member, count = members.get(fold(written), (written, 0))
                members[fold(written)] = member, count + any(column.is_demand for column in cells)
                places.setdefault(f"members.{member}", table.sheet.place(row))
                for column, (value, place) in cells.items():
                    key = _in_full(column, member, count)
                    first, there = values.setdefault(key, (value, place))
                    if key != BRIDGE and not _agree(str(first), str(value)):
                        cause = f"this differs from {quoted(first)} in {there.spot if there.sheet else there.cell}"
                        faults.add(place, cause, "make them agree")
        faults.raise_any()
        tree: dict[Any, Any] = {"format": "shosa-bridge/1", "members": {member: {} for member, _ in members.values()}}
        for key, (value, place) in values.items():
            places[_written(key)] = place
            _put(tree, key, value, place)
        return _with_lists(tree), places


def at_its_cell(fault: Fault, places: dict[str, Place]) -> Fault:
    """A fault in the bridge file that `content` made, at the cell or else the row that it came from."""
    key = fault.place.key or ""
    nearest = max((known for known in places if re.match(rf"{re.escape(known)}($|[.\[])", key)), key=len, default="")
    return replace(fault, place=replace(places[nearest], key=fault.place.key))


def read_pier_table(path: Path) -> list[TableBridge]:
    """Raises `InputError` only for what spoils the whole table. A bridge's own faults wait for its `content`."""
    content = read_bytes(path, limit=MAX_BYTES)
    sheets = (
        read_workbook(content, path) if is_workbook(content) else [read_delimited(decode(content, path), path, merit)]
    )
    bridges: dict[str, TableBridge] = {}
    faults = Faults()
    for table in (table for sheet in sheets for table in tables_on(sheet, faults)):
        for row in table.rows:
            with faults.collect(table.sheet.place(row)):
                name = table.bridge_of(row)
                bridges.setdefault(fold(name), TableBridge(name)).rows.append((table, row))
    if not bridges and not faults.found:
        faults.add(Place(str(path)), "the table has no rows under the headings `bridge` and `member`", NO_HEADINGS)
    faults.raise_any()
    return list(bridges.values())


def _in_full(column: Column, member: str, demand: int) -> _Key:
    if column.is_demand:
        return "members", member, "demands", demand, *column.key[2:]
    return ("members", member, *column.key[1:]) if column.key[0] == "members" else column.key


def _agree(one: str, other: str) -> bool:
    """12 m and 12.0 m do."""
    if fold(one) == fold(other):
        return True
    with suppress(BadValueError):
        return split_quantity(one) == split_quantity(other)
    return False


def _written(key: _Key) -> str:
    """As `Document.place` writes it."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in key).removeprefix(".")


def _put(tree: dict[Any, Any], key: _Key, value: Any, place: Place) -> None:
    *path, last = key
    for step in path:
        tree = tree.setdefault(step, {}) if isinstance(tree, dict) else tree
    if not isinstance(tree, dict) or last in tree or any(type(other) is not type(last) for other in tree):
        raise InputError(Fault(place, f"{write_key(key)} clashes with another column", "fill in only one of them"))
    tree[last] = value


def _with_lists(value: Any) -> Any:
    """Mappings whose keys are numbers become lists."""
    if not isinstance(value, dict):
        return value
    if value and all(isinstance(key, int) for key in value):
        return [_with_lists(value[number]) for number in sorted(value)]
    return {str(key): _with_lists(item) for key, item in value.items()}
