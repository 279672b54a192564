"""Fibre sections. Deformation is (strain, rate of twist, curvature about y, about z, 0, 0), and force goes with it.

A section keeps an anchor: the last converged state at which its fibres were visited. As long as no fibre can have used
up its slack since then, the response is linear from the anchor and the fibres are skipped, after yielding too.
"""

from collections import defaultdict

import numpy as np

from shosa.engines.analysis.frame.compiled import BLOCK, INDEX, SIX, Array, Record, inlined, layout, pasted, routine
from shosa.engines.analysis.frame.fibres import Materials, Strain, commit_batch, integrate
from shosa.engines.analysis.frame.model import Fibres, FibreSection
from shosa.engines.analysis.frame.six import Block, Six, add, block, dot, put, six, six_of, zero
from shosa.engines.analysis.laws.law import Law

SECTION = layout(
    visited=bool,  # whether the trial below is the section's present state
    anchor_slack=float,
    reach=SIX,  # the most that any fibre strains per unit of each deformation
    anchor_deformation=SIX,
    anchor_force=SIX,
    anchor_tangent=BLOCK,
    # The rest is read only when the fibres are visited.
    first_batch=INDEX,
    last_batch=INDEX,
    torsional=float,
    deformation=SIX,
    force=SIX,
    tangent=BLOCK,
    slack=float,
)


class Outline:
    """What the sections of one shape share."""

    def __init__(self, section: FibreSection) -> None:
        by_law: dict[Law, list[Array]] = defaultdict(list)
        centre_y, centre_z = section.centroid
        for fibres in section.fibres:
            if fibres.law.dynamic:
                raise ValueError(f"a fibre cannot follow the law {type(fibres.law).__name__}")
            by_law[fibres.law].append(np.stack([fibres.y - centre_y, fibres.z - centre_z, fibres.area]))
        self.batches = [Fibres(law, *np.concatenate(parts, axis=1)) for law, parts in by_law.items()]
        self.reach = np.zeros(6)
        self.tangent = np.diag([0, section.torsional, 0, 0, 0, 0]).astype(float)
        for fibres in self.batches:
            levers = np.zeros((6, len(fibres.area)))
            levers[0], levers[2], levers[3] = 1, fibres.z, -fibres.y
            self.tangent += fibres.law.initial().tangent * (levers * fibres.area) @ levers.T
            self.reach = np.maximum(self.reach, np.abs(levers).max(axis=1))


@pasted
def section_force(section: Record, materials: Materials, deformation: Six) -> Six:
    change = deformation - six(section.anchor_deformation)
    section.visited = not dot(abs(change), six(section.reach)) < section.anchor_slack
    if not section.visited:
        return six(section.anchor_force) + change @ block(section.anchor_tangent)
    put(section.deformation, deformation)
    _visit_fibres(section, materials)
    return six(section.force)


@inlined
def section_tangent(section: Record) -> Block:
    return block(section.tangent) if section.visited else block(section.anchor_tangent)


@routine
def _visit_fibres(section: Record, materials: Materials) -> None:
    axial, twist, curvature_y, curvature_z, _, _ = section.deformation
    strain = Strain(axial, curvature_y, curvature_z, 0.0, 0.0)
    force = six_of(0.0, section.torsional * twist, 0.0, 0.0, 0.0, 0.0)
    for row in range(6):
        put(section.tangent[row], zero())
    section.tangent[1, 1] = section.torsional
    section.slack = np.inf
    for batch in materials.batches[section.first_batch : section.last_batch]:
        sums = integrate(materials, batch, np.int64(batch.count), strain)
        force += six_of(sums.force, 0.0, sums.force_z, -sums.force_y, 0.0, 0.0)
        add(section.tangent[0], six_of(sums.stiffness, 0.0, sums.stiffness_z, -sums.stiffness_y, 0.0, 0.0))
        add(section.tangent[2], six_of(sums.stiffness_z, 0.0, sums.stiffness_zz, -sums.stiffness_yz, 0.0, 0.0))
        add(section.tangent[3], six_of(-sums.stiffness_y, 0.0, -sums.stiffness_yz, sums.stiffness_yy, 0.0, 0.0))
        section.slack = min(section.slack, sums.slack)
    put(section.force, force)


@inlined
def commit_section(section: Record, materials: Materials) -> None:
    if section.visited:
        put(section.anchor_deformation, six(section.deformation))
        put(section.anchor_force, six(section.force))
        put(section.anchor_tangent, block(section.tangent))
        section.anchor_slack = section.slack
        for batch in range(section.first_batch, section.last_batch):
            commit_batch(materials, materials.batches[batch])
