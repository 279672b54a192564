"""The step loop, for load control, displacement control and Newmark's average acceleration alike.

With g = 2/h, and g = 0 in statics:  v' = g·Δu − v  and  M·a' = g·(M·v' − M·v) − M·a.  The constant matrix of a step is
therefore K + g·C + g²·M. A step is kept only once the equation of motion, evaluated afresh at every node, balances.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.beams import beam_deformation
from shosa.engines.analysis.frame.compiled import SIX, Array, Indices, Record, Records, entry, inlined, layout, routine
from shosa.engines.analysis.frame.elements import Elements, commit_elements
from shosa.engines.analysis.frame.equations import FIRST, Equations, multiply, peak, sweep_back, sweep_forward
from shosa.engines.analysis.frame.newton import Work, equilibrate
from shosa.engines.analysis.frame.six import block, dot, larger, largest, put, six, zero

# Of the largest force so far. It is wider than Newton's, as very stiff members magnify the rounding of displacements.
BALANCE = 1e-4
LARGEST_DRIFT = 0.5  # rad; a P-Δ beam that has turned this far has fallen over
_HALF = np.full(6, 0.5)

STEP = layout(
    # Given: a time, a displacement or a load factor, and the acceleration of the ground.
    position=float,
    ground=SIX,
    # Found.
    advance=float,
    factor=float,
    factor_increment=float,
    input_energy=float,
    kinetic_energy=float,
    damping_energy=float,
    element_energy=float,
)

# What a node holds at the end of a step, besides its displacement and velocity.
NODE = layout(mass=SIX, held=SIX, pattern=SIX, applied=SIX, inertia=SIX, resisting=SIX, increment=SIX)


class Stop(IntEnum):
    FINISHED = 0
    NOT_CONVERGED = 1
    COLLAPSED = 2


class Matrices(NamedTuple):
    """The terms of what is constant: linear elements, Rayleigh damping, and masses with inerters."""

    stiffness: Records
    damping: Records
    mass: Records


class Forces(NamedTuple):
    """Those matrices times the displacement or the velocity."""

    elastic: Array
    damping: Array
    momentum: Array


class Trace(NamedTuple):
    """What is watched, and its values after each step of one call."""

    nodes: Indices
    beams: Indices
    springs: Indices
    displacement: Array
    beam_deformation: Array
    beam_force: Array
    spring: Array  # strain, stress and work


@inlined
def _guess(nodes: Records, forces: Forces, work: Work, status: Record, last: Record, step: Record) -> None:
    """Set the step's load, and guess that it goes on as the last one did."""
    step.advance = step.position - last.position
    onward = min(step.advance / last.advance, 2.0) if step.advance * last.advance > 0 else 0.0
    status.control_increment = step.advance
    status.factor = last.factor if status.controlled or status.rate_gain else step.position
    status.factor_increment = onward * last.factor_increment
    largest_load = zero()
    for index in range(len(nodes)):
        node = nodes[index]
        load = six(node.held) + status.factor * six(node.pattern) - six(node.mass) * six(step.ground)
        largest_load = larger(largest_load, abs(load))
        carried = six(node.inertia) + 2 * status.rate_gain * six(forces.momentum[index]) + six(forces.damping[index])
        put(work.load[index], load + carried - six(forces.elastic[index]))
        put(work.increment[index], onward * six(node.increment))
    status.force_scale = max(status.force_scale, largest(largest_load * six(status.force_weights)))


@inlined
def _recover_condensed(equations: Equations, work: Work, status: Record) -> None:
    for node in range(equations.condensed):
        put(work.increment[node], six(work.load[node]) + status.factor_increment * six(work.pattern[node]))
    sweep_back(equations, work.increment, FIRST, equations.condensed)
    for node in range(equations.condensed):
        put(work.force[node], zero())  # a failed trial may have left NaN at a support
        put(work.displacement[node], six(work.start[node]) + six(work.increment[node]))
        put(work.velocity[node], status.rate_gain * six(work.increment[node]) - six(work.start_velocity[node]))


@routine
def _balances(nodes: Records, old: Forces, new: Forces, work: Work, status: Record, step: Record) -> bool:
    """Test the equation of motion at every node, the condensed ones too."""
    step.factor, step.factor_increment = status.factor + status.factor_increment, status.factor_increment
    in_play = zero()
    for index in range(len(nodes)):
        node = nodes[index]
        applied = step.factor * six(node.pattern) - six(node.mass) * six(step.ground)
        inertia = status.rate_gain * (six(new.momentum[index]) - six(old.momentum[index])) - six(node.inertia)
        resisting = six(new.elastic[index]) + six(work.force[index]) - six(node.held)
        put(work.residual[index], applied - inertia - six(new.damping[index]) - resisting)
        in_play = larger(in_play, larger(abs(applied), abs(inertia)))
    weights = six(status.force_weights)
    scale = max(status.force_scale, largest(in_play * weights))
    if not peak(work.residual, weights, FIRST) <= BALANCE * scale < np.inf:
        return False
    status.force_scale = scale
    return True


@routine
def _commit_nodes(nodes: Records, old: Forces, new: Forces, work: Work, status: Record, step: Record) -> None:
    """Keep the step, and set its energies to the work done within it, by the trapezoidal rule."""
    by_input = by_damping = by_elements = kinetic = zero()
    for index in range(len(nodes)):
        node, increment = nodes[index], six(work.increment[index])
        momentum, damping = six(new.momentum[index]), six(new.damping[index])
        applied = step.factor * six(node.pattern) - six(node.mass) * six(step.ground)
        resisting = six(new.elastic[index]) + six(work.force[index]) - six(node.held)
        by_input += increment * (applied + six(node.applied))
        by_damping += increment * (damping + six(old.damping[index]))
        by_elements += increment * (resisting + six(node.resisting))
        kinetic += momentum * six(work.velocity[index])
        put(node.inertia, status.rate_gain * (momentum - six(old.momentum[index])) - six(node.inertia))
        put(node.applied, applied)
        put(node.resisting, resisting)
        put(node.increment, increment)
        put(old.elastic[index], six(new.elastic[index]))
        put(old.damping[index], damping)
        put(old.momentum[index], momentum)
        put(work.start[index], six(work.displacement[index]))
        put(work.start_velocity[index], six(work.velocity[index]))
    half = six(_HALF)
    step.input_energy, step.kinetic_energy = dot(by_input, half), dot(kinetic, half)
    step.damping_energy, step.element_energy = dot(by_damping, half), dot(by_elements, half)
    reached = peak(work.displacement, six(status.displacement_weights), FIRST)
    status.displacement_scale = max(status.displacement_scale, reached)


@entry
def record(elements: Elements, displacement: Array, trace: Trace, row: int) -> None:
    for column, node in enumerate(trace.nodes):
        put(trace.displacement[row, column], six(displacement[node]))
    for column, number in enumerate(trace.beams):
        beam = elements.beams[number]
        deformation = beam_deformation(beam, displacement)
        put(trace.beam_deformation[row, column], deformation)
        put(trace.beam_force[row, column], six(beam.force) if beam.has_fibres else deformation @ block(beam.initial))
    for column, number in enumerate(trace.springs):
        spring, values = elements.springs[number], trace.spring[row, column]
        values[0], values[1], values[2] = spring.last_strain, spring.last_stress, spring.work


@entry
def march(
    equations: Equations,
    matrices: Matrices,
    elements: Elements,
    nodes: Records,
    old: Forces,
    new: Forces,
    work: Work,
    statuses: Records,
    steps: Records,
    trace: Trace,
) -> tuple[int, int]:
    """Take `steps[1:]`, from the state that `steps[0]` ended in. Gives how many were taken, and why no more."""
    status = statuses[0]
    for taken in range(len(steps) - 1):
        last, step = steps[taken], steps[taken + 1]
        _guess(nodes, old, work, status, last, step)
        sweep_forward(equations, work.load, FIRST, equations.condensed)
        if not equilibrate(equations, elements, work, status):
            return taken, Stop.NOT_CONVERGED.value
        _recover_condensed(equations, work, status)
        multiply(matrices.stiffness, work.displacement, new.elastic)
        multiply(matrices.damping, work.velocity, new.damping)
        multiply(matrices.mass, work.velocity, new.momentum)
        if not _balances(nodes, old, new, work, status, step):
            return taken, Stop.NOT_CONVERGED.value
        for beam in elements.beams[: elements.nonlinear_beams]:
            if beam.drift_squared > LARGEST_DRIFT**2:
                return taken, Stop.COLLAPSED.value
        _commit_nodes(nodes, old, new, work, status, step)
        commit_elements(elements, work.displacement, work.velocity, status.rate_gain)
        record(elements, work.displacement, trace, taken)
    return len(steps) - 1, Stop.FINISHED.value


@entry
def condense_load(equations: Equations, load: Array) -> None:
    sweep_forward(equations, load, FIRST, equations.condensed)
