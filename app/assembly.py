"""Gathers the reviews of all cases into one result."""

import os
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from shosa.engines.demands import findings
from shosa.engines.demands.provider import Run, Workshop
from shosa.engines.demands.review import Review, Row
from shosa.engines.rules.answer import Answer, Trace
from shosa.packs import library
from shosa.schemas.expression import as_text
from shosa.schemas.facts import Role, with_role
from shosa.schemas.result import (
    Assumption,
    CheckResult,
    Described,
    Finding,
    InputFile,
    MotionSet,
    PackName,
    PackResult,
    Quantity,
    Result,
    Scope,
    StrainCycles,
    TimeHistory,
)
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName, MotionName, Verdict, overall

_ALTERED = Text(
    "This pack has the id of an installed one, but not its content.",
    "この照査ルールは、インストール済みのものと同じIDだが内容が異なる。",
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
        self.assumptions: list[Assumption] = []
        self.motions: dict[MotionSet, int] = {}
        self.time_histories: list[TimeHistory] = []
        self.strain_cycles: list[StrainCycles] = []

    def add(self, review: Review) -> None:
        case = review.case
        self.bridge = self.bridge or self._describe(self.submission.bridge.name, review, Role.BRIDGE)
        if case.name not in self.members:
            self.members[case.name] = self._describe(case.name, review, Role.MEMBER)
        for row in review.rows:
            self.checks.append(self._check(review, row))
            if row.outcome.verdict in (Verdict.PASS, Verdict.FAIL):
                self.assumptions += [
                    Assumption(
                        pack=review.pack.id, member=case.name, condition=as_text(found.expression), text=found.text
                    )
                    for answer in row.outcome.answer.lineage()
                    for found in answer.step.conditions
                    if found.holds is None and found.text
                ]
        self.findings += findings.of_review(review, self.workshop)
        for answer in review.answers:
            self._exhibit(review, answer)

    def result(
        self, packs: Sequence[Pack], motions: Sequence[MotionName], directions: Sequence[DirectionName]
    ) -> Result:
        assert self.bridge
        installed = library()
        for pack in packs:
            if pack.id in installed.ids and installed.load(pack.id).sha256 != pack.sha256:
                self.findings.append(Finding(kind="altered-pack", text=_ALTERED, pack=pack.id))
        folder = self.submission.document.path.parent
        return Result(
            program=f"shosa {version('shosa')}",
            bridge=self.bridge,
            scope=Scope(motions=tuple(motions), directions=tuple(directions)),
            packs=tuple(self._pack(pack) for pack in packs),
            inputs=tuple(
                InputFile(file=_relative(path, folder), sha256=digest) for path, digest in self.submission.files.items()
            ),
            members=tuple(self.members.values()),
            checks=tuple(self.checks),
            findings=tuple(dict.fromkeys(self.findings)),
            assumptions=tuple(dict.fromkeys(self.assumptions)),
            motions=tuple(self.motions),
            time_histories=tuple(dict.fromkeys(self.time_histories)),
            strain_cycles=tuple(dict.fromkeys(self.strain_cycles)),
            steps=self.trace.steps,
        )

    def _describe(self, name: str, review: Review, role: Role) -> Described:
        answers = (review.case.described(review.pack.labels[fact.name]) for fact in with_role(role))
        return Described(name=name, inputs=tuple(self.trace.add(answer) for answer in answers if answer))

    def _check(self, review: Review, row: Row) -> CheckResult:
        case, outcome = review.case, row.outcome
        unit = outcome.answer.step.label.unit
        return CheckResult(
            pack=review.pack.id,
            rule=row.rule,
            member=case.name,
            motion=case.motion,
            direction=case.direction,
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

    def _exhibit(self, review: Review, answer: Answer) -> None:
        exhibit = self.workshop.exhibits.get(answer, ())
        if isinstance(exhibit, Run):
            self.time_histories.append(
                TimeHistory(
                    member=review.case.name,
                    direction=review.case.direction,
                    motions=self.motions.setdefault(exhibit.motions, len(self.motions)),
                    step=self.trace.add(answer),
                    responses=exhibit.responses,
                )
            )
        else:
            self.strain_cycles += exhibit

    def _pack(self, pack: Pack) -> PackResult:
        return PackResult(
            id=pack.id,
            version=pack.version,
            sha256=pack.sha256,
            title=pack.title,
            verdict=overall(check.verdict for check in self.checks if check.pack == pack.id),
            extends=tuple(PackName(id=base.id, version=base.version, sha256=base.sha256) for base in pack.ancestors),
            not_checked=tuple(text for _, text in pack.not_checked.values()),
        )


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()
