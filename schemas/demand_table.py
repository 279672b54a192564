"""A CSV table of stated demands: one row for each member, motion, direction and wave."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from shosa.schemas.documents import explain
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted, suggest
from shosa.schemas.facts import FACTS, Role, with_role
from shosa.schemas.statements import DemandRow, read_stated, read_wave
from shosa.schemas.text import fold, normalise
from shosa.schemas.units import parse_unit, require_dimension
from shosa.schemas.vocabulary import Direction, Motion

_KEYS = ("member", "motion", "direction")
_HEADINGS = {
    "member": ("部材", "部材名", "橋脚"),
    "motion": ("地震動",),
    "direction": ("方向", "照査方向"),
    "wave": ("波形", "地震波"),
    "note": ("notes", "remarks", "備考"),
} | {fact.name: (fact.title.en, fact.title.ja) for fact in with_role(Role.DEMAND)}
_UNIT_IN_HEADING = re.compile(r"(.*?)[\[(【〔<](.*)[\])】〕>]", re.DOTALL)
_DECIMAL_COMMA = re.compile(r"[+-]?(?:[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,}),[0-9]+)(?![0-9,.])")

_Line = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class _Column:
    name: str
    unit: str
    heading: str


def parse_demand_table(text: str, path: Path) -> list[DemandRow]:
    delimiter, header, lines = _find_header(text, path)
    faults = Faults()
    columns = _columns(header, path, faults)
    if not lines:
        faults.add(Place(str(path), header[0]), "the table has no rows", "add them, or check that it is the right file")
    numbers = [cells[at] for _, cells in lines for at, c in columns.items() if c.name in FACTS and at < len(cells)]
    decimal_comma = delimiter != "," and any(_DECIMAL_COMMA.match(normalise(cell)) for cell in numbers)
    rows = []
    if all(key in {column.name for column in columns.values()} for key in _KEYS):
        for line in lines:
            with faults.collect():
                rows.append(_row(line, header[1], columns, path, decimal_comma))
    faults.raise_any()
    return rows


def _squeeze(heading: str) -> str:
    return re.sub(r"[\s_-]", "", fold(heading))


_NAMES = {_squeeze(heading): name for name, others in _HEADINGS.items() for heading in (name, *others)}


def _find_header(text: str, path: Path) -> tuple[str, _Line, list[_Line]]:
    """The delimiter, the first line that names the member column beside others, and the filled lines below it."""
    for delimiter in ",\t;":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            lines = [(reader.line_num, cells) for cells in reader if any(cell.strip() for cell in cells)]
        except csv.Error as error:
            raise InputError(
                Fault(Place(str(path), reader.line_num), f"this is not CSV: {error}", "check the quotes")
            ) from None
        for position, (_, cells) in enumerate(lines[:50]):
            if len(cells) > 1 and any(_NAMES.get(_squeeze(cell)) in _KEYS for cell in cells):
                return delimiter, lines[position], lines[position + 1 :]
    fix = "start the table with: member,motion,direction,wave,max_displacement [mm]"
    raise InputError(Fault(Place(str(path), 1), "no line holds the column headings", fix))


def _columns(header: _Line, path: Path, faults: Faults) -> dict[int, _Column]:
    line, headings = header
    columns: dict[int, _Column] = {}
    for position, heading in enumerate(headings):
        if heading.strip():
            with faults.collect(Place(str(path), line, f"column {position + 1}")):
                column = _column(heading)
                if column.name != "note" and any(other.name == column.name for other in columns.values()):
                    raise BadValueError(f"{column.name} has two columns", "remove one of them")
                columns[position] = column
    for key in _KEYS:
        if all(column.name != key for column in columns.values()):
            faults.add(Place(str(path), line), f"there is no column {key!r}", "add it")
    return columns


def _column(heading: str) -> _Column:
    written = normalise(heading)
    words, unit = match.groups() if (match := _UNIT_IN_HEADING.fullmatch(written[:200])) else (written, "")
    if (name := _NAMES.get(_squeeze(words))) is None:
        raise BadValueError(f"unknown column {quoted(heading)}", suggest(words.strip(), _HEADINGS, most=30))
    if unit and name not in _KEYS and name in FACTS:
        require_dimension(parse_unit(unit), FACTS[name].unit, unit)
    return _Column(name, unit, written)


_CHOICES: dict[str, TypeAdapter[Any]] = {"motion": TypeAdapter(Motion), "direction": TypeAdapter(Direction)}


def _row(line: _Line, headings: list[str], columns: dict[int, _Column], path: Path, decimal_comma: bool) -> DemandRow:
    number, cells = line
    faults = Faults()
    found: dict[str, Any] = {}
    for position, cell in enumerate(cells):
        if not cell.strip():
            continue  # an empty cell is a missing value, never zero
        if column := columns.get(position):
            found[column.name] = None
            with faults.collect(Place(str(path), number, column.heading)):
                found[column.name] = _cell(cell.strip(), column, decimal_comma)
        elif position >= len(headings) or not headings[position].strip():
            fix = "give the column a heading, or quote a number that holds a comma"
            faults.add(Place(str(path), number, f"column {position + 1}"), f"{quoted(cell)} has no heading", fix)
    for key in _KEYS:
        if key not in found:
            faults.add(Place(str(path), number, key), "this cell is empty", f"give the {key} on every row")
    faults.raise_any()
    values = {name: value for name, value in found.items() if isinstance(value, float)}
    return DemandRow(
        found["member"], found["motion"], found["direction"], found.get("wave"), values, Place(str(path), number)
    )


def _cell(cell: str, column: _Column, decimal_comma: bool) -> str | float:
    if column.name in _CHOICES:
        try:
            return str(_CHOICES[column.name].validate_python(cell))
        except ValidationError as error:
            raise BadValueError(*explain(error.errors()[0])) from None
    if column.name not in FACTS:
        return read_wave(cell) if column.name == "wave" else cell
    if decimal_comma and "." in normalise(cell):
        raise BadValueError(f"{quoted(cell)} has a point, but other cells have a decimal comma", "use one decimal mark")
    return read_stated(FACTS[column.name], normalise(cell).replace(",", ".") if decimal_comma else cell, column.unit)
