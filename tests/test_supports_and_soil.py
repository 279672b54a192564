"""Bearings, seats, restrainers, gaps, the ground type and liquefaction."""

import math

import pytest

import shosa

from helpers import CASE, check_member, finding_kinds, rc_pier, row, rows, scope, step_value, step_values


def layer(metres, soil, **more):
    return {"thickness": f"{metres} m", "soil": soil} | more


def site(*layers, water_table="1 m", **more):
    return {"zone": "A2", "boring": {"water_table": water_table, "layers": layers}} | more


ROCK = layer(5, "gravel", blow_count=50, alluvial=False)


def ground_of(folder, *layers, **more):
    return check_member(folder, rc_pier(), "jra-2012", site=site(*layers, **more), scope=scope("L1"))


def test_ground_type_of_a_published_template(tmp_path):
    layers = [layer(h, "sand", shear_wave_velocity=f"{v} m/s") for h, v in ((3, 130), (5, 190), (4, 260))]
    result = ground_of(tmp_path, *layers, ROCK)
    assert step_values(result, "ground_period", "ground") == {
        "ground_period": pytest.approx(0.25911, abs=5e-6),
        "ground": "II",
    }


def test_a_firm_crust_is_not_the_base(tmp_path):
    result = ground_of(tmp_path, layer(2, "sand", blow_count=64), layer(15, "clay", blow_count=1), ROCK)
    assert step_value(result, "ground_period") == pytest.approx(4 * (2 / (80 * 50 ** (1 / 3)) + 15 / 100))


def test_a_log_that_stops_short_gives_no_ground_type(tmp_path):
    assert (
        "ends above the seismic base" in row(ground_of(tmp_path, layer(3, "clay", blow_count=4)), "bar-stress").reason
    )


def test_a_ground_type_that_the_log_contradicts_is_pointed_out(tmp_path):
    result = ground_of(tmp_path, layer(30, "clay", blow_count=1), ROCK, ground="I")
    assert "Ground type is stated as I and computed as III." in [finding.text.en for finding in result.findings]


LOOSE = (layer(1, "clay", unit_weight="18 kN/m3"), layer(8, "sand", blow_count=10, fines="5 %", unit_weight="19 kN/m3"))


def soil(folder, *layers, pack="jra-2012", motion="L2-II", **more):
    return check_member(folder, {"kind": "soil"}, pack, site=site(*layers, ground="II", **more), scope=scope(motion))


@pytest.mark.parametrize(
    ("motion", "stress", "resistance", "safety", "reduction"),
    [("L2-I", 0.71401, 0.24967, 0.3497, 1 / 3), ("L2-II", 1.11068, 0.37298, 0.3358, 2 / 3)],
)
def test_liquefaction_of_a_published_hand_calculation(tmp_path, motion, stress, resistance, safety, reduction):
    expected = {
        "total_stress": 94e3,
        "effective_stress": 54.8e3,
        "adjusted_blow_count": 13.622,
        "triaxial_strength": 0.24967,
        "seismic_stress_ratio": stress,
        "liquefaction_resistance": resistance,
        "liquefaction_safety": safety,
        "soil_reduction": reduction,
    }
    result = soil(tmp_path, *LOOSE, motion=motion)
    assert step_values(result, *expected) == pytest.approx(expected, rel=2e-4)
    assert [(check.part, check.verdict) for check in rows(result, "liquefaction")] == [
        ("0-1 m", "pass"),
        ("1-9 m", "fail"),
    ]


def test_liquefaction_in_1990(tmp_path):
    result = soil(tmp_path, LOOSE[0], LOOSE[1] | {"d50": "0.35 mm"}, pack="jra-1990", motion="L1")
    resistance, stress = 0.0882 * math.sqrt(10 / (54.8 / 98.0665 + 0.7)), 0.925 * 0.15 * 94 / 54.8
    assert row(result, "liquefaction", part="1-9 m").ratio == pytest.approx(stress / resistance)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"alluvial": False}, "pass"),
        ({"d50": "11 mm"}, "pass"),
        ({"fines": "36 %", "plasticity_index": 16}, "pass"),
        ({"fines": "36 %", "blow_count": 2}, "fail"),
        ({"fines": None}, "undetermined"),
        ({"unit_weight": None}, "undetermined"),
    ],
)
def test_only_what_is_given_can_excuse_a_layer(tmp_path, change, verdict):
    assert soil(tmp_path, LOOSE[0], LOOSE[1] | change).verdict == verdict


def test_a_layer_that_straddles_20_m_is_judged_above_it(tmp_path):
    result = soil(tmp_path, LOOSE[0] | {"thickness": "18 m"}, LOOSE[1])
    assert (step_value(result, "test_depth"), result.verdict) == (19, "fail")


def test_soil_with_no_log_is_stated_or_undetermined(tmp_path):
    assert check_member(tmp_path, {"kind": "soil"}, "jra-2012").verdict == "undetermined"
    stated = {
        "kind": "soil",
        "capacity": {"liquefaction_resistance": 0.5},
        "demands": CASE | {"seismic_stress_ratio": 0.4},
    }
    assert row(check_member(tmp_path, stated, "jra-2012"), "liquefaction").ratio == pytest.approx(0.8)


def bearing(**more):
    rubber = {"thickness": "150 mm", "area": "1 m2", "shear_modulus": "1.2 N/mm2"}
    described = {"kind": "bearing", "type": "rubber", "span": "40 m", "edge_distance": "450 mm", "rubber": rubber}
    return described | {"inertia_weight": "1500 kN", "support_stiffness": "50000 kN/m"} | more


def test_a_rubber_bearing_takes_the_elastic_force_or_what_its_pier_can_give(tmp_path):
    elastic, capped = (check_member(tmp_path, bearing(support_strength=p), "jra-2002") for p in (None, "1000 kN"))
    assert step_value(elastic, "period") == pytest.approx(2.01 * math.sqrt(1500 / 8000 + 1500 / 50000))
    assert row(elastic, "bearing-shear-strain").demand.value == pytest.approx(1.2 * 1.75 * 1500 / 8000 / 0.15)
    assert row(capped, "bearing-shear-strain").demand.value == pytest.approx(1.2 * 1000 / 8000 / 0.15)
    assert row(capped, "edge-distance").ratio == pytest.approx(400 / 450)


@pytest.mark.parametrize("force", [400, 700])
def test_an_isolator_settles_at_its_own_equivalent_stiffness(tmp_path, force):
    isolator = {"stiffness": "26000 kN/m", "yield_force": f"{force} kN", "hardening": 0.15}
    result = check_member(tmp_path, bearing(type="isolation", isolator=isolator), "jra-2002")
    displacement = row(result, "bearing-shear-strain").demand.value * 0.15
    ductility = 0.7 * displacement / (force / 26000)
    stiffness = 26e6 * (0.85 + 0.15 * ductility) / ductility
    damping = 2 * 0.85 * (ductility - 1) / (math.pi * ductility * (0.85 + 0.15 * ductility))
    factor = 1 - 0.1 * sum(damping / (1 + stiffness / 5e7) >= step for step in (0.10, 0.12, 0.15))
    expected = {"equivalent_stiffness": stiffness, "isolator_damping": damping, "damping_factor": factor}
    assert step_values(result, *expected) == pytest.approx(expected)
    assert displacement == pytest.approx(
        1.2 * factor * step_value(result, "elastic_coefficient") * 1.5e6 / stiffness, rel=1e-6
    )


def test_2012_wants_the_bearings_displacement_from_a_dynamic_analysis(tmp_path):
    assert (
        "state bearing_displacement"
        in row(check_member(tmp_path, bearing(), "jra-2012"), "bearing-shear-strain").reason
    )


def test_a_seat_under_each_edition(tmp_path):
    seat = {"kind": "seat", "span": "150 m", "seat_length": "1420 mm", "support_distance": "150 m"}
    result = check_member(
        tmp_path, seat | {"demands": CASE | {"relative_displacement": "900 mm"}}, ["jra-1990", "jra-1996"]
    )
    assert [check.demand.value for check in rows(result, "minimum-seat-length")] == pytest.approx([1.4, 1.45])
    assert row(result, "seat-length").demand.value == pytest.approx(0.9 + 0.00375 * 150)
    assert {assumption.text.en for assumption in result.assumptions} == {"The deck is straight and square."}
    assert "few-waves" not in finding_kinds(result)


def test_a_skew_seat_needs_the_decks_size(tmp_path):
    seat = {"kind": "seat", "span": "30 m", "seat_length": "1 m", "skew_angle": "60 deg"}
    assert "deck_length" in row(check_member(tmp_path, seat, "jra-2012"), "skew-seat-length").reason


def test_a_members_scope_is_shown_beside_the_verdict(tmp_path, run):
    restrainer = {"kind": "restrainer", "dead_load_reaction": "1000 kN", "travel": "500 mm", "seat_length": "1 m"}
    restrainer |= {"capacity": {"restrainer_strength": "2000 kN"}, "scope": scope("L2-II")}
    result = check_member(tmp_path, restrainer, "jra-2012", scope=None)
    assert [check.ratio for check in result.checks] == pytest.approx([0.75, 2 / 3])
    assert result.scope.narrowed
    assert "P1: Level 2 Type II; longitudinal" in run("check", tmp_path / "bridge.yaml", "--rules", "jra-2012").out
    with pytest.raises(shosa.InputError, match="outside the bridge's"):
        check_member(tmp_path, restrainer, "jra-2012", scope=scope("L1"))


def test_jssc_does_not_pass_what_it_does_not_cover(tmp_path):
    assert [check.rule for check in check_member(tmp_path, rc_pier()).checks] == ["coverage"]
