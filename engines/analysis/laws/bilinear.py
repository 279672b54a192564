"""Bilinear with kinematic hardening: a linear spring beside an elastic-perfectly plastic one."""

from typing import NamedTuple

from shosa.engines.analysis.laws.law import Law, Response
from shosa.schemas.model.numbers import Positive, SlopeRatio


class Yielded(NamedTuple):
    centre: float  # the strain at the middle of the elastic range


class Bilinear(Law):
    stiffness: Positive
    strength: Positive
    hardening: SlopeRatio  # the second slope over the first

    State = Yielded

    def respond(self, past: Yielded, strain: float, rate: float) -> tuple[Response, Yielded]:
        yield_strain = self.strength / self.stiffness
        second_slope = self.hardening * self.stiffness
        centre = min(max(past.centre, strain - yield_strain), strain + yield_strain)
        stress = second_slope * strain + (self.stiffness - second_slope) * (strain - centre)
        slack = yield_strain - abs(strain - past.centre)
        tangent = self.stiffness if slack >= 0 else second_slope
        return Response(stress, tangent, 0.0, max(slack, 0.0)), Yielded(centre)
