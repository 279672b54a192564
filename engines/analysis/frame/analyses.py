"""The analyses that step from the dead-load state. Each gives a converged result or raises `AnalysisError`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Control, Watch
from shosa.engines.analysis.frame.run import Loading, Progress, Run
from shosa.engines.analysis.frame.structure import Structure, unobserved
from shosa.schemas.model.directions import AXES, DIRECTIONS
from shosa.schemas.model.results import Curve, History, Rayleigh, State


@dataclass(frozen=True, eq=False)
class Shaking:
    """Ground acceleration along one axis: linear between the samples, and zero after the last."""

    acceleration: Array
    dt: float

    @property
    def duration(self) -> float:
        return (len(self.acceleration) - 1) * self.dt


def dead_load(structure: Structure, watch: Watch) -> State:
    structure.require_static_support()
    unloaded = np.zeros_like(structure.rest.displacement)
    return State(**_signals(Run(structure.system, structure.rest, Loading("dead load"), watch, datum=unloaded)))


def cyclic_path(turning_points: Sequence[float], longest_step: float) -> Array:
    """From zero through each point, every leg in equal steps."""
    legs = [
        np.linspace(start, end, math.ceil(abs(end - start) / longest_step - 1e-9) + 1)[1:]
        for start, end in pairwise([0.0, *turning_points])
    ]
    return np.concatenate(legs)


def push(structure: Structure, control: Control, path: Array, watch: Watch, progress: Progress = unobserved) -> Curve:
    """Move the control node to each displacement of `path` in turn: a pushover, or a cyclic loading."""
    structure.require_static_support()
    system, direction = structure.system, DIRECTIONS.index(control.direction)
    pattern, total = np.zeros_like(system.free), sum(control.pattern.values())
    for name, share in control.pattern.items():
        pattern[system.number[name], direction] = share / total
    turns = np.ptp(np.sign(np.diff(path, prepend=0))) > 1
    loading = Loading(
        "cyclic" if turns else "pushover", pattern * system.free, (system.number[control.node], direction)
    )
    run = structure.start(loading, watch)
    run.follow(path, progress)
    forces, response = np.array(run.factors), _response(run, len(path))
    return Curve(node=control.node, direction=control.direction, displacement=path, force=forces, **response)


def shake(
    structure: Structure,
    ground: Mapping[str, Shaking],
    dt: float,
    rayleigh: Rayleigh,
    watch: Watch,
    progress: Progress = unobserved,
) -> History:
    """A time history to the end of the longest component of `ground`, which is by axis."""

    def acceleration(times: Array) -> Array:
        values = np.zeros((len(times), 3))
        for axis, shaking in ground.items():
            samples = np.arange(len(shaking.acceleration))
            # Rounded, so that the last sample is not missed by a hair.
            values[:, AXES.index(axis)] = np.interp(
                (times / shaking.dt).round(9), samples, shaking.acceleration, right=0
            )
        return values

    steps = max(1, round(max(shaking.duration for shaking in ground.values()) / dt))
    run = structure.start(Loading("history", dt=dt, ground=acceleration, rayleigh=rayleigh), watch)
    run.follow(np.linspace(dt, steps * dt, steps), progress)
    response = _response(run, steps)
    nodes = response["nodes"]
    peak = {name: {axis: nodes[name][axis].peak for axis in AXES} for name in nodes}
    final = {name: {axis: nodes[name][axis].final for axis in AXES} for name in nodes}
    return History(dt=dt, rayleigh=rayleigh, peak=peak, final=final, **response)


def _signals(run: Run) -> dict[str, Any]:
    return {group: run.recorder.signals(group) for group in ("nodes", "elements", "segments")}


def _response(run: Run, steps: int) -> dict[str, Any]:
    return _signals(run) | {"energy": run.energy(), "steps": steps, "subdivided": run.subdivided}
