"""One walk over all the nodes, which ends a step and loads the next.

The factors of a long deck outgrow the processor's caches, and a step costs what it reads from memory. So the walk goes
depth first through the tree of elimination. On the way down it finds each node's displacement, by back substitution.
On the way up it tests the node's equation of motion, and passes on its next load through the same factors, which are
still at hand.

With g = 2/h, and g = 0 in statics:  v' = g·Δu − v  and  M·a' = g·(M·v' − M·v) − M·a.
"""

import numpy as np

from shosa.engines.analysis.frame.compiled import SIX, Array, Record, Records, inlined, layout
from shosa.engines.analysis.frame.equations import AHEAD, Equations, pass_on, substitute
from shosa.engines.analysis.frame.route import Route
from shosa.engines.analysis.frame.six import (
    Six,
    add,
    block,
    dot,
    larger,
    largest,
    prefetch,
    prefetch_six,
    put,
    six,
    zero,
)
from shosa.engines.analysis.frame.work import Work

# Of the largest force so far. It is wider than Newton's, as very stiff members magnify the rounding of displacements.
BALANCE = 1e-4
_NODES_AHEAD, _VISITS_AHEAD = 8, 32
_HALF = np.full(6, 0.5)

NODE = layout(mass=SIX, held=SIX, pattern=SIX)

# What a node holds at the end of a step. `elastic` is the force of the linear elements.
MOTION = layout(displacement=SIX, velocity=SIX, elastic=SIX, damping=SIX, momentum=SIX, inertia=SIX)


@inlined
def _applied(node: Record, step: Record) -> Six:
    factor: float = step.factor
    return factor * six(node.pattern) - six(node.mass) * six(step.ground)


@inlined
def _load(
    equations: Equations, work: Work, status: Record, visit: Record, node: Record, now: Record, step: Record
) -> Six:
    """Add what the node must bear in `step`, and pass it on if the node is condensed. Gives the outside load's size."""
    outside = six(node.held) + _applied(node, step)
    carried = six(now.inertia) + 2 * status.rate_gain * six(now.momentum) + six(now.damping)
    add(work.load[visit.node], outside + carried - six(now.elastic))
    if visit.node < equations.condensed:
        pass_on(equations, work.load, visit.node, np.int64(visit.fetch))
    return abs(outside)


@inlined
def load_nodes(
    equations: Equations, route: Route, nodes: Records, motion: Records, work: Work, status: Record, step: Record
) -> None:
    """Load a step that no walk has loaded, in the same order and so to the same digits."""
    for index in range(len(nodes)):
        put(work.load[index], zero())
    loads = zero()
    for visit in route.visits[status.way]:
        if visit.leaving:
            loads = larger(loads, _load(equations, work, status, visit, nodes[visit.node], motion[visit.node], step))
    status.load_scale = largest(loads * six(status.force_weights))


@inlined
def _fetch(work: Work, index: int, node: Record, old: Record, new: Record) -> None:
    """Send early for a node that will soon be entered."""
    prefetch(node, -_NODES_AHEAD)
    prefetch(old, -_NODES_AHEAD)
    prefetch(new, -_NODES_AHEAD)
    prefetch_six(work.load[index], -_NODES_AHEAD)
    prefetch_six(work.increment[index], -_NODES_AHEAD)


@inlined
def _enter(equations: Equations, work: Work, status: Record, index: int, old: Record, new: Record) -> None:
    if index < equations.condensed:
        load = six(work.load[index])
        if status.controlled:
            load += status.factor_increment * six(work.pattern[index])
        put(work.increment[index], substitute(equations, work.increment, index, load))
    increment = six(work.increment[index])
    put(new.displacement, six(old.displacement) + increment)
    put(new.velocity, status.rate_gain * increment - six(old.velocity))
    for total in (new.elastic, new.damping, new.momentum):
        put(total, zero())
    put(work.load[index], zero())


@inlined
def _add_forces(term: Record, status: Record, at: Record, by_displacement: Six, by_velocity: Six) -> None:
    if term.elastic:
        add(at.elastic, by_displacement)
    if term.damped:
        add(at.damping, status.stiffness_damping * by_velocity)
    if term.inert:
        add(at.momentum, by_velocity)


@inlined
def _multiply(term: Record, motion: Records, status: Record) -> None:
    matrix, row, column = block(term.block), motion[term.row], motion[term.column]
    _add_forces(term, status, row, matrix @ six(column.displacement), matrix @ six(column.velocity))
    if term.row != term.column:
        _add_forces(term, status, column, six(row.displacement) @ matrix, six(row.velocity) @ matrix)


@inlined
def _add_mass(node: Record, status: Record, old: Record, new: Record) -> None:
    momentum = six(node.mass) * six(new.velocity)
    add(new.momentum, momentum)
    add(new.damping, status.mass_damping * momentum)
    put(new.inertia, status.rate_gain * (six(new.momentum) - six(old.momentum)) - six(old.inertia))


@inlined
def _unbalance(node: Record, now: Record, nonlinear: Six, step: Record) -> Six:
    return six(node.held) + _applied(node, step) - six(now.inertia) - six(now.damping) - six(now.elastic) - nonlinear


@inlined
def _nonlinear(equations: Equations, force: Array, index: int) -> Six:
    """A failed trial may have left NaN at a support, which counts as condensed."""
    return zero() if index < equations.condensed else six(force[index])


@inlined
def walk(
    equations: Equations,
    route: Route,
    nodes: Records,
    old: Records,
    new: Records,
    work: Work,
    status: Record,
    steps: Records,
) -> bool:
    """Find the motion that `steps[1]` ends in, and its energies by the trapezoidal rule; and load `steps[2]`.

    Gives whether the equation of motion, evaluated afresh, balances at every node.
    """
    last, step, coming = steps[0], steps[1], steps[2]
    by_input = by_damping = by_elements = kinetic = unbalance = in_play = reached = loads = zero()
    status.way = 1 - status.way
    for visit in route.visits[status.way]:
        prefetch(visit, _VISITS_AHEAD)
        index = visit.node
        node, before, now = nodes[index], old[index], new[index]
        if not visit.leaving:
            _fetch(work, index, node, before, now)
            _enter(equations, work, status, index, before, now)
            continue
        for term in route.terms[visit.first_term : visit.last_term]:
            prefetch(term, AHEAD)
            _multiply(term, new, status)
        _add_mass(node, status, before, now)
        nonlinear, applied = _nonlinear(equations, work.force, index), _applied(node, step)
        unbalance = larger(unbalance, abs(_unbalance(node, now, nonlinear, step)))
        in_play = larger(in_play, larger(abs(applied), abs(six(now.inertia))))
        reached = larger(reached, abs(six(now.displacement)))

        increment = six(work.increment[index])
        resisting = six(before.elastic) + six(now.elastic) + _nonlinear(equations, work.start_force, index) + nonlinear
        by_input += increment * (_applied(node, last) + applied)
        by_damping += increment * (six(before.damping) + six(now.damping))
        by_elements += increment * (resisting - 2.0 * six(node.held))
        kinetic += six(now.momentum) * six(now.velocity)
        loads = larger(loads, _load(equations, work, status, visit, node, now, coming))

    half, weights = six(_HALF), six(status.force_weights)
    scale = max(status.force_scale, largest(in_play * weights))
    if not largest(unbalance * weights) <= BALANCE * scale < np.inf:
        for visit in route.visits[0]:
            nonlinear = _nonlinear(equations, work.force, visit.node)
            put(work.residual[visit.node], _unbalance(nodes[visit.node], new[visit.node], nonlinear, step))
        return False
    step.input_energy, step.kinetic_energy = dot(by_input, half), dot(kinetic, half)
    step.damping_energy, step.element_energy = dot(by_damping, half), dot(by_elements, half)
    status.force_scale, status.load_scale = scale, largest(loads * weights)
    status.displacement_scale = max(status.displacement_scale, largest(reached * six(status.displacement_weights)))
    return True
