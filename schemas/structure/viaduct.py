"""A steel girder deck on piers and abutments, from which a whole-bridge model is built."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import (
    Directional,
    Flag,
    Model,
    OneOrMore,
    Words,
    between,
    choice,
    quantity,
    whole_number,
)
from shosa.schemas.model.analyses import Damping as RayleighDamping
from shosa.schemas.model.file import MAX_NODES
from shosa.schemas.sizes import Damping
from shosa.schemas.steel import Size, Thickness
from shosa.schemas.structure.common import Analysed

MAX_SPANS = 100
_TIGHTEST = 5.0  # m

DeckModelName = Literal["beam", "grillage", "shell"]
BracingName = Literal["x", "v", "inverted-v"]

BarArea = Annotated[float, between("100 mm2", "200000 mm2")]


def _not_too_tight(radius: float) -> float:
    if abs(radius) < _TIGHTEST:
        raise BadValueError("this radius is too small to be believed", "check its unit, or leave it out if straight")
    return radius


class Slab(Model):
    width: Annotated[float, between("1 m", "60 m")]
    thickness: Annotated[float, between("30 mm", "1000 mm")]
    haunch: Annotated[float, between("0 mm", "500 mm")] = 0.0
    elastic_modulus: Annotated[float, between("5 GPa", "60 GPa")] | None = None


class Web(Model):
    depth: Size  # clear between the flanges
    thickness: Thickness


class Flange(Model):
    width: Size
    thickness: Thickness


class PlateGirder(Model):
    web: Web
    flange: Flange
    bottom_flange: Flange | None = None  # where it differs from the upper

    @property
    def thickest(self) -> float:
        return max(plate.thickness for plate in (self.web, self.flange, self.bottom_flange or self.flange))


class Girders(PlateGirder):
    count: Annotated[int, whole_number(2, 20)]
    spacing: Annotated[float, between("0.3 m", "20 m")]
    web_spacing: Size | None = None  # makes each a box


class CrossFrame(Model):
    """Bracing, or a cross-beam."""

    pattern: Annotated[BracingName, choice(BracingName)] = "v"
    chord_area: BarArea | None = None
    diagonal_area: BarArea | None = None
    beam: PlateGirder | None = None

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        if [self.chord_area, self.diagonal_area].count(None) != (2 if self.beam else 0):
            raise BadValueError("it is unclear what these are", "give chord_area and diagonal_area, or else `beam`")
        return self


class CrossFrames(CrossFrame):
    spacing: Annotated[float, between("0.5 m", "30 m")]
    at_supports: CrossFrame | None = None
    lateral_area: BarArea | None = None  # of the lateral bracing between the lower flanges


class Abutment(Model):
    stiffness: Directional[Annotated[float, between("1000 kN/m", "1e9 kN/m")]]
    damping: Damping | None = None


class Viaduct(Analysed):
    spans: OneOrMore[Annotated[float, between("2 m", "500 m")]] = Field(min_length=1, max_length=MAX_SPANS)
    supports: tuple[Words, ...]  # in order: piers by their members' names, and at either end perhaps an abutment
    joints: OneOrMore[Words] = ()  # the piers over which the deck is not continuous
    radius: Annotated[float, quantity("m", "any"), AfterValidator(_not_too_tight)] | None = None  # positive to the left
    # From the bridge's axis to a support line, anticlockwise from above: 90° is square. One for all, or one for each.
    skew: OneOrMore[Annotated[float, between("20 deg", "160 deg")]] = ()
    deck_model: Annotated[DeckModelName, choice(DeckModelName)] = "grillage"
    slab_divisions: Annotated[int, whole_number(1, 10)] = 2  # between two girders
    slab: Slab
    girders: Girders
    cross_frames: CrossFrames
    added_load: Annotated[float, between("0 kN/m", "2000 kN/m")]  # surfacing, parapets and the like
    shored: Flag = False  # the slab shares the dead load with the girders
    abutments: dict[str, Abutment] = Field(default_factory=dict)  # those that are not rigid
    damping: RayleighDamping | None = None  # in place of the fit to the dominant modes

    @property
    def length(self) -> float:
        return sum(self.spans)

    @property
    def span_count(self) -> int:
        return len(self.spans)

    @model_validator(mode="after")
    def _counts_agree(self) -> Self:
        lines = len(self.spans) + 1
        if len(self.supports) != lines:
            cause = f"there are {len(self.supports)} supports for {len(self.spans)} spans"
            raise BadValueError(cause, f"name {lines}, from one end of the bridge to the other")
        if len(self.skew) not in (0, 1, lines):
            raise BadValueError(f"there are {len(self.skew)} skews for {lines} supports", "give one, or one for each")
        cuts = 2 * self.length / self.cross_frames.spacing
        if (nodes := cuts * self.girders.count * (self.slab_divisions + 1)) > MAX_NODES:
            cause = f"the deck would have about {nodes:,.0f} nodes, and the limit is {MAX_NODES:,}"
            raise BadValueError(cause, "check the spans and the cross-frames' spacing, or lessen slab_divisions")
        return self
