"""A steel pier as one mass on a bilinear law, which has a quicker solver than the frame core."""

import math
from dataclasses import dataclass

from shosa.schemas.numbers import FLOAT_NOISE
from shosa.schemas.records import Record
from shosa.schemas.result import Response


@dataclass(frozen=True)
class BilinearMass:
    """A bilinear pier, in series with the elastic bearings and foundation whose flexibility is `support`."""

    period: float
    damping: float
    yield_displacement: float
    yield_force: float
    hardening: float
    participation: float
    support: float = 0.0

    @property
    def usable(self) -> bool:
        positive = (self.period, self.yield_displacement, self.yield_force, self.participation)
        return min(positive) > 0 and 0 <= self.damping < 1 and 0 <= self.hardening < 1 and self.support >= 0

    def respond(self, record: Record) -> Response:
        """The displacement of the pier itself, without that of its supports."""
        from shosa.engines.analysis.oscillator import bilinear_history  # numba is slow to import

        # Springs in series are again bilinear, with the same yield force.
        own = self.yield_displacement / self.yield_force
        stiffness = 1 / (own + self.support)
        second_stiffness = self.hardening / (own + self.hardening * self.support)
        history = bilinear_history(
            self.participation * record.acceleration,
            record.dt,
            period=self.period,
            damping=self.damping,
            yield_displacement=self.yield_force / stiffness,
            hardening=second_stiffness / stiffness,
        )
        if history.failed_at is not None:
            return Response(record.name, None, None, history.failed_at, history.dt)
        force = stiffness * (self.period / math.tau) ** 2 * history.force
        # At its farthest the mass is on the skeleton curve.
        at_peak = min(
            stiffness * history.peak,
            self.yield_force + second_stiffness * (history.peak - self.yield_force / stiffness),
        )
        residual = float(history.residual) if abs(history.residual) > FLOAT_NOISE * history.peak else 0.0
        peak = float(history.peak - self.support * at_peak)
        return Response(
            record.name, peak, residual, None, history.dt, history.displacement - self.support * force, force
        )
