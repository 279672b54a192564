"""A plain file as remarks above a grid of numbers."""

import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.schemas.records.numbers import EMPTY, NUMBER, numbers_on
from shosa.schemas.records.remarks import Remarks
from shosa.schemas.records.source import MAX_SAMPLES, Source
from shosa.schemas.text import fold

_COMMENT = re.compile(r"\s*(?:#(?![A-Z/0]+[!?]|N/A)|[%!]|//|;(?!;*[-+.0-9]))")  # #REF! is a spreadsheet's error
_BLANK = re.compile(r'[\s,;"]*')
# A row of data that is damaged must not pass for a title. A title may start with a year.
_DAMAGED = re.compile(
    rf'"?(?:(?![12][0-9]{{3}}\b)(?>{NUMBER})(?:[\s,;"]|$)|[+-]?[0-9]*\.[0-9]|[+-]?(?:nan|inf|infinity|n/?a|null)\b'
    r"|[#*]\S*$|[-?]$)"
)
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]+[;\s]+-?[0-9]|[;\t]\s*-?[0-9]+,[0-9]")
_MOST_CELLS = 10 * MAX_SAMPLES
_MOST_REMARKS = 1000

SKIP_HEADER = "if the lines above the data are a header, set skip_rows to their number"


@dataclass(frozen=True)
class Table:
    remarks: Remarks
    cells: NDArray[np.float64]  # NaN where a cell is empty
    lines: NDArray[np.int64]  # the line of each row
    ends_short: bool  # the last row has fewer cells than the others


def read_table(source: Source, skip_rows: int) -> Table:
    remarks: dict[int, str] = {}
    rows: dict[int, list[float]] = {}
    for number, line in enumerate(source.lines[skip_rows:], skip_rows + 1):
        if _BLANK.fullmatch(line):
            continue
        comment = _COMMENT.match(line)
        if not comment and (values := numbers_on(line.partition(" #")[0] if " # " in line else line)):
            rows[number] = values
        elif not comment and (rows or _DAMAGED.match(fold(line[:200]))):
            raise source.refuse_text(number, _fix_for_text(line, number, len(rows)))
        elif not rows and len(remarks) < _MOST_REMARKS:
            remarks[number] = line
    if not rows:
        raise source.refuse(None, "no row of numbers was found", "check that it is the right file, and any skip_rows")

    width = max(map(_filled_width, rows.values()))
    if not 0 < width * len(rows) <= _MOST_CELLS:
        raise source.refuse(None, f"the file holds no values or over {_MOST_CELLS:,}", "keep only the record to use")
    *body, last = rows
    if any(len(rows[number]) < width for number in body):
        raise _refuse_ragged(source, rows)
    above = next(iter(rows)) - 1
    if width > 1 and above in remarks and _is_damaged_row(remarks[above], width):
        raise source.refuse_text(above, _fix_for_text(remarks[above], above, 0))
    cells = np.array([(row + [EMPTY] * (width - len(row)))[:width] for row in rows.values()])
    return Table(Remarks(remarks), cells, np.array(list(rows)), len(rows[last]) < width)


def _is_damaged_row(line: str, width: int) -> bool:
    """Whether a line has the cells of the rows below it, and a decimal number in one of them."""
    remark = Remarks({1: line})
    if _COMMENT.match(line) or remark.steps():
        return False
    return any("." in cell and numbers_on(cell) for cell in remark.headings(width))


def _filled_width(row: list[float]) -> int:
    return next((width for width in range(len(row), 0, -1) if not math.isnan(row[width - 1])), 0)


def _refuse_ragged(source: Source, rows: dict[int, list[float]]) -> Exception:
    usual = int(np.bincount([len(row) for row in rows.values()]).argmax())
    number, row = next((number, row) for number, row in rows.items() if len(row) != usual)
    cause = f"this row has {len(row)} values, but most have {usual}"
    return source.refuse(number, cause, f"mend the row; {SKIP_HEADER}")


def _fix_for_text(line: str, number: int, rows_above: int) -> str:
    if _DECIMAL_COMMA.search(line[:200]):
        return "write the decimal mark as a point, and no commas between thousands"
    if rows_above < 10:
        return f"mend the line or, if the header ends with it, set skip_rows to {number}"
    return "mend the line: a record can have no gap, and a file holds one record"
