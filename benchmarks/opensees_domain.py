"""A model file built in OpenSeesPy."""

import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np
import openseespy.opensees as ops

from shosa.engines.analysis import laws
from shosa.engines.analysis.frame.shells import SHELL_QUANTITIES
from shosa.schemas.model import analyses, parts
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.file import ModelSource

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
        builders = {parts.Beam: self._beam, parts.Truss: self._truss, parts.Link: self._link, parts.Shell: self._shell}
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
                strains, stresses = (
                    (-closed - 1, -closed, opened, opened + 1),
                    (-law.stiffness, 0.0, 0.0, law.stiffness),
                )
                definition = ["ElasticMultiLinear", 0.0, "-strain", *strains, "-stress", *stresses]
            case laws.MenegottoPinto():
                curve = law.sharpness, law.rounding / law.sharpness, law.rounding_strain
                definition = ["Steel02", law.strength, law.stiffness, law.hardening, *curve]
            case laws.Hoshikuma():  # a stand-in, with the same initial slope, peak and fall, and other curves between
                fall = (1 - law.residual) * law.strength / law.falling_slope if law.falling_slope else _FAR
                envelope = -law.strength, -law.peak_strain, -law.residual * law.strength, -law.peak_strain - fall
                definition = ["Concrete02IS", law.stiffness, *envelope, 0.1, 0.0, law.stiffness]
            case laws.Inerter():
                return None
            case _:
                sys.exit(f"this driver has no OpenSees material for {type(law).__name__}")
        return self._make(ops.uniaxialMaterial, *definition)

    def _section(self, section: Any) -> int | None:
        """The tag of a plate, or of a beam's integration rule."""
        if isinstance(section, parts.Plate):
            elastic = section.young_modulus, section.poisson_ratio
            return self._make(ops.section, "ElasticMembranePlateSection", *elastic, section.thickness, 0.0)
        if isinstance(section, parts.FibreSection):
            tag = self._make(ops.section, "Fiber", "-GJ", section.torsional_rigidity)
            for patch in section.patches:
                corners = patch.y[0], patch.z[0], patch.y[1], patch.z[1]
                ops.patch("rect", self.laws[patch.law], *patch.divisions, *corners)
            for law, fibres in section.fibres.items():
                for fibre in fibres:
                    ops.fiber(*fibre, self.laws[law])
            return self._make(ops.beamIntegration, "Legendre", tag, 2)
        areas = section.shear_area_y, section.shear_area_z
        if not any(areas):
            return None
        stiffness = section.young_modulus, section.area, section.inertia_z, section.inertia_y, section.shear_modulus
        shares = [area / section.area if area else _RIGID for area in areas]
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
        across_y, across_z = (
            rigidity / math.hypot(*chord) for rigidity in (section.shear_rigidity_y, section.shear_rigidity_z)
        )
        rigid, inner = _RIGID * across_y, self._point(ops.nodeCoord(start))
        stiffnesses = rigid, across_y, across_z, *[rigid * float(chord @ chord) * 100] * 3
        springs = [self._make(ops.uniaxialMaterial, "Elastic", stiffness) for stiffness in stiffnesses]
        orientation = _orientation(chord, beam.local_z)
        self._make(ops.element, "zeroLength", start, inner, "-mat", *springs, "-dir", *range(1, 7), *orientation)
        return inner

    def _tips(self, element: parts.Truss | parts.Link | parts.Shell) -> Iterator[int]:
        for name, arm in zip(element.nodes, element.offsets, strict=True):
            tip = self.nodes[name]
            if any(arm):
                tip, self.constrained = self._point(np.add(self.model.nodes[name].at, arm)), True
                ops.rigidLink("beam", self.nodes[name], tip)
            yield tip

    def _truss(self, truss: parts.Truss) -> int:
        return self._make(ops.element, "Truss", *self._tips(truss), truss.area, self.laws[truss.law])

    def _shell(self, shell: parts.Shell) -> int:
        return self._make(ops.element, "ShellMITC4", *self._tips(shell), self.sections[shell.section])

    def _link(self, link: parts.Link) -> int:
        directions = ["-dir", *(DIRECTIONS.index(direction) + 1 for direction in link.laws)]
        used = [self.model.laws[name] for name in link.laws.values()]
        if isinstance(used[0], laws.Inerter):
            return self._make(ops.element, "inerter", *self._tips(link), *directions, "-inertance", used[0].inertance)
        materials, orientation = (
            [self.laws[name] for name in link.laws.values()],
            _orientation(link.local_x, link.local_z),
        )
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
            moments = {
                "moment_y_start": -ends[4],
                "moment_z_start": -ends[5],
                "moment_y_end": ends[10],
                "moment_z_end": ends[11],
            }
            shears = {"shear_y": ends[7], "shear_z": ends[8]} if element.geometry == "linear" else {}
            return {"axial": ends[6], "torsion": ends[9], **shears, **moments}
        if isinstance(element, parts.Shell):
            mean = np.reshape(ops.eleResponse(tag, "stresses"), (4, 8)).mean(axis=0)  # of its four points
            return dict(zip(SHELL_QUANTITIES, mean, strict=False))
        if isinstance(element, parts.Truss):
            return {
                "force": ops.eleResponse(tag, "axialForce")[0],
                "strain": ops.eleResponse(tag, "material", "1", "strain")[0],
            }
        return {
            f"{quantity}_{direction}": value
            for quantity, response in (("force", "basicForce"), ("deformation", "basicDeformation"))
            for direction, value in zip(element.laws, ops.eleResponse(tag, response), strict=True)
        }


def _padded(values: Any) -> list[float]:
    return [*values, *[0.0] * (6 - len(values))]


def _orientation(local_x: Any, local_z: Any) -> list[Any]:
    return ["-orient", *map(float, local_x), *map(float, np.cross(local_z, local_x))]
