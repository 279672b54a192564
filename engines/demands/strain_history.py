"""Facts about a brace from its strain histories, and the provider for those that the designer stated."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from shosa.engines.analysis.fatigue import miner_sum, path_length, plastic_strain, rainflow
from shosa.engines.demands.case import Case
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


class Measure(NamedTuple):
    method: Text
    needs: tuple[str, ...]
    of: Callable[..., float]  # of one wave's history, and then the values that it needs


MEASURES = {
    "peak_strain": Measure(_PEAK, (), lambda history: max(map(abs, history))),
    "cumulative_strain": Measure(
        _PATH, ("yield_strain",), lambda history, yield_strain: path_length(plastic_strain(history, yield_strain))
    ),
    "plastic_range_sum": Measure(
        _RANGES,
        ("yield_strain", "fatigue_exponent"),
        lambda history, yield_strain, exponent: miner_sum(plastic_strain(history, yield_strain), exponent),
    ),
}


def measured(
    request: Request, measure: Callable[..., float], histories: Iterable[object], parameters: Sequence[float]
) -> list[float]:
    if min(parameters, default=1) <= 0:
        request.unusable()
    try:
        values = [measure(history, *parameters) for history in histories]
    except OverflowError:
        request.unusable()
    if not math.isfinite(sum(values)):
        request.unusable()
    return values


def cycles(
    case: Case, histories: Iterable[tuple[str, Sequence[float]]], yield_strain: float
) -> tuple[StrainCycles, ...]:
    return tuple(
        StrainCycles(
            case.name, case.motion, case.direction, wave, yield_strain, tuple(rainflow(plastic)), strain, plastic[1:]
        )
        for wave, strain in histories
        for plastic in [plastic_strain(strain, yield_strain)]
    )


def from_stated_histories(request: Request) -> Answer:
    case = request.case
    histories = [(row.wave or "", row.strain_history) for row in case.rows if row.strain_history]
    if not histories:
        request.stop_at([Gap("missing", HISTORY)])
    method, needs, measure = MEASURES[request.label.name]
    parameters = request.values(*needs)
    values = iter(measured(request, measure, [strain for _, strain in histories], parameters))
    peaks = [next(values) if row.strain_history else None for row in case.rows]
    answer = case.mean_of_rows(request.label, "computed", peaks, request.inputs, method=method)
    answer = replace(answer, stated=answer.stated | {HISTORY})
    if parameters:
        request.workshop.exhibits[answer] = cycles(case, histories, parameters[0])
    return answer


PROVIDERS: dict[str, Provider] = dict.fromkeys(MEASURES, from_stated_histories)
