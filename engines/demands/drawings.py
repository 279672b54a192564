"""Drawings of sections, with the bridge's axis up the page."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.steel_sections import Plate, SteelShape
from shosa.engines.analysis.stepping import Array
from shosa.schemas.concrete import Bars
from shosa.schemas.figures import Dimension, Drawing, Line
from shosa.schemas.numbers import format_number
from shosa.schemas.text import Text

_PLAN = Text("Section (the bridge runs up the page){plates}", "断面図（紙面の上下が橋軸方向）{plates}")
_UPRIGHT = Text("Section of the beam{plates}", "横ばりの断面図{plates}")
ROUND_A_CORNER = 24  # points


def loops(polygons: Iterable[Array], **style: Any) -> Line:
    """Closed outlines, with the pen lifted between them."""
    points = np.concatenate([np.vstack([polygon, polygon[:1], [np.nan] * 2]) for polygon in polygons])
    return Line(points[:, 0], points[:, 1], **style)


def steel_drawing(shape: SteelShape, *, upright: bool = False) -> Drawing:
    """An `upright` section is a beam's, whose width is its height."""
    faces = [outline.perimeter(ROUND_A_CORNER) for outline in (shape.outline, shape.inside)]
    parts = [faces, *([_rectangle(plate)] for plate in shape.stiffeners())]
    lines = tuple(loops((polygon[:, ::-1] if upright else polygon for polygon in part), fill=True) for part in parts)
    title = (_UPRIGHT if upright else _PLAN).format(plates=f", t = {format_number(1000 * shape.thickness)} mm")
    sides = (shape.outline.width, shape.outline.depth)
    return Drawing(title, lines, dimensions=_dimensions(*(sides[::-1] if upright else sides)))


def concrete_drawing(outline: Outline, void: Outline | None, bars: Iterable[tuple[Array, float]]) -> Drawing:
    """`outline` faces along the bridge. `bars` holds each layer's centres, and the area of one of its bars."""
    faces = loops((part.perimeter(ROUND_A_CORNER) for part in (outline, void) if part), fill=True)
    dots = (Line(centres[:, 0], centres[:, 1], dot=float(np.sqrt(4 * area / np.pi))) for centres, area in bars)
    return Drawing(_PLAN.format(plates=""), (faces, *dots), dimensions=_dimensions(outline.width, outline.depth))


def bar_centres(outline: Outline, layer: Bars) -> Array:
    """Across the bridge and along it."""
    ring = outline.inset(layer.face_to_centre)
    if count := layer.lookup("count"):
        return ring.spaced_round(count)
    return ring.spaced_on_faces(layer.lookup("per_width_face"), layer.lookup("per_depth_face"))


def _rectangle(plate: Plate) -> Array:
    along = (plate.end - plate.start) / np.linalg.norm(plate.end - plate.start)
    half = plate.thickness / 2 * np.array([-along[1], along[0]])
    return np.array([plate.start - half, plate.end - half, plate.end + half, plate.start + half])


def _dimensions(across: float, up: float) -> tuple[Dimension, ...]:
    return Dimension("x", -across / 2, across / 2), Dimension("y", -up / 2, up / 2)
