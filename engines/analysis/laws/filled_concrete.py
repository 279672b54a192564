"""Concrete that fills a steel pier: a parabola, then constant, with no tension and no crushing.

It unloads and reloads at its initial slope, and a crack closes where that line reaches zero stress.
"""

from typing import NamedTuple

from shosa.engines.analysis.laws.law import Law, Response
from shosa.schemas.model.numbers import Positive


class Compressed(NamedTuple):
    most: float  # the largest shortening so far, over the peak strain


class FilledConcrete(Law):
    strength: Positive
    peak_strain: Positive = 0.002

    State = Compressed

    def respond(self, past: Compressed, strain: float, rate: float) -> tuple[Response, Compressed]:
        modulus = 2 * self.strength / self.peak_strain
        shortening = -strain / self.peak_strain
        most = max(past.most, shortening)
        rise = min(most, 1.0)
        closure = most - rise * (2 - rise) / 2
        pressed = shortening - closure
        tangent = modulus * (1 - rise) if shortening >= past.most else modulus if pressed > 0 else 0.0
        slack = min(abs(pressed), most - shortening) * self.peak_strain
        return Response(-2 * self.strength * max(pressed, 0.0), tangent, 0.0, slack), Compressed(most)
