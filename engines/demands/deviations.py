"""Matches the deviations that a reviewer accepted with the checks and findings that they are about."""

from collections.abc import Sequence
from pathlib import Path

from shosa.schemas.deviations import Deviation
from shosa.schemas.result import AcceptedDeviation, CheckResult, Finding
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text, fold
from shosa.schemas.vocabulary import Verdict

_UNMATCHED = Text(
    "The deviation that {by} accepted ({subject}, at {place}) matches nothing in this result. Correct or remove it.",
    "{by} が承認した逸脱（{subject}、{place}）に該当する項目がない。記載を訂正するか削除する。",
)


def accept(
    submission: Submission, checks: Sequence[CheckResult], findings: Sequence[Finding]
) -> tuple[list[AcceptedDeviation], list[Finding]]:
    """The deviations that match something, and a finding for each that does not."""
    accepted, unmatched = [], []
    unmet = [(at, c) for at, c in enumerate(checks) if c.verdict in (Verdict.FAIL, Verdict.UNDETERMINED)]
    for position, deviation in enumerate(submission.bridge.deviations):
        words = (deviation.pack, deviation.member, deviation.motion, deviation.direction)
        subject = " ".join(filter(None, (*words, deviation.rule, deviation.finding)))
        rule = fold(deviation.rule or "")
        of_checks = tuple(at for at, check in unmet if fold(check.rule) == rule and _covers(deviation, check))
        of_findings = tuple(
            at for at, f in enumerate(findings) if f.kind == deviation.finding and _covers(deviation, f)
        )
        if of_checks or of_findings:
            signed = deviation.model_dump(include={"by", "reason", "date"})
            accepted.append(AcceptedDeviation(subject=subject, checks=of_checks, findings=of_findings, **signed))
        else:
            place = submission.document.place("deviations", position)
            text = _UNMATCHED.format(by=deviation.by, subject=subject, place=f"{Path(place.file).name}:{place.line}")
            unmatched.append(Finding(kind="unmatched-deviation", text=text))
    return accepted, unmatched


def _covers(deviation: Deviation, item: CheckResult | Finding) -> bool:
    """A finding about the files themselves holds under every pack."""
    keys = ("member", "motion", "direction", *(["pack"] if item.pack else []))
    return all(fold(getattr(item, key) or "") == fold(wanted) for key in keys if (wanted := getattr(deviation, key)))
