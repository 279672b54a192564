"""A comparison of codes, as rows for the terminal, the dossier and the workbook."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shosa.reports import summary
from shosa.reports.wording import Wording
from shosa.schemas.comparison import Cause, ComparedCase, Comparison, Curve, Level, Question, Reading
from shosa.schemas.expression import Constant, as_text
from shosa.schemas.facts import FACTS
from shosa.schemas.figures import Line, Mark, Plot
from shosa.schemas.numbers import format_number
from shosa.schemas.result import CheckResult
from shosa.schemas.text import Text
from shosa.schemas.trace import Label, Step
from shosa.schemas.vocabulary import Verdict

_RATIO = Label("ratio", title=Text("Ratio", "照査比"))
_CURVES = Text("Each code's governing ratio", "各基準の最大照査比")


@dataclass(frozen=True)
class Row:
    """One question, or a whole case, with a check for each pack that makes it."""

    title: str
    checks: list[CheckResult | None]
    disagree: bool


@dataclass(frozen=True)
class Disagreement:
    place: str
    row: Row
    reasons: list[str]  # of the packs that could not decide
    causes: list[str]


@dataclass(frozen=True)
class CauseRow:
    title: str
    name: str
    place: str  # the first at which it was found, which the steps belong to
    questions: str
    steps: dict[str, Step]


class SideBySide:
    def __init__(self, comparison: Comparison, say: Wording) -> None:
        self.comparison = comparison
        self.result = comparison.result
        self.say = say
        self.packs = [pack.id for pack in self.result.packs]
        self.questions = [(case, question) for case in comparison.cases for question in case.questions]

    def place(self, case: ComparedCase) -> str:
        return f"{case.member}  {self.say.word(case.motion)}  {self.say.word(case.direction)}"

    def level(self, level: Level | None) -> str:
        if level is None:
            return "–"
        damage = f" ({self.say(f'damage_{level.common}')})" if level.common in range(1, 5) else ""
        return f"{level.performance}{damage}{' *' * (level.status == 'unconfirmed')}"

    def rows(self, case: ComparedCase) -> list[Row]:
        whole = Row(self.say("whole_case"), self._checks(case.governing), case.disagree)
        return [*map(self._row, case.questions), whole]

    @property
    def disagreements(self) -> list[Disagreement]:
        return [
            Disagreement(
                self.place(case),
                row,
                [f"{check.pack}: {self.say.reason(check)}" for check in row.checks if check and check.reason],
                list(map(self._values, question.causes)),
            )
            for case, question in self.questions
            if question.disagree
            for row in [self._row(question)]
        ]

    @property
    def one_sided(self) -> list[tuple[str, str, str, CheckResult]]:
        """Each check with the packs that make it, where they do, and the worst that they find."""
        partial = (question for _, question in self.questions if len(question.checks) < len(self.packs))
        rows = []
        for (_, packs), found in summary.grouped(partial, lambda q: (q.rule, tuple(q.checks))).items():
            checks = [self.result.checks[at] for question in found for at in question.checks.values()]
            cases = [check.model_copy(update={"pack": None}) for check in checks]
            title = self.say.title(self.result.steps[checks[0].step].label)
            place = summary.place_of(cases, self.result, self.say)
            rows.append((title, ", ".join(packs), place, summary.governing(checks)))
        return sorted(rows, key=lambda row: self.packs.index(row[3].pack))

    @property
    def causes(self) -> list[CauseRow]:
        """Each provision once, as it is at a disagreement if it is behind any."""
        questions = sorted(self.questions, key=lambda pair: not pair[1].disagree)
        found = ((case, question, cause) for case, question in questions for cause in question.causes)
        rows = []
        for (name, _), uses in summary.grouped(found, lambda use: (use[2].name, tuple(use[2].steps))).items():
            case, _, cause = uses[0]
            titles = dict.fromkeys(self._title(question) for _, question, _ in uses)
            steps = {pack: self.result.steps[at] for pack, at in cause.steps.items()}
            rows.append(CauseRow(self._name(cause), name, self.place(case), self.say("separator").join(titles), steps))
        return rows

    def value(self, step: Step) -> str:
        if step.origin == "check":
            check = next(check for check in self.result.checks if self.result.steps[check.step] is step)
            return " / ".join(summary.sides(check, self.result))
        return self.say.word(step.value) if isinstance(step.value, bool | str) else step.shown

    def working(self, step: Step) -> str:
        """The formula on one line, unless it is a bare number, or else the core's method."""
        if step.formula is None:
            return self.say.text(step.method)
        return "" if isinstance(step.formula, Constant) else as_text(step.formula)

    @property
    def sweep_rows(self) -> list[tuple[float, list[Reading | None]]]:
        sweep = self.comparison.sweep
        assert sweep
        return [(value, [curve.points[at] for curve in sweep.curves]) for at, value in enumerate(sweep.values)]

    @property
    def stated_remark(self) -> str:
        assert self.comparison.sweep
        titles = (self.say.text(FACTS[name].title) for name in self.comparison.sweep.stated)
        return self.say("sweep_stated", names=self.say("separator").join(titles))

    @property
    def plot(self) -> Plot:
        sweep = self.comparison.sweep
        assert sweep
        lines = []
        for curve in sweep.curves:
            heights = dict(zip(sweep.values, map(_height, curve.points), strict=True))
            heights = {crossing.value: 1.0 for crossing in curve.crossings} | heights
            lines.append(
                Line(sorted(heights), [heights[x] for x in sorted(heights)], title=Text(curve.pack, curve.pack))
            )
        names = [(self._value_at(crossing.value), crossing) for curve in sweep.curves for crossing in curve.crossings]
        marks = [Mark(Text(name, name), crossing.value, 1.0) for name, crossing in names]
        return Plot(_CURVES, sweep.label, _RATIO, tuple(lines), (Mark(Text("1.0", "1.0"), y=1.0), *marks))

    def remarks(self, curve: Curve) -> Iterator[str]:
        for crossing in curve.crossings:
            check = readings_named([crossing.check], self.say, with_case=True)
            yield self.say(f"passes_{crossing.passes}", value=self._value_at(crossing.value), check=check)
        if not curve.crossings:
            yield self.say("no_crossing" if any(curve.points) else "nothing_moves")
        for verdict, unmoved in summary.grouped(curve.unmoved, lambda reading: reading.verdict).items():
            yield self.say(f"throughout_{verdict}", checks=readings_named(unmoved, self.say))

    def _value_at(self, value: float) -> str:
        return self.comparison.sweep.label.show(value) if self.comparison.sweep else format_number(value)

    def _checks(self, positions: dict[str, int]) -> list[CheckResult | None]:
        return [self.result.checks[positions[pack]] if pack in positions else None for pack in self.packs]

    def _title(self, question: Question) -> str:
        check = self.result.checks[next(iter(question.checks.values()))]
        return self.say.title(self.result.steps[check.step].label)

    def _row(self, question: Question) -> Row:
        title = self._title(question) + (f" ({question.part})" if question.part else "")
        return Row(title, self._checks(question.checks), question.disagree)

    def _name(self, cause: Cause) -> str:
        steps = [self.result.steps[at] for at in cause.steps.values()]
        titles = " / ".join(dict.fromkeys(self.say.title(step.label) for step in steps))
        return titles + (f" ({self.say('the_check_itself')})" if steps[0].origin == "check" else "")

    def _values(self, cause: Cause) -> str:
        steps = {pack: self.result.steps[at] for pack, at in cause.steps.items()}
        return f"{self._name(cause)}: " + ", ".join(f"{self.value(step)} ({pack})" for pack, step in steps.items())


def readings_named(readings: Iterable[Reading], say: Wording, *, with_case: bool = False) -> str:
    def name(reading: Reading) -> str:
        case = (reading.motion, reading.direction) if with_case else ()
        return say("separator").join([f"{reading.member} {say.title(reading.label)}", *map(say.word, case)])

    return "; ".join(dict.fromkeys(map(name, readings)))


def _height(point: Reading | None) -> float:
    """An undetermined point has no ratio that can be trusted to govern."""
    return point.ratio if point and point.ratio is not None and point.verdict is not Verdict.UNDETERMINED else math.nan
