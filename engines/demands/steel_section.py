"""Facts about a steel section, for the direction of the load."""

from dataclasses import dataclass

import numpy as np

from shosa.engines.analysis import steel_sections
from shosa.engines.analysis.outlines import Fibres, Outline
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.steel import Box, Pipe
from shosa.schemas.text import Text

_SIZES = ("width", "depth", "diameter", "thickness")
_RIBS = ("rib_height", "rib_thickness", "ribs_per_width_face", "ribs_per_depth_face")
_FIBRES_IN_A_RIB = 40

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
    "plate_thickness": Text("The thicker of plate and rib", "板と縦補剛材のうち厚い方"),
}


@dataclass(frozen=True)
class SteelShape:
    """A section turned to face the load. The flanges are the plates that the load meets."""

    outline: Outline
    thickness: float
    ribs_per_flange: int = 0
    ribs_per_web: int = 0
    rib_height: float = 0.0
    rib_thickness: float = 0.0

    def facts(self) -> dict[str, float]:
        outline, thickness = self.outline, self.thickness
        if outline.radius:
            properties = steel_sections.pipe(outline.depth, thickness)
            facts = {"web_area": properties.area / 2}
        else:
            properties = steel_sections.box(
                outline.width,
                outline.depth,
                thickness,
                ribs_per_flange=self.ribs_per_flange,
                ribs_per_web=self.ribs_per_web,
                rib_height=self.rib_height,
                rib_thickness=self.rib_thickness,
            )
            facts = {
                "web_area": 2 * thickness * (outline.depth - 2 * thickness),
                "flange_width": outline.width - thickness,
                "web_width": outline.depth - thickness,
                "panels": self.ribs_per_flange + 1.0,
            }
        facts |= {"plate_thickness": max(thickness, self.rib_thickness), "void_area": outline.area - properties.area}
        return facts | {name: getattr(properties, name) for name in ("area", "second_moment", "section_modulus")}

    def steel_fibres(self) -> Fibres:
        inside, rib_area = self.outline.inset(self.thickness), self.rib_height * self.rib_thickness
        along_rib = inside.depth / 2 - self.rib_height * (np.arange(_FIBRES_IN_A_RIB) + 0.5) / _FIBRES_IN_A_RIB
        flange_ribs = Fibres.equal(np.append(along_rib, -along_rib), self.ribs_per_flange * rib_area / _FIBRES_IN_A_RIB)
        web_ribs = Fibres.equal(self.outline.inset(self.thickness / 2).faces(0, self.ribs_per_web), rib_area)
        return self.outline.strips(inside) + flange_ribs + web_ribs


def steel_shape(request: Request) -> SteelShape:
    section = request.case.member.lookup("section")
    if not isinstance(section, Box | Pipe):
        request.lacks(None if request.label.name == "plate_thickness" else "section")
    request.note(*_SIZES, *_RIBS)
    if isinstance(section, Pipe):
        return SteelShape(Outline(section.diameter, section.diameter, section.diameter / 2), section.thickness)
    ribs = section.ribs
    plates = [(section.width, ribs.per_width_face if ribs else 0), (section.depth, ribs.per_depth_face if ribs else 0)]
    (flange, per_flange), (web, per_web) = plates if request.case.direction == "longitudinal" else reversed(plates)
    sizes = (ribs.height, ribs.thickness) if ribs else ()
    return SteelShape(Outline(flange, web), section.thickness, per_flange, per_web, *sizes)


def section_fact(request: Request) -> Answer:
    name, facts = request.label.name, steel_shape(request).facts()
    if name not in facts:
        request.lacks("section.width")
    return request.computed(facts[name], _METHODS[name])


PROVIDERS: dict[str, Provider] = dict.fromkeys(_METHODS, section_fact)
