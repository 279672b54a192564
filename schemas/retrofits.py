"""Retrofits, as a bridge file writes them: each is a list of changes to the bridge as built."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from shosa.schemas.concrete import Concrete, ConcreteJacket, SteelJacket
from shosa.schemas.devices import DEVICES
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import (
    Directional,
    Force,
    Model,
    OneOrMore,
    Stiffness,
    Words,
    between,
    by_key,
    chooser,
    whole_number,
)
from shosa.schemas.member import Member, Scope
from shosa.schemas.members import Friction, Isolator, Rubber
from shosa.schemas.piers import Bearings
from shosa.schemas.sizes import Detail, Height, Period
from shosa.schemas.statements import Capacity, Demand
from shosa.schemas.steel import CornerPlates, Size, Thickness
from shosa.schemas.text import by_folded_key
from shosa.schemas.vocabulary import BearingType, Direction

MAX_RETROFITS = 20

UnitWeight = Annotated[float, between("5 kN/m3", "100 kN/m3")]


class Change(Model):
    """`capacity` and `demands` are those of the member once it is changed."""

    kinds: ClassVar[tuple[str, ...]] = ()  # of member that it can be made to; any, if none is listed
    alters_response: ClassVar[bool] = True  # through strength, stiffness, weight or damping

    change: Annotated[str, BeforeValidator(lambda word: chooser(Literal[tuple(CHANGES)])(word))]
    member: OneOrMore[Words] = Field(min_length=1)
    capacity: OneOrMore[Capacity] = Field((), max_length=24)
    demands: OneOrMore[Demand] = ()


class Strengthening(Change):
    """Work on a pier's shaft. A stated `pier_weight` rises by the weight added, unless the new one is given."""

    unit_weight: UnitWeight = 77e3
    pier_weight: Force | None = None


class AddConcreteJacket(Strengthening, ConcreteJacket):
    kinds = ("rc-pier",)
    unit_weight: UnitWeight = 24.5e3


class AddSteelJacket(Strengthening, SteelJacket):
    kinds = ("rc-pier",)


class Fill(Strengthening):
    kinds = ("steel-pier",)
    fill_height: Height
    concrete: Concrete
    unit_weight: UnitWeight = 23e3


class AddStiffeners(Strengthening):
    """Ribs between those that are there, equally spaced."""

    kinds = ("steel-pier",)
    per_panel: Annotated[int, whole_number(1, 20)]
    height: Size
    thickness: Thickness
    diaphragm_spacing: Size | None = None


class ReinforceCorners(Strengthening, CornerPlates):
    kinds = ("steel-pier",)


class ReplaceBearings(Change):
    """A bearing takes a new `type`; a pier takes new `bearings`, which are all those on it as one spring."""

    kinds = ("bearing", "rc-pier", "steel-pier")
    type: BearingType | None = None
    rubber: Rubber | None = None
    isolator: Isolator | None = None
    friction: Friction | None = None
    restrained: Direction | None = None
    edge_distance: Detail | None = None
    inertia_weight: Directional[Force] | None = None
    bearings: Bearings | None = None

    @model_validator(mode="after")
    def _says_what_goes_in(self) -> Self:
        if not (self.type or self.bearings):
            raise BadValueError(
                "the new bearings are not described", "give `type` for a bearing, `bearings` for a pier"
            )
        return self


class AddDampers(Change):
    """`member` names the new one."""

    device: Annotated[Member, by_key("kind", DEVICES)]


class ExtendSeat(Change):
    kinds = ("seat", "restrainer")
    alters_response = False
    by: Detail


class AddRestrainer(Change):
    """`member` names a new restrainer, or one that it replaces."""

    kinds = ("restrainer",)
    alters_response = False
    at: OneOrMore[Words] = ()
    scope: Scope | None = None
    dead_load_reaction: Force | None = None
    travel: Detail | None = None
    seat_length: Detail | None = None
    support_strength: Directional[Force] | None = None


class Restate(Change):
    """No work on the bridge: the values of a member that follow from the other changes."""

    alters_response = False
    period: Directional[Period] | None = None
    neighbour_period: Directional[Period] | None = None
    inertia_weight: Directional[Force] | None = None
    support_stiffness: Directional[Stiffness] | None = None
    support_strength: Directional[Force] | None = None


CHANGES: dict[str, type[Change]] = {
    "rc-jacket": AddConcreteJacket,
    "steel-jacket": AddSteelJacket,
    "concrete-fill": Fill,
    "stiffeners": AddStiffeners,
    "corner-reinforcement": ReinforceCorners,
    "bearing-replacement": ReplaceBearings,
    "dampers": AddDampers,
    "seat-extension": ExtendSeat,
    "restrainer": AddRestrainer,
    "restate": Restate,
}


class RetrofittedModel(Model):
    """For a bridge whose `structure` is a model file of its own, into which no change can be built."""

    file: Words
    elements: dict[str, OneOrMore[Words]] = Field(default_factory=dict)  # of the members for which they differ


class Retrofit(Model):
    """May be written as its changes alone."""

    builds_on: Words | None = None  # an earlier retrofit, in place of the bridge as built
    changes: OneOrMore[Annotated[Change, by_key("change", CHANGES)]] = Field(min_length=1, max_length=1000)
    unaffected: OneOrMore[Words] = ()  # members whose stated response still holds, on the engineer's word
    model: RetrofittedModel | None = None

    @model_validator(mode="before")
    @classmethod
    def _changes_alone(cls, data: Any) -> Any:
        return {"changes": data} if "change" in by_folded_key(data) or isinstance(data, list) else data


Retrofits = Annotated[dict[str, Retrofit], Field(max_length=MAX_RETROFITS)]
