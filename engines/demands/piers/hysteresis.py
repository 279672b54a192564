"""A pier's force against its displacement, as a law with the pack's parameters."""

from collections.abc import Callable

from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.laws.takeda import Takeda
from shosa.engines.analysis.laws.two_parameter import TwoParameter
from shosa.engines.demands.materials import checked_law
from shosa.engines.demands.provider import Request


def hinge_law(request: Request) -> tuple[Callable[[float, float, float], Law], str]:
    """A maker of laws from a stiffness, a strength and a ratio of slopes, and the name of that ratio in the pack."""
    kind: type[Law]
    kind, more, ratio = Bilinear, {}, "hardening"
    if request.case.member.kind == "rc-pier":
        kind, more, ratio = Takeda, {"unloading_exponent": request.values("unloading_exponent")[0]}, "takeda_hardening"

    def make(stiffness: float, strength: float, hardening: float) -> Law:
        return checked_law(request, kind, stiffness=stiffness, strength=strength, hardening=hardening, **more)

    return make, ratio


def takeda_law(request: Request) -> Law:
    make, ratio = hinge_law(request)
    return make(*_yield_point(request), *request.values(ratio))


def two_parameter_law(request: Request) -> Law:
    stiffness, strength = _yield_point(request)
    fields = {
        "peak_force": "max_force",
        "peak_displacement": "skeleton_peak_displacement",
        "falling_slope": "skeleton_falling_slope",
        "stiffness_loss": "stiffness_loss",
        "strength_loss": "strength_loss",
    }
    values = dict(zip(fields, request.values(*fields.values()), strict=True))
    return checked_law(request, TwoParameter, stiffness=stiffness, strength=strength, **values)


def _yield_point(request: Request) -> tuple[float, float]:
    force, displacement = request.values("yield_force", "yield_displacement")
    return (force / displacement, force) if displacement > 0 else request.unusable()
