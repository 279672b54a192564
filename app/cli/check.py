"""`shosa check`."""

from shosa.checking import review
from shosa.cli.bridge_job import BridgeJob, InputFlags, ReportFlags
from shosa.cli.common import command
from shosa.cli.flags import grouped
from shosa.reports.terminal import print_result


@command
@grouped
def check(*, given: InputFlags, report: ReportFlags) -> int:
    """Check a bridge against rule packs, and print the verdicts."""
    return BridgeJob.read(given, report).deliver("check", review, print_result)
