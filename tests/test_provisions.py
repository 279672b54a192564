"""Tables, cases, ranges, rounding, statuses and verdicts."""

import pytest

from shosa import InputError, Verdict
from shosa.engines.rules.reasons import explain
from shosa.schemas.vocabulary import overall

from helpers import SOURCE, ask, evaluation, make_pack

SLOPE = {"by": "height", "rows": {"1 m": 1.0, "300 cm": 0.7, "5 m": 0.6}}


def result_of(folder, provision, **given):
    return ask(make_pack(folder, {"result": provision}), "result", **given)


@pytest.mark.parametrize(
    ("options", "height", "expected"),
    [
        ({}, "3 m", 0.7),
        ({}, "2 m", None),
        ({"interpolate": "linear"}, "2 m", 0.85),
        ({"interpolate": "linear"}, "4.5 m", 0.625),
        ({"interpolate": "linear"}, "5.1 m", None),
        ({"interpolate": "linear"}, "0.9 m", None),
        ({"interpolate": "linear", "beyond": "hold"}, "9 m", 0.6),
        ({"interpolate": "linear", "beyond": "hold"}, "0.1 m", 1.0),
    ],
)
def test_a_table_interpolates_only_where_declared(tmp_path, options, height, expected):
    assert result_of(tmp_path, {"table": SLOPE | options}, height=height).value == pytest.approx(expected)


def test_a_matrix_takes_the_unit_and_a_cell_can_be_weaker(tmp_path):
    cells = {"I, II": [10, {"value": 20, "status": "unconfirmed"}], "III": [30, "height / 100"]}
    matrix = {"unit": "mm", "table": {"by": ["ground", "motion"], "columns": ["L1", "L2-I"], "rows": cells}}
    found = [
        result_of(tmp_path, matrix, ground=ground, motion=motion, height="9 m")
        for ground, motion in [("II", "L1"), ("I", "L2-I"), ("III", "L2-I"), ("I", "L2-II")]
    ]
    assert [answer.value for answer in found] == pytest.approx([0.01, 0.02, 0.09, None])
    assert [answer.step.status for answer in found[:2]] == ["paper", "unconfirmed"]


def cases(*conditions):
    return {"cases": [{"when": when, "value": number} for number, when in enumerate(conditions, 1)]}


def test_a_gap_between_cases_is_undetermined(tmp_path):
    provision = cases("height < 2 * m", "height > 3 * m")
    assert result_of(tmp_path, provision, height="4 m").value == 2
    assert "No case" in explain(result_of(tmp_path, provision, height="2.5 m").gaps).en


def test_otherwise_is_not_taken_while_a_case_is_unknown(tmp_path):
    provision = cases("height < 2 * m", "otherwise")
    assert result_of(tmp_path, provision, height="2 m").value == 2
    assert result_of(tmp_path, provision).missing


def test_overlap_that_loading_cannot_see_is_an_error_when_met(tmp_path):
    provision = cases("height < 2 * m", "period < 1 * s")
    assert result_of(tmp_path, provision, height="1 m", period="2 s").value == 1
    with pytest.raises(InputError, match="overlaps"):
        result_of(tmp_path, provision, height="1 m", period="0.5 s")


@pytest.mark.parametrize(
    ("provision", "says"),
    [
        (cases("height <= 2 * m", "height >= 200 * cm"), "overlaps"),
        (cases("height < 3 * m", "height > 2 * m"), "overlaps"),
        (cases('ground in ("I", "II")', 'ground != "I"'), "overlaps"),
        (cases("otherwise", "filled"), "not the last"),
        ({"cases": [{"when": "filled", "value": "1 m"}, {"when": "otherwise", "value": "1 s"}]}, "a length, but"),
        ({"table": {"by": "height", "rows": {"1": 2}}}, "a length, but"),
        ({"table": {"by": "ground", "rows": {"IV": 2}}}, "never 'IV'"),
        ({"table": {"by": "height", "rows": {"1 m": 2, "100 cm": 3}}}, "two rows"),
        ({"table": {"by": "height", "rows": {"1,000 mm": 2}}}, "comma"),
        ({"table": {"by": "height", "rows": {"2 m": 2, "1 m": 3}, "interpolate": "linear"}}, "rising"),
        ({"table": {"by": "ground", "rows": {"I": 2, "II": 3}, "interpolate": "linear"}}, "only numbers"),
        ({"table": {"by": ["ground", "motion"], "columns": ["L1", "L2-I"], "rows": {"I": [1]}}}, "columns"),
        ({"value": 1, "formula": "2"}, "exactly one"),
        ({"formula": "height", "unit": "kN"}, "its unit"),
        ({"formula": "height", "round": 2}, "its unit"),
        ({"value": 1, "valid": "height"}, "not a condition"),
        ({"value": 1, "source": {"cite": "x", "status": "confirmed"}}, "record"),
        ({"value": 1, "source": None}, "'source' is missing"),
    ],
)
def test_faulty_provisions(tmp_path, provision, says):
    with pytest.raises(InputError, match=says):
        make_pack(tmp_path, {"result": provision})


@pytest.mark.parametrize(("name", "says"), [("mm", "cannot name"), ("ultimate_displacement", "always a length")])
def test_reserved_names_keep_their_meaning(tmp_path, name, says):
    with pytest.raises(InputError, match=says):
        make_pack(tmp_path, {name: "1 * kN"})


@pytest.mark.parametrize(
    ("provision", "expected"),
    [
        ({"formula": "0.7 * 1.75", "round": 2}, 1.23),
        ({"formula": "0.85 * 0.7", "round": 2}, 0.60),
        ({"formula": "0.5949", "round": 2}, 0.59),
        ({"formula": "2.5 * mm", "unit": "mm", "round": 0}, 0.003),
        ({"formula": "1250", "round": -2}, 1300),
    ],
)
def test_rounding_is_decimal_and_half_up(tmp_path, provision, expected):
    assert result_of(tmp_path, provision).value == pytest.approx(expected, rel=1e-12)


def test_a_range_includes_its_ends_and_names_itself(tmp_path):
    provision = {"formula": "2 * damping", "valid": "0.3 <= damping <= 0.7"}
    assert result_of(tmp_path, provision, damping=0.7).value == 1.4
    reason = explain(result_of(tmp_path, provision, damping=0.727).gaps).en
    assert "0.3 <= damping <= 0.7" in reason and "0.727" in reason


def test_a_range_that_cannot_be_tested_is_undetermined_but_an_assumption_is_noted(tmp_path):
    assert result_of(tmp_path, {"value": 1, "valid": "height < 9 * m"}).missing
    assuming = {"value": 1, "assumes": {"that": "height < 9 * m", "text": "It is short."}}
    assert [(c.role, c.holds) for c in result_of(tmp_path, assuming).step.conditions] == [("assumes", None)]
    assert result_of(tmp_path, assuming).value == 1
    assert result_of(tmp_path, assuming, height="9 m").value is None


def test_a_value_that_went_wrong_is_not_taken_for_one_left_out(tmp_path):
    pack = make_pack(tmp_path, {"broken": "sqrt(-damping)", "result": cases("given(broken)", "otherwise")})
    assert ask(pack, "result", damping=1).value is None


def test_a_value_carries_the_weakest_status_that_it_used(tmp_path):
    provisions = {
        "seen": {"value": 1, "source": SOURCE | {"status": "secondary"}},
        "recalled": {"value": 1, "source": SOURCE | {"status": "unconfirmed"}},
        "identity": {"formula": "2 * seen", "source": SOURCE | {"status": "derived"}},
        "result": "recalled if filled else identity",
    }
    pack = make_pack(tmp_path, provisions)
    assert ask(pack, "result", filled="no").step.status == "secondary"
    assert ask(pack, "result", filled="yes").step.status == "unconfirmed"


@pytest.mark.parametrize(
    ("given", "verdict", "ratio"),
    [
        ({"filled": "yes", "height": "0.3 m", "width": "300 mm"}, Verdict.PASS, 1),
        ({"filled": "yes", "height": "300.001 mm", "width": "300 mm"}, Verdict.FAIL, 300.001 / 300),
        ({"filled": "yes", "height": "1 m", "width": "0 m"}, Verdict.FAIL, None),
        ({"filled": "yes", "height": "1 m", "width": "-2 m"}, Verdict.FAIL, None),
        ({"filled": "yes", "height": "-3 m", "width": "-2 m"}, Verdict.UNDETERMINED, None),
        ({"filled": "yes", "height": "1 m"}, Verdict.UNDETERMINED, None),
        ({"height": "1 m", "width": "2 m"}, Verdict.UNDETERMINED, None),
        ({"filled": "no"}, Verdict.NOT_APPLICABLE, None),
    ],
)
def test_four_verdicts(tmp_path, given, verdict, ratio):
    pack = make_pack(
        tmp_path, checks={"fits": {"for": "girder", "when": "filled", "demand": "height", "limit": "width"}}
    )
    outcome = evaluation(pack, **given).check(pack.checks["fits"])
    assert (outcome.verdict, outcome.ratio) == (verdict, pytest.approx(ratio))
    assert (outcome.reason is None) == (ratio is not None)


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        (["pass", "not-applicable"], "pass"),
        (["pass", "undetermined"], "undetermined"),
        (["undetermined", "fail", "pass"], "fail"),
        (["not-applicable"], "undetermined"),
        ([], "undetermined"),
    ],
)
def test_overall_verdict(verdicts, expected):
    assert overall(map(Verdict, verdicts)) == expected


def test_a_provision_for_some_kinds_is_undefined_for_the_rest(tmp_path):
    pack = make_pack(tmp_path, {"ultimate_strain": {"value": "0.02", "for": ["girder", "post"]}})
    assert [ask(pack, "ultimate_strain", **given).value for given in ({"kind": "post"}, {})] == [0.02, 0.02]
    assert [gap.name for gap in ask(pack, "ultimate_strain", kind="brace").gaps] == ["ultimate_strain"]
