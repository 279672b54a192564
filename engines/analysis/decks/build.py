"""From a deck's description to one of its three models."""

import math
from itertools import pairwise
from typing import Literal

from shosa.engines.analysis.decks.assembly import DeckFrame
from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.decks.grillage import Grillage
from shosa.engines.analysis.decks.one_beam import OneBeam
from shosa.engines.analysis.decks.plan import lay_out
from shosa.engines.analysis.decks.shells import ShellDeck
from shosa.schemas.errors import BadValueError

DeckModel = Literal["beam", "grillage", "shell"]

_MOST_SKEW = math.radians(70)
_MOST_PANELS = 2000
_MOST_NODES = 60_000
_NODES_TO_A_GIRDER = {"grillage": 1, "shell": 8}  # on each cut, besides the slab's between the girders


def build_deck(
    deck: Deck,
    model: DeckModel,
    *,
    slab_divisions: int = 2,
    panel_divisions: int | None = None,
    spans: range | None = None,
    name: str = "deck",
) -> DeckFrame:
    """A deck that is continuous over `spans`, by default all. The names of its nodes and elements start with `name`.

    `slab_divisions` is the number of elements across the slab between two girders, and `panel_divisions` the least
    number along the bridge between two cross-frames. With no divisions a grillage's slab is one beam lengthwise.
    Raises `BadValueError` for a deck that cannot be built.
    """
    check_deck(deck)
    # A shell's strain is extrapolated from two elements of one panel.
    divisions = max(panel_divisions or 4, 2) if model == "shell" else panel_divisions or 2
    cuts = lay_out(deck, spans or range(len(deck.spans)), divisions)
    if model == "beam":
        return OneBeam(deck, cuts, name).finish()
    if (nodes := len(cuts) * len(deck.girders) * (_NODES_TO_A_GIRDER[model] + slab_divisions)) > _MOST_NODES:
        cause = f"this {model} would have about {nodes:,} nodes, and the limit is {_MOST_NODES:,}"
        raise BadValueError(cause, "use a simpler deck model or fewer slab divisions, or model fewer spans")
    return (ShellDeck if model == "shell" else Grillage)(deck, cuts, name, slab_divisions).finish()


def check_deck(deck: Deck) -> None:
    """Raises `BadValueError` where its parts do not fit together."""
    if deck.skews and len(deck.skews) != len(deck.spans) + 1:
        cause = f"there are {len(deck.skews)} skews for {len(deck.spans) + 1} support lines"
        raise BadValueError(cause, "give one for each line")
    if any(abs(skew) > _MOST_SKEW for skew in deck.skews):
        raise BadValueError("a support line is more than 70° from square", "measure its skew from the square")
    if sum(deck.spans) > _MOST_PANELS * deck.cross_frames.spacing:
        raise BadValueError(f"the deck has more than {_MOST_PANELS} cross-frames", "check the unit of their spacing")
    if deck.radius and sum(deck.spans) >= 2 * math.pi * abs(deck.radius):
        raise BadValueError("the deck turns through a whole circle", "check the unit of its radius")
    for girder in deck.girders:
        if min(girder.top.width, girder.bottom.width) < girder.web_spacing:
            raise BadValueError("a flange of a box does not reach both webs", "make it at least as wide as they stand")
    widths = [max(girder.top.width, girder.bottom.width) for girder in deck.girders]
    if any((right + left) / 2 >= deck.spacing for right, left in pairwise(widths)):
        raise BadValueError("two girders touch", "give a spacing that is wider than their flanges")
    if 2 * deck.offsets[-1] + max(deck.girders[0].top.width, deck.girders[-1].top.width) > deck.slab.width * (1 + 1e-9):
        raise BadValueError("the slab does not cover the outer girders", "widen it, or lessen their spacing")
