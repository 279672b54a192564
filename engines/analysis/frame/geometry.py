"""From the twelve displacements of an element's nodes to its deformations. Each function takes all elements at once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.compiled import INDEX, Array, Indices
from shosa.engines.analysis.frame.model import Element

_PARALLEL = 1e-6  # the sine of the angle below which two vectors fix no plane


class Nodes(NamedTuple):
    """In the order of elimination."""

    number: Mapping[str, int]
    at: Array
    free: Array  # one or zero for each component


class Placement(NamedTuple):
    ends: Indices
    arms: Array  # the two rigid offsets
    chord: Array  # from the first end to the second
    free: Array  # of the twelve components


def place(elements: Sequence[Element], nodes: Nodes) -> Placement:
    ends = np.array([nodes.number[name] for element in elements for name in element.nodes], INDEX).reshape(-1, 2)
    arms = np.array([element.offsets for element in elements], float).reshape(-1, 2, 3)
    tips = nodes.at[ends] + arms
    return Placement(ends, arms, tips[:, 1] - tips[:, 0], nodes.free[ends].reshape(-1, 12))


def fix_a_plane(along: Array, local_z: Array) -> Array:
    """Whether each pair of vectors gives local axes."""
    size = np.linalg.norm(along, axis=-1) * np.linalg.norm(local_z, axis=-1)
    return np.asarray(np.linalg.norm(np.cross(local_z, along), axis=-1) > _PARALLEL * size)


def local_axes(along: Array, local_z: Array) -> Array:
    """The unit vectors x, y and z, as rows."""
    if not fix_a_plane(along, local_z).all():
        raise ValueError("an element has no length, or its local_z lies along it")
    y = np.cross(local_z, along)
    axes = np.stack([along, y, np.cross(along, y)], axis=1)
    return np.asarray(axes / np.linalg.norm(axes, axis=2, keepdims=True))


def end_movements(placement: Placement, axes: Array) -> tuple[Array, Array]:
    """The 6×12 matrices that give each end's movement in local axes.

    Their columns for fixed components are zero, so nothing that is built from them needs to know of supports.
    """
    movements = np.zeros((2, len(axes), 6, 12))
    for end, first in enumerate((0, 6)):
        movements[end, :, :3, first : first + 3] = movements[end, :, 3:, first + 3 : first + 6] = axes
        # e·(θ × r) = (r × e)·θ
        movements[end, :, :3, first + 3 : first + 6] = np.cross(placement.arms[:, end, None], axes)
    start, finish = movements * placement.free[:, None]
    return start, finish


def beam_deformations(start: Array, end: Array, length: Array) -> Array:
    """Elongation, twist, bend about y and z, and sway about y and z.

    With end rotations θ₁ and θ₂ from the chord, bend is θ₂ − θ₁ and sway θ₁ + θ₂. An elastic beam's stiffness is then
    diagonal, and the forces that go with them are N, T, the moment at mid-length, and half its change along the beam.
    """
    change, both = end - start, end + start
    slope = change[:, 1:3] / length[:, None, None]
    sway_y, sway_z = both[:, 4] + 2 * slope[:, 1], both[:, 5] - 2 * slope[:, 0]
    return np.stack([change[:, 0], change[:, 3], change[:, 4], change[:, 5], sway_y, sway_z], axis=1)


def chord_drifts(start: Array, end: Array, length: Array) -> Array:
    """The 2×12 matrix D for which Dᵀ·D is the stiffness per unit tension of P-Δ on the chord."""
    return np.asarray((end - start)[:, 1:3] / np.sqrt(length)[:, None, None])


def arm_stiffness(placement: Placement) -> Array:
    """The 6×6 stiffness per unit tension that each of the two rigid arms gives its node as it turns."""
    along = placement.chord / np.linalg.norm(placement.chord, axis=1, keepdims=True)
    # To second order an arm's tip moves ½·θ × (θ × r), and the axial force works on that.
    spread = along[:, None, :, None] * (placement.arms * [[-1], [1]])[:, :, None]
    reach = np.trace(spread, axis1=2, axis2=3)[..., None, None]
    stiffness, free = np.zeros((len(along), 2, 6, 6)), placement.free.reshape(-1, 2, 6)
    stiffness[..., 3:, 3:] = (spread + spread.mT) / 2 - reach * np.eye(3)
    return np.asarray(stiffness * free[..., None] * free[:, :, None])
