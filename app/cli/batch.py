"""`shosa batch`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.bridge_job import MoreRules, Require, Rules, packs_named
from shosa.cli.common import BAD_INPUT, STATUS_OF, AsJson, Lang, command, language_of, print_text, tell
from shosa.cli.outputs import Date, read_date
from shosa.inventory.running import batch as run_batch
from shosa.reports.priorities import LISTS, print_inventory
from shosa.schemas.vocabulary import Verdict


@command
def batch(
    inventory: Annotated[
        Path,
        typer.Argument(
            metavar="FOLDER|TABLE", help="Bridge files, or a CSV or xlsx table with a row a pier.", readable=False
        ),
    ],
    out: Annotated[Path, typer.Option(metavar="FOLDER", help="Where the results and the lists go.", readable=False)],
    rules: Rules = None,
    more_rules: MoreRules = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster rather than on local cores.")
    ] = None,
    workers: Annotated[int | None, typer.Option(help="How many local processes. By default, one a core.")] = None,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write each bridge's dossier too.")] = False,
    date: Date = None,
    require: Require = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Check a whole inventory, and rank its bridges for retrofit. A rerun does only what has changed."""
    outcome = run_batch(
        inventory,
        packs_named(rules, more_rules),
        out,
        scheduler=scheduler,
        workers=workers,
        pdf=pdf,
        require=require,
        lang=language_of(lang, "ja"),
        date=read_date(date),
        progress=tell,
    )
    if as_json:
        print_text(outcome.to_json())
    else:
        print_inventory(outcome, language_of(lang, "en"))
    tell("Wrote " + ", ".join(str(out / name) for name in LISTS))
    return BAD_INPUT if outcome.counts["error"] and outcome.verdict is not Verdict.FAIL else STATUS_OF[outcome.verdict]
