"""Puts one case through one pack, on what the designer stated and on what can be computed."""

from dataclasses import dataclass

from shosa.engines.demands.case import Case
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Workshop
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.compile import COVERAGE
from shosa.engines.rules.evaluation import Evaluation, Outcome
from shosa.schemas.rulebook import Check, Pack
from shosa.schemas.text import Text
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import Basis, Verdict

_COVERAGE = Label(COVERAGE, title=Text("Applicable checks", "適用できる照査の有無"))
_UNCOVERED = Text(
    "No check of {pack} applies to this {kind} under this motion.",
    "この部材（{kind}）と地震動に適用できる照査が {pack} にない。",
)


@dataclass(frozen=True, slots=True)
class Row:
    rule: str
    basis: Basis
    outcome: Outcome


class Review:
    def __init__(self, pack: Pack, case: Case, workshop: Workshop) -> None:
        self.pack = pack
        self.case = case
        self.computed_facts = CaseFacts(case, "computed", workshop)
        self.computed = Evaluation(pack, self.computed_facts)
        self.submitted = (
            Evaluation(pack, CaseFacts(case, "submitted", workshop)) if case.stated_names else self.computed
        )
        self.rows = [
            row for check in pack.checks.values() if case.member.kind in check.kinds for row in self._rows(check)
        ]
        if all(row.outcome.verdict is Verdict.NOT_APPLICABLE for row in self.rows):
            reason = _UNCOVERED.format(pack=pack.id, kind=case.member.kind)
            outcome = Outcome(Verdict.UNDETERMINED, Answer.build(_COVERAGE, "check", None), reason=reason)
            self.rows.append(Row(COVERAGE, "submitted", outcome))

    @property
    def answers(self) -> list[Answer]:
        """All that the rows rest on."""
        seen: set[Answer] = set()
        return [answer for row in self.rows for answer in row.outcome.answer.lineage(seen)]

    def _rows(self, check: Check) -> list[Row]:
        """One row, or one on each basis where a stated value has a computed one beside it."""
        computed = self.computed.check(check)
        submitted = computed if self.submitted is self.computed else self.submitted.check(check)
        if _same(submitted, computed):
            return [Row(check.name, _basis(submitted), submitted)]
        if submitted.answer.missing:
            return [
                Row(check.name, "submitted", submitted)
                if computed.answer.missing
                else Row(check.name, "computed", computed)
            ]
        return [Row(check.name, "submitted", submitted), Row(check.name, "computed", computed)]


def _same(first: Outcome, second: Outcome) -> bool:
    def summary(outcome: Outcome) -> object:
        return outcome.verdict, outcome.demand, outcome.limit, outcome.answer.stated

    return summary(first) == summary(second)


def _basis(outcome: Outcome) -> Basis:
    """With nothing stated and nothing computed, it is the submission that falls short."""
    if outcome.answer.stated:
        return "submitted"
    attempted = any(answer.step.origin == "computed" and not answer.missing for answer in outcome.answer.lineage())
    return "computed" if attempted or outcome.demand is not None else "submitted"
