"""What the whole bridge does to its bearings, seats, gaps and devices."""

from collections.abc import Callable

import numpy as np

from shosa.engines.analysis.stepping import Array
from shosa.engines.demands.device_demands import device_demand
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.biaxial import Across, across
from shosa.engines.demands.whole_bridge.places import BearingRow, End, Seating, Units
from shosa.engines.demands.whole_bridge.shaking import Shaken, shaken
from shosa.engines.demands.worst_places import AT_THE_WORST_BEARING, NEAREST_TO_LIFTING
from shosa.engines.rules.answer import Answer
from shosa.schemas.figures import Line, Plot
from shosa.schemas.model.results import State
from shosa.schemas.text import Text

_MOVEMENT = Text(
    "The largest movement of a girder's end in the whole bridge, either way, along the bridge or square to its end",
    "橋全体系における桁端の相対変位の最大値（正負とも。橋軸方向または桁端に直角の方向）",
)
_LOOP = Text("{link}: force against displacement under {wave}", "{link} の荷重-変位履歴（{wave}）")


def in_plan(request: Request, row: BearingRow) -> Answer:
    """A bearing's displacement or its force. Rubber strains alike in all directions, so its own are not weighted."""
    run, moving = shaken(request), request.label.name == "bearing_displacement"
    kind, transverse = request.case.member.lookup("type"), request.case.direction == "transverse"
    capacity = "bearing_travel" if moving else "bearing_strength"
    weight = Across() if moving and kind != "sliding" else across(request, capacity)

    def both_ways(bearing: Seating, state: State) -> Array:
        return bearing.plane(state, "deformation" if moving else "force")[:: -1 if transverse else 1]

    def peak_of(bearing: Seating) -> Callable[[State], float]:
        return lambda state: np.hypot(*both_ways(bearing, state) * [[1.0], [weight.factor]]).max()

    means = {bearing: run.mean(peak_of(bearing)) for bearing in row.bearings}
    worst, (mean, peaks) = max(means.items(), key=lambda item: item[1][0])
    # In a direction in which it is free to move, a bearing has no strength to state.
    is_rated = moving or kind in ("fixed", "pivot")
    cautions = weight.doubts(both_ways(worst, state) for _, state in run.runs) if is_rated else ()
    method = AT_THE_WORST_BEARING.format(place=worst.link)
    answer = request.computed(mean, method, waves=peaks, part=row.name or None, cautions=cautions)
    if (
        moving
        and kind in ("isolation", "sliding")
        and request.case.member.lookup("restrained") != request.case.direction
    ):
        key = "loop", run, worst
        request.workshop.figures[answer] = (request.workshop.once(key, lambda: _loop(request, run, worst, peaks)),)
    return answer


def _loop(request: Request, run: Shaken, bearing: Seating, peaks: tuple[tuple[str, float], ...]) -> Plot:
    wave, history = run.runs[int(np.argmax([peak for _, peak in peaks]))]
    axis, labels = int(request.case.direction == "transverse"), request.evaluation.pack.labels
    line = Line(*(bearing.plane(history, quantity)[axis] for quantity in ("deformation", "force")))
    return Plot(
        _LOOP.format(link=bearing.link, wave=wave), labels["bearing_displacement"], labels["bearing_shear"], (line,)
    )


def vertical(request: Request, row: BearingRow) -> Answer:
    """The loss of reaction, or the dead-load reaction, of one and the same bearing."""
    run, strength = shaken(request), request.evaluation.ask("uplift_strength")

    def losses(bearing: Seating) -> tuple[float, tuple[tuple[str, float], ...]]:
        return run.mean(lambda state: max(0.0, reactions[bearing] - bearing.reactions(state)[0]))

    def usage(bearing: Seating) -> float:
        holding = reactions[bearing] + (0.0 if strength.gaps else strength.number)
        return losses(bearing)[0] / holding if holding > 0 else np.inf

    reactions = {bearing: bearing.reactions(run.bridge.at_rest)[1] for bearing in row.bearings}
    worst = max(row.bearings, key=usage)
    method, part = NEAREST_TO_LIFTING.format(place=worst.link), row.name or None
    if request.label.name == "bearing_reaction":
        return request.computed(reactions[worst], method, part=part)
    mean, peaks = losses(worst)
    return request.computed(mean, method, waves=peaks, part=part)


def relative_displacement(request: Request, end: End) -> Answer:
    mean, peaks = shaken(request).mean(end.movement)
    return request.computed(mean, _MOVEMENT, waves=peaks, part=end.name or None)


def of_a_device(request: Request, units: Units) -> Answer:
    runs = shaken(request).runs
    names = [wave for wave, _ in runs]
    # Two records may share a name, and each must count in the mean.
    labels = [wave if names.count(wave) == 1 else f"{wave} ({number})" for number, wave in enumerate(names, 1)]
    return device_demand(request, {label: units.response(run) for label, (_, run) in zip(labels, runs, strict=True)})
