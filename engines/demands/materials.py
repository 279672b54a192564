"""The laws of a member's fibres, with the pack's provisions as their constants."""

from pydantic import ValidationError

from shosa.engines.analysis.laws.filled_concrete import FilledConcrete
from shosa.engines.analysis.laws.hoshikuma import Hoshikuma
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.laws.menegotto_pinto import MenegottoPinto
from shosa.engines.analysis.laws.plateau import Plateau
from shosa.engines.analysis.laws.two_surface import TwoSurface
from shosa.engines.demands.provider import Request

_STEEL = {"stiffness": "elastic_modulus", "strength": "yield_strength"}


def steel_law(request: Request, *, cyclic: bool) -> Law:
    """The monotonic curve; under reversals the two-surface model, unless the member asks for that curve."""
    reverses = cyclic and request.case.member.lookup("steel_law") != "plateau"
    kind, prefix = (TwoSurface, "cyclic") if reverses else (Plateau, "monotonic")
    return _from_facts(request, kind, **{field: _STEEL.get(field, f"{prefix}_{field}") for field in kind.model_fields})


def fill_law(request: Request) -> Law:
    return _from_facts(request, FilledConcrete, strength="fill_peak_stress", peak_strain="fill_peak_strain")


def bar_law(request: Request) -> Law:
    return _from_facts(
        request, MenegottoPinto, stiffness="bar_modulus", strength="bar_strength", hardening="bar_hardening"
    )


def concrete_laws(request: Request) -> tuple[Law, Law]:
    """The core, and the cover: it is unconfined, so never the stronger, and it spalls."""
    core = _from_facts(
        request,
        Hoshikuma,
        stiffness="concrete_initial_slope",
        strength="concrete_peak_stress",
        peak_strain="concrete_peak_strain",
        falling_slope="concrete_falling_slope",
        residual="core_residual",
    )
    modulus, peak, falling = request.values("concrete_initial_slope", "cover_peak_strain", "cover_falling_slope")
    strength = min(request.values("concrete_strength", "concrete_peak_stress"))
    return core, checked_law(
        request, Hoshikuma, stiffness=modulus, strength=strength, peak_strain=peak, falling_slope=falling, residual=0
    )


def checked_law(request: Request, kind: type[Law], **constants: float) -> Law:
    """Constants that make no law leave the fact undetermined."""
    try:
        return kind(**constants)
    except ValidationError:
        request.unusable()


def _from_facts(request: Request, kind: type[Law], **facts: str) -> Law:
    return checked_law(request, kind, **dict(zip(facts, request.values(*facts.values()), strict=True)))
