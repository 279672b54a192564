"""The frame of a pier, with the gauges that read its strains."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np

from shosa.engines.analysis.frame.model import Beam, Element, Frame, Link, Segment, Vector, Watch
from shosa.engines.analysis.stepping import Array
from shosa.schemas.model.results import Signal, State
from shosa.schemas.numbers import format_number

Quantity = Literal[
    "compressive_strain", "tensile_strain", "concrete_strain", "shear_strain", "axial_compression", "face_strain"
]


@dataclass(frozen=True)
class Gauge:
    """One quantity at one place: a sum of channels of a segment or an element of the frame, each times a factor."""

    segment: int  # of the pier, in the order that it was described
    quantity: Quantity
    at: tuple[float, float]  # y and z
    group: Literal["segments", "elements"]
    name: str
    terms: tuple[tuple[str, float], ...]

    @property
    def place(self) -> str:
        across, level = map(format_number, self.at)
        return f"z = {level} m" + (f", y = {across} m" if self.at[0] else "")

    def series(self, state: State) -> Array:
        """After each step."""
        values = np.array([factor * np.asarray(signal.history) for signal, factor in self._signals(state)])
        return np.asarray((np.abs(values) if self._by_size else values).sum(axis=0))

    def peak(self, state: State) -> float:
        """The peaks of the terms are added as if they came together."""
        if self._by_size:
            return sum(factor * signal.peak for signal, factor in self._signals(state))
        return sum(max(factor * signal.maximum, factor * signal.minimum, 0) for signal, factor in self._signals(state))

    @property
    def _by_size(self) -> bool:
        return self.quantity == "shear_strain"

    def _signals(self, state: State) -> list[tuple[Signal, float]]:
        return [(getattr(state, self.group)[self.name][channel], factor) for channel, factor in self.terms]


@dataclass(frozen=True, eq=False)
class PierModel:
    """The pier with its own mass and weight, fixed at `base`, and without the deck that `top` carries."""

    frame: Frame
    base: str
    top: str
    rigid: tuple[float, float]  # springs that may stand for a rigid joint in it: force and moment
    carriers: tuple[str, ...] = ()  # the nodes of a portal's top beam
    segments: Mapping[str, Segment] = field(default_factory=dict)
    gauges: tuple[Gauge, ...] = ()
    heading: float = 0.0  # from the global x to the pier's, anticlockwise

    @property
    def height(self) -> float:
        return self.frame.nodes[self.top].at[2] - self.frame.nodes[self.base].at[2]

    @property
    def heads(self) -> tuple[str, ...]:
        """The top of each column."""
        return (self.top, *self.carriers[-1:])

    @property
    def watch(self) -> Watch:
        """What `deformation` and `peaks` need."""
        elements = dict.fromkeys(gauge.name for gauge in self.gauges if gauge.group == "elements")
        ends = (self.base, *self.heads)
        return Watch(ends, tuple(elements), self.segments, tuple(("nodes", name) for name in ends))

    def axis(self, direction: str) -> Array:
        """Its own, along the bridge or across it."""
        angle = self.heading + (math.pi / 2 if direction == "transverse" else 0.0)
        return np.array([math.cos(angle), math.sin(angle), 0.0])

    def carrier(self, across: float) -> str:
        """The node on which a bearing hangs, by a rigid arm, if it lies this far across the pier."""
        base, axis = np.array(self.frame.nodes[self.base].at), self.axis("transverse")
        offsets = {name: (self.frame.nodes[name].at - base) @ axis for name in self.carriers or (self.top,)}
        return min(offsets, key=lambda name: abs(offsets[name] - across))

    def deformation(self, state: State, direction: str, height: float | None = None) -> Array:
        """The top's displacement after each step, less what the sway and the rocking of the base give it.

        At a greater `height`, a column carries on straight and a portal in proportion. A portal may twist, so out
        of its plane this is of the column that moves the further.
        """
        heads = self.heads if direction == "longitudinal" else (self.top,)
        sways = (self._sway(state.nodes[head], state.nodes[self.base], direction, height) for head in heads)
        return max(sways, key=lambda sway: np.abs(sway).max())

    def _sway(
        self, top: Mapping[str, Signal], base: Mapping[str, Signal], direction: str, height: float | None
    ) -> Array:
        def along(signals: Mapping[str, Signal], axis: Array, names: tuple[str, str]) -> Array:
            return np.asarray(axis[:2] @ np.array([signals[name].history for name in names]))

        axis, above = self.axis(direction), (height or self.height) - self.height
        rocking, turn = (along(end, np.cross((0, 0, 1), axis), ("rx", "ry")) for end in (base, top))
        own = along(top, axis, ("x", "y")) - along(base, axis, ("x", "y")) - self.height * rocking
        return own + above * (own / self.height if self.carriers else turn - rocking)

    def peaks(self, state: State) -> list[dict[str, float]]:
        """For each segment, the largest of each quantity."""
        count = 1 + max((gauge.segment for gauge in self.gauges), default=-1)
        found: list[dict[str, float]] = [{} for _ in range(count)]
        for gauge in self.gauges:
            largest = found[gauge.segment]
            largest[gauge.quantity] = max(largest.get(gauge.quantity, 0.0), gauge.peak(state))
        return found

    def placed(self, prefix: str, origin: Vector, heading: float) -> Self:
        """Turned anticlockwise by `heading`, moved to `origin`, and with `prefix` before every name."""
        cosine, sine = math.cos(heading), math.sin(heading)

        def turned(vector: Vector) -> Vector:
            return cosine * vector[0] - sine * vector[1], sine * vector[0] + cosine * vector[1], vector[2]

        def moved(element: Element) -> Element:
            ends = prefix + element.nodes[0], prefix + element.nodes[1]
            element = replace(element, nodes=ends, offsets=(turned(element.offsets[0]), turned(element.offsets[1])))
            if isinstance(element, Link):
                return replace(element, local_x=turned(element.local_x), local_z=turned(element.local_z))
            return replace(element, local_z=turned(element.local_z)) if isinstance(element, Beam) else element

        # Masses are the same in x and y, and loads are upright, so neither turns.
        nodes = {
            prefix + name: replace(node, at=tuple(np.add(turned(node.at), origin).tolist()))
            for name, node in self.frame.nodes.items()
        }
        return replace(
            self,
            frame=Frame(nodes, {prefix + name: moved(element) for name, element in self.frame.elements.items()}),
            base=prefix + self.base,
            top=prefix + self.top,
            carriers=tuple(prefix + name for name in self.carriers),
            segments={
                prefix + name: replace(segment, beams=[prefix + beam for beam in segment.beams])
                for name, segment in self.segments.items()
            },
            gauges=tuple(replace(gauge, name=prefix + gauge.name) for gauge in self.gauges),
            heading=self.heading + heading,
        )
