"""What a provider is: a function that computes a fact on first use, with the pack's provisions as its parameters."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field, fields, replace
from typing import Any, NoReturn, TypeVar, cast

from shosa.engines.demands.case import Case
from shosa.engines.rules.answer import Answer, gaps_of
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.schemas.expression import Value
from shosa.schemas.figures import Figure
from shosa.schemas.result import MotionSet, Response, StrainCycles
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, Label

Product = TypeVar("Product")

_UNUSABLE = Text("{name} cannot be computed from {values}.", "{values} からは {name} を計算できない。")


@dataclass(frozen=True)
class Run:
    """A time history on every wave of a motion."""

    motions: MotionSet
    responses: tuple[Response, ...]
    strength: float | None  # the waves' mean spectrum over the design spectrum, at the natural period


@dataclass
class Workshop:
    """What the core has produced for one bridge: kept so that nothing runs twice, and for the dossier's plots."""

    progress: Callable[[str], None]
    exhibits: dict[Answer, Run | tuple[StrainCycles, ...]] = field(default_factory=dict)
    figures: dict[Answer, tuple[Figure, ...]] = field(default_factory=dict)
    draws: bool = True  # False in a trial, whose figures nobody sees
    _made: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, key: Hashable, make: Callable[[], Product]) -> Product:
        if key not in self._made:
            self._made[key] = make()
        return cast(Product, self._made[key])


class _UnansweredError(Exception):
    """Ends a provider early. `Request.answer` turns it into the gaps of the fact."""

    def __init__(self, gaps: Iterable[Gap]) -> None:
        super().__init__()
        self.gaps = list(gaps)


@dataclass(frozen=True)
class Request:
    """A request for one fact. It remembers what the provider asks for, as the inputs of the answer."""

    label: Label
    case: Case
    evaluation: Evaluation
    workshop: Workshop
    facts_of: Callable[[Case], Facts]
    inputs: list[Answer] = field(default_factory=list)

    def answer(self, provider: "Provider") -> Answer:
        try:
            return provider(self)
        except _UnansweredError as unanswered:
            return Answer.build(self.label, "computed", None, self.inputs, gaps=unanswered.gaps)

    def values(self, *names: str) -> list[Any]:
        """The value of each name. If any is unknown the provider ends here, with the gaps of them all."""
        answers = [self.evaluation.ask(name) for name in names]
        self.inputs.extend(answers)
        self.stop_at(gaps_of(answers))
        return [answer.value for answer in answers]

    def note(self, *names: str) -> None:
        """Count these inputs among those of the answer, where they are given."""
        self.inputs.extend(answer for answer in map(self.evaluation.ask, names) if not answer.gaps)

    def about(self, case: Case, /, **values: Value) -> "Request":
        """The same request, asking about another member or another part of this one."""
        # The evaluation keeps the facts, and so the submission, which keeps its id from being used again.
        subject = id(case.submission), *(getattr(case, each.name) for each in fields(case)[1:])
        return replace(self, case=case, evaluation=self.evaluation.about(subject, self.facts_of(case), **values))

    def for_the_case(self, name: str, make: Callable[[], Product]) -> Product:
        """Something that is the same on each basis and for each part of the member, made once."""
        case = self.case
        key = (
            name,
            self.evaluation.pack,
            self.evaluation.fixed,
            id(case.submission),
            case.name,
            case.motion,
            case.direction,
        )
        return self.workshop.once(key, lambda: (make(), case))[0]  # which keeps the id from being used again

    def aside(self) -> "Request":
        """The same request, but what it asks is not counted among the inputs."""
        return replace(self, inputs=[])

    def given(self, **values: Value) -> "Request":
        return replace(self, evaluation=self.evaluation.varying(**values))

    def computed(self, value: Value, method: Text, **details: Any) -> Answer:
        if isinstance(value, str | bool):
            return Answer.build(self.label, "computed", value, self.inputs, method=method, **details)
        if not math.isfinite(value):
            self.unusable()
        return Answer.build(self.label, "computed", float(value), self.inputs, method=method, **details)

    def illustrate(self, answer: Answer, key: Hashable, draw: Callable[[], Figure]) -> None:
        """Give `answer` a figure. Answers with the same `key` share it, so that the dossier prints it once."""
        if self.workshop.draws:
            figure = self.workshop.once(("figure", key), draw)
            self.workshop.figures[answer] = (*self.workshop.figures.get(answer, ()), figure)

    def stop_at(self, gaps: Iterable[Gap]) -> None:
        if found := list(gaps):
            raise _UnansweredError(found)

    def lacks(self, key: str | None = None) -> NoReturn:
        raise _UnansweredError(self.case.missing(self.label, key).gaps)

    def out_of_range(self, why: Text) -> NoReturn:
        raise _UnansweredError([Gap("out-of-range", self.label.name, why)])

    def fails(self, why: Text) -> NoReturn:
        """An analysis was tried and cannot be trusted, which no stated value may hide."""
        raise _UnansweredError([Gap("failed", self.label.name, why)])

    def unusable(self) -> NoReturn:
        """The pack's parameters make no model."""
        numbers = (answer.step for answer in dict.fromkeys(self.inputs) if answer.step.origin != "input")
        values = ", ".join(f"{step.label.name} = {step.shown}" for step in numbers)
        self.fails(_UNUSABLE.format(name=self.label.name, values=values))


Provider = Callable[[Request], Answer]
