"""Seismic control devices, as a bridge file describes them. Every value is that of one unit."""

from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Force, Model, Stiffness, between, choice, quantity, whole_number
from shosa.schemas.member import Member
from shosa.schemas.sizes import Detail
from shosa.schemas.steel import Steel, Thickness
from shosa.schemas.vocabulary import BellowsName, Direction, FatigueName, MethodName

Fatigue = Annotated[FatigueName, choice(FatigueName)]
Movement = Annotated[float, between("0 mm", "2000 mm")]
Units = Annotated[int, whole_number(1, 200)]
Lead = Annotated[float, between("1 mm", "500 mm")]
Mass = Annotated[float, quantity("t")]


class Damper(Member):
    """A device that yields along its axis, and is known by its stated demands alone."""

    method: ClassVar[MethodName] = "strain"
    steel: Steel | None = None


class Device(Member):
    """Like units side by side, which the core can put into a model."""

    along: Direction = "longitudinal"
    count: Units = 1  # at each place
    series_stiffness: Stiffness | None = None  # of the brackets, or of a tuning spring
    expansion_length: Annotated[float, between("0 m", "5000 m")] | None = None
    thermal_movement: Movement | None = None  # through the year, each way


class YieldingDevice(Device):
    steel: Steel | None = None
    hardening: Annotated[float, between("0 %", "50 %")] | None = None


class Core(Model):
    """The part of a brace that yields."""

    area: Annotated[float, between("50 mm2", "1000000 mm2")]
    length: Annotated[float, between("0.1 m", "50 m")]


class Brace(YieldingDevice):
    """A buckling-restrained brace."""

    method: ClassVar[MethodName] = "strain"
    fatigue: Fatigue = "both"
    core: Core | None = None


class YieldPoint(Model):
    yield_force: Force
    yield_displacement: Annotated[float, between("0.01 mm", "500 mm")]


class FatigueLife(Model):
    """The unit lasts `cycles` at ±`amplitude`, and `cycles`·(`amplitude`/a)^`exponent` at ±a."""

    amplitude: Detail
    cycles: Annotated[float, between("0.5", "10000000")]
    exponent: Annotated[float, between("1", "10")]


class PlateDevice(YieldingDevice):
    """A device of steel plate, whose tests take precedence over its formulas."""

    tested: YieldPoint | None = None
    fatigue: Fatigue = "damage"
    fatigue_life: FatigueLife | None = None


class Panel(Model):
    width: Detail  # along the force
    height: Detail
    thickness: Thickness
    stiffeners: Annotated[int, whole_number(0, 10)] = 0  # each way
    flange_thickness: Thickness | None = None


class ShearPanel(PlateDevice):
    panel: Panel | None = None
    gap: Movement | None = None  # on each side


class BentPlate(Model):
    """Either half of a bellows. Radii are to the middle of the plate."""

    shape: Annotated[BellowsName, choice(BellowsName, {"Ω": "omega", "Ω型": "omega", "U型": "U"})]
    radius: Detail
    foot_radius: Detail | None = None  # of the two small bends of an omega
    leg: Movement  # the straight part on each side
    width: Detail
    thickness: Thickness

    @model_validator(mode="after")
    def _of_its_shape(self) -> Self:
        if (self.shape == "omega") != (self.foot_radius is not None):
            raise BadValueError("an omega has a foot_radius, and a U has none", "correct `shape` or `foot_radius`")
        if self.thickness >= 2 * min(self.radius, self.foot_radius or self.radius):
            raise BadValueError("the plate is too thick for its bend", "check the sizes and their units")
        return self


class Bellows(PlateDevice):
    plate: BentPlate | None = None


class OilDamper(Device):
    """Its force is `rated_force` at `rated_velocity`, and goes as the velocity to the power `exponent`."""

    rated_force: Force | None = None
    rated_velocity: Annotated[float, between("0.001 m/s", "10 m/s")] | None = None
    exponent: Annotated[float, between("0.05", "2")] | None = None


class Flywheel(Model):
    """A disc, or with `bore` a ring."""

    mass: Annotated[float, between("0.1 kg", "20000 kg")]
    diameter: Detail
    bore: Detail | None = None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if (self.bore or 0) >= self.diameter:
            raise BadValueError("the bore is wider than the flywheel", "check both diameters and their units")
        return self


class Inerter(Device):
    """A rotating inertia mass damper: a flywheel on a ball screw beside a dashpot, behind a spring."""

    inertance: Mass | None = None
    lead: Lead | None = None
    flywheel: Flywheel | None = None
    damping_coefficient: Annotated[float, quantity("kN·s/m", "not-negative")] | None = None


DEVICES: dict[str, type[Member]] = {
    "brace": Brace,
    "damper": Damper,
    "shear-panel": ShearPanel,
    "oil-damper": OilDamper,
    "bellows": Bellows,
    "inerter": Inerter,
}
