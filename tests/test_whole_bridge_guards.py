"""A whole bridge does not pass on an analysis that misses something, and says what."""

import numpy as np
import pytest
from whole_bridges import (
    GIRDER,
    HELD_DOWN,
    bridge_file,
    checked,
    ends,
    pivots,
    rated_pier,
    rubber,
    single_span,
    sliders,
    structure,
    swell,
    two_spans,
    verdicts,
    wave,
)

import shosa
from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.demands.whole_bridge import shaking
from shosa.schemas.model.results import Failure

from helpers import CASE, rc_pier, row, rows, stated_pier


def test_one_wave_that_closes_a_gap_spoils_every_pass_though_the_mean_fits(tmp_path):
    """The deck moves about 23 mm for each m/s²."""
    waves = swell(tmp_path, 1, "weak.txt", seconds=3), swell(tmp_path, 3, "strong.txt", seconds=3)
    result = checked(tmp_path, single_span(**ends("A1", "A2", clearance="65 mm")), *waves)
    gap = row(result, "girder-gap", part="A1")
    assert gap.ratio < 1 and "Under strong" in gap.reason and "closes" in gap.reason
    assert {check.verdict for check in result.checks} == {"undetermined", "not-applicable"}
    tighter = checked(tmp_path, single_span(**ends("A1", "A2", clearance="30 mm")), *waves)
    assert (verdicts(tighter, "Gap"), verdicts(tighter, "B")) == ({"fail"}, {"undetermined"})


def test_a_restrainer_that_acts_counts_even_outside_its_own_scope(tmp_path):
    limiter = {"kind": "restrainer", "at": "A1", "travel": "10 mm", "scope": {"motions": "L1"}}
    keys = single_span(R=limiter) | {"scope": {"motions": ["L1", "L2-II"], "directions": "longitudinal"}}
    keys["motions"] = {"L1": swell(tmp_path, 0.2, "small.txt", seconds=2), "L2-II": swell(tmp_path, 2, seconds=2)}
    result = checked(tmp_path, keys)
    assert row(result, "seat-length", motion="L1", part="A1").verdict == "pass"
    assert "the restrainer R (A1) acts" in row(result, "seat-length", motion="L2-II", part="A1").reason


def test_a_bearing_lifts_when_the_overturning_exceeds_its_reaction(tmp_path):
    """The deck's centre of mass is 2.1 m above its bearings, which are 4 m apart."""
    keys = single_span(pivots("A1", "A2", capacity={"bearing_strength": "9000 kN"}))
    below, above = (
        checked(tmp_path, keys, swell(tmp_path, peak, seconds=2), direction="transverse") for peak in (5, 11)
    )
    assert row(below, "bearing-uplift", part="A1").ratio == pytest.approx(5 / 9.80665 * 2.07 / 2, rel=0.03)
    assert row(above, "bearing-uplift", part="A1").verdict == "fail"
    assert "lifts" in row(above, "bearing-force", part="A1").reason


def test_a_hold_down_that_is_stated_for_another_case_does_not_count(tmp_path):
    """One wave of two lifts the bearing, and their mean does not."""
    capacity = [{"bearing_strength": "9000 kN"}, {"direction": "longitudinal", "uplift_strength": "9000 kN"}]
    waves = swell(tmp_path, 1, "weak.txt", seconds=1), swell(tmp_path, 11, "strong.txt", seconds=2)
    result = checked(tmp_path, single_span(pivots("A1", "A2", capacity=capacity)), *waves, direction="transverse")
    check = row(result, "bearing-uplift", part="A1")
    assert check.verdict == "undetermined" and check.ratio < 1 and "lifts" in check.reason


def test_an_end_with_no_seat_or_gap_is_undetermined(tmp_path):
    result = checked(tmp_path, single_span(**ends("A1")), swell(tmp_path, 1, seconds=1))
    reason = row(result, "coverage", member="G").reason
    assert (
        result.verdict == "undetermined" and "kind seat with `at: A2`" in reason and "kind gap with `at: A2`" in reason
    )


def test_a_failed_wave_leaves_no_mean_and_no_stated_demand_hides_it(tmp_path, monkeypatch):
    shake = shaking.shake

    def diverging(structure, ground, *others):
        if ground["x"].acceleration.max() > 1.5:
            raise AnalysisError(Failure(failure="no equilibrium at 0.5000 s", stage="history", at=0.5))
        return shake(structure, ground, *others)

    monkeypatch.setattr(shaking, "shake", diverging)
    keys = single_span(rubber("A1", "A2", demands=CASE | {"bearing_displacement": "10 mm"}))
    result = checked(tmp_path, keys, swell(tmp_path, 1, "a.txt", seconds=1), swell(tmp_path, 2, "b.txt", seconds=1))
    computed = row(result, "bearing-shear-strain", part="A1", basis="computed")
    assert computed.verdict == "undetermined" and "under b" in computed.reason and "0.5000 s" in computed.reason
    assert verdicts(result, "G") == verdicts(result, "Seat") == {"undetermined"}


def test_a_member_that_cannot_be_modelled_leaves_no_pier_to_the_static_method(tmp_path):
    keys = two_spans(rc_pier(), {"B": sliders("A1", "A2", friction=None)})
    result = checked(tmp_path, keys, swell(tmp_path, 1, seconds=1), rules="jra-1996")
    assert row(result, "lateral-strength").verdict == "undetermined"
    assert "The model of the bridge needs B. Not given: friction." in row(result, "displacement").reason


def test_a_heavy_pier_under_a_soft_deck_is_no_case_for_the_displacement_method(tmp_path):
    keys = two_spans(rated_pier(pier_weight="4000 kN"), {"Pins": rubber("P1")})
    check = row(checked(tmp_path, keys, swell(tmp_path, 1, seconds=1)), "displacement")
    assert check.verdict == "undetermined" and "effective_mass_ratio > 0.75" in check.reason


def test_a_pier_whose_top_is_held_is_no_cantilever(tmp_path):
    """Two stiff boxes on short spans keep the pier's top from turning across the bridge."""
    keys = two_spans(spans=["10 m", "10 m"])
    keys["structure"]["girders"] |= {"web_spacing": "2000 mm", "flange": {"width": "2200 mm", "thickness": "40 mm"}}
    check = row(checked(tmp_path, keys, swell(tmp_path, 2, seconds=2), direction="transverse"), "displacement")
    assert check.verdict == "undetermined" and check.ratio < 1 and "no cantilever" in check.reason


def test_a_girder_that_yields_is_not_passed_on_its_elastic_strain(tmp_path):
    """Its dead load alone gives 39 N/mm², and JSSC would allow twice the yield strain."""
    keys = single_span(G=GIRDER | {"steel": {"yield_strength": "30 N/mm2"}})
    check = row(checked(tmp_path, keys, swell(tmp_path, 0.1, seconds=1)), "service-strain")
    assert check.verdict == "undetermined" and check.ratio < 1 and "as if it were elastic" in check.reason


def test_one_beam_does_not_pass_a_curved_deck(tmp_path):
    keys = single_span() | {"structure": structure("A1", "A2", radius="-200 m")}
    result = checked(tmp_path, keys, swell(tmp_path, 1, seconds=1))
    assert verdicts(result, "G") == verdicts(result, "B") == {"undetermined"}


def test_a_member_outside_the_model_is_checked_alone(tmp_path):
    keys = single_span(P9=stated_pier({"max_displacement": "301 mm"})) | {
        "structure": structure("A1", "A2", outside="p9")
    }
    (check,) = rows(checked(tmp_path, keys, wave(tmp_path, np.sin(np.arange(20)))), "displacement")
    assert (check.member, check.basis, check.verdict) == ("P9", "submitted", "fail")


OIL = {"kind": "oil-damper"}


@pytest.mark.parametrize(
    ("members", "changes", "key", "cause"),
    [
        ({"D": OIL}, {}, "members.D", "the model does not hold D"),
        ({"D": OIL | {"at": "P7"}}, {}, "members.D.at", "there is no support 'P7'"),
        ({"P2": rated_pier()}, {}, "members.P2", "the model does not hold P2"),
        ({"T": {"kind": "tower"}}, {}, "members.T", "the model does not hold T"),
        ({"G2": GIRDER}, {}, "structure.girders", "the structure has 2"),
        ({"B": sliders("A1")}, {}, "structure.supports[3]", "A2 has no bearings"),
        ({"B": sliders("A1", "P1", "A2")}, {}, "structure.supports[2]", "P1 has Pins and B as its bearings"),
        (ends("P1"), {}, "members.Seat.at", "the deck is continuous over P1"),
        ({"P1": rated_pier(bearings={"stiffness": "1 kN/m"})}, {}, "members.P1.bearings", "already says this"),
        ({"B": sliders("A1", "A2", type="pivot")}, {}, "members.B", "more than a pivot bearing"),
        ({}, {"supports": ["A1", "P11", "A2"]}, "structure.supports[2]", "the bridge has no pier 'P11'"),
        ({}, {"supports": ["A1", "P1", "A1"]}, "structure.supports[3]", "already names another place"),
        ({}, {"spans": "20 m"}, "structure", "3 supports for 1 spans"),
        ({}, {"outside": "P1"}, "structure.supports[2]", "not a pier of the structure"),
        ({}, {"joints": "A1"}, "structure.joints", "no pier between two spans"),
        ({}, {"abutments": {"P1": {"stiffness": "1e6 kN/m"}}}, "structure.abutments.P1", "there is no abutment"),
        ({}, {"radius": "300 mm"}, "structure.radius", "too small to be believed"),
        ({}, {"slab": {"width": "3 m", "thickness": "250 mm"}}, "structure", "does not cover the outer girders"),
    ],
)
def test_bad_structures_name_the_place(tmp_path, members, changes, key, cause):
    keys = two_spans(members=members)
    keys["structure"] |= changes
    with pytest.raises(shosa.InputError) as caught:
        checked(tmp_path, keys, wave(tmp_path, np.sin(np.arange(20))))
    assert any(fault.place.key == key and cause in fault.cause for fault in caught.value.faults), str(caught.value)


def test_a_place_needs_a_structure_and_so_does_a_written_model(tmp_path, run):
    record, out = wave(tmp_path, np.sin(np.arange(20))), tmp_path / "model.yaml"
    with pytest.raises(shosa.InputError, match="no viaduct for B to stand in"):
        checked(tmp_path, {"members": {"B": rubber("A1")}}, record)
    path = bridge_file(tmp_path, {"members": {"P1": rated_pier()}}, record)
    assert run("model", path, "--rules", "jssc-2003", "--out", out).status == 2
    path = bridge_file(tmp_path, two_spans(rated_pier(height=None)), record)
    assert run("model", path, "--rules", "jssc-2003", "--out", path).status == 2
    unbuilt = run("model", path, "--rules", "jssc-2003", "--out", out)
    assert unbuilt.status == 3 and "needs P1" in unbuilt.err and not out.exists()


@pytest.mark.parametrize(("weight", "verdict"), [("1500 kN", "undetermined"), ("3000 kN", "pass")])
def test_a_pier_that_is_stated_lighter_than_its_deck_does_not_pass(tmp_path, weight, verdict):
    """The deck's reaction is about 2,100 kN."""
    result = checked(tmp_path, two_spans(rated_pier(superstructure_weight=weight)), swell(tmp_path, 0.5, seconds=2))
    assert row(result, "displacement").verdict == verdict
    assert any("the deck's reaction is" in finding.text.en for finding in result.findings)


@pytest.mark.parametrize(("direction", "verdict"), [("longitudinal", "pass"), ("transverse", "undetermined")])
def test_a_force_across_the_shaking_needs_the_strength_across(tmp_path, direction, verdict):
    """Pushed sideways, a deck that is pinned at one end alone is held by a couple along its girders."""
    pins = pivots("A1", capacity=[HELD_DOWN, {"direction": direction, "bearing_strength": "9000 kN"}])
    keys = single_span(pins, Sliders=sliders("A2"))
    result = checked(tmp_path, keys, swell(tmp_path, 1.0, seconds=2), direction=direction)
    check = row(result, "bearing-force", member="B")
    assert (check.verdict, check.ratio < 1) == (verdict, True)
    assert verdict == "pass" or "longitudinal bearing_strength is not known" in check.reason
