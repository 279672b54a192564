"""The kinds of member in a bridge file."""

from typing import Annotated, Self

from pydantic import model_validator

from shosa.schemas.boring import Boring
from shosa.schemas.devices import DEVICES
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Directional, Flag, Force, Model, Stiffness, between, by_key, choice, quantity
from shosa.schemas.member import Member
from shosa.schemas.piers import ConcretePier, SteelMember, SteelPier
from shosa.schemas.sizes import Detail, Period, Span
from shosa.schemas.vocabulary import BearingType, Direction, NeighbourName

Friction = Annotated[float, between("0.1 %", "80 %")]


class Rubber(Model):
    thickness: Detail  # of all its layers together
    area: Annotated[float, quantity("m2")] | None = None
    shear_modulus: Annotated[float, between("0.2 N/mm2", "5 N/mm2")] | None = None


class Isolator(Model):
    """A bilinear law."""

    stiffness: Stiffness
    yield_force: Force
    hardening: Annotated[float, between("1 %", "99 %")]


_BEARING_KEYS = {
    "rubber": ("rubber", "isolation"),
    "isolator": ("isolation",),
    "friction": ("sliding",),
    "restrained": ("rubber", "isolation", "sliding"),
}


class Bearing(Member):
    type: BearingType
    span: Span | None = None
    edge_distance: Detail | None = None
    rubber: Rubber | None = None
    isolator: Isolator | None = None
    friction: Friction | None = None
    restrained: Direction | None = None  # the direction in which side blocks or stoppers hold it
    dead_load_reaction: Force | None = None  # on one bearing
    inertia_weight: Directional[Force] | None = None
    period: Directional[Period] | None = None
    support_stiffness: Directional[Stiffness] | None = None
    support_strength: Directional[Force] | None = None

    @model_validator(mode="after")
    def _of_its_type(self) -> Self:
        if any(getattr(self, key) and self.type not in types for key, types in _BEARING_KEYS.items()):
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


FRAME_KINDS = ("girder", "arch-rib", "stiffening-girder", "post", "tower", "cable", "secondary-member")
_MODELS: dict[str, type[Member]] = {
    "steel-pier": SteelPier,
    "rc-pier": ConcretePier,
    **dict.fromkeys(FRAME_KINDS, SteelMember),
    **DEVICES,
    "bearing": Bearing,
    "seat": Seat,
    "restrainer": Restrainer,
    "gap": GirderGap,
    "soil": Subsoil,
}

AnyMember = Annotated[Member, by_key("kind", _MODELS)]
