"""The modified two-surface model of cyclic steel (Shen, Mamaghani, Mizuno and Usami), in one dimension.

The rules below count stress in σy and strain in εy, so that the elastic slope is one.
Plastic flow is integrated in substeps whose lengths do not depend on the trial strain, which only cuts the last one
short. So the stress is continuous in the strain, the tangent is its exact slope, and a step may be of any size.
"""

import math
from typing import NamedTuple, Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Fraction, Law, Response, rule
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive

_SUBSTEP = 0.1  # of δin, which sets how sharply the curve bends
_NEAREST = 0.05  # the least δin, so that a curve that starts on its bounding line needs no endless substeps
_GROWTH = 0.05  # a substep is at least this share of the way so far, which bounds the cost of a wild trial strain
_MOST_SUBSTEPS = 500


class Point(NamedTuple):
    """A point of plastic flow, mirrored so that the flow is towards tension."""

    stress: float
    plastic: float
    highest: float  # plastic strain so far
    lowest: float
    work: float
    bound: float  # κb and E0, which follow from those and are costly to work out
    bound_slope: float


class Cycled(NamedTuple):
    stress: float  # these seven are the last `Point`
    plastic: float
    highest: float
    lowest: float
    work: float
    bound: float
    bound_slope: float
    direction: float  # of the last flow, ±1
    elastic_range: float  # 2κ
    start_gap: float  # δin
    memory_gap: float  # δv
    memory: float  # the offset of the memory lines
    plateau: float  # 1 while it lasts, then 0


class TwoSurface(Law):
    """The defaults are the constants of SM490."""

    stiffness: Positive
    strength: Positive
    plateau_strain: Fraction = 0.0124  # εp,st; zero for a steel with no plateau
    plateau_wear: NotNegative = 0.052  # −M
    hardening: Fraction = 0.034  # Ep,st/E
    least_range: Positive = 0.217  # α
    slow_shrinkage: Fraction = 0.528  # −a
    slow_rate: NotNegative = 1.88  # b
    fast_rate: NotNegative = 18.7  # c
    shape_slope: NotNegative = 316.0  # e
    shape_base: Positive = 0.484  # f/E
    bound_slope: Fraction = 0.0101  # E0i/E
    bound_fading: NotNegative = 4.0  # ω·σy
    bound_start: Positive = 1.13  # κb0/σy
    bound_end: Positive = 1.61  # σu/σy
    bound_rate: NotNegative = 1.52e-3  # ζ·εy²

    State = Cycled

    @model_validator(mode="after")
    def _is_a_steel(self) -> Self:
        if not 1 < self.bound_start <= self.bound_end:
            raise BadValueError("the bounding lines are out of order", "keep 1 < bound_start ≤ bound_end")
        if self.least_range + self.slow_shrinkage > 1:
            raise BadValueError("the elastic range would grow", "keep least_range + slow_shrinkage at 1 or less")
        if self.plateau_strain and self.hardening <= self.bound_slope:
            raise BadValueError("hardening starts flatter than the bounding line", "keep hardening above bound_slope")
        return self

    def at_rest(self) -> Cycled:
        first_yield = Point(1.0, 0.0, 0.0, 0.0, 0.0, self.bound_start, self.bound_slope)
        return Cycled(*first_yield, 1.0, 2.0, self.bound_start - 1, 0.0, 1.0, float(self.plateau_strain > 0))

    def respond(self, past: Cycled, strain: float, rate: float) -> tuple[Response, Cycled]:
        yield_strain = self.strength / self.stiffness
        elastic = past.direction * strain / yield_strain - past.plastic
        ahead, behind = past.stress - elastic, elastic - past.stress + past.elastic_range
        if min(ahead, behind) >= 0:
            slack = min(ahead, behind) * yield_strain
            return Response(past.direction * elastic * self.strength, self.stiffness, 0.0, slack), past
        slope, present = _flow(self, past if ahead < 0 else _reverse(self, past), -min(ahead, behind))
        return Response(present.direction * present.stress * self.strength, slope * self.stiffness, 0.0, 0.0), present


@rule
def _offset(at: Point) -> float:
    """σ − E0·εp, which the bounding and memory lines limit."""
    return at.stress - at.bound_slope * at.plastic


@rule
def _shape(law: TwoSurface, gap: float) -> float:
    """h = e·δ + f."""
    return law.shape_slope * (law.strength / law.stiffness) * gap + law.shape_base


@rule
def _fading(law: TwoSurface) -> float:
    """ω, per unit of σy·εy."""
    return law.bound_fading * (law.strength / law.stiffness)


@rule
def _slope(law: TwoSurface, at: Point, start_gap: float, memory_gap: float) -> float:
    """E·Ep/(E + Ep), with Ep = E0 + h·(δ + δv)/(δin − δ)."""
    gap = at.bound - _offset(at)
    if gap <= 0:  # on the bounding line, which sinks as work flattens it
        sinking = _fading(law) * max(at.stress * at.plastic, 0.0) / (1 + _fading(law) * at.work)
        modulus = at.bound_slope * max(1 - sinking, 0.0)
        return modulus / (1 + modulus)
    closed = max(start_gap - gap, 0.0)
    return 1 - closed / ((1 + at.bound_slope) * closed + _shape(law, gap) * (gap + memory_gap))


@rule
def _moved(law: TwoSurface, at: Point, strain: float, stress: float) -> Point:
    plastic, highest, bound = at.plastic + strain - stress, at.highest, at.bound
    if plastic > highest:
        highest, left = plastic, math.exp(-law.bound_rate * ((plastic - at.lowest) / 2) ** 2)
        bound = law.bound_end + (law.bound_start - law.bound_end) * left
    work = at.work + max(at.stress + stress / 2, 0.0) * (strain - stress)
    bound_slope = law.bound_slope / (1 + _fading(law) * work)
    return Point(at.stress + stress, plastic, highest, at.lowest, work, bound, bound_slope)


@rule
def _plateau_left(law: TwoSurface, at: Point) -> float:
    """The flow at σy that would end the plateau, if all of it widened the range of plastic strain."""
    length = law.plateau_strain * law.stiffness / law.strength
    return length - (at.highest - at.lowest + law.plateau_wear * at.work) / (1 + law.plateau_wear)


@rule
def _reverse(law: TwoSurface, past: Cycled) -> Cycled:
    """The state at the far end of the elastic range, facing the other way."""
    memory_gap = past.memory - _offset(Point(*past[:7]))
    at = Point(past.elastic_range - past.stress, -past.plastic, -past.lowest, -past.highest, *past[4:7])
    start_gap = max(at.bound - _offset(at), _NEAREST)
    return Cycled(*at[:], -past.direction, past.elastic_range, start_gap, memory_gap, past.memory, past.plateau)


@rule
def _flow(law: TwoSurface, past: Cycled, strain: float) -> tuple[float, Cycled]:
    """The slope and the state after this much strain beyond the elastic range."""
    at = Point(*past[:7])
    start_gap, plateau, left, slope = past.start_gap, past.plateau, strain, 1.0
    for _ in range(_MOST_SUBSTEPS):
        held = plateau > 0 and at.stress >= 1 - 1e-12
        if plateau > 0 and _plateau_left(law, at) < 1e-9:
            if held:  # the δin for which hardening starts at Ep,st
                gap = max(at.bound - _offset(at), _NEAREST)
                start_gap = gap + _shape(law, gap) * gap / (law.hardening - at.bound_slope)
            plateau, held = 0.0, False
        if held:
            step, rise, slope = min(left, max(_plateau_left(law, at), _SUBSTEP * _NEAREST)), 0.0, 0.0
        else:
            length = max(_SUBSTEP * min(start_gap, 3.0), _GROWTH * (strain - left))
            # Between the memory lines the curve is stiffer. A substep ends where it would leave them.
            inside = past.memory - _offset(at)
            memory_gap = past.memory_gap if inside > 0 else 0.0
            first = _slope(law, at, start_gap, memory_gap)
            if memory_gap > 0 and inside < first * length:
                length = max(inside / first, length / 8)
            last = _slope(law, _moved(law, at, length, first * length), start_gap, memory_gap)
            step = min(left, length)
            slope = first + (last - first) * (step / length)
            rise = (first + slope) / 2 * step
            if plateau > 0 and at.stress + rise > 1:
                rise, slope = 1 - at.stress, 0.0
        at, left = _moved(law, at, step, rise), left - step
        if not left > 0:
            break
    elastic_range = past.elastic_range
    if at.highest > past.highest:
        percent = 100 * (at.highest - at.lowest) * law.strength / law.stiffness
        slow = law.slow_shrinkage * math.exp(-law.slow_rate * percent)
        fast = (1 - law.least_range - law.slow_shrinkage) * math.exp(-law.fast_rate * percent)
        elastic_range = 2 * (law.least_range + slow + fast)
    memory = max(past.memory, abs(_offset(at)))
    return slope, Cycled(*at[:], past.direction, elastic_range, start_gap, past.memory_gap, memory, plateau)
