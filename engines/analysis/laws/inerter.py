"""A flywheel, whose force is proportional to the relative acceleration of its ends."""

from shosa.engines.analysis.laws.law import Law, Response, Stateless
from shosa.schemas.model.numbers import NotNegative


class Inerter(Law):
    inertance: NotNegative

    linear = True
    dynamic = True

    def respond(self, past: Stateless, strain: float, rate: float) -> tuple[Response, Stateless]:
        return Response(0.0, 0.0, 0.0, 0.0), past

    def apparent_mass(self) -> float:
        return self.inertance
