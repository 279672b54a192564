"""Against OpenSees. `benchmarks/opensees_driver.py tests/frames/*.yaml` made the references beside those frames.

Both programs solve the same discrete equations, so they must agree far more closely than the 1% to 2% that is promised.
"""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import shosa

FRAMES = Path(__file__).parent / "frames"
AGREEMENT = 1e-3


def reference(model):
    return json.loads(model.with_suffix(".opensees.json").read_text())["analyses"]


@cache
def analysed(model):
    return shosa.analyze(model).analyses


CASES = [(model, name) for model in sorted(FRAMES.glob("*.yaml")) for name in reference(model)]


@pytest.mark.parametrize(("model", "name"), CASES, ids=[f"{model.stem}-{name}" for model, name in CASES])
def test_our_own_frames(model, name):
    expected, found = reference(model)[name], analysed(model)[name]
    assert expected
    if "periods" in expected:
        assert found.periods == pytest.approx(expected["periods"], rel=AGREEMENT)
        for axis, ratios in expected["mass_ratios"].items():
            assert found.mass_ratios[axis] == pytest.approx(ratios, abs=AGREEMENT)
    if "force" in expected:
        assert found.force == pytest.approx(expected["force"], abs=AGREEMENT * np.abs(expected["force"]).max())
    for group in ("nodes", "elements", "segments"):
        for owner, quantities in expected.get(group, {}).items():
            # A quantity that is zero by symmetry is rounding in both programs.
            noise = 1e-9 * np.abs(list(quantities.values())).max()
            for quantity, extremes in quantities.items():
                signal = getattr(found, group)[owner][quantity]
                close = pytest.approx(extremes, abs=AGREEMENT * np.abs(extremes).max() + noise)
                assert [signal.maximum, signal.minimum, signal.final] == close, (owner, quantity)


def test_the_frames_do_reach_what_they_are_meant_to_test():
    portal, deck = reference(FRAMES / "leaning-portal.yaml"), reference(FRAMES / "damped-deck.yaml")["history"]
    assert portal["pushover"]["force"][-1] < 0.97 * max(portal["pushover"]["force"])
    assert portal["history"]["segments"]["base"]["curvature_y"][0] * 0.3 > 355 / 200_000
    assert deck["elements"]["parapet"]["force_x"][1] < -100
    assert deck["elements"]["restrainer"]["force"][0] > 100
    assert deck["elements"]["slider"]["force_x"][:2] == [150, -150]


@pytest.mark.parametrize("stem", ["steel-pier", "braced-portal", "curved-viaduct", "two-mass-inerter"])
def test_shared_models(shared, run, stem):
    model = shared / "models" / f"{stem}.yaml"
    done = run("analyze", model, "--json")
    assert done.status == 0
    for name, expected in reference(model).items():
        found = done.json["analyses"][name]
        assert found["seconds"] > 0
        for key in expected.keys() & {"periods", "displacement", "force"}:
            assert found[key] == pytest.approx(expected[key], rel=AGREEMENT)
        for node, peaks in expected.get("peak", {}).items():
            assert found["peak"][node] == pytest.approx(peaks, rel=AGREEMENT, abs=1e-9)
            assert found["final"][node] == pytest.approx(expected["final"][node], abs=AGREEMENT * max(peaks.values()))
