"""Where each figure stands in the calculation chapter."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from shosa.reports import figures, summary
from shosa.reports.plotting import picture
from shosa.reports.wording import Wording
from shosa.reports.working import Block, Line, Row, Working
from shosa.schemas.expression import Comparison, Name
from shosa.schemas.figures import Drawing
from shosa.schemas.result import Illustration, Result, StrainCycles, TimeHistory

_CASES_DRAWN_IN_FULL = 3  # with more, a member shows only the largest response of each
_WITHIN_A_VALUE = re.compile(r" (?==)|(?<==) |(?<=[0-9]) (?=(?:mm|m|s)\b)")  # where a caption must not break


@dataclass
class Exhibit:
    """The figures at one place, each with its caption."""

    pictures: list[tuple[Markup, str]] = field(default_factory=list)
    panels: list[tuple[figures.Panels, str]] = field(default_factory=list)


@dataclass
class Section:
    """One member under one pack."""

    pack: str
    member: str
    drawings: Exhibit
    blocks: list[tuple[Block[Line] | Block[Row], Exhibit]]
    closing: Exhibit  # of steps that were printed for another member
    strain_cycles: list[StrainCycles]


class Exhibits:
    def __init__(self, result: Result, working: Working, say: Wording) -> None:
        self.result = result
        self.working = working
        self.say = say
        self._illustrations = summary.grouped(result.illustrations, lambda found: (found.pack, found.member))
        self._histories = {working.first[history.step]: history for history in result.time_histories}
        self._cycles = summary.grouped(result.strain_cycles, lambda cycles: cycles.member)
        self._drawn: set[Hashable] = set()

    def section(self, pack: str, member: str, blocks: Sequence[Block[Line] | Block[Row]]) -> Section:
        placed = [(block, Exhibit()) for block in blocks]
        section = Section(pack, member, Exhibit(), placed, Exhibit(), self._cycles.pop(member, []))
        lines = {
            index: (line.tag, exhibit)
            for block, exhibit in placed
            for line in block.items
            if isinstance(line, Line)
            for index in line.steps
        }
        drawn = ((found, picture(found.figure, self.say)) for found in self._illustrations.get((pack, member), ()))
        new = [(found, svg) for found, svg in drawn if self._is_new((member, svg))]
        titles = Counter(found.figure.title for found, _ in new)
        for found, svg in new:
            tag, exhibit = lines.get(self.working.first[found.step], (self._case(found), section.closing))
            caption = self._caption(self.say.text(found.figure.title), tag if titles[found.figure.title] > 1 else "")
            (section.drawings if isinstance(found.figure, Drawing) else exhibit).pictures.append((svg, caption))
        few = sum(index in self._histories for index in lines) <= _CASES_DRAWN_IN_FULL
        for index, (tag, exhibit) in lines.items():
            if history := self._histories.get(index):
                caption = self._caption(self.say("figure_response" if few else "figure_largest_response"), tag)
                plots = figures.response_figures(
                    history.responses, dict(self._limits(index, history)), self.say, all_waves=few
                )
                exhibit.panels += [(panels, caption) for panels in plots if self._is_new((member, str(panels)))]
        return section

    def _is_new(self, figure: Hashable) -> bool:
        new = figure not in self._drawn
        self._drawn.add(figure)
        return new

    def _case(self, found: Illustration) -> str:
        return self.say.words([found.motion, found.direction])

    def _caption(self, title: str, tag: str) -> str:
        title = _WITHIN_A_VALUE.sub("\u00a0", title)
        return self.say("bracketed", text=title, aside=tag) if tag else title

    def _limits(self, index: int, history: TimeHistory) -> Iterator[tuple[str, float]]:
        """The yield displacement of the model, and every named limit that its peak is checked against."""
        steps, first = self.result.steps, self.working.first
        limits = [steps[i] for i in steps[history.step].inputs if steps[i].label.name == "yield_displacement"]
        for check in (steps[check.step] for check in self.result.checks):
            match check.formula:
                case Comparison(_, (Name("max_displacement"), Name(limit))) if index in (
                    first[i] for i in check.inputs
                ):
                    limits += [steps[i] for i in check.inputs if steps[i].label.name == limit]
        return (
            (step.label.symbol or self.say.title(step.label), step.value)
            for step in limits
            if isinstance(step.value, float)
        )
