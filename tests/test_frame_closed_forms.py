"""The core against mechanics that can be worked by hand, on frames built in Python."""

import math

import numpy as np
import pytest

from shosa.engines.analysis.frame import damping
from shosa.engines.analysis.frame.analyses import Shaking, cyclic_path, dead_load, push, shake
from shosa.engines.analysis.frame.model import (
    Beam,
    Control,
    ElasticSection,
    Fibres,
    FibreSection,
    Frame,
    Link,
    Node,
    Segment,
    Truss,
    Watch,
)
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import Bilinear, Elastic, Friction, Gap, Inerter, Viscous
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh

E, YIELD, HEIGHT = 200e9, 300e6, 10.0
EA, GJ, EIY, EIZ = 2e10, 3e9, 4e9, 9e9
SECTION = ElasticSection(EA, GJ, EIY, EIZ)
TOP, SIDEWAYS = Watch(["top"]), Control("top", "x", {"top": 1})
GROUND = Node((0, 0, 0), DIRECTIONS)


def column(section=SECTION, beams=1, height=HEIGHT, p_delta=False, **top):
    """Local z is global x, so a push along x bends it about local y."""
    names = [*map(str, range(beams)), "top"]
    nodes = {name: Node((0, 0, height * level / beams)) for level, name in enumerate(names)}
    nodes |= {"0": GROUND, "top": Node((0, 0, height), **top)}
    return Frame(nodes, {f"b{n}": Beam((names[n], names[n + 1]), section, (1, 0, 0), p_delta) for n in range(beams)})


def slider(*laws, mass=1000.0):
    """A mass that moves along x, on links side by side."""
    nodes = {"ground": GROUND, "top": Node((0, 0, 0), DIRECTIONS[1:], [mass])}
    return Frame(nodes, {f"link{n}": Link(("ground", "top"), {"x": law}) for n, law in enumerate(laws)})


def pushed(frame, path, watch=TOP):
    return push(Structure(frame, ["top"]), SIDEWAYS, np.array(path, float), watch)


def shaken(frame, ground, dt, rayleigh=None, watch=TOP):
    return shake(Structure(frame), {"x": Shaking(ground, dt)}, dt, rayleigh or Rayleigh(), watch)


def flanges(law, depth=1.0, area=0.02, **shear):
    """Four fibres at the corners of a square, whose second moment is area·depth²."""
    y, z = depth / 2 * np.array([[1, 1, -1, -1], [1, -1, 1, -1]])
    return FibreSection([Fibres(law, y, z, np.full(4, area))], GJ, **shear)


def test_cantilever_under_six_loads():
    fx, fy, fz, mx, my, mz = load = 1e5, -2e5, 3e5, 4e5, 5e5, 6e5
    state = dead_load(Structure(column(beams=3, load=load)), Watch(["top"], ["b0"]))
    assert [signal.final for signal in state.nodes["top"].values()] == pytest.approx(
        [
            (fx * HEIGHT**3 / 3 + my * HEIGHT**2 / 2) / EIY,
            (fy * HEIGHT**3 / 3 - mx * HEIGHT**2 / 2) / EIZ,
            fz * HEIGHT / EA,
            (mx * HEIGHT - fy * HEIGHT**2 / 2) / EIZ,
            (my * HEIGHT + fx * HEIGHT**2 / 2) / EIY,
            mz * HEIGHT / GJ,
        ]
    )
    # Local x, y and z are global z, −y and x.
    forces = {name: signal.final for name, signal in state.elements["b0"].items()}
    expected = {"axial": fz, "shear_y": -fy, "shear_z": fx, "torsion": mz}
    expected |= {"moment_y_start": -(my + fx * HEIGHT), "moment_y_end": -(my + fx * HEIGHT * 2 / 3)}
    expected |= {"moment_z_start": mx - fy * HEIGHT, "moment_z_end": mx - fy * HEIGHT * 2 / 3}
    assert forces == pytest.approx(expected)


@pytest.mark.parametrize("beams", [1, 7])
@pytest.mark.parametrize(
    "section", [ElasticSection(EA, GJ, EIY, EIY, 1e9, 2e8), flanges(Elastic(stiffness=E), shear_y=1e9, shear_z=2e8)]
)
def test_timoshenko_cantilever(section, beams):
    flexibilities = np.array([HEIGHT**3 / (3 * EIY) + HEIGHT / shear for shear in (2e8, 1e9)])
    frame = column(section, beams, load=(1e5, 1e5), mass=(1e5, 1e5))
    structure = Structure(frame)
    top = dead_load(structure, TOP).nodes["top"]
    assert [top["x"].final, top["y"].final] == pytest.approx(1e5 * flexibilities)
    assert find_modes(structure, 2).summary().periods == pytest.approx(2 * np.pi * np.sqrt(1e5 * flexibilities))


def test_p_delta_tends_to_the_beam_column():
    weight = 0.5 * math.pi**2 * EIY / (2 * HEIGHT) ** 2
    k = math.sqrt(weight / EIY)
    stiffness = weight * k / (math.tan(k * HEIGHT) - k * HEIGHT)
    curve = pushed(column(beams=40, p_delta=True, load=(0, 0, -weight)), [0.01])
    assert curve.force[0] == pytest.approx(0.01 * stiffness, rel=5e-4)


def test_a_rigid_arm_is_a_very_stiff_beam_with_p_delta_too():
    weight, arm = 2e7, 3.0
    nodes = {"0": GROUND, "top": Node((0, 0, HEIGHT + arm), load=(0, 0, -weight))}
    frame = Frame(nodes, {"b": Beam(("0", "top"), SECTION, (1, 0, 0), True, ((0, 0, 0), (0, 0, -arm)))})
    # In the sway and the rotation of the beam's own end.
    bending = EIY / HEIGHT**3 * np.array([[12, -6 * HEIGHT], [-6 * HEIGHT, 4 * HEIGHT**2]])
    lever = np.array([1, arm])
    flexibility = lever @ np.linalg.solve(bending - weight * np.diag([1 / HEIGHT, arm]), lever)
    assert pushed(frame, [0.01]).force[0] == pytest.approx(0.01 / flexibility, rel=1e-5)


def test_plastic_moment_of_a_rectangle_and_its_mean_strain():
    steel, width, depth = Bilinear(stiffness=E, strength=YIELD, hardening=0), 0.2, 0.4
    # Drawn away from the origin, which must not matter.
    section = FibreSection([Fibres.rectangle(steel, (1, 1 + width), (2, 2 + depth), (2, 200))], GJ)
    first_yield = YIELD / E / (depth / 2)
    multiples = np.array([1, 2, 4.0])
    watch = Watch(segments={"all": Segment(["b0", "b1"], [(1, 2), (1, 2 + depth)])})
    structure = Structure(column(section, 2), ["top"])
    curve = push(structure, Control("top", "ry", {"top": 1}), multiples * first_yield * HEIGHT, watch)
    assert curve.force == pytest.approx(YIELD * width * depth**2 / 4 * (1 - 1 / (3 * multiples**2)), rel=1e-4)
    strains = curve.segments["all"]
    assert [strains["compression"].maximum, strains["tension"].maximum] == pytest.approx([4 * YIELD / E] * 2)
    assert strains["curvature_y"].peak == pytest.approx(4 * first_yield)


def test_pushover_goes_through_the_peak_and_below_zero():
    """A rigid post on a plastic hinge: H·h = M − P·Δ."""
    hinge, weight, rigid = Bilinear(stiffness=1e9, strength=2e6, hardening=0), 5e6, Elastic(stiffness=1e15)
    nodes = {
        "ground": GROUND,
        "0": Node((0, 0, 0), {"y", "rx", "rz"}),
        "top": Node((0, 0, HEIGHT), load=(0, 0, -weight)),
    }
    post = Beam(("0", "top"), ElasticSection(1e15, 1e15, 1e16, 1e16), (1, 0, 0), p_delta=True)
    frame = Frame(nodes, {"hinge": Link(("ground", "0"), {"x": rigid, "z": rigid, "ry": hinge}), "post": post})
    path = np.linspace(0.005, 0.5, 100)
    expected = (np.minimum(1e9 * path / HEIGHT, 2e6) - weight * path) / HEIGHT
    assert expected[-1] < 0
    assert pushed(frame, path).force == pytest.approx(expected, abs=20)


def test_friction_loop_on_a_flat_plateau():
    law = Friction(stiffness=1e7, coefficient=0.1, normal_force=1e5)
    curve = pushed(slider(law), cyclic_path([0.05, -0.05, 0.05], 0.001), Watch(elements=["link0"]))
    assert [curve.force.max(), curve.force.min()] == pytest.approx([1e4, -1e4])
    work = 1e4 * (0.05 - 0.0005) + 2 * 1e4 * (0.1 - 0.002)
    assert [curve.elements["link0"]["work_x"].final, curve.energy.input, curve.energy.devices] == pytest.approx(
        [work] * 3
    )


def test_gap_closes_on_each_side():
    frame = slider(Elastic(stiffness=1e3), Gap(stiffness=1e6, compression=0.02, tension=0.05))
    assert pushed(frame, [0.04, 0.06, -0.01, -0.03]).force == pytest.approx([40, 60 + 1e4, -10, -30 - 1e4])


def test_inclined_brace_yields_and_hardens():
    nodes = {"ground": GROUND, "top": Node((3, 0, 4), DIRECTIONS[1:])}
    frame = Frame(
        nodes, {"brace": Truss(("ground", "top"), Bilinear(stiffness=E, strength=YIELD, hardening=0.02), 0.01)}
    )
    curve = pushed(frame, [0.01, 0.1], Watch(histories=[("elements", "brace")]))
    strains = np.array([0.01, 0.1]) * 0.6 / 5
    forces = 0.01 * np.minimum(E * strains, YIELD + 0.02 * (E * strains - YIELD))
    assert curve.elements["brace"]["strain"].history == pytest.approx(strains)
    assert curve.elements["brace"]["force"].history == pytest.approx(forces)
    assert curve.force == pytest.approx(0.6 * forces)


def test_modes_of_a_shear_building():
    storeys, k, m = 60, 4e7, 1e4
    nodes = {"0": GROUND} | {str(n): Node((0, 0, 0), DIRECTIONS[1:], [m]) for n in range(1, storeys + 1)}
    links = {str(n): Link((str(n), str(n + 1)), {"x": Elastic(stiffness=k)}) for n in range(storeys)}
    modes = find_modes(Structure(Frame(nodes, links)), 5)
    angles = (2 * np.arange(1, 6) - 1) * np.pi / (2 * storeys + 1)
    shapes = np.sin(np.outer(angles, np.arange(1, storeys + 1)))
    assert modes.frequencies == pytest.approx(2 * math.sqrt(k / m) * np.sin(angles / 2))
    assert modes.mass_ratios[:, 0] == pytest.approx(shapes.sum(axis=1) ** 2 / (shapes**2).sum(axis=1) / storeys)


def test_twin_modes_are_all_found():
    nodes = {"0": GROUND} | {str(n): Node((0, 0, 0), DIRECTIONS[1:], [1.0]) for n in range(1, 41)}
    links = {str(n): Link(("0", str(n)), {"x": Elastic(stiffness=max(n, 4))}) for n in range(1, 41)}
    assert find_modes(Structure(Frame(nodes, links)), 5).frequencies ** 2 == pytest.approx([4, 4, 4, 4, 5])


def isolated_pier(mass=1e5):
    """A pier of 2% and a bearing of 20% in series, the bearing three times as flexible."""
    nodes = {"0": GROUND, "cap": Node((0, 0, HEIGHT)), "top": Node((0, 0, HEIGHT), DIRECTIONS[1:], [mass])}
    bearing = Link(("cap", "top"), {"x": Elastic(stiffness=EIY / HEIGHT**3)}, damping=0.2)
    return Frame(nodes, {"pier": Beam(("0", "cap"), SECTION, (1, 0, 0), damping=0.02), "bearing": bearing})


def test_strain_energy_damping_of_springs_in_series():
    modes = find_modes(Structure(isolated_pier()), 1)
    assert modes.damping == pytest.approx([0.02 / 4 + 0.2 * 3 / 4])
    # The stiffness term reaches only the quarter of the energy that is in the pier.
    assert modes.summary(Rayleigh(0, 0.01)).rayleigh_damping == pytest.approx(0.01 * modes.frequencies / 2 / 4)
    assert modes.summary(damping.fitted_to(modes, [1])).rayleigh_damping == pytest.approx(modes.damping)


def test_rayleigh_through_two_frequencies_and_fitted_to_two_modes():
    beam = Beam(("0", "top"), SECTION, (1, 0, 0), damping=0.05)
    modes = find_modes(Structure(Frame(column(mass=(1e5, 1e5)).nodes, {"b": beam})), 2)
    first, second = np.sqrt(3 * np.array([EIY, EIZ]) / HEIGHT**3 / 1e5)
    expected = pytest.approx([0.1 * first * second / (first + second), 0.1 / (first + second)])
    stated = damping.through_frequencies([first / (2 * np.pi), second / (2 * np.pi)], [0.05, 0.05])
    fitted = damping.fitted_to(modes, [1, 2])
    assert [stated.mass, stated.stiffness] == expected
    assert [fitted.mass, fitted.stiffness] == expected


@pytest.mark.parametrize("source", ["mass", "stiffness", "dashpot"])
def test_overshoot_under_a_sudden_acceleration(source):
    ratio, mass = 0.05, 1e5
    stiffness = 3 * EIY / HEIGHT**3
    frequency = math.sqrt(stiffness / mass)
    frame, rayleigh = column(mass=[mass]), None
    if source == "dashpot":
        frame = slider(Elastic(stiffness=stiffness), Viscous(coefficient=2 * ratio * frequency * mass), mass=mass)
    else:
        rayleigh = Rayleigh(2 * ratio * frequency, 0) if source == "mass" else Rayleigh(0, 2 * ratio / frequency)
    history = shaken(frame, np.full(1001, 2.0), 0.001, rayleigh)
    overshoot = math.exp(-math.pi * ratio / math.sqrt(1 - ratio**2))
    assert history.nodes["top"]["x"].minimum == pytest.approx(-2 / frequency**2 * (1 + overshoot), rel=1e-4)
    assert history.energy.input == pytest.approx(-2 * mass * history.final["top"]["x"], rel=1e-4)
    assert history.energy.error < 1e-9


def test_a_yielding_link_takes_no_damping_from_its_initial_stiffness():
    """Under a sudden force p, an undamped elastic-plastic spring reaches a ductility of 1/(2·(1 − p/R))."""
    frame = slider(Bilinear(stiffness=1e5, strength=2500, hardening=0))
    history = shaken(frame, np.full(1501, 2.0), 0.001, Rayleigh(0, 0.05))
    assert history.peak["top"]["x"] == pytest.approx(0.025 / (2 * (1 - 2000 / 2500)), rel=1e-4)
    assert history.energy.damping == 0


def test_an_inerter_lengthens_the_period_but_draws_no_load():
    frame = slider(Elastic(stiffness=1e5), Inerter(inertance=3000))
    modes = find_modes(Structure(frame), 1)
    assert (modes.frequencies[0], modes.mass_ratios[0, 0]) == pytest.approx((5, 0.25))
    history = shaken(frame, np.full(1001, 2.0), 0.001, watch=Watch(["top"], ["link1"]))
    assert history.peak["top"]["x"] == pytest.approx(2 * 2000 / 1e5, rel=1e-4)
    assert history.elements["link1"]["force_x"].peak == pytest.approx(2000 * 3 / 4, rel=1e-4)


@pytest.mark.parametrize("exponent", [0.1, 0.3, 2.0])
def test_terminal_velocity_against_a_power_law_dashpot(exponent):
    watch = Watch(histories=[("nodes", "top")])
    history = shaken(slider(Viscous(coefficient=2500, exponent=exponent)), np.full(1001, 2.0), 0.01, watch=watch)
    speed = -np.diff(history.nodes["top"]["x"].history)[-1] / 0.01
    assert speed == pytest.approx((2000 / 2500) ** (1 / exponent), rel=1e-4)


def test_a_very_stiff_member_is_no_mechanism_and_spoils_no_answer():
    nodes = {"0": GROUND, "cap": Node((0, 0, HEIGHT)), "top": Node((0, 0, HEIGHT + 1), load=[1e5])}
    rigid = ElasticSection(*[1e15] * 4)
    frame = Frame(
        nodes, {"pier": Beam(("0", "cap"), SECTION, (1, 0, 0)), "arm": Beam(("cap", "top"), rigid, (1, 0, 0))}
    )
    expected = 1e5 * ((HEIGHT + 1) ** 3 - 1) / (3 * EIY)
    assert dead_load(Structure(frame), TOP).nodes["top"]["x"].final == pytest.approx(expected, rel=1e-5)
