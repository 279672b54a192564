"""Values alone, for a rule that is worked out many times over, as a spectrum is at each period.

It keeps no working, and knows only the ordinary course of a rule. Wherever there would be something to explain, or an
analysis to run, it hands the case to an `Evaluation`. So it gives the same answers, and never a reason of its own.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from shosa.engines.rules.arithmetic import UndefinedError, formula_of
from shosa.engines.rules.evaluation import Evaluation, judge, rounded
from shosa.engines.rules.lookup import lookup_of
from shosa.engines.rules.prepared import once_each
from shosa.schemas.expression import Expression, Value
from shosa.schemas.rulebook import Assumption, Body, Cases, Check, Table
from shosa.schemas.vocabulary import Status, Verdict, weakest


class _NeedsWorkingError(Exception):
    pass


class _Sheet(dict[str, Value | None]):
    """The values of one case, each found on first use. None is a value that lacks an input, and nothing worse."""

    __slots__ = ("rules", "statuses")
    rules: "_Rules"
    statuses: set[Status | None]

    def __missing__(self, name: str) -> Value | None:
        value: Value | None = self.rules[name](self)
        self[name] = value
        return value

    def given(self, name: str) -> bool:
        return self[name] is not None


_Rule = Callable[[_Sheet], Any]


class _Rules(dict[str, _Rule]):
    """How each name is found, which is the same in every case."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.constants: dict[str, Value | None] = {}  # those met so far, which later cases start with

    def __missing__(self, name: str) -> _Rule:
        return self.setdefault(name, self._rule(name))

    def _rule(self, name: str) -> _Rule:
        if answer := self.evaluation.given(name):
            is_plain = answer.step.status is None and not answer.gaps
            return self._constant(name, answer.value) if is_plain else _give_up
        if self.evaluation.facts.intervenes(name):
            return _give_up
        provision = self.evaluation.provision_for(name)
        if provision is None:
            return self._constant(name, None)
        rule = _body(provision.body)
        if provision.places is None:
            return rule
        return lambda sheet: None if (value := rule(sheet)) is None else rounded(provision, value)

    def _constant(self, name: str, value: Value | None) -> _Rule:
        self.constants[name] = value
        return lambda sheet: value


class Judgement(NamedTuple):
    verdict: Verdict
    ratio: float | None


class Calculator:
    """Each call varies some values of `evaluation`, as `Evaluation.varying` does."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._rules = _Rules(evaluation)
        self._statuses: set[Status | None] = set()

    @property
    def status(self) -> Status | None:
        """The weakest among all that it has used so far."""
        return weakest(self._statuses)

    def value(self, name: str, values: Mapping[str, Value]) -> Value | None:
        try:
            return self._sheet(values)[name]
        except (_NeedsWorkingError, UndefinedError, RecursionError):
            answer = self._evaluation.varying(**values).ask(name)
        self._statuses.add(answer.step.status)
        return answer.value

    def check(self, check: Check, values: Mapping[str, Value]) -> Judgement:
        try:
            return Judgement(*_check(check)(self._sheet(values)))
        except (_NeedsWorkingError, UndefinedError, RecursionError):
            outcome = self._evaluation.varying(**values).check(check)
        self._statuses.add(outcome.answer.step.status)
        return Judgement(outcome.verdict, outcome.ratio)

    def _sheet(self, values: Mapping[str, Value]) -> _Sheet:
        if "kind" in values:  # it decides which provisions hold
            raise _NeedsWorkingError
        sheet = _Sheet(self._rules.constants)
        sheet.update(values)
        sheet.rules, sheet.statuses = self._rules, self._statuses
        return sheet


def _give_up(sheet: _Sheet) -> None:
    raise _NeedsWorkingError


@once_each
def _check(check: Check) -> _Rule:
    applies = formula_of(check.when) if check.when else lambda sheet: True
    demand_of = _guarded(formula_of(check.demand), (), check.assumes, check.source.status)
    limit_of = formula_of(check.limit)

    def rule(sheet: _Sheet) -> tuple[Verdict, float | None]:
        if (holds := applies(sheet)) is False:
            sheet.statuses.add(check.source.status)
            return Verdict.NOT_APPLICABLE, None
        demand, limit = demand_of(sheet), limit_of(sheet)
        if holds is None or demand is None or limit is None:
            return Verdict.UNDETERMINED, None
        return judge(check, demand, limit)

    return rule


@once_each
def _body(body: Body) -> _Rule:
    match body.content:
        case Table() as table:
            return _within(body, _table(table))
        case Cases() as cases:
            return _within(body, _cases(cases))
        case expression:
            return _within(body, formula_of(expression))


def _within(body: Body, rule: _Rule) -> _Rule:
    return _guarded(rule, body.valid, body.assumes, body.source.status)


def _guarded(
    rule: _Rule, valid: tuple[Expression, ...], assumes: tuple[Assumption, ...], status: Status | None
) -> _Rule:
    """A range must be known to hold. An assumption may go untested."""
    tests: list[tuple[_Rule, tuple[bool | None, ...]]] = [(formula_of(condition), (True,)) for condition in valid]
    tests += [(formula_of(assumption.that), (True, None)) for assumption in assumes]

    def guarded(sheet: _Sheet) -> Any:
        sheet.statuses.add(status)
        for test, allowed in tests:
            if test(sheet) not in allowed:
                raise _NeedsWorkingError
        return rule(sheet)

    return guarded


def _table(table: Table) -> _Rule:
    key_of, find = formula_of(table.by), lookup_of(table).find
    rows = {id(row.body): _body(row.body) for row in table.rows}  # quicker than asking `_body` in every case

    def rule(sheet: _Sheet) -> Any:
        if (key := key_of(sheet)) is None:
            return None
        if (entry := find(key)) is None:
            raise _NeedsWorkingError
        if entry.line is None:
            return rows[id(entry.bodies[0])](sheet)
        for body in entry.bodies:  # for their ranges and their statuses
            rows[id(body)](sheet)
        return formula_of(entry.line)(sheet)

    return rule


def _cases(cases: Cases) -> _Rule:
    tested = [(formula_of(case.when), _body(case.body)) for case in cases.cases if case.when]
    otherwise = _give_up if cases.cases[-1].when else _body(cases.cases[-1].body)

    def rule(sheet: _Sheet) -> Any:
        chosen, unknown = None, False
        for test, body in tested:
            if (holds := test(sheet)) is None:
                unknown = True
            elif holds:
                chosen = _give_up if chosen else body  # cases that overlap are an error
        return chosen(sheet) if chosen else None if unknown else otherwise(sheet)

    return rule
