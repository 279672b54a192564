"""The kinds of member in a bridge file."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from shosa.schemas.boring import Boring
from shosa.schemas.concrete import AnyConcreteSection, Concrete, Ties
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Directional, Flag, Force, Model, Stiffness, between, by_key, choice, quantity
from shosa.schemas.member import Member
from shosa.schemas.steel import Pipe, Steel, SteelSection
from shosa.schemas.vocabulary import DIRECTIONS, BearingName, FatigueName, MethodName, NeighbourName, ProcedureName

Height = Annotated[float, between("0.1 m", "400 m")]
Span = Annotated[float, between("1 m", "5000 m")]
Detail = Annotated[float, between("1 mm", "10000 mm")]
Period = Annotated[float, between("0.01 s", "20 s")]
Damping = Annotated[float, between("0 %", "60 %")]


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


class Damper(Member):
    """A device that yields along its axis."""

    method: ClassVar[MethodName] = "strain"
    steel: Steel | None = None


class Brace(Damper):
    """A buckling-restrained brace."""

    fatigue: Annotated[FatigueName, choice(FatigueName)] = "both"


class Rubber(Model):
    thickness: Detail  # of all its layers together
    area: Annotated[float, quantity("m2")] | None = None
    shear_modulus: Annotated[float, between("0.2 N/mm2", "5 N/mm2")] | None = None


class Isolator(Model):
    """A bilinear law."""

    stiffness: Stiffness
    yield_force: Force
    hardening: Annotated[float, between("1 %", "99 %")]


class Bearing(Member):
    type: Annotated[BearingName, choice(BearingName)]
    span: Span | None = None
    edge_distance: Detail | None = None
    rubber: Rubber | None = None
    isolator: Isolator | None = None
    inertia_weight: Directional[Force] | None = None
    period: Directional[Period] | None = None
    support_stiffness: Directional[Stiffness] | None = None
    support_strength: Directional[Force] | None = None

    @model_validator(mode="after")
    def _of_its_type(self) -> Self:
        if (self.rubber and self.type == "fixed") or (self.isolator and self.type != "isolation"):
            raise BadValueError(f"this is described as more than a {self.type} bearing", "correct its `type`")
        return self


class Seat(Member):
    """The end of a girder on its support."""

    seat_length: Detail | None = None
    span: Span | None = None
    support_distance: Span | None = None
    deck_length: Span | None = None
    deck_width: Span | None = None
    skew_angle: Annotated[float, between("10 deg", "90 deg")] | None = None
    fan_angle: Annotated[float, between("4 deg", "179 deg")] | None = None


class Restrainer(Member):
    dead_load_reaction: Force | None = None
    travel: Detail | None = None
    seat_length: Detail | None = None
    support_strength: Directional[Force] | None = None
    limiter: Flag = False  # a displacement limiter beside bearings, rather than a last resort against unseating
    period: Directional[Period] | None = None


class GirderGap(Member):
    clearance: Detail | None = None
    neighbour: Annotated[NeighbourName, choice(NeighbourName)] | None = None
    period: Directional[Period] | None = None
    neighbour_period: Directional[Period] | None = None


class Subsoil(Member):
    boring: Boring | None = None  # the site's, unless this gives its own


_FRAME_KINDS = ("girder", "arch-rib", "stiffening-girder", "post", "tower", "cable", "secondary-member")
_MODELS: dict[str, type[Member]] = {
    "steel-pier": SteelPier,
    "rc-pier": ConcretePier,
    **dict.fromkeys(_FRAME_KINDS, SteelMember),
    "brace": Brace,
    "damper": Damper,
    "bearing": Bearing,
    "seat": Seat,
    "restrainer": Restrainer,
    "gap": GirderGap,
    "soil": Subsoil,
}

AnyMember = Annotated[Member, by_key("kind", _MODELS)]
