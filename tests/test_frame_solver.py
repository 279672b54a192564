"""The solver's parts, and the ways in which it must refuse to give a result."""

import threading
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pytest

import shosa
from shosa.engines.analysis.frame import route as route_module
from shosa.engines.analysis.frame import run as run_module
from shosa.engines.analysis.frame.analyses import Shaking, cyclic_path, push, shake
from shosa.engines.analysis.frame.equations import Sparsity, assemble, factorise, solve
from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.frame.march import Stop
from shosa.engines.analysis.frame.model import (
    Beam,
    Control,
    ElasticSection,
    Fibres,
    FibreSection,
    Frame,
    Link,
    Node,
    Truss,
    Watch,
)
from shosa.engines.analysis.frame.ordering import order_nodes
from shosa.engines.analysis.frame.parallel import side_by_side
from shosa.engines.analysis.frame.structure import Structure, unobserved
from shosa.engines.analysis.laws import Bilinear, Elastic, Friction, Viscous
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh

GROUND, SECTION, TOP = Node((0, 0, 0), DIRECTIONS), ElasticSection(2e10, 3e9, 4e9, 9e9), Watch(["top"])
YIELDING = Bilinear(stiffness=1e5, strength=2000, hardening=0.05)


def chain(*laws, **top):
    """Links in series along x."""
    names = [*map(str, range(len(laws))), "top"]
    nodes = {name: Node((0, 0, 0), DIRECTIONS[1:]) for name in names}
    nodes |= {"0": GROUND, "top": replace(nodes["top"], **top)}
    return Frame(nodes, {f"link{n}": Link((names[n], names[n + 1]), {"x": law}) for n, law in enumerate(laws)})


def sine(amplitude=5.0, dt=0.01):
    return {"x": Shaking(amplitude * np.sin(7 * np.arange(801) * dt), dt)}


def test_block_factors_solve_as_a_dense_matrix_does():
    random, count = np.random.default_rng(1), 30
    edges = sorted({tuple(random.choice(count, 2, replace=False).tolist()) for _ in range(70)})
    sparsity = Sparsity(order_nodes(count, edges, {3, 17}))
    ends, roots = sparsity.number[np.array(edges)].astype(np.uint32), random.standard_normal((len(edges), 12, 12))
    dense = np.eye(6 * count)
    for pair, matrix in zip(ends, roots @ roots.mT, strict=True):
        rows = (6 * pair[:, None] + np.arange(6)).ravel()
        dense[np.ix_(rows, rows)] += matrix
    equations = sparsity.equations(sparsity.on_diagonal(np.ones((count, 6))))
    assemble(sparsity.gather(ends, roots @ roots.mT, "elastic"), equations.blocks, 1.0, 0.0, 0.0)
    loads = random.standard_normal((2, count, 6))
    expected = np.linalg.solve(dense, loads.reshape(2, -1).T).T
    factorise(equations, count)
    solve(equations, loads)
    assert loads.reshape(2, -1) == pytest.approx(expected)
    assert np.log(equations.pivots).sum() == pytest.approx(np.linalg.slogdet(dense)[1])


@pytest.mark.parametrize(("skew", "direction"), list(product([0.0, 0.37], ["x", "rz"])))
def test_a_mechanism_is_named(skew, direction):
    """A skew frame on one support that lets it slide or spin; rounding keeps the pivot from being exactly zero."""
    nodes = {
        "foot": Node((0, 0, 0), set(DIRECTIONS) - {direction}),
        "knee": Node((0.1 * skew, skew, 7)),
        "tip": Node((skew, 30, 7)),
    }
    stiff = ElasticSection(2e14, 3e13, 4e13, 9e13)
    elements = {"a": Beam(("foot", "knee"), SECTION, (1, 0, 0)), "b": Beam(("knee", "tip"), stiff, (0, 0, 1))}
    with pytest.raises(MechanismError) as caught:
        Structure(Frame(nodes, elements))
    assert caught.value.direction == "x"
    assert caught.value.node == "tip" or direction == "x"


def test_a_node_on_trusses_in_one_line_is_a_mechanism():
    nodes = {"a": GROUND, "b": Node((3, 0, 4), (*DIRECTIONS[3:], "y")), "c": Node((6, 0, 8), DIRECTIONS)}
    bars = {name: Truss((name, "b"), Elastic(stiffness=2e11), 0.01) for name in "ac"}
    with pytest.raises(MechanismError, match="node 'b' in x"):
        Structure(Frame(nodes, bars))


def test_a_dashpot_holds_a_node_in_a_history_but_not_in_a_pushover():
    structure = Structure(chain(Viscous(coefficient=1e4), mass=[1000]), ["top"])
    assert shake(structure, sine(), 0.01, Rayleigh(), TOP).peak["top"]["x"] > 0
    with pytest.raises(MechanismError):
        push(structure, Control("top", "x", {"top": 1}), np.ones(1), TOP)


def post(weight, section=SECTION, **top):
    nodes = {"foot": GROUND, "top": Node((0, 0, 10), load=(0, 0, -weight), **top)}
    return Frame(nodes, {"post": Beam(("foot", "top"), section, (1, 0, 0), p_delta=True)})


def test_a_straight_column_above_its_buckling_load_gives_no_result():
    critical = 3 * 4e9 / 10**2  # of one beam with P-Δ
    Structure(post(0.99 * critical))
    with pytest.raises(AnalysisError, match="buckles") as caught:
        Structure(post(1.01 * critical))
    assert (caught.value.failure.node, caught.value.failure.direction) in (("top", "x"), ("top", "ry"))


def test_a_dead_load_beyond_the_strength_stops_at_the_strength():
    with pytest.raises(AnalysisError) as caught:
        Structure(chain(Friction(stiffness=1e6, coefficient=0.5, normal_force=1500), load=[1000]))
    failure = caught.value.failure
    assert (failure.stage, failure.node, failure.direction) == ("dead load", "top", "x")
    assert failure.at == pytest.approx(0.75, abs=1e-3)


def test_a_snap_back_stops_the_pushover_where_it_starts():
    """The soft spring gives back more than the softening one takes, so no equilibrium lies just beyond the peak."""
    frame = chain(Bilinear(stiffness=1e5, strength=1000, hardening=-0.5), Elastic(stiffness=1e4))
    with pytest.raises(AnalysisError) as caught:
        push(Structure(frame, ["top"]), Control("top", "x", {"top": 1}), np.linspace(0.007, 0.21, 30), TOP)
    assert caught.value.failure.at == pytest.approx(1000 / 1e5 + 1000 / 1e4, abs=1e-4)


def test_a_pier_that_falls_over_gives_no_result():
    rigid = Elastic(stiffness=1e12)
    hinge = Link(("ground", "foot"), {"x": rigid, "ry": Bilinear(stiffness=1e9, strength=5e5, hardening=0)})
    standing = post(5e6, mass=[5e5])
    nodes = standing.nodes | {"ground": GROUND, "foot": Node((0, 0, 0), {"y", "z", "rx", "rz"})}
    with pytest.raises(AnalysisError, match=r"collapsed.*'post'") as caught:
        shake(Structure(Frame(nodes, standing.elements | {"hinge": hinge})), sine(), 0.01, Rayleigh(), TOP)
    assert 0 < caught.value.failure.at < 8


@pytest.mark.parametrize("law", [YIELDING, Elastic(stiffness=1e5)])
@pytest.mark.parametrize("poison", [np.nan, np.inf])
def test_a_sample_that_is_not_finite_never_reaches_a_result(law, poison):
    ground = sine()
    ground["x"].acceleration[300] = poison
    with pytest.raises(AnalysisError) as caught:
        shake(Structure(chain(law, mass=[1000])), ground, 0.01, Rayleigh(), TOP)
    assert caught.value.failure.at == pytest.approx(2.99)


def test_the_forces_are_tested_at_the_condensed_nodes_too(monkeypatch):
    """With damaged factors every increment is wrong, though Newton's method has nothing to iterate on."""

    def damage(equations, last):
        factorise(equations, last)
        equations.blocks[:] *= 1.01

    structure = Structure(chain(Elastic(stiffness=1e5), mass=[1000]))
    monkeypatch.setattr(run_module, "factorise", damage)
    with pytest.raises(AnalysisError, match="no equilibrium"):
        shake(structure, {"x": Shaking(np.ones(50), 0.01)}, 0.01, Rayleigh(), TOP)


def test_a_step_that_fails_is_halved_and_gives_what_the_shorter_step_gives(monkeypatch):
    structure, watch, march = (
        Structure(chain(YIELDING, mass=[1000])),
        Watch(histories=[("nodes", "top")]),
        run_module.march,
    )
    fine = shake(structure, sine(), 0.0025, Rayleigh(0.3), watch)

    def only_short_steps(*arguments):
        positions = arguments[-2]["position"]
        if positions[1] - positions[0] < 0.003:
            return march(*arguments)
        arguments[-4].force[:] = np.nan  # what a failed trial may leave behind
        return 0, Stop.NOT_CONVERGED

    monkeypatch.setattr(run_module, "march", only_short_steps)
    halved = shake(structure, sine(), 0.01, Rayleigh(0.3), watch)
    assert (halved.steps, halved.subdivided) == (800, 800)
    assert halved.nodes["top"]["x"].history == pytest.approx(fine.nodes["top"]["x"].history[3::4], abs=1e-6)
    assert halved.peak["top"]["x"] == pytest.approx(fine.peak["top"]["x"], rel=1e-5)


def viaduct(spans):
    """One girder on yielding bearings, over fibre piers that yield too."""
    steel = Bilinear(stiffness=2e11, strength=3e8, hardening=0.02)
    pier = FibreSection([Fibres.rectangle(steel, (-0.1, 0.1), (-0.12, 0.12), (4, 4))], torsional=1e8)
    bearing = dict.fromkeys("xy", Bilinear(stiffness=2e7, strength=6e4, hardening=0.2))
    bearing |= dict.fromkeys(("z", "rx"), Elastic(stiffness=1e9))
    nodes = {f"d{n}": Node((5 * n, 0, 0), mass=[1e4] * 3, load=(0, 0, -2e4)) for n in range(4 * spans + 1)}
    elements = {f"g{n}": Beam((f"d{n}", f"d{n + 1}"), SECTION, (0, 0, 1)) for n in range(4 * spans)}
    for n in range(spans + 1):
        for level in range(3):
            nodes[f"p{n}-{level}"] = Node((20 * n, 0, (level - 2) * (2 + n % 3 / 4)), () if level else DIRECTIONS)
        for level in range(2):
            elements[f"p{n}-{level}"] = Beam((f"p{n}-{level}", f"p{n}-{level + 1}"), pier, (1, 0, 0), p_delta=True)
        elements[f"b{n}"] = Link((f"p{n}-2", f"d{4 * n}"), bearing)
    return Frame(nodes, elements)


def sway(frame):
    """The run of a strong shaking along and across the deck, and the motion of one of its nodes."""
    loading = run_module.Loading("history", dt=0.01, ground=lambda times: 6 * np.sin(np.outer(times, [3, 4, 0])))
    run = Structure(frame).start(loading, Watch(histories=[("nodes", "d41")]))
    run.follow(0.01 * np.arange(1, 301), unobserved)
    return run, np.array([run.recorder.signals("nodes")["d41"][axis].history for axis in "xy"])


def test_a_long_deck_amends_its_factors_and_answers_as_if_it_had_found_them_afresh(monkeypatch):
    amending, amended = sway(viaduct(30))
    monkeypatch.setattr(run_module, "factorising_cost", lambda *_: -1)
    factorising, afresh = sway(viaduct(30))
    assert amended == pytest.approx(afresh, abs=1e-6 * np.abs(afresh).max())
    assert amending.elements.materials.committed[: 16 * 4].any()  # a pier has yielded
    assert amending._status["factorisations"] < factorising._status["factorisations"] / 2
    assert amending._status["iterations"] < 1.2 * factorising._status["iterations"]


def test_the_route_changes_no_answer_and_the_length_of_a_chunk_no_digit(monkeypatch):
    _, in_one_leg = sway(viaduct(12))
    monkeypatch.setattr(route_module, "_LEG", 20)
    run, in_many = sway(viaduct(12))
    assert not np.array_equal(*run.system.route.visits["node"])
    assert in_many == pytest.approx(in_one_leg, abs=1e-9)
    monkeypatch.setattr(run_module, "_LONGEST_CHUNK", 7)
    assert np.array_equal(sway(viaduct(12))[1], in_many)


def test_the_length_of_a_chunk_changes_no_digit_of_a_dead_load_or_a_cyclic_push(monkeypatch):
    def forces():
        structure = Structure(chain(Elastic(stiffness=1e6), YIELDING, load=[300]), ["top"])
        return push(structure, Control("top", "x", {"top": 1}), cyclic_path([0.05, -0.05], 0.002), TOP).force

    in_one = forces()
    monkeypatch.setattr(run_module, "_LONGEST_CHUNK", 3)
    assert np.array_equal(forces(), in_one)
    assert in_one.max() > 2000 - 300  # it has yielded


def test_only_the_histories_asked_for_are_kept():
    watch = Watch(["top", "1"], histories=[("nodes", "1")])
    nodes = shake(Structure(chain(YIELDING, YIELDING, mass=[1000])), sine(), 0.01, Rayleigh(), watch).nodes
    assert nodes["top"]["x"].history is None
    assert len(nodes["1"]["x"].history) == 800
    assert np.abs(nodes["1"]["x"].history).max() == nodes["1"]["x"].peak


def test_threads_change_no_digit():
    structure = Structure(chain(YIELDING, Elastic(stiffness=1e6), mass=[1000], load=[300]))
    tasks = [partial(shake, structure, sine(amplitude), 0.001, Rayleigh(0.2), TOP) for amplitude in range(1, 7)]
    alone, together = ([(h.peak, h.final, h.energy) for h in side_by_side(tasks, n, unobserved)] for n in (1, 4))
    assert alone == together
    assert len({peak["top"]["x"] for peak, _, _ in alone}) == 6


def test_ctrl_c_stops_every_thread():
    def endless(progress):
        while True:
            progress(0.5)

    def interrupt(share):
        raise KeyboardInterrupt

    before = threading.active_count()
    with pytest.raises(KeyboardInterrupt):
        side_by_side([endless] * 3, 2, interrupt)
    assert threading.active_count() == before


def test_a_long_run_reports_its_progress():
    shares = []
    shake(Structure(chain(YIELDING, mass=[1000])), sine(), 0.001, Rayleigh(), TOP, shares.append)
    assert len(shares) > 2
    assert shares == sorted(shares)
    assert shares[-1] == 1


@pytest.mark.parametrize("stem", ["leaning-portal", "damped-deck", "skew-frame"])
def test_energy_balances(stem):
    energy = shosa.analyze(Path(__file__).parent / "frames" / f"{stem}.yaml", only="history").analyses["history"].energy
    assert min(energy.input, energy.kinetic, energy.damping) > 0
    assert energy.input == pytest.approx(energy.kinetic + energy.damping + energy.elements, rel=1e-5)
    assert energy.error < 1e-5
