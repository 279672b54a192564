"""A pier's response, from a nonlinear time history of one mass on each wave."""

import math
from dataclasses import astuple, dataclass
from statistics import fmean

from shosa.engines.demands.provider import Provider, Request, Run
from shosa.engines.demands.waves import Waves, strength, waves_for
from shosa.engines.rules.answer import Answer, gaps_of
from shosa.schemas.numbers import FLOAT_NOISE
from shosa.schemas.result import Response
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap

_PARAMETERS = ("natural_period", "pier_damping", "yield_displacement", "yield_force", "hardening", "participation")

_PEAK = Text(
    "Time history of one mass on a kinematic bilinear law, with constant viscous damping on the initial stiffness",
    "1質点系の非線形時刻歴応答解析（移動硬化型バイリニア、初期剛性に対する一定の粘性減衰）",
)
_RESIDUAL = Text("Displacement at rest after the same time history", "同じ時刻歴応答解析における静止時の変位")
_DIVERGED = Text(
    "The time history under {wave} failed at {time:.2f} s, so there is no mean.",
    "{wave} に対する時刻歴応答解析が {time:.2f} 秒で破綻したため、平均値を求められない。",
)
_UNUSABLE = Text("The single-mass model cannot be built from {values}.", "{values} からは1質点系モデルを作成できない。")


@dataclass(frozen=True)
class Oscillator:
    period: float
    damping: float
    yield_displacement: float
    yield_force: float
    hardening: float
    participation: float

    @property
    def usable(self) -> bool:
        positive = (self.period, self.yield_displacement, self.yield_force, self.participation)
        return min(positive) > 0 and 0 <= self.damping < 1 and 0 <= self.hardening < 1


def max_displacement(request: Request) -> Answer:
    label, case = request.label, request.case
    # A submitted basis that has demands of its own borrows none from the analysis.
    if case.member.kind != "steel-pier" or (request.basis == "submitted" and any(row.values for row in case.rows)):
        return request.missing()
    inputs = request.ask(*_PARAMETERS)
    if gaps := gaps_of(inputs):
        return Answer.build(label, "computed", None, inputs, gaps=gaps)
    oscillator = Oscillator(*(answer.number for answer in inputs))
    if not oscillator.usable:
        values = ", ".join(f"{answer.step.label.name} = {answer.step.shown}" for answer in inputs)
        return Answer.build(
            label, "computed", None, inputs, gaps=[Gap("failed", label.name, _UNUSABLE.format(values=values))]
        )
    waves = waves_for(request, oscillator.period)
    inputs += waves.inputs
    if waves.motions is None:
        return Answer.build(label, "computed", None, inputs, gaps=waves.gaps)

    responses = request.workshop.once((waves.key, *astuple(oscillator)), lambda: _respond(oscillator, waves))
    peaks = tuple((response.wave, response.peak) for response in responses if response.peak is not None)
    gaps = [
        Gap("failed", label.name, _DIVERGED.format(wave=response.wave, time=response.failed_at))
        for response in responses
        if response.failed_at is not None
    ]
    mean = None if gaps else fmean(peak for _, peak in peaks)
    answer = Answer.build(label, "computed", mean, inputs, gaps=gaps, status=waves.status, method=_PEAK, waves=peaks)
    request.workshop.exhibits[answer] = Run(waves.motions, responses, strength(request, waves, oscillator.period))
    return answer


def final_displacement(request: Request) -> Answer:
    (peak,) = request.ask("max_displacement")
    if peak.gaps:
        return Answer.build(request.label, "computed", None, [peak], gaps=peak.gaps)
    if not isinstance(run := request.workshop.exhibits.get(peak), Run):
        return request.missing()
    sizes = tuple((response.wave, abs(response.residual or 0.0)) for response in run.responses)
    return Answer.build(
        request.label, "computed", fmean(size for _, size in sizes), [peak], method=_RESIDUAL, waves=sizes
    )


def _respond(oscillator: Oscillator, waves: Waves) -> tuple[Response, ...]:
    from shosa.engines.analysis.oscillator import bilinear_history  # numba is slow to import

    mass = oscillator.yield_force / oscillator.yield_displacement * (oscillator.period / math.tau) ** 2
    responses = []
    for record in waves.records:
        history = bilinear_history(
            oscillator.participation * record.acceleration,
            record.dt,
            period=oscillator.period,
            damping=oscillator.damping,
            yield_displacement=oscillator.yield_displacement,
            hardening=oscillator.hardening,
        )
        if history.failed_at is None:
            peak = float(history.peak)
            residual = float(history.residual) if abs(history.residual) > FLOAT_NOISE * peak else 0.0
            responses.append(
                Response(record.name, peak, residual, None, history.dt, history.displacement, mass * history.force)
            )
        else:
            responses.append(Response(record.name, None, None, history.failed_at, history.dt))
    return tuple(responses)


PROVIDERS: dict[str, Provider] = {"max_displacement": max_displacement, "final_displacement": final_displacement}
