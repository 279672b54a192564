"""Capacity by pushover, through the packs."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import shosa

from helpers import CASE, box_pier, check_member, pack_data, portal_pier, row, rows, save, step_value

STATED = [CASE | {"max_displacement": "100 mm", "residual_displacement": "0 mm"}]
ACROSS = {"motions": "L2-II", "directions": "transverse"}
FILL = {"filled": True, "concrete": {"strength": "20 N/mm2"}}
YIELD = 315e6 / 2e11


def capacity(folder, pier, direction="longitudinal", rules="jssc-2003"):
    """With no site there is no motion, so nothing is shaken."""
    demands = [demand | {"direction": direction} for demand in STATED]
    return check_member(folder, pier | {"demands": demands}, rules, site=None, scope=ACROSS | {"directions": direction})


def governing(result):
    (step,) = {step for step in result.steps if step.label.name == "governing_limit"}
    return step.value, step.method.en


def pushover_curve(result):
    (plot,) = [shown.figure for shown in result.illustrations if shown.figure.title.en == "Pushover, longitudinal"]
    return plot.lines[0]


def sm490(strain):
    beyond = np.maximum(np.abs(strain) / YIELD - 7, 0)
    return np.clip(strain / YIELD, -1, 1) * 315e6 * (1 + (1 - np.exp(-0.06 * beyond)) / (30 * 0.06))


@pytest.mark.parametrize("shape", ["box", "pipe"])
def test_a_light_column_fails_where_its_integrated_curvature_says(tmp_path, shape):
    """Moment against curvature from the steel's curve, and then δ = ∫φ·x dx + H·h/GAw."""
    z = np.linspace(-0.5, 0.5, 4001)[:-1] + 1 / 8000
    if shape == "box":
        section = {"shape": "box", "width": "1 m", "depth": "1 m", "thickness": "40 mm"}
        width, edge, webs, length = np.where(abs(z) > 0.46, 1, 0.08), 0.48, 0.08 * 0.92, 0.7 * 0.96
    else:
        section = {"shape": "pipe", "diameter": "1 m", "thickness": "20 mm"}
        width = 2 * (np.sqrt(0.25 - z**2) - np.sqrt(np.maximum(0.48**2 - z**2, 0)))
        edge, webs, length = 0.5, math.pi * 0.98 * 0.01, 1.2 * ((math.sqrt(2.73) * YIELD * 25) ** -0.08 - 1)
    pier = box_pier(height="6 m", superstructure_weight="1 kN", pier_weight="1 N", capacity_by="pushover")
    result = capacity(tmp_path, pier | {"section": section})

    curvatures = np.geomspace(1e-5, 0.2, 3000)
    moments = sm490(curvatures[:, None] * z) @ (width * z) / 4000
    x = np.linspace(0, 6, 6001)

    def curvature(force):
        return np.interp(force * x, moments, curvatures)

    limit = step_value(result, "ultimate_strain")
    force = brentq(lambda force: curvature(force)[x >= 6 - length].mean() * edge - limit, 1e3, moments[-1] / 6)
    displacement = np.trapezoid(curvature(force) * x, x) + force * 6 * 2.6 / (2e11 * webs)
    assert pushover_curve(result).y[-1] == pytest.approx(force, rel=0.01)
    assert row(result, "displacement").limit.value == pytest.approx(displacement, rel=0.02)
    assert step_value(result, "yield_force") == pytest.approx(np.interp(YIELD / 0.5, curvatures, moments) / 6, rel=0.02)
    assert governing(result)[0] == "plate-buckling"


def test_the_pushover_takes_over_where_the_formulas_end(tmp_path):
    inside, outside = (capacity(tmp_path, box_pier(height=height)) for height in ("15 m", "16 m"))
    assert step_value(inside, "slenderness") < 0.5 < step_value(outside, "slenderness")
    assert [step_value(result, "capacity_method") for result in (inside, outside)] == ["formula", "pushover"]


def test_a_tall_heavy_pier_ends_by_losing_strength(tmp_path):
    result = capacity(tmp_path, box_pier(height="30 m", superstructure_weight="20000 kN"))
    assert governing(result)[0] == "strength-loss"
    curve = pushover_curve(result)
    assert curve.y[-1] == pytest.approx(0.95 * curve.y.max(), rel=1e-3)
    assert curve.x[-1] == row(result, "displacement").limit.value


def test_a_pier_that_cannot_stand_has_no_capacity(tmp_path):
    result = capacity(tmp_path, box_pier(superstructure_weight="300000 kN"))
    assert result.verdict == "undetermined"
    assert all("gave no result" in check.reason for check in rows(result, "displacement"))


def test_a_thinner_plate_fails_first_where_it_begins(tmp_path):
    thinner = box_pier({"thickness": "22 mm"})["section"]
    low, high = (
        capacity(tmp_path, box_pier(upper_sections={"above": z, "section": thinner})) for z in ("1.5 m", "7 m")
    )
    assert "z = 1.5 m" in governing(low)[1]
    assert "z = 0 m" in governing(high)[1]
    assert row(low, "displacement").limit.value < row(high, "displacement").limit.value


def test_a_fill_is_best_where_the_hollow_part_stops_governing(tmp_path):
    plates = {"thickness": "22 mm"}
    low = capacity(tmp_path, box_pier(plates, fill_height="1.3 m", **FILL))
    best = step_value(low, "best_fill_height")
    assert governing(low) == ("plate-buckling", "The first limit to be reached, at z = 1.3 m")
    assert any(f"A fill of {best:.3g} m" in finding.text.en for finding in low.findings)
    under, over = (
        capacity(tmp_path, box_pier(plates, fill_height=f"{best + change} m", **FILL)) for change in (-0.13, 0)
    )
    assert [governing(result)[0] for result in (under, over)] == ["plate-buckling", "fill-crushing"]
    assert row(over, "displacement").limit.value > row(low, "displacement").limit.value
    assert not any("A fill of" in finding.text.en for finding in over.findings)


def test_an_eccentric_load_uses_up_the_yield_moment_on_either_side(tmp_path):
    forces = [
        step_value(capacity(tmp_path, box_pier(capacity_by="pushover", eccentricity=e), "transverse"), "yield_force")
        for e in ("0 m", "1 m", "-1 m")
    ]
    assert forces[1] == pytest.approx(forces[2], rel=1e-4)
    assert forces[0] - forces[1] == pytest.approx(10e6 * 1 / 12, rel=0.05)


def test_thin_corners_govern_a_portal(tmp_path):
    thin, thick = (capacity(tmp_path, portal_pier(corner_thickness=t), "transverse") for t in ("18 mm", "60 mm"))
    assert governing(thin)[0] == "corner-shear"
    assert governing(thick)[0] == "plate-buckling"
    # Overturning adds to the columns' share of the weight.
    assert max(s.value for s in thick.steps if s.label.name == "segment_axial_force") > 1.5 * 8000e3 / 2


def test_a_stated_ultimate_strain_serves_a_section_beyond_the_formulas(tmp_path):
    pier = box_pier({"thickness": "14 mm"}, superstructure_weight="5000 kN")
    assert "capacity.ultimate_strain" in row(capacity(tmp_path, pier), "displacement").reason
    limits = [
        row(capacity(tmp_path, pier | {"capacity": {"ultimate_strain": strain}}), "displacement").limit.value
        for strain in ("0.3 %", "0.6 %")
    ]
    assert 0.05 < limits[0] < limits[1]


@pytest.mark.parametrize("provision", [{"failure_length": "0 * m"}, {"remaining_strength": "2"}, {"strain_cap": "0"}])
def test_parameters_that_make_no_model_give_no_verdict(tmp_path, provision):
    rules = save(tmp_path / "rules.yaml", pack_data(provision, extends="jssc-2003"))
    assert capacity(tmp_path, box_pier(capacity_by="pushover"), rules=rules).verdict == "undetermined"


@pytest.mark.parametrize("rules", ["jra-1996", "jra-2012"])
@pytest.mark.parametrize("pier", [portal_pier(), box_pier(eccentricity="1 m")])
def test_the_road_codes_formulas_are_not_stretched_to_other_piers(tmp_path, rules, pier):
    result = check_member(tmp_path, pier, rules, scope={"motions": ["L1", "L2-II"], "directions": "transverse"})
    assert {check.verdict for check in result.checks} == {"undetermined", "not-applicable"}
    assert "one uniform column" in rows(result, "displacement", motion="L2-II")[0].reason


BEAM = portal_pier()["portal"]["beams"][0]
UPPER = {"above": "5 m", "section": box_pier()["section"]}


@pytest.mark.parametrize(
    ("pier", "says"),
    [
        (box_pier(upper_sections=[UPPER, UPPER | {"above": "3 m"}]), "not in order"),
        (box_pier(upper_sections=UPPER | {"above": "12 m"}), "not below the pier's height"),
        (box_pier(eccentricity="1500 m"), "from the pier's axis"),
        (box_pier(eccentricity="1 m", hysteresis="bilinear"), "creeps to one side"),
        (box_pier(hysteresis="takeda"), "for RC piers"),
        (box_pier({"corner_plates": {"size": "1 m", "thickness": "10 mm"}}), "meet one another"),
        (portal_pier() | {"eccentricity": "1 m"}, "girders_at"),
        (portal_pier() | {"section": None}, "column is not described"),
        (portal_pier() | {"section": {"shape": "pipe", "diameter": "2 m", "thickness": "30 mm"}}, "pipes"),
        (portal_pier() | {"height": "2 m"}, "no room"),
        (portal_pier() | FILL | {"fill_height": "9.5 m"}, "within a corner"),
        (portal_pier(level="8 m"), "top beam has a level"),
        (portal_pier() | {"portal": {"column_spacing": "12 m", "beams": [BEAM, BEAM]}}, "lower beam is not placed"),
    ],
)
def test_a_pier_that_cannot_be_built_is_refused(tmp_path, pier, says):
    with pytest.raises(shosa.InputError, match=says):
        check_member(tmp_path, pier)
