"""`shosa motion spectrum`: the elastic or constant-strength response spectrum of a record."""

import math
import time
from pathlib import Path
from typing import Annotated

import numpy as np
import typer
from numpy.typing import NDArray

from shosa.cli.common import PASSED, UNDETERMINED, AsJson, command, print_json, tell
from shosa.cli.flags import check_pictures, flag, grouped, picture_format, read_flags
from shosa.cli.motion_info import describe
from shosa.cli.motion_options import RecordFile, RecordFlags, SpectrumOptions
from shosa.reports.console import console, printable, table
from shosa.schemas.errors import Fault, Faults, InputError, Place
from shosa.schemas.files import write_files
from shosa.schemas.records import Record
from shosa.schemas.units import STANDARD_GRAVITY

Columns = dict[str, NDArray[np.float64]]

_HEADINGS = {
    "periods": "period [s]",
    "acceleration": "absolute acceleration [m/s2]",
    "pseudo_acceleration": "pseudo-acceleration [m/s2]",
    "velocity": "relative velocity [m/s]",
    "displacement": "displacement [m]",
    "ductility": "ductility",
    "residual": "residual displacement [m]",
}
_MOST_CYCLES = 2e8  # of all the oscillators together: about a minute's work


@command
@grouped
def spectrum(
    *,
    file: RecordFile,
    periods: Annotated[
        str, typer.Option(metavar="LIST", help="Periods such as 0,0.5,1, or FIRST:LAST:COUNT spaced logarithmically.")
    ] = "0.05:5:41",
    damping: Annotated[str, typer.Option(metavar="RATIO", help="The fraction of critical damping.")] = "0.05",
    yield_ratio: Annotated[str | None, flag("RATIO", "Yield force over weight: gives a bilinear spectrum.")] = None,
    hardening: Annotated[str | None, flag("RATIO", "Post-yield over initial stiffness; 0 if not given.")] = None,
    csv: Annotated[Path | None, flag("FILE", "Write the spectrum as CSV.")] = None,
    plot: Annotated[Path | None, flag("FILE", "Draw the spectrum as PNG or SVG.")] = None,
    reading: RecordFlags,
    as_json: AsJson = False,
) -> int:
    """Compute the response spectrum of a record."""
    faults = Faults()
    with faults.collect():
        options = read_flags(
            SpectrumOptions, periods=periods, damping=damping, yield_ratio=yield_ratio, hardening=hardening
        )
        if options.yield_ratio and 0 in options.periods:
            faults.add(Place("--periods"), "a rigid mass has no ductility", "leave 0 out of a bilinear spectrum")
    if hardening is not None and yield_ratio is None:
        faults.add(Place("--hardening"), "an elastic spectrum has no hardening", "add --yield-ratio, or leave it out")
    check_pictures(faults, {"--plot": plot}, [file], csv)
    with faults.collect():
        record = reading.read(file)
    faults.raise_any()

    columns, seconds = _compute(record, options)
    outputs = {csv: _as_csv(columns)} if csv else {}
    if plot:
        outputs[plot] = _as_picture(columns, _title(record, options), plot)
    write_files(outputs)
    if as_json:
        values = {key: [None if math.isnan(v) else v for v in column.tolist()] for key, column in columns.items()}
        print_json({"record": describe(record)} | options.model_dump() | values | {"seconds": seconds})
    else:
        _print_table(columns, _title(record, options))
    if failed := columns["periods"][np.isnan(columns["displacement"])].tolist():
        tell(
            f"undetermined: the response could not be followed to rest at {len(failed)} periods, first {failed[0]:g} s"
        )
    return UNDETERMINED if failed else PASSED


def _compute(record: Record, options: SpectrumOptions) -> tuple[Columns, float]:
    """The spectrum, and the time that it took once compiled."""
    from shosa.engines.analysis.spectrum import bilinear_spectrum, elastic_spectrum  # numba is slow to import

    def solve(ground: NDArray[np.float64], periods: NDArray[np.float64]) -> Columns:
        if options.yield_ratio is None:
            return vars(elastic_spectrum(ground, record.dt, periods, options.damping))
        law = {"yield_acceleration": options.yield_ratio * STANDARD_GRAVITY, "hardening": options.hardening}
        return vars(bilinear_spectrum(ground, record.dt, periods, options.damping, **law))

    duration = len(record.acceleration) * record.dt
    if sum(duration / min(period, 1) for period in options.periods if period) > _MOST_CYCLES:
        cause = f"so many short periods would take too long on a record of {duration:g} s"
        raise InputError(Fault(Place("--periods"), cause, "give fewer periods, or longer ones"))
    solve(np.zeros(2), np.ones(1))
    start = time.perf_counter()
    columns = solve(record.acceleration, np.array(options.periods))
    return columns, time.perf_counter() - start


def _title(record: Record, options: SpectrumOptions) -> str:
    law = f"yield ratio {options.yield_ratio:g}, hardening {options.hardening:g}" if options.yield_ratio else "elastic"
    return f"{printable(record.name)}: {law}, damping {100 * options.damping:g}%"


def _print_table(columns: Columns, title: str) -> None:
    grid = table(*(_HEADINGS[key] for key in columns), numeric=tuple(range(len(columns))))
    for row in zip(*columns.values(), strict=True):
        grid.add_row(*("undetermined" if math.isnan(value) else f"{value:#.4g}" for value in row))
    console().print(title, grid)


def _as_csv(columns: Columns) -> bytes:
    rows = [
        ["" if math.isnan(value) else f"{value:.9g}" for value in row] for row in zip(*columns.values(), strict=True)
    ]
    return "".join(",".join(row) + "\n" for row in [[_HEADINGS[key] for key in columns], *rows]).encode()


def _as_picture(columns: Columns, title: str, path: Path) -> bytes:
    from shosa.reports.spectrum_plot import plot_spectrum  # matplotlib is slow to import

    drawn = [key for key in columns if key not in ("periods", "pseudo_acceleration")]
    curves = {_HEADINGS[key]: columns[key] for key in drawn}
    return plot_spectrum(columns["periods"], curves, title, picture_format(path))
