"""`shosa rules`: read, calculate with, test and compare packs."""

from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.common import (
    FAILED,
    PASSED,
    AsJson,
    Lang,
    command,
    language_of,
    print_json,
    tell,
)
from shosa.cli.rules_calculate import evaluate, tabulate
from shosa.cli.rules_options import PackArgument, entries_named, print_lines
from shosa.dossiers import dossier_date
from shosa.engines.rules.difference import difference
from shosa.engines.rules.examples import run_examples
from shosa.packs import library, load_pack
from shosa.reports import rule_listing
from shosa.reports.console import console, printable, table
from shosa.reports.wording import Wording
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.rulebook import Check, Pack, Provision
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Status

rules = typer.Typer(help="Read, calculate with, test and compare rule packs.", no_args_is_help=True)


@rules.command("list")
@command
def list_packs(lang: Lang = None, as_json: AsJson = False) -> int:
    """List the installed packs. One with no checks is a base for others to extend."""
    installed = library()
    packs = [installed.load(pack_id) for pack_id in installed.ids]
    if as_json:
        counted = [{"checks": len(pack.checks), "provisions": len(pack.provisions)} for pack in packs]
        print_json(
            {"packs": [rule_listing.pack_json(pack) | counts for pack, counts in zip(packs, counted, strict=True)]}
        )
        return PASSED
    grid = table("pack", "version", "checks", "title", numeric=(2,))
    for pack in sorted(packs, key=lambda pack: not pack.checks):
        grid.add_row(
            pack.id, pack.version, str(len(pack.checks) or "base"), printable(pack.title[language_of(lang, "en")])
        )
    console().print(grid)
    return PASSED


@rules.command()
@command
def show(
    pack: PackArgument,
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="One provision or check.")] = None,
    status: Annotated[Status | None, typer.Option(help="Only rules with a source of this status.")] = None,
    pdf: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a proof-reading sheet.", readable=False)
    ] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write that sheet as HTML.", readable=False)] = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Print a pack's checks and provisions, with their formulas and sources."""
    loaded, say = load_pack(pack), Wording(language_of(lang, "en"))
    entries = [
        entry
        for entry in (entries_named(loaded, name) if name else loaded.entries)
        if status is None or any(source.status is status for source in entry.sources())
    ]
    for lapsed in loaded.lapsed:
        tell(f"warning: {lapsed.place}: this confirmation has lapsed, because the rule has changed")
    if pdf or html:
        _write_proof_sheet(loaded, entries, pdf, html, language_of(lang, "ja"))
        if not as_json:
            return PASSED
    kinds: dict[str, list[Provision | Check]] = {
        "checks": [e for e in entries if isinstance(e, Check)],
        "provisions": [e for e in entries if isinstance(e, Provision)],
    }
    if as_json:
        listed = {kind: [rule_listing.entry_json(entry, loaded) for entry in found] for kind, found in kinds.items()}
        print_json(rule_listing.pack_json(loaded) | listed | {"not_checked": list(loaded.not_checked.values())})
        return PASSED
    print_lines([f"{loaded.id} {loaded.version}  {say.text(loaded.title)}", f"sha256 {loaded.sha256}"])
    for kind, found in kinds.items():
        print_lines([f"\n{kind.upper()}"] if found else [])
        for entry in found:
            print_lines(["", *rule_listing.entry_lines(entry, loaded, say)])
    if loaded.not_checked and not (name or status):
        print_lines(["\nNOT CHECKED\n", *(say.text(text) for text in loaded.not_checked.values())])
    return PASSED


rules.command("eval")(evaluate)
rules.command("table")(tabulate)


@rules.command()
@command
def test(pack: PackArgument, as_json: AsJson = False) -> int:
    """Run the examples in a pack, and those that it inherits."""
    loaded = load_pack(pack)
    runs = run_examples(loaded)
    counts = Counter(run.outcome for run in runs)
    untested = [name for name, check in loaded.checks.items() if not check.examples]
    lapsed = [confirmation.name for confirmation in loaded.lapsed]
    totals = {outcome: counts[outcome] for outcome in ("passed", "failed", "skipped")}
    if as_json:
        print_json(
            {"pack": loaded.id}
            | totals
            | {
                "checks_without_examples": untested,
                "lapsed_confirmations": lapsed,
                "examples": [asdict(run) for run in runs],
            }
        )
    else:
        print_lines(f"{run.place}: {run.detail}" for run in runs if run.outcome == "failed")
        print_lines(dict.fromkeys(f"skipped for {run.name}: {run.detail}" for run in runs if run.outcome == "skipped"))
        print_lines([f"confirmations that have lapsed: {', '.join(lapsed)}"] if lapsed else [])
        print_lines([f"checks without examples: {', '.join(untested)}"] if untested else [])
        print_lines([f"{loaded.id} examples: " + ", ".join(f"{count} {outcome}" for outcome, count in totals.items())])
    return FAILED if counts["failed"] else PASSED


@rules.command()
@command
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A pack's id or path.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="Another pack, or another version by its path.")],
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="One rule, with what it rests on.")] = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Show the values and formulas that differ between two packs. Exits with 1 if any does."""
    faults = Faults()
    packs = []
    for reference in (old, new):
        with faults.collect():
            packs.append(load_pack(reference))
    faults.raise_any()
    if name and all(entry.name != name for entry in packs[0].entries):
        entries_named(packs[1], name)
    found = difference(packs[0], packs[1], name)
    if as_json:
        print_json(found)
    else:
        print_lines(rule_listing.difference_lines(found, Wording(language_of(lang, "en"))))
    return FAILED if found.rules else PASSED


def _write_proof_sheet(
    pack: Pack, entries: list[Provision | Check], pdf: Path | None, html: Path | None, language: Language
) -> None:
    from shosa.reports.pages import pages_as_files  # jinja2 is slow to import
    from shosa.reports.proof_sheet import proof_sheet_html

    check_destinations(filter(None, (pdf, html)), pack.files)
    files = pages_as_files(proof_sheet_html(pack, entries, language, dossier_date()), pdf, html, tell)
    write_files(files)
    for path in files:
        tell(f"Wrote {path}")
