"""Keeps the factors of the active nodes in step with the elements' tangents.

In a long deck some bearing or pier changes state at nearly every step. Each such change is of low rank and fades within
a few spans, so amending the factors costs far less than finding them afresh. They only steer Newton's method: no force
is taken from them.
"""

import numpy as np

from shosa.engines.analysis.frame.beams import add_beam_tangents, update_tangent
from shosa.engines.analysis.frame.compiled import Array, Record, inlined, routine
from shosa.engines.analysis.frame.elements import Elements
from shosa.engines.analysis.frame.equations import Equations, Sparsity, eliminate
from shosa.engines.analysis.frame.six import Six, add, block, dot, larger, largest, outer, put, six, transposed, zero
from shosa.engines.analysis.frame.springs import add_spring_tangents
from shosa.engines.analysis.frame.work import Work

_FLOOR = 1e-8  # of the initial stiffness, so that a fully plastic part can be factorised; it never enters a force
_NOTICED = 0.003  # the least change of a tangent, as a share of it, that the factors follow
_FADED = 0.01  # an amendment ends where it passes on less than this of its force
_GROWTH = 1e4  # a pivot that changes by a larger factor loses too many digits
_BEAM_AMENDMENTS, _BEAM_BLOCKS = 4, 12  # what it typically takes to follow a beam that yields, and to assemble one


def factorising_cost(sparsity: Sparsity, elements: Elements) -> int:
    lengths = np.diff(sparsity.starts[sparsity.condensed :]).astype(int)
    return int(lengths @ (lengths + 1)) // 2 + _BEAM_BLOCKS * len(elements.beams) + elements.nonlinear_springs


@inlined
def _factorise(equations: Equations, elements: Elements, work: Work, status: Record) -> None:
    blocks = equations.blocks
    for slot in range(len(work.constant)):
        put(blocks[equations.starts[equations.condensed] + slot], transposed(block(work.constant[slot])))
    add_beam_tangents(elements.beams, elements.sections, blocks, _FLOOR)
    add_spring_tangents(elements.springs[: elements.nonlinear_springs], blocks, _FLOOR)
    if status.controlled:
        # A spring on a prescribed displacement changes no answer, and keeps the matrix regular at a peak or a plateau.
        direction = status.control_direction
        blocks[equations.starts[status.control_node], direction, direction] += status.control_stiffness
    eliminate(equations, equations.condensed, len(work.load))
    status.factorisations += 1


@routine
def _amend(equations: Equations, vector: Array, status: Record, column: int, weight: float) -> bool:
    """Add weight·w·wᵀ to the factorised matrix, by Bennett's method. Gives whether that has worked.

    `vector` holds w, which lies within the rows of `column`, and is left zero.
    """
    _, starts, rows, blocks, _ = equations
    weights, strongest = six(status.force_weights), 0.0
    status.amendments += 1
    while column < len(vector):
        diagonal, end = starts[column], starts[column + 1]
        force, passed = six(vector[column]), zero()
        movement = force @ block(blocks[diagonal])
        growth = 1 + weight * dot(force, movement)
        if not 1 / _GROWTH < growth < _GROWTH:
            return False
        weight /= growth
        add(blocks[diagonal], outer(-weight * movement, movement))
        put(vector[column], zero())
        for slot in range(diagonal + 1, end):
            remaining = six(vector[rows[slot]]) - force @ block(blocks[slot])
            add(blocks[slot], outer(weight * movement, remaining))
            put(vector[rows[slot]], remaining)
            passed = larger(passed, abs(remaining))
        status.amending_cost += end - diagonal
        strongest = max(strongest, largest(abs(force) * weights))
        if not largest(passed * weights) > _FADED * strongest:
            for slot in range(diagonal + 1, end):
                put(vector[rows[slot]], zero())
            break
        column = rows[diagonal + 1]
    return True


@inlined
def _place(equations: Equations, vector: Array, element: Record, start: Six, end: Six) -> int:
    """Put a strain's two halves at the element's nodes, and give the first of those that is not a support."""
    column = len(vector)
    for side, half in enumerate((start, end)):
        node = element.ends[side]
        if node >= equations.condensed:
            put(vector[node], half)
            column = min(column, node)
    return column


@inlined
def _change(tangent: float, factorised: float, initial: float) -> float:
    return abs(tangent - factorised) / (abs(factorised) + _FLOOR * initial)


@inlined
def _spring_changed(spring: Record) -> bool:
    return _change(spring.tangent, spring.factorised, spring.initial) > _NOTICED


@inlined
def _most_changed(beam: Record) -> int:
    """The deformation whose stiffness has changed the most since it was factorised, or −1 if none has by much."""
    found, most = -1, _NOTICED
    for row in range(6):
        change = _change(beam.tangent[row, row], beam.factorised[row, row], beam.initial[row, row])
        if change > most:
            found, most = row, change
    return found


@inlined
def _amendments_due(elements: Elements) -> int:
    count = 0
    for spring in elements.springs[: elements.nonlinear_springs]:
        count += _spring_changed(spring)
    for beam in elements.beams:
        if beam.changed:
            update_tangent(beam, elements.sections)
            beam.changed = _most_changed(beam) >= 0
            count += _BEAM_AMENDMENTS * beam.changed
    return count


@inlined
def _amend_all(equations: Equations, elements: Elements, vector: Array, status: Record) -> bool:
    for node in range(equations.condensed, len(vector)):
        put(vector[node], zero())
    for spring in elements.springs[: elements.nonlinear_springs]:
        if _spring_changed(spring):
            weight, spring.factorised = spring.volume * (spring.tangent - spring.factorised), spring.tangent
            column = _place(equations, vector, spring, six(spring.from_start), six(spring.from_end))
            if not _amend(equations, vector, status, column, weight):
                return False
    for beam in elements.beams:
        # As in Gaussian elimination, each turn takes one row and column out of the change.
        for _ in range(6 if beam.changed else 0):
            row = _most_changed(beam)
            if row < 0:
                break
            change = six(beam.tangent[row]) - six(beam.factorised[row])
            add(beam.factorised, outer(1 / change[row] * change, change))
            column = _place(equations, vector, beam, change @ block(beam.from_start), change @ block(beam.from_end))
            if not _amend(equations, vector, status, column, 1 / change[row]):
                return False
        beam.changed = False
    return True


@inlined
def refresh(equations: Equations, elements: Elements, work: Work, status: Record) -> bool:
    """Bring the factors up to date in the cheaper way. Gives whether they have changed. It spoils `work.correction`.

    If convergence is slow though no tangent has changed, they are found afresh.
    """
    if status.factorised:
        due = _amendments_due(elements)
        if not due and not status.slow:
            return False
        cheaper = due > 0 and due * status.amending_cost <= status.amendments * status.factorising_cost
        if cheaper and _amend_all(equations, elements, work.correction, status):
            return True
    _factorise(equations, elements, work, status)
    status.factorised = True
    return True
