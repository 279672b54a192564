"""A frame that is written out reads back as the same frame, and gives the same answers."""

import math
from dataclasses import replace

import numpy as np
import pytest

import shosa
from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.model import (
    Beam,
    ElasticSection,
    Fibres,
    FibreSection,
    Frame,
    Link,
    Node,
    Segment,
    Shell,
    Truss,
    Watch,
)
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import LAWS, Bilinear, Elastic, Friction, Gap, Hoshikuma, Inerter, Viscous
from shosa.engines.demands.model_writer import model_document, record_file, watch_keys
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.file import read_model
from shosa.schemas.model.results import Rayleigh

STEEL = Bilinear(stiffness=2e11, strength=3e8, hardening=0.01)
CONCRETE = Hoshikuma(stiffness=2.8e10, strength=3e7, peak_strain=0.003, falling_slope=3e9)
RING = np.linspace(0, 2 * math.pi, 7)[:-1]
COLUMN = FibreSection(
    [
        Fibres.rectangle(CONCRETE, (-0.3, 0.3), (-0.2, 0.4), (4, 5)),
        Fibres.rectangle(STEEL, (0.31, 0.3), (-0.2, 0.4), (1, 3)),
        Fibres(STEEL, 0.25 * np.cos(RING), 0.25 * np.sin(RING), np.full(6, 5e-4)),
        Fibres(STEEL, np.array([-0.1, 0.1, -0.1, 0.1]), np.array([0.1, 0.1, 0.2, 0.2]), np.full(4, 1e-4)),
    ],
    torsional=1e8,
    shear_y=2e9,
)
POST = ElasticSection(4e9, 2e7, 3e7, 5e7, shear_z=1e9)
FRAME = Frame(
    {
        "base": Node((0, 0, 0), DIRECTIONS),
        "foot": Node((3, 0, 0), ("x", "y", "z", "rz")),
        "a": Node((0, 0, 3), (), (2e4, 2e4, 2e4, 0, 0, 500), (0, 0, -2e5)),
        "b": Node((3, 0, 3), (), (1e4,) * 3, (0, 0, -1e5, 0, 1e3)),
        "c": Node((3, 1, 3.1), (), (500,) * 3),
        "d": Node((0, 1.2, 3), (), (500,) * 3),
    },
    {
        "column": Beam(("base", "a"), COLUMN, (1, 1, 0), True, ((0, 0, 0), (0, 0, -0.2)), 0.05),
        "post": Beam(("foot", "b"), POST, (1, 0, 0), damping=0.02),
        "girder": Beam(("a", "b"), POST, (0, 0, 1)),
        "slab": Shell(("a", "b", "c", "d"), 0.2, 3e10, 0.2, ((0, 0, 0.1),) * 4, 0.03),
        "brace": Truss(("foot", "a"), STEEL, 1e-4, damping=0.01),
        "link": Link(
            ("foot", "b"),
            {
                "x": Viscous(coefficient=2e4, exponent=0.5),
                "y": Gap(stiffness=1e6, tension=0.002),
                "z": Inerter(inertance=100),
                "rz": Friction(stiffness=1e6, coefficient=0.1, normal_force=1e3),
            },
            local_x=(1, 0.5, 0),
            offsets=((0, 0, 3), (0, 0, 0)),
            damping=0.1,
        ),
    },
)
MODES = {"modes": {"kind": "modes", "count": 3}}


def test_it_reads_back_to_the_same_answers(tmp_path):
    segments = {"foot": Segment(["column"], [(0.3, 0.4), (-0.3, -0.2)])}
    watch, rayleigh = Watch(["a", "c"], list(FRAME.elements), segments, [("nodes", "a")]), Rayleigh(0.3, 0.001)
    shaking = Shaking(5 * np.sin(np.arange(80) / 6), 0.01)
    motion, text = record_file(shaking, "wave.txt")
    history = {"kind": "history", "motions": {"x": motion, "y": motion}, "dt": 0.005, **watch_keys(watch)}
    (tmp_path / "wave.txt").write_text(text)
    document = model_document(FRAME, MODES | {"history": history}, rayleigh=rayleigh, segments=segments)
    (tmp_path / "model.yaml").write_text(document)
    result = shosa.analyze(tmp_path / "model.yaml")
    assert not result.warnings

    structure = Structure(FRAME)
    modes, found = find_modes(structure, 3).summary(rayleigh), result.analyses["modes"]
    for field in ("periods", "damping", "rayleigh_damping"):
        assert getattr(found, field) == pytest.approx(getattr(modes, field), rel=1e-6)
    expected, found = shake(structure, {"x": shaking, "y": shaking}, 0.005, rayleigh, watch), result.analyses["history"]
    assert expected.segments["foot"]["tension"].maximum > 0.0015
    assert found.nodes["a"]["x"].history == pytest.approx(expected.nodes["a"]["x"].history, abs=1e-6)
    for group in ("nodes", "elements", "segments"):
        for name, signals in getattr(expected, group).items():
            peaks = {quantity: signal.peak for quantity, signal in getattr(found, group)[name].items()}
            assert peaks == pytest.approx({q: signal.peak for q, signal in signals.items()}, rel=1e-4, abs=1e-6)


def written(tmp_path, frame, **keywords):
    (path := tmp_path / "model.yaml").write_text(model_document(frame, MODES, **keywords), encoding="utf-8")
    return read_model(path, LAWS).model


def test_rectangles_become_patches_and_equal_parts_are_shared(tmp_path):
    twin = replace(FRAME.elements["girder"], section=replace(POST))
    model = written(tmp_path, Frame(FRAME.nodes, {**FRAME.elements, "twin": twin}))
    column = model.sections["column"]
    assert [(patch.y, patch.divisions) for patch in column.patches] == [((-0.3, 0.3), (4, 5)), ((0.3, 0.31), (1, 3))]
    assert [len(fibres) for fibres in column.fibres.values()] == [10]
    assert model.elements["twin"].section == "girder"
    assert len(model.laws) == 6


@pytest.mark.parametrize(
    "name", ["null", "~", "1:30", "a: b #c", "[x], {y}", "髙﨑橋　P：1 𠮷", 'a"\\\n\x85\u2028b', "*a", "all"]
)
def test_any_name_comes_back_as_it_was(tmp_path, name):
    nodes = {"ground": Node((0, 0, 0), DIRECTIONS), name: Node((0, 0, 0), load=(1,))}
    model = written(tmp_path, Frame(nodes, {name: Link(("ground", name), {"x": Elastic(stiffness=1)})}), name=name)
    assert [model.name, *model.elements, *model.loads, model.elements[name].nodes[1]] == [name] * 4


def test_names_that_a_file_would_confuse_are_refused():
    with pytest.raises(BadValueError, match="'a' and 'A'"):
        model_document(Frame({**FRAME.nodes, "A": Node((0, 0, 0))}, FRAME.elements), MODES)
