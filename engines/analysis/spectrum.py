"""Response spectra, elastic and of constant strength."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm

from shosa.engines.analysis import oscillator
from shosa.engines.analysis.jit import kernel
from shosa.engines.analysis.stepping import Array, batches, substeps_for

LONGEST_PERIOD = 100.0  # s
_LOOKS_PER_PERIOD = 100  # a peak between two looks is missed by at most 1 - cos(π/100), which is 0.05%
_MOST_SUBSTEPS = 1024  # an oscillator this much faster than the samples just follows the ground


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Peaks over the record and the free vibration after it."""

    periods: Array
    acceleration: Array  # absolute
    pseudo_acceleration: Array
    velocity: Array  # relative
    displacement: Array


@dataclass(frozen=True, eq=False)
class BilinearSpectrum:
    """NaN marks a period whose response could not be followed to rest."""

    periods: Array
    acceleration: Array  # absolute
    displacement: Array
    ductility: Array
    residual: Array  # signed


def elastic_spectrum(ground: Array, dt: float, periods: Array, damping: float) -> Spectrum:
    """Exact for a ground acceleration that is linear between its samples. A period of zero gives its peak."""
    ground, periods = _checked(ground, periods, damping)
    flexible = np.flatnonzero(periods > 0)
    frequency = 2 * np.pi / np.where(periods > 0, periods, np.inf)
    acceleration = np.full(len(periods), np.abs(ground).max())
    pseudo_acceleration, velocity, displacement = acceleration.copy(), np.zeros(len(periods)), np.zeros(len(periods))
    substeps = np.minimum(substeps_for(periods[flexible], dt, _LOOKS_PER_PERIOD), _MOST_SUBSTEPS)
    for count, batch in batches(substeps):
        lanes = flexible[batch]
        # The largest swing of a free vibration is its first.
        padded = np.concatenate([ground, np.zeros(math.ceil(periods[lanes].max() / dt) + 1)])
        peaks = _elastic_peaks(padded, count, _recurrence(frequency[lanes], damping, dt / count), float(damping))
        pseudo_acceleration[lanes], acceleration[lanes] = peaks[0], peaks[2]
        displacement[lanes], velocity[lanes] = peaks[0] / frequency[lanes] ** 2, peaks[1] / frequency[lanes]
    return Spectrum(periods, acceleration, pseudo_acceleration, velocity, displacement)


def bilinear_spectrum(
    ground: Array, dt: float, periods: Array, damping: float, *, yield_acceleration: float, hardening: float
) -> BilinearSpectrum:
    """The peaks of oscillators that all yield at the same force per unit mass. Periods must be above zero."""
    ground, periods = _checked(ground, periods, damping)
    if not (periods.all() and yield_acceleration > 0 and 0 <= hardening <= 1):
        raise ValueError("periods and strength must be positive, and hardening from 0 to 1")
    yield_displacement = yield_acceleration * (periods / (2 * np.pi)) ** 2
    results = np.full((3, len(periods)), np.nan)
    for count, lanes in batches(substeps_for(periods, dt, oscillator.STEPS_PER_PERIOD)):
        if oscillator.within_reach(len(ground), dt, periods[lanes], count):
            masses = oscillator.Oscillators(periods[lanes], damping, yield_displacement[lanes], hardening)
            masses.run(ground, dt, count)
            peaks = np.array([masses.peak_acceleration, masses.peak, masses.residual()])
            results[:, lanes] = np.where(masses.settled(), peaks, np.nan)
    acceleration, displacement, residual = results
    return BilinearSpectrum(periods, acceleration, displacement, displacement / yield_displacement, residual)


class ElasticBank:
    """Elastic oscillators whose whole absolute-acceleration histories are wanted, for one motion after another."""

    def __init__(self, dt: float, periods: Array, damping: float) -> None:
        self._recurrence = _recurrence(2 * np.pi / periods, damping, dt)
        self._damping = damping

    def respond(self, ground: Array) -> Array:
        """A row for each sample and a column for each period."""
        return _elastic_histories(ground, self._recurrence, self._damping)


def _checked(ground: Array, periods: Array, damping: float) -> tuple[Array, Array]:
    ground, periods = np.asarray(ground, dtype=np.float64), np.asarray(periods, dtype=np.float64)
    if not (np.isfinite(ground).all() and ((periods >= 0) & (periods <= LONGEST_PERIOD)).all() and 0 <= damping <= 1):
        raise ValueError(f"the motion must be finite, periods from 0 to {LONGEST_PERIOD:g} s and damping from 0 to 1")
    return ground, periods


def _recurrence(frequency: Array, damping: float, step: float) -> Array:
    """The exact step, as 2 by 4 by oscillator: (p, q) after it from (p, q, g, Δg) before it.

    The state is p = ω²u and q = ωv; g is the ground acceleration and Δg its rise over the step.
    Unlike the closed form, the matrix exponential loses no digits at long periods or at critical damping.
    """
    angle = frequency * step
    system = np.zeros((len(frequency), 4, 4))
    system[:, 0, 1] = angle
    system[:, 1, :3] = -np.outer(angle, [1, 2 * damping, 1])
    system[:, 2, 3] = 1
    return np.ascontiguousarray(expm(system)[:, :2].transpose(1, 2, 0), dtype=np.float64)


@kernel
def _advance(step: Array, lane: int, p: float, q: float, ground: float, rise: float) -> tuple[float, float]:
    return (
        step[0, 0, lane] * p + step[0, 1, lane] * q + (step[0, 2, lane] * ground + step[0, 3, lane] * rise),
        step[1, 0, lane] * p + step[1, 1, lane] * q + (step[1, 2, lane] * ground + step[1, 3, lane] * rise),
    )


@kernel
def _elastic_peaks(ground: Array, substeps: int, step: Array, damping: float) -> Array:
    """The rows are the peaks of p, of q and of the absolute acceleration."""
    lanes = step.shape[2]
    state, peaks = np.zeros((2, lanes)), np.zeros((3, lanes))
    for sample in range(len(ground) - 1):
        rise = (ground[sample + 1] - ground[sample]) / substeps
        for substep in range(substeps):
            now = ground[sample] + substep * rise
            for lane in range(lanes):
                p, q = _advance(step, lane, state[0, lane], state[1, lane], now, rise)
                state[0, lane], state[1, lane] = p, q
                # abs() of the old peaks avoids slow masked stores, as in `oscillator`.
                peaks[0, lane] = max(abs(peaks[0, lane]), abs(p))
                peaks[1, lane] = max(abs(peaks[1, lane]), abs(q))
                peaks[2, lane] = max(abs(peaks[2, lane]), abs(p + 2 * damping * q))
    return peaks


@kernel
def _elastic_histories(ground: Array, step: Array, damping: float) -> Array:
    lanes = step.shape[2]
    state, histories = np.zeros((2, lanes)), np.zeros((len(ground), lanes))
    for sample in range(len(ground) - 1):
        now, rise = ground[sample], ground[sample + 1] - ground[sample]
        for lane in range(lanes):
            p, q = _advance(step, lane, state[0, lane], state[1, lane], now, rise)
            state[0, lane], state[1, lane] = p, q
            histories[sample + 1, lane] = -(p + 2 * damping * q)
    return histories
