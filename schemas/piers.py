"""Piers and other steel members, as a bridge file describes them."""

from statistics import fmean
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from shosa.schemas.concrete import AnyConcreteSection, Concrete, Ties
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Directional, Flag, Force, Model, OneOrMore, Stiffness, between, choice, quantity
from shosa.schemas.member import Member
from shosa.schemas.segments import Offset, Portal, Segment, UpperSection, list_segments
from shosa.schemas.sizes import Damping, Height, Period
from shosa.schemas.steel import Pipe, Steel, SteelSection
from shosa.schemas.vocabulary import (
    DIRECTIONS,
    CapacityMethodName,
    HysteresisName,
    MethodName,
    ProcedureName,
    SteelLawName,
)

_HAIR = 1e-6  # m


class Bearings(Model):
    """All the bearings on a pier, as one spring."""

    stiffness: Directional[Stiffness]
    isolating: Flag = False
    damping: Damping | None = None


class Foundation(Model):
    sway_stiffness: Directional[Stiffness]
    rocking_stiffness: Directional[Annotated[float, quantity("kN·m/rad")]]
    damping: Damping | None = None


class Pier(Member):
    height: Directional[Height] | None = None
    superstructure_weight: Force | None = None
    inertia_weight: Directional[Force] | None = None  # where it differs from the weight that the pier holds up
    pier_weight: Force | None = None
    procedure: Annotated[ProcedureName, choice(ProcedureName)] | None = None
    period: Directional[Period] | None = None
    bearings: Bearings | None = None
    foundation: Foundation | None = None
    hysteresis: Annotated[HysteresisName, choice(HysteresisName)] | None = None

    def _below_the_top(self, key: str, level: float | None) -> None:
        if level and self.height and level >= min(self.lookup("height", direction) for direction in DIRECTIONS):
            raise BadValueError(f"{key} is not below the pier's height", "check both values and their units")


class SteelMember(Member):
    """A member that is checked by its strains, unless it is a pier."""

    steel: Steel | None = None
    section: SteelSection | None = None
    filled: Flag = False
    concrete: Concrete | None = None
    web: Flag | None = None

    def lookup(self, key: str, direction: str = "longitudinal") -> Any:
        value = super().lookup(key, direction)
        if key == "web" and value is None:
            return not (isinstance(self.section, Pipe) or self.kind == "cable")
        return "strain" if key == "method" and value is None else value

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if (self.concrete or self.lookup("fill_height")) and not self.filled:
            raise BadValueError("a hollow member has concrete", "add `filled: true`, or remove the concrete")
        if self.section and self.steel and self.steel.thickness:
            raise BadValueError("both steel and section give the thickness", "remove steel.thickness")
        return self


class SteelPier(SteelMember, Pier):
    method: Annotated[MethodName, choice(MethodName)] = "displacement"
    fill_height: Height | None = None
    upper_sections: OneOrMore[UpperSection] = Field((), max_length=10)
    eccentricity: Offset | None = None  # of the superstructure's weight, across the bridge
    portal: Portal | None = None
    capacity_by: Annotated[CapacityMethodName, choice(CapacityMethodName)] | None = None
    steel_law: Annotated[SteelLawName, choice(SteelLawName)] | None = None
    stiffness_loss: Annotated[float, between("1", "1000000")] | None = None
    strength_loss: Annotated[float, between("0", "1")] | None = None

    @property
    def load_offset(self) -> float | None:
        """How far the superstructure's weight lies from the pier's axis, unless it lies on it."""
        offsets = [fmean(beam.girders_at) for beam in self.portal.beams] if self.portal else [self.eccentricity or 0.0]
        return farthest if abs(farthest := max(offsets, key=abs)) > _HAIR else None

    @property
    def section_change(self) -> float | None:
        return self.upper_sections[0].above if self.upper_sections else None

    @property
    def is_plain_column(self) -> bool:
        """One column of one steel section, loaded on its axis."""
        return not (self.portal or self.upper_sections or self.load_offset)

    @property
    def segments(self) -> list[Segment]:
        """Empty where the section, the height or the height of a fill is not given."""
        if not (self.section and self.height) or (self.filled and not self.fill_height):
            return []
        top = max(self.lookup("height", direction) for direction in DIRECTIONS)
        base = UpperSection.model_construct(above=0.0, section=self.section, steel=self.steel)
        return list_segments(base, self.upper_sections, self.fill_height or 0.0, self.portal, top)

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        self._below_the_top("fill_height", self.fill_height)
        levels = [upper.above for upper in self.upper_sections]
        self._below_the_top("the last of upper_sections", max(levels, default=None))
        if levels != sorted(set(levels)):
            raise BadValueError(
                "upper_sections are not in order", "list them from the lowest up, each at its own level"
            )
        if (levels or self.portal) and not (self.section and self.height):
            raise BadValueError("the column is not described", "give its `height`, and its `section` at the base")
        if self.portal and self.eccentricity:
            raise BadValueError("a portal has an eccentricity", "remove it: `girders_at` places a portal's load")
        if self.portal:
            for direction in DIRECTIONS:
                self.portal.require_fit(self.lookup("height", direction), self.segments)
        if self.hysteresis == "takeda":
            raise BadValueError("the Takeda law is for RC piers", "use bilinear, two-parameter or fibre")
        if self.load_offset and self.hysteresis not in (None, "fibre"):
            raise BadValueError("an eccentric pier creeps to one side, as one mass cannot", "use `hysteresis: fibre`")
        return self


class ConcretePier(Pier):
    concrete: Concrete | None = None
    section: AnyConcreteSection | None = None
    # For a pier whose section is not given:
    ties: Ties | None = None
    cut_off: Height | None = None

    @property
    def cut_offs(self) -> list[float]:
        levels = [layer.cut_off for layer in self.section.bars] if self.section else [self.cut_off]
        return sorted({level for level in levels if level})

    def lookup(self, key: str, direction: str = "longitudinal") -> Any:
        return super().lookup(
            key.removeprefix("section.") if self.ties and key.startswith("section.ties") else key, direction
        )

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if self.section and (self.ties or self.cut_off):
            raise BadValueError("ties or a cut-off stand outside the section", "move them under `section`")
        self._below_the_top("cut_off", max(self.cut_offs, default=None))
        if self.hysteresis not in (None, "takeda", "fibre"):
            raise BadValueError(f"the {self.hysteresis} law is for steel piers", "use takeda or fibre")
        return self
