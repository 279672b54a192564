"""Jackets, held against a hand calculation and against the plain pier that each is equivalent to."""

import math

import pytest

from helpers import check_member, rc_pier, row, rows, step_value, step_values

BARS = {"grade": "SD345", "size": "D32", "face_to_centre": "100 mm", "per_width_face": 20, "per_depth_face": 0}
HOOPS = {"grade": "SD345", "size": "D22", "spacing": "100 mm", "effective_length": "900 mm", "legs": 4}
PLATE = {"material": "steel", "thickness": "9 mm", "yield_strength": "235 MPa"}
OLD_TIES = {"size": "D13", "spacing": "300 mm", "effective_length": "3700 mm", "legs": 2}


def concrete(anchored, **bars):
    layer = BARS | bars | {"anchored": anchored}
    return {"material": "concrete", "thickness": "250 mm", "strength": "24 MPa", "bars": layer, "ties": HOOPS}


def checked(folder, jacket=None, section=(), rules="jra-2002", **changes):
    jacketed = dict(section) | ({"jacket": jacket} if jacket else {})
    return check_member(folder, rc_pier(jacketed, ties=OLD_TIES, **changes), rules)


def test_a_steel_jacket_adds_shear_and_confinement_and_shortens_the_hinge(tmp_path):
    old, new = checked(tmp_path), checked(tmp_path, PLATE)
    gain = step_value(new, "shear_capacity") - step_value(old, "shear_capacity")
    assert gain == pytest.approx(2 * 0.009 * 235e6 * 2.05 / 1.15)
    pressure = 4 * 0.009 / 4.018 * 235e6
    assert step_value(new, "concrete_peak_stress") == pytest.approx(24e6 + 3.8 * 0.2 * pressure)
    assert step_value(new, "jacketed_hinge") == pytest.approx(0.8 * 1.1)
    assert step_value(new, "ultimate_moment") == pytest.approx(23869e3, rel=5e-3)  # the worked pier's: no anchors
    assert any("bulging" in assumption.text.en for assumption in new.assumptions)
    assert (row(old, "tie-spacing").verdict, row(new, "tie-spacing").verdict) == ("fail", "not-applicable")
    assert row(new, "cross-ties").verdict == "fail"


def test_a_poor_jacket_takes_no_confinement_away(tmp_path):
    good_ties = (rc_pier(section) for section in ({}, {"jacket": PLATE | {"thickness": "1 mm"}}))
    old, new = (step_value(check_member(tmp_path, pier, "jra-2002"), "concrete_peak_stress") for pier in good_ties)
    assert new == old


@pytest.mark.parametrize(("grade", "strength"), [("SD345", 345e6), ("SD490", 490e6)])
def test_anchors_add_the_couple_of_their_own_strength(tmp_path, grade, strength):
    """Both rows of anchors yield, so the neutral axis stays where it was."""
    anchors = BARS | {"grade": grade, "face_to_centre": "50 mm"}
    old, new = (step_value(checked(tmp_path, j), "ultimate_moment") for j in (PLATE, PLATE | {"anchors": anchors}))
    assert new - old == pytest.approx(20 * 794.2e-6 * strength * 2.3, rel=1e-6)


def test_an_anchored_rc_jacket_bends_as_the_same_section_cast_at_once(tmp_path):
    inner = rc_pier()["section"]["bars"] | {"face_to_centre": "400 mm"}
    whole = {"width": "4500 mm", "depth": "2700 mm", "bars": [BARS, inner], "ties": HOOPS}
    cast, jacketed = check_member(tmp_path, rc_pier(whole), "jra-2002"), checked(tmp_path, concrete(True))
    names = "concrete_area", "first_yield_moment", "ultimate_moment", "ultimate_curvature", "concrete_shear"
    assert step_values(jacketed, *names) == pytest.approx(step_values(cast, *names))
    old_ties = 2 * 126.7e-6 * 345e6 * 2.05 / (1.15 * 0.3)  # over the old effective depth
    assert step_value(jacketed, "shear_capacity") - step_value(cast, "shear_capacity") == pytest.approx(old_ties)
    assert row(jacketed, "tie-spacing").demand.value == 0.1


def test_bars_that_are_not_anchored_count_at_a_cut_off_but_not_at_the_base(tmp_path):
    layer = rc_pier()["section"]["bars"]
    section = {"bars": [layer, layer | {"face_to_centre": "250 mm", "per_width_face": 10, "cut_off": "6 m"}]}
    jackets = (None, concrete(False, size="D13"), concrete(False, size="D35"), PLATE)
    bare, light, heavy, plated = (checked(tmp_path, jacket, section) for jacket in jackets)
    assert step_value(light, "ultimate_moment") == step_value(heavy, "ultimate_moment")
    required = [row(result, "cut-off").demand.value for result in (bare, light, heavy, plated)]
    assert required[2] < required[1] and required[3] < required[0]


@pytest.mark.parametrize(
    ("jacket", "added"), [(PLATE, 77e3 * math.pi * 2.409 * 0.009), (concrete(True), 24.5e3 * math.pi * 2.65 * 0.25)]
)
def test_the_computed_weight_includes_the_jacket(tmp_path, jacket, added):
    def ring(bars):
        return {key: value for key, value in bars.items() if not key.startswith("per_")} | {"count": 40}

    circle = {"shape": "circle", "diameter": "2400 mm", "bars": ring(BARS), "ties": HOOPS}
    circle["jacket"] = jacket | ({"bars": ring(jacket["bars"])} if "bars" in jacket else {})
    result = check_member(tmp_path, rc_pier(pier_weight=None) | {"section": circle}, "jra-2002")
    assert step_value(result, "pier_weight") == pytest.approx(10 * (24.5e3 * math.pi * 1.2**2 + added))


@pytest.mark.parametrize("weaker", [concrete(True) | {"strength": "18 MPa"}, concrete(True, grade="SD295")])
def test_a_jacket_weaker_than_the_pier_is_not_judged(tmp_path, weaker):
    result = checked(tmp_path, weaker, rules="jra-1996")
    assert {check.verdict for check in rows(result, "lateral-strength") + rows(result, "displacement")} <= {
        "undetermined",
        "not-applicable",
    }
    assert result.verdict != "pass" and "jacketed holds only for" in row(result, "longitudinal-steel").reason


def test_the_section_and_its_curve_are_drawn(tmp_path):
    figures = {type(found.figure).__name__: found.figure for found in checked(tmp_path, concrete(True)).illustrations}
    assert sorted(len(line.x) for line in figures["Drawing"].lines if line.dot) == [40, 60]
    curve, limit = figures["Plot"].lines[0], figures["Plot"].marks[-1]
    assert list(curve.x) == sorted(curve.x) and (curve.x[-1], curve.y[-1]) == (limit.x, limit.y)
