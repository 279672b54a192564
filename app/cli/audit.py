"""`shosa audit`."""

from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from shosa.auditing import audited, default_packs, with_all_files
from shosa.cli.bridge_job import BridgeFile, BridgeJob, Demands, MappingFile, MoreRules, Require, Rules
from shosa.cli.common import AsJson, Lang, command, tell
from shosa.cli.outputs import Date, Html, Pdf, Xlsx
from shosa.reports.audit_terminal import print_audit
from shosa.schemas.files import check_destinations


@command
def audit(
    bridge: BridgeFile,
    rules: Rules = None,
    more_rules: MoreRules = None,
    demands: Demands = None,
    mapping: MappingFile = None,
    factors: Annotated[
        bool, typer.Option(help="Search for the factor on the ground motion at which each state first fails.")
    ] = True,
    pdf: Pdf = None,
    html: Html = None,
    xlsx: Xlsx = None,
    date: Date = None,
    require: Require = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge as built and with each of its retrofits, by default under JRA 1996 and 2012."""
    packs = [*(rules or ()), *(more_rules or ())] or default_packs()
    job = BridgeJob.read(bridge, packs, [*(demands or ()), mapping], (pdf, html, xlsx), lang, date)
    job = replace(job, submission=with_all_files(job.submission))
    check_destinations(job.outputs.paths, job.submission.files)
    run = partial(audited, job.submission, job.packs, require, factors, tell)
    return job.deliver("audit", {"require": require, "factors": factors}, run, None if as_json else print_audit)
