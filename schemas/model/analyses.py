"""What a model file asks to be run."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, OneOrMore, Words, by_key, choice, read_quantity, whole_number
from shosa.schemas.model.directions import Axis
from shosa.schemas.model.kinds import OfAKind
from shosa.schemas.model.names import ElementNames, NodeName, NodeNames, SegmentNames
from shosa.schemas.model.numbers import DampingRatio, NotNegative, NotZero, Number, Positive, exactly
from shosa.schemas.model.parts import Direction
from shosa.schemas.records import RecordOptions

MAX_MODES = 500
MAX_STEPS = 2_000_000

ModeNumber = Annotated[int, whole_number(1, MAX_MODES)]


def _in(unit: str) -> BeforeValidator:
    def read(value: Any) -> float:
        return read_quantity(value, unit, "positive", default_unit=unit)

    return BeforeValidator(read)


Frequency = Annotated[float, _in("Hz")]


class Damping(Model):
    """Rayleigh damping: by its coefficients, by ratios at two frequencies, or fitted to the modes' own ratios."""

    mass: NotNegative | None = None
    stiffness: NotNegative | None = None
    frequencies: Annotated[tuple[Frequency, Frequency], exactly(2, "[1.2 Hz, 5 Hz]")] | None = None
    ratios: Annotated[OneOrMore[DampingRatio], Field(min_length=1, max_length=2)] | None = None
    modes: Annotated[tuple[ModeNumber, ...], Field(min_length=1)] | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        ways = [self.mass is not None or self.stiffness is not None, bool(self.frequencies), bool(self.modes)]
        if sum(ways) > 1 or bool(self.frequencies) != bool(self.ratios):
            fix = "give `mass` and `stiffness`; or `frequencies` and `ratios`; or `modes`"
            raise BadValueError("these keys do not go together", fix)
        return self


class Histories(Model):
    nodes: NodeNames = ()
    elements: ElementNames = ()
    segments: SegmentNames = ()


class Modes(OfAKind):
    count: ModeNumber


class Static(OfAKind):
    """The dead load alone. The other analyses extend it, as they start from there and report the same things."""

    watch: NodeNames = ()
    elements: ElementNames = ()


class Stepped(Static):
    histories: Histories = Field(default_factory=Histories)


def _has_a_sum(pattern: dict[str, float]) -> dict[str, float]:
    if not abs(sum(pattern.values())) > 1e-9 * sum(map(abs, pattern.values())):
        raise BadValueError("the shares add up to zero", "give shares with a sum: the force reported is that sum")
    return pattern


class Controlled(Stepped):
    node: NodeName
    direction: Direction
    pattern: Annotated[dict[NodeName, Number], Field(min_length=1), AfterValidator(_has_a_sum)]


class Pushover(Controlled):
    to: NotZero
    steps: Annotated[int, whole_number(1, MAX_STEPS)]


class Cyclic(Controlled):
    through: tuple[Number, ...] = Field(min_length=1)  # the displacements at which it turns round, and the last
    step: Positive  # the longest


class Motion(RecordOptions):
    file: Words
    scale: NotZero = 1.0  # a negative one reverses the motion


class History(Stepped):
    motions: dict[Annotated[str, choice(Axis)], Motion] = Field(min_length=1)
    dt: Annotated[float, _in("s")]


AnyAnalysis = Modes | Static | Pushover | Cyclic | History
Analysis = Annotated[
    AnyAnalysis,
    by_key("kind", {"static": Static, "modes": Modes, "pushover": Pushover, "cyclic": Cyclic, "history": History}),
]
