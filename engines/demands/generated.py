"""Ground motions fitted to a pack's spectrum, kept in memory and on disk so that each is made once."""

import hashlib
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from shosa.engines.analysis.envelopes import DT, LONG_DURATION, MODERATE, NEAR_FIELD, Envelope
from shosa.schemas.cache import remembered
from shosa.schemas.records import Record

# A motion follows its target over this range of periods, and nothing is promised outside it.
PERIODS = np.geomspace(0.1, 5.0, 200)
PERIODS.setflags(write=False)
DEFAULT_SEEDS = (1, 2, 3)
USUAL_WAVES = len(DEFAULT_SEEDS)  # in a mean, whoever supplies them
TOLERANCE = 0.10
ENVELOPES = {"L1": MODERATE, "L2-I": LONG_DURATION, "L2-II": NEAR_FIELD}
ALGORITHM = 1  # raise it with any change to the synthesis that changes a motion


class FitError(Exception):
    """No motion within the tolerance was found. `misfit` is that of the best, or infinite if none could be tried."""

    def __init__(self, misfit: float) -> None:
        super().__init__(misfit)
        self.misfit = misfit

    def __str__(self) -> str:
        if self.misfit == np.inf:
            return "no motion can be fitted to a spectrum that is not positive and finite at every period"
        return f"the best motion found misses the spectrum by {self.misfit:.1%}, and {TOLERANCE:.0%} is allowed"


def is_fitted_at(period: float) -> bool:
    return bool(PERIODS[0] <= period <= PERIODS[-1])


def generated_motion(motion: str, target: NDArray[np.float64], seed: int) -> Record:
    """A motion of the kind `motion` whose 5%-damped spectrum follows `target`, in m/s² at `PERIODS`."""
    return fitted_motion(motion, target, seed)[0]


def fitted_motion(motion: str, target: NDArray[np.float64], seed: int) -> tuple[Record, float]:
    """The same motion, with its largest relative departure from the target."""
    target = np.asarray(target, dtype=np.float64)
    if target.shape != PERIODS.shape:
        raise ValueError("the target needs one value for each of PERIODS")
    if not ((target > 1e-30) & (target < 1e30)).all():
        raise FitError(np.inf)
    stored = _stored_fit(ENVELOPES[motion], target.astype("<f8").tobytes(), int(seed))
    numbers = np.frombuffer(stored, dtype="<f8")
    misfit, acceleration = float(numbers[0]), numbers[1:].astype(np.float64)
    if not misfit <= TOLERANCE:
        raise FitError(misfit)
    digest = hashlib.sha256(numbers[1:].tobytes()).hexdigest()  # there is no file, so the samples stand for it
    return Record(f"generated-{motion}-{seed}", "generated", DT, acceleration, digest), misfit


@lru_cache(maxsize=256)
def _stored_fit(envelope: Envelope, target: bytes, seed: int) -> bytes:
    """The misfit and then the samples, as doubles."""

    def make() -> bytes:
        from shosa.engines.analysis.synthesis import fit_motion  # numba and scipy are slow to import

        fit = fit_motion(PERIODS, np.frombuffer(target, dtype="<f8"), envelope, seed)
        return np.append(fit.misfit, fit.acceleration).astype("<f8").tobytes()

    key = hashlib.sha256(repr((ALGORITHM, envelope, seed)).encode() + target)
    return remembered(f"motions/{key.hexdigest()}.bin", key.digest(), make)
