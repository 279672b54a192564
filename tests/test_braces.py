import pytest

from shosa.engines.analysis.fatigue import path_length, plastic_strain, rainflow

from helpers import CASE, check_member, row, rows


@pytest.mark.parametrize(
    ("history", "cycles"),
    [
        ([-2, 1, -3, 5, -1, 3, -4, 4, -2], {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}),
        ([], {}),
        ([0, 1], {1: 0.5}),
        ([0, 2, 2, 2, 0], {2: 1}),
        ([1, 1, 1], {}),
        ([0, 1, 2, 3, 2, 1, 0], {3: 1}),
    ],
)
def test_rainflow(history, cycles):
    assert dict(rainflow(history)) == cycles


def test_plastic_strain_lags_the_total_by_the_yield_strain():
    plastic = plastic_strain([0.5, 3, 2, -3, -1.5], yield_strain=1)
    assert plastic == [0, 0, 2, 2, -2, -2]
    assert path_length(plastic) == 6


def brace(*demands, **changes):
    return {
        "kind": "brace",
        "steel": {"yield_strength": "200 MPa", "elastic_modulus": "200 GPa"},
        "capacity": {"ultimate_strain": 0.03},
        "demands": [CASE | demand for demand in demands],
    } | changes


def cycled(times, amplitude=0.011):
    return {"strain_history": [amplitude, -amplitude] * times}


def test_constant_cycles_match_the_closed_form(tmp_path):
    """The plastic strain goes to 0.01, and then makes 19 passes of 0.02."""
    result = check_member(tmp_path, brace(cycled(10)))
    assert row(result, "peak-strain").ratio == pytest.approx(0.011 / 0.03)
    assert row(result, "fatigue").ratio == pytest.approx(25.4 * 0.5 * (0.01**2.04 + 19 * 0.02**2.04))
    assert row(result, "cumulative-deformation").ratio == pytest.approx((0.01 + 19 * 0.02) / 0.14)
    assert {check.basis for check in result.checks} == {"submitted"}


def test_damage_reaches_one_at_the_manson_coffin_life(tmp_path):
    life = (0.02 / 0.2048) ** (-1 / 0.49)  # the same curve in its usual form: 115 cycles
    verdicts = [row(check_member(tmp_path, brace(cycled(round(life) + n))), "fatigue").verdict for n in (-2, 2)]
    assert verdicts == ["pass", "fail"]


def test_an_elastic_history_does_no_damage(tmp_path):
    result = check_member(tmp_path, brace(cycled(50, amplitude=0.001)))
    assert (row(result, "fatigue").ratio, row(result, "cumulative-deformation").ratio) == (0, 0)


@pytest.mark.parametrize(("choice", "verdict"), [(None, "fail"), ("cumulative", "fail"), ("damage", "pass")])
def test_both_fatigue_checks_are_required_unless_one_is_picked(tmp_path, choice, verdict):
    assert check_member(tmp_path, brace(cycled(10), fatigue=choice)).verdict == verdict


def test_a_stated_damage_is_checked_beside_the_history(tmp_path):
    result = check_member(tmp_path, brace(cycled(200) | {"fatigue_damage": 0.1}))
    assert [(check.basis, check.verdict) for check in rows(result, "fatigue")] == [
        ("submitted", "pass"),
        ("computed", "fail"),
    ]


def test_a_brace_must_stay_elastic_under_level_1(tmp_path):
    result = check_member(
        tmp_path, brace(cycled(1, 0.0011) | {"motion": "L1"}), scope={"motions": "L1", "directions": "橋軸"}
    )
    assert row(result, "service-strain").ratio == pytest.approx(1.1)


def test_a_wave_without_a_history_leaves_no_mean(tmp_path):
    result = check_member(tmp_path, brace(cycled(1) | {"wave": 1}, {"wave": 2}))
    assert {check.verdict for check in result.checks} == {"undetermined", "not-applicable"}


def test_the_constants_of_a_brace_are_not_lent_to_another_damper(tmp_path):
    assert "fatigue_damage" in row(check_member(tmp_path, brace(cycled(1), kind="damper")), "fatigue").reason
