"""One member under one motion in one direction, and what its file states about it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from statistics import fmean
from typing import Any, Literal, NamedTuple

from shosa.engines.rules.answer import Answer
from shosa.schemas.boring import Boring
from shosa.schemas.concrete import ConcreteSection
from shosa.schemas.errors import Place
from shosa.schemas.facts import FACTS, Fact, Role
from shosa.schemas.fields import Model
from shosa.schemas.member import Member
from shosa.schemas.numbers import format_number
from shosa.schemas.segments import Segment
from shosa.schemas.statements import DemandRow
from shosa.schemas.structure.layout import places_of
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, Label, Origin
from shosa.schemas.vocabulary import DIRECTIONS, CollectionName, DirectionName, MotionName

_LACKS_WAVES = Text(
    "{name} is missing for wave {waves}, so there is no mean.",
    "波形 {waves} の {name} が未入力のため、平均値を求められない。",
)
DIRECTION_TITLES = {"longitudinal": Text("longitudinal", "橋軸方向"), "transverse": Text("transverse", "橋軸直角方向")}

_SITE = Member.model_construct(kind="soil")  # stands in where a case is about the site and has no member

_OF_A_PART = ("section_level", "layer_top", "layer_bottom", "segment", "corner_thickness", "corner_height")
_OF_A_SEGMENT = ("section", "steel", "filled")

_Path = tuple[str | int, ...]


class Part(NamedTuple):
    """A height at which bars are cut off, a layer of soil or of bars, a segment of a steel pier, or a support."""

    collection: CollectionName | Literal["bars"]
    number: int  # from 0


@dataclass(frozen=True)
class Case:
    submission: Submission
    name: str
    motion: MotionName
    direction: DirectionName
    part: Part | None = None

    @property
    def member(self) -> Member:
        return self.submission.bridge.members.get(self.name, _SITE)

    @property
    def rows(self) -> Sequence[DemandRow]:
        return self.submission.demands.get((self.name, self.motion, self.direction), ())

    @property
    def stated_names(self) -> list[str]:
        demands = dict.fromkeys(name for row in self.rows for name in row.values)
        return [*self.member.capacities(self.motion, self.direction), *demands]

    @property
    def states_a_history(self) -> bool:
        return any(row.strain_history for row in self.rows)

    @property
    def concrete_section(self) -> ConcreteSection | None:
        section = self.member.lookup("section")
        return section if isinstance(section, ConcreteSection) else None

    @cached_property
    def segments(self) -> list[Segment]:
        return list(self.member.lookup("segments") or ())

    @property
    def segment(self) -> Segment | None:
        return None if (number := self._number("segment")) is None else self.segments[number]

    @cached_property
    def places(self) -> list[str]:
        """Where the member stands in the bridge's structure. A member that is one place has one with no name."""
        return places_of(self.submission.bridge.structure, self.submission.bridge.members, self.name)

    @property
    def place(self) -> str | None:
        return None if (number := self._number("place")) is None else self.places[number]

    @property
    def boring(self) -> Boring | None:
        boring: Boring | None = self.member.lookup("boring") or self.submission.bridge.lookup("site.boring")
        return boring

    @property
    def level(self) -> float:
        """The height of the section in question: the base, or a cut-off."""
        number = self._number("cut-off")
        return 0.0 if number is None else float(self.member.lookup("cut_offs")[number])

    @property
    def part_name(self) -> str | None:
        if self.place:
            return self.place
        if segment := self.segment:
            return segment.name if len(self.segments) > 1 else None
        if (number := self._number("layer")) is not None and self.boring:
            return "{}-{} m".format(*map(format_number, self.boring.depths[number : number + 2]))
        return f"z = {format_number(self.level)} m" if self.level else None

    def parts(self, collection: CollectionName | Literal["bars"]) -> list["Case"]:
        section, boring = self.concrete_section, self.boring
        items = {
            "layer": boring.layers if boring else (),
            "cut-off": self.member.lookup("cut_offs") or (),
            "bars": section.bars if section else (),
            "segment": self.segments,
            "place": self.places if collection == "place" else (),
        }
        return [replace(self, part=Part(collection, number)) for number in range(len(items[collection]))]

    def described(self, label: Label) -> Answer | None:
        """An input that describes the bridge, the member or this case."""
        fact = FACTS[label.name]
        if fact.role is Role.CASE:
            value = self._situation().get(label.name)
            if value is None:
                return None
            written_at = (
                self.submission.document.place(*self._boring_path, label.name) if label.name == "water_table" else None
            )
            part = self.part_name if label.name in _OF_A_PART else None
            return Answer.build(label, "input", value, part=part, place=written_at and cite([written_at]))
        owner, path = self._owner(fact)
        if owner is None or (value := owner.lookup(fact.key, self.direction)) is None:
            return None
        document, keys = self.submission.document, fact.key.split(".")
        written = document.holds(*path, keys[0]) or (len(keys) > 2 and document.holds(*path, keys[1]))
        differs = len({owner.lookup(fact.key, direction) for direction in DIRECTIONS}) > 1
        return Answer.build(
            label,
            "input",
            float(value) if type(value) is int else value,
            place=cite([document.place(*path, *keys)]) if written else None,
            part=self.part_name if fact.role is Role.LAYER or self._varies(fact) else None,
            method=DIRECTION_TITLES[self.direction] if differs else None,
        )

    def stated(self, label: Label) -> Answer | None:
        """A capacity or a demand that the designer gave."""
        if capacity := self.member.capacities(self.motion, self.direction).get(label.name):
            place = self.submission.document.place("members", self.name, "capacity", capacity[1], label.name)
            return Answer.build(label, "stated", capacity[0], place=cite([place]))
        peaks = [row.values.get(label.name) for row in self.rows]
        return self.mean_of_rows(label, "stated", peaks) if any(peak is not None for peak in peaks) else None

    def mean_of_rows(
        self, label: Label, origin: Origin, peaks: Sequence[float | None], inputs: Iterable[Answer] = (), **details: Any
    ) -> Answer:
        """The mean of one peak for each stated wave. A mean that lacks a wave is no mean."""
        pairs = [(row.wave or "-", peak) for row, peak in zip(self.rows, peaks, strict=True)]
        waves = tuple((wave, peak) for wave, peak in pairs if peak is not None)
        details |= {"waves": waves if len(pairs) > 1 else (), "place": cite([row.place for row in self.rows])}
        if lacking := [wave for wave, peak in pairs if peak is None]:
            gap = Gap("failed", label.name, _LACKS_WAVES.format(name=label.name, waves=", ".join(lacking)))
            return Answer.build(label, origin, None, inputs, gaps=[gap], **details)
        return Answer.build(label, origin, fmean(peak for _, peak in waves), inputs, **details)

    def missing(self, label: Label, key: str | None = None) -> Answer:
        """Names the outermost key that the file lacks: `section` rather than `section.width`."""
        fact = FACTS[label.name]
        if key is None and fact.role is Role.LAYER:
            key = f"{fact.key} of the layer at {self.part_name}" if self.part_name else "boring"
        elif key is None and fact.role is Role.BARS:
            key = "section.bars"
        keys = (key or fact.key).split(".")
        member = self._described_by(self.segment) if self.segment else self.member
        owner = self.submission.bridge if fact.role is Role.BRIDGE else member
        if fact.role is not Role.LAYER and not fact.statable:
            given = next((n for n in range(len(keys)) if owner.lookup(".".join(keys[: n + 1])) is None), len(keys))
            keys = keys[: given + 1]
        return Answer.build(label, "input", None, gaps=[Gap("missing", ".".join(keys))])

    @property
    def _boring_path(self) -> _Path:
        return ("members", self.name, "boring") if self.member.lookup("boring") else ("site", "boring")

    def _number(self, collection: str) -> int | None:
        return self.part.number if self.part and self.part.collection == collection else None

    def _situation(self) -> dict[str, Any]:
        situation: dict[str, Any] = {"motion": self.motion, "direction": self.direction, "section_level": self.level}
        stated_response = any("max_displacement" in row.values for row in self.rows)
        situation["asked_procedure"] = "dynamic" if stated_response or self.places else self.member.lookup("procedure")
        situation["in_structure"] = True if self.places else None
        if segment := self.segment:
            situation["segment"] = segment.kind
            if segment.kind == "corner" and segment.beam:
                situation["corner_thickness"] = segment.beam.corner_thickness or segment.section.thickness
                situation["corner_height"] = segment.beam.section.height
        if boring := self.boring:
            situation["water_table"] = boring.water_table
            if (number := self._number("layer")) is not None:
                situation["layer_top"], situation["layer_bottom"] = boring.depths[number : number + 2]
        return situation

    def _described_by(self, segment: Segment) -> Member:
        return self.member.model_copy(update={key: getattr(segment, key) for key in _OF_A_SEGMENT})

    def _varies(self, fact: Fact) -> bool:
        """Whether this is an input of the segment in question that not all segments share."""
        if not self.segment or fact.key.split(".")[0] not in _OF_A_SEGMENT:
            return False
        return len({self._described_by(segment).lookup(fact.key) for segment in self.segments}) > 1

    def _owner(self, fact: Fact) -> tuple[Model | None, _Path]:
        """The mapping that holds the fact's key, and where that is in the file."""
        here: _Path = ("members", self.name)
        match fact.role:
            case Role.BRIDGE:
                return self.submission.bridge, ()
            case Role.MEMBER if (segment := self.segment) and (key := fact.key.split(".")[0]) in _OF_A_SEGMENT:
                own = key == "section" or (key == "steel" and segment.steel is not self.member.lookup("steel"))
                return self._described_by(segment), (*here, *segment.written_at) if own else here
            case Role.MEMBER:
                return self.member, here
            case Role.BARS if section := self.concrete_section:
                number = section.outermost if (asked := self._number("bars")) is None else asked
                return section.bars[number], (*here, "section", "bars", number)
            case Role.LAYER if (boring := self.boring) and (layer := self._number("layer")) is not None:
                return boring.layers[layer], (*self._boring_path, "layers", layer)
        return None, ()


def cite(places: Sequence[Place]) -> str:
    """Such as `demands.csv:2,3,4`. The folder is left out, so that a result is the same wherever it is run."""
    lines: dict[str, list[str]] = {}
    for place in places:
        lines.setdefault(Path(place.file).name, []).append(place.spot)
    return "; ".join(f"{file}:{','.join(dict.fromkeys(numbers))}" for file, numbers in lines.items())
