"""Asks the pack about every member of a structure, on behalf of whichever member first needs the model."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from shosa.engines.demands.case import Case
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Request
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.reasons import explain
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, GapKind
from shosa.schemas.vocabulary import MotionName, Status, weakest

Product = TypeVar("Product")

_CANNOT_MODEL = Text(
    "The model of the bridge needs {member}. {reason}", "全体系モデルに {member} を組み込めない。{reason}"
)


def modelled_under(case: Case) -> MotionName:
    """A pack gives a pier's yield point for Level 2, so Level 1 shakes the model of Type I."""
    return "L2-I" if case.motion == "L1" else case.motion


class Enquiry:
    """It keeps what each member's part of the model rests on, and the gaps of those that could not be made."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self.submission = request.case.submission
        self.inputs: dict[str, list[Answer]] = defaultdict(list)
        self.cautions: dict[str, list[Text]] = defaultdict(list)
        self.gaps: list[Gap] = []

    @property
    def status(self) -> Status | None:
        return weakest(answer.step.status for answers in self.inputs.values() for answer in answers)

    def about(self, member: str, make: Callable[[Request], Product]) -> Product | None:
        """What `make` gives for this member, unless it ends in gaps."""
        request, made = self._request, []
        case = Case(self.submission, member, modelled_under(request.case), "longitudinal")
        facts_of = partial(CaseFacts, basis="computed", workshop=request.workshop)
        evaluation = Evaluation(request.evaluation.pack, facts_of(case))

        def provider(asked: Request) -> Answer:
            made.append(make(asked))
            return Answer.build(asked.label, "computed", True, asked.inputs)

        answer = replace(request, case=case, evaluation=evaluation, facts_of=facts_of, inputs=[]).answer(provider)
        self.inputs[member] += answer.inputs
        if not answer.gaps:
            return made[0]
        # Never `missing`: a pack takes a missing demand as leave to check the member by itself.
        kind: GapKind = "failed" if any(gap.kind == "failed" for gap in answer.gaps) else "out-of-range"
        self.gaps.append(Gap(kind, "structure", _CANNOT_MODEL.format(member=member, reason=explain(answer.gaps))))
        return None
