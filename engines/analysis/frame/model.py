"""A frame as the core takes it. z is up, and a node's six components are in the order of `DIRECTIONS`."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.laws.law import Law

Vector = tuple[float, float, float]
Offsets = tuple[Vector, Vector]  # rigid arms from the two nodes to the element's ends, in global axes

NO_OFFSETS: Offsets = ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0))


@dataclass(frozen=True, slots=True)
class Node:
    at: Vector
    fixed: Collection[str] = ()
    mass: Sequence[float] = ()  # up to six; those left out are zero
    load: Sequence[float] = ()  # dead load, likewise


@dataclass(frozen=True, slots=True)
class ElasticSection:
    """Rigidities: EA, GJ, EI about local y and z, and GA along them."""

    axial: float
    torsional: float
    bending_y: float
    bending_z: float
    shear_y: float = math.inf
    shear_z: float = math.inf

    centroid: ClassVar[tuple[float, float]] = (0.0, 0.0)


@dataclass(frozen=True, eq=False)
class Fibres:
    """Fibres of one law, at local y and z from any origin."""

    law: Law
    y: Array
    z: Array
    area: Array

    @classmethod
    def rectangle(cls, law: Law, y: Sequence[float], z: Sequence[float], divisions: Sequence[int]) -> Self:
        """Equal cells between two values of y and two of z, each with a fibre at its centre."""
        along_y, along_z = divisions
        cell = np.arange(along_y * along_z)
        width, depth = (y[1] - y[0]) / along_y, (z[1] - z[0]) / along_z
        centres = y[0] + (cell // along_z + 0.5) * width, z[0] + (cell % along_z + 0.5) * depth
        return cls(law, *centres, np.full(len(cell), abs(width * depth)))


@dataclass(frozen=True, eq=False)
class FibreSection:
    """Fibres carry the axial force and the bending. Torsion and shear stay elastic."""

    fibres: Sequence[Fibres]
    torsional: float
    shear_y: float = math.inf
    shear_z: float = math.inf

    @cached_property
    def centroid(self) -> tuple[float, float]:
        """Of the area, whatever its laws. The beam's axis passes through it."""
        y, z, area = np.hstack([(fibres.y, fibres.z, fibres.area) for fibres in self.fibres])
        return y @ area / area.sum(), z @ area / area.sum()


@dataclass(frozen=True, slots=True)
class Beam:
    nodes: tuple[str, str]
    section: ElasticSection | FibreSection
    local_z: Vector  # any vector in the local x-z plane
    p_delta: bool = False
    offsets: Offsets = NO_OFFSETS
    damping: float = 0.0  # its ratio, for modal damping by strain energy


@dataclass(frozen=True, slots=True)
class Truss:
    nodes: tuple[str, str]
    law: Law
    area: float
    offsets: Offsets = NO_OFFSETS
    damping: float = 0.0


@dataclass(frozen=True, slots=True)
class Link:
    """One law in each of some directions, on the movement of the second end less that of the first."""

    nodes: tuple[str, str]
    laws: Mapping[str, Law]
    local_x: Vector = (1.0, 0.0, 0.0)
    local_z: Vector = (0.0, 0.0, 1.0)
    offsets: Offsets = NO_OFFSETS
    damping: float = 0.0


@dataclass(frozen=True, slots=True)
class Shell:
    """An elastic plate whose four corners go round its edge. They need not lie in one plane."""

    nodes: tuple[str, ...]
    thickness: float
    young_modulus: float
    poisson_ratio: float
    offsets: tuple[Vector, ...] = (*NO_OFFSETS, *NO_OFFSETS)
    damping: float = 0.0


Element = Beam | Truss | Link | Shell


@dataclass(frozen=True)
class Frame:
    nodes: Mapping[str, Node]
    elements: Mapping[str, Element]


@dataclass(frozen=True)
class Segment:
    """Beams in a row, over which strain is averaged at each of `points`, given in their sections' own y and z."""

    beams: Sequence[str]
    points: Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Watch:
    """What to report."""

    nodes: Collection[str] = ()
    elements: Collection[str] = ()
    segments: Mapping[str, Segment] = field(default_factory=dict)
    histories: Collection[tuple[str, str]] = ()  # those to keep at every step, as ("nodes", name) and so on


@dataclass(frozen=True)
class Control:
    """Loads in one direction, in the proportions of `pattern`, scaled so that `node` follows a path."""

    node: str
    direction: str
    pattern: Mapping[str, float]
