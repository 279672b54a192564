"""A dashpot, F = c·|v|^α·sign(v)."""

from shosa.engines.analysis.laws.law import Law, Response, Stateless
from shosa.schemas.model.numbers import NotNegative, Positive


class Viscous(Law):
    coefficient: NotNegative
    exponent: Positive = 1.0
    # With α < 1 the curve is vertical at rest, so below this rate it is replaced by its chord.
    linear_below: Positive = 1e-6

    dynamic = True

    def respond(self, past: Stateless, strain: float, rate: float) -> tuple[Response, Stateless]:
        secant = self.coefficient * max(abs(rate), self.linear_below) ** (self.exponent - 1)
        viscosity = self.exponent * secant if abs(rate) > self.linear_below else secant
        return Response(secant * rate, 0.0, viscosity, 0.0), past
