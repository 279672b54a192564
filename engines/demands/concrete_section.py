"""Facts about a reinforced concrete section, for the direction of the load."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from shosa.engines.analysis.fibre_section import cracked_stresses
from shosa.engines.analysis.jacketed_section import widened
from shosa.engines.analysis.outlines import NO_FIBRES, Fibres, Outline
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.demands.section_figures import section_drawing
from shosa.engines.rules.answer import Answer
from shosa.schemas.concrete import Bars, ConcreteJacket, ConcreteSection, Rectangle, SteelJacket
from shosa.schemas.figures import Drawing
from shosa.schemas.text import Text

_SQUARE_OF_CIRCLE = math.sqrt(math.pi) / 2  # side over diameter, for equal areas
_JACKET_BARS = (
    "jacket_face_to_centre",
    "jacket_bars_per_width_face",
    "jacket_bars_per_depth_face",
    "jacket_bar_count",
    "jacket_anchored",
)


@dataclass(frozen=True)
class ConcreteShape:
    """A section turned to face the load."""

    outline: Outline
    void: Outline | None
    cover: float  # to the centre of the outermost bars
    core: Outline  # the outline less any jacket of concrete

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
class AddedSteel:
    """Longitudinal steel that comes with a jacket, and has a strength of its own."""

    fibres: Fibres
    strength: float


@dataclass(frozen=True)
class Reinforcement:
    own: Fibres  # the section's bars that pass through the height in question
    at_top: Fibres  # those that are never cut off
    tension_faces: tuple[Fibres, Fibres]  # of each of those
    jacket_bars: AddedSteel | None = None
    jacket_plate: AddedSteel | None = None

    @property
    def bars(self) -> Fibres:
        return self.own + self.jacket_bars.fibres if self.jacket_bars else self.own


def _section(request: Request) -> ConcreteSection:
    return request.case.concrete_section or request.lacks("section")


def concrete_shape(request: Request) -> ConcreteShape:
    section = _section(request)
    request.note("shape", "width", "depth", "diameter", "wall")
    across, along = section.sides()
    width, depth = (across, along) if request.case.direction == "longitudinal" else (along, across)
    core = Outline(width, depth, 0.0 if isinstance(section, Rectangle) else min(width, depth) / 2)
    wall, jacket = section.lookup("wall"), section.jacket
    shape = ConcreteShape(
        core, core.inset(wall) if wall else None, section.bars[section.outermost].face_to_centre, core
    )
    if jacket:
        request.values("jacketed", "jacket_thickness")  # the pack says whether it can judge this jacket
    if isinstance(jacket, ConcreteJacket):
        return replace(shape, outline=widened(core, jacket.thickness), cover=jacket.bars.face_to_centre)
    return shape


def _layer(request: Request, layer: Bars, ring: Outline, area: float) -> tuple[Fibres, Fibres]:
    """Its bars, and those of the tension face: the flat one, with the 45° of each round corner next to it."""
    per_width, per_depth = layer.lookup("per_width_face"), layer.lookup("per_depth_face")
    if per_width is None:
        positions = ring.ring(layer.lookup("count"))
    elif request.case.direction == "longitudinal":
        positions = ring.faces(per_width, per_depth)
    else:
        positions = ring.faces(per_depth + 2, per_width - 2)
    if area <= 0:
        request.unusable()
    bars = Fibres.equal(positions, area)
    return bars, bars.where(positions <= -ring.depth / 2 + ring.radius * (1 - math.sqrt(0.5)) + 1e-9)


def _own_bars(request: Request, shape: ConcreteShape) -> Reinforcement:
    here = top = face_here = face_top = NO_FIBRES
    if level := request.case.level:
        request.note("section_level")
    for layer, case in zip(_section(request).bars, request.case.parts("bars"), strict=True):
        bars, face = _layer(
            request, layer, shape.core.inset(layer.face_to_centre), *request.about(case).values("bar_area")
        )
        if layer.cut_off is None or layer.cut_off > level:
            here, face_here = here + bars, face_here + face
        if layer.cut_off is None:
            top, face_top = top + bars, face_top + face
    return Reinforcement(here, top, (face_here, face_top))


def reinforcement(request: Request, shape: ConcreteShape) -> Reinforcement:
    """At the base only what is anchored into the footing counts. Higher up, all that runs along the shaft does."""
    steel, jacket, above_base = _own_bars(request, shape), _section(request).jacket, request.case.level > 0
    if isinstance(jacket, SteelJacket) and above_base:
        plate = widened(shape.core, jacket.thickness).strips(shape.core)
        return replace(steel, jacket_plate=AddedSteel(plate, *request.values("jacket_yield_strength")))
    if jacket is None or jacket.bars is None:
        return steel
    request.note(*_JACKET_BARS)
    area, strength = request.values("jacket_bar_area", "jacket_bar_strength")
    if isinstance(jacket, SteelJacket):
        anchors, _ = _layer(request, jacket.bars, widened(shape.core, jacket.bars.face_to_centre), area)
        return replace(steel, jacket_bars=AddedSteel(anchors, strength))
    bars, face = _layer(request, jacket.bars, shape.outline.inset(jacket.bars.face_to_centre), area)
    if not jacket.bars.anchored:
        return replace(steel, jacket_bars=AddedSteel(bars, strength)) if above_base else steel
    faces = steel.tension_faces[0] + face, steel.tension_faces[1] + face
    return Reinforcement(steel.own, steel.at_top + bars, faces, AddedSteel(bars, strength))


def _of_shape(measure: Callable[[ConcreteShape], float], method: Text) -> Provider:
    return lambda request: request.computed(measure(concrete_shape(request)), method)


def _of_bars(measure: Callable[[ConcreteShape, Reinforcement], float], method: Text) -> Provider:
    def provide(request: Request) -> Answer:
        shape = concrete_shape(request)
        answer = request.computed(measure(shape, reinforcement(request, shape)), method)
        request.illustrate(answer, (request.case.name, _section(request)), lambda: _drawing(request))
        return answer

    return provide


def _drawing(request: Request) -> Drawing:
    along = request.about(replace(request.case, direction="longitudinal")).aside()
    shape = concrete_shape(along)
    return section_drawing(along, _section(request), shape.core, shape.void)


def _tension_bar_area(_: ConcreteShape, steel: Reinforcement) -> float:
    return steel.at_top.where(steel.at_top.position < -1e-9).total_area


def _core_effective_depth(request: Request) -> Answer:
    shape = concrete_shape(request)
    depth = min(map(replace(shape, outline=shape.core).effective_depth, _own_bars(request, shape).tension_faces))
    return request.computed(depth, Text("Of the section inside the jacket", "巻立ての内側の既設断面の有効高"))


def _jacket_area(request: Request) -> Answer:
    core, (thickness,) = concrete_shape(request).core, request.values("jacket_thickness")
    return request.computed(widened(core, thickness).area - core.area, Text("Gross section", "総断面"))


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
    "core_effective_depth": _core_effective_depth,
    "jacket_area": _jacket_area,
    "concrete_stress": _stress,
    "bar_stress": _stress,
}
