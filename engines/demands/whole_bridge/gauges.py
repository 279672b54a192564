"""How to read the strains of beams and trusses from their forces."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, product
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.decks.assembly import DeckFrame
from shosa.engines.analysis.frame.geometry import local_axes
from shosa.engines.analysis.frame.model import Beam, ElasticSection, FibreSection, Frame, Link, Segment, Truss
from shosa.engines.analysis.piers.model import Gauge, Quantity
from shosa.engines.analysis.piers.tubes import points_round
from shosa.engines.analysis.steel_sections import SteelShape
from shosa.engines.demands.model_frame import link_axes
from shosa.engines.demands.provider import Request
from shosa.engines.demands.steel_section import facing
from shosa.engines.demands.whole_bridge.places import Cut, Gauged
from shosa.schemas.model.file import ModelFile
from shosa.schemas.model.results import State
from shosa.schemas.steel import Box, Pipe
from shosa.schemas.text import Text

Points = Sequence[tuple[float, float]]  # y and z in a section

_SENSES: tuple[tuple[Quantity, float], ...] = (("compressive_strain", -1.0), ("tensile_strain", 1.0))
_ANGLES = (np.arange(16) + 0.5) * np.pi / 8
# The directions in which a section's outermost points are sought.
_COMPASS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)])

_NO_OUTLINE = Text(
    "The elastic beam {beam} has no outline to read strains at. Give the member a `section`.",
    "弾性はり {beam} のひずみを求める位置が不明である。部材に section を入力する。",
)


class Rigidities(NamedTuple):
    axial: float
    bending_y: float
    bending_z: float


def chord(frame: Frame, element: Beam | Truss) -> np.ndarray:
    start, end = (np.add(frame.nodes[node].at, arm) for node, arm in zip(element.nodes, element.offsets, strict=True))
    return np.asarray(end - start)


def cut_through(frame: Frame, name: str, node: str) -> Cut:
    """At that end of an upright beam, or in a link whose first node is the lower."""
    element = frame.elements[name]
    if isinstance(element, Link):
        return Cut(name, "", link_axes(element))
    assert isinstance(element, Beam)
    axes = local_axes(np.array([chord(frame, element)]), np.array([element.local_z]))[0]
    return Cut(name, "start" if node == element.nodes[0] else "end", math.copysign(1, axes[0, 2]) * axes)


def gauge(quantity: Quantity, element: str, *terms: tuple[str, float]) -> Gauge:
    return Gauge(0, quantity, (0.0, 0.0), "elements", element, terms)


def axial_gauges(element: str, channel: str, factor: float) -> list[Gauge]:
    return [gauge(quantity, element, (channel, sense * factor)) for quantity, sense in _SENSES]


def bracing_gauges(deck: DeckFrame, dead_load: State) -> Gauged:
    """The bars of the cross-frames and of the lateral bracing, by their axial strain."""
    gauges = []
    for name in deck.braces:
        bar = deck.elements[name]
        assert isinstance(bar, Beam)
        gauges += axial_gauges(name, "axial", 1 / rigidities(bar.section).axial)
        gauges.append(gauge("axial_compression", name, ("axial", -1.0)))
    return Gauged(tuple(gauges), dead_load=dead_load)


def rigidities(section: ElasticSection | FibreSection) -> Rigidities:
    """Before anything yields."""
    if isinstance(section, ElasticSection):
        return Rigidities(section.axial, section.bending_y, section.bending_z)
    y, z, axial = np.hstack([(each.y, each.z, each.area * each.law.initial().tangent) for each in section.fibres])
    return Rigidities(axial.sum(), axial @ (z - section.centroid[1]) ** 2, axial @ (y - section.centroid[0]) ** 2)


@dataclass(frozen=True)
class StrainReader:
    """For the members of a model file. It is in its own `units`, and its results come in SI."""

    written: ModelFile
    frame: Frame
    segments: Mapping[str, Segment]
    units: tuple[float, float]

    def gauged(self, names: Sequence[str], request: Request) -> Gauged:
        """Fibre beams in the file's `segments` are read as means over those, and all other beams at their ends."""
        beams = {name: beam for name in names if isinstance(beam := self.frame.elements[name], Beam)}
        fibre = {name for name, beam in beams.items() if isinstance(beam.section, FibreSection)}
        segments = {name: segment for name, segment in self.segments.items() if fibre >= set(segment.beams)}
        averaged = {beam for segment in segments.values() for beam in segment.beams}
        elastic: list[Gauge] = []
        yielding = [
            Gauge(0, quantity, (0.0, 0.0), "segments", name, (("tension" if sense > 0 else "compression", 1.0),))
            for name in segments
            for quantity, sense in _SENSES
        ]
        for name in names:
            if isinstance(truss := self.frame.elements[name], Truss):
                (elastic if truss.law.linear else yielding).extend(axial_gauges(name, "strain", 1.0))
            yielding.append(gauge("axial_compression", name, ("axial" if name in beams else "force", -1.0)))
        for name, beam in beams.items():
            if name not in averaged:
                elastic += self._at_the_ends(name, beam, self._outline(name, beam, request))
        shears = [list(self._in_shear(name, beam, request)) for name, beam in beams.items()]
        if all(shears):  # a largest shear that leaves out some beams is none
            elastic += chain(*shears)
        return Gauged(tuple(elastic), tuple(yielding), segments)

    def _at_the_ends(self, name: str, beam: Beam, points: Points) -> Iterator[Gauge]:
        """A mean over the beam would miss its greatest moment."""
        (length, force), stiff, (y0, z0) = self.units, rigidities(beam.section), beam.section.centroid

        def per_moment(lever: float, rigidity: float) -> float:
            return lever / (rigidity * force * length) if rigidity else 0.0

        for end, (y, z), (quantity, sense) in product(("start", "end"), points, _SENSES):
            terms = {
                "axial": 1 / (stiff.axial * force),
                f"moment_y_{end}": per_moment(z - z0, stiff.bending_y),
                f"moment_z_{end}": per_moment(y0 - y, stiff.bending_z),
            }
            yield gauge(quantity, name, *((channel, sense * factor) for channel, factor in terms.items()))

    def _outline(self, name: str, beam: Beam, request: Request) -> Points:
        if isinstance(beam.section, FibreSection):
            patches = self.written.sections[self.written.elements[name].lookup("section")].lookup("patches") or ()
            corners = [corner for patch in patches for corner in product(patch.y, patch.z)]
            centres = [point for fibres in beam.section.fibres for point in zip(fibres.y, fibres.z, strict=True)]
            candidates = np.array(corners + centres)
            return sorted({(y, z) for y, z in candidates[(candidates @ _COMPASS).argmax(axis=0)].tolist()})
        if points := next((segment.points for segment in self.segments.values() if name in segment.beams), None):
            return points
        section = request.case.member.lookup("section") or request.out_of_range(_NO_OUTLINE.format(beam=name))
        return [(y / self.units[0], z / self.units[0]) for y, z in points_round(_turned(section, beam).outline)]

    def _in_shear(self, name: str, beam: Beam, request: Request) -> Iterator[Gauge]:
        """From the member's section, with torsion, or else from the beam's own shear rigidities."""
        if section := request.case.member.lookup("section"):
            shape, (modulus,) = _turned(section, beam), request.values("shear_modulus")
            twist = "torsion", 1 / (modulus * shape.torsion_modulus)
            for channel, area in zip(("shear_y", "shear_z"), shape.shear_areas, strict=True):
                yield gauge("shear_strain", name, (channel, 1 / (modulus * area)), twist)
        elif math.isfinite(beam.section.shear_y + beam.section.shear_z):
            for channel, rigidity in (("shear_y", beam.section.shear_y), ("shear_z", beam.section.shear_z)):
                yield gauge("shear_strain", name, (channel, 1 / (rigidity * self.units[1])))


def _turned(section: Box | Pipe, beam: Beam) -> SteelShape:
    """With its width along the beam's y: of the two ways round, that which bends more stiffly where the beam does."""
    stiff, shape = rigidities(beam.section), facing(section, "longitudinal")
    agrees = (shape.outline.depth > shape.outline.width) == (stiff.bending_y > stiff.bending_z)
    return shape if agrees else facing(section, "transverse")
