"""Plastic strain and rainflow counting, for low-cycle fatigue."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise


def plastic_strain(strains: Iterable[float], yield_strain: float) -> list[float]:
    """The plastic part of a total strain history, in an elastic-perfectly-plastic core that starts unstrained."""
    history = [0.0]
    for strain in strains:
        history.append(min(max(history[-1], strain - yield_strain), strain + yield_strain))
    return history


def path_length(history: Sequence[float]) -> float:
    return sum((abs(after - before) for before, after in pairwise(history)), 0.0)


def rainflow(history: Iterable[float]) -> list[tuple[float, float]]:
    """Ranges with their counts in full cycles, largest first. What is left at the end counts as half cycles."""
    halves: Counter[float] = Counter()
    stack: list[float] = []
    for point in _reversals(history):
        stack.append(point)
        while len(stack) >= 3 and abs(stack[-1] - stack[-2]) >= (closed := abs(stack[-2] - stack[-3])):
            if len(stack) == 3:  # the range holds the starting point, so it never closes
                halves[closed] += 1
                del stack[0]
            else:
                halves[closed] += 2
                del stack[-3:-1]
    halves.update(abs(after - before) for before, after in pairwise(stack))
    return [(size, count / 2) for size, count in sorted(halves.items(), reverse=True)]


def miner_sum(history: Iterable[float], exponent: float) -> float:
    """Σ n·range^exponent over the cycles."""
    return math.fsum(count * size**exponent for size, count in rainflow(history))


def _reversals(history: Iterable[float]) -> list[float]:
    points: list[float] = []
    for value in history:
        if points and value == points[-1]:
            continue
        if len(points) >= 2 and (value > points[-1]) == (points[-1] > points[-2]):
            points[-1] = value
        else:
            points.append(value)
    return points
