"""The calculation chapter of the dossier: each step typeset once, numbered, in the order it is needed."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from shosa.reports import summary
from shosa.reports.typeset import Typesetter, name_of, quantity, value_of
from shosa.reports.wording import Wording
from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation, names_in
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.trace import Condition, Step


@dataclass(frozen=True)
class ConditionLine:
    symbols: Markup
    values: Markup


@dataclass(frozen=True)
class Entry:
    """A step or a check, ready to print."""

    index: int
    step: Step
    number: int | None
    equations: list[list[Markup]]  # each a chain of equal things: symbol, formula, numbers, result
    conditions: dict[tuple[str, bool | None], list[ConditionLine]]  # by role, and by whether they hold
    uses: list[tuple[Markup, int]]
    rounded: Markup | None = None
    check: CheckResult | None = None
    repeats: CheckResult | None = None  # an earlier check with the very same working


@dataclass
class Working:
    result: Result
    say: Wording
    numbers: dict[int, int] = field(default_factory=dict)  # a step's position in the result, to its printed number
    _seen: set[int] = field(default_factory=set)
    _printed: dict[Hashable, CheckResult] = field(default_factory=dict)

    def entries(self, check: CheckResult) -> Iterator[Entry]:
        """The steps behind `check` that have not been printed yet, and then the check."""
        step = self.result.steps[check.step]
        for index in self._unprinted(step):
            self.numbers[index] = len(self.numbers) + 1
            yield self._step_entry(index)
        sides = step.formula.operands if isinstance(step.formula, Comparison) else ()
        equations = [
            self._chain(step, side, quantity(shown) if shown != "-" else None)
            for side, shown in zip(sides, summary.sides(check, self.result), strict=False)
        ]
        conditions = self._conditions(step, roles=("assumes",))
        uses = self._uses(step)
        working = (
            check.pack,
            check.member,
            check.rule,
            check.part,
            check.basis,
            check.verdict,
            check.reason,
            str((equations, uses)),
        )
        first = self._printed.setdefault(working, check)
        yield Entry(
            check.step, step, None, equations, conditions, uses, check=check, repeats=None if first is check else first
        )

    def typesetter(self, step: Step) -> Typesetter:
        inputs = [self.result.steps[index] for index in step.inputs]
        labels = {label.name: label for label in (*step.mentions, *(used.label for used in inputs))}
        return Typesetter(labels, {used.label.name: used.value for used in inputs}, self.say)

    def _unprinted(self, step: Step) -> Iterator[int]:
        for index in step.inputs:
            used = self.result.steps[index]
            # Where only an input is missing, the reason says all there is to say.
            if index not in self._seen and not (used.gaps and all(gap.kind == "missing" for gap in used.gaps)):
                self._seen.add(index)
                yield from self._unprinted(used)
                at_fault = used.waves or any(condition.holds is False for condition in used.conditions)
                if used.origin != "input" and (used.value is not None or at_fault):
                    yield index

    def _step_entry(self, index: int) -> Entry:
        step = self.result.steps[index]
        result = None if step.value is None else value_of(step.label, step.value, self.say)
        rounded = None
        if step.unrounded is not None and (exact := quantity(step.label.show(step.unrounded))) != result:
            result, rounded = exact, result
        conditions = self._conditions(step, roles=("case", "valid", "assumes"))
        formula = step.formula
        if isinstance(step.value, bool) and formula and not isinstance(formula, Constant):
            # A chain of equals signs through a condition cannot be read.
            setter = self.typesetter(step)
            conditions["test", True] = [
                ConditionLine(setter.symbols(formula), self._values(Condition("case", formula, None), setter))
            ]
            formula = None
        chain = self._chain(step, formula, result) if formula else [result] if result else []
        if len(step.waves) > 1 and result:
            terms = Markup(" + ").join(quantity(step.label.show(peak)) for _, peak in step.waves)
            chain.insert(0, Markup("({}) / {}").format(terms, len(step.waves)))
        equations = [[name_of(step.label, self.say), *chain]] if chain else []
        return Entry(index, step, self.numbers[index], equations, conditions, self._uses(step), rounded)

    def _chain(self, step: Step, formula: Expression, result: Markup | None) -> list[Markup]:
        """Formula, numbers and result, leaving out any that would only repeat its neighbour."""
        setter = self.typesetter(step)
        links = [] if isinstance(formula, Constant) and result else [setter.symbols(formula)]
        if result and not isinstance(formula, Constant | Name):
            links.append(setter.numbers(formula))
        return list(dict.fromkeys([*links, result] if result else links))

    def _conditions(self, step: Step, roles: tuple[str, ...]) -> dict[tuple[str, bool | None], list[ConditionLine]]:
        setter = self.typesetter(step)
        lines: dict[tuple[str, bool | None], list[ConditionLine]] = {}
        for condition in step.conditions:
            if condition.role == "case" and condition.holds is False:  # on the way to `otherwise`
                condition = Condition("case", Operation("not", (condition.expression,)), True)
            if condition.role in roles:
                line = ConditionLine(setter.symbols(condition.expression), self._values(condition, setter))
                lines.setdefault((condition.role, condition.holds), []).append(line)
        return lines

    def _values(self, condition: Condition, setter: Typesetter) -> Markup:
        """The numbers that were tested, where the condition does not already show them."""
        if (
            isinstance(condition.expression, Comparison)
            and condition.expression.comparators == ("==",)
            and condition.holds
        ):
            return Markup()
        names = [Name(name) for name in names_in(condition.expression) if isinstance(setter.values.get(name), float)]
        return Markup(", ").join(setter.symbols(name) + "\u00a0=\u00a0" + setter.numbers(name) for name in names)

    def _uses(self, step: Step) -> list[tuple[Markup, int]]:
        return [
            (name_of(self.result.steps[i].label, self.say), self.numbers[i]) for i in step.inputs if i in self.numbers
        ]
