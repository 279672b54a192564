"""The facts that a steel pier's pushover gives."""

import math
from typing import TYPE_CHECKING

from shosa.engines.demands.piers.figures import elevation, pushover_plot
from shosa.engines.demands.piers.geometry import by_segment, whole
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.demands.worst_places import FIRST_LIMIT
from shosa.engines.rules.answer import Answer
from shosa.schemas.numbers import format_number
from shosa.schemas.text import Text

if TYPE_CHECKING:
    from shosa.engines.demands.piers.pushed import Ending, Pushed

_FILL_STEPS = 100  # the best fill is found to within this part of the height

_PUSHOVER = Text(
    "Pushover of a fibre frame, with strain hardening, shear deformation and P-Δ",
    "ファイバーモデルのPushover解析（ひずみ硬化、せん断変形、P-Δ効果を考慮）",
)
_AT_YIELD = Text("The same pushover, when a flange first yields", "同じPushover解析で、フランジが最初に降伏するとき")
_ON_CURVE = Text("Read from the same pushover", "同じPushover解析の荷重-変位曲線による")
_FROM_SHAPE = Text("From the pushover's shape at first yield", "Pushover解析の初降伏時の変形形状による")
_WEAKENED = Text("The force falls before any strain reaches its limit", "ひずみが限界値に達する前に荷重が低下する")
_AS_STIFF = Text(
    "Of a cantilever with the squash load of the base and the stiffness of the pushover",
    "基部の降伏軸力とPushover解析の初期剛性が等しい片持ち柱としての値",
)
_MODES = Text("Modes of the fibre frame under its dead load", "死荷重状態の骨組モデルの固有値解析")
_BEST_FILL = Text(
    "The lowest fill above which the hollow part is not the first to fail, from repeated pushovers",
    "充填部直上の中空断面が先に破壊しない最小の充填高さ（Pushover解析の繰り返しによる）",
)
_LOW_FILL = Text(
    "The hollow part above the fill fails first. A fill of {height} m would prevent that.",
    "充填部直上の中空断面が先に破壊する。充填高さを {height} m とすればこれを防止できる。",
)


def pushed(request: Request) -> "Pushed":
    by_segment(request)  # a pier that is not described needs no numba
    from shosa.engines.demands.piers.pushed import Pushed

    return Pushed(request)


def at_yield(request: Request) -> Answer:
    curve, point = pushed(request).first_yield()
    if request.label.name == "pushover_stiffness":
        return request.computed(curve.stiffness, _ON_CURVE)
    return request.computed(point.force if request.label.name.endswith("force") else point.displacement, _AT_YIELD)


def ultimate(request: Request) -> Answer:
    pier = pushed(request)
    ending, yielding = pier.ending(), pier.first_yield()[1]
    answer = request.computed(ending.point.displacement, _PUSHOVER)
    key = request.case.name, ending.curve, ending.point
    request.illustrate(answer, ("elevation", key), lambda: elevation(pier.parts, request.case, ending))
    request.illustrate(answer, ("pushover", key), lambda: pushover_plot(request.case.direction, ending, yielding))
    return answer


def on_curve(request: Request) -> Answer:
    ending, name = pushed(request).ending(), request.label.name
    peak = ending.curve.peak_before(ending.point)
    if name == "pushover_allowable_force":
        (allowed,) = request.values("allowable_displacement")
        return request.computed(ending.curve.force_at(min(allowed, ending.point.displacement)), _ON_CURVE)
    return request.computed(peak.force if name.endswith("force") else peak.displacement, _ON_CURVE)


def governing_limit(request: Request) -> Answer:
    ending = pushed(request).ending()
    gauge = ending.point.gauge
    return request.computed(ending.limit, FIRST_LIMIT.format(place=gauge.place) if gauge else _WEAKENED)


def axial_force(request: Request) -> Answer:
    part = request.case.part or request.lacks()
    return request.computed(pushed(request).axial_compression(part.number), _ON_CURVE, part=request.case.part_name)


def single_mass(request: Request) -> Answer:
    weight, participation = pushed(request).single_mass()
    return request.computed(weight if request.label.name == "pushover_weight" else participation, _FROM_SHAPE)


def equivalent_slenderness(request: Request) -> Answer:
    """λ² is the squash load over the buckling load, and the buckling load goes with the lateral stiffness."""
    pier = pushed(request)
    names = "slenderness", "elastic_modulus", "second_moment"
    slenderness, modulus, second_moment = pier.parts[0][1].values(*names)
    columns = 2 if request.case.member.lookup("portal") else 1
    cantilevers = columns * 3 * modulus * second_moment / pier.pier.model.height**3
    stiffness = pier.curves[0].stiffness * sum(pier.pier.decks.values())
    return request.computed(slenderness * (cantilevers / stiffness) ** 0.5, _AS_STIFF)


def mass_ratio(request: Request) -> Answer:
    by_segment(request)
    from shosa.engines.demands.piers.models import analysed, fibre_model, loaded_pier

    request = whole(request)
    pier = loaded_pier(request, fibre_model(request, cyclic=False), supported=True)
    return request.computed(analysed(request, ("modes", pier), lambda: pier.first_mode)[1], _MODES)


def best_fill_height(request: Request) -> Answer:
    """By bisection: a higher fill only ever relieves the hollow part above it."""
    (fill_height,) = request.values("fill_height")
    pier = pushed(request)
    from shosa.engines.analysis.piers.steel import LONGEST_WINDOW
    from shosa.engines.demands.piers.pushed import with_fill

    def fails_above(ending: "Ending", level: float) -> bool:
        return bool(ending.point.gauge and ending.limit != "fill-crushing" and ending.point.gauge.at[1] == level)

    beams = [segment.top - segment.section.lookup("height") for segment, _ in pier.parts if segment.kind == "beam"]
    step = min([pier.pier.model.height, *beams]) / _FILL_STEPS
    # A fill within the failure length would seem to crush first, only because its mean strain is over less.
    shortest = pier.parts[0][1].values("failure_length")[0] / LONGEST_WINDOW
    too_low, enough = min(math.ceil(shortest / step), _FILL_STEPS) - 1, _FILL_STEPS
    while enough - too_low > 1:
        trial = (too_low + enough) // 2
        if fails_above(pushed(with_fill(request, trial * step)).ending(), trial * step):
            too_low = trial
        else:
            enough = trial
    caution = _LOW_FILL.format(height=format_number(enough * step, 3))
    cautions = (caution,) if fails_above(pier.ending(), fill_height) else ()
    return request.computed(enough * step, _BEST_FILL, cautions=cautions)


PROVIDERS: dict[str, Provider] = {
    **dict.fromkeys(("pushover_stiffness", "pushover_yield_force", "pushover_yield_displacement"), at_yield),
    **dict.fromkeys(("pushover_max_force", "pushover_peak_displacement", "pushover_allowable_force"), on_curve),
    **dict.fromkeys(("pushover_weight", "pushover_participation"), single_mass),
    "pushover_displacement": ultimate,
    "pushover_axial_force": axial_force,
    "governing_limit": governing_limit,
    "equivalent_slenderness": equivalent_slenderness,
    "frame_mass_ratio": mass_ratio,
    "best_fill_height": best_fill_height,
}
