"""How a response across the direction of shaking counts against a capacity along it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from shosa.engines.analysis.stepping import Array
from shosa.engines.demands.case import DIRECTION_TITLES
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.reasons import explain
from shosa.schemas.steel import Box
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName

_BIAXIAL = 0.25  # the response across the shaking over that along it, above which the capacity across matters

_ONE_WAY = Text(
    "{member} also responds across the shaking, and its {direction} {name} is not known. State it for both directions.",
    "{member} は加振直角方向にも応答するが、{direction}の {name} が不明である。両方向の値を入力する。",
)
_OTHER_PLATES = Text(
    "{member} bends about both axes, and its strain exceeds the ultimate strain of its other plates, {limit}.",
    "{member} は2軸曲げを受け、そのひずみが他方の板の終局ひずみ {limit} を超える。",
)
_OTHER_PLATES_UNKNOWN = Text(
    "{member} may bend about both axes, and the ultimate strain of its other plates is not known. {reason}",
    "{member} は2軸曲げを受ける可能性があるが、他方の板の終局ひずみが不明である。{reason}",
)


def other_than(direction: DirectionName) -> DirectionName:
    return "transverse" if direction == "longitudinal" else "longitudinal"


@dataclass(frozen=True)
class Across:
    """What a response across the shaking is multiplied by, to count against a capacity along it."""

    factor: float = 1.0
    unknown: Text | None = None  # why that is only a guess

    def doubts(self, responses: Iterable[Array]) -> tuple[Text, ...]:
        """Each response has a row along the shaking and one across it."""
        return (doubt(self.unknown),) if self.unknown and is_biaxial(responses) else ()


def is_biaxial(responses: Iterable[Array]) -> bool:
    along, across = np.mean([np.abs(response).max(axis=1) for response in responses], axis=0)
    return bool(across > _BIAXIAL * along)


def across(request: Request, *capacities: str) -> Across:
    """By the largest ratio of a capacity along to the same across, among those that are known both ways."""
    case, other = replace(request.case, part=None), other_than(request.case.direction)
    this_way, that_way = (request.about(each).evaluation for each in (case, replace(case, direction=other)))
    pairs = [(this_way.ask(name), that_way.ask(name)) for name in capacities]
    if ratios := [one.number / another.number for one, another in pairs if one.value and another.value]:
        return Across(max(ratios))
    if lacking := [one.step.label.name for one, _ in pairs if one.value]:
        return Across(unknown=_ONE_WAY.format(member=case.name, name=lacking[0], direction=DIRECTION_TITLES[other]))
    return Across()


def weaker_plates(request: Request, strain: Answer) -> Answer:
    """A box's ultimate strain is that of the plates that face the shaking. This member may bend the other pair."""
    case = request.case
    if request.label.name != "compressive_strain" or not isinstance(case.member.lookup("section"), Box):
        return strain
    limit = request.about(replace(case, direction=other_than(case.direction))).evaluation.ask("ultimate_strain")
    if not limit.gaps and strain.number > limit.number:
        why = _OTHER_PLATES.format(member=case.name, limit=limit.step.shown)
    elif limit.gaps and not request.evaluation.ask("ultimate_strain").gaps:  # with neither, no check rests on it
        why = _OTHER_PLATES_UNKNOWN.format(member=case.name, reason=explain(limit.gaps))
    else:
        return strain
    return replace(strain, step=replace(strain.step, cautions=(*strain.step.cautions, doubt(why))))
