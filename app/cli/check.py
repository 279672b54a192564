"""`shosa check`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.checking import read_inputs, review
from shosa.cli.common import STATUS_OF, AsJson, Lang, command, language_of, print_text, tell
from shosa.dossiers import render_dossiers
from shosa.reports.terminal import print_result
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.vocabulary import Status


@command
def check(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE", help="The bridge file (YAML).", readable=False)],
    rules: Annotated[
        list[str] | None, typer.Option(metavar="PACK", help="A pack's id or path. Repeat it, or list several.")
    ] = None,
    more_rules: Annotated[list[str] | None, typer.Argument(metavar="[PACK]...", hidden=True)] = None,
    demands: Annotated[
        list[Path] | None, typer.Option(metavar="TABLE", help="A CSV table of stated demands.", readable=False)
    ] = None,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the dossier as PDF.", readable=False)] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the dossier as HTML.", readable=False)
    ] = None,
    require: Annotated[
        Status | None, typer.Option(help="Leave undetermined any verdict that rests on a weaker provision.")
    ] = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a bridge against rule packs, and print the verdicts."""
    faults = Faults()
    inputs = read_inputs(bridge, [*(rules or ()), *(more_rules or ())], demands, faults)
    with faults.collect():
        sources = [*inputs[0].files, *(file for pack in inputs[1] for file in pack.files)] if inputs else [bridge]
        check_destinations(filter(None, (pdf, html)), sources)
    faults.raise_any()
    assert inputs

    result = review(*inputs, require, tell)
    files = render_dossiers(result, pdf, html, language_of(lang, "ja"), None, tell) if pdf or html else {}
    write_files(files)
    if as_json:
        print_text(result.to_json())
    else:
        print_result(result, language_of(lang, "en"))
    for path in files:
        tell(f"Wrote {path}")
    return STATUS_OF[result.verdict]
