"""An inventory as one table, with a row for each pier. The rows of one bridge become its bridge file."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from shosa.schemas.bridge import Bridge
from shosa.schemas.demand_table import NO_VALUE
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted, suggest
from shosa.schemas.facts import FACTS, Role
from shosa.schemas.files import MEGABYTE, decode, read_bytes
from shosa.schemas.piers import ConcretePier, SteelPier
from shosa.schemas.sheets.decimals import Decimals, decimals_of
from shosa.schemas.sheets.delimited import TITLE_ROWS, read_delimited
from shosa.schemas.sheets.grid import Row, Sheet
from shosa.schemas.sheets.headings import NOTE, find_heading, squeeze, unit_alone
from shosa.schemas.sheets.keys import Mark, parse_key, write_key
from shosa.schemas.sheets.workbook import LIST_SEPARATOR, with_unit
from shosa.schemas.sheets.xlsx import is_workbook, read_workbook
from shosa.schemas.text import fold, normalise

MAX_BYTES = 100 * MEGABYTE

_Key = tuple[str | int, ...]

_BRIDGE: _Key = ("name",)
_MEMBER: _Key = ("member",)
_NOTE: _Key = ()
_BRIDGE_WORDS = ("bridge", "bridge name", "name", "橋梁", "橋梁名", "橋名")
_OF_A_PIER = SteelPier.model_fields.keys() | ConcretePier.model_fields.keys()
_OF_A_BRIDGE = Bridge.model_fields.keys() - {"format", "members"}
_LISTS = (("scope", "motions"), ("scope", "directions"))
_UNIT = re.compile(r"(.*?)\s*[\[(【]([^\[(【]*)[\])】]", re.DOTALL)
_NUMBER = re.compile(r"[+\-−▲△]?[0-9０-９]")
_NO_HEADINGS = "start the table with bridge,member,kind,importance,ground,zone,height [m]"


@dataclass(frozen=True)
class _Column:
    key: _Key  # under `members`, the member's name is left out; under its `demands`, the number of the row
    unit: str = ""


@dataclass
class TableBridge:
    """The rows that name one bridge. They may lie anywhere in the table."""

    name: str
    rows: list[tuple["_Table", Row]] = field(default_factory=list)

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
                cells = table.values(row, faults)
                if _MEMBER not in cells:
                    raise BadValueError("this row names no member", "give the pier's name")
                written = cells.pop(_MEMBER)[0]
                member, count = members.get(fold(written), (written, 0))
                members[fold(written)] = member, count + any(key[:2] == ("members", "demands") for key in cells)
                places.setdefault(f"members.{member}", table.sheet.place(row))
                for short, (value, place) in cells.items():
                    key = _in_full(short, member, count)
                    first, there = values.setdefault(key, (value, place))
                    if key != _BRIDGE and fold(str(first)) != fold(str(value)):
                        faults.add(place, f"this differs from {quoted(first)} at {there.spot}", "make them agree")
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
        read_workbook(content, path) if is_workbook(content) else [read_delimited(decode(content, path), path, _merit)]
    )
    bridges: dict[str, TableBridge] = {}
    faults = Faults()
    for sheet in (sheet for sheet in sheets if sheet.rows):
        table = _Table(sheet, faults)
        for row in table.rows:
            with faults.collect(sheet.place(row)):
                name = table.bridge_of(row)
                bridges.setdefault(fold(name), TableBridge(name)).rows.append((table, row))
    if not bridges and not faults.found:
        faults.add(Place(str(path)), "the table has no rows", _NO_HEADINGS)
    faults.raise_any()
    return list(bridges.values())


class _Table:
    def __init__(self, sheet: Sheet, faults: Faults) -> None:
        self.sheet = sheet
        self.columns: dict[int, _Column] = {}
        head = max(islice(sheet.rows, TITLE_ROWS), key=_merit)
        self.rows = [row for row in sheet.rows if row.number > head.number]
        for at, cell in head.cells.items() if _merit(head) else ():
            with faults.collect(sheet.place(head, at)):
                column = _column(cell.read())
                if column.key and column.key in (other.key for other in self.columns.values()):
                    raise BadValueError(f"two columns give {quoted(cell.text)}", "remove one of them")
                self.columns[at] = column
        if not _merit(head):
            faults.add(sheet.place(sheet.rows[0]), "no row has the headings `bridge` and `member`", _NO_HEADINGS)
        faults.raise_any()
        if self.rows and all(unit_alone(cell.text) for cell in self.rows[0].cells.values()):
            for at, cell in self.rows.pop(0).cells.items():
                self.columns[at] = replace(self.columns.get(at, _Column(_NOTE)), unit=unit_alone(cell.text) or "")
        texts = (cell.text for row in self.rows for at, cell in row.cells.items() if self._is_number(at, cell.text))
        self.decimals: Decimals = decimals_of(texts, sheet.delimiter, None)

    def bridge_of(self, row: Row) -> str:
        at = next(at for at, column in self.columns.items() if column.key == _BRIDGE)
        if at not in row.cells:
            raise BadValueError("this row names no bridge", "give its name on every row, or merge the cells")
        return row.cells[at].read()

    def values(self, row: Row, faults: Faults) -> dict[_Key, tuple[Any, Place]]:
        found = {}
        for at, cell in row.cells.items():
            column, place = self.columns.get(at), self.sheet.place(row, at)
            with faults.collect(place):
                if column is None:
                    raise BadValueError("this cell has no heading", "add one, or head the column `note`")
                if column.key and (text := cell.read()) not in NO_VALUE:
                    text = self.decimals.plain(text) if self._is_number(at, text) and not cell.number else text
                    listed = [item.strip() for item in LIST_SEPARATOR.split(text) if item.strip()]
                    found[column.key] = listed if column.key in _LISTS else with_unit(text, column.unit), place
        return found

    def _is_number(self, at: int, text: str) -> bool:
        named = at not in self.columns or self.columns[at].key in (_BRIDGE, _MEMBER, _NOTE)
        return not named and bool(_NUMBER.match(text)) and self.columns[at].key[-1] not in ("wave", "file")


def _merit(row: Row) -> int:
    keys = []
    for cell in row.cells.values():
        with suppress(BadValueError):
            keys.append(_column(cell.text).key)
    return len(keys) if _BRIDGE in keys and _MEMBER in keys else 0


def _column(heading: str) -> _Column:
    written, unit = normalise(heading), ""
    if (split := _UNIT.fullmatch(written)) and (unit := unit_alone(split[2]) or ""):
        written = split[1]
    if key := _KNOWN.get(squeeze(written)):
        return _Column(key, unit)
    if found := find_heading(heading, {}):  # as in a table of demands
        keys = {"member": _MEMBER, NOTE: _NOTE}
        return _Column(keys.get(found.name, ("members", "demands", found.name)), found.unit)
    with suppress(BadValueError):
        steps = tuple(fold(step) if isinstance(step, str) else step for step in parse_key(written))
        plain = tuple(step for step in steps if not isinstance(step, Mark))
        if plain == steps and plain[0] in (_OF_A_BRIDGE | _OF_A_PIER) - {"demands"}:
            return _Column(plain if plain[0] in _OF_A_BRIDGE else ("members", *plain), unit)
    fix = suggest(written, [*_OF_A_PIER, *_OF_A_BRIDGE, *(name for name in FACTS if squeeze(name) in _KNOWN)], most=7)
    raise BadValueError(f"unknown column {quoted(heading)}", f"{fix} (a column headed `note` is not read)")


def _known() -> dict[str, _Key]:
    """The facts of a bridge and a member, by name and by title. A key of the file itself comes before either."""
    known: dict[str, _Key] = {}
    for fact in reversed(FACTS.values()):
        key: _Key = tuple(fact.key.split("."))
        key = ("section", "bars", 0, *key) if fact.role is Role.BARS else key
        if fact.role is Role.BRIDGE or (fact.role in (Role.MEMBER, Role.CAPACITY, Role.BARS) and key[0] in _OF_A_PIER):
            words = (fact.name, fact.title.en, fact.title.ja)
            known |= dict.fromkeys(map(squeeze, words), key if fact.role is Role.BRIDGE else ("members", *key))
    known |= {squeeze(name): ("members", name) for name in _OF_A_PIER - {"scope", "demands"}}
    return known | dict.fromkeys(map(squeeze, _BRIDGE_WORDS), _BRIDGE)


_KNOWN = _known()


def _in_full(key: _Key, member: str, demand: int) -> _Key:
    if key[0] != "members":
        return key
    return ("members", member, "demands", demand, *key[2:]) if key[1] == "demands" else ("members", member, *key[1:])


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
