"""What every registered law must do, in Python and compiled."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import cumulative_trapezoid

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
    "two-surface": {"stiffness": 2000, "strength": 3.15},
    "menegotto-pinto": {"stiffness": 100, "strength": 10, "hardening": 0.02},
    "filled-concrete": {"strength": 20, "peak_strain": 0.4},
    "hoshikuma": {"stiffness": 2800, "strength": 6, "peak_strain": 0.004, "falling_slope": 800},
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
# The strains tried reach 1, but for the laws whose constants are strains of real materials.
REACH = {LAWS["two-surface"]: 0.02, LAWS["hoshikuma"]: 0.012}
every_law = pytest.mark.parametrize("law", [LAWS[kind](**SAMPLES[kind]) for kind in LAWS], ids=list(LAWS))
shares = st.floats(-1, 1)
# Long legs and short ones, so that there are inner loops too.
paths = st.lists(shares | st.floats(-0.1, 0.1), min_size=1, max_size=8).map(lambda legs: np.cumsum(legs).clip(-1, 1))
briefly = settings(max_examples=25, deadline=None, derandomize=True)


def reach(law):
    return REACH.get(type(law), 1.0)


def finely(corners, steps=60):
    return np.interp(np.arange(steps * (len(corners) - 1) + 1) / steps, range(len(corners)), corners)


def follow(law, strains, state=None):
    state, stresses = state or law.at_rest(), []
    for strain in map(float, strains):
        response, state = law.respond(state, strain, 0.0)
        stresses.append(response.stress)
    return np.array(stresses), state


def test_bilinear_hardens_kinematically():
    stresses, _ = follow(LAWS["bilinear"](**SAMPLES["bilinear"]), [0.1, 0.2, 1.2, 0.8, 0.0, -1.2])
    assert stresses == pytest.approx([10, 20, 30, -10, -18, -30])


@every_law
@briefly
@given(path=paths, strain=shares, rate=st.floats(0.01, 1))
def test_the_slopes_are_those_of_the_stress(law, path, strain, rate):
    _, state = follow(law, path * reach(law))
    strain, step = strain * reach(law), 1e-7 * reach(law)

    def stress(strain, rate):
        return law.respond(state, strain, rate)[0].stress

    response = law.respond(state, strain, rate)[0]
    below, above = ((stress(strain + way, rate) - response.stress) / way for way in (-step, step))
    margin = 1e-5 * law.initial().tangent + 1e-6
    assert min(below, above) - margin <= response.tangent <= max(below, above) + margin  # they differ at a corner
    assert response.viscosity == pytest.approx((stress(strain, rate + 1e-7) - response.stress) / 1e-7, rel=1e-4)


@every_law
@briefly
@given(path=paths, width=st.sampled_from([0.01, 0.1, 1]))
def test_the_stress_never_jumps_with_the_trial_strain(law, path, width):
    _, state = follow(law, path * reach(law))
    low, high = (path[-1] - width) * reach(law), (path[-1] + width) * reach(law)
    for _ in range(10):  # a jump would remain, however closely the steepest part is looked at
        trials = np.linspace(low, high, 12)
        rises = np.abs(np.diff([law.respond(state, float(strain), 0.0)[0].stress for strain in trials]))
        low, high = trials[rises.argmax() :][:2]
    assert rises.max() < 1e-7


@every_law
@briefly
@given(path=paths, strain=shares, share=st.floats(-0.999, 0.999))
def test_within_its_slack_a_law_is_linear_and_forgets_nothing(law, path, strain, share):
    strain *= reach(law)
    response, state = law.respond(follow(law, path * reach(law))[1], strain, 0.0)
    change = share * min(response.slack, 10)
    moved, later = law.respond(state, strain + change, 0.0)
    assert response.slack >= 0
    assert moved.stress == pytest.approx(response.stress + response.tangent * change, abs=1e-9)
    assert response.slack == 0 or tuple(later) == pytest.approx(tuple(state))


@every_law
@briefly
@given(path=paths)
def test_no_law_gives_back_more_work_than_it_took(law, path):
    strains = finely([0, *path, 0]) * reach(law)
    stresses, _ = follow(law, strains)
    assert cumulative_trapezoid(stresses, strains).min() >= -quadrature_error(stresses, strains)


@every_law
@briefly
@given(path=paths, swing=shares | st.floats(-0.1, 0.1))
def test_no_law_creates_energy_over_a_closed_cycle(law, path, swing):
    """A law that degrades ends a cycle at another stress. Only the sliver which that leaves open is allowed for."""
    _, state = follow(law, path * reach(law))
    strains = finely([path[-1], path[-1] + swing, path[-1]], steps=40) * reach(law)
    for _ in range(2):
        stresses, state = follow(law, strains, state)
        left_open = abs(stresses[-1] - stresses[0]) * np.ptp(strains)
        assert np.trapezoid(stresses, strains) >= -left_open - quadrature_error(stresses, strains)


def quadrature_error(stresses, strains):
    """The most that the trapezoidal rule loses at the corners of a curve."""
    steps = np.diff(strains)
    within_legs = np.abs(np.diff(stresses, 2)) @ np.maximum(np.abs(steps[1:]), np.abs(steps[:-1])) / 8
    # Second differences do not see a corner in the first or the last step of a leg.
    at_an_end = np.abs(np.diff(np.sign(steps), prepend=0)) + np.abs(np.diff(np.sign(steps), append=0)) > 0
    return within_legs + np.abs(np.diff(stresses) * steps) @ at_an_end / 2 + 1e-12


@every_law
@pytest.mark.parametrize("strain", [1e9, -1e9])
def test_a_wild_trial_strain_is_resisted_by_a_finite_stress(law, strain):
    stress = law.respond(follow(law, [-0.5 * reach(law), 0.3 * reach(law)])[1], strain, 0.0)[0].stress
    assert np.isfinite(stress)
    assert stress * strain >= 0


@pytest.mark.parametrize("kind", [kind for kind in LAWS if not LAWS[kind].dynamic])
def test_compiled_fibres_follow_the_python_law_through_skipped_steps(kind):
    law, spring = LAWS[kind](**SAMPLES[kind]), LAWS["elastic"](stiffness=1)
    fibres = [Fibres.rectangle(each, (0, 1), (0, 1), (7, 11)) for each in (law, spring)]
    nodes = {"a": Node((0, 0, 0), DIRECTIONS), "b": Node((1, 0, 0), DIRECTIONS[1:])}
    frame = Frame(nodes, {"bar": Beam(("a", "b"), FibreSection(fibres, 1), (0, 0, 1))})
    path = np.sin(np.linspace(0.05, 30, 600)) * np.abs(np.sin(np.linspace(0, 4, 600))) * reach(law)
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
