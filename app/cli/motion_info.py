"""`shosa motion info`: a record as shosa reads it."""

from typing import Any

from shosa.cli.common import PASSED, AsJson, command, print_json
from shosa.cli.flags import grouped
from shosa.cli.motion_options import RecordFile, RecordFlags
from shosa.reports.console import console, printable, table
from shosa.schemas.records import Record
from shosa.schemas.units import STANDARD_GRAVITY


@command
@grouped
def info(*, file: RecordFile, reading: RecordFlags, as_json: AsJson = False) -> int:
    """Show how a record is read: its format, length, time step and peak."""
    record = reading.read(file)
    facts = describe(record)
    if as_json:
        print_json(facts)
        return PASSED
    grid = table("Record", printable(record.name))
    grid.add_row("Format", record.format)
    grid.add_row("Samples", str(facts["samples"]))
    grid.add_row("Time step", f"{record.dt:g} s")
    grid.add_row("Duration", f"{facts['duration']:g} s")
    peak = f"{record.pga:.4g} m/s2 = {100 * record.pga:.4g} gal = {record.pga / STANDARD_GRAVITY:.3g} g"
    grid.add_row("Peak acceleration", f"{peak}, {facts['pga_time']:g} s after the first sample")
    grid.add_row("SHA-256", record.sha256)
    console().print(grid)
    return PASSED


def describe(record: Record) -> dict[str, Any]:
    return {
        "name": record.name,
        "format": record.format,
        "samples": len(record.acceleration),
        "dt": record.dt,
        "duration": round((len(record.acceleration) - 1) * record.dt, 9),
        "pga": record.pga,
        "pga_time": round(int(abs(record.acceleration).argmax()) * record.dt, 9),
        "sha256": record.sha256,
        "warnings": [warning.en for warning in record.warnings],
    }
