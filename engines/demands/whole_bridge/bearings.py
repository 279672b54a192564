"""The laws of one bearing, with x along the girder and z up."""

from collections.abc import Sequence
from typing import NamedTuple

from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.friction import Friction
from shosa.engines.analysis.laws.law import Law
from shosa.engines.demands.provider import Request

RIGID = Elastic(stiffness=1e10)  # N/m: a tenth of a millimetre under 1,000 kN
_PIN_RADIUS = 0.3  # m: of gyration of the seat of a fixed bearing, which keeps its girder from rolling
_LIFTED = Elastic(stiffness=0)


class BearingLaws(NamedTuple):
    laws: dict[str, Law]
    damping: float


def bearing_laws(reactions: Sequence[float], request: Request) -> list[BearingLaws]:
    """One for each bearing of a row, whose dead-load reactions are given."""
    (kind,) = request.values("bearing_type")
    held: dict[str, Law] = {"z": RIGID}
    if kind == "fixed":
        held["rx"] = Elastic(stiffness=RIGID.stiffness * _PIN_RADIUS**2)
    if restrained := request.case.member.lookup("restrained"):
        request.note("restrained")
        held["x" if restrained == "longitudinal" else "y"] = RIGID
    # What yields or slides dissipates through its own loop, and gets no damping from its first slope.
    (damping,) = request.values("rubber_damping") if kind == "rubber" else (0.0,)
    try:
        laws = [_horizontal(kind, reaction, request) for reaction in reactions]
    except (ValueError, ZeroDivisionError):  # a pack's provisions make no law
        request.unusable()
    return [BearingLaws({"x": law, "y": law} | held, damping) for law in laws]


def _horizontal(kind: str, reaction: float, request: Request) -> Law:
    match kind:
        case "rubber":
            modulus, area, thickness = request.values("rubber_modulus", "rubber_area", "rubber_thickness")
            return Elastic(stiffness=modulus * area / thickness)
        case "isolation":
            stiffness, strength, ratio = request.values(
                "isolator_stiffness", "isolator_yield_force", "isolator_hardening"
            )
            return Bilinear(stiffness=stiffness, strength=strength, hardening=ratio)
        case "sliding":
            friction, slip = request.values("friction", "slip_displacement")
            if request.case.member.lookup("dead_load_reaction"):
                (reaction,) = request.values("dead_load_reaction")
            if reaction <= 0:
                return _LIFTED
            return Friction(stiffness=friction * reaction / slip, coefficient=friction, normal_force=reaction)
    return RIGID
