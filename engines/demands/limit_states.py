"""A pier's yield and limit states, from its fibre section under the pack's material curves and limit strains."""

from dataclasses import replace
from itertools import pairwise

from shosa.engines.analysis.cantilever import Segment, tip_displacement
from shosa.engines.analysis.fibre_section import NO_CONCRETE, ConcreteLaw, FibreSection, Limit, State, SteelLaw
from shosa.engines.analysis.jacketed_section import JacketedSection
from shosa.engines.analysis.outlines import NO_FIBRES
from shosa.engines.demands.concrete_section import concrete_shape, reinforcement
from shosa.engines.demands.provider import Provider, Request
from shosa.engines.demands.section_figures import moment_curvature
from shosa.engines.demands.steel_section import steel_shape
from shosa.engines.rules.answer import Answer
from shosa.schemas.text import Text

_Point = tuple[float, float]  # moment and curvature

_BAR_YIELDS = Text(
    "Fibre section, when the outermost tension bar yields", "ファイバー断面で、最外縁の引張鉄筋が降伏するとき"
)
_PLATE_YIELDS = Text(
    "Fibre section, when the first plate yields at mid-thickness", "ファイバー断面で、板厚中心が最初に降伏するとき"
)
_IN_COMPRESSION = Text(
    "Fibre section, at the limit strain in compression", "ファイバー断面で、圧縮側が限界ひずみに達するとき"
)
_IN_TENSION = Text(
    "Fibre section, at the limit strain of the tension bars", "ファイバー断面で、引張鉄筋が許容引張ひずみに達するとき"
)
_INTEGRATED = Text("Curvature integrated over the height", "曲率分布を高さ方向に積分した値")
_AT_BASE = Text("Of the section at the base", "橋脚基部の断面の値")

_CRUSHES = Text(
    "Under its axial force the section reaches its limit before it yields.",
    "この軸力では、断面が降伏する前に限界状態に達する。",
)
_BRITTLE = Text(
    "The section yields no later than it cracks.", "断面の降伏曲げモーメントがひび割れ曲げモーメント以下である。"
)
_UPPER_YIELDS = Text("The pier yields at a cut-off before its base does.", "基部より先に段落し部が降伏する。")


def _is_concrete(request: Request) -> bool:
    return request.case.member.kind == "rc-pier"


def _concrete_law(request: Request) -> ConcreteLaw:
    law = ConcreteLaw(
        *request.values(
            "concrete_initial_slope", "concrete_peak_stress", "concrete_peak_strain", "concrete_falling_slope"
        )
    )
    return law if law.usable else request.unusable()


def _concrete_section(request: Request, *, with_cover: bool) -> tuple[JacketedSection, float, float]:
    """The section, and the positions of its compression face and of the outermost bars in the concrete there."""
    shape = concrete_shape(request)
    steel = reinforcement(request, shape)
    modulus, strength, axial_force = request.values("bar_modulus", "bar_strength", "axial_force")
    added = tuple((p.fibres, SteelLaw(modulus, p.strength)) for p in (steel.jacket_bars, steel.jacket_plate) if p)
    concrete = shape.concrete(with_cover=with_cover), _concrete_law(request)
    section = JacketedSection(*concrete, steel.own, SteelLaw(modulus, strength), axial_force, added)
    if not all(law.usable for _, law in section.steels):
        request.unusable()
    face = shape.outline.depth / 2
    return section, face, steel.own.position.max() if shape.outline == shape.core else face - shape.cover


def _concrete_yield(request: Request) -> State:
    section, _, compression_bar = _concrete_section(request, with_cover=True)
    peak = Limit(compression_bar, section.concrete_law.peak_strain)
    return section.tension_state(section.outermost_yield, peak) or request.out_of_range(_CRUSHES)


def _concrete_limit(request: Request, cover_name: str, bar_strain_name: str) -> tuple[FibreSection, State]:
    concrete_shape(request)  # so that a missing section is named before anything that it would give
    with_cover, at_face, concrete_strain = request.values(cover_name, "limit_at_face", "concrete_limit_strain")
    # Only a pack that does not define it has no limit on the bars; one that is unknown stops the provider.
    bar_strains = request.values(bar_strain_name) if bar_strain_name in request.evaluation.pack.provisions else []
    section, face, compression_bar = _concrete_section(request, with_cover=with_cover)
    compression, yielding = Limit(face if at_face else compression_bar, concrete_strain), section.outermost_yield
    state = section.first_state(compression, Limit(yielding.position, -bar_strains[0]) if bar_strains else None)
    tension = state and state.limit.strain + state.curvature * (yielding.position - state.limit.position)
    return (section, state) if state and tension and tension <= yielding.strain else request.out_of_range(_CRUSHES)


def _steel_section(request: Request) -> tuple[FibreSection, float]:
    """The section at the base, and the position of the middle of its compression plate."""
    shape = steel_shape(request)
    *law, axial_force, filled = request.values(
        "elastic_modulus", "yield_strength", "steel_hardening", "axial_force", "filled"
    )
    fill = (
        (shape.outline.inset(shape.thickness).strips(), _concrete_law(request)) if filled else (NO_FIBRES, NO_CONCRETE)
    )
    section = FibreSection(*fill, shape.steel_fibres(), SteelLaw(*law), axial_force)
    return (section, (shape.outline.depth - shape.thickness) / 2) if section.steel_law.usable else request.unusable()


def _steel_yields(request: Request) -> list[State]:
    """When the compression plate and the tension plate yield, in the order that they do."""
    section, plate = _steel_section(request)
    strain = section.steel_law.yield_strain
    compression = section.compression_state(Limit(plate, strain)) or request.out_of_range(_CRUSHES)
    tension = section.tension_state(Limit(-plate, -strain), Limit(plate, 1000 * strain))
    return sorted(filter(None, (compression, tension)), key=lambda state: state.curvature)


def _steel_limit(request: Request) -> tuple[FibreSection, State]:
    section, plate = _steel_section(request)
    (strain,) = request.values("allowable_strain")
    state = section.compression_state(Limit(plate, strain))
    return (section, state) if state and strain > section.steel_law.yield_strain else request.out_of_range(_CRUSHES)


def first_yield(request: Request) -> Answer:
    state, method = (
        (_concrete_yield(request), _BAR_YIELDS) if _is_concrete(request) else (_steel_yields(request)[0], _PLATE_YIELDS)
    )
    return request.computed(state.moment if request.label.name.endswith("moment") else state.curvature, method)


def _limit_state(request: Request, cover_name: str, bar_strain_name: str) -> tuple[FibreSection, State]:
    return _concrete_limit(request, cover_name, bar_strain_name) if _is_concrete(request) else _steel_limit(request)


def _reached(state: State) -> Text:
    return _IN_COMPRESSION if state.limit.strain > 0 else _IN_TENSION


def ultimate_moment(request: Request) -> Answer:
    section, state = _limit_state(request, "cover_at_strength", "bar_strain_at_strength")
    answer, case = request.computed(state.moment, _reached(state)), request.case
    if not case.level:
        request.illustrate(
            answer, (case.name, case.direction, state), lambda: moment_curvature(request, section, state)
        )
    return answer


def ultimate_curvature(request: Request) -> Answer:
    _, state = _limit_state(request, "cover_at_ultimate", "bar_strain_at_ultimate")
    return request.computed(state.curvature, _reached(state))


def base_yield_moment(request: Request) -> Answer:
    (moment,) = request.about(replace(request.case, part=None)).values("first_yield_moment")
    return request.computed(moment, _AT_BASE)


def _concrete_segments(request: Request) -> list[Segment]:
    """Each length between cut-offs has its own points of cracking and first yield."""
    segments = []
    for part in (request, *map(request.about, request.case.parts("cut-off"))):
        points = part.values("cracking_moment", "cracking_curvature", "first_yield_moment", "first_yield_curvature")
        if not (0 < points[0] < points[2] and 0 < points[1] < points[3]):
            request.out_of_range(_BRITTLE)
        segments.append(Segment(part.case.level, ((points[0], points[1]), (points[2], points[3]))))
    return segments


def _steel_segments(request: Request, base_moment: float) -> list[Segment]:
    """Above a fill the bare steel is taken as elastic, which the check of the fill's height ensures."""
    segments = [Segment(0.0, tuple((state.moment, state.curvature) for state in _steel_yields(request)))]
    if request.values("filled")[0]:
        level, modulus, second_moment = request.values("fill_height", "elastic_modulus", "second_moment")
        segments.append(Segment(level, ((base_moment, base_moment / (modulus * second_moment)),)))
    return segments


def _displacement(request: Request, moment_name: str, curvature_name: str) -> Answer:
    moment, curvature, height = request.values(moment_name, curvature_name, "height")
    base, *above = _concrete_segments(request) if _is_concrete(request) else _steel_segments(request, moment)
    curve: list[_Point] = [
        *(point for point in base.curve if point[0] < moment and point[1] < curvature),
        (moment, curvature),
    ]
    if height <= 0 or any(low[0] >= high[0] for low, high in pairwise([(0.0, 0.0), *curve])):
        request.unusable()
    displacement = tip_displacement(height, moment, [Segment(0.0, tuple(curve)), *above])
    return request.out_of_range(_UPPER_YIELDS) if displacement is None else request.computed(displacement, _INTEGRATED)


PROVIDERS: dict[str, Provider] = {
    "first_yield_moment": first_yield,
    "first_yield_curvature": first_yield,
    "ultimate_moment": ultimate_moment,
    "ultimate_curvature": ultimate_curvature,
    "base_yield_moment": base_yield_moment,
    "first_yield_displacement": lambda request: _displacement(request, "first_yield_moment", "first_yield_curvature"),
    "integrated_displacement": lambda request: _displacement(request, "ultimate_moment", "ultimate_curvature"),
}
