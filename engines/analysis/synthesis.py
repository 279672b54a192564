"""Seeded ground motions fitted to a 5%-damped spectrum of absolute acceleration.

A motion is white noise, times an envelope, through a filter. First the filter is scaled until the spectrum is
roughly right. Then the noise is corrected in the time domain: each response peak is linear in the noise, so the
smallest change that moves all the peaks to the target is a least-squares problem, solved again as the peaks shift.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from scipy import fft
from threadpoolctl import threadpool_limits

from shosa.engines.analysis.envelopes import DT, Envelope
from shosa.engines.analysis.spectrum import ElasticBank, elastic_spectrum
from shosa.engines.analysis.stepping import Array

DAMPING = 0.05

_CONTROL_PERIODS = 260
_CHECK_PERIODS = 1500
_SCALINGS = 6
_MOST_CORRECTIONS = 30
_MOST_ATTEMPTS = 4
_CLOSE_AT_CONTROLS = 0.025
_CLOSE_ENOUGH = 0.05
_RELAXATION = 0.02  # keeps the steps short where neighbouring peaks ask for opposite things
_MOST_PEAKS = 500
_TAPER = 2.5  # s
_LOW_CUT, _HIGH_CUT = 1 / 8, 18.0  # Hz


@dataclass(frozen=True, eq=False)
class Fit:
    acceleration: Array  # at steps of DT
    misfit: float  # the largest relative departure from the target, anywhere in its range of periods


def fit_motion(periods: Array, target: Array, envelope: Envelope, seed: int) -> Fit:
    """The best motion found in a bounded search. The caller must judge its misfit."""
    random = np.random.default_rng(seed)
    controls = np.geomspace(periods[0], periods[-1], _CONTROL_PERIODS)
    checked = np.union1d(periods, np.geomspace(periods[0], periods[-1], _CHECK_PERIODS))
    wanted = _interpolate(checked, periods, target)
    fits = []
    for _ in range(_MOST_ATTEMPTS):  # some noise leaves a notch that no correction fills; new noise is the cure
        motion = _Motion(controls, _interpolate(controls, periods, target), envelope, random)
        motion.scale_filter()
        with threadpool_limits(1, "blas"):  # on matrices this small, threads only wait for one another
            acceleration = motion.correct_peaks()
        ratio = elastic_spectrum(acceleration, DT, checked, DAMPING).acceleration / wanted
        level = ratio.mean()
        fits.append(Fit(acceleration / level, float(np.abs(ratio / level - 1).max())))
        if fits[-1].misfit <= _CLOSE_ENOUGH:
            break
    return min(fits, key=lambda fit: fit.misfit)


def _interpolate(at: Array, periods: Array, values: Array) -> Array:
    """Straight lines on logarithmic axes, as design spectra are drawn, and level beyond the ends."""
    return np.exp(np.interp(np.log(at), np.log(periods), np.log(values)))


class _Motion:
    def __init__(self, periods: Array, target: Array, envelope: Envelope, random: np.random.Generator) -> None:
        self.periods, self.target = periods, target
        self.oscillators = ElasticBank(DT, periods, DAMPING)
        times = np.linspace(0, envelope.duration, round(envelope.duration / DT) + 1)
        self.samples = len(times)
        self.envelope = envelope.at(times)
        self.taper = _smooth_step(times / _TAPER) * _smooth_step((times[-1] - times) / _TAPER)
        self.taper[:2] = self.taper[-2:] = 0
        self.noise = random.standard_normal(self.samples)

        self.length = fft.next_fast_len(2 * self.samples, real=True)
        self.frequencies = np.maximum(fft.rfftfreq(self.length, DT), 1e-9)
        band = 1 / np.sqrt((1 + (_LOW_CUT / self.frequencies) ** 12) * (1 + (self.frequencies / _HIGH_CUT) ** 8))
        # Random vibration: a narrow-band response goes as the Fourier amplitude times the root of the frequency.
        self.filter = band * self._over_frequencies(target * np.sqrt(periods))

    def acceleration(self) -> Array:
        """The second difference of a displacement that starts and ends at rest, so that nothing can drift."""
        second_difference = -((2 * np.sin(np.pi * self.frequencies * DT)) ** 2)
        transform = fft.rfft(self.envelope * self.noise, self.length) * self.filter / second_difference
        displacement = fft.irfft(transform, self.length)[: self.samples] * self.taper
        return np.diff(displacement, 2, prepend=0, append=0)

    def scale_filter(self) -> None:
        # Only the trend is followed: a smooth filter keeps the shaking inside its envelope.
        distance = np.log(self.periods[:, None] / self.periods)
        smoothing = np.exp(-0.5 * (distance / 0.15) ** 2)
        smoothing /= smoothing.sum(axis=1, keepdims=True)
        for _ in range(_SCALINGS):
            spectrum = np.abs(self.oscillators.respond(self.acceleration())).max(axis=0)
            self.filter *= self._over_frequencies(np.exp(smoothing @ np.log(self.target / spectrum)))

    def correct_peaks(self) -> Array:
        influence = self._influence()
        best, least = self.acceleration(), np.inf
        for _ in range(_MOST_CORRECTIONS):
            acceleration = self.acceleration()
            samples, lanes, peaks = _peaks_to_move(self.oscillators.respond(acceleration) / self.target)
            if (misfit := np.abs(np.abs(peaks) - 1).max()) < least:
                best, least = acceleration, misfit
            if misfit < _CLOSE_AT_CONTROLS:
                break
            gradients = influence[lanes, self.samples - 1 - samples] * self.envelope
            overlap = gradients @ gradients.T
            overlap[np.diag_indices_from(overlap)] *= 1 + _RELAXATION
            self.noise += np.linalg.solve(overlap, np.sign(peaks) - peaks) @ gradients
        return best

    def _influence(self) -> Array:
        """[oscillator, samples - 1 - t] is the effect of each sample of enveloped noise on the response at t."""
        pulse = np.zeros(self.samples + 1)
        pulse[1] = 1
        responses = (self.oscillators.respond(pulse)[1:] / self.target).T
        filtered = fft.irfft(fft.rfft(responses, self.length) * self.filter, self.length)
        lags = np.arange(self.samples - 1, -self.samples, -1)
        return sliding_window_view(np.take(filtered, lags, axis=1), self.samples, axis=1)

    def _over_frequencies(self, values: Array) -> Array:
        return _interpolate(1 / self.frequencies, self.periods, values)


def _peaks_to_move(responses: Array) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
    """The sample, oscillator and signed height of each oscillator's highest peak, and of all others above 1."""
    size = np.abs(responses)
    floor = np.minimum(size[1:-1].max(axis=0), 1)
    samples, lanes = np.nonzero(size[1:-1] >= floor)
    before, at, after = (size[samples + shift, lanes] for shift in range(3))
    crest = np.flatnonzero((at > before) & (at >= after))
    # The top of the parabola through three samples.
    heights = at[crest] + (after - before)[crest] ** 2 / (8 * (2 * at - before - after)[crest])
    chosen = np.argsort(-np.abs(heights - 1), kind="stable")[:_MOST_PEAKS]
    samples, lanes = samples[crest[chosen]] + 1, lanes[crest[chosen]]
    return samples, lanes, np.copysign(heights[chosen], responses[samples, lanes])


def _smooth_step(fraction: Array) -> Array:
    """From 0 to 1 with no slope or curvature at either end."""
    x = np.clip(fraction, 0, 1)
    return x**3 * (10 - 15 * x + 6 * x**2)
