"""Coulomb friction under a constant normal force."""

from typing import NamedTuple

from shosa.engines.analysis.laws.law import Law, Response
from shosa.schemas.model.numbers import Positive


class Slid(NamedTuple):
    slip: float


class Friction(Law):
    stiffness: Positive  # before it slides
    coefficient: Positive
    normal_force: Positive

    State = Slid

    def respond(self, past: Slid, strain: float, rate: float) -> tuple[Response, Slid]:
        grip = self.coefficient * self.normal_force / self.stiffness
        slip = min(max(past.slip, strain - grip), strain + grip)
        slack = grip - abs(strain - past.slip)
        tangent = self.stiffness if slack >= 0 else 0.0
        return Response(self.stiffness * (strain - slip), tangent, 0.0, max(slack, 0.0)), Slid(slip)
