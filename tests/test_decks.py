"""The three deck models against beam theory, statics and each other."""

import math
from dataclasses import replace

import numpy as np
import pytest

from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.decks.strains import girder_strains
from shosa.engines.analysis.frame.analyses import Shaking, dead_load, shake
from shosa.engines.analysis.frame.model import Frame, Link, Node, Watch
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.results import Rayleigh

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
        ({"spans": (SPAN,) * 200}, "96,020 nodes"),
    ],
)
def test_a_deck_that_cannot_be_built_is_refused(change, words):
    with pytest.raises(BadValueError, match=words):
        build_deck(replace(DECK, **change), "shell")


THREE = replace(DECK, spans=(24.0, 30.0), girders=(PLATE,) * 3, slab=Slab(8.5, 0.22, 0.05), added_load=25e3)
SHALLOW = replace(PLATE, web_depth=1.0)
VARIED = {
    "curved": replace(THREE, radius=120.0),
    "skew": replace(THREE, skews=(0.5,) * 3, cross_frames=CrossFrames(6, Bracing("inverted-v", 0.002, 0.002), SHALLOW)),
    "laterals": replace(
        THREE, radius=-120.0, cross_frames=CrossFrames(6, Bracing("x", 0.002, 0.002), lateral_area=0.003)
    ),
    "boxes": replace(THREE, radius=80.0, girders=(BOX, BOX), spacing=5.0, cross_frames=CrossFrames(6, SHALLOW)),
    "unequal": replace(THREE, girders=(BOX, PLATE, replace(PLATE, web_depth=1.4, bottom=Flange(0.6, 0.04)))),
}


@pytest.mark.parametrize("deck", VARIED.values(), ids=VARIED)
def test_the_grillage_is_within_12_percent_of_the_shells(deck):
    def figures(built):
        structure = Structure(on_bearings(built))
        state = dead_load(structure, Watch([point.node for point in built.midspans[1].tops], built.watched))
        strains = [peak.strain for girder in girder_strains(built, state, state) for peak in vars(girder).values()]
        sags = [movement(state, point)[2] for point in built.midspans[1].tops]
        return [built.mass, *find_modes(structure, 2).frequencies, *sags, *strains]

    assert figures(build_deck(deck, "grillage")) == pytest.approx(figures(build_deck(deck, "shell")), rel=0.12)


@pytest.mark.parametrize(("divisions", "panel_divisions"), [(1, 2), (2, 2), (4, 2), (2, 8)])
def test_the_slab_carries_a_sideways_load_whatever_its_cells(divisions, panel_divisions):
    def sway(model, **keywords):
        built = build_deck(replace(DECK, spans=(18.0,)), model, **keywords)
        tops = built.midspans[0].tops
        return movement(settle(built, [(point, (0, 1e5, 0)) for point in tops]), tops[0])[1]

    assert sway("grillage", slab_divisions=divisions, panel_divisions=panel_divisions) == pytest.approx(
        sway("shell"), rel=0.1
    )


def test_one_beam_twists_with_st_venants_torsion_alone():
    built = build_deck(DECK, "beam")
    right, left = built.midspans[0].tops
    state = settle(built, [(right, (0, 0, -1e4)), (left, (0, 0, 1e4))])
    rigidity = G * 2 * (2 * 0.4 * 0.02**3 + 1.76 * 0.012**3) / 3 + E / 8 / 2.4 * 5.0 * 0.2**3 / 3
    assert state.nodes[left.node]["rx"].final == pytest.approx(3e4 * SPAN / (4 * rigidity), rel=1e-3)


def test_a_box_twists_and_shears_as_bredt_says():
    built = build_deck(replace(DECK, girders=(BOX,), slab=Slab(1.6, 0.03), added_load=0.0), "beam")
    beam = next(iter(built.elements))
    enclosed = 1.5 * 1.78
    assert built.elements[beam].section.torsional == pytest.approx(G * 4 * enclosed**2 / (150 + 3.56 / 0.012), rel=2e-3)
    weights = {quantity: weight for _, quantity, weight in built.stations[0].webs[0]}
    assert weights["torsion"] == pytest.approx(1 / (2 * enclosed * 0.012 * G), rel=2e-3)


@pytest.mark.parametrize("model", MODELS)
def test_slow_shaking_adds_composite_strains_to_those_of_the_dead_load(model):
    built = build_deck(DECK, model, panel_divisions=2)
    structure, watch = Structure(on_bearings(built)), Watch(elements=built.watched)
    rising = Shaking(9.80665 * (1 - np.cos(np.linspace(0, math.pi, 41))) / 2, 0.5)
    history = shake(structure, {"z": rising}, 0.5, Rayleigh(1.0), watch)
    strains = girder_strains(built, history, dead_load(structure, watch))[0]
    per_moment = 0.9 / STEEL_INERTIA + (0.9 + RISE) / INERTIA
    assert strains.tension.strain == pytest.approx(WEIGHT * SPAN**2 / 8 * per_moment / E, rel=0.04)


def loaded_grillage(radius, panel_divisions):
    built = build_deck(replace(DECK, radius=radius, shored=True), "grillage", panel_divisions=panel_divisions)
    return built, settle(built)


def test_a_curved_flange_bows_between_its_cross_frames():
    built, state = loaded_grillage(300.0, 8)

    def bowing(chainage):
        station = next(each for each in built.stations if each.cut.chainage == pytest.approx(chainage))
        right, left = (sum(state.elements[e][q].final * weight for e, q, weight in edge) for edge in station.bottom)
        return (right - left) / (right + left)

    # Under N/R the moment changes by N·L²/(8·R) from a cross-frame to the middle of a panel.
    # N is the flange's force, and the web's by the lever rule about the upper flange.
    share = 1 + 1.76 * 0.012 / (0.4 * 0.02) * (1 / 3 + (1 - 1.78 / (0.89 + RISE)) / 6)
    assert bowing(18) - bowing(15) == pytest.approx(share * 6.0**2 / (8 * 300) * 6 / 0.4, rel=0.1)


def test_a_coarse_mesh_loses_none_of_the_strain_that_a_curve_adds():
    def tension(*mesh):
        built, state = loaded_grillage(*mesh)
        return girder_strains(built, state, state)[0].tension.strain

    assert tension(300.0, 2) / tension(None, 2) == pytest.approx(tension(300.0, 8) / tension(None, 8), rel=0.015)
