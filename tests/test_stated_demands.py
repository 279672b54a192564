import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shosa

from helpers import CASE, bridge_data, check_member, finding_kinds, pack_data, row, rows, save, stated_pier


def wave(number, peak, residual=None):
    demand = {"wave": number, "max_displacement": f"{peak} mm"}
    return demand | ({} if residual is None else {"residual_displacement": f"{residual} mm"})


def test_waves_are_averaged_by_the_size_of_their_peaks(tmp_path):
    result = check_member(
        tmp_path, stated_pier(wave(1, 95, 30), wave(2, -100, -40), wave(3, 105, 50)), importance="最重要"
    )
    assert row(result, "displacement").ratio == pytest.approx(100 / 300)
    assert row(result, "service-displacement").ratio == pytest.approx(100 / 60 / 1.7)
    residual = row(result, "residual-displacement")
    assert (residual.verdict, residual.basis, residual.status) == ("pass", "submitted", "paper")
    assert (residual.demand.value, residual.limit.value, residual.limit.unit) == (pytest.approx(0.04), 0.04, "m")
    assert result.verdict == "pass"
    assert "few-waves" not in finding_kinds(result)


def test_fewer_than_three_waves_earn_a_warning(tmp_path):
    assert "few-waves" in finding_kinds(check_member(tmp_path, stated_pier(wave(1, 95), wave(2, 99))))


def test_a_residual_that_is_not_stated_is_estimated_under_an_assumption(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 3.98 * 60)))
    assert row(result, "residual-displacement").demand.value == pytest.approx(12 / 100, rel=0.005)  # table A.1
    assert {a.condition for a in result.assumptions} == {"effective_mass_ratio > 0.75", "slenderness < 0.5"}


def test_a_mean_that_lacks_a_wave_is_neither_taken_nor_estimated(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90, 500), wave(2, 90), wave(3, 90, 1)))
    assert row(result, "residual-displacement").verdict == "undetermined"
    assert "wave 2" in row(result, "residual-displacement").reason


def test_a_stated_residual_of_zero_cannot_hide_a_large_excursion(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 280, 0)))
    assert (row(result, "residual-displacement").verdict, result.verdict) == ("pass", "fail")


@pytest.mark.parametrize("key", ["height", "capacity", "demands"])
def test_leaving_an_input_out_never_passes(tmp_path, key):
    pier = stated_pier(wave(1, 90, 5))
    assert check_member(tmp_path, pier).verdict == "pass"
    assert check_member(tmp_path, pier | {key: None}).verdict == "undetermined"


def test_everything_is_checked_unless_the_scope_is_narrowed(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90, 5)), scope=None)
    assert len(rows(result, "displacement")) == 6
    assert (result.verdict, result.scope.narrowed) == ("undetermined", False)
    assert "max_displacement" in row(result, "displacement", motion="L1", direction="transverse").reason


def test_demands_outside_the_scope_are_pointed_out(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90, 5), wave(1, 900) | {"motion": "L1"}))
    assert result.scope.narrowed and "out-of-scope" in finding_kinds(result)


@pytest.mark.parametrize(
    ("stated", "rule"),
    [({"effective_mass_ratio": 0.7}, "displacement"), ({"slenderness": 0.6}, "residual-displacement")],
)
def test_a_precondition_is_enforced_where_it_can_be_tested(tmp_path, stated, rule):
    pier = stated_pier(wave(1, 90))
    pier["capacity"] |= stated
    assert row(check_member(tmp_path, pier), rule).verdict == "undetermined"


def test_a_heavy_pier_under_a_light_deck_is_no_single_mass(tmp_path):
    pier = stated_pier(wave(1, 90, 5), superstructure_weight="100 kN", pier_weight="1000 kN")
    assert "effective_mass_ratio" in row(check_member(tmp_path, pier), "displacement").reason


def test_a_filled_pier_must_state_its_residual(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90), filled=True))
    assert "state residual_displacement" in row(result, "residual-displacement").reason
    assert check_member(tmp_path, stated_pier(wave(1, 90, 5), filled=True)).verdict == "pass"


def test_the_most_specific_capacity_holds(tmp_path):
    capacity = [
        {"direction": "longitudinal", "ultimate_displacement": "100 mm"},
        {"yield_displacement": "60 mm", "ultimate_displacement": "300 mm"},
    ]
    demands = [wave(1, 150), wave(1, 150) | {"direction": "transverse"}]
    result = check_member(tmp_path, stated_pier(*demands, capacity=capacity), scope={"motions": "L2-II"})
    assert [check.ratio for check in rows(result, "displacement")] == pytest.approx([1.5, 0.5])


@pytest.mark.parametrize(
    ("pack", "importance", "limit"),
    [
        ("jssc-2003", "critical", 0.04),
        ("jssc-2003", "B種", 0.12),
        ("jssc-2003", "A種", None),
        ("jssc-2003", "minor", None),
        ("jsce-2003", "critical", 0.012),
        ("jsce-2003", "重要", 0.04),
        ("jsce-2003", "普通", 0.12),
        ("jsce-2003", "minor", None),
    ],
)
def test_importance_sets_the_limit(tmp_path, pack, importance, limit):
    check = row(
        check_member(tmp_path, stated_pier(wave(1, 90, 5)), pack, importance=importance), "residual-displacement"
    )
    assert (check.limit and check.limit.value) == pytest.approx(limit)
    assert (check.verdict == "not-applicable") == (limit is None) == bool(check.reason)


def strained(kind, **strains):
    return {
        "kind": kind,
        "steel": {"yield_strength": "400 MPa", "elastic_modulus": "200 GPa"},
        "capacity": {"ultimate_strain": 0.02, "ultimate_shear_strain": 0.03},
        "demands": [CASE | {"compressive_strain": 0.001, "tensile_strain": 0.002, "shear_strain": 0.001} | strains],
    }


@pytest.mark.parametrize(
    ("kind", "ratio"),
    [
        ("girder", 0.5),
        ("arch-rib", 0.5),
        ("stiffening-girder", 0.5),
        ("post", 0.5),
        ("tower", 0.5),
        ("cable", 1),
        ("secondary-member", None),
    ],
)
def test_each_kind_of_member_has_its_own_health(tmp_path, kind, ratio):
    result = check_member(tmp_path, strained(kind))
    assert (row(result, "service-strain").ratio, result.verdict) == (pytest.approx(ratio), "pass")


def test_a_web_needs_its_shear_strain(tmp_path):
    girder = strained("girder", shear_strain=None)
    assert check_member(tmp_path, girder).verdict == "undetermined"
    assert check_member(tmp_path, girder | {"web": False}).verdict == "pass"


def test_a_stated_value_that_no_check_uses_is_pointed_out(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90, 5) | {"compressive_strain": 0.09}))
    assert any(f.kind == "unused" and "compressive_strain" in f.text.en for f in result.findings)


def test_a_member_that_no_check_applies_to_is_undetermined(tmp_path):
    rules = save(tmp_path / "rules.yaml", pack_data(checks={"any": {"for": "girder", "demand": "1", "limit": "2"}}))
    members = {"G1": {"kind": "girder"}, "P1": stated_pier()}
    result = shosa.check(save(tmp_path / "bridge.yaml", bridge_data(None, members=members)), rules)
    assert [(check.member, check.verdict) for check in result.checks] == [("G1", "pass"), ("P1", "undetermined")]


def test_the_worse_of_two_packs_governs(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 150, 60)), ["jssc-2003", "jsce-2003"])
    assert ([pack.verdict for pack in result.packs], result.verdict) == (["pass", "fail"], "fail")


def test_a_result_survives_json_and_its_trace_is_in_order(tmp_path):
    result = check_member(tmp_path, stated_pier(wave(1, 90), wave(2, 95)))
    assert shosa.Result.from_json(result.to_json()) == result
    assert all(used < index for index, step in enumerate(result.steps) for used in step.inputs)
    assert all(step.source or step.origin != "provision" for step in result.steps)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.floats(0, 400), st.floats(0, 200), st.sampled_from(["critical", "important", "ordinary"]))
def test_a_larger_demand_never_improves_a_verdict(tmp_path_factory, peak, more, importance):
    folder = tmp_path_factory.mktemp("bridge")
    before, after = (
        check_member(folder, stated_pier(wave(1, size)), importance=importance) for size in (peak, peak + more)
    )
    assert (before.verdict, after.verdict) != ("fail", "pass")
    assert all((b.ratio or 0) <= (a.ratio or 0) for b, a in zip(before.checks, after.checks, strict=True))
