import math

import numpy as np
import pytest
from scipy.optimize import brentq

from helpers import CASE, box_pier, check_member, row, rows, scope, stated_pier, steady_push, step_value, step_values

PIPE = {"shape": "pipe", "diameter": "2400 mm", "thickness": "40 mm"}
LIGHT_RIBS = {"ribs": {"per_plate": 3, "height": "140 mm", "thickness": "25 mm"}}  # within the range of RF
FILL = {"section": LIGHT_RIBS, "filled": True, "fill_height": "5 m", "concrete": {"strength": "18 N/mm2"}}


def shaken(folder, pier, pack, gal=200):
    return check_member(folder, pier, pack, motions={"L2-II": steady_push(folder, gal)})


@pytest.mark.parametrize(
    ("width", "thickness", "panels", "strength", "printed"), [(900, 10, 4, 36.5, 0.488), (900, 9, 3, 36.9, 0.727)]
)
def test_width_thickness_of_the_nagoya_specimens(tmp_path, width, thickness, panels, strength, printed):
    """Table 2 of the diagnosis paper. It does not print the ribs' sizes, on which this does not depend."""
    ribs = {"per_plate": panels - 1, "height": "80 mm", "thickness": "10 mm"}
    section = {"width": f"{width} mm", "depth": "880 mm", "thickness": f"{thickness} mm", "ribs": ribs}
    steel = {"grade": "SM490", "yield_strength": f"{strength} kgf/mm2", "elastic_modulus": "21000 kgf/mm2"}
    pier = box_pier(section, steel=steel, height="3423 mm", superstructure_weight="2000 kN")
    result = check_member(tmp_path, pier, "jra-2002", scope=scope("L1"))
    assert step_value(result, "width_thickness") == pytest.approx(printed, abs=0.0006)


def test_level_1_adds_axial_and_bending_stress(tmp_path):
    result = check_member(tmp_path, box_pier(pier_weight="400 kN", period="0.8 s"), "jra-1990", scope=scope("L1"))
    area, inertia, slenderness = step_values(result, "area", "second_moment", "slenderness").values()
    axial = 10.4e6 / area / (1.109 - 0.545 * slenderness)
    bending = 0.25 * 10.2e6 * 12 / inertia / (1 - 10.4e6 * 24**2 / (math.pi**2 * 2e11 * inertia))
    check = row(result, "steel-stress")
    assert (check.demand.value, check.limit.value) == pytest.approx((axial + bending, 1.5 * 185e6))
    assert row(result, "allowable-shear").limit.value == pytest.approx(1.5 * 105e6 * 2 * 0.028 * 1.944)


def test_first_yield_of_a_hollow_pier_is_elastic_theory(tmp_path):
    result = shaken(tmp_path, box_pier(), "jra-2002")
    area, inertia, force = step_values(result, "area", "second_moment", "axial_force").values()
    gradient = (315e6 - force / area) / 0.986
    lost = 0.99 * 2 * gradient * 0.014**2 / 2  # in the outer half of the flange, which is past yield
    moment = gradient * inertia - lost * (0.995 + inertia / area / 0.986)
    expected = {"first_yield_moment": moment, "yield_displacement": gradient * 144 / (3 * 2e11)}
    assert step_values(result, *expected) == pytest.approx(expected, rel=1e-3)


def test_a_pipe_at_its_allowable_strain_matches_a_thin_ring(tmp_path):
    result = shaken(tmp_path, box_pier() | {"section": PIPE, "superstructure_weight": "5000 kN"}, "jra-2002")
    yielding = 315 / 2e5
    allowed = (20 - 140 * math.sqrt(2.73) * yielding * 1180 / 40) * yielding
    position = 1.18 * np.cos((np.arange(2000) + 0.5) * math.pi / 2000)

    def forces(curvature):
        elastic = 2e11 * (allowed + curvature * (position - 1.18))
        return (0.01 * elastic + 0.99 * np.clip(elastic, -315e6, 315e6)) * 2 * math.pi * 1.18 * 0.04 / 2000

    curvature = brentq(lambda value: forces(value).sum() - step_value(result, "axial_force"), 0, 1)
    expected = {
        "allowable_strain": allowed,
        "ultimate_curvature": curvature,
        "ultimate_moment": forces(curvature) @ position,
    }
    assert step_values(result, *expected) == pytest.approx(expected, rel=1e-3)
    assert row(result, "displacement").basis == "computed"


def test_2012_takes_the_lower_of_two_formulas_and_says_so(tmp_path):
    pier = box_pier(LIGHT_RIBS)
    older, newer = (shaken(tmp_path, pier, pack) for pack in ("jra-2002", "jra-2012"))
    assert step_value(older, "hollow_box_strain") == pytest.approx(
        20 - 25 * step_value(older, "stiffened_width_thickness")
    )
    assert row(newer, "displacement").limit.value < row(older, "displacement").limit.value
    assert any("doubtfully recalled" in finding.text.en for finding in newer.findings)


@pytest.mark.parametrize(
    ("pier", "says"),
    [
        (box_pier({"ribs": None, "thickness": "90 mm"}), "panels > 1"),
        (box_pier(), "0.3 <= stiffened_width_thickness"),
        (box_pier(steel="SM570"), "SM570"),
        (box_pier(superstructure_weight="22000 kN"), "axial_ratio <= 0.2"),
        (box_pier() | {"section": PIPE | {"thickness": "30 mm"}}, "radius_thickness"),
    ],
)
def test_outside_the_range_the_allowable_strain_can_be_stated(tmp_path, pier, says):
    reason = row(shaken(tmp_path, pier, "jra-2002"), "displacement").reason
    assert says in reason and "capacity.allowable_strain" in reason
    cured = shaken(tmp_path, pier | {"capacity": {"allowable_strain": "1.2 %"}}, "jra-2002")
    assert row(cured, "displacement").ratio is not None


def test_1996_has_no_static_method_for_a_hollow_pier(tmp_path):
    result = shaken(tmp_path, box_pier(procedure="static"), "jra-1996")
    assert "static_applies" in row(result, "lateral-strength").reason
    yielding, ultimate = step_values(result, "yield_displacement", "ultimate_displacement").values()
    assert row(result, "displacement").limit.value == pytest.approx(yielding + (ultimate - yielding) / 1.5)


def test_a_filled_pier_is_static_in_1996_and_dynamic_from_2002(tmp_path):
    motions = {"L2-II": steady_push(tmp_path, 100)}
    early, late = (check_member(tmp_path, box_pier(**FILL), pack, motions=motions) for pack in ("jra-1996", "jra-2002"))
    py, pu, dy, du = step_values(
        early, "yield_force", "max_force", "yield_displacement", "ultimate_displacement"
    ).values()
    strength = py + (pu - py) / 1.5
    assert row(early, "lateral-strength").limit.value == pytest.approx(strength)
    assert step_value(early, "allowable_ductility") == pytest.approx((1 + (du - dy) / (1.5 * dy)) * py / strength)
    assert [row(result, "displacement").verdict for result in (early, late)] == ["not-applicable", "pass"]
    assert row(late, "lateral-strength").verdict == "not-applicable"


def test_a_static_screening_alone_is_no_pass(tmp_path):
    pier = box_pier(**FILL, procedure="static", superstructure_weight="3000 kN")
    result = check_member(tmp_path, pier, "jra-2002", motions={"L2-II": steady_push(tmp_path, 2500)})
    assert (row(result, "lateral-strength").verdict, result.verdict) == ("pass", "fail")


@pytest.mark.parametrize(("height", "verdict"), [("1 m", "fail"), ("6 m", "pass")])
def test_the_fill_must_reach_above_where_the_bare_steel_yields(tmp_path, height, verdict):
    result = check_member(tmp_path, box_pier(**FILL | {"fill_height": height}), "jra-2002")
    area, modulus, force, moment = step_values(
        result, "area", "section_modulus", "axial_force", "ultimate_moment"
    ).values()
    check = row(result, "fill-height")
    assert (check.verdict, check.demand.value) == (
        verdict,
        pytest.approx(12 * (1 - (315e6 - force / area) * modulus / moment)),
    )


@pytest.mark.parametrize(
    ("pack", "filled", "factor"),
    [("jra-2002", False, 0.45 * 0.8), ("jra-2002", True, 0.35 * 0.95), ("jra-2012", True, 0.45 * 0.9)],
)
def test_residual_displacement_from_stated_values(tmp_path, pack, filled, factor):
    result = check_member(tmp_path, stated_pier({"max_displacement": "200 mm"}, filled=filled), pack)
    assert row(result, "residual-displacement").demand.value == pytest.approx(factor * 0.14)
    assert row(result, "displacement").ratio == pytest.approx(200 / 220)


def test_springs_lengthen_the_period_and_keep_their_own_displacement(tmp_path):
    """An elastic pier under a sudden push carries the same force whatever it stands on."""
    rigid, sprung = (
        shaken(tmp_path, box_pier(**more), "jssc-2003", gal=100)
        for more in ({}, {"bearings": {"stiffness": "40000 kN/m"}})
    )
    stiffness = step_value(rigid, "yield_force") / step_value(rigid, "yield_displacement")
    assert step_value(sprung, "natural_period") == pytest.approx(
        step_value(rigid, "natural_period") * math.sqrt(1 + stiffness / 4e7)
    )
    assert row(sprung, "displacement").demand.value == pytest.approx(row(rigid, "displacement").demand.value, rel=1e-3)


def test_a_yielding_pier_on_springs_peaks_where_its_own_history_does(tmp_path):
    result = shaken(tmp_path, box_pier(bearings={"stiffness": "40000 kN/m"}), "jssc-2003", gal=400)
    (response,) = result.time_histories[0].responses
    at = np.abs(response.displacement).argmax()
    dy, hy, hardening = step_values(result, "yield_displacement", "yield_force", "hardening").values()
    assert response.peak == pytest.approx(abs(response.displacement[at]), rel=1e-3)
    assert abs(response.force[at]) == pytest.approx(hy * (1 + hardening * (response.peak / dy - 1)), rel=1e-3)


def test_an_isolated_pier_must_state_its_demands(tmp_path):
    pier = box_pier(bearings={"stiffness": "40000 kN/m", "isolating": True})
    assert row(shaken(tmp_path, pier, "jssc-2003"), "displacement").reason == "Not given: max_displacement."
    stated = shaken(tmp_path, pier | {"demands": [CASE | {"max_displacement": "70 mm"}]}, "jssc-2003")
    assert [check.verdict for check in rows(stated, "displacement")] == ["pass"]
