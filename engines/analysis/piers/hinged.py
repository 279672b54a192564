"""The frame of a pier that is known by its force against its displacement: an elastic column on a hinge."""

from collections.abc import Callable
from dataclasses import dataclass

from shosa.engines.analysis.frame.model import Beam, ElasticSection, Element, Frame, Node
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.parts import ALONG, joint, weighed_down
from shosa.schemas.model.directions import DIRECTIONS

_ELEMENTS = 4
_HINGE_SHARE = 1 - 0.9**3  # of a cantilever's flexibility, which is that of its lowest tenth
_RIGID = 1e5  # times the pier's own stiffness
_AXIAL = 100  # likewise: h²/3r² for a column seventeen times as tall as its radius of gyration


@dataclass(frozen=True)
class Skeleton:
    """At the top of a cantilever of this height."""

    height: float
    yield_force: float
    yield_displacement: float
    hardening: float

    @property
    def usable(self) -> bool:
        return min(self.height, self.yield_force, self.yield_displacement) > 0 and 0 <= self.hardening < 1

    @property
    def stiffness(self) -> float:
        return self.yield_force / self.yield_displacement

    @property
    def rigidity(self) -> float:
        """EI of the column above the hinge."""
        return self.stiffness * self.height**3 / (3 * (1 - _HINGE_SHARE))

    def hinge(self, law: Callable[[float, float, float], Law]) -> Law:
        """The moment against rotation that, in series with the column, gives this skeleton."""
        hardening = self.hardening * _HINGE_SHARE / (1 - self.hardening * (1 - _HINGE_SHARE))
        return law(self.stiffness * self.height**2 / _HINGE_SHARE, self.yield_force * self.height, hardening)


def hinged_model(
    along: Skeleton, across: Skeleton, law: Callable[[float, float, float], Law], own_weight: float, damping: float
) -> PierModel:
    """`law` takes a stiffness, a strength and a ratio of slopes. The column is as tall as `along` says."""
    height, stiffest = along.height, max(along.stiffness, across.stiffness)
    rigid = _RIGID * stiffest, _RIGID * stiffest * height**2
    torsional = min(along.rigidity, across.rigidity)
    section = ElasticSection(_AXIAL * stiffest * height, torsional, along.rigidity, across.rigidity)
    names = [f"column node {number}" for number in range(_ELEMENTS + 1)]
    nodes = {"base": Node((0.0, 0.0, 0.0), fixed=DIRECTIONS)}
    hinges = {"ry": along.hinge(law), "rx": across.hinge(law)}
    elements: dict[str, Element] = {"hinge": joint(("base", names[0]), rigid, hinges, damping=damping)}
    for number, name in enumerate(names):
        share = (0.5 if number in (0, _ELEMENTS) else 1) / _ELEMENTS
        nodes[name] = weighed_down(Node((0.0, 0.0, height * number / _ELEMENTS)), share * own_weight)
        if number:
            elements[f"column element {number}"] = Beam((names[number - 1], name), section, ALONG, damping=damping)
    return PierModel(Frame(nodes, elements), "base", names[-1], rigid)
