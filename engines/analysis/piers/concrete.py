"""The fibre frame of an RC pier: confined core, spalling cover and bars, with P-Δ."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from shosa.engines.analysis.frame.model import Beam, Element, Fibres, FibreSection, Frame, Node
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.parts import ALONG, graded, rigid_springs, weighed_down
from shosa.engines.analysis.piers.tubes import concrete_cells
from shosa.schemas.model.directions import DIRECTIONS

_POISSON = 1 / 6


@dataclass(frozen=True)
class BarLayer:
    centres: tuple[tuple[float, float], ...]
    area: float  # of one bar
    ends_at: float


@dataclass(frozen=True)
class ConcretePier:
    """`outline` faces a load along the bridge. The core reaches to the outermost bars, `cover` inside it."""

    outline: Outline
    void: Outline | None
    cover: float
    layers: tuple[BarLayer, ...]
    core_law: Law
    cover_law: Law
    bar_law: Law
    height: float
    hinge_length: float


def concrete_model(pier: ConcretePier, own_weight: float, damping: float) -> PierModel:
    """The lowest element is two plastic hinges long, since softening gathers in the lower of its two sections."""
    core, gross = pier.outline.inset(pier.cover), concrete_cells(pier.core_law, pier.outline, pier.void)
    concrete = [concrete_cells(pier.core_law, core, pier.void), concrete_cells(pier.cover_law, pier.outline, core)]
    modulus, area = pier.core_law.initial().tangent, float(gross.area.sum())
    polar = float(gross.area @ (gross.y**2 + gross.z**2))
    torsional = modulus / (2 * (1 + _POISSON)) * area**4 / (4 * math.pi**2 * polar)  # Saint-Venant's estimate

    nodes = {"base": Node((0.0, 0.0, 0.0), fixed=DIRECTIONS)}
    elements: dict[str, Element] = {}
    below = "base"
    for bottom, top in pairwise(sorted({0.0, pier.height, *(layer.ends_at for layer in pier.layers)})):
        bars = [
            Fibres(pier.bar_law, *np.transpose([(y, z, layer.area) for y, z in layer.centres]))
            for layer in pier.layers
            if layer.ends_at >= top
        ]
        section, first = FibreSection([*concrete, *bars], torsional), min(2 * pier.hinge_length, (top - bottom) / 2)
        sizes = [first, *graded(top - bottom - first, first, 3 * first)]
        for size, rise in zip(sizes, accumulate(sizes), strict=True):
            name, half = f"column node {len(nodes)}", own_weight * size / pier.height / 2
            nodes[below] = weighed_down(nodes[below], half)
            nodes[name] = weighed_down(Node((0.0, 0.0, bottom + rise)), half)
            elements[f"column element {len(elements) + 1}"] = Beam((below, name), section, ALONG, True, damping=damping)
            below = name
    rigid = rigid_springs(modulus, area, polar / 2, pier.outline.depth)
    return PierModel(Frame(nodes, elements), "base", below, rigid)
