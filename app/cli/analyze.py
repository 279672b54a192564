"""`shosa analyze`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa import analysis
from shosa.cli.common import PASSED, UNDETERMINED, command, print_text, tell
from shosa.reports.analyses import print_analyses
from shosa.schemas.model.results import Failure


@command
def analyze(
    model: Annotated[Path, typer.Argument(metavar="MODEL", help="The model file (YAML).", readable=False)],
    only: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Run just this analysis. Repeat it for several.")
    ] = None,
    threads: Annotated[
        int | None, typer.Option(metavar="N", help="Time histories to run at once. The default is one a processor.")
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print only JSON, in the model's units, on standard output.")
    ] = False,
) -> int:
    """Find the modes, pushover, cyclic response and time history of a frame.

    Exit status: 0 every analysis converged, 2 bad input or a mechanism, 3 an analysis gave no result.
    """
    result = analysis.analyze(model, only=only or None, threads=threads, progress=tell)
    if as_json:
        print_text(result.to_json())
    else:
        print_analyses(result)
    for warning in result.warnings:
        tell(f"warning: {warning}")
    for name, outcome in result.analyses.items():
        if isinstance(outcome, Failure):
            tell(f"error: {name} has no result: {outcome.failure}")
    return PASSED if result.converged else UNDETERMINED
