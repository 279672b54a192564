"""Withholding verdicts that rest on provisions weaker than the user accepts."""

from dataclasses import replace

from shosa.engines.rules.evaluation import Outcome
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Status, Verdict, weakest

_TOO_WEAK = Text(
    "It rests on provisions weaker than {status}: {names}.", "確認状況が {status} に満たない規定に基づく: {names}。"
)


def require(outcome: Outcome, least: Status) -> Outcome:
    """A check that does not apply is judged on what ruled it out, so that no weak provision can excuse a check."""
    if outcome.verdict is Verdict.UNDETERMINED:
        return outcome
    steps = [answer.step for answer in outcome.answer.lineage()]
    if outcome.verdict is Verdict.NOT_APPLICABLE:
        steps.pop()
    if weakest([least, *(step.status for step in steps)]) is least:
        return outcome
    weak = [step for step in steps if step.source and weakest([least, step.source.status]) is not least]
    names = ", ".join(dict.fromkeys(step.label.name for step in weak)) or "design_spectrum"
    answer = replace(outcome.answer, step=replace(outcome.answer.step, value=None))
    return replace(
        outcome, verdict=Verdict.UNDETERMINED, answer=answer, reason=_TOO_WEAK.format(status=least, names=names)
    )
