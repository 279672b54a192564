"""The whole deck as one beam: plane sections, the full slab, and St Venant's torsion alone."""

from itertools import pairwise

import numpy as np

from shosa.engines.analysis.decks.assembly import Assembly
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.grillage import Grillage
from shosa.engines.analysis.decks.plan import Cut
from shosa.engines.analysis.decks.strains import beam_stations
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import ElasticSection

_MASS_DIVISIONS = 4  # of the slab between girders, for its rotary inertia


class OneBeam(Assembly):
    """Each node is at the centre of its share of the mass, and the beam runs through the section's centroid."""

    def __init__(self, deck: Deck, cuts: list[Cut], name: str) -> None:
        super().__init__(deck, cuts, name)
        self._gather_masses(Grillage(deck, cuts, name, _MASS_DIVISIONS))
        section, (offset, level) = composite_section(deck)
        for ends in pairwise(cuts):
            start, end = (self.held_by(self.label("beam", cut), cut.point(offset, level)) for cut in ends)
            self.add_beam(start.node, start, end, section)
            for index, girder_offset in enumerate(deck.offsets):
                origin = girder_offset - offset, deck.steel_level - level
                self.stations += beam_stations(deck, index, start.node, section, origin, ends, whole_deck=True)

    def carrier(self, cut: Cut, girder: int, y: float, z: float) -> str:
        return self.label("beam", cut)

    def _gather_masses(self, grillage: Grillage) -> None:
        """The grillage has weighed every part, and the names of its nodes end in the numbers of their cuts."""
        on_cut: dict[str, list[str]] = {}
        for node in grillage.at:
            on_cut.setdefault(node.rpartition(".")[2], []).append(node)
        for cut in self.cuts:
            node, parts = self.label("beam", cut), on_cut[str(cut.number)]
            masses, places = np.array([grillage.masses[n] for n in parts]), np.array([grillage.at[n] for n in parts])
            x, y, z = np.average(places, axis=0, weights=masses).tolist()
            self.at[node], self.masses[node] = (x, y, z), float(masses.sum())
            self.rotary[node] = _rotary_inertia(masses, places - (x, y, z), np.array(cut.along))


def _rotary_inertia(masses: Array, arms: Array, along: Array) -> tuple[float, float, float]:
    """A node's inertias are about global axes, so those about x and y are chosen to be right for the deck's roll."""
    roll = masses @ (np.cross(arms, along) ** 2).sum(axis=1)
    about_x, about_y, _ = (roll * along**2 / (along**4).sum()).tolist()
    return about_x, about_y, float(masses @ (arms[:, :2] ** 2).sum(axis=1))


def composite_section(deck: Deck) -> tuple[ElasticSection, tuple[float, float]]:
    """The rigidities, and the offset and level of the centroid."""
    concrete, width, thickness = deck.concrete, deck.slab.width, deck.slab.thickness
    axial, shear = concrete.young_modulus * width * thickness, concrete.shear_modulus * width * thickness
    slab = ElasticSection(axial, shear * thickness**2 / 3, axial * thickness**2 / 12, axial * width**2 / 12)
    girders = [girder.section(deck.steel) for girder in deck.girders]
    parts = [slab, *girders]
    places = np.array([(0.0, *deck.offsets), (deck.slab_level, *(deck.steel_level + g.centroid for g in deck.girders))])
    axials = np.array([part.axial for part in parts])
    centroid = places @ axials / axials.sum()
    about_z, about_y = ((places - centroid[:, None]) ** 2 @ axials).tolist()
    section = ElasticSection(
        axial=float(axials.sum()),
        torsional=sum(part.torsional for part in parts),
        bending_y=about_y + sum(part.bending_y for part in parts),
        bending_z=about_z + sum(part.bending_z for part in parts),
        shear_y=shear * 5 / 6,
        shear_z=sum(girder.shear_z for girder in girders),
    )
    return section, (float(centroid[0]), float(centroid[1]))
