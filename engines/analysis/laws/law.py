"""What every law is: its parameters, what it remembers, and its response."""

from typing import Any, ClassVar, NamedTuple

from shosa.schemas.model.kinds import OfAKind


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
    compiled, with `self` a named tuple of the fields: it may use those, `math`, and no other method.
    Written with `min`, `max` and conditional expressions, it runs on several fibres at a time.
    """

    State: ClassVar[Any] = Stateless  # a named tuple of floats
    linear: ClassVar[bool] = False  # stress is proportional to strain, so the solver need not iterate on it
    dynamic: ClassVar[bool] = False  # it resists only while it moves, and cannot be a fibre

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
