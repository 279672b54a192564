"""The result of checking a bridge. Reports read it and compute nothing."""

import json
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainSerializer, computed_field

from shosa.schemas.deviations import FindingKind
from shosa.schemas.enclosure import Enclosure
from shosa.schemas.matrix import Matrix
from shosa.schemas.text import Text
from shosa.schemas.trace import Step
from shosa.schemas.vocabulary import (
    DIRECTIONS,
    MOTIONS,
    Basis,
    DirectionName,
    MotionName,
    Status,
    Verdict,
    overall,
)

# Histories are for the dossier's plots. They stay out of the JSON, which they would swamp.
Series = Annotated[Any, Field(exclude=True)]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Published(Frozen):
    """What a command prints with `--json`."""

    def as_data(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        data = self.as_data()
        first = {key: data[key] for key in ("format", "verdict")}
        return json.dumps(first | data, ensure_ascii=False, allow_nan=False)

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        return cls.model_validate_json(text)


class Quantity(Frozen):
    value: float
    unit: str


class CheckResult(Frozen):
    pack: str
    rule: str
    member: str
    motion: MotionName
    direction: DirectionName
    part: str | None = None  # a cut-off or a layer of soil, for a check that is made on each
    basis: Basis
    verdict: Verdict
    ratio: float | None
    demand: Quantity | None
    limit: Quantity | None
    status: Status | None
    reason: str | None
    reason_ja: str | None
    step: int  # its derivation, as a position in `Result.steps`


class PackName(Frozen):
    id: str
    version: str
    sha256: str


class PackResult(PackName):
    title: Text
    verdict: Verdict
    extends: tuple[PackName, ...]
    not_checked: tuple[Text, ...]
    matrices: tuple[Matrix, ...] = ()


class InputFile(Frozen):
    file: str
    sha256: str


class Extent(Frozen):
    motions: tuple[MotionName, ...]
    directions: tuple[DirectionName, ...]


class Scope(Extent):
    members: dict[str, Extent] = Field(default_factory=dict)  # those that are checked in less than the bridge

    @computed_field  # type: ignore[prop-decorator]
    @property
    def narrowed(self) -> bool:
        return len(self.motions) < len(MOTIONS) or len(self.directions) < len(DIRECTIONS) or bool(self.members)


class Described(Frozen):
    """The bridge or one of its members, with the inputs that describe it as positions in `Result.steps`."""

    name: str
    inputs: tuple[int, ...]
    layers: tuple[tuple[int, ...], ...] = ()  # of bars or of soil


class Finding(Frozen):
    """Something that the reviewer should know. It never changes a verdict."""

    kind: FindingKind
    text: Text
    pack: str | None = None
    member: str | None = None
    motion: MotionName | None = None
    direction: DirectionName | None = None
    question: Text | None = None  # what to ask the designer


class Recalculation(Frozen):
    """A value that the designer stated, beside the same value worked out here. Both are positions in `Result.steps`."""

    pack: str
    member: str
    motion: MotionName
    direction: DirectionName
    name: str
    submitted: int
    computed: int | None
    difference: float | None  # submitted less computed, over computed
    notable: bool
    reason: Text | None  # why there is no computed value, or which stated values it still rests on


class AcceptedDeviation(Frozen):
    """What a reviewer accepted, as positions in `Result.checks` and `Result.findings`. Their verdicts stand."""

    subject: str
    by: str
    reason: str
    date: str | None
    checks: tuple[int, ...]
    findings: tuple[int, ...]


class Assumption(Frozen):
    """A precondition that the inputs gave no means to test, for the designer to confirm."""

    pack: str
    member: str
    condition: str
    text: Text


@dataclass(frozen=True)
class GroundMotion:
    name: str
    generated: bool
    dt: float
    samples: int
    pga: float
    acceleration: Series = field(default=None, compare=False, repr=False)
    spectrum: Series = field(default=None, compare=False, repr=False)  # at the set's periods


@dataclass(frozen=True)
class MotionSet:
    """The waves that stood for one design motion."""

    pack: str
    motion: MotionName
    waves: tuple[GroundMotion, ...]
    periods: Series = field(default=None, compare=False, repr=False)
    design_spectrum: Series = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Response:
    wave: str
    peak: float | None
    residual: float | None
    failed_at: float | None
    dt: float
    displacement: Series = field(default=None, compare=False, repr=False)
    force: Series = field(default=None, compare=False, repr=False)


class TimeHistory(Frozen):
    member: str
    direction: DirectionName
    motions: int  # a position in `Result.motions`
    step: int  # the peak displacement that it gave, with the model among its inputs
    responses: tuple[Response, ...]


@dataclass(frozen=True)
class StrainCycles:
    """A rainflow count of one wave's plastic strain."""

    member: str
    motion: MotionName
    direction: DirectionName
    wave: str
    yield_strain: float
    cycles: tuple[tuple[float, float], ...]  # range and count, largest first
    strain: Series = field(default=None, compare=False, repr=False)
    plastic_strain: Series = field(default=None, compare=False, repr=False)


class Illustration(Frozen):
    """A figure that goes with a step. One that several cases share is listed once, with the first of them."""

    pack: str
    member: str
    motion: MotionName
    direction: DirectionName
    step: int
    figure: Series  # a `figures.Figure`


class Result(Published):
    format: Literal["shosa-result/1"] = "shosa-result/1"
    program: str
    bridge: Described
    scope: Scope
    required_status: Status | None = None
    packs: tuple[PackResult, ...]
    inputs: tuple[InputFile, ...]
    members: tuple[Described, ...]
    checks: tuple[CheckResult, ...]
    findings: tuple[Finding, ...]
    recalculations: tuple[Recalculation, ...] = ()
    deviations: tuple[AcceptedDeviation, ...] = ()
    retrofits: tuple[str, ...] = ()  # those in the file, which this result leaves out
    assumptions: tuple[Assumption, ...]
    motions: tuple[MotionSet, ...]
    time_histories: tuple[TimeHistory, ...]
    strain_cycles: tuple[StrainCycles, ...]
    illustrations: tuple[Illustration, ...] = Field((), exclude=True, repr=False)
    terms: dict[str, Text] = Field(default_factory=dict)  # the titles of provisions that findings quote
    enclosure: Enclosure = Field(Enclosure(), exclude=True, repr=False)
    steps: tuple[Step, ...] = Field(repr=False)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Verdict:
        return overall(check.verdict for check in self.checks)

    def __eq__(self, other: object) -> bool:
        """Figures do not count, since the JSON leaves them out."""
        names = type(self).model_fields.keys() - {"illustrations"}
        return isinstance(other, Result) and all(getattr(self, name) == getattr(other, name) for name in names)

    def as_data(self) -> dict[str, Any]:
        data = self.model_dump(mode="json", exclude={"steps"})
        data["steps"] = self.model_dump(mode="json", include={"steps"}, exclude_defaults=True)["steps"]
        return data


EmbeddedResult = Annotated[Result, PlainSerializer(Result.as_data)]
