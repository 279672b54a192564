"""The tip displacement of a cantilever, from the curvature along it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np


@dataclass(frozen=True, slots=True)
class Segment:
    """The pier from `level` up to the next segment. Straight lines join the origin and the points of `curve`."""

    level: float
    curve: tuple[tuple[float, float], ...]  # moment and curvature, both rising


def tip_displacement(height: float, base_moment: float, segments: Sequence[Segment]) -> float | None:
    """δ = ∫ φ(Px)·x dx, with x down from the tip. None if the moment anywhere passes the end of its curve."""
    force, displacement = base_moment / height, 0.0
    for segment, top in zip(segments, [*(above.level for above in segments[1:]), height], strict=True):
        moments, curvatures = np.transpose([(0.0, 0.0), *segment.curve])
        near, far = height - top, height - segment.level
        if force * far > moments[-1] * (1 + 1e-9):
            return None
        # Between the corners of the curve the integrand is a parabola, for which Simpson's rule is exact.
        for start, end in pairwise([near, *(x for x in moments / force if near < x < far), far]):
            x = np.array([start, (start + end) / 2, end])
            displacement += (end - start) / 6 * float((np.interp(force * x, moments, curvatures) * x) @ (1, 4, 1))
    return displacement
