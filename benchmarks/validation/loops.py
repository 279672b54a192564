"""A measured curve beside the one computed along the same displacements."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from page import COMPUTED, MEASURED, judged, mean_error, table

from shosa.engines.analysis.frame.analyses import push
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Control, Watch
from shosa.engines.analysis.piers.loaded import LoadedPier

STRENGTH_ERROR, ENERGY_ERROR = 0.10, 0.25  # the targets, for the mean of a series


@dataclass(frozen=True, eq=False)
class Loops:
    name: str
    displacement: Array
    measured: Array
    computed: Array

    @property
    def strength_ratio(self) -> float:
        return float(np.abs(self.computed).max() / np.abs(self.measured).max())

    @property
    def energy_ratio(self) -> float:
        """Of the work done along the whole path."""
        return float(np.trapezoid(self.computed, self.displacement) / np.trapezoid(self.measured, self.displacement))

    def to_failure(self, remaining: float) -> Self:
        """Up to the last point at which the specimen still carried this share of its peak."""
        size = np.abs(self.measured)
        points = np.flatnonzero(size >= remaining * size.max())[-1] + 1
        return type(self)(self.name, self.displacement[:points], self.measured[:points], self.computed[:points])

    def draw(self, axes: Any, across: tuple[str, float], upright: tuple[str, float]) -> None:
        """Each axis has a label and a unit."""
        for values, style in ((self.measured, MEASURED), (self.computed, COMPUTED)):
            axes.plot(self.displacement / across[1], values / upright[1], **style)
        axes.set(title=self.name, xlabel=across[0], ylabel=upright[0])


def forces_along(pier: LoadedPier, displacement: Array) -> Array:
    """The lateral force on a column under its axial load, at each of these displacements of its top."""
    moves = np.diff(displacement, prepend=0.0) != 0
    top = pier.model.top
    curve = push(pier.structure, Control(top, pier.axis, {top: 1.0}), displacement[moves], Watch())
    return np.append(0.0, curve.force)[np.cumsum(moves)]


def mean_errors(series: list[Loops]) -> tuple[float, float]:
    return mean_error(each.strength_ratio for each in series), mean_error(each.energy_ratio for each in series)


def verdicts(series: list[Loops]) -> tuple[str, str]:
    strength, energy = mean_errors(series)
    return judged(strength, STRENGTH_ERROR), judged(energy, ENERGY_ERROR)


def ratios(loops: Loops) -> tuple[str, str]:
    return f"{loops.strength_ratio:.2f}", f"{loops.energy_ratio:.2f}"


def failure_table(heading: str, whole: list[Loops], remaining: float) -> str:
    sound = [loops.to_failure(remaining) for loops in whole]
    rows = [(loops.name, *ratios(part), *ratios(loops)) for part, loops in zip(sound, whole, strict=True)]
    header = (heading, "Peak, to failure", "Energy, to failure", "Peak, whole test", "Energy, whole test")
    return table(header, [*rows, ("Mean error", *verdicts(sound), *verdicts(whole))])
