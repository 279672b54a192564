"""A result as a table that fits an 80-column terminal."""

from collections.abc import Iterator, Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from shosa.reports import review, summary
from shosa.reports.console import console, printable, table
from shosa.reports.glossary import Glossary
from shosa.reports.wording import Wording
from shosa.schemas.comparison import Reading
from shosa.schemas.numbers import format_ratio
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Verdict

STYLES = {
    Verdict.PASS: "green",
    Verdict.FAIL: "bold red",
    Verdict.UNDETERMINED: "bold yellow",
    Verdict.NOT_APPLICABLE: "dim",
}

_FLUSH_RIGHT = (2, 3, 4)


def print_result(result: Result, language: Language = "en") -> None:
    say, terminal = Wording(language), console()
    checks = summary.applicable(result.checks)
    headings = [say(key) for key in ("check", "basis", "demand", "limit", "ratio", "verdict")]
    accepted, plain = review.accepted(result), Glossary(result, say)
    rows = {id(check): _cells(check, result, say, id(check) in accepted) for check in checks}
    widths = [max(map(cell_len, column)) for column in zip(headings, *rows.values(), strict=True)]

    terminal.print(printable(result.bridge.name), style="bold")
    for pack in result.packs:
        terminal.print(printable(f"\n{pack.id} {pack.version}  {say.text(pack.title)}"), style="bold")
        terminal.print(_aligned(headings, widths), style="dim", soft_wrap=True)
        own = (check for check in checks if check.pack == pack.id)
        for case, found in summary.grouped(own, lambda check: (check.member, check.motion, check.direction)).items():
            terminal.print(printable("  ".join([case[0], *(say.word(word) for word in case[1:])])), style="bold")
            for check, following in zip(found, [*found[1:], None], strict=True):
                line = Styled(_aligned(rows[id(check)], widths))
                line.stylize(STYLES[check.verdict], len(line) - len(rows[id(check)][-1]))
                terminal.print(line, soft_wrap=True)
                if check.reason and not (following and following.reason == check.reason):
                    print_wrapped(terminal, plain(say.reason(check)), indent=4, style="dim")
            if asides := dict.fromkeys(aside for check in found for aside in _asides(check, result, say)):
                print_wrapped(terminal, "; ".join(asides), indent=4, style="dim")

    _print_recalculations(terminal, result, say)
    print_remarks(terminal, result, say)
    if accepted:
        terminal.print(f"\n{say('dagger')}", style="dim")
    print_verdict(terminal, result, say)


def print_remarks(terminal: Console, result: Result, say: Wording) -> None:
    _print_findings(terminal, result, say)
    deviations = [(row.subject, f"{row.reason} ({row.signed})") for row in review.deviation_rows(result, say)]
    _print_list(terminal, say("deviations"), deviations)
    _print_list(terminal, say("assumptions"), summary.assumption_lines(result, say))


def print_verdict(terminal: Console, result: Result, say: Wording) -> None:
    if summary.any_unconfirmed(summary.applicable(result.checks)):
        terminal.print(f"\n{say('asterisk')}", style="dim")
    verdict = (say.word(result.verdict).upper(), STYLES[result.verdict])
    terminal.print(Styled.assemble(f"\n{say('overall')}: ", verdict, f"  ({summary.counts(result, say)})"))
    if result.retrofits:
        terminal.print(printable(say("as_built_only", names=", ".join(result.retrofits))))
    print_limits(terminal, result, say)


def print_limits(terminal: Console, result: Result, say: Wording) -> None:
    if result.scope.narrowed:
        terminal.print(printable(say.narrowed(result.scope)))
    if result.required_status:
        terminal.print(say("required", status=say.word(result.required_status)))


def print_heading(terminal: Console, heading: str) -> None:
    terminal.print(f"\n{printable(heading)}", style="bold")


def rated(check: CheckResult | Reading | None, say: Wording) -> Styled:
    """The ratio and the verdict, for a cell of a table."""
    if check is None:
        return Styled("–")
    ratio = "" if check.ratio is None else f"{format_ratio(check.ratio)} "
    unconfirmed = summary.rests_on_unconfirmed(check)
    return Styled.assemble(ratio, (say.word(check.verdict), STYLES[check.verdict]), " *" * unconfirmed)


def _print_recalculations(terminal: Console, result: Result, say: Wording) -> None:
    rows = review.recalculation_rows(result, say)
    if rows:
        print_heading(terminal, say("recalculations"))
    if compared := [row for row in rows if row.computed]:
        headings = (say("where"), say("item"), say.word("submitted"), say.word("computed"), say("difference"))
        grid = table(*headings, numeric=(2, 3, 4))
        for row in compared:
            cells = (row.place, row.title + " ‡" * bool(row.reason), row.submitted, row.computed, row.difference)
            grid.add_row(*map(printable, cells), style="bold yellow" if row.notable else None)
        terminal.print(grid)
        if any(row.reason for row in compared):
            terminal.print(say("partly_stated"), style="dim")
    alone = summary.grouped((row for row in rows if not row.computed), lambda row: (row.member, row.reason))
    for (member, reason), found in alone.items():
        titles = say("separator").join(dict.fromkeys(row.title for row in found))
        print_wrapped(terminal, f"{member} ({titles}): {reason}", indent=2, style="dim")


def _print_findings(terminal: Console, result: Result, say: Wording) -> None:
    if rows := review.finding_rows(result, say):
        print_heading(terminal, say("findings"))
    plain = Glossary(result, say)
    for row in rows:
        print_wrapped(terminal, ": ".join(filter(None, (row.place, plain(row.text)))), indent=2)
        if row.question:
            print_wrapped(terminal, f"→ {row.question}", indent=4, style="dim")
        if row.accepted:
            print_wrapped(terminal, row.accepted, indent=4)


def _asides(check: CheckResult, result: Result, say: Wording) -> Iterator[str]:
    for shown in summary.shown_beside(check, result):
        yield f"{say.title(shown.label)}{f' ({check.part})' if check.part else ''}: {say.word(shown.shown)}"


def _cells(check: CheckResult, result: Result, say: Wording, accepted: bool) -> list[str]:
    name = check.rule if say.language == "en" else printable(say.title(result.steps[check.step].label))
    name += f" {check.part}" if check.part else ""
    verdict = say.word(check.verdict) + (" *" if summary.rests_on_unconfirmed(check) else "") + " †" * accepted
    return [name, say.word(check.basis), *summary.sides(check, result), format_ratio(check.ratio), verdict]


def _aligned(cells: Sequence[str], widths: Sequence[int]) -> str:
    padded = [
        gap + cell if column in _FLUSH_RIGHT else cell + gap
        for column, (cell, width) in enumerate(zip(cells, widths, strict=True))
        for gap in [" " * (width - cell_len(cell))]
    ]
    return "  " + "  ".join(padded).rstrip()


def _print_list(terminal: Console, heading: str, lines: list[tuple[str, str]]) -> None:
    if lines:
        print_heading(terminal, heading)
    for place, text in lines:
        print_wrapped(terminal, f"{place}: {text}" if place else text, indent=2)


def print_wrapped(terminal: Console, text: str, indent: int, style: str = "") -> None:
    for line in Styled(printable(text)).wrap(terminal, terminal.width - indent):
        terminal.print(" " * indent + line.plain.rstrip(), style=style, soft_wrap=True)
