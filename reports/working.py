"""The calculation chapter: each quantity once, with its formula, and under it a line for each value that it takes."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, count, starmap
from typing import Generic, TypeVar

from markupsafe import Markup
from rich.cells import cell_len

from shosa.reports import review, summary
from shosa.reports.cases import Use, case_tag, checks_tag, use_of
from shosa.reports.equations import Equation, Equations, by_case_alone
from shosa.reports.glossary import Glossary
from shosa.reports.typeset import name_of, quantity, value_of
from shosa.reports.wording import Wording
from shosa.schemas.expression import Comparison
from shosa.schemas.numbers import format_ratio
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.trace import Step


@dataclass
class Line:
    """One value of a quantity, which may be that of several steps."""

    number: int
    steps: list[int]
    tag: str
    equation: Equation
    asides: Sequence[Markup]

    @property
    def length(self) -> int:
        """Roughly, in half-width letters, and without the formula."""
        return cell_len(self.tag + Markup(" = ").join([*self.equation.links, *self.asides]).striptags())


@dataclass
class Row:
    """One outcome of a check, which may be that of several cases."""

    checks: list[CheckResult]
    tag: str
    sides: tuple[Equation, ...]
    asides: Sequence[Markup]


Item = TypeVar("Item", Line, Row)


@dataclass
class Block(Generic[Item]):
    number: int | None  # a check has none
    step: Step  # the first, for the title and the source
    items: list[Item]
    asides: list[Markup]  # those that hold for every item
    uses: list[tuple[Markup, list[int]]] = field(default_factory=list)  # with the numbers of their blocks
    given: dict[str, list[Markup]] = field(default_factory=dict)  # by the phrase for who gave them

    @property
    def by_formula(self: "Block[Line]") -> dict[Markup | None, list[Line]]:
        return summary.grouped(self.items, lambda line: line.equation.formula)


class Working:
    def __init__(self, result: Result, say: Wording, plain: Glossary) -> None:
        self.result = result
        self.steps = result.steps
        self.say = say
        self.plain = plain
        self.equations = Equations(result, say, plain)
        self.first = _first_alike(result.steps)
        self._accepted = review.accepted(result)
        self._described = {
            self.steps[index].label.name
            for described in (result.bridge, *result.members)
            for index in chain(described.inputs, *described.layers)
        }
        self._places: dict[int, tuple[int, int]] = {}  # a printed step's block and line
        self._needs: list[list[int]] = []  # for each step, the nearest behind it that are printed
        self._lineages: list[frozenset[int]] = []  # and all of those behind it
        for index in range(len(self.steps)):
            self._needs.append(needs := list(dict.fromkeys(self._nearest_printed(index))))
            self._lineages.append(frozenset(needs).union(*(self._lineages[used] for used in needs)))
        self._noted: set[Hashable] = set()
        self._blocks, self._lines = count(1), count(1)

    def section(self, checks: list[CheckResult]) -> list[Block[Line] | Block[Row]]:
        """One member's checks under one pack, each after what it needs and has not been printed yet."""
        uses: dict[int, set[Use]] = {}
        for check in checks:
            for index in self._lineages[check.step]:
                uses.setdefault(index, set()).add(use_of(check))
        names = summary.grouped(sorted(uses), lambda index: self.steps[index].label.name)
        waiting = {name: [index for index in found if index not in self._places] for name, found in names.items()}

        def derive(steps: list[int]) -> Iterator[Block[Line]]:
            for name in dict.fromkeys(self.steps[used].label.name for index in steps for used in self._needs[index]):
                if own := waiting.pop(name, None):
                    yield from derive(own)
                    among = {use for index in names[name] for use in uses[index]}
                    for alike in summary.grouped(own, self._provenance).values():
                        yield self._value_block(alike, uses, among, len(names[name]))

        blocks: list[Block[Line] | Block[Row]] = []
        for of_rule in summary.grouped(checks, lambda check: check.rule).values():
            blocks += derive([check.step for check in of_rule])
            blocks.append(self._check_block(of_rule))
        for block in blocks:
            self._cite(block)
        return blocks

    def number_of(self, index: int) -> int | None:
        return self._places.get(self.first[index], (None,))[0]

    def lines_behind(self, check: CheckResult) -> list[int]:
        return sorted({self._places[index][1] for index in self._lineages[check.step] if index in self._places})

    def _provenance(self, index: int) -> Hashable:
        return self.steps[index].origin, self.steps[index].source

    def _nearest_printed(self, index: int) -> Iterator[int]:
        for used in self.steps[index].inputs:
            step = self.steps[used]
            # Where only an input is missing, the reason says all there is to say.
            if step.gaps and all(gap.kind == "missing" for gap in step.gaps):
                continue
            at_fault = step.waves or any(condition.holds is False for condition in step.conditions)
            if step.origin != "input" and (step.value is not None or at_fault):
                yield self.first[used]
            else:
                yield from self._needs[used]

    def _value_block(self, steps: list[int], uses: dict[int, set[Use]], among: set[Use], of: int) -> Block[Line]:
        """`steps` are some `of` those with one name, which are used `among` these cases."""

        def content(index: int) -> tuple[Equation, tuple[Markup, ...]]:
            return self.equations.of_step(self.steps[index]), self.equations.asides(self.steps[index])

        number, lines = next(self._blocks), []
        for (equation, asides), alike in summary.grouped(steps, content).items():
            chosen = any(by_case_alone(c) for index in alike for c in self.steps[index].conditions)
            parts = summary.grouped(alike, lambda index: self.steps[index].part)
            if len(alike) == of and len(parts) > 1:  # it is the same in every part
                parts = {None: alike}
            cases = {
                part: case_tag({use for index in own for use in uses[index]}, among, self.say, with_motion=chosen)
                for part, own in parts.items()
            }
            tag = " / ".join(starmap(self._with_parts, summary.grouped(cases, cases.__getitem__).items()))
            lines.append(Line(next(self._lines), alike, tag, equation, asides))
            self._places |= dict.fromkeys(alike, (number, lines[-1].number))
        return self._block(number, self.steps[steps[0]], lines)

    def _check_block(self, checks: list[CheckResult]) -> Block[Row]:
        def content(check: CheckResult) -> tuple[tuple[Equation, ...], tuple[Markup, ...], Hashable]:
            step = self.steps[check.step]
            formulas = step.formula.operands if isinstance(step.formula, Comparison) else ()
            sides = tuple(
                self.equations.of_side(step, formula, None if shown == "-" else quantity(shown))
                for formula, shown in zip(formulas, summary.sides(check, self.result), strict=False)
            )
            reason = (Markup("<b>{}</b>").format(self.plain(self.say.reason(check))),) if check.reason else ()
            shown = (
                Markup("<b>{}: {}</b>").format(self.say.title(step.label), value_of(step.label, step.value, self.say))
                for step in summary.shown_beside(check, self.result)
            )
            outcome = check.part, check.basis, check.verdict, check.status, format_ratio(check.ratio)
            return sides, (*reason, *shown, *self.equations.asides(step)), (outcome, id(check) in self._accepted)

        rows = []
        for (sides, asides, _), alike in summary.grouped(checks, content).items():
            tag = checks_tag(alike, self.result.scope, self.say)
            rows.append(Row(alike, self._with_parts(tag, [alike[0].part]), sides, asides))
        return self._block(None, self.steps[checks[0].step], rows)

    def _with_parts(self, tag: str, parts: list[str | None]) -> str:
        named = [part or self.say("no_part") for part in parts] if any(parts) else []
        return " ".join(filter(None, [tag, self.say("separator").join(named)]))

    def _block(self, number: int | None, step: Step, items: list[Item]) -> Block[Item]:
        shared = [aside for aside in items[0].asides if all(aside in item.asides for item in items)]
        for item in items:
            item.asides = [aside for aside in item.asides if aside not in shared]
        if step.source and step.source.note and (step.label.name, step.source) not in self._noted:
            self._noted.add((step.label.name, step.source))
            shared.append(Markup.escape(self.plain(self.say.text(step.source.note))))
        if number and len(items) == 1:  # they may as well follow on its line
            items[0].asides, shared = shared, []
        return Block(number, step, items, shared)

    def _cite(self, block: Block[Line] | Block[Row]) -> None:
        """Say where each number in the block came from."""
        numbers: dict[Markup, set[int]] = {}
        givers: dict[Markup, str] = {}
        for item in block.items:
            for index in item.steps if isinstance(item, Line) else [check.step for check in item.checks]:
                for used in self.steps[index].inputs:
                    step = self.steps[used]
                    if number := self.number_of(used):
                        numbers.setdefault(name_of(step.label, self.say), set()).add(number)
                    elif step.origin == "input" and isinstance(step.value, float):
                        in_file = step.place or step.label.name in self._described
                        givers[name_of(step.label, self.say)] = "from_inputs" if in_file else "from_case"
        block.uses = [(name, sorted(found)) for name, found in numbers.items()]
        block.given = summary.grouped(givers, givers.__getitem__)


def _first_alike(steps: Sequence[Step]) -> list[int]:
    """For each step, the first with the same derivation, on whichever lines of the file its inputs were given."""
    seen: dict[Step, int] = {}
    first: list[int] = []
    for index, step in enumerate(steps):
        place = None if step.origin == "input" else step.place
        first.append(seen.setdefault(replace(step, inputs=tuple(first[i] for i in step.inputs), place=place), index))
    return first
