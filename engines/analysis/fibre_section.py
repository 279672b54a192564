"""A section of concrete and steel fibres under axial force and bending. Compression is positive.

A state is solved for directly: one fibre is held at its limit strain while the curvature that balances the axial
force is found. No curve is stepped through.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shosa.engines.analysis.outlines import Fibres
from shosa.engines.analysis.stepping import Array

_MOST_STRAIN = 1.0  # across the whole section: where the search for a curvature gives up


@dataclass(frozen=True, slots=True)
class ConcreteLaw:
    """Hoshikuma's curve, with no tension. With a slope of 2σcc/εcc and no fall it is the parabola and plateau."""

    initial_slope: float
    peak_stress: float
    peak_strain: float
    falling_slope: float

    @property
    def usable(self) -> bool:
        return (
            self.initial_slope * self.peak_strain > self.peak_stress > 0 and self.peak_strain > 0 <= self.falling_slope
        )


@dataclass(frozen=True, slots=True)
class SteelLaw:
    modulus: float
    strength: float
    hardening: float = 0.0

    @property
    def yield_strain(self) -> float:
        return self.strength / self.modulus

    @property
    def usable(self) -> bool:
        return self.modulus > 0 and self.strength > 0 and 0 <= self.hardening < 1


NO_CONCRETE = ConcreteLaw(2.0, 1.0, 1.0, 0.0)  # for a section with no concrete fibres


@dataclass(frozen=True, slots=True)
class Limit:
    """A strain at a position."""

    position: float
    strain: float


@dataclass(frozen=True, slots=True)
class State:
    curvature: float
    moment: float
    limit: Limit


@dataclass(frozen=True)
class FibreSection:
    concrete: Fibres
    concrete_law: ConcreteLaw
    steel: Fibres
    steel_law: SteelLaw
    axial_force: float

    def resultants(self, held: Limit, curvature: float) -> tuple[float, float]:
        """The axial force, and the moment about the centre."""
        from shosa.engines.analysis.fibre_stresses import of_concrete, of_steel  # numba is slow to import

        centre, concrete, steel = held.strain - curvature * held.position, self.concrete_law, self.steel_law
        curve = concrete.initial_slope, concrete.peak_stress, concrete.peak_strain, concrete.falling_slope
        first = of_concrete(self.concrete.position, self.concrete.area, centre, curvature, *curve)
        second = of_steel(
            self.steel.position, self.steel.area, centre, curvature, steel.modulus, steel.strength, steel.hardening
        )
        return first[0] + second[0], first[1] + second[1]

    def compression_state(self, limit: Limit) -> State | None:
        """None if the section cannot carry its axial force with that strain."""
        most = _MOST_STRAIN / float(np.ptp(self.steel.position))
        # Concrete past its peak can be weaker with no curvature than with some, so the search comes from above.
        for least in (*(most / 2**halvings for halvings in range(1, 20)), 0.0):
            if self._excess(least, limit) > 0:
                return self._solve(limit, least, most)
            most = least
        return None

    def tension_state(self, limit: Limit, before: Limit) -> State | None:
        """None if the compression limit `before` is reached first."""
        return self._solve(limit, 0.0, (before.strain - limit.strain) / (before.position - limit.position))

    def first_state(self, compression: Limit, tension: Limit | None) -> State | None:
        return (tension and self.tension_state(tension, compression)) or self.compression_state(compression)

    def _excess(self, curvature: float, held: Limit) -> float:
        return self.resultants(held, curvature)[0] - self.axial_force

    def _solve(self, held: Limit, least: float, most: float) -> State | None:
        if not self._excess(least, held) * self._excess(most, held) <= 0:
            return None
        curvature = _root(lambda curvature: self._excess(curvature, held), least, most)
        moment = self.resultants(held, curvature)[1]
        return State(curvature, moment, held) if curvature > 0 and moment > 0 else None


def cracked_stresses(
    concrete: Fibres, bars: Fibres, face: float, modular_ratio: float, axial_force: float, moment: float
) -> tuple[float, float]:
    """The stress at the compression face and in the farthest bar, for linear materials and no concrete in tension."""

    def stresses(angle: float, position: Array | float) -> Array:
        return np.asarray(math.cos(angle) + math.sin(angle) * position / face)

    def forces(angle: float) -> tuple[float, float]:
        """N and M/face. The stress diagram turns from uniform compression at 0 to uniform tension at π."""
        in_concrete = np.maximum(stresses(angle, concrete.position), 0) * concrete.area
        in_bars = modular_ratio * stresses(angle, bars.position) * bars.area
        couple = float(in_concrete @ concrete.position + in_bars @ bars.position) / face
        return float(in_concrete.sum() + in_bars.sum()), couple

    def skew(angle: float) -> float:
        force, couple = forces(angle)
        return force * moment / face - couple * axial_force

    angle = _root(skew, 0, math.pi) if skew(0) > 0 > skew(math.pi) else 0.0
    scale = math.hypot(axial_force, moment / face) / math.hypot(*forces(angle))
    return scale * float(stresses(angle, face)), scale * modular_ratio * float(stresses(angle, bars.position.min()))


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    from scipy.optimize import brentq  # slow to import

    return float(brentq(function, low, high, xtol=1e-16, rtol=1e-13, maxiter=500))
