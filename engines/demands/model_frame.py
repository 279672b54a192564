"""From a model file to the core's frame. The core takes any consistent units, so the file's own are kept."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np

from shosa.engines.analysis.frame import model as core
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.damping import through_frequencies
from shosa.engines.analysis.frame.geometry import fix_a_plane, local_axes
from shosa.engines.analysis.frame.shells import is_convex
from shosa.schemas.errors import BadValueError, Faults, quoted
from shosa.schemas.model import parts
from shosa.schemas.model.analyses import Damping
from shosa.schemas.model.directions import AXES
from shosa.schemas.model.file import ModelFile, ModelSource
from shosa.schemas.model.results import Rayleigh
from shosa.schemas.units import parse_unit

MAX_FIBRES = 5_000_000  # in all the beams together
_SHORTEST = 1e-9  # of the distance from the origin; anything less is rounding
_LEAST_LEVER = 0.001  # m
_ALIGNED = 0.99  # the cosine between the axes of two beams whose strains can be averaged


def build_frame(source: ModelSource, faults: Faults) -> core.Frame:
    """What `faults` gains is missing from the frame."""
    model, place = source.model, source.document.place
    sections: dict[str, core.ElasticSection | core.FibreSection] = {}
    for name, section in model.sections.items():
        with faults.collect(place("sections", name)):
            if not isinstance(section, parts.Plate):
                sections[name] = _section(section, model)
    elements: dict[str, core.Element] = {}
    for name, element in model.elements.items():
        with faults.collect(place("elements", name)):
            if isinstance(element, parts.Shell):
                elements[name] = _shell(element, model)
                continue
            _check_axes(element, model)
            if not isinstance(element, parts.Beam):
                elements[name] = _spring(element, model)
            elif isinstance(model.sections[element.section], parts.Plate):
                raise BadValueError(
                    f"{quoted(element.section)} is a plate", "give a beam an elastic or a fibre section"
                )
            elif element.section in sections:
                p_delta, damping = element.geometry == "p-delta", model.sections[element.section].damping
                shape = sections[element.section]
                elements[name] = core.Beam(element.nodes, shape, element.local_z, p_delta, element.offsets, damping)
    counts = {name: _fibre_count(section) for name, section in model.sections.items()}
    if (fibres := sum(counts[e.section] for e in model.elements.values() if isinstance(e, parts.Beam))) > MAX_FIBRES:
        faults.add(place("sections"), f"the beams have {fibres:,} fibres in all", f"use at most {MAX_FIBRES:,}")
    nodes = {
        name: core.Node(node.at, node.fix, node.mass, model.loads.get(name, ())) for name, node in model.nodes.items()
    }
    return core.Frame(nodes, elements)


def build_segments(source: ModelSource, faults: Faults) -> dict[str, core.Segment]:
    segments = {}
    for name, segment in source.model.segments.items():
        with faults.collect(source.document.place("segments", name)):
            segments[name] = _segment(segment, source.model)
    return segments


def stated_damping(stated: Damping) -> Rayleigh:
    if stated.frequencies and stated.ratios:
        return through_frequencies(stated.frequencies, (stated.ratios[0], stated.ratios[-1]))
    return Rayleigh(stated.mass or 0.0, stated.stiffness or 0.0)


def link_axes(link: parts.Link | core.Link) -> Array:
    """Its own x, y and z, as rows."""
    return np.asarray(local_axes(np.array([link.local_x], float), np.array([link.local_z], float))[0])


def link_warnings(model: ModelFile) -> Iterator[str]:
    """A link passes forces alone, so one that acts across the line between its ends leaves a couple unbalanced."""
    for name, link in model.elements.items():
        if isinstance(link, parts.Link) and (apart := math.dist(*(ends := _ends(link, model)))) > 0:
            acting = link_axes(link)[[AXES.index(axis) for axis in link.laws if axis in AXES]]
            metres = np.linalg.norm(np.cross(acting, ends[1] - ends[0]), axis=1) * parse_unit(model.units.length).factor
            if (metres > _LEAST_LEVER).any():
                yield (
                    f"the ends of link {quoted(name)} are {apart:.4g} {model.units.length} apart, and the moment of "
                    "its shear over that distance is lost; bring them together with `offsets`"
                )


def _fibre_count(section: parts.AnySection) -> int:
    if not isinstance(section, parts.FibreSection):
        return 0
    return sum(math.prod(patch.divisions) for patch in section.patches) + sum(map(len, section.fibres.values()))


def _outline(section: parts.AnySection) -> list[tuple[float, float]]:
    if not isinstance(section, parts.FibreSection):
        return []
    corners = [corner for patch in section.patches for corner in product(patch.y, patch.z)]
    return corners + [(y, z) for fibres in section.fibres.values() for y, z, _ in fibres]


def _section(
    section: parts.ElasticSection | parts.FibreSection, model: ModelFile
) -> core.ElasticSection | core.FibreSection:
    if isinstance(section, parts.ElasticSection):
        young, shear = section.young_modulus, section.shear_modulus
        return core.ElasticSection(
            axial=young * section.area,
            torsional=shear * section.torsion_constant,
            bending_y=young * section.inertia_y,
            bending_z=young * section.inertia_z,
            shear_y=shear * (section.shear_area_y or math.inf),
            shear_z=shear * (section.shear_area_z or math.inf),
        )
    for law in (*(patch.law for patch in section.patches), *section.fibres):
        if model.laws[law].dynamic:
            raise BadValueError(f"the law {quoted(law)} resists only motion", "use it in a link or a truss")
    fibres = [core.Fibres.rectangle(model.laws[p.law], p.y, p.z, p.divisions) for p in section.patches]
    fibres += [core.Fibres(model.laws[law], *np.array(single).T) for law, single in section.fibres.items()]
    shear_y, shear_z = section.shear_rigidity_y or math.inf, section.shear_rigidity_z or math.inf
    return core.FibreSection(fibres, section.torsional_rigidity, shear_y, shear_z)


def _spring(element: parts.Truss | parts.Link, model: ModelFile) -> core.Truss | core.Link:
    if isinstance(element, parts.Truss):
        return core.Truss(element.nodes, model.laws[element.law], element.area, element.offsets, element.damping)
    laws = {direction: model.laws[name] for direction, name in element.laws.items()}
    return core.Link(element.nodes, laws, element.local_x, element.local_z, element.offsets, element.damping)


def _shell(shell: parts.Shell, model: ModelFile) -> core.Shell:
    if not isinstance(plate := model.sections[shell.section], parts.Plate):
        raise BadValueError(f"{quoted(shell.section)} is a beam's section", "give a shell a section of `kind: plate`")
    if not is_convex(_ends(shell, model)):
        fix = "list the corners in order round the edge, and keep every angle below 180°"
        raise BadValueError("its corners do not make a convex quadrilateral", fix)
    return core.Shell(
        shell.nodes, plate.thickness, plate.young_modulus, plate.poisson_ratio, shell.offsets, plate.damping
    )


def _ends(element: parts.AnyElement, model: ModelFile) -> Array:
    return np.array(
        [np.add(model.nodes[name].at, arm) for name, arm in zip(element.nodes, element.offsets, strict=True)]
    )


def _check_axes(element: parts.Beam | parts.Truss | parts.Link, model: ModelFile) -> None:
    if isinstance(element, parts.Link):
        if not fix_a_plane(np.array(element.local_x), np.array(element.local_z)):
            raise BadValueError("local_x and local_z are parallel, or one is zero", "give two that fix a plane")
        return
    start, end = _ends(element, model)
    if math.dist(start, end) <= _SHORTEST * math.hypot(*start):
        raise BadValueError("its two ends are at the same point", "move one, or join them with a link")
    if isinstance(element, parts.Beam) and not fix_a_plane(end - start, np.array(element.local_z)):
        fix = "give a vector across it, such as [0, 0, 1] for a girder or [1, 0, 0] for a column"
        raise BadValueError("local_z lies along the beam, or is zero", fix)


def _segment(segment: parts.Segment, model: ModelFile) -> core.Segment:
    beams = []
    for name in segment.beams:
        if not isinstance(beam := model.elements[name], parts.Beam):
            raise BadValueError(
                f"{quoted(name)} is not a beam", "list a link or a truss under an analysis's `elements`"
            )
        _check_axes(beam, model)
        beams.append(beam)
    if any(first.nodes[1] != second.nodes[0] for first, second in pairwise(beams)):
        raise BadValueError(
            "these beams do not follow one another", "list them so that each starts where the last ends"
        )
    chords = np.array([np.diff(_ends(beam, model), axis=0)[0] for beam in beams])
    axes = local_axes(chords, np.array([beam.local_z for beam in beams]))
    if (axes * axes[0]).sum(axis=2).min() < _ALIGNED:
        raise BadValueError("these beams have different local axes", "take beams in line, with the same local_z")
    points = segment.points or sorted({point for beam in beams for point in _outline(model.sections[beam.section])})
    if not points:
        raise BadValueError("an elastic section has no outline to read strains at", "give `points: [[y, z], ...]`")
    return core.Segment(segment.beams, points)
