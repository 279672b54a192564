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
_ZERO = Text(
    "{file}: a formula gives exactly 0 ({cells}). Check that it was calculated, and points at no empty cell.",
    "{file}: 数式の値がちょうど0である（{cells}）。再計算済みか、空欄を参照していないかを確認する。",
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
    calculated_zero: bool = False  # a formula gives 0, as one does that points at an empty cell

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

    def unheaded(self, column: int) -> str | None:
        """What to call a column that has no good heading. In a workbook, the cell says it."""
        return None if self.name else f"column {column + 1}"

    def hides(self, row: Row, column: int) -> bool:
        return self.hidden or row.hidden or bool(self.hidden_columns >> column & 1)


def column_letters(column: int) -> str:
    """A for 0, AA for 26."""
    more, last = divmod(column, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + last)


class Unseen:
    """What someone who looks at a workbook could not tell of how it was read."""

    def __init__(self) -> None:
        self.cells: dict[Text, list[str]] = {_HIDDEN: [], _ZERO: []}

    def note(self, sheet: Sheet, row: Row, column: int) -> None:
        """A value was read here. A hidden one counts like any other, since it may be the worst."""
        if sheet.hides(row, column):
            self.cells[_HIDDEN].append(sheet.place(row, column).spot)
        if row.cells[column].calculated_zero:
            self.cells[_ZERO].append(sheet.place(row, column).spot)

    def notes(self, path: Path, unread: Iterable[Sheet]) -> tuple[Text, ...]:
        notes = [text.format(file=path.name, cells=_some(cells)) for text, cells in self.cells.items() if cells]
        sheets = [f"'{sheet.name}'" for sheet in unread if sheet.rows]
        return (*notes, _PASSED_OVER.format(file=path.name, sheets=_some(sheets))) if sheets else tuple(notes)


def _some(names: list[str]) -> str:
    return ", ".join(names[:_LISTED]) + (f", +{len(names) - _LISTED}" if len(names) > _LISTED else "")
