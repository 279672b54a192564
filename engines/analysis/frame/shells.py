"""A frame's shells. They are elastic, so they add a constant stiffness, and their results follow from the nodes'."""

from collections.abc import Iterable, Mapping

import numpy as np

from shosa.engines.analysis.frame import quadrilateral
from shosa.engines.analysis.frame.compiled import INDEX, Array, Indices
from shosa.engines.analysis.frame.geometry import Nodes, fix_a_plane, local_axes
from shosa.engines.analysis.frame.model import Element, Shell

SHELL_QUANTITIES = (
    *("membrane_x", "membrane_y", "membrane_xy"),
    *("bending_x", "bending_y", "bending_xy"),
    *("transverse_x", "transverse_y"),
    *("strain_12", "strain_43"),  # of the middle surface, along the edges between those corners
    "von_mises",  # on the worse face
)


def is_convex(corners: Array) -> Array:
    """Whether each four corners go round a quadrilateral whose angles are all below 180°."""
    onward = np.roll(corners, -1, axis=-2) - corners
    back = -np.roll(onward, 1, axis=-2)
    turns = np.cross(onward, back)
    agree = (turns * turns.sum(axis=-2, keepdims=True)).sum(axis=-1) > 0
    return np.asarray((agree & fix_a_plane(onward, back)).all(axis=-1))


def shell_axes(corners: Array) -> Array:
    """x runs from the middle of edge 4-1 to that of edge 2-3, and the corners go anticlockwise about z."""
    first, second, third, fourth = corners.transpose(1, 0, 2)
    return local_axes(second + third - first - fourth, np.cross(third - first, fourth - second))


class Shells:
    """A warped shell is the flat one midway between its corners, joined to them by rigid arms."""

    def __init__(self, elements: Mapping[str, Element], nodes: Nodes) -> None:
        self.by_name = {name: element for name, element in elements.items() if isinstance(element, Shell)}
        shells = self.by_name.values()
        self.ends = np.array([nodes.number[name] for shell in shells for name in shell.nodes], INDEX).reshape(-1, 4)
        corners = nodes.at[self.ends] + np.array([shell.offsets for shell in shells], float).reshape(-1, 4, 3)
        if not is_convex(corners).all():
            raise ValueError("the corners of a shell do not go round a convex quadrilateral")
        axes, centres = shell_axes(corners), corners.mean(axis=1, keepdims=True)
        flat = (corners - centres) @ axes[:, :2].mT
        properties = np.array([(shell.thickness, shell.young_modulus, shell.poisson_ratio) for shell in shells], float)
        self._plates = quadrilateral.Plates(flat, *properties.reshape(-1, 3).T)
        arms = centres + flat @ axes[:, :2] - nodes.at[self.ends]
        self._to_local = _corner_movements(axes, arms) * nodes.free[self.ends].reshape(-1, 1, 24)
        self.stiffness = self._to_local.mT @ quadrilateral.stiffness(self._plates) @ self._to_local

    def energies(self, shapes: Array) -> Array:
        """Twice the strain energy of each shell in each shape."""
        movements = shapes[:, self.ends].reshape(len(shapes), -1, 24).transpose(1, 0, 2)
        return np.asarray((movements @ self.stiffness * movements).sum(axis=2).T)

    def watch(self, names: Iterable[str]) -> "WatchedShells":
        """Those of these elements that are shells."""
        numbers = {name: number for number, name in enumerate(self.by_name)}
        chosen = {name: numbers[name] for name in names if name in numbers}
        rows = np.array(list(chosen.values()), int)
        plates = quadrilateral.Plates(*(values[rows] for values in self._plates))
        local = np.concatenate([quadrilateral.resultants(plates), _edge_strains(plates.corners)], axis=1)
        return WatchedShells(list(chosen), self.ends[rows], local @ self._to_local[rows], plates.thickness)


class WatchedShells:
    def __init__(self, names: list[str], ends: Indices, readings: Array, thickness: Array) -> None:
        self.channels = [("elements", name, quantity) for name in names for quantity in SHELL_QUANTITIES]
        self.nodes, corners = np.unique(ends, return_inverse=True)
        self._corners, self._readings, self._thickness = corners.reshape(-1, 4), readings, thickness[:, None]

    def values(self, displacements: Array) -> Array:
        """By step and then by channel, from the whole displacements of `nodes` at each step."""
        steps = len(displacements)
        movements = displacements[:, self._corners].reshape(steps, -1, 24).transpose(1, 0, 2)
        linear = (movements @ self._readings.mT).transpose(1, 0, 2)
        direct, flexural = linear[..., :3] / self._thickness, 6 * linear[..., 3:6] / self._thickness**2
        x, y, xy = np.moveaxis(np.array([direct + flexural, direct - flexural]), 3, 0)
        von_mises = np.sqrt((x * x - x * y + y * y + 3 * xy * xy).max(axis=0))
        return np.concatenate([linear, von_mises[..., None]], axis=2).reshape(steps, -1)


def _corner_movements(axes: Array, arms: Array) -> Array:
    """24×24: from the nodes' movements to those of the tips of their arms, in local axes."""
    movements = np.zeros((len(axes), 24, 24))
    for corner, first in enumerate(range(0, 24, 6)):
        moves, turns = slice(first, first + 3), slice(first + 3, first + 6)
        movements[:, moves, moves] = movements[:, turns, turns] = axes
        movements[:, moves, turns] = np.cross(arms[:, corner, None], axes)
    return movements


def _edge_strains(corners: Array) -> Array:
    strains = np.zeros((len(corners), 2, 4, 6))
    for row, (start, end) in enumerate(((0, 1), (3, 2))):
        edge = corners[:, end] - corners[:, start]
        strains[:, row, end, :2] = edge / (edge**2).sum(axis=1, keepdims=True)
        strains[:, row, start] = -strains[:, row, end]
    return strains.reshape(-1, 2, 24)
