"""Elastic properties of hollow steel sections, about the axis normal to the load."""

import math
from dataclasses import dataclass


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
