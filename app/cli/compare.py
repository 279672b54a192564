"""`shosa compare`."""

from functools import partial
from typing import Annotated

import typer

from shosa.cli.bridge_job import BridgeFile, BridgeJob, Demands, MappingFile, MoreRules, Require, Rules
from shosa.cli.common import AsJson, Lang, command, tell
from shosa.cli.outputs import Date, Html, Pdf, Xlsx
from shosa.comparing import comparison
from shosa.reports.comparison_terminal import print_comparison
from shosa.sweeps import DEFAULT_STEPS


@command
def compare(
    bridge: BridgeFile,
    rules: Rules = None,
    more_rules: MoreRules = None,
    demands: Demands = None,
    mapping: MappingFile = None,
    sweep: Annotated[
        str | None, typer.Option(metavar="KEY=FROM..TO", help="Vary one input, as in 'P1.height=8..14 m'.")
    ] = None,
    steps: Annotated[int, typer.Option(metavar="N", help="How many values the sweep takes.")] = DEFAULT_STEPS,
    pdf: Pdf = None,
    html: Html = None,
    xlsx: Xlsx = None,
    date: Date = None,
    require: Require = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge against several codes, and line them up by question."""
    packs = [*(rules or ()), *(more_rules or ())]
    job = BridgeJob.read(bridge, packs, [*(demands or ()), mapping], (pdf, html, xlsx), lang, date)
    run = partial(comparison, job.submission, job.packs, require, sweep, steps, tell)
    arguments = {"require": require, "sweep": sweep, "steps": steps}
    return job.deliver("compare", arguments, run, None if as_json else print_comparison)
