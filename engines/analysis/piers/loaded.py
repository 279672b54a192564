"""A pier by itself: on its foundation and under its share of the deck, for a load in one direction."""

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from shosa.engines.analysis.frame.model import Beam, Fibres, FibreSection, Frame, Node
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.parts import AXIS, joint, spring, weighed_down
from shosa.schemas.model.directions import AXES, DIRECTIONS

FOUNDATION = "foundation"

_MODES = 6
TWINS = 1e-3  # modes whose frequencies are this close are one, turned two ways


@dataclass(frozen=True)
class Loading:
    direction: str
    weight: float
    inertia_weight: float
    girders: tuple[float, ...]  # where it rests, across the pier, in equal shares
    # Springs in that direction; None is rigid.
    bearings: float | None = None
    sway: float | None = None
    rocking: float | None = None


class LoadedPier:
    """Raises `AnalysisError` if the pier cannot carry its dead load."""

    def __init__(self, model: PierModel, loading: Loading) -> None:
        self.model, self.loading, self.axis = model, loading, AXIS[loading.direction]
        nodes, elements = dict(model.frame.nodes), dict(model.frame.elements)
        nodes["ground"] = Node(nodes[model.base].at, fixed=DIRECTIONS)
        nodes[model.base] = replace(nodes[model.base], fixed=())
        springs = {self.axis: loading.sway, "ry" if self.axis == "x" else "rx": loading.rocking}
        laws = {direction: spring(stiffness) for direction, stiffness in springs.items() if stiffness}
        elements[FOUNDATION] = joint(("ground", model.base), model.rigid, laws)
        share = 1 / len(loading.girders)
        laws = {self.axis: spring(share * loading.bearings)} if loading.bearings else {}
        for number, y in enumerate(loading.girders, 1):
            name, carrier = f"deck {number}", model.carrier(y)
            seat = Node((0.0, y, model.height))
            nodes[name] = weighed_down(seat, share * loading.weight, share * loading.inertia_weight)
            elements[name] = joint((carrier, name), model.rigid, laws, arm=(0.0, y - nodes[carrier].at[1], 0.0))
        self.frame = Frame(nodes, elements)
        if self.axis == "y" or not (model.carriers or any(loading.girders)):
            self.frame = _held_in_plane(self.frame, self.axis)
        self.structure = Structure(self.frame, [model.top])

    @property
    def masses(self) -> dict[str, float]:
        """Of each node that has one, in the direction of the load."""
        return {name: node.mass[AXES.index(self.axis)] for name, node in self.frame.nodes.items() if any(node.mass)}

    @property
    def decks(self) -> dict[str, float]:
        """The masses of the decks, over that of the top one."""
        masses = {name: mass for name, mass in self.masses.items() if "deck" in name}
        top = sum(mass for name, mass in masses.items() if name.startswith("deck"))
        return {name: mass / top for name, mass in masses.items()}

    @cached_property
    def first_mode(self) -> tuple[float, float]:
        """The period and the effective mass ratio of the mode that moves most mass in the direction of the load."""
        modes = find_modes(self.structure, min(_MODES, 2 * len(self.masses)))
        twins = np.abs(modes.frequencies[:, None] / modes.frequencies - 1) < TWINS
        ratios = twins @ modes.mass_ratios[:, AXES.index(self.axis)]
        return math.tau / float(modes.frequencies[ratios.argmax()]), float(ratios.max())


def _held_in_plane(frame: Frame, axis: str) -> Frame:
    """For a frame that stays in the plane of its load anyway. Fibres that strain alike become one, which is quicker."""

    @cache
    def flattened(section: FibreSection) -> FibreSection:
        rows = []
        for fibres in section.fibres:
            levers, row = np.unique((fibres.z if axis == "x" else fibres.y).round(9), return_inverse=True)
            y, z = (0 * levers, levers) if axis == "x" else (levers, 0 * levers)
            rows.append(Fibres(fibres.law, y, z, np.bincount(row, fibres.area).astype(float)))
        return replace(section, fibres=rows)

    held = ("y", "rx", "rz") if axis == "x" else ("x", "ry", "rz")
    nodes = {name: replace(node, fixed=node.fixed or held) for name, node in frame.nodes.items()}
    elements = {
        name: replace(element, section=flattened(element.section))
        if isinstance(element, Beam) and isinstance(element.section, FibreSection)
        else element
        for name, element in frame.elements.items()
    }
    return Frame(nodes, elements)
