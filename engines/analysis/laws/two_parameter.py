"""A stand-in for the two-parameter model of steel piers (Suzuki, Usami and others), force against displacement.

The skeletons are the published ones. The published hysteresis rules were not seen: these are the rules of the
three-parameter model of Kunnath, Reinhorn and Park, on which it is based, without pinching.
"""

from typing import Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Law, Response
from shosa.engines.analysis.laws.peak_oriented import HalfCycle, Reloading, Skeleton, follow_peaks
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive


class TwoParameter(Law):
    stiffness: Positive
    strength: Positive  # the yield force
    peak_force: Positive
    peak_displacement: Positive
    falling_slope: NotNegative  # past the peak, down to zero force; zero for a filled pier
    stiffness_loss: Positive  # α: unloading aims at the elastic line, α yield forces to the other side
    strength_loss: NotNegative  # β: the peaks move outwards by β·ΔE/Hy

    State = HalfCycle

    @model_validator(mode="after")
    def _peaks_after_yield(self) -> Self:
        if not self.strength <= self.peak_force < self.stiffness * self.peak_displacement:
            raise BadValueError(
                "the peak does not lie beyond the yield point",
                "keep strength ≤ peak_force < stiffness × peak_displacement",
            )
        return self

    def respond(self, past: HalfCycle, strain: float, rate: float) -> tuple[Response, HalfCycle]:
        yielding, peak = (self.strength / self.stiffness, self.strength), (self.peak_displacement, self.peak_force)
        end = (peak[0] + peak[1] / self.falling_slope, 0.0) if self.falling_slope > 0 else peak
        pivot = self.stiffness_loss * self.strength
        unloading = self.stiffness * (past.force + pivot) / (max(self.stiffness * past.reach, past.force) + pivot)
        reloading = Reloading(0.0, self.strength_loss / self.strength, False)
        return follow_peaks(Skeleton((yielding, peak, end), 0.0), past, strain, unloading, reloading)
