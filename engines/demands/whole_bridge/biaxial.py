"""How a response across the direction of shaking counts against a capacity along it."""

from dataclasses import replace

from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.reasons import explain
from shosa.schemas.steel import Box
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName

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


def across_factor(request: Request, *capacities: str) -> float:
    """The largest ratio of a capacity along to the same across, among those known both ways; 1 if none is."""
    case = replace(request.case, part=None)
    along, across = (
        request.about(each).evaluation for each in (case, replace(case, direction=other_than(case.direction)))
    )
    pairs = [(along.ask(name), across.ask(name)) for name in capacities]
    return max((one.number / other.number for one, other in pairs if one.value and other.value), default=1.0)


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
