"""`shosa audit`."""

from dataclasses import replace
from typing import Annotated

import typer

from shosa.auditing import audited, default_packs, with_all_files
from shosa.cli.bridge_job import BridgeJob, InputFlags, ReportFlags
from shosa.cli.common import command
from shosa.cli.flags import grouped
from shosa.reports.audit_terminal import print_audit
from shosa.schemas.files import check_destinations


@command
@grouped
def audit(
    *,
    given: InputFlags,
    factors: Annotated[
        bool, typer.Option(help="Search for the factor on the ground motion at which each state first fails.")
    ] = True,
    report: ReportFlags,
) -> int:
    """Check a bridge as built and with each of its retrofits, by default under JRA 1996 and 2012."""
    job = BridgeJob.read(given, report, default_packs())
    job = replace(job, inputs=with_all_files(job.inputs))
    check_destinations(job.outputs.paths, job.inputs.submission.files)
    return job.deliver("audit", audited, print_audit, factors=factors)
