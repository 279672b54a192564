"""What a reviewer should know beside the verdicts."""

from collections.abc import Iterable, Iterator, Sequence

from shosa.engines.demands.provider import Run, Workshop
from shosa.engines.demands.review import Review, Row
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.reasons import explain
from shosa.schemas.facts import FACTS
from shosa.schemas.result import Finding, FindingKind
from shosa.schemas.statements import DemandRow
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Verdict

USUAL_WAVES = 3
NOTABLE = 0.10  # a relative difference worth a finding
_STATIC_DEMANDS = {name for name, fact in FACTS.items() if fact.static}

_FEW_STATED = Text(
    "Demands are stated for only {count} of the usual three waves.",
    "応答値が {count} 波分しかない。通常は3波の平均値を用いる。",
)
_FEW_RECORDS = Text(
    "The analysis had only {count} of the usual three distinct waves.",
    "解析に用いた地震波が {count} 波しかない。通常は3波の平均値を用いる。",
)
_WEAK = Text(
    "At the natural period the waves reach only {share:.0%} of the design spectrum, on average.",
    "固有周期における地震波の平均スペクトルが、設計スペクトルの {share:.0%} しかない。",
)
_DIFFERENT = Text(
    "{title} is stated as {stated} and computed as {computed}.",
    "{title}の提出値 {stated} が、計算値 {computed} と異なる。",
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
    bridge = submission.bridge
    for (member, motion, direction), rows in submission.demands.items():
        if (motion, direction) not in bridge.members[member].scope.cases(bridge.scope):
            yield Finding(kind="out-of-scope", text=_OUT_OF_SCOPE, member=member, motion=motion, direction=direction)
        elif len(rows) < USUAL_WAVES and _from_waves(rows):
            text = _FEW_STATED.format(count=len(rows))
            yield Finding(kind="few-waves", text=text, member=member, motion=motion, direction=direction)
    for motion, waves in submission.bridge.motions.items():
        for record in (submission.records[wave] for wave in waves):
            for warning in record.warnings:
                text = Text("{name}: {warning}", "{name}: {warning}").format(name=record.name, warning=warning)
                yield Finding(kind="record", text=text, motion=motion)


def _from_waves(rows: Sequence[DemandRow]) -> bool:
    """A static calculation has no waves to count."""
    return any(row.wave or row.strain_history or not row.values.keys() <= _STATIC_DEMANDS for row in rows)


def of_review(review: Review, workshop: Workshop) -> Iterator[Finding]:
    case = review.case
    for kind, text in dict.fromkeys([*_of_statements(review), *_of_derivations(review, workshop)]):
        yield Finding(
            kind=kind, text=text, pack=review.pack.id, member=case.name, motion=case.motion, direction=case.direction
        )


def _of_statements(review: Review) -> Iterator[tuple[FindingKind, Text]]:
    demands = (name for row in review.case.rows for name in row.values)
    yield from (("unused", text) for text in _unused(demands, review.rows))
    for bases in review.bases.values():
        for name, derived in bases.computed_facts.not_recalculated.items():
            reason = explain(gap for gap in derived.gaps if gap.text)
            yield "not-recalculated", _NOT_RECALCULATED.format(title=FACTS[name].title, reason=reason)
        for name in review.case.stated_names:
            yield from _difference(bases.submitted.answers.get(name), bases.computed.answers.get(name))
        for name, given in list(bases.computed.answers.items()):
            if (
                name in FACTS
                and FACTS[name].compare
                and given.step.origin == "input"
                and name in review.pack.provisions
            ):
                yield from _difference(given, bases.computed.derive(given.step.label))


def _difference(stated: Answer | None, computed: Answer | None) -> Iterator[tuple[FindingKind, Text]]:
    if not (stated and computed) or stated.gaps or computed.gaps or stated.value == computed.value:
        return
    if isinstance(stated.value, str) or abs(stated.number - computed.number) > NOTABLE * abs(computed.number):
        title = FACTS[stated.step.label.name].title
        yield "difference", _DIFFERENT.format(title=title, stated=stated.step.shown, computed=computed.step.shown)


def unused_capacities(reviews: Sequence[Review]) -> Iterator[Finding]:
    """Over all the cases of one member under one pack, since a capacity need not be used under every motion."""
    pack, case = reviews[0].pack, reviews[0].case
    stated = (name for entry in case.member.capacity for name in entry.values())
    for text in _unused(stated, [row for review in reviews for row in review.rows]):
        yield Finding(kind="unused", text=text, pack=pack.id, member=case.name)


def _unused(stated: Iterable[str], rows: Sequence[Row]) -> list[Text]:
    """An undetermined check may have stopped before it asked for a value, so nothing is then called unused."""
    if any(row.outcome.verdict is Verdict.UNDETERMINED for row in rows):
        return []
    used = set().union(*(row.outcome.answer.stated for row in rows))
    return [_UNUSED.format(name=name) for name in dict.fromkeys(stated) if name not in used]


def _of_derivations(review: Review, workshop: Workshop) -> Iterator[tuple[FindingKind, Text]]:
    for answer in review.answers:
        if not answer.gaps:
            yield from (("caution", caution) for caution in answer.step.cautions)
        if isinstance(run := workshop.exhibits.get(answer), Run):
            if (count := len({wave.acceleration.tobytes() for wave in run.motions.waves})) < USUAL_WAVES:
                yield "few-waves", _FEW_RECORDS.format(count=count)
            if run.strength is not None and run.strength < 1 - NOTABLE:
                yield "weak-records", _WEAK.format(share=run.strength)
