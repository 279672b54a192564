"""The largest strains of each girder, from the extremes of its elements' results.

A strain is a sum over the forces of a beam. Each is taken at its own worst instant, so the sum errs on the safe side.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from shosa.engines.analysis.decks.assembly import DeckFrame, Reading, Station
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.girder import Girder
from shosa.engines.analysis.decks.plan import Cut
from shosa.engines.analysis.frame.model import ElasticSection
from shosa.schemas.model.results import State
from shosa.schemas.units import STANDARD_GRAVITY


class Peak(NamedTuple):
    strain: float
    chainage: float


@dataclass(frozen=True)
class GirderStrains:
    """Each is positive in its own sense, and includes the dead load."""

    compression: Peak  # at an edge of either flange
    tension: Peak
    shear: Peak  # the mean over the depth of a web


def girder_strains(built: DeckFrame, response: State, dead_load: State) -> list[GirderStrains]:
    """For each girder. Both analyses must have watched `built.watched`."""
    found: list[list[tuple[Peak, Peak, Peak]]] = [[] for _ in built.deck.girders]
    for station in built.stations:
        shifts = (0.0, 0.0) if built.deck.shored else _without_slab(built.deck, station, dead_load)
        flanges = [
            strain + shift
            for readings, shift in zip((station.top, station.bottom), shifts, strict=True)
            for strain in _extremes(readings, response, station.in_step)
        ]
        shear = max(map(abs, _extremes(station.webs, response, station.in_step))) + station.lumped_shear
        at = station.chainage
        found[station.girder].append((Peak(-min(flanges), at), Peak(max(flanges), at), Peak(shear, at)))
    return [GirderStrains(*map(max, zip(*peaks, strict=True))) for peaks in found]


def _extremes(readings: Sequence[Reading], state: State, in_step: bool) -> Iterator[float]:
    for reading in readings:
        signals = [(state.elements[element][quantity], weight) for element, quantity, weight in reading]
        terms = [(weight * signal.minimum, weight * signal.maximum) for signal, weight in signals]
        yield from map(sum, zip(*(terms if in_step else map(sorted, terms)), strict=True))


def _without_slab(deck: Deck, station: Station, dead_load: State) -> tuple[float, float]:
    """What the two flanges' strains gain if the steel alone carries the moment that it shares with the slab."""
    girder = deck.girders[station.girder]
    top, bottom = (fmean(_extremes(readings, dead_load, True)) for readings in (station.top, station.bottom))
    curvature = (top - bottom) / girder.depth
    axial = top + curvature * girder.centroid
    _, slab_inertia, below_slab = _slab_over(deck, girder)
    alone = (curvature * (girder.inertia_y + slab_inertia) - axial * girder.area * below_slab) / girder.inertia_y
    return -alone * girder.centroid - top, -alone * (girder.depth + girder.centroid) - bottom


def _slab_over(deck: Deck, girder: Girder) -> tuple[float, float, float]:
    """The area and second moment, in steel, of a girder's share of the slab, and its height above the centroid."""
    modular_ratio = deck.steel.young_modulus / deck.concrete.young_modulus
    area = deck.slab.width / len(deck.girders) * deck.slab.thickness / modular_ratio
    return area, area * deck.slab.thickness**2 / 12, deck.slab_level - deck.steel_level - girder.centroid


def web_share(deck: Deck, girder: Girder) -> float:
    """Of a composite girder's shear. The rest goes with the slab's bending, and the shear flow above the flange."""
    area, own, height = _slab_over(deck, girder)
    first_moment = height / (1 / area + 1 / girder.area)
    above_flange = deck.slab_level - deck.steel_level - girder.flange_levels[0]
    return 1 - (own + first_moment * above_flange) / (own + first_moment * height + girder.inertia_y)


def lumped_shear(deck: Deck, index: int, ends: tuple[Cut, Cut]) -> float:
    """The shear strain from the weight of half an element, which goes straight to a node and so misses the web."""
    slab = deck.concrete.density * deck.slab.width * deck.slab.thickness * STANDARD_GRAVITY + deck.added_load
    girder = deck.girders[index]
    weight = slab / len(deck.girders) + deck.steel.density * girder.area * STANDARD_GRAVITY
    return weight * (ends[1].chainage - ends[0].chainage) / 2 / (deck.steel.shear_modulus * girder.web_area)


def beam_stations(
    deck: Deck,
    index: int,
    beam: str,
    section: ElasticSection,
    origin: tuple[float, float],
    ends: tuple[Cut, Cut],
    *,
    whole_deck: bool = False,
) -> Iterator[Station]:
    """For a girder that is all or part of a beam, in whose section the top of the girder is at `origin`."""
    girder, (y, z) = deck.girders[index], origin
    per_torque = 0.0
    if girder.web_spacing:  # Bredt: the box's share of the torque over 2·A·t·G
        per_torque = girder.torsion_constant / section.torsional
        per_torque /= 2 * girder.web_spacing * girder.lever * girder.web_thickness
    elif whole_deck and len(deck.girders) > 1:  # open girders really carry a torque by opposed shears
        per_torque = y / sum(offset**2 for offset in deck.offsets) / (deck.steel.shear_modulus * girder.web_area)
    webs = [[(beam, "shear_z", 1 / section.shear_z), (beam, "torsion", sign * per_torque)] for sign in (1, -1)]

    def edges(width: float, level: float, end: str) -> list[Reading]:
        plane = [(beam, "axial", 1 / section.axial), (beam, f"moment_y_{end}", level / section.bending_y)]
        return [
            [*plane, (beam, f"moment_z_{end}", -(y + side) / section.bending_z)] for side in (-width / 2, width / 2)
        ]

    for cut, end in zip(ends, ("start", "end"), strict=True):
        top, bottom = edges(girder.top.width, z, end), edges(girder.bottom.width, z - girder.depth, end)
        yield Station(index, cut.chainage, top, bottom, webs, lumped_shear(deck, index, ends))
