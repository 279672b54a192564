"""The user's own model file as a bridge's model: which of its elements make up each member."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from shosa.engines.analysis.frame.model import Beam, Frame, Link, Truss
from shosa.engines.analysis.laws import LAWS
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.gap import Gap
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.demands.model_frame import build_frame, build_segments, link_axes
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.asking import Enquiry
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.demands.whole_bridge.gauges import StrainReader, chord, cut_through
from shosa.engines.demands.whole_bridge.places import (
    BearingRow,
    BridgeModel,
    Column,
    End,
    Place,
    Seating,
    Units,
)
from shosa.schemas.devices import Device
from shosa.schemas.errors import BadValueError, Faults, quoted, suggest
from shosa.schemas.member import Member
from shosa.schemas.model.directions import AXES
from shosa.schemas.model.file import parse_model
from shosa.schemas.piers import Pier, SteelMember
from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.text import Text, fold
from shosa.schemas.units import parse_unit

_UPRIGHT = 0.99  # the cosine within which an axis counts as vertical
_LISTED = 8  # names in one message

_UNCHECKED = Text(
    "{count} elements of the model belong to no member, and are not checked: {names}.",
    "解析モデルの {count} 個の要素はどの部材にも属さず、照査していない: {names}。",
)
_WEIGHTLESS = Text(
    "The model file has no `loads`, so the members carry no dead load.",
    "解析モデルに loads がなく、部材に死荷重が作用していない。",
)


def own_model(written: OwnModel, enquiry: Enquiry) -> BridgeModel:
    """Raises `InputError` unless every element is accounted for, and suits its member."""
    submission, faults = enquiry.submission, Faults()
    place, members = partial(submission.document.place, "structure"), submission.bridge.members
    reader = _Reader(written, enquiry)
    spelt, held = {fold(name): name for name in members}, {}
    for word, patterns in written.elements.items():
        with faults.collect(place("elements", word)):
            held[spelt[fold(word)]] = names = reader.matching(patterns)
            reader.require_fit(members[spelt[fold(word)]], names)
    with faults.collect(place("unchecked")):
        excused = reader.matching(written.unchecked)
    faults.raise_any()
    rest = [name for name in reader.elements if not any(name in names for names in held.values())]
    if forgotten := [name for name in rest if name not in excused]:
        cause = f"no member holds these elements of the model: {_some(forgotten)}"
        faults.add(place("elements"), cause, "add them to a member, or list them under structure.unchecked")
    faults.raise_any()

    places = {name: enquiry.about(name, partial(reader.places, names)) or [] for name, names in held.items()}
    if rest:
        enquiry.cautions[next(iter(held))].append(_UNCHECKED.format(count=len(rest), names=_some(rest)))
    for name in () if reader.source.model.loads else held:
        enquiry.cautions[name].append(doubt(_WEIGHTLESS))
    isolating = (
        names for name, names in held.items() if members[name].kind == "bearing" or isinstance(members[name], Device)
    )
    damping = reader.source.model.damping
    return BridgeModel(reader.frame, places, frozenset().union(*isolating), damping, reader.axes, reader.units)


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:_LISTED]) + (", ..." if len(names) > _LISTED else "")


class _Reader:
    def __init__(self, written: OwnModel, enquiry: Enquiry) -> None:
        assert enquiry.submission.model
        self.source, faults = parse_model(enquiry.submission.model, LAWS), Faults()
        built, segments = build_frame(self.source, faults), build_segments(self.source, faults)
        faults.raise_any()
        self.elements = dict(built.elements)
        self.frame = Frame(built.nodes, self.elements)
        self.axes = ("x", "y") if written.longitudinal == "x" else ("y", "x")
        self.units = parse_unit(self.source.model.units.length).factor, parse_unit(self.source.model.units.force).factor
        self.strains = StrainReader(self.source.model, self.frame, segments, self.units)

    def matching(self, patterns: Sequence[str]) -> list[str]:
        found: dict[str, None] = {}
        for pattern in patterns:
            if pattern.count("*") > 2:
                raise BadValueError(f"{quoted(pattern)} has more than two stars", "list several simpler names")
            expression = re.compile(".*".join(map(re.escape, fold(pattern).split("*"))))
            if not (names := [name for name in self.elements if expression.fullmatch(fold(name))]):
                raise BadValueError(f"the model has no element {quoted(pattern)}", suggest(pattern, self.elements))
            found |= dict.fromkeys(names)
        return list(found)

    def require_fit(self, member: Member, names: list[str]) -> None:
        if member.kind == "damper":
            raise BadValueError("a plain damper has only stated demands", "give it the kind of its device")
        kinds: tuple[type, ...] = (Link,)
        if isinstance(member, Pier | SteelMember):
            kinds = (Beam,) if isinstance(member, Pier) else (Beam, Truss)
        elif isinstance(member, Device):
            kinds = (Link, Truss)
        for name in names:
            if not isinstance(element := self.elements[name], kinds):
                allowed = " or a ".join(kind.__name__.lower() for kind in kinds)
                raise BadValueError(f"{quoted(name)} cannot be part of a {member.kind}", f"name a {allowed}")
            if isinstance(element, Link) and isinstance(member, Device) and "x" not in element.laws:
                raise BadValueError(f"the link {quoted(name)} has no law in x", "turn its `local_x` along the device")
            if isinstance(element, Link) and kinds == (Link,) and link_axes(element)[2, 2] < _UPRIGHT:
                raise BadValueError(f"the z of link {quoted(name)} is not up", "give it `local_z: [0, 0, 1]`")
        if isinstance(member, Pier):
            self._ends_of_column(names, member)

    def places(self, names: list[str], request: Request) -> list[Place]:
        member = request.case.member
        if isinstance(member, Device):
            return [self._units(name, member.count) for name in names]
        if not isinstance(member, Pier | SteelMember):
            seatings = tuple(map(self._seating, names))
            if member.kind == "bearing":
                return [BearingRow("", seatings)]
            stops = all(isinstance(self._link(each.link).laws[each.axes[0]], Gap) for each in seatings)
            return [End("", seatings, contact=stops and member.kind != "seat")]
        found: list[Place] = [self._column(names, member)] if isinstance(member, Pier) else []
        if isinstance(member, SteelMember) and member.lookup("method") == "strain":
            found.append(self.strains.gauged(names, request))
        return found

    def _link(self, name: str) -> Link:
        link = self.elements[name]
        assert isinstance(link, Link)
        return link

    def _seating(self, name: str) -> Seating:
        """A direction with no law gets one of no stiffness, so that its movement is recorded."""
        link = self._link(name)
        self.elements[name] = replace(link, laws={**dict.fromkeys(AXES, Elastic(stiffness=0)), **link.laws})
        along = np.abs(link_axes(link)[:2, AXES.index(self.axes[0])])
        first, second = (self.frame.nodes[node] for node in link.nodes)
        from_the_deck = "z" in second.fixed or ("z" not in first.fixed and first.at[2] > second.at[2])
        return Seating(name, ("x", "y") if along[0] >= along[1] else ("y", "x"), -1.0 if from_the_deck else 1.0)

    def _units(self, name: str, count: int) -> Units:
        element = self.elements[name]
        if not isinstance(element, Truss):
            return Units("", name, scales=(1 / count, 1.0))
        return Units("", name, scales=(1 / count, self.units[0] * float(np.linalg.norm(chord(self.frame, element)))))

    def _ends_of_column(self, names: list[str], member: Member) -> list[tuple[str, str]]:
        """The lowest and the highest node, each with its beam."""
        ends = [(node, name) for name in names for node in self.elements[name].nodes]
        nodes = [node for node, _ in ends]
        loose = sorted(
            (end for end in ends if nodes.count(end[0]) == 1), key=lambda end: self.frame.nodes[end[0]].at[2]
        )
        chords = [chord(self.frame, beam) for name in names if isinstance(beam := self.elements[name], Beam)]
        if len(loose) != 2 or member.lookup("portal") or any(abs(c[2]) < _UPRIGHT * np.linalg.norm(c) for c in chords):
            fix = "name the beams of one column; give a frame as members of kind post or tower"
            raise BadValueError("a pier must be upright beams in a row", fix)
        return loose

    def _column(self, names: list[str], member: Member) -> Column:
        """Its axes are those of its lowest beam that lie nearest to the bridge's."""
        (base, lowest), (top, highest) = self._ends_of_column(names, member)
        foot, head = cut_through(self.frame, lowest, base), cut_through(self.frame, highest, top)
        bridge = math.pi / 2 * (self.axes[0] == "y")
        turn = (math.atan2(foot.axes[2, 1], foot.axes[2, 0]) - bridge + math.pi / 4) % (math.pi / 2) - math.pi / 4
        used = dict.fromkeys(node for name in names for node in self.elements[name].nodes)
        nodes = {
            n: replace(self.frame.nodes[n], at=tuple(self.units[0] * np.array(self.frame.nodes[n].at))) for n in used
        }
        return Column(PierModel(Frame(nodes, {}), base, top, (0.0, 0.0), heading=bridge + turn), foot, head)
