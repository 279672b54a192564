"""One member under one motion in one direction, and what its file states about it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import Any

from shosa.engines.rules.answer import Answer
from shosa.schemas.errors import Place
from shosa.schemas.facts import FACTS, Role
from shosa.schemas.members import Member
from shosa.schemas.statements import DemandRow
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, Label, Origin
from shosa.schemas.vocabulary import DirectionName, MotionName

_LACKS_WAVES = Text(
    "{name} is missing for wave {waves}, so there is no mean.",
    "波形 {waves} の {name} が未入力のため、平均値を求められない。",
)


@dataclass(frozen=True)
class Case:
    submission: Submission
    name: str
    motion: MotionName
    direction: DirectionName

    @property
    def member(self) -> Member:
        return self.submission.bridge.members[self.name]

    @property
    def rows(self) -> Sequence[DemandRow]:
        return self.submission.demands.get((self.name, self.motion, self.direction), ())

    @property
    def stated_names(self) -> list[str]:
        demands = dict.fromkeys(name for row in self.rows for name in row.values)
        return [*self.member.capacities(self.motion, self.direction), *demands]

    def described(self, label: Label) -> Answer | None:
        """An input that describes the bridge, the member or this case."""
        fact = FACTS[label.name]
        if label.name in ("motion", "direction"):
            return Answer.build(label, "input", getattr(self, label.name))
        if fact.role not in (Role.BRIDGE, Role.MEMBER):
            return None
        on_member = fact.role is Role.MEMBER
        value = (self.member if on_member else self.submission.bridge).lookup(fact.key)
        if value is None:
            return None
        document, owner, path = (
            self.submission.document,
            ("members", self.name) if on_member else (),
            fact.key.split("."),
        )
        place = _cite([document.place(*owner, *path)]) if document.holds(*owner, path[0]) else None
        return Answer.build(label, "input", float(value) if type(value) is int else value, place=place)

    def stated(self, label: Label) -> Answer | None:
        """A capacity or a demand that the designer gave."""
        if capacity := self.member.capacities(self.motion, self.direction).get(label.name):
            place = self.submission.document.place("members", self.name, "capacity", capacity[1], label.name)
            return Answer.build(label, "stated", capacity[0], place=_cite([place]))
        peaks = [row.values.get(label.name) for row in self.rows]
        return self.mean_of_rows(label, "stated", peaks) if any(peak is not None for peak in peaks) else None

    def mean_of_rows(
        self, label: Label, origin: Origin, peaks: Sequence[float | None], inputs: Iterable[Answer] = (), **details: Any
    ) -> Answer:
        """The mean of one peak for each stated wave. A mean that lacks a wave is no mean."""
        pairs = [(row.wave or "-", peak) for row, peak in zip(self.rows, peaks, strict=True)]
        waves = tuple((wave, peak) for wave, peak in pairs if peak is not None)
        details |= {"waves": waves if len(pairs) > 1 else (), "place": _cite([row.place for row in self.rows])}
        if lacking := [wave for wave, peak in pairs if peak is None]:
            gap = Gap("failed", label.name, _LACKS_WAVES.format(name=label.name, waves=", ".join(lacking)))
            return Answer.build(label, origin, None, inputs, gaps=[gap], **details)
        return Answer.build(label, origin, fmean(peak for _, peak in waves), inputs, **details)

    def missing(self, label: Label, key: str | None = None) -> Answer:
        """Names the outermost key that the file lacks: `section` rather than `section.width`."""
        fact = FACTS[label.name]
        key = key or fact.key
        owner = self.submission.bridge if fact.role is Role.BRIDGE else self.member
        if owner.lookup(outer := key.partition(".")[0]) is None:
            key = outer
        return Answer.build(label, "input", None, gaps=[Gap("missing", key)])


def _cite(places: Sequence[Place]) -> str:
    """Such as `demands.csv:2,3,4`. The folder is left out, so that a result is the same wherever it is run."""
    lines: dict[str, list[str]] = {}
    for place in places:
        lines.setdefault(Path(place.file).name, []).append(str(place.line))
    return "; ".join(f"{file}:{','.join(dict.fromkeys(numbers))}" for file, numbers in lines.items())
