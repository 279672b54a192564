"""A frame that carries its dead load: the start of every analysis."""

from collections.abc import Iterable

import numpy as np

from shosa.engines.analysis.frame.equations import assemble
from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.frame.model import Frame, Watch
from shosa.engines.analysis.frame.run import Loading, Progress, Rest, Run
from shosa.engines.analysis.frame.springs import spring_matrices
from shosa.engines.analysis.frame.stability import loose_component
from shosa.engines.analysis.frame.system import System
from shosa.schemas.model.results import Failure

_LOAD_STEPS = 10
_FLOOR = 1e-8  # of the initial stiffness: a bearing that slid under the dead load has not buckled


def unobserved(share: float) -> None:
    """The progress of a run that nobody watches."""


class Structure:
    """No analysis changes it, so any number may share one, on any threads.

    `controlled` names the nodes that pushovers will move. Raises `MechanismError`, or `AnalysisError` if the frame
    cannot carry its dead load.
    """

    def __init__(self, frame: Frame, controlled: Iterable[str] = (), progress: Progress = unobserved) -> None:
        self.system = system = System(frame, controlled)
        self.rest = Rest(system)
        self._loose = _loose_in_statics(system)
        if system.dead_load.any():
            self.rest = self._settle(progress)
            self._require_stability()

    def require_static_support(self) -> None:
        if self._loose:
            raise MechanismError(*self._loose)

    def start(self, loading: Loading, watch: Watch) -> Run:
        return Run(self.system, self.rest, loading, watch, datum=self.rest.displacement)

    def _settle(self, progress: Progress) -> Rest:
        self.require_static_support()
        run = self.start(Loading("dead load", pattern=self.system.dead_load), Watch())
        run.follow(np.arange(1, _LOAD_STEPS + 1) / _LOAD_STEPS, progress)
        return run.rest()

    def _require_stability(self) -> None:
        """A straight column is in equilibrium above its buckling load too, so convergence alone proves nothing."""
        if loose := loose_component(self.system, self.system.tangent(self.rest.elements, _FLOOR)):
            node, direction = loose
            cause = f"the frame buckles under its dead load: node {node!r} gives way in {direction}"
            raise AnalysisError(Failure(failure=cause, stage="dead load", node=node, direction=direction))


def _loose_in_statics(system: System) -> tuple[str, str] | None:
    """A node and direction that only dashpots and inerters hold. Raises `MechanismError` for one that nothing does."""
    stiffness = system.tangent(system.unloaded)
    if loose := loose_component(system, stiffness):
        springs = system.unloaded.springs
        dashpots = spring_matrices(springs, np.array([spring.law.initial().viscosity for spring in system.springs]))
        assemble(system.route.terms, stiffness, 0.0, 0.0, 1.0)
        assemble(system.sparsity.gather(springs["ends"], dashpots, "elastic"), stiffness, 1.0, 0.0, 0.0)
        if unheld := loose_component(system, stiffness):
            raise MechanismError(*unheld)
    return loose
