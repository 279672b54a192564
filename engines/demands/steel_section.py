"""Facts about a steel section, for the direction of the load."""

from shosa.engines.analysis import steel_sections
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.rules.answer import Answer
from shosa.schemas.steel import Box, Pipe
from shosa.schemas.text import Text

_SIZES = ("width", "depth", "diameter", "thickness")
_RIBS = ("rib_height", "rib_thickness", "ribs_per_width_face", "ribs_per_depth_face")

_GROSS = Text("Gross steel section, ribs included", "縦補剛材を含む鋼断面の総断面")
_METHODS = {
    "area": _GROSS,
    "second_moment": _GROSS,
    "section_modulus": Text("At the outer face of the gross section", "総断面の最外縁に対する値"),
    "flange_width": Text("Outer width of the flange less one plate thickness", "フランジの外幅から板厚を引いた値"),
    "panels": Text("Ribs on the flange, plus one", "フランジの縦補剛材の本数に1を加えた値"),
    "plate_thickness": Text("The thicker of plate and rib", "板と縦補剛材のうち厚い方"),
}


def _facts(section: Box | Pipe, longitudinal: bool) -> dict[str, float]:
    if isinstance(section, Pipe):
        properties = steel_sections.pipe(section.diameter, section.thickness)
        facts = {"plate_thickness": section.thickness}
    else:
        ribs = section.ribs
        # The flanges are the plates that face the load.
        plates = [
            (section.width, ribs.per_width_face if ribs else 0),
            (section.depth, ribs.per_depth_face if ribs else 0),
        ]
        (flange, ribs_per_flange), (web, ribs_per_web) = plates if longitudinal else reversed(plates)
        properties = steel_sections.box(
            flange,
            web,
            section.thickness,
            ribs_per_flange=ribs_per_flange,
            ribs_per_web=ribs_per_web,
            rib_height=ribs.height if ribs else 0.0,
            rib_thickness=ribs.thickness if ribs else 0.0,
        )
        facts = {
            "plate_thickness": max(section.thickness, ribs.thickness if ribs else 0.0),
            "flange_width": flange - section.thickness,
            "panels": ribs_per_flange + 1.0,
        }
    return facts | {name: getattr(properties, name) for name in ("area", "second_moment", "section_modulus")}


def section_fact(request: Request) -> Answer:
    name, section = request.label.name, request.case.member.lookup("section")
    if not isinstance(section, Box | Pipe):
        return request.missing(None if name == "plate_thickness" else "section")
    facts = _facts(section, request.case.direction == "longitudinal")
    if name not in facts:
        return request.missing("section.width")
    inputs = [answer for answer in request.ask(*_SIZES, *_RIBS) if not answer.gaps]
    return Answer.build(request.label, "computed", facts[name], inputs, method=_METHODS[name])


PROVIDERS: dict[str, Provider] = dict.fromkeys(_METHODS, section_fact)
