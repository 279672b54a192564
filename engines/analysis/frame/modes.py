"""Natural modes on the tangent stiffness under the dead load.

With M = R·Rᵀ they are the eigenvectors of Rᵀ·K⁻¹·R, which is symmetric and has no trouble with massless nodes.
Block Lanczos finds the largest; its block is as wide as the count asked for, so no twin of a mode is missed.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shosa.engines.analysis.frame.compiled import Array, Records
from shosa.engines.analysis.frame.equations import solve
from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.stability import factors, loose_component
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.frame.system import System
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.directions import AXES
from shosa.schemas.model.results import Failure, Modes, Rayleigh

_RESIDUAL = 1e-8  # of each eigenvalue
_ROUNDING = 1e-13  # of the largest


@dataclass(frozen=True, eq=False)
class ModeSet:
    """Lowest first. The shapes have unit modal mass, and their nodes are in the order of `System.names`."""

    frequencies: Array  # rad/s
    shapes: Array
    mass_ratios: Array  # along x, y and z
    damping: Array  # by strain energy
    rayleigh_shares: Array  # the ratio that each unit Rayleigh coefficient, of mass and of stiffness, gives

    def summary(self, rayleigh: Rayleigh | None = None) -> Modes:
        return Modes(
            periods=2 * np.pi / self.frequencies,
            mass_ratios=dict(zip(AXES, self.mass_ratios.T, strict=True)),
            damping=self.damping,
            rayleigh_damping=self.rayleigh_shares @ [rayleigh.mass, rayleigh.stiffness] if rayleigh else None,
        )


class _MassRoot:
    """R: a column for each nodal mass and for each inerter."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.massed = np.flatnonzero(system.mass)
        self.roots = np.sqrt(system.mass.ravel()[self.massed])
        self.inerters = system.unloaded.springs[system.unloaded.springs["apparent_mass"] > 0]
        self.inerter_roots = np.sqrt(self.inerters["apparent_mass"] * self.inerters["volume"])
        self.size = len(self.massed) + len(self.inerters)

    def spread(self, columns: Array) -> Array:
        """R times each column, as loads."""
        loads = np.zeros((columns.shape[1], *self.system.mass.shape))
        loads.reshape(len(loads), -1)[:, self.massed] = columns[: len(self.massed)].T * self.roots
        for inerter, root, weights in zip(self.inerters, self.inerter_roots, columns[len(self.massed) :], strict=True):
            for node, strain in zip(inerter["ends"], (inerter["from_start"], inerter["from_end"]), strict=True):
                loads[:, node] += root * np.outer(weights, strain)
        return loads

    def collect(self, shapes: Array) -> Array:
        """Rᵀ times each shape, as columns."""
        nodal = shapes.reshape(len(shapes), -1)[:, self.massed] * self.roots
        return np.hstack([nodal, _spring_strains(self.inerters, shapes) * self.inerter_roots]).T


def find_modes(structure: Structure, count: int) -> ModeSet:
    """Raises `BadValueError` if the frame has fewer modes."""
    structure.require_static_support()
    system, elements = structure.system, structure.rest.elements.copy()
    tangent = system.tangent(elements)
    if loose := loose_component(system, tangent):
        cause = f"under the dead load no stiffness is left at node {loose[0]!r} in {loose[1]}, so it has no period"
        raise AnalysisError(Failure(failure=cause, stage="modes", node=loose[0], direction=loose[1]))
    equations, root = factors(system, tangent), _MassRoot(system)

    def deflect(columns: Array) -> Array:
        shapes = root.spread(columns)
        solve(equations, shapes)
        return shapes

    values, vectors = _largest_eigenpairs(lambda columns: root.collect(deflect(columns)), root.size, count)
    if len(values) < count:
        fix = f"ask for at most {len(values)}, or give more nodes a mass" if len(values) else "give a free node a mass"
        raise BadValueError(f"the frame's masses give it {len(values)} modes, fewer than {count}", fix)
    shapes, frequencies = deflect(vectors) / values[:, None, None], 1 / np.sqrt(values)

    participation, total = (shapes * system.mass).sum(axis=1)[:, :3], system.mass.sum(axis=0)[:3]
    beams, springs = elements.every_beam, elements.springs
    deformations = sum(
        np.einsum("eij,mej->mei", beams(side), shapes[:, beams("ends")[:, end]])
        for end, side in enumerate(("from_start", "from_end"))
    )
    in_beams, at_first = (
        np.einsum("mei,eij,mej->me", deformations, beams(stiffness), deformations)
        for stiffness in ("tangent", "initial")
    )
    in_springs = _spring_strains(springs, shapes) ** 2 * springs["tangent"] * springs["volume"]
    in_shells = system.shells.energies(shapes)
    energies = np.hstack([in_beams, in_springs, in_shells])
    owners = *system.beams.values(), *(spring.element for spring in system.springs), *system.shells.by_name.values()
    ratios = [element.damping for element in owners]
    damped = at_first.sum(axis=1) + in_shells.sum(axis=1)
    rayleigh_shares = np.column_stack([(shapes**2 * system.mass).sum(axis=(1, 2)), damped])
    return ModeSet(
        frequencies,
        shapes,
        mass_ratios=participation**2 / np.where(total > 0, total, 1),
        damping=energies @ ratios / energies.sum(axis=1),
        rayleigh_shares=rayleigh_shares / (2 * frequencies[:, None]),
    )


def _spring_strains(springs: Records, shapes: Array) -> Array:
    start, end = shapes[:, springs["ends"][:, 0]], shapes[:, springs["ends"][:, 1]]
    return np.asarray((start * springs["from_start"] + end * springs["from_end"]).sum(axis=2))


def _largest_eigenpairs(apply: Callable[[Array], Array], size: int, count: int) -> tuple[Array, Array]:
    """Up to `count` that are not zero. The basis grows until they have converged, at worst to the whole space."""
    if not size:
        return np.zeros(0), np.zeros((0, 0))
    basis, images = np.zeros((size, 0)), np.zeros((size, 0))
    fresh = np.random.default_rng(0).standard_normal((size, count + 2))
    while True:
        # Householder's QR gives new directions even where `fresh` holds none.
        fresh = np.linalg.qr(np.hstack([basis, fresh]))[0][:, basis.shape[1] :]
        basis, fresh = np.hstack([basis, fresh]), apply(fresh)
        images = np.hstack([images, fresh])
        within = basis.T @ images
        values, mixes = np.linalg.eigh((within + within.T) / 2)
        values, mixes = values[::-1][:count], mixes[:, ::-1][:, :count]
        # Only what lies outside the basis: the rest is the rounding of a stiff frame, which no growth would remove.
        residuals = np.linalg.norm(images @ mixes - basis @ (within @ mixes), axis=0)
        if basis.shape[1] == size or (residuals <= _RESIDUAL * values + _ROUNDING * values[0]).all():
            real = values > _ROUNDING * values[0]
            return values[real], basis @ mixes[:, real]
