"""Whether a stiffness matrix holds every node, and if not, which one moves."""

import numpy as np

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.equations import Equations, factorise, solve
from shosa.engines.analysis.frame.system import System

# A movement this much softer than the members it carries along is lost in their rounding.
_NOTHING = 1e-14


def factors(system: System, blocks: Array) -> Equations:
    """They take the place of `blocks`."""
    equations = system.sparsity.equations(blocks)
    factorise(equations, system.sparsity.size)
    return equations


def loose_component(system: System, blocks: Array) -> tuple[str, str] | None:
    """The node and direction that move most in a mechanism, or that give way in a buckling; None if all are held."""
    diagonal = system.sparsity.diagonal(blocks)
    if not (diagonal > 0).all():
        return system.locate(np.where(diagonal > 0, 0.0, 1.0))
    stiffened = system.sparsity.on_diagonal(_NOTHING * diagonal)
    stiffened += blocks
    equations = factors(system, stiffened)
    if not (equations.pivots > 0).all():
        return system.locate(np.where(equations.pivots > 0, 0.0, 1.0))
    # A small pivot alone misleads where stiff and soft members meet, so find the softest movement by inverse iteration.
    movement = np.random.default_rng(0).standard_normal((1, *diagonal.shape)) / np.sqrt(diagonal)
    for _ in range(3):
        movement *= diagonal / np.sqrt((diagonal * movement**2).sum())
        solve(equations, movement)
    if 2 * _NOTHING * np.sqrt((diagonal * movement**2).sum()) < 1:
        return None
    return system.locate(movement[0] * np.repeat([1, system.typical_length], 3))
