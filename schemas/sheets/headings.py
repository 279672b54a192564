"""What the heading of a column of demands says: its quantity, and perhaps its unit."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.facts import FACTS, Role, with_role
from shosa.schemas.text import fold, normalise
from shosa.schemas.units import parse_unit, require_dimension

KEYS = ("member", "motion", "direction")
NOTE, CASE = "note", "case"

_SYNONYMS = {
    "member": ("member name", "pier", "部材", "部材名", "部材名称", "部材番号", "橋脚", "橋脚名", "橋脚番号"),
    "motion": ("ground motion", "地震動", "設計地震動", "地震動タイプ", "地震動レベル"),
    "direction": ("方向", "照査方向", "加振方向", "入力方向"),
    "wave": ("wave no.", "波", "波形", "波形名", "波形番号", "地震波", "地震波形", "入力波形"),
    NOTE: ("notes", "remarks", "comment", "ignore", "no", "no.", "備考", "摘要", "番号"),
    "max_displacement": ("maximum displacement", "最大変位"),
}
# Above a group of columns these add nothing. Any other word, such as 許容値, may change what the columns are.
_GROUPS = frozenset({"demand", "demands", "response", "results", "応答値", "解析結果"})
_OPEN, _CLOSE = r"\[(【〔<{〈《「『", r"\])】〕>}〉》」』"
_BRACKETED = re.compile(rf"(.*?)[{_OPEN}]\s*(?:(?:単位|unit)\s*:)?(.*)[{_CLOSE}]", re.DOTALL | re.IGNORECASE)
_TRAILING = re.compile(r"(.*?)(?:[\s_,:/]+|(?<=[^\x00-\x7f]))([A-Za-z%μ][^\s_]*)", re.DOTALL)
_LONGEST = 200


@dataclass(frozen=True, slots=True)
class Heading:
    name: str
    unit: str = ""


def squeeze(heading: str) -> str:
    return re.sub(r"[\s_-]", "", fold(heading[:_LONGEST]))


def _names() -> dict[str, str]:
    """Each column by all its spellings. A title that two demands share names neither."""
    meanings: dict[str, set[str]] = defaultdict(set)
    for name, words in _SYNONYMS.items():
        for word in words:
            meanings[squeeze(word)].add(name)
    demands = with_role(Role.DEMAND)
    for fact in demands:
        for title in (fact.title.en, fact.title.ja):
            meanings[squeeze(title)].add(fact.name)
            meanings[squeeze(title + fact.symbol)].add(fact.name)
    own = {squeeze(name): name for name in (*_SYNONYMS, *(fact.name for fact in demands))}
    return {word: min(names) for word, names in meanings.items() if len(names) == 1} | own


_NAMES = _names()


@lru_cache(maxsize=4096)
def readings(text: str) -> tuple[tuple[str, str], ...]:
    """The ways to take `text` as squeezed words and a unit."""
    written = normalise(text[:_LONGEST])
    splits = filter(None, (_BRACKETED.fullmatch(written), _last_word(written)))
    return ((squeeze(written), ""), *((squeeze(split[1]), split[2].strip()) for split in splits))


def _last_word(written: str) -> re.Match[str] | None:
    """As in `max_displacement_mm` and `最大応答変位mm`."""
    split = _TRAILING.fullmatch(written)
    return split if split and unit_alone(split[2]) else None


def unit_alone(text: str) -> str | None:
    """The unit, if `text` is one and no more, as in a row of units."""
    written = normalise(text[:_LONGEST])
    if (split := _BRACKETED.fullmatch(written)) and not split[1]:
        written = split[2].strip()
    try:
        return parse_unit(written).text if written and not written.isdecimal() else None
    except BadValueError:
        return None


def find_heading(text: str, mapped: Mapping[str, str]) -> Heading | None:
    """`mapped` holds the meanings that a mapping file gives, by squeezed heading. They come before our own."""
    for words, unit in readings(text):
        if words in mapped:
            meaning = known_heading(mapped[words])
            return _with_unit(meaning, unit)
    return next((Heading(_NAMES[words], unit) for words, unit in readings(text) if words in _NAMES), None)


def known_heading(text: str) -> Heading:
    """One of our own headings, as a mapping file names it."""
    return Heading(CASE) if squeeze(text) == CASE else read_heading([text], {})


def read_heading(tiers: Sequence[str], mapped: Mapping[str, str]) -> Heading:
    """From the cells of one column in the rows of the header, top down."""
    whole = " ".join(tiers)
    if heading := find_heading(whole, mapped) if len(tiers) > 1 and squeeze(whole) in mapped else None:
        return heading
    units = [unit for tier in tiers[1:] if (unit := unit_alone(tier))]
    words = [tier for at, tier in enumerate(tiers) if not (at and unit_alone(tier)) and squeeze(tier) not in _GROUPS]
    # 変位 over 残留 is read upwards.
    heading = find_heading(" ".join(words), mapped) or find_heading(" ".join(reversed(words)), mapped)
    if heading is None:
        raise UnknownColumnError(whole)
    for unit in units:
        heading = _with_unit(heading, unit)
    if heading.name in FACTS and heading.name not in KEYS and heading.unit:
        require_dimension(parse_unit(heading.unit), FACTS[heading.name].unit, heading.unit)
    return heading


def _with_unit(heading: Heading, unit: str) -> Heading:
    if heading.name in (*KEYS, "wave", NOTE, CASE) or not unit:
        return heading
    return Heading(heading.name, agreed_unit(heading.unit, unit))


def agreed_unit(first: str, second: str) -> str:
    """Of a column whose unit may be given in two places."""
    if first and second and parse_unit(first).factor != parse_unit(second).factor:
        raise BadValueError(f"the unit is given as both {first} and {second}", "correct the one that is wrong")
    return second or first


class UnknownColumnError(BadValueError):
    def __init__(self, heading: str) -> None:
        known = [*KEYS, "wave", NOTE, *(word for fact in with_role(Role.DEMAND) for word in (fact.name, fact.title.ja))]
        written = normalise(heading[:_LONGEST])
        near = suggest(split[1].strip() if (split := _BRACKETED.fullmatch(written)) else written, known, most=7)
        super().__init__(f"unknown column {quoted(heading)}", f"{near} (a mapping file can rename or ignore a column)")
