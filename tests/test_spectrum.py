import numpy as np
import pytest
from scipy.signal import lsim

from shosa.engines.analysis.oscillator import bilinear_history
from shosa.engines.analysis.spectrum import bilinear_spectrum, elastic_spectrum

DT = 0.02
GROUND = 3 * np.random.default_rng(0).standard_normal(100) * np.hanning(100)


@pytest.mark.parametrize(("period", "damping"), [(0.03, 0.05), (0.11, 0.0), (0.5, 0.02), (1.3, 0.3), (6.0, 0.05)])
def test_agrees_with_scipy_between_the_samples_and_after_them(period, damping):
    stiffness, viscosity = (2 * np.pi / period) ** 2, 4 * np.pi * damping / period
    times = np.arange(0, 2 + period, DT / 80)
    ground = np.interp(times, np.arange(100) * DT, GROUND)
    system = [[0, 1], [-stiffness, -viscosity]], [[0], [-1]], [[1, 0], [0, 1], [stiffness, viscosity]], np.zeros((3, 1))
    displacement, velocity, acceleration = np.abs(lsim(system, ground, times)[1]).max(axis=0)

    spectrum = elastic_spectrum(GROUND, DT, np.array([period]), damping)
    assert spectrum.displacement[0] == pytest.approx(displacement, rel=1e-3)
    assert spectrum.acceleration[0] == pytest.approx(acceleration, rel=1e-3)
    assert spectrum.pseudo_acceleration[0] == pytest.approx(stiffness * displacement, rel=1e-3)
    assert spectrum.velocity[0] == pytest.approx(velocity, rel=5e-3)


def test_a_sudden_load_overshoots_as_the_closed_form_says():
    spectrum = elastic_spectrum(np.ones(500), DT, np.array([0.013, 0.07, 1.0]), 0.05)
    overshoot = np.exp(-np.pi * 0.05 / np.sqrt(1 - 0.05**2))
    np.testing.assert_allclose(spectrum.pseudo_acceleration, 1 + overshoot, rtol=5e-4)


def test_a_rigid_mass_follows_the_ground():
    spectrum = elastic_spectrum(GROUND, DT, np.array([0, 1e-4, 1e-7]), 0.05)
    np.testing.assert_allclose(spectrum.acceleration, np.abs(GROUND).max(), rtol=2e-3)
    assert spectrum.displacement[0] == spectrum.velocity[0] == 0


def test_a_period_does_not_depend_on_its_neighbours():
    periods = np.random.default_rng(1).uniform(0.05, 3, 60)
    alone = [elastic_spectrum(GROUND, DT, np.array([period]), 0.05).acceleration[0] for period in periods]
    np.testing.assert_allclose(elastic_spectrum(GROUND, DT, periods, 0.05).acceleration, alone, rtol=1e-12)


def test_each_lane_of_a_bilinear_spectrum_is_its_own_time_history():
    periods = np.geomspace(2, 0.1, 60)
    spectrum = bilinear_spectrum(GROUND, DT, periods, 0.03, yield_acceleration=0.5, hardening=0.05)
    for index, period in enumerate(periods):
        limit = 0.5 * (period / 2 / np.pi) ** 2
        history = bilinear_history(GROUND, DT, period=period, damping=0.03, yield_displacement=limit, hardening=0.05)
        assert spectrum.ductility[index] == pytest.approx(history.peak / limit)
        assert spectrum.residual[index] == pytest.approx(history.residual, abs=1e-4 * history.peak)


def test_a_spring_that_never_yields_gives_the_elastic_spectrum():
    periods = np.geomspace(0.05, 3, 20)
    strong = bilinear_spectrum(GROUND, DT, periods, 0.05, yield_acceleration=1e3, hardening=0)
    elastic = elastic_spectrum(GROUND, DT, periods, 0.05)
    np.testing.assert_allclose(strong.displacement, elastic.displacement, rtol=3e-3)
    np.testing.assert_allclose(strong.acceleration, elastic.acceleration, rtol=3e-3)


def test_an_undamped_plastic_spring_passes_no_more_than_its_strength():
    spectrum = bilinear_spectrum(GROUND, DT, np.array([0.1, 0.3]), 0, yield_acceleration=0.5, hardening=0)
    np.testing.assert_allclose(spectrum.acceleration, 0.5)


@pytest.mark.parametrize(("sample", "period"), [(np.nan, 1), (1, -1), (1, np.nan), (1, 1e9)])
def test_nonsense_is_not_given_a_spectrum(sample, period):
    with pytest.raises(ValueError, match="must be finite"):
        elastic_spectrum(np.array([0, sample]), DT, np.array([period]), 0.05)
