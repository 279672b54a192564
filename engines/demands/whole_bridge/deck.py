"""A viaduct's decks, and their dead load on rigid supports.

A deck is cambered and its bearings are set once it has deflected. So its weight is analysed here, with the bearings
free to slide, and the bridge's model carries only the reactions: no device or pier is strained by the deck's sag.
"""

import math
from dataclasses import dataclass
from functools import partial

from shosa.engines.analysis.decks.assembly import DeckFrame, Line
from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.frame.analyses import dead_load
from shosa.engines.analysis.frame.failure import AnalysisError, MechanismError
from shosa.engines.analysis.frame.model import NO_OFFSETS, Frame, Link, Node, Watch
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.demands.progress import compile_solver
from shosa.engines.demands.provider import Request
from shosa.engines.demands.whole_bridge.asking import Enquiry
from shosa.engines.demands.whole_bridge.bearings import RIGID
from shosa.schemas.errors import BadValueError, InputError
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import State
from shosa.schemas.structure import viaduct as written
from shosa.schemas.structure.layout import BearingLine, Layout
from shosa.schemas.text import Text
from shosa.schemas.units import STANDARD_GRAVITY

_FREE = Elastic(stiffness=1e-6 * RIGID.stiffness)  # just enough to keep the deck from drifting

_CANNOT_STAND = Text("The deck cannot carry its dead load: {cause}.", "上部構造が死荷重を支持できない（{cause}）。")


@dataclass(frozen=True, eq=False)
class LoadedDeck:
    spans: range
    built: DeckFrame
    dead_load: State

    def line(self, line: BearingLine) -> Line:
        return self.built.supports[line.number - self.spans.start]

    def reactions(self, line: BearingLine) -> list[float]:
        """Under each girder, from right to left."""
        names = (_support(line.number, girder) for girder in range(len(self.built.deck.girders)))
        return [-self.dead_load.elements[name]["force_z"].final for name in names]


Decks = dict[range, LoadedDeck]


def loaded_decks(request: Request, layout: Layout) -> tuple[Decks, Enquiry]:
    """By their spans. There are none if the enquiry has gaps."""

    def make() -> tuple[Decks, Enquiry]:
        enquiry = Enquiry(request)
        return enquiry.about(layout.girders[0], partial(_load_all, layout)) or {}, enquiry

    return request.workshop.once(("decks", request.evaluation.pack.sha256), make)


def _load_all(layout: Layout, request: Request) -> Decks:
    deck, viaduct = _described(layout.viaduct, request), layout.viaduct
    compile_solver(request.workshop)

    def load(number: int, spans: range) -> LoadedDeck:
        name = f"deck{number}" if viaduct.joints else "deck"
        built = build_deck(deck, viaduct.deck_model, slab_divisions=viaduct.slab_divisions, spans=spans, name=name)
        return LoadedDeck(spans, built, _on_rigid_supports(built, spans))

    try:
        return {spans: load(number, spans) for number, spans in enumerate(layout.decks, 1)}
    except BadValueError as error:
        raise InputError(error.at(request.case.submission.document.place("structure"))) from None
    except (AnalysisError, MechanismError) as error:
        request.fails(_CANNOT_STAND.format(cause=str(error)))


def _described(viaduct: written.Viaduct, request: Request) -> Deck:
    names = "elastic_modulus", "deck_steel_poisson", "deck_steel_weight", "slab_poisson", "slab_unit_weight"
    modulus, poisson, weight, slab_poisson, slab_weight, damping = request.values(*names, "deck_damping")
    slab, girders, frames = viaduct.slab, viaduct.girders, viaduct.cross_frames
    slab_modulus = slab.elastic_modulus or request.values("slab_modulus")[0]
    if min(modulus, weight, slab_modulus, slab_weight) <= 0 or not all(
        0 <= v < 1 for v in (poisson, slab_poisson, damping)
    ):
        request.unusable()
    skews = viaduct.skew * len(viaduct.supports) if len(viaduct.skew) == 1 else viaduct.skew
    return Deck(
        viaduct.spans,
        (_girder(girders, girders.web_spacing or 0.0),) * girders.count,
        girders.spacing,
        Slab(slab.width, slab.thickness, slab.haunch),
        CrossFrames(
            frames.spacing,
            _cross_frame(frames),
            _cross_frame(frames.at_supports) if frames.at_supports else None,
            lateral_area=frames.lateral_area or 0.0,
        ),
        steel=Material(modulus, poisson, weight / STANDARD_GRAVITY),
        concrete=Material(slab_modulus, slab_poisson, slab_weight / STANDARD_GRAVITY),
        radius=viaduct.radius,
        skews=tuple(skew - math.pi / 2 for skew in skews),
        added_load=viaduct.added_load,
        damping=damping,
        shored=viaduct.shored,
    )


def _girder(plates: written.PlateGirder, web_spacing: float = 0.0) -> Girder:
    flanges = (Flange(each.width, each.thickness) for each in (plates.flange, plates.bottom_flange or plates.flange))
    return Girder(plates.web.depth, plates.web.thickness, next(flanges), next(flanges), web_spacing)


def _cross_frame(frame: written.CrossFrame) -> Bracing | Girder:
    if frame.beam:
        return _girder(frame.beam)
    assert frame.chord_area and frame.diagonal_area
    return Bracing(frame.pattern, frame.chord_area, frame.diagonal_area)


def _support(number: int, girder: int) -> str:
    return f"support {number} {girder}"


def _on_rigid_supports(built: DeckFrame, spans: range) -> State:
    nodes, links = dict(built.nodes), {}
    for number, line in enumerate(built.supports, spans.start):
        for girder, seat in enumerate(line.seats):
            name, laws = _support(number, girder), {"x": _FREE, "y": _FREE, "z": RIGID}
            nodes[name] = Node(seat.at, DIRECTIONS)
            links[name] = Link((name, seat.node), laws, offsets=(NO_OFFSETS[0], seat.arm))
    structure = Structure(Frame(nodes, {**built.elements, **links}))
    return dead_load(structure, Watch(elements=(*built.watched, *built.braces, *links)))
