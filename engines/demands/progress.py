"""What the user is told while the frame solver compiles and runs. Importing this loads numba."""

import time
from collections.abc import Callable

from shosa.engines.analysis.frame.warmup import warm_up
from shosa.engines.demands.provider import Workshop

Report = Callable[[str, float], None]  # is given what is being run, and the share of it that is done
_QUIET = 2.0  # s between two lines of progress


def compile_solver(workshop: Workshop) -> None:
    """Before its first use, so that the wait is explained."""
    workshop.once("solver", lambda: warm_up(workshop.progress))


def now_and_then(tell: Callable[[str], None]) -> Report:
    """Progress as lines of text, with a pause between two."""
    last = time.monotonic()

    def report(what: str, share: float) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET:
            last = time.monotonic()
            tell(f"{what}: {share:.0%}")

    return report
