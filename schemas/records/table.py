"""A plain file as remarks above a grid of numbers."""

import math
import re
from array import array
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


def read_table(source: Source, skip_rows: int, *, column_chosen: bool) -> Table:
    remarks: dict[int, str] = {}
    flat, widths, lines = array("d"), array("q"), array("q")
    for number, line in enumerate(source.lines[skip_rows:], skip_rows + 1):
        if _BLANK.fullmatch(line):
            continue
        comment = _COMMENT.match(line)
        if not comment and (values := numbers_on(line.partition(" #")[0] if " # " in line else line)):
            flat.extend(values)
            widths.append(len(values))
            lines.append(number)
            if len(flat) > _MOST_CELLS:
                raise source.refuse(None, f"the file holds over {_MOST_CELLS:,} values", "keep only the record to use")
            # More than a counter, a time and a sample, with no column chosen, can only be read as all samples.
            if len(flat) > MAX_SAMPLES and not column_chosen and sum(map(math.isfinite, values)) > 3:
                raise source.refuse_length(number)
        elif not comment and (lines or _DAMAGED.match(fold(line[:200]))):
            raise source.refuse_text(number, _fix_for_text(line, number, len(lines)))
        elif not lines and len(remarks) < _MOST_REMARKS:
            remarks[number] = line
    if not lines:
        raise source.refuse(None, "no row of numbers was found", "check that it is the right file, and any skip_rows")

    cells, ends_short = _grid(source, np.frombuffer(flat), np.array(widths), np.array(lines))
    above = lines[0] - 1
    if cells.shape[1] > 1 and above in remarks and _is_damaged_row(remarks[above], cells.shape[1]):
        raise source.refuse_text(above, _fix_for_text(remarks[above], above, 0))
    return Table(Remarks(remarks), cells, np.array(lines), ends_short)


def _grid(
    source: Source, flat: NDArray[np.float64], widths: NDArray[np.int64], lines: NDArray[np.int64]
) -> tuple[NDArray[np.float64], bool]:
    """The rows as one array, without the columns at the right that are empty; and whether the last row is short."""
    if widths.max() * len(widths) > _MOST_CELLS:
        raise _ragged(source, widths, lines)  # or the values alone would have been too many
    cells = np.full((len(widths), widths.max()), EMPTY)
    cells[np.arange(widths.max()) < widths[:, None]] = flat
    filled = np.flatnonzero(~np.isnan(cells).all(axis=0))
    if not len(filled):
        raise source.refuse(None, "the file holds no values", "check that it is the right file")
    width = int(filled[-1]) + 1
    if (widths[:-1] < width).any():
        raise _ragged(source, widths, lines)
    return cells[:, :width], bool(widths[-1] < width)


def _is_damaged_row(line: str, width: int) -> bool:
    """Whether a line has the cells of the rows below it, and a decimal number in one of them."""
    remark = Remarks({1: line})
    if _COMMENT.match(line) or remark.steps():
        return False
    return any("." in cell and numbers_on(cell) for cell in remark.headings(width))


def _ragged(source: Source, widths: NDArray[np.int64], lines: NDArray[np.int64]) -> Exception:
    usual = int(np.bincount(widths).argmax())
    row = int((widths != usual).argmax())
    cause = f"this row has {widths[row]} values, but most have {usual}"
    return source.refuse(int(lines[row]), cause, f"mend the row; {SKIP_HEADER}")


def _fix_for_text(line: str, number: int, rows_above: int) -> str:
    if _DECIMAL_COMMA.search(line[:200]):
        return "write the decimal mark as a point, and no commas between thousands"
    if rows_above < 10:
        return f"mend the line or, if the header ends with it, set skip_rows to {number}"
    return "mend the line: a record can have no gap, and a file holds one record"
