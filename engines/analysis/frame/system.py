"""A frame, numbered and assembled: everything about it that no analysis changes."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from shosa.engines.analysis.frame.beams import build_beams, initial_stiffness, is_linear
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.elements import Elements, add_tangents
from shosa.engines.analysis.frame.equations import Sparsity, assemble
from shosa.engines.analysis.frame.fibres import MaterialsBuilder
from shosa.engines.analysis.frame.geometry import Nodes
from shosa.engines.analysis.frame.model import Beam, Frame, Shell
from shosa.engines.analysis.frame.ordering import order_nodes
from shosa.engines.analysis.frame.route import plan_route
from shosa.engines.analysis.frame.shells import Shells
from shosa.engines.analysis.frame.springs import build_springs, list_springs, spring_matrices
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import Rayleigh

UNDAMPED = Rayleigh()


class System:
    """Nodes are numbered in the order of elimination. `controlled` names those whose displacement may be prescribed."""

    def __init__(self, frame: Frame, controlled: Iterable[str] = ()) -> None:
        self.frame = frame
        beams = [(name, element) for name, element in frame.elements.items() if isinstance(element, Beam)]
        self.beams = dict(sorted(beams, key=lambda item: is_linear(item[1])))
        self.springs = list_springs(frame.elements)
        nonlinear_beams = [beam for beam in self.beams.values() if not is_linear(beam)]
        nonlinear_springs = [spring.element for spring in self.springs if not spring.law.linear]

        active = {name for element in (*nonlinear_beams, *nonlinear_springs) for name in element.nodes}
        self.names, self.sparsity = _number_nodes(frame, active.union(controlled))
        nodes = [frame.nodes[name] for name in self.names]
        self.number = {name: number for number, name in enumerate(self.names)}
        self.free = np.array([[direction not in node.fixed for direction in DIRECTIONS] for node in nodes], float)
        self.mass = _sixes([node.mass for node in nodes]) * self.free
        self.dead_load = _sixes([node.load for node in nodes]) * self.free

        placed, materials = (
            Nodes(self.number, np.array([node.at for node in nodes], float), self.free),
            MaterialsBuilder(),
        )
        beam_records, sections = build_beams(list(self.beams.values()), placed, self.sparsity, materials)
        springs = build_springs(self.springs, placed, self.sparsity, materials)
        first = len(nonlinear_beams)
        self.unloaded = Elements(
            beam_records[:first], beam_records[first:], sections, springs, len(nonlinear_springs), materials.build()
        )
        self.shells = Shells(frame.elements, placed) if Shell in map(type, frame.elements.values()) else _no_shells()
        self.typical_length = float(beam_records["length"].mean()) if len(beam_records) else 1.0

        gather, stiffness = self.sparsity.gather, initial_stiffness(beam_records)
        linear_springs = springs[len(nonlinear_springs) :]
        terms = [
            gather(beam_records["ends"][first:], stiffness[first:], "elastic", "damped"),
            gather(self.shells.ends, self.shells.stiffness, "elastic", "damped"),
            gather(beam_records["ends"][:first], stiffness[:first], "damped"),
            gather(linear_springs["ends"], spring_matrices(linear_springs, linear_springs["initial"]), "elastic"),
            gather(springs["ends"], spring_matrices(springs, springs["apparent_mass"]), "inert"),
        ]
        self.route = plan_route(self.sparsity, np.concatenate(terms))

    def constant(self, rate_gain: float = 0.0, rayleigh: Rayleigh = UNDAMPED) -> Array:
        """The blocks of K + g·C + g²·M, where K is the stiffness of the linear elements and g is `rate_gain`."""
        masses = rate_gain * (rate_gain + rayleigh.mass) * self.mass
        blocks = self.sparsity.on_diagonal(masses + (1 - self.free))  # a fixed component has the equation 1·u = 0
        assemble(self.route.terms, blocks, 1.0, rate_gain * rayleigh.stiffness, rate_gain**2)
        return blocks

    def tangent(self, elements: Elements, floor: float = 0.0) -> Array:
        """The blocks of the whole tangent stiffness, with `elements` as they stand."""
        blocks = self.constant()
        add_tangents(elements, blocks, floor)
        return blocks

    def locate(self, values: Array) -> tuple[str, str]:
        """The node and the direction of the largest of `values`."""
        node, direction = np.unravel_index(np.argmax(np.abs(values) * self.free), values.shape)
        return self.names[node], DIRECTIONS[direction]


@cache
def _no_shells() -> Shells:
    """Building even none takes milliseconds, and design aids build thousands of small frames."""
    return Shells({}, Nodes({}, np.zeros((0, 3)), np.zeros((0, 6))))


def _number_nodes(frame: Frame, active: set[str]) -> tuple[list[str], Sparsity]:
    """Fully fixed nodes join nothing to anything, so they are left without neighbours."""
    names = list(frame.nodes)
    movable = {name: index for index, name in enumerate(names) if set(DIRECTIONS) - set(frame.nodes[name].fixed)}
    pairs = (pair for element in frame.elements.values() for pair in combinations(element.nodes, 2))
    edges = [(movable[start], movable[end]) for start, end in pairs if start in movable and end in movable]
    ordering = order_nodes(len(names), edges, {movable[name] for name in active if name in movable})
    return [names[index] for index in ordering.nodes], Sparsity(ordering)


def _sixes(rows: Sequence[Sequence[float]]) -> Array:
    return np.array([(*row, *[0.0] * (6 - len(row))) for row in rows], float)
