"""Each device between a fixed node and a mass that slides along a skew axis."""

import math
from functools import partial

import numpy as np
import pytest

from shosa.engines.analysis.frame.analyses import Shaking, cyclic_path, push, shake
from shosa.engines.analysis.frame.model import Beam, Control, ElasticSection, Frame, Link, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import Elastic
from shosa.engines.demands.case import Case
from shosa.engines.demands.device_demands import DEVICE_DEMANDS, device_demand
from shosa.engines.demands.devices import device_model
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Request, Workshop
from shosa.engines.rules.evaluation import Evaluation
from shosa.packs import load_pack
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh
from shosa.schemas.submission import read_submission

from helpers import ask, bridge_data, save

MASS, STIFFNESS = 1e5, 4e6
STEEL = {"yield_strength": "200 MPa", "elastic_modulus": "200 GPa"}
TESTED = {"tested": {"yield_force": "100 kN", "yield_displacement": "5 mm"}, "hardening": "5 %"}
LIFE = {"fatigue_life": {"amplitude": "100 mm", "cycles": 20, "exponent": 2}}
BRACE = {"kind": "brace", "steel": STEEL, "core": {"area": "500 mm2", "length": "2 m"}, "hardening": 0, "count": 2}
PANEL = {"kind": "shear-panel", "panel": {"width": "0.2 m", "height": "0.2 m", "thickness": "9 mm"}, "gap": "20 mm"}
OIL = {"kind": "oil-damper", "rated_force": "50 kN", "rated_velocity": "0.5 m/s", "exponent": 1, "count": 2}
INERTER = {
    "kind": "inerter",
    "lead": "40 mm",
    "flywheel": {"mass": "40 kg", "diameter": "300 mm"},
    "damping_coefficient": "80 kN·s/m",
    "series_stiffness": "700 kN/m",
    "count": 2,
}


class Rig:
    def __init__(self, folder, device, axis=(1.0, 0.0, 0.0), share=1.0):
        submission = read_submission(save(folder / "bridge.yaml", bridge_data(device)))
        self.case = Case(submission, "P1", "L2-II", "longitudinal")
        self.workshop, self.axis = Workshop(print), axis
        self.model = device_model(self.request("device_force"), share)
        parts = self.model.parts("D", ("pier", "deck"), (0, 0, 1), axis, ((0, 0, 1), (0, 0, -1)))
        nodes = {"pier": Node((0, 0, 0), DIRECTIONS), "deck": Node((0, 0, 2), DIRECTIONS[2:], (MASS, MASS))}
        rubber = Link(("pier", "deck"), dict.fromkeys("xy", Elastic(stiffness=STIFFNESS)))
        self.structure = Structure(Frame(nodes | parts.nodes, {"rubber": rubber} | parts.elements), ["deck"])

    def request(self, name):
        pack, facts_of = load_pack("seismic-devices"), partial(CaseFacts, basis="computed", workshop=self.workshop)
        return Request(pack.labels[name], self.case, Evaluation(pack, facts_of(self.case)), self.workshop, facts_of)

    def cycled(self, *turns):
        control = Control("deck", "x", {"deck": 1})
        return self.model.response("D", push(self.structure, control, cyclic_path(turns, 1e-3), self.model.watch("D")))

    def shaken(self, frequency, acceleration):
        """By a sine that starts slowly enough for the peak to be that of the steady state."""
        time = np.arange(4000) * 0.01
        wave = acceleration * np.sin(frequency * time) * np.sin(np.minimum(time / 30, 1) * math.pi / 2) ** 2
        ground = {name: Shaking(share * wave, 0.01) for name, share in zip("xy", self.axis, strict=False)}
        return self.model.response("D", shake(self.structure, ground, 0.01, Rayleigh(), self.model.watch("D")))

    def demand(self, name, *responses):
        return self.request(name).answer(
            lambda request: device_demand(request, dict(zip("ab", responses, strict=False)))
        )


def test_a_computed_strain_history_feeds_the_fatigue_of_a_brace(tmp_path):
    """The plastic strain goes to 0.01, and then makes three passes of 0.02."""
    rig = Rig(tmp_path, BRACE)
    response = rig.cycled(0.022, -0.022, 0.022, -0.022)
    expected = {
        "device_force": 100e3,
        "device_stroke": 0.022,
        "peak_strain": 0.011,
        "cumulative_strain": 0.07,
        "plastic_range_sum": 0.5 * (0.01**2.04 + 3 * 0.02**2.04),
    }
    assert {name: rig.demand(name, response).value for name in DEVICE_DEMANDS["brace"]} == pytest.approx(expected)


def test_brackets_take_their_share_of_the_movement(tmp_path):
    rig = Rig(tmp_path, BRACE | {"series_stiffness": "50 kN/mm"})
    assert rig.demand("device_stroke", rig.cycled(0.022)).value == pytest.approx(0.022 - 100 / 50e3)


def test_a_demand_is_the_mean_over_the_waves(tmp_path):
    rig = Rig(tmp_path, BRACE)
    answer = rig.demand("device_stroke", rig.cycled(0.01), rig.cycled(-0.03))
    assert answer.value == pytest.approx(0.02)
    assert dict(answer.step.waves) == pytest.approx({"a": 0.01, "b": 0.03})
    (loop,) = rig.workshop.figures[answer]
    assert (loop.lines[0].x.min(), loop.lines[0].y.min()) == pytest.approx((-0.03, -100e3))


def test_a_panel_is_idle_within_its_gap_and_carries_the_gap_along(tmp_path):
    rig = Rig(tmp_path, PANEL | TESTED | {"hardening": 0, "series_stiffness": "100 kN/mm"})
    idle = rig.demand("shear_strain", rig.cycled(0.019, -0.019))
    assert (idle.value, rig.workshop.figures) == (0, {})
    # At 61 mm the gap has 20, the stoppers 1 and the panel 40, of which 35 stay. The far stopper is then at 15.
    assert rig.demand("shear_strain", rig.cycled(0.061)).value == pytest.approx(0.04 / 0.2)
    assert rig.cycled(0.061, 0.016).force.final == pytest.approx(0, abs=1e-3)
    assert rig.cycled(0.061, 0.012).force.final == pytest.approx(-50e3)


def test_the_fatigue_of_a_bellows_follows_its_tested_life(tmp_path):
    rig = Rig(tmp_path, {"kind": "bellows"} | TESTED | LIFE)
    response = rig.cycled(0.05, -0.05, 0.05)
    assert rig.demand("equivalent_cycles", response).value == pytest.approx(0.5 * 0.25**2 + 0.5**2)
    assert rig.demand("cumulative_stroke", response).value == pytest.approx(0.045 + 2 * 0.09)
    assert rig.demand("device_force", response).value == pytest.approx(100e3 + 0.05 * 20e6 * 0.045)


def test_a_demand_names_the_input_that_it_lacks(tmp_path):
    rig = Rig(tmp_path, {"kind": "bellows"} | TESTED)
    assert [gap.name for gap in rig.demand("equivalent_cycles", rig.cycled(0.01)).gaps] == ["fatigue_life"]


def test_an_oil_damper_holds_resonance_to_the_closed_form(tmp_path):
    rig, frequency = Rig(tmp_path, OIL | {"count": 5}, (0.6, 0.8, 0.0), share=0.4), math.sqrt(STIFFNESS / MASS)
    response, velocity = rig.shaken(frequency, 1.0), MASS / 200e3
    expected = {"device_force": 100e3 * velocity, "device_stroke": velocity / frequency, "device_velocity": velocity}
    found = {name: rig.demand(name, response).value for name in DEVICE_DEMANDS["oil-damper"]}
    assert found == pytest.approx(expected, rel=0.005)


def test_an_inerter_behind_its_spring_follows_the_closed_form(tmp_path):
    rig, frequency = Rig(tmp_path, INERTER, axis=(0.6, -0.8, 0.0)), 6.0
    inertance = math.pi**2 * 0.3**2 / (2 * 0.04**2) * 40
    flywheel = -(frequency**2) * inertance + 1j * frequency * 80e3
    unit = 1 / (1 / flywheel + 1 / 700e3)
    force = abs(unit * MASS / (STIFFNESS + 2 * unit - frequency**2 * MASS))
    expected = {"device_force": force, "device_stroke": force / abs(flywheel), "spring_stroke": force / 700e3}
    response = rig.shaken(frequency, 1.0)
    found = {name: rig.demand(name, response).value for name in DEVICE_DEMANDS["inerter"]}
    assert found == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    "device",
    [
        OIL | {"exponent": 0.1, "rated_force": "100 kN"},
        OIL | {"exponent": 0.1, "rated_force": "100 kN", "series_stiffness": "100 kN/mm"},
        PANEL | {"steel": STEEL},
    ],
)
def test_harsh_devices_converge_and_dissipate(tmp_path, device):
    response = Rig(tmp_path, device, axis=(0.6, 0.8, 0.0)).shaken(6.0, 2.5)
    assert np.trapezoid(response.force.history, response.stroke.history) > response.force.peak * response.stroke.peak


@pytest.mark.parametrize(("shape", "foot"), [("U", 0), ("omega", 0.03)])
def test_the_stand_in_for_a_bellows_is_the_curved_beam_that_it_claims(shape, foot):
    radius, leg, width, thickness = 0.07, 0.05, 0.3, 0.012
    turn = np.linspace(0, math.pi / 2, 31)
    half = [(-radius - foot * (1 - math.sin(a)), foot * (1 - math.cos(a))) for a in (turn if foot else turn[:1])]
    half += [(-radius * math.cos(a), foot + leg + radius * math.sin(a)) for a in turn]
    points = half + [(-x, y) for x, y in half[-2::-1]]
    held = {0: DIRECTIONS, len(points) - 1: DIRECTIONS[1:]}
    nodes = {str(n): Node((x, y, 0), held.get(n, ())) for n, (x, y) in enumerate(points)}
    bending = 200e9 * width * thickness**3 / 12
    section = ElasticSection(bending * 1e7, bending, bending, bending)
    beams = {str(n): Beam((str(n), str(n + 1)), section, (0, 0, 1)) for n in range(len(points) - 1)}
    end = str(len(points) - 1)
    structure = Structure(Frame(nodes, beams), [end])
    curve = push(structure, Control(end, "x", {end: 1}), np.array([0.001]), Watch(elements=list(beams)))
    moment = max(forces["moment_z_start"].peak for forces in curve.elements.values())

    sizes = {"radius": radius, "foot_radius": foot, "leg": leg, "width": width, "thickness": thickness}
    given = {f"bellows_{name}": f"{size} m" for name, size in sizes.items()} | STEEL | {"bellows_shape": shape}
    assert ask("seismic-devices", "bellows_stiffness", **given).value == pytest.approx(2000 * curve.force[0], rel=0.002)
    first_yield = 0.001 * 200e6 * width * thickness**2 / 6 / moment
    assert ask("seismic-devices", "elastic_stroke", kind="bellows", **given).value == pytest.approx(
        first_yield, rel=0.002
    )
