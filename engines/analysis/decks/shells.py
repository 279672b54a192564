"""The slab and the girders' plates as shells, with the cross-frames and stiffeners as beams."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from shosa.engines.analysis.decks.assembly import Assembly, Point, Reading, Station
from shosa.engines.analysis.decks.cross_frames import add_cross_frames, stiffener, stiffener_thickness
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.decks.grillage import slab_lines
from shosa.engines.analysis.decks.plan import Cut, tributary_length
from shosa.engines.analysis.decks.strains import web_share
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Shell

_WEB_DIVISIONS = 4


class ShellDeck(Assembly):
    """An upper flange has no nodes of its own: it hangs from the slab's on rigid arms, as studs would hold it."""

    def __init__(self, deck: Deck, cuts: list[Cut], name: str, slab_divisions: int) -> None:
        super().__init__(deck, cuts, name)
        flanges = [
            [offset + y for y in _flange_lines(girder, girder.top)]
            for offset, girder in zip(deck.offsets, deck.girders, strict=True)
        ]
        lines, edge = slab_lines(flanges, max(slab_divisions, 1)), deck.slab.width / 2
        self.lines = [-edge] * (lines[0] > 1e-6 - edge) + lines + [edge] * (lines[-1] < edge - 1e-6)
        for cut in cuts:
            self._add_nodes(cut)
        for ends in pairwise(cuts):
            rows = [[self.held_by(self.slab_node(cut, y)) for y in self.lines] for cut in ends]
            self._add_strip("slab", ends[0], rows, deck.slab.thickness, deck.concrete)
        for index in range(len(deck.girders)):
            self._add_girder(index)
        add_cross_frames(self)

    def carrier(self, cut: Cut, girder: int, y: float, z: float) -> str:
        section = self.deck.girders[girder]
        row = int(np.abs(_levels(section) - z).argmin())
        if not row:
            return self.slab_node(cut, self.deck.offsets[girder] + y)
        column = int(np.abs(np.subtract(_flange_lines(section, section.bottom), y)).argmin())
        return self.label(f"G{girder + 1}.{row}.{column + 1}", cut)

    def _add_nodes(self, cut: Cut) -> None:
        deck = self.deck
        for offset, (right, left) in zip(self.lines, self.strips(), strict=True):
            node = self.slab_node(cut, offset)
            self.at[node], self.masses[node] = cut.point(offset, deck.slab_level), self.slab_mass(cut, right, left)
        for index, girder in enumerate(deck.girders):
            top, *below = _levels(girder).tolist()
            places = [(y, z) for y in _columns(girder, cut) for z in below[:-1]]
            for y, z in places + [(y, below[-1]) for y in _flange_lines(girder, girder.bottom)]:
                self.at[self.carrier(cut, index, y, z)] = self.place(cut, index, y, z)
            self.masses[self.carrier(cut, index, 0, top)] += self.haunch_mass(cut, index)
            length = tributary_length(self.cuts, cut, deck.offsets[index])
            for places, thickness in _plates(girder).values():
                for edges in pairwise(places):
                    for y, z in edges:
                        mass = deck.steel.density * thickness * math.dist(*edges) * length
                        self.masses[self.carrier(cut, index, y, z)] += mass / 2

    def _add_strip(
        self, part: str, cut: Cut, rows: Sequence[Sequence[Point]], thickness: float, material: Material
    ) -> list[str]:
        """Shells between two rows of points, with local x from the first row to the second."""
        names = []
        for number, (near, far) in enumerate(zip(*map(pairwise, rows), strict=True), 1):
            nodes, arms, _ = zip(near[0], far[0], far[1], near[1], strict=True)
            names.append(self.label(f"{part}{number}", cut))
            elastic = material.young_modulus, material.poisson_ratio
            self.elements[names[-1]] = Shell(nodes, thickness, *elastic, arms, self.deck.damping)
        return names

    def _add_girder(self, index: int) -> None:
        girder, strips = self.deck.girders[index], []
        for ends in pairwise(self.cuts):
            strip = {}
            for plate, (places, thickness) in _plates(girder).items():
                rows = [[self.point(cut, index, y, z) for y, z in places] for cut in ends]
                strip[plate] = self._add_strip(f"G{index + 1}.{plate}.", ends[0], rows, thickness, self.deck.steel)
            strips.append(strip)
        self.stations += self._stations(index, strips)
        for cut in self.cuts:
            if cut.braced:
                self._stiffen(cut, index)

    def _stiffen(self, cut: Cut, index: int) -> None:
        girder = self.deck.girders[index]
        columns = [[self.point(cut, index, y, z) for z in _levels(girder).tolist()] for y in _columns(girder, cut)]
        for number, rows in enumerate(pairwise(columns), 1):
            thickness = stiffener_thickness(self.deck, girder)
            self._add_strip(f"G{index + 1}.diaphragm{number}.", cut, rows, thickness, self.deck.steel)
        section = stiffener(self.deck, girder, cut)
        for web, column in enumerate(columns[::2], 1):
            for number, ends in enumerate(pairwise(column), 1):
                self.add_beam(self.label(f"G{index + 1}.stiffener{web}.{number}", cut), *ends, section, cut.along)

    def _stations(self, index: int, strips: list[dict[str, list[str]]]) -> Iterator[Station]:
        """A shell has one strain along its length, so that at a cut is extrapolated from the two on one side of it."""
        girder = self.deck.girders[index]
        per_flow = 1 / (self.deck.steel.shear_modulus * _plates(girder)["web1"][1] * _WEB_DIVISIONS)
        per_flow /= web_share(self.deck, girder)  # as in the other models, the webs answer for all of the shear
        # To a flange's outer face from its middle, as a share of the difference between the flanges.
        outward = {"top": girder.top.thickness / 2 / girder.lever, "bottom": girder.bottom.thickness / 2 / girder.lever}

        def edges(flange: str, other: str, near: int, far: int) -> list[Reading]:
            shares = (flange, 1 + outward[flange]), (other, -outward[flange])
            return [
                [
                    (strips[strip][plate][side], quantity, weight * share)
                    for strip, weight in ((near, 1.5), (far, -0.5))
                    for plate, share in shares
                ]
                for side, quantity in ((0, "strain_12"), (-1, "strain_43"))
            ]

        for near, ends in enumerate(pairwise(self.cuts)):
            webs = [
                [(name, "membrane_xy", per_flow) for name in names]
                for plate, names in strips[near].items()
                if plate.startswith("web")
            ]
            for cut, behind, far in ((*ends, near + 1), (*ends[::-1], near - 1)):
                if not behind.braced:  # where the strain has a kink
                    top, bottom = edges("top", "bottom", near, far), edges("bottom", "top", near, far)
                    yield Station(index, cut, behind, top, bottom, webs, in_step=True)


def _flange_lines(girder: Girder, flange: Flange) -> list[float]:
    outstands = [-flange.width / 2, flange.width / 2] if flange.width > girder.web_spacing + 1e-6 else []
    return sorted({0.0, *girder.webs, *outstands})


def _levels(girder: Girder) -> Array:
    return np.linspace(*girder.flange_levels, _WEB_DIVISIONS + 1)


def _columns(girder: Girder, cut: Cut) -> list[float]:
    """Where nodes stand between the flanges: on the webs, and down the middle of a diaphragm."""
    return sorted({*girder.webs, 0.0} if cut.braced else girder.webs)


def _plates(girder: Girder) -> dict[str, tuple[list[tuple[float, float]], float]]:
    """The places across each plate, and its thickness. A web runs to the flanges' middles, thinned to keep its area."""
    levels = _levels(girder).tolist()
    plates = {
        name: ([(y, z) for y in _flange_lines(girder, flange)], flange.thickness)
        for name, flange, z in (("top", girder.top, levels[0]), ("bottom", girder.bottom, levels[-1]))
    }
    for number, y in enumerate(girder.webs, 1):
        plates[f"web{number}"] = [(y, z) for z in levels], girder.web_thickness * girder.web_depth / girder.lever
    return plates
