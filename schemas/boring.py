"""A boring log."""

from itertools import accumulate
from typing import Annotated

from pydantic import Field

from shosa.schemas.fields import Flag, Model, between
from shosa.schemas.vocabulary import Soil

GrainSize = Annotated[float, between("0.0001 mm", "500 mm")]
UnitWeight = Annotated[float, between("10 kN/m3", "30 kN/m3")]


class SoilLayer(Model):
    thickness: Annotated[float, between("0.05 m", "500 m")]
    soil: Soil
    blow_count: Annotated[float, between("0", "500")] | None = None
    shear_wave_velocity: Annotated[float, between("20 m/s", "4000 m/s")] | None = None
    unit_weight: UnitWeight | None = None
    saturated_unit_weight: UnitWeight | None = None  # below the water table; without it, unit_weight holds there too
    fines: Annotated[float, between("0 %", "100 %")] | None = None
    plasticity_index: Annotated[float, between("0", "500")] | None = None
    d50: GrainSize | None = None
    d10: GrainSize | None = None
    alluvial: Flag = True


class Boring(Model):
    water_table: Annotated[float, between("0 m", "200 m")] | None = None  # its depth
    layers: tuple[SoilLayer, ...] = Field(min_length=1, max_length=200)  # from the surface down

    @property
    def depths(self) -> list[float]:
        """Of the top of each layer, and then of the bottom of the last."""
        return list(accumulate((layer.thickness for layer in self.layers), initial=0.0))
