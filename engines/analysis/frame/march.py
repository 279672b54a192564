"""The step loop, for load control, displacement control and Newmark's average acceleration alike.

With g = 2/h, and g = 0 in statics, the constant matrix of a step is K + g·C + g²·M. Newton's method balances the active
nodes. The step is kept only once a walk over all the nodes has found the equation of motion to hold at each.
"""

from enum import IntEnum
from typing import NamedTuple

from shosa.engines.analysis.frame.beams import beam_deformation
from shosa.engines.analysis.frame.compiled import SIX, Array, Indices, Record, Records, entry, inlined, layout
from shosa.engines.analysis.frame.elements import Elements, commit_elements
from shosa.engines.analysis.frame.equations import FIRST, Equations, sweep_forward
from shosa.engines.analysis.frame.newton import equilibrate
from shosa.engines.analysis.frame.route import Route
from shosa.engines.analysis.frame.six import block, put, six, zero
from shosa.engines.analysis.frame.walk import load_nodes, walk
from shosa.engines.analysis.frame.work import Work

LARGEST_DRIFT = 0.5  # rad; a P-Δ beam that has turned this far has fallen over

STEP = layout(
    # Given: a time, a displacement or a load factor; the acceleration of the ground; and the factor on the pattern.
    position=float,
    ground=SIX,
    factor=float,  # found, if a displacement is prescribed
    # Found.
    advance=float,
    factor_increment=float,
    input_energy=float,
    kinetic_energy=float,
    damping_energy=float,
    element_energy=float,
)


class Stop(IntEnum):
    FINISHED = 0
    NOT_CONVERGED = 1
    COLLAPSED = 2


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
def _start(first: int, motion: Records, work: Work, status: Record, last: Record, step: Record) -> None:
    """Set the active nodes at the start of the step, and guess that it goes on as the last one did."""
    step.advance = step.position - last.position
    onward = min(step.advance / last.advance, 2.0) if step.advance * last.advance > 0 else 0.0
    status.control_increment, status.factor = step.advance, step.factor
    status.factor_increment = onward * last.factor_increment
    status.force_scale = max(status.force_scale, status.load_scale)
    status.estimated = onward > 0 and status.rate_gain > 0
    for node in range(first, len(motion)):
        # If the elements' forces go on as they did too, the guess bears `onward` times what the last step bore.
        net_load = six(work.load[node]) - six(work.start_force[node])
        borne = six(work.net_load[node]) - six(work.residual[node])
        put(work.residual[node], net_load - onward * borne)
        put(work.net_load[node], net_load)
        put(work.start[node], six(motion[node].displacement))
        put(work.start_velocity[node], six(motion[node].velocity))
        put(work.increment[node], onward * six(work.increment[node]) if onward else zero())


@entry
def record(elements: Elements, motion: Records, trace: Trace, row: int) -> None:
    for column, node in enumerate(trace.nodes):
        put(trace.displacement[row, column], six(motion[node].displacement))
    for column, number in enumerate(trace.beams):
        nonlinear = len(elements.beams)
        beam = elements.beams[number] if number < nonlinear else elements.linear_beams[number - nonlinear]
        start, end = motion[beam.ends[0]], motion[beam.ends[1]]
        deformation = beam_deformation(beam, six(start.displacement), six(end.displacement))
        put(trace.beam_deformation[row, column], deformation)
        put(trace.beam_force[row, column], six(beam.force) if beam.has_fibres else deformation @ block(beam.initial))
    for column, number in enumerate(trace.springs):
        spring, values = elements.springs[number], trace.spring[row, column]
        values[0], values[1], values[2] = spring.last_strain, spring.last_stress, spring.work


@entry
def march(
    equations: Equations,
    route: Route,
    nodes: Records,
    elements: Elements,
    old: Records,
    new: Records,
    work: Work,
    statuses: Records,
    steps: Records,
    trace: Trace,
) -> tuple[int, int]:
    """Take `steps[1:-1]`, from the motion `old` that `steps[0]` ended in. Gives how many were taken, and why no more.

    `old` and `new` change places after each, so that a step that fails spoils nothing.
    """
    status = statuses[0]
    if status.controlled:
        steps[1].factor = steps[0].factor
    if not status.loaded:
        load_nodes(equations, route, nodes, old, work, status, steps[1])
    for taken in range(len(steps) - 2):
        step = steps[taken + 1]
        _start(equations.condensed, old, work, status, steps[taken], step)
        if not equilibrate(equations, elements, work, status):
            return taken, Stop.NOT_CONVERGED.value
        if status.controlled:
            step.factor_increment = status.factor_increment
            step.factor = steps[taken + 2].factor = status.factor + status.factor_increment
        if not walk(equations, route, nodes, old, new, work, status, steps[taken:]):
            return taken, Stop.NOT_CONVERGED.value
        for beam in elements.beams:
            if beam.drift_squared > LARGEST_DRIFT**2:
                return taken, Stop.COLLAPSED.value
        for node in range(equations.condensed, len(new)):
            put(work.start_force[node], six(work.force[node]))
        commit_elements(elements, new, status.rate_gain)
        record(elements, new, trace, taken)
        old, new = new, old
    return len(steps) - 2, Stop.FINISHED.value


@entry
def condense_load(equations: Equations, load: Array) -> None:
    sweep_forward(equations, load, FIRST, equations.condensed)
