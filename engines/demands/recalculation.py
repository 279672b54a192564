"""Each value that the designer stated, beside the same value worked out independently."""

from collections.abc import Iterator
from dataclasses import dataclass

from shosa.engines.demands.review import Bases, Review
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.reasons import explain
from shosa.schemas.facts import FACTS
from shosa.schemas.text import Text

NOTABLE = 0.10  # a relative difference worth a finding

_NEEDS = Text("Not recalculated, for want of {keys}.", "{keys} が未入力のため再計算していない。")
_NO_METHOD = Text("There is no means to recalculate it.", "再計算する方法がない。")
_RESTS_ON = Text("The recalculation uses the stated {names}.", "再計算には提出値 {names} を用いている。")


@dataclass(frozen=True)
class Pair:
    stated: Answer
    computed: Answer | None
    reason: Text | None = None

    @property
    def name(self) -> str:
        return self.stated.step.label.name

    @property
    def difference(self) -> float | None:
        if self.computed and isinstance(self.computed.value, float) and self.computed.value:
            return self.stated.number / self.computed.value - 1
        return None

    @property
    def notable(self) -> bool:
        if self.computed is None or self.stated.value == self.computed.value:
            return False
        return self.difference is None or abs(self.difference) > NOTABLE * (1 + 1e-9)


def pairs(review: Review) -> list[Pair]:
    """The stated values that the checks used, and the inputs that replace a provision, such as a period."""
    found: dict[object, Pair] = {}
    for bases in review.bases.values():
        for pair in (*_stated(review, bases), *_replacing(review, bases)):
            found.setdefault((pair.name, pair.stated.value, pair.computed and pair.computed.value), pair)
    return list(found.values())


def _stated(review: Review, bases: Bases) -> Iterator[Pair]:
    for name in dict.fromkeys(review.case.stated_names):
        stated = bases.submitted.answers.get(name)
        if stated is None or stated.gaps:
            continue
        computed = bases.computed.ask(name)
        # Where the stated value stood in, deriving it again tells why.
        stood_in = computed.step.origin == "stated"
        derived = bases.computed.derive(stated.step.label) if stood_in else computed
        yield Pair(stated, None if stood_in or derived.gaps else derived, _remark(derived))


def _replacing(review: Review, bases: Bases) -> Iterator[Pair]:
    for name, given in list(bases.computed.answers.items()):
        replaces = name in FACTS and FACTS[name].compare and name in review.pack.provisions
        if replaces and given.step.origin == "input" and not (derived := bases.computed.derive(given.step.label)).gaps:
            yield Pair(given, derived, _remark(derived))


def _remark(derived: Answer) -> Text | None:
    if derived.missing:
        own = FACTS[derived.step.label.name].key
        keys = dict.fromkeys(gap.name for gap in derived.gaps if gap.name != own)
        return _NEEDS.format(keys=", ".join(keys)) if keys else _NO_METHOD
    if derived.gaps:
        return explain(gap for gap in derived.gaps if gap.text)
    return _RESTS_ON.format(names=", ".join(sorted(derived.stated))) if derived.stated else None
