"""Generated motions, judged by a spectrum that shares no code with shosa's.

Run as a program, this surveys many seeds: `python tests/test_synthesis.py SEEDS`.
"""

import subprocess
import sys
import time

import numpy as np
import pytest
from scipy import signal
from scipy.integrate import cumulative_trapezoid

from shosa.engines.analysis import synthesis
from shosa.engines.demands import generated
from shosa.engines.demands.generated import DEFAULT_SEEDS, ENVELOPES, PERIODS, FitError, generated_motion

# In gal: the rising branch, its floor, the plateau and the falling branch.
SPECTRA = {
    ("L1", "I"): (431, 160, 200, 220),
    ("L1", "II"): (427, 200, 250, 325),
    ("L1", "III"): (430, 240, 300, 450),
    ("L2-I", "I of 2002"): (0, 700, 700, 980),
    ("L2-I", "II of 2002"): (1505, 700, 850, 1360),
    ("L2-I", "III of 2002"): (1511, 700, 1000, 2000),
    ("L2-I", "I of 2012"): (2579, 0, 1400, 840),
    ("L2-I", "II of 2012"): (2153, 0, 1300, 1170),
    ("L2-I", "III of 2012"): (1719, 0, 1200, 1680),
    ("L2-II", "I"): (4463, 0, 2000, 1104),
    ("L2-II", "II"): (3224, 0, 1750, 2371),
    ("L2-II", "III"): (2381, 0, 1500, 2948),
}
DENSE = np.geomspace(0.1, 5, 997)


def target(motion, ground, periods=PERIODS):
    rising, floor, plateau, falling = SPECTRA[motion, ground]
    up, down = (2 / 3, 5 / 3) if motion == "L2-II" else (1 / 3, 1)
    return np.minimum(np.clip(rising * periods**up, floor, plateau), falling / periods**down) / 100


def spectrum_by_scipy(acceleration, dt, periods):
    peaks = []
    for period in periods:
        parts = int(np.ceil(60 * dt / period))
        fine = np.interp(np.arange((len(acceleration) + 500) * parts) / parts, range(len(acceleration)), acceleration)
        spring = [0.2 * np.pi / period, (2 * np.pi / period) ** 2]
        numerator, denominator, _ = signal.cont2discrete((spring, [1, *spring]), dt / parts, method="foh")
        peaks.append(np.abs(signal.lfilter(numerator[0], denominator, fine)).max())
    return np.array(peaks)


def integrals(acceleration, dt):
    """Velocity, displacement by the trapezoidal rule, and displacement that is exact for linear acceleration."""
    velocity = cumulative_trapezoid(acceleration, dx=dt, initial=0)
    exact = np.cumsum(dt * velocity[:-1] + dt**2 * (2 * acceleration[:-1] + acceleration[1:]) / 6)
    return velocity, cumulative_trapezoid(velocity, dx=dt), exact


@pytest.mark.parametrize(("motion", "ground"), SPECTRA)
def test_a_motion_fits_at_every_period_and_ends_at_rest(motion, ground):
    seed = list(SPECTRA).index((motion, ground))
    record = generated_motion(motion, 0.85 * target(motion, ground), seed)
    ratio = spectrum_by_scipy(record.acceleration, record.dt, DENSE) / (0.85 * target(motion, ground, DENSE))
    assert np.abs(ratio - 1).max() < 0.10
    assert ratio.mean() == pytest.approx(1, abs=0.005)
    assert 0.25 < record.pga / (0.85 * target(motion, ground).max()) < 0.75
    for history in integrals(record.acceleration, record.dt):
        assert abs(history[-1]) < 1e-9
        assert abs(history.mean()) < 0.05 * np.abs(history).max()


def test_the_default_seeds_are_practically_uncorrelated():
    motions = [generated_motion("L2-II", target("L2-II", "II"), seed).acceleration for seed in DEFAULT_SEEDS]
    assert np.abs(np.corrcoef(motions) - np.eye(3)).max() < 0.3


def test_rounding_noise_does_not_change_a_motion():
    """Another processor rounds differently, and must still reproduce a dossier."""
    wanted = target("L2-II", "II")
    noisy = wanted * (1 + 1e-14 * np.cos(np.arange(len(wanted))))
    one, other = (generated_motion("L2-II", spectrum, 1).acceleration for spectrum in (wanted, noisy))
    np.testing.assert_allclose(one, other, atol=1e-8)


def test_a_spectrum_that_no_motion_has_is_refused():
    with pytest.raises(FitError) as refusal:
        generated_motion("L2-II", np.where(np.abs(PERIODS - 1) < 0.05, 1.0, 10.0), 1)
    assert refusal.value.misfit > 0.10


@pytest.mark.parametrize("value", [0, -1, np.nan, np.inf])
def test_a_spectrum_must_be_positive_and_finite(value):
    with pytest.raises(FitError, match="positive and finite"):
        generated_motion("L1", np.full(len(PERIODS), value), 1)


def test_the_cache_is_used_but_never_trusted_or_needed(tmp_path, monkeypatch):
    fits = []

    def fit(*arguments):
        fits.append(arguments)
        return synthesis.Fit(np.arange(5.0), 0.01)

    def fits_after_a_new_run(motion="L1", level=1.0, seed=1):
        generated._stored_fit.cache_clear()
        record = generated_motion(motion, np.full(len(PERIODS), level), seed)
        generated._stored_fit.cache_clear()
        assert record.acceleration.tolist() == [0, 1, 2, 3, 4]
        return len(fits)

    monkeypatch.setattr(synthesis, "fit_motion", fit)
    monkeypatch.setenv("SHOSA_CACHE", str(tmp_path))
    assert [fits_after_a_new_run(), fits_after_a_new_run()] == [1, 1]
    (stored,) = tmp_path.glob("*/*")
    stored.write_bytes(stored.read_bytes()[:-1] + b"x")
    assert [fits_after_a_new_run(), fits_after_a_new_run()] == [2, 2]
    assert [fits_after_a_new_run("L2-I"), fits_after_a_new_run(level=2), fits_after_a_new_run(seed=2)] == [3, 4, 5]
    monkeypatch.setenv("SHOSA_CACHE", str(stored))  # a file, so no folder can be made in it
    assert fits_after_a_new_run() == 6


def test_importing_costs_neither_numba_nor_scipys_solvers():
    # pint imports the bare scipy package, which loads nothing heavy.
    program = "import sys, shosa.cli, shosa.engines.demands.generated; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"numba", "scipy.linalg", "scipy.fft", "matplotlib"} & set(loaded)


def survey(seeds):
    print("motion, ground: worst misfit, mean ratio, drift [m], peak [gal], correlation of seeds 1-3, seconds each")
    for motion, ground in SPECTRA:
        start = time.perf_counter()
        fits = [synthesis.fit_motion(PERIODS, target(motion, ground), ENVELOPES[motion], seed) for seed in seeds]
        seconds = (time.perf_counter() - start) / len(fits)
        motions = np.array([fit.acceleration for fit in fits])
        ratios = np.array([spectrum_by_scipy(a, synthesis.DT, DENSE) for a in motions]) / target(motion, ground, DENSE)
        drift = max(abs(history[-1]) for a in motions for history in integrals(a, synthesis.DT))
        peaks, correlation = 100 * np.abs(motions).max(axis=1), np.abs(np.corrcoef(motions[:3]) - np.eye(3)).max()
        print(
            f"{motion}, {ground}: {np.abs(ratios - 1).max():.1%}, {ratios.mean():.4f}, {drift:.0e}, "
            f"{peaks.min():.0f}-{peaks.max():.0f}, {correlation:.2f}, {seconds:.2f}",
            flush=True,
        )


if __name__ == "__main__":
    survey(range(1, 1 + int(sys.argv[1])))
