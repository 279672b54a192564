"""A single mass on a kinematic bilinear spring, with constant viscous damping on the initial stiffness.

Everything is per unit mass. The spring is a linear one of stiffness αk beside an elastic-perfectly plastic one,
whose force is z. Newmark's average-acceleration step then has a closed form, so nothing is iterated.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shosa.engines.analysis.jit import fused_kernel
from shosa.engines.analysis.stepping import Array, substeps_for

STEPS_PER_PERIOD = 200  # lengthens the period by (2π/200)²/12, under 0.01%
MAX_STEPS = 100_000_000  # of one oscillator through the record
MAX_FREE_SAMPLES = 1_000_000
_FREE_PERIODS = 3  # free vibration is appended in stretches of this many periods,
_MOST_STRETCHES = 100  # until the spring can yield no more
_SETTLED = 1e-5  # further yielding, as a fraction of the peak, that is neglected

# A bank stays in the fastest cache. Its fields lie at fixed offsets, so the compiler sees that none overlaps another.
_LANES, _LINE = 128, 64
_STATE = ("displacement", "velocity", "plastic_spring", "peak", "peak_acceleration")
_SPRINGS = ("linear", "viscosity", "strength", "trial_share", "flexibility")
_BANK = np.dtype([(name, float, (_LANES,)) for name in (*_STATE, *_SPRINGS)], align=True)


@dataclass(frozen=True, eq=False)
class History:
    """The response at the record's own step, through the free vibration. If it failed, peak and residual are NaN."""

    dt: float
    ground: Array
    displacement: Array
    force: Array  # restoring force per unit mass
    peak: float  # absolute, over all sub-steps
    residual: float  # signed displacement at rest
    failed_at: float | None  # when the response stopped being finite, or could be followed no further


def bilinear_history(
    ground: Array, dt: float, *, period: float, damping: float, yield_displacement: float, hardening: float
) -> History:
    """The response from rest to a ground acceleration that is linear between its samples."""
    usable = 0 < dt < math.inf and 0 < period < math.inf and yield_displacement > 0 and 0 <= damping < math.inf
    periods = np.array([period], dtype=np.float64)
    substeps = substeps_for(periods, dt, STEPS_PER_PERIOD)[0] if usable and -1 < hardening <= 1 else math.inf
    if not within_reach(len(ground), dt, periods, substeps):
        return History(dt, np.zeros(1), np.zeros(1), np.zeros(1), math.nan, math.nan, failed_at=0.0)

    mass = Oscillators(periods, damping, np.array([yield_displacement], dtype=np.float64), hardening)
    ground, displacement, force = mass.run(ground, dt, int(substeps))
    if mass.settled()[0]:
        return History(dt, ground, displacement, force, float(mass.peak[0]), float(mass.residual()[0]), None)
    finite = int(np.isfinite(displacement).sum())
    end = min(finite, len(ground) - 1) * dt
    return History(dt, ground[:finite], displacement[:finite], force[:finite], math.nan, math.nan, failed_at=end)


def within_reach(samples: int, dt: float, periods: Array, substeps: float) -> bool:
    """Whether a run takes bounded time and memory."""
    return samples > 0 and samples * substeps <= MAX_STEPS and _FREE_PERIODS * periods.max() <= MAX_FREE_SAMPLES * dt


class Oscillators:
    """Masses that are shaken side by side, one to a SIMD lane."""

    def __init__(self, periods: Array, damping: float, yield_displacement: Array, hardening: float) -> None:
        self.periods = periods
        self.damping = float(damping)
        self.hardening = float(hardening)
        self.yield_displacement = yield_displacement
        self.frequency = 2 * np.pi / periods
        self._state = {name: np.zeros(len(periods)) for name in _STATE}
        self.displacement, self.velocity, self.plastic_spring, self.peak, self.peak_acceleration = self._state.values()

    def run(self, ground: Array, dt: float, substeps: int) -> tuple[Array, Array, Array]:
        """Shake, then let all ring until they have settled. Gives the ground, displacement and force of the first."""
        stillness = np.zeros(math.ceil(_FREE_PERIODS * self.periods.max() / dt) + 1)
        stretches = [self._shake(np.concatenate([ground, stillness]), dt, substeps)]
        allowed = min(_MOST_STRETCHES, MAX_FREE_SAMPLES // len(stillness))
        while len(stretches) < allowed and not (self.settled() | ~np.isfinite(self.displacement)).all():
            stretches.append(self._shake(stillness, dt, substeps)[:, 1:])
        ground, displacement, force = np.concatenate(stretches, axis=1)
        return ground, displacement, force

    def residual(self) -> Array:
        """The displacement after unloading along the initial stiffness: the centre of whatever ringing is left."""
        with np.errstate(all="ignore"):
            return (1 - self.hardening) * self.displacement - self.plastic_spring / self.frequency**2

    def settled(self) -> NDArray[np.bool_]:
        """Whether the ringing that is left stays within the elastic range."""
        centre = self.residual()
        with np.errstate(all="ignore"):
            amplitude = np.hypot(self.displacement - centre, self.velocity / self.frequency)
            reach = np.abs(self.hardening * centre) + (1 - self.hardening) * amplitude
            return np.isfinite(reach) & (reach <= self._elastic_range() + _SETTLED * self.peak)

    def _elastic_range(self) -> Array:
        """The limit of z, over the initial stiffness."""
        return (1 - self.hardening) * self.yield_displacement if self.hardening < 1 else np.zeros_like(self.periods)

    def _shake(self, ground: Array, dt: float, substeps: int) -> Array:
        step, stiffness = dt / substeps, self.frequency**2
        linear, viscosity = self.hardening * stiffness, 2 * self.damping * self.frequency
        dynamic = 4 / step**2 + 2 / step * viscosity
        springs = {"linear": linear, "viscosity": viscosity, "strength": stiffness * self._elastic_range()}
        springs["trial_share"] = 2 * (stiffness - linear) / (dynamic + stiffness)
        springs["flexibility"] = 1 / (dynamic + linear)
        bank = _new_bank()
        for first in reversed(range(0, len(stiffness), _LANES)):  # so that the first one's trace is the one left
            lanes, count = slice(first, first + _LANES), min(_LANES, len(stiffness) - first)
            for name, values in (springs | self._state).items():
                bank[name][0, :count] = values[lanes]
            trace = _integrate(ground, step, substeps, bank, count)
            for name, values in self._state.items():
                values[lanes] = bank[name][0, :count]
        return trace


def _new_bank() -> NDArray[Any]:
    """On a boundary of the cache's lines, so that no vector straddles two."""
    memory = np.zeros(_BANK.itemsize + _LINE, np.uint8)
    return memory[-memory.ctypes.data % _LINE :][: _BANK.itemsize].view(_BANK)


@fused_kernel
def _observe(bank: Any, lane: int) -> float:
    """Count the present state among the peaks, and give the restoring force."""
    force: float = bank.linear[lane] * bank.displacement[lane] + bank.plastic_spring[lane]
    absolute = force + bank.viscosity[lane] * bank.velocity[lane]
    # Without abs() of the old peak, LLVM makes a masked store of this, which is slow on some processors.
    bank.peak[lane] = max(abs(bank.peak[lane]), abs(bank.displacement[lane]))
    bank.peak_acceleration[lane] = max(abs(bank.peak_acceleration[lane]), abs(absolute))
    return force


@fused_kernel
def _integrate(ground: Array, step: float, substeps: int, banks: NDArray[Any], count: int) -> Array:
    """Advance the one bank through `ground`. Gives the rows ground, displacement and force of its first oscillator."""
    bank, rate = banks[0], 2 / step
    trace = np.empty((3, len(ground)))
    for sample in range(len(ground)):
        before = ground[max(sample - 1, 0)]
        rise = (ground[sample] - before) / substeps
        for substep in range(substeps if sample else 0):
            mean_ground = before + (substep + 0.5) * rise
            for lane in range(count):
                u, v, z = bank.displacement[lane], bank.velocity[lane], bank.plastic_spring[lane]
                force, strength = _observe(bank, lane), bank.strength[lane]
                # The mean of equilibrium at both ends of the step: (4/h² + 2c/h + αk)·Δu + Δz = 2·load.
                load = (rate * v - mean_ground) - force
                z_next = min(max(z + bank.trial_share[lane] * load, -strength), strength)
                change = (2 * load + z - z_next) * bank.flexibility[lane]
                bank.displacement[lane], bank.velocity[lane] = u + change, rate * change - v
                bank.plastic_spring[lane] = z_next
        trace[0, sample] = ground[sample]
        trace[1, sample] = bank.displacement[0]
        trace[2, sample] = _observe(bank, 0)
    for lane in range(count):
        _observe(bank, lane)
    return trace
