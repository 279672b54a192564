"""Piers and other steel members, as a bridge file describes them."""

from typing import Annotated, Any, Self

from pydantic import model_validator

from shosa.schemas.concrete import AnyConcreteSection, Concrete, Ties
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Directional, Flag, Force, Model, Stiffness, choice, quantity
from shosa.schemas.member import Member
from shosa.schemas.sizes import Damping, Height, Period
from shosa.schemas.steel import Pipe, Steel, SteelSection
from shosa.schemas.vocabulary import DIRECTIONS, MethodName, ProcedureName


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

    @model_validator(mode="after")
    def _fill_fits(self) -> Self:
        self._below_the_top("fill_height", self.fill_height)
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
        return self
