import math

import numpy as np
import pytest
from scipy.optimize import brentq

from shosa.engines.analysis import steel_sections

from helpers import (
    CASE,
    ask,
    box_pier,
    check_member,
    finding_kinds,
    pack_data,
    row,
    rows,
    save,
    steady_push,
    step_value,
)


def test_box_properties_match_a_count_of_square_millimetres():
    y, z = np.meshgrid(np.arange(-299.5, 300), np.arange(-209.5, 210))
    steel = (abs(y) > 280) | (abs(z) > 190)
    steel |= (abs(z) > 140) & np.any([abs(y - centre) < 5 for centre in (-145, 0, 145)], axis=0)
    steel |= (abs(y) > 230) & np.any([abs(z - centre) < 5 for centre in (-120, -40, 40, 120)], axis=0)
    section = steel_sections.box(600, 420, 20, ribs_per_flange=3, ribs_per_web=4, rib_height=50, rib_thickness=10)
    assert section.area == steel.sum()
    assert section.second_moment == pytest.approx((z[steel] ** 2 + 1 / 12).sum())
    assert section.section_modulus == pytest.approx(section.second_moment / 210)


def test_a_thin_pipe_is_a_ring():
    section = steel_sections.pipe(2.001, 0.001)
    assert (section.area, section.second_moment) == pytest.approx((2 * math.pi * 0.001, math.pi * 0.001), rel=1e-6)


def shaken(folder, pier, gal=100, rules="jssc-2003", **top):
    return check_member(folder, pier, rules, motions={"L2-II": [steady_push(folder, gal)]}, **top)


def test_a_stiffened_box_worked_by_formula(tmp_path):
    area = 2**2 - 1.944**2 + 12 * 0.22 * 0.028
    inertia = (2**4 - 1.944**4) / 12 + 0.00616 * (6 * (0.862**2 + 0.22**2 / 12) + 4 * 0.493**2)
    axial = 10e6 / (area * 315e6)
    slenderness = 24 / math.sqrt(inertia / area) / math.pi * math.sqrt(315 / 2e5)
    plate = 1972 / 28 * math.sqrt(12 * 0.91 * 315 / (math.pi**2 * 64 * 2e5))
    force = inertia * 315e6 / 12 * (1 - axial)
    yielding = force * 12**3 / (3 * 2e11 * inertia)
    expected = {
        "axial_ratio": axial,
        "slenderness": slenderness,
        "width_thickness": plate,
        "yield_force": force,
        "yield_displacement": yielding,
        "max_force": force * (0.101 / (plate * slenderness) + 0.88),
        "displacement_at_max_force": yielding * (0.00759 * (plate * slenderness**0.5) ** -3.5 + 2.59),
        "ultimate_displacement": yielding * (0.0147 * ((1 + axial) * plate * slenderness**0.5) ** -3.5 + 4.2 - 1.4),
    }
    result = shaken(tmp_path, box_pier())
    assert {name: step_value(result, name) for name in expected} == pytest.approx(expected, rel=1e-4)
    assert {check.basis for check in rows(result, "displacement")} == {"computed"}


def test_an_elastic_pier_overshoots_a_sudden_push_as_theory_says(tmp_path):
    result = shaken(tmp_path, box_pier(), gal=100)
    static = 10e6 / 9.80665 * 12**3 / (3 * 2e11 * step_value(result, "second_moment"))
    overshoot = 1 + math.exp(-math.pi * 0.02 / math.sqrt(1 - 0.02**2))
    assert row(result, "displacement").demand.value == pytest.approx(static * overshoot, rel=1e-3)
    assert step_value(result, "final_displacement") == 0


def test_a_yielding_pier_stops_where_the_work_is_absorbed(tmp_path):
    """With no damping, which the overlay sets, force × peak is the area under the skeleton."""
    rules = save(tmp_path / "rules.yaml", pack_data({"pier_damping": "0"}, extends="jssc-2003"))
    (tmp_path / "push.txt").write_text("".join(f"{400 * min(1, (2000 - n) / 1800)}\n" for n in range(2001)))
    result = check_member(
        tmp_path, box_pier(), rules, motions={"L2-II": {"file": "push.txt", "unit": "gal", "dt": 0.01}}
    )
    names = ("yield_displacement", "yield_force", "displacement_at_max_force", "max_force")
    dy, hy, dm, hm = (step_value(result, name) for name in names)
    push = 10e6 / 9.80665 * 4
    peak = brentq(lambda d: hy * dy / 2 + hy * (d - dy) + (hm - hy) / (dm - dy) * (d - dy) ** 2 / 2 - push * d, dy, 10)
    assert peak > 2 * dy
    assert row(result, "displacement").demand.value == pytest.approx(peak, rel=1e-3)
    estimate = ask("jssc-2003", "estimated_residual", filled="no", height="12 m", ductility=peak / dy).value
    worse = max(estimate, step_value(result, "final_displacement"))
    assert row(result, "residual-displacement").demand.value == pytest.approx(worse, rel=2e-3)


def test_turning_the_section_swaps_the_directions(tmp_path):
    ribs = {"height": "220 mm", "thickness": "28 mm"}
    wide = {"width": "2400 mm", "ribs": ribs | {"per_width_face": 4, "per_depth_face": 3}}
    deep = {"depth": "2400 mm", "ribs": ribs | {"per_width_face": 3, "per_depth_face": 4}}
    first, second = (
        [c.ratio for c in rows(shaken(tmp_path, box_pier(s), scope={"motions": "L2-II"}), "displacement")]
        for s in (wide, deep)
    )
    assert first == pytest.approx(second[::-1])
    assert first[0] != pytest.approx(first[1], rel=0.01)


@pytest.mark.parametrize(
    ("pier", "says"),
    [
        (box_pier({"thickness": "14 mm"}), "width_thickness"),
        (box_pier(height="20 m", capacity_by="formula"), "slenderness"),
        (box_pier(superstructure_weight="30000 kN", capacity_by="formula"), "axial_ratio"),
        (box_pier(superstructure_weight="300000 kN", capacity_by="formula"), "column_strength"),
        (box_pier({"ribs": {"per_plate": 3, "height": "120 mm", "thickness": "20 mm"}}), "stiffener_rigidity"),
        (box_pier({"diaphragm_spacing": None}), "section.diaphragm_spacing"),
        (box_pier(filled=True, capacity_by="formula"), "not filled"),
        (box_pier(filled=True), "fill_height"),
        (box_pier(steel=None), "steel"),
    ],
)
def test_outside_the_formulas_there_is_no_verdict(tmp_path, pier, says):
    result = shaken(tmp_path, pier)
    assert result.verdict == "undetermined"
    assert says in row(result, "displacement").reason
    assert "ultimate_displacement" in row(result, "displacement").reason


def test_stated_values_cure_a_section_outside_the_formulas(tmp_path):
    stated = {"capacity": {"ultimate_displacement": "200 mm"}, "demands": [CASE | {"max_displacement": "90 mm"}]}
    result = shaken(tmp_path, box_pier({"thickness": "14 mm"}, **stated))
    assert result.verdict == "pass"
    assert "not-recalculated" in finding_kinds(result)


def test_a_slender_section_forbids_the_estimate_of_residual_displacement(tmp_path):
    stated = {"capacity": {"ultimate_displacement": "900 mm"}, "demands": [CASE | {"max_displacement": "90 mm"}]}
    assert (
        "slenderness < 0.5" in row(shaken(tmp_path, box_pier(height="20 m", **stated)), "residual-displacement").reason
    )


def test_a_pipe_says_that_it_has_no_margin(tmp_path):
    result = shaken(tmp_path, box_pier() | {"section": {"shape": "pipe", "diameter": "2400 mm", "thickness": "40 mm"}})
    assert step_value(result, "radius_thickness") == pytest.approx(math.sqrt(2.73) * 315 / 2e5 * 30)
    assert row(result, "displacement").status == "unconfirmed"
    assert "caution" in finding_kinds(result)


def test_stated_and_computed_are_both_checked_and_the_worse_governs(tmp_path):
    pier = box_pier(demands=[CASE | {"max_displacement": "50 mm", "residual_displacement": "0 mm"}])
    result = shaken(tmp_path, pier, gal=600)
    assert [(c.basis, c.verdict) for c in rows(result, "displacement")] == [("submitted", "pass"), ("computed", "fail")]
    assert result.verdict == "fail"
    assert "difference" in finding_kinds(result)


def test_a_stated_capacity_is_held_against_the_computed_demand(tmp_path):
    pier = box_pier(capacity={"ultimate_displacement": "70 mm"}, demands=[CASE | {"residual_displacement": "0 mm"}])
    result = shaken(tmp_path, pier, gal=300)
    assert [(c.basis, c.verdict) for c in rows(result, "displacement")] == [("submitted", "fail"), ("computed", "pass")]


def test_an_inflated_capacity_does_not_hide_the_computed_one(tmp_path):
    result = shaken(tmp_path, box_pier(capacity={"ultimate_displacement": "5 m"}), gal=600)
    assert [(c.basis, c.verdict) for c in rows(result, "displacement")] == [("submitted", "pass"), ("computed", "fail")]


@pytest.mark.parametrize("provision", [{"natural_period": "1e-9 * s"}, {"hardening": "-0.5"}])
def test_an_analysis_that_fails_is_not_hidden_by_stated_demands(tmp_path, provision):
    rules = save(tmp_path / "rules.yaml", pack_data(provision, extends="jssc-2003"))
    result = shaken(tmp_path, box_pier(demands=[CASE | {"max_displacement": "50 mm"}]), rules=rules)
    assert [(c.basis, c.verdict) for c in rows(result, "displacement")] == [
        ("submitted", "pass"),
        ("computed", "undetermined"),
    ]


def test_weak_or_repeated_records_are_pointed_out(tmp_path):
    result = check_member(tmp_path, box_pier(), motions={"L2-II": [steady_push(tmp_path, 100)] * 3})
    assert {"weak-records", "few-waves"} <= finding_kinds(result)


def test_without_records_an_elastic_pier_follows_the_design_spectrum(tmp_path):
    rules = save(tmp_path / "rules.yaml", pack_data({"pier_damping": "0.05"}, extends="jssc-2003"))
    result = check_member(tmp_path, box_pier(), rules, scope={"motions": "L1", "directions": "longitudinal"})
    assert [wave.generated for wave in result.motions[0].waves] == [True] * 3
    plateau = 2.5 * (step_value(result, "natural_period") / (2 * math.pi)) ** 2
    assert row(result, "displacement").demand.value == pytest.approx(plateau, rel=0.1)


def test_without_records_or_a_site_there_is_no_motion(tmp_path):
    assert "site" in row(check_member(tmp_path, box_pier(), site=None), "displacement").reason


def test_generated_motions_are_not_used_outside_their_fit(tmp_path):
    result = check_member(tmp_path, box_pier(superstructure_weight="100 kN"))
    assert "Name records under motions" in row(result, "displacement").reason
