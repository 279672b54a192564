import math
import os
import subprocess
import sys

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from shosa.engines.analysis.oscillator import bilinear_history

PIER = {"period": 0.5, "damping": 0.05, "yield_displacement": 0.02, "hardening": 0.1}


def shaking():
    times = np.arange(150) * 0.02
    return 6 * np.cos(9 * times) * np.exp(-0.5 * times) + 3 * np.sin(23 * times) * np.sin(np.pi * times / 3)


def by_runge_kutta(ground, dt, duration, period, damping, yield_displacement, hardening):
    """The same law in rate form: the plastic spring's stretch follows the mass until it reaches its limit."""
    frequency, samples = 2 * np.pi / period, np.append(ground, 0)
    times = np.arange(len(samples)) * dt

    def rates(time, state):
        u, v, stretch = state
        force = frequency**2 * (hardening * u + (1 - hardening) * stretch)
        yielding = abs(stretch) >= yield_displacement and stretch * v > 0
        return v, -np.interp(time, times, samples) - 2 * damping * frequency * v - force, 0 if yielding else v

    return solve_ivp(rates, (0, duration), [0, 0, 0], rtol=1e-8, atol=1e-10, max_step=dt / 4, dense_output=True).sol


@pytest.mark.parametrize("change", [{}, {"hardening": 0}, {"period": 0.12, "yield_displacement": 0.001}])
def test_agrees_with_runge_kutta(change):
    pier = PIER | change
    history = bilinear_history(shaking(), 0.02, **pier)
    reference = by_runge_kutta(shaking(), 0.02, 16, **pier)
    peak = np.abs(reference(np.linspace(0, 6, 20000))[0]).max()
    assert peak > 2 * pier["yield_displacement"]
    assert history.peak == pytest.approx(peak, rel=1e-3)
    assert history.residual == pytest.approx(reference(16)[0], abs=1e-3 * peak)
    times = np.arange(len(history.displacement)) * history.dt
    np.testing.assert_allclose(history.displacement, reference(times)[0], atol=2e-3 * peak)


def test_a_sudden_load_doubles_the_static_displacement():
    history = bilinear_history(np.ones(100), 0.02, period=0.13, damping=0, yield_displacement=math.inf, hardening=0)
    frequency = 2 * np.pi / 0.13
    expected = -(1 - np.cos(frequency * 0.02 * np.arange(10))) / frequency**2
    np.testing.assert_allclose(history.displacement[:10], expected, atol=1e-3 / frequency**2)
    np.testing.assert_allclose(history.force, frequency**2 * history.displacement, atol=1e-12)
    assert history.peak == pytest.approx(2 / frequency**2, rel=1e-3)


@pytest.mark.parametrize("strength", [1.0, 0.01])
def test_an_impulse_is_absorbed_by_yielding_after_the_record_ends(strength):
    """With no damping, v²/2 = strength × (peak - δy/2), and the mass rings for ever about peak - δy."""
    velocity, yield_displacement = 0.5, strength / (2 * np.pi) ** 2
    ground = np.array([0, -velocity / 0.001, 0])
    history = bilinear_history(ground, 0.001, period=1, damping=0, yield_displacement=yield_displacement, hardening=0)
    peak = velocity**2 / (2 * strength) + yield_displacement / 2
    assert history.peak == pytest.approx(peak, rel=1e-3)
    assert history.residual == pytest.approx(peak - yield_displacement, rel=1e-3)
    assert np.abs(history.force).max() == pytest.approx(strength)
    assert len(history.ground) == len(history.displacement) == len(history.force)


@pytest.mark.parametrize("bad", [math.nan, math.inf])
def test_a_response_that_is_not_finite_fails_with_its_time(bad):
    ground = shaking()
    ground[100] = bad
    history = bilinear_history(ground, 0.02, **PIER)
    assert history.failed_at == pytest.approx(2.0)
    assert math.isnan(history.peak) and math.isnan(history.residual)


@pytest.mark.parametrize(
    "change",
    [{"period": period} for period in (1e-9, 1e9, 0, math.nan)]
    + [{"yield_displacement": math.nan}, {"damping": -0.1}, {"damping": math.inf}, {"hardening": -0.5}]
    + [{"damping": 0, "hardening": 0, "yield_displacement": 1e-9}],
    ids=str,
)
def test_an_absurd_oscillator_fails_instead_of_giving_a_number(change):
    history = bilinear_history(shaking(), 0.02, **PIER | change)
    assert history.failed_at is not None
    assert math.isnan(history.peak)


def test_kernels_run_where_no_cache_can_be_written(tmp_path):
    # A file where each folder would go stops even the superuser.
    (tmp_path / "__pycache__").touch()
    (tmp_path / "home").touch()
    (tmp_path / "program.py").write_text("from shosa.engines.analysis.jit import kernel\nprint(kernel(lambda: 42)())")
    blocked = dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], str(tmp_path / "home"))
    output = subprocess.check_output([sys.executable, tmp_path / "program.py"], env=os.environ | blocked, text=True)
    assert output.strip() == "42"
