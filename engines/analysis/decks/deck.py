"""What a deck is made of. Offsets are to the left of the centre line, and levels are up from the top of the slab."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from shosa.engines.analysis.decks.girder import Girder, Material


@dataclass(frozen=True)
class Slab:
    """It is centred on the girders, and covers their upper flanges."""

    width: float
    thickness: float
    haunch: float = 0.0  # from the upper flanges to its underside


@dataclass(frozen=True)
class Bracing:
    """Two chords with diagonals, which cross, or meet at the middle of the lower chord (v) or of the upper."""

    pattern: Literal["x", "v", "inverted-v"]
    chord_area: float
    diagonal_area: float


@dataclass(frozen=True)
class CrossFrames:
    """Each is a `Bracing`, or a cross-beam at the middle of the webs. They are parallel to the support lines."""

    spacing: float  # each span has the whole number of equal panels that comes nearest to this
    members: Bracing | Girder
    at_supports: Bracing | Girder | None = None  # where those differ
    stiffener_thickness: float | None = None  # of the stiffeners, or a box's diaphragms, there; by default the web's
    lateral_area: float = 0.0  # of one diagonal to a panel, between the lower flanges of each outer bay


@dataclass(frozen=True)
class Deck:
    spans: tuple[float, ...]  # along the centre line
    girders: tuple[Girder, ...]  # from right to left, looking along the bridge
    spacing: float  # between their centres
    slab: Slab
    cross_frames: CrossFrames
    steel: Material
    concrete: Material
    radius: float | None = None  # of the centre line, positive where it turns left; None is straight
    skews: tuple[float, ...] = ()  # of each support line, in radians from square, anticlockwise seen from above
    added_load: float = 0.0  # per length of centre line, spread over the slab; it has mass
    damping: float = 0.0
    shored: bool = False  # the slab shares the dead load, which the steel otherwise carries alone

    @cached_property
    def offsets(self) -> tuple[float, ...]:
        """Of the girders."""
        return tuple((index - (len(self.girders) - 1) / 2) * self.spacing for index in range(len(self.girders)))

    @property
    def slab_level(self) -> float:
        """Of its middle."""
        return -self.slab.thickness / 2

    @property
    def steel_level(self) -> float:
        """Of the top of the girders."""
        return -self.slab.thickness - self.slab.haunch
