"""A bridge file that names a model file of its own."""

import json

import pytest
from whole_bridges import checked, example_verdict, swell, verdicts

import shosa

from helpers import row, save, step_value

HEIGHT, MASS, WEIGHT, MODULUS = 10.0, 2e5, 2e6, 200e9
WIDTH, DEPTH, PLATE = 2.0, 1.5, 0.04
AREA = WIDTH * DEPTH - (WIDTH - 2 * PLATE) * (DEPTH - 2 * PLATE)
ALONG = (WIDTH * DEPTH**3 - (WIDTH - 2 * PLATE) * (DEPTH - 2 * PLATE) ** 3) / 12
ACROSS = (DEPTH * WIDTH**3 - (DEPTH - 2 * PLATE) * (WIDTH - 2 * PLATE) ** 3) / 12
RUBBER = 4e7
BOX = {"shape": "box", "width": "2 m", "depth": "1.5 m", "thickness": "40 mm"}
TOWER = {"kind": "tower", "steel": "SM490", "section": BOX, "capacity": {"ultimate_strain": 0.01}}
BEARING = {"kind": "bearing", "type": "rubber", "rubber": {"thickness": "100 mm"}}


def column(folder, length="m", force="N", downward=False, **changes):
    """A deck on rubber on a cantilever, which is one beam so that its mean strain is half that at its foot."""
    metres, newtons = {"m": 1, "mm": 1e-3}[length], {"N": 1, "kN": 1e3}[force]
    sizes = {"A": AREA / metres**2, "Iy": ALONG / metres**4, "Iz": ACROSS / metres**4, "J": 0.2 / metres**4}
    moduli = {"E": MODULUS / newtons * metres**2, "G": 77e9 / newtons * metres**2}
    top = [0, 0, HEIGHT / metres]
    model = {
        "format": "shosa-model/1",
        "units": {"length": length, "force": force},
        "laws": {
            "rubber": {"kind": "elastic", "stiffness": RUBBER / newtons * metres},
            "seat": {"kind": "elastic", "stiffness": 1e10 / newtons * metres},
        },
        "sections": {"box": {"kind": "elastic", **sizes, **moduli}},
        "nodes": {
            "base": {"at": [0, 0, 0], "fix": "all"},
            "top": {"at": top},
            "deck": {"at": top, "mass": [MASS / newtons * metres] * 2, "fix": ["rx", "ry", "rz"]},
        },
        "elements": {
            "shaft": {
                "kind": "beam",
                "nodes": ["base", "top"][:: -1 if downward else 1],
                "section": "box",
                "local_z": [1, 0, 0],
            },
            "pad": {"kind": "link", "nodes": ["top", "deck"], "laws": {"x": "rubber", "y": "rubber", "z": "seat"}},
        },
        "loads": {"deck": [0, 0, -WEIGHT / newtons]},
        "damping": {"mass": 0.2},
        "analyses": {"modes": {"kind": "modes", "count": 1}},
    }
    save(folder / "model.yaml", model | changes)
    return {
        "structure": {"file": "model.yaml", "elements": {"T": "sh*", "B": "pad"}},
        "members": {"T": TOWER, "B": BEARING},
    }


@pytest.mark.parametrize(
    ("units", "direction", "inertia", "lever"),
    [(("m", "N"), "longitudinal", ALONG, DEPTH / 2), (("mm", "kN"), "transverse", ACROSS, WIDTH / 2)],
)
def test_strains_are_read_at_a_beams_ends_in_any_units(tmp_path, units, direction, inertia, lever):
    result = checked(tmp_path, column(tmp_path, *units), swell(tmp_path, 3.0), direction=direction)
    strain = WEIGHT / (MODULUS * AREA) + 3 * MASS * HEIGHT * lever / (MODULUS * inertia)
    assert row(result, "compressive-strain").demand.value == pytest.approx(strain, rel=0.01)
    assert row(result, "bearing-shear-strain").demand.value == pytest.approx(3 * MASS / RUBBER / 0.1, rel=0.01)
    assert row(result, "bearing-uplift").limit.value == pytest.approx(WEIGHT)


def test_a_pier_is_measured_between_its_ends_whichever_way_its_beams_run(tmp_path):
    keys = column(tmp_path, "mm", "kN", downward=True)
    keys["members"]["T"] = {"kind": "steel-pier", "height": "10 m", "steel": "SM490", "section": BOX}
    result = checked(tmp_path, keys, swell(tmp_path, 3.0), rules="jra-2002", motion="L1")
    values = {step.label.name: step.value for step in result.steps}
    assert values["superstructure_weight"] == pytest.approx(WEIGHT)
    assert values["moment"] == pytest.approx(3 * MASS * HEIGHT, rel=0.01)
    sway = row(checked(tmp_path, keys, swell(tmp_path, 3.0)), "displacement").demand.value
    assert sway == pytest.approx(3 * MASS * HEIGHT**3 / (3 * MODULUS * ALONG), rel=0.01)


@pytest.mark.parametrize("kind", ["link", "truss"])
def test_a_devices_force_and_stroke_are_read_in_any_units(tmp_path, kind):
    """Two braces that stay elastic hold the deck to an abutment 2 m away, beside the rubber on the column."""
    keys, stiffness = column(tmp_path, "mm", "kN"), 2 * MODULUS * 0.001 / 2
    model = json.loads((tmp_path / "model.yaml").read_text())
    model["nodes"]["abutment"] = {"at": [-2000, 0, 1000 * HEIGHT], "fix": "all"}
    model["laws"]["core"] = {"kind": "elastic", "stiffness": stiffness / 1e6 if kind == "link" else MODULUS / 1e9}
    of_its_kind = {"laws": {"x": "core"}} if kind == "link" else {"law": "core", "area": 2000}
    model["elements"]["brace"] = {"kind": kind, "nodes": ["abutment", "deck"], **of_its_kind}
    save(tmp_path / "model.yaml", model)
    keys["structure"]["elements"]["D"] = "brace"
    brace = {"kind": "brace", "count": 2, "steel": "SM490", "core": {"area": "1000 mm2", "length": "2 m"}}
    keys["members"]["D"] = brace | {"capacity": {"ultimate_strain": 0.03, "allowable_force": "500 kN"}}
    result = checked(tmp_path, keys, swell(tmp_path, 2.0, seconds=4))
    stroke = 2 * MASS / (stiffness + 1 / (1 / RUBBER + HEIGHT**3 / (3 * MODULUS * ALONG)))
    assert step_value(result, "peak_strain") == pytest.approx(stroke / 2, rel=0.01)
    assert step_value(result, "device_force") == pytest.approx(stiffness * stroke / 2, rel=0.01)


def test_a_box_does_not_pass_while_the_limit_of_its_other_plates_is_unknown(tmp_path):
    keys = column(tmp_path)
    keys["members"]["T"] = TOWER | {"capacity": {"direction": "longitudinal", "ultimate_strain": 0.01}}
    check = row(checked(tmp_path, keys, swell(tmp_path, 1, seconds=1)), "compressive-strain")
    assert check.verdict == "undetermined" and check.ratio < 1 and "other plates" in check.reason


def test_the_model_and_its_records_are_inputs_of_the_result(tmp_path):
    history = {"kind": "history", "dt": 0.01, "motions": {"x": swell(tmp_path, 1, "its-own.txt", seconds=1)}}
    result = checked(tmp_path, column(tmp_path, analyses={"quake": history}), swell(tmp_path, 1, seconds=1))
    assert {each.file for each in result.inputs} == {"bridge.yaml", "wave.txt", "model.yaml", "its-own.txt"}


def test_every_element_is_checked_or_said_not_to_be(tmp_path):
    keys, record = column(tmp_path), swell(tmp_path, 1, seconds=1)
    del keys["structure"]["elements"]["B"], keys["members"]["B"]
    with pytest.raises(shosa.InputError, match="no member holds these elements of the model: pad"):
        checked(tmp_path, keys, record)
    keys["structure"]["unchecked"] = "pad"
    assert any("are not checked: pad" in finding.text.en for finding in checked(tmp_path, keys, record).findings)


@pytest.mark.parametrize(
    ("elements", "cause"),
    [
        ({"T": "shaft"}, "the model does not hold B"),
        ({"T": "shaft", "B": "pod"}, "the model has no element 'pod'"),
        ({"T": "*", "B": "pad"}, "'pad' cannot be part of a tower"),
        ({"T": "shaft", "B": "pad", "C": "pad"}, "the bridge has no member 'C'"),
    ],
)
def test_members_and_elements_must_match(tmp_path, elements, cause):
    keys = column(tmp_path)
    keys["structure"]["elements"] = elements
    with pytest.raises(shosa.InputError, match=cause):
        checked(tmp_path, keys, swell(tmp_path, 1, seconds=1))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"laws": {name: {"kind": "elastic", "stiffness": 0} for name in ("rubber", "seat")}}, "is a mechanism"),
        ({"loads": {}}, "has no `loads`"),
    ],
)
def test_a_model_that_is_loose_or_weightless_passes_nothing(tmp_path, changes, reason):
    result = checked(tmp_path, column(tmp_path, **changes), swell(tmp_path, 1, seconds=1))
    assert verdicts(result, "T") == {"undetermined"} and reason in row(result, "tensile-strain").reason


def test_the_arch_passes(tmp_path):
    assert example_verdict(tmp_path, "arch", "[longitudinal, transverse]", scale=0.85) == "pass"
