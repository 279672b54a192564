"""Folds each chunk of steps into extremes, keeping only the histories that were asked for."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from shosa.engines.analysis.frame.compiled import INDEX, Array
from shosa.engines.analysis.frame.march import Trace
from shosa.engines.analysis.frame.model import Segment, Truss, Watch
from shosa.engines.analysis.frame.system import System
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Signal

# On the face whose normal is local +x, so that tension is positive.
BEAM_FORCES = (
    "axial",
    "shear_y",
    "shear_z",
    "torsion",
    "moment_y_start",
    "moment_y_end",
    "moment_z_start",
    "moment_z_end",
)
SEGMENT_STRAINS = ("compression", "tension", "axial", "curvature_y", "curvature_z")

Channel = tuple[str, str, str]  # nodes, elements or segments; the name; the quantity


class Recorder:
    def __init__(self, system: System, watch: Watch, datum: Array, rows: int) -> None:
        """Displacements are measured from `datum`. A chunk has at most `rows` steps."""
        nodes = list(dict.fromkeys([*watch.nodes, *(name for group, name in watch.histories if group == "nodes")]))
        elements = dict.fromkeys([*watch.elements, *(name for group, name in watch.histories if group == "elements")])
        beam_numbers = {name: number for number, name in enumerate(system.beams)}
        members = [name for name in elements if name in beam_numbers]
        beams = list(dict.fromkeys(members + [name for part in watch.segments.values() for name in part.beams]))
        springs = [number for number, spring in enumerate(system.springs) if spring.name in elements]
        self._shells = system.shells.watch(elements)

        self.trace = Trace(
            np.array([*(system.number[name] for name in nodes), *self._shells.nodes], INDEX),
            np.array([beam_numbers[name] for name in beams], INDEX),
            np.array(springs, INDEX),
            displacement=np.zeros((rows, len(nodes) + len(self._shells.nodes), 6)),
            beam_deformation=np.zeros((rows, len(beams), 6)),
            beam_force=np.zeros((rows, len(beams), 6)),
            spring=np.zeros((rows, len(springs), 3)),
        )
        self._datum = datum[self.trace.nodes[: len(nodes)]]
        self._lengths = system.unloaded.every_beam("length")[self.trace.beams]
        self._centroids = np.array([system.beams[name].section.centroid for name in beams])
        self._members = len(members)
        self._segments = [([beams.index(name) for name in part.beams], part) for part in watch.segments.values()]
        watched_springs = [system.springs[number] for number in springs]
        self._areas = np.array([s.element.area if isinstance(s.element, Truss) else 1.0 for s in watched_springs])

        self._channels: list[Channel] = [("nodes", name, direction) for name in nodes for direction in DIRECTIONS]
        self._channels += [("elements", name, force) for name in members for force in BEAM_FORCES]
        for name, element, direction, _ in watched_springs:
            link = f"deformation_{direction}", f"force_{direction}", f"work_{direction}"
            quantities = ("strain", "force", "work") if isinstance(element, Truss) else link
            self._channels += [("elements", name, quantity) for quantity in quantities]
        self._channels += [("segments", name, strain) for name in watch.segments for strain in SEGMENT_STRAINS]
        self._channels += self._shells.channels

        wanted = set(watch.histories)
        self._kept = [index for index, channel in enumerate(self._channels) if channel[:2] in wanted]
        self._history: list[Array] = [np.zeros((0, len(self._kept)))]
        self._maximum, self._minimum = np.full(len(self._channels), -np.inf), np.full(len(self._channels), np.inf)
        self._final = np.zeros(len(self._channels))

    def absorb(self, rows: int, *, whole_steps: bool) -> None:
        """Take in the first rows of `trace`. Parts of a step count toward the extremes alone."""
        values = np.concatenate([part.reshape(rows, -1) for part in self._values(rows)], axis=1)
        np.maximum(self._maximum, values.max(axis=0), out=self._maximum)
        np.minimum(self._minimum, values.min(axis=0), out=self._minimum)
        self._final = values[-1]
        if whole_steps:
            self._history.append(values[:, self._kept])

    def signals(self, group: str) -> dict[str, dict[str, Signal]]:
        histories = dict(zip(self._kept, np.concatenate(self._history).T, strict=True))
        found: dict[str, dict[str, Signal]] = defaultdict(dict)
        extremes = np.column_stack([self._maximum, self._minimum, self._final]).tolist()
        for index, (kind, name, quantity) in enumerate(self._channels):
            if kind == group:
                maximum, minimum, final = extremes[index]
                found[name][quantity] = Signal(maximum, minimum, final, histories.get(index))
        return dict(found)

    def _values(self, rows: int) -> Iterator[Array]:
        """In the order of the channels."""
        trace = self.trace
        yield trace.displacement[:rows, : len(self._datum)] - self._datum
        yield _member_forces(trace.beam_force[:rows, : self._members], self._lengths[: self._members])
        strain, stress, work = np.moveaxis(trace.spring[:rows], 2, 0)
        yield np.stack([strain, stress * self._areas, work], axis=2)
        for columns, segment in self._segments:
            shares = trace.beam_deformation[:rows, columns] / self._lengths[columns].sum()
            yield _mean_strains(shares, self._centroids[columns], segment)
        yield self._shells.values(trace.displacement[:rows, len(self._datum) :])


def _member_forces(forces: Array, lengths: Array) -> Array:
    axial, torsion, middle_y, middle_z, change_y, change_z = np.moveaxis(forces, 2, 0)
    moments = middle_y - change_y, middle_y + change_y, middle_z - change_z, middle_z + change_z
    return np.stack([axial, -2 * change_z / lengths, 2 * change_y / lengths, torsion, *moments], axis=2)


def _mean_strains(shares: Array, centroids: Array, segment: Segment) -> Array:
    """Elongation and bend are the integrals of strain and curvature, so their `shares` of the length add to means."""
    axial, _, curvature_y, curvature_z, _, _ = shares.sum(axis=1).T
    at_origin = axial - shares[:, :, 2] @ centroids[:, 1] + shares[:, :, 3] @ centroids[:, 0]
    y, z = np.array(segment.points).T[:, :, None]
    strains = at_origin + z * curvature_y - y * curvature_z
    return np.column_stack([-strains.min(axis=0), strains.max(axis=0), axial, curvature_y, curvature_z])
