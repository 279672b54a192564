"""Small pieces from which the frames of piers are put together."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from shosa.engines.analysis.frame.model import Link, Node, Vector
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.law import Law
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.units import STANDARD_GRAVITY

ALONG: Vector = (1.0, 0.0, 0.0)  # every member's local z, so that a section's depth lies along the bridge
AXIS = {"longitudinal": "x", "transverse": "y"}

_RIGID = 100  # times the stiffness of a piece of the column as long as it is deep
_GROWTH = 1.4  # of each element over its neighbour, away from where yielding starts


def spring(stiffness: float) -> Law:
    return Elastic.model_construct(stiffness=stiffness)


def rigid_springs(modulus: float, area: float, second_moment: float, depth: float) -> tuple[float, float]:
    """In force and in moment, for a joint in a column with this section."""
    return _RIGID * modulus * area / depth, _RIGID * modulus * second_moment / depth


def joint(
    nodes: tuple[str, str],
    rigid: tuple[float, float],
    laws: Mapping[str, Law] | None = None,
    arm: Vector = (0.0, 0.0, 0.0),
    damping: float = 0.0,
) -> Link:
    """A link that is rigid but for `laws`. `arm` reaches from the first node to the second."""
    held = {direction: spring(rigid[direction.startswith("r")]) for direction in DIRECTIONS}
    return Link(nodes, held | dict(laws or {}), offsets=(arm, (0.0, 0.0, 0.0)), damping=damping)


def weighed_down(node: Node, weight: float, inertia_weight: float | None = None) -> Node:
    """With this much more weight, and the mass that goes with it or, sideways, with `inertia_weight`."""
    sideways = weight if inertia_weight is None else inertia_weight
    mass = np.add(node.mass or 0.0, np.array([sideways, sideways, weight]) / STANDARD_GRAVITY)
    return replace(node, mass=tuple(mass.tolist()), load=tuple(np.add(node.load or 0.0, (0, 0, -weight)).tolist()))


def graded(length: float, first: float, longest: float) -> list[float]:
    """The lengths of elements that fill `length`, growing from about `first` to at most `longest`."""
    sizes: list[float] = []
    while sum(sizes) < length * (1 - 1e-9):
        sizes.append(min(first * _GROWTH ** len(sizes), longest))
    return scaled(sizes, length)


def scaled(sizes: Sequence[float], total: float) -> list[float]:
    return [size * total / sum(sizes) for size in sizes]
