"""A pier's displacement, from a nonlinear time history on each wave."""

from collections.abc import Sequence
from statistics import fmean

from shosa.engines.demands.piers.bilinear_mass import BilinearMass
from shosa.engines.demands.piers.geometry import by_segment
from shosa.engines.demands.provider import Provider, Request, Run
from shosa.engines.demands.waves import Waves, strength, waves_for
from shosa.engines.rules.answer import Answer
from shosa.schemas.result import Response
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap

_BILINEAR = ("natural_period", "pier_damping", "yield_displacement", "yield_force", "hardening", "participation")

_ONE_MASS = Text(
    "Time history of one mass on {law}, with constant viscous damping on the initial stiffness",
    "1質点系の非線形時刻歴応答解析（{law}、初期剛性に対する一定の粘性減衰）",
)
_METHODS = {
    "bilinear": _ONE_MASS.format(law=Text("a kinematic bilinear law", "移動硬化型バイリニア")),
    "two-parameter": _ONE_MASS.format(law=Text("a stand-in for the two-parameter model", "2パラメータモデルの代用則")),
    "takeda": _ONE_MASS.format(law=Text("the Takeda law", "武田モデル")),
    "fibre": Text(
        "Time history of a fibre frame with P-Δ, with damping in proportion to mass",
        "ファイバーモデルの複合非線形時刻歴応答解析（質量比例型減衰）",
    ),
}
_RESIDUAL = Text("Displacement at rest after the same time history", "同じ時刻歴応答解析における静止時の変位")
_DIVERGED = Text(
    "The time history under {wave} failed at {time:.2f} s, so there is no mean.",
    "{wave} に対する時刻歴応答解析が {time:.2f} 秒で破綻したため、平均値を求められない。",
)


def usable_waves(request: Request, period: float) -> Waves:
    waves = waves_for(request, period)
    request.inputs.extend(waves.inputs)
    request.stop_at(waves.gaps)
    return waves


def failures(request: Request, responses: Sequence[Response]) -> list[Gap]:
    return [
        Gap("failed", request.label.name, _DIVERGED.format(wave=response.wave, time=response.failed_at))
        for response in responses
        if response.failed_at is not None
    ]


def require_a_pier_alone(request: Request) -> None:
    """An isolated pier's response is the whole bridge's."""
    member = request.case.member
    if member.kind not in ("steel-pier", "rc-pier") or member.lookup("bearings.isolating"):
        request.lacks()


def max_displacement(request: Request) -> Answer:
    require_a_pier_alone(request)
    if not request.values("time_history_wanted")[0]:
        request.lacks()
    (hysteresis,) = request.values("hysteresis")
    if hysteresis == "fibre":
        return frame_displacement(request)
    supported = request.case.member.lookup("bearings") or request.case.member.lookup("foundation")
    support = ["support_flexibility"] if supported else []
    if hysteresis == "bilinear":
        pier = BilinearMass(*request.values(*_BILINEAR, *support))
        if not pier.usable:
            request.unusable()
        period, waves = pier.period, usable_waves(request, pier.period)
        responses = request.workshop.once((waves.key, pier), lambda: tuple(map(pier.respond, waves.records)))
    else:
        period, *others = request.values("natural_period", "pier_damping", "participation", *support)
        from shosa.engines.demands.piers.shaken import shake_one_mass

        waves, responses = shake_one_mass(request, hysteresis, period, *others)
    return _mean_peak(request, waves, period, responses, _METHODS[hysteresis])


def frame_displacement(request: Request) -> Answer:
    require_a_pier_alone(request)
    if request.case.member.kind == "steel-pier":
        by_segment(request)
    from shosa.engines.demands.piers.shaken import shake_frame

    run = shake_frame(request)
    return _mean_peak(request, run.waves, run.period, run.responses, _METHODS["fibre"])


def _mean_peak(request: Request, waves: Waves, period: float, responses: Sequence[Response], method: Text) -> Answer:
    assert waves.motions
    peaks = tuple((response.wave, response.peak) for response in responses if response.peak is not None)
    gaps = failures(request, responses)
    mean = None if gaps else fmean(peak for _, peak in peaks)
    answer = Answer.build(
        request.label, "computed", mean, request.inputs, gaps=gaps, status=waves.status, method=method, waves=peaks
    )
    request.workshop.exhibits[answer] = Run(waves.motions, tuple(responses), strength(request, waves, period))
    return answer


def final_displacement(request: Request) -> Answer:
    request.values("max_displacement")
    if not isinstance(run := request.workshop.exhibits.get(request.inputs[0]), Run):
        request.lacks()
    sizes = tuple((response.wave, abs(response.residual or 0.0)) for response in run.responses)
    return request.computed(fmean(size for _, size in sizes), _RESIDUAL, waves=sizes)


PROVIDERS: dict[str, Provider] = {
    "max_displacement": max_displacement,
    "final_displacement": final_displacement,
    "frame_displacement": frame_displacement,
}
