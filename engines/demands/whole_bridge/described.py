"""The inputs of a member that its place in a viaduct settles, unless the file states them."""

import math
from collections.abc import Callable
from statistics import fmean

from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.deck import loaded_decks
from shosa.engines.rules.answer import Answer
from shosa.schemas.structure.layout import BearingLine, Layout
from shosa.schemas.text import Text

_FROM_THE_STRUCTURE = Text("From the bridge's structure", "structure の記述による")
_METHODS = {
    "span": Text("The longer of the spans that it carries", "支持する支間のうち長い方"),
    "support_distance": Text(
        "To the farthest support that holds this deck along the bridge, and at least the end span",
        "この上部構造を橋軸方向に支える最も遠い下部構造までの距離（端支間長以上）",
    ),
    "expansion_length": Text(
        "From the deck's fixed bearings, or else from its middle", "固定支承（ない場合は桁の中央）からの距離"
    ),
    "plate_thickness": Text("The thickest plate of the girders", "主桁の最大板厚"),
}
_REACTION = Text("From the deck's dead load on rigid supports", "剛な支点上の上部構造の死荷重解析による")
_LIFTS = Text("The deck lifts off this support under its dead load.", "死荷重により、この支点に負反力が生じる。")


def _chainage(layout: Layout, line: BearingLine) -> float:
    return sum(layout.viaduct.spans[: line.number])


def _span(layout: Layout, line: BearingLine) -> float:
    return max(layout.viaduct.spans[number] for number in (line.number - 1, line.number) if number in line.spans)


def _deck_length(layout: Layout, line: BearingLine) -> float:
    return sum(layout.viaduct.spans[number] for number in line.spans)


def _holding(layout: Layout, line: BearingLine, *types: str) -> list[float]:
    """Where this deck has bearings of these types, or ones that are restrained along the bridge."""
    bearings = ((each, layout.members[layout.bearing(each)]) for each in layout.lines if each.spans == line.spans)
    return [
        _chainage(layout, each)
        for each, bearing in bearings
        if bearing.lookup("type") in types or bearing.lookup("restrained") == "longitudinal"
    ]


def _support_distance(layout: Layout, line: BearingLine) -> float:
    holding = _holding(layout, line, "fixed", "pivot", "rubber", "isolation")
    farthest = max((abs(at - _chainage(layout, line)) for at in holding), default=_deck_length(layout, line))
    return max(farthest, _span(layout, line))


def _expansion_length(layout: Layout, line: BearingLine) -> float:
    middle = sum(layout.viaduct.spans[: line.spans.start]) + _deck_length(layout, line) / 2
    return abs(_chainage(layout, line) - fmean(_holding(layout, line, "fixed", "pivot") or [middle]))


def _skew_angle(layout: Layout, line: BearingLine) -> float:
    """The acute one."""
    skews = layout.viaduct.skew or (math.pi / 2,)
    skew = skews[line.number if len(skews) > 1 else 0]
    return min(skew, math.pi - skew)


def _fan_angle(layout: Layout, line: BearingLine) -> float | None:
    return _deck_length(layout, line) / abs(layout.viaduct.radius) if layout.viaduct.radius else None


def _seat_length(layout: Layout, line: BearingLine) -> float | None:
    return min(
        filter(None, (layout.members[seat].lookup("seat_length") for seat in layout.on(line, "seat"))), default=None
    )


# Each with the value that governs, where a member stands at several places.
_MEASURES: dict[str, tuple[Callable[[Layout, BearingLine], float | None], Callable[[list[float]], float]]] = {
    "span": (_span, max),
    "support_distance": (_support_distance, max),
    "deck_length": (_deck_length, max),
    "deck_width": (lambda layout, line: layout.viaduct.slab.width, min),
    "skew_angle": (_skew_angle, min),
    "fan_angle": (_fan_angle, max),
    "seat_length": (_seat_length, min),
    "expansion_length": (_expansion_length, max),
}
NAMES = (*_MEASURES, "plate_thickness", "neighbour", "isolated", "dead_load_reaction", "superstructure_weight")


def described(request: Request, layout: Layout) -> Answer:
    name, case = request.label.name, request.case
    lines = [line for line in layout.lines_of(case.name) if not case.place or line.is_called(case.place)]
    method = _METHODS.get(name, _FROM_THE_STRUCTURE)
    match name:
        case "plate_thickness":
            return request.computed(layout.viaduct.girders.thickest, method)
        case "isolated":
            types = [layout.members[layout.bearing(line)].lookup("type") for line in lines]
            return request.computed("isolation" in types, method)
        case "neighbour":
            beyond = any(line.support in layout.piers and not line.at_a_joint for line in lines)
            word = "girder" if beyond else "modelled" if any(line.at_a_joint for line in lines) else "abutment"
            return request.computed(word, method)
        case "dead_load_reaction" | "superstructure_weight":
            return _reaction(request, layout, lines)
        case "expansion_length" if case.member.lookup("along") == "transverse":
            return request.computed(0.0, _FROM_THE_STRUCTURE)
    measure, governing = _MEASURES[name]
    values = [value for line in lines if (value := measure(layout, line)) is not None]
    return request.computed(governing(values), method) if len(values) == len(lines) else request.lacks()


def _reaction(request: Request, layout: Layout, lines: list[BearingLine]) -> Answer:
    """On a pier, on the most loaded of some bearings, or at the heaviest end that a restrainer holds."""
    decks, enquiry = loaded_decks(request, layout)
    request.stop_at(enquiry.gaps)
    rows, kind = [decks[line.spans].reactions(line) for line in lines], request.case.member.kind
    per_row = [max(row) if kind == "bearing" else sum(row) for row in rows]
    reaction = max(per_row) if kind in ("bearing", "restrainer") else sum(per_row)
    return (
        request.computed(reaction, _REACTION, status=enquiry.status) if reaction > 0 else request.out_of_range(_LIFTS)
    )
