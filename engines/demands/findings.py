"""What a reviewer should know beside the verdicts."""

from collections.abc import Iterator

from shosa.engines.demands.provider import Run, Workshop
from shosa.engines.demands.review import Review
from shosa.engines.rules.reasons import explain
from shosa.schemas.result import Finding, FindingKind
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Verdict

USUAL_WAVES = 3
NOTABLE = 0.10  # a relative difference worth a finding

_FEW_STATED = Text(
    "Demands are stated for {count} wave(s); the mean of three is usual.",
    "応答値が {count} 波分しかない。通常は3波の平均値を用いる。",
)
_FEW_RECORDS = Text(
    "The analysis had {count} distinct wave(s); the mean of three is usual.",
    "解析に用いた地震波が {count} 波しかない。通常は3波の平均値を用いる。",
)
_WEAK = Text(
    "At the natural period the waves reach only {share:.0%} of the design spectrum, on average.",
    "固有周期における地震波の平均スペクトルが、設計スペクトルの {share:.0%} しかない。",
)
_DIFFERENT = Text(
    "{title} is stated as {stated} and computed as {computed}.",
    "{title}の提出値 {stated} が、計算値 {computed} と10%を超えて異なる。",
)
_NOT_RECALCULATED = Text(
    "{title} could not be recalculated. {reason}", "{title}は再計算できず、提出値のみで照査した。{reason}"
)
_UNUSED = Text("{name} is stated, but no check uses it.", "{name} が入力されているが、どの照査にも用いていない。")
_OUT_OF_SCOPE = Text(
    "Demands are stated outside the scope, and were not checked.",
    "照査範囲外の応答値が入力されており、照査していない。",
)


def of_submission(submission: Submission) -> Iterator[Finding]:
    scope = submission.bridge.scope
    for (member, motion, direction), rows in submission.demands.items():
        if motion not in scope.motions or direction not in scope.directions:
            yield Finding(kind="out-of-scope", text=_OUT_OF_SCOPE, member=member, motion=motion, direction=direction)
        elif len(rows) < USUAL_WAVES:
            text = _FEW_STATED.format(count=len(rows))
            yield Finding(kind="few-waves", text=text, member=member, motion=motion, direction=direction)
    for motion, waves in submission.bridge.motions.items():
        for record in (submission.records[wave] for wave in waves):
            for warning in record.warnings:
                text = Text("{name}: {warning}", "{name}: {warning}").format(name=record.name, warning=warning)
                yield Finding(kind="record", text=text, motion=motion)


def of_review(review: Review, workshop: Workshop) -> Iterator[Finding]:
    case = review.case
    for kind, text in dict.fromkeys([*_of_statements(review), *_of_derivations(review, workshop)]):
        yield Finding(
            kind=kind, text=text, pack=review.pack.id, member=case.name, motion=case.motion, direction=case.direction
        )


def _of_statements(review: Review) -> Iterator[tuple[FindingKind, Text]]:
    used = set().union(*(row.outcome.answer.stated for row in review.rows))
    complete = all(row.outcome.verdict is not Verdict.UNDETERMINED for row in review.rows)
    for name in review.case.stated_names:
        stated, computed = review.submitted.answers.get(name), review.computed.answers.get(name)
        title = review.pack.labels[name].title or name
        if name not in used and complete:
            yield "unused", _UNUSED.format(name=name)
        if derived := review.computed_facts.not_recalculated.get(name):
            reason = explain(gap for gap in derived.gaps if gap.text)
            yield "not-recalculated", _NOT_RECALCULATED.format(title=title, reason=reason)
        if not (stated and computed) or stated.gaps or computed.gaps:
            continue
        if abs(stated.number - computed.number) > NOTABLE * abs(computed.number):
            yield "difference", _DIFFERENT.format(title=title, stated=stated.step.shown, computed=computed.step.shown)


def _of_derivations(review: Review, workshop: Workshop) -> Iterator[tuple[FindingKind, Text]]:
    for answer in review.answers:
        if not answer.gaps:
            yield from (("caution", caution) for caution in answer.step.cautions)
        if isinstance(run := workshop.exhibits.get(answer), Run):
            if (count := len({wave.acceleration.tobytes() for wave in run.motions.waves})) < USUAL_WAVES:
                yield "few-waves", _FEW_RECORDS.format(count=count)
            if run.strength is not None and run.strength < 1 - NOTABLE:
                yield "weak-records", _WEAK.format(share=run.strength)
