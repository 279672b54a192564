"""The section of a steel girder. y is to the left of its centre, and z is up from the top of its upper flange."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from shosa.engines.analysis.frame.model import ElasticSection


class Material(NamedTuple):
    young_modulus: float
    poisson_ratio: float
    density: float

    @property
    def shear_modulus(self) -> float:
        return self.young_modulus / (2 * (1 + self.poisson_ratio))


class Flange(NamedTuple):
    width: float
    thickness: float


class Rectangle(NamedTuple):
    y: float
    z: float
    width: float
    height: float

    @property
    def area(self) -> float:
        return self.width * self.height


@dataclass(frozen=True)
class Girder:
    """An I, or with `web_spacing` a box of two upright webs, which its flanges must span."""

    web_depth: float  # clear between the flanges
    web_thickness: float
    top: Flange
    bottom: Flange
    web_spacing: float = 0.0  # between the webs' centres

    @property
    def webs(self) -> tuple[float, ...]:
        return (-self.web_spacing / 2, self.web_spacing / 2) if self.web_spacing else (0.0,)

    @property
    def depth(self) -> float:
        return self.top.thickness + self.web_depth + self.bottom.thickness

    @property
    def flange_levels(self) -> tuple[float, float]:
        """Of the middles of the upper flange and the lower."""
        return -self.top.thickness / 2, self.bottom.thickness / 2 - self.depth

    @property
    def lever(self) -> float:
        return self.flange_levels[0] - self.flange_levels[1]

    @property
    def web_area(self) -> float:
        return len(self.webs) * self.web_depth * self.web_thickness

    @cached_property
    def plates(self) -> tuple[Rectangle, ...]:
        upper, lower = self.flange_levels
        middle = -self.top.thickness - self.web_depth / 2
        webs = [Rectangle(y, middle, self.web_thickness, self.web_depth) for y in self.webs]
        return Rectangle(0, upper, *self.top), Rectangle(0, lower, *self.bottom), *webs

    @cached_property
    def area(self) -> float:
        return sum(plate.area for plate in self.plates)

    @cached_property
    def centroid(self) -> float:
        return sum(plate.area * plate.z for plate in self.plates) / self.area

    @cached_property
    def inertia_y(self) -> float:
        return sum(plate.area * (plate.height**2 / 12 + (plate.z - self.centroid) ** 2) for plate in self.plates)

    @cached_property
    def inertia_z(self) -> float:
        return sum(plate.area * (plate.width**2 / 12 + plate.y**2) for plate in self.plates)

    @cached_property
    def torsion_constant(self) -> float:
        """St Venant's: Σ b·t³/3, and for a box Bredt's 4·A²/∮ds/t as well."""
        walls = sum(plate.area * min(plate.width, plate.height) ** 2 / 3 for plate in self.plates)
        round_trip = 2 * self.lever / self.web_thickness
        round_trip += self.web_spacing * (1 / self.top.thickness + 1 / self.bottom.thickness)
        return walls + 4 * (self.web_spacing * self.lever) ** 2 / round_trip

    def section(self, steel: Material) -> ElasticSection:
        young, shear = steel.young_modulus, steel.shear_modulus
        return ElasticSection(
            axial=young * self.area,
            torsional=shear * self.torsion_constant,
            bending_y=young * self.inertia_y,
            bending_z=young * self.inertia_z,
            shear_y=shear * (self.area - self.web_area) * 5 / 6,
            shear_z=shear * self.web_area,
        )
