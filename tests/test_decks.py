"""The three deck models against beam theory, statics and each other."""

import math
from dataclasses import replace

import numpy as np
import pytest

from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.decks.strains import girder_strains
from shosa.engines.analysis.frame.analyses import dead_load
from shosa.engines.analysis.frame.model import Frame, Link, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.schemas.errors import BadValueError

MODELS = ["beam", "grillage", "shell"]
E, G, SPAN = 2e11, 2e11 / 2.6, 36.0
PLATE = Girder(1.76, 0.012, Flange(0.4, 0.02), Flange(0.4, 0.02))
BOX = Girder(1.76, 0.012, Flange(1.6, 0.02), Flange(1.6, 0.02), web_spacing=1.5)
DECK = Deck(
    spans=(SPAN,),
    girders=(PLATE, PLATE),
    spacing=3.0,
    slab=Slab(5.0, 0.2, 0.05),
    cross_frames=CrossFrames(6.0, Bracing("v", 0.002, 0.002)),
    steel=Material(E, 0.3, 7850),
    concrete=Material(E / 8, 0.2, 2500),
    added_load=10e3,
)

# The section by hand, in steel. The slab's middle is 1.05 m above the girders'.
STEEL_AREA = 2 * (2 * 0.4 * 0.02 + 1.76 * 0.012)
STEEL_INERTIA = 2 * (0.4 * 1.8**3 - 0.388 * 1.76**3) / 12
SLAB_AREA = 5.0 * 0.2 / 8
RISE = 1.05 * SLAB_AREA / (SLAB_AREA + STEEL_AREA)
INERTIA = STEEL_INERTIA + STEEL_AREA * RISE**2 + SLAB_AREA * (0.2**2 / 12 + (1.05 - RISE) ** 2)
WEBS = 2 * 1.76 * 0.012
BRACING = 7 * 0.002 * (2 * 3.0 + 2 * math.hypot(1.5, 1.78)) * 7850
MASS = SPAN * (7850 * STEEL_AREA + 2500 * (5.0 * 0.2 + 2 * 0.4 * 0.05) + 10e3 / 9.80665) + BRACING
WEIGHT = MASS * 9.80665 / SPAN


def on_bearings(built, loads=None):
    """Pinned at its first support line and free to slide along at the others. `loads` replace the dead load."""
    nodes, elements, stiff = dict(built.nodes), dict(built.elements), Elastic(stiffness=1e12)
    if loads is not None:
        nodes = {name: replace(node, load=()) for name, node in nodes.items()}
        for point, force in loads:
            before = nodes[point.node].load or np.zeros(6)
            nodes[point.node] = replace(
                nodes[point.node], load=tuple(np.r_[force, np.cross(point.arm, force)] + before)
            )
    for number, line in enumerate(built.supports):
        for girder, seat in enumerate(line.seats):
            name = f"bearing{number}.{girder}"
            nodes[name] = Node(seat.at, fixed=("x", "y", "z", "rx", "ry", "rz"))
            laws = dict.fromkeys("yz" if number else "xyz", stiff)
            elements[name] = Link((name, seat.node), laws, line.along, offsets=((0, 0, 0), seat.arm))
    return Frame(nodes, elements)


def settle(built, loads=None):
    frame = on_bearings(built, loads)
    bearings = [name for name in frame.elements if name.startswith("bearing")]
    return dead_load(
        Structure(frame), Watch([point.node for point in built.midspans[0].tops], [*built.watched, *bearings])
    )


def movement(state, point):
    six = np.array([signal.final for signal in state.nodes[point.node].values()])
    return six[:3] + np.cross(six[3:], point.arm)


@pytest.fixture(scope="module", params=MODELS)
def straight(request):
    built = build_deck(DECK, request.param)
    return built, settle(built)


def test_the_mass_is_that_of_the_parts(straight):
    assert straight[0].mass == pytest.approx(MASS, rel=1e-9)


def test_a_simple_span_sags_as_a_composite_timoshenko_beam(straight):
    built, state = straight
    expected = 5 * WEIGHT * SPAN**4 / (384 * E * INERTIA) + WEIGHT * SPAN**2 / (8 * G * WEBS)
    assert -movement(state, built.midspans[0].tops[0])[2] == pytest.approx(expected, rel=0.02)


def test_the_steel_alone_carries_the_dead_load(straight):
    built, state = straight
    for strains in girder_strains(built, state, state):
        expected = WEIGHT * SPAN**2 / 8 * 0.9 / (E * STEEL_INERTIA)
        assert strains.tension.strain == pytest.approx(expected, rel=0.03)
        assert strains.compression.strain == pytest.approx(expected, rel=0.03)
        assert strains.tension.chainage == pytest.approx(SPAN / 2, abs=3)
        assert strains.shear.strain == pytest.approx(WEIGHT * SPAN / 2 / (G * WEBS), rel=0.05)


def test_a_shored_deck_carries_it_as_a_composite(straight):
    built, state = straight
    strains = girder_strains(replace(built, deck=replace(DECK, shored=True)), state, state)[0]
    assert strains.tension.strain == pytest.approx(WEIGHT * SPAN**2 / 8 * (0.9 + RISE) / (E * INERTIA), rel=0.03)


@pytest.mark.parametrize("model", MODELS)
def test_seats_lie_on_their_arcs_and_on_the_skew_line(model):
    radius, skew = -80.0, math.radians(30)
    built = build_deck(replace(DECK, spans=(30.0, 40.0), radius=radius, skews=(0, skew, 0)), model)
    half = 35 / 80
    centre = np.array([80 * math.sin(half), -80 * math.cos(half)])
    assert built.supports[2].centre == pytest.approx((160 * math.sin(half), 0, 0), abs=1e-9)
    line = built.supports[1]
    right, left = (np.array(seat.at) for seat in line.seats)
    assert [np.linalg.norm(seat[:2] - centre) for seat in (right, left)] == pytest.approx([78.5, 81.5])
    assert (left - right) @ line.along / np.linalg.norm(left - right) == pytest.approx(-math.sin(skew))
    assert right[2] == pytest.approx(-2.05)
    for seat in line.seats:
        assert np.add(built.nodes[seat.node].at, seat.arm) == pytest.approx(seat.at)


def test_some_spans_can_be_built_on_the_whole_alignment():
    deck = replace(DECK, spans=(30.0, 40.0, 30.0), radius=200.0)
    whole, part = build_deck(deck, "beam"), build_deck(deck, "beam", spans=range(1, 2), name="second")
    assert [line.centre for line in part.supports] == [line.centre for line in whole.supports[1:3]]
    assert all(name.startswith("second.") for name in (*part.nodes, *part.elements))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"skews": (0.1,)}, "1 skews for 2"),
        ({"skews": (1.4, 1.4)}, "70°"),
        ({"spans": (5.0,), "skews": (-1.0, 1.0)}, "cross within"),
        ({"spacing": 0.3}, "touch"),
        ({"slab": Slab(3.2, 0.2)}, "does not cover"),
        ({"radius": 4.0}, "whole circle"),
        ({"spans": (4.0,), "radius": 2.0}, "half the width"),
        ({"girders": (replace(BOX, web_spacing=1.7),)}, "both webs"),
        ({"cross_frames": replace(DECK.cross_frames, spacing=0.006)}, "cross-frames"),
    ],
)
def test_a_deck_that_cannot_be_built_is_refused(change, words):
    with pytest.raises(BadValueError, match=words):
        build_deck(replace(DECK, **change), "beam")
