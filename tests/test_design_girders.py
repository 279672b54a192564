"""`shosa estimate` and `shosa design damper`."""

import math

import numpy as np
import pytest

from shosa.engines.analysis.devices.girder import Girder, input_energy
from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.model import Frame, Link, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.demands.estimates import Estimator
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh

from helpers import evaluation, pack_data, save

G = 9.80665
TIME = np.arange(401) * 0.01
PULSE = 5 * np.sin(10 * TIME) * np.sin(math.pi * TIME / 4) ** 2
BELLOWS = "estimate", "--yield-ratio", 0.3, "--hardening", 0.05
DAMPER = "design", "damper", "--weight", "4000 kN", "--yield-displacement", "5 mm", "--hardening", 0


@pytest.fixture
def wave(write):
    def write_wave(samples=PULSE, name="wave.txt"):
        return write(name, "unit: m/s2\ndt=0.01\n" + "\n".join(map(str, samples)))

    return write_wave


@pytest.fixture
def push(wave):
    """2 m/s² at once, fading slowly. With no damping, the work a·u equals what the spring stores and dissipates."""
    return wave(np.concatenate([np.full(200, 2.0), np.linspace(2, 0, 300)]))


def estimator(period, hardening):
    return Estimator(
        Girder(1, 3, 3 * (period / math.tau) ** 2, hardening), 0.05, 3, evaluation("displacement-estimates")
    )


def test_the_girder_is_its_three_springs():
    girder = Girder(4e5, 8e5, 0.005, 0.05, bearing_stiffness=8e6, support_stiffness=1e8)
    sliding = {"at": (0, 0, 0), "fixed": DIRECTIONS[1:]}
    nodes = {"ground": Node((0, 0, 0), DIRECTIONS), "top": Node(**sliding), "deck": Node(**sliding, mass=[4e5])}
    links = {
        "pier": Link(("ground", "top"), {"x": Elastic(stiffness=1e8)}),
        "rubber": Link(("top", "deck"), {"x": Elastic(stiffness=8e6)}),
        "damper": Link(("top", "deck"), {"x": Bilinear(stiffness=1.6e8, strength=8e5, hardening=0.05)}),
    }
    mass_damping = 2 * 0.02 / math.sqrt(4e5 * (1 / 8e6 + 1 / 1e8))
    watch = Watch(nodes=["deck"], elements=list(links))
    frame = shake(Structure(Frame(nodes, links)), {"x": Shaking(PULSE, 0.01)}, 0.002, Rayleigh(mass_damping), watch)
    peak = girder.shaken(PULSE, 0.01, girder.damping_from_bearings(0.02)).peak
    expected = frame.peak["deck"]["x"], frame.elements["pier"]["force_x"].peak
    assert (peak, girder.force(peak)) == pytest.approx(expected, rel=0.002)
    assert girder.stroke(peak) == pytest.approx(frame.elements["damper"]["deformation_x"].peak, rel=0.002)


def test_linearization_on_a_spectrum_of_constant_velocity():
    """With Sd = V·T/2π and no hardening, u = V·√(u/a), so u = V²/a."""
    assert estimator(0.3, 0).linearized(lambda period, _: 0.9 * period / math.tau) == pytest.approx(0.27, rel=1e-5)


def test_linearization_takes_the_largest_of_several_solutions():
    assert estimator(0.3, 0).linearized(lambda period, _: 0.3 if period > 1.5 else 0.05) == pytest.approx(0.3)


def test_lin_miranda_asks_the_spectrum_at_the_papers_period_and_damping():
    subject, asked = estimator(0.1, 0.2), []

    def spectrum(period, damping):
        asked.append((period, damping))
        return 4 * subject.girder.yield_displacement

    subject.lin_miranda(spectrum)
    assert asked[-1] == pytest.approx((0.1 * math.sqrt(4 / 1.6), 0.05 + 0.263 / 2 - 0.15 / math.e))


def test_the_input_energy_is_what_the_loops_dissipate():
    subject = estimator(0.5, 0)
    girder = subject.girder
    history = girder.shaken(PULSE, 0.01, 0.0)
    slip = np.abs(np.diff(history.displacement - history.force / girder.stiffness)).sum()
    ringing = np.abs(history.force[-100:]).max() ** 2 / (2 * girder.stiffness)
    assert input_energy(history) == pytest.approx(3 * slip + ringing, rel=0.005)
    loops = 3 * 4 * 3 * (subject.by_energy(history) - girder.yield_displacement)
    assert loops == pytest.approx(input_energy(history))


def test_every_method_is_exact_for_an_elastic_girder(run, push):
    flags = "--yield-ratio", 1, "--period", "0.4 s", "--hardening", 0, "--damping", 0
    (girder,) = run("estimate", push, *flags, "--json").json["groups"][0]["girders"]
    found = [method["displacement"] for method in girder["methods"].values()]
    assert found == pytest.approx([2 * 2 * (0.4 / math.tau) ** 2] * 4, rel=0.001)


def test_short_periods_are_warned_of_and_drawn(run, wave, tmp_path):
    """Zui's stiffest and softest bellows."""
    sizes = "--yield-displacement", "2.0 mm", "--yield-displacement", "7.5 mm"
    done = run(*BELLOWS, wave(), *sizes, "--plot", tmp_path / "e.svg")
    assert (done.status, "0.25 s or less (0.164 s)" in done.err, "0.317 s" in done.out) == (0, True, True)
    assert b"<svg" in (tmp_path / "e.svg").read_bytes()
    assert "or less" not in run(*BELLOWS, wave(), *sizes[2:]).err


def test_negative_damping_is_no_estimate(run, wave):
    done = run("estimate", wave(), "--yield-ratio", 0.02, "--period", "0.05 s", "--hardening", 0.1, "--json")
    methods = done.json["groups"][0]["girders"][0]["methods"]
    assert (done.status, methods["lin_miranda"]["displacement"]) == (3, None)
    assert "lin_miranda_damping" in methods["lin_miranda"]["reason"]
    assert methods["nonlinear_spectrum"]["displacement"] > 0


def test_columns_are_waves_and_the_spectrum_is_their_mean(run, write):
    table = write("waves.csv", "a,b\n" + "".join(f"{value},{value / 2}\n" for value in PULSE))
    picks = "--unit", "m/s2", "--dt", 0.01, "--component", "a", "--component", "b"
    (found,) = run(*BELLOWS, table, *picks, "--period", "0.3 s", "--json").json["groups"]
    (girder,) = found["girders"]
    assert found["group"]["waves"] == ["waves.csv a", "waves.csv b"]
    assert girder["time_history"][0] > 2 * girder["time_history"][1]
    assert girder["methods"]["nonlinear_spectrum"]["displacement"] == pytest.approx(np.mean(girder["time_history"]))


def test_a_pack_gives_the_waves_and_the_design_spectrum(run):
    site = "--rules", "jssc-2003", "--motion", "L1", "--ground", "II", "--zone", "A1", "--count", 1
    (found,) = run(*BELLOWS, *site, "--period", "0.5 s", "--json").json["groups"]
    method = found["girders"][0]["methods"]["lin_miranda"]
    assert method["design_spectrum"] == pytest.approx(2.5 * (0.5 / math.tau) ** 2)
    assert method["displacement"] == pytest.approx(method["design_spectrum"], rel=0.1)


def test_the_formulas_can_be_replaced(run, wave, tmp_path):
    pack = save(tmp_path / "own.yaml", pack_data({"energy_cycles": {"value": 2}}, extends="displacement-estimates"))
    assert run(*BELLOWS, wave(), "--period", "0.5 s", "--formulas", pack, "--json").json["cycles"] == 2


def test_the_weakest_damper_under_a_steady_push(run, push):
    """a·u = Py/m·(u - uy/2), so at u = 20 mm the strength is 8/7 of m·a."""
    done = run(*DAMPER, push, "--target", "20 mm", "--json")
    design, needed = done.json["design"], 8 / 7 * 2 * 4000e3 / G
    assert done.status == 0
    assert needed <= design["yield_force"] <= 1.002 * needed
    assert design["substructure_force"] == pytest.approx(design["yield_force"])


def test_a_stronger_damper_can_miss_what_a_weaker_meets(run, wave, tmp_path):
    """A weak damper isolates the girder from a fast motion, and a strong one tunes it to that motion."""
    fast = wave(5 * np.sin(25 * TIME) * np.sin(math.pi * TIME / 4) ** 2)
    flags = "design", "damper", fast, "--weight", "4000 kN", "--yield-displacement", "10 mm", "--hardening", 0.3
    flags += "--bearing-stiffness", "10000 kN/m", "--target", "12 mm", "--max-yield-ratio", 4
    found = run(*flags, "--json").json
    assert found["design"]["yield_force"] == 0
    assert found["dependable"]["yield_ratio"] > 25**2 * 0.01 / G
    done = run(*flags, "--plot", tmp_path / "d.svg")
    assert "bearings alone" in done.out and "A stronger damper can do worse" in done.err
    assert b"<svg" in (tmp_path / "d.svg").read_bytes()


def test_each_wave_asks_more_than_the_mean(run, wave):
    flags = *DAMPER, wave(), wave(PULSE / 2, "half.txt"), "--target", "30 mm", "--json"
    mean, each = (run(*flags, *more).json["design"] for more in ((), ("--each-wave",)))
    assert np.mean([*mean["waves"].values()]) <= 0.03 < max(mean["waves"].values())
    assert max(each["waves"].values()) <= 0.03


@pytest.mark.parametrize("limit", [("--max-yield-ratio", 0.2), ("--max-force", "900 kN")])
def test_it_says_when_no_strength_will_do(run, push, limit):
    done = run(*DAMPER, push, "--target", "20 mm", "--bearing-stiffness", "2000 kN/m", *limit)
    assert (done.status, "No yield force up to" in done.out) == (1, True)


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        ((), "the stiffness is not given"),
        (("--period", "0.3"), "has no unit"),
        (("--period", "0.3 s", "--yield-force", "900 kN"), "--yield-ratio or --yield-force"),
        (("--period", "0.3 s", "--bearing-stiffness", "900 kN/m"), "give --weight"),
        (("--period", "0.3 s", "--weight", "4 MN", "--support-stiffness", "200 N/m"), "on this alone the period"),
        (("--period", "0.3 s", "--rules", "jssc-2003"), "both given"),
        (("--period", "0.3 s", "--zone", "A1"), "--zone: this is for generated motions"),
        (("--period", "0.3 s", "--formulas", "jssc-2003"), "extends displacement-estimates"),
    ],
)
def test_bad_flags(run, wave, flags, says):
    done = run(*BELLOWS, wave(), *flags)
    assert (done.status, says in done.err) == (2, True), done.err


def test_a_wave_counts_once_and_a_spectrum_needs_its_site(run, wave):
    assert "given twice" in run(*BELLOWS, wave(), wave(), "--period", "0.3 s").err
    assert "ground" in run(*BELLOWS, "--rules", "jssc-2003", "--zone", "A1", "--period", "0.3 s").err
