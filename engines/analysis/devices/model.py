"""A device in a frame: its working part, and whatever is in series with that.

start ──[ working laws, side by side ]── inner ──[ series law ]── end
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from shosa.engines.analysis.frame.model import NO_OFFSETS, Element, Frame, Link, Node, Offsets, Vector, Watch
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.law import Law
from shosa.schemas.model.results import Signal, State


@dataclass(frozen=True, eq=False)
class DeviceResponse:
    """What one wave does to one unit. Both signals hold their histories."""

    force: Signal
    stroke: Signal  # of the working part alone

    @classmethod
    def of_element(cls, signals: Mapping[str, Signal], per_force: float, per_strain: float) -> Self:
        """From a truss, or a link along its x.

        The factors turn its force and strain into a unit's force and stroke.
        """
        force, stroke = ("force", "strain") if "strain" in signals else ("force_x", "deformation_x")
        return cls(_scaled(signals[force], per_force), _scaled(signals[stroke], per_strain))


def _scaled(signal: Signal, factor: float) -> Signal:
    assert signal.history is not None and factor > 0
    return Signal(signal.maximum * factor, signal.minimum * factor, signal.final * factor, signal.history * factor)


@dataclass(frozen=True)
class DeviceModel:
    """The laws are those of all the units together, as force against displacement."""

    working: tuple[tuple[str, Law], ...]  # by name; more than one needs a series law, which carries their sum
    series: Law | None
    units: float

    def parts(
        self, name: str, nodes: tuple[str, str], at: Vector, axis: Vector, offsets: Offsets = NO_OFFSETS
    ) -> Frame:
        """What to add to a frame for a device at the point `at`, to which `offsets` lead from the two nodes."""
        (start, end), (to_start, to_end), no_arm = nodes, offsets, NO_OFFSETS[0]
        local_z = (0.0, 0.0, 1.0) if axis[0] or axis[1] else (1.0, 0.0, 0.0)
        inner, to_inner = (f"{name}/inner", no_arm) if self.series else (end, to_end)
        elements: dict[str, Element] = {
            f"{name}/{part}": Link((start, inner), {"x": law}, axis, local_z, (to_start, to_inner))
            for part, law in self.working
        }
        if self.series is None:
            return Frame({}, elements)
        elements[f"{name}/series"] = Link((inner, end), {"x": self.series}, axis, local_z, (no_arm, to_end))
        # Nothing loads the inner node across the axis, so a guide of any stiffness will hold it there.
        guide = Elastic(stiffness=max(law.initial().tangent for law in (self.series, self.working[0][1])))
        elements[f"{name}/guide"] = Link((start, inner), {"y": guide, "z": guide}, axis, local_z, (to_start, no_arm))
        return Frame({inner: Node(at, fixed=("rx", "ry", "rz"))}, elements)

    def watch(self, name: str) -> Watch:
        links = dict.fromkeys(self._ends(name))
        return Watch(elements=tuple(links), histories=tuple(("elements", link) for link in links))

    def response(self, name: str, history: State) -> DeviceResponse:
        working, last = (history.elements[link] for link in self._ends(name))
        return DeviceResponse(_scaled(last["force_x"], 1 / self.units), working["deformation_x"])

    def _ends(self, name: str) -> tuple[str, str]:
        """The link that has the stroke, and the one that has the whole force."""
        working = f"{name}/{self.working[0][0]}"
        return working, f"{name}/series" if self.series else working
