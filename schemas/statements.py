"""What a designer states: capacities and demands. Their keys are the statable facts."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import AfterValidator, Field, create_model

from shosa.schemas.errors import BadValueError, Place, quoted
from shosa.schemas.facts import Fact, Role, with_role
from shosa.schemas.fields import Model, QuantityReader, Sign, Words, quantity, read_quantity
from shosa.schemas.text import fold, normalise
from shosa.schemas.vocabulary import Direction, DirectionName, Motion, MotionName

_SUMMARIES = frozenset({"mean", "average", "avg", "ave", "ave.", "平均", "平均値", "3波平均"})


def read_stated(fact: Fact, value: Any, default_unit: str = "") -> float:
    """A capacity is positive. A demand counts by its size, whatever its sign."""
    sign: Sign = "any" if fact.role is Role.DEMAND else "positive"
    number = abs(read_quantity(value, fact.unit, sign, default_unit=default_unit))
    if fact.below is not None and number >= fact.below:
        fix = "check the unit" if fact.unit else "write a fraction, or add %"
        raise BadValueError(f"{quoted(value)} is too large to be believed", fix)
    return number


def read_wave(label: str) -> str:
    if fold(label) in _SUMMARIES:
        raise BadValueError(f"{quoted(label)} is not a wave", "remove this row: the waves are averaged for you")
    return normalise(label)


class _Statement(Model):
    def values(self) -> dict[str, float]:
        return {name: value for name, value in self if isinstance(value, float)}


class _Capacity(_Statement):
    """Holds for every motion and direction, unless it names one."""

    motion: Motion | None = None
    direction: Direction | None = None

    def applies(self, motion: MotionName, direction: DirectionName) -> bool:
        return self.motion in (None, motion) and self.direction in (None, direction)

    @property
    def specificity(self) -> int:
        return (self.motion is not None) + (self.direction is not None)


class _Demand(_Statement):
    motion: Motion
    direction: Direction
    wave: Annotated[Words, AfterValidator(read_wave)] | None = None
    strain_history: tuple[Annotated[float, quantity("", "any")], ...] | None = Field(None, min_length=2)


def _with_facts(name: str, base: type[_Statement], role: Role) -> Any:
    def field(fact: Fact) -> Any:
        return Annotated[float, QuantityReader(lambda value: read_stated(fact, value), like=fact.unit)] | None, None

    return create_model(name, __base__=base, **{fact.name: field(fact) for fact in with_role(role)})


if TYPE_CHECKING:
    Capacity = _Capacity
    Demand = _Demand
else:
    Capacity = _with_facts("Capacity", _Capacity, Role.CAPACITY)
    Demand = _with_facts("Demand", _Demand, Role.DEMAND)


@dataclass(frozen=True, slots=True)
class DemandRow:
    """One wave's demands on one member, from the bridge file or from a table."""

    member: str
    motion: MotionName
    direction: DirectionName
    wave: str | None
    values: dict[str, float]
    place: Place
    strain_history: tuple[float, ...] | None = None
