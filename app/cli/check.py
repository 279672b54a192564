"""`shosa check`."""

from functools import partial

from shosa.checking import review
from shosa.cli.bridge_job import BridgeFile, BridgeJob, Demands, MappingFile, MoreRules, Require, Rules
from shosa.cli.common import AsJson, Lang, command, tell
from shosa.cli.outputs import Date, Html, Pdf, Xlsx
from shosa.reports.terminal import print_result


@command
def check(
    bridge: BridgeFile,
    rules: Rules = None,
    more_rules: MoreRules = None,
    demands: Demands = None,
    mapping: MappingFile = None,
    pdf: Pdf = None,
    html: Html = None,
    xlsx: Xlsx = None,
    date: Date = None,
    require: Require = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge against rule packs, and print the verdicts."""
    packs = [*(rules or ()), *(more_rules or ())]
    job = BridgeJob.read(bridge, packs, [*(demands or ()), mapping], (pdf, html, xlsx), lang, date)
    run = partial(review, job.submission, job.packs, require, tell)
    return job.deliver("check", {"require": require}, run, None if as_json else print_result)
