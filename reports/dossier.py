"""The dossier as HTML: the result, arranged for the templates."""

import datetime
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

from markupsafe import Markup

from shosa.reports import figures, overview, review, summary
from shosa.reports.cases import checks_tag
from shosa.reports.exhibits import Exhibits, Section
from shosa.reports.glossary import Glossary
from shosa.reports.pages import page_script, render
from shosa.reports.subject import Opening, Subject
from shosa.reports.typeset import symbol, value_of
from shosa.reports.wording import Wording
from shosa.reports.working import Working
from shosa.schemas.result import CheckResult, Described, MotionSet, Result
from shosa.schemas.text import Language, Text
from shosa.schemas.trace import Source, Step
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS, Verdict

CHAPTERS = ("summary", "remarks", "conditions", "checks", "calculations", "not_checked", "provenance", "reproducing")
_MOST_COLUMNS, _LAYERS_ABREAST = 9, 5


def dossier_html(
    result: Result,
    language: Language,
    date: datetime.date,
    opening: Opening | None = None,
    *,
    with_inputs: bool = False,
    front_only: bool = False,
) -> str:
    """`with_inputs` says that the PDF will carry them. The front is the cover and the chapters up to the summary."""
    say = Wording(language)
    dossier = Dossier(result, say, opening)
    return render(
        "dossier.html.jinja",
        say,
        **dict(opening.context if opening else {})
        | {"result": result, "dossier": dossier, "plain": dossier.plain, "opening": opening, "date": date},
        with_inputs=with_inputs,
        front_only=front_only,
        figures=figures,
        overview=overview,
        review=review,
        **page_script("dossier.js"),
    )


class Dossier:
    cycle_columns = 8

    def __init__(self, result: Result, say: Wording, opening: Opening | None) -> None:
        self.result = result
        self.say = say
        self.plain = Glossary(result, say)
        self.verdict = Subject(result, opening).verdict
        self.checks = summary.applicable(result.checks)
        self.by_member = summary.grouped(self.checks, lambda check: (check.pack, check.member))
        self.accepted = review.accepted(result)
        self.findings = review.finding_rows(result, say)
        self.assumptions = summary.assumption_lines(result, say)
        self.unconfirmed = summary.unconfirmed_steps(result)
        titles = ({"opening": opening.heading} if opening else {}) | {name: f"chapter_{name}" for name in CHAPTERS}
        self.chapters = {name: (number, say(title)) for number, (name, title) in enumerate(titles.items(), 1)}
        self._positions = {id(check): position for position, check in enumerate(result.checks)}

    @cached_property
    def working(self) -> Working:
        return Working(self.result, self.say, self.plain)

    @cached_property
    def sections(self) -> list[Section]:
        exhibits = Exhibits(self.result, self.working, self.say)
        return [exhibits.section(*key, self.working.section(checks)) for key, checks in self.by_member.items()]

    def anchor(self, check: CheckResult) -> str | None:
        """None for a check that has no derivation here."""
        position = self._positions.get(id(check))
        return None if position is None or check.verdict is Verdict.NOT_APPLICABLE else f"check-{position}"

    def cases_of(self, checks: list[CheckResult]) -> str:
        return checks_tag(checks, self.result.scope, self.say)

    def titles_of(self, checks: list[CheckResult]) -> str:
        titles = dict.fromkeys(self.say.title(self.result.steps[check.step].label) for check in checks)
        return self.say("separator").join(titles)

    def is_accepted(self, check: CheckResult) -> bool:
        return id(check) in self.accepted

    @property
    def notices(self) -> list[tuple[str, str]]:
        """What to read before signing, each with its chapter."""
        counted = (
            ("generated", self.any_generated, "conditions"),
            ("findings", len(self.findings), "remarks"),
            ("deviations", len(self.result.deviations), "remarks"),
            ("assumptions", len(self.assumptions), "remarks"),
            ("not_checked", True, "not_checked"),
            ("unconfirmed", len(self.unconfirmed), "provenance"),
        )
        return [(self.say(f"notice_{name}", count=count), chapter) for name, count, chapter in counted if count]

    @staticmethod
    def ratio_rows(checks: list[CheckResult]) -> Iterator[tuple[CheckResult, dict[tuple[str, str], CheckResult]]]:
        """Each check of a member on each basis, with its outcome by direction and motion."""
        for of_rule in summary.grouped(checks, lambda check: check.rule).values():
            for own in summary.grouped(of_rule, lambda check: (check.part, check.basis)).values():
                cases = summary.grouped(own, lambda check: (check.direction, check.motion))
                yield own[0], {case: summary.governing(found) for case, found in cases.items()}

    def layer_tables(self, described: Described) -> list[list[Sequence[str]]]:
        """Layers of soil or bars, or segments, as rows under a row of headings; with many inputs each, as columns."""
        layers = [{self.result.steps[i].label: self.result.steps[i] for i in layer} for layer in described.layers]
        labels = list(dict.fromkeys(label for layer in layers for label in layer))
        names = [next((step.part for step in layer.values() if step.part), "") for layer in layers]
        headings = [self.say("part"), *(self.say.title(label) + Markup(" ") + symbol(label.symbol) for label in labels)]
        rows = [
            [name, *(value_of(label, layer[label].value, self.say) if label in layer else "" for label in labels)]
            for name, layer in zip(names, layers, strict=True)
        ]
        if len(labels) > _MOST_COLUMNS:
            starts = range(0, len(rows), _LAYERS_ABREAST)
            return [list(zip(headings, *rows[at : at + _LAYERS_ABREAST], strict=True)) for at in starts]
        return [[row if any(names) else row[1:] for row in (headings, *rows)]] if labels else []

    def given_at(self, step: Step) -> str:
        """A line of the bridge file by its number alone."""
        file, _, lines = (step.place or "").rpartition(":")
        if self.result.inputs and file == self.result.inputs[0].file and lines[:1].isdigit():
            return self.say("at_line", line=lines)
        return step.place or self.say("by_default")

    @cached_property
    def references(self) -> dict[Text, int]:
        printed = [block.step for section in self.sections for block, _ in section.blocks]
        steps = printed + [self.result.steps[index] for index in self.unconfirmed]
        cites = dict.fromkeys(step.source.cite for step in steps if step.source)
        return {cite: number for number, cite in enumerate(cites, 1)}

    @property
    def unconfirmed_by_source(self) -> dict[Text, list[tuple[Step, Source, int | None]]]:
        """Each provision with the number of its derivation, where that is printed."""
        steps = ((self.result.steps[index], self.working.number_of(index)) for index in self.unconfirmed)
        return summary.grouped(((s, s.source, number) for s, number in steps if s.source), lambda found: found[1].cite)

    @property
    def outside_scope(self) -> list[str]:
        scope = self.result.scope
        return [word for word in (*MOTIONS, *DIRECTIONS) if word not in (*scope.motions, *scope.directions)]

    @property
    def undecided(self) -> list[list[CheckResult]]:
        """The checks of a row share their reason and their place."""
        checks = (check for check in self.checks if check.verdict is Verdict.UNDETERMINED)
        of_rules = summary.grouped(checks, lambda check: (check.pack, check.rule, check.reason)).values()
        alike = summary.grouped(of_rules, lambda own: (own[0].reason, summary.place_of(own, self.result, self.say)))
        return [list(chain(*found)) for found in alike.values()]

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
