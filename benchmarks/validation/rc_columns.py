"""RC columns under cyclic load, built as the product builds a fibre pier, with the laws and hinge of `jra-2002`."""

import json
import math
from pathlib import Path
from typing import Any

import numpy as np
from loops import ENERGY_ERROR, STRENGTH_ERROR, Loops, failure_table, forces_along
from packs import given, number, request
from page import COMPUTED, PLOTS, UNPUBLISHED, plot

from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.concrete import BarLayer, ConcretePier, concrete_model
from shosa.engines.analysis.piers.loaded import LoadedPier, Loading
from shosa.engines.demands.materials import bar_law, concrete_laws

# Here the force times the height is the base moment. A ram that leans with the column takes P-Δ away again.
WITHOUT_P_DELTA = ("Feff provided", "P Ram rotation decreases V")
REMAINING = 0.8  # of the peak, below which a column has failed
MM = 1e-3


def files(shared: Path) -> list[Path]:
    return sorted((shared / "experiments" / "rc_columns_peer").glob("test_*.json"))


def _round_section(test: dict[str, Any]) -> tuple[Outline, float, list[tuple[float, float]], dict[str, Any]]:
    """The outline, the depth of the bars' centres, those centres, and the facts of the hoops."""
    diameter, inside = test["Diameter"] * MM, (test["cc"] + (test["dsp"] + test["dlb"]) / 2) * MM
    angles, radius = np.arange(test["nlb"]) * math.tau / test["nlb"], diameter / 2 - inside
    hoops = {"shape": "circle", "tie_area": _area(test["dsp"]), "tie_spacing": test["s"] * MM}
    centres = [(radius * math.sin(angle), radius * math.cos(angle)) for angle in angles]
    return Outline(diameter, diameter, diameter / 2), inside, centres, hoops | {"tie_length": diameter - 2 * inside}


def _square_section(test: dict[str, Any]) -> tuple[Outline, float, list[tuple[float, float]], dict[str, Any]]:
    outline = Outline(test["Width"] * MM, test["Depth"] * MM)
    inside = (test["cc_per"] + test["dtb_rcs"] + test["dlb"] / 2) * MM
    y, z = outline.width / 2 - inside, outline.depth / 2 - inside
    centres = [(at, side * z) for at in np.linspace(-y, y, int(test["nib_per"]) + 2) for side in (-1, 1)]
    centres += [(side * y, at) for at in np.linspace(-z, z, int(test["nib_par"]) + 2)[1:-1] for side in (-1, 1)]
    hoops = {"shape": "rectangle", "tie_area": _area(test["dtb_rcs"]), "tie_spacing": test["s_rcs"] * MM}
    return outline, inside, centres, hoops | {"tie_length": 2 * y / (test["nsl"] - 1)}


def _area(diameter: float) -> float:
    return math.pi * (diameter * MM) ** 2 / 4


def column(test: dict[str, Any]) -> LoadedPier:
    outline, inside, centres, hoops = (_round_section if test["Type"] == "Spiral" else _square_section)(test)
    if len(centres) != test["nlb"]:
        raise ValueError(f"{test['Name']} has {test['nlb']:g} bars, and its faces hold {len(centres)}")
    height, load = test["L_Inflection"] * MM, test["AxLoad"] * 1e3
    strengths = {"concrete_strength": test["fpc"], "bar_strength": test["fyl"], "tie_strength": test["fyt"]}
    values = hoops | {name: 1e6 * strength for name, strength in strengths.items()}
    facts = given("jra-2002", kind="rc-pier", height=height, section_depth=outline.depth, **values)
    laws = *concrete_laws(request(facts)), bar_law(request(facts))
    bars = BarLayer(tuple(centres), _area(test["dlb"]), height)
    pier = ConcretePier(outline, None, inside, (bars,), *laws, height, number(facts, "hinge_length"))
    return LoadedPier(concrete_model(pier, 0.0, 0.0), Loading("longitudinal", load, load, (0.0,)))


def compare(path: Path) -> Loops:
    test = json.loads(path.read_text(encoding="utf-8"))
    displacement, force = np.array([test["data"]["disp"], test["data"]["force"]])
    if displacement[0] == len(displacement) - 1:  # the count of the points, read in as one of them
        displacement, force = displacement[1:], force[1:]
    pier, displacement = column(test), displacement * MM
    computed = forces_along(pier, displacement)
    if test["P_Delta"] in WITHOUT_P_DELTA:
        computed += pier.loading.weight * displacement / pier.model.height
    return Loops(f"{path.stem.removeprefix('test_')}: {test['Name']}", displacement, 1e3 * force, computed)


def report(shared: Path) -> dict[str, str]:
    series = [compare(path) for path in files(shared)]
    with plot(UNPUBLISHED / "rc-columns.svg", len(series), 4) as panels:
        for loops, axes in zip(series, panels, strict=True):
            loops.draw(axes, ("displacement, mm", MM), ("force, kN", 1e3))
    with plot(PLOTS / "rc-columns.svg", 2, 2, (4.4, 2.6)) as panels:
        numbers, sound = [loops.name[:3] for loops in series], [loops.to_failure(REMAINING) for loops in series]
        for axes, name, allowed in zip(panels, ("strength", "energy"), (STRENGTH_ERROR, ENERGY_ERROR), strict=True):
            axes.axhspan(1 - allowed, 1 + allowed, color="0.92", label="target for the mean error")
            axes.axhline(1, color="0.55", linewidth=0.8)
            for parts, label, fill in ((sound, "to failure", "full"), (series, "whole test", "none")):
                values = [getattr(loops, f"{name}_ratio") for loops in parts]
                axes.plot(numbers, values, "o", color=COMPUTED["color"], fillstyle=fill, label=label)
            axes.set(xlabel="test", ylabel=f"{name}, computed over measured")
            axes.tick_params("x", labelsize=7)
    return {"columns": failure_table("PEER number and test", series, REMAINING)}
