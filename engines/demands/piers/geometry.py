"""The segments of a steel pier, and the facts that follow from them alone."""

from dataclasses import replace

from shosa.engines.demands.provider import Provider, Request
from shosa.engines.demands.steel_section import facing
from shosa.engines.rules.answer import Answer
from shosa.schemas.segments import Segment
from shosa.schemas.text import Text

_VOLUME = Text("Summed over the columns and beams, without diaphragms", "柱と横ばりの合計（ダイアフラムを除く）")


def whole(request: Request) -> Request:
    return request.about(replace(request.case, part=None)) if request.case.part else request


def by_segment(request: Request) -> list[tuple[Segment, Request]]:
    """Each segment as tall as it is in this direction, with the request about it."""
    case = request.case
    if not case.segments:
        described = case.member.kind == "steel-pier"
        keys = (key for key in ("section", "height", "fill_height") if case.member.lookup(key) is None)
        request.lacks(next(keys) if described else None)
    (height,), tallest = whole(request).values("height"), case.segments[-1].top
    request.note("fill_height", "section_change", "column_spacing", "load_offset")
    return [
        (replace(segment, top=height) if segment.top == tallest else segment, request.about(part))
        for segment, part in zip(case.segments, case.parts("segment"), strict=True)
    ]


def volume(request: Request) -> Answer:
    spacing, total = request.case.member.lookup("portal.column_spacing"), 0.0
    for segment, _ in by_segment(request):
        shape = facing(segment.section, "longitudinal")
        steel = shape.properties.area
        area = steel if request.label.name == "steel_volume" else segment.filled * (shape.outline.area - steel)
        lengths = {"column": (segment.top - segment.bottom) * (2 if spacing else 1), "beam": spacing, "corner": 0.0}
        total += area * lengths[segment.kind]
    return request.computed(total, _VOLUME)


PROVIDERS: dict[str, Provider] = {"steel_volume": volume, "fill_volume": volume}
