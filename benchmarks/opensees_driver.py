"""Runs a model file in OpenSeesPy, for comparison only: its licence restricts redistribution, so shosa never needs it.

    python benchmarks/opensees_driver.py tests/frames/*.yaml

writes NAME.opensees.json beside each model. Only the reading of the file is shosa's; all mechanics are OpenSees's.
"""

import json
import math
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from pathlib import Path
from typing import Any

import numpy as np
import openseespy.opensees as ops

from shosa.engines.analysis import laws
from shosa.schemas.model import analyses, parts
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.file import ModelSource, read_model
from shosa.schemas.units import parse_unit

_FAR = 1e3  # a strain or a displacement that is never reached
_RIGID = 1e5  # times the shear stiffness


@dataclass(frozen=True)
class Settings:
    system: str = "BandGeneral"
    algorithm: str = "Newton"
    tolerance: float = 1e-9


class Domain:
    """The model, built afresh in OpenSees."""

    def __init__(self, source: ModelSource) -> None:
        self.model, self.tags, self.constrained = source.model, count(1), False
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.nodes = {name: self._point(node.at) for name, node in self.model.nodes.items()}
        for name, node in self.model.nodes.items():
            if node.fix:
                ops.fix(self.nodes[name], *(int(direction in node.fix) for direction in DIRECTIONS))
            if node.mass:
                ops.mass(self.nodes[name], *_padded(node.mass))
        self.laws = {name: self._material(law) for name, law in self.model.laws.items()}
        self.sections = {name: self._section(section) for name, section in self.model.sections.items()}
        builders = {parts.Beam: self._beam, parts.Truss: self._truss, parts.Link: self._link}
        self.elements = {name: builders[type(element)](element) for name, element in self.model.elements.items()}

    def _make(self, command: Any, kind: str, *arguments: Any) -> int:
        command(kind, tag := next(self.tags), *arguments)
        return tag

    def _point(self, at: Any) -> int:
        ops.node(tag := next(self.tags), *map(float, at))
        return tag

    def _material(self, law: laws.Law) -> int | None:
        match law:
            case laws.Elastic():
                definition = ["Elastic", law.stiffness]
            case laws.Bilinear():
                definition = ["Steel01", law.strength, law.stiffness, law.hardening]
            case laws.Friction():
                definition = ["Steel01", law.coefficient * law.normal_force, law.stiffness, 0.0]
            case laws.Viscous() if law.exponent == 1:
                definition = ["Elastic", 0.0, law.coefficient]
            case laws.Viscous():
                definition = ["Viscous", law.coefficient, law.exponent, law.linear_below]
            case laws.Gap():
                closed, opened = min(law.compression, _FAR), min(law.tension, _FAR)
                strains, stresses = (-closed - 1, -closed, opened, opened + 1), (-law.stiffness, 0.0, 0.0, law.stiffness)
                definition = ["ElasticMultiLinear", 0.0, "-strain", *strains, "-stress", *stresses]
            case laws.Inerter():
                return None
            case _:
                sys.exit(f"this driver has no OpenSees material for {type(law).__name__}")
        return self._make(ops.uniaxialMaterial, *definition)

    def _section(self, section: Any) -> int | None:
        """The tag of its integration rule."""
        if isinstance(section, parts.FibreSection):
            tag = self._make(ops.section, "Fiber", "-GJ", section.torsional_rigidity)
            for patch in section.patches:
                corners = patch.y[0], patch.z[0], patch.y[1], patch.z[1]
                ops.patch("rect", self.laws[patch.law], *patch.divisions, *corners)
            return self._make(ops.beamIntegration, "Legendre", tag, 2)
        if not section.shear_area_y:
            return None
        stiffness = section.young_modulus, section.area, section.inertia_z, section.inertia_y, section.shear_modulus
        shares = section.shear_area_y / section.area, section.shear_area_z / section.area
        tag = self._make(ops.section, "Elastic", *stiffness, section.torsion_constant, *shares)
        return self._make(ops.beamIntegration, "Lobatto", tag, 3)

    def _beam(self, beam: parts.Beam) -> int:
        section, rule = self.model.sections[beam.section], self.sections[beam.section]
        ends = [self.nodes[name] for name in beam.nodes]
        arms = ["-jntOffset", *np.ravel(beam.offsets).tolist()] if np.any(beam.offsets) else []
        axes = self._make(ops.geomTransf, "PDelta" if beam.geometry == "p-delta" else "Linear", *beam.local_z, *arms)
        if isinstance(section, parts.FibreSection):
            if section.shear_rigidity_y:
                ends[0] = self._shear_spring(beam, section, *ends)
            return self._make(ops.element, "dispBeamColumn", *ends, axes, rule)
        if rule:
            return self._make(ops.element, "forceBeamColumn", *ends, axes, rule)
        moduli = section.area, section.young_modulus, section.shear_modulus, section.torsion_constant
        return self._make(ops.element, "elasticBeamColumn", *ends, *moduli, section.inertia_y, section.inertia_z, axes)

    def _shear_spring(self, beam: parts.Beam, section: parts.FibreSection, start: int, end: int) -> int:
        """Its fibre beam cannot shear, so a spring of GA/L goes in series. This holds in statics, without P-Δ."""
        chord = np.subtract(ops.nodeCoord(end), ops.nodeCoord(start))
        across_y, across_z = (rigidity / math.hypot(*chord) for rigidity in (section.shear_rigidity_y, section.shear_rigidity_z))
        rigid, inner = _RIGID * across_y, self._point(ops.nodeCoord(start))
        stiffnesses = rigid, across_y, across_z, *[rigid * float(chord @ chord) * 100] * 3
        springs = [self._make(ops.uniaxialMaterial, "Elastic", stiffness) for stiffness in stiffnesses]
        orientation = _orientation(chord, beam.local_z)
        self._make(ops.element, "zeroLength", start, inner, "-mat", *springs, "-dir", *range(1, 7), *orientation)
        return inner

    def _tips(self, element: parts.Truss | parts.Link) -> Iterator[int]:
        for name, arm in zip(element.nodes, element.offsets, strict=True):
            tip = self.nodes[name]
            if any(arm):
                tip, self.constrained = self._point(np.add(self.model.nodes[name].at, arm)), True
                ops.rigidLink("beam", self.nodes[name], tip)
            yield tip

    def _truss(self, truss: parts.Truss) -> int:
        return self._make(ops.element, "Truss", *self._tips(truss), truss.area, self.laws[truss.law])

    def _link(self, link: parts.Link) -> int:
        directions = ["-dir", *(DIRECTIONS.index(direction) + 1 for direction in link.laws)]
        used = [self.model.laws[name] for name in link.laws.values()]
        if isinstance(used[0], laws.Inerter):
            return self._make(ops.element, "inerter", *self._tips(link), *directions, "-inertance", used[0].inertance)
        materials, orientation = [self.laws[name] for name in link.laws.values()], _orientation(link.local_x, link.local_z)
        return self._make(ops.element, "zeroLength", *self._tips(link), "-mat", *materials, *directions, *orientation)

    def load(self, loads: dict[str, Any]) -> int:
        pattern = self._make(ops.pattern, "Plain", self._make(ops.timeSeries, "Linear"))
        for name, load in loads.items():
            ops.load(self.nodes[name], *_padded(load))
        return pattern

    def shake(self, axis: str, dt: float, acceleration: Any) -> None:
        series = self._make(ops.timeSeries, "Path", "-dt", dt, "-values", *acceleration, 0.0)
        self._make(ops.pattern, "UniformExcitation", DIRECTIONS.index(axis) + 1, "-accel", series)

    def solver(self, settings: Settings, kind: str, *integrator: Any) -> None:
        ops.wipeAnalysis()
        ops.constraints("Transformation" if self.constrained else "Plain")
        ops.numberer("RCM")
        ops.system(settings.system)
        ops.test("NormDispIncr", settings.tolerance, 200)
        ops.algorithm(settings.algorithm)
        ops.integrator(*integrator)
        ops.analysis(kind)

    def readings(self, analysis: analyses.Static) -> Iterator[tuple[tuple[str, str, str], float]]:
        """Under the names that shosa gives them."""
        for name in analysis.watch:
            for direction, value in zip(DIRECTIONS, ops.nodeDisp(self.nodes[name]), strict=True):
                yield ("nodes", name, direction), value
        for name in analysis.elements:
            for quantity, value in self._forces(self.model.elements[name], self.elements[name]).items():
                yield ("elements", name, quantity), value
        for name, segment in self.model.segments.items():
            tags = [self.elements[beam] for beam in segment.beams]
            lengths = [math.dist(*map(ops.nodeCoord, ops.eleNodes(tag))) for tag in tags for _ in (1, 2)]
            sections = [ops.eleResponse(tag, "section", str(point), "deformation") for tag in tags for point in (1, 2)]
            mean = np.average(sections, axis=0, weights=lengths)
            for quantity, value in zip(("axial", "curvature_z", "curvature_y"), mean, strict=False):
                yield ("segments", name, quantity), value

    def _forces(self, element: Any, tag: int) -> dict[str, float]:
        if isinstance(element, parts.Beam):
            ends = ops.eleResponse(tag, "localForce")
            moments = {"moment_y_start": -ends[4], "moment_z_start": -ends[5], "moment_y_end": ends[10], "moment_z_end": ends[11]}
            shears = {"shear_y": ends[7], "shear_z": ends[8]} if element.geometry == "linear" else {}
            return {"axial": ends[6], "torsion": ends[9], **shears, **moments}
        if isinstance(element, parts.Truss):
            return {"force": ops.eleResponse(tag, "axialForce")[0], "strain": ops.eleResponse(tag, "material", "1", "strain")[0]}
        return {
            f"{quantity}_{direction}": value
            for quantity, response in (("force", "basicForce"), ("deformation", "basicDeformation"))
            for direction, value in zip(element.laws, ops.eleResponse(tag, response), strict=True)
        }


def _padded(values: Any) -> list[float]:
    return [*values, *[0.0] * (6 - len(values))]


def _orientation(local_x: Any, local_z: Any) -> list[Any]:
    return ["-orient", *map(float, local_x), *map(float, np.cross(local_z, local_x))]


def _step(*arguments: Any) -> None:
    if ops.analyze(*arguments):
        raise ArithmeticError("OpenSees did not converge")


def _push(domain: Domain, analysis: analyses.Controlled, settings: Settings, forces: list[float]) -> Iterator[None]:
    index, total = DIRECTIONS.index(analysis.direction), sum(analysis.pattern.values())
    pattern = domain.load({name: [0.0] * index + [share / total] for name, share in analysis.pattern.items()})
    if isinstance(analysis, analyses.Pushover):
        legs = [(analysis.to, analysis.steps)]
    else:
        legs = [(b - a, math.ceil(abs(b - a) / analysis.step - 1e-9)) for a, b in pairwise((0, *analysis.through))]
    for travel, steps in legs:
        domain.solver(settings, "Static", "DisplacementControl", domain.nodes[analysis.node], index + 1, travel / steps)
        for _ in range(steps):
            _step(1)
            forces.append(ops.getLoadFactor(pattern))
            yield


def _shake(domain: Domain, analysis: analyses.History, settings: Settings, source: ModelSource) -> Iterator[None]:
    records = {axis: source.records[motion] for axis, motion in analysis.motions.items()}
    for axis, record in records.items():
        domain.shake(axis, record.dt, record.acceleration / parse_unit(source.model.units.length).factor)
    ops.rayleigh(source.model.damping.mass or 0.0, 0.0, source.model.damping.stiffness or 0.0, 0.0)
    domain.solver(settings, "Transient", "Newmark", 0.5, 0.25)
    for _ in range(round(max((len(r.acceleration) - 1) * r.dt for r in records.values()) / analysis.dt)):
        _step(1, analysis.dt)
        yield


def run(source: ModelSource, name: str, settings: Settings) -> dict[str, Any]:
    """One analysis. `seconds` is the time to build and solve."""
    began, analysis, domain = time.perf_counter(), source.model.analyses[name], Domain(source)
    domain.load(source.model.loads)
    domain.solver(Settings(settings.system, "Newton", settings.tolerance), "Static", "LoadControl", 0.1)
    if source.model.loads:
        _step(10)
    ops.loadConst("-time", 0.0)
    result: dict[str, Any] = defaultdict(lambda: defaultdict(dict))
    if isinstance(analysis, analyses.Modes):
        result["periods"] = [2 * math.pi / math.sqrt(value) for value in ops.eigen("-fullGenLapack", analysis.count)]
        properties = ops.modalProperties("-return")
        result["mass_ratios"] = {axis: [p / 100 for p in properties[f"partiMassRatiosM{axis.upper()}"]] for axis in "xyz"}
        return result

    channels = dict(domain.readings(analysis))
    rows, steps = [list(channels.values())], iter(())
    if isinstance(analysis, analyses.History):
        steps = _shake(domain, analysis, settings, source)
    elif isinstance(analysis, analyses.Controlled):
        steps = _push(domain, analysis, settings, result.setdefault("force", []))
    rows += [[value for _, value in domain.readings(analysis)] for _ in steps]
    for (group, owner, quantity), values in zip(channels, np.array(rows).T, strict=True):
        moved = values - values[0] if group == "nodes" and len(values) > 1 else values
        result[group][owner][quantity] = [moved.max(), moved.min(), moved[-1]]
    return result | {"seconds": time.perf_counter() - began}


def _write_reference(path: Path) -> None:
    source = read_model(path, laws.LAWS)
    results = {name: run(source, name, Settings(algorithm="KrylovNewton")) for name in source.model.analyses}
    rounded = json.loads(json.dumps(results), parse_float=lambda text: float(f"{float(text):.6g}"))
    lines = [f"{json.dumps(name)}: {json.dumps({k: v for k, v in r.items() if k != 'seconds'})}" for name, r in rounded.items()]
    origin = f'"made_by": "benchmarks/opensees_driver.py, OpenSees {ops.version()}; a signal is [maximum, minimum, final]"'
    path.with_suffix(".opensees.json").write_text(f'{{{origin},\n"analyses": {{\n' + ",\n".join(lines) + "\n}}\n")


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        _write_reference(Path(argument))
