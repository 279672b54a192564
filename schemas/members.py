"""The kinds of member in a bridge file."""

from itertools import combinations, product
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Flag, Force, Model, OneOrMore, between, by_key, choice
from shosa.schemas.statements import Capacity, Demand
from shosa.schemas.steel import Pipe, Steel, SteelSection
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS, DirectionName, FatigueName, Kind, MethodName, MotionName

Height = Annotated[float, between("0.1 m", "400 m")]


class Concrete(Model):
    strength: Annotated[float, between("5 N/mm2", "200 N/mm2")]


class Member(Model):
    kind: Kind
    capacity: OneOrMore[Capacity] = Field((), max_length=24)
    demands: OneOrMore[Demand] = ()

    def capacities(self, motion: MotionName, direction: DirectionName) -> dict[str, tuple[float, int]]:
        """Each stated capacity, from the most specific entry that gives it, with that entry's position."""
        entries = sorted(enumerate(self.capacity), key=lambda entry: entry[1].specificity)
        return {
            name: (value, position)
            for position, entry in entries
            if entry.applies(motion, direction)
            for name, value in entry.values().items()
        }

    @model_validator(mode="after")
    def _capacities_agree(self) -> Self:
        for case in product(MOTIONS, DIRECTIONS):
            for first, second in combinations([entry for entry in self.capacity if entry.applies(*case)], 2):
                if first.specificity == second.specificity and (both := first.values().keys() & second.values()):
                    cause = f"capacity gives {min(both)} twice for {case[0]} {case[1]}"
                    raise BadValueError(cause, "name the motion and direction of each entry")
            stated = {name: value for name, (value, _) in self.capacities(*case).items()}
            stated["height"] = self.lookup("height")
            for smaller, larger in _ORDERED:
                if (stated.get(smaller) or 0) > (stated.get(larger) or float("inf")):
                    raise BadValueError(f"{smaller} is larger than {larger}", "check both values and their units")
        return self


_ORDERED = (
    ("yield_displacement", "ultimate_displacement"),
    ("yield_displacement", "height"),
    ("ultimate_displacement", "height"),
    ("yield_force", "max_force"),
)


class SteelMember(Member):
    """A member that is checked by its strains."""

    steel: Steel | None = None
    section: SteelSection | None = None
    filled: Flag = False
    concrete: Concrete | None = None
    web: Flag | None = None

    def lookup(self, key: str) -> Any:
        match key:
            case "web" if self.web is None:
                return not (isinstance(self.section, Pipe) or self.kind == "cable")
            case "method":
                return super().lookup(key) or "strain"
        return super().lookup(key)

    @model_validator(mode="after")
    def _described_once(self) -> Self:
        if self.concrete and not self.filled:
            raise BadValueError("a hollow member has concrete", "add `filled: true`, or remove `concrete`")
        if self.section and self.steel and self.steel.thickness:
            raise BadValueError("both steel and section give the thickness", "remove steel.thickness")
        return self


class SteelPier(SteelMember):
    method: Annotated[MethodName, choice(MethodName)] = "displacement"
    height: Height | None = None
    superstructure_weight: Force | None = None
    pier_weight: Force | None = None


class Damper(Member):
    """A device that yields along its axis."""

    method: ClassVar[MethodName] = "strain"
    steel: Steel | None = None


class Brace(Damper):
    """A buckling-restrained brace."""

    fatigue: Annotated[FatigueName, choice(FatigueName)] = "both"


_FRAME_KINDS = ("girder", "arch-rib", "stiffening-girder", "post", "tower", "cable", "secondary-member")
_MODELS = {"steel-pier": SteelPier, "brace": Brace, "damper": Damper} | dict.fromkeys(_FRAME_KINDS, SteelMember)

AnyMember = Annotated[Member, by_key("kind", _MODELS)]
