"""Independent analyses side by side. Each has a state of its own, so no result depends on the number of threads."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from functools import partial
from threading import Event
from typing import TypeVar

from shosa.engines.analysis.frame.run import Progress

Result = TypeVar("Result")

_GLANCE = 0.2  # s between two reports of progress


def available_threads() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def side_by_side(tasks: Sequence[Callable[[Progress], Result]], threads: int, progress: Progress) -> list[Result]:
    """The results, in order. `progress` is called on this thread. An error or Ctrl-C soon stops every task."""
    shares, stopped = [0.0] * len(tasks), Event()

    def report(index: int, share: float) -> None:
        if stopped.is_set():
            raise CancelledError
        shares[index] = share

    with ThreadPoolExecutor(threads) as pool:
        try:
            futures = [pool.submit(task, partial(report, index)) for index, task in enumerate(tasks)]
            for future in futures:
                while not wait([future], _GLANCE).done:
                    progress(sum(shares) / len(shares))
                future.result()
            return [future.result() for future in futures]
        finally:
            stopped.set()
            pool.shutdown(cancel_futures=True)
