"""What the kernels of a run hand to one another."""

from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.compiled import SIX, Array, layout

# The single numbers of a run.
STATUS = layout(
    rate_gain=float,  # 2/h of Newmark's average acceleration; zero in statics
    mass_damping=float,  # Rayleigh's coefficients
    stiffness_damping=float,
    # Weights that make moments comparable with forces, and rotations with displacements.
    force_weights=SIX,
    displacement_weights=SIX,
    force_scale=float,
    load_scale=float,  # of the step that is loaded
    displacement_scale=float,
    controlled=bool,  # whether the increment of one displacement is prescribed
    control_node=np.int64,
    control_direction=np.int64,
    control_stiffness=float,
    control_increment=float,
    factor=float,  # λ at the end of the last step
    factor_increment=float,
    pattern_scale=float,
    loaded=bool,  # whether the last walk has loaded the step that comes next
    estimated=bool,  # whether the residual holds an estimate of what the step's guess leaves out of balance
    factorised=bool,
    slow=bool,  # whether the last iteration achieved little
    # What it costs to factorise the active nodes, and what all the amendments so far have cost, in blocks.
    factorising_cost=np.int64,
    amending_cost=np.int64,
    way=np.int64,  # the row of the route that the last walk took
    iterations=np.int64,
    factorisations=np.int64,
    amendments=np.int64,
)


class Work(NamedTuple):
    """Six numbers for each node, but for `constant`. Only `load`, `pattern` and `increment` serve condensed nodes."""

    constant: Array  # the blocks of the constant matrix, with the linear nodes condensed out
    start: Array  # the displacement that the step starts from
    start_velocity: Array
    start_force: Array
    load: Array
    net_load: Array  # less the force at the start
    pattern: Array
    increment: Array
    displacement: Array
    velocity: Array
    force: Array  # of the nonlinear elements
    residual: Array
    correction: Array
    pattern_response: Array
