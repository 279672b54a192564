"""What a reviewer gets beside the verdicts: recalculations, findings and accepted deviations."""

import pytest

import shosa

from helpers import (
    CASE,
    box_pier,
    bridge_data,
    check_member,
    finding_kinds,
    rc_pier,
    row,
    save,
    scope,
    stated_pier,
    steady_push,
)

EVERYTHING = {"motions": ["L1", "L2-I", "L2-II"], "directions": ["longitudinal", "transverse"]}
SIGNED = {"by": "A. Reviewer", "reason": "Agreed in the design meeting"}


def waves(*peaks, **more):
    return [{"wave": n, "max_displacement": f"{peak} mm"} | more for n, peak in enumerate(peaks, 1)]


def found(result, kind):
    return [finding for finding in result.findings if finding.kind == kind]


def with_capacity(folder, **capacity):
    return check_member(folder, rc_pier(capacity=capacity), "jra-2002")


# The worked pier of test_rc_piers.py has Pa = 2387 kN and Ps = 7789 kN.
@pytest.mark.parametrize(("stated", "notable"), [(2600, False), (2650, True), (2160, False), (2130, True)])
def test_a_stated_value_stands_beside_its_recalculation(tmp_path, stated, notable):
    result = with_capacity(tmp_path, lateral_strength=f"{stated} kN")
    (pair,) = [pair for pair in result.recalculations if pair.name == "lateral_strength"]
    assert result.steps[pair.submitted].value == stated * 1e3
    assert result.steps[pair.computed].value == pytest.approx(2387e3, rel=5e-3)
    assert (pair.difference, pair.notable) == (pytest.approx(stated / 2387 - 1, abs=5e-3), notable)
    about = [f for f in found(result, "difference") if "Lateral strength" in f.text.en]
    assert [(f.member, f"{stated:,} kN" in f.text.en, "%" in f.question.en) for f in about] == [
        ("P1", True, True)
    ] * notable
    assert shosa.Result.from_json(result.to_json()) == result


def test_a_value_that_cannot_be_recalculated_says_what_is_lacking(tmp_path):
    pairs = {pair.name: pair for pair in check_member(tmp_path, stated_pier(*waves(90, 95, 99))).recalculations}
    assert pairs.keys() == {"yield_displacement", "ultimate_displacement", "max_displacement"}
    assert all(pair.computed is None and "section" in pair.reason.en for pair in pairs.values())


def test_a_recalculation_admits_the_stated_values_that_it_uses(tmp_path):
    pier = {key: value for key, value in rc_pier().items() if key != "section"}
    capacity = {"yield_displacement": "30 mm", "ultimate_displacement": "300 mm", "allowable_ductility": 7}
    pier["capacity"] = capacity | {"max_force": "2400 kN", "shear_capacity": "7000 kN"}
    result = check_member(tmp_path, pier, "jra-2002")
    (pair,) = [pair for pair in result.recalculations if pair.name == "allowable_ductility"]
    assert pair.difference == pytest.approx(0, abs=1e-12)  # 1 + 270 / (1.5 × 30)
    assert "ultimate_displacement" in pair.reason.en


def test_missing_motions_and_directions_are_named(tmp_path):
    pier = stated_pier(*waves(90, 95, 99))
    narrowed = found(check_member(tmp_path, pier), "missing-case")
    assert {f.motion or f.direction for f in narrowed} == {"L1", "L2-I", "transverse"}
    lacking = found(check_member(tmp_path, pier, scope=EVERYTHING), "missing-case")
    assert len({(f.member, f.motion, f.direction) for f in lacking} - {("P1", "L2-II", "longitudinal")}) == 5
    assert all(f.question for f in (*narrowed, *lacking))
    assert "missing-case" not in finding_kinds(check_member(tmp_path, rc_pier(), "jra-2002"))


def test_generated_motions_that_stand_in_for_missing_records_are_named(tmp_path):
    records = {"L2-II": steady_push(tmp_path, 100) | {"direction": "transverse"}}
    result = check_member(tmp_path, box_pier(), motions=records, scope={"motions": "L2-II"})
    assert [(f.member, f.direction) for f in found(result, "missing-case")] == [("P1", "longitudinal")]


def test_a_wave_that_others_have_is_missed(tmp_path):
    members = {"P1": stated_pier(*waves(90, 95, 99)), "P2": stated_pier(*waves(90, 95, 99, 130))}
    members["P3"] = stated_pier(*({"wave": name, "max_displacement": "90 mm"} for name in "abc"))
    members["P4"] = stated_pier(*waves(90, 95, 99, 97))
    members["P4"]["demands"][1]["residual_displacement"] = "9 mm"
    result = check_member(tmp_path, None, members=members)
    assert {f.member: f.text.en for f in found(result, "missing-wave")} == {
        "P1": "Wave 4 is stated for other cases of this motion, but not for this one.",
        "P4": "Residual displacement is missing for wave 1, 3, 4.",
    }


@pytest.mark.parametrize(
    ("pier", "number"),
    [
        (stated_pier(*waves(0.18, 0.19, 0.2)), "0.2 mm"),  # metres under a heading of mm
        (stated_pier(*waves(180, 19, 200)), "19 mm under wave 2"),
        (stated_pier(*waves(1800, 1900, 2000)), "2,000 mm"),
        (stated_pier(*waves(90, 90, 90, residual_displacement="400 mm")), "400 mm"),
        (stated_pier(capacity={"yield_displacement": "60 cm", "ultimate_displacement": "70 cm"}), "600 mm"),
        (rc_pier(capacity={"shear_capacity": "794 kN"}), "794 kN, about 1/10"),  # tf
        (rc_pier(pier_weight="2156 N"), "2.156 kN"),
    ],
)
def test_a_slip_of_the_unit_is_suspected(tmp_path, pier, number):
    slips = found(check_member(tmp_path, pier, "jra-2002"), "unit-slip")
    assert any(f.member == "P1" and number in f.text.en and "mixed up" in f.question.en for f in slips)


def test_one_member_out_of_line_is_suspected(tmp_path):
    weights = {"P1": 7000, "P2": 714, "P3": 6500}
    members = {name: stated_pier(superstructure_weight=f"{weight} kN") for name, weight in weights.items()}
    assert [f.member for f in found(check_member(tmp_path, None, members=members), "unit-slip")] == ["P2"]


def test_ordinary_values_raise_no_suspicion(tmp_path):
    pier = stated_pier(*waves(60, 180, 250), {"motion": "L1", "max_displacement": "2 mm"})
    for member, rules in ((pier, "jssc-2003"), (rc_pier(capacity={"lateral_strength": "4000 kN"}), "jra-2002")):
        result = check_member(tmp_path, member, rules, scope=scope("L1", "L2-II"))
        assert "unit-slip" not in finding_kinds(result)


def test_an_accepted_deviation_is_shown_and_changes_no_verdict(tmp_path, run):
    pier = stated_pier(*waves(310, 320))
    deviations = [{"member": "ｐ1", "rule": "displacement"} | CASE | SIGNED, {"finding": "few-waves"} | SIGNED]
    plain, result = (check_member(tmp_path, pier, deviations=listed) for listed in ([], deviations))
    assert (result.verdict, result.checks, result.findings) == ("fail", plain.checks, plain.findings)
    of_check, of_finding = result.deviations
    assert [result.checks[at] for at in of_check.checks] == [row(result, "displacement")]
    assert [result.findings[at].kind for at in of_finding.findings] == ["few-waves"]
    shown = run("check", tmp_path / "bridge.yaml", "--rules", "jssc-2003")
    assert shown.status == 1
    assert all(text in shown.out for text in ("fail †", "Accepted by A. Reviewer", SIGNED["reason"]))


@pytest.mark.parametrize(
    "subject",
    [
        {"member": "P9", "rule": "displacement"},
        {"member": "P1", "rule": "displacment"},
        {"member": "P1", "rule": "displacement", "direction": "transverse"},
        {"member": "P1", "rule": "displacement", "pack": "jsce-2003"},
        {"member": "P1", "rule": "residual-displacement"},  # it passes
        {"finding": "unit-slip"},
    ],
)
def test_a_deviation_that_matches_nothing_is_reported(tmp_path, subject):
    pier = stated_pier(*waves(310, 320, 330, residual_displacement="50 mm"))
    result = check_member(tmp_path, pier, deviations=[subject | SIGNED])
    (finding,) = found(result, "unmatched-deviation")
    assert not result.deviations and "A. Reviewer" in finding.text.en and "bridge.yaml:" in finding.text.en


@pytest.mark.parametrize(
    ("deviation", "cause"),
    [
        ({"member": "P1", "rule": "displacement", "by": "A"}, "'reason' is missing"),
        ({"member": "P1", "rule": "displacement", "reason": "B", "by": " "}, "empty"),
        ({"member": "P1"} | SIGNED, "unclear what is accepted"),
        ({"rule": "displacement"} | SIGNED, "no member"),
    ],
)
def test_a_deviation_needs_a_name_a_reason_and_a_subject(tmp_path, deviation, cause):
    with pytest.raises(shosa.InputError, match=cause):
        shosa.check(save(tmp_path / "b.yaml", bridge_data(stated_pier(), deviations=[deviation])), "jssc-2003")
