"""Time histories of a pier by itself: the equivalent single mass, the strain method, and RC piers."""

import math

import pytest
from scipy.optimize import brentq

from helpers import (
    CASE,
    box_pier,
    check_member,
    pack_data,
    portal_pier,
    rc_pier,
    row,
    rows,
    save,
    steady_push,
    step_value,
    step_values,
)

GRAVITY = 9.80665
OVERSHOOT = 1 + math.exp(-math.pi * 0.02 / math.sqrt(1 - 0.02**2))
ACROSS = {"motions": "L2-II", "directions": "transverse"}
FILL = {"filled": True, "fill_height": "4 m", "concrete": {"strength": "20 N/mm2"}}


def shaken(folder, pier, gal, rules="jssc-2003", **top):
    return check_member(folder, pier, rules, motions={"L2-II": [steady_push(folder, gal)]}, **top)


def peak(result):
    return row(result, "displacement").demand.value


def undamped(folder, pack):
    return save(folder / "rules.yaml", pack_data({"pier_damping": "0"}, extends=pack))


def test_an_elastic_piers_strains_follow_from_its_base_shear(tmp_path):
    result = shaken(tmp_path, box_pier(method="strain", pier_weight="1 N"), 100)
    area, inertia = step_value(result, "area"), 0.1778  # the second moment of test_computed_piers.py
    shear, sway = 10e6 / GRAVITY * OVERSHOOT, step_value(result, "frame_displacement")
    bending = (shear * 11.5 + 10e6 * sway) * 0.986 / (2e11 * inertia)
    axial = 10e6 / (2e11 * area)
    assert row(result, "compressive-strain").demand.value == pytest.approx(bending + axial, rel=0.01)
    assert row(result, "tensile-strain").demand.value == pytest.approx(bending - axial, rel=0.01)
    assert row(result, "shear-strain").demand.value == pytest.approx(shear * 2.6 / (2e11 * 0.056 * 1.944), rel=0.02)
    assert (result.verdict, {check.part for check in result.checks}) == ("pass", {None})


def test_each_segment_is_held_against_its_own_limit(tmp_path):
    result = shaken(tmp_path, box_pier(method="strain", **FILL), 400)
    filled, hollow = rows(result, "compressive-strain")
    assert (filled.part, hollow.part) == ("z = 0-4 m", "z = 4-12 m")
    assert (filled.limit.value, hollow.limit.value) == (0.011, step_value(result, "strain_ductility") * 315 / 2e5)
    assert [check.verdict for check in rows(result, "concrete-strain")] == ["pass", "not-applicable"]
    assert 0.9 < rows(result, "concrete-strain")[0].demand.value / filled.demand.value < 1


def test_a_stated_strain_is_listed_once_and_does_not_hide_the_computed_one(tmp_path):
    stated = {"capacity": {"ultimate_strain": "1 %"}, "demands": [CASE | {"compressive_strain": "0.1 %"}]}
    result = shaken(tmp_path, box_pier(method="strain", **FILL, **stated), 650)
    found = [(check.basis, check.part, check.verdict) for check in rows(result, "compressive-strain")]
    assert found[:2] == [("submitted", None, "pass"), ("computed", "z = 0-4 m", "fail")]
    assert len(found) == 3


def test_a_web_that_yields_in_shear_is_beyond_the_model(tmp_path):
    check = row(shaken(tmp_path, box_pier(method="strain", height="1.5 m"), 1500), "shear-strain")
    assert (check.verdict, "web yields in shear" in check.reason) == ("undetermined", True)


def test_a_pier_that_falls_over_has_no_strains(tmp_path):
    result = shaken(tmp_path, box_pier(method="strain"), 1500)
    assert {check.verdict for check in result.checks} == {"undetermined", "not-applicable"}
    assert "failed at" in row(result, "compressive-strain").reason


def test_a_portals_corners_are_checked_in_shear_alone(tmp_path):
    result = shaken(tmp_path, portal_pier() | {"method": "strain"}, 200, scope=ACROSS)
    corner = {check.rule for check in result.checks if check.part == "z = 10 m, y = ±6 m" and check.ratio}
    assert corner == {"shear-strain", "service-shear-strain"}
    assert result.verdict == "pass"


def test_the_equivalent_single_mass_of_two_storeys_moves_as_their_frame_does(tmp_path):
    pier = portal_pier()
    top = pier["portal"]["beams"][0]
    pier |= {"height": "16 m", "portal": pier["portal"] | {"beams": [top | {"level": "9 m", "weight": "6000 kN"}, top]}}
    one_mass, frame = (shaken(tmp_path, pier | {"hysteresis": law}, 60, scope=ACROSS) for law in ("bilinear", "fibre"))
    assert step_value(one_mass, "participation") > 1.1
    assert peak(one_mass) == pytest.approx(peak(frame), rel=0.05)


def test_the_displacement_method_needs_a_dominant_first_mode(tmp_path):
    result = shaken(tmp_path, box_pier(capacity_by="pushover", superstructure_weight="50 kN"), 100)
    assert 0.6 < step_value(result, "effective_mass_ratio") < 0.75  # a uniform cantilever has 0.61
    assert (result.verdict, "effective_mass_ratio > 0.75" in row(result, "displacement").reason) == (
        "undetermined",
        True,
    )


def test_an_eccentric_pier_is_shaken_as_a_frame_and_creeps_toward_its_load(tmp_path):
    toward, away = (shaken(tmp_path, box_pier(eccentricity="1 m"), gal, scope=ACROSS) for gal in (-250, 250))
    assert step_value(toward, "hysteresis") == "fibre"
    assert step_value(toward, "final_displacement") > 3 * step_value(away, "final_displacement")


@pytest.mark.parametrize(
    ("pier", "pack"), [(box_pier(**FILL), "jssc-2003"), (rc_pier(procedure="dynamic"), "jra-2012")]
)
def test_one_mass_stops_where_its_skeleton_has_absorbed_the_work(tmp_path, pier, pack):
    (tmp_path / "push.txt").write_text("".join(f"{300 * min(1, (1500 - n) / 1200)}\n" for n in range(1501)))
    wave = {"file": "push.txt", "unit": "gal", "dt": 0.01}
    result = check_member(tmp_path, pier, undamped(tmp_path, pack), motions={"L2-II": wave})
    force, yielding, weight, factor = step_values(
        result, "yield_force", "yield_displacement", "modal_weight", "participation"
    ).values()
    slope = 0.2 * force / yielding if pier["kind"] == "steel-pier" else 0

    def surplus(d):
        return force * (d - yielding / 2) + slope * (d - yielding) ** 2 / 2 - factor * weight / GRAVITY * 3 * d

    assert peak(result) > 1.2 * yielding
    assert peak(result) == pytest.approx(brentq(surplus, yielding, 10), rel=2e-3)


def test_an_rc_pier_on_springs_counts_only_its_own_displacement(tmp_path):
    pier = rc_pier(procedure="dynamic", bearings={"stiffness": "50000 kN/m"})
    result = shaken(tmp_path, pier, 100, "jra-2012")
    force = step_value(result, "participation") * step_value(result, "modal_weight") / GRAVITY * OVERSHOOT
    flexibility = step_value(result, "yield_displacement") / step_value(result, "yield_force")
    assert peak(result) == pytest.approx(force * flexibility, rel=2e-3)


def test_an_rc_pier_is_shaken_only_where_the_procedure_is_dynamic(tmp_path):
    assert not shaken(tmp_path, rc_pier(), 300, "jra-2012").time_histories
    stated = shaken(tmp_path, rc_pier(demands=[CASE | {"max_displacement": "10 mm"}]), 700, "jra-2012")
    assert [(c.basis, c.verdict) for c in rows(stated, "displacement")] == [("submitted", "pass"), ("computed", "fail")]


def test_an_rc_pier_of_fibres_is_as_strong_as_its_section(tmp_path):
    result = shaken(tmp_path, rc_pier(procedure="dynamic", hysteresis="fibre", pier_weight="1 kN"), 280, "jra-2012")
    (response,) = result.time_histories[0].responses
    farthest = abs(response.displacement).argmax()
    moment = abs(response.force[farthest]) * 10 + 7000e3 * response.peak
    assert response.peak > 2 * step_value(result, "yield_displacement")
    assert moment == pytest.approx(step_value(result, "ultimate_moment"), rel=0.15)  # which has no strain hardening
