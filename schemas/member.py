"""What every kind of member has: stated capacities and demands, and a scope."""

from itertools import combinations, product
from typing import Self

from pydantic import Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, OneOrMore, Words
from shosa.schemas.statements import Capacity, Demand
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS, Direction, DirectionName, Kind, Motion, MotionName

# Pairs whose first can exceed the second only through a slip of the unit.
_ORDERED = (
    ("yield_displacement", "ultimate_displacement"),
    ("yield_displacement", "height"),
    ("ultimate_displacement", "height"),
    ("allowable_displacement", "height"),
    ("yield_force", "max_force"),
    ("shear_capacity", "monotonic_shear_capacity"),
)


class Scope(Model):
    motions: OneOrMore[Motion] = Field(MOTIONS, min_length=1)
    directions: OneOrMore[Direction] = Field(DIRECTIONS, min_length=1)

    def cases(self, within: "Scope") -> list[tuple[MotionName, DirectionName]]:
        return [
            (motion, direction)
            for motion, direction in product(MOTIONS, DIRECTIONS)
            if all(motion in scope.motions and direction in scope.directions for scope in (self, within))
        ]


class Member(Model):
    kind: Kind
    at: OneOrMore[Words] = ()  # where it stands in the bridge's structure
    scope: Scope = Field(default_factory=Scope)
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
            stated["height"] = self.lookup("height", case[1])
            for smaller, larger in _ORDERED:
                if (stated.get(smaller) or 0) > (stated.get(larger) or float("inf")):
                    raise BadValueError(f"{smaller} is larger than {larger}", "check both values and their units")
        return self
