"""Square steel tubes as cantilevers, built as the product builds a steel pier."""

import math
from pathlib import Path
from typing import NamedTuple

import numpy as np
from loops import Loops, failure_table, forces_along
from packs import given, number, request
from page import PLOTS, plot, table

from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.loaded import LoadedPier, Loading
from shosa.engines.analysis.piers.pushover import pushover
from shosa.engines.analysis.piers.steel import SteelPier, Stretch, steel_model
from shosa.engines.analysis.piers.tubes import Tube
from shosa.engines.analysis.steel_sections import SteelShape
from shosa.engines.demands.materials import steel_law
from shosa.engines.rules.evaluation import Evaluation

MODULUS, POISSON = 205e9, 0.3
BASE_FLEXIBILITY = 0.25  # of the column's own in bending. With shear, it gives the stiffness listed for Kurata's S-2201
REMAINING = 0.95  # of the peak, where the product's ultimate state lies


class Specimen(NamedTuple):
    """In mm and MPa."""

    file: str
    cyclic: bool
    width: float
    thickness: float
    length: float
    area: float
    strength: float
    axial_ratio: float


SPECIMENS = (
    Specimen("Kurata_et_al_2005__S-2201", True, 200, 9, 1265, 6667.41, 404, 0.1),
    Specimen("Kurata_et_al_2005__S-2203", True, 200, 9, 1265, 6667.41, 404, 0.3),
    Specimen("Tsuda_Matsui_1998__Matsui-221", False, 100, 4.45, 750, 1649.79, 385.4, 0.1),
    Specimen("Tsuda_Matsui_1998__Matsui-223", False, 100, 4.45, 750, 1649.79, 385.4, 0.3),
    Specimen("Tsuda_Matsui_1998__Matsui-251-1", False, 150, 5.8, 750, 3258.81, 456.01, 0.1),
    Specimen("Tsuda_Matsui_1998__Matsui-253", False, 150, 5.8, 750, 3258.81, 456.01, 0.3),
    Specimen("Yamada_et_al_1994__VA20-1", False, 180, 9, 900, 5947.41, 272, 0.33),
)


def facts(specimen: Specimen) -> Evaluation:
    steel = {"elastic_modulus": MODULUS, "yield_strength": specimen.strength * 1e6}
    plate = {"flange_width": (specimen.width - specimen.thickness) / 1e3, "thickness": specimen.thickness / 1e3}
    box = {"shape": "box", "panels": 1, "filled": False, "segment_axial_ratio": specimen.axial_ratio}
    return given("steel-pier-model", **steel, **plate, **box)


def column(specimen: Specimen, *, cyclic: bool) -> LoadedPier:
    width, length, area = specimen.width / 1e3, specimen.length / 1e3, specimen.area / 1e6
    shape = SteelShape(Outline(width, width), (width - math.sqrt(width**2 - area)) / 2)  # square corners, the same area
    law = steel_law(request(facts(specimen)), cyclic=cyclic)
    tube = Tube(shape, law, MODULUS / (2 * (1 + POISSON)), number(facts(specimen), "failure_length"))
    load = specimen.axial_ratio * area * law.strength
    rocking = 3 * MODULUS * shape.properties.second_moment / length / BASE_FLEXIBILITY
    model = steel_model(SteelPier((Stretch(0.0, length, tube),), own_weight=0.0, damping=0.0))
    return LoadedPier(model, Loading("longitudinal", load, load, (0.0,), rocking=rocking))


def compare(shared: Path, specimen: Specimen) -> Loops:
    """The base moment, with P-Δ, against the chord rotation."""
    path = shared / "experiments" / "steel_box_columns" / f"{specimen.file}.csv"
    rotation, moment = np.loadtxt(path, delimiter=",", skiprows=1).T
    pier = column(specimen, cyclic=specimen.cyclic)
    computed = (forces_along(pier, rotation * pier.model.height) + pier.loading.weight * rotation) * pier.model.height
    return Loops(f"{specimen.file.split('_')[0]} {specimen.file.split('__')[1]}", rotation, 1e3 * moment, computed)


def ultimate_rotation(specimen: Specimen) -> float:
    """Where a pushover brings the flange to the pack's ultimate strain."""
    pier, limits = (
        column(specimen, cyclic=False),
        {(0, "compressive_strain"): number(facts(specimen), "ultimate_strain")},
    )
    height = pier.model.height
    return pushover(pier, 1, height / 100, limits, 0.0).first_to_reach(limits).displacement / height


def report(shared: Path) -> dict[str, str]:
    whole = [compare(shared, specimen) for specimen in SPECIMENS]
    sound = [loops.to_failure(REMAINING) for loops in whole]
    with plot(PLOTS / "tubes.svg", len(whole), 4, (2.4, 2.2)) as panels:
        for loops, part, axes in zip(whole, sound, panels, strict=True):
            loops.draw(axes, ("rotation, %", 0.01), ("moment, kN·m", 1e3))
            axes.plot(100 * part.displacement[-1], part.measured[-1] / 1e3, "ko", markersize=3, label="95% of the peak")
    rotations = [
        (ultimate_rotation(each), np.abs(part.displacement).max()) for each, part in zip(SPECIMENS, sound, strict=True)
    ]
    failures = [
        (part.name, f"{measured:.1%}", f"{computed:.1%}", f"{computed / measured:.2f}")
        for part, (computed, measured) in zip(sound, rotations, strict=True)
    ]
    return {
        "tubes": failure_table("Tube", whole, REMAINING),
        "tube failures": table(
            ("Tube", "Largest rotation before failure", "At the ultimate strain", "Ratio"), failures
        ),
    }
