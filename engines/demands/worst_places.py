"""The sentences that say where a largest value lies.

In a symmetric bridge two places share it, and rounding picks one. So a dossier and its rerun may name different ones.
"""

import re
from itertools import chain, pairwise

from shosa.schemas.text import Text

IN_THE_GIRDERS = Text(
    "The largest in any girder, with the dead load. Under the worst wave it is in {place}",
    "死荷重を含む全主桁の最大値。最も厳しい地震波では、{place}",
)
IN_THE_MEMBER = Text(
    "The largest in the member's elements, with the dead load. Under the worst wave it is in {place}",
    "死荷重を含む、部材を構成する要素の最大値。最も厳しい地震波では {place}",
)
YIELDS = Text(
    "Under {wave} {member} yields at {place}, where its strain is worked out as if it were elastic.",
    "{wave} で {member} が {place} で降伏するが、そのひずみは弾性として求めている。",
)
AT_THE_WORST_BEARING = Text(
    "The resultant of both horizontal components in the whole bridge, at the worst bearing ({place})",
    "橋全体系における水平2成分の合成値。最も厳しい支承（{place}）の値",
)
NEAREST_TO_LIFTING = Text(
    "At the bearing that comes nearest to lifting ({place})", "最も浮き上がりやすい支承（{place}）の値"
)
FIRST_LIMIT = Text("The first limit to be reached, at {place}", "最初に達する限界状態（位置: {place}）")
IN_THE_FIBRE_FRAME = Text(
    "In the time history of the fibre frame; the largest is at {place}",
    "ファイバーモデルの時刻歴応答解析による（最大となる位置: {place}）",
)
FAILS_ELSEWHERE = Text(
    "The pushover fails at {place}, but the time history comes nearest to failure at {other_place}. "
    "Higher modes or repeated cycles matter here, and δu may not be safe.",
    "Pushover解析の破壊位置（{place}）と、動的解析で最も限界に近い位置（{other_place}）が異なる。"
    "高次モードまたは繰り返しの影響があり、δu が危険側となるおそれがある。",
)
_SENTENCES = (
    *(IN_THE_GIRDERS, IN_THE_MEMBER, YIELDS, AT_THE_WORST_BEARING),
    *(NEAREST_TO_LIFTING, FIRST_LIMIT, IN_THE_FIBRE_FRAME, FAILS_ELSEWHERE),
)


def other_places(text: str, other: str) -> list[tuple[str, str]]:
    """The pairs of places in which two texts differ. There are none if they differ in anything else."""
    (rest, places), (other_rest, others) = _without_places(text), _without_places(other)
    if rest != other_rest or len(places) != len(others):
        return []
    return [pair for pair in zip(places, others, strict=True) if pair[0] != pair[1]]


def _without_places(text: str) -> tuple[list[str], list[str]]:
    """The pieces of the text between the places that it names, and those places."""
    spans = sorted(
        match.span(group)
        for sentence in _SENTENCES
        for template in (sentence.en, sentence.ja)
        for match in re.finditer(_pattern(template), text)
        for group in match.groupdict()
    )
    pieces = [text[start:end] for start, end in pairwise([0, *chain(*spans), len(text)])]
    return pieces[::2], pieces[1::2]


def _pattern(template: str) -> str:
    """It matches the end of the sentence, from the words just before its first place."""
    words, *rest = re.split(r"\{(\w*place)\}", template)
    pattern = re.escape(words.rpartition("}")[2])
    for field, words in zip(rest[::2], rest[1::2], strict=True):
        pattern += f"(?P<{field}>.{{1,100}}?){re.escape(words) or '$'}"
    return pattern
