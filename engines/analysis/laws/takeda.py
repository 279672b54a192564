"""Takeda's model of a reinforced concrete pier: bilinear, or trilinear with a cracking point."""

from typing import Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Fraction, Law, Response
from shosa.engines.analysis.laws.peak_oriented import HalfCycle, Reloading, Skeleton, follow_peaks, skeleton_force
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive


class Takeda(Law):
    stiffness: Positive  # from the origin to the yield point
    strength: Positive
    hardening: Fraction = 0.0  # the slope after yield, over `stiffness`
    unloading_exponent: Fraction = 0.4
    cracking_force: NotNegative = 0.0
    cracking_displacement: NotNegative = 0.0

    State = HalfCycle

    @model_validator(mode="after")
    def _cracks_before_yield(self) -> Self:
        force, displacement = self.cracking_force, self.cracking_displacement
        if (force or displacement) and not 0 < self.stiffness * displacement <= force < self.strength:
            raise BadValueError(
                "the cracking point is not above the line from the origin to the yield point",
                "give both of its values, with stiffness × cracking_displacement ≤ cracking_force < strength",
            )
        return self

    def respond(self, past: HalfCycle, strain: float, rate: float) -> tuple[Response, HalfCycle]:
        yielding = (self.strength / self.stiffness, self.strength)
        cracking = (self.cracking_displacement, self.cracking_force) if self.cracking_force > 0 else yielding
        skeleton = Skeleton((cracking, yielding, yielding), self.hardening * self.stiffness)
        # Until it yields it unloads towards the opposite cracking point; that slope then falls with the ductility.
        peak = min(max(past.peak, cracking[0]), yielding[0])
        unloading = (skeleton_force(skeleton, peak) + cracking[1]) / (peak + cracking[0])
        yielded = past.peak > yielding[0]
        if yielded:
            unloading *= (yielding[0] / past.peak) ** self.unloading_exponent
        return follow_peaks(skeleton, past, strain, unloading, Reloading(yielding[0] if yielded else 0.0, 0.0, True))
