"""Trial runs of a bridge with one thing varied, of which only the ratios are kept."""

from collections.abc import Callable, Iterable, Iterator

from shosa.engines.demands.case import Case
from shosa.engines.demands.provider import Workshop
from shosa.engines.demands.review import Review, Row
from shosa.schemas.comparison import Reading
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import CaseKey, Submission
from shosa.schemas.vocabulary import Status, Verdict

Trial = dict[tuple[CaseKey, str], Reading]  # the worst of each rule's parts and bases


def cases_of(submission: Submission) -> Iterator[CaseKey]:
    bridge = submission.bridge
    return ((name, *case) for name, member in bridge.members.items() for case in member.scope.cases(bridge.scope))


def trial(
    submission: Submission,
    pack: Pack,
    cases: Iterable[CaseKey],
    least: Status | None,
    counts: Callable[[Row], bool] = lambda row: True,
) -> Trial:
    workshop = Workshop(lambda message: None)  # its own, since what it keeps belongs to one bridge
    found: Trial = {}
    for case in cases:
        for row in filter(counts, Review(pack, Case(submission, *case), workshop, least).rows):
            if row.outcome.verdict is not Verdict.NOT_APPLICABLE:
                reading = Reading(
                    member=case[0],
                    motion=case[1],
                    direction=case[2],
                    rule=row.rule,
                    label=row.outcome.answer.step.label,
                    verdict=row.outcome.verdict,
                    ratio=row.outcome.ratio,
                )
                found[case, row.rule] = max(found.get((case, row.rule), reading), reading, key=severity)
    return found


def worst(readings: Iterable[Reading]) -> Reading | None:
    return max(readings, key=severity, default=None)


def severity(reading: Reading) -> tuple[bool, bool, float]:
    return reading.verdict is Verdict.FAIL, reading.verdict is Verdict.UNDETERMINED, reading.ratio or 0.0
