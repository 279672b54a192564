"""`shosa compare`."""

from typing import Annotated

import typer

from shosa.cli.bridge_job import BridgeJob, InputFlags, ReportFlags
from shosa.cli.common import command
from shosa.cli.flags import grouped
from shosa.comparing import comparison
from shosa.reports.comparison_terminal import print_comparison
from shosa.sweeps import DEFAULT_STEPS


@command
@grouped
def compare(
    *,
    given: InputFlags,
    sweep: Annotated[
        str | None, typer.Option(metavar="KEY=FROM..TO", help="Vary one input, as in 'P1.height=8..14 m'.")
    ] = None,
    steps: Annotated[int, typer.Option(metavar="N", help="How many values the sweep takes.")] = DEFAULT_STEPS,
    report: ReportFlags,
) -> int:
    """Check a bridge against several codes, and line them up by question."""
    return BridgeJob.read(given, report).deliver("compare", comparison, print_comparison, sweep=sweep, steps=steps)
