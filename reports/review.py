"""What a reviewer reads beside the verdicts, as rows for the terminal, the dossier and the workbook."""

from dataclasses import dataclass

from shosa.reports import summary
from shosa.reports.wording import Wording
from shosa.schemas.result import AcceptedDeviation, Finding, Recalculation, Result


@dataclass(frozen=True)
class RecalculationRow:
    member: str
    place: str
    title: str
    submitted: str
    computed: str  # empty where it could not be recalculated
    difference: str
    notable: bool
    reason: str


@dataclass(frozen=True)
class FindingRow:
    place: str
    text: str
    question: str
    accepted: str  # who accepted it, if anyone


@dataclass(frozen=True)
class DeviationRow:
    subject: str
    reason: str
    signed: str


def recalculation_rows(result: Result, say: Wording) -> list[RecalculationRow]:
    """Each pair of values once, with every case in which it is the same."""

    def content(pair: Recalculation) -> tuple[str, str, str, str, str]:
        computed = "" if pair.computed is None else result.steps[pair.computed].shown
        stated = result.steps[pair.submitted]
        return pair.member, say.title(stated.label), stated.shown, computed, say.text(pair.reason)

    return [
        RecalculationRow(
            member,
            summary.place_of(found, result, say),  # type: ignore[arg-type]
            title,
            say.word(submitted),
            say.word(computed),
            ("" if found[0].difference is None else f"{found[0].difference:+.1%}") + " !" * found[0].notable,
            found[0].notable,
            reason,
        )
        for (member, title, submitted, computed, reason), found in summary.grouped(
            result.recalculations, content
        ).items()
    ]


def finding_rows(result: Result, say: Wording) -> list[FindingRow]:
    """Each finding once, with every place where it was found."""
    signed = {id(result.findings[at]): _signed(d) for d in result.deviations for at in d.findings}

    def content(finding: Finding) -> tuple[str, str, str]:
        acceptance = say("accepted_by", name=signed[id(finding)]) if id(finding) in signed else ""
        return say.text(finding.text), say.text(finding.question), acceptance

    groups = summary.grouped(result.findings, content)
    return [FindingRow(summary.place_of(found, result, say), *texts) for texts, found in groups.items()]


def deviation_rows(result: Result, say: Wording) -> list[DeviationRow]:
    return [DeviationRow(_subject(d, result, say), d.reason, _signed(d)) for d in result.deviations]


def accepted(result: Result) -> set[int]:
    """The `id` of each check that a deviation is about."""
    return {id(result.checks[at]) for deviation in result.deviations for at in deviation.checks}


def _subject(deviation: AcceptedDeviation, result: Result, say: Wording) -> str:
    if checks := [result.checks[at] for at in deviation.checks]:
        title = say.title(result.steps[checks[0].step].label)
        return f"{summary.place_of(checks, result, say)} {title} [{say.word(summary.governing(checks).verdict)}]"
    findings = [result.findings[at] for at in deviation.findings]
    return f"{summary.place_of(findings, result, say)} {say('finding_' + findings[0].kind)}".strip()


def _signed(deviation: AcceptedDeviation) -> str:
    return ", ".join(filter(None, (deviation.by, deviation.date)))
