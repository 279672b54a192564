"""Confined concrete: Hoshikuma's envelope, with the unloading and reloading of Sakai and Kawashima. No tension.

The rules below take compression as positive. Their constants are those of Sakai's own program.
"""

from typing import NamedTuple, Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Fraction, Law, Response, lower, rule
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive

_UNDAMAGED, _CRUSHING = 0.001, 0.0035  # the strains that divide the rules' three ranges
_TOE = 0.2  # the share of a reloading from zero stress that is a parabola
_RETRACED = 0.25  # of σu: a smaller unloading leaves no trace
_FULL_CYCLE = 0.7  # the share of the way back that makes a reloading count


class Damage(NamedTuple):
    strain: float  # εu and σu, where the path left the envelope
    stress: float
    plastic: float  # where unloading reaches zero stress
    old_stress: float  # at εu, in the last cycle and in the next
    new_stress: float
    cycles: float


class Crushed(NamedTuple):
    strain: float  # these six are the `Damage`
    stress: float
    plastic: float
    old_stress: float
    new_stress: float
    cycles: float
    top: float  # the end of the last loading
    top_stress: float
    bottom: float  # the end of the last unloading
    bottom_stress: float
    unloading: float  # 1 if that came later, else 0


class Hoshikuma(Law):
    stiffness: Positive
    strength: Positive
    peak_strain: Positive
    falling_slope: NotNegative
    residual: Fraction = 0.2  # of the strength, held after the fall

    State = Crushed
    brittle = True

    @model_validator(mode="after")
    def _bends_over(self) -> Self:
        if self.stiffness * self.peak_strain <= self.strength:
            raise BadValueError("the peak lies above the initial slope", "keep strength below stiffness × peak_strain")
        return self

    def respond(self, past: Crushed, strain: float, rate: float) -> tuple[Response, Crushed]:
        shortening, damage = -strain, Damage(*past[:6])
        if shortening >= (past.bottom if past.unloading else past.top):
            stress, tangent = _envelope(self, shortening)
            if damage.strain > 0:
                stress, tangent = lower(_reloading(damage, past, shortening), (stress, tangent))
            present = Crushed(*damage[:], shortening, stress, past.bottom, past.bottom_stress, 0.0)
            return Response(-stress, tangent, 0.0, 0.0), present
        if not past.unloading:
            damage = _after_loading(damage, past)
        span, pressed = past.top - damage.plastic, shortening - damage.plastic
        if pressed <= 0:
            present = Crushed(*damage[:], past.top, past.top_stress, damage.plastic, 0.0, 1.0)
            return Response(0.0, 0.0, 0.0, -pressed), present
        stress = past.top_stress * (pressed / span) ** 2
        response = Response(-stress, 2 * stress / pressed, 0.0, 0.0)
        if not past.unloading and past.top_stress - stress < _RETRACED * damage.stress:
            return response, past
        return response, Crushed(*damage[:], past.top, past.top_stress, shortening, stress, 1.0)


@rule
def _envelope(law: Hoshikuma, strain: float) -> tuple[float, float]:
    """The stress and its slope."""
    if strain <= law.peak_strain:
        exponent = 1 / (1 - law.strength / (law.stiffness * law.peak_strain))
        lost = (strain / law.peak_strain) ** (exponent - 1)
        return law.stiffness * strain * (1 - lost / exponent), law.stiffness * (1 - lost)
    stress, floor = law.strength - law.falling_slope * (strain - law.peak_strain), law.residual * law.strength
    return (stress, -law.falling_slope) if stress > floor else (floor, 0.0)


@rule
def _reloading(damage: Damage, past: Crushed, strain: float) -> tuple[float, float]:
    """The stress and its slope on the way from the last unloading, through εu and on."""
    start, start_stress = past.bottom, past.bottom_stress
    if start <= damage.plastic:
        toe = _TOE * (damage.strain - damage.plastic)
        start, start_stress = damage.plastic + toe, 2.5 * _TOE**2 * damage.old_stress
        if strain < start:
            share = (strain - damage.plastic) / toe
            return start_stress * share**2, 2 * start_stress * share / toe
    slope = (damage.new_stress - start_stress) / (damage.strain - start)
    return start_stress + slope * (strain - start), slope


@rule
def _after_loading(damage: Damage, past: Crushed) -> Damage:
    """The damage once the loading to `past.top` is over."""
    if past.top > damage.strain * (1 + 1e-9):
        beyond = max(past.top - _UNDAMAGED, 0.0)
        plastic, kept = (
            (0.43 * beyond, 1 - 32 * beyond) if past.top <= _CRUSHING else (0.94 * (past.top - 0.00235), 0.92)
        )
        return Damage(
            past.top, past.top_stress, max(plastic, damage.plastic), past.top_stress, kept * past.top_stress, 1.0
        )
    span = damage.strain - damage.plastic
    if damage.strain <= _UNDAMAGED or past.bottom > damage.plastic or past.top - damage.plastic < _FULL_CYCLE * span:
        return damage
    cycles, spared = damage.cycles + 1, 0.2 * max(damage.strain - past.top, 0.0) / span
    span_kept = kept = 0.945 if cycles == 2 else 0.965 + 0.005 * (cycles - 3)
    if damage.strain < _CRUSHING:
        kept = 1 - (22.0 if cycles == 2 else 20 - 2 * cycles) * (damage.strain - _UNDAMAGED)
    plastic = damage.strain - span * min(1.0, span_kept + spared)
    new_stress = damage.new_stress * min(1.0, kept + spared)
    return Damage(damage.strain, damage.stress, plastic, damage.new_stress, new_stress, cycles)
