"""The four-node shell against patch tests, closed forms and the standard problems of MacNeal and Harder (1985)."""

import math
from collections import defaultdict
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from shosa.engines.analysis.frame.analyses import Shaking, dead_load, shake
from shosa.engines.analysis.frame.failure import MechanismError
from shosa.engines.analysis.frame.model import Frame, Node, Shell, Watch
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.frame.system import System
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh

ALL = DIRECTIONS


class Mesh:
    """Surfaces that share a node wherever their points coincide."""

    def __init__(self):
        self.at, self.shells = {}, {}

    def name(self, point):
        return ",".join(f"{value:.6f}" for value in np.round(point, 6) + 0.0)

    def add(self, surface, divisions, *properties, **keywords):
        for i, j in product(*map(range, divisions)):
            corners = (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)
            points = [tuple(surface(a / divisions[0], b / divisions[1])) for a, b in corners]
            self.at |= {self.name(point): point for point in points}
            self.shells[f"s{len(self.shells)}"] = Shell(tuple(map(self.name, points)), *properties, **keywords)
        return self

    def areas(self):
        areas = defaultdict(float)
        for shell in self.shells.values():
            a, b, c, d = (np.array(self.at[name]) for name in shell.nodes)
            for name in shell.nodes:
                areas[name] += np.linalg.norm(np.cross(c - a, d - b)) / 8
        return areas

    def frame(self, fixed, loads=None, pressure=0.0, density=0.0):
        areas, loads = self.areas(), {self.name(point): load for point, load in (loads or {}).items()}
        nodes = {
            name: Node(at, fixed(*at), (density * areas[name],) * 3, loads.get(name, (0, 0, pressure * areas[name])))
            for name, at in self.at.items()
        }
        return Frame(nodes, self.shells)


def solve(frame):
    state = dead_load(Structure(frame), Watch(frame.nodes, frame.elements))
    return {name: {q: s.final for q, s in signals.items()} for name, signals in (state.nodes | state.elements).items()}


def clamped_at_origin(x, y, z):
    return ALL if abs(x) < 1e-9 else ()


PATCH = [(0, 0), (0.24, 0), (0.24, 0.12), (0, 0.12), (0.04, 0.02), (0.18, 0.03), (0.16, 0.08), (0.08, 0.08)]
PATCH_CORNERS = [(0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7), (4, 5, 6, 7)]


def patch(field):
    """The distorted patch, turned out of the global planes, with its outer corners moved as `field` says."""
    turn = Rotation.from_rotvec([0.3, -0.8, 0.5]).as_matrix()
    nodes = {str(n): Node(tuple(turn @ (x, y, 0))) for n, (x, y) in enumerate(PATCH)}
    shells = {str(corners): Shell(tuple(map(str, corners)), 0.001, 1e6, 0.25) for corners in PATCH_CORNERS}
    system = System(Frame(nodes, shells))
    whole = np.zeros((48, 48))
    for corners, matrix in zip(PATCH_CORNERS, system.shells.stiffness, strict=True):
        rows = np.arange(48).reshape(8, 6)[list(corners)].ravel()
        whole[np.ix_(rows, rows)] += matrix
    exact = (np.array([field(*point) for point in PATCH]).reshape(-1, 3) @ turn.T).ravel()
    found = np.r_[exact[:24], np.linalg.solve(whole[24:, 24:], -whole[24:, :24] @ exact[:24])]
    assert found == pytest.approx(exact, abs=1e-11)
    watched = system.shells.watch(shells)
    return watched.values(found.reshape(1, 8, 6)[:, [int(system.names[n]) for n in watched.nodes]]).reshape(5, -1)


def principal(x, y, xy):
    return np.column_stack([(x + y) / 2 + sign * np.hypot((x - y) / 2, xy) for sign in (1, -1)])


def test_the_membrane_patch():
    values = patch(lambda x, y: 1e-3 * np.array([x + y / 2, y + x / 2, 0, 0, 0, 0]))
    assert principal(*values.T[:3]) / 0.001 == pytest.approx(np.tile([4000 / 3 + 400, 4000 / 3 - 400], (5, 1)))
    assert values[:, 10] == pytest.approx(math.sqrt((4000 / 3) ** 2 + 3 * 400**2))
    assert values[0, 8] == pytest.approx(1e-3)


def test_the_bending_patch():
    values = patch(lambda x, y: 1e-3 * np.array([0, 0, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 0]))
    expected = np.tile([-1 / 9 + 1 / 30, -1 / 9 - 1 / 30], (5, 1))
    assert principal(*values.T[3:6]) * 1e6 == pytest.approx(expected, rel=1e-5)
    assert values[:, 6:8] == pytest.approx(0, abs=1e-10)


def test_a_warped_shell_on_arms_has_just_the_six_rigid_movements():
    at = np.array([(0, 0, 0), (2, 0.2, 0.3), (1.7, 1.4, -0.2), (-0.2, 1, 0.4)])
    arms = ((0, 0, 0.2), (0.1, 0, 0), (0, -0.1, 0.1), (0, 0, 0))
    nodes = {str(n): Node(tuple(point)) for n, point in enumerate(at)}
    (matrix,) = System(Frame(nodes, {"s": Shell(tuple(nodes), 0.05, 1.0, 0.3, arms)})).shells.stiffness
    for move, turn in np.eye(6).reshape(6, 2, 3):
        rigid = np.hstack([move + np.cross(turn, at), np.tile(turn, (4, 1))]).ravel()
        assert matrix @ rigid == pytest.approx(0, abs=1e-15)
    assert (np.linalg.eigvalsh(matrix) > 1e-9).sum() == 18


@pytest.mark.parametrize(("axis", "expected"), [(0, 3.0e-5), (1, 0.1081), (2, 0.4321)])
def test_a_cantilever_one_element_wide(axis, expected):
    mesh = Mesh().add(lambda a, b: (6 * a, 0.2 * b, 0), (6, 1), 0.1, 1e7, 0.3)
    found = solve(mesh.frame(clamped_at_origin, {(6, y, 0): tuple(np.eye(3)[axis] / 2) for y in (0, 0.2)}))
    assert found[mesh.name((6, 0, 0))]["xyz"[axis]] == pytest.approx(expected, rel=0.025)


def test_a_cantilever_reports_the_forces_of_statics():
    mesh = Mesh().add(lambda a, b: (6 * a, 0.2 * b, 0), (6, 1), 0.1, 1e7, 0.0)
    root = solve(mesh.frame(clamped_at_origin, {(6, y, 0): (1, 0.5, 2) for y in (0, 0.2)}))["s0"]
    assert [root[q] * 0.2 for q in ("membrane_x", "transverse_x", "bending_x")] == pytest.approx([2, 4, -4 * 5.5])
    assert root["membrane_xy"] * 0.2 == pytest.approx(1, rel=0.02)
    bending = 5.5 * 6 / (0.1 * 0.2**2) / 1e7
    assert [root["strain_12"], root["strain_43"]] == pytest.approx([1e-5 + bending, 1e-5 - bending], rel=0.01)


@pytest.mark.parametrize(("load", "expected"), [((0, 0, 1), 0.005424), ((0, 1, 0), 0.001754)])
def test_a_twisted_beam(load, expected):
    def surface(a, b):
        return 12 * a, 1.1 * (b - 0.5) * math.cos(a * math.pi / 2), 1.1 * (b - 0.5) * math.sin(a * math.pi / 2)

    mesh = Mesh().add(surface, (12, 2), 0.32, 29e6, 0.22)
    loads = {surface(1, b): tuple(share * np.array(load)) for b, share in ((0, 0.25), (0.5, 0.5), (1, 0.25))}
    tip = solve(mesh.frame(clamped_at_origin, loads))[mesh.name((12, 0, 0))]
    assert np.dot([tip[axis] for axis in "xyz"], load) == pytest.approx(expected, rel=0.02)


def test_the_scordelis_lo_roof():
    edge = math.radians(40)

    def fixed(x, y, z):
        return ("y", "z") * (x == 0) + ("x", "ry", "rz") * (x == 25) + ("y", "rx", "rz") * (y == 0)

    def surface(a, b):
        return 25 * a, 25 * math.sin(edge * b), 25 * math.cos(edge * b)

    mesh = Mesh().add(surface, (12, 12), 0.25, 4.32e8, 0.0)
    assert solve(mesh.frame(fixed, pressure=-90))[mesh.name(surface(1, 1))]["z"] == pytest.approx(-0.3024, rel=0.02)


def square_plate(thickness, **keywords):
    return Mesh().add(lambda a, b: (2 * a, 2 * b, 0), (12, 12), thickness, 2e11, 0.3, **keywords)


def simply_supported(x, y, z):
    return ("x", "y", "z", "rx") * (x in (0, 2)) + ("x", "y", "z", "ry") * (y in (0, 2))


def clamped(x, y, z):
    return ALL if {x, y} & {0, 2} else ()


@pytest.mark.parametrize("thickness", [0.02, 0.0005])
@pytest.mark.parametrize(("edges", "coefficient"), [(simply_supported, 0.004062), (clamped, 0.001265)])
def test_a_square_plate_under_pressure_however_thin(edges, coefficient, thickness):
    mesh, rigidity = square_plate(thickness), 2e11 * thickness**3 / (12 * 0.91)
    centre = solve(mesh.frame(edges, pressure=1.0))[mesh.name((1, 1, 0))]
    assert centre["z"] == pytest.approx(coefficient * 2**4 / rigidity, rel=0.01)


def test_a_plate_has_its_period_and_its_damping():
    structure = Structure(square_plate(0.02, damping=0.03).frame(simply_supported, density=157))
    modes = find_modes(structure, 1)
    frequency = 2 * (math.pi / 2) ** 2 * math.sqrt(2e11 * 0.02**3 / (12 * 0.91) / 157)
    assert modes.frequencies[0] == pytest.approx(frequency, rel=0.01)
    assert modes.damping[0] == pytest.approx(0.03)
    rayleigh, period = Rayleigh(stiffness=2 * 0.05 / frequency), 2 * math.pi / frequency
    assert modes.summary(rayleigh).rayleigh_damping[0] == pytest.approx(0.05, rel=0.01)

    centre, pulse = Mesh().name((1, 1, 0)), np.r_[0, 1, np.zeros(500)]
    history = shake(
        structure, {"z": Shaking(pulse, period / 100)}, period / 100, rayleigh, Watch(histories=[("nodes", centre)])
    )
    swings = history.nodes[centre]["z"].history[:500].reshape(5, 100).max(axis=1)
    assert math.log(swings[3] / swings[4]) == pytest.approx(2 * math.pi * 0.05, rel=0.02)


def test_an_i_beam_twists_as_vlasov_says():
    length, depth, width, thickness, young = 6.0, 0.4, 0.2, 0.012, 2e11
    mesh, properties = Mesh(), (thickness, young, 0.3)
    mesh.add(lambda a, b: (length * a, 0, depth * b), (24, 2), *properties)
    for z in (0, depth):
        mesh.add(lambda a, b, z=z: (length * a, width * (b - 0.5), z), (24, 2), *properties)
    tip = solve(mesh.frame(clamped_at_origin, {(length, 0, 0): (0, 1), (length, 0, depth): (0, -1)}))
    twist = (tip[mesh.name((length, 0, 0))]["y"] - tip[mesh.name((length, 0, depth))]["y"]) / depth
    pure, warping = young / 2.6 * (depth + 2 * width) * thickness**3 / 3, young * thickness * width**3 * depth**2 / 24
    decay = math.sqrt(pure / warping)
    assert twist == pytest.approx(depth / pure * (length - math.tanh(decay * length) / decay), rel=0.02)


def test_arms_make_two_plates_bend_as_one():
    mesh = Mesh().add(lambda a, b: (6 * a, b, 0), (24, 1), 0.1, 1e7, 0.0)
    mesh.shells |= {f"{name}'": replace(shell, offsets=((0, 0, 0.1),) * 4) for name, shell in mesh.shells.items()}
    tip = solve(mesh.frame(clamped_at_origin, {(6, y, 0): (0, 0, 0.5) for y in (0, 1)}))[mesh.name((6, 0, 0))]
    assert tip["z"] == pytest.approx(6**3 / (3 * 1e7 * 0.2**3 / 12), rel=0.002)


def test_a_plate_on_a_hinge_is_a_mechanism():
    mesh = Mesh().add(lambda a, b: (2 * a, b, 0), (2, 1), 0.1, 1e7, 0.3)
    with pytest.raises(MechanismError) as caught:
        Structure(mesh.frame(lambda x, y, z: ("x", "y", "z") if x == 0 else ()))
    assert (mesh.at[caught.value.node][0], caught.value.direction) == (2, "z")


PLATE = """\
format: shosa-model/1
units: {length: mm, force: N}
laws:
  steel: {kind: elastic, stiffness: 2.0e5}
  oil: {kind: viscous, coefficient: 1}
sections:
  sheet: {kind: plate, thickness: 10, E: 2.0e5, nu: 0}
  bars: {kind: fibre, GJ: 1.0e6, fibres: {steel: [[-5, 2, 100], [5, 2, 100], [-5, -2, 100], [5, -2, 100]]}}
nodes:
  a: {at: [0, 0, 0], fix: all}
  b: {at: [500, 0, 0]}
  c: {at: [500, 100, 0]}
  d: {at: [0, 100, 0], fix: all}
  e: {at: [0, 0, 200]}
elements:
  plate: {kind: shell, nodes: [a, b, c, d], section: sheet}
  post: {kind: beam, nodes: [a, e], section: bars, local_z: [1, 0, 0]}
loads: {b: [5000], c: [5000], e: [0, 0, 8000, 0, 3200]}
segments: {foot: {beams: post}}
analyses:
  pull: {kind: static, watch: b, elements: plate}
"""


def test_a_model_file_takes_shells_and_single_fibres(tmp_path, run):
    (path := tmp_path / "plate.yaml").write_text(PLATE)
    found = run("analyze", path, "--json").json["analyses"]["pull"]
    assert found["nodes"]["b"]["x"]["final"] == pytest.approx(10 / 2e5 * 500)
    assert found["elements"]["plate"]["von_mises"]["final"] == pytest.approx(10)
    assert found["segments"]["foot"]["tension"]["final"] == pytest.approx((8000 / 400 + 3200 * 2 / 1600) / 2e5)
    printed = " ".join(run("analyze", path).out.split())
    assert "membrane_x 100 N/mm " in printed
    assert "von_mises 10 N/mm²" in printed


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("[a, b, c, d]", "[a, c, b, d]", 16, "convex"),
        ("[500, 100, 0]", "[100, 20, 0]", 16, "convex"),
        ("[500, 100, 0]", "[500, 0, 0]", 16, "convex"),
        ("[a, b, c, d]", "[a, b, c, c]", 16, "no triangles"),
        ("[a, b, c, d]", "[a, b, c]", 16, "4 values"),
        ("section: sheet", "section: bars", 16, "kind: plate"),
        ("section: bars", "section: sheet", 17, "is a plate"),
        ("nu: 0", "nu: 3", 7, "Poisson"),
        ("[-5, 2, 100]", "[-5, 2, -100]", 8, "not positive"),
        ("{steel: [", "{oil: [", 8, "only motion"),
        ("{steel: [", "{stel: [", 8, "steel"),
        (", fibres: {steel: [[-5, 2, 100], [5, 2, 100], [-5, -2, 100], [5, -2, 100]]}", "", 8, "empty"),
        ("beams: post", "beams: plate", 19, "not a beam"),
    ],
)
def test_a_bad_shell_or_fibre_is_refused_at_its_line(tmp_path, run, old, new, line, words):
    (path := tmp_path / "plate.yaml").write_text(PLATE.replace(old, new))
    done = run("analyze", path)
    assert done.status == 2
    assert f"plate.yaml:{line}" in done.err
    assert words in " ".join(done.err.split())
