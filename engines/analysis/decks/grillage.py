"""Iwata and Kinoshita's model: the slab as a grid of beams, and each girder as a beam that web beams hang from it."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from shosa.engines.analysis.decks.assembly import Assembly
from shosa.engines.analysis.decks.cross_frames import add_cross_frames, stiffener
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.girder import Girder
from shosa.engines.analysis.decks.plan import Cut, tributary_length
from shosa.engines.analysis.decks.strains import beam_stations
from shosa.engines.analysis.frame.model import ElasticSection

_WEB_BEAM = 0.05  # its length, over the girder's depth
_NONE = 1e-9  # stands for no area, which a model file would refuse


class Grillage(Assembly):
    """The slab has a beam over each web, and `slab_divisions` bays between girders. With none, it has one beam."""

    def __init__(self, deck: Deck, cuts: list[Cut], name: str, slab_divisions: int) -> None:
        super().__init__(deck, cuts, name)
        webs = [[offset + y for y in girder.webs] for offset, girder in zip(deck.offsets, deck.girders, strict=True)]
        self.lines = slab_lines(webs, slab_divisions)
        if not slab_divisions and min(map(abs, self.lines)) > 1e-9:
            self.lines = sorted([*self.lines, 0.0])
        for cut in cuts:
            self._add_nodes(cut)
            self._add_cross_strips(cut)
            for index in range(len(deck.girders)):
                self._add_webs(cut, index)
        whole = {0.0: (-deck.slab.width / 2, deck.slab.width / 2)}
        strips = dict(zip(self.lines, self.strips(), strict=True)) if slab_divisions else whole
        for start, end in pairwise(cuts):
            for line, edges in strips.items():
                self._add_long_strip(start, end, line, *edges)
            for index in range(len(deck.girders)):
                self._add_girder(start, end, index)
        add_cross_frames(self)

    def carrier(self, cut: Cut, girder: int, y: float, z: float) -> str:
        if z > 0:
            return self.slab_node(cut, self.deck.offsets[girder] + y)
        return self.label(f"G{girder + 1}", cut)

    def _add_nodes(self, cut: Cut) -> None:
        deck = self.deck
        for line, (right, left) in zip(self.lines, self.strips(), strict=True):
            # At the middle of its strip, so that the weight of an overhang acts where it is.
            node = self.slab_node(cut, line)
            self.at[node] = cut.point((right + left) / 2, deck.slab_level)
            self.masses[node] += self.slab_mass(cut, right, left)
        for index, girder in enumerate(deck.girders):
            node = self.carrier(cut, index, 0, 0)
            self.at[node] = self.place(cut, index, 0, girder.centroid)
            self.masses[node] += self.girder_mass(cut, index)
            for y in girder.webs:
                self.masses[self.carrier(cut, index, y, math.inf)] += self.haunch_mass(cut, index) / len(girder.webs)

    def _add_cross_strips(self, cut: Cut) -> None:
        level = self.deck.slab_level
        ends = [self.held_by(self.slab_node(cut, y), cut.point(y, level)) for y in self.lines]
        for line, (right, left) in enumerate(pairwise(ends)):
            width = tributary_length(self.cuts, cut, sum(self.lines[line : line + 2]) / 2) * math.cos(cut.skew)
            section = _strip(self.deck, width, math.dist(right.at, left.at))
            self.add_beam(self.label(f"across{line + 1}", cut), right, left, section)

    def _add_long_strip(self, start: Cut, end: Cut, line: float, right: float, left: float) -> None:
        middle, level = (right + left) / 2, self.deck.slab_level
        near, far = (self.held_by(self.slab_node(cut, line), cut.point(middle, level)) for cut in (start, end))
        section = _strip(self.deck, left - right, math.dist(near.at, far.at))
        self.add_beam(self.slab_node(start, line), near, far, section)

    def _add_girder(self, start: Cut, end: Cut, index: int) -> None:
        """An I bends sideways in its lower flange, which has a beam of its own for that alone.

        At the centroid, that stiffness would not resist twisting, and a curved girder would roll between cross-frames.
        """
        girder, name = self.deck.girders[index], self.carrier(start, index, 0, 0)
        section, flange_beam = girder.section(self.deck.steel), None
        if not girder.web_spacing:
            sideways = self.deck.steel.young_modulus * girder.bottom.thickness * girder.bottom.width**3 / 12
            flange_beam = (
                self.label(f"G{index + 1}.flange", start),
                ElasticSection(_NONE * section.axial, 0, 0, sideways),
            )
            near, far = (self.point(cut, index, 0, girder.flange_levels[1]) for cut in (start, end))
            self.add_beam(flange_beam[0], near, far, flange_beam[1])
            web = self.deck.steel.young_modulus * girder.web_area * girder.web_thickness**2 / 12
            section = replace(section, bending_z=web, shear_y=math.inf)
        self.add_beam(name, self.held_by(name), self.held_by(self.carrier(end, index, 0, 0)), section)
        origin = 0.0, -girder.centroid
        self.stations += beam_stations(self.deck, index, name, section, origin, (start, end), flange_beam=flange_beam)

    def _add_webs(self, cut: Cut, index: int) -> None:
        girder = self.deck.girders[index]
        section = _web(self.deck, girder, cut, tributary_length(self.cuts, cut, self.deck.offsets[index]))
        for number, y in enumerate(girder.webs, 1):
            top = self.held_by(self.carrier(cut, index, y, math.inf), self.place(cut, index, y, 0))
            name = self.label(f"G{index + 1}.web{number}", cut)
            self.add_beam(name, self.point(cut, index, y, -_WEB_BEAM * girder.depth), top, section, cut.along)


def slab_lines(over_girders: list[list[float]], divisions: int) -> list[float]:
    """The offsets over each girder, and those that cut the slab between two girders into equal parts."""
    gaps = [np.linspace(right[-1], left[0], divisions + 1)[1:-1].tolist() for right, left in pairwise(over_girders)]
    return sorted(offset for offsets in (*over_girders, *gaps) for offset in offsets)


def _strip(deck: Deck, width: float, length: float) -> ElasticSection:
    """A strip of the slab. The strips of each direction take half of its torsion, and half of its shear strain.

    In its plane a grid shears like a Vierendeel girder, so the strip's resistance to sway is set to 2·G·t·width, by a
    shear area where it is short and a larger second moment where it is long. The slab's shear rigidity is then right
    whatever the shape of the cells.
    """
    young, shear, thickness = deck.concrete.young_modulus, deck.concrete.shear_modulus, deck.slab.thickness
    area = width * thickness
    sway, own = 2 * shear * area, young * area * width**2 / 12
    left_for_shear = 1 / sway - length**2 / (12 * own)
    return ElasticSection(
        axial=young * area,
        torsional=shear * area * thickness**2 / 6,
        bending_y=young * area * thickness**2 / 12,
        bending_z=max(own, sway * length**2 / 12),
        shear_y=1 / left_for_shear if left_for_shear > 0 else math.inf,
    )


def _web(deck: Deck, girder: Girder, cut: Cut, length: float) -> ElasticSection:
    """A length of web, as a short beam under the slab. Local z is along the bridge.

    Being short, it keeps the upper flange with the slab, and lets the girder swing about it with the stiffness 3·E·I/d
    of the web plate and any stiffener. Along the bridge it is stiff, since the girder's own beam has the web's shear
    strain. A box keeps its shape, so its webs are stiff every way.
    """
    steel, thickness = deck.steel, girder.web_thickness
    plate = length * thickness**3
    stiff = steel.young_modulus * thickness * max(length, 2 * girder.depth) ** 3 / 12
    twisting, across = (
        steel.shear_modulus * plate / 3,
        steel.young_modulus * plate / (12 * (1 - steel.poisson_ratio**2)),
    )
    if girder.web_spacing:
        twisting = across = stiff
    elif cut.braced:
        across += stiffener(deck, girder, cut).bending_z
    axial = 2 * steel.young_modulus * length * thickness  # down to the middle of the web
    return ElasticSection(*(_WEB_BEAM * rigidity for rigidity in (axial, twisting, stiff, 3 * across)))
