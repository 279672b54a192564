"""Deviations that a reviewer has accepted, as a bridge file records them. None ever changes a verdict."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Model, Words, choice
from shosa.schemas.vocabulary import Direction, Motion

FindingKind = Literal[
    "difference",
    "not-recalculated",
    "missing-case",
    "missing-wave",
    "few-waves",
    "unit-slip",
    "weak-records",
    "record",
    "reading",
    "unused",
    "out-of-scope",
    "caution",
    "altered-pack",
    "lapsed-confirmation",
    "unmatched-deviation",
]


class Deviation(Model):
    """Names a check that does not pass, or a kind of finding. Keys that are left out match anything."""

    rule: Words | None = None
    finding: Annotated[FindingKind, choice(FindingKind)] | None = None
    member: Words | None = None
    pack: Words | None = None
    motion: Motion | None = None
    direction: Direction | None = None
    by: Words
    reason: Words
    date: Words | None = None

    @model_validator(mode="after")
    def _names_one_thing(self) -> Self:
        if (self.rule is None) == (self.finding is None):
            raise BadValueError("it is unclear what is accepted", "give either `rule` or `finding`")
        if self.rule and not self.member:
            raise BadValueError("a check is accepted for no member in particular", "add `member`")
        return self
