"""The dossier as HTML: the result, arranged for the templates."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from shosa.reports import figures, summary
from shosa.reports.pages import render
from shosa.reports.wording import Wording
from shosa.reports.working import Entry, Working
from shosa.schemas.expression import Comparison, Name
from shosa.schemas.result import CheckResult, Described, MotionSet, Result, StrainCycles, TimeHistory
from shosa.schemas.text import Language, Text
from shosa.schemas.trace import Label, Step
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS, Verdict


def dossier_html(result: Result, language: Language, date: datetime.date) -> str:
    say = Wording(language)
    return render("dossier.html.jinja", say, result=result, dossier=Dossier(result, say), date=date)


@dataclass(frozen=True)
class CaseSection:
    first: CheckResult  # names the motion and the direction
    entries: list[Entry]
    strain_cycles: list[StrainCycles]


class Dossier:
    cycle_columns = 8

    def __init__(self, result: Result, say: Wording) -> None:
        self.result = result
        self.say = say
        self.checks = summary.applicable(result.checks)
        self.by_member = summary.grouped(self.checks, lambda check: (check.pack, check.member))
        self._positions = {id(check): position for position, check in enumerate(self.checks)}
        self.working = Working(result, say)
        self._histories = {history.step: history for history in result.time_histories}
        self._cycles = summary.grouped(result.strain_cycles, lambda c: (c.member, c.motion, c.direction))
        self.calculations = {key: list(self._cases(checks)) for key, checks in self.by_member.items()}

    def _cases(self, checks: list[CheckResult]) -> Iterator[CaseSection]:
        for own in self.by_case(checks):
            key = own[0].member, own[0].motion, own[0].direction
            entries = [entry for check in own for entry in self.working.entries(check)]
            yield CaseSection(own[0], entries, self._cycles.pop(key, []))

    @staticmethod
    def by_case(checks: list[CheckResult]) -> list[list[CheckResult]]:
        return list(summary.grouped(checks, lambda check: (check.motion, check.direction)).values())

    def layer_table(self, described: Described) -> tuple[list[Label], list[dict[str, Step]]]:
        """The columns that any layer gives, and each layer's steps by name."""
        rows = [{step.label.name: step for step in (self.result.steps[i] for i in layer)} for layer in described.layers]
        return list(dict.fromkeys(step.label for row in rows for step in row.values())), rows

    @cached_property
    def ranking(self) -> list[CheckResult]:
        """The governing check of each member under each pack, worst first."""
        return sorted(map(summary.governing, self.by_member.values()), key=summary.severity, reverse=True)

    @property
    def summary_rows(self) -> int:
        """As many as fit on the first page, beside the list of packs."""
        return max(3, 11 - len(self.result.packs) - bool(self.result.scope.members) - bool(self.result.required_status))

    def anchor(self, check: CheckResult) -> str:
        return f"check-{self._positions[id(check)]}"

    def cell(self, row: CheckResult, motion: str, direction: str) -> list[CheckResult]:
        return [c for c in self.by_member[row.pack, row.member] if (c.motion, c.direction) == (motion, direction)]

    @cached_property
    def references(self) -> dict[Text, int]:
        printed = [entry.step for cases in self.calculations.values() for case in cases for entry in case.entries]
        steps = printed + [self.result.steps[index] for index in self.unconfirmed]
        cites = dict.fromkeys(step.source.cite for step in steps if step.source)
        return {cite: number for number, cite in enumerate(cites, 1)}

    @cached_property
    def unconfirmed(self) -> list[int]:
        return summary.unconfirmed_steps(self.result)

    @property
    def outside_scope(self) -> list[str]:
        scope = self.result.scope
        return [word for word in (*MOTIONS, *DIRECTIONS) if word not in (*scope.motions, *scope.directions)]

    @property
    def undecided(self) -> list[list[CheckResult]]:
        checks = (check for check in self.checks if check.verdict is Verdict.UNDETERMINED)
        return list(summary.grouped(checks, lambda check: (check.pack, check.rule, check.reason)).values())

    @property
    def inapplicable(self) -> list[list[CheckResult]]:
        checks = (check for check in self.result.checks if check.verdict is Verdict.NOT_APPLICABLE)
        return list(summary.grouped(checks, lambda check: (check.pack, check.rule)).values())

    @property
    def motion_sets(self) -> list[list[MotionSet]]:
        """Packs that ran on the same waves against the same spectrum share one figure."""

        def content(motions: MotionSet) -> object:
            design = motions.design_spectrum
            return motions.motion, motions.waves, None if design is None else design.tobytes()

        return list(summary.grouped(self.result.motions, content).values())

    @property
    def any_generated(self) -> bool:
        return any(wave.generated for motions in self.result.motions for wave in motions.waves)

    def motion_figures(self, motions: MotionSet) -> Iterator[str]:
        return figures.motion_figures(motions, self.say)

    def strain_figure(self, cycles: StrainCycles) -> Iterator[str]:
        return figures.strain_figure(cycles, self.say)

    def response_figures(self, entry: Entry) -> Iterator[str]:
        if (history := self._histories.get(entry.index)) and not entry.check:
            yield from figures.response_figures(history.responses, self._limits(history), self.say)

    def _limits(self, history: TimeHistory) -> dict[str, float]:
        """The yield displacement of the model, and every named limit that its peak is checked against."""
        steps = self.result.steps
        limits = [steps[i] for i in steps[history.step].inputs if steps[i].label.name == "yield_displacement"]
        for check in (steps[check.step] for check in self.checks if history.step in steps[check.step].inputs):
            match check.formula:
                case Comparison(_, (Name("max_displacement"), Name(limit))):
                    limits += [steps[i] for i in check.inputs if steps[i].label.name == limit]
        return {step.label.symbol or step.label.name: step.value for step in limits if isinstance(step.value, float)}
