"""The audit: its matrix, what a retrofit cured and made worse, and the factor on the ground motion."""

import math

import pytest

import shosa
from shosa.auditing import audit
from shosa.engines.rules.scaling import scaled
from shosa.packs import load_pack
from shosa.schemas.audit import Audit

from helpers import CASE, ask, box_pier, bridge_data, rc_pier, row, save, stated_pier, steady_push

ANCHORS = {"grade": "SD345", "size": "D35", "face_to_centre": "60 mm", "per_width_face": 26, "per_depth_face": 0}
PLATE = {"change": "steel-jacket", "member": "P1", "thickness": "6 mm", "yield_strength": "235 MPa"}


def audited(folder, member, rules="jra-2002", factors=True, **top):
    return audit(save(folder / "bridge.yaml", bridge_data(member, **top)), rules, factors=factors)


def effects(found, state):
    (cell,) = state.cells
    checks = found.states[0].result.checks, state.result.checks
    return {
        (checks[0][shift.before] if shift.after is None else checks[1][shift.after]).rule: (shift.effect, shift.worse)
        for shift in cell.shifts
    }


def test_anchors_cure_the_strength_and_put_more_force_into_the_foundation(tmp_path):
    found = audited(tmp_path, rc_pier(), factors=False, retrofits={"A": [PLATE | {"anchors": ANCHORS}]})
    as_built, anchored = found.states
    assert as_built.result.checks[as_built.cells[0].governing].rule == "residual-displacement"
    assert effects(found, anchored) == {
        "lateral-strength": ("cured", False),
        "residual-displacement": ("still-fails", False),  # μ is still about 6, and δy over 33 mm
        "longitudinal-steel": ("passes", True),
        "shear": ("passes", True),
    }
    forces = {force.label.name: force for force in anchored.cells[0].forces}
    couple = 26 * 956.6e-6 * 345e6 * 2.32
    moment = forces["base_moment"]
    assert (moment.before, moment.after) == pytest.approx((23869e3, 23869e3 + couple), rel=0.01)
    assert forces["force_on_bearings"].worse and forces["base_shear"].after == pytest.approx(moment.after / 10)
    assert (as_built.verdict, found.verdict) == ("fail", "fail")
    assert Audit.from_json(found.to_json()) == found


def test_a_failure_that_remains_or_arises_is_no_cure(tmp_path):
    old = stated_pier({"max_displacement": "310 mm", "residual_displacement": "50 mm"})
    new = {
        "change": "corner-reinforcement",
        "member": "P1",
        "size": "200 mm",
        "thickness": "20 mm",
        "capacity": {"yield_displacement": "60 mm", "ultimate_displacement": "400 mm"},
    }
    restated = new | {"demands": CASE | {"max_displacement": "300 mm", "residual_displacement": "130 mm"}}
    found = audited(tmp_path, old, "jssc-2003", retrofits={"A": [restated], "B": [new]})
    assert effects(found, found.states[1]) == {
        "displacement": ("cured", False),
        "service-displacement": ("still-fails", False),
        "residual-displacement": ("now-fails", True),
    }
    assert {effect for effect, _ in effects(found, found.states[2]).values()} == {"undetermined"}
    margins = found.states[1].cells[0].margins
    assert margins.least is None and len(margins.unscaled) == 3


def test_a_check_that_gives_way_to_another_is_not_cured(tmp_path):
    isolators = {"stiffness": "20000 kN/m", "isolating": True}
    change = {"change": "bearing-replacement", "member": "P1", "bearings": isolators}
    found = audited(tmp_path, rc_pier(), factors=False, site={"ground": "II"}, retrofits={"A": [change]})
    shifts = effects(found, found.states[1])
    assert (shifts["lateral-strength"][0], shifts["displacement"][0]) == ("dropped", "undetermined")


def test_only_finished_retrofits_decide_the_verdict(tmp_path):
    seat = {"kind": "seat", "span": "40 m", "seat_length": "600 mm", "scope": {"motions": "L1"}}
    longer = {"change": "seat-extension", "member": "P1", "by": "200 mm"}
    stages = {"A": [longer], "B": {"builds_on": "A", "changes": [longer]}}
    verdicts = [
        audited(tmp_path, seat, factors=False, scope={}, retrofits=retrofits).verdict
        for retrofits in ({}, stages, stages | {"C": [longer]})
    ]
    assert verdicts == ["fail", "pass", "fail"]


def test_check_takes_the_bridge_as_built_and_says_so(tmp_path, run):
    path = save(tmp_path / "bridge.yaml", bridge_data(rc_pier(), retrofits={"Plate": [PLATE | {"anchors": ANCHORS}]}))
    shown = run("check", path, "--rules", "jra-2002")
    assert shown.status == 1 and "as built. Its retrofits (Plate)" in shown.out
    assert shosa.check(path, "jra-2002").retrofits == ("Plate",)


@pytest.mark.parametrize(
    ("name", "given", "designed"),
    [
        ("design_spectrum", {"period": "0.8 s", "damping": 0.05}, 17.5),
        ("elastic_coefficient", {"period": "4 s"}, 0.6),  # its floor
        ("level_2_coefficient", {"period": "0.8 s", "allowable_ductility": 3}, 0.78),
        ("level_2_coefficient", {"period": "0.8 s", "allowable_ductility": 20}, 0.4),  # its floor
        ("level_1_coefficient", {"period": "0.8 s", "motion": "L1"}, 0.25),
        ("liquefaction_coefficient", {}, 0.7),
    ],
)
def test_the_design_action_is_scaled_once_floors_and_all(name, given, designed):
    site = {"motion": "L2-II", "ground": "II", "zone": "A2"}
    assert ask(scaled(load_pack("jra-2012"), 0.37), name, **site | given).value == pytest.approx(0.37 * designed)


@pytest.mark.parametrize(
    ("importance", "rule", "factor"),
    [
        ("ordinary", "lateral-strength", 2387 / 3231),  # Pa over khc·W of the worked pier
        # δR = 0.6·(μ - 1)·δy = h/100, with μ = ((λ·1.75·W/Pa)² + 1)/2
        ("important", "residual-displacement", math.sqrt(2 * (100 / (0.6 * 30.1) + 1) - 1) * 2387 / (1.75 * 8078)),
    ],
)
def test_the_factor_of_a_static_check_has_a_closed_form(tmp_path, importance, rule, factor):
    (state,) = audited(tmp_path, rc_pier(ties={"hook_angle": "90 deg"}), importance=importance).states
    margins = state.cells[0].margins
    assert factor - 0.013 < margins.least.factor <= factor + 0.003
    assert (margins.least.bound, margins.least.check.rule) == ("at", rule)
    assert [reading.rule for reading in margins.regardless] == ["tie-hooks"]


def test_records_are_scaled_too(tmp_path):
    """An elastic pier's peak is proportional to the motion, until it yields: the limit under Level 1."""
    top = {"scope": {"motions": "L1", "directions": "longitudinal"}, "motions": {"L1": steady_push(tmp_path, 100)}}
    (state,) = audited(tmp_path, box_pier(), "jssc-2003", **top).states
    first_yield = 1 / row(state.result, "service-displacement").ratio
    assert first_yield > 1.5 and first_yield - 0.01 < state.cells[0].margins.least.factor <= first_yield


@pytest.mark.parametrize(("weight", "factor", "bound"), [("100 kN", 5, "above"), ("900 MN", 0.05, "below")])
def test_a_factor_beyond_the_search_is_a_bound(tmp_path, weight, factor, bound):
    rubber = {"thickness": "200 mm", "area": "1 m2", "shear_modulus": "1 MPa"}
    bearing = {"kind": "bearing", "type": "rubber", "rubber": rubber, "inertia_weight": weight, "period": "1 s"}
    margins = audited(tmp_path, bearing).states[0].cells[0].margins
    assert (margins.least.factor, margins.least.bound) == (factor, bound)
    assert [reading.rule for reading in margins.undetermined] == ["edge-distance"]
