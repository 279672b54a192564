"""CSV and TSV as a sheet."""

import csv
import io
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from shosa.schemas.errors import Fault, InputError, Place, too_many
from shosa.schemas.sheets.grid import MAX_CELLS, Cell, Row, Sheet

MAX_ROWS = 200_000
TITLE_ROWS = 50  # filled rows among which the headings are looked for

_DELIMITERS = ",\t;，"
_END = "\x00"  # decoded text never holds it


def read_delimited(text: str, path: Path, merit: Callable[[Row], int]) -> Sheet:
    """The delimiter is the one that makes the best row of headings, by `merit`."""

    def best(delimiter: str) -> int:
        return max(map(merit, islice(_rows(text, path, delimiter), TITLE_ROWS)), default=0)

    # Excel writes a delimiter for every cell that was ever touched, so empty rows may trail by the million.
    text = text.rstrip(",;\t \n") + "\n"
    if text.count("\n") > MAX_ROWS:
        raise InputError(too_many("rows", MAX_ROWS).at(Place(str(path))))
    if max(map(text.count, _DELIMITERS)) > MAX_CELLS:
        raise InputError(too_many("cells", MAX_CELLS).at(Place(str(path))))
    delimiter = max(_DELIMITERS, key=best)
    return Sheet(path, None, list(_rows(text, path, delimiter)), delimiter=delimiter)


def _rows(text: str, path: Path, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text + _END), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for number, texts in enumerate(reader, 1):
            if texts == [_END]:
                return
            if texts and texts[-1].endswith(_END):
                raise csv.Error("a quote is opened here and never closed")
            if cells := {column: Cell(words) for column, raw in enumerate(texts) if (words := raw.strip())}:
                yield Row(number, line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Fault(Place(str(path), line), f"this is not CSV: {error}", "check the quotes")) from None
