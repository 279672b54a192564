"""Devices in a bridge file, on stated demands."""

import pytest

import shosa
from shosa.packs import library, load_pack

from helpers import CASE, EXAMPLES, check_member, finding_kinds, row, rows, scope

PLATE = {"shape": "U", "radius": "100 mm", "leg": "0 mm", "width": "400 mm", "thickness": "10 mm"}
PANEL = {"width": "400 mm", "height": "400 mm", "thickness": "12 mm"}
STEEL = {"yield_strength": "250 MPa", "elastic_modulus": "200 GPa"}
WITH_DEVICES = [pack for pack in library().ids if "device-stroke" in load_pack(pack).checks]


def bellows(**changes):
    demands = CASE | {"motion": "L1", "device_stroke": "1 mm", "fatigue_damage": 0}
    member = {"kind": "bellows", "steel": STEEL, "plate": PLATE, "expansion_length": "5 m", "demands": demands}
    return member | {"capacity": {"allowable_stroke": "100 mm"}} | changes


@pytest.mark.parametrize("pack", WITH_DEVICES)
def test_every_pack_with_devices_judges_the_example_alike(pack):
    result = shosa.check(EXAMPLES / "devices.yaml", pack)
    unmet = [(c.member, c.rule, c.motion) for c in result.checks if c.verdict in ("fail", "undetermined")]
    assert unmet == [("BL1", "elastic-bellows", "L1")]
    ratios = {
        ("BR1", "service-strain", "L1"): 0.0009 / 0.001125,
        ("SP1", "panel-strain", "L2-II"): 0.029 / (20 * 225 / 3**0.5 / (200e3 / 2.6)),
        ("SP1", "thermal-gap", "L2-II"): 21.6 / 25,
        ("OD1", "device-stroke", "L2-II"): (112 + 21.6) / 150,
        ("BL1", "daily-movement", "L1"): 2.4 / 4.9,
        ("RD1", "spring-stroke", "L2-II"): 224 / 300,
    }
    assert {key: row(result, key[1], member=key[0], motion=key[2]).ratio for key in ratios} == pytest.approx(ratios)


@pytest.mark.parametrize("pack", sorted(set(library().ids) - set(WITH_DEVICES)))
def test_no_other_pack_passes_a_device(pack):
    assert {check.verdict for check in shosa.check(EXAMPLES / "devices.yaml", pack).checks} == {"undetermined"}


@pytest.mark.parametrize("kind", ["brace", "shear-panel", "oil-damper", "bellows", "inerter"])
def test_a_device_with_nothing_stated_is_undetermined(tmp_path, kind):
    verdicts = {check.verdict for check in check_member(tmp_path, {"kind": kind}).checks}
    assert verdicts - {"not-applicable"} == {"undetermined"}


def test_tests_take_precedence_over_the_stand_in(tmp_path):
    """A half ring first yields at 0.935 σy·R²/(E·t)."""
    by_formula = check_member(tmp_path, bellows(), scope=scope("L1"))
    assert row(by_formula, "elastic-bellows").limit.value == pytest.approx(0.935 * 0.00125 * 0.1**2 / 0.01, rel=1e-3)
    assert any("stand-in" in finding.text.en for finding in by_formula.findings)

    tested = {"yield_force": "90 kN", "yield_displacement": "0.8 mm"}
    by_test = check_member(tmp_path, bellows(tested=tested), scope=scope("L1"))
    assert row(by_test, "elastic-bellows").ratio == pytest.approx(1.25)
    assert "caution" not in finding_kinds(by_test)


@pytest.mark.parametrize(("pack", "verdict"), [("jssc-2003", "not-applicable"), ("jsce-2003", "fail")])
def test_a_device_stays_elastic_wherever_the_code_allows_no_damage(tmp_path, pack, verdict):
    member = bellows(demands=CASE | {"device_stroke": "50 mm"})
    assert row(check_member(tmp_path, member, pack, importance="critical"), "elastic-bellows").verdict == verdict


def test_a_slender_panel_needs_a_tested_limit(tmp_path):
    panel = {"kind": "shear-panel", "steel": STEEL, "panel": PANEL | {"thickness": "6 mm"}}
    panel["demands"] = CASE | {"shear_strain": "1 %"}
    assert "panel_slenderness" in row(check_member(tmp_path, panel), "panel-strain").reason
    tested = check_member(tmp_path, panel | {"capacity": {"allowable_shear_strain": "4 %"}})
    assert [check.ratio for check in rows(tested, "panel-strain")] == pytest.approx([0.25])


@pytest.mark.parametrize(
    ("member", "says"),
    [
        (bellows(plate=PLATE | {"shape": "Ω"}), "foot_radius"),
        (bellows(plate=PLATE | {"foot_radius": "20 mm"}), "foot_radius"),
        (bellows(plate=PLATE | {"radius": "4 mm"}), "too thick"),
        (bellows(tested={"yield_force": "90 kN"}), "yield_displacement"),
        ({"kind": "inerter", "flywheel": {"mass": "50 kg", "diameter": "0.3 m", "bore": "0.3 m"}}, "bore"),
        ({"kind": "oil-damper", "rated_velocity": "50 m/s"}, "rated_velocity"),
        ({"kind": "oil-damper", "count": 0}, "count"),
    ],
)
def test_bad_devices_are_refused(tmp_path, member, says):
    with pytest.raises(shosa.InputError, match=says):
        check_member(tmp_path, member)
