"""The bridge file."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shosa.schemas.boring import Boring
from shosa.schemas.deviations import Deviation
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, OneOrMore, Words, choice
from shosa.schemas.member import Scope
from shosa.schemas.members import AnyMember
from shosa.schemas.motions import Waves
from shosa.schemas.retrofits import Retrofits
from shosa.schemas.structure import Structure
from shosa.schemas.vocabulary import (
    Ground,
    Importance,
    Zone,
)

MAX_MEMBERS = 5000


class Site(Model):
    ground: Ground | None = None
    zone: Zone | None = None
    boring: Boring | None = None


class Bridge(Model):
    format: Annotated[str, choice(Literal["shosa-bridge/1"])]
    name: Words
    importance: Importance
    site: Site | None = None
    scope: Scope = Field(default_factory=Scope)
    motions: Waves = Field(default_factory=dict)
    structure: Structure | None = None
    members: dict[str, AnyMember] = Field(min_length=1, max_length=MAX_MEMBERS)
    deviations: OneOrMore[Deviation] = Field((), max_length=1000)
    retrofits: Retrofits = Field(default_factory=dict)

    @model_validator(mode="after")
    def _every_member_in_scope(self) -> Self:
        if idle := [name for name, member in self.members.items() if not member.scope.cases(self.scope)]:
            raise BadValueError(f"the scope of {idle[0]} lies outside the bridge's", "widen one, or remove the member")
        return self
