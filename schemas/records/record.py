"""A record, and the options that tell what its file does not."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator

from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.fields import Flag, Model, PositiveNumber, Words, read_quantity, scalar, unit_like, whole_number
from shosa.schemas.records.source import MAX_SAMPLES
from shosa.schemas.text import Text, fold

SHORTEST_STEP, LONGEST_STEP = 0.0001, 0.1  # s


def require_time_step(dt: float) -> float:
    if not SHORTEST_STEP <= dt <= LONGEST_STEP:
        fix = f"give the step in seconds, from {SHORTEST_STEP:g} to {LONGEST_STEP:g}; 100 Hz is 0.01 s"
        raise BadValueError(f"{dt:g} s cannot be the time step of a ground motion", fix)
    return dt


def _read_time_step(value: Any) -> float:
    return require_time_step(read_quantity(value, "s", "positive", default_unit="s"))


def _read_column(value: Any) -> int | str:
    word = fold(scalar(value))
    if word.isdecimal() and len(word) < 5 and int(word) > 0:
        return int(word)
    if word != "all":
        raise BadValueError(f"{quoted(value)} is not a column", "give its number, counting from 1, or the word all")
    return word


class RecordOptions(Model):
    """An option that contradicts the file is refused; it never overrides it."""

    unit: Annotated[str, unit_like("gal")] | None = None
    dt: Annotated[float, BeforeValidator(_read_time_step)] | None = None
    scale: PositiveNumber = 1.0
    # Counted from 1, with the time column. `all` reads every value, row by row.
    column: Annotated[int | Literal["all"], BeforeValidator(_read_column)] | None = None
    component: Words | None = None
    skip_rows: Annotated[int, whole_number(0, 10_000)] | None = None
    sheet: Words | None = None  # of a workbook that has several
    samples: Annotated[int, whole_number(2, MAX_SAMPLES)] | None = None  # how many there should be
    remove_mean: Flag = False  # as from an instrument's raw counts


@dataclass(frozen=True, eq=False)
class Record:
    name: str
    format: str
    dt: float
    acceleration: NDArray[np.float64]  # m/s², with the scale applied
    sha256: str  # of the file
    warnings: tuple[Text, ...] = ()

    @property
    def pga(self) -> float:
        """The peak ground acceleration."""
        return float(np.abs(self.acceleration).max())
