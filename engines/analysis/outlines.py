"""The outline of a section: a rectangle with rounded corners, which is also a circle or an oval.

Positions are measured along the load from the centre, positive on the compression side.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.engines.analysis.stepping import Array

_STRIPS = 4000


@dataclass(frozen=True)
class Fibres:
    position: Array
    area: Array

    def __add__(self, other: "Fibres") -> "Fibres":
        return Fibres(np.append(self.position, other.position), np.append(self.area, other.area))

    @classmethod
    def equal(cls, position: Array, area: float) -> "Fibres":
        return cls(position, np.full(len(position), area))

    def where(self, chosen: NDArray[np.bool_]) -> "Fibres":
        return Fibres(self.position[chosen], self.area[chosen])

    @property
    def total_area(self) -> float:
        return float(self.area.sum())

    @property
    def centroid(self) -> float:
        return float(self.area @ self.position) / self.total_area

    @property
    def second_moment(self) -> float:
        return float(self.area @ self.position**2)


NO_FIBRES = Fibres(np.empty(0), np.empty(0))


@dataclass(frozen=True, slots=True)
class Outline:
    width: float
    depth: float  # along the load
    radius: float = 0.0

    def inset(self, distance: float) -> "Outline":
        return Outline(self.width - 2 * distance, self.depth - 2 * distance, max(self.radius - distance, 0.0))

    @property
    def area(self) -> float:
        return self.width * self.depth - (4 - math.pi) * self.radius**2

    def strips(self, void: "Outline | None" = None, spalled: float = 0.0) -> Fibres:
        """Thin strips of exact area, less a concentric void and a `spalled` depth on the compression side."""
        edges = np.linspace(-self.depth / 2, self.depth / 2 - spalled, _STRIPS + 1)
        area = np.diff(self._area_to(edges) - (void._area_to(edges) if void else 0))
        return Fibres((edges[:-1] + edges[1:]) / 2, area)

    def ring(self, count: int) -> Array:
        """The positions of points equally spaced round the outline, the first in the middle of the tension face."""
        flat, side = self.width / 2 - self.radius, self.depth - 2 * self.radius
        arc = math.pi * self.radius / 2
        half = 2 * flat + 2 * arc + side
        distance = np.arange(count) * 2 * half / count
        distance = np.minimum(distance, 2 * half - distance)  # the two sides mirror each other
        lower = np.clip(distance - flat, 0, arc) / self.radius
        upper = np.clip(distance - flat - arc - side, 0, arc) / self.radius
        rise = self.radius * (1 - np.cos(lower) + np.sin(upper)) + np.clip(distance - flat - arc, 0, side)
        return np.asarray(rise - self.depth / 2)

    def perimeter(self, per_corner: int) -> Array:
        """Points in order round it, across the load and along it. A square corner has just one."""
        count = per_corner if self.radius else 1
        angles = (np.arange(4)[:, None] + np.linspace(0, 1, count)).ravel() * math.pi / 2
        sides = np.repeat([(1, 1), (-1, 1), (-1, -1), (1, -1)], count, axis=0)
        centres = sides * (self.width / 2 - self.radius, self.depth / 2 - self.radius)
        return np.asarray(centres + self.radius * np.column_stack([np.cos(angles), np.sin(angles)]))

    def spaced_round(self, count: int) -> Array:
        """Both coordinates of the points of `ring`."""
        start = np.array([[0, -self.depth / 2]])
        path = np.vstack([start, np.roll(self.perimeter(90), 90 if self.radius else 1, axis=0), start])
        distance = np.append(0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1)))
        return np.column_stack([np.interp(np.arange(count) * distance[-1] / count, distance, side) for side in path.T])

    def spaced_on_faces(self, per_end: int, per_side: int) -> Array:
        """Both coordinates of the points of `faces`, with one in each corner."""
        across = np.linspace(-self.width / 2, self.width / 2, per_end)
        along = np.linspace(-self.depth / 2, self.depth / 2, per_side + 2)[1:-1]
        half = [*((y, self.depth / 2) for y in across), *((self.width / 2, z) for z in along)]
        return np.vstack([half, np.negative(half)])

    def holds(self, across: Array, along: Array) -> NDArray[np.bool_]:
        """Whether each point lies within it."""
        beyond_y = np.abs(across) - (self.width / 2 - self.radius)
        beyond_z = np.abs(along) - (self.depth / 2 - self.radius)
        return np.hypot(np.maximum(beyond_y, 0), np.maximum(beyond_z, 0)) <= self.radius

    def faces(self, per_end: int, per_side: int) -> Array:
        """The positions of `per_end` points on each face that meets the load, and `per_side` more along each side."""
        sides = np.linspace(-self.depth / 2, self.depth / 2, per_side + 2)[1:-1]
        return np.concatenate([np.repeat([-self.depth / 2, self.depth / 2], per_end), sides, sides])

    def _area_to(self, position: Array) -> Array:
        """The signed area between the centre and each position."""
        reach = np.minimum(np.abs(position), self.depth / 2)
        area = self.width * reach
        if radius := self.radius:
            into = np.clip(reach - (self.depth / 2 - radius), 0, radius)
            area -= 2 * radius * into - into * np.sqrt(radius**2 - into**2) - radius**2 * np.arcsin(into / radius)
        return np.asarray(np.sign(position) * area)
