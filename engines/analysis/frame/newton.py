"""Equilibrium of the active nodes at the end of one step: Newton's method with a line search.

The unknown is the step's increment Δu, in  S·Δu + F(u + Δu) = load + Δλ·pattern.  S is the constant matrix with the
linear nodes condensed out, F the force of the nonlinear elements, and Δλ is zero unless a displacement is prescribed.
"""

from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.beams import add_beam_forces, add_beam_tangents
from shosa.engines.analysis.frame.compiled import SIX, Array, Record, Records, inlined, layout, routine
from shosa.engines.analysis.frame.elements import Elements
from shosa.engines.analysis.frame.equations import AHEAD, Equations, eliminate, peak, sweep_back, sweep_forward
from shosa.engines.analysis.frame.six import add, block, dot, prefetch, put, six, zero
from shosa.engines.analysis.frame.springs import add_spring_forces, add_spring_tangents

# Of the largest force so far, for what is out of balance; and of the largest displacement, for the next correction.
TOLERANCE = 1e-6
_ITERATIONS = 50
_SLOW = 0.02  # the factors are kept for as long as each iteration leaves less than this of the unbalance
_FLOOR = 1e-8  # of the initial stiffness, so that a fully plastic part can be factorised; it never enters a force
_OVERSHOOT = 0.5
_SEARCHES = 30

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
    factorised=bool,
    iterations=np.int64,
    factorisations=np.int64,
)


class Work(NamedTuple):
    """Six numbers for each node, but for `constant`. Only `load`, `pattern` and `increment` serve condensed nodes."""

    constant: Records  # the terms of S
    start: Array  # the displacement that the step starts from
    start_velocity: Array
    start_force: Array
    load: Array
    pattern: Array
    increment: Array
    displacement: Array
    velocity: Array
    force: Array
    residual: Array
    correction: Array
    pattern_response: Array


@routine
def _unbalance(elements: Elements, work: Work, status: Record, first: int) -> float:
    """Try `work.increment`, and give the largest force that is left out of balance."""
    for node in range(first, len(work.load)):
        increment = six(work.increment[node])
        put(work.displacement[node], six(work.start[node]) + increment)
        put(work.velocity[node], status.rate_gain * increment - six(work.start_velocity[node]))
        put(work.force[node], zero())
    beams, springs = elements.beams[: elements.nonlinear_beams], elements.springs[: elements.nonlinear_springs]
    add_beam_forces(beams, elements.sections, elements.materials, work.displacement, work.force)
    add_spring_forces(springs, elements.materials, work.displacement, work.velocity, status.rate_gain, work.force)
    for node in range(first, len(work.load)):
        load = six(work.load[node]) + status.factor_increment * six(work.pattern[node])
        put(work.residual[node], load - six(work.force[node]))
    for term in work.constant:
        prefetch(term.block, AHEAD)
        matrix = block(term.block)
        add(work.residual[term.row], matrix @ (-1.0 * six(work.increment[term.column])))
        if term.row != term.column:
            add(work.residual[term.column], (-1.0 * six(work.increment[term.row])) @ matrix)
    return peak(work.residual, six(status.force_weights), first)


@inlined
def _solve(equations: Equations, load: Array, displacement: Array) -> None:
    for node in range(equations.condensed, len(load)):
        put(displacement[node], six(load[node]))
    sweep_forward(equations, displacement, equations.condensed, len(load))
    sweep_back(equations, displacement, equations.condensed, len(load))


@inlined
def _advance(vector: Array, share: float, direction: Array, first: int) -> None:
    for node in range(first, len(vector)):
        add(vector[node], share * six(direction[node]))


@inlined
def _slope(work: Work, first: int) -> float:
    """The work of the unbalance on the correction, which is zero at the best point along it."""
    total = 0.0
    for node in range(first, len(work.load)):
        total += dot(six(work.residual[node]), six(work.correction[node]))
    return total


@inlined
def _refactorise(equations: Equations, elements: Elements, work: Work, status: Record) -> None:
    blocks = equations.blocks
    for slot in range(equations.starts[equations.condensed], len(blocks)):
        for row in range(6):
            put(blocks[slot, row], zero())
    for term in work.constant:
        put(blocks[term.slot], block(term.block))
    add_beam_tangents(elements.beams[: elements.nonlinear_beams], elements.sections, blocks, _FLOOR)
    add_spring_tangents(elements.springs[: elements.nonlinear_springs], blocks, _FLOOR)
    if status.controlled:
        # A spring on a prescribed displacement changes no answer, and keeps the matrix regular at a peak or a plateau.
        direction = status.control_direction
        blocks[equations.starts[status.control_node], direction, direction] += status.control_stiffness
    eliminate(equations, equations.condensed, len(work.load))
    if status.controlled:
        _solve(equations, work.pattern, work.pattern_response)
    status.factorised = True
    status.factorisations += 1


@inlined
def _correct_under_control(equations: Equations, work: Work, status: Record) -> float:
    """Find the correction that also brings the controlled displacement to its target, and give the change of λ."""
    control = status.control_node, status.control_direction
    shortfall = status.control_increment - work.increment[control]
    work.residual[control] += status.control_stiffness * shortfall
    _solve(equations, work.residual, work.correction)
    change: float = (shortfall - work.correction[control]) / work.pattern_response[control]
    _advance(work.correction, change, work.pattern_response, equations.condensed)
    _advance(work.residual, change, work.pattern, equations.condensed)
    return change


@inlined
def _search(elements: Elements, work: Work, status: Record, first: int, whole: bool) -> float:
    """Move along the correction; unless `whole`, less than all the way if that overshoots. Gives the unbalance."""
    initial = _slope(work, first)
    near, near_slope, far, far_slope = 0.0, initial, 1.0, 0.0
    taken, share, error = 0.0, 1.0, np.nan
    for _ in range(_SEARCHES):
        _advance(work.increment, share - taken, work.correction, first)
        taken, error = share, _unbalance(elements, work, status, first)
        slope = _slope(work, first)
        if whole or not initial > 0 or not abs(slope) > _OVERSHOOT * initial or (share == 1 and slope > 0):
            break
        if slope > 0:
            near, near_slope = share, slope
        else:
            far, far_slope = share, slope
        # False position, kept off the ends so that the bracket always shrinks.
        share = near + (far - near) * min(max(near_slope / (near_slope - far_slope), 0.1), 0.9)
    return error


@routine
def equilibrate(equations: Equations, elements: Elements, work: Work, status: Record) -> bool:
    """Improve the guess in `work.increment`. Every test is written so that a NaN fails it."""
    first, weights = equations.condensed, six(status.displacement_weights)
    error = _unbalance(elements, work, status, first)
    for iteration in range(_ITERATIONS):
        if not status.factorised:
            _refactorise(equations, elements, work, status)
        change = 0.0
        if status.controlled:
            change = _correct_under_control(equations, work, status)
        else:
            _solve(equations, work.residual, work.correction)
        correction = peak(work.correction, weights, first)
        if not correction < np.inf:
            return False
        force_scale = max(status.force_scale, abs(status.factor + status.factor_increment) * status.pattern_scale)
        displacement_scale = max(status.displacement_scale, peak(work.displacement, weights, first))
        if iteration > 0 and error <= TOLERANCE * force_scale and correction <= TOLERANCE * displacement_scale:
            return True
        status.factor_increment += change
        status.iterations += 1
        before, error = error, _search(elements, work, status, first, status.controlled and iteration == 0)
        status.factorised = error <= _SLOW * before
    return False
