"""The value of an expression, on SI floats. None is a value that is not known."""

import math
import operator
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import pairwise
from typing import Any, Protocol

from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation, Value
from shosa.schemas.numbers import FLOAT_NOISE


def _without_noise(number: float) -> str:
    """0.85 × 0.7 is 0.595 to an engineer, and 0.59499999... to a float."""
    return f"{number:.12g}"


FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "floor": lambda number: float(math.floor(float(_without_noise(number)))),
    "ceil": lambda number: float(math.ceil(float(_without_noise(number)))),
}
_ARITHMETIC: dict[str, Callable[..., float]] = FUNCTIONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,  # refuses a negative base, where ** would go complex
    "negate": operator.neg,
}
_ORDERS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


class Scope(Protocol):
    def value(self, name: str) -> Value | None: ...

    def given(self, name: str) -> bool | None: ...


class UndefinedError(ArithmeticError):
    """An operation with no finite, real result."""

    def __init__(self, expression: Expression) -> None:
        super().__init__(expression)
        self.expression = expression


def calculate(expression: Expression, scope: Scope) -> Value | None:
    match expression:
        case Constant(value):
            return value
        case Name(name):
            return scope.value(name)
        case Operation("given", (Name(name),)):
            return scope.given(name)
        case Operation("and" | "or" as connective, operands):
            return _connect(connective == "or", operands, scope)
        case Operation("if", (test, then, otherwise)):
            holds = calculate(test, scope)
            return None if holds is None else calculate(then if holds else otherwise, scope)
    # Every operand is asked for, so that a reason names all that is missing.
    values: list[Any] = [calculate(operand, scope) for operand in expression.operands]
    if None in values:
        return None
    if isinstance(expression, Comparison):
        pairs = zip(expression.comparators, pairwise(values), strict=True)
        return all(compare(left, right) in _ORDERS[comparator] for comparator, (left, right) in pairs)
    if expression.operator == "not":
        return not values[0]
    if expression.operator == "in":
        return any(compare(values[0], option) == 0 for option in values[1:])
    try:
        result = _ARITHMETIC[expression.operator](*values)
    except (ArithmeticError, ValueError):
        raise UndefinedError(expression) from None
    if not math.isfinite(result):
        raise UndefinedError(expression)
    return result


def _connect(decisive: bool, operands: tuple[Expression, ...], scope: Scope) -> bool | None:
    """Three-valued `and` and `or`: one decisive operand settles it, even beside an unknown one."""
    unknown = False
    for operand in operands:
        value = calculate(operand, scope)
        if value is decisive:
            return decisive
        unknown |= value is None
    return None if unknown else not decisive


def compare(left: Any, right: Any) -> int:
    """-1, 0 or 1, with numbers that differ only by float noise counted as equal."""
    if left == right or (isinstance(left, float) and math.isclose(left, right, rel_tol=FLOAT_NOISE)):
        return 0
    return -1 if left < right else 1


def round_half_up(number: float, places: int) -> float:
    exact = Decimal(_without_noise(number))
    return float(exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(prec=400)))


class Values:
    """A scope that holds nothing but some values."""

    def __init__(self, values: dict[str, Value | None]) -> None:
        self._values = values

    def value(self, name: str) -> Value | None:
        return self._values.get(name)

    def given(self, name: str) -> bool | None:
        return self._values[name] is not None if name in self._values else None
