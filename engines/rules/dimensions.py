"""The type of an expression: its dimension, its choices, or true and false. Checked once, on loading."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, cast

from shosa.engines.rules.arithmetic import UndefinedError, Values, calculate
from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation, Value, as_text, names_in
from shosa.schemas.facts import Fact
from shosa.schemas.rulebook import Truth, Type, Words
from shosa.schemas.units import Dimension, describe, parse_unit

PLAIN = Dimension()
MAX_POWER = 12


def type_of_fact(fact: Fact) -> Type:
    return Truth() if fact.flag else Words(fact.choices) if fact.choices else parse_unit(fact.unit).dimension


def describe_type(kind: Type) -> str:
    return "a word" if isinstance(kind, Words) else "true or false" if isinstance(kind, Truth) else describe(kind)


def infer(expression: Expression, types: Mapping[str, Type]) -> Type:
    match expression:
        case Constant(bool()):
            return Truth()
        case Constant(str(word)):
            return Words((word,))
        case Constant(_, _, unit):
            return parse_unit(unit).dimension
        case Name(name):
            return types[name]
        case Comparison(comparators, operands):
            ordered = not set(comparators) <= {"==", "!="}
            kind = comparable(operands, types)
            if ordered and not isinstance(kind, Dimension):
                raise BadValueError(f"{quoted(as_text(expression))} puts words in order", "use == or in")
            return Truth()
    kind = _infer_operation(expression, types)
    if not names_in(expression):
        _constant(expression)
    return kind


def _infer_operation(operation: Operation, types: Mapping[str, Type]) -> Type:
    operands = operation.operands
    match operation.operator:
        case "given":
            return Truth()
        case "in":
            comparable(operands, types)
            return Truth()
        case "and" | "or" | "not":
            for operand in operands:
                require_condition(operand, types)
            return Truth()
        case "if":
            require_condition(operands[0], types)
            return alike(operands[1:], types)
        case "+" | "-" | "min" | "max" | "abs" | "negate":
            return _numeric(alike(operands, types), operation)
    first, *rest = (_numeric(infer(operand, types), operand) for operand in operands)
    match operation.operator:
        case "*":
            return cast(Dimension, first * rest[0])
        case "/":
            return cast(Dimension, first / rest[0])
        case "sqrt":
            return _raise(first, Fraction(1, 2))
        case "**":
            _require_plain(rest[0], operands[1])
            return first if first == PLAIN else _raise(first, _exponent(operands[1]))
    _require_plain(first, operands[0])
    return PLAIN


def unify(kinds: Iterable[tuple[Type, str]]) -> Type:
    """The one type of several values that stand for one another, each with its text."""
    (result, first), *rest = kinds
    for kind, text in rest:
        if isinstance(result, Words) and isinstance(kind, Words):
            result = Words(tuple(dict.fromkeys(result.choices + kind.choices)))
        elif not same_type(kind, result):
            raise BadValueError(
                f"{quoted(first)} is {describe_type(result)}, but {quoted(text)} is {describe_type(kind)}",
                "give both the same dimension; a quantity is written as in 220 * mm",
            )
    return result


def same_type(left: Type, right: Type) -> bool:
    return type(left) is type(right) and left == right


def is_zero(expression: object) -> bool:
    """A bare 0 has whatever dimension stands beside it."""
    return (
        isinstance(expression, Constant)
        and type(expression.value) is float
        and not (expression.value or expression.unit)
    )


def alike(operands: Iterable[Expression], types: Mapping[str, Type]) -> Type:
    kinds = [(infer(operand, types), operand) for operand in operands]
    if all(isinstance(kind, Dimension) for kind, _ in kinds):
        kinds = [(kind, operand) for kind, operand in kinds if not is_zero(operand)] or kinds
    return unify((kind, as_text(operand)) for kind, operand in kinds)


def comparable(operands: tuple[Expression, ...], types: Mapping[str, Type]) -> Type:
    """As `alike`. A misspelt word would make a condition false for ever, so it must be one of the choices."""
    kind = alike(operands, types)
    if isinstance(kind, Words) and (variable := [operand for operand in operands if not isinstance(operand, Constant)]):
        known = alike(variable, types)
        assert isinstance(known, Words)
        for word in kind.choices:
            if word not in known.choices:
                raise BadValueError(f"{as_text(variable[0])} is never {quoted(word)}", suggest(word, known.choices))
    return kind


def require_condition(expression: Expression, types: Mapping[str, Type]) -> None:
    if not isinstance(kind := infer(expression, types), Truth):
        raise BadValueError(
            f"{quoted(as_text(expression))} is {describe_type(kind)}, not a condition", "compare it with something"
        )


def _numeric(kind: Type, expression: Expression) -> Dimension:
    if not isinstance(kind, Dimension):
        raise BadValueError(
            f"{quoted(as_text(expression))} is {describe_type(kind)}, not a number", "use a table or cases"
        )
    return kind


def _require_plain(dimension: Dimension, expression: Expression) -> None:
    if dimension != PLAIN:
        cause = f"{quoted(as_text(expression))} is {describe(dimension)}, but a plain number is needed"
        raise BadValueError(cause, "divide it by its unit, as in period / s")


def _constant(expression: Expression) -> Value | None:
    try:
        return calculate(expression, Values({}))
    except UndefinedError as error:
        raise BadValueError(f"{quoted(as_text(error.expression))} has no finite value", "correct the numbers") from None


def _exponent(expression: Expression) -> Fraction:
    exponent = None if names_in(expression) else _constant(expression)
    if not isinstance(exponent, float) or abs(exponent) > MAX_POWER:
        cause = f"a quantity with a unit is raised to {quoted(as_text(expression))}"
        raise BadValueError(cause, f"use a constant power of at most {MAX_POWER}, or first divide by the unit")
    return Fraction(exponent).limit_denominator(10_000)


def _raise(dimension: Dimension, exponent: Fraction) -> Dimension:
    # Fractions keep (m ** (1/3)) ** 3 exactly a length.
    powers: dict[str, Any] = {base: Fraction(str(power)) * exponent for base, power in dimension.items()}
    if any(abs(power) > MAX_POWER or power.denominator > 10**8 for power in powers.values()):
        raise BadValueError("a unit is raised to an absurd power", "first divide the quantity by its unit")
    return Dimension(
        {base: int(power) if power.denominator == 1 else power for base, power in powers.items() if power},
        non_int_type=Fraction,
    )
