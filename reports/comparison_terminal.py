"""A comparison of codes on the terminal."""

from rich.console import Console

from shosa.reports.comparison import SideBySide
from shosa.reports.console import console, printable, table
from shosa.reports.terminal import print_heading, print_remarks, print_verdict, print_wrapped, rated
from shosa.reports.wording import Wording
from shosa.schemas.comparison import Comparison, Sweep
from shosa.schemas.text import Language


def print_comparison(comparison: Comparison, language: Language) -> None:
    say, terminal = Wording(language), console()
    view = SideBySide(comparison, say)
    terminal.print(printable(comparison.result.bridge.name), style="bold")
    _print_levels(terminal, view)
    _print_questions(terminal, view)
    _print_differences(terminal, view)
    if comparison.sweep:
        _print_sweep(terminal, view, comparison.sweep)
    print_remarks(terminal, comparison.result, say)
    print_verdict(terminal, comparison.result, say)


def _print_levels(terminal: Console, view: SideBySide) -> None:
    say = view.say
    print_heading(terminal, say("levels"))
    grid = table(say("motion"), *view.packs, "")
    for required in view.comparison.levels:
        levels = (view.level(required.levels.get(pack)) for pack in view.packs)
        grid.add_row(say.word(required.motion), *levels, "≠" * required.differ)
    terminal.print(grid)
    terminal.print(say("levels_note"), style="dim")


def _print_questions(terminal: Console, view: SideBySide) -> None:
    say = view.say
    print_heading(terminal, say("by_question"))
    grid = table(say("check"), *view.packs, "")
    for case in view.comparison.cases:
        grid.add_row(printable(view.place(case)), style="bold")
        for row in view.rows(case):
            grid.add_row(printable(f"  {row.title}"), *(rated(c, say) for c in row.checks), "≠" * row.disagree)
    terminal.print(grid)
    terminal.print(say("differs_note"), style="dim")


def _print_differences(terminal: Console, view: SideBySide) -> None:
    say = view.say
    print_heading(terminal, say("disagreements"))
    for found in (disagreements := view.disagreements):
        verdicts = ", ".join(f"{say.word(check.verdict)} ({check.pack})" for check in found.row.checks if check)
        print_wrapped(terminal, f"{found.place}  {found.row.title}: {verdicts}", indent=2)
        for line in (*found.reasons, *found.causes):
            print_wrapped(terminal, line, indent=4, style="dim")
    if not disagreements:
        print_wrapped(terminal, say("no_disagreement"), indent=2)

    if one_sided := view.one_sided:
        print_heading(terminal, say("one_sided"))
        grid = table(say("check"), say("made_by"), say("where"), say("ratio"))
        for *cells, worst in one_sided:
            grid.add_row(*map(printable, map(str, cells)), rated(worst, say))
        terminal.print(grid)

    if causes := view.causes:
        print_heading(terminal, say("causes"))
    for cause in causes:
        print_wrapped(terminal, f"{cause.title} [{cause.name}] → {cause.questions}", indent=2)
        for pack, step in cause.steps.items():
            sign = ": " if step.origin == "check" else " = "
            working = sign.join(filter(None, (view.working(step), view.value(step))))
            print_wrapped(terminal, f"{pack}: {working}", indent=4, style="dim")


def _print_sweep(terminal: Console, view: SideBySide, sweep: Sweep) -> None:
    say = view.say
    print_heading(terminal, say("sweep", key=sweep.key))
    grid = table(say("value"), *view.packs, numeric=(0,))
    for value, points in view.sweep_rows:
        cells = (rated(p, say).append(f"  {p.rule}" if p else "", style="dim") for p in points)
        grid.add_row(sweep.label.show(value), *cells)
    terminal.print(grid)
    terminal.print(say("sweep_note"), style="dim")
    for curve in sweep.curves:
        for remark in view.remarks(curve):
            print_wrapped(terminal, f"{curve.pack}: {remark}", indent=2)
    if sweep.stated:
        print_wrapped(terminal, view.stated_remark, indent=2)
