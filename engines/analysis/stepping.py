"""How finely the time step of a record is divided."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

LONGEST_STEP = 0.005  # s; a slow oscillator still follows the ground's own fast motion


def substeps_for(periods: Array, dt: float, steps_per_period: int) -> Array:
    """Sub-steps to a sample, in powers of two so that many periods share a count and can run side by side."""
    needed = dt / np.minimum(periods / steps_per_period, LONGEST_STEP)
    return 2.0 ** np.ceil(np.log2(np.maximum(needed, 1.0)) - 1e-9)


def batches(substeps: Array) -> Iterator[tuple[int, NDArray[np.intp]]]:
    """Each count of sub-steps with the positions that have it. No result depends on its neighbours in a batch."""
    for count in np.unique(substeps[np.isfinite(substeps)]):
        yield int(count), np.flatnonzero(substeps == count)
