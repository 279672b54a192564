"""The strains in a steel pier's segments, from the time history of its fibre frame."""

import math
from collections.abc import Sequence
from statistics import fmean
from typing import TYPE_CHECKING

from shosa.engines.demands.piers.capacity import pushed
from shosa.engines.demands.piers.geometry import by_segment, whole
from shosa.engines.demands.piers.response import failures, require_a_pier_alone
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.demands.worst_places import FAILS_ELSEWHERE, IN_THE_FIBRE_FRAME
from shosa.engines.rules.answer import Answer
from shosa.schemas.model.results import State
from shosa.schemas.text import Text

if TYPE_CHECKING:
    from shosa.engines.analysis.piers.model import PierModel
    from shosa.engines.demands.piers.shaken import FrameRun

_MEAN_STRAIN = Text("Mean strain over the effective failure length", "有効破壊長領域の平均ひずみ")
_METHODS = {
    "compressive_strain": _MEAN_STRAIN,
    "tensile_strain": _MEAN_STRAIN,
    "concrete_strain": _MEAN_STRAIN,
    "shear_strain": Text("Mean shear strain of the webs", "ウェブの平均せん断ひずみ"),
    "axial_compression": Text("With the dead load", "死荷重による軸力を含む"),
}
_WEB_YIELDS = Text(
    "Under {wave} a column's web yields in shear, which the model does not follow.",
    "{wave} で柱のウェブがせん断降伏するが、解析モデルはこれを考慮していない。",
)
_ELASTIC = Text("The fibre frame stays elastic", "ファイバーモデルは弾性範囲にとどまる")


def strain_answer(request: Request, model: "PierModel", states: Sequence[tuple[str, State]]) -> Answer:
    """The fact in question for the case's segment, from each wave's analysis of a frame that holds `model`."""
    case, name = request.case, request.label.name
    number = case.part.number if case.part else 0
    if not model.gauges or (len(case.segments) > 1 and not case.segment):
        request.lacks()
    peaks = [(wave, model.peaks(state)[number].get(name)) for wave, state in states]
    waves = tuple((wave, peak) for wave, peak in peaks if peak is not None) or request.lacks()
    if name == "shear_strain" and case.segments[number].kind == "column":
        (limit,) = request.values("yield_shear_strain")
        for wave in (wave for wave, peak in waves if peak > limit):
            request.fails(_WEB_YIELDS.format(wave=wave))
    return request.computed(fmean(peak for _, peak in waves), _METHODS[name], waves=waves, part=case.part_name)


def _frame_run(request: Request) -> "FrameRun":
    """Its inputs are those of the frame's displacement, which is asked for first."""
    require_a_pier_alone(request)
    by_segment(request)
    pier = whole(request)
    pier.values("frame_displacement")
    from shosa.engines.demands.piers.shaken import shake_frame

    return shake_frame(pier.aside())


def strain(request: Request) -> Answer:
    run = _frame_run(request)
    return strain_answer(request, run.model, run.states)


def against_pushover(request: Request) -> Answer:
    require_a_pier_alone(request)
    by_segment(request)
    from shosa.engines.demands.piers.shaken import shake_frame

    run = shake_frame(request)
    request.stop_at(failures(request, run.responses))
    return compare_places(request, run.model, run.states)


def compare_places(request: Request, model: "PierModel", states: Sequence[tuple[str, State]]) -> Answer:
    """Holds each wave's analysis of a frame that holds `model` against the limits of the pier's pushover."""
    pier = pushed(request)
    limits, static = pier.limits(), pier.ending().point.gauge
    peaks = {
        gauge: (fmean(gauge.peak(state) for _, state in states), limit)
        for gauge in model.gauges
        if (limit := limits.get((gauge.segment, gauge.quantity)))
    }
    if request.label.name == "history_damage":
        worst = max(peaks, key=lambda gauge: peaks[gauge][0] / peaks[gauge][1])
        return request.computed(peaks[worst][0] / peaks[worst][1], IN_THE_FIBRE_FRAME.format(place=worst.place))
    # Places are ranked by how much of their ductility is used. A frame that stays elastic says nothing of them.
    yields = [about.values("yield_strain", "yield_shear_strain") for _, about in pier.parts]
    used = {}
    for gauge, (peak, limit) in peaks.items():
        if peak > (elastic := min(yields[gauge.segment][gauge.quantity == "shear_strain"], limit)):
            used[gauge] = (peak - elastic) / (limit - elastic) if limit > elastic else math.inf
    if not used:
        return request.computed(False, _ELASTIC)
    worst = max(used, key=used.__getitem__)
    # A pushover that ends by losing strength has no place, and is contradicted only by a limit that is passed.
    elsewhere = (static.segment, static.at[1]) != (worst.segment, worst.at[1]) if static else used[worst] > 1
    warning = FAILS_ELSEWHERE.format(place=static.place if static else "P-Δ", other_place=worst.place)
    return request.computed(
        elsewhere, IN_THE_FIBRE_FRAME.format(place=worst.place), cautions=(warning,) if elsewhere else ()
    )


PROVIDERS: dict[str, Provider] = dict.fromkeys(_METHODS, strain) | dict.fromkeys(
    ("history_damage", "fails_elsewhere"), against_pushover
)
