"""Structural steel: elastic, a yield plateau, then hardening that dies away exponentially.

Under reversals the hardening is kinematic: the elastic range stays 2σy wide and slides along the monotonic curve.
"""

import math
from typing import NamedTuple, Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Fraction, Law, Response
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import Positive


class Centre(NamedTuple):
    """The middle of the elastic range."""

    strain: float
    stress: float


class Plateau(Law):
    stiffness: Positive
    strength: Positive
    plateau_end: Positive  # εst/εy
    hardening: Fraction  # Est/E
    decay: Positive  # ξ

    State = Centre

    @model_validator(mode="after")
    def _yields_first(self) -> Self:
        if self.plateau_end < 1:
            raise BadValueError("the plateau ends before yield", "give plateau_end in yield strains, such as 7")
        return self

    def respond(self, past: Centre, strain: float, rate: float) -> tuple[Response, Centre]:
        yield_strain = self.strength / self.stiffness
        stretch = strain - past.strain
        if abs(stretch) <= yield_strain:
            slack = yield_strain - abs(stretch)
            return Response(past.stress + self.stiffness * stretch, self.stiffness, 0.0, slack), past
        centre = strain - math.copysign(yield_strain, stretch)
        hardened = abs(centre) / yield_strain + 1 - self.plateau_end
        left = math.exp(-self.decay * hardened) if hardened > 0 else 1.0
        gain = math.copysign(self.strength * self.hardening / self.decay * (1 - left), centre)
        tangent = self.hardening * self.stiffness * left if hardened > 0 else 0.0
        return Response(gain + math.copysign(self.strength, stretch), tangent, 0.0, 0.0), Centre(centre, gain)
