"""A sheet of cells, whether it came from a workbook or from CSV."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from shosa.schemas.errors import BadValueError, Place
from shosa.schemas.text import Text

MAX_CELLS = 4_000_000  # of a CSV file, empty ones too; and of all the merged ranges of a workbook
LONGEST_TEXT = 32_767  # Excel cuts the text of a cell here
_LISTED = 10

TOO_LONG = BadValueError("this is more text than a cell can hold whole", "keep so long a list in a YAML bridge file")
_HIDDEN = Text(
    "{file}: values were read from hidden cells ({cells}).", "{file}: 非表示のセル（{cells}）の値も読み込んでいる。"
)
_PASSED_OVER = Text(
    "{file}: nothing was read from the sheet {sheets}.", "{file}: シート {sheets} からは何も読み込んでいない。"
)


@dataclass(slots=True, eq=False)
class Cell:
    """A filled cell. Merged cells are one object, which stands in each of their places."""

    text: str  # as it is shown, but with every digit
    number: bool = False  # stored as one, so that its decimal mark is a point whatever the table's
    flaw: BadValueError | None = None  # raised only if the cell is needed: a date does no harm in a title

    def read(self) -> str:
        if self.flaw:
            raise BadValueError(self.flaw.cause, self.flaw.fix)
        return self.text


@dataclass(slots=True)
class Row:
    number: int
    line: int  # differs from the number where a cell of a CSV file above it holds a line break
    cells: dict[int, Cell]  # by column, from 0
    hidden: bool = False

    @property
    def distinct(self) -> list[Cell]:
        return list(dict.fromkeys(self.cells.values()))


@dataclass(frozen=True)
class Sheet:
    path: Path
    name: str | None  # None for CSV
    rows: list[Row]  # those with anything in them
    hidden: bool = False
    hidden_columns: int = 0  # one bit for each
    delimiter: str | None = None

    def place(self, row: Row, column: int | None = None, key: str | None = None) -> Place:
        cell = None if column is None else f"{column_letters(column)}{row.number}"
        return Place(str(self.path), row.line, key, self.name, cell)

    def hides(self, row: Row, column: int) -> bool:
        return self.hidden or row.hidden or bool(self.hidden_columns >> column & 1)


def column_letters(column: int) -> str:
    """A for 0, AA for 26."""
    more, last = divmod(column, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + last)


def reading_notes(path: Path, hidden: Iterable[Place], unread: Iterable[Sheet]) -> tuple[Text, ...]:
    """What someone who looks at the workbook could not tell. A hidden value counts, since it may be the worst."""
    cells, sheets = [place.spot for place in hidden], [f"'{sheet.name}'" for sheet in unread if sheet.rows]
    notes = [_HIDDEN.format(file=path.name, cells=_some(cells))] if cells else []
    return (*notes, _PASSED_OVER.format(file=path.name, sheets=_some(sheets))) if sheets else tuple(notes)


def _some(names: list[str]) -> str:
    return ", ".join(names[:_LISTED]) + (f", +{len(names) - _LISTED}" if len(names) > _LISTED else "")
