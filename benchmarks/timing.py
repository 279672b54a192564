"""Times a piece of work, or several side by side."""

import os
import time
from collections.abc import Callable
from operator import attrgetter
from typing import Any, Literal, NamedTuple


class Timed(NamedTuple):
    processor: float  # with that of any processes that the work runs
    wall: float
    result: Any

    def __str__(self) -> str:
        return f"{self.processor:.3g} s ({self.wall:.3g} s wall)"


def timed(work: Callable[[], Any]) -> Timed:
    processor, wall = _processor_time(), time.perf_counter()
    result = work()
    return Timed(_processor_time() - processor, time.perf_counter() - wall, result)


def by_turns(*works: Callable[[], Any], tries: int = 3, by: Literal["processor", "wall"] = "processor") -> list[Timed]:
    """The best try of each. They take turns, so that a busy spell of the machine falls on all alike."""
    rounds = [[timed(work) for work in works] for _ in range(tries)]
    return [min(each, key=attrgetter(by)) for each in zip(*rounds, strict=True)]


def fastest(work: Callable[[], Any], tries: int) -> Timed:
    return by_turns(work, tries=tries, by="wall")[0]


def _processor_time() -> float:
    spent = os.times()
    return time.process_time() + spent.children_user + spent.children_system
