"""The drawing of an RC section, and the moment-curvature curve of any pier, for the dossier."""

from dataclasses import replace

import numpy as np

from shosa.engines.analysis.fibre_section import FibreSection, Limit, State
from shosa.engines.analysis.jacketed_section import widened
from shosa.engines.analysis.outlines import Outline
from shosa.engines.demands.case import DIRECTION_TITLES
from shosa.engines.demands.drawings import ROUND_A_CORNER, bar_centres, concrete_drawing, loops
from shosa.engines.demands.provider import Request
from shosa.schemas.concrete import ConcreteJacket, ConcreteSection
from shosa.schemas.figures import Drawing, Line, Mark, Plot
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

_POINTS = 24
_CURVE = Text("Moment and curvature at the base, {direction}", "基部の曲げモーメント-曲率関係（{direction}）")
_CURVATURE = Label("curvature", "φ", Text("Curvature", "曲率"), "1/m", "1/m")
_MOMENT = Label("moment", "M", Text("Bending moment", "曲げモーメント"), "N·m", "kN·m")
_CORNERS = {"cracking": Text("cracking", "ひび割れ"), "first_yield": Text("first yield", "初降伏")}
_LIMIT = Text("limit state", "限界状態")
_FIBRES = Text("section as at the limit state", "限界状態の断面のファイバー解析")
_SKELETON = Text("through the marked points", "各点を結んだ骨格曲線")


def section_drawing(request: Request, section: ConcreteSection, core: Outline, void: Outline | None) -> Drawing:
    """`core` and `void` face along the bridge."""
    ask, jacket = request.evaluation.ask, section.jacket
    areas = (request.about(part).evaluation.ask("bar_area").value for part in request.case.parts("bars"))
    layers = [(bar_centres(core, layer), area) for layer, area in zip(section.bars, areas, strict=True)]
    outer = widened(core, jacket.thickness) if jacket else core
    if jacket and jacket.bars:
        face = outer if isinstance(jacket, ConcreteJacket) else widened(core, 2 * jacket.bars.face_to_centre)
        layers.append((bar_centres(face, jacket.bars), ask("jacket_bar_area").value))
    drawing = concrete_drawing(outer, void, [(centres, area) for centres, area in layers if isinstance(area, float)])
    old_face = [loops([core.perimeter(ROUND_A_CORNER)], weight="second")] if jacket else []
    return replace(drawing, lines=(*drawing.lines, *old_face))


def moment_curvature(request: Request, section: FibreSection, state: State) -> Plot:
    edge = float(section.steel.position.max())
    last = state.limit.strain + state.curvature * (edge - state.limit.position)
    states = (section.compression_state(Limit(edge, last * share**2)) for share in np.arange(1, _POINTS) / _POINTS)
    curve = [s for s in (*states, state) if s and s.curvature <= state.curvature]
    marks = []
    for name, title in _CORNERS.items():
        if name == "first_yield" or request.case.member.kind == "rc-pier":
            curvature, moment = (request.evaluation.ask(f"{name}_{axis}").value for axis in ("curvature", "moment"))
            if isinstance(curvature, float) and isinstance(moment, float):
                marks.append(Mark(title, curvature, moment))
    marks.append(Mark(_LIMIT, state.curvature, state.moment))
    lines = (
        Line([0.0, *(s.curvature for s in curve)], [0.0, *(s.moment for s in curve)], title=_FIBRES),
        Line([0.0, *(mark.x for mark in marks)], [0.0, *(mark.y for mark in marks)], "second", _SKELETON),
    )
    title = _CURVE.format(direction=DIRECTION_TITLES[request.case.direction])
    return Plot(title, _CURVATURE, _MOMENT, lines, tuple(marks))
