"""Asks the pack about every member of a structure, on behalf of whichever member first needs the model."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from shosa.engines.demands.case import Case
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Request, Workshop
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.reasons import explain
from shosa.schemas.rulebook import Pack
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, GapKind, Label
from shosa.schemas.vocabulary import MotionName, Status, weakest

Product = TypeVar("Product")

_CANNOT_MODEL = Text(
    "The model of the bridge needs {member}. {reason}", "全体系モデルに {member} を組み込めない。{reason}"
)


def modelled_under(case: Case) -> MotionName:
    """A pack gives a pier's yield point for Level 2, so Level 1 shakes the model of Type I."""
    return "L2-I" if case.motion == "L1" else case.motion


def ask_afresh(
    label: Label, case: Case, pack: Pack, workshop: Workshop, make: Callable[[Request], Product]
) -> tuple[Product | None, Answer]:
    """What `make` gives on the computed basis, with an answer that holds its inputs and any gaps that ended it."""
    facts_of, made = partial(CaseFacts, basis="computed", workshop=workshop), []

    def provider(request: Request) -> Answer:
        made.append(make(request))
        return Answer.build(label, "computed", True, request.inputs)

    answer = Request(label, case, Evaluation(pack, facts_of(case)), workshop, facts_of).answer(provider)
    return next(iter(made), None), answer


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
        request = self._request
        case = Case(self.submission, member, modelled_under(request.case), "longitudinal")
        made, answer = ask_afresh(request.label, case, request.evaluation.pack, request.workshop, make)
        self.inputs[member] += answer.inputs
        if not answer.gaps:
            return made
        # Never `missing`: a pack takes a missing demand as leave to check the member by itself.
        kind: GapKind = "failed" if any(gap.kind == "failed" for gap in answer.gaps) else "out-of-range"
        self.gaps.append(Gap(kind, "structure", _CANNOT_MODEL.format(member=member, reason=explain(answer.gaps))))
        return None
