"""What the commands that judge a bridge file share: options, the reading of inputs and the writing of dossiers."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from shosa.checking import read_inputs
from shosa.cli.common import STATUS_OF, LanguageChoice, language_of, print_text, tell
from shosa.cli.outputs import outputs_of
from shosa.dossiers import Outputs, render_dossiers
from shosa.enclosures import enclose
from shosa.reports.openings import subject_of
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Status

BridgeFile = Annotated[Path, typer.Argument(metavar="BRIDGE", help="The bridge file (YAML or xlsx).", readable=False)]
Rules = Annotated[
    list[str] | None, typer.Option(metavar="PACK", help="A pack's id or path. Repeat it, or list several.")
]
MoreRules = Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", hidden=True)]
Demands = Annotated[
    list[Path] | None,
    typer.Option(metavar="TABLE", help="A table of stated demands (CSV, TSV or xlsx).", readable=False),
]
MappingFile = Annotated[
    Path | None, typer.Option(metavar="FILE", help="A mapping of another program's headings.", readable=False)
]
Require = Annotated[
    Status | None, typer.Option(help="Leave undetermined any verdict that rests on a weaker provision.")
]

Outcome = TypeVar("Outcome", Result, Audit, Comparison)


@dataclass(frozen=True)
class BridgeJob:
    submission: Submission
    packs: list[Pack]
    tables: list[Path]
    outputs: Outputs
    terminal_language: Language

    @classmethod
    def read(
        cls,
        bridge: Path,
        packs: list[str],
        tables: Iterable[Path | None],
        files: tuple[Path | None, Path | None, Path | None],
        lang: LanguageChoice | None,
        date: str | None,
    ) -> "BridgeJob":
        """`files` are the PDF, the HTML and the workbook. Every fault is found before the analysis takes its time."""
        faults, named = Faults(), list(filter(None, tables))
        inputs = read_inputs(bridge, packs, named, faults)
        with faults.collect():
            sources = [*inputs[0].files, *(file for pack in inputs[1] for file in pack.files)] if inputs else [bridge]
            check_destinations(filter(None, files), sources)
        with faults.collect():
            outputs = outputs_of(*files, lang, date)
        faults.raise_any()
        assert inputs
        return cls(*inputs, named, outputs, language_of(lang, "en"))

    def deliver(
        self,
        job: str,
        arguments: Mapping[str, Any],
        run: Callable[[], Outcome],
        show: Callable[[Outcome, Language], None] | None,
    ) -> int:
        """Runs the job, writes its dossiers and prints it, as JSON if there is no `show`. Returns the exit status."""
        enclosure = enclose(job, {"demands": self.tables, **arguments}, self.submission.files, self.packs)
        outcome, files = run(), {}
        text = outcome.to_json()
        if self.outputs.paths:
            files = render_dossiers(subject_of(outcome, self.outputs.language), text, enclosure, self.outputs, tell)
            write_files(files)
        if show:
            show(outcome, self.terminal_language)
        else:
            print_text(text)
        for path in files:
            tell(f"Wrote {path}")
        return STATUS_OF[outcome.verdict]
