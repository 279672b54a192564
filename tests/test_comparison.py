"""Codes side by side, a sweep of one input, and the difference between two packs."""

import pytest

from shosa import InputError
from shosa.comparing import compare
from shosa.schemas.comparison import Comparison

from helpers import CASE, bridge_data, pack_data, rc_pier, save, scope, stated_pier

CODES = ["jssc-2003", "jra-2012"]
PIER = stated_pier({"max_displacement": "230 mm", "residual_displacement": "100 mm"})
SEAT = {
    "kind": "seat",
    "span": "150 m",
    "seat_length": "1200 mm",
    "support_distance": "40 m",
    "demands": CASE | {"relative_displacement": "200 mm"},
}


def compared(folder, member, rules=CODES, sweep=None, steps=3, **top):
    return compare(save(folder / "bridge.yaml", bridge_data(member, **top)), rules, sweep=sweep, steps=steps)


def questions(found):
    return {question.rule: question for question in found.cases[0].questions}


def causes(found, rule):
    steps = found.result.steps
    return {cause.name: [steps[at].value for at in cause.steps.values()] for cause in questions(found)[rule].causes}


@pytest.mark.parametrize(
    ("importance", "own", "common"),
    [("critical", [2, 2, 1], [2, 3, 1]), ("important", [3, 2, 2], [3, 3, 2]), ("minor", [4, 3, 4], [4, 4, 4])],
)
def test_levels_are_mapped_by_table_1_of_the_framework_paper(tmp_path, importance, own, common):
    found = compared(tmp_path, PIER, [*CODES, "jsce-2003"], importance=importance, scope=scope("L1", "L2-II"))
    level_1, level_2 = found.levels
    assert not level_1.differ and level_2.differ == (len(set(common)) > 1)
    assert [(level.performance, level.common) for level in level_2.levels.values()] == list(
        zip(own, common, strict=True)
    )


def test_questions_are_lined_up_and_disagreements_traced(tmp_path):
    found = compared(tmp_path, PIER)
    asked = questions(found)
    assert {rule: (list(q.checks), q.disagree) for rule, q in asked.items()} == {
        "displacement": (CODES, True),  # 230 mm, against 300 mm and 60 + 240/1.5
        "residual-displacement": (CODES, False),
        "service-displacement": (["jssc-2003"], False),
    }
    assert list(causes(found, "displacement")) == ["displacement", "ultimate_displacement"]
    assert causes(found, "displacement")["ultimate_displacement"] == pytest.approx([0.3, 0.22])
    assert not asked["residual-displacement"].causes
    assert found.cases[0].disagree and found.verdict == "fail"
    assert Comparison.from_json(found.to_json()) == found


def test_the_cause_is_the_provision_that_differs_and_not_those_that_pass_it_on(tmp_path):
    found = compared(tmp_path, PIER, ["jssc-2003", "jsce-2003"])
    assert causes(found, "residual-displacement") == {
        "residual_limit": pytest.approx([12 / 100, 12 / 300]),
        "health": [3, 2],
        "performance": [3, 2],
    }
    patch = save(tmp_path / "p.yaml", pack_data({"cyclic_factor": "0.5"}, extends="jra-2002"))
    found = compared(tmp_path, rc_pier(), ["jra-2002", patch])
    assert causes(found, "shear") == {"cyclic_factor": [0.8, 0.5]}
    assert not questions(found)["lateral-strength"].causes


def test_a_code_that_does_not_cover_the_member_disagrees(tmp_path):
    (case,) = compared(tmp_path, SEAT | {"seat_length": "2 m"}).cases
    assert case.disagree and all(list(question.checks) == ["jra-2012"] for question in case.questions)


def test_a_sweep_finds_where_each_code_crosses_1(tmp_path):
    sweep = compared(tmp_path, SEAT, ["jra-1990", "jra-1996"], "members.p1.seat_length=100..180 cm").sweep
    assert sweep.values == pytest.approx((1.0, 1.4, 1.8)) and sweep.stated == ("relative_displacement",)
    for curve, least in zip(sweep.curves, (0.8 + 0.004 * 150, 0.7 + 0.005 * 150), strict=True):
        assert [point.ratio for point in curve.points] == pytest.approx([least / value for value in sweep.values])
        (crossing,) = curve.crossings
        assert least - 1e-9 <= crossing.value < 1.001 * least
        assert (crossing.passes, crossing.check.rule) == ("above", "minimum-seat-length")


def test_a_sweep_sets_apart_what_fails_throughout(tmp_path):
    _, curve = compared(tmp_path, SEAT, ["jra-1990", "jra-1996"], "P1.support_distance=40 m..400 m").sweep.curves
    (crossing,) = curve.crossings
    assert (crossing.value, crossing.passes) == (pytest.approx(1.0 / 0.00375, rel=1e-3), "below")
    assert [reading.rule for reading in curve.unmoved] == ["minimum-seat-length"]


def test_a_count_is_swept_in_whole_numbers(tmp_path):
    found = compared(tmp_path, rc_pier(), ["jra-1996", "jra-2002"], "P1.section.bars.per_width_face=40..75")
    assert found.sweep.values == (40, 58, 75)
    assert all(c.value.is_integer() and 40 < c.value < 75 for curve in found.sweep.curves for c in curve.crossings)
    assert [len(curve.crossings) for curve in found.sweep.curves] == [1, 1]


def test_nothing_crosses_into_a_range_that_is_undetermined(tmp_path):
    found = compared(tmp_path, rc_pier(), ["jra-2002", "jra-2012"], "P1.concrete.strength=24..36 MPa", steps=2)
    assert not found.sweep.curves[1].crossings and found.sweep.curves[1].points[1].verdict == "undetermined"


@pytest.mark.parametrize(
    ("sweep", "cause"),
    [
        ("P1.height", "not a range"),
        ("8 m..9 m", "no input"),
        ("P1.height=8 m..8 m", "the same"),
        ("P1.height=8 kN..9 m", "kN"),
        ("P1.height=8..9", "no unit"),
        ("P1.height=8..900 m", "not between"),
        ("P1.hieght=8..9 m", "unknown key"),
        ("P9.height=8..9 m", "no 'p9'"),
        ("P1.height.top=8..9 m", "no 'top'"),
        ("P1.demands[2].max_displacement=8..9 mm", r"no '\[2\]'"),
    ],
)
def test_a_bad_sweep_is_refused(tmp_path, sweep, cause):
    with pytest.raises(InputError, match=f"--sweep.*{cause}"):
        compared(tmp_path, PIER, sweep=sweep)


def test_one_pack_is_no_comparison(tmp_path):
    with pytest.raises(InputError, match="only one pack"):
        compared(tmp_path, PIER, ["jra-2012", "jra-2012"])


def test_rules_diff_shows_changed_cells_and_what_they_reach(run):
    shown = run("rules", "diff", "jra-1996", "jra-2012", "--json")
    rules = {rule["name"]: rule for rule in shown.json["rules"]}
    assert shown.status == 1 and shown.json["format"] == "shosa-rules-diff/1"
    assert rules["least_elastic_coefficient"]["edits"] == [{"where": "motion = L2-I", "old": "0.3", "new": "0.40"}]
    assert rules["design_spectrum"]["change"] == "affected"
    assert rules["design_spectrum"]["through"] == ["zone_factor", "type_1_spectrum"]
    assert (rules["minimum-strength"]["change"], rules["edge-distance"]["change"]) == ("added", "sourced")
    assert "ground_strain" not in rules
    narrowed = run("rules", "diff", "jra-1996", "jra-2012", "design_spectrum").out
    assert "type_1_spectrum" in narrowed and "hinge_length" not in narrowed


def test_rules_diff_compares_two_versions_of_one_pack(run, tmp_path):
    old = save(tmp_path / "old.yaml", pack_data({"a": "2 * m", "b": "a / 2", "gone": "1"}))
    new = save(tmp_path / "new.yaml", pack_data({"a": "3 * m", "b": "a/2"}, version="1.1.0"))
    lines = run("rules", "diff", old, new).out
    assert all(text in lines for text in ("~ 2 * m → 3 * m", "REMOVED (1)", "← a", "test 1.1.0"))
    assert run("rules", "diff", old, old).status == 0
    assert run("rules", "diff", old, "nothing").status == run("rules", "diff", old, new, "c").status == 2
