"""The mapping file, which says what another program's headings and labels mean."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.fields import Flag, Model, OneOrMore, Words, choice
from shosa.schemas.sheets.headings import known_heading, squeeze
from shosa.schemas.statements import read_wave
from shosa.schemas.vocabulary import Direction, Motion

MAX_ENTRIES = 20_000

Wave = Annotated[Words, AfterValidator(read_wave)]


def _distinct(table: dict[str, Any]) -> dict[str, Any]:
    seen: dict[str, str] = {}
    for heading in table:
        if (first := seen.setdefault(squeeze(heading), heading)) != heading:
            raise BadValueError(f"{quoted(first)} and {quoted(heading)} are the same heading", "remove one of them")
    return table


def _meaning(heading: str) -> str:
    known_heading(heading)
    return heading


class RowKeys(Model):
    """What a row is about, where no column says so."""

    member: Words | None = None
    motion: Motion | None = None
    direction: Direction | None = None
    wave: Wave | None = None


class Labels(Model):
    """The table's own words in each of these columns."""

    member: dict[str, Words] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    motion: dict[str, Motion] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    direction: dict[str, Direction] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    wave: dict[str, Wave] = Field(default_factory=dict, max_length=MAX_ENTRIES)


class TableMapping(Model):
    format: Annotated[str, choice(Literal["shosa-mapping/1"])]
    columns: Annotated[dict[str, Annotated[Words, AfterValidator(_meaning)]], AfterValidator(_distinct)] = Field(
        default_factory=dict
    )
    other_columns: Annotated[str, choice(Literal["refuse", "ignore"])] = "refuse"
    values: Labels = Field(default_factory=Labels)
    # By the label in a column that is mapped to `case`, or else by the name of the sheet.
    cases: dict[str, RowKeys] = Field(default_factory=dict, max_length=MAX_ENTRIES)
    every_row: RowKeys = Field(default_factory=RowKeys)
    sheets: OneOrMore[Words] = ()  # without it, each that has headings
    fill_down: Flag = False  # an empty member, motion or direction repeats the one above
    decimal_mark: Annotated[str, choice(Literal["point", "comma"])] | None = None


def no_mapping() -> TableMapping:
    return TableMapping(format="shosa-mapping/1")
