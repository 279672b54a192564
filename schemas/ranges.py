"""A range of a quantity, as typed on the command line: `24..40 mm`."""

import re

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.units import parse_quantity, parse_unit, split_quantity

_BETWEEN = re.compile(r"\.\.|~|〜|～")


def is_range(text: str) -> bool:
    return _BETWEEN.search(text) is not None


def read_range(text: str, fix: str) -> tuple[str, float, float]:
    """The unit of the last end, and both ends in it. The first may leave its unit out."""
    ends = _BETWEEN.split(text)
    if len(ends) != 2:
        raise BadValueError(f"{quoted(text)} is not a range", fix)
    unit = split_quantity(ends[1])[1] or split_quantity(ends[0])[1]
    low, high = sorted(parse_quantity(end, unit, default_unit=unit) / parse_unit(unit).factor for end in ends)
    if low == high:
        raise BadValueError("both ends of the range are the same", fix)
    return unit, low, high
