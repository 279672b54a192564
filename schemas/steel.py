"""Steel and steel sections, as a bridge file describes them."""

from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, between, by_key, choice, whole_number
from shosa.schemas.text import by_folded_key
from shosa.schemas.vocabulary import Grade

Size = Annotated[float, between("10 mm", "50000 mm")]
Thickness = Annotated[float, between("0.5 mm", "300 mm")]
RibCount = Annotated[int, whole_number(0, 50)]


class Steel(Model):
    """A grade alone may be written as `steel: SM490`. A strength or modulus given here replaces the grade's."""

    grade: Grade | None = None
    yield_strength: Annotated[float, between("20 N/mm2", "2500 N/mm2")] | None = None
    elastic_modulus: Annotated[float, between("50 GPa", "300 GPa")] | None = None
    thickness: Thickness | None = None

    @model_validator(mode="before")
    @classmethod
    def _grade_alone(cls, data: Any) -> Any:
        return {"grade": data} if isinstance(data, str) else data


class Ribs(Model):
    """Flat bars on the inside of a box, equally spaced."""

    per_plate: RibCount | None = None
    per_width_face: RibCount
    per_depth_face: RibCount
    height: Size
    thickness: Thickness

    @model_validator(mode="before")
    @classmethod
    def _same_on_every_plate(cls, data: Any) -> Any:
        keys = by_folded_key(data)
        faces = ("per_width_face", "per_depth_face")
        if keys and ("per_plate" in keys) == any(face in keys for face in faces):
            raise BadValueError("the number of ribs is unclear", "give per_plate, or per_width_face and per_depth_face")
        return data | dict.fromkeys(faces, keys["per_plate"]) if "per_plate" in keys else data


class CornerPlates(Model):
    """A plate across each inside corner of a box, meeting each wall `size` from the corner."""

    size: Size
    thickness: Thickness


class Box(Model):
    shape: Annotated[Literal["box"], choice(Literal["box"])]
    width: Size  # outer, across the bridge
    depth: Size  # outer, along the bridge
    thickness: Thickness
    ribs: Ribs | None = None
    diaphragm_spacing: Size | None = None
    corner_plates: CornerPlates | None = None

    @model_validator(mode="after")
    def _fits(self) -> Self:
        return self.require_fit()

    def require_fit(self) -> Self:
        ribs = self.ribs
        if 2 * (self.thickness + (ribs.height if ribs else 0)) >= min(self.width, self.depth):
            raise BadValueError("the plates and ribs fill the box", "check the sizes and their units")
        if ribs and (
            ribs.per_width_face * ribs.thickness >= self.width / 2
            or ribs.per_depth_face * ribs.thickness >= self.depth / 2
        ):
            raise BadValueError("the ribs do not fit side by side", "check their number and thickness")
        if self.corner_plates and 2 * (self.thickness + self.corner_plates.size) >= min(self.width, self.depth):
            raise BadValueError("the corner plates meet one another", "check their size and its unit")
        return self


class BeamBox(Model):
    """The box of a portal's beam. Its ribs `per_depth_face` are on the flanges, and `per_width_face` on the webs."""

    shape: Annotated[Literal["box"], choice(Literal["box"])] = "box"
    height: Size  # outer, upright
    depth: Size  # outer, along the bridge
    thickness: Thickness
    ribs: Ribs | None = None
    diaphragm_spacing: Size | None = None

    def as_column(self) -> Box:
        """The same box stood on end, so that its height lies across the bridge."""
        return Box.model_construct(
            shape="box", width=self.height, depth=self.depth, thickness=self.thickness, ribs=self.ribs
        )

    @model_validator(mode="after")
    def _fits(self) -> Self:
        self.as_column().require_fit()
        return self


class Pipe(Model):
    shape: Annotated[Literal["pipe"], choice(Literal["pipe"])]
    diameter: Size  # outer
    thickness: Thickness

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if 2 * self.thickness >= self.diameter:
            raise BadValueError("the wall fills the pipe", "check the sizes and their units")
        return self


SteelSection = Annotated[Box | Pipe, by_key("shape", {"box": Box, "pipe": Pipe})]
