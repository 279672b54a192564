"""All the elements together, as the solver sees them."""

from typing import NamedTuple, Self

import numpy as np

from shosa.engines.analysis.frame.beams import add_beam_tangents
from shosa.engines.analysis.frame.compiled import Array, Records, entry, routine
from shosa.engines.analysis.frame.fibres import Materials
from shosa.engines.analysis.frame.sections import commit_section
from shosa.engines.analysis.frame.six import put, six
from shosa.engines.analysis.frame.springs import add_spring_tangents, commit_spring, follow_linear_spring


class Elements(NamedTuple):
    """Only the nonlinear ones are iterated on. Of the springs, they come first."""

    beams: Records  # the nonlinear ones
    linear_beams: Records  # numbered after those; they have no state, so every run shares them
    sections: Records
    springs: Records
    nonlinear_springs: int
    materials: Materials

    def every_beam(self, field: str) -> Records:
        return np.concatenate([self.beams[field], self.linear_beams[field]])

    def copy(self) -> Self:
        """With a state of its own."""
        state = self.materials.committed
        materials = self.materials._replace(committed=state.copy(), trial=state.copy())
        beams, sections, springs = self.beams.copy(), self.sections.copy(), self.springs.copy()
        return self._replace(beams=beams, sections=sections, springs=springs, materials=materials)


@entry
def add_tangents(elements: Elements, blocks: Array, floor: float) -> None:
    """Of the nonlinear elements, at their last trial."""
    add_beam_tangents(elements.beams, elements.sections, blocks, floor)
    add_spring_tangents(elements.springs[: elements.nonlinear_springs], blocks, floor)


@routine
def commit_elements(elements: Elements, motion: Records, rate_gain: float) -> None:
    for section in elements.sections:
        commit_section(section, elements.materials)
    for beam in elements.beams:
        if beam.shears:
            put(beam.shear, six(beam.shear_flexibility) * six(beam.force))
    for spring in elements.springs[elements.nonlinear_springs :]:
        follow_linear_spring(spring, motion)
    for spring in elements.springs:
        commit_spring(spring, elements.materials, rate_gain)
