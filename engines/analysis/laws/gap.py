"""Elastic contact after a free travel: a parapet, a stopper, a slack cable."""

import math
from typing import Self

from pydantic import model_validator

from shosa.engines.analysis.laws.law import Law, Response, Stateless
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.numbers import NotNegative, Positive


class Gap(Law):
    stiffness: Positive
    # The free travel on each side. A side that is left out never closes.
    compression: NotNegative = math.inf
    tension: NotNegative = math.inf

    @model_validator(mode="after")
    def _can_close(self) -> Self:
        if self.compression == self.tension == math.inf:
            raise BadValueError("this gap never closes", "give the free travel as `compression`, `tension` or both")
        return self

    def respond(self, past: Stateless, strain: float, rate: float) -> tuple[Response, Stateless]:
        travel = min(max(strain, -self.compression), self.tension)
        clearance = min(strain + self.compression, self.tension - strain)
        tangent = 0.0 if clearance > 0 else self.stiffness
        return Response(self.stiffness * (strain - travel), tangent, 0.0, abs(clearance)), past
