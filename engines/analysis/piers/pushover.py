"""Pushes a pier sideways under its dead load, and finds where along the curve it fails."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from shosa.engines.analysis.frame.analyses import dead_load, push
from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.model import Control
from shosa.engines.analysis.piers.loaded import LoadedPier
from shosa.engines.analysis.piers.model import Gauge
from shosa.engines.analysis.stepping import Array
from shosa.schemas.model.results import Failure

Limits = Mapping[tuple[int, str], float]  # by segment and quantity

# Displacements, in multiples of a rough yield displacement: even steps to 2, and then each 2.5% beyond the last.
_PATH = np.concatenate([np.linspace(0, 2, 41)[1:], 2 * 1.025 ** np.arange(1, 170)])
_TRIALS = (85, 125, len(_PATH))  # the steps taken in each try, since few piers need them all
_LARGEST_DRIFT = 0.3


@dataclass(frozen=True)
class Point:
    displacement: float
    force: float
    gauge: Gauge | None = None  # that which reaches its limit here


@dataclass(frozen=True, eq=False)
class Pushover:
    """From the dead-load state, and positive whichever way it went. The force is that on the top deck."""

    displacement: Array
    force: Array
    readings: Mapping[Gauge, Array]
    shapes: Mapping[str, Array]  # the displacement of each mass

    @property
    def stiffness(self) -> float:
        return float(self.force[1] / self.displacement[1])

    def force_at(self, displacement: float) -> float:
        return float(np.interp(displacement, self.displacement, self.force))

    def first_to_reach(self, limits: Limits) -> Point | None:
        reached = [
            Point(at, self.force_at(at), gauge)
            for gauge, values in self.readings.items()
            if (limit := limits.get((gauge.segment, gauge.quantity))) is not None
            and (at := self._crossing(values - limit)) is not None
        ]
        return min(reached, key=lambda point: point.displacement, default=None)

    def failure(self, limits: Limits, remaining: float) -> Point | None:
        """Where a gauge reaches its limit, or else the force has fallen to `remaining` times its peak."""
        strained = self.first_to_reach(limits)
        weakened = self._crossing(remaining * np.maximum.accumulate(self.force) - self.force)
        if weakened is not None and (strained is None or weakened < strained.displacement):
            return Point(weakened, self.force_at(weakened))
        return strained

    def peak_before(self, end: Point) -> Point:
        step = int(self.force[self.displacement <= end.displacement].argmax())
        return end if end.force >= self.force[step] else Point(float(self.displacement[step]), float(self.force[step]))

    def shape_at(self, displacement: float) -> dict[str, float]:
        """Each mass's displacement over that of the top."""
        return {
            name: float(np.interp(displacement, self.displacement, path)) / displacement
            for name, path in self.shapes.items()
        }

    def _crossing(self, excess: Array) -> float | None:
        """The displacement at which `excess` first rises through zero."""
        if not (excess > 0).any():
            return None
        step = int((excess > 0).argmax())
        steps = slice(max(step - 1, 0), step + 1)
        return float(np.interp(0, excess[steps], self.displacement[steps]))


def pushover(pier: LoadedPier, sense: int, rough_yield: float, farthest: Limits, remaining: float) -> Pushover:
    """Goes on until it has failed by the limits `farthest`. Raises `AnalysisError` if it cannot get that far."""
    whole = rough_yield * _PATH[rough_yield * _PATH <= _LARGEST_DRIFT * pier.model.height]
    for count in _TRIALS:
        try:
            curve = _push(pier, sense, whole[:count])
        except AnalysisError as error:
            # Where it stopped may lie beyond its failure, and then does not matter.
            reached = whole[whole < abs(error.failure.at or 0.0) * (1 - 1e-9)]
            if len(reached) and (curve := _push(pier, sense, reached)).failure(farthest, remaining):
                return curve
            raise
        if curve.failure(farthest, remaining):
            return curve
    cause = f"the pier has not failed at a displacement of {whole[-1]:.3g} m, where small displacements no longer hold"
    raise AnalysisError(Failure(failure=cause, stage="pushover", at=float(whole[-1])))


def _push(pier: LoadedPier, sense: int, path: Array) -> Pushover:
    model = pier.model
    kept = [*((gauge.group, gauge.name) for gauge in model.gauges), *(("nodes", name) for name in pier.masses)]
    curve = push(
        pier.structure, Control(model.top, pier.axis, pier.decks), sense * path, replace(model.watch, histories=kept)
    )
    at_rest = dead_load(pier.structure, model.watch)
    return Pushover(
        np.append(0.0, path),
        np.append(0.0, sense * curve.force / sum(pier.decks.values())),
        {gauge: np.append(gauge.peak(at_rest), gauge.series(curve)) for gauge in model.gauges},
        {name: np.append(0.0, sense * np.asarray(curve.nodes[name][pier.axis].history)) for name in pier.masses},
    )
