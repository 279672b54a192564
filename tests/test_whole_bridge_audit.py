"""Retrofits of a bridge that is analysed as a whole."""

import shutil

import numpy as np
import pytest
from whole_bridges import bridge_file, rubber, single_span, swell, two_spans, wave

import shosa
from shosa.engines.demands.retrofitting import variants
from shosa.schemas.submission import read_submission

from helpers import EXAMPLES, rows


def strain(state):
    return max(check.ratio for check in rows(state.result, "bearing-shear-strain"))


def test_new_bearings_and_dampers_act_in_the_model(tmp_path):
    """Rubber of twice the area moves half as far under a slow push, and passes on the same force."""
    pad = rubber()["rubber"] | {"area": "0.4 m2"}
    stiffer = {"change": "bearing-replacement", "member": "B", "type": "rubber", "rubber": pad}
    keys = single_span() | {"retrofits": {"A": [stiffer]}}
    as_built, replaced = shosa.audit(bridge_file(tmp_path, keys, swell(tmp_path, 5, seconds=20)), "jra-2012").states
    assert strain(replaced) == pytest.approx(strain(as_built) / 2, rel=0.03)
    assert replaced.set_aside == {"B": ("capacity",)} and replaced.verdict == "undetermined"
    margin = as_built.cells[0].margins.least
    assert margin.check.rule == "bearing-shear-strain" and margin.factor == pytest.approx(
        1 / strain(as_built), abs=0.011
    )

    oil = {"kind": "oil-damper", "at": "A1", "rated_force": "300 kN", "rated_velocity": "0.5 m/s", "exponent": 1}
    keys["retrofits"] = {"A": [{"change": "dampers", "member": "D", "device": oil}]}
    resonant = wave(tmp_path, np.sin(2 * np.pi * np.arange(400) / 100))
    as_built, damped = shosa.audit(bridge_file(tmp_path, keys, resonant), "jra-2012", factors=False).states
    assert strain(damped) < 0.5 * strain(as_built)
    assert [(force.label.name, force.worse) for force in damped.cells[0].forces] == [("bearing_shear", False)]


def test_a_damper_that_stands_nowhere_is_refused_at_its_retrofit(tmp_path):
    keys = two_spans() | {"retrofits": {"A": [{"change": "dampers", "member": "D", "device": {"kind": "oil-damper"}}]}}
    with pytest.raises(shosa.InputError, match=r"retrofits\.A.*the model does not hold D"):
        shosa.audit(bridge_file(tmp_path, keys, swell(tmp_path, 1)))


def test_a_model_of_ones_own_must_be_retrofitted_too(tmp_path):
    shutil.copytree(EXAMPLES / "models", tmp_path / "models")
    shutil.copy(tmp_path / "models" / "arch.yaml", tmp_path / "new.yaml")
    path = tmp_path / "arch.yaml"
    text = (EXAMPLES / "arch.yaml").read_text(encoding="utf-8") + "\nretrofits:\n  A:\n"
    text += "    changes: {change: bearing-replacement, member: Bearings, type: pivot}\n"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(shosa.InputError, match="without this retrofit"):
        variants(read_submission(path))
    path.write_text(text + "    model: {file: new.yaml}\n", encoding="utf-8")
    as_built, changed = (variant.submission for variant in variants(read_submission(path)))
    assert (as_built.model.path.name, changed.model.path.name) == ("arch.yaml", "new.yaml")
    assert tmp_path / "new.yaml" in as_built.files
