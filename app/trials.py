"""Trial runs of a bridge with one thing varied, of which only the ratios are kept."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from shosa.engines.demands.case import Case
from shosa.engines.demands.generated import is_fitted_at
from shosa.engines.demands.provider import Request, Workshop
from shosa.engines.demands.review import Review, Row
from shosa.engines.demands.waves import Rehearsal, Waves, waves_for
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.scaling import scaled
from shosa.schemas.comparison import Reading
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import CaseKey, Submission
from shosa.schemas.vocabulary import Status, Verdict

Trial = dict[tuple[CaseKey, str], Reading]  # the worst of each rule's parts and bases


def cases_of(submission: Submission) -> Iterator[CaseKey]:
    bridge = submission.bridge
    return ((name, *case) for name, member in bridge.members.items() for case in member.scope.cases(bridge.scope))


class Trials:
    """Runs under one pack. They borrow the waves of `workshop`, and share nothing else."""

    def __init__(self, pack: Pack, least: Status | None, workshop: Workshop) -> None:
        self.pack = pack
        self.least = least
        self.workshop = workshop
        self._waves: dict[Hashable, Waves] = {}

    def run(
        self,
        submission: Submission,
        cases: Iterable[CaseKey],
        factor: float = 1.0,
        counts: Callable[[Row], bool] = lambda row: True,
    ) -> Trial:
        """`factor` multiplies the design action and the waves alike."""
        pack = self.pack if factor == 1 else scaled(self.pack, factor)
        rehearsal = Rehearsal(lambda message: None, draws=False, lend=partial(self._lend, factor))
        found: Trial = {}
        for case in cases:
            for row in filter(counts, Review(pack, Case(submission, *case), rehearsal, self.least).rows):
                if row.outcome.verdict is not Verdict.NOT_APPLICABLE:
                    reading = _reading(case, row)
                    found[case, row.rule] = max(found.get((case, row.rule), reading), reading, key=severity)
        return found

    def _lend(self, factor: float, request: Request, period: float) -> Waves:
        case, bridge = request.case, request.case.submission.bridge
        key = case.motion, case.direction, bridge.site, bridge.motions.get(case.motion), is_fitted_at(period)
        if key not in self._waves:
            as_designed = Evaluation(self.pack, request.evaluation.facts)
            self._waves[key] = waves_for(replace(request, workshop=self.workshop, evaluation=as_designed), period)
        waves = self._waves[key]
        return replace(waves, records=tuple(replace(r, acceleration=factor * r.acceleration) for r in waves.records))


def _reading(case: CaseKey, row: Row) -> Reading:
    outcome = row.outcome
    return Reading(
        member=case[0],
        motion=case[1],
        direction=case[2],
        rule=row.rule,
        label=outcome.answer.step.label,
        verdict=outcome.verdict,
        ratio=outcome.ratio,
        status=outcome.answer.step.status,
    )


def worst(readings: Iterable[Reading]) -> Reading | None:
    return max(readings, key=severity, default=None)


def severity(reading: Reading) -> tuple[bool, bool, float]:
    return reading.verdict is Verdict.FAIL, reading.verdict is Verdict.UNDETERMINED, reading.ratio or 0.0
