"""`shosa analyze` and `shosa.analyze`, as a user meets them."""

import math
import subprocess
import sys
from pathlib import Path

import pytest

import shosa
from shosa.engines.analysis.frame import elements, equations, march

EXAMPLES = sorted((Path(__file__).parent.parent / "examples" / "models").glob("*.yaml"))
STIFFNESS = 3 * 2e8 * 0.02 / 10**3  # kN/m

MODEL = """\
format: shosa-model/1
units: {length: m, force: kN}
laws:
  rubber: {kind: bilinear, stiffness: 1000, strength: 50, hardening: 0.1}
sections:
  box: {kind: elastic, E: 2.0e8, G: 7.7e7, A: 0.1, Iy: 0.02, Iz: 0.05, J: 0.03, damping: 2%}
nodes:
  base: {at: [0, 0, 0], fix: all}
  top: {at: [0, 0, 10], mass: [100, 100]}
elements:
  pier: {kind: beam, nodes: [base, top], section: box, local_z: [1, 0, 0]}
loads:
  top: [0, 0, -980]
damping: {mass: 0}
analyses:
  modes: {kind: modes, count: 2}
  push: {kind: pushover, node: top, direction: x, pattern: {top: 2}, to: 0.1, steps: 4}
  quake:
    kind: history
    motions:
      x: {file: step.txt, dt: 0.01 s, unit: gal}
    dt: 0.002
    watch: [top]
"""


@pytest.fixture
def model(write):
    write("step.txt", "0\n" + "200\n" * 80)

    def edited(*changes):
        text = MODEL
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        return write("model.yaml", text)

    return edited


def test_json_has_the_documented_shape(run, model):
    done = run("analyze", model(), "--json")
    assert done.status == 0
    assert done.json["units"] == {"length": "m", "force": "kN"}
    modes, push, quake = done.json["analyses"].values()
    assert modes["periods"][0] == pytest.approx(2 * math.pi * math.sqrt(100 / STIFFNESS))
    assert modes["mass_ratios"]["x"] == pytest.approx([1, 0])
    assert push["displacement"] == pytest.approx([0.025, 0.05, 0.075, 0.1])
    assert push["force"][-1] == pytest.approx(0.1 * STIFFNESS)
    assert quake["peak"]["top"] == pytest.approx({"x": 2 * 200 / STIFFNESS, "y": 0, "z": 0}, rel=1e-3, abs=1e-12)
    assert quake["nodes"]["top"]["x"]["minimum"] == -quake["peak"]["top"]["x"]


def test_the_terminal_shows_each_analysis_with_its_units(run, model):
    extra = "analyses:\n  dead: {kind: static, elements: all}\n"
    extra += (
        "  loops: {kind: cyclic, node: top, direction: x, pattern: {top: 1}, through: [0.02, -0.04, 0], step: 0.01}\n"
    )
    done = run("analyze", model("analyses:\n", extra))
    lines = [" ".join(line.split()) for line in done.out.splitlines()]
    assert done.status == 0
    assert "element pier axial -980 kN" in lines
    assert "1 0.5736 1.743 100.0% 0.0% 0.0% 2.0%" in lines
    assert "4 0.1 1,200 largest force" in lines
    assert "8 -0.04 -480 largest force" in lines
    assert "initial stiffness of the beams alone" in done.out


def test_other_units_give_the_same_answer(model):
    metres = shosa.analyze(model()).analyses
    millimetres = shosa.analyze(
        model(
            *("length: m, force: kN", "length: mm, force: N", "[0, 0, 10]", "[0, 0, 10000]", "-980", "-980000"),
            *(
                "E: 2.0e8, G: 7.7e7, A: 0.1, Iy: 0.02, Iz: 0.05, J: 0.03",
                "E: 2e5, G: 77e3, A: 1e5, Iy: 2e10, Iz: 5e10, J: 3e10",
            ),
        )
    ).analyses
    assert millimetres["modes"].periods == pytest.approx(metres["modes"].periods)
    assert millimetres["quake"].peak["top"]["x"] == pytest.approx(1000 * metres["quake"].peak["top"]["x"])


@pytest.mark.parametrize("damping", ["{modes: [1, 2]}", "{frequencies: [1.7435 Hz, 2.7566], ratios: 2%}"])
def test_damping_from_modes_or_frequencies(model, damping):
    modes, _, quake = shosa.analyze(model("{mass: 0}", damping)).analyses.values()
    assert modes.rayleigh_damping == pytest.approx([0.02, 0.02], rel=1e-4)
    assert quake.peak["top"]["x"] == pytest.approx(200 / STIFFNESS * (1 + math.exp(-0.02 * math.pi)), rel=1e-3)


def test_histories_and_segments_are_given_when_asked(model):
    path = model(
        *("    watch: [top]", "    histories: {nodes: top, segments: all}"),
        *("analyses:", "segments:\n  whole: {beams: pier, points: [[0, -0.5], [0, 0.5]]}\nanalyses:"),
    )
    quake = shosa.analyze(path, only="quake").analyses["quake"]
    sway = quake.nodes["top"]["x"].history
    # The mean curvature of a cantilever is its tip rotation, 3Δ/2L, over L.
    assert quake.segments["whole"]["compression"].history == pytest.approx(980 / 2e7 + 0.5 * 1.5 * abs(sway) / 100)


def test_names_match_in_any_case_and_width(model):
    result = shosa.analyze(model("[base, top]", "[BASE, ｔｏｐ]", "kind: beam", "Kind: Beam"), only="MODES")
    assert list(result.analyses) == ["modes"]


FAULTS = [
    ("[base, top]", "[base, tpo]", 11, "there is no node 'tpo'"),
    ("[base, top]", "[top, top]", 11, "the two nodes are the same"),
    ("section: box", "section: bx", 11, "did you mean 'box'?"),
    ("local_z: [1, 0, 0]", "local_z: [0, 0, 1]", 11, "local_z lies along the beam"),
    ("local_z: [1, 0, 0]", "local_z: [1, 0, 0], geometri: p-delta", 11, "did you mean 'geometry'?"),
    ("[0, 0, 10]", "[0, 0, 0]", 11, "at the same point"),
    ("[0, 0, 10]", "[0, 10]", 9, "a list of 3 values"),
    ("[0, 0, 10]", "[0, 0, 10 m]", 9, "leave the unit out"),
    ("[100, 100]", "[100, -100]", 9, "is negative"),
    ("[100, 100]", "[0, 100]", 18, "no mass is free to move in x"),
    ("fix: all", "fix: [x, w]", 8, "use one of x, y, z, rx, ry, rz"),
    ("E: 2.0e8", "E: .nan", 6, "is not a number"),
    ("Iy: 0.02, ", "", 6, "the key 'iy' is missing"),
    ("kind: bilinear", "kind: trilinear", 4, "use one of elastic, bilinear"),
    ("hardening: 0.1", "hardening: 10", 4, "not a ratio of slopes"),
    ("bilinear, stiffness: 1000, strength: 50, hardening: 0.1", "gap, stiffness: 1", 4, "never closes"),
    ("force: kN", "force: t", 2, "write tf or kgf"),
    ("{mass: 0}", "{mass: 0, modes: [1]}", 14, "do not go together"),
    ("{mass: 0}", "{frequencies: [1, 2], ratios: [1%, 10%]}", 14, "negative coefficient"),
    ("{mass: 0}", "{modes: [1, 9]}", 14, "2 modes, fewer than 9"),
    ("count: 2", "count: 3", 16, "ask for at most 2"),
    ("node: top", "node: base", 17, "cannot be pushed"),
    ("{top: 2}", "{top: 0}", 17, "add up to zero"),
    ("dt: 0.002", "dt: 1e-9", 18, "lengthen `dt`"),
    ("dt: 0.002", "dt: 10", 18, "longer than the whole record"),
    ("step.txt", "none.txt", 21, "no such file"),
    (", unit: gal", "", 21, "does not state its unit"),
    ("analyses:", "segments:\n  s: {beams: pier}\nanalyses:", 16, "give `points"),
    ("fix: all", "fix: [x, y, z, rx, ry]", 8, "mechanism: nothing holds node 'base' in rz"),
    ("elements:", "  stray: {at: [5, 5, 5]}\nelements:", 10, "nothing holds node 'stray' in x"),
]


@pytest.mark.parametrize(("old", "new", "line", "words"), FAULTS, ids=[fault[3] for fault in FAULTS])
def test_bad_input_names_the_line_the_cause_and_the_fix(run, model, old, new, line, words):
    done = run("analyze", model(old, new))
    assert (done.status, done.out) == (2, "")
    assert f"model.yaml:{line}" in done.err
    assert words in done.err
    assert "fix: " in done.err


def test_all_faults_come_at_once(model):
    path = model(
        "strength: 50", "strength: 0", "section: box", "section: tube", "step.txt", "lost.txt", "to: 0.1", "to: far"
    )
    with pytest.raises(shosa.InputError) as caught:
        shosa.analyze(path)
    assert [fault.place.line for fault in caught.value.faults] == [4, 11, 17, None]


@pytest.mark.parametrize("options", [("--only", "mode"), ("--threads", "0")])
def test_bad_options(run, model, options):
    done = run("analyze", model(), *options, "--json")
    assert done.status == 2
    assert done.json["errors"][0]["file"] == options[0].lstrip("-")


def test_an_analysis_that_fails_has_no_numbers_and_the_others_keep_theirs(run, model):
    path = model(
        "direction: x, pattern: {top: 2}, to: 0.1",
        "direction: x, pattern: {top: 2}, to: 8",
        "[1, 0, 0]",
        "[1, 0, 0], geometry: p-delta",
    )
    done = run("analyze", path, "--json")
    assert done.status == 3
    assert set(done.json["analyses"]["push"]) == {"failure", "stage", "at", "node", "direction", "seconds"}
    assert done.json["analyses"]["push"]["at"] == pytest.approx(5, abs=0.01)
    assert "periods" in done.json["analyses"]["modes"]
    assert "push has no result" in done.err
    assert "NO RESULT" in run("analyze", path).out


def test_a_failed_dead_load_fails_every_analysis(model):
    result = shosa.analyze(model("-980", "-200000", "[1, 0, 0]", "[1, 0, 0], geometry: p-delta"))
    assert not result.converged
    assert [outcome.stage for outcome in result.analyses.values()] == ["dead load"] * 3


def test_a_weak_record_and_a_long_step_are_warned_of(run, model):
    done = run("analyze", model("unit: gal", "unit: gal, scale: 0.01", "dt: 0.002", "dt: 0.02"))
    assert done.status == 0
    assert "almost any check would pass" in done.err
    assert "samples are skipped" in done.err


@pytest.mark.parametrize(("offsets", "warned"), [("[[0, 0, 0], [0, 0, 0]]", True), ("[[0, 0, 10], [0, 0, 0]]", False)])
def test_a_link_that_shears_across_a_distance_is_warned_of(model, offsets, warned):
    link = f"elements:\n  stay: {{kind: link, nodes: [base, top], laws: {{x: rubber}}, offsets: {offsets}}}"
    warnings = shosa.analyze(model("elements:", link), only="modes").warnings
    assert ["10 m apart" in warning for warning in warnings] == [True] * warned


def test_every_model_uses_the_kernels_that_were_loaded_at_the_start(model):
    """Otherwise it would compile in silence, and on the clock."""
    for path in (model(), *EXAMPLES):
        shosa.analyze(path)
    kernels = (
        march.march,
        march.record,
        march.condense_load,
        equations.solve,
        equations.factorise,
        elements.add_tangents,
    )
    assert [len(kernel.signatures) for kernel in kernels] == [1] * len(kernels)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_run_cleanly(example):
    result = shosa.analyze(example)
    assert result.converged
    assert not result.warnings


def test_importing_shosa_does_not_load_numba():
    check = "import sys, shosa.cli; print('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], capture_output=True, text=True, check=True).stdout == "False\n"
