"""The members between the girders, and the plates that keep a girder's shape where they meet it."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from shosa.engines.analysis.decks.assembly import Assembly, Point
from shosa.engines.analysis.decks.deck import Bracing, Deck
from shosa.engines.analysis.decks.girder import Girder, Material
from shosa.engines.analysis.decks.plan import Cut
from shosa.engines.analysis.frame.model import ElasticSection

# A bar is known by its area A, and bends like an equal angle whose legs are ten times their thickness.
_BAR_INERTIA = 0.5  # of A²
_BAR_TORSION = 0.018


class _Member(NamedTuple):
    name: str
    start: Point
    end: Point
    section: ElasticSection
    is_bar: bool = True


def add_cross_frames(model: Assembly) -> None:
    steel = model.deck.steel
    for name, start, end, section, is_bar in _members(model):
        for node in (start.node, end.node):
            model.masses[node] += steel.density * section.axial / steel.young_modulus * math.dist(start.at, end.at) / 2
        model.add_beam(name, start, end, section)
        if is_bar:
            model.braces.append(name)


def members_at(deck: Deck, cut: Cut) -> Bracing | Girder:
    frames = deck.cross_frames
    return frames.at_supports if cut.support and frames.at_supports else frames.members


def stiffener_thickness(deck: Deck, girder: Girder) -> float:
    return deck.cross_frames.stiffener_thickness or girder.web_thickness


def stiffener(deck: Deck, girder: Girder, cut: Cut) -> ElasticSection:
    """A plate on each side of an I's web, out to the edges of its narrower flange. Local z is along the bridge.

    The end of a cross-beam stiffens the web too, so that its moment spreads over the depth. A box has only that.
    """
    thickness, members = stiffener_thickness(deck, girder), members_at(deck, cut)
    width = thickness if girder.web_spacing else min(girder.top.width, girder.bottom.width)
    beam, thin = members.inertia_y if isinstance(members, Girder) else 0.0, width * thickness**3
    young, shear = deck.steel.young_modulus, deck.steel.shear_modulus
    along, across = thin / 12 + beam, thickness * width**3 / 12 + beam
    return ElasticSection(young * width * thickness, shear * thin / 3, young * along, young * across)


def _bar(steel: Material, area: float) -> ElasticSection:
    bending = steel.young_modulus * _BAR_INERTIA * area**2
    return ElasticSection(steel.young_modulus * area, steel.shear_modulus * _BAR_TORSION * area**2, bending, bending)


def _side(model: Assembly, cut: Cut, index: int, web: int) -> list[Point]:
    """The top, middle and bottom of a girder's first web (0) or its last (-1)."""
    girder = model.deck.girders[index]
    upper, lower = girder.flange_levels
    return [model.point(cut, index, girder.webs[web], z) for z in (upper, (upper + lower) / 2, lower)]


def _members(model: Assembly) -> Iterator[_Member]:
    deck, braced = model.deck, [cut for cut in model.cuts if cut.braced]
    bays = range(len(deck.girders) - 1)
    for bay in bays:
        sides = [(_side(model, cut, bay, -1), _side(model, cut, bay + 1, 0)) for cut in braced]
        for cut, (right, left) in zip(braced, sides, strict=True):
            name, members = model.label(f"cross{bay + 1}", cut), members_at(deck, cut)
            if isinstance(members, Girder):
                yield _Member(name, right[1], left[1], members.section(deck.steel), is_bar=False)
            else:
                yield from _bracing(model, name, members, right, left)
        if deck.cross_frames.lateral_area and bay in (bays[0], bays[-1]):
            section = _bar(deck.steel, deck.cross_frames.lateral_area)
            for panel, (near, far) in enumerate(pairwise(sides)):
                side = (panel + (bay > 0)) % 2  # a zigzag, and its mirror image in the other bay
                name = model.label(f"lateral{bay + 1}", braced[panel])
                yield _Member(name, near[side][2], far[1 - side][2], section)


def _bracing(model: Assembly, name: str, bracing: Bracing, right: list[Point], left: list[Point]) -> Iterator[_Member]:
    chord, diagonal = (_bar(model.deck.steel, area) for area in (bracing.chord_area, bracing.diagonal_area))
    upper, lower = (right[0], left[0]), (right[2], left[2])
    if bracing.pattern == "x":
        chords, diagonals = [upper, lower], [(right[0], left[2]), (right[2], left[0])]
    else:
        whole, (start, end) = (upper, lower) if bracing.pattern == "v" else (lower, upper)
        x, y, z = ((first + second) / 2 for first, second in zip(start.at, end.at, strict=True))
        model.at[name] = x, y, z
        joint = model.held_by(name)
        chords, diagonals = [whole, (start, joint), (joint, end)], [(corner, joint) for corner in whole]
    for kind, section, bars in (("chord", chord, chords), ("diagonal", diagonal, diagonals)):
        for number, ends in enumerate(bars, 1):
            yield _Member(f"{name}.{kind}{number}", *ends, section)
