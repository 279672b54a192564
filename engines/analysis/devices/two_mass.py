"""Linear time histories of a viaduct, with many tuned inerters side by side.

The unknowns are the displacement of the pier, that of the bearings, and the stroke of the inerter.
"""

import math
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.devices.tuning import Viaduct
from shosa.engines.analysis.jit import kernel
from shosa.engines.analysis.stepping import Array, substeps_for

_STEPS_PER_PERIOD = 100
_FREE_PERIODS = 3  # of free vibration after the record
_PIER, _BEARING, _STROKE = np.eye(3)
_DECK, _SPRING = _PIER + _BEARING, _BEARING - _STROKE


class Peaks(NamedTuple):
    """One value for each device."""

    pier: Array
    bearing: Array
    stroke: Array
    spring: Array


def peaks(viaduct: Viaduct, inertance: Array, spring: Array, dashpot: Array, ground: Array, dt: float) -> Peaks:
    """By Newmark's average acceleration, which needs no mass on the pier. With no spring, a device is idle."""
    period = math.tau / viaduct.frequency
    substeps = int(substeps_for(np.array([period]), dt, _STEPS_PER_PERIOD)[0])
    step = dt / substeps

    def each(values: Array, shape: Array) -> Array:
        return values[:, None, None] * np.outer(shape, shape)

    frame = np.diag([viaduct.pier_stiffness, viaduct.bearing_stiffness, 0])
    weights = viaduct.pier_mass * np.outer(_PIER, _PIER) + viaduct.deck_mass * np.outer(_DECK, _DECK)
    mass = weights + each(inertance, _STROKE)
    viscosity = 2 * viaduct.damping / viaduct.frequency * frame + each(dashpot, _STROKE)
    stiffness = frame + each(spring, _SPRING)
    # Equilibrium at both ends of the step, added: (4M/h² + 2C/h + K)·Δu = 4Mv/h - 2Ku - m·(g₀ + g₁).
    load = np.broadcast_to(-(weights @ _PIER)[:, None], (len(mass), 3, 1))
    change = np.linalg.solve(
        4 / step**2 * mass + 2 / step * viscosity + stiffness,
        np.concatenate([-2 * stiffness, 4 / step * mass, load], axis=2),
    )
    padded = np.concatenate([ground, np.zeros(math.ceil(_FREE_PERIODS * period / dt))])
    return Peaks(*_integrate(padded, substeps, 2 / step, np.ascontiguousarray(change.transpose(1, 2, 0))))


@kernel
def _integrate(ground: Array, substeps: int, rate: float, change: Array) -> Array:
    """`change` gives a step's three Δu from the displacements, the velocities and the ground, for each lane."""
    lanes = change.shape[2]
    state, moved, found = np.zeros((6, lanes)), np.zeros((3, lanes)), np.zeros((4, lanes))
    for sample in range(len(ground) - 1):
        rise = (ground[sample + 1] - ground[sample]) / substeps
        for substep in range(substeps):
            both_ends = 2 * ground[sample] + (2 * substep + 1) * rise
            for row in range(3):
                for lane in range(lanes):
                    total = change[row, 6, lane] * both_ends
                    for column in range(6):
                        total += change[row, column, lane] * state[column, lane]
                    moved[row, lane] = total
            for row in range(3):
                for lane in range(lanes):
                    state[row, lane] += moved[row, lane]
                    state[row + 3, lane] = rate * moved[row, lane] - state[row + 3, lane]
                    # abs() of the old peak avoids a slow masked store, as in `oscillator`.
                    found[row, lane] = max(abs(found[row, lane]), abs(state[row, lane]))
            for lane in range(lanes):
                found[3, lane] = max(abs(found[3, lane]), abs(state[1, lane] - state[2, lane]))
    return found
