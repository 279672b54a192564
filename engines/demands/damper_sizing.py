"""The weakest yielding damper that keeps a girder to a target displacement.

A stronger damper is also stiffer, and can carry the girder onto a peak of the spectrum. So the strengths are scanned
from the weakest up, and only the first crossing is narrowed down.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shosa.engines.analysis.devices.girder import Girder
from shosa.engines.demands.design_waves import DesignWaves, cautions
from shosa.schemas.design_aids import DamperResult, DamperTrial
from shosa.schemas.text import Text
from shosa.schemas.units import STANDARD_GRAVITY
from shosa.schemas.vocabulary import Verdict

WEAKEST = 0.005  # yield force over weight
_STEP = 1.03

_NOT_MONOTONIC = Text(
    "A stronger damper can do worse: at {force:,.0f} kN the displacement is {displacement:.1f} mm. "
    "Real steel is stronger than its nominal value.",
    "降伏強度を上げると変位が増える範囲がある（{force:,.0f} kN で {displacement:.1f} mm）。"
    "実際の鋼材は公称値より強い。",
)
_WEAKEST_TRIED = Text(
    "The weakest damper that was tried already meets the target.", "探索した最小の降伏強度で目標を満たす。"
)
_UNFINISHED = Text(
    "At {count} of the strengths a time history could not be followed to rest. They count as missing the target.",
    "{count} 通りの降伏強度で時刻歴応答を静止状態まで追跡できず、目標を満たさないものとして扱った。",
)


@dataclass(frozen=True)
class DamperSizing:
    girder: Girder  # whose damper's strength is to be found
    damping: float  # of the girder on its bearings alone: the damper's initial stiffness earns none
    groups: Sequence[DesignWaves]
    target: float
    max_force: float | None = None
    each_wave: bool = False

    def trial(self, strength: float) -> DamperTrial:
        girder = replace(self.girder, damper_strength=strength)
        damping = girder.damping_from_bearings(self.damping)
        peaks = [
            [girder.shaken(record.acceleration, record.dt, damping).peak for record in waves.records]
            for waves in self.groups
        ]

        def governing(demand: Callable[[float], float]) -> float:
            combine = np.max if self.each_wave else np.mean
            return float(np.max([combine([demand(peak) for peak in group]) for group in peaks]))

        displacement, force = governing(float), governing(girder.force)
        return DamperTrial(
            strength,
            strength / (girder.mass * STANDARD_GRAVITY),
            girder.period,
            displacement,
            governing(girder.stroke),
            force,
            meets=self._excess(displacement, force) <= 1,
            waves={
                name: peak
                for waves, group in zip(self.groups, peaks, strict=True)
                for name, peak in zip(waves.group.waves, group, strict=True)
            },
        )

    def _excess(self, displacement: float, force: float) -> float:
        return max(displacement / self.target, force / (self.max_force or math.inf))

    def search(self, strongest: float) -> DamperResult:
        """Up to a yield force of `strongest` times the weight."""
        ratios = np.geomspace(WEAKEST, strongest, math.ceil(math.log(strongest / WEAKEST, _STEP)) + 1)
        strengths = sorted({_rounded(ratio * self.girder.mass * STANDARD_GRAVITY) for ratio in ratios})
        trials = [self.trial(strength) for strength in [0.0] * bool(self.girder.bearing_stiffness) + strengths]
        first = next((number for number, trial in enumerate(trials) if trial.meets), None)
        finished = [trial for trial in trials if not math.isnan(trial.displacement)]
        design = dependable = closest = None
        if first is None:
            verdict = Verdict.FAIL if len(finished) == len(trials) else Verdict.UNDETERMINED
            closest = min(finished, key=lambda t: self._excess(t.displacement, t.substructure_force), default=None)
        else:
            verdict = Verdict.PASS
            design = self._narrowed(trials[first - 1], trials[first]) if first else trials[0]
            misses = [number for number in range(first, len(trials)) if not trials[number].displacement <= self.target]
            dependable = next(iter(trials[misses[-1] + 1 :]), None) if misses else design
        groups, warnings = tuple(waves.group for waves in self.groups), tuple(self._warnings(trials, design))
        asked = self.target, self.max_force, self.each_wave
        return DamperResult(verdict, *asked, groups, design, dependable, closest, tuple(trials), warnings)

    def _narrowed(self, missing: DamperTrial, meeting: DamperTrial) -> DamperTrial:
        """The search stops short of a damper so weak that it is as good as none."""
        low = missing.yield_force or meeting.yield_force
        while low < (middle := _rounded((low + meeting.yield_force) / 2)) < meeting.yield_force:
            if (trial := self.trial(middle)).meets:
                meeting = trial
            else:
                low = middle
        return meeting

    def _warnings(self, trials: Sequence[DamperTrial], design: DamperTrial | None) -> Iterator[Text]:
        if unfinished := sum(math.isnan(trial.displacement) for trial in trials):
            yield _UNFINISHED.format(count=unfinished)
        periods = []
        if design:
            stronger = [trial for trial in trials if trial.yield_force > design.yield_force]
            if misses := [trial for trial in stronger if trial.displacement > self.target]:
                worst = max(misses, key=lambda trial: trial.displacement)
                yield _NOT_MONOTONIC.format(force=worst.yield_force / 1000, displacement=worst.displacement * 1000)
            if design is next(trial for trial in trials if trial.yield_force):
                yield _WEAKEST_TRIED
            girder = replace(self.girder, damper_strength=design.yield_force)
            periods = [girder.period, girder.secant_period(design.displacement)]
        yield from cautions(self.groups, periods)


def _rounded(strength: float) -> float:
    """To three figures, so that the strength that is printed is one that was run."""
    return float(f"{strength:.3g}")
