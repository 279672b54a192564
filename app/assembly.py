"""Gathers the reviews of all cases into one result."""

import re
from collections.abc import Sequence
from dataclasses import replace
from importlib.metadata import version

from shosa.enclosures import relative_name
from shosa.engines.demands import findings
from shosa.engines.demands.case import Case
from shosa.engines.demands.deviations import accept
from shosa.engines.demands.provider import Run, Workshop
from shosa.engines.demands.recalculation import Pair, pairs
from shosa.engines.demands.review import Review, Row
from shosa.engines.demands.whole_bridge.layout_inputs import of_member, of_structure
from shosa.engines.rules.answer import Answer, Trace
from shosa.matrices import performance_matrices
from shosa.packs import library
from shosa.schemas.expression import as_text
from shosa.schemas.facts import FACTS, Fact, Role, with_role
from shosa.schemas.figures import Figure
from shosa.schemas.result import (
    Assumption,
    CheckResult,
    Described,
    Extent,
    Finding,
    Illustration,
    InputFile,
    MotionSet,
    PackName,
    PackResult,
    Quantity,
    Recalculation,
    Result,
    Scope,
    StrainCycles,
    TimeHistory,
)
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName, MotionName, Status, Verdict, overall

_ALTERED = Text(
    "This pack has the id of an installed one, but not its content.",
    "この照査ルールは、インストール済みのものと同じIDだが内容が異なる。",
)
_LAPSED = Text(
    "The confirmation of {name} has lapsed, because the rule has changed.",
    "{name} は内容が変更されたため、原典確認が失効している。",
)


class ResultBuilder:
    def __init__(self, submission: Submission, workshop: Workshop) -> None:
        self.submission = submission
        self.workshop = workshop
        self.trace = Trace()
        self.bridge: Described | None = None
        self.members: dict[str, Described] = {}
        self.checks: list[CheckResult] = []
        self.findings = list(findings.of_submission(submission))
        self.recalculations: list[Recalculation] = []
        self.assumptions: list[Assumption] = []
        self.motions: dict[MotionSet, int] = {}
        self.time_histories: list[TimeHistory] = []
        self.strain_cycles: list[StrainCycles] = []
        self.illustrations: dict[Figure, Illustration] = {}

    def add(self, reviews: Sequence[Review]) -> None:
        """All the cases of one member under one pack."""
        pack, case = reviews[0].pack, reviews[0].case
        cases = [review.case for review in reviews]
        if self.bridge is None:
            site = replace(case, name="")  # no member, so that the log is the site's own
            self.bridge = self._describe(self.submission.bridge.name, pack, [site], Role.BRIDGE, site.parts("layer"))
        if case.name not in self.members:
            layers = case.parts("layer" if case.member.lookup("boring") else "bars")
            self.members[case.name] = self._describe(case.name, pack, cases, Role.MEMBER, layers)
        for review in reviews:
            for row in review.rows:
                self.checks.append(self._check(review, row))
                self.assumptions += _assumptions(review, row)
            compared = pairs(review)
            self.recalculations += (self._recalculation(review, pair) for pair in compared)
            self.findings += findings.of_review(review, compared, self.workshop)
            for answer in review.answers:
                self._exhibit(review, answer)
        self.findings += findings.unused_capacities(reviews)

    def result(self, packs: Sequence[Pack], least: Status | None) -> Result:
        assert self.bridge
        installed, bridge = library(), self.submission.bridge
        for pack in packs:
            if pack.id in installed.ids and installed.load(pack.id).sha256 != pack.sha256:
                self.findings.append(Finding(kind="altered-pack", text=_ALTERED, pack=pack.id))
            for lapsed in pack.lapsed:
                self.findings.append(
                    Finding(kind="lapsed-confirmation", text=_LAPSED.format(name=lapsed.name), pack=pack.id)
                )
        whole = _extent(bridge.scope.cases(bridge.scope))
        extents = {name: _extent(member.scope.cases(bridge.scope)) for name, member in bridge.members.items()}
        narrower = {name: extent for name, extent in extents.items() if extent != whole}
        folder, files = self.submission.document.path.parent, self.submission.files
        found = list(dict.fromkeys(self.findings))
        deviations, unmatched = accept(self.submission, self.checks, found)
        return Result(
            program=f"shosa {version('shosa')}",
            bridge=self.bridge,
            scope=Scope(motions=whole.motions, directions=whole.directions, members=narrower),
            required_status=least,
            packs=tuple(self._pack(pack) for pack in packs),
            inputs=tuple(InputFile(file=relative_name(path, folder), sha256=digest) for path, digest in files.items()),
            members=tuple(self.members.values()),
            checks=tuple(self.checks),
            findings=(*found, *unmatched),
            recalculations=tuple(self.recalculations),
            deviations=tuple(deviations),
            retrofits=tuple(bridge.retrofits),
            assumptions=tuple(dict.fromkeys(self.assumptions)),
            motions=tuple(self.motions),
            time_histories=tuple(dict.fromkeys(self.time_histories)),
            strain_cycles=tuple(dict.fromkeys(self.strain_cycles)),
            illustrations=tuple(self.illustrations.values()),
            terms=_terms(packs, [*(finding.text for finding in found), *(pair.reason for pair in self.recalculations)]),
            steps=self.trace.steps,
        )

    def _describe(self, name: str, pack: Pack, cases: list[Case], role: Role, layers: list[Case]) -> Described:
        def inputs(cases: list[Case], facts: list[Fact]) -> tuple[int, ...]:
            answers = (case.described(pack.labels[fact.name]) for fact in facts for case in cases)
            return tuple(dict.fromkeys(self.trace.add(answer) for answer in answers if answer))

        of_soil = any(layer.part and layer.part.collection == "layer" for layer in layers)
        facts = with_role(role) + ([FACTS["water_table"]] if of_soil else [])
        rows = tuple(inputs([layer], with_role(Role.LAYER if of_soil else Role.BARS)) for layer in layers)
        laid_out = of_structure(self.submission) if role is Role.BRIDGE else of_member(self.submission, name)
        described = *inputs(cases, facts), *map(self.trace.add, laid_out)
        return Described(name=name, inputs=described, layers=rows or self._segments(pack, cases[0]))

    def _segments(self, pack: Pack, case: Case) -> tuple[tuple[int, ...], ...]:
        """A row for each length of a steel pier, with the inputs in which they differ."""
        parts = [part for part in case.parts("segment") if part.segment and part.segment.kind != "corner"]
        labels = [pack.labels[fact.name] for fact in (FACTS["segment"], *with_role(Role.MEMBER))]
        rows = ((part.described(label) for label in labels) for part in parts if len(parts) > 1)
        return tuple(tuple(self.trace.add(found) for found in row if found and found.step.part) for row in rows)

    def _check(self, review: Review, row: Row) -> CheckResult:
        case, outcome = review.case, row.outcome
        unit = outcome.answer.step.label.unit
        return CheckResult(
            pack=review.pack.id,
            rule=row.rule,
            member=case.name,
            motion=case.motion,
            direction=case.direction,
            part=row.part,
            basis=row.basis,
            verdict=outcome.verdict,
            ratio=outcome.ratio,
            demand=None if outcome.demand is None else Quantity(value=outcome.demand, unit=unit),
            limit=None if outcome.limit is None else Quantity(value=outcome.limit, unit=unit),
            status=outcome.answer.step.status,
            reason=outcome.reason.en if outcome.reason else None,
            reason_ja=outcome.reason.ja if outcome.reason else None,
            step=self.trace.add(outcome.answer),
        )

    def _recalculation(self, review: Review, pair: Pair) -> Recalculation:
        return Recalculation(
            pack=review.pack.id,
            member=review.case.name,
            motion=review.case.motion,
            direction=review.case.direction,
            name=pair.name,
            submitted=self.trace.add(pair.stated),
            computed=self.trace.add(pair.computed) if pair.computed else None,
            difference=pair.difference,
            notable=pair.notable,
            reason=pair.reason,
        )

    def _exhibit(self, review: Review, answer: Answer) -> None:
        case = review.case
        for figure in self.workshop.figures.get(answer, ()):
            where = {"pack": review.pack.id, "member": case.name, "motion": case.motion, "direction": case.direction}
            self.illustrations.setdefault(figure, Illustration(**where, step=self.trace.add(answer), figure=figure))
        exhibit = self.workshop.exhibits.get(answer, ())
        if not isinstance(exhibit, Run):
            self.strain_cycles += exhibit
            return
        motions = self.motions.setdefault(exhibit.motions, len(self.motions))
        if exhibit.responses:
            step, responses = self.trace.add(answer), exhibit.responses
            self.time_histories.append(
                TimeHistory(member=case.name, direction=case.direction, motions=motions, step=step, responses=responses)
            )

    def _pack(self, pack: Pack) -> PackResult:
        return PackResult(
            id=pack.id,
            version=pack.version,
            sha256=pack.sha256,
            title=pack.title,
            verdict=overall(check.verdict for check in self.checks if check.pack == pack.id),
            extends=tuple(PackName(id=base.id, version=base.version, sha256=base.sha256) for base in pack.ancestors),
            not_checked=tuple(pack.not_checked.values()),
            matrices=performance_matrices(pack, self.submission.bridge),
        )


def _assumptions(review: Review, row: Row) -> list[Assumption]:
    if row.outcome.verdict not in (Verdict.PASS, Verdict.FAIL):
        return []
    return [
        Assumption(pack=review.pack.id, member=review.case.name, condition=as_text(found.expression), text=found.text)
        for answer in row.outcome.answer.lineage()
        for found in answer.step.conditions
        if found.holds is None and found.text
    ]


def _terms(packs: Sequence[Pack], texts: Sequence[Text | None]) -> dict[str, Text]:
    quoted = {name for text in texts if text for name in re.findall("[a-z][a-z0-9_]+", text.ja)}
    labels = (pack.labels[name] for pack in packs for name in pack.provisions if name in quoted)
    return {label.name: label.title for label in labels if label.title}


def _extent(cases: list[tuple[MotionName, DirectionName]]) -> Extent:
    motions, directions = zip(*cases, strict=True)
    return Extent(motions=tuple(dict.fromkeys(motions)), directions=tuple(dict.fromkeys(directions)))
