"""Hooke's law."""

import math

from shosa.engines.analysis.laws.law import Law, Response, Stateless
from shosa.schemas.model.numbers import NotNegative


class Elastic(Law):
    stiffness: NotNegative

    linear = True

    def respond(self, past: Stateless, strain: float, rate: float) -> tuple[Response, Stateless]:
        return Response(self.stiffness * strain, self.stiffness, 0.0, math.inf), past
