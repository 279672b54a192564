"""Motions, directions and waves that a submission leaves out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from shosa.engines.demands.generated import USUAL_WAVES
from shosa.schemas.deviations import FindingKind
from shosa.schemas.facts import FACTS
from shosa.schemas.result import Finding
from shosa.schemas.statements import DemandRow
from shosa.schemas.submission import CaseKey, Submission
from shosa.schemas.text import Text, fold
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS

_STATIC_DEMANDS = {name for name, fact in FACTS.items() if fact.static}

ASK_FOR_WAVES = Text(
    "Ask for the response to each of three waves, or for the reason why fewer are enough.",
    "3波それぞれの応答値、またはそれより少なくてよい理由を設計者に確認する。",
)
_FEW_STATED = Text(
    "Demands are stated for only {count} of the usual three waves.",
    "応答値が {count} 波分しかない。通常は3波の平均値を用いる。",
)
_LACKS_WAVE = Text(
    "Wave {waves} is stated for other cases of this motion, but not for this one.",
    "波形 {waves} の応答値が、この地震動の他のケースにはあるが、このケースにはない。",
)
_LACKS_VALUE = Text("{title} is missing for wave {waves}.", "波形 {waves} の{title}がない。")
_ASK_FOR_WAVE = Text(
    "Ask for that wave's response, and why it was left out of the mean.",
    "その波形の応答値と、平均から除いた理由を設計者に確認する。",
)
_LACKS_CASE = Text(
    "No demands are stated here, though they are for {stated} of this member's {cases} cases.",
    "この部材は {cases} ケース中 {stated} ケースの応答値が提出されているが、このケースの応答値がない。",
)
_NARROWED = Text("The submission's scope leaves this out.", "提出された照査範囲に含まれていない。")
_ASK_FOR_CASE = Text(
    "Ask for the analysis of this case, or for the reason why it cannot govern.",
    "このケースの解析結果、または決定ケースとならない理由を設計者に確認する。",
)
_OUT_OF_SCOPE = Text(
    "Demands are stated outside the scope, and were not checked.",
    "照査範囲外の応答値が入力されており、照査していない。",
)
_ASK_OF_SCOPE = Text("Ask whether the scope should be widened.", "照査範囲を広げるべきかを設計者に確認する。")


def omissions(submission: Submission) -> Iterator[Finding]:
    yield from _of_the_scope(submission)
    yield from _of_cases(submission)
    yield from _of_waves(submission)


def _of_the_scope(submission: Submission) -> Iterator[Finding]:
    scope = submission.bridge.scope
    # A file that states no demands is someone's own study, whose scope stands beside the verdict.
    if submission.demands:
        left_out = Finding(kind="missing-case", text=_NARROWED, question=_ASK_FOR_CASE)
        yield from (left_out.model_copy(update={"motion": m}) for m in MOTIONS if m not in scope.motions)
        yield from (left_out.model_copy(update={"direction": d}) for d in DIRECTIONS if d not in scope.directions)


def _of_cases(submission: Submission) -> Iterator[Finding]:
    bridge = submission.bridge
    for name, member in bridge.members.items():
        cases = [(name, *case) for case in member.scope.cases(bridge.scope)]
        lacking = [case for case in cases if case not in submission.demands]
        if len(lacking) < len(cases):
            text = _LACKS_CASE.format(stated=len(cases) - len(lacking), cases=len(cases))
            yield from (_at(case, "missing-case", text, _ASK_FOR_CASE) for case in lacking)


def _of_waves(submission: Submission) -> Iterator[Finding]:
    bridge = submission.bridge
    labels = {case: {fold(row.wave): row.wave for row in rows if row.wave} for case, rows in submission.demands.items()}
    sets: dict[str, dict[frozenset[str], dict[str, str]]] = defaultdict(dict)
    for (_, motion, _), own in labels.items():
        sets[motion][frozenset(own)] = own
    for case, rows in submission.demands.items():
        if case[1:] not in bridge.members[case[0]].scope.cases(bridge.scope):
            yield _at(case, "out-of-scope", _OUT_OF_SCOPE, _ASK_OF_SCOPE)
            continue
        if len(rows) < USUAL_WAVES and _from_waves(rows):
            yield _at(case, "few-waves", _FEW_STATED.format(count=len(rows)), ASK_FOR_WAVES)
        # Only a set that holds all of this case's waves is the same set: each direction may name its own.
        own = labels[case]
        fuller = [other for other in sets[case[1]].values() if own and own.keys() < other.keys()]
        if absent := dict.fromkeys(wave for other in fuller for key, wave in other.items() if key not in own):
            yield _at(case, "missing-wave", _LACKS_WAVE.format(waves=", ".join(absent)), _ASK_FOR_WAVE)
        for name in dict.fromkeys(name for row in rows for name in row.values):
            if waves := ", ".join(row.wave or "-" for row in rows if name not in row.values):
                yield _at(
                    case, "missing-wave", _LACKS_VALUE.format(title=FACTS[name].title, waves=waves), _ASK_FOR_WAVE
                )


def _from_waves(rows: Sequence[DemandRow]) -> bool:
    """A static calculation has no waves to count."""
    return any(row.wave or row.strain_history or not row.values.keys() <= _STATIC_DEMANDS for row in rows)


def _at(case: CaseKey, kind: FindingKind, text: Text, question: Text) -> Finding:
    return Finding(kind=kind, text=text, question=question, member=case[0], motion=case[1], direction=case[2])
