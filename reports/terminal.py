"""A result as a table that fits an 80-column terminal."""

from collections.abc import Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from shosa.reports import summary
from shosa.reports.console import console, printable
from shosa.reports.wording import Wording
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
    rows = {id(check): _cells(check, result, say) for check in checks}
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
                    _print_wrapped(terminal, say.reason(check), indent=4, style="dim")

    _print_list(terminal, say("findings"), summary.finding_lines(result, say))
    _print_list(terminal, say("assumptions"), summary.assumption_lines(result, say))
    if summary.any_unconfirmed(checks):
        terminal.print(f"\n{say('asterisk')}", style="dim")
    verdict = (say.word(result.verdict).upper(), STYLES[result.verdict])
    terminal.print(Styled.assemble(f"\n{say('overall')}: ", verdict, f"  ({summary.counts(result, say)})"))
    if result.scope.narrowed:
        terminal.print(printable(say.narrowed(result.scope)))
    if result.required_status:
        terminal.print(say("required", status=say.word(result.required_status)))


def _cells(check: CheckResult, result: Result, say: Wording) -> list[str]:
    name = check.rule if say.language == "en" else printable(say.title(result.steps[check.step].label))
    name += f" {check.part}" if check.part else ""
    verdict = say.word(check.verdict) + (" *" if summary.rests_on_unconfirmed(check) else "")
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
        terminal.print(f"\n{heading}", style="bold")
    for place, text in lines:
        _print_wrapped(terminal, f"{place}: {text}" if place else text, indent=2)


def _print_wrapped(terminal: Console, text: str, indent: int, style: str = "") -> None:
    for line in Styled(printable(text)).wrap(terminal, terminal.width - indent):
        terminal.print(" " * indent + line.plain.rstrip(), style=style, soft_wrap=True)
