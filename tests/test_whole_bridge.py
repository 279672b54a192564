"""The demands of a whole bridge, against closed forms."""

import math

import numpy as np
import pytest
from whole_bridges import (
    GIRDER,
    PER_METRE,
    PIER_STIFFNESS,
    G,
    bridge_file,
    checked,
    ends,
    example_verdict,
    pivots,
    rated_pier,
    rubber,
    single_span,
    sliders,
    structure,
    swell,
    two_spans,
    wave,
)

import shosa
from shosa.engines.demands.whole_bridge import shaking
from shosa.schemas.figures import Drawing, Plot

from helpers import rc_pier, row, rows, step_value

SPAN_MASS = 20 * PER_METRE / G
DECK_GIVES = 1e-3  # m: more than a rigid deck's closed form leaves out, as the pins give and the girders' ends turn


def demand(result, rule, **where):
    return row(result, rule, **where).demand.value


def test_a_deck_on_rubber_overshoots_as_one_mass_with_the_rubbers_damping(tmp_path):
    result = checked(tmp_path, single_span(), wave(tmp_path, [1.0] * 150 + list(np.linspace(1, 0, 200))))
    stiffness, ratio = 4 * 2e6, 0.03
    overshoot = 1 + math.exp(-math.pi * ratio / math.sqrt(1 - ratio**2))
    assert result.verdict == "pass"
    assert {check.basis for check in result.checks if check.verdict == "pass"} == {"computed"}
    assert step_value(result, "bridge_period") == pytest.approx(math.tau * math.sqrt(SPAN_MASS / stiffness), rel=0.005)
    assert step_value(result, "bridge_damping") == pytest.approx(ratio, rel=0.01)
    assert demand(result, "seat-length", part="A1") == pytest.approx(overshoot * SPAN_MASS / stiffness, rel=0.01)
    assert demand(result, "bearing-shear-strain", part="A2") == pytest.approx(
        overshoot * SPAN_MASS / stiffness / 0.1, rel=0.01
    )


@pytest.mark.parametrize("stated", [None, 0.5])
def test_a_deck_slides_as_newmarks_block_on_its_own_reaction_or_a_stated_one(tmp_path, stated):
    """A pulse A for t₀ slides a block on friction a by A·(A − a)·t₀²/2a. Damping on the first slope would halve it."""
    more = {"dead_load_reaction": f"{stated * SPAN_MASS * G / 4} N"} if stated else {}
    keys = single_span(sliders("A1", "A2", friction=0.1, **more))
    result = checked(tmp_path, keys, wave(tmp_path, [0] + [3.0] * 40 + [0] * 250))
    grip = 0.1 * G * (stated or 1)
    assert demand(result, "bearing-travel", part="A1") == pytest.approx(3 * (3 - grip) * 0.4**2 / (2 * grip), rel=0.03)
    assert any("dead_load_reaction is stated" in finding.text.en for finding in result.findings) == bool(stated)


def test_a_lead_rubber_bearing_follows_its_second_slope_and_is_drawn(tmp_path):
    isolator = {"stiffness": "40000 kN/m", "yield_force": "50 kN", "hardening": 0.2}
    keys = single_span(rubber("A1", "A2", type="lead-rubber", isolator=isolator))
    result = checked(tmp_path, keys, swell(tmp_path, 3.0))
    expected = 50e3 / 40e6 + (3 * SPAN_MASS / 4 - 50e3) / 8e6
    assert demand(result, "seat-length", part="A1") == pytest.approx(expected, rel=0.02)
    assert step_value(result, "bridge_damping") < 0.001
    assert any(s.method and "no damping from their initial stiffness" in s.method.en for s in result.steps)
    assert step_value(result, "bridge_length") == 20
    figures = [each.figure for each in result.illustrations]
    assert any(
        isinstance(figure, Plot) and np.abs(figure.lines[0].x).max() == pytest.approx(expected, rel=0.02)
        for figure in figures
    )
    titles = [figure.title.en for figure in figures if isinstance(figure, Drawing)]
    assert len(set(titles)) == len(titles) and {"Model of the bridge: plan", "Mode 1"} <= {
        t.split(": 0")[0] for t in titles
    }


@pytest.mark.parametrize("foundation", [None, {"sway_stiffness": "1e5 kN/m", "rocking_stiffness": "1e7 kN·m/rad"}])
def test_a_piers_displacement_is_its_own_whatever_its_foundation(tmp_path, foundation):
    result = checked(tmp_path, two_spans(rated_pier(foundation=foundation)), swell(tmp_path, 2.0))
    force = 2 * SPAN_MASS * (2.0 - 0.001 * G * 3 / 8)
    assert demand(result, "displacement") == pytest.approx(force / PIER_STIFFNESS, rel=0.02)
    beneath = force * (1 / 1e8 + 10**2 / 1e10) if foundation else 0
    at_the_ends = force / PIER_STIFFNESS + beneath
    assert demand(result, "seat-length", part="A1") == pytest.approx(at_the_ends + DECK_GIVES / 2, abs=DECK_GIVES / 2)


def test_the_sway_across_a_skew_pier_is_not_lost(tmp_path):
    """It is as stiff both ways, so it moves as far as a square one, of which its own x sees only cos 45°."""
    keys = two_spans(skew=["90 deg", "45 deg", "90 deg"], spans=["20 m", "20 m"])
    result = checked(tmp_path, keys, swell(tmp_path, 2.0))
    assert demand(result, "displacement") == pytest.approx(2 * SPAN_MASS * 2.0 / PIER_STIFFNESS, rel=0.05)


def test_a_fixed_rc_pier_carries_the_whole_deck_in_every_edition(tmp_path):
    """The middle support of two equal spans holds up 5/8 of the deck, but takes all of its inertia."""
    pier = rc_pier(superstructure_weight=None, period=None, pier_weight="10 kN")
    result = checked(
        tmp_path,
        two_spans(pier),
        swell(tmp_path, 2.0),
        rules=["jra-1990", "jra-2012"],
        motion="L2-I",
        site={"ground": "II", "zone": "A1"},
    )
    weight = 2 * SPAN_MASS * G
    values = {
        name: [s.value for s in result.steps if s.label.name == name]
        for name in ("superstructure_weight", "inertia_weight")
    }
    assert np.array(values["superstructure_weight"]) == pytest.approx(5 / 8 * weight, rel=0.025)  # shear eases it
    assert np.array(values["inertia_weight"]) == pytest.approx(weight, rel=0.01)
    assert row(result, "lateral-strength", pack="jra-1990").verdict != "undetermined"
    assert row(result, "lateral-strength", pack="jra-2012").verdict == "not-applicable"
    assert row(result, "displacement", pack="jra-2012").verdict == "pass"
    assert demand(result, "dynamic-shear") == pytest.approx(2 * SPAN_MASS * 2.0, rel=0.02)
    assert row(result, "minimum-seat-length", pack="jra-2012").demand.value == pytest.approx(0.7 + 0.005 * 20)


def test_level_1_takes_the_moment_from_the_model(tmp_path):
    pier = rc_pier(superstructure_weight=None, period=None, pier_weight="10 kN")
    result = checked(tmp_path, two_spans(pier), swell(tmp_path, 2.0), rules="jra-2012", motion="L1")
    assert step_value(result, "moment") == pytest.approx(2 * SPAN_MASS * 2.0 * 10, rel=0.02)


def test_the_girders_carry_the_dead_load_and_a_device_none_of_it(tmp_path):
    """The sag of this span draws its ends 2 mm apart at the bearings, which would load a brace set beforehand."""
    core = {"area": "4000 mm2", "length": "2 m"}
    brace = {"kind": "brace", "at": ["A1", "A2"], "steel": "SM400", "core": core, "capacity": {"ultimate_strain": 0.03}}
    keys = single_span(Brace=brace) | {"structure": structure("A1", "A2", deck_model="grillage")}
    result = checked(tmp_path, keys, swell(tmp_path, 0.5, seconds=2))
    inertia = 0.016 * 2**3 / 12 + 2 * 0.6 * 0.04 * 1.02**2
    sag = PER_METRE / 2 * 20**2 / 8 * 1.04 / (200e9 * inertia)
    assert demand(result, "tensile-strain", member="G") == pytest.approx(sag, rel=0.04)
    stretch = 0.5 * SPAN_MASS / (2 * 200e9 * 0.004 / 2 + 4 * 2e6)
    assert demand(result, "peak-strain") == pytest.approx(stretch / 2, rel=0.15)  # the girders' ends turn a little
    assert step_value(result, "expansion_length") == 10


def test_a_deck_of_shells_has_the_period_of_its_mass_and_the_sag_of_a_beam(tmp_path):
    keys = single_span() | {"structure": structure("A1", "A2", deck_model="shell", slab_divisions=1)}
    keys["structure"]["time_step"] = "0.02 s"
    result = checked(tmp_path, keys, swell(tmp_path, 0.01, seconds=1))
    assert step_value(result, "bridge_period") == pytest.approx(math.tau * math.sqrt(SPAN_MASS / 8e6), rel=0.01)
    inertia = 0.016 * 2**3 / 12 + 2 * 0.6 * 0.04 * 1.02**2
    sag = PER_METRE / 2 * 20**2 / 8 * 1.04 / (200e9 * inertia)
    assert sag < demand(result, "tensile-strain", member="G") < 1.05 * sag  # extrapolating to mid-span errs upward


@pytest.mark.parametrize("stated", [None, {"mass": 0.6}])
def test_the_result_and_its_dossier_state_the_damping_that_was_used(tmp_path, stated):
    """The deck is one mass on its rubber, so αM gives it α/2ω of critical. The rubber's own 3% is then exceeded."""
    keys = single_span() | {"structure": structure("A1", "A2", damping=stated)}
    result = checked(tmp_path, keys, swell(tmp_path, 1, seconds=1))
    frequency = math.sqrt(8e6 / SPAN_MASS)
    ratio = 0.6 / (2 * frequency) if stated else 0.03
    assert step_value(result, "bridge_damping") == pytest.approx(ratio, rel=0.01)
    assert step_value(result, "mass_damping") == pytest.approx(2 * ratio * frequency, rel=0.01)
    assert any("The stated damping gives" in finding.text.en for finding in result.findings) == bool(stated)
    page = shosa.write_dossier(result, tmp_path / "dossier.html", lang="en").read_text("utf-8")
    assert "C = αM + βK0" in page and "get no damping from their initial stiffness" in page
    assert ("Fitted to the strain-energy damping" in page) == (not stated)


def test_a_gap_at_a_joint_is_between_the_two_decks(tmp_path):
    members = {
        "G": GIRDER,
        "P1": rated_pier(),
        "Soft": rubber("A1", "P1-"),
        "Pins": pivots("A2"),
        "B": sliders("P1+"),
        **ends("A1", "P1", "A2"),
    }
    keys = {"structure": structure("A1", "P1", "A2", joints="P1"), "members": members}
    result = checked(tmp_path, keys, swell(tmp_path, 1.0, seconds=12))
    through_the_pier = 1 / (1 / 4e6 + 1 / PIER_STIFFNESS)
    moved = SPAN_MASS / (4e6 + through_the_pier)
    assert demand(result, "girder-gap", part="P1") == pytest.approx(moved, rel=0.02)
    assert demand(result, "seat-length", part="P1-") == pytest.approx(moved * through_the_pier / 4e6, rel=0.02)
    assert demand(result, "seat-length", part="P1+") == pytest.approx(
        moved * through_the_pier / PIER_STIFFNESS, abs=DECK_GIVES / 2
    )


def test_each_wave_runs_once_in_each_direction_for_all_members(tmp_path, monkeypatch):
    runs, told, shake = [], [], shaking.shake
    monkeypatch.setattr(shaking, "shake", lambda *given: runs.append(*given[1]) or shake(*given))
    waves = [swell(tmp_path, peak, f"{peak}.txt", seconds=1) for peak in (1, 2)]
    stated = {"demands": {"motion": "L2-II", "direction": "transverse", "bearing_displacement": "400 mm"}}
    path = bridge_file(
        tmp_path, single_span(rubber("A1", "A2", **stated)), *waves, direction=["longitudinal", "transverse"]
    )
    result = shosa.check(path, "jssc-2003", progress=told.append)
    assert sorted(runs) == ["x", "x", "y", "y"]
    assert "Whole bridge, L2-II: 4 time histories" in told
    both = rows(result, "bearing-shear-strain", direction="transverse", part="A1")
    assert {check.basis: check.verdict for check in both} == {"submitted": "fail", "computed": "pass"}
    assert "few-waves" in {finding.kind for finding in result.findings if finding.member == "G"}


def test_the_written_model_repeats_the_checks_time_history(tmp_path, run):
    path = bridge_file(tmp_path, two_spans(), wave(tmp_path, 9 * np.sin(np.arange(100) / 10)))
    written = run("model", path, "--rules", "jssc-2003", "--out", tmp_path / "model.yaml", "--json")
    assert written.status == 0 and len(written.json["records"]) == 1
    history = shosa.analyze(tmp_path / "model.yaml").analyses["L2-II-longitudinal-1"]
    peak = demand(shosa.check(path, "jssc-2003"), "displacement")
    assert peak > 0.1  # it yields
    assert history.peak["P1.column node 4"]["x"] == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize(("name", "verdict"), [("curved-viaduct", "fail"), ("curved-viaduct-damped", "pass")])
def test_the_example_fails_as_built_and_passes_with_dampers(tmp_path, name, verdict):
    assert example_verdict(tmp_path, name, "transverse") == verdict


def test_the_result_records_how_the_bridge_is_laid_out(tmp_path):
    keys = two_spans(spans=["20 m", "2500 cm"], skew="80 deg", deck_model="grillage")
    result = checked(tmp_path, keys, swell(tmp_path, 0.1, seconds=1))

    def inputs(described):
        return {result.steps[at].label.name: result.steps[at].value for at in described.inputs}

    laid_out = [inputs(result.bridge)[f"structure.{key}"] for key in ("spans", "supports", "skew")]
    assert laid_out == ["20 m, 25 m", "A1, P1, A2", "80 deg"]
    assert {member.name: inputs(member).get("members.at") for member in result.members}["B"] == "A1, A2"
