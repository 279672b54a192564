"""What keeps a member of a structure from passing, although its numbers are within their limits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from shosa.engines.demands.case import Case
from shosa.engines.rules.evaluation import Outcome
from shosa.schemas.structure.layout import Layout
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import Text, join
from shosa.schemas.vocabulary import Verdict

_UNCHECKED = {
    "seat": Text(
        "Nothing checks that the deck stays on its seat at {place}. Add a member of kind seat with `at: {place}`.",
        "{place} の桁かかり長を照査する部材がない。kind: seat、at: {place} の部材を追加する。",
    ),
    "gap": Text(
        "Nothing checks that the deck strikes nothing at {place}. Add a member of kind gap with `at: {place}`.",
        "{place} の遊間を照査する部材がない。kind: gap、at: {place} の部材を追加する。",
    ),
}


@dataclass(frozen=True, slots=True)
class Doubt(Text):
    """A caution that the analysis left the range in which its model holds. No check that rests on it can pass."""


def doubt(text: Text) -> Doubt:
    return Doubt(text.en, text.ja)


def unless_doubted(outcome: Outcome) -> Outcome:
    """A failure stands, since the model found it even without what it leaves out."""
    if outcome.verdict is not Verdict.PASS:
        return outcome
    cautions = (caution for answer in outcome.answer.lineage() for caution in answer.step.cautions)
    doubts = list(dict.fromkeys(caution for caution in cautions if isinstance(caution, Doubt)))
    return replace(outcome, verdict=Verdict.UNDETERMINED, reason=join(doubts)) if doubts else outcome


def unchecked_ends(case: Case) -> Iterator[Text]:
    """The model lets a deck's ends move freely, so the girder's review asks for a seat and a gap at each."""
    bridge = case.submission.bridge
    if not (isinstance(bridge.structure, Viaduct) and case.member.kind == "girder" and case.places):
        return
    layout = Layout(bridge.structure, bridge.members)
    for support in layout.supports:
        ends = [line for line in layout.lines if line.support == support and line.at_an_end]
        yield from (_UNCHECKED["seat"].format(place=line.name) for line in ends if not layout.on(line, "seat"))
        if ends and not any(layout.on(line, "gap") for line in ends):
            yield _UNCHECKED["gap"].format(place=support)
