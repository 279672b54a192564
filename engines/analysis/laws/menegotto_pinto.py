"""Reinforcing bars: the curve of Menegotto and Pinto, kept from overshooting after a partial unloading.

That cure is a stand-in for Sakai and Kawashima's, whose rules were not seen: the interrupted branch is remembered, and
reloading never goes above it. The rules count stress in σy and strain in εy, mirrored so that a branch rises.
"""

import math
from typing import NamedTuple, Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Fraction, Law, Response, lower, rule
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive

_STRAIGHT = 1e-11  # the first loading counts as elastic while it is this close to Hooke's law


class Branch(NamedTuple):
    strain: float  # the reversal that it starts from
    stress: float
    span: float  # the strain from there to where its asymptotes meet
    sharpness: float  # R


class Reversed(NamedTuple):
    direction: float  # ±1; zero while the bar has been elastic
    strain: float
    stress: float
    farthest: float  # in this direction, and in the other
    other_farthest: float
    # Three of `Branch`: the present one, the one that it may not pass, and the one interrupted in the other direction.
    start: float
    start_stress: float
    span: float
    sharpness: float
    cap: float
    cap_stress: float
    cap_span: float
    cap_sharpness: float
    other: float
    other_stress: float
    other_span: float
    other_sharpness: float


class MenegottoPinto(Law):
    stiffness: Positive
    strength: Positive
    hardening: Fraction  # b
    sharpness: Positive = 20.0  # R0
    rounding: NotNegative = 18.5  # a1
    rounding_strain: Positive = 0.15  # a2

    State = Reversed

    @model_validator(mode="after")
    def _stays_curved(self) -> Self:
        if self.sharpness - self.rounding < 0.5:
            raise BadValueError("reversals would leave no curve", "keep rounding at least 0.5 below sharpness")
        return self

    def respond(self, past: Reversed, strain: float, rate: float) -> tuple[Response, Reversed]:
        yield_strain = self.strength / self.stiffness
        if past.direction == 0:
            slack = yield_strain * _STRAIGHT ** (1 / self.sharpness) - abs(strain)
            if slack >= 0:
                return Response(self.stiffness * strain, self.stiffness, 0.0, slack), past
            first = (0.0, 0.0, 1.0, self.sharpness)
            past = Reversed(math.copysign(1.0, strain), 0.0, 0.0, 1.0, 1.0, *first, *first, *first)
        elif past.direction * strain / yield_strain < past.strain - 1e-12:
            past = _reverse(self, past)
        reach, branch, cap = past.direction * strain / yield_strain, Branch(*past[5:9]), Branch(*past[9:13])
        stress, slope = _on(self, branch, reach)
        if cap.strain < branch.strain:
            stress, slope = lower((stress, slope), _on(self, cap, reach))
        present = Reversed(past.direction, reach, stress, max(past.farthest, reach), *past[4:])
        return Response(past.direction * stress * self.strength, slope * self.stiffness, 0.0, 0.0), present


@rule
def _on(law: MenegottoPinto, branch: Branch, strain: float) -> tuple[float, float]:
    """The stress and its slope."""
    way = strain - branch.strain
    bend = 1 + min(abs(way) / branch.span, 1e12) ** branch.sharpness
    secant = (1 - law.hardening) * bend ** (-1 / branch.sharpness)
    return branch.stress + (law.hardening + secant) * way, law.hardening + secant / bend


@rule
def _reverse(law: MenegottoPinto, past: Reversed) -> Reversed:
    # Of the branch that ends here and its cap, the one to remember is the lower a yield strain ahead.
    left, left_cap, ahead = Branch(*past[5:9]), Branch(*past[9:13]), past.strain + 1
    if left_cap.strain < left.strain and _on(law, left_cap, ahead)[0] < _on(law, left, ahead)[0]:
        left = left_cap
    strain, stress, cap = -past.strain, -past.stress, Branch(*past[13:])
    span = max(1 + (law.hardening * strain - stress) / (1 - law.hardening), 1e-9)
    excursion = abs(past.other_farthest - strain - span)
    branch = Branch(strain, stress, span, law.sharpness - law.rounding * excursion / (law.rounding_strain + excursion))
    lift = max(stress - _on(law, cap, strain)[0], 0.0)  # a cap never starts below the bar's stress
    cap = Branch(cap.strain, cap.stress + lift, cap.span, cap.sharpness)
    return Reversed(-past.direction, strain, stress, past.other_farthest, past.farthest, *branch[:], *cap[:], *left[:])
