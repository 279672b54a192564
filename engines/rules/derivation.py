"""The working of one provision or check: the conditions tried, the formula chosen and the answers used."""

from collections.abc import Callable, Iterable
from typing import Literal

from shosa.engines.rules import reasons
from shosa.engines.rules.answer import Answer, gaps_of
from shosa.engines.rules.arithmetic import UndefinedError, formula_of
from shosa.engines.rules.lookup import lookup_of
from shosa.engines.rules.overlap import overlap_fault
from shosa.engines.rules.prepared import once_each
from shosa.schemas.errors import InputError
from shosa.schemas.expression import Expression, Value, as_text, names_in
from shosa.schemas.rulebook import Assumption, Body, Cases, Table
from shosa.schemas.text import Text
from shosa.schemas.trace import Condition, Gap, GapKind, Source
from shosa.schemas.vocabulary import weakest

_names_in = once_each(names_in)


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

    def __getitem__(self, name: str) -> Value | None:
        answer = self._ask(name)
        if answer.value is None:
            self._unknown.append(answer)
        else:
            self.used[name] = answer
        return answer.value

    def given(self, name: str) -> bool | None:
        """False only where an input is missing. A value that went wrong is not the same as one left out."""
        return False if self._ask(name).missing else None if self[name] is None else True

    def calculate(self, expression: Expression, *, optional: bool = False) -> Value | None:
        """The value, or None with the gaps noted. An `optional` expression may lack inputs without making a gap."""
        self._unknown = []
        try:
            value: Value | None = formula_of(expression)(self)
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
        if self.gaps and any(gap.kind != "missing" for gap in self.gaps):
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
        return [name for name in dict.fromkeys(n for e in expressions for n in _names_in(e)) if name not in self.used]

    def values_in(self, *expressions: Expression) -> str:
        names = dict.fromkeys(name for expression in expressions for name in _names_in(expression))
        return ", ".join(f"{name} = {self.used[name].step.shown}" for name in names if name in self.used)

    def _enter(self, body: Body) -> None:
        if body.source is not self.source and weakest([body.source.status, self.source.status]) is body.source.status:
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
        entry = lookup_of(table).find(wanted)
        if entry is None:
            self._gap("out-of-range", reasons.NO_ROW, table.by)
            return None
        self.conditions.append(Condition("case", entry.condition, True))
        if entry.line is None:
            return self.resolve(entry.bodies[0])
        for body in entry.bodies:
            self._enter(body)
        self.formula = entry.line
        return self.calculate(entry.line)
