"""What the commands that judge a bridge file share: options, the reading of inputs and the writing of dossiers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Self, TypeVar

import typer

from shosa.checking import Inputs, read_inputs
from shosa.cli.common import STATUS_OF, AsJson, Lang, language_of, print_text, tell
from shosa.cli.outputs import Date, Html, Pdf, Xlsx, read_date
from shosa.dossiers import Outputs, dossier_date, render_dossiers
from shosa.reports.openings import subject_of
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.result import Result
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Status

Rules = Annotated[
    list[str] | None, typer.Option(metavar="PACK", help="A pack's id or path. Repeat it, or list several.")
]
MoreRules = Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", hidden=True)]
Require = Annotated[
    Status | None, typer.Option(help="Leave undetermined any verdict that rests on a weaker provision.")
]

Outcome = TypeVar("Outcome", Result, Audit, Comparison)


def packs_named(rules: list[str] | None, more_rules: list[str] | None) -> list[str]:
    """In `--rules A B`, Typer takes B for an argument."""
    return [*(rules or ()), *(more_rules or ())]


@dataclass(frozen=True)
class InputFlags:
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE", help="The bridge file (YAML or xlsx).", readable=False)]
    rules: Rules = None
    more_rules: MoreRules = None
    demands: Annotated[
        list[Path] | None,
        typer.Option(metavar="TABLE", help="A table of stated demands (CSV, TSV or xlsx).", readable=False),
    ] = None
    mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A mapping of another program's headings.", readable=False)
    ] = None


@dataclass(frozen=True)
class ReportFlags:
    pdf: Pdf = None
    html: Html = None
    xlsx: Xlsx = None
    date: Date = None
    require: Require = None
    lang: Lang = None
    as_json: AsJson = False


@dataclass(frozen=True)
class BridgeJob:
    inputs: Inputs
    outputs: Outputs
    report: ReportFlags

    @classmethod
    def read(cls, given: InputFlags, report: ReportFlags, default_packs: Sequence[str] = ()) -> Self:
        """Every fault is found before the analysis takes its time."""
        faults, tables = Faults(), list(filter(None, (*(given.demands or ()), given.mapping)))
        read = read_inputs(given.bridge, packs_named(given.rules, given.more_rules) or default_packs, tables, faults)
        outputs = Outputs(report.pdf, report.html, report.xlsx, language_of(report.lang, "ja"))
        with faults.collect():
            sources = [*read[0].files, *(file for pack in read[1] for file in pack.files)] if read else [given.bridge]
            check_destinations(outputs.paths, sources)
        with faults.collect():
            date = read_date(report.date)
            outputs = replace(outputs, date=dossier_date(date) if outputs.paths else None)
        faults.raise_any()
        assert read
        return cls(Inputs(*read, tables, report.require), outputs, report)

    def deliver(
        self, job: str, run: Callable[..., Outcome], show: Callable[[Outcome, Language], None], **arguments: object
    ) -> int:
        """Runs the job with its own `arguments`, writes its dossiers and prints it. Returns the exit status."""
        inputs = self.inputs
        enclosure = inputs.enclosure(job, **arguments)
        outcome, files = run(inputs.submission, inputs.packs, inputs.least, progress=tell, **arguments), {}
        text = outcome.to_json()
        if self.outputs.paths:
            files = render_dossiers(subject_of(outcome, self.outputs.language), text, enclosure, self.outputs, tell)
            write_files(files)
        if self.report.as_json:
            print_text(text)
        else:
            show(outcome, language_of(self.report.lang, "en"))
        for path in files:
            tell(f"Wrote {path}")
        return STATUS_OF[outcome.verdict]
