"""Hollow steel sections: their plates, and their elastic properties about the axis normal to the load."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.outlines import Fibres, Outline
from shosa.engines.analysis.stepping import Array

_FIBRES_IN_A_RIB = 40


class Plate(NamedTuple):
    start: Array
    end: Array
    thickness: float


@dataclass(frozen=True, slots=True)
class SectionProperties:
    area: float
    second_moment: float
    section_modulus: float  # at the outer face


def box(
    width: float,
    depth: float,
    thickness: float,
    *,
    ribs_per_flange: int = 0,
    ribs_per_web: int = 0,
    rib_height: float = 0.0,
    rib_thickness: float = 0.0,
) -> SectionProperties:
    """`depth` lies along the load. Flat ribs stand inside, equally spaced between the centres of the corners."""
    inner_width, inner_depth = width - 2 * thickness, depth - 2 * thickness
    rib_area = rib_height * rib_thickness
    area = width * depth - inner_width * inner_depth + 2 * (ribs_per_flange + ribs_per_web) * rib_area

    plates = (width * depth**3 - inner_width * inner_depth**3) / 12
    flange_rib = rib_area * (rib_height**2 / 12 + ((inner_depth - rib_height) / 2) ** 2)
    offsets = [(depth - thickness) * ((rib + 1) / (ribs_per_web + 1) - 0.5) for rib in range(ribs_per_web)]
    web_ribs = sum(rib_area * (rib_thickness**2 / 12 + offset**2) for offset in offsets)
    second_moment = plates + 2 * (ribs_per_flange * flange_rib + web_ribs)
    return SectionProperties(area, second_moment, second_moment / (depth / 2))


def pipe(diameter: float, thickness: float) -> SectionProperties:
    inner = diameter - 2 * thickness
    second_moment = math.pi * (diameter**4 - inner**4) / 64
    return SectionProperties(math.pi * (diameter**2 - inner**2) / 4, second_moment, second_moment / (diameter / 2))


@dataclass(frozen=True)
class SteelShape:
    """A section turned to face the load. The flanges are the plates that the load meets."""

    outline: Outline
    thickness: float
    ribs_per_flange: int = 0
    ribs_per_web: int = 0
    rib_height: float = 0.0
    rib_thickness: float = 0.0
    corner_size: float = 0.0
    corner_thickness: float = 0.0

    @property
    def inside(self) -> Outline:
        return self.outline.inset(self.thickness)

    @property
    def middle(self) -> Outline:
        """Through the middle of the plates."""
        return self.outline.inset(self.thickness / 2)

    @property
    def corner_area(self) -> float:
        """Of one corner plate."""
        return math.sqrt(2) * self.corner_size * self.corner_thickness

    @property
    def properties(self) -> SectionProperties:
        outline = self.outline
        if outline.radius:
            return pipe(outline.depth, self.thickness)
        ribs = {
            name: getattr(self, name) for name in ("ribs_per_flange", "ribs_per_web", "rib_height", "rib_thickness")
        }
        plain = box(outline.width, outline.depth, self.thickness, **ribs)
        lever = (self.inside.depth - self.corner_size) / 2
        second_moment = plain.second_moment + 4 * self.corner_area * (lever**2 + self.corner_size**2 / 12)
        return SectionProperties(plain.area + 4 * self.corner_area, second_moment, second_moment / (outline.depth / 2))

    @property
    def shear_areas(self) -> tuple[float, float]:
        """Across the load and along it: two plates of a box, or half of a pipe."""
        if self.outline.radius:
            return self.properties.area / 2, self.properties.area / 2
        return 2 * self.thickness * self.inside.width, 2 * self.thickness * self.inside.depth

    @property
    def torsion_modulus(self) -> float:
        """Torque per unit shear stress in the walls (Bredt)."""
        return 2 * self.middle.area * self.thickness

    @property
    def torsion_constant(self) -> float:
        middle = self.middle
        perimeter = 2 * (middle.width + middle.depth) - (8 - 2 * math.pi) * middle.radius
        return 2 * middle.area * self.torsion_modulus / perimeter

    def steel_fibres(self) -> Fibres:
        def hanging(reach: float, area: float) -> Fibres:
            """Plates that reach inward from both flanges."""
            along = self.inside.depth / 2 - reach * (np.arange(_FIBRES_IN_A_RIB) + 0.5) / _FIBRES_IN_A_RIB
            return Fibres.equal(np.append(along, -along), area / _FIBRES_IN_A_RIB)

        rib_area = self.rib_height * self.rib_thickness
        ribs = hanging(self.rib_height, self.ribs_per_flange * rib_area)
        ribs += Fibres.equal(self.middle.faces(0, self.ribs_per_web), rib_area)
        return self.outline.strips(self.inside) + ribs + hanging(self.corner_size, 2 * self.corner_area)

    def walls(self) -> list[Plate]:
        """Of a box, by their centre lines, across the load and along it."""
        corners = self.middle.perimeter(1)
        return [Plate(start, end, self.thickness) for start, end in zip(corners, np.roll(corners, 1, 0), strict=True)]

    def stiffeners(self) -> list[Plate]:
        """Its ribs and corner plates, likewise."""
        inner, middle = (np.array([part.width, part.depth]) / 2 for part in (self.inside, self.middle))
        corner, half = self.corner_size, []
        for y in np.linspace(-middle[0], middle[0], self.ribs_per_flange + 2)[1:-1]:
            half.append(((y, inner[1]), (y, inner[1] - self.rib_height), self.rib_thickness))
        for z in np.linspace(-middle[1], middle[1], self.ribs_per_web + 2)[1:-1]:
            half.append(((inner[0], z), (inner[0] - self.rib_height, z), self.rib_thickness))
        for side in (-1, 1) if corner else ():
            ends = (side * (inner[0] - corner), inner[1]), (side * inner[0], inner[1] - corner)
            half.append((*ends, self.corner_thickness))
        return [
            Plate(turn * np.array(start), turn * np.array(end), size) for turn in (1, -1) for start, end, size in half
        ]
