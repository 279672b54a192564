"""Builds a pier's frame from its description and the pack's parameters. Importing this loads numba."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import TypeVar

from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.piers.concrete import BarLayer, ConcretePier, concrete_model
from shosa.engines.analysis.piers.hinged import Skeleton, hinged_model
from shosa.engines.analysis.piers.loaded import LoadedPier, Loading
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.steel import Crossbeam, SteelPier, Stretch, Web, steel_model
from shosa.engines.analysis.piers.tubes import Tube
from shosa.engines.demands.concrete_section import concrete_shape
from shosa.engines.demands.drawings import bar_centres
from shosa.engines.demands.materials import bar_law, concrete_laws, fill_law, steel_law
from shosa.engines.demands.piers.geometry import by_segment
from shosa.engines.demands.piers.hysteresis import hinge_law
from shosa.engines.demands.progress import compile_solver
from shosa.engines.demands.provider import Request
from shosa.engines.demands.steel_section import facing
from shosa.schemas.member import Member
from shosa.schemas.segments import Segment
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DIRECTIONS

Product = TypeVar("Product")

_NO_RESULT = Text("The analysis of the pier gave no result: {cause}.", "橋脚の解析で結果が得られなかった（{cause}）。")
_JACKETED = Text(
    "The fibre model has no jacket. Use `hysteresis: takeda`.",
    "ファイバーモデルは巻立て補強に対応していない。hysteresis: takeda を指定する。",
)


def analysed(request: Request, key: Hashable, run: Callable[[], Product]) -> Product:
    """What `run` gives, once for each `key`. If it fails, so does the request."""

    def attempt() -> Product | Exception:
        compile_solver(request.workshop)
        try:
            return run()
        except (AnalysisError, MechanismError) as error:
            return error

    outcome = request.workshop.once(key, attempt)
    return request.fails(_NO_RESULT.format(cause=str(outcome))) if isinstance(outcome, Exception) else outcome


def model_in_a_bridge(request: Request) -> PierModel:
    """Of fibres where a steel pier's sections are given or an RC pier asks for them; else a column on a hinge."""
    member = request.case.member
    if member.kind == "rc-pier" and member.lookup("hysteresis") == "fibre":
        return _concrete_model(request)
    if request.case.segments or member.lookup("hysteresis") == "fibre":
        return _steel_model(request, cyclic=True, bent_at_top=True)
    if member.lookup("is_plain_column") is False:
        by_segment(request)  # which names what is missing
    return _hinged_model(request)


def fibre_model(request: Request, *, cyclic: bool) -> PierModel:
    """Of a pier by itself."""
    member = request.case.member
    if member.kind == "rc-pier":
        return _concrete_model(request)
    return _steel_model(request, cyclic=cyclic, bent_at_top=bool(member.lookup("load_offset")))


def girders_on(pier: Member) -> tuple[float, ...]:
    """Where the superstructure's weight rests, across the pier, in equal shares."""
    portal = pier.lookup("portal")
    return tuple(portal.beams[-1].girders_at) if portal else (pier.lookup("load_offset") or 0.0,)


def _steel_model(request: Request, *, cyclic: bool, bent_at_top: bool) -> PierModel:
    member, parts = request.case.member, by_segment(request)
    stretches = [Stretch(s.bottom, s.top, _tube(s, about, cyclic)) for s, about in parts if s.kind == "column"]
    above = parts[len(stretches) :]
    beams = [
        Crossbeam(
            segment.top,
            _tube(segment, about, cyclic),
            _web(about),
            _web(corner),
            corner.values("corner_thickness")[0],
            segment.beam.girders_at,
            segment.beam.weight or 0.0,
        )
        for (segment, about), (_, corner) in zip(above[::2], above[1::2], strict=True)
        if segment.beam
    ]
    request.note("lower_weight")
    weight, damping = _weight_and_damping(request)
    spacing = member.lookup("portal.column_spacing") or 0.0
    pier = SteelPier(tuple(stretches), weight, damping, bent_at_top, spacing, tuple(beams))
    return request.workshop.once(pier, lambda: steel_model(pier))


def loaded_pier(request: Request, model: PierModel, *, supported: bool) -> LoadedPier:
    """Under its deck and, if `supported`, between the springs of its foundation and its bearings."""
    member = request.case.member
    weight, inertia_weight = request.values("superstructure_weight", "inertia_weight")
    loading = Loading(request.case.direction, weight, inertia_weight, girders_on(member))
    if supported and member.lookup("bearings"):
        loading = replace(loading, bearings=request.values("bearing_stiffness")[0])
    if supported and member.lookup("foundation"):
        sway, rocking = request.values("sway_stiffness", "rocking_stiffness")
        loading = replace(loading, sway=sway, rocking=rocking)
    return analysed(request, (model, loading), lambda: LoadedPier(model, loading))


def _tube(segment: Segment, about: Request, cyclic: bool) -> Tube:
    steel, fill = steel_law(about, cyclic=cyclic), fill_law(about) if segment.filled else None
    modulus, length, _ = about.values("shear_modulus", "failure_length", "area")
    if min(modulus, length) <= 0:
        about.unusable()
    return Tube(facing(segment.section, "longitudinal"), steel, modulus, length, fill)


def _web(about: Request) -> Web:
    web = Web(*about.values("shear_modulus", "yield_shear_strain", "shear_hardening"))
    return web if min(web.modulus, web.yield_strain) > 0 and 0 <= web.hardening < 1 else about.unusable()


def _hinged_model(request: Request) -> PierModel:
    law, hardening = hinge_law(request)
    sides = (request.about(replace(request.case, direction=direction)) for direction in DIRECTIONS)
    along, across = (Skeleton(*side.values("height", "yield_force", "yield_displacement", hardening)) for side in sides)
    if not (along.usable and across.usable):
        request.unusable()
    return hinged_model(along, across, law, *_weight_and_damping(request))


def _concrete_model(request: Request) -> PierModel:
    case = request.case
    section = case.concrete_section or request.lacks("section")
    if section.jacket:
        request.out_of_range(_JACKETED)
    shape = concrete_shape(request.about(replace(case, direction="longitudinal")))
    height, hinge_length = request.values("height", "hinge_length")
    if not 0 < hinge_length < height:
        request.unusable()
    layers = tuple(
        BarLayer(
            tuple(map(tuple, bar_centres(shape.outline, layer).tolist())),
            request.about(part).values("bar_area")[0],
            layer.cut_off or height,
        )
        for layer, part in zip(section.bars, case.parts("bars"), strict=True)
    )
    (core, cover), bars = concrete_laws(request), bar_law(request)
    pier = ConcretePier(shape.outline, shape.void, shape.cover, layers, core, cover, bars, height, hinge_length)
    own = _weight_and_damping(request)
    return request.workshop.once((pier, own), lambda: concrete_model(pier, *own))


def _weight_and_damping(request: Request) -> tuple[float, float]:
    weight, damping = request.values("frame_weight", "pier_damping")
    return (weight, damping) if weight >= 0 and 0 <= damping < 1 else request.unusable()
