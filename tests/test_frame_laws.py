"""What every registered law must do, in Python and compiled."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shosa.engines import analysis
from shosa.engines.analysis.frame.analyses import push
from shosa.engines.analysis.frame.compiled import source_digest
from shosa.engines.analysis.frame.march import march
from shosa.engines.analysis.frame.model import Beam, Control, Fibres, FibreSection, Frame, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import LAWS
from shosa.schemas.model.directions import DIRECTIONS

SAMPLES = {
    "elastic": {"stiffness": 100},
    "bilinear": {"stiffness": 100, "strength": 20, "hardening": 0.1},
    "friction": {"stiffness": 100, "coefficient": 0.1, "normal_force": 150},
    "gap": {"stiffness": 100, "compression": 0.2, "tension": 0.4},
    "viscous": {"coefficient": 10, "exponent": 0.4},
    "inerter": {"inertance": 5},
    "plateau": {"stiffness": 100, "strength": 5, "plateau_end": 7, "hardening": 0.033, "decay": 0.06},
    "two-surface": {"stiffness": 100, "strength": 5, "plateau_strain": 0.3, "slow_rate": 0.06, "shape_slope": 10},
    "menegotto-pinto": {"stiffness": 100, "strength": 10, "hardening": 0.02},
    "filled-concrete": {"strength": 20, "peak_strain": 0.4},
    "hoshikuma": {"stiffness": 28000, "strength": 36, "peak_strain": 0.004, "falling_slope": 3500},
    "two-parameter": {
        "stiffness": 100,
        "strength": 10,
        "peak_force": 15,
        "peak_displacement": 0.35,
        "falling_slope": 8,
        "stiffness_loss": 4,
        "strength_loss": 0.1,
    },
    "takeda": {"stiffness": 100, "strength": 15, "hardening": 0.05, "cracking_force": 5, "cracking_displacement": 0.02},
}
every_law = pytest.mark.parametrize("law", [LAWS[kind](**SAMPLES[kind]) for kind in LAWS], ids=list(LAWS))
paths = st.lists(st.floats(-1, 1), min_size=1, max_size=8)
briefly = settings(max_examples=40, deadline=None)


def follow(law, strains):
    state, stresses = law.at_rest(), []
    for strain in strains:
        response, state = law.respond(state, strain, 0.0)
        stresses.append(response.stress)
    return np.array(stresses), state


def test_bilinear_hardens_kinematically():
    stresses, _ = follow(LAWS["bilinear"](**SAMPLES["bilinear"]), [0.1, 0.2, 1.2, 0.8, 0.0, -1.2])
    assert stresses == pytest.approx([10, 20, 30, -10, -18, -30])


@every_law
@briefly
@given(path=paths, strain=st.floats(-1, 1), rate=st.floats(0.01, 1))
def test_the_slopes_are_those_of_the_stress(law, path, strain, rate):
    _, state = follow(law, path)

    def stress(strain, rate):
        return law.respond(state, strain, rate)[0].stress

    response, step = law.respond(state, strain, rate)[0], 1e-7
    below, above = ((stress(strain + way, rate) - response.stress) / way for way in (-step, step))
    if abs(above - below) < 1e-4:  # away from a corner
        assert response.tangent == pytest.approx(above, abs=1e-3)
    assert response.viscosity == pytest.approx((stress(strain, rate + step) - response.stress) / step, rel=1e-4)


@every_law
@briefly
@given(path=paths, strain=st.floats(-1, 1), share=st.floats(-0.999, 0.999))
def test_within_its_slack_a_law_is_linear_and_forgets_nothing(law, path, strain, share):
    response, state = law.respond(follow(law, path)[1], strain, 0.0)
    change = share * min(response.slack, 10)
    moved, later = law.respond(state, strain + change, 0.0)
    assert response.slack >= 0
    assert moved.stress == pytest.approx(response.stress + response.tangent * change, abs=1e-9)
    assert response.slack == 0 or tuple(later) == pytest.approx(tuple(state))


@every_law
@briefly
@given(path=paths)
def test_no_law_gives_back_more_work_than_it_took(law, path):
    strains = np.interp(np.arange(200 * (len(path) + 1) + 1) / 200, range(len(path) + 2), [0, *path, 0])
    assert np.trapezoid(follow(law, strains)[0], strains) > -0.01


@pytest.mark.parametrize("kind", [kind for kind in LAWS if not LAWS[kind].dynamic])
def test_compiled_fibres_follow_the_python_law_through_skipped_steps(kind):
    law, spring = LAWS[kind](**SAMPLES[kind]), LAWS["elastic"](stiffness=1)
    fibres = [Fibres.rectangle(each, (0, 1), (0, 1), (7, 11)) for each in (law, spring)]
    nodes = {"a": Node((0, 0, 0), DIRECTIONS), "b": Node((1, 0, 0), DIRECTIONS[1:])}
    frame = Frame(nodes, {"bar": Beam(("a", "b"), FibreSection(fibres, 1), (0, 0, 1))})
    path = np.sin(np.linspace(0.05, 30, 600)) * np.abs(np.sin(np.linspace(0, 4, 600)))
    curve = push(Structure(frame, ["b"]), Control("b", "x", {"b": 1}), path, Watch())
    assert curve.force == pytest.approx(follow(law, path)[0] + path, abs=1e-4)


def test_editing_a_law_renames_the_compiled_code(tmp_path):
    installed = Path(analysis.__file__).parent
    assert march.py_func.__qualname__.endswith(source_digest(installed))
    for copy in ("same", "edited"):
        shutil.copytree(installed, tmp_path / copy, ignore=shutil.ignore_patterns("__pycache__"))
    gap = tmp_path / "edited" / "laws" / "gap.py"
    gap.write_text(gap.read_text(encoding="utf-8").replace("clearance > 0", "clearance >= 0"), encoding="utf-8")
    assert source_digest(tmp_path / "same") == source_digest(installed) != source_digest(tmp_path / "edited")
