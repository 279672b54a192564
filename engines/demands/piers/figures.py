"""A pier's elevation and its pushover, for the dossier."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from shosa.engines.analysis.stepping import Array
from shosa.engines.demands.case import DIRECTION_TITLES, Case
from shosa.engines.demands.drawings import loops
from shosa.engines.demands.provider import Request
from shosa.engines.demands.steel_section import facing
from shosa.schemas.figures import Dimension, Drawing, Line, Mark, Plot
from shosa.schemas.segments import Segment
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

if TYPE_CHECKING:
    from shosa.engines.analysis.piers.pushover import Point
    from shosa.engines.demands.piers.pushed import Ending

_CURVE = Text("Pushover, {direction}", "Pushover解析（{direction}）")
_ELEVATION = Text("Where the pushover fails, {direction}", "Pushover解析の破壊位置（{direction}）")
_DISPLACEMENT = Label("displacement", "δ", Text("Displacement", "水平変位"), "m", "mm")
_FORCE = Label("force", "H", Text("Force", "水平荷重"), "N", "kN")
_YIELD, _FAILURE = Text("first yield", "初降伏"), Text("failure", "終局")
_BEYOND = Text("beyond failure", "終局以降")


def pushover_plot(direction: str, ending: "Ending", yielding: "Point") -> Plot:
    curve, end = ending.curve, ending.point
    before = np.append(curve.displacement[curve.displacement < end.displacement], end.displacement)
    beyond = np.linspace(end.displacement, min(1.25 * end.displacement, curve.displacement[-1]), 20)
    lines = (
        Line(before, np.interp(before, curve.displacement, curve.force)),
        Line(beyond, np.interp(beyond, curve.displacement, curve.force), "faint", _BEYOND),
    )
    marks = Mark(_YIELD, yielding.displacement, yielding.force), Mark(_FAILURE, end.displacement, end.force)
    return Plot(_CURVE.format(direction=DIRECTION_TITLES[direction]), _DISPLACEMENT, _FORCE, lines, marks)


def elevation(parts: Sequence[tuple[Segment, Request]], case: Case, ending: "Ending") -> Drawing:
    """Looking along the bridge."""
    spacing = case.member.lookup("portal.column_spacing")
    centres, top = (-spacing / 2, spacing / 2) if spacing else (0.0,), max(segment.top for segment, _ in parts)
    lines, dimensions = [], [Dimension("x", *centres)] if spacing else []
    for segment, _ in parts:
        half = facing(segment.section, "longitudinal").outline.width / 2
        if segment.kind == "beam":
            lines.append(loops([_box(centres[0], centres[-1], segment.top - half, segment.top + half)]))
        elif segment.kind == "column":
            boxes = (_box(centre - half, centre + half, segment.bottom, segment.top) for centre in centres)
            lines.append(loops(boxes, fill=segment.filled))
            dimensions.append(Dimension("y", segment.bottom, segment.top))
    if offset := case.member.lookup("eccentricity"):
        lines.append(Line([0, offset], [top, top]))
    marks = (Mark(_FAILURE, *ending.point.gauge.at),) if ending.point.gauge else ()
    return Drawing(
        _ELEVATION.format(direction=DIRECTION_TITLES[case.direction]), tuple(lines), marks, tuple(dimensions)
    )


def _box(left: float, right: float, bottom: float, top: float) -> Array:
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top)])
