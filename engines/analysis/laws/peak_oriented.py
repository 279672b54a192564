"""What the laws of whole piers share: they unload straight to zero force, then aim at an earlier peak.

Everything is mirrored so that the present half cycle, from one zero of the force to the next, has a positive force.
"""

import math
from typing import NamedTuple

from shosa.engines.analysis.laws.law import Response, rule

Corner = tuple[float, float]  # displacement and force


class Skeleton(NamedTuple):
    corners: tuple[Corner, Corner, Corner]  # the first ends the elastic range; one may repeat another
    last_slope: float


class HalfCycle(NamedTuple):
    side: float  # the sign of the force; zero while the pier has been elastic
    origin: float  # where the force was last zero
    reach: float  # the farthest point since then
    force: float
    work: float  # from the origin to that point
    peak: float  # the point of the skeleton that it aims at, or has reached
    waypoint: float  # an earlier reversal that it passes on the way; the origin if there is none
    waypoint_force: float
    other_peak: float  # these three belong to the other side, and are positive outwards there
    other_reach: float
    other_force: float


class Reloading(NamedTuple):
    least_peak: float
    drift: float  # how far both peaks move outwards for each unit of energy dissipated
    inner_loops: bool


@rule
def skeleton_force(skeleton: Skeleton, displacement: float) -> float:
    reach = force = 0.0
    for corner, corner_force in skeleton.corners:
        if reach < displacement <= corner:
            return force + (corner_force - force) * (displacement - reach) / (corner - reach)
        reach, force = corner, corner_force
    return force + skeleton.last_slope * (displacement - reach)


@rule
def follow_peaks(
    skeleton: Skeleton, past: HalfCycle, displacement: float, unloading: float, reloading: Reloading
) -> tuple[Response, HalfCycle]:
    """`unloading` is the law's slope down from the farthest point of `past`."""
    limit, limit_force = skeleton.corners[0]
    if past.side == 0:
        slack = limit - abs(displacement)
        if slack >= 0:
            return Response(limit_force / limit * displacement, limit_force / limit, 0.0, slack), past
        side = math.copysign(1.0, displacement)
        return _load(skeleton, HalfCycle(side, 0.0, 0.0, 0.0, 0.0, limit, 0.0, 0.0, limit, 0.0, 0.0), displacement)
    back = past.reach - past.side * displacement
    if back <= 0:
        return _load(skeleton, past, displacement)
    # However soft the law's slope, a half cycle neither ends behind its origin nor gives back more than it took.
    recovery = min(past.force / unloading, past.reach - past.origin)
    if past.force * recovery > 2 * past.work:
        recovery = 2 * past.work / past.force
    if back <= recovery:
        slope = past.force / recovery
        return Response(past.side * slope * (recovery - back), slope, 0.0, min(back, recovery - back)), past
    return _load(skeleton, _turn(skeleton, past, recovery, reloading), displacement)


@rule
def _turn(skeleton: Skeleton, past: HalfCycle, recovery: float, reloading: Reloading) -> HalfCycle:
    """The start of the next half cycle."""
    origin = recovery - past.reach
    drift = reloading.drift * (past.work - past.force * recovery / 2)
    peak = max(past.other_peak, reloading.least_peak) + drift
    # The last reversal on that side is a waypoint if it stands above the straight way to the peak.
    above = past.other_force * (peak - origin) > skeleton_force(skeleton, peak) * (past.other_reach - origin) > 0
    waypoint = (past.other_reach, past.other_force) if reloading.inner_loops and above else (origin, 0.0)
    return HalfCycle(-past.side, origin, origin, 0.0, 0.0, peak, *waypoint, past.peak + drift, past.reach, past.force)


@rule
def _load(skeleton: Skeleton, past: HalfCycle, displacement: float) -> tuple[Response, HalfCycle]:
    """Outwards from the farthest point: through the waypoint and the peak, then along the skeleton."""
    goal, reach, force, work, slope = past.side * displacement, past.reach, past.force, past.work, 0.0
    far = 2 * max(goal, past.peak, skeleton.corners[2][0])
    aims = (past.waypoint, past.waypoint_force), (past.peak, skeleton_force(skeleton, past.peak))
    for corner, corner_force in (*aims, *skeleton.corners, (far, skeleton_force(skeleton, far))):
        if corner > reach:
            slope, step = (corner_force - force) / (corner - reach), min(corner, goal) - reach
            work += (force + slope * step / 2) * step
            reach, force = min(corner, goal), max(force + slope * step, 0.0)
            if goal < corner:
                break
    present = HalfCycle(past.side, past.origin, reach, force, work, max(past.peak, reach), *past[6:])
    return Response(past.side * force, slope, 0.0, 0.0), present
