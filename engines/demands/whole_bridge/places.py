"""A bridge's model, and where in it each member is. A place says what to record, and reads that in SI."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.decks.assembly import DeckFrame
from shosa.engines.analysis.devices.model import DeviceModel, DeviceResponse
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Frame, Segment, Watch
from shosa.engines.analysis.piers.model import Gauge, PierModel
from shosa.schemas.model.analyses import Damping
from shosa.schemas.model.results import Signal, State
from shosa.schemas.vocabulary import DirectionName


def series(signals: Mapping[str, Signal], *names: str) -> Array:
    """A row for each name: after each step, or in a static state the one value."""
    return np.array([[s.final] if (s := signals[name]).history is None else s.history for name in names])


def in_full(elements: Iterable[str]) -> Watch:
    names = tuple(dict.fromkeys(elements))
    return Watch(elements=names, histories=tuple(("elements", name) for name in names))


def merged(watches: Sequence[Watch]) -> Watch:
    return Watch(
        tuple(dict.fromkeys(name for watch in watches for name in watch.nodes)),
        tuple(dict.fromkeys(name for watch in watches for name in watch.elements)),
        {name: segment for watch in watches for name, segment in watch.segments.items()},
        tuple(dict.fromkeys(kept for watch in watches for kept in watch.histories)),
    )


class Cut(NamedTuple):
    """A level section through a pier: one end of a beam, or a link."""

    element: str
    end: str  # start or end; a link has neither
    axes: Array  # the element's own as rows, negated if its first node is the upper

    def forces(self, state: State) -> tuple[Array, Array]:
        """The force and the moment that the part above puts on the part below, in global axes."""
        names = (
            ("axial", "shear_y", "shear_z", "torsion", f"moment_y_{self.end}", f"moment_z_{self.end}")
            if self.end
            else ("force_x", "force_y", "force_z", "force_rx", "force_ry", "force_rz")
        )
        local = series(state.elements[self.element], *names)
        return self.axes.T @ local[:3], self.axes.T @ local[3:]


@dataclass(frozen=True, eq=False)
class Column:
    """A pier."""

    model: PierModel
    foot: Cut
    head: Cut | None  # None for a portal
    name: str = ""

    @property
    def watch(self) -> Watch:
        return merged([self.model.watch, in_full(cut.element for cut in (self.foot, self.head) if cut)])


class Seating(NamedTuple):
    """A link from a support to the deck, whose z is up."""

    link: str
    axes: tuple[str, str] = ("x", "y")  # its own that lie along and across the bridge
    sign: float = 1.0  # −1 if it runs from the deck to the support

    def plane(self, state: State, quantity: str) -> Array:
        """Its `deformation` or its `force`, along and across the bridge."""
        return self.sign * series(state.elements[self.link], *(f"{quantity}_{axis}" for axis in self.axes))

    def reactions(self, state: State) -> tuple[float, float]:
        """The least and the last, positive in compression."""
        force = state.elements[self.link]["force_z"]
        return (-force.maximum, -force.final) if self.sign > 0 else (force.minimum, force.final)


@dataclass(frozen=True, eq=False)
class BearingRow:
    name: str
    bearings: tuple[Seating, ...]

    @property
    def watch(self) -> Watch:
        return in_full(bearing.link for bearing in self.bearings)


@dataclass(frozen=True, eq=False)
class End:
    """Where a deck moves against its support or, with `others`, against the next deck."""

    name: str
    girders: tuple[Seating, ...]
    others: tuple[Seating, ...] = ()
    skew: float = 0.0  # from square
    contact: bool = False  # the model itself has the stop that this member describes

    @property
    def watch(self) -> Watch:
        return in_full(seating.link for seating in (*self.girders, *self.others))

    def movement(self, state: State) -> float:
        """The largest at any girder and either way, along the bridge or square to a skew end."""
        moves = np.array([seating.plane(state, "deformation") for seating in self.girders])
        if self.others:
            moves -= [seating.plane(state, "deformation") for seating in self.others]
        square = math.cos(self.skew) * moves[:, 0] + math.sin(self.skew) * moves[:, 1]
        return float(np.abs([moves[:, 0], square]).max())


@dataclass(frozen=True, eq=False)
class Girders:
    deck: DeckFrame
    dead_load: State  # of the deck alone, which the bridge's model leaves out
    name: str = ""

    @property
    def watch(self) -> Watch:
        return Watch(elements=self.deck.watched)


@dataclass(frozen=True, eq=False)
class Gauged:
    """Beams and trusses that are checked by their strains."""

    elastic: tuple[Gauge, ...]  # these hold only until the steel yields
    yielding: tuple[Gauge, ...] = ()
    segments: Mapping[str, Segment] = field(default_factory=dict)
    dead_load: State | None = None  # where the bridge's model leaves it out
    name: str = ""

    @property
    def watch(self) -> Watch:
        elements = dict.fromkeys(gauge.name for gauge in (*self.elastic, *self.yielding) if gauge.group == "elements")
        return Watch(elements=tuple(elements), segments=self.segments)


@dataclass(frozen=True, eq=False)
class Units:
    """Some of a device's units, side by side: its own model, or an element of the user's."""

    name: str
    element: str
    model: DeviceModel | None = None
    scales: tuple[float, float] = (1.0, 1.0)  # from the element's force and strain, already in SI, to a unit's

    @property
    def watch(self) -> Watch:
        return self.model.watch(self.element) if self.model else in_full([self.element])

    def response(self, state: State) -> DeviceResponse:
        if self.model:
            return self.model.response(self.element, state)
        return DeviceResponse.of_element(state.elements[self.element], *self.scales)


Place = Column | BearingRow | End | Girders | Gauged | Units


@dataclass(frozen=True, eq=False)
class BridgeModel:
    frame: Frame
    places: Mapping[str, Sequence[Place]]  # of each member
    isolating: frozenset[str]  # the elements of bearings and devices
    damping: Damping | None  # as the file states it
    axes: tuple[str, str] = ("x", "y")  # along and across the bridge
    units: tuple[float, float] = (1.0, 1.0)  # its length and its force, in SI

    @property
    def watch(self) -> Watch:
        return merged([place.watch for places in self.places.values() for place in places])

    def axis(self, direction: DirectionName) -> str:
        return self.axes[direction == "transverse"]
