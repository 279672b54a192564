"""What every law is: its parameters, what it remembers, and its response."""

from collections.abc import Callable
from typing import Annotated, Any, ClassVar, NamedTuple, TypeVar

from pydantic import AfterValidator

from shosa.schemas.errors import BadValueError
from shosa.schemas.model.kinds import OfAKind
from shosa.schemas.model.numbers import NotNegative

Rule = TypeVar("Rule", bound=Callable[..., Any])

RULES: list[Callable[..., Any]] = []


def rule(function: Rule) -> Rule:
    """Marks a function that a law's `respond` calls, so that it is compiled too."""
    RULES.append(function)
    return function


@rule
def lower(one: tuple[float, float], other: tuple[float, float]) -> tuple[float, float]:
    """Of two curves, each a stress and its slope."""
    return one if one[0] <= other[0] else other


def _below_one(value: float) -> float:
    if value >= 1:
        raise BadValueError(f"{value:g} is not below 1", "give a ratio, such as 0.02 or 2%")
    return value


Fraction = Annotated[NotNegative, AfterValidator(_below_one)]


class Response(NamedTuple):
    stress: float
    tangent: float  # dσ/dε
    viscosity: float  # dσ/dε̇
    # How far the strain may move, either way, with this tangent and no change of state. Zero is always safe.
    # A section is not visited again until one of its fibres may have used up its slack.
    slack: float


class Stateless(NamedTuple):
    """The state of a law that remembers nothing."""


class Law(OfAKind):
    """Stress against strain in a fibre or a truss; in a link, force against displacement or moment against rotation.

    The fields are the keys of the model file, and all are floats. `respond` runs as it stands in Python, and is also
    compiled, with `self` a named tuple of the fields: it may use those, `math`, any `rule`, and no method.
    numba unpacks only plain tuples, so a named one is written `*point[:]`.
    Written with `min`, `max` and conditional expressions, it runs on several fibres at a time.
    """

    State: ClassVar[Any] = Stateless  # a named tuple of floats
    linear: ClassVar[bool] = False  # stress is proportional to strain, so the solver need not iterate on it
    dynamic: ClassVar[bool] = False  # it resists only while it moves, and cannot be a fibre
    # It softens so steeply that a section can snap. The solver then iterates without its negative slopes, which would
    # lead Newton's method to an unstable equilibrium, or to none.
    brittle: ClassVar[bool] = False

    def respond(self, past: Any, strain: float, rate: float) -> tuple[Response, Any]:
        """The response to a trial strain, and the state to keep if the step converges. `past` is the last one kept."""
        raise NotImplementedError

    def at_rest(self) -> Any:
        """The state before any loading."""
        return self.State(*[0.0] * len(self.State._fields))

    def apparent_mass(self) -> float:
        """Stress per unit acceleration of the strain, which goes into the mass matrix."""
        return 0.0

    def initial(self) -> Response:
        return self.respond(self.at_rest(), 0.0, 0.0)[0]
