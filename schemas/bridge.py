"""The bridge file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from shosa.schemas.boring import Boring
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, OneOrMore, Words, choice, chooser
from shosa.schemas.member import Scope
from shosa.schemas.members import AnyMember
from shosa.schemas.records import RecordOptions
from shosa.schemas.vocabulary import (
    ALIASES,
    MOTIONS,
    Direction,
    Ground,
    Importance,
    Motion,
    MotionName,
    Zone,
)

MAX_MEMBERS = 5000


class Site(Model):
    ground: Ground | None = None
    zone: Zone | None = None
    boring: Boring | None = None


class Wave(RecordOptions):
    file: Words
    direction: Direction | None = None  # None applies it in both


def _each_motion_once(data: Any) -> Any:
    if isinstance(data, dict):
        read = chooser(MotionName, {alias: name for alias, name in ALIASES.items() if name in MOTIONS})
        if len({read(key) for key in data}) < len(data):
            raise BadValueError("a motion is listed twice, under two spellings", "put all its waves in one list")
    return data


Waves = Annotated[
    dict[Motion, Annotated[OneOrMore[Wave], Field(min_length=1, max_length=100)]], BeforeValidator(_each_motion_once)
]


class Bridge(Model):
    format: Annotated[str, choice(Literal["shosa-bridge/1"])]
    name: Words
    importance: Importance
    site: Site | None = None
    scope: Scope = Field(default_factory=Scope)
    motions: Waves = Field(default_factory=dict)
    members: dict[str, AnyMember] = Field(min_length=1, max_length=MAX_MEMBERS)

    @model_validator(mode="after")
    def _every_member_in_scope(self) -> Self:
        if idle := [name for name, member in self.members.items() if not member.scope.cases(self.scope)]:
            raise BadValueError(f"the scope of {idle[0]} lies outside the bridge's", "widen one, or remove the member")
        return self
