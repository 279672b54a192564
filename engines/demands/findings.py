"""What a reviewer should know beside the verdicts."""

from collections.abc import Iterable, Iterator, Sequence

from shosa.engines.demands.generated import USUAL_WAVES
from shosa.engines.demands.omissions import ASK_FOR_WAVES, omissions
from shosa.engines.demands.provider import Run, Workshop
from shosa.engines.demands.recalculation import NOTABLE, Pair
from shosa.engines.demands.review import Review, Row
from shosa.engines.demands.slips import against_computed, slips
from shosa.engines.demands.supplied_waves import misfits
from shosa.engines.rules.reasons import explain
from shosa.schemas.deviations import FindingKind
from shosa.schemas.facts import FACTS
from shosa.schemas.result import Finding
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Verdict

_Found = tuple[FindingKind, Text, Text | None]  # with what to ask the designer

_FEW_RECORDS = Text(
    "The analysis had only {count} of the usual three distinct waves.",
    "解析に用いた地震波が {count} 波しかない。通常は3波の平均値を用いる。",
)
_WEAK = Text(
    "At the natural period the waves reach only {share:.0%} of the design spectrum, on average.",
    "固有周期における地震波の平均スペクトルが、設計スペクトルの {share:.0%} しかない。",
)
_NO_RECORDS = Text(
    "Records are named for other motions or directions but not for this one, so generated motions stand in.",
    "他の地震動または方向には地震波が指定されているが、このケースには指定がないため模擬地震動を用いた。",
)
_DIFFERENT = Text(
    "{title} is stated as {stated} and computed as {computed}.",
    "{title}の提出値 {stated} が、計算値 {computed} と異なる。",
)
_NOT_RECALCULATED = Text(
    "{title} could not be recalculated. {reason}", "{title}は再計算できず、提出値のみで照査した。{reason}"
)
_UNUSED = Text("{name} is stated, but no check uses it.", "{name} が入力されているが、どの照査にも用いていない。")

_ASK_FOR_RECORDS = Text("Ask which waves the design used here.", "このケースの設計に用いた地震波を設計者に確認する。")
_ASK_OF_RECORDS = Text(
    "Ask whether the waves were scaled to the design spectrum, with the zone factor.",
    "地震波を設計スペクトルに適合させ、地域別補正係数を乗じたかを設計者に確認する。",
)
_ASK_OF_DIFFERENCE = Text(
    "Ask for the calculation behind the stated value, and which assumption explains the difference.",
    "提出値の計算過程と、差の原因となった仮定を設計者に確認する。",
)
_ASK_OF_SIZE = Text(
    "Ask for the calculation behind the stated value, and which assumption explains the {difference:+.0%}.",
    "提出値の計算過程と、{difference:+.0%} の差の原因となった仮定を設計者に確認する。",
)
_ASK_OF_METHOD = Text(
    "Ask which method or test gave the stated value, and whether it holds for this member.",
    "提出値を求めた手法または実験と、この部材への適用性を設計者に確認する。",
)
_ASK_OF_UNUSED = Text("Ask which check it was meant for.", "どの照査に用いる値かを設計者に確認する。")


def of_submission(submission: Submission) -> Iterator[Finding]:
    yield from (Finding(kind="reading", text=note) for note in submission.notes)
    yield from omissions(submission)
    yield from slips(submission)
    for motion, waves in submission.bridge.motions.items():
        for record in (submission.records[wave] for wave in waves):
            for warning in record.warnings:
                text = Text("{name}: {warning}", "{name}: {warning}").format(name=record.name, warning=warning)
                yield Finding(kind="record", text=text, motion=motion)


def of_review(review: Review, pairs: Sequence[Pair], workshop: Workshop) -> Iterator[Finding]:
    case = review.case
    if review.bases:
        yield from misfits(case, next(iter(review.bases.values())).computed, workshop)
    where = {"pack": review.pack.id, "member": case.name, "motion": case.motion, "direction": case.direction}
    found = [*_of_statements(review), *_differences(pairs), *_of_derivations(review, workshop)]
    for kind, text, question in dict.fromkeys(found):
        yield Finding(kind=kind, text=text, question=question, **where)


def _of_statements(review: Review) -> Iterator[_Found]:
    demands = (name for row in review.case.rows for name in row.values)
    yield from (("unused", text, _ASK_OF_UNUSED) for text in _unused(demands, review.rows))
    for bases in review.bases.values():
        for name, derived in bases.computed_facts.not_recalculated.items():
            reason = explain(gap for gap in derived.gaps if gap.text)
            yield "not-recalculated", _NOT_RECALCULATED.format(title=FACTS[name].title, reason=reason), _ASK_OF_METHOD


def _differences(pairs: Sequence[Pair]) -> Iterator[_Found]:
    for pair in pairs:
        if pair.computed and pair.notable:
            shown = {"stated": pair.stated.step.shown, "computed": pair.computed.step.shown}
            size = pair.difference
            question = _ASK_OF_DIFFERENCE if size is None else _ASK_OF_SIZE.format(difference=size)
            yield "difference", _DIFFERENT.format(title=FACTS[pair.name].title, **shown), question
            if slip := against_computed(pair):
                yield "unit-slip", *slip


def unused_capacities(reviews: Sequence[Review]) -> Iterator[Finding]:
    """Over all the cases of one member under one pack, since a capacity need not be used under every motion."""
    pack, case = reviews[0].pack, reviews[0].case
    stated = (name for entry in case.member.capacity for name in entry.values())
    for text in _unused(stated, [row for review in reviews for row in review.rows]):
        yield Finding(kind="unused", text=text, question=_ASK_OF_UNUSED, pack=pack.id, member=case.name)


def _unused(stated: Iterable[str], rows: Sequence[Row]) -> list[Text]:
    """An undetermined check may have stopped before it asked for a value, so nothing is then called unused."""
    if any(row.outcome.verdict is Verdict.UNDETERMINED for row in rows):
        return []
    used = set().union(*(row.outcome.answer.stated for row in rows))
    return [_UNUSED.format(name=name) for name in dict.fromkeys(stated) if name not in used]


def _of_derivations(review: Review, workshop: Workshop) -> Iterator[_Found]:
    case = review.case
    lacks_records = case.submission.records and not case.submission.waves(case.motion, case.direction)
    for answer in review.answers:
        if not answer.gaps:
            yield from (("caution", caution, None) for caution in answer.step.cautions)
        if isinstance(run := workshop.exhibits.get(answer), Run):
            if (count := len({wave.acceleration.tobytes() for wave in run.motions.waves})) < USUAL_WAVES:
                yield "few-waves", _FEW_RECORDS.format(count=count), ASK_FOR_WAVES
            if lacks_records:
                yield "missing-case", _NO_RECORDS, _ASK_FOR_RECORDS
            if run.strength is not None and run.strength < 1 - NOTABLE:
                yield "weak-records", _WEAK.format(share=run.strength), _ASK_OF_RECORDS
