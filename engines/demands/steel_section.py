"""Facts about a steel section, for the direction of the load."""

from dataclasses import asdict
from functools import partial

from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.steel_sections import SteelShape
from shosa.engines.demands.drawings import steel_drawing
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.steel import BeamBox, Box, Pipe
from shosa.schemas.text import Text

_SIZES = ("width", "depth", "beam_height", "diameter", "thickness", "corner_plate_size", "corner_plate_thickness")
_RIBS = ("rib_height", "rib_thickness", "ribs_per_width_face", "ribs_per_depth_face")

_GROSS = Text("Gross steel section, ribs included", "縦補剛材を含む鋼断面の総断面")
_METHODS = {
    "area": _GROSS,
    "second_moment": _GROSS,
    "section_modulus": Text("At the outer face of the gross section", "総断面の最外縁に対する値"),
    "void_area": Text("The outline less the steel", "外形の面積から鋼断面を除いた値"),
    "web_area": Text("The two webs of a box, or half of a pipe", "箱形断面は2枚のウェブ、円形断面は全断面の1/2"),
    "flange_width": Text("Outer width of the flange less one plate thickness", "フランジの外幅から板厚を引いた値"),
    "web_width": Text("Outer width of the web less one plate thickness", "ウェブの外幅から板厚を引いた値"),
    "panels": Text("Ribs on the flange, plus one", "フランジの縦補剛材の本数に1を加えた値"),
    "web_panels": Text("Ribs on the web, plus one", "ウェブの縦補剛材の本数に1を加えた値"),
    "plate_thickness": Text("The thicker of plate and rib", "板と縦補剛材のうち厚い方"),
}
_IRREGULAR = Text(
    "A formula for one uniform column cannot be used for a portal, an eccentric load or a change of section.",
    "等断面の単柱を対象とする式は、ラーメン橋脚、偏心のある橋脚、断面が変化する橋脚には適用できない。",
)


def facing(section: Box | Pipe | BeamBox, direction: str) -> SteelShape:
    if isinstance(section, Pipe):
        return SteelShape(Outline(section.diameter, section.diameter, section.diameter / 2), section.thickness)
    box = section.as_column() if isinstance(section, BeamBox) else section
    ribs, corners = box.ribs, box.corner_plates
    plates = [(box.width, ribs.per_width_face if ribs else 0), (box.depth, ribs.per_depth_face if ribs else 0)]
    (flange, per_flange), (web, per_web) = plates if direction == "longitudinal" else reversed(plates)
    rib_sizes = (ribs.height, ribs.thickness) if ribs else (0.0, 0.0)
    corner_sizes = (corners.size, corners.thickness) if corners else (0.0, 0.0)
    return SteelShape(Outline(flange, web), box.thickness, per_flange, per_web, *rib_sizes, *corner_sizes)


def steel_shape(request: Request) -> SteelShape:
    """Of the segment in question, or else of the member. A portal's beams and corners face a load in its plane."""
    case, thickness_alone = request.case, request.label.name == "plate_thickness"
    section = case.segment.section if case.segment else case.member.lookup("section")
    if not isinstance(section, Box | Pipe | BeamBox):
        request.lacks(None if thickness_alone else "section")
    if not (case.segment or thickness_alone) and case.member.lookup("is_plain_column") is False:
        request.out_of_range(_IRREGULAR)
    request.note(*_SIZES, *_RIBS)
    return facing(section, "transverse" if case.segment and case.segment.beam else case.direction)


def _facts(shape: SteelShape) -> dict[str, float]:
    properties = shape.properties
    facts = asdict(properties) | {
        "web_area": shape.shear_areas[1],
        "plate_thickness": max(shape.thickness, shape.rib_thickness, shape.corner_thickness),
        "void_area": shape.outline.area - properties.area,
    }
    if shape.outline.radius:
        return facts
    widths = {"flange_width": shape.middle.width, "web_width": shape.middle.depth}
    return facts | widths | {"panels": shape.ribs_per_flange + 1.0, "web_panels": shape.ribs_per_web + 1.0}


def section_fact(request: Request) -> Answer:
    name, shape = request.label.name, steel_shape(request)
    if name not in (facts := _facts(shape)):
        request.lacks("section.width")
    answer = request.computed(facts[name], _METHODS[name], part=request.case.part_name)
    if name == "area":
        case = request.case
        section = case.segment.section if case.segment else case.member.lookup("section")
        drawing = partial(steel_drawing, facing(section, "longitudinal"), upright=isinstance(section, BeamBox))
        request.illustrate(answer, (case.name, section), drawing)
    return answer


PROVIDERS: dict[str, Provider] = dict.fromkeys(_METHODS, section_fact)
