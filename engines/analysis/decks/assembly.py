"""A deck's nodes and elements while they are made, and the finished model."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.plan import Cut, tributary_length
from shosa.engines.analysis.frame.model import Beam, ElasticSection, Element, Node, Vector
from shosa.schemas.units import STANDARD_GRAVITY

UP: Vector = (0.0, 0.0, 1.0)


class Point(NamedTuple):
    """A place on the deck, and the node that carries it on a rigid arm."""

    node: str
    arm: Vector
    at: Vector


@dataclass(frozen=True)
class Line:
    """A support line, or the middle of a span."""

    chainage: float
    centre: Vector  # on the centre line, at the top of the slab
    along: Vector  # the centre line's direction there
    across: Vector  # the line's own, to the left; square to `along` unless it is skew
    seats: tuple[Point, ...]  # the underside of each girder
    tops: tuple[Point, ...]  # the slab's middle surface over each girder


Reading = Sequence[tuple[str, str, float]]  # a strain, as a sum of an element's quantity times a weight


class Station(NamedTuple):
    """How to read one girder's strains at one end of an element."""

    girder: int
    cut: Cut
    other_end: Cut
    top: Sequence[Reading]  # at the two edges of the upper flange
    bottom: Sequence[Reading]
    webs: Sequence[Reading]  # the mean shear strain of each
    in_step: bool = False  # a reading's terms are the same strain in neighbouring elements, and so peak together

    @property
    def length(self) -> float:
        return abs(self.other_end.chainage - self.cut.chainage)


@dataclass(frozen=True, eq=False)
class DeckFrame:
    deck: Deck
    nodes: Mapping[str, Node]  # with their masses and weights
    elements: Mapping[str, Element]
    supports: tuple[Line, ...]
    midspans: tuple[Line, ...]
    braces: tuple[str, ...]  # the bars of the cross-frames and the lateral bracing
    stations: Sequence[Station]

    @property
    def watched(self) -> tuple[str, ...]:
        """The elements whose results `girder_strains` needs."""
        readings = (reading for each in self.stations for reading in (*each.top, *each.bottom, *each.webs))
        return tuple(dict.fromkeys(element for reading in readings for element, _, _ in reading))

    @property
    def mass(self) -> float:
        return sum(node.mass[0] for node in self.nodes.values())


class Assembly(ABC):
    """What the three models share. Each says which node carries a place, and adds its elements."""

    def __init__(self, deck: Deck, cuts: list[Cut], name: str) -> None:
        self.deck, self.cuts, self.name = deck, cuts, name
        self.lines: list[float] = []  # the offsets of the slab's nodes
        self.at: dict[str, Vector] = {}
        self.masses: dict[str, float] = defaultdict(float)
        self.rotary: dict[str, Vector] = {}
        self.elements: dict[str, Element] = {}
        self.braces: list[str] = []
        self.stations: list[Station] = []

    @abstractmethod
    def carrier(self, cut: Cut, girder: int, y: float, z: float) -> str:
        """The node that carries the place at `y` and `z` in a girder's section. Above zero, that is in the slab."""

    def label(self, part: str, cut: Cut) -> str:
        return f"{self.name}.{part}.{cut.number}"

    def slab_node(self, cut: Cut, offset: float) -> str:
        """The one on the nearest line."""
        line = min(range(len(self.lines)), key=lambda line: abs(self.lines[line] - offset))
        return self.label(f"slab{line + 1}", cut)

    def place(self, cut: Cut, girder: int, y: float, z: float) -> Vector:
        return cut.point(self.deck.offsets[girder] + y, self.deck.steel_level + z)

    def point(self, cut: Cut, girder: int, y: float, z: float) -> Point:
        return self.held_by(self.carrier(cut, girder, y, z), self.place(cut, girder, y, z))

    def held_by(self, node: str, at: Vector | None = None) -> Point:
        """By default, the node itself."""
        origin = self.at[node]
        at = at or origin
        return Point(node, (at[0] - origin[0], at[1] - origin[1], at[2] - origin[2]), at)

    def add_beam(self, name: str, start: Point, end: Point, section: ElasticSection, local_z: Vector = UP) -> None:
        nodes, arms = (start.node, end.node), (start.arm, end.arm)
        self.elements[name] = Beam(nodes, section, local_z, offsets=arms, damping=self.deck.damping)

    def slab_mass(self, cut: Cut, right: float, left: float) -> float:
        """Of a cut's share of the slab between two offsets, with the load on it."""
        deck = self.deck
        per_area = deck.concrete.density * deck.slab.thickness + deck.added_load / STANDARD_GRAVITY / deck.slab.width
        return per_area * (left - right) * tributary_length(self.cuts, cut, (right + left) / 2)

    def haunch_mass(self, cut: Cut, girder: int) -> float:
        deck = self.deck
        area = deck.slab.haunch * deck.girders[girder].top.width
        return deck.concrete.density * area * tributary_length(self.cuts, cut, deck.offsets[girder])

    def girder_mass(self, cut: Cut, girder: int) -> float:
        deck = self.deck
        return deck.steel.density * deck.girders[girder].area * tributary_length(self.cuts, cut, deck.offsets[girder])

    def strips(self) -> Iterator[tuple[float, float]]:
        """The edges of the part of the slab that is nearest to each of `lines`."""
        edge = self.deck.slab.width / 2
        return pairwise([-edge, *((right + left) / 2 for right, left in pairwise(self.lines)), edge])

    def finish(self) -> DeckFrame:
        nodes = {}
        for name, at in self.at.items():
            mass = self.masses[name]
            nodes[name] = Node(
                at, (), (mass, mass, mass, *self.rotary.get(name, ())), (0.0, 0.0, -mass * STANDARD_GRAVITY)
            )
        ends = [cut for cut in self.cuts if cut.support]
        middles = [self.cuts[(start.number + end.number) // 2] for start, end in pairwise(ends)]
        supports, midspans = (tuple(map(self._line, cuts)) for cuts in (ends, middles))
        return DeckFrame(self.deck, nodes, self.elements, supports, midspans, tuple(self.braces), self.stations)

    def _line(self, cut: Cut) -> Line:
        deck = self.deck
        seats = tuple(self.point(cut, index, 0, -girder.depth) for index, girder in enumerate(deck.girders))
        tops = tuple(self.point(cut, index, 0, deck.slab_level - deck.steel_level) for index in range(len(seats)))
        return Line(cut.chainage, cut.point(0, 0), cut.along, cut.across, seats, tops)
