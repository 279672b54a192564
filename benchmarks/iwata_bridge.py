"""The curved three-span bridge of Iwata and Kinoshita, a 0.4-scale specimen shaken at Reno.

docs/decks.md says which values are the paper's, which are recalled from the test's reports, and which are assumed.
"""

import math
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np

from shosa.engines.analysis.decks.assembly import UP, DeckFrame, Line
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.frame.analyses import Shaking, dead_load
from shosa.engines.analysis.frame.damping import through_frequencies
from shosa.engines.analysis.frame.model import Beam, Fibres, FibreSection, Frame, Link, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws import Elastic, Friction, Hoshikuma, MenegottoPinto
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.parts import weighed_down
from shosa.engines.analysis.piers.tubes import concrete_cells
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.records import RecordOptions, read_record
from shosa.schemas.units import STANDARD_GRAVITY

CONCRETE = Material(4700e6 * math.sqrt(37.9), 0.2, 2400)
FLANGE = Flange(0.229, 0.016)
DECK = Deck(
    spans=(12.75, 18.70, 12.75),
    girders=(Girder(0.660, 0.0095, FLANGE, FLANGE),) * 3,
    spacing=1.37,
    slab=Slab(3.66, 0.083, haunch=0.019),
    cross_frames=CrossFrames(1.8, Bracing("v", chord_area=800e-6, diagonal_area=400e-6)),
    steel=Material(200e9, 0.3, 7850),
    concrete=CONCRETE,
    radius=24.4,
    added_load=21.5e3,  # brings the deck to 162 short tons
)
PIERS = {"P1": 1, "P2": 2}  # by their support lines
DIAMETER, COVER, TO_BARS = 0.610, 0.019, 0.019 + 0.0095 + 0.0159 / 2
COLUMN_LEVELS = (0.0, 0.305, 0.7, 1.17, 1.64, 2.035, 2.34)  # the end elements are half a diameter long
CAP, BEARING_HEIGHT = (3.66, 0.75, 0.6), 0.15  # the cap's length, width and depth
FRICTION, SLIP = 0.07, 1e-4
RIGID, LOOSE = Elastic(stiffness=1e10), Elastic(stiffness=100)
DAMPING = through_frequencies((2, 25), (0.001, 0.001))  # the paper's own coefficients were computed from Hz


def column_section() -> FibreSection:
    """The laws have the values of the paper's table 2."""
    modulus, outline = CONCRETE.young_modulus, Outline(DIAMETER, DIAMETER, DIAMETER / 2)
    core = Hoshikuma(stiffness=modulus, strength=55.4e6, peak_strain=0.006, falling_slope=3.49e9)
    cover = Hoshikuma(stiffness=modulus, strength=37.9e6, peak_strain=0.002, falling_slope=10e9, residual=0)
    steel = MenegottoPinto(stiffness=200e9, strength=489.5e6, hardening=0.01)
    angles, ring = np.arange(16) * math.pi / 8, DIAMETER / 2 - TO_BARS
    bars = Fibres(steel, ring * np.cos(angles), ring * np.sin(angles), np.full(16, math.pi * 0.0159**2 / 4))
    concrete = concrete_cells(core, outline.inset(COVER)), concrete_cells(cover, outline, outline.inset(COVER))
    return FibreSection([*concrete, bars], CONCRETE.shear_modulus * math.pi * DIAMETER**4 / 32)


def on_rigid_supports(deck: DeckFrame) -> Frame:
    """The deck alone, on its pivots and with its sliders free."""
    nodes, elements = dict(deck.nodes), dict(deck.elements)
    for number, line in enumerate(deck.supports):
        nodes[_support(number)] = Node(line.seats[1].at, DIRECTIONS)
        elements |= _bearings(number, line, nodes[_support(number)])
    return Frame(nodes, elements)


def whole_bridge(deck: DeckFrame, *, friction: bool) -> Frame:
    """A slider's friction is μ times its dead-load reaction, which is found without friction."""
    frame, section = on_rigid_supports(deck), column_section()
    nodes, elements = dict(frame.nodes), dict(frame.elements)
    for name, number in PIERS.items():
        line = deck.supports[number]
        pier = _pier(name, line, section)
        nodes |= pier.nodes
        elements |= pier.elements | _bearings(number, line, nodes[name])
    if friction:
        names = [name for name in elements if name.startswith("A")]
        state = dead_load(Structure(Frame(nodes, elements)), Watch(elements=names))
        for name in names:
            if (reaction := -state.elements[name]["force_z"].final) > 0:
                law = Friction(stiffness=FRICTION * reaction / SLIP, coefficient=FRICTION, normal_force=reaction)
                elements[name] = replace(elements[name], laws={"x": law, "y": law, "z": RIGID})
    return Frame(nodes, elements)


def design_motion(sylmar: Path) -> Shaking:
    """The first 20 s of the record, at 0.475 of its size and with its time scaled to the specimen."""
    record = read_record(sylmar, RecordOptions(unit="m/s2"))
    return Shaking(0.475 * record.acceleration[: round(20 / record.dt) + 1], record.dt * math.sqrt(0.4))


def _support(number: int) -> str:
    return ("A1", "P1", "P2", "A2")[number]


def _bearings(number: int, line: Line, below: Node) -> dict[str, Link]:
    name, across = _support(number), RIGID if number in PIERS.values() else LOOSE
    return {
        f"{name}.bearing{girder}": Link(
            (name, seat.node),
            {"x": across, "y": across, "z": RIGID},
            line.along,
            UP,
            (tuple(np.subtract(seat.at, below.at)), seat.arm),
        )
        for girder, seat in enumerate(line.seats, 1)
    }


def _pier(name: str, line: Line, section: FibreSection) -> Frame:
    """Its top node is at the middle of the cap, which is rigid."""
    (x, y, seat), unit_weight = line.seats[1].at, CONCRETE.density * STANDARD_GRAVITY
    base = seat - BEARING_HEIGHT - CAP[2] - COLUMN_LEVELS[-1]
    names = [*(f"{name}.{number}" for number in range(len(COLUMN_LEVELS) - 1)), name]
    nodes = {node: Node((x, y, base + level)) for node, level in zip(names, COLUMN_LEVELS, strict=True)}
    nodes[names[0]] = replace(nodes[names[0]], fixed=DIRECTIONS)
    nodes[name] = weighed_down(Node((x, y, seat - BEARING_HEIGHT - CAP[2] / 2)), unit_weight * math.prod(CAP))
    elements = {}
    for ends, (bottom, top) in zip(pairwise(names), pairwise(COLUMN_LEVELS), strict=True):
        arms = (0, 0, 0), (0, 0, -CAP[2] / 2 if ends[1] == name else 0)
        elements[ends[0]] = Beam(ends, section, line.along, p_delta=True, offsets=arms)
        for node in ends:
            nodes[node] = weighed_down(nodes[node], unit_weight * math.pi * DIAMETER**2 / 4 * (top - bottom) / 2)
    return Frame(nodes, elements)
