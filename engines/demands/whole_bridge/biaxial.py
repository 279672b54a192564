"""How a response across the direction of shaking counts against a capacity along it."""

from dataclasses import replace

from shosa.engines.demands.provider import Request
from shosa.schemas.vocabulary import DirectionName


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
