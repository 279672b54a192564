"""`shosa check`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.checking import read_inputs, review
from shosa.cli.common import STATUS_OF, AsJson, Lang, command, language_of, print_text, tell
from shosa.cli.outputs import Date, Html, Pdf, Xlsx, outputs_of
from shosa.dossiers import render_dossiers
from shosa.enclosures import enclose
from shosa.reports.subject import Subject
from shosa.reports.terminal import print_result
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.vocabulary import Status


@command
def check(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE", help="The bridge file (YAML or xlsx).", readable=False)],
    rules: Annotated[
        list[str] | None, typer.Option(metavar="PACK", help="A pack's id or path. Repeat it, or list several.")
    ] = None,
    more_rules: Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", hidden=True)] = None,
    demands: Annotated[
        list[Path] | None,
        typer.Option(metavar="TABLE", help="A table of stated demands (CSV, TSV or xlsx).", readable=False),
    ] = None,
    mapping: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A mapping of another program's headings.", readable=False)
    ] = None,
    pdf: Pdf = None,
    html: Html = None,
    xlsx: Xlsx = None,
    date: Date = None,
    require: Annotated[
        Status | None, typer.Option(help="Leave undetermined any verdict that rests on a weaker provision.")
    ] = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge against rule packs, and print the verdicts."""
    faults = Faults()
    tables = [*(demands or ()), *filter(None, [mapping])]
    inputs = read_inputs(bridge, [*(rules or ()), *(more_rules or ())], tables, faults)
    with faults.collect():
        sources = [*inputs[0].files, *(file for pack in inputs[1] for file in pack.files)] if inputs else [bridge]
        check_destinations(filter(None, (pdf, html, xlsx)), sources)
    with faults.collect():
        outputs = outputs_of(pdf, html, xlsx, lang, date)
    faults.raise_any()
    assert inputs

    enclosure = enclose("check", {"demands": tables, "require": require}, inputs[0].files, inputs[1])
    result = review(*inputs, require, tell)
    text = result.to_json()
    files = render_dossiers(Subject(result), text, enclosure, outputs, tell)
    write_files(files)
    if as_json:
        print_text(text)
    else:
        print_result(result, language_of(lang, "en"))
    for path in files:
        tell(f"Wrote {path}")
    return STATUS_OF[result.verdict]
