"""One time history for each wave and direction, side by side, from which every member is then checked."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean

import numpy as np

from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.parallel import available_threads, side_by_side
from shosa.engines.analysis.frame.run import Progress
from shosa.engines.demands.progress import now_and_then
from shosa.engines.demands.provider import Request, Run
from shosa.engines.demands.waves import Waves, strength, waves_for
from shosa.engines.demands.whole_bridge.account import account
from shosa.engines.demands.whole_bridge.premises import broken_premises
from shosa.engines.demands.whole_bridge.prepared import PreparedBridge, prepared
from shosa.engines.demands.whole_bridge.si import in_si
from shosa.engines.rules.answer import Answer
from shosa.schemas.model.analyses import MAX_STEPS
from shosa.schemas.model.results import Failure, History
from shosa.schemas.records import Record
from shosa.schemas.structure.layout import is_held
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap
from shosa.schemas.vocabulary import DIRECTIONS, DirectionName

_LONGEST_STEP = 0.01  # s
_STEPS_IN_A_PERIOD = 40
_SHORTEST_STEP = 0.001  # s, unless the file asks for less
_FREE_PERIODS = 3  # of free vibration after the record, in which the peak may still come
_LONGEST_TAIL = 15.0  # s

_METHOD = Text(
    "Time histories of the whole bridge by Newmark's average acceleration, one for each wave in this direction",
    "橋全体系の非線形時刻歴応答解析（Newmarkの平均加速度法）を、地震波ごとにこの方向へ加振して行う",
)
_DIVERGED = Text(
    "The bridge's time history under {wave} failed, so there is no mean: {cause}.",
    "{wave} に対する橋全体系の時刻歴応答解析が破綻したため、平均値を求められない（{cause}）。",
)
_MASSLESS = Text("No mass of the model is free to move in this direction.", "解析モデルに、この方向へ動く質量がない。")
_ENDLESS = Text(
    "{wave} takes over {most:,} steps. Lengthen structure.time_step.",
    "{wave} の積分ステップ数が {most:,} を超える。structure.time_step を大きくする。",
)


@dataclass(frozen=True, eq=False)
class Plan:
    """What is to be run in one direction."""

    waves: Waves
    period: float
    dt: float

    @property
    def tail(self) -> float:
        return min(_FREE_PERIODS * self.period, _LONGEST_TAIL)

    def ground(self, record: Record, unit_length: float = 1.0) -> Shaking:
        return Shaking(np.pad(record.acceleration / unit_length, (0, round(self.tail / record.dt))), record.dt)


@dataclass(frozen=True, eq=False)
class Shaken:
    bridge: PreparedBridge
    plan: Plan
    runs: tuple[tuple[str, History], ...]  # by wave

    def mean(self, measure: Callable[[History], float]) -> tuple[float, tuple[tuple[str, float], ...]]:
        peaks = tuple((wave, float(measure(history))) for wave, history in self.runs)
        return fmean(peak for _, peak in peaks), peaks

    def exhibit(self, request: Request) -> Run:
        waves = self.plan.waves
        assert waves.motions
        share = request.workshop.once(("strength", self.plan), lambda: strength(request, waves, self.plan.period))
        return Run(waves.motions, (), share)


def planned(request: Request, bridge: PreparedBridge, direction: DirectionName) -> Plan:
    def make() -> Plan:
        period = bridge.linear.period(direction)
        waves = waves_for(request.about(replace(request.case, direction=direction, part=None)).aside(), period)
        fine = max(
            min(_LONGEST_STEP, period / _STEPS_IN_A_PERIOD, *(wave.dt for wave in waves.records)), _SHORTEST_STEP
        )
        plan = Plan(waves, period, request.case.submission.bridge.lookup("structure.time_step") or fine)
        for record in waves.records:
            if plan.ground(record).duration / plan.dt > MAX_STEPS:
                gap = Gap("failed", "structure", _ENDLESS.format(wave=record.name, most=MAX_STEPS))
                return replace(plan, waves=Waves(gaps=(gap,)))
        return plan

    return request.workshop.once(("plan", bridge, request.case.motion, direction), make)


def shaken(request: Request) -> Shaken:
    """The runs of the request's case, which become its input. The provider ends here unless all of them finished."""
    bridge, case = prepared(request), request.case
    if not bridge.linear.mass_ratios(case.direction).any():
        request.fails(_MASSLESS)
    plan = planned(request, bridge, case.direction)
    request.stop_at(plan.waves.gaps)
    done: dict[DirectionName, list[History | Failure]] = request.workshop.once(("runs", bridge, case.motion), dict)
    if case.direction not in done:
        done |= _run(request, bridge, [each for each in _wanted(request, bridge) if each not in done])
    result, summary = request.workshop.once(
        ("shaken", plan), lambda: _sum_up(request, bridge, plan, done[case.direction])
    )
    request.inputs.append(summary)
    request.stop_at(summary.gaps)
    return result


def _wanted(request: Request, bridge: PreparedBridge) -> Iterator[DirectionName]:
    """The other direction runs beside this one if some member will need it, which keeps all the threads busy."""
    case, file = request.case, request.case.submission.bridge
    members = (member for name, member in file.members.items() if is_held(file.structure, file.members, name))
    cases = {each for member in members for each in member.scope.cases(file.scope)}
    for direction in DIRECTIONS:
        moves = bridge.linear.mass_ratios(direction).any()
        if direction == case.direction or ((case.motion, direction) in cases and moves):
            yield direction


def _run(
    request: Request, bridge: PreparedBridge, directions: list[DirectionName]
) -> dict[DirectionName, list[History | Failure]]:
    model, watch, rayleigh = bridge.model, bridge.model.watch, bridge.linear.rayleigh
    plans = {direction: planned(request, bridge, direction) for direction in directions}

    def one(direction: DirectionName, record: Record, progress: Progress) -> History | Failure:
        plan = plans[direction]
        ground = {model.axis(direction): plan.ground(record, model.units[0])}
        try:
            return in_si(shake(bridge.structure, ground, plan.dt, rayleigh, watch, progress), model.units)
        except AnalysisError as error:
            return error.failure

    tasks = [partial(one, direction, record) for direction, plan in plans.items() for record in plan.waves.records]
    label = f"Whole bridge, {request.case.motion}: {len(tasks)} time {'history' if len(tasks) == 1 else 'histories'}"
    request.workshop.progress(label)
    outcomes = iter(side_by_side(tasks, available_threads(), partial(now_and_then(request.workshop.progress), label)))
    return {direction: [next(outcomes) for _ in plan.waves.records] for direction, plan in plans.items()}


def _sum_up(
    request: Request, bridge: PreparedBridge, plan: Plan, outcomes: list[History | Failure]
) -> tuple[Shaken, Answer]:
    """The answer is the one step of the trace that says how the bridge was shaken."""
    named = list(zip((record.name for record in plan.waves.records), outcomes, strict=True))
    result = Shaken(bridge, plan, tuple((wave, run) for wave, run in named if isinstance(run, History)))
    gaps = [
        Gap("failed", "structure", _DIVERGED.format(wave=wave, cause=run.failure))
        for wave, run in named
        if isinstance(run, Failure)
    ]
    summary = Answer.build(
        request.evaluation.pack.labels["time_step"],
        "computed",
        None if gaps else plan.dt,
        [*account(request, bridge), *plan.waves.inputs],
        gaps=gaps,
        status=plan.waves.status,
        method=_METHOD,
        cautions=tuple(broken_premises(bridge.model, request.case, result.runs)),
    )
    request.workshop.exhibits[summary] = result.exhibit(request)
    return result, summary
