"""A flat elastic four-node shell in its own axes. Each function takes all elements at once.

The plate is Bathe and Dvorkin's MITC4, which does not lock when thin. The membrane has Wilson's two incompatible modes
with Taylor's correction, so one row of elements bends exactly in its plane. Hughes and Brezzi's penalty ties the
rotation about the normal to that of the membrane.
"""

from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.compiled import Array

_XI, _ETA = np.array([[-1.0, 1, 1, -1], [-1, -1, 1, 1]])  # of the corners
_GAUSS = 3**-0.5
_SHEAR_FACTOR = 5 / 6
# The penalty over a whole element, in plate rigidities. Much less would hinge a warped mesh along its folds, and much
# more would stiffen a web in shear, since a flange turns with the web's edge and not with its material.
_DRILLING = 100.0
_MOST_DRILLING = 0.1  # of the membrane's shear rigidity
_U, _V, _W, _RX, _RY, _RZ = range(6)


class Plates(NamedTuple):
    corners: Array  # x and y of the four, anticlockwise
    thickness: Array
    young_modulus: Array
    poisson_ratio: Array


def stiffness(plates: Plates) -> Array:
    """24×24, with six components to a corner."""
    rigidity, corners = _rigidity(plates), plates.corners
    total = np.zeros((len(corners), 28, 28))
    for xi, eta in zip(_GAUSS * _XI, _GAUSS * _ETA, strict=True):
        strains, area = _strains(corners, xi, eta), np.linalg.det(_slopes(xi, eta) @ corners)
        total += strains.mT @ (rigidity * area[:, None, None]) @ strains
    coupling = total[:, 24:, :24]
    return np.asarray(total[:, :24, :24] - coupling.mT @ np.linalg.solve(total[:, 24:, 24:], coupling))


def resultants(plates: Plates) -> Array:
    """8×24: three membrane forces, three moments and two shears per length, at the centre."""
    return np.asarray((_rigidity(plates) @ _strains(plates.corners, 0, 0))[:, :8, :24])


def _rigidity(plates: Plates) -> Array:
    """Against the nine strains of `_strains`."""
    corners, thickness, young, poisson = plates
    membrane = np.zeros((len(corners), 3, 3))
    membrane[:, 0, 0] = membrane[:, 1, 1] = young * thickness / (1 - poisson**2)
    membrane[:, 0, 1] = membrane[:, 1, 0] = poisson * membrane[:, 0, 0]
    membrane[:, 2, 2] = shear = young * thickness / (2 * (1 + poisson))
    rigidity = np.zeros((len(corners), 9, 9))
    rigidity[:, :3, :3], rigidity[:, 3:6, 3:6] = membrane, membrane * (thickness**2 / 12)[:, None, None]
    rigidity[:, 6, 6] = rigidity[:, 7, 7] = _SHEAR_FACTOR * shear
    area = 4 * np.linalg.det(_slopes(0, 0) @ corners)
    rigidity[:, 8, 8] = np.minimum(_DRILLING * rigidity[:, 3, 3] / area, _MOST_DRILLING * shear)
    return rigidity


def _shapes(xi: float, eta: float) -> Array:
    return np.asarray((1 + xi * _XI) * (1 + eta * _ETA) / 4)


def _slopes(xi: float, eta: float) -> Array:
    """Of the shapes, along ξ and η."""
    return np.array([_XI * (1 + eta * _ETA) / 4, _ETA * (1 + xi * _XI) / 4])


def _strains(corners: Array, xi: float, eta: float) -> Array:
    """9×28: membrane strains, curvatures, transverse shears and the drilling slip, from the corners and four modes."""
    count, jacobian, at_centre = len(corners), _slopes(xi, eta) @ corners, _slopes(0, 0) @ corners
    inverse = np.linalg.inv(jacobian)
    # The modes are 1 − ξ² and 1 − η². Mapped as at the centre, their strains average to zero: the patch test holds.
    modes = np.linalg.inv(at_centre) * [-2 * xi, -2 * eta]
    modes *= (np.linalg.det(at_centre) / np.linalg.det(jacobian))[:, None, None]
    by_x, by_y = np.concatenate([inverse @ _slopes(xi, eta), modes], axis=2).transpose(1, 0, 2)

    strains = np.zeros((count, 9, 6, 6))  # the modes stand as two more corners, which have only u and v
    strains[:, 0, :, _U], strains[:, 1, :, _V] = by_x, by_y
    strains[:, 2, :, _U], strains[:, 2, :, _V] = by_y, by_x
    # A point at height z moves by z·ry along x, and by −z·rx along y.
    strains[:, 3, :, _RY], strains[:, 4, :, _RX] = by_x, -by_y
    strains[:, 5, :, _RY], strains[:, 5, :, _RX] = by_y, -by_x
    along_xi = (1 - eta) * _edge_shear(corners, 0, -1, 0) + (1 + eta) * _edge_shear(corners, 0, 1, 0)
    along_eta = (1 - xi) * _edge_shear(corners, -1, 0, 1) + (1 + xi) * _edge_shear(corners, 1, 0, 1)
    strains[:, 6:8, :4] = np.einsum("eij,jeck->eick", inverse, np.array([along_xi, along_eta]) / 2)
    strains[:, 8, :, _U], strains[:, 8, :, _V], strains[:, 8, :4, _RZ] = by_y / 2, -by_x / 2, _shapes(xi, eta)
    return np.concatenate([strains[:, :, :4].reshape(count, 9, 24), strains[:, :, 4:, :2].reshape(count, 9, 4)], axis=2)


def _edge_shear(corners: Array, xi: float, eta: float, axis: int) -> Array:
    """The covariant transverse shear strain along ξ or η, at the middle of an edge."""
    slopes, shapes = _slopes(xi, eta)[axis], _shapes(xi, eta)
    tangent = slopes @ corners
    shear = np.zeros((len(corners), 4, 6))
    shear[:, :, _W], shear[:, :, _RY], shear[:, :, _RX] = slopes, tangent[:, :1] * shapes, -tangent[:, 1:] * shapes
    return shear
