"""The numbers of a model file. They carry no unit, being in those of its header."""

from typing import Annotated, Any

from pydantic import BeforeValidator

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.fields import quantity, read_quantity


def _read_slope_ratio(value: Any) -> float:
    if not -1 < (ratio := read_quantity(value, "")) <= 1:
        raise BadValueError(f"{quoted(value)} is not a ratio of slopes", "give the second over the first, such as 0.01")
    return ratio


def _read_damping_ratio(value: Any) -> float:
    if not (ratio := read_quantity(value, "", "not-negative")) < 1:
        raise BadValueError(f"{quoted(value)} is not a damping ratio", "write 0.02 or 2% for two percent of critical")
    return ratio


def _read_poisson_ratio(value: Any) -> float:
    if not (ratio := read_quantity(value, "", "not-negative")) <= 0.5:
        raise BadValueError(f"{quoted(value)} is not a Poisson's ratio", "give 0 to 0.5, such as 0.3 for steel")
    return ratio


def _read_not_zero(value: Any) -> float:
    if not (number := read_quantity(value, "")):
        raise BadValueError("this is zero", "give a value above or below zero")
    return number


def _listing(least: int, most: int, form: str) -> BeforeValidator:
    def read(value: Any) -> Any:
        if not (isinstance(value, list | tuple) and least <= len(value) <= most):
            count = least if least == most else f"{least} to {most}"
            raise BadValueError(f"a list of {count} values is needed here", f"write it as {form}")
        return value

    return BeforeValidator(read)


def exactly(count: int, form: str) -> BeforeValidator:
    return _listing(count, count, form)


Number = Annotated[float, quantity("", "any")]
Positive = Annotated[float, quantity("", "positive")]
NotNegative = Annotated[float, quantity("", "not-negative")]
NotZero = Annotated[float, BeforeValidator(_read_not_zero)]
SlopeRatio = Annotated[float, BeforeValidator(_read_slope_ratio)]
DampingRatio = Annotated[float, BeforeValidator(_read_damping_ratio)]
PoissonRatio = Annotated[float, BeforeValidator(_read_poisson_ratio)]

Vector = Annotated[tuple[Number, Number, Number], exactly(3, "[x, y, z]")]
UP_TO_SIX = _listing(1, 6, "[x, y, z, rx, ry, rz]; zeros at the end may be left out")
