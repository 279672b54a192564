"""Puts one case through one pack, on what the designer stated and on what can be computed."""

from dataclasses import dataclass

from shosa.engines.demands.case import Case, Part
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Workshop
from shosa.engines.demands.whole_bridge.doubts import unchecked_ends, unless_doubted
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.compile import COVERAGE
from shosa.engines.rules.evaluation import Evaluation, Outcome
from shosa.engines.rules.requirement import require
from shosa.schemas.facts import Role, has_role
from shosa.schemas.rulebook import Check, Pack
from shosa.schemas.text import Text, join
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import Basis, Status, Verdict

_COVERAGE = Label(COVERAGE, title=Text("Applicable checks", "適用できる照査の有無"))
_UNCOVERED = Text(
    "No check of {pack} applies to this {kind} under this motion and direction.",
    "この部材（{kind}）、地震動、方向に適用できる照査が {pack} にない。",
)


@dataclass(frozen=True, slots=True)
class Row:
    rule: str
    part: str | None
    basis: Basis
    outcome: Outcome


class Bases:
    """A case, or one part of it, evaluated on each basis."""

    def __init__(self, pack: Pack, case: Case, workshop: Workshop) -> None:
        self.computed_facts = CaseFacts(case, "computed", workshop)
        self.computed = Evaluation(pack, self.computed_facts)
        stated = case.stated_names or (case.places and case.states_a_history)
        self.submitted = Evaluation(pack, CaseFacts(case, "submitted", workshop)) if stated else self.computed

    def outcomes(self, check: Check) -> list[tuple[Basis, Outcome]]:
        """One, or one on each basis where a stated value has a computed one beside it."""
        computed = unless_doubted(self.computed.check(check))
        submitted = computed if self.submitted is self.computed else unless_doubted(self.submitted.check(check))
        if _same(submitted, computed):
            return [(_basis(submitted, self.computed_facts.case), submitted)]
        return [("submitted", submitted), ("computed", computed)]


class Review:
    def __init__(self, pack: Pack, case: Case, workshop: Workshop, least: Status | None = None) -> None:
        self.pack = pack
        self.case = case
        self.bases: dict[Part | None, Bases] = {}
        self.rows: list[Row] = []
        for check in pack.checks.values():
            rows: dict[object, Row] = {}
            for part in self._parts(check):
                if part.part not in self.bases:
                    self.bases[part.part] = Bases(pack, part, workshop)
                for basis, outcome in self.bases[part.part].outcomes(check):
                    name = _part_behind(outcome, part)
                    row = Row(check.name, name, basis, require(outcome, least) if least else outcome)
                    rows.setdefault((name, basis, outcome.verdict, outcome.demand, outcome.limit, outcome.reason), row)
            self.rows += rows.values()
        uncovered = list(unchecked_ends(case))
        if all(row.outcome.verdict is Verdict.NOT_APPLICABLE for row in self.rows):
            uncovered.insert(0, _UNCOVERED.format(pack=pack.id, kind=case.member.kind))
        if uncovered:
            outcome = Outcome(Verdict.UNDETERMINED, Answer.build(_COVERAGE, "check", None), reason=join(uncovered))
            self.rows.append(Row(COVERAGE, None, "submitted", outcome))

    @property
    def answers(self) -> list[Answer]:
        """All that the rows rest on."""
        seen: set[Answer] = set()
        return [answer for row in self.rows for answer in row.outcome.answer.lineage(seen)]

    def _parts(self, check: Check) -> list[Case]:
        if self.case.member.kind not in check.kinds:
            return []
        parts = self.case.parts(check.each) if check.each else [self.case]
        # No cut-offs or places means none to check; with no layers or segments it must be stated, or undetermined.
        return parts or ([] if check.each in ("cut-off", "place") else [self.case])


def _part_behind(outcome: Outcome, case: Case) -> str | None:
    """An outcome that owes nothing to a segment is the whole member's, and is listed once."""
    if case.segment and not any(answer.step.part for answer in outcome.answer.lineage()):
        return None
    return case.part_name


def _same(first: Outcome, second: Outcome) -> bool:
    def summary(outcome: Outcome) -> object:
        return outcome.verdict, outcome.demand, outcome.limit, outcome.answer.stated

    neither_applies = first.verdict is second.verdict is Verdict.NOT_APPLICABLE
    neither_decides = neither_applies or (first.answer.missing and second.answer.missing)
    return summary(first) == summary(second) or neither_decides


def _basis(outcome: Outcome, case: Case) -> Basis:
    """With nothing stated and nothing computed, it is the submission that falls short.

    In a structure many limits can only be stated, so there it is the demand that names the basis.
    """
    if any(not (case.places and has_role(name, Role.CAPACITY)) for name in outcome.answer.stated):
        return "submitted"
    attempted = any(answer.step.origin == "computed" and not answer.missing for answer in outcome.answer.lineage())
    return "computed" if attempted or outcome.demand is not None else "submitted"
