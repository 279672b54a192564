"""Text to expression trees. Only what is listed here can be built, and nothing is ever executed."""

import ast
import math
import re
import warnings

from shosa.engines.rules.arithmetic import FUNCTIONS
from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation
from shosa.schemas.text import normalise_number
from shosa.schemas.units import SYMBOLS, parse_unit, split_quantity

MAX_LENGTH = 1000
MAX_DEPTH = 30

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.USub: "negate",
}
_COMPARATORS: dict[type[ast.AST], str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_CONSTANTS = {"pi": Constant(math.pi, "π"), "true": Constant(True, "true"), "false": Constant(False, "false")}
_SIGNS = str.maketrans({"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "×": "*", "\n": " "})
_ALLOWED = "use numbers, names, units, + - * / **, comparisons, and, or, not, in, and " + ", ".join(
    [*FUNCTIONS, "given"]
)

RESERVED = frozenset({*SYMBOLS, *_CONSTANTS, *FUNCTIONS, "given", "otherwise"})


def parse_formula(text: str) -> Expression:
    source = normalise_number(text).translate(_SIGNS)
    if len(source) > MAX_LENGTH:
        raise BadValueError(f"the formula is longer than {MAX_LENGTH} characters", "split it into provisions")
    if "#" in source or "^" in source:
        raise BadValueError(f"{quoted(text)} holds # or ^", "write a power as **, and comments outside the formula")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        fix = "check the brackets and operators; a quantity is written as in 220 * mm, and equality as =="
        raise BadValueError(f"{quoted(text)} is not a formula", fix) from None
    return _convert(tree.body, source, 0)


def parse_constant(text: str, default_unit: str = "") -> Constant:
    """A quantity, `true`, `false` or a word. A bare number is in `default_unit`."""
    written = normalise_number(text)
    if written.lower() in ("true", "false"):
        return _CONSTANTS[written.lower()]
    if not re.match(r"[-+.0-9]", written):
        return Constant(written, written)
    number, rest = split_quantity(written)
    unit = parse_unit(rest or default_unit)
    if not math.isfinite(value := number * unit.factor):
        raise BadValueError(f"{quoted(text)} is too large", "check the exponent")
    return Constant(value, written.removesuffix(rest).strip(), unit.text)


def parse_content(text: str, default_unit: str = "") -> Expression:
    """A quantity such as `220 mm`, or else a formula."""
    try:
        constant = parse_constant(text, default_unit)
    except BadValueError:
        return parse_formula(text)
    return parse_formula(text) if isinstance(constant.value, str) else constant


def _convert(node: ast.expr, source: str, depth: int) -> Expression:
    if depth > MAX_DEPTH:
        raise BadValueError(f"the formula is nested over {MAX_DEPTH} deep", "split it into provisions")

    def convert(*nodes: ast.expr) -> tuple[Expression, ...]:
        return tuple(_convert(child, source, depth + 1) for child in nodes)

    match node:
        case ast.Constant(bool(flag)):
            return _CONSTANTS[str(flag).lower()]
        case ast.Constant(int() | float()):
            return _number(ast.get_source_segment(source, node) or "")
        case ast.Constant(str(word)):
            return Constant(word, word)
        case ast.Name(name) if name in SYMBOLS:
            return Constant(parse_unit(name).factor, "", "%" if name == "percent" else name)
        case ast.Name(name):
            return _CONSTANTS.get(name) or Name(name)
        case ast.UnaryOp(ast.UAdd(), operand):
            return convert(operand)[0]
        case ast.UnaryOp(operator, operand) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], convert(operand))
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], convert(left, right))
        case ast.BoolOp(operator, values):
            return Operation(_OPERATORS[type(operator)], convert(*values))
        case ast.IfExp(test, then, otherwise):
            return Operation("if", convert(test, then, otherwise))
        case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.Tuple(options) | ast.List(options)]) if options:
            membership = Operation("in", convert(left, *options))
            return membership if isinstance(test, ast.In) else Operation("not", (membership,))
        case ast.Compare(left, operators, rest) if all(type(operator) in _COMPARATORS for operator in operators):
            return Comparison(tuple(_COMPARATORS[type(operator)] for operator in operators), convert(left, *rest))
        case ast.Call(ast.Name(function), arguments, []):
            return _call(function, convert(*arguments))
    raise BadValueError(f"{quoted(ast.get_source_segment(source, node))} is not allowed in a formula", _ALLOWED)


def _number(text: str) -> Constant:
    # Always a float: Python's integers would let 9 ** 9 ** 9 run for ever.
    number, rest = split_quantity(text)
    if rest:
        raise BadValueError(f"{quoted(text)} is not a decimal number", "write it in plain digits")
    return Constant(number, text)


def _call(function: str, arguments: tuple[Expression, ...]) -> Operation:
    if function == "given":
        if len(arguments) != 1 or not isinstance(arguments[0], Name):
            raise BadValueError("given() takes one name", "write it as given(pier_weight)")
    elif function not in FUNCTIONS:
        raise BadValueError(f"there is no function {quoted(function)}", suggest(function, FUNCTIONS, most=20))
    elif function in ("min", "max"):
        if len(arguments) < 2:
            raise BadValueError(f"{function}() takes two values or more", "add the other value")
    elif len(arguments) != 1:
        raise BadValueError(f"{function}() takes one value", "to round, use the provision's `round` key")
    return Operation(function, arguments)
