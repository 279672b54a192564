import math

import numpy as np
import pytest
from scipy.signal import lsim

from shosa.engines.analysis.devices.tuning import Viaduct, amplification, fixed_points, optimum_tuning
from shosa.engines.analysis.devices.two_mass import peaks

# Hayashi's table 4.
PAPER = Viaduct(1578.4e3, 7.348e7, 4.773e8, 318.6e3)
DECK = "design", "inerter", "--deck-mass", "1578.4 t", "--bearing-stiffness", "73480 kN/m"
VIADUCT = *DECK, "--pier-stiffness", "477300 kN/m"
TIME = np.arange(601) * 0.01
PULSE = 4 * np.sin(6 * TIME) * np.sin(math.pi * TIME / 6) ** 2


@pytest.fixture
def search(run, write):
    waves = [
        write(f"{name}.txt", "unit: m/s2\ndt=0.01\n" + "\n".join(map(str, wave)))
        for name, wave in (("slow", PULSE), ("fast", PULSE[::2]))
    ]
    grid = "--tuning-ratio", "0.9:1.7:5", "--damping-ratio", "0.1:0.7:4", "--mass-ratio", "0.1,0.25"
    return lambda *flags: run(*VIADUCT, *waves, "--pier-mass", "318.6 t", "--units", 8, *grid, *flags)


def test_the_optimum_is_the_papers(run):
    found = run(*VIADUCT, "--mass-ratio", "0.25", "--units", 8, "--lead", "25 mm", "--json").json
    assert (found["tuning_ratio"], found["damping_ratio"]) == pytest.approx((1.22, 0.27), abs=0.01)
    assert found["inertance"] == pytest.approx(394.6e3)
    assert (math.tau / 0.025) ** 2 * found["flywheel_inertia"] == pytest.approx(394.6e3 / 8)


def test_a_rigid_pier_has_the_closed_form(run):
    found = run(*DECK, "--mass-ratio", "20 %", "--json").json
    assert found["spring_stiffness"] / 7.348e7 == pytest.approx(1 / math.sqrt(1 - 2 * 0.2) - 1)


@pytest.mark.parametrize("mass_ratio", [0.02, 0.25, 0.55])
def test_the_fixed_points_are_fixed_and_level(mass_ratio):
    tuning = optimum_tuning(PAPER, mass_ratio)
    points = fixed_points(PAPER, mass_ratio, tuning)
    heights = np.array([amplification(PAPER, (mass_ratio, tuning, damping), points) for damping in (0.01, 0.3, 5)])
    assert heights == pytest.approx(heights[0, 0])


def test_the_time_history_is_that_of_the_papers_equations():
    """Eq. 2 in its own unknowns, the deck, the joint and the pier, with dashpots beside both springs."""
    viaduct = Viaduct(1578.4e3, 7.348e7, 4.773e8, 318.6e3, damping=0.03)
    inertance, spring, dashpot = viaduct.device(0.25, 1.37, 0.26)
    stroke, stretch, bearing, pier = np.array([[1, -1, 0], [0, 1, -1], [1, 0, -1], [0, 0, 1]])
    weights = np.array([1578.4e3, 0, 318.6e3])
    frame = 7.348e7 * np.outer(bearing, bearing) + 4.773e8 * np.outer(pier, pier)
    inverse = np.linalg.inv(np.diag(weights) + inertance * np.outer(stroke, stroke))
    stiffness = frame + spring * np.outer(stretch, stretch)
    viscosity = dashpot * np.outer(stroke, stroke) + 0.06 / viaduct.frequency * frame
    system = np.block([[np.zeros((3, 3)), np.eye(3)], [-inverse @ stiffness, -inverse @ viscosity]])
    load = np.concatenate([np.zeros(3), -inverse @ weights])[:, None]
    outputs = np.hstack([[pier, bearing, stroke, stretch], np.zeros((4, 3))])
    expected = np.abs(lsim((system, load, outputs, np.zeros((4, 1))), PULSE, TIME)[1]).max(axis=0)
    found = peaks(viaduct, *np.array([[inertance], [spring], [dashpot]]), PULSE, 0.01)
    assert np.ravel(found) == pytest.approx(expected, rel=0.002)


def test_a_massless_pier_carries_what_the_bearings_do():
    found = peaks(Viaduct(1e6, 4e7, 2e8), np.ones(1), np.zeros(1), np.zeros(1), PULSE, 0.01)
    assert 2e8 * found.pier == pytest.approx(4e7 * found.bearing)


def test_the_search_keeps_every_wave_within_the_limits(search):
    free = search("--minimise", "bearing", "--json").json["search"]
    force = max(wave["device_force"] for wave in free["design"]["waves"].values())
    held = search("--minimise", "bearing", "--max-force", f"{0.8 * force} N", "--json").json["search"]
    assert max(wave["device_force"] for wave in held["design"]["waves"].values()) <= 0.8 * force
    assert free["design"]["bearing_ratio"] < held["design"]["bearing_ratio"] < 1


def test_the_report_of_a_search_adds_up(search):
    found = search("--pier-height", "10 m", "--json").json["search"]
    design, contours = found["design"], found["contours"]
    before, after = (
        sum(wave["bearing_displacement"] for wave in waves.values())
        for waves in (found["uncontrolled"], design["waves"])
    )
    assert design["bearing_ratio"] == pytest.approx(after / before)
    slow, tuning = design["waves"]["slow.txt"], design["tuning"]
    assert slow["pier_moment"] == pytest.approx(10 * slow["pier_shear"])
    assert 8 * slow["device_force"] == pytest.approx(tuning["spring_stiffness"] * slow["spring_stroke"])
    down, across = (contours[f"{name}_ratios"].index(tuning[f"{name}_ratio"]) for name in ("damping", "tuning"))
    assert contours["demands"]["device_stroke"][down][across] == max(
        w["device_stroke"] for w in design["waves"].values()
    )


def test_limits_that_nothing_meets_fail_and_are_still_drawn(search, tmp_path):
    done = search("--max-stroke", "2 mm", "--contours", tmp_path / "c.svg", "--plot", tmp_path / "t.png")
    assert (done.status, "No device that was tried" in done.out) == (1, True)
    assert "2 of the usual three" in done.err
    assert b"<svg" in (tmp_path / "c.svg").read_bytes() and (tmp_path / "t.png").read_bytes().startswith(b"\x89PNG")
    assert search("--max-stroke", "2 mm", "--json").json["search"]["design"] is None


def test_it_speaks_japanese(search):
    assert "設計値では、支承変位は非制震の" in search("--lang", "ja").out


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (("--mass-ratio", "0.7"), "stay below 0.654"),
        (("--mass-ratio", "0.1,0.2"), "only a search"),
        (("--mass-ratio", "0.1:0.2"), "FIRST:LAST:COUNT"),
        (("--max-force", "450 kN"), "--max-force: this is for a search"),
        (("--deck-mass", "1578 kN"), "a mass is needed"),
        (("--deck-mass", "1578 kg"), "the period is"),
        (("--pier-mass", "318600 t"), "ten times"),
        (("--plot", "a.pdf"), ".png or .svg"),
        (("--ground", "II"), "there are no waves"),
    ],
)
def test_bad_flags(run, flags, says):
    done = run(*VIADUCT, *flags)
    assert (done.status, says in done.err) == (2, True), done.err
