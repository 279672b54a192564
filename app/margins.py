"""The factor on the ground motion at which a bridge first fails."""

import math
from collections.abc import Callable
from functools import cache

from shosa.engines.demands.review import Row
from shosa.engines.demands.strain_history import HISTORY
from shosa.schemas.audit import Margin, Margins
from shosa.schemas.comparison import Reading
from shosa.schemas.facts import Role, has_role
from shosa.schemas.submission import Submission
from shosa.schemas.vocabulary import MOTIONS, MotionName, Verdict
from shosa.trials import Trial, Trials, cases_of, worst

# The search runs over whole percentages of the design motion.
_WEAKEST, _AS_DESIGNED, _STRONGEST = 5, 100, 500
_LEAST_STEP, _MOST_STEP = 1.1, 3.0


def margins(submission: Submission, trials: Trials) -> Margins:
    by_motion: list[Margin] = []
    unmoved: list[Reading] = []
    unscaled: list[Reading] = []
    for motion in MOTIONS:
        if cases := [case for case in cases_of(submission) if case[1] == motion]:
            run = cache(lambda percent, cases=cases: trials.run(submission, cases, percent / 100, _can_be_scaled))
            same = {key: found for key, found in run(_WEAKEST).items() if run(_AS_DESIGNED).get(key) == found}
            by_motion.append(_search(motion, run, same))
            unmoved += same.values()
            stated = [case for case in cases if case in submission.demands]
            unscaled += trials.run(submission, stated, counts=lambda row: not _can_be_scaled(row)).values()
    return Margins(
        by_motion=tuple(by_motion),
        least=min((m for m in by_motion if m.factor), key=lambda m: (m.factor, m.bound != "below"), default=None),
        regardless=tuple(found for found in unmoved if found.verdict is Verdict.FAIL),
        undetermined=tuple(found for found in unmoved if found.verdict is Verdict.UNDETERMINED),
        unscaled=tuple(unscaled),
    )


def _can_be_scaled(row: Row) -> bool:
    return not any(name == HISTORY or has_role(name, Role.DEMAND) for name in row.outcome.answer.stated)


def _search(motion: MotionName, run: Callable[[int], Trial], unmoved: Trial) -> Margin:
    """Upwards from a weak motion, since a nonlinear response may fail and then pass again under a stronger one."""

    def governing(percent: int) -> Reading | None:
        return worst(found for key, found in run(percent).items() if unmoved.get(key) != found)

    def passes(percent: int) -> bool:
        return (found := governing(percent)) is None or found.verdict is Verdict.PASS

    if not passes(_WEAKEST):
        return Margin(motion=motion, factor=_WEAKEST / 100, bound="below", check=governing(_WEAKEST))
    low = _WEAKEST
    while passes(high := _next(low, run(_WEAKEST), run(low))):
        if high == _STRONGEST:
            return Margin(motion=motion, factor=high / 100 if governing(high) else None, bound="above", check=None)
        low = high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return Margin(motion=motion, factor=low / 100, bound="at", check=governing(high))


def _next(percent: int, weakest: Trial, latest: Trial) -> int:
    """As far as no check could fail if its ratio grew with the square of the motion. It never steps over the design."""
    step = _MOST_STEP
    for key, reading in latest.items():
        start, ratio = (weakest[key].ratio if key in weakest else None) or 0.0, reading.ratio or 0.0
        if start < ratio <= 1:
            step = min(step, math.sqrt((1 - start) / (ratio - start)))
    ceiling = _AS_DESIGNED if percent < _AS_DESIGNED else _STRONGEST
    return min(math.ceil(percent * max(step, _LEAST_STEP)), ceiling)
