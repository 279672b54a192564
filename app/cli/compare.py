"""`shosa compare`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.checking import checked_inputs
from shosa.cli.common import STATUS_OF, AsJson, Lang, command, language_of, print_text, tell
from shosa.comparing import comparison
from shosa.reports.comparison_terminal import print_comparison
from shosa.sweeps import DEFAULT_STEPS


@command
def compare(
    bridge: Path,
    rules: Annotated[list[str] | None, typer.Option(metavar="PACK")] = None,
    more_rules: Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", hidden=True)] = None,
    demands: Annotated[list[Path] | None, typer.Option()] = None,
    sweep: str | None = None,
    steps: int = DEFAULT_STEPS,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge against several codes, and line them up by question."""
    found = comparison(
        *checked_inputs(bridge, [*(rules or ()), *(more_rules or ())], demands, None), sweep, steps, tell
    )
    if as_json:
        print_text(found.to_json())
    else:
        print_comparison(found, language_of(lang, "en"))
    return STATUS_OF[found.verdict]
