"""The expression tree. One tree gives a formula's dimension, its value, its trace and its typeset form."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

Value = bool | float | str


@dataclass(frozen=True, slots=True)
class Constant:
    value: Value  # a number is in SI
    text: str  # as the pack wrote it; empty for a bare unit
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """Arithmetic, logic or a function. `in` tests its first operand against the rest; `if` is (test, then, else)."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    """A chain such as `0.3 <= x <= 0.7`."""

    comparators: tuple[str, ...]
    operands: tuple["Expression", ...]


Expression = Constant | Name | Operation | Comparison

_COMPARISON, _ATOM = 4, 9
_BINDING = {
    "if": 0,
    "or": 1,
    "and": 2,
    "not": 3,
    "in": _COMPARISON,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "negate": 7,
    "**": 8,
}


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Operation | Comparison):
        for operand in expression.operands:
            yield from walk(operand)


def names_in(expression: Expression) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(expression) if isinstance(node, Name)))


def binding(expression: Expression) -> int:
    """How tightly an expression holds together; a looser operand needs brackets."""
    match expression:
        case Operation(operator):
            return _BINDING.get(operator, _ATOM)
        case Comparison():
            return _COMPARISON
        case Constant(_, text, unit) if (text and unit) or text.startswith("-") or "/" in unit:
            return _BINDING["*"]
    return _ATOM


def needs_brackets(parent: Operation | Comparison, position: int) -> bool:
    inner, outer = binding(parent.operands[position]), binding(parent)
    if outer == _ATOM:
        return False
    if isinstance(parent, Comparison) or parent.operator in ("**", "negate", "in", "if"):
        return inner <= outer
    if parent.operator == "not":
        return inner < _ATOM
    return inner < outer or (inner == outer and position > 0 and parent.operator in ("-", "/"))


def as_text(expression: Expression, name_as: Callable[[str], str] = str) -> str:
    """The expression on one line, with each name as `name_as` writes it."""
    match expression:
        case Constant(_, text, unit):
            return f"{text} {unit}".strip()
        case Name(name):
            return name_as(name)
    parts = [
        f"({as_text(operand, name_as)})" if needs_brackets(expression, position) else as_text(operand, name_as)
        for position, operand in enumerate(expression.operands)
    ]
    if isinstance(expression, Comparison):
        return parts[0] + "".join(
            f" {sign} {part}" for sign, part in zip(expression.comparators, parts[1:], strict=True)
        )
    match expression.operator:
        case "negate":
            return f"-{parts[0]}"
        case "not":
            return f"not {parts[0]}"
        case "in":
            return f"{parts[0]} in ({', '.join(parts[1:])})"
        case "if":
            return f"{parts[1]} if {parts[0]} else {parts[2]}"
        case operator if operator in _BINDING:
            return f" {operator} ".join(parts)
        case function:
            return f"{function}({', '.join(parts)})"
