"""From values to places on the paper, which are in tenths of a millimetre."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.int64]

_FINE = 3  # closer than this, points cannot be told apart


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, ... that is no less than `least`."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= least * (1 - 1e-9))


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    start: float  # the places of `low` and `high`
    end: float
    logarithmic: bool = False

    def __call__(self, values: Any) -> Any:
        spread = np.log if self.logarithmic else np.asarray
        share = (spread(values) - spread(self.low)) / (spread(self.high) - spread(self.low))
        return self.start + share * (self.end - self.start)

    def ticks(self, spacing: float) -> list[float]:
        """Round values, at least about `spacing` apart on the paper."""
        if self.logarithmic:
            decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            values = [factor * 10.0**decade for decade in decades for factor in (1, 2, 5)]
            return [value for value in values if self.low * 0.999 <= value <= self.high * 1.001]
        step = round_step((self.high - self.low) * min(spacing / abs(self.end - self.start), 0.25))
        return [count * step for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]


def strokes(x: NDArray[np.float64], y: NDArray[np.float64]) -> Iterator[Points]:
    """Each unbroken run of places, without the points that would not show. Peaks are kept."""
    points = np.column_stack([x, y])
    for run in np.split(points, np.flatnonzero(~np.isfinite(points).all(axis=1))):
        if len(run := run[np.isfinite(run).all(axis=1)]):
            yield np.rint(run[_visible(run)] if len(run) > 200 else run).astype(np.int64)


def _visible(run: NDArray[np.float64]) -> NDArray[np.intp]:
    moves = np.diff(run, axis=0)
    if (moves[:, 0] >= 0).all():  # a history: the highest and lowest of each narrow column
        columns = run[:, 0] // _FINE
        order = np.lexsort((run[:, 1], columns))
        firsts = np.flatnonzero(np.diff(columns[order])) + 1
        kept = [order[[0, -1]], order[firsts], order[firsts - 1]]
    else:  # a loop: the turning points, and others at short intervals along it
        travelled = np.cumsum(np.hypot(*moves.T)) // (2 * _FINE)
        turning = (moves[1:] * moves[:-1] <= 0).any(axis=1)
        bending = np.abs(np.diff(np.arctan2(*moves.T))) > 0.01
        kept = [np.flatnonzero(turning | (bending & (np.diff(travelled) > 0)) | _every(travelled, 8)) + 1]
    return np.unique(np.concatenate([[0, len(run) - 1], *kept]))


def _every(travelled: NDArray[np.float64], intervals: int) -> NDArray[np.bool_]:
    return np.diff(travelled // intervals) > 0
