"""An audit on the terminal."""

from rich.console import Console
from rich.text import Text as Styled

from shosa.reports import summary
from shosa.reports.audit import AuditView
from shosa.reports.console import console, printable, table
from shosa.reports.terminal import STYLES, print_heading, print_limits, print_remarks, print_wrapped, rated
from shosa.reports.wording import Wording
from shosa.schemas.audit import Audit, Cell, State
from shosa.schemas.text import Language


def print_audit(audit: Audit, language: Language) -> None:
    say, terminal = Wording(language), console()
    view = AuditView(audit, say)
    terminal.print(printable(view.as_built.bridge.name), style="bold")
    for state in audit.states:
        _print_state(terminal, view, state)
    _print_matrix(terminal, view)
    if any(summary.any_unconfirmed(summary.applicable(state.result.checks)) for state in audit.states):
        terminal.print(say("asterisk"), style="dim")
    terminal.print(Styled.assemble(f"\n{say('overall')}: ", (say.word(audit.verdict).upper(), STYLES[audit.verdict])))
    terminal.print(view.verdict_note)
    print_limits(terminal, view.as_built, say)


def _print_matrix(terminal: Console, view: AuditView) -> None:
    say = view.say
    print_heading(terminal, say("audit_matrix"))
    grid = table(say("state"), *view.packs)
    grid.show_lines = True
    for state in view.audit.states:
        grid.add_row(printable(view.name(state)), *(_cell(view, state, cell) for cell in state.cells))
    terminal.print(grid)
    if view.has_factors:
        terminal.print(say("factor_note"), style="dim")


def _cell(view: AuditView, state: State, cell: Cell) -> Styled:
    check, title, case = view.governing(state, cell)
    lines = [printable(title), case]
    if cell.margins:
        lines.append(f"{view.say('factor')} {view.least_factor(cell.margins)}")
    return rated(check, view.say).append("".join(f"\n{line}" for line in lines))


def _print_state(terminal: Console, view: AuditView, state: State) -> None:
    say = view.say
    terminal.print()
    terminal.rule(Styled(printable(view.name(state)), "bold"), align="left", style="dim")
    for change in state.changes:
        print_wrapped(terminal, f"{', '.join(change.members)}: {say.word(change.change)} ({change.place})", indent=0)
        print_wrapped(terminal, say.text(change.modelled), indent=2, style="dim")
    for premise in view.premises(state):
        print_wrapped(terminal, premise, indent=0)
    for cell in state.cells:
        print_heading(terminal, f"{cell.pack}: {say.word(cell.verdict)}")
        if state.name is None:
            _print_shortfalls(terminal, view, cell)
        else:
            _print_shifts(terminal, view, state, cell)
        if cell.margins:
            terminal.print(f"  {say('factors')}", style="bold")
            for margin in cell.margins.by_motion:
                line = f"{say.word(margin.motion)}: {view.factor(margin)}  {view.first_to_fail(margin)}"
                print_wrapped(terminal, line, indent=4)
            for line in view.left_out(cell.margins):
                print_wrapped(terminal, f"§ {line}", indent=4, style="dim")
    print_remarks(terminal, view.new_remarks(state), say)


def _print_shortfalls(terminal: Console, view: AuditView, cell: Cell) -> None:
    for row in view.shortfalls(cell):
        terminal.print(Styled.assemble(printable(f"  {row.place} {row.title}: "), rated(row.after, view.say)))
        if row.reason:
            print_wrapped(terminal, row.reason, indent=4, style="dim")


def _print_shifts(terminal: Console, view: AuditView, state: State, cell: Cell) -> None:
    say, forces = view.say, view.forces(cell)
    for key, rows in view.shifts(state, cell).items():
        terminal.print(f"  {say('shift_' + key)}" + ("" if rows else f": {say('none')}"), style="bold")
        for row in rows:
            ratios = rated(row.before, say), " → ", rated(row.after, say)
            terminal.print(Styled.assemble(printable(f"    {row.place} {row.title}: "), *ratios))
            if row.reason:
                print_wrapped(terminal, row.reason, indent=6, style="dim")
    if forces:
        terminal.print(f"  {say('passed_on')}", style="bold")
    for force in forces:
        line = f"{force.place} {force.title}: {force.before} → {force.after} ({force.change})"
        print_wrapped(terminal, line, indent=4, style="yellow" if force.worse else "")
