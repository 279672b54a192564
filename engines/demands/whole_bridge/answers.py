"""Answers a member's request from the bridge's model, at the worst of the places where it stands."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge import described, member_demands, pier_demands, support_demands
from shosa.engines.demands.whole_bridge.places import BearingRow, Column, End, Gauged, Girders, Place, Units
from shosa.engines.demands.whole_bridge.prepared import prepared
from shosa.engines.rules.answer import Answer
from shosa.schemas.structure.layout import Layout
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import Text

Reader = Callable[[Request, Any], Answer]

_OF_A_COLUMN: dict[str, Reader] = {
    "max_displacement": pier_demands.max_displacement,
    "frame_displacement": pier_demands.max_displacement,
    "final_displacement": pier_demands.final_displacement,
    "moment": pier_demands.section_force,
    "shear_force": pier_demands.section_force,
    "effective_mass_ratio": pier_demands.effective_mass_ratio,
    "inertia_weight": pier_demands.inertia_weight,
    "superstructure_weight": pier_demands.carried_weight,
    "history_damage": pier_demands.against_pushover,
    "fails_elsewhere": pier_demands.against_pushover,
}
_ISOLATED = Text("Whether the model has an isolation bearing", "解析モデルにおける免震支承の有無")


def answer(request: Request) -> Answer:
    case, name = request.case, request.label.name
    file = case.submission.bridge
    if isinstance(file.structure, Viaduct) and name in described.NAMES:
        return described.described(request, Layout(file.structure, file.members))
    bridge = prepared(request)
    if name == "isolated":
        types = [file.members[held].lookup("type") for held in bridge.model.places]
        return request.computed("isolation" in types, _ISOLATED)
    places = [place for place in bridge.model.places[case.name] if not case.place or place.name == case.place]
    if isinstance(places[0], Column):  # a pier in a model file has its gauges as a second place
        places = places[:1] if name in _OF_A_COLUMN else places[-1:]
    request.inputs.extend(bridge.inputs.get(case.name, ()))
    answers = [_reader(place, name)(replace(request, inputs=list(request.inputs)), place) for place in places]
    governing = min if name == "bearing_reaction" else max
    worst = governing(answers, key=lambda each: float(each.value or 0.0))
    cautions = (*(caution for each in answers for caution in each.step.cautions), *bridge.cautions.get(case.name, ()))
    return _with_cautions(request, worst, tuple(dict.fromkeys(cautions)))


def _reader(place: Place, name: str) -> Reader:
    match place:
        case Column():
            return _OF_A_COLUMN.get(name, pier_demands.strain)
        case BearingRow():
            upright = name in ("reaction_drop", "bearing_reaction")
            return support_demands.vertical if upright else support_demands.in_plan
        case End():
            return support_demands.relative_displacement
        case Units():
            return support_demands.of_a_device
        case Girders():
            return member_demands.of_girders
        case Gauged():
            return member_demands.of_elements


def _with_cautions(request: Request, plain: Answer, cautions: tuple[Text, ...]) -> Answer:
    """It keeps its exhibit and its figures."""
    cautioned, workshop = replace(plain, step=replace(plain.step, cautions=cautions)), request.workshop
    if plain in workshop.exhibits:
        workshop.exhibits[cautioned] = workshop.exhibits.pop(plain)
    if plain in workshop.figures:
        workshop.figures[cautioned] = workshop.figures.pop(plain)
    return cautioned
