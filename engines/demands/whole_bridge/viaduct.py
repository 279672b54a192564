"""Joins a viaduct's decks, piers, foundations, abutments, bearings and devices into one frame."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from statistics import fmean

import numpy as np

from shosa.engines.analysis.decks.assembly import Line, Point
from shosa.engines.analysis.frame.model import Element, Frame, Link, Node, Offsets, Vector
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.parts import joint, weighed_down
from shosa.engines.demands.devices import device_model
from shosa.engines.demands.piers.models import girders_on, model_in_a_bridge
from shosa.engines.demands.provider import Request
from shosa.engines.demands.recalculation import NOTABLE
from shosa.engines.demands.whole_bridge.asking import Enquiry
from shosa.engines.demands.whole_bridge.bearings import bearing_laws
from shosa.engines.demands.whole_bridge.deck import Decks
from shosa.engines.demands.whole_bridge.doubts import doubt
from shosa.engines.demands.whole_bridge.gauges import bracing_gauges, cut_through
from shosa.engines.demands.whole_bridge.places import (
    BearingRow,
    BridgeModel,
    Column,
    End,
    Girders,
    Place,
    Seating,
    Units,
)
from shosa.schemas.devices import Device
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.numbers import format_value
from shosa.schemas.structure.layout import BearingLine, Layout
from shosa.schemas.text import Text, fold
from shosa.schemas.vocabulary import DIRECTIONS as HORIZONTAL

_SAME_PLACE = 1e-6  # m
_DIFFERS = Text(
    "{key} is stated as {stated}, and the deck's reaction is {computed}.",
    "{key} の入力値 {stated} が、上部構造の死荷重反力 {computed} と異なる。",
)
_ONE_BEAM = Text(
    "One beam misses the twisting of a curved or skew deck. Use `deck_model: grillage`.",
    "1本はりモデルは曲線橋・斜橋のねじれを再現できない。deck_model: grillage を用いる。",
)


def viaduct_model(layout: Layout, decks: Decks, enquiry: Enquiry) -> BridgeModel:
    """It lacks the members for which the enquiry gains gaps."""
    builder = _Builder(layout, decks, enquiry)
    for support in layout.supports:
        builder.add_support(support)
    for line in layout.lines:
        builder.add_bearings(line)
    for name, member in layout.members.items():
        if isinstance(member, Device):
            builder.add_devices(name, member)
        elif member.kind in ("seat", "gap", "restrainer"):
            builder.add_ends(name)
        elif member.kind == "secondary-member":
            builder.places[name] += [bracing_gauges(deck.built, deck.dead_load) for deck in decks.values()]
    frame = Frame(builder.nodes, builder.elements)
    return BridgeModel(frame, dict(builder.places), frozenset(builder.isolating), layout.viaduct.damping)


class _Builder:
    def __init__(self, layout: Layout, decks: Decks, enquiry: Enquiry) -> None:
        self.layout, self.decks, self.enquiry = layout, decks, enquiry
        self.nodes: dict[str, Node] = {}
        self.elements: dict[str, Element] = {}
        self.places: dict[str, list[Place]] = defaultdict(list)
        self.isolating: set[str] = set()
        self.piers: dict[str, PierModel] = {}
        for deck in decks.values():
            self.nodes |= {name: replace(node, load=()) for name, node in deck.built.nodes.items()}
            self.elements |= deck.built.elements
            self.places[layout.girders[0]].append(Girders(deck.built, deck.dead_load))
        viaduct = layout.viaduct
        if viaduct.deck_model == "beam" and (viaduct.radius or any(map(self._skew, layout.lines))):
            for name in (layout.girders[0], *map(layout.bearing, layout.lines)):
                enquiry.cautions[name] = [doubt(_ONE_BEAM)]

    def add_support(self, name: str) -> None:
        lines = [line for line in self.layout.lines if line.support == name]
        cut = self._cut(lines[0])
        if name in self.layout.piers:
            reaction = sum(sum(self.decks[line.spans].reactions(line)) for line in lines)
            self._compare(name, "superstructure_weight", reaction)
            self.enquiry.about(name, partial(self._add_pier, cut, reaction))
        else:
            self.enquiry.about(self.layout.girders[0], partial(self._add_abutment, name, cut))

    def add_bearings(self, line: BearingLine) -> None:
        member, cut, reactions = self.layout.bearing(line), self._cut(line), self.decks[line.spans].reactions(line)
        self._compare(member, "dead_load_reaction", fmean(reactions))
        bearings = self.enquiry.about(member, partial(bearing_laws, reactions))
        if not bearings or self.enquiry.gaps:
            return
        for seating, seat, reaction, bearing in zip(self._seatings(line), cut.seats, reactions, bearings, strict=True):
            nodes, arms = self._between(line, seat)
            self.elements[seating.link] = Link(nodes, bearing.laws, cut.along, offsets=arms, damping=bearing.damping)
            self.isolating.add(seating.link)
            node, force = self.nodes[seat.node], (0.0, 0.0, -reaction)
            load = np.add(node.load or 0.0, [*force, *np.cross(seat.arm, force)])
            self.nodes[seat.node] = replace(node, load=tuple(load.tolist()))
        self.places[member].append(BearingRow(line.name, self._seatings(line)))

    def add_devices(self, name: str, device: Device) -> None:
        """The units at each place are shared out evenly among the girders."""
        model = self.enquiry.about(name, partial(device_model, share=1 / self.layout.viaduct.girders.count))
        if not model or self.enquiry.gaps:
            return
        for line in self.layout.lines_of(name):
            cut = self._cut(line)
            axis = cut.along if device.along == "longitudinal" else (-cut.along[1], cut.along[0], 0.0)
            for number, seat in enumerate(cut.seats, 1):
                element, (nodes, arms) = f"{line.name}.device.{name}.{number}", self._between(line, seat)
                parts = model.parts(element, nodes, seat.at, axis, arms)
                self.nodes |= parts.nodes
                self.elements |= parts.elements
                self.isolating |= parts.elements.keys()
                self.places[name].append(Units(line.name, element, model))

    def add_ends(self, name: str) -> None:
        kind = self.layout.members[name].kind
        for line in self.layout.lines_of(name):
            end = End(line.name, self._seatings(line), skew=self._skew(line))
            if kind == "gap" and line.at_a_joint:
                (other,) = (each for each in self.layout.lines if each.support == line.support and each != line)
                end = replace(end, name=line.support, others=self._seatings(other))
            elif kind == "restrainer":
                self._compare(name, "dead_load_reaction", sum(self.decks[line.spans].reactions(line)))
            self.places[name].append(end)

    def _add_pier(self, cut: Line, reaction: float, request: Request) -> None:
        name, member = request.case.name, request.case.member
        alone, girders = model_in_a_bridge(request), girders_on(member)
        x, y, z = np.subtract(_under(cut), fmean(girders) * np.array(cut.across)).tolist()
        pier = self.piers[name] = alone.placed(f"{name}.", (x, y, z - alone.height), _heading(cut))
        self.nodes |= pier.frame.nodes
        self.elements |= pier.frame.elements
        if (surplus := (member.lookup("superstructure_weight") or 0.0) - reaction) > 0:
            self._add_next_span(name, girders, surplus)
        springs, damping = dict(zip(DIRECTIONS, np.repeat(pier.rigid, 3).tolist(), strict=True)), 0.0
        if foundation := member.lookup("foundation"):
            for direction, sway, rocking in zip(HORIZONTAL, ("x", "y"), ("ry", "rx"), strict=True):
                side = request.about(replace(request.case, direction=direction))
                springs[sway], springs[rocking] = side.values("sway_stiffness", "rocking_stiffness")
            (damping,) = request.values("ground_damping" if foundation.damping is None else "foundation_damping")
        foot = self._ground(name, pier.base, cut, springs, damping)
        heads = (key for key, part in pier.frame.elements.items() if pier.top in part.nodes)
        frame = Frame(self.nodes, self.elements)
        head = None if member.lookup("portal") else cut_through(frame, next(heads), pier.top)
        self.places[name].append(Column(pier, cut_through(frame, foot, pier.base), head))

    def _add_next_span(self, name: str, girders: Sequence[float], weight: float) -> None:
        """A greater weight than the deck's is that of a span beyond the model, and rests where the girders do."""
        pier = self.piers[name]
        summit = np.add(self.nodes[pier.base].at, (0.0, 0.0, pier.height))
        for number, across in enumerate(girders, 1):
            node = carrier = pier.carrier(across)
            at = summit + across * pier.axis("transverse")
            x, y, z = (at - self.nodes[carrier].at).tolist()
            if math.hypot(x, y, z) > _SAME_PLACE:
                node = f"{name}.next span.{number}"
                self.nodes[node] = Node(tuple(at.tolist()))
                self.elements[node] = joint((carrier, node), pier.rigid, arm=(x, y, z))
            self.nodes[node] = weighed_down(self.nodes[node], weight / len(girders))

    def _add_abutment(self, name: str, cut: Line, request: Request) -> None:
        abutment = {fold(key): value for key, value in self.layout.viaduct.abutments.items()}.get(fold(name))
        self.nodes[f"{name}.seat"] = Node(_under(cut), DIRECTIONS)
        if abutment:
            (damping,) = request.values("ground_damping") if abutment.damping is None else (abutment.damping,)
            springs = {"x": abutment.stiffness.longitudinal, "y": abutment.stiffness.transverse}
            self._ground(name, f"{name}.seat", cut, springs, damping)

    def _ground(self, support: str, node: str, cut: Line, springs: dict[str, float], damping: float) -> str:
        """Puts a fixed node on springs in the axes of its support line, and gives their name."""
        ground, link, heading = f"{support}.ground", f"{support}.foundation", _heading(cut)
        self.nodes[node] = replace(self.nodes[node], fixed=[each for each in DIRECTIONS if each not in springs])
        self.nodes[ground] = Node(self.nodes[node].at, DIRECTIONS)
        laws = {direction: Elastic(stiffness=stiffness) for direction, stiffness in springs.items()}
        self.elements[link] = Link((ground, node), laws, (math.cos(heading), math.sin(heading), 0.0), damping=damping)
        return link

    def _between(self, line: BearingLine, seat: Point) -> tuple[tuple[str, str], Offsets]:
        """The nodes of the support and of the deck, with the arms that bring them together under a girder."""
        below = f"{line.support}.seat"
        if pier := self.piers.get(line.support):
            below = pier.carrier(float(np.subtract(seat.at, self.nodes[pier.base].at) @ self._cut(line).across))
        x, y, z = np.subtract(seat.at, self.nodes[below].at).tolist()
        return (below, seat.node), ((x, y, z), seat.arm)

    def _cut(self, line: BearingLine) -> Line:
        return self.decks[line.spans].line(line)

    def _skew(self, line: BearingLine) -> float:
        skews = self.decks[line.spans].built.deck.skews
        return skews[line.number] if skews and abs(skews[line.number]) > 1e-9 else 0.0

    def _seatings(self, line: BearingLine) -> tuple[Seating, ...]:
        count = self.layout.viaduct.girders.count
        return tuple(Seating(f"{line.name}.bearing.{number}") for number in range(1, count + 1))

    def _compare(self, member: str, key: str, reaction: float) -> None:
        stated = self.layout.members[member].lookup(key)
        if stated and abs(stated - reaction) > NOTABLE * abs(reaction):
            shown = {"stated": format_value(stated, "kN"), "computed": format_value(reaction, "kN")}
            differs = _DIFFERS.format(key=key, **shown)
            # Limits are worked out from the stated value, and too light a load flatters them.
            self.enquiry.cautions[member].append(doubt(differs) if stated < reaction else differs)


def _under(cut: Line) -> Vector:
    """On the centre line, at the level of the bearings."""
    return cut.centre[0], cut.centre[1], cut.seats[0].at[2]


def _heading(cut: Line) -> float:
    """Of a support's own x, which is square to its line."""
    return math.atan2(-cut.across[0], cut.across[1])
