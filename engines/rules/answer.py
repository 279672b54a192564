"""What asking for a name returns: a step of the trace, joined to the answers that it used."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Self

from shosa.schemas.expression import Value
from shosa.schemas.trace import Gap, Label, Origin, Step
from shosa.schemas.vocabulary import Status, weakest


@dataclass(frozen=True, slots=True, eq=False)
class Answer:
    step: Step
    inputs: tuple["Answer", ...] = ()
    stated: frozenset[str] = frozenset()  # the designer's values that it rests on

    @classmethod
    def build(
        cls,
        label: Label,
        origin: Origin,
        value: Value | None,
        inputs: Iterable["Answer"] = (),
        *,
        gaps: Iterable[Gap] = (),
        status: Status | None = None,
        **details: Any,
    ) -> Self:
        used, found = tuple(dict.fromkeys(inputs)), _merged(gaps) if gaps else ()
        assert (value is None) == bool(found) or origin == "check", f"{label.name} needs a value or a reason"
        stated = frozenset([label.name] if origin == "stated" else [])
        if used:
            status = weakest([status, *[answer.step.status for answer in used]])
            stated = stated.union(*[answer.stated for answer in used])
        return cls(Step(label, origin, value, status, gaps=found, **details), used, stated)

    @property
    def value(self) -> Value | None:
        return self.step.value

    @property
    def number(self) -> float:
        assert isinstance(self.step.value, float)
        return self.step.value

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return self.step.gaps

    @property
    def missing(self) -> bool:
        """Unknown only for want of an input, and not because something is wrong with it."""
        return bool(self.gaps) and all(gap.kind == "missing" for gap in self.gaps)

    def with_gaps(self, gaps: Iterable[Gap]) -> Self:
        return replace(self, step=replace(self.step, gaps=_merged(gaps)))

    def lineage(self, seen: set["Answer"] | None = None) -> list["Answer"]:
        """Every answer that this one rests on, once each and inputs first, and then itself."""
        found: list[Answer] = []
        _gather((self,), set() if seen is None else seen, found)
        return found


def _gather(answers: tuple[Answer, ...], seen: set[Answer], found: list[Answer]) -> None:
    for answer in answers:
        if answer not in seen:
            seen.add(answer)
            if answer.inputs:
                _gather(answer.inputs, seen, found)
            found.append(answer)


def _merged(gaps: Iterable[Gap]) -> tuple[Gap, ...]:
    """A gap that is reached along several paths is one gap, with all that could be stated instead."""
    instead: dict[Gap, dict[str, None]] = {}
    for gap in gaps:
        instead.setdefault(Gap(gap.kind, gap.name, gap.text), {}).update(dict.fromkeys(gap.instead))
    return tuple(Gap(gap.kind, gap.name, gap.text, tuple(keys)) for gap, keys in instead.items())


def gaps_of(answers: Iterable[Answer]) -> list[Gap]:
    return [gap for answer in answers for gap in answer.gaps]


class Trace:
    """Answers as a flat list of steps, in which a derivation that recurs is held once."""

    def __init__(self) -> None:
        self._by_answer: dict[Answer, int] = {}
        self._by_step: dict[Step, int] = {}

    def add(self, answer: Answer) -> int:
        if answer not in self._by_answer:
            step = replace(answer.step, inputs=tuple(self.add(used) for used in answer.inputs))
            self._by_answer[answer] = self._by_step.setdefault(step, len(self._by_step))
        return self._by_answer[answer]

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._by_step)
