"""What the whole bridge does to a pier, in the pier's own axes.

On a curve or a skew a pier also sways across the direction of shaking. That part is not dropped: it is turned into the
direction in question by the ratio of the pier's capacities, and the two are combined at every step.
"""

from dataclasses import replace

import numpy as np

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.demands.piers.strains import compare_places, strain_answer
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.account import period_answer
from shosa.engines.demands.whole_bridge.biaxial import across, is_biaxial, other_than, weaker_plates
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.demands.whole_bridge.places import Column, Cut
from shosa.engines.demands.whole_bridge.prepared import prepared
from shosa.engines.demands.whole_bridge.shaking import Shaken, shaken
from shosa.engines.rules.answer import Answer
from shosa.schemas.model.results import Signal, State
from shosa.schemas.result import Response
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName

_ROUND = ("pipe", "circle", "hollow-circle")

_DISPLACEMENT = Text(
    "The pier's own deformation in the whole bridge, less the sway and rocking of its foundation, "
    "combined with that across the direction of shaking",
    "橋全体系における橋脚躯体の変形（基礎の水平変位と回転を除く）。加振直角方向の成分を合成した値",
)
_RESIDUAL = Text(
    "The centre of the free vibration after the same time history", "同じ時刻歴応答解析の後の自由振動の中心"
)
_AT_AN_END = Text(
    "At the pier's base in the whole bridge, or at its top where that is more, "
    "combined with that across the direction of shaking",
    "橋全体系における橋脚基部（天端の方が大きい場合は天端）の断面力。加振直角方向の成分を合成した値",
)
_MASS_RATIO = Text("Of the whole bridge's dominant mode in this direction", "橋全体系の、この方向の卓越モードの値")
_SHARE = Text(
    "The pier's shear when the weight of the whole superstructure acts sideways, and at least k_W times its reaction",
    "上部構造の全重量を水平に作用させたときの橋脚のせん断力（死荷重反力の k_W 倍以上）",
)
_CARRIED = Text("The axial force at its top under the dead load", "死荷重による天端の軸力")
_HELD = Text(
    "Under {wave} the deck bends the top of {pier} back by {ratio:.0%} of its base moment, so it is no cantilever. "
    "Release its bearings or, if it is of steel, check it by its strains.",
    "{wave} で {pier} の天端に基部の {ratio:.0%} の逆向き曲げモーメントが生じ、片持ち柱とみなせない。"
    "支承の拘束を見直すか、鋼製橋脚ではひずみ照査法による。",
)
_PORTAL = Text(
    "The forces at the base of a portal are not those of one section.",
    "ラーメン橋脚の基部の断面力は、1断面の値として求められない。",
)


def max_displacement(request: Request, pier: Column) -> Answer:
    run, direction = shaken(request), request.case.direction
    weight = across(request, "yield_displacement", "ultimate_displacement", "allowable_displacement")
    responses, dead = [], _under_dead_load(request, run, pier)
    sways = [_sway(request, pier, history) for _, history in run.runs]
    for (wave, history), moved in zip(run.runs, sways, strict=True):
        along, sideways = moved
        peak = float(np.hypot(along + dead[0], weight.factor * (sideways + dead[1])).max())
        force = pier.model.axis(direction) @ pier.foot.forces(history)[0]
        responses.append(Response(wave, peak, _at_rest(moved, run), None, history.dt, along, force))
    peaks = tuple((response.wave, response.peak or 0.0) for response in responses)
    mean = float(np.mean([peak for _, peak in peaks]))
    cautions = *_restraint(request, run, pier), *weight.doubts(sways)
    answer = request.computed(mean, _DISPLACEMENT, waves=peaks, cautions=cautions)
    request.workshop.exhibits[answer] = replace(run.exhibit(request), responses=tuple(responses))
    return answer


def final_displacement(request: Request, pier: Column) -> Answer:
    run = shaken(request)
    mean, sizes = run.mean(lambda history: _at_rest(_sway(request, pier, history), run))
    return request.computed(mean, _RESIDUAL, waves=sizes)


def _at_rest(sway: Array, run: Shaken) -> float:
    """From the last two thirds of the free vibration."""
    free = sway[:, -max(1, round(run.plan.tail / run.plan.dt * 2 / 3)) :]
    return float(np.hypot(*(free.max(axis=1) + free.min(axis=1)) / 2))


def _sway(request: Request, pier: Column, state: State) -> Array:
    """Along the direction of shaking and across it, each at the height at which the pier is rated in it."""
    directions = request.case.direction, other_than(request.case.direction)
    heights = (max(request.case.member.lookup("height", each) or 0.0, pier.model.height) for each in directions)
    return np.array([pier.model.deformation(state, *each) for each in zip(directions, heights, strict=True)])


def _under_dead_load(request: Request, run: Shaken, pier: Column) -> Array:
    """How far a curved deck has already pushed it. The capacity of an eccentric pier allows for that itself."""
    if request.case.member.lookup("load_offset"):
        return np.zeros(2)
    rest = run.bridge.at_rest

    def as_a_step(signal: Signal) -> Signal:
        return replace(signal, history=np.array([signal.final]))

    ends = {node: {key: as_a_step(s) for key, s in rest.nodes[node].items()} for node in pier.model.watch.nodes}
    return _sway(request, pier, replace(rest, nodes=ends))[:, 0]


def _restraint(request: Request, run: Shaken, pier: Column) -> tuple[Text, ...]:
    """A column that is held at its top reaches its limit at a smaller sway than its capacity says."""
    if not pier.head:
        return ()
    (limit,), rest = request.values("top_restraint_limit"), run.bridge.at_rest
    for wave, history in run.runs:
        foot, head = ((cut.forces(history)[1] - cut.forces(rest)[1])[:2] for cut in (pier.foot, pier.head))
        step = np.linalg.norm(foot, axis=0).argmax()
        base, top = foot[:, step], head[:, step]
        if -top @ base > limit * (base @ base):
            return (doubt(_HELD.format(wave=wave, pier=request.case.name, ratio=float(-top @ base / (base @ base)))),)
    return ()


def section_force(request: Request, pier: Column) -> Answer:
    """Moments about both axes strain the same corner, and so add up unless the section is round."""
    run, of_moment = shaken(request), request.label.name == "moment"
    if not (head := pier.head):
        request.out_of_range(_PORTAL)
    capacities = ("section_modulus", "first_yield_moment") if of_moment else ("web_area", "monotonic_shear_capacity")
    weight, direction = across(request, *capacities), request.case.direction
    adds_up = of_moment and request.case.member.lookup("section.shape") not in _ROUND
    # The moment that bends a pier along one axis turns about the other.
    axes: list[DirectionName] = [direction, other_than(direction)][:: -1 if of_moment else 1]

    def both_ways(cut: Cut, state: State) -> Array:
        return np.asarray(np.abs(np.array([pier.model.axis(each) for each in axes]) @ cut.forces(state)[of_moment]))

    def peak(cut: Cut, state: State) -> float:
        along, sideways = both_ways(cut, state) * [[1.0], [weight.factor]]
        return float((along + sideways if adds_up else np.hypot(along, sideways)).max())

    # A deck that holds the top can bend it more than a soft foundation bends the base.
    mean, peaks = run.mean(lambda state: max(peak(pier.foot, state), peak(head, state)))
    cautions = weight.doubts(both_ways(pier.foot, state) for _, state in run.runs)
    return request.computed(mean, _AT_AN_END, waves=peaks, cautions=cautions)


def strain(request: Request, pier: Column) -> Answer:
    run = shaken(request)
    answer = strain_answer(request, pier.model, run.runs)
    bends_both_ways = is_biaxial(_sway(request, pier, history) for _, history in run.runs)
    return weaker_plates(request, answer) if bends_both_ways else answer


def against_pushover(request: Request, pier: Column) -> Answer:
    if not pier.model.gauges:
        request.lacks()
    return compare_places(request, pier.model, shaken(request).runs)


def effective_mass_ratio(request: Request, pier: Column) -> Answer:
    bridge = prepared(request)
    request.inputs.append(period_answer(request, bridge))
    return request.computed(bridge.linear.effective_mass_ratio(request.case.direction), _MASS_RATIO)


def inertia_weight(request: Request, pier: Column) -> Answer:
    bridge, direction = prepared(request), request.case.direction
    shares = request.workshop.once(("shares", bridge, direction), lambda: bridge.linear.shared_weights(direction))
    least, reaction = request.values("least_inertia_share", "superstructure_weight")
    return request.computed(max(shares[request.case.name], least * reaction), _SHARE, status=bridge.status)


def carried_weight(request: Request, pier: Column) -> Answer:
    """In a model file: the axial force in its highest beam."""
    assert pier.head
    weight = -float(pier.head.forces(prepared(request).at_rest)[0][2, 0])
    return request.computed(weight, _CARRIED) if weight > 0 else request.lacks()
