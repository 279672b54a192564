"""Finding the header of a table of demands among its rows, and the columns that it names."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from shosa.schemas.errors import BadValueError, Faults
from shosa.schemas.sheets.conventions import BESIDE_UNITS
from shosa.schemas.sheets.delimited import TITLE_ROWS
from shosa.schemas.sheets.grid import Cell, Row, Sheet
from shosa.schemas.sheets.headings import (
    CASE,
    KEYS,
    NOTE,
    UnknownColumnError,
    find_heading,
    read_heading,
    squeeze,
    unit_alone,
)
from shosa.schemas.sheets.mapping import TableMapping
from shosa.schemas.text import normalise

_IDENTIFYING = (*KEYS, CASE)
_NUMBER = re.compile(r"[-+]?\.?[0-9]")
_MOST_TIERS = 3
_WIDEST = 1000


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    unit: str
    heading: str
    first: int  # the position where it starts: a merged heading covers several


@dataclass(frozen=True)
class Block:
    """A header, and the rows down to the next one."""

    header: list[Row]
    above: Row | None
    rows: list[Row]


class Headers:
    def __init__(self, mapping: TableMapping) -> None:
        self.mapped = {squeeze(heading): meaning for heading, meaning in mapping.columns.items()}
        self.ignores_others = mapping.other_columns == "ignore"

    def merit(self, row: Row) -> int:
        """How many different columns a row names. None count unless one says what the rows are about."""
        cells = row.distinct[:_WIDEST]
        names = {name for cell in cells if (name := self._name(cell))}
        telling = names.intersection((*_IDENTIFYING, "wave"))
        return len(names - {NOTE}) if len(cells) > 1 and telling else 0

    def blocks(self, sheet: Sheet, fewest: int) -> tuple[list[Row], list[Block]]:
        """The rows above the first header, and each table. A report may repeat its header on every page.

        A header names at least `fewest` columns that are known.
        """
        rows = sheet.rows
        merits = [self.merit(row) for row in rows[:TITLE_ROWS]]
        if max(merits, default=0) < fewest:
            return rows, []
        # A title such as `Direction, longitudinal` names one column; a header that names only one is at fault.
        at = merits.index(next(merit for least in (2, 1) for merit in merits if merit >= least))
        titles, blocks = rows[:at], []
        while at < len(rows):
            start = end = at + len(header := list(self._tiers(rows, at)))
            while end < len(rows) and not self._starts_a_table(rows[end]):
                end += 1
            blocks.append(Block(header, rows[at - 1] if at else None, rows[start:end]))
            at = end
        return titles, blocks

    def columns(self, sheet: Sheet, block: Block, faults: Faults) -> dict[int, Column]:
        """By position. A column whose heading is at fault is a note, so that its cells are not reported too."""
        columns: dict[int, Column] = {}
        top, left = block.header[0], None
        for position in sorted({position for row in block.header for position in row.cells})[:_WIDEST]:
            cells = list(dict.fromkeys(row.cells[position] for row in block.header if position in row.cells))
            if cells == left:
                columns[position] = columns.get(position - 1) or Column(NOTE, "", "", position)
                continue
            left = cells
            if unit_alone(cells[0].text) and not self._name(cells[0]) and block.above:
                cells = [*filter(None, [block.above.cells.get(position)]), *cells]
            written = " ".join(" ".join(normalise(cell.text[:200]).split()) for cell in cells)
            columns[position] = Column(NOTE, "", written, position)
            quiet: Any = (UnknownColumnError,) if self.ignores_others else ()
            with faults.collect(sheet.place(top, position, sheet.unheaded(position))), suppress(*quiet):
                texts = [cell.read() for cell in cells]
                tiers = [texts[0], *(text for text in texts[1:] if squeeze(text) not in BESIDE_UNITS)]
                heading = read_heading(tiers, self.mapped)
                if heading.name != NOTE and any(other.name == heading.name for other in columns.values()):
                    raise BadValueError(f"{heading.name} has two columns", "remove one of them")
                columns[position] = Column(heading.name, heading.unit, written, position)
        return columns

    def _name(self, cell: Cell) -> str | None:
        if cell.number or (not self.mapped and _NUMBER.match(cell.text)):
            return None
        try:
            heading = find_heading(cell.text[:200], self.mapped)
        except BadValueError:
            return "a column whose unit is at fault"
        return heading.name if heading else None

    def _starts_a_table(self, row: Row) -> bool:
        return not any(map(holds_a_number, row.cells.values())) and self.merit(row) > 1

    def _tiers(self, rows: list[Row], at: int) -> Iterator[Row]:
        """The row of headings, and those below it that hold units or the lower halves of headings."""
        yield (top := rows[at])
        keys = {position: cell for position, cell in top.cells.items() if self._name(cell) in _IDENTIFYING}
        for row in rows[at + 1 : at + _MOST_TIERS]:
            own = {position: cell for position, cell in row.cells.items() if cell is not top.cells.get(position)}
            if any(holds_a_number(cell) and not unit_alone(cell.text) for cell in own.values()):
                return
            if any(squeeze(own[position].text) not in BESIDE_UNITS for position in keys.keys() & own.keys()):
                return
            yield row


def holds_a_number(cell: Cell) -> bool:
    return cell.number or bool(_NUMBER.match(cell.text if cell.text.isascii() else normalise(cell.text[:20])))
