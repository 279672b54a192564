"""The laws of a seismic control device, with the pack's provisions as their constants."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.gap import Gap
from shosa.engines.analysis.laws.inerter import Inerter
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.laws.viscous import Viscous
from shosa.engines.demands.provider import Request

if TYPE_CHECKING:
    from shosa.engines.analysis.devices.model import DeviceModel

_CREEP = 1e-3  # of the rated velocity, below which an oil damper is linear

_Laws = tuple[dict[str, Law], Law | None]


def device_model(request: Request, share: float = 1.0) -> "DeviceModel":
    """The model of the request's member, which is a device, or of a `share` of its units."""
    from shosa.engines.analysis.devices.model import DeviceModel  # numba is slow to import

    count = share * request.values("device_count")[0]
    try:
        working, series = _LAWS[request.case.member.kind](request, count)
    except (ValueError, ZeroDivisionError):  # a pack's provisions make no law
        request.unusable()
    return DeviceModel(tuple(working.items()), series, count)


def _brackets(request: Request, count: float) -> Law | None:
    if request.case.member.lookup("series_stiffness") is None:
        return None
    return Elastic(stiffness=count * request.values("series_stiffness")[0])


def _yielding(request: Request, count: float) -> _Laws:
    force, displacement, hardening = request.values(
        "device_yield_force", "device_yield_displacement", "device_hardening"
    )
    law = Bilinear(stiffness=count * force / displacement, strength=count * force, hardening=hardening)
    return {"steel": law}, _brackets(request, count)


def _shear_panel(request: Request, count: float) -> _Laws:
    """The stoppers have their play about wherever the panel has been left."""
    gap, stiffness = request.values("thermal_gap", "contact_stiffness")
    working, brackets = _yielding(request, count)
    return working, Gap(stiffness=count * stiffness, compression=gap, tension=gap) if gap else brackets


def _oil_damper(request: Request, count: float) -> _Laws:
    force, velocity, exponent = request.values("rated_force", "rated_velocity", "velocity_exponent")
    law = Viscous(coefficient=count * force / velocity**exponent, exponent=exponent, linear_below=_CREEP * velocity)
    return {"oil": law}, _brackets(request, count)


def _inerter(request: Request, count: float) -> _Laws:
    inertance, coefficient, stiffness = request.values("inertance", "damping_coefficient", "series_stiffness")
    working = {"flywheel": Inerter(inertance=count * inertance), "dashpot": Viscous(coefficient=count * coefficient)}
    return working, Elastic(stiffness=count * stiffness)


_LAWS: dict[str, Callable[[Request, float], _Laws]] = {
    "brace": _yielding,
    "bellows": _yielding,
    "shear-panel": _shear_panel,
    "oil-damper": _oil_damper,
    "inerter": _inerter,
}
