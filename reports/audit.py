"""An audit, as rows for the terminal, the dossier and the workbook."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import starmap

from shosa.reports import summary
from shosa.reports.comparison import readings_named
from shosa.reports.glossary import Glossary
from shosa.reports.wording import Wording
from shosa.schemas.audit import Audit, Cell, ForceShift, Margin, Margins, Shift, State
from shosa.schemas.facts import FACTS
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.vocabulary import Verdict

_GROUPS: dict[str, Callable[[Shift], bool]] = {
    "cured": lambda shift: shift.effect == "cured",
    "decided": lambda shift: shift.effect == "decided",
    "dropped": lambda shift: shift.effect == "dropped",
    "failing": lambda shift: shift.effect in ("still-fails", "now-fails"),
    "undetermined": lambda shift: shift.effect == "undetermined",
    "worse": lambda shift: shift.worse,
}


@dataclass(frozen=True)
class ShiftRow:
    """One check of one member, with the ratios of the worst of its cases."""

    title: str
    place: str
    before: CheckResult | None
    after: CheckResult | None
    reason: str  # given once for each member, since its undetermined checks mostly share one


@dataclass(frozen=True)
class ForceRow:
    title: str
    place: str
    before: str
    after: str
    change: str
    worse: bool


class AuditView:
    def __init__(self, audit: Audit, say: Wording) -> None:
        self.audit = audit
        self.say = say
        self.as_built = audit.states[0].result
        self.packs = [pack.id for pack in self.as_built.packs]
        self.has_factors = audit.states[0].cells[0].margins is not None
        self.verdict_note = say("audit_verdict" if len(audit.states) > 1 else "no_retrofits")

    def name(self, state: State) -> str:
        """A retrofit may have taken the very name of the bridge as built."""
        as_built = self.say("as_built")
        while any(other.name == as_built for other in self.audit.states):
            as_built += "′"
        return as_built if state.name is None else state.name

    def governing(self, state: State, cell: Cell) -> tuple[CheckResult, str, str]:
        """The check, its member and title, and its case."""
        check = state.result.checks[cell.governing]
        title = f"{check.member} {self._title(check, state.result)}"
        return check, title, self.say.words([check.motion, check.direction])

    def factor(self, margin: Margin | None) -> str:
        if margin is None or margin.factor is None:
            return "–"
        return {"at": "", "below": "< ", "above": "> "}[margin.bound] + f"{margin.factor:.2f}"

    def least_factor(self, margins: Margins) -> str:
        """With a mark where checks that it leaves out may matter more."""
        return self.factor(margins.least) + " §" * bool(margins.regardless or margins.undetermined or margins.unscaled)

    def first_to_fail(self, margin: Margin) -> str:
        if margin.check is None:
            return self.say("nothing_scaled") if margin.factor is None else ""
        details = self.say.words([margin.check.direction, margin.check.verdict])
        return f"{readings_named([margin.check], self.say)} ({details})"

    def left_out(self, margins: Margins) -> Iterator[str]:
        for key in ("regardless", "undetermined", "unscaled"):
            if readings := getattr(margins, key):
                yield self.say(f"factor_{key}", checks=readings_named(readings, self.say))

    def premises(self, state: State) -> Iterator[str]:
        say = self.say
        if state.builds_on:
            yield say("builds_on", name=state.builds_on)
        if state.set_aside:
            titles = {member: map(self._key, keys) for member, keys in state.set_aside.items()}
            listed = (f"{member} ({say('separator').join(keys)})" for member, keys in titles.items())
            yield say("set_aside", values="; ".join(listed))
        if state.unaffected:
            yield say("unaffected", members=", ".join(state.unaffected))

    def shifts(self, state: State, cell: Cell) -> dict[str, list[ShiftRow]]:
        """Under their headings. What was cured, what fails and what is worse are listed even if there is none."""
        groups = {
            key: list(self._rows(state, [(shift.before, shift.after) for shift in cell.shifts if belongs(shift)]))
            for key, belongs in _GROUPS.items()
        }
        return {key: rows for key, rows in groups.items() if rows or key in ("cured", "failing", "worse")}

    def shortfalls(self, cell: Cell) -> list[ShiftRow]:
        """What the bridge as built does not pass."""
        unmet = (Verdict.FAIL, Verdict.UNDETERMINED)
        positions = [at for at, c in enumerate(self.as_built.checks) if c.pack == cell.pack and c.verdict in unmet]
        return list(self._rows(self.audit.states[0], [(None, at) for at in positions]))

    def new_remarks(self, state: State) -> Result:
        """The state's result, less the findings and assumptions that were given for the bridge as built."""
        if state.name is None:
            return state.result
        old = {*self.as_built.findings, *self.as_built.assumptions}
        lists = {"findings": state.result.findings, "assumptions": state.result.assumptions}
        return state.result.model_copy(
            update={k: tuple(i for i in items if i not in old) for k, items in lists.items()}
        )

    def forces(self, cell: Cell) -> list[ForceRow]:
        def content(force: ForceShift) -> tuple[str, str, str, str]:
            label = force.label
            return force.member, self.say.title(label), label.show(force.before), label.show(force.after)

        return [
            ForceRow(
                title,
                f"{member} ({self.say.words([force.direction for force in same])})",
                before,
                after,
                f"{same[0].after / same[0].before - 1:+.0%}",
                same[0].worse,
            )
            for (member, title, before, after), same in summary.grouped(cell.forces, content).items()
        ]

    def _title(self, check: CheckResult, result: Result) -> str:
        return self.say.title(result.steps[check.step].label) + (f" ({check.part})" if check.part else "")

    def _key(self, key: str) -> str:
        return self.say.text(FACTS[key].title) if key in FACTS else self.say(f"set_aside_{key}")

    def _rows(self, state: State, positions: list[tuple[int | None, int | None]]) -> Iterator[ShiftRow]:
        def pair(old: int | None, new: int | None) -> tuple[CheckResult | None, CheckResult | None, CheckResult]:
            before = None if old is None else self.as_built.checks[old]
            after = None if new is None else state.result.checks[new]
            latest = after or before
            assert latest
            return before, after, latest

        explained: set[str] = set()
        plain = Glossary(state.result, self.say)
        for same in summary.grouped(starmap(pair, positions), lambda p: (p[2].member, p[2].rule, p[2].part)).values():
            before, after, check = max(same, key=lambda p: [summary.severity(c) for c in reversed(p) if c])
            result = state.result if after else self.as_built
            reason = self.say.reason(after) if after and check.member not in explained else ""
            explained.update([check.member] if reason else [])
            cases = [latest.model_copy(update={"pack": None}) for *_, latest in same]
            place = summary.place_of(cases, result, self.say)
            yield ShiftRow(self._title(check, result), place, before, after, plain(reason))
