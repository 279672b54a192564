"""Facts about a brace, from the strain histories that the designer stated."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from shosa.engines.analysis.fatigue import path_length, plastic_strain, rainflow
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.result import StrainCycles
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap

HISTORY = "strain_history"

_PEAK = Text("Largest absolute value of the strain history", "ひずみ履歴の絶対値の最大")
_PATH = Text(
    "Path length of the plastic strain of an elastic-perfectly-plastic core",
    "完全弾塑性体とした芯材の塑性ひずみの累積値",
)
_RANGES = Text(
    "Rainflow count of the plastic strain; a half cycle counts 0.5",
    "塑性ひずみをレインフロー法で計数（半サイクルは0.5回）",
)


def _from_histories(request: Request, method: Text, needs: Sequence[str], measure: Callable[..., float]) -> Answer:
    """The mean over the waves of `measure(history, *needs)`."""
    case = request.case
    if not any(row.strain_history for row in case.rows):
        request.stop_at([Gap("missing", HISTORY)])
    parameters = request.values(*needs)
    try:
        peaks = [measure(row.strain_history, *parameters) if row.strain_history else None for row in case.rows]
    except OverflowError:
        request.unusable()
    if min(parameters, default=1) <= 0 or not math.isfinite(sum(filter(None, peaks))):
        request.unusable()
    answer = case.mean_of_rows(request.label, "computed", peaks, request.inputs, method=method)
    answer = replace(answer, stated=answer.stated | {HISTORY})
    if parameters:
        request.workshop.exhibits[answer] = _cycles(request, parameters[0])
    return answer


def _cycles(request: Request, yield_strain: float) -> tuple[StrainCycles, ...]:
    case = request.case
    histories = [(row.wave or "", row.strain_history) for row in case.rows if row.strain_history]
    return tuple(
        StrainCycles(
            case.name, case.motion, case.direction, wave, yield_strain, tuple(rainflow(plastic)), strain, plastic[1:]
        )
        for wave, strain in histories
        for plastic in [plastic_strain(strain, yield_strain)]
    )


def peak_strain(request: Request) -> Answer:
    return _from_histories(request, _PEAK, [], lambda history: max(map(abs, history)))


def cumulative_strain(request: Request) -> Answer:
    return _from_histories(
        request,
        _PATH,
        ["yield_strain"],
        lambda history, yield_strain: path_length(plastic_strain(history, yield_strain)),
    )


def plastic_range_sum(request: Request) -> Answer:
    def miner_sum(history: Sequence[float], yield_strain: float, exponent: float) -> float:
        cycles = rainflow(plastic_strain(history, yield_strain))
        return math.fsum(count * size**exponent for size, count in cycles)

    return _from_histories(request, _RANGES, ["yield_strain", "fatigue_exponent"], miner_sum)


PROVIDERS: dict[str, Provider] = {
    "peak_strain": peak_strain,
    "cumulative_strain": cumulative_strain,
    "plastic_range_sum": plastic_range_sum,
}
