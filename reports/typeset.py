"""Expression trees as HTML: text that can be searched, and that wraps."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from shosa.reports.wording import Wording
from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation, Value, needs_brackets
from shosa.schemas.trace import Label

_SIGNS = {"+": "+", "-": "−", "/": "/", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}


@dataclass(frozen=True, slots=True)
class Box:
    html: Markup
    tall: bool = False  # it holds a stacked fraction, and brackets must match
    compound: bool = False  # a number with a unit or a sign, which needs brackets under a power


def symbol(text: str) -> Markup:
    """`H_max/H_y`, with what follows each underscore lowered."""
    parts = re.split(r"_([^\s/_]+)", text)
    return Markup().join(
        Markup("<sub>{}</sub>").format(part) if index % 2 else part for index, part in enumerate(parts)
    )


def quantity(text: str) -> Markup:
    """`1.5e-5 N/mm2`, with its powers raised."""
    html = re.sub(r"(?<=[0-9])e([-+]?[0-9]+)", r"×10<sup>\1</sup>", str(escape(text)))
    html = re.sub(r"(?<=[a-zA-Z])\^?(-?[0-9][0-9/]*(?<!/))", r"<sup>\1</sup>", html)
    return Markup(html.replace("-", "−").replace(" ", "\u00a0"))


def value_of(label: Label, value: Value | None, say: Wording) -> Markup:
    return escape(say.word(value)) if isinstance(value, str | bool) else quantity(label.show(value))


def name_of(label: Label, say: Wording) -> Markup:
    return Markup("<var>{}</var>").format(symbol(label.symbol)) if label.symbol else escape(say.title(label))


class Typesetter:
    """Sets expressions whose names are `labels`, with symbols or with the `values` put in."""

    def __init__(self, labels: Mapping[str, Label], values: Mapping[str, Value | None], say: Wording) -> None:
        self.labels = labels
        self.values = values
        self.say = say

    def symbols(self, expression: Expression) -> Markup:
        return _Setter(self._symbol, self.say, times="·").set(expression).html

    def numbers(self, expression: Expression) -> Markup:
        return _Setter(self._number, self.say, times="×").set(self._decided(expression)).html

    def _decided(self, expression: Expression) -> Expression:
        """A choice by a known flag is just the branch that was taken."""
        match expression:
            case Operation("if", (Name(flag), then, otherwise)) if isinstance(self.values.get(flag), bool):
                return self._decided(then if self.values[flag] else otherwise)
            case Operation() | Comparison():
                return replace(expression, operands=tuple(map(self._decided, expression.operands)))
        return expression

    def _symbol(self, name: str) -> Box:
        label = self.labels.get(name) or Label(name)
        return Box(name_of(label, self.say), compound="/" in label.symbol)

    def _number(self, name: str) -> Box:
        if (value := self.values.get(name)) is None:
            return self._symbol(name)
        shown = self.labels[name].show(value)
        return Box(value_of(self.labels[name], value, self.say), compound=bool(re.search("[ e-]", shown)))


@dataclass(frozen=True)
class _Setter:
    name: Callable[[str], Box]
    say: Wording
    times: str
    stacked: bool = True  # a fraction in an exponent or in another fraction stays on one line

    def set(self, expression: Expression) -> Box:
        match expression:
            case Constant(str() | bool() as word):
                return Box(escape(self.say.word(word)))
            case Constant(_, text, unit):
                return Box(quantity(f"{text} {unit}".strip()))
            case Name(name):
                return self.name(name)
            case Comparison(comparators):
                return _joined(self._operands(expression), [_SIGNS[sign] for sign in comparators])
        return self._operation(expression)

    def _operands(self, parent: Operation | Comparison) -> list[Box]:
        boxes = [self.set(operand) for operand in parent.operands]
        return [
            _bracketed(box) if needs_brackets(parent, position) and not self._is_fraction(operand) else box
            for position, (operand, box) in enumerate(zip(parent.operands, boxes, strict=True))
        ]

    def _is_fraction(self, expression: Expression) -> bool:
        return (
            self.stacked
            and isinstance(expression, Operation)
            and expression.operator == "/"
            and not _is_unit(expression.operands[1])
        )

    def _operation(self, operation: Operation) -> Box:
        operator, operands = operation.operator, operation.operands
        if self._is_fraction(operation):
            above, below = map(replace(self, stacked=False).set, operands)
            html = Markup('<span class="fraction"><span>{}</span><span>{}</span></span>').format(above.html, below.html)
            return Box(html, tall=True)
        if operator == "**":
            base, exponent = self.set(operands[0]), replace(self, stacked=False).set(operands[1])
            high = Markup(' class="high"') if base.tall else ""
            base = _bracketed(base) if base.compound or needs_brackets(operation, 0) else base
            return Box(Markup("{}<sup{}>{}</sup>").format(base.html, high, exponent.html), base.tall)
        boxes = self._operands(operation)
        first, tall = boxes[0], any(box.tall for box in boxes)
        match operator:
            case "*" if _is_unit(operands[1]):
                return Box(first.html + "\u00a0" + boxes[1].html, tall)
            case "+" | "-" | "*" | "/":
                # With no stack to group them, a/(b c) and (a/b) c must not look alike.
                if operator == "*" and not self.stacked and _is_quotient(operands[0]):
                    first = _bracketed(first)
                if operator == "/" or (operator == "*" and self.times == "·"):  # a symbol may itself be a quotient
                    first, boxes[1] = (_bracketed(box) if box.compound else box for box in (first, boxes[1]))
                negative = boxes[1].html.startswith("−")
                return _joined(
                    [first, _bracketed(boxes[1]) if negative else boxes[1]],
                    [self.times if operator == "*" else _SIGNS[operator]],
                )
            case "and" | "or":
                return _joined(boxes, [self.say(operator)] * (len(boxes) - 1))
            case "negate":
                return Box("−" + (_bracketed(first) if first.html.startswith("−") else first).html, tall)
            case "not" if isinstance(operands[0], Operation) and operands[0].operator == "given":
                return Box(escape(self.say("not_given")).format(self.set(operands[0].operands[0]).html))
            case "not" if isinstance(operands[0], Name):
                return _joined([first, Box(escape(self.say.word(False)))], ["="])
            case "not" | "given" | "if":
                phrase = self.say({"not": "negation", "given": "given", "if": "conditional"}[operator])
                return Box(escape(phrase).format(*(box.html for box in boxes)), tall)
            case "in":
                return Box(
                    Markup("{} ∈ {{{}}}").format(first.html, Markup(", ").join(box.html for box in boxes[1:])), tall
                )
            case "sqrt":
                return Box(
                    Markup('<span class="root">{}<span class="radicand">{}</span></span>').format(
                        _tall("√", first), first.html
                    ),
                    tall,
                )
            case "abs":
                return _bracketed(first, "||")
        arguments = _bracketed(Box(Markup(", ").join(box.html for box in boxes), tall))
        return Box(escape("ln" if operator == "log" else operator) + arguments.html, tall)


def _is_quotient(expression: Expression) -> bool:
    return isinstance(expression, Operation) and expression.operator == "/"


def _is_unit(expression: Expression) -> bool:
    return isinstance(expression, Constant) and not expression.text


def _tall(sign: str, around: Box) -> Markup:
    return Markup('<span class="tall">{}</span>').format(sign) if around.tall else escape(sign)


def _bracketed(box: Box, pair: str = "()") -> Box:
    return Box(_tall(pair[0], box) + box.html + _tall(pair[1], box), box.tall)


def _joined(boxes: list[Box], signs: list[str]) -> Box:
    """A line may break before a sign, but not after it."""
    forms = (Markup("{}{}" if sign in "·/" else " {}\u00a0{}") for sign in signs)
    rest = (form.format(sign, box.html) for form, sign, box in zip(forms, signs, boxes[1:], strict=True))
    return Box(boxes[0].html + Markup().join(rest), any(box.tall for box in boxes))
