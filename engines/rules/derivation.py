"""The working of one provision or check: the conditions tried, the formula chosen and the answers used."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Literal

from shosa.engines.rules import reasons
from shosa.engines.rules.answer import Answer, gaps_of
from shosa.engines.rules.arithmetic import UndefinedError, calculate, compare
from shosa.engines.rules.overlap import overlap_fault
from shosa.schemas.errors import InputError
from shosa.schemas.expression import Comparison, Expression, Operation, Value, as_text, names_in
from shosa.schemas.rulebook import Assumption, Body, Cases, Row, Table
from shosa.schemas.text import Text
from shosa.schemas.trace import Condition, Gap, GapKind, Source
from shosa.schemas.vocabulary import weakest


class Derivation:
    def __init__(self, name: str, source: Source, ask: Callable[[str], Answer]) -> None:
        self.name = name
        self.source = source
        self.used: dict[str, Answer] = {}
        self.gaps: list[Gap] = []
        self.conditions: list[Condition] = []
        self.cautions: list[Text] = []
        self.formula: Expression | None = None
        self._ask = ask
        self._unknown: list[Answer] = []

    def value(self, name: str) -> Value | None:
        answer = self._ask(name)
        if answer.value is None:
            self._unknown.append(answer)
        else:
            self.used[name] = answer
        return answer.value

    def given(self, name: str) -> bool | None:
        """False only where an input is missing. A value that went wrong is not the same as one left out."""
        return False if self._ask(name).missing else None if self.value(name) is None else True

    def calculate(self, expression: Expression, *, optional: bool = False) -> Value | None:
        """The value, or None with the gaps noted. An `optional` expression may lack inputs without making a gap."""
        self._unknown = []
        try:
            value = calculate(expression, self)
        except UndefinedError as error:
            self._gap("out-of-range", reasons.UNDEFINED, error.expression)
            return None
        if value is None and not (optional and all(answer.missing for answer in self._unknown)):
            self.used |= {answer.step.label.name: answer for answer in self._unknown}
            self.gaps += gaps_of(self._unknown)
        return value

    def test(
        self, role: Literal["case", "valid", "assumes"], condition: Expression, text: Text | None = None
    ) -> bool | None:
        value = self.calculate(condition, optional=role == "assumes")
        holds = None if value is None else bool(value)
        self.conditions.append(Condition(role, condition, holds, text))
        return holds

    def assume(self, assumptions: Iterable[Assumption]) -> None:
        """Enforced where the inputs allow a test; otherwise left in `conditions` for the designer to confirm."""
        for assumption in assumptions:
            if self.test("assumes", assumption.that, assumption.text) is False:
                self._gap("out-of-range", reasons.PRECONDITION, assumption.that)

    def resolve(self, body: Body) -> Value | None:
        self._enter(body)
        if any(gap.kind != "missing" for gap in self.gaps):
            return None
        match body.content:
            case Table() as table:
                value = self._look_up(table)
            case Cases() as cases:
                value = self._choose(cases)
            case expression:
                self.formula = expression
                value = self.calculate(expression)
        return None if self.gaps else value

    def unused_names(self) -> list[str]:
        expressions = [condition.expression for condition in self.conditions] + ([self.formula] if self.formula else [])
        return [name for name in dict.fromkeys(n for e in expressions for n in names_in(e)) if name not in self.used]

    def values_in(self, *expressions: Expression) -> str:
        names = dict.fromkeys(name for expression in expressions for name in names_in(expression))
        return ", ".join(f"{name} = {self.used[name].step.shown}" for name in names if name in self.used)

    def _enter(self, body: Body) -> None:
        if weakest([body.source.status, self.source.status]) is body.source.status:
            self.source = body.source
        if body.caution:
            self.cautions.append(body.caution)
        for condition in body.valid:
            if self.test("valid", condition) is False:
                self._gap("out-of-range", reasons.OUT_OF_RANGE, condition)
        self.assume(body.assumes)

    def _gap(self, kind: GapKind, message: Text, *expressions: Expression) -> None:
        text = message.format(name=self.name, rule=as_text(expressions[0]), values=self.values_in(*expressions) or "-")
        self.gaps.append(Gap(kind, self.name, text))

    def _choose(self, cases: Cases) -> Value | None:
        before = len(self.gaps)
        tried = [(case, case.when, self.calculate(case.when)) for case in cases.cases if case.when]
        holding = [(case, when) for case, when, holds in tried if holds]
        if len(holding) > 1:
            raise InputError(overlap_fault(holding[0][0], holding[1][0]))
        if holding:
            # Cases are exclusive, so one that holds settles those that could not be tested.
            del self.gaps[before:]
            self.conditions.append(Condition("case", holding[0][1], True))
            return self.resolve(holding[0][0].body)
        if any(holds is None for _, _, holds in tried):
            return None
        if cases.cases[-1].when is None:
            self.conditions += [Condition("case", when, False) for _, when, _ in tried]
            return self.resolve(cases.cases[-1].body)
        self._gap("out-of-range", reasons.NO_CASE, *(when for _, when, _ in tried))
        return None

    def _look_up(self, table: Table) -> Value | None:
        wanted = self.calculate(table.by)
        if wanted is None:
            return None
        for row in table.rows:
            for key in row.keys:
                if compare(wanted, key.value) == 0:
                    return self._take(row, Comparison(("==",), (table.by, key)))
        if table.interpolate:
            for low, high in pairwise(table.rows):
                if compare(low.keys[0].value, wanted) < 0 < compare(high.keys[0].value, wanted):
                    return self._interpolate(table.by, low, high)
        if table.hold_beyond:
            row, side = (
                (table.rows[0], "<") if compare(wanted, table.rows[0].keys[0].value) < 0 else (table.rows[-1], ">")
            )
            return self._take(row, Comparison((side,), (table.by, row.keys[0])))
        self._gap("out-of-range", reasons.NO_ROW, table.by)
        return None

    def _take(self, row: Row, condition: Comparison) -> Value | None:
        self.conditions.append(Condition("case", condition, True))
        return self.resolve(row.body)

    def _interpolate(self, x: Expression, low: Row, high: Row) -> Value | None:
        """Builds y0 + (y1 - y0)(x - x0)/(x1 - x0) as a tree, so that the dossier prints what was evaluated."""
        (x0,), (x1,), y0, y1 = low.keys, high.keys, low.body.content, high.body.content
        assert isinstance(y0, Expression) and isinstance(y1, Expression)
        self.conditions.append(Condition("case", Comparison(("<", "<"), (x0, x, x1)), True))
        self._enter(low.body)
        self._enter(high.body)
        fraction = Operation("/", (Operation("-", (x, x0)), Operation("-", (x1, x0))))
        self.formula = Operation("+", (y0, Operation("*", (Operation("-", (y1, y0)), fraction))))
        return self.calculate(self.formula)
