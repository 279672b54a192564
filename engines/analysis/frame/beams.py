"""Beams, in the six deformations of `geometry.beam_deformations`.

A fibre beam is displacement-based: constant axial strain and linear curvature, sampled at two Gauss points.
Shear flexibility acts in series with the bending, which is exact for an elastic Timoshenko beam and cannot lock.
"""

from collections.abc import Sequence

import numpy as np

from shosa.engines.analysis.frame import geometry
from shosa.engines.analysis.frame.compiled import (
    BLOCK,
    INDEX,
    SIX,
    Array,
    Record,
    Records,
    bytes_before,
    inlined,
    layout,
    pasted,
    routine,
)
from shosa.engines.analysis.frame.equations import Sparsity
from shosa.engines.analysis.frame.fibres import Materials, MaterialsBuilder
from shosa.engines.analysis.frame.model import Beam, ElasticSection, FibreSection
from shosa.engines.analysis.frame.sections import SECTION, Outline, section_force, section_tangent
from shosa.engines.analysis.frame.six import (
    Block,
    Six,
    add,
    block,
    dot,
    inverted,
    outer,
    prefetch_front,
    put,
    six,
    transposed,
    zero,
)

BEAM = layout(
    ends=(INDEX, (2,)),
    first_section=INDEX,
    has_fibres=bool,
    shears=bool,
    p_delta=bool,
    has_arms=bool,
    changed=bool,  # whether its tangent may differ from the one that is factorised
    length=float,
    span=float,  # the length with the rigid arms
    drift_squared=float,  # of the angle through which a P-Δ beam's chord has turned
    force=SIX,
    from_start=BLOCK,  # deformation per unit displacement of each node
    from_end=BLOCK,
    drift_from_start=(float, (2, 6)),  # likewise the chord's drift, for P-Δ
    drift_from_end=(float, (2, 6)),
    # The rest is seldom read in finding its force.
    slots=(INDEX, (3,)),
    shear_flexibility=SIX,
    shear=SIX,  # the part of the deformation that is shear, at the end of the last step
    arms=(float, (2, 6, 6)),  # the stiffness per unit tension that they give each node, for P-Δ
    initial=BLOCK,
    tangent=BLOCK,
    factorised=BLOCK,
)
_BEAM_FRONT, _SECTION_FRONT = bytes_before(BEAM, "slots"), bytes_before(SECTION, "first_batch")
_BEAMS_AHEAD = 4

# A section's deformation, times the length, per unit of the beam's: curvature is (bend ± √3·sway)/L.
_GAUSS = np.array([np.diag([1.0, 1, 1, 1, 0, 0])] * 2)
_GAUSS[:, 2, 4] = _GAUSS[:, 3, 5] = -np.sqrt(3), np.sqrt(3)
_IDENTITY = np.eye(6)

_SHEAR_TRIALS = 60
_SHEAR_TOLERANCE = 1e-11  # of the beam's rotations


def is_linear(beam: Beam) -> bool:
    return isinstance(beam.section, ElasticSection) and not beam.p_delta


def build_beams(
    beams: Sequence[Beam], nodes: geometry.Nodes, sparsity: Sparsity, materials: MaterialsBuilder
) -> tuple[Records, Records]:
    """The records of the beams, and of the sections of those that have fibres."""
    placement = geometry.place(beams, nodes)
    axes = geometry.local_axes(placement.chord, np.array([beam.local_z for beam in beams], float).reshape(-1, 3))
    start, end = geometry.end_movements(placement, axes)
    length = np.linalg.norm(placement.chord, axis=1)
    records = np.zeros(len(beams), BEAM)
    records["ends"], records["slots"], records["length"] = placement.ends, sparsity.slots(placement.ends), length
    records["span"] = length + np.linalg.norm(placement.arms, axis=2).sum(axis=1)
    records["from_start"], records["from_end"] = np.split(geometry.beam_deformations(start, end, length), 2, axis=2)

    records["p_delta"] = leaning = np.array([beam.p_delta for beam in beams], bool)
    drifts = geometry.chord_drifts(start, end, length) * leaning[:, None, None]
    records["drift_from_start"], records["drift_from_end"] = np.split(drifts, 2, axis=2)
    records["has_arms"] = armed = leaning & placement.arms.any(axis=(1, 2))
    records["arms"][armed] = geometry.arm_stiffness(geometry.Placement(*(part[armed] for part in placement)))

    # Sway about y is resisted by shear along z. It is 2γ, and its force is V·L/2.
    rigidity = np.array([(beam.section.shear_z, beam.section.shear_y) for beam in beams]).reshape(-1, 2)
    records["shear_flexibility"][:, 4:] = 4 / (rigidity * length[:, None])
    records["shears"] = shears = records["shear_flexibility"].any(axis=1)

    shapes = dict.fromkeys(beam.section for beam in beams)
    outlines = {shape: Outline(shape) for shape in shapes if isinstance(shape, FibreSection)}
    rigidities = {shape: _rigidity(shape, outlines) for shape in shapes}
    stiffness = np.array([rigidities[beam.section] for beam in beams]).reshape(-1, 6, 6) / length[:, None, None]
    softening = _IDENTITY + stiffness[shears] * records["shear_flexibility"][shears, None]
    stiffness[shears] = np.linalg.solve(softening, stiffness[shears])
    records["initial"] = records["tangent"] = stiffness

    records["has_fibres"] = [beam.section in outlines for beam in beams]
    records["first_section"] = len(_GAUSS) * (np.cumsum(records["has_fibres"]) - records["has_fibres"])
    used = [outlines[beam.section] for beam in beams if isinstance(beam.section, FibreSection) for _ in _GAUSS]
    return records, _build_sections(used, materials)


def _rigidity(section: ElasticSection | FibreSection, outlines: dict[FibreSection, Outline]) -> Array:
    """The initial stiffness of a beam of unit length that does not shear."""
    if isinstance(section, FibreSection):
        tangent = outlines[section].tangent
    else:
        tangent = np.diag([section.axial, section.torsional, section.bending_y, section.bending_z, 0, 0])
    return np.asarray((_GAUSS.mT @ tangent @ _GAUSS).mean(axis=0))


def _build_sections(outlines: Sequence[Outline], materials: MaterialsBuilder) -> Records:
    sections = np.zeros(len(outlines), SECTION)
    for section, outline in zip(sections, outlines, strict=True):
        batches = [materials.add(fibres) for fibres in outline.batches]
        section["first_batch"], section["last_batch"] = batches[0], batches[-1] + 1
        section["torsional"], section["reach"] = outline.tangent[1, 1], outline.reach
        section["anchor_tangent"] = outline.tangent
    return sections


def initial_stiffness(beams: Records) -> Array:
    """Each beam's 12×12 matrix."""
    deformations = np.concatenate([beams["from_start"], beams["from_end"]], axis=2)
    return np.asarray(deformations.mT @ beams["initial"] @ deformations)


@inlined
def beam_deformation(beam: Record, start: Six, end: Six) -> Six:
    return block(beam.from_start) @ start + block(beam.from_end) @ end


@pasted
def _flexural_force(beam: Record, sections: Records, materials: Materials, deformation: Six) -> Six:
    force = zero()
    for point in range(len(_GAUSS)):
        strain = (1 / beam.length) * (block(_GAUSS[point]) @ deformation)
        section = sections[beam.first_section + point]
        beam.changed |= section.visited  # it may be about to fall back on its anchor
        force += section_force(section, materials, strain) @ block(_GAUSS[point])
        beam.changed |= section.visited
    return 0.5 * force


@inlined
def _flexural_tangent(beam: Record, sections: Records) -> Block:
    first, second = block(_GAUSS[0]), block(_GAUSS[1])
    tangent = transposed(first) @ section_tangent(sections[beam.first_section]) @ first
    tangent += transposed(second) @ section_tangent(sections[beam.first_section + 1]) @ second
    weight: float = 0.5 / beam.length
    return weight * tangent


@routine
def update_tangent(beam: Record, sections: Records) -> None:
    """Bending and shear in series: (I + k·f)⁻¹·k."""
    put(beam.tangent, _flexural_tangent(beam, sections))
    if beam.shears:
        flexural = block(beam.tangent)
        for row in range(6):
            put(beam.tangent[row], six(_IDENTITY[row]) + six(beam.tangent[row]) * six(beam.shear_flexibility))
        put(beam.tangent, inverted(block(beam.tangent))[0] @ flexural)


@pasted
def _share_with_shear(beam: Record, sections: Records, materials: Materials, total: Six) -> None:
    """Split the deformation so that bending and shear carry the same force. The force is NaN if that fails."""
    flexibility = six(beam.shear_flexibility)
    shear, step, least = six(beam.shear), zero(), np.inf
    size = abs(total[0]) / beam.length + abs(total[2]) + abs(total[3]) + abs(total[4]) + abs(total[5])
    allowed = _SHEAR_TOLERANCE * (size + np.sqrt(dot(shear, shear))) + 1e-18
    for _ in range(_SHEAR_TRIALS):
        force = _flexural_force(beam, sections, materials, total - shear - step)
        mismatch = flexibility * force - shear - step
        error = np.sqrt(dot(mismatch, mismatch))
        if error <= allowed:
            put(beam.force, force)
            return
        if error < least:
            update_tangent(beam, sections)
            shear, least = shear + step, error
            step = mismatch - flexibility * (mismatch @ block(beam.tangent))  # (I + f·k)⁻¹ times the mismatch
        else:
            step = 0.5 * step
    put(beam.force, np.nan * total)


@inlined
def _lean(beam: Record, start: Six, end: Six) -> tuple[Six, Six]:
    """The forces of P-Δ on its two nodes, per unit tension."""
    on_start = on_end = zero()
    if beam.has_arms:
        on_start, on_end = start @ block(beam.arms[0]), end @ block(beam.arms[1])
    for axis in range(2):
        from_start, from_end = six(beam.drift_from_start[axis]), six(beam.drift_from_end[axis])
        drift = dot(from_start, start) + dot(from_end, end)
        on_start, on_end = on_start + drift * from_start, on_end + drift * from_end
    return on_start, on_end


@pasted
def add_beam_forces(beams: Records, sections: Records, materials: Materials, displacement: Array, force: Array) -> None:
    for index, beam in enumerate(beams):
        prefetch_front(beams[min(index + _BEAMS_AHEAD, len(beams) - 1)], _BEAM_FRONT)
        if beam.has_fibres:
            for point in range(len(_GAUSS)):
                ahead = beam.first_section + len(_GAUSS) * _BEAMS_AHEAD + point
                prefetch_front(sections[min(ahead, len(sections) - 1)], _SECTION_FRONT)
        start, end = six(displacement[beam.ends[0]]), six(displacement[beam.ends[1]])
        deformation = beam_deformation(beam, start, end)
        if not beam.has_fibres:
            put(beam.force, deformation @ block(beam.initial))
        elif beam.shears:
            _share_with_shear(beam, sections, materials, deformation)
        else:
            put(beam.force, _flexural_force(beam, sections, materials, deformation))
        on_start, on_end = six(beam.force) @ block(beam.from_start), six(beam.force) @ block(beam.from_end)
        if beam.p_delta:
            lean_start, lean_end = _lean(beam, start, end)
            on_start, on_end = on_start + beam.force[0] * lean_start, on_end + beam.force[0] * lean_end
            beam.drift_squared = (dot(start, lean_start) + dot(end, lean_end)) / beam.span
        add(force[beam.ends[0]], on_start)
        add(force[beam.ends[1]], on_end)


@inlined
def _drift_stiffness(rows: Array, columns: Array) -> Block:
    return outer(six(rows[0]), six(columns[0])) + outer(six(rows[1]), six(columns[1]))


@routine
def add_beam_tangents(beams: Records, sections: Records, blocks: Array, floor: float) -> None:
    """`floor` is the share of the initial stiffness that is added to the tangent."""
    for beam in beams:
        if beam.has_fibres:
            update_tangent(beam, sections)
        put(beam.factorised, block(beam.tangent))
        beam.changed = False
        tangent, tension = block(beam.tangent) + floor * block(beam.initial), beam.force[0]
        start, end = block(beam.from_start), block(beam.from_end)
        lean_start = _drift_stiffness(beam.drift_from_start, beam.drift_from_start) + block(beam.arms[0])
        lean_end = _drift_stiffness(beam.drift_from_end, beam.drift_from_end) + block(beam.arms[1])
        on_end = transposed(end) @ tangent
        add(blocks[beam.slots[0]], transposed(start) @ tangent @ start + tension * lean_start)
        add(blocks[beam.slots[1]], on_end @ end + tension * lean_end)
        between = on_end @ start + tension * _drift_stiffness(beam.drift_from_end, beam.drift_from_start)
        add(blocks[beam.slots[2]], between if beam.ends[1] > beam.ends[0] else transposed(between))
