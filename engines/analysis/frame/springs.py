"""Elements with one strain and one law: a truss, and each direction of a link."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame import geometry
from shosa.engines.analysis.frame.compiled import INDEX, SIX, Array, Record, Records, inlined, layout, pasted, routine
from shosa.engines.analysis.frame.equations import Sparsity
from shosa.engines.analysis.frame.fibres import Materials, MaterialsBuilder, Strain, commit_batch, integrate
from shosa.engines.analysis.frame.model import Element, Fibres, Link, Truss
from shosa.engines.analysis.frame.six import add, dot, outer, six
from shosa.engines.analysis.laws.law import Law
from shosa.schemas.model.directions import DIRECTIONS

SPRING = layout(
    ends=(INDEX, (2,)),
    slots=(INDEX, (3,)),
    batch=INDEX,
    from_start=SIX,  # strain per unit displacement of each node
    from_end=SIX,
    volume=float,  # of a truss; one for a link, whose strain is its displacement and whose stress its force
    initial=float,
    apparent_mass=float,
    strain=float,
    rate=float,
    stress=float,
    tangent=float,
    factorised=float,  # the tangent that the factors hold
    # At the end of the last step.
    last_strain=float,
    last_rate=float,
    last_acceleration=float,
    last_stress=float,  # with that of the apparent mass
    work=float,
)
_ONE = np.int64(1)  # for a literal, numba would compile each law a second time


class Spring(NamedTuple):
    name: str
    element: Truss | Link
    direction: str
    law: Law


def list_springs(elements: Mapping[str, Element]) -> list[Spring]:
    """The nonlinear ones come first."""
    springs = []
    for name, element in elements.items():
        if isinstance(element, Truss):
            springs.append(Spring(name, element, "x", element.law))
        elif isinstance(element, Link):
            springs += [Spring(name, element, direction, law) for direction, law in element.laws.items()]
    return sorted(springs, key=lambda spring: spring.law.linear)


def build_springs(
    springs: list[Spring], nodes: geometry.Nodes, sparsity: Sparsity, materials: MaterialsBuilder
) -> Records:
    records = np.zeros(len(springs), SPRING)
    placement = geometry.place([spring.element for spring in springs], nodes)
    along, local_z = placement.chord.copy(), np.eye(3)[np.abs(placement.chord).argmin(axis=1)]
    gauge, area = np.linalg.norm(along, axis=1), np.ones(len(springs))
    for index, (_, element, _, _) in enumerate(springs):
        if isinstance(element, Link):
            along[index], local_z[index], gauge[index] = element.local_x, element.local_z, 1
        else:
            area[index] = element.area
    start, end = geometry.end_movements(placement, geometry.local_axes(along, local_z))
    directions = np.array([DIRECTIONS.index(spring.direction) for spring in springs], int)
    strains = (end - start)[np.arange(len(springs)), directions] / gauge[:, None]

    records["ends"], records["slots"] = placement.ends, sparsity.slots(placement.ends)
    records["from_start"], records["from_end"], records["volume"] = strains[:, :6], strains[:, 6:], area * gauge
    points = {spring.law: Fibres(spring.law, np.zeros(1), np.zeros(1), np.ones(1)) for spring in springs}
    records["batch"] = [materials.add(points[spring.law]) for spring in springs]
    records["initial"] = records["tangent"] = [spring.law.initial().tangent for spring in springs]
    records["apparent_mass"] = [spring.law.apparent_mass() for spring in springs]
    return records


def spring_matrices(springs: Records, moduli: Array) -> Array:
    """Each spring's 12×12 matrix, for a stress of `moduli` times its strain."""
    strains = np.concatenate([springs["from_start"], springs["from_end"]], axis=1)
    return np.asarray((moduli * springs["volume"])[:, None, None] * strains[:, :, None] * strains[:, None])


@inlined
def _strain(spring: Record, start: Array, end: Array) -> float:
    return dot(six(spring.from_start), six(start)) + dot(six(spring.from_end), six(end))


@pasted
def add_spring_forces(
    springs: Records, materials: Materials, displacement: Array, velocity: Array, rate_gain: float, force: Array
) -> None:
    for spring in springs:
        start, end = spring.ends[0], spring.ends[1]
        spring.strain = _strain(spring, displacement[start], displacement[end])
        spring.rate = _strain(spring, velocity[start], velocity[end])
        strain = Strain(spring.strain, 0.0, 0.0, spring.rate, rate_gain)
        sums = integrate(materials, materials.batches[spring.batch], _ONE, strain)
        spring.stress, spring.tangent = sums.force, sums.stiffness
        add(force[start], spring.volume * spring.stress * six(spring.from_start))
        add(force[end], spring.volume * spring.stress * six(spring.from_end))


@routine
def add_spring_tangents(springs: Records, blocks: Array, floor: float) -> None:
    for spring in springs:
        spring.factorised = spring.tangent
        stiffness = spring.volume * (spring.tangent + floor * spring.initial)
        start, end = six(spring.from_start), six(spring.from_end)
        later, earlier = (end, start) if spring.ends[1] > spring.ends[0] else (start, end)
        add(blocks[spring.slots[0]], outer(stiffness * start, start))
        add(blocks[spring.slots[1]], outer(stiffness * end, end))
        add(blocks[spring.slots[2]], outer(stiffness * later, earlier))


@inlined
def follow_linear_spring(spring: Record, motion: Records) -> None:
    """The solver has it in the constant matrices, so this is only for the record."""
    start, end = motion[spring.ends[0]], motion[spring.ends[1]]
    spring.strain = _strain(spring, start.displacement, end.displacement)
    spring.rate = _strain(spring, start.velocity, end.velocity)
    spring.stress = spring.initial * spring.strain


@inlined
def commit_spring(spring: Record, materials: Materials, rate_gain: float) -> None:
    commit_batch(materials, materials.batches[spring.batch])
    acceleration = rate_gain * (spring.rate - spring.last_rate) - spring.last_acceleration
    stress = spring.stress + spring.apparent_mass * acceleration
    spring.work += spring.volume * (stress + spring.last_stress) / 2 * (spring.strain - spring.last_strain)
    spring.last_strain, spring.last_rate = spring.strain, spring.rate
    spring.last_acceleration, spring.last_stress = acceleration, stress
