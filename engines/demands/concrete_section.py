"""Facts about a reinforced concrete section, for the direction of the load."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from shosa.engines.analysis.fibre_section import cracked_stresses
from shosa.engines.analysis.outlines import NO_FIBRES, Fibres, Outline
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.concrete import ConcreteSection, FaceBars, Rectangle
from shosa.schemas.text import Text

_SQUARE_OF_CIRCLE = math.sqrt(math.pi) / 2  # side over diameter, for equal areas


@dataclass(frozen=True)
class ConcreteShape:
    """A section turned to face the load."""

    outline: Outline
    void: Outline | None
    cover: float  # to the centre of the outermost bars

    def concrete(self, *, with_cover: bool = True) -> Fibres:
        return self.outline.strips(self.void, 0.0 if with_cover else self.cover)

    @property
    def round_ended(self) -> bool:
        """The load meets a half circle rather than a flat face."""
        return self.outline.width == 2 * self.outline.radius

    @property
    def shear_depth(self) -> float:
        """Of the rectangle of equal area that stands for a round end."""
        return self.outline.depth - (1 - _SQUARE_OF_CIRCLE) * self.outline.width * self.round_ended

    @property
    def shear_width(self) -> float:
        if self.void and not self.outline.radius:
            return self.outline.width - self.void.width
        hollow = _SQUARE_OF_CIRCLE * self.void.width if self.void else 0.0
        return self.outline.area / self.shear_depth - hollow

    def effective_depth(self, tension_face: Fibres) -> float:
        return self.shear_depth / 2 - tension_face.centroid


@dataclass(frozen=True)
class Reinforcement:
    bars: Fibres  # those that pass through the section in question
    at_top: Fibres  # those that are never cut off
    tension_faces: tuple[Fibres, Fibres]  # of each of those


def _section(request: Request) -> ConcreteSection:
    return request.case.concrete_section or request.lacks("section")


def concrete_shape(request: Request) -> ConcreteShape:
    section = _section(request)
    request.note("shape", "width", "depth", "diameter", "wall")
    across, along = section.sides()
    width, depth = (across, along) if request.case.direction == "longitudinal" else (along, across)
    outline = Outline(width, depth, 0.0 if isinstance(section, Rectangle) else min(width, depth) / 2)
    wall = section.lookup("wall")
    return ConcreteShape(outline, outline.inset(wall) if wall else None, section.bars[section.outermost].face_to_centre)


def reinforcement(request: Request, shape: ConcreteShape) -> Reinforcement:
    here = top = face_here = face_top = NO_FIBRES
    if level := request.case.level:
        request.note("section_level")
    for layer, case in zip(_section(request).bars, request.case.parts("bars"), strict=True):
        (area,) = request.about(case).values("bar_area")
        ring = shape.outline.inset(layer.face_to_centre)
        if not isinstance(layer, FaceBars):
            positions = ring.ring(layer.lookup("count"))
        elif request.case.direction == "longitudinal":
            positions = ring.faces(layer.per_width_face, layer.per_depth_face)
        else:
            positions = ring.faces(layer.per_depth_face + 2, layer.per_width_face - 2)
        bars = Fibres.equal(positions, area)
        # The tension face is the flat one, with the 45° of each round corner next to it.
        face = bars.where(positions <= -ring.depth / 2 + ring.radius * (1 - math.sqrt(0.5)) + 1e-9)
        if area <= 0:
            request.unusable()
        if layer.cut_off is None or layer.cut_off > level:
            here, face_here = here + bars, face_here + face
        if layer.cut_off is None:
            top, face_top = top + bars, face_top + face
    return Reinforcement(here, top, (face_here, face_top))


def _of_shape(measure: Callable[[ConcreteShape], float], method: Text) -> Provider:
    return lambda request: request.computed(measure(concrete_shape(request)), method)


def _of_bars(measure: Callable[[ConcreteShape, Reinforcement], float], method: Text) -> Provider:
    def provide(request: Request) -> Answer:
        shape = concrete_shape(request)
        return request.computed(measure(shape, reinforcement(request, shape)), method)

    return provide


def _tension_bar_area(_: ConcreteShape, steel: Reinforcement) -> float:
    return steel.at_top.where(steel.at_top.position < -1e-9).total_area


_CRACKED = Text("Cracked elastic section, with no concrete in tension", "コンクリートの引張抵抗を無視した弾性断面計算")


def _stress(request: Request) -> Answer:
    shape = concrete_shape(request)
    bars = reinforcement(request, shape).bars
    ratio, axial_force, moment = request.values("modular_ratio", "axial_force", "moment")
    if min(ratio, axial_force) <= 0 or moment < 0:
        request.unusable()
    face, bar = cracked_stresses(shape.concrete(), bars, shape.outline.depth / 2, ratio, axial_force, moment)
    return request.computed(face if request.label.name == "concrete_stress" else max(-bar, 0.0), _CRACKED)


_GROSS = Text("Gross concrete section", "コンクリートの総断面")
_BARS = Text("Sum over the bars; they displace no concrete", "軸方向鉄筋の合計（コンクリートの断面は控除しない）")

PROVIDERS: dict[str, Provider] = {
    "section_depth": _of_shape(lambda shape: shape.outline.depth, Text("Outer size", "外形寸法")),
    "concrete_area": _of_shape(lambda shape: shape.concrete().total_area, _GROSS),
    "concrete_second_moment": _of_shape(lambda shape: shape.concrete().second_moment, _GROSS),
    "shear_width": _of_shape(
        lambda shape: shape.shear_width,
        Text(
            "Of the webs, with a round section as the rectangle of equal area",
            "ウェブ幅（円形・小判形は等積の長方形に換算）",
        ),
    ),
    "total_bar_area": _of_bars(lambda _, steel: steel.bars.total_area, _BARS),
    "bar_second_moment": _of_bars(lambda _, steel: steel.bars.second_moment, _BARS),
    "effective_depth": _of_bars(
        lambda shape, steel: min(map(shape.effective_depth, steel.tension_faces)),
        Text("To the centroid of the bars of the tension face", "圧縮縁から引張側の面の鉄筋の図心まで"),
    ),
    "tension_bar_area": _of_bars(
        _tension_bar_area,
        Text(
            "Bars on the tension side of the centre that are not cut off",
            "図心より引張側にある鉄筋（段落しする鉄筋を除く）",
        ),
    ),
    "concrete_stress": _stress,
    "bar_stress": _stress,
}
