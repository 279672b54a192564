"""A hollow steel pier's response, from a nonlinear time history of one mass on each wave."""

import math
from dataclasses import dataclass
from statistics import fmean

from shosa.engines.demands.provider import Provider, Request, Run
from shosa.engines.demands.waves import strength, waves_for
from shosa.engines.rules.answer import Answer
from shosa.schemas.numbers import FLOAT_NOISE
from shosa.schemas.records import Record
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


@dataclass(frozen=True)
class Pier:
    """A bilinear pier, in series with the elastic bearings and foundation whose flexibility is `support`."""

    period: float
    damping: float
    yield_displacement: float
    yield_force: float
    hardening: float
    participation: float
    support: float = 0.0

    @property
    def usable(self) -> bool:
        positive = (self.period, self.yield_displacement, self.yield_force, self.participation)
        return min(positive) > 0 and 0 <= self.damping < 1 and 0 <= self.hardening < 1 and self.support >= 0

    def respond(self, record: Record) -> Response:
        """The displacement of the pier itself, without that of its supports."""
        from shosa.engines.analysis.oscillator import bilinear_history  # numba is slow to import

        # Springs in series are again bilinear, with the same yield force.
        own = self.yield_displacement / self.yield_force
        stiffness = 1 / (own + self.support)
        second_stiffness = self.hardening / (own + self.hardening * self.support)
        history = bilinear_history(
            self.participation * record.acceleration,
            record.dt,
            period=self.period,
            damping=self.damping,
            yield_displacement=self.yield_force / stiffness,
            hardening=second_stiffness / stiffness,
        )
        if history.failed_at is not None:
            return Response(record.name, None, None, history.failed_at, history.dt)
        force = stiffness * (self.period / math.tau) ** 2 * history.force
        # At its farthest the mass is on the skeleton curve.
        at_peak = min(
            stiffness * history.peak,
            self.yield_force + second_stiffness * (history.peak - self.yield_force / stiffness),
        )
        residual = float(history.residual) if abs(history.residual) > FLOAT_NOISE * history.peak else 0.0
        peak = float(history.peak - self.support * at_peak)
        return Response(
            record.name, peak, residual, None, history.dt, history.displacement - self.support * force, force
        )


def max_displacement(request: Request) -> Answer:
    member = request.case.member
    if member.kind != "steel-pier" or member.lookup("filled") or member.lookup("bearings.isolating"):
        request.lacks()
    supported = member.lookup("bearings") or member.lookup("foundation")
    pier = Pier(*request.values(*_PARAMETERS, *(["support_flexibility"] if supported else [])))
    if not pier.usable:
        request.unusable()
    waves = waves_for(request, pier.period)
    request.inputs.extend(waves.inputs)
    request.stop_at(waves.gaps)
    assert waves.motions

    responses = request.workshop.once((waves.key, pier), lambda: tuple(map(pier.respond, waves.records)))
    peaks = tuple((response.wave, response.peak) for response in responses if response.peak is not None)
    gaps = [
        Gap("failed", request.label.name, _DIVERGED.format(wave=response.wave, time=response.failed_at))
        for response in responses
        if response.failed_at is not None
    ]
    mean = None if gaps else fmean(peak for _, peak in peaks)
    answer = Answer.build(
        request.label, "computed", mean, request.inputs, gaps=gaps, status=waves.status, method=_PEAK, waves=peaks
    )
    request.workshop.exhibits[answer] = Run(waves.motions, responses, strength(request, waves, pier.period))
    return answer


def final_displacement(request: Request) -> Answer:
    request.values("max_displacement")
    if not isinstance(run := request.workshop.exhibits.get(request.inputs[0]), Run):
        request.lacks()
    sizes = tuple((response.wave, abs(response.residual or 0.0)) for response in run.responses)
    return request.computed(fmean(size for _, size in sizes), _RESIDUAL, waves=sizes)


PROVIDERS: dict[str, Provider] = {"max_displacement": max_displacement, "final_displacement": final_displacement}
