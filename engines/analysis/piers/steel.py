"""The frame of a steel pier: one column or a portal, of fibre beams with P-Δ in the columns.

Each stretch of one section is gauged over its effective failure length, at every end where its moment can be greatest.
Shear is constant between two loads, so one spring gives all of a web's deformation there, as a Timoshenko beam would.
A column's webs stay elastic. The webs of a portal's beam, and each corner, may yield.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from shosa.engines.analysis.frame.model import Beam, Element, Frame, Node, Segment
from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.piers.model import Gauge, PierModel, Quantity
from shosa.engines.analysis.piers.parts import ALONG, graded, joint, rigid_springs, scaled, weighed_down
from shosa.engines.analysis.piers.tubes import Points, Tube, points_round
from shosa.schemas.model.directions import DIRECTIONS

_Point = tuple[float, float]  # y and z
_End = tuple[str, _Point]  # a node, and where the member starts from it

# Of a stretch, over which strain is averaged. Less than the failure length errs on the safe side, and leaves no sliver.
LONGEST_WINDOW = 0.8

_IN_A_FAILURE_LENGTH = (1, 2, 3, 4)  # the elements' relative lengths, from the critical end
_FILL_DENSITY = 0.3  # over that of steel; it only shares out the pier's weight
_NEAR = 0.1  # of a beam's height: a girder this close to a column or another girder shares its node


@dataclass(frozen=True)
class Web:
    """Shear stress against strain."""

    modulus: float
    yield_strain: float
    hardening: float

    def spring(self, force_per_stress: float, movement_per_strain: float) -> Law:
        return Bilinear.model_construct(
            stiffness=self.modulus * force_per_stress / movement_per_strain,
            strength=self.modulus * self.yield_strain * force_per_stress,
            hardening=self.hardening,
        )


@dataclass(frozen=True)
class Stretch:
    bottom: float
    top: float
    tube: Tube


@dataclass(frozen=True)
class Crossbeam:
    """The width of its tube is upright."""

    level: float
    tube: Tube
    web: Web
    corner: Web
    corner_thickness: float
    girders: tuple[float, ...]
    weight: float = 0.0  # of a lower deck


@dataclass(frozen=True)
class SteelPier:
    """Its segments are numbered: the stretches from the base up, and then each beam and its corners."""

    stretches: tuple[Stretch, ...]
    own_weight: float
    damping: float
    bent_at_top: bool = False  # by a load off its axis, or by a deck that keeps it from turning
    spacing: float = 0.0
    beams: tuple[Crossbeam, ...] = ()


def steel_model(pier: SteelPier) -> PierModel:
    builder = _Builder(pier)
    if not pier.beams:
        top = builder.column("", 0.0)[-1]
        return builder.model(top, ())
    left, right = (builder.column(name, side * pier.spacing / 2) for name, side in (("left ", -1), ("right ", 1)))
    carriers = [builder.crossbeam(number, ends) for number, ends in enumerate(zip(left, right, strict=True))]
    return builder.model(left[-1], carriers[-1])


class _Builder:
    def __init__(self, pier: SteelPier) -> None:
        self.pier = pier
        self.nodes = {"base": Node((0.0, 0.0, 0.0), fixed=DIRECTIONS)}
        self.elements: dict[str, Element] = {}
        self.segments: dict[str, Segment] = {}
        self.gauges: list[Gauge] = []
        self.shares: dict[str, float] = defaultdict(float)  # of the pier's own weight
        tube = pier.stretches[0].tube
        gross = tube.shape.properties
        self.rigid = rigid_springs(tube.modulus, gross.area, gross.second_moment, tube.shape.outline.depth)

    def model(self, top: str, carriers: tuple[str, ...]) -> PierModel:
        for name, share in self.shares.items():
            self.nodes[name] = weighed_down(self.nodes[name], self.pier.own_weight * share / sum(self.shares.values()))
        frame = Frame(self.nodes, self.elements)
        return PierModel(frame, "base", top, self.rigid, carriers, self.segments, tuple(self.gauges))

    def column(self, side: str, y: float) -> list[str]:
        """Gives its node at each beam, or else at its top."""
        clear = {beam.level: beam.tube.shape.outline.width / 2 for beam in self.pier.beams}
        node, heads = "base", []
        for number, stretch in enumerate(self.pier.stretches):
            name = f"{side}column {number + 1}"
            low, high = stretch.bottom + clear.get(stretch.bottom, 0.0), stretch.top - clear.get(stretch.top, 0.0)
            neck, head = self._node(f"{name} neck", (y, stretch.top)), self._node(f"{name} head", (y, stretch.top))
            both_ends = bool(clear) or self.pier.bent_at_top
            foot = self._member(name, number, stretch.tube, (node, (y, low)), (neck, (y, high)), both_ends)
            self._gauge_forces(number, foot, stretch.tube, (y, low))
            webs = dict(zip("yx", stretch.tube.shear_springs(high - low), strict=True))
            self.elements[f"{name} webs"] = joint((neck, head), self.rigid, webs, damping=self.pier.damping)
            node = head
            heads += [head] if stretch.top in clear else []
        return heads or [node]

    def crossbeam(self, storey: int, heads: tuple[str, str]) -> tuple[str, ...]:
        """Gives the nodes that can carry a girder."""
        pier, beam, name = self.pier, self.pier.beams[storey], f"beam {storey + 1}"
        number = len(pier.stretches) + 2 * storey
        column = next(stretch.tube for stretch in pier.stretches if stretch.top >= beam.level)
        face, near = (pier.spacing - column.shape.outline.width) / 2, _NEAR * beam.tube.shape.outline.width
        ends = [self._corner(number + 1, storey, head, column) for head in heads]
        stops: list[_End] = [(ends[0], (-face, beam.level))]
        for y in sorted(beam.girders):
            if stops[-1][1][0] + near < y < face - near:
                stops.append((self._node(f"{name} girder {len(stops)}", (y, beam.level)), (y, beam.level)))
        stops.append((ends[1], (face, beam.level)))
        for bay, (start, end) in enumerate(pairwise(stops), 1):
            self._bay(f"{name} bay {bay}", number, beam, start, end)
        carriers = tuple(node for node, _ in stops)
        for index, y in enumerate(beam.girders if beam.weight else (), 1):
            carrier = min(carriers, key=lambda node: abs(self.nodes[node].at[1] - y))
            deck = self._node(f"{name} deck {index}", (y, beam.level))
            self.nodes[deck] = weighed_down(self.nodes[deck], beam.weight / len(beam.girders))
            self.elements[deck] = joint((carrier, deck), self.rigid, arm=(0.0, y - self.nodes[carrier].at[1], 0.0))
        return carriers

    def _corner(self, number: int, storey: int, head: str, column: Tube) -> str:
        """The scissors model: a spring between the column and the beam, each rigid within the corner.

        Of the moment M between their axes, the panel's shear takes M·(1 − b/L − d/h), the rest going to the members'.
        """
        pier, beam = self.pier, self.pier.beams[storey]
        width, height = column.shape.middle.width, beam.tube.shape.middle.width
        clear = 1 - width / pier.spacing - height / (beam.level - (pier.beams[storey - 1].level if storey else 0.0))
        at = self.nodes[head].at[1:]
        name = self._node(head.replace("head", "corner"), at)
        law = beam.corner.spring(2 * beam.corner_thickness * width * height / clear, clear)
        self.elements[name] = joint((head, name), self.rigid, {"rx": law}, damping=pier.damping)
        self.gauges.append(Gauge(number, "shear_strain", at, "elements", name, (("deformation_rx", 1 / clear),)))
        return name

    def _bay(self, name: str, number: int, beam: Crossbeam, start: _End, end: _End) -> None:
        length, middle = end[1][0] - start[1][0], ((start[1][0] + end[1][0]) / 2, beam.level)
        halves = self._node(f"{name} left", middle), self._node(f"{name} right", middle)
        for outer, inner in zip((start, end), halves, strict=True):
            element = self._member(inner, number, beam.tube, outer, (inner, middle), both_ends=False)
            self.gauges.append(Gauge(number, "axial_compression", middle, "elements", element, (("axial", -1),)))
        webs = {"z": beam.web.spring(beam.tube.shape.shear_areas[0], length), "x": beam.tube.shear_springs(length)[1]}
        self.elements[name] = joint(halves, self.rigid, webs, damping=self.pier.damping)
        self.gauges.append(Gauge(number, "shear_strain", middle, "elements", name, (("deformation_z", 1 / length),)))

    def _member(self, name: str, number: int, tube: Tube, start: _End, end: _End, both_ends: bool) -> str:
        """Fibre beams from `start` to `end`, gauged at the start or at both. Gives the first of them."""
        first, last = np.array(start[1]), np.array(end[1])
        length = float(np.linalg.norm(last - first))
        reach = length / 2 if both_ends else length
        window = min(tube.failure_length, LONGEST_WINDOW * reach)
        sizes = scaled(_IN_A_FAILURE_LENGTH, window)
        sizes += graded(reach - window, sizes[-1] * 1.4, 2 * tube.failure_length)
        sizes += sizes[::-1] if both_ends else []
        points = [first + (last - first) * distance / length for distance in accumulate(sizes[:-1])]
        inner = [(self._node(f"{name} node {n}", tuple(at)), tuple(at)) for n, at in enumerate(points, 1)]
        beams = [f"{name} element {n}" for n in range(1, len(sizes) + 1)]
        upright = bool(first[0] == last[0])
        weight = tube.shape.properties.area + (_FILL_DENSITY * tube.shape.inside.area if tube.fill else 0)
        for beam, size, (one, other) in zip(beams, sizes, pairwise([start, *inner, end]), strict=True):
            arms = self._arm(one), self._arm(other)
            self.elements[beam] = Beam((one[0], other[0]), tube.section, ALONG, upright, arms, self.pier.damping)
            for node, _ in (one, other):
                self.shares[node] += weight * size / 2
        count = len(_IN_A_FAILURE_LENGTH)
        self._gauge_strains(f"{name} start", number, tube, beams[:count], beams[0], start[1])
        if both_ends:
            self._gauge_strains(f"{name} end", number, tube, beams[-count:], beams[-1], end[1])
        return beams[0]

    def _gauge_strains(self, name: str, number: int, tube: Tube, beams: list[str], outer: str, at: _Point) -> None:
        """`outer` is that of the beams which lies at the member's end."""

        def gauge(kind: str, over: list[str], points: Points, *readings: tuple[Quantity, str]) -> None:
            self.segments[f"{name} {kind}"] = Segment(over, points)
            for quantity, channel in readings:
                self.gauges.append(Gauge(number, quantity, at, "segments", f"{name} {kind}", ((channel, 1.0),)))

        gauge("steel", beams, tube.steel_points, ("compressive_strain", "compression"), ("tensile_strain", "tension"))
        face = points_round(tube.shape.outline)
        gauge("face", [outer], face, ("face_strain", "compression"), ("face_strain", "tension"))
        if tube.fill:
            gauge("fill", beams, points_round(tube.shape.inside), ("concrete_strain", "compression"))

    def _gauge_forces(self, number: int, beam: str, tube: Tube, at: _Point) -> None:
        self.gauges.append(Gauge(number, "axial_compression", at, "elements", beam, (("axial", -1.0),)))
        twist = "torsion", 1 / (tube.shear_modulus * tube.shape.torsion_modulus)
        for channel, area in zip(("shear_y", "shear_z"), tube.shape.shear_areas, strict=True):
            terms = (channel, 1 / (tube.shear_modulus * area)), twist
            self.gauges.append(Gauge(number, "shear_strain", at, "elements", beam, terms))

    def _node(self, name: str, at: tuple[float, ...]) -> str:
        self.nodes[name] = Node((0.0, float(at[0]), float(at[1])))
        return name

    def _arm(self, end: tuple[str, tuple[float, ...]]) -> tuple[float, float, float]:
        _, y, z = self.nodes[end[0]].at
        return 0.0, float(end[1][0] - y), float(end[1][1] - z)
