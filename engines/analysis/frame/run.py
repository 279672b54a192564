"""Drives the compiled step loop: a chunk at a time, so that it can be watched and stopped, and halving failed steps."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from shosa.engines.analysis.frame.compiled import Array, Records
from shosa.engines.analysis.frame.energy import Ledger
from shosa.engines.analysis.frame.equations import factorise
from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.march import LARGEST_DRIFT, STEP, Stop, condense_load, march, record
from shosa.engines.analysis.frame.model import Watch
from shosa.engines.analysis.frame.recording import Recorder
from shosa.engines.analysis.frame.system import System
from shosa.engines.analysis.frame.tangents import factorising_cost
from shosa.engines.analysis.frame.walk import MOTION, NODE
from shosa.engines.analysis.frame.work import STATUS, Work
from shosa.schemas.model.results import Energy, Failure, Rayleigh

Progress = Callable[[float], None]  # is given the share that is done, and may raise to stop the run

HALVINGS = 10
_CHUNK_WORK = 1_000_000  # steps times nodes and sections: about a third of a second
_LONGEST_CHUNK = 2000
_WATCHING = 4  # what a watched node or element counts for, which keeps the trace of a chunk small


@dataclass(frozen=True)
class Loading:
    """What the positions of a run's steps are: times if `dt` is given, else displacements or load factors."""

    stage: str
    pattern: Array | None = None
    control: tuple[int, int] | None = None  # the node and the direction whose displacement is prescribed
    dt: float | None = None
    ground: Callable[[Array], Array] | None = None  # the three accelerations at some times
    rayleigh: Rayleigh = field(default_factory=Rayleigh)


class Rest:
    """A frame at rest under the loads that it holds."""

    def __init__(self, system: System) -> None:
        self.elements = system.unloaded
        self.held, self.displacement, self.elastic_force, self.nonlinear_force = np.zeros((4, *system.free.shape))
        self.force_scale = self.displacement_scale = 0.0


class Run:
    """One loading, from a state that it leaves untouched."""

    def __init__(self, system: System, state: Rest, loading: Loading, watch: Watch, datum: Array) -> None:
        self.system, self.loading = system, loading
        self.elements = state.elements.copy()
        self.elements.springs["work"] = 0
        sparsity, shape = system.sparsity, system.free.shape

        self._nodes = np.zeros(sparsity.size, NODE)
        self._nodes["mass"], self._nodes["held"] = system.mass, state.held
        self._nodes["pattern"] = 0 if loading.pattern is None else loading.pattern
        self._old, self._new = np.zeros((2, sparsity.size), MOTION)
        self._old["displacement"], self._old["elastic"] = state.displacement, state.elastic_force
        self._work = Work(np.zeros((0, 6, 6)), *np.zeros((len(Work._fields) - 1, *shape)))
        self._work.start_force[:] = state.nonlinear_force
        self._status = self._first_status(state)
        self._last = np.zeros(1, STEP)
        self._prepare(loading.dt)

        watched = len(watch.nodes) + len(watch.elements) + len(watch.histories)
        step_work = sparsity.size + len(self.elements.sections) + _WATCHING * watched
        self._chunk = int(np.clip(_CHUNK_WORK // step_work, 1, _LONGEST_CHUNK))
        self.recorder = Recorder(system, watch, datum, self._chunk)
        record(self.elements, self._old, self.recorder.trace, 0)
        self.recorder.absorb(1, whole_steps=False)
        self._ledger = Ledger()
        self.factors: list[float] = []  # of the pattern, after each step
        self.subdivided = 0

    def follow(self, positions: Array, progress: Progress) -> None:
        """Take a step to each position."""
        done = 0
        while done < len(positions):
            end = min(done + self._chunk, len(positions))
            following = float(positions[end]) if end < len(positions) else None
            taken, stop = self._march(positions[done:end], whole_steps=True, following=following)
            done += taken
            if stop != Stop.FINISHED:
                self._halve(float(positions[done]), 1, partial(progress, done / len(positions)), whole_step=True)
                self._prepare(self.loading.dt)
                self.subdivided += 1
                done += 1
            progress(done / len(positions))

    def energy(self) -> Energy:
        return self._ledger.balance(devices=float(self.elements.springs["work"].sum()))

    def rest(self) -> Rest:
        """Where a static run has ended, with its loads held from now on."""
        state = Rest(self.system)
        state.elements, state.nonlinear_force = self.elements, self._work.start_force.copy()
        state.displacement, state.elastic_force = self._old["displacement"].copy(), self._old["elastic"].copy()
        state.held = self._nodes["held"] + self._last["factor"] * self._nodes["pattern"]
        state.force_scale, state.displacement_scale = self._status[["force_scale", "displacement_scale"]].item()
        return state

    def _first_status(self, state: Rest) -> Records:
        status, lever = np.zeros(1, STATUS), np.repeat([1, self.system.typical_length], 3)
        status["force_weights"], status["displacement_weights"] = 1 / lever, lever
        status["force_scale"], status["displacement_scale"] = state.force_scale, state.displacement_scale
        status["mass_damping"], status["stiffness_damping"] = (
            self.loading.rayleigh.mass,
            self.loading.rayleigh.stiffness,
        )
        status["factorising_cost"] = factorising_cost(self.system.sparsity, self.elements)
        if control := self.loading.control:
            if control[0] < self.system.sparsity.condensed:
                raise ValueError("a node that is to be pushed must be named in `controlled` when the frame is built")
            status["controlled"], status["pattern_scale"] = True, np.abs(self._nodes["pattern"] / lever).max()
            status["control_node"], status["control_direction"] = control
            status["control_stiffness"] = self.system.sparsity.diagonal(self.system.tangent(self.elements))[control]
        return status

    def _prepare(self, dt: float | None) -> None:
        """Condense the linear nodes out of K + g·C + g²·M."""
        gain = 2 / dt if dt else 0.0
        sparsity = self.system.sparsity
        self._equations = equations = sparsity.equations(self.system.constant(gain, self.loading.rayleigh))
        factorise(equations, sparsity.condensed)
        self._work = self._work._replace(constant=sparsity.active_part(equations.blocks))
        if self.loading.control:
            self._work.pattern[:] = self._nodes["pattern"]
            condense_load(equations, self._work.pattern)
        self._last["advance"] = 0  # no guess is made from a step of another length, or after one that failed
        self._status["rate_gain"], self._status["factorised"] = gain, False

    def _march(self, positions: Array, whole_steps: bool, following: float | None = None) -> tuple[int, Stop]:
        """The step to `following` is loaded but not taken, which spares the next call a pass over the factors."""
        positions = np.append(positions, positions[-1] if following is None else following)
        steps = np.zeros(len(positions) + 1, STEP)
        steps[0], steps["position"][1:] = self._last[0], positions
        if self.loading.ground:
            steps["ground"][1:, :3] = self.loading.ground(positions)
        elif not self.loading.control:
            steps["factor"][1:] = positions
        state = self.elements, self._old, self._new, self._work, self._status
        taken, stop = march(self._equations, self.system.route, self._nodes, *state, steps, self.recorder.trace)
        self._status["loaded"] = stop == Stop.FINISHED and following is not None
        if taken % 2:
            self._old, self._new = self._new, self._old
        if taken:
            self._last[0] = steps[taken]
            self._ledger.enter(steps[1 : taken + 1])
            self.recorder.absorb(taken, whole_steps=whole_steps)
            if whole_steps and self.loading.control:
                self.factors += steps["factor"][1 : taken + 1].tolist()
        return taken, Stop(stop)

    def _halve(self, target: float, depth: int, pause: Callable[[], None], whole_step: bool) -> None:
        """Reach `target` in two steps, each of which is halved again if it fails."""
        start = float(self._last["position"][0])
        for position, is_last in (((start + target) / 2, False), (target, True)):
            pause()
            self._prepare(self.loading.dt and self.loading.dt / 2**depth)
            _, stop = self._march(np.array([position]), whole_step and is_last)
            if stop != Stop.FINISHED and depth == HALVINGS:
                raise AnalysisError(self._failure(stop))
            if stop != Stop.FINISHED:
                self._halve(position, depth + 1, pause, whole_step and is_last)

    def _failure(self, stop: Stop) -> Failure:
        loading, at = self.loading, float(self._last["position"][0])
        if loading.dt:
            when = f"at {at:.4f} s"
        else:
            when = f"at a displacement of {at:.5g}" if loading.control else f"at {at:.1%} of the dead load"
        if stop == Stop.COLLAPSED:
            beam = list(self.system.beams)[np.argmax(self.elements.beams["drift_squared"])]
            node, direction = self.system.locate(self._new["displacement"] * np.repeat([1, 0], 3))
            cause = f"the frame collapsed {when}: beam {beam!r} leans by more than {LARGEST_DRIFT:g} rad"
        else:
            node, direction = self.system.locate(self._work.residual * self._status["force_weights"])
            cause = (
                f"no equilibrium was found {when}, even with the step divided by {2**HALVINGS}; "
                f"node {node!r} is the furthest out of balance, in {direction}"
            )
        return Failure(failure=cause, stage=loading.stage, at=at, node=node, direction=direction)
