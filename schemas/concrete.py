"""Concrete and reinforced concrete sections, as a bridge file describes them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Directional, Flag, Model, OneOrMore, between, by_key, choice, whole_number
from shosa.schemas.steel import Size, Thickness
from shosa.schemas.vocabulary import BarGrade, BarSize, ShapeName

BarCount = Annotated[int, whole_number(0, 2000)]
Strength = Annotated[float, between("5 N/mm2", "200 N/mm2")]
Spacing = Annotated[float, between("20 mm", "2000 mm")]


class Concrete(Model):
    strength: Strength
    elastic_modulus: Annotated[float, between("10 GPa", "60 GPa")] | None = None


class Bars(Model):
    """One layer of longitudinal bars, at a constant distance from the outer face."""

    grade: BarGrade
    size: BarSize
    face_to_centre: Size


class OwnBars(Bars):
    cut_off: Annotated[float, between("0.1 m", "400 m")] | None = None  # the height at which the layer ends


class FaceBars(OwnBars):
    per_width_face: Annotated[int, whole_number(2, 2000)]  # with the corner bars
    per_depth_face: BarCount  # without them


class RingBars(OwnBars):
    count: Annotated[int, whole_number(4, 2000)]  # equally spaced all round


class Hoops(Model):
    grade: BarGrade
    size: BarSize
    spacing: Spacing
    effective_length: Directional[Size] | None = None
    legs: Directional[Annotated[int, whole_number(1, 200)]] | None = None


class Ties(Hoops):
    upper_spacing: Spacing | None = None  # above the plastic region, where it is wider
    bars_per_cell: Directional[Annotated[int, whole_number(1, 500)]] | None = None
    hook_angle: Annotated[float, between("45 deg", "180 deg")] | None = None


class AddedBars(Bars):
    """A layer of bars that comes with a jacket, counted as the section's own bars are."""

    per_width_face: Annotated[int, whole_number(2, 2000)] | None = None
    per_depth_face: BarCount | None = None
    count: Annotated[int, whole_number(4, 2000)] | None = None

    @model_validator(mode="after")
    def _counted_once(self) -> Self:
        if [number is None for number in (self.per_width_face, self.per_depth_face)] != [self.count is not None] * 2:
            raise BadValueError("the number of bars is unclear", "give per_width_face and per_depth_face, or count")
        return self


class JacketBars(AddedBars):
    anchored: Flag  # into the footing, so that they bear at the base


class ConcreteJacket(Model):
    """Reinforced concrete all round the shaft, over its whole height. Its hoops are closed by welds or couplers."""

    material: Annotated[str, choice(Literal["concrete"])] = "concrete"
    thickness: Annotated[float, between("30 mm", "2000 mm")]
    strength: Strength
    bars: JacketBars
    ties: Hoops

    @property
    def effective_length(self) -> Directional[float] | None:
        return self.ties.effective_length

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if self.bars.face_to_centre >= self.thickness:
            raise BadValueError("the bars lie outside the jacket", "measure face_to_centre from the new face")
        return self


class SteelJacket(Model):
    """A welded plate all round the shaft, over its whole height but for a gap above the footing."""

    material: Annotated[str, choice(Literal["steel"])] = "steel"
    thickness: Thickness
    yield_strength: Annotated[float, between("100 N/mm2", "1000 N/mm2")]
    effective_length: Directional[Size] | None = None  # between through-bolts or a stiff collar's ties
    anchors: AddedBars | None = None  # from the plate into the footing, `face_to_centre` outside the old face

    @property
    def bars(self) -> AddedBars | None:
        return self.anchors


Jacket = Annotated[ConcreteJacket | SteelJacket, by_key("material", {"concrete": ConcreteJacket, "steel": SteelJacket})]


class ConcreteSection(Model):
    shape: Annotated[ShapeName, choice(ShapeName)]
    bars: OneOrMore[OwnBars]
    ties: Ties | None = None
    jacket: Jacket | None = None  # around the sizes given here

    def sides(self) -> tuple[float, float]:
        """The outer size across the bridge and along it."""
        diameter = self.lookup("diameter")
        return (diameter, diameter) if diameter else (self.lookup("width"), self.lookup("depth"))

    @property
    def outermost(self) -> int:
        """The position in `bars` of the layer nearest the face."""
        return min(range(len(self.bars)), key=lambda index: self.bars[index].face_to_centre)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        half, wall = min(self.sides()) / 2, self.lookup("wall")
        if wall and wall >= half:
            raise BadValueError("the wall fills the section", "check its thickness, or use a solid shape")
        if any(layer.face_to_centre >= (wall or half) for layer in self.bars):
            raise BadValueError("a layer of bars lies outside the concrete", "check face_to_centre and its unit")
        if all(layer.cut_off for layer in self.bars):
            raise BadValueError(
                "every layer of bars is cut off", "list the bars that run to the top as their own layer"
            )
        if len({layer.grade for layer in self.bars}) > 1:
            raise BadValueError("the layers of bars differ in grade", "check each grade in a run of its own")
        if self.jacket and self.jacket.bars and (self.jacket.bars.count is None) != isinstance(self, Rectangle):
            keys = "per_width_face and per_depth_face" if isinstance(self, Rectangle) else "count"
            raise BadValueError(f"the jacket's bars do not suit a {self.shape} section", f"give their {keys}")
        return self


class Rectangle(ConcreteSection):
    width: Size  # across the bridge
    depth: Size  # along the bridge
    bars: OneOrMore[FaceBars] = Field(min_length=1, max_length=12)


class Hollow(Rectangle):
    wall: Size


class Circle(ConcreteSection):
    diameter: Size
    bars: OneOrMore[RingBars] = Field(min_length=1, max_length=12)


class HollowCircle(Circle):
    wall: Size


class Oval(ConcreteSection):
    """Straight sides with half circles at the ends."""

    width: Size
    depth: Size
    bars: OneOrMore[RingBars] = Field(min_length=1, max_length=12)


_SHAPES = {"rectangle": Rectangle, "circle": Circle, "oval": Oval, "hollow": Hollow, "hollow-circle": HollowCircle}
AnyConcreteSection = Annotated[ConcreteSection, by_key("shape", _SHAPES)]
