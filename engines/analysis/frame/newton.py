"""Equilibrium of the active nodes at the end of one step: Newton's method with a line search.

The unknown is the step's increment Δu, in  S·Δu + F(u + Δu) = load + Δλ·pattern.  S is the constant matrix with the
linear nodes condensed out, F the force of the nonlinear elements, and Δλ is zero unless a displacement is prescribed.
"""

import numpy as np

from shosa.engines.analysis.frame.beams import add_beam_forces
from shosa.engines.analysis.frame.compiled import Array, Record, inlined, pasted, routine
from shosa.engines.analysis.frame.elements import Elements
from shosa.engines.analysis.frame.equations import Equations, peak, subtract_product, sweep_back, sweep_forward
from shosa.engines.analysis.frame.six import add, dot, put, six, zero
from shosa.engines.analysis.frame.springs import add_spring_forces
from shosa.engines.analysis.frame.tangents import refresh
from shosa.engines.analysis.frame.work import Work

# Of the largest force so far, for what is out of balance; and of the largest displacement, for the next correction.
TOLERANCE = 1e-6
_ITERATIONS = 50
_SLOW = 0.02  # an iteration that leaves more than this of the unbalance casts doubt on the factors
_PATIENCE = 3  # iterations; after so many, factors that are in doubt are found afresh whatever has changed
_OVERSHOOT = 0.5
_SEARCHES = 30


@routine
def _unbalance(equations: Equations, elements: Elements, work: Work, status: Record) -> float:
    """Try `work.increment`, and give the largest force that is left out of balance."""
    first = equations.condensed
    for node in range(first, len(work.load)):
        increment = six(work.increment[node])
        put(work.displacement[node], six(work.start[node]) + increment)
        put(work.velocity[node], status.rate_gain * increment - six(work.start_velocity[node]))
        put(work.force[node], zero())
    springs = elements.springs[: elements.nonlinear_springs]
    add_beam_forces(elements.beams, elements.sections, elements.materials, work.displacement, work.force)
    add_spring_forces(springs, elements.materials, work.displacement, work.velocity, status.rate_gain, work.force)
    for node in range(first, len(work.load)):
        load = six(work.load[node]) + status.factor_increment * six(work.pattern[node])
        put(work.residual[node], load - six(work.force[node]))
    subtract_product(equations, work.constant, work.increment, work.residual)
    return peak(work.residual, six(status.force_weights), first)


@routine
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


@pasted
def _search(equations: Equations, elements: Elements, work: Work, status: Record, whole: bool) -> float:
    """Move along the correction; unless `whole`, less than all the way if that overshoots. Gives the unbalance."""
    first = equations.condensed
    initial = _slope(work, first)
    near, near_slope, far, far_slope = 0.0, initial, 1.0, 0.0
    taken, share, error = 0.0, 1.0, np.nan
    for _ in range(_SEARCHES):
        _advance(work.increment, share - taken, work.correction, first)
        taken, error = share, _unbalance(equations, elements, work, status)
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


@pasted
def _predict(equations: Equations, elements: Elements, work: Work, status: Record) -> tuple[float, bool]:
    """Correct the guess for its estimated unbalance, which saves trying it.

    Gives what is then out of balance, and whether that is as little as a true iteration could have left.
    """
    first = equations.condensed
    estimate = peak(work.residual, six(status.force_weights), first)
    _solve(equations, work.residual, work.correction)
    _advance(work.increment, 1.0, work.correction, first)
    error = _unbalance(equations, elements, work, status)
    if not error <= estimate:
        _advance(work.increment, -1.0, work.correction, first)
        return _unbalance(equations, elements, work, status), False
    return error, error <= TOLERANCE * estimate


@pasted
def equilibrate(equations: Equations, elements: Elements, work: Work, status: Record) -> bool:
    """Improve the guess in `work.increment`. Every test is written so that a NaN fails it."""
    first, weights = equations.condensed, six(status.displacement_weights)
    status.slow = False
    if status.estimated:
        error, corrected = _predict(equations, elements, work, status)
    else:
        error, corrected = _unbalance(equations, elements, work, status), False
    for iteration in range(_ITERATIONS):
        if status.slow and iteration >= _PATIENCE:
            status.factorised = False
        if refresh(equations, elements, work, status) and status.controlled:
            _solve(equations, work.pattern, work.pattern_response)
        change = 0.0
        if status.controlled:
            change = _correct_under_control(equations, work, status)
        else:
            _solve(equations, work.residual, work.correction)
        correction = peak(work.correction, weights, first)
        if not correction < np.inf:
            return False
        force_scale = max(status.force_scale, abs(status.factor + status.factor_increment) * status.pattern_scale)
        if corrected and error <= TOLERANCE * force_scale:
            displacement_scale = max(status.displacement_scale, peak(work.displacement, weights, first))
            if correction <= TOLERANCE * displacement_scale:
                return True
        status.factor_increment += change
        status.iterations += 1
        before, error = error, _search(equations, elements, work, status, status.controlled and iteration == 0)
        corrected, status.slow = True, not error <= _SLOW * before
    return False
