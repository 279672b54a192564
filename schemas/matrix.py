"""What a pack requires of a bridge, as a table against the motions."""

from dataclasses import dataclass

from shosa.schemas.expression import Value
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import MotionName, Status


@dataclass(frozen=True)
class Cell:
    value: Value | None  # None where the pack needs to know more
    status: Status | None
    applies: bool  # to this bridge, within its scope


@dataclass(frozen=True)
class Matrix:
    name: str  # of the provision
    title: Text
    rows: dict[str, dict[MotionName, Cell]]  # by importance, or by kind of member
