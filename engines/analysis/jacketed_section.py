"""A fibre section with more than one kind of steel: its own bars, and the bars or the plate of a jacket."""

from dataclasses import dataclass, replace

from shosa.engines.analysis.fibre_section import FibreSection, Limit, SteelLaw
from shosa.engines.analysis.outlines import Fibres, Outline


def widened(outline: Outline, distance: float) -> Outline:
    """Square corners stay square."""
    return replace(outline.inset(-distance), radius=outline.radius and outline.radius + distance)


@dataclass(frozen=True)
class JacketedSection(FibreSection):
    added: tuple[tuple[Fibres, SteelLaw], ...] = ()

    @property
    def steels(self) -> tuple[tuple[Fibres, SteelLaw], ...]:
        return (self.steel, self.steel_law), *self.added

    @property
    def outermost_yield(self) -> Limit:
        """Of the steel that is farthest on the tension side."""
        limits = (Limit(fibres.position.min(), -law.yield_strain) for fibres, law in self.steels)
        return min(limits, key=lambda limit: limit.position)

    def resultants(self, held: Limit, curvature: float) -> tuple[float, float]:
        from shosa.engines.analysis.fibre_stresses import of_steel  # numba is slow to import

        force, moment = super().resultants(held, curvature)
        centre = held.strain - curvature * held.position
        for fibres, law in self.added:
            more = of_steel(fibres.position, fibres.area, centre, curvature, law.modulus, law.strength, law.hardening)
            force, moment = force + more[0], moment + more[1]
        return force, moment
