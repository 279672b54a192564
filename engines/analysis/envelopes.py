"""How the shaking of a generated motion builds up, holds and dies away."""

from dataclasses import dataclass

import numpy as np

from shosa.engines.analysis.stepping import Array

DT = 0.01  # s, the time step of every generated motion
_LAST_LEVEL = 0.05


@dataclass(frozen=True)
class Envelope:
    """A parabolic rise to 1, a plateau, and an exponential decay to 5%. Durations are in seconds."""

    rise: float
    strong: float
    decay: float

    @property
    def duration(self) -> float:
        return self.rise + self.strong + self.decay

    def at(self, times: Array) -> Array:
        rising = np.clip(times / self.rise, 0, 1) ** 2
        decayed = np.maximum(times - self.rise - self.strong, 0) / self.decay
        return np.asarray(rising * _LAST_LEVEL**decayed)


# The durations are our own choice. No code prescribes them.
MODERATE = Envelope(rise=4, strong=8, decay=18)
LONG_DURATION = Envelope(rise=7, strong=25, decay=28)
NEAR_FIELD = Envelope(rise=3, strong=7, decay=15)
