"""One step of the trace, typeset: its formula, its numbers, its result and the conditions on it."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup, escape

from shosa.reports.glossary import Glossary
from shosa.reports.typeset import Typesetter, name_of, quantity, value_of
from shosa.reports.wording import Wording
from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation, names_in, walk
from shosa.schemas.result import Result
from shosa.schemas.trace import Condition, Step


@dataclass(frozen=True)
class Equation:
    """formula = numbers = result, without any link that would only repeat its neighbour."""

    formula: Markup | None
    links: tuple[Markup, ...]
    rounded: Markup | None = None


def by_case_alone(condition: Condition) -> bool:
    """The name of the case says as much as this condition."""
    return condition.role == "case" and set(names_in(condition.expression)) <= {"motion", "direction"}


class Equations:
    def __init__(self, result: Result, say: Wording, plain: Glossary) -> None:
        self.steps = result.steps
        self.say = say
        self.plain = plain
        # Waves that the conditions list, in this order, need not be named again.
        self._listed = {tuple(wave.name for wave in motions.waves) for motions in result.motions}

    def typesetter(self, step: Step) -> Typesetter:
        inputs = [self.steps[index] for index in step.inputs]
        labels = {label.name: label for label in (*step.mentions, *(used.label for used in inputs))}
        return Typesetter(labels, {used.label.name: used.value for used in inputs}, self.say)

    def of_step(self, step: Step) -> Equation:
        result = None if step.value is None else value_of(step.label, step.value, self.say)
        rounded = None
        if step.unrounded is not None and (exact := quantity(step.label.show(step.unrounded))) != result:
            result, rounded = exact, result
        if step.formula and not _is_test(step):
            equation = self.of_side(step, step.formula, result)
            formula = None if equation.formula == name_of(step.label, self.say) else equation.formula
            return Equation(formula, equation.links, rounded)
        links = [result] if result else []
        if len(step.waves) > 1 and result:
            terms = Markup(" + ").join(quantity(step.label.show(peak)) for _, peak in step.waves)
            links.insert(0, Markup("({}) / {}").format(terms, len(step.waves)))
        return Equation(None, tuple(links), rounded)

    def of_side(self, step: Step, formula: Expression, result: Markup | None) -> Equation:
        setter = self.typesetter(step)
        if not result:
            return Equation(setter.symbols(formula), ())
        if isinstance(formula, Constant):
            return Equation(None, (result,))
        symbols = setter.symbols(formula)
        numbers = result if isinstance(formula, Name) else setter.numbers(formula)
        links = tuple(dict.fromkeys([result] if numbers == symbols else [numbers, result]))
        return Equation(None if symbols == result else symbols, links)

    def asides(self, step: Step) -> tuple[Markup, ...]:
        """The small print under a step."""
        asides = list(self._conditions(step))
        if step.method:
            asides.append(escape(self.plain(self.say.text(step.method))))
        if (waves := tuple(name for name, _ in step.waves)) and (step.origin == "stated" or waves not in self._listed):
            asides.append(escape(f"{self.say('waves')}: {', '.join(waves)}"))
        if step.origin == "stated" and step.place:
            asides.append(escape(step.place))
        asides += (Markup("<b>{}</b>").format(self.plain(self.say.text(caution))) for caution in step.cautions)
        return tuple(asides)

    def _conditions(self, step: Step) -> Iterator[Markup]:
        setter, say = self.typesetter(step), self.say
        lines: dict[tuple[str, bool | None], list[Markup]] = {}
        for condition in step.conditions:
            if by_case_alone(condition) or (step.origin == "check" and condition.role == "case"):
                continue
            expression, holds = condition.expression, condition.holds
            if condition.role == "case" and holds is False:  # on the way to `otherwise`
                expression, holds = _negated(expression), True
            lines.setdefault((condition.role, holds), []).append(_tested(expression, holds, setter))
        if step.formula and _is_test(step):  # a chain of equals signs through a condition cannot be read
            lines["test", True] = [_tested(step.formula, None, setter)]
        for (role, holds), tests in lines.items():
            line = Markup("{}: {}").format(say(role), Markup("; ").join(tests))
            if role not in ("valid", "assumes"):
                yield line
            elif holds:
                yield Markup("{} … {}").format(line, say("holds"))
            else:
                outcome = "does_not_hold" if holds is False else "assumed" if role == "assumes" else "untested"
                yield Markup("{} … <b>{}</b>").format(line, say(outcome))


_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def _negated(expression: Expression) -> Expression:
    match expression:
        case Comparison((sign,), operands):
            return Comparison((_OPPOSITES[sign],), operands)
        case Operation("not", (inner,)):
            return inner
    return Operation("not", (expression,))


def _is_test(step: Step) -> bool:
    return isinstance(step.value, bool) and not isinstance(step.formula, Constant)


def _compared(expression: Expression) -> list[str]:
    """The names whose values matter, unlike those that need only be given."""
    comparisons = (
        node for node in walk(expression) if isinstance(node, Comparison) or getattr(node, "operator", "") == "in"
    )
    return list(dict.fromkeys(name for node in comparisons for name in names_in(node)))


def _tested(expression: Expression, holds: bool | None, setter: Typesetter) -> Markup:
    """A condition, with the numbers that were tested where it does not already show them."""
    shown = isinstance(expression, Comparison) and expression.comparators == ("==",) and holds
    names = [Name(name) for name in _compared(expression) if isinstance(setter.values.get(name), float) and not shown]
    values = Markup(", ").join(setter.symbols(name) + "\u00a0=\u00a0" + setter.numbers(name) for name in names)
    return setter.symbols(expression) + (Markup(" [{}]").format(values) if values else "")
