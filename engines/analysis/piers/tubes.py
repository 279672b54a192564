"""Steel sections, hollow or filled, as fibres. Local y is the section's width and z its depth."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shosa.engines.analysis.frame.model import Fibres, FibreSection
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.parts import spring
from shosa.engines.analysis.steel_sections import SteelShape

Points = list[tuple[float, float]]

_ALONG_A_WALL = 12
_ROUND_A_PIPE = 48
_ACROSS_CONCRETE = 16
_SAMPLES = 8  # each way in a cell of concrete, to find how much of it lies inside a curved outline


@dataclass(frozen=True)
class Tube:
    """`shape` faces a load along the bridge."""

    shape: SteelShape
    steel: Law
    shear_modulus: float
    failure_length: float
    fill: Law | None = None

    @cached_property
    def section(self) -> FibreSection:
        fibres = [_pipe_wall(self.shape, self.steel) if self.shape.outline.radius else _plates(self.shape, self.steel)]
        if self.fill:
            fibres.append(concrete_cells(self.fill, self.shape.inside))
        return FibreSection(fibres, self.shear_modulus * self.shape.torsion_constant)

    def shear_springs(self, length: float) -> list[Law]:
        """Along local y and z."""
        return [spring(self.shear_modulus * area / length) for area in self.shape.shear_areas]

    @property
    def modulus(self) -> float:
        return self.steel.initial().tangent

    @property
    def steel_points(self) -> Points:
        """Where its mean strain is read: the middle of a box's plates, or the outer face of a pipe."""
        return points_round(self.shape.outline if self.shape.outline.radius else self.shape.middle)


def points_round(outline: Outline) -> Points:
    return [(y, z) for y, z in outline.perimeter(9).tolist()]


def concrete_cells(law: Law, outline: Outline, void: Outline | None = None) -> Fibres:
    """A grid of cells, each with the area and the centroid of its part that lies in `outline` and out of `void`."""
    count = _ACROSS_CONCRETE * _SAMPLES
    steps = (np.arange(count) + 0.5) / count - 0.5
    y, z = np.meshgrid(steps * outline.width, steps * outline.depth)
    inside = outline.holds(y, z) & ~(void.holds(y, z) if void else np.zeros_like(y, bool))
    blocks = (_ACROSS_CONCRETE, _SAMPLES) * 2
    share, first_y, first_z = ((inside * part).reshape(blocks).sum(axis=(1, 3)).ravel() for part in (1, y, z))
    used, area = share > 0, outline.area - (void.area if void else 0)
    return Fibres(law, first_y[used] / share[used], first_z[used] / share[used], area * share[used] / share.sum())


def _plates(shape: SteelShape, law: Law) -> Fibres:
    shortest = min(shape.outline.width, shape.outline.depth)
    parts = []
    for start, end, thickness in (*shape.walls(), *shape.stiffeners()):
        length = math.dist(start, end)
        count = max(2, round(_ALONG_A_WALL * length / shortest))
        # Spread a little, so that the fibres have the plate's own second moment.
        spread = ((np.arange(count) + 0.5) / count - 0.5) / math.sqrt(1 - count**-2)
        centres = (start + end) / 2 + (end - start) * spread[:, None]
        parts.append(np.column_stack([centres, np.full(count, length * thickness / count)]))
    return Fibres(law, *np.concatenate(parts).T)


def _pipe_wall(shape: SteelShape, law: Law) -> Fibres:
    area, second_moment = shape.properties.area, shape.properties.second_moment
    radius = math.sqrt(2 * second_moment / area)  # which gives the ring of fibres the pipe's own stiffness
    angles = (np.arange(_ROUND_A_PIPE) + 0.5) * math.tau / _ROUND_A_PIPE
    return Fibres(law, radius * np.cos(angles), radius * np.sin(angles), np.full(_ROUND_A_PIPE, area / _ROUND_A_PIPE))
