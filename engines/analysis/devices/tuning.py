"""A deck on bearings on a pier, with a tuned inerter beside the bearings, and its fixed-point optimum.

    ground ── pier ──┬── bearings ─────────────┬── deck
                     └── spring ── inerter ────┤
                                └─ dashpot ────┘

The equations are those of Hayashi, Isoda, Takimoto and Wakahara, whose theory neglects the pier's mass and all
damping but the device's.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize_scalar

from shosa.engines.analysis.stepping import Array

_LOOKS = 4001  # frequencies at which the peak is sought


@dataclass(frozen=True)
class Viaduct:
    deck_mass: float
    bearing_stiffness: float
    pier_stiffness: float
    pier_mass: float = 0.0
    damping: float = 0.0  # at `frequency`, from dashpots in proportion to the two stiffnesses

    @property
    def frequency(self) -> float:
        """In rad/s, with no device and no mass of the pier."""
        return 1 / math.sqrt(self.deck_mass * (1 / self.bearing_stiffness + 1 / self.pier_stiffness))

    @property
    def greatest_mass_ratio(self) -> float:
        """At this the optimum spring becomes rigid."""
        return 0.5 + self.bearing_stiffness / self.pier_stiffness

    def device(self, mass_ratio: Any, tuning_ratio: Any, damping_ratio: Any) -> tuple[Any, Any, Any]:
        """The inertance, the stiffness of the spring and the damping coefficient, of numbers or of arrays."""
        inertance, frequency = mass_ratio * self.deck_mass, tuning_ratio * self.frequency
        return inertance, inertance * frequency**2, 2 * damping_ratio * inertance * frequency


def amplification(viaduct: Viaduct, ratios: tuple[float, float, float] | None, frequencies: Array) -> Array:
    """The deck's acceleration over the ground's (eq. 3), at multiples of the viaduct's frequency."""
    rate = 1j * frequencies * viaduct.frequency
    joint = viaduct.bearing_stiffness + 0 * rate
    if ratios:
        inertance, spring, dashpot = viaduct.device(*ratios)
        flywheel = inertance * rate**2 + dashpot * rate
        joint += spring * flywheel / (spring + flywheel)
    with np.errstate(divide="ignore"):
        return np.asarray(1 / np.abs(1 + viaduct.deck_mass * rate**2 * (1 / joint + 1 / viaduct.pier_stiffness)))


def optimum_tuning(viaduct: Viaduct, mass_ratio: float) -> float:
    """The tuning ratio that makes the two fixed points equally high: eq. 9, solved for the spring."""
    flexibility = viaduct.bearing_stiffness / viaduct.pier_stiffness
    room = 2 * (viaduct.greatest_mass_ratio - mass_ratio)
    spring = (flexibility + math.sqrt(flexibility**2 + room)) / room - 1  # over the stiffness of the bearings
    return math.sqrt(spring / mass_ratio * (1 + flexibility))


def fixed_points(viaduct: Viaduct, mass_ratio: float, tuning_ratio: float) -> Array:
    """The two frequencies at which the amplification does not depend on the damping (eq. 5 and 6)."""
    pier = viaduct.pier_stiffness / viaduct.bearing_stiffness
    spring = viaduct.device(mass_ratio, tuning_ratio, 0)[1] / viaduct.bearing_stiffness
    both = pier + spring + 1
    product = pier * spring / (mass_ratio * both)
    total = (2 * mass_ratio * pier * (spring + 1) ** 2 + ((pier + 1) * (spring + 1) + both) * spring) / (
        2 * mass_ratio * (spring + 1) * both
    )
    return np.asarray(np.sqrt(np.sort(np.roots([1, -total, product]).real) * (1 + 1 / pier)))


def optimum_damping(viaduct: Viaduct, mass_ratio: float, tuning_ratio: float) -> tuple[float, float]:
    """The damping ratio that gives the lowest peak, and that peak."""
    low, high = fixed_points(viaduct, mass_ratio, tuning_ratio)
    frequencies = np.geomspace(low**2 / high, high**2 / low, _LOOKS)

    def peak(logarithm: float) -> float:
        return float(amplification(viaduct, (mass_ratio, tuning_ratio, math.exp(logarithm)), frequencies).max())

    best = minimize_scalar(peak, bounds=(math.log(1e-3), math.log(10)), method="bounded")
    return math.exp(best.x), float(best.fun)
