"""The pack steel-diagnosis, and the borrowing of provisions that it rests on."""

import math
import re

import pytest

import shosa
from shosa.engines.rules.examples import run_examples
from shosa.packs import load_pack

from helpers import (
    CASE,
    EXAMPLES,
    ask,
    box_pier,
    check_member,
    make_pack,
    portal_pier,
    row,
    steady_push,
    step_value,
    step_values,
)

PACK = "steel-diagnosis"
ACROSS = {"motions": "L2-II", "directions": "transverse"}


def test_the_first_stage_worked_by_formula(tmp_path):
    result = check_member(tmp_path, box_pier(procedure="static", pier_weight="400 kN"), PACK)
    hy, dy, plate, slender, axial = step_values(
        result, "yield_force", "yield_displacement", "width_thickness", "slenderness", "axial_ratio"
    ).values()
    strength = 0.101 / (plate * slender) + 0.880 - 0.242
    at_peak = 0.00759 / (plate * slender**0.5) ** 3.5 + 2.59 - 1.32
    ultimate = 0.0147 / ((1 + axial) * plate * slender**0.5) ** 3.5 + 4.20 - 1.40
    allowed = 1 + (ultimate - 1) / 1.5
    assert at_peak < allowed
    held = strength * (1 - 0.05 * (allowed - at_peak) / (ultimate - at_peak))
    assert 0.4 < step_value(result, "natural_period") < 1.2  # on the plateau of Type II
    check = row(result, "lateral-strength")
    assert check.demand.value == pytest.approx(1.75 * 10200e3)
    assert check.limit.value == pytest.approx(math.sqrt(2 * allowed / held - 1) * held * hy)
    ductility = ((1.75 * 10200e3 / (held * hy)) ** 2 + 1) / 2 * held
    residual = dy * (math.tan(0.208 * ductility - 1.46) + 2.7)
    assert row(result, "estimated-residual-displacement").demand.value == pytest.approx(residual)
    assert (result.verdict, result.time_histories) == ("fail", ())


def test_two_storeys_load_both_sides_of_the_energy_rule_alike(tmp_path):
    pier = portal_pier()
    top = pier["portal"]["beams"][0]
    pier |= {"height": "16 m", "portal": pier["portal"] | {"beams": [top | {"level": "9 m", "weight": "4000 kN"}, top]}}
    result = check_member(tmp_path, pier | {"procedure": "static"}, PACK, scope=ACROSS)
    khc, weight, held, ductility = step_values(
        result, "elastic_coefficient", "equivalent_weight", "lateral_strength", "allowable_ductility"
    ).values()
    check = row(result, "lateral-strength")
    assert (check.demand.value, check.limit.value) == pytest.approx(
        (1.5 * khc * weight, 1.5 * math.sqrt(2 * ductility - 1) * held)
    )


@pytest.mark.parametrize(("gal", "verdict", "rank"), [(100, "pass", "rank-D"), (520, "fail", "rank-As")])
def test_the_second_stage_ranks_the_damage(tmp_path, gal, verdict, rank):
    result = check_member(tmp_path, box_pier(procedure="dynamic"), PACK, motions={"L2-II": steady_push(tmp_path, gal)})
    assert (result.verdict, step_value(result, "damage_rank")) == (verdict, rank)
    assert row(result, "lateral-strength").verdict == "not-applicable"
    assert any("stand-in" in finding.text.en for finding in result.findings)


def test_a_stated_displacement_is_checked_whatever_the_procedure(tmp_path):
    result = check_member(
        tmp_path, box_pier(procedure="static", demands=[CASE | {"max_displacement": "2 m"}]), PACK, site=None
    )
    assert row(result, "displacement").verdict == "fail"


def test_level_1_is_no_part_of_the_diagnosis(tmp_path):
    assert check_member(tmp_path, box_pier(), PACK, scope={"motions": "L1"}).verdict == "undetermined"


def test_a_higher_mode_that_breaks_another_place_is_pointed_out_and_checked(tmp_path):
    """The pushover loads the top alone. Shaken quickly, a heavy shaft bends most at its very base."""
    upper = {"above": "2 m", "section": box_pier({"thickness": "22 mm"})["section"]}
    pier = box_pier(height="15 m", pier_weight="9000 kN", upper_sections=upper, procedure="dynamic")
    (tmp_path / "sine.txt").write_text("".join(f"{2500 * math.sin(math.tau * n / 13)}\n" for n in range(100)))
    quiet, resonant = (
        check_member(tmp_path, pier, PACK, motions={"L2-II": wave})
        for wave in (steady_push(tmp_path, 130), {"file": "sine.txt", "unit": "gal", "dt": 0.01})
    )
    assert row(quiet, "failure-elsewhere").verdict == "not-applicable"
    assert row(resonant, "failure-elsewhere").ratio > 0
    (warning,) = [finding.text.en for finding in resonant.findings if "The pushover fails at" in finding.text.en]
    assert "fails at z = 2 m" in warning
    assert "failure at z = 0 m" in warning


@pytest.mark.parametrize(("name", "prints"), [("filled-pier.yaml", "最適充填高さ"), ("portal-pier.yaml", "隅角部")])
def test_the_examples_go_from_geometry_to_a_dossier(tmp_path, name, prints):
    (tmp_path / "pulse.txt").write_text("".join(f"{500 * math.sin(n / 10)}\n" for n in range(63)))
    text = (EXAMPLES / name).read_text(encoding="utf-8")
    text = re.sub("scope: .*", "scope: {motions: L2-II, directions: transverse}", text)
    (tmp_path / name).write_text(text + "motions: {L2-II: {file: pulse.txt, unit: gal, dt: 0.01}}", encoding="utf-8")
    result = shosa.check(tmp_path / name, PACK)
    assert result.verdict == "pass"
    assert {check.basis for check in result.checks if check.ratio} == {"computed"}
    assert prints in shosa.write_dossier(result, tmp_path / "out.html").read_text(encoding="utf-8")


def test_a_borrowed_provision_brings_what_it_needs_and_no_checks(tmp_path):
    pack = make_pack(tmp_path, {"period": "0.5 * s"}, borrows={"jra-1996": "elastic_coefficient"})
    assert ask(pack, "elastic_coefficient", motion="L2-II", zone="B", ground="I").value == 1.7
    assert (pack.checks, "hinge_length" in pack.provisions) == ({}, False)
    assert pack.provisions["elastic_coefficient"].pack == "jra-1996"
    assert {run.outcome for run in run_examples(pack)} <= {"passed", "skipped"}
    assert pack.lenders == (load_pack("jra-1996"),)


def test_the_hash_covers_the_lender(tmp_path):
    first, second = (make_pack(tmp_path, borrows={pack: "zone_factor"}) for pack in ("jra-1996", "jra-2002"))
    assert first.sha256 != second.sha256


@pytest.mark.parametrize(
    ("borrows", "says"),
    [({"jra-1996": "elastic_coeficient"}, "elastic_coefficient"), ({"jra-96": "period"}, "no pack")],
)
def test_borrowing_what_is_not_there_is_refused(tmp_path, borrows, says):
    with pytest.raises(shosa.InputError, match=says):
        make_pack(tmp_path, borrows=borrows)
