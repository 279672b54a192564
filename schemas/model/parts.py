"""What a model file builds its frame from."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, by_key, choice, whole_number
from shosa.schemas.model.directions import DIRECTIONS, Component
from shosa.schemas.model.kinds import OfAKind
from shosa.schemas.model.names import ElementNames, LawName, NodeName, SectionName
from shosa.schemas.model.numbers import (
    UP_TO_SIX,
    DampingRatio,
    NotNegative,
    Number,
    PoissonRatio,
    Positive,
    Vector,
    exactly,
)
from shosa.schemas.text import fold

MAX_DIVISIONS = 200  # of a patch, each way

Direction = Annotated[str, choice(Component)]
Geometry = Literal["linear", "p-delta"]


def _read_fix(value: Any) -> Any:
    if isinstance(value, str):
        return DIRECTIONS if fold(value) == "all" else [value]
    return value


def _distinct(what: str, fix: str) -> AfterValidator:
    def check(pair: tuple[Any, Any]) -> tuple[Any, Any]:
        if pair[0] == pair[1]:
            raise BadValueError(f"the two {what} are the same", fix)
        return pair

    return AfterValidator(check)


def _all_differ(corners: tuple[str, ...]) -> tuple[str, ...]:
    if len(set(corners)) < len(corners):
        raise BadValueError("a node is named twice", "give four different corners: there are no triangles")
    return corners


class Node(Model):
    at: Vector
    fix: Annotated[tuple[Direction, ...], BeforeValidator(_read_fix)] = ()
    mass: Annotated[tuple[NotNegative, ...], UP_TO_SIX] = ()


Edges = Annotated[tuple[Number, Number], exactly(2, "[from, to]"), _distinct("edges", "give the patch a width")]
Count = Annotated[int, whole_number(1, MAX_DIVISIONS)]


class Patch(Model):
    law: LawName
    y: Edges
    z: Edges
    divisions: Annotated[tuple[Count, Count], exactly(2, "[along y, along z]")]


Fibre = Annotated[tuple[Number, Number, Positive], exactly(3, "[y, z, area]")]


# Keys are compared in lower case, so that is how the aliases are written.
class ElasticSection(OfAKind):
    young_modulus: Positive = Field(alias="e")
    shear_modulus: Positive = Field(alias="g")
    area: Positive = Field(alias="a")
    inertia_y: NotNegative = Field(alias="iy")
    inertia_z: NotNegative = Field(alias="iz")
    torsion_constant: NotNegative = Field(alias="j")
    shear_area_y: Positive | None = Field(None, alias="ay")
    shear_area_z: Positive | None = Field(None, alias="az")
    damping: DampingRatio = 0.0


class FibreSection(OfAKind):
    patches: tuple[Patch, ...] = Field((), max_length=1000)
    fibres: dict[LawName, Annotated[tuple[Fibre, ...], Field(min_length=1)]] = Field(default_factory=dict)
    torsional_rigidity: NotNegative = Field(alias="gj")
    shear_rigidity_y: Positive | None = Field(None, alias="gay")
    shear_rigidity_z: Positive | None = Field(None, alias="gaz")
    damping: DampingRatio = 0.0

    @model_validator(mode="after")
    def _has_fibres(self) -> Self:
        if not (self.patches or self.fibres):
            raise BadValueError("this section is empty", "give `patches`, single `fibres` or both")
        return self


class Plate(OfAKind):
    """The section of a shell."""

    thickness: Positive
    young_modulus: Positive = Field(alias="e")
    poisson_ratio: PoissonRatio = Field(alias="nu")
    damping: DampingRatio = 0.0


class _Element(OfAKind):
    nodes: Annotated[tuple[NodeName, NodeName], exactly(2, "[from, to]"), _distinct("nodes", "join two different ones")]
    offsets: Annotated[tuple[Vector, Vector], exactly(2, "[[x, y, z], [x, y, z]]")] = ((0, 0, 0), (0, 0, 0))


class Beam(_Element):
    section: SectionName
    local_z: Vector
    geometry: Annotated[Geometry, choice(Geometry)] = "linear"


class Truss(_Element):
    law: LawName
    area: Positive
    damping: DampingRatio = 0.0


class Link(_Element):
    laws: dict[Direction, LawName] = Field(min_length=1)
    local_x: Vector = (1, 0, 0)
    local_z: Vector = (0, 0, 1)
    damping: DampingRatio = 0.0


class Shell(OfAKind):
    nodes: Annotated[
        tuple[NodeName, ...], exactly(4, "[a, b, c, d], in order round the edge"), AfterValidator(_all_differ)
    ]
    section: SectionName
    offsets: Annotated[tuple[Vector, ...], exactly(4, "one [x, y, z] for each corner")] = ((0, 0, 0),) * 4


class Segment(Model):
    beams: ElementNames = Field(min_length=1)
    # Where the strain is read. Left out, these are the corners of a fibre section's patches, and its single fibres.
    points: tuple[Annotated[tuple[Number, Number], exactly(2, "[y, z]")], ...] = ()


AnySection = ElasticSection | FibreSection | Plate
AnyElement = Beam | Truss | Link | Shell
Section = Annotated[AnySection, by_key("kind", {"elastic": ElasticSection, "fibre": FibreSection, "plate": Plate})]
Element = Annotated[AnyElement, by_key("kind", {"beam": Beam, "truss": Truss, "link": Link, "shell": Shell})]
