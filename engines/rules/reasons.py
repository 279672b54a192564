"""Why a verdict is undetermined or not applicable, in words that say what to do about it."""

from collections.abc import Iterable

from shosa.schemas.text import Text, join
from shosa.schemas.trace import Gap

OUT_OF_RANGE = Text(
    "{name} holds only for {rule}; here {values}.", "{name} の適用範囲は {rule} であり、{values} は範囲外である。"
)
PRECONDITION = Text("{name} requires {rule}; here {values}.", "{name} の適用条件 {rule} を満たさない（{values}）。")
UNDEFINED = Text(
    "In {name}, {rule} has no finite value; here {values}.", "{name} の {rule} が有限の値にならない（{values}）。"
)
NO_ROW = Text("The table {name} does not cover {values}.", "{name} の表に {values} に該当する値がない。")
NO_CASE = Text("No case of {name} covers {values}.", "{name} の場合分けに {values} に該当するものがない。")
NOT_APPLICABLE = Text("It applies where {rule}; here {values}.", "{rule} の場合に適用する（{values}）。")
NO_RATIO = Text("The limit, {limit}, is not positive.", "制限値 {limit} が正の値でない。")

_GIVE = Text("Not given: {keys}.", "未入力: {keys}。")
_STATE_OR_GIVE = Text(
    "Not stated: {instead}. To have it computed, give {keys}.",
    "未入力: {instead}。計算で求める場合は {keys} を入力する。",
)
_STATE = Text("You can state {instead} instead.", "代わりに {instead} を入力できる。")


def explain(gaps: Iterable[Gap]) -> Text:
    """One reason from all the gaps of an answer."""
    gaps = list(gaps)
    wrong = [gap for gap in gaps if gap.kind != "missing"]
    needed = [gap for gap in gaps if gap.kind == "missing" and not gap.instead]
    avoidable = [gap for gap in gaps if gap.kind == "missing" and gap.instead]
    sentences = list(dict.fromkeys(gap.text for gap in gaps if gap.text))
    if instead := _listed(key for gap in wrong for key in gap.instead):
        sentences.append(_STATE.format(instead=instead))
    if needed:
        sentences.append(_GIVE.format(keys=_listed(gap.name for gap in needed)))
    if avoidable:
        instead = _listed(key for gap in avoidable for key in gap.instead)
        sentences.append(_STATE_OR_GIVE.format(instead=instead, keys=_listed(gap.name for gap in avoidable)))
    return join(sentences)


def _listed(keys: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(keys))
