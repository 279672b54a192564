"""The records that a bridge file names."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import OneOrMore, Words, choice, chooser
from shosa.schemas.records import RecordOptions
from shosa.schemas.vocabulary import (
    ALIASES,
    MOTIONS,
    Direction,
    Motion,
    MotionName,
)


class Wave(RecordOptions):
    file: Words
    direction: Direction | None = None  # None applies it in both
    # Either marks a design wave. `apply` is for a standard wave, which the pack's zone factor has yet to scale.
    zone_factor: Annotated[str, choice(Literal["apply", "included"])] | None = None


def _each_motion_once(data: Any) -> Any:
    if isinstance(data, dict):
        read = chooser(MotionName, {alias: name for alias, name in ALIASES.items() if name in MOTIONS})
        if len({read(key) for key in data}) < len(data):
            raise BadValueError("a motion is listed twice, under two spellings", "put all its waves in one list")
    return data


Waves = Annotated[
    dict[Motion, Annotated[OneOrMore[Wave], Field(min_length=1, max_length=100)]], BeforeValidator(_each_motion_once)
]
