"""The largest strains of each girder, from the extremes of its elements' results.

A strain is a sum over the forces of a beam. Each is taken at its own worst instant, so the sum errs on the safe side.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from shosa.engines.analysis.decks.assembly import DeckFrame, Reading, Station
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.girder import Flange, Girder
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
    deck = built.deck
    found: list[list[tuple[Peak, Peak, Peak]]] = [[] for _ in deck.girders]
    for station in built.stations:
        shifts = (0.0, 0.0) if deck.shored else _without_slab(deck, station, dead_load)
        flanges = list(_flange_strains(deck, station, response, shifts))
        shear = max(map(abs, _extremes(station.webs, response, station.in_step))) + _lumped_shear(deck, station)
        at = station.cut.chainage
        found[station.girder].append((Peak(-min(flanges), at), Peak(max(flanges), at), Peak(shear, at)))
    return [GirderStrains(*map(max, zip(*peaks, strict=True))) for peaks in found]


def _flange_strains(deck: Deck, station: Station, response: State, shifts: tuple[float, float]) -> Iterator[float]:
    """With the lateral bending that the model lacks: that within each straight element, and all that of the shifts.

    A curved flange bows between supports L apart under N/R, which gives the moment N·L²/(12·R) there. N is its own
    force, and that of a third of the web under a slab, or of a sixth without one.
    """
    girder, cut = deck.girders[station.girder], station.cut
    stretch = 1 - cut.curvature * deck.offsets[station.girder]  # of its lengths and its radius, from the centre line's
    bend = 0.0 if girder.web_spacing or not cut.braced else abs(cut.curvature * stretch)
    panel = max(cut.panel, station.other_end.panel)
    for readings, flange, shift in zip((station.top, station.bottom), (girder.top, girder.bottom), shifts, strict=True):
        web = girder.web_area / (flange.width * flange.thickness)
        edges = list(_extremes(readings, response, station.in_step))
        middle = max(abs(fmean(edges[::2])), abs(fmean(edges[1::2])))
        bowing = middle * (1 + web / 3) * station.length**2 + abs(shift) * (1 + web / 6) * panel**2
        bowing *= bend / (2 * flange.width)
        yield from (min(edges) + shift - bowing, max(edges) + shift + bowing)


def _extremes(readings: Sequence[Reading], state: State, in_step: bool) -> Iterator[float]:
    """The least of each reading, and then its greatest."""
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


def _lumped_shear(deck: Deck, station: Station) -> float:
    """The shear strain from the weight of half an element, which goes straight to a node and so misses the web."""
    slab = deck.concrete.density * deck.slab.width * deck.slab.thickness * STANDARD_GRAVITY + deck.added_load
    girder = deck.girders[station.girder]
    weight = slab / len(deck.girders) + deck.steel.density * girder.area * STANDARD_GRAVITY
    return weight * station.length / 2 / (deck.steel.shear_modulus * girder.web_area)


def beam_stations(
    deck: Deck,
    index: int,
    beam: str,
    section: ElasticSection,
    origin: tuple[float, float],
    ends: tuple[Cut, Cut],
    *,
    flange_beam: tuple[str, ElasticSection] | None = None,
    whole_deck: bool = False,
) -> Iterator[Station]:
    """For a girder that is all or part of a beam, in whose section the top of the girder is at `origin`.

    Where `flange_beam` bends sideways for the lower flange, the slab keeps the upper straight.
    """
    girder, (y, z) = deck.girders[index], origin
    per_torque = 0.0
    if girder.web_spacing:  # Bredt: the box's share of the torque over 2·A·t·G
        per_torque = girder.torsion_constant / section.torsional
        per_torque /= 2 * girder.web_spacing * girder.lever * girder.web_thickness
    elif whole_deck and len(deck.girders) > 1:  # open girders really carry a torque by opposed shears
        per_torque = y / sum(offset**2 for offset in deck.offsets) / (deck.steel.shear_modulus * girder.web_area)
    webs = [[(beam, "shear_z", 1 / section.shear_z), (beam, "torsion", sign * per_torque)] for sign in (1, -1)]

    def edges(flange: Flange, level: float, end: str, sideways: tuple[str, ElasticSection] | None) -> list[Reading]:
        plane = [(beam, "axial", 1 / section.axial), (beam, f"moment_y_{end}", level / section.bending_y)]
        if not sideways:
            return [plane]
        name, rigidity = sideways[0], sideways[1].bending_z
        return [[*plane, (name, f"moment_z_{end}", -(y + side * flange.width) / rigidity)] for side in (-0.5, 0.5)]

    for cuts, end in ((ends, "start"), (ends[::-1], "end")):
        top = edges(girder.top, z, end, None if flange_beam else (beam, section))
        bottom = edges(girder.bottom, z - girder.depth, end, flange_beam or (beam, section))
        yield Station(index, *cuts, top, bottom, webs)
