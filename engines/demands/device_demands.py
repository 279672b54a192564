"""The demands on one unit of a device, from its response to each wave."""

from collections.abc import Mapping
from statistics import fmean
from typing import TYPE_CHECKING

from shosa.engines.analysis.fatigue import miner_sum, path_length, plastic_strain
from shosa.engines.demands import strain_history
from shosa.engines.demands.provider import Request
from shosa.engines.demands.strain_history import Measure
from shosa.engines.rules.answer import Answer
from shosa.schemas.figures import Line, Plot
from shosa.schemas.model.results import Signal
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

if TYPE_CHECKING:
    from shosa.engines.analysis.devices.model import DeviceResponse

_OF_ALL = ("device_force", "device_stroke")
_OF_PLATES = (*_OF_ALL, "cumulative_stroke", "equivalent_cycles")
DEVICE_DEMANDS: dict[str, tuple[str, ...]] = {
    "brace": (*_OF_ALL, *strain_history.MEASURES),
    "shear-panel": (*_OF_PLATES, "shear_strain"),
    "bellows": _OF_PLATES,
    "oil-damper": (*_OF_ALL, "device_velocity"),
    "inerter": (*_OF_ALL, "spring_stroke"),
}

_PEAK = Text("Peak in the time history of the whole bridge", "橋全体系の時刻歴応答解析における最大値")
_AT_PEAK_FORCE = Text("The velocity at which the damper gives its peak force", "最大減衰力に対応する速度")
_PATH = Text(
    "Path length of the plastic part of the stroke, in the time history of the whole bridge",
    "橋全体系の時刻歴応答解析における塑性変位の累積値",
)
_CYCLES = Text(
    "Σ n·(a/a0)^m over a rainflow count of the stroke; a half cycle counts 0.5",
    "変位をレインフロー法で計数した Σ n·(a/a0)^m（半サイクルは0.5回）",
)
_LOOP = Text("Force against stroke under {wave}", "荷重-変位履歴（{wave}）")
_STROKE = Label("device_stroke", "u", Text("Stroke", "変位"), "m", "mm")
_FORCE = Label("device_force", "F", Text("Force of a unit", "1基あたりの荷重"), "N", "kN")


def _history(signal: Signal, gauge: float = 1.0) -> list[float]:
    """From rest, which the record of the steps leaves out."""
    assert signal.history is not None
    return [0.0, *(signal.history / gauge).tolist()]


def _velocity(response: "DeviceResponse", force: float, velocity: float, exponent: float) -> float:
    return float(velocity * (response.force.peak / force) ** (1 / exponent))


_MEASURES = {
    "device_force": Measure(_PEAK, (), lambda response: response.force.peak),
    "device_stroke": Measure(_PEAK, (), lambda response: response.stroke.peak),
    "shear_strain": Measure(_PEAK, ("panel_height",), lambda response, height: response.stroke.peak / height),
    "spring_stroke": Measure(_PEAK, ("series_stiffness",), lambda response, stiffness: response.force.peak / stiffness),
    "device_velocity": Measure(_AT_PEAK_FORCE, ("rated_force", "rated_velocity", "velocity_exponent"), _velocity),
    "cumulative_stroke": Measure(
        _PATH,
        ("device_yield_displacement",),
        lambda response, elastic: path_length(plastic_strain(_history(response.stroke), elastic)),
    ),
    "equivalent_cycles": Measure(
        _CYCLES,
        ("tested_amplitude", "tested_exponent"),
        lambda response, amplitude, exponent: miner_sum(_history(response.stroke, 2 * amplitude), exponent),
    ),
}


def device_demand(request: Request, responses: Mapping[str, "DeviceResponse"]) -> Answer:
    """The fact that is asked for, as its mean over all the waves."""
    name, strains = request.label.name, {}
    if name in strain_history.MEASURES:
        (length,) = request.values("core_length")
        strains = {wave: _history(response.stroke, length) for wave, response in responses.items()}
        method, needs, measure = strain_history.MEASURES[name]
    else:
        method, needs, measure = _MEASURES[name]
    parameters = request.values(*needs)
    peaks = strain_history.measured(request, measure, list((strains or responses).values()), parameters)
    waves = tuple(zip(responses, peaks, strict=True))
    answer = request.computed(fmean(peaks), method, waves=waves)
    if strains and parameters:
        request.workshop.exhibits[answer] = strain_history.cycles(request.case, strains.items(), parameters[0])
    if name in ("device_stroke", "shear_strain", "peak_strain") and any(peaks):  # an idle panel has no loop
        request.workshop.figures[answer] = (_widest_loop(responses),)
    return answer


def _widest_loop(responses: Mapping[str, "DeviceResponse"]) -> Plot:
    wave, response = max(responses.items(), key=lambda item: item[1].stroke.peak)
    line = Line(response.stroke.history, response.force.history)
    return Plot(_LOOP.format(wave=wave), _STROKE, _FORCE, (line,))
