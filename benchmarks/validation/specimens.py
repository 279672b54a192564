"""Specimens N-3 and N-5 of the diagnosis paper, at full size, through `shosa check` under the Takatori record."""

import json
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from packs import given, number, without_ranges
from page import table
from printed_tables import KGF_PER_MM2
from scipy.optimize import fsolve

from shosa.checking import review
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.steel_sections import SteelShape
from shosa.schemas.submission import read_submission

SCALE = 3
WIDTH, HEIGHT, AXIAL_RATIO, MODULUS = 0.9, 3.423, 0.15, 21_000 * KGF_PER_MM2


class Stiffening(NamedTuple):
    diaphragm_spacing: float
    rigidity: float  # γ/γ*
    slenderness: float  # λs


class Specimen(NamedTuple):
    """Table 2, in m and kgf/mm²."""

    name: str
    thickness: float
    panels: int
    fill: float
    steel: float
    concrete: float
    hollow: Stiffening
    filled: Stiffening | None  # None where the ribs are those of the hollow part
    filled_spacing: float
    slenderness: float
    residual_divisor: int
    waived: tuple[str, ...] = ()  # the provisions whose ranges it lies outside


SPECIMENS = (
    Specimen("N-3", 0.010, 4, 0.32, 36.5, 1.57, Stiffening(0.47, 3.17, 0.297), None, 0.81, 0.257, 299),
    Specimen(
        "N-5",
        0.009,
        3,
        0.30,
        36.9,
        1.71,
        Stiffening(1.03, 3.09, 0.527),
        Stiffening(1.03, 0.52, 1.122),
        1.03,
        0.262,
        877,
        ("strain_ductility", "ultimate_strain"),
    ),
)


def steel(specimen: Specimen) -> dict[str, float]:
    return {"yield_strength": specimen.steel * KGF_PER_MM2, "elastic_modulus": MODULUS}


def shape(specimen: Specimen, stiffening: Stiffening) -> SteelShape:
    """The paper gives no ribs. These are the flat bars that have its γ/γ* and λs."""
    plate = {"flange_width": WIDTH - specimen.thickness, "thickness": specimen.thickness, "panels": specimen.panels}
    facts = given("steel-diagnosis", diaphragm_spacing=stiffening.diaphragm_spacing, **plate, **steel(specimen))

    def misfit(logarithms: np.ndarray) -> list[float]:
        height, thickness = np.exp(logarithms).tolist()
        ribbed = facts.varying(rib_height=height, rib_thickness=thickness)
        return np.log([number(ribbed, "stiffener_rigidity"), number(ribbed, "rib_slenderness")]) - np.log(
            stiffening[1:]
        )

    rib, ribs = np.exp(fsolve(misfit, np.log([0.08, 0.008]))).tolist(), specimen.panels - 1
    return SteelShape(Outline(WIDTH, WIDTH), specimen.thickness, ribs, ribs, *rib)


def slenderness(specimen: Specimen) -> float:
    """The ribs were not chosen to give this, so it tests them, and the recalled formulas that they came from."""
    section = shape(specimen, specimen.hollow).properties
    column = {"height": HEIGHT, "area": section.area, "second_moment": section.second_moment}
    return number(given("steel-diagnosis", **column, **steel(specimen)), "slenderness")


def _length(of_the_specimen: float) -> str:
    return f"{SCALE * of_the_specimen:.6f} m"


def _box(section: SteelShape, diaphragm_spacing: float) -> dict[str, Any]:
    ribs = {"height": _length(section.rib_height), "thickness": _length(section.rib_thickness)}
    sizes = {"width": WIDTH, "depth": WIDTH, "thickness": section.thickness, "diaphragm_spacing": diaphragm_spacing}
    sizes = {name: _length(size) for name, size in sizes.items()}
    return {"shape": "box", "ribs": ribs | {"per_plate": section.ribs_per_flange}, **sizes}


def member(specimen: Specimen) -> dict[str, Any]:
    hollow, filled = shape(specimen, specimen.hollow), shape(specimen, specimen.filled or specimen.hollow)
    weight = AXIAL_RATIO * SCALE**2 * hollow.properties.area * specimen.steel * KGF_PER_MM2
    fill_height = _length(specimen.fill * HEIGHT)
    return {
        "kind": "steel-pier",
        "height": _length(HEIGHT),
        "superstructure_weight": f"{weight:.0f} N",
        "steel": {"grade": "SM490"} | {name: f"{value:.0f} Pa" for name, value in steel(specimen).items()},
        "filled": True,
        "fill_height": fill_height,
        "concrete": {"strength": f"{specimen.concrete} kgf/mm2"},
        "section": _box(filled, specimen.filled_spacing),
        "upper_sections": [{"above": fill_height, "section": _box(hollow, specimen.hollow.diaphragm_spacing)}],
    }


def diagnosed(shared: Path, specimen: Specimen, hysteresis: str) -> dict[str, Any]:
    """The value of each fact of the whole pier."""
    bridge = {
        "format": "shosa-bridge/1",
        "name": specimen.name,
        "importance": "important",
        "site": {"ground": "II", "zone": "A1"},
        "scope": {"motions": ["L2-II"], "directions": ["longitudinal"]},
        "motions": {"L2-II": [{"file": str((shared / "motions" / "peer_at2" / "TAK000.AT2").resolve())}]},
        "members": {specimen.name: member(specimen) | {"hysteresis": hysteresis}},
    }
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "bridge.yaml").write_text(json.dumps(bridge), encoding="utf-8")
        submission = read_submission(path)
    result = review(submission, [without_ranges("steel-diagnosis", *specimen.waived)])
    return {step.label.name: step.value for step in result.steps if step.part is None}


def report(shared: Path) -> dict[str, str]:
    sizes, results = [], []
    for specimen in SPECIMENS:
        ribs = shape(specimen, specimen.hollow)
        size = f"{1e3 * ribs.rib_height:.0f} × {1e3 * ribs.rib_thickness:.1f} mm"
        sizes.append((specimen.name, size, f"{specimen.slenderness:.3f}", f"{slenderness(specimen):.4f}"))
        for hysteresis in ("two-parameter", "fibre"):
            facts = diagnosed(shared, specimen, hysteresis)
            residuals = (
                f"h/{facts['height'] / facts[name]:.0f}" for name in ("final_displacement", "residual_displacement")
            )
            demand = f"{facts['max_displacement'] / facts['ultimate_displacement']:.2f}"
            results.append((specimen.name, hysteresis, demand, f"h/{specimen.residual_divisor}", *residuals))
    return {
        "specimen ribs": table(("Specimen", "Ribs of the hollow part", "Printed λ", "λ with those ribs"), sizes),
        "specimens": table(
            ("Specimen", "Hysteresis", "δmax/δu", "Printed δR", "δR of the time history", "δR checked"), results
        ),
    }
