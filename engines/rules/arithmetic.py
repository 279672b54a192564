"""The value of an expression, on SI floats. None is a value that is not known."""

import math
import operator
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import partial
from math import isfinite
from typing import Any, Protocol

from shosa.engines.rules.prepared import once_each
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
_OPERATIONS: dict[str, Callable[..., float]] = FUNCTIONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,  # refuses a negative base, where ** would go complex
    "negate": operator.neg,
    "not": operator.not_,
    "in": lambda value, *options: any(compare(value, option) == 0 for option in options),
}
_ORDERS = {"<": (-1,), "<=": (-1, 0), "==": (0,), "!=": (-1, 1), ">=": (0, 1), ">": (1,)}


class Scope(Protocol):
    def __getitem__(self, name: str, /) -> Value | None: ...

    def given(self, name: str) -> bool | None: ...


Formula = Callable[[Scope], Any]  # gives a value of the expression's type, or None


class UndefinedError(ArithmeticError):
    """An operation with no finite, real result."""

    def __init__(self, expression: Expression) -> None:
        super().__init__(expression)
        self.expression = expression


def calculate(expression: Expression, scope: Scope) -> Value | None:
    value: Value | None = formula_of(expression)(scope)
    return value


@once_each
def formula_of(expression: Expression) -> Formula:
    """The tree as nested functions, so that it is read only once. No text of a pack becomes code."""
    return _formula(expression)


def _formula(expression: Expression) -> Formula:
    match expression:
        case Constant(value):
            return lambda scope: value
        case Name(name):
            return operator.itemgetter(name)
        case Operation("given", (Name(name),)):
            return operator.methodcaller("given", name)
    operands = [_formula(operand) for operand in expression.operands]
    match expression:
        case Comparison(comparators):
            return _apply(_comparison(comparators), operands, expression)
        case Operation("and" | "or" as connective):
            return partial(_connect, connective == "or", operands)
        case Operation("if"):
            return partial(_choose, operands[0], operands[1], operands[2])
    return _apply(_OPERATIONS[expression.operator], operands, expression)


def _apply(function: Callable[..., float], operands: list[Formula], expression: Expression) -> Formula:
    """Every operand is asked for, so that a reason names all that is missing."""
    first, last = operands[0], operands[-1]

    def of_any(scope: Scope) -> float | None:
        values = [operand(scope) for operand in operands]
        try:
            if None in values:
                return None
            if isfinite(result := function(*values)):
                return result
        except (ArithmeticError, ValueError):
            pass
        raise UndefinedError(expression)

    def of_two(scope: Scope) -> float | None:
        """The usual case, in a third of the time."""
        left, right = first(scope), last(scope)
        try:
            if left is None or right is None:
                return None
            if isfinite(result := function(left, right)):
                return result
        except (ArithmeticError, ValueError):
            pass
        raise UndefinedError(expression)

    return of_two if len(operands) == 2 else of_any


def _comparison(comparators: tuple[str, ...]) -> Callable[..., bool]:
    orders = [_ORDERS[comparator] for comparator in comparators]
    if len(orders) == 1:
        return lambda left, right: compare(left, right) in orders[0]
    return lambda *values: all(map(operator.contains, orders, map(compare, values, values[1:])))


def _connect(decisive: bool, operands: list[Formula], scope: Scope) -> bool | None:
    """Three-valued `and` and `or`: one decisive operand settles it, even beside an unknown one."""
    unknown = False
    for operand in operands:
        value: bool | None = operand(scope)
        if value is decisive:
            return decisive
        unknown |= value is None
    return None if unknown else not decisive


def _choose(test: Formula, then: Formula, otherwise: Formula, scope: Scope) -> Any:
    holds = test(scope)
    return None if holds is None else then(scope) if holds else otherwise(scope)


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

    def __getitem__(self, name: str) -> Value | None:
        return self._values.get(name)

    def given(self, name: str) -> bool | None:
        return self._values[name] is not None if name in self._values else None
