"""The flags that describe a record, a spectrum, or the motions to generate."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import numpy as np
import typer
from pydantic import BeforeValidator

from shosa.cli.common import tell
from shosa.cli.flags import flag, place_of, read_flags
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.given import evaluation_of
from shosa.schemas.errors import BadValueError, quoted
from shosa.schemas.fields import Model, PositiveNumber, read_quantity, whole_number
from shosa.schemas.records import Record, RecordOptions, read_record
from shosa.schemas.rulebook import Pack
from shosa.schemas.text import normalise
from shosa.schemas.vocabulary import Ground, Motion, Zone

SHORTEST_PERIOD, LONGEST_PERIOD = 0.001, 100.0  # s
MOST_PERIODS = 10_000

RecordFile = Annotated[Path, typer.Argument(help="PEER AT2, K-NET, KiK-net, JMA CSV, SMC, or columns in text or xlsx.")]
Unit = Annotated[str | None, flag("gal|g|m/s2", "The unit of the samples, if the file does not state it.")]
Dt = Annotated[str | None, flag("SECONDS", "The time step, if the file does not state it.")]
Scale = Annotated[str | None, flag("FACTOR", "Multiply every sample by this.")]
SkipRows = Annotated[str | None, flag("N", "Ignore this many lines at the top of a plain file.")]
SheetName = Annotated[str | None, flag("NAME", "The sheet to read, of a workbook that has several.")]
Samples = Annotated[str | None, flag("N", "How many samples there should be, if the file does not state it.")]
RemoveMean = Annotated[bool, typer.Option("--remove-mean", help="Subtract the mean, as from raw counts.")]


@dataclass(frozen=True)
class RecordFlags:
    unit: Unit = None
    dt: Dt = None
    scale: Scale = None
    column: Annotated[str | None, flag("N|all", "The column to read, counting the time; all reads row by row.")] = None
    component: Annotated[str | None, flag("NAME", "NS, EW or UD of a JMA file, or the heading of a column.")] = None
    skip_rows: SkipRows = None
    sheet: SheetName = None
    samples: Samples = None
    remove_mean: RemoveMean = False

    def read(self, file: Path) -> Record:
        """Read a record and pass on its warnings."""
        record = read_record(file, read_flags(RecordOptions, **vars(self)))
        for warning in record.warnings:
            tell(f"warning: {file}: {warning.en}")
        return record


def _read_period(text: str) -> float:
    period = read_quantity(text, "s", "not-negative", default_unit="s")
    if period and not SHORTEST_PERIOD <= period <= LONGEST_PERIOD:
        fix = f"give 0, or from {SHORTEST_PERIOD:g} to {LONGEST_PERIOD:g} s"
        raise BadValueError(f"a period of {quoted(text)} is out of range", fix)
    return period


def _read_periods(text: str) -> list[float]:
    periods: list[float] = []
    for item in normalise(text).split(","):
        match item.split(":"):
            case [one]:
                periods.append(_read_period(one))
            case [first, last, count] if 0 < _read_period(first) < _read_period(last):
                number = read_quantity(count, "")
                if not (number.is_integer() and 2 <= number <= MOST_PERIODS):
                    raise BadValueError(f"{quoted(count)} is not a count of periods", f"give 2 to {MOST_PERIODS}")
                periods += np.geomspace(_read_period(first), _read_period(last), int(number)).tolist()
            case _:
                fix = "write FIRST:LAST:COUNT with 0 < FIRST < LAST, such as 0.05:5:100"
                raise BadValueError(f"{quoted(item)} is not a range of periods", fix)
        if len(periods) > MOST_PERIODS:
            raise BadValueError("there are too many periods", f"give at most {MOST_PERIODS}")
    return periods


def _read_fraction(text: str) -> float:
    if (fraction := read_quantity(text, "", "not-negative")) >= 1:
        raise BadValueError(f"{quoted(text)} is 100% or more", "give a fraction such as 0.05, or write 5%")
    return fraction


Fraction = Annotated[float, BeforeValidator(_read_fraction)]


class SpectrumOptions(Model):
    periods: Annotated[tuple[float, ...], BeforeValidator(_read_periods)]
    damping: Fraction
    yield_ratio: PositiveNumber | None = None
    hardening: Fraction = 0.0


class GenerateOptions(Model):
    motion: Motion
    ground: Ground | None = None
    zone: Zone | None = None
    seed: Annotated[int, whole_number(0, 2**32 - 1)]
    count: Annotated[int, whole_number(1, 100)]

    @property
    def site(self) -> dict[str, str]:
        """The motion, and as much of its site as was given."""
        return self.model_dump(include={"motion", "ground", "zone"}, exclude_none=True)

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.count)

    def evaluation(self, pack: Pack) -> Evaluation:
        return evaluation_of(pack, {name: (text, place_of(name)) for name, text in self.site.items()})
