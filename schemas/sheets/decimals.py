"""Telling a decimal comma from a comma between thousands, by the evidence of a whole table."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.text import normalise_number

_GROUPED = r"[1-9][0-9]{0,2}(?:[. ][0-9]{3})+"
_ONLY_DECIMAL = re.compile(
    rf"[+-]?(?:[0-9]+,(?:[0-9]{{1,2}}|[0-9]{{4,}})|(?:0|[0-9]{{4,}}|{_GROUPED}),[0-9]+)(?![0-9,.])"
)
_POINTS_BETWEEN_THOUSANDS = re.compile(rf"[+-]?{_GROUPED},[0-9]+(?![0-9,.])")
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}([,.])[0-9]{3}(?![0-9,.])")
_POINT = re.compile(r"[+-]?[0-9,]*\.")
_MINUS = str.maketrans("▲△", "--")  # as Japanese tables write it


@dataclass(frozen=True, slots=True)
class Decimals:
    comma: bool
    in_doubt: bool = False  # whether 1,505 or 1.505 is one and a half or fifteen hundred

    def plain(self, cell: str) -> str:
        """`cell` with a point as its decimal mark."""
        text = _plain(cell)
        if self.in_doubt and (either := _EITHER.match(text)):
            mark = "comma" if either[1] == "," else "point"
            fix = "write it as in 1505 or 1.5050; for a table of demands, a mapping file may give decimal_mark"
            raise BadValueError(f"the {mark} in {quoted(cell)} may be a decimal mark or stand between thousands", fix)
        if not self.comma:
            return text
        if _POINTS_BETWEEN_THOUSANDS.match(text):
            text = text.replace(".", "", text.partition(",")[0].count("."))
        elif _POINT.match(text):
            cause = f"{quoted(cell)} has a point, but other cells have a decimal comma"
            raise BadValueError(cause, "use one decimal mark")
        return text.replace(",", ".")


def decimals_of(cells: Iterable[str], delimiter: str | None, stated: str | None) -> Decimals:
    if stated or delimiter == ",":
        return Decimals(stated == "comma")
    texts = [_plain(cell) for cell in cells]
    if any(_ONLY_DECIMAL.match(text) for text in texts):
        return Decimals(True)
    # Excel separates by semicolons just where the comma is the decimal mark.
    has_decimal_point = any(_POINT.match(text) and not _EITHER.match(text) for text in texts)
    return Decimals(False, delimiter == ";" and not has_decimal_point)


def _plain(cell: str) -> str:
    return cell if cell.isascii() else normalise_number(cell).translate(_MINUS)
