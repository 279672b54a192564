"""One bridge under several codes, side by side. Checks and steps are positions in the lists of `result`."""

from typing import Literal

from pydantic import computed_field

from shosa.schemas.result import EmbeddedResult, Frozen, Published
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import DirectionName, MotionName, Status, Verdict


class Level(Frozen):
    performance: int  # as the code numbers it
    common: int | None  # on the scale that all codes are mapped to, from 1 for no damage to 4 for severe damage
    status: Status | None


class RequiredLevels(Frozen):
    motion: MotionName
    levels: dict[str, Level]  # of the packs that have any
    differ: bool


class Cause(Frozen):
    """A value at which two derivations part: the codes define it differently."""

    name: str
    steps: dict[str, int]


class Question(Frozen):
    rule: str
    part: str | None
    checks: dict[str, int]  # of the packs that make this check here, on the basis that governs
    disagree: bool
    causes: tuple[Cause, ...]


class ComparedCase(Frozen):
    member: str
    motion: MotionName
    direction: DirectionName
    governing: dict[str, int]
    disagree: bool
    questions: tuple[Question, ...]


class Reading(Frozen):
    """A check of a trial run, of which no derivation is kept."""

    member: str
    motion: MotionName
    direction: DirectionName
    rule: str
    label: Label
    verdict: Verdict
    ratio: float | None
    status: Status | None


class Crossing(Frozen):
    value: float  # the last at which the checks pass
    passes: Literal["above", "below"]
    check: Reading  # the one that fails just beyond it


class Curve(Frozen):
    pack: str
    points: tuple[Reading | None, ...]  # at each value, the worst of the checks that move with the input
    crossings: tuple[Crossing, ...]
    unmoved: tuple[Reading, ...]  # checks that fail, or are undetermined, alike at every value


class Sweep(Frozen):
    key: str
    label: Label
    values: tuple[float, ...]
    curves: tuple[Curve, ...]
    stated: tuple[str, ...]  # the designer's values, which do not follow the input


class Comparison(Published):
    format: Literal["shosa-comparison/1"] = "shosa-comparison/1"
    levels: tuple[RequiredLevels, ...]
    cases: tuple[ComparedCase, ...]
    sweep: Sweep | None = None
    result: EmbeddedResult

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Verdict:
        return self.result.verdict
