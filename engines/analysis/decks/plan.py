"""The deck seen from above. Its centre line starts at the origin and ends on the x axis."""

import math
from dataclasses import dataclass
from itertools import accumulate

from shosa.engines.analysis.decks.deck import Deck
from shosa.engines.analysis.frame.model import Vector
from shosa.schemas.errors import BadValueError

_LEAST_CUTS = 8  # to a span


@dataclass(frozen=True)
class Cut:
    """A straight line across the deck. Its skew changes evenly from one support line to the next."""

    number: int
    chainage: float
    centre: tuple[float, float]
    heading: float  # of the centre line, from the x axis
    curvature: float
    skew: float
    support: bool
    braced: bool  # it has a cross-frame
    panel: float  # the distance between the cross-frames of its span

    @property
    def along(self) -> Vector:
        return math.cos(self.heading), math.sin(self.heading), 0.0

    @property
    def across(self) -> Vector:
        return -math.sin(self.heading + self.skew), math.cos(self.heading + self.skew), 0.0

    def point(self, offset: float, level: float) -> Vector:
        """Where it meets the line that runs at `offset` from the centre line."""
        # The root of κ·d² − 2·d·cos(skew) + offset·(2 − κ·offset) = 0, in the form that holds for κ = 0 too.
        square, constant = math.cos(self.skew), offset * (2 - self.curvature * offset)
        if (discriminant := square**2 - self.curvature * constant) <= 0:
            raise BadValueError("a support line misses the inner edge of the deck", "lessen its skew or the curvature")
        distance = constant / (square + math.sqrt(discriminant))
        return self.centre[0] + distance * self.across[0], self.centre[1] + distance * self.across[1], level


def lay_out(deck: Deck, spans: range, panel_divisions: int) -> list[Cut]:
    """Cuts at the supports, at the middle of each span and at the cross-frames, and evenly between those."""
    starts, skews = [0.0, *accumulate(deck.spans)], deck.skews or (0.0,) * (len(deck.spans) + 1)
    curvature = 1 / deck.radius if deck.radius else 0.0
    first_heading = -curvature * starts[-1] / 2
    cuts: list[Cut] = []
    for span in spans:
        panels = max(1, round(deck.spans[span] / deck.cross_frames.spacing))
        each = max(panel_divisions, math.ceil(_LEAST_CUTS / panels))
        each += panels * each % 2
        count = panels * each
        for step in range(bool(cuts), count + 1):
            chainage = starts[span] + deck.spans[span] * step / count
            turn = curvature * chainage
            chord = 2 * math.sin(turn / 2) / curvature if curvature else chainage
            centre = chord * math.cos(first_heading + turn / 2), chord * math.sin(first_heading + turn / 2)
            skew = skews[span] + (skews[span + 1] - skews[span]) * step / count
            flags = step % count == 0, step % each == 0
            cuts.append(
                Cut(
                    len(cuts),
                    chainage,
                    centre,
                    first_heading + turn,
                    curvature,
                    skew,
                    *flags,
                    deck.spans[span] / panels,
                )
            )
    _check_order(cuts, deck.slab.width / 2)
    return cuts


def tributary_length(cuts: list[Cut], cut: Cut, offset: float) -> float:
    """Half-way to the cuts on either side, at this offset."""
    here, near = cut.point(offset, 0), cuts[max(cut.number - 1, 0) : cut.number + 2]
    return sum(math.dist(here, other.point(offset, 0)) for other in near) / 2


def _check_order(cuts: list[Cut], edge: float) -> None:
    if abs(cuts[0].curvature) * edge >= 1:
        raise BadValueError("the radius is less than half the width of the slab", "give the centre line's radius")
    for cut in cuts[:-1]:
        for offset in (-edge, edge):
            start, end = cut.point(offset, 0), cuts[cut.number + 1].point(offset, 0)
            if sum((to - at) * along for at, to, along in zip(start, end, cut.along, strict=True)) <= 0:
                raise BadValueError("two support lines cross within the deck", "lessen the difference of their skews")
