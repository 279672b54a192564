"""What makes a steel pier more than one plain column, and the segments into which that divides it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Force, Model, OneOrMore, between, read_quantity
from shosa.schemas.numbers import format_number
from shosa.schemas.sizes import Height
from shosa.schemas.steel import BeamBox, Box, Pipe, Steel, SteelSection, Thickness

_FARTHEST = 50  # m


def _read_offset(value: Any) -> float:
    if abs(offset := read_quantity(value, "m")) > _FARTHEST:
        raise BadValueError(f"this lies over {_FARTHEST} m from the pier's axis", "check the number and its unit")
    return offset


Offset = Annotated[float, BeforeValidator(_read_offset)]


class UpperSection(Model):
    """The column from one level up to the next change."""

    above: Height
    section: SteelSection
    steel: Steel | None = None  # where it is not that of the base


class PortalBeam(Model):
    level: Height | None = None  # of its axis; the top beam's is the pier's height
    weight: Force | None = None  # of the deck that it carries; the top beam's is the superstructure_weight
    girders_at: OneOrMore[Offset] = Field(min_length=1, max_length=20)  # which share that weight equally
    section: BeamBox
    steel: Steel | None = None
    corner_thickness: Thickness | None = None  # of each of a corner's two webs, where it is not the column's


class Portal(Model):
    """Two like columns, joined across the bridge by one beam or two."""

    column_spacing: Annotated[float, between("1 m", "100 m")]
    beams: OneOrMore[PortalBeam] = Field(min_length=1, max_length=2)  # from the lower up

    @property
    def lower_weight(self) -> float | None:
        return self.beams[0].weight

    @model_validator(mode="after")
    def _each_beam_placed_once(self) -> Self:
        *lower, top = self.beams
        if top.level or top.weight:
            fix = "remove them: it lies at the pier's `height` and carries its `superstructure_weight`"
            raise BadValueError("the top beam has a level or a weight", fix)
        if any(not (beam.level and beam.weight) for beam in lower):
            raise BadValueError("the lower beam is not placed", "give its `level`, and the `weight` that it carries")
        return self

    def require_fit(self, height: float, segments: Sequence["Segment"]) -> None:
        columns = [segment for segment in segments if segment.kind == "column"]
        if not all(isinstance(column.section, Box) for column in columns):
            raise BadValueError("a portal's columns are pipes", "only the corners of boxes can be modelled")
        widest, floor = max(column.section.lookup("width") for column in columns), 0.0
        for beam in self.beams:
            level, depth = beam.level or height, beam.section.height
            # The corners must be small beside the frame for their shear to be told from its bending.
            if level - floor <= depth or widest / self.column_spacing + depth / (level - floor) > 0.8:
                raise BadValueError("the corners leave no room for the frame", "check the levels, spacing and sizes")
            if any(0 < abs(column.bottom - level) < depth / 2 + 0.1 for column in columns):
                fix = "move it clear of the beam, or to the lower beam's own level"
                raise BadValueError("the fill or a section ends within a corner", fix)
            floor = level


@dataclass(frozen=True)
class Segment:
    """A length of column with one section, a portal's beam, or the two corners at its ends."""

    kind: Literal["column", "beam", "corner"]
    bottom: float
    top: float
    section: Box | Pipe | BeamBox
    steel: Steel | None
    filled: bool
    written_at: tuple[str | int, ...]  # the keys, within the member, of the mapping that holds its section
    beam: PortalBeam | None = None
    half_span: float = 0.0

    @property
    def name(self) -> str:
        bottom, top, side = map(format_number, (self.bottom, self.top, self.half_span))
        if self.kind == "column":
            return f"z = {bottom}-{top} m"
        return f"z = {top} m" if self.kind == "beam" else f"z = {top} m, y = ±{side} m"


def list_segments(
    base: UpperSection, uppers: Sequence[UpperSection], fill_height: float, portal: Portal | None, height: float
) -> list[Segment]:
    """The columns from the base up, and then each beam and its corners."""
    beams = portal.beams if portal else ()
    levels = {0.0, fill_height, height, *(upper.above for upper in uppers), *(beam.level or height for beam in beams)}
    columns = []
    keys: tuple[str | int, ...]
    for bottom, top in pairwise(sorted(levels)):
        count = sum(upper.above <= bottom for upper in uppers)
        own, keys = (uppers[count - 1], ("upper_sections", count - 1)) if count else (base, ())
        columns.append(Segment("column", bottom, top, own.section, own.steel or base.steel, top <= fill_height, keys))
    segments = list(columns)
    for number, beam in enumerate(beams):
        level, half_span = beam.level or height, portal.column_spacing / 2 if portal else 0.0
        below = next(column for column in columns if column.top >= level)
        steel, keys = beam.steel or base.steel, ("portal", "beams", number)
        segments += [
            Segment("beam", level, level, beam.section, steel, False, keys, beam),
            Segment("corner", level, level, below.section, below.steel, False, below.written_at, beam, half_span),
        ]
    return segments
