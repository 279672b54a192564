"""RC piers under the JRA editions.

The worked example is a 4.0 by 2.2 m pier that was calculated by another program from the same formulas. It catches
slips in the code, not in the formulas.
"""

import math

import pytest

from helpers import CASE, ask, check_member, finding_kinds, rc_pier, row, rows, scope, step_value, step_values

SITE = {"ground": "II", "zone": "A2"}


def check_pier(folder, pier, pack="jra-2002", motion="L2-II", direction="longitudinal", **top):
    return check_member(folder, pier, pack, site=SITE, scope=scope(motion, direction=direction), **top)


def test_worked_example_materials_cracking_yield_and_shear(tmp_path):
    expected = {
        "confinement_ratio": 0.008259,
        "concrete_peak_stress": 26.166e6,
        "concrete_peak_strain": 0.003567,
        "concrete_falling_slope": 2264e6,
        "concrete_limit_strain": 0.005879,
        "cracking_moment": 10303e3,
        "cracking_curvature": 1.0585e-4,
        "first_yield_moment": 23434e3,
        "first_yield_curvature": 1.1875e-3,
        "first_yield_displacement": 0.02959,
        "effective_depth": 2.05,
        "tie_shear": 5873e3,
        "shear_capacity": 7789e3,
        "monotonic_shear_capacity": 8268e3,
        "hinge_length": 1.1,
        "equivalent_weight": 8078e3,
    }
    assert step_values(check_pier(tmp_path, rc_pier()), *expected) == pytest.approx(expected, rel=5e-4)


def test_worked_example_hinge_and_limit_strains_of_2012(tmp_path):
    expected = {
        "tie_restraint": 0.5283e6,
        "cover_restraint": 1.341e6,
        "hinge_length": 0.6495,
        "bar_strain_at_strength": 0.03690,
        "bar_strain_at_ultimate": 0.05166,
        "concrete_limit_strain": 0.009346,
    }
    result = check_pier(tmp_path, rc_pier(), "jra-2012", importance="A種")
    assert step_values(result, *expected) == pytest.approx(expected, rel=5e-4)
    assert row(result, "residual-displacement").verdict == "not-applicable"


@pytest.mark.parametrize(
    ("pack", "motion", "strength", "ultimate", "ductility", "force", "residual"),
    [
        ("jra-1996", "L2-I", 2387, 317.3, 4.17, 3231, 66),
        ("jra-2002", "L2-I", 2387, 317.3, 4.17, 3231, 66),
        ("jra-2002", "L2-II", 2387, 564.5, 12.82, 3231, 308),
        ("jra-2012", "L2-I", 2539, 148.4, 3.86, 4053, 155),
        ("jra-2012", "L2-II", 2539, 148.4, 3.86, 5456, 289),
    ],
)
def test_worked_example_verdicts(tmp_path, pack, motion, strength, ultimate, ductility, force, residual):
    result = check_pier(tmp_path, rc_pier(), pack, motion)
    lateral = row(result, "lateral-strength")
    found = [
        lateral.limit.value / 1e3,
        1e3 * step_value(result, "ultimate_displacement"),
        step_value(result, "allowable_ductility"),
    ]
    assert found == pytest.approx([strength, ultimate, ductility], rel=0.005)
    assert lateral.demand.value / 1e3 == pytest.approx(force, abs=0.005 * 8078)  # the example does not round k_hc
    assert row(result, "residual-displacement").demand.value * 1e3 == pytest.approx(residual, abs=1)
    assert (lateral.verdict, lateral.status) == ("fail", "unconfirmed")


def test_1990_has_no_type_2_motion_and_no_residual_check(tmp_path):
    result = check_member(tmp_path, rc_pier(procedure="dynamic"), "jra-1990", scope=scope("L2-I", "L2-II"))
    assert row(result, "lateral-strength", motion="L2-I").verdict == "fail"
    assert row(result, "coverage").motion == "L2-II"
    assert not rows(result, "residual-displacement")


def test_level_1_stresses_follow_the_cracked_section(tmp_path):
    result = check_pier(tmp_path, rc_pier(), motion="L1")
    assert step_value(result, "moment") == pytest.approx(0.25 * (7000e3 + 2156e3 / 2) * 10)
    concrete, bar = (row(result, rule).demand.value for rule in ("concrete-stress", "bar-stress"))
    depth, steel = 2.05 * concrete / (concrete + bar / 15), 30 * 794.2e-6
    block, top = concrete * depth * 4 / 2, 15 * concrete * (1 - 0.15 / depth) * steel
    assert block + top - bar * steel == pytest.approx(9156e3, rel=1e-5)
    assert block * (1.1 - depth / 3) + (top + bar * steel) * 0.95 == pytest.approx(
        step_value(result, "moment"), rel=1e-5
    )
    assert [row(result, rule).limit.value for rule in ("concrete-stress", "bar-stress")] == [12e6, 300e6]


def test_the_period_counts_bearings_and_foundation(tmp_path):
    springs = {
        "bearings": {"stiffness": "20000 kN/m"},
        "foundation": {"sway_stiffness": "1e6 kN/m", "rocking_stiffness": "2e7 kN·m/rad"},
    }
    result = check_pier(tmp_path, rc_pier(period=None, pier_weight=None, **springs), motion="L1")
    rigidity = 2.5e7 * 4 * 2.2**3 / 12
    pier = 7000 * 1000 / (3 * rigidity) + 0.8 * 2156 * 1000 / (8 * rigidity)
    ground = (7000 + 0.8 * 2156) / 1e6 + (7000 * 10 + 0.8 * 2156 * 5) / 2e7 * 10
    assert step_value(result, "period") == pytest.approx(2.01 * math.sqrt(pier + ground + 7000 / 20000), rel=1e-6)


def test_a_stated_period_that_differs_is_pointed_out(tmp_path):
    assert "difference" in finding_kinds(check_pier(tmp_path, rc_pier(period="1.4 s")))
    assert "difference" not in finding_kinds(check_pier(tmp_path, rc_pier(period="0.62 s")))


@pytest.mark.parametrize(
    ("spacing", "mode", "weight"),
    [("300 mm", "flexural", 8078), ("1100 mm", "flexure-to-shear", 8078), ("2000 mm", "shear", 9156)],
)
def test_the_three_failure_modes(tmp_path, spacing, mode, weight):
    result = check_pier(tmp_path, rc_pier(height="8 m", ties={"upper_spacing": spacing}))
    found = step_values(
        result, "failure_mode", "equivalent_weight", "allowable_ductility", "max_force", "monotonic_shear_capacity"
    )
    assert (found["failure_mode"], found["equivalent_weight"]) == (mode, weight * 1e3)
    assert (found["allowable_ductility"] == 1) == (mode != "flexural")
    assert row(result, "lateral-strength").limit.value == min(found["max_force"], found["monotonic_shear_capacity"])


RING = {"grade": "SD345", "size": "D32", "face_to_centre": "150 mm", "count": 60}
HOOPS = {"grade": "SD345", "size": "D22", "spacing": "100 mm"}


def test_a_circle_is_a_square_of_equal_area_in_shear(tmp_path):
    pier = rc_pier() | {"section": {"shape": "circle", "diameter": "3 m", "bars": RING, "ties": HOOPS}}
    result = check_pier(tmp_path, pier, "jra-2012")
    quarter = 1.35 * math.sin(math.pi / 4) / (math.pi / 4)  # the centroid of a quarter of a ring
    found = step_values(result, "shear_width", "effective_depth", "tie_length", "confinement_alpha", "held_bars")
    assert list(found.values()) == pytest.approx([0.8862 * 3, 0.8862 * 1.5 + quarter, 2.7, 1, 18], rel=1e-3)
    assert row(result, "cross-ties").verdict == "not-applicable"


def test_an_oval_with_no_straight_part_bends_like_a_circle(tmp_path):
    shapes = [{"shape": "circle", "diameter": "3 m"}, {"shape": "oval", "width": "3 m", "depth": "3 m"}]
    piers = [rc_pier() | {"section": shape | {"bars": RING, "ties": HOOPS}} for shape in shapes]
    circle, oval = (
        step_values(check_pier(tmp_path, pier, motion="L1"), "bar_stress", "allowable_shear_force") for pier in piers
    )
    assert oval == pytest.approx(circle)


def test_an_oval_is_stronger_about_its_long_side(tmp_path):
    pier = rc_pier() | {
        "section": {"shape": "oval", "width": "5 m", "depth": "2 m", "bars": RING | {"count": 90}, "ties": HOOPS}
    }
    along, across = (check_pier(tmp_path, pier, direction=direction) for direction in ("longitudinal", "transverse"))
    assert step_value(along, "concrete_area") == pytest.approx(6 + math.pi)
    assert step_value(along, "shear_width") * 2 == pytest.approx(6 + math.pi)
    assert step_value(across, "max_force") > 2 * step_value(along, "max_force")


def test_a_hollow_pier_has_only_its_webs_in_shear_and_lies_outside_the_2012_range(tmp_path):
    hollow = rc_pier({"shape": "hollow", "wall": "600 mm"})
    result = check_pier(tmp_path, hollow)
    assert step_values(result, "shear_width", "concrete_area") == pytest.approx(
        {"shear_width": 1.2, "concrete_area": 6.0}
    )
    assert step_value(result, "first_yield_moment") == pytest.approx(
        23434e3, rel=0.002
    )  # the void is in the cracked zone
    reason = row(check_pier(tmp_path, hollow, "jra-2012"), "lateral-strength").reason
    assert "shape = hollow" in reason and "capacity.lateral_strength" in reason


def test_a_layer_split_in_two_changes_nothing_but_a_turned_section_does(tmp_path):
    half = rc_pier(bars={"per_width_face": 15})["section"]["bars"]
    turned = rc_pier({"width": "2200 mm", "depth": "4000 mm"}, bars={"per_width_face": 2, "per_depth_face": 28})
    results = [
        check_pier(tmp_path, rc_pier({"bars": [half, half]})),
        check_pier(tmp_path, turned, direction="transverse"),
    ]
    expected = row(check_pier(tmp_path, rc_pier()), "residual-displacement").ratio
    assert [row(result, "residual-displacement").ratio for result in results] == pytest.approx([expected] * 2)


def with_cut_off(level):
    outer = rc_pier()["section"]["bars"]
    return rc_pier({"bars": [outer, outer | {"face_to_centre": "250 mm", "cut_off": level}]})


def test_a_cut_off_is_checked_with_the_bars_that_pass_it(tmp_path):
    result = check_pier(tmp_path, with_cut_off("7 m"))
    base, upper = sorted({s.value for s in result.steps if s.label.name == "first_yield_moment"}, reverse=True)
    alone = check_pier(tmp_path, rc_pier(pier_weight=f"{2156 * 0.3} kN"))
    assert upper == pytest.approx(step_value(alone, "first_yield_moment"))
    cut = row(result, "cut-off")
    assert (cut.part, cut.verdict, cut.demand.value) == (
        "z = 7 m",
        "fail",
        pytest.approx(10 * (1 - upper / base / 2) + 2.2),
    )
    assert row(check_pier(tmp_path, with_cut_off("9.5 m")), "cut-off").verdict == "pass"


def test_a_pier_that_yields_at_a_cut_off_gets_no_ductility_from_its_base(tmp_path):
    result = check_pier(tmp_path, with_cut_off("2 m"))
    assert "yields at a cut-off" in row(result, "lateral-strength").reason
    assert result.verdict == "fail"


def test_a_pier_that_crushes_first_is_undetermined(tmp_path):
    assert (
        "before it yields"
        in row(check_pier(tmp_path, rc_pier(superstructure_weight="190000 kN")), "lateral-strength").reason
    )


@pytest.mark.parametrize("key", ["bars_per_cell", "legs", "effective_length"])
def test_leaving_a_tie_detail_out_never_helps(tmp_path, key):
    whole, lacking = (
        row(check_pier(tmp_path, pier, "jra-2012"), "lateral-strength")
        for pier in (rc_pier(), rc_pier(ties={key: None}))
    )
    assert lacking.verdict == "undetermined" or lacking.ratio >= whole.ratio


def stated(**capacity):
    values = {
        "lateral_strength": "8200 kN",
        "shear_capacity": "9000 kN",
        "yield_displacement": "40 mm",
        "ultimate_displacement": "144 mm",
        "longitudinal_ratio": "1.2 %",
    }
    ties = {"grade": "SD345", "size": "D19", "spacing": "150 mm", "effective_length": "900 mm"}
    weights = {"superstructure_weight": "8800 kN", "pier_weight": "2000 kN", "period": "0.8 s"}
    return {"kind": "rc-pier", "height": "10 m", "ties": ties, "capacity": values | capacity} | weights


@pytest.mark.parametrize(("motion", "coefficient"), [("L2-I", 0.58), ("L2-II", 0.78)])
def test_a_published_template_from_stated_values_alone(tmp_path, motion, coefficient):
    """μa = 3, Pa = 8200 kN, W = 9800 kN and δy = 40 mm on the plateau of ground II, in 2012."""
    result = check_pier(tmp_path, stated(), "jra-2012", motion)
    assert row(result, "lateral-strength").ratio == pytest.approx(coefficient * 9800 / 8200)
    assert (result.verdict, row(result, "lateral-strength").basis) == ("pass", "submitted")
    if motion == "L2-II":
        assert step_value(result, "ductility") == pytest.approx(2.687, abs=5e-4)
        assert row(result, "residual-displacement").demand.value == pytest.approx(0.0405, abs=5e-5)


def test_that_templates_spectra():
    site = {"ground": "II", "zone": "A2", "period": "0.8 s", "damping": 0.05}
    assert [
        ask("jra-2012", "design_spectrum", motion=m, **site).value for m in ("L1", "L2-I", "L2-II")
    ] == pytest.approx([2.5, 13, 17.5])
    assert ask("jra-2012", "level_1_coefficient", motion="L1", **site).value == 0.25
    assert ask("jra-2012", "standard_level_1_coefficient", ground="III", period="1 s").value == 0.3


def test_a_cut_off_with_no_section_is_stated_or_assumed_absent(tmp_path):
    assert "No longitudinal bars are cut off." in [a.text.en for a in check_pier(tmp_path, stated()).assumptions]
    assert "capacity.required_cut_off" in row(check_pier(tmp_path, stated() | {"cut_off": "6 m"}), "cut-off").reason
    assert row(check_pier(tmp_path, stated(required_cut_off="7.5 m") | {"cut_off": "6 m"}), "cut-off").ratio == 1.25


def test_without_a_shear_capacity_flexure_is_assumed_but_nothing_passes(tmp_path):
    result = check_pier(tmp_path, stated(shear_capacity=None), "jra-2012")
    assert (row(result, "lateral-strength").verdict, result.verdict) == ("pass", "undetermined")
    assert "capacity.shear_capacity" in row(result, "shear").reason


def test_a_stated_ductility_cannot_hide_a_shear_failure(tmp_path):
    pier = stated(shear_capacity="5000 kN", monotonic_shear_capacity="6000 kN", allowable_ductility=3)
    result = check_pier(tmp_path, pier, "jra-2012")
    assert (
        row(result, "lateral-strength", basis="computed").verdict == row(result, "strength-in-shear").verdict == "fail"
    )


def test_stated_demands_choose_the_dynamic_procedure(tmp_path):
    result = check_pier(tmp_path, stated() | {"demands": [CASE | {"max_displacement": "126 mm"}]}, "jra-2012")
    assert row(result, "displacement").ratio == pytest.approx(126 / 120)
    assert row(result, "residual-displacement").demand.value == pytest.approx(0.6 * 0.086)
    assert row(result, "lateral-strength").verdict == "not-applicable"


def test_a_stated_residual_cannot_undercut_the_formula(tmp_path):
    demand = CASE | {"max_displacement": "250 mm", "residual_displacement": "0 mm"}
    result = check_pier(tmp_path, stated(ultimate_displacement="600 mm") | {"demands": [demand]})
    assert (row(result, "residual-displacement").verdict, row(result, "estimated-residual-displacement").verdict) == (
        "pass",
        "fail",
    )


def test_a_dynamic_design_needs_its_demands_or_a_motion(tmp_path):
    result = check_member(tmp_path, rc_pier(procedure="dynamic"), "jra-2002", site=None)
    assert "Not stated: max_displacement" in row(result, "displacement").reason


def test_an_isolated_pier_is_static_only_on_request_and_only_before_2012(tmp_path):
    pier = rc_pier(period=None, bearings={"stiffness": "14000 kN/m", "isolating": True, "damping": 0.18})
    assert row(check_pier(tmp_path, pier), "displacement").verdict == "undetermined"
    asked = check_pier(tmp_path, pier | {"procedure": "static"})
    stiffness = step_value(asked, "pier_stiffness")
    expected = {"system_damping": 0.18 / (1 + 14e6 / stiffness), "damping_factor": 0.7, "safety_factor": 3}
    assert step_values(asked, *expected) == pytest.approx(expected)
    assert (
        "static_applies"
        in row(check_pier(tmp_path, pier | {"procedure": "static"}, "jra-2012"), "lateral-strength").reason
    )


def test_a_most_important_bridge_is_class_b_and_says_so(tmp_path):
    result = check_pier(tmp_path, rc_pier(), importance="critical")
    assert any("class B" in finding.text.en for finding in result.findings)
    assert row(result, "residual-displacement").limit.value == 0.1
