"""A curved, isolated viaduct of any number of spans, built in Python: three girders under a slab, on steel piers.

`viaduct` has a coarse deck of beams, and `meshed_viaduct` one of the decks that shosa builds from a bridge file.
"""

import math
from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from shosa.engines.analysis.decks.build import DeckModel, build_deck
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.frame.analyses import Shaking
from shosa.engines.analysis.frame.model import Beam, ElasticSection, Element, Fibres, FibreSection, Frame, Link, Node
from shosa.engines.analysis.laws import Bilinear, Elastic
from shosa.schemas.model.directions import DIRECTIONS

SPAN, BAYS, RADIUS, HEIGHT, PIER_BEAMS = 40.0, 8, 400.0, 10.0, 10
SLAB_LINES, GIRDER_LINES = (-3.0, -1.5, 0.0, 1.5, 3.0), (-3.0, 0.0, 3.0)
NODE_MASS, UP = 7000.0, (0.0, 0.0, 1.0)

STEEL = Bilinear(stiffness=200e9, strength=315e6, hardening=0.01)
ISOLATOR, SEAT = Bilinear(stiffness=40e6, strength=400e3, hardening=0.15), Elastic(stiffness=5e9)
SLAB, STRIP = ElasticSection(13e9, 0.1e9, 0.06e9, 3e9), ElasticSection(35e9, 0.3e9, 0.2e9, 70e9)
GIRDER, WEB = ElasticSection(12e9, 2e6, 8e9, 0.1e9), ElasticSection(12e9, 80e6, 20e9, 0.8e9)
CROSS_FRAME, CAP = ElasticSection(4e9, 1e6, 1.2e9, 20e6), ElasticSection(50e9, 15e9, 40e9, 20e9)
_OUTER, _INNER = 0.8, 0.772
BOX = FibreSection(
    [Fibres.rectangle(STEEL, (-_OUTER, _OUTER), (side * _INNER, side * _OUTER), (16, 2)) for side in (-1, 1)]
    + [Fibres.rectangle(STEEL, (side * _INNER, side * _OUTER), (-_INNER, _INNER), (2, 16)) for side in (-1, 1)],
    torsional=8e9,
)
BEARING = {"x": ISOLATOR, "y": ISOLATOR, "z": SEAT}
ONE_SPAN = Deck(
    spans=(SPAN,),
    girders=(Girder(2.0, 0.014, Flange(0.5, 0.03), Flange(0.5, 0.03)),) * 3,
    spacing=3.0,
    slab=Slab(8.5, 0.25, haunch=0.05),
    cross_frames=CrossFrames(SPAN / BAYS, Bracing("v", chord_area=3e-3, diagonal_area=2e-3)),
    steel=Material(200e9, 0.3, 7850),
    concrete=Material(28e9, 0.2, 2500),
    radius=RADIUS,
)


def _at(station: int, offset: float, height: float) -> tuple[float, float, float]:
    angle = station * SPAN / BAYS / RADIUS
    return (RADIUS - offset) * math.sin(angle), RADIUS - (RADIUS - offset) * math.cos(angle), height


def viaduct(spans: int) -> Frame:
    nodes: dict[str, Node] = {}
    elements: dict[str, Element] = {}

    def join(names: list[str], section: ElasticSection | FibreSection, local_z: tuple[float, ...] = UP) -> None:
        for ends in pairwise(names):
            elements["~".join(ends)] = Beam(ends, section, local_z, p_delta=section is BOX)

    stations = range(spans * BAYS + 1)
    for station in stations:
        for line in SLAB_LINES:
            weight = (0, 0, -9.8 * NODE_MASS)
            nodes[f"slab {station} {line}"] = Node(_at(station, line, 1.2), mass=[NODE_MASS] * 3, load=weight)
        for line in GIRDER_LINES:
            nodes[f"girder {station} {line}"] = Node(_at(station, line, 0))
            join([f"girder {station} {line}", f"slab {station} {line}"], WEB, _tangent(station))
        join([f"slab {station} {line}" for line in SLAB_LINES], STRIP)
        join([f"girder {station} {line}" for line in GIRDER_LINES], CROSS_FRAME)
    for part, section, lines in (("slab", SLAB, SLAB_LINES), ("girder", GIRDER, GIRDER_LINES)):
        for line in lines:
            join([f"{part} {station} {line}" for station in stations], section)

    supports = stations[::BAYS]
    for station, line in product(supports, GIRDER_LINES):
        seat, on_abutment = f"seat {station} {line}", station in (supports[0], supports[-1])
        nodes[seat] = Node(_at(station, line, 0), fixed=DIRECTIONS if on_abutment else ())
        elements[f"bearing {station} {line}"] = Link((seat, f"girder {station} {line}"), BEARING, _tangent(station))
    for station in supports[1:-1]:
        column = [f"pier {station} {level}" for level in range(PIER_BEAMS)]
        for level, name in enumerate(column):
            nodes[name] = Node(_at(station, 0, HEIGHT * (level / PIER_BEAMS - 1)), fixed=() if level else DIRECTIONS)
        join([*column, f"seat {station} 0.0"], BOX, _tangent(station))
        join([f"seat {station} {line}" for line in GIRDER_LINES], CAP)
    return Frame(nodes, elements)


def meshed_viaduct(model: DeckModel, spans: int) -> Frame:
    deck = build_deck(replace(ONE_SPAN, spans=(SPAN,) * spans), model)
    nodes, elements = dict(deck.nodes), dict(deck.elements)
    for number, line in enumerate(deck.supports):
        cap, (x, y, z), on_abutment = f"cap {number}", line.seats[1].at, number in (0, spans)
        nodes[cap] = Node((x, y, z), DIRECTIONS if on_abutment else ())
        for girder, seat in enumerate(line.seats):
            arms = tuple(np.subtract(seat.at, (x, y, z))), seat.arm
            elements[f"bearing {number} {girder}"] = Link((cap, seat.node), BEARING, line.along, UP, arms)
        if not on_abutment:
            column = [f"pier {number} {level}" for level in range(PIER_BEAMS)]
            for level, name in enumerate(column):
                nodes[name] = Node((x, y, z + HEIGHT * (level / PIER_BEAMS - 1)), () if level else DIRECTIONS)
            elements |= {"~".join(ends): Beam(ends, BOX, line.along, p_delta=True) for ends in pairwise([*column, cap])}
    return Frame(nodes, elements)


def _tangent(station: int) -> tuple[float, float, float]:
    angle = station * SPAN / BAYS / RADIUS
    return math.cos(angle), math.sin(angle), 0.0


def shaking(seed: int) -> dict[str, Shaking]:
    """Twenty seconds of band-limited noise in two directions, strong enough to yield the bearings and the piers."""
    random, times = np.random.default_rng(seed), np.linspace(0, 20, 2001)
    hertz = np.linspace(0.4, 4, 60)
    ground = {}
    for axis in "xy":
        noise = np.sin(2 * np.pi * (np.outer(times, hertz) + random.random(len(hertz)))) @ hertz**-0.5
        noise *= np.sin(np.pi * times / times[-1]) ** 2
        ground[axis] = Shaking(7 * noise / np.abs(noise).max(), 0.01)
    return ground
