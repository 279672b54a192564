"""The framework paper's appendix, run again: fourteen stiffened boxes, each designed for and shaken on each ground."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from packs import given, number, request
from page import COMPUTED, PLOTS, plot, table
from printed_tables import RESIDUAL_DEVIATION
from scipy.optimize import brentq

from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.model import Beam, Fibres, Frame, Node, Segment
from shosa.engines.analysis.frame.parallel import available_threads, side_by_side
from shosa.engines.analysis.frame.run import Progress
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.loaded import LoadedPier, Loading
from shosa.engines.analysis.piers.model import Gauge, PierModel
from shosa.engines.analysis.piers.parts import ALONG
from shosa.engines.analysis.piers.shaking import frame_response
from shosa.engines.analysis.piers.steel import SteelPier, Stretch, steel_model
from shosa.engines.analysis.piers.tubes import Tube
from shosa.engines.analysis.steel_sections import SteelShape
from shosa.engines.demands.generated import DEFAULT_SEEDS, PERIODS, generated_motion
from shosa.engines.demands.materials import steel_law
from shosa.engines.demands.spectra import design_spectrum
from shosa.engines.rules.evaluation import Evaluation
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.records import Record
from shosa.schemas.units import STANDARD_GRAVITY

PLATES, SLENDERNESSES = (0.35, 0.5), (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8)
GROUNDS, MOTIONS = ("I", "II", "III"), ("L2-I", "L2-II")
ELEMENTS, IN_THE_FAILURE_LENGTH = 30, 7
THICKNESS, RIBS, RIB_RIGIDITY, PANEL_ASPECT = 0.020, 3, 3.0, 0.5  # only the number of ribs is the paper's
LEAST_DUCTILITY = 1.5  # eq. A.1 has no value below 1.425
BOTH_MESHES = (0.35, 0.4, "II")


@dataclass(frozen=True)
class Design:
    tube: Tube
    facts: Evaluation


class Response(NamedTuple):
    slenderness: float
    period: float
    ductility: float
    strain: float  # over the yield strain
    residual: float  # over the height


def design(plate: float, slenderness: float, ground: str) -> Design:
    values = {"kind": "steel-pier", "steel_grade": "SM490", "filled": False, "shape": "box", "panels": RIBS + 1}
    values |= dict.fromkeys(("thickness", "plate_thickness", "rib_thickness"), THICKNESS)
    values["capacity_method"] = "formula"  # δy is that of a cantilever, at any slenderness

    def value(name: str, **trial: float) -> float:
        return number(given("jssc-2003", **values, **trial), name)

    width = plate / value("width_thickness", flange_width=1.0)
    values |= {"flange_width": width, "diaphragm_spacing": PANEL_ASPECT * width}
    rib = brentq(lambda rib: value("stiffener_rigidity", rib_height=rib) - RIB_RIGIDITY, 0.01, 1)
    shape = SteelShape(Outline(width + THICKNESS, width + THICKNESS), THICKNESS, RIBS, RIBS, rib, THICKNESS)
    values |= {name: getattr(shape.properties, name) for name in ("area", "second_moment", "section_modulus")}
    values |= {"rib_height": rib, "height": slenderness / value("slenderness", height=1.0)}
    stiffness = 3 * value("elastic_modulus") * shape.properties.second_moment / values["height"] ** 3
    values |= _heaviest_deck(given("jra-2002", ground=ground, zone="A1", motion="L1", **values), stiffness)
    facts, shear_modulus = given("jssc-2003", **values), value("elastic_modulus") / (2 + 2 * value("poisson_ratio"))
    return Design(Tube(shape, steel_law(request(facts), cyclic=True), shear_modulus, 0.7 * width), facts)


def _heaviest_deck(pier: Evaluation, stiffness: float) -> dict[str, float]:
    """The weight that uses up the allowable stress under the Level 1 motion, and its period."""

    def deck(weight: float) -> dict[str, float]:
        return {"axial_force": weight, "period": math.tau * math.sqrt(weight / STANDARD_GRAVITY / stiffness)}

    def overstress(weight: float) -> float:
        loaded = pier.varying(**deck(weight))
        loaded = loaded.varying(moment=number(loaded, "level_1_coefficient") * weight * number(pier, "height"))
        return number(loaded, "steel_stress") - number(loaded, "allowable_steel_stress")

    squash = number(pier, "area") * number(pier, "yield_strength")
    return deck(brentq(overstress, 0.01 * squash, 0.7 * squash))


def own_mesh(pier: Design) -> PierModel:
    """The one that `shosa check` builds."""
    return steel_model(SteelPier((Stretch(0.0, number(pier.facts, "height"), pier.tube),), own_weight=0.0, damping=0.0))


def printed_mesh(pier: Design) -> PierModel:
    """In the plane of the load, where the fibres of one level strain alike and can be one."""
    (fibres,) = pier.tube.section.fibres
    z, level = np.unique(fibres.z.round(9), return_inverse=True)
    layers = Fibres(fibres.law, np.zeros_like(z), z, np.bincount(level, fibres.area))
    shear = pier.tube.shear_modulus * pier.tube.shape.shear_areas[1]
    section = replace(pier.tube.section, fibres=[layers], shear_z=shear)
    window, height = pier.tube.failure_length, number(pier.facts, "height")
    above = np.linspace(window, height, ELEMENTS - IN_THE_FAILURE_LENGTH + 1)[1:]
    levels = [*np.linspace(0, window, IN_THE_FAILURE_LENGTH + 1), *above]
    nodes = {f"node {n}": Node((0.0, 0.0, z), ("y", "rx", "rz") if n else DIRECTIONS) for n, z in enumerate(levels)}
    beams = {f"below {ends[1]}": Beam(ends, section, ALONG, p_delta=True) for ends in pairwise(nodes)}
    segment = Segment(list(beams)[:IN_THE_FAILURE_LENGTH], pier.tube.steel_points)
    gauge = Gauge(0, "compressive_strain", (0.0, 0.0), "segments", "base", (("compression", 1.0),))
    rigid = own_mesh(pier).rigid
    return PierModel(Frame(nodes, beams), "node 0", f"node {ELEMENTS}", rigid, (), {"base": segment}, (gauge,))


@cache
def waves(ground: str) -> list[Record]:
    spectra = {
        motion: design_spectrum(given("jra-2002", motion=motion, ground=ground, zone="A1"), PERIODS)
        for motion in MOTIONS
    }
    return [
        generated_motion(motion, spectra[motion].acceleration, seed) for motion in MOTIONS for seed in DEFAULT_SEEDS
    ]


def responses(pier: Design, model: PierModel, records: list[Record], progress: Progress) -> list[Response]:
    """A run that collapses, or does not converge, has NaN for its results."""
    value = partial(number, pier.facts)
    weight, yielding, yield_strain = value("axial_force"), value("yield_displacement"), value("yield_strain")
    loaded, found = LoadedPier(model, Loading("longitudinal", weight, weight, (0.0,))), []
    for record in records:
        progress(len(found) / len(records))
        try:
            motion = frame_response(loaded, record.acceleration, record.dt, value("pier_damping"))
            strain = model.peaks(motion.history)[0]["compressive_strain"] / yield_strain
            results = np.abs(motion.displacement).max() / yielding, strain, abs(motion.residual) / model.height
        except AnalysisError as error:
            print(f"λ = {value('slenderness'):.1f}, {record.name}: {error}", file=sys.stderr)
            results = (math.nan,) * 3
        found.append(Response(round(value("slenderness"), 2), value("period"), *results))
    return found


def equations(ductility: float) -> tuple[float, float]:
    """The means of eq. A.1 and A.2. The pack's residual displacement has one standard deviation added."""
    pier = given("jssc-2003", filled=False, height=1.0, ductility=ductility)
    return number(pier, "estimated_strain_ratio"), number(pier, "estimated_residual") - RESIDUAL_DEVIATION


def shaken(
    plate: float, slenderness: float, ground: str, mesh: Callable[[Design], PierModel], progress: Progress
) -> list[Response]:
    pier = design(plate, slenderness, ground)
    return responses(pier, mesh(pier), waves(ground), progress)


def _draw(runs: list[Response], deviations: tuple[float, float]) -> None:
    ductilities = np.linspace(LEAST_DUCTILITY, max(run.ductility for run in runs), 60)
    means = np.transpose([equations(ductility) for ductility in ductilities])
    with plot(PLOTS / "pier-study.svg", 2, 2, (4.2, 3.2)) as panels:
        for axes, mean, deviation, name in zip(panels, means, deviations, ("strain", "residual"), strict=True):
            axes.fill_between(
                ductilities, mean - deviation, mean + deviation, color="0.88", label="one standard deviation"
            )
            axes.plot(ductilities, mean, color="0.3", label="the paper's equation")
            for stocky, label, colour in ((True, "λ < 0.5", COMPUTED["color"]), (False, "λ ≥ 0.5", "#d9730d")):
                points = [(run.ductility, getattr(run, name)) for run in runs if (run.slenderness < 0.5) == stocky]
                axes.plot(*np.transpose(points), "o", markersize=2.5, color=colour, label=label)
            axes.set(xlabel="δmax/δy", ylim=(0, None))
        panels[0].set(title="Eq. A.1", ylabel="mean compressive strain, εa/εy")
        panels[1].set(title="Eq. A.2", ylabel="residual displacement, δR/h")


def _show(share: float) -> None:
    print(f"study: {share:.0%}", end="\r", file=sys.stderr)


def report() -> dict[str, str]:
    for ground in GROUNDS:
        waves(ground)
    cases = list(product(PLATES, SLENDERNESSES, GROUNDS))
    tasks = [partial(shaken, *case, printed_mesh) for case in cases] + [partial(shaken, *BOTH_MESHES, own_mesh)]
    *piers, on_own_mesh = side_by_side(tasks, available_threads(), _show)
    tried = [run for pier in piers for run in pier]
    runs = [run for run in tried if not math.isnan(run.ductility)]
    deviations = number(given("jssc-2003"), "strain_ratio_deviation"), RESIDUAL_DEVIATION
    _draw(runs, deviations)

    rows = []
    for label, stocky in (("below 0.5", True), ("0.5 to 0.8", False)):
        used = [run for run in runs if (run.slenderness < 0.5) == stocky and run.ductility >= LEAST_DUCTILITY]
        excess = np.array([np.subtract((run.strain, run.residual), equations(run.ductility)) for run in used])
        for name, form, values, deviation in zip(
            ("A.1, εa/εy", "A.2, δR/h"), (".2f", ".4f"), excess.T, deviations, strict=True
        ):
            scatter = f"{values.mean():+{form}}", f"{np.sqrt(np.mean(values**2)):{form}}", f"{deviation:g}"
            rows.append((name, label, str(len(used)), *scatter, f"{np.mean(values > deviation):.0%}"))
    header = "Equation", "Slenderness", "Runs", "Mean excess", "RMS excess", "The paper's S", "Runs above mean + S"
    change = Response(*np.abs(np.array(on_own_mesh) / piers[cases.index(BOTH_MESHES)] - 1).max(axis=0))
    shortest, longest = min(run.period for run in tried), max(run.period for run in tried)
    plate, slenderness, ground = BOTH_MESHES
    remarks = (
        f"Of {len(tried)} runs, {len(tried) - len(runs)} collapsed or did not converge. "
        f"The periods are {shortest:.2f} to {longest:.2f} s, and the paper's 0.39 to 2.83 s.\n"
        f"The pier with Rf = {plate} and λ = {slenderness} on ground {ground} was also run on the coarser mesh of "
        f"`shosa check`.\nThat changes its peak displacement by at most {change.ductility:.1%}, "
        f"and its strain by at most {change.strain:.1%}."
    )
    return {"study": f"{table(header, sorted(rows))}\n\n{remarks}"}
