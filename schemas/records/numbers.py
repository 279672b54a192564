"""The numbers on one line of a record, however they are separated."""

import math
import re

from shosa.schemas.text import normalise_number

EMPTY = math.nan  # an empty cell; the word NaN is not a number, so nothing else reads as this

NUMBER = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][+-]?[0-9]+)?"
DELIMITERS = ";,\t"

_SIMPLE = re.compile(r"[-+.0-9eE, ]*|[-+.0-9eE]+(?:\t[-+.0-9eE]+)*+")
_NUMBER = re.compile(NUMBER)
# Both sides need a point: 1.5-103 is one number in Fortran, and 1995-01-17 is none.
_TOUCHING_SIGN = re.compile(r"(?<=[0-9.])(?=[+-][0-9]*\.)")
_FORTRAN_EXPONENT = str.maketrans("dD", "ee")


def numbers_on(line: str) -> list[float] | None:
    """The value of each cell, or None if the line holds anything but finite numbers and empty cells."""
    if _SIMPLE.fullmatch(line):  # nearly every line of nearly every file
        try:
            simple = list(map(float, line.split("," if "," in line else None)))
        except ValueError:
            pass
        else:
            if math.isfinite(sum(simple)):
                return simple or None
    plain = line if line.isascii() else normalise_number(line)
    for delimiter in DELIMITERS:
        if delimiter in plain and (values := _values(cells_of(plain, delimiter))):
            return values
    return _values(plain.split()) or _values(_TOUCHING_SIGN.sub(" ", plain).split()) or _values(_fixed_fields(plain))


def cells_of(line: str, delimiter: str) -> list[str]:
    return [_unquoted(cell.strip()) for cell in line.lstrip().split(delimiter)]


def _unquoted(cell: str) -> str:
    return cell[1:-1].strip() if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def _values(cells: list[str]) -> list[float] | None:
    values = []
    for cell in map(_unquoted, cells):
        if cell and not _NUMBER.fullmatch(cell):
            return None
        values.append(float(cell.translate(_FORTRAN_EXPONENT)) if cell else EMPTY)
    return values if values and not any(map(math.isinf, values)) else None


def _fixed_fields(line: str) -> list[str]:
    """Fortran fields that touch with no sign between them. Evenly spaced decimal points give their width."""
    line, points = line.rstrip(), line.count(".")
    if points < 2 or len(line) % points or (width := len(line) // points) < 6:
        return []
    fields = [line[start : start + width] for start in range(0, len(line), width)]
    return [field.strip() for field in fields] if len({field.find(".") for field in fields}) == 1 else []
