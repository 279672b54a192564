"""A rigid girder on a yielding damper beside elastic bearings, all on an elastic substructure of no mass.

Together they are again one kinematic bilinear spring.
"""

import math
from dataclasses import dataclass

import numpy as np

from shosa.engines.analysis.oscillator import History, bilinear_history
from shosa.engines.analysis.stepping import Array


@dataclass(frozen=True)
class Girder:
    mass: float
    damper_strength: float
    damper_yield_displacement: float
    damper_hardening: float
    bearing_stiffness: float = 0.0
    support_stiffness: float = math.inf

    def _stiffness(self, share_of_damper: float) -> float:
        joint = self.bearing_stiffness + share_of_damper * self.damper_strength / self.damper_yield_displacement
        return joint / (1 + joint / self.support_stiffness)

    @property
    def stiffness(self) -> float:
        return self._stiffness(1)

    @property
    def hardening(self) -> float:
        return self._stiffness(self.damper_hardening) / self.stiffness

    @property
    def yield_force(self) -> float:
        return self.damper_strength + self.bearing_stiffness * self.damper_yield_displacement

    @property
    def yield_displacement(self) -> float:
        return self.yield_force / self.stiffness

    @property
    def period(self) -> float:
        return math.tau * math.sqrt(self.mass / self.stiffness)

    def force(self, peak: float) -> float:
        """On the substructure. At its farthest the girder is on the skeleton curve."""
        return self.stiffness * min(peak, self.yield_displacement + self.hardening * (peak - self.yield_displacement))

    def stroke(self, peak: float) -> float:
        return peak - self.force(peak) / self.support_stiffness

    def secant_period(self, peak: float) -> float:
        return math.tau * math.sqrt(self.mass * peak / self.force(peak))

    def damping_from_bearings(self, ratio: float) -> float:
        """The ratio at the elastic period, of a dashpot that gives `ratio` to the girder on its bearings alone."""
        return ratio * math.sqrt(self._stiffness(0) / self.stiffness)

    def shaken(self, ground: Array, dt: float, damping: float) -> History:
        law = {"yield_displacement": self.yield_displacement, "hardening": self.hardening}
        return bilinear_history(ground, dt, period=self.period, damping=damping, **law)


def input_energy(history: History) -> float:
    """The work of the ground's inertia force on the relative displacement, per unit mass."""
    return -float(np.trapezoid(history.ground, history.displacement))
