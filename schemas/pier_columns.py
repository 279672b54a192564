"""What the heading of a column in a table of piers says: a key of the bridge file, and perhaps its unit."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from shosa.schemas.bridge import Bridge
from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.facts import FACTS, Role
from shosa.schemas.piers import ConcretePier, SteelPier
from shosa.schemas.sheets import headings
from shosa.schemas.sheets.headings import find_heading, read_heading, readings, squeeze, unit_alone
from shosa.schemas.sheets.keys import Mark, parse_key
from shosa.schemas.text import fold, normalise

# Under `members`, the member's name is left out; under its `demands`, the number of the row.
ShortKey = tuple[str | int, ...]
BRIDGE: ShortKey = ("name",)
MEMBER: ShortKey = ("member",)
NOTE: ShortKey = ()

_BRIDGE_WORDS = ("bridge", "bridge name", "name", "橋梁", "橋梁名", "橋名")
_OF_A_PIER = SteelPier.model_fields.keys() | ConcretePier.model_fields.keys()
_OF_A_BRIDGE = Bridge.model_fields.keys() - {"format", "members"}
_LAST_BRACKET = re.compile(r"(.*?)\s*[\[(【]([^\[(【]*)[\])】]", re.DOTALL)  # a title may have brackets of its own
_LONGEST = 200


@dataclass(frozen=True)
class Column:
    key: ShortKey
    unit: str = ""

    @property
    def is_label(self) -> bool:
        """Its cells are names, even where they look like numbers."""
        return self.key in (BRIDGE, MEMBER, NOTE) or self.key[-1] in ("wave", "file")

    @property
    def is_demand(self) -> bool:
        return self.key[:2] == ("members", "demands")

    @property
    def is_list(self) -> bool:
        return self.key in (("scope", "motions"), ("scope", "directions"))

    def in_unit(self, unit: str) -> "Column":
        """With the unit that a row of units gives it."""
        return self if self.is_label else replace(self, unit=headings.agreed_unit(self.unit, unit))


def read_column(heading: str) -> Column:
    if column := find_column(heading):
        if column.is_demand:
            read_heading([heading], {})  # refuses a unit that does not suit it
        return column
    known = [*sorted(_OF_A_PIER), *sorted(_OF_A_BRIDGE), *(name for name in FACTS if squeeze(name) in _KNOWN)]
    fix = suggest(_split(heading)[0], known, most=7)
    raise BadValueError(f"unknown column {quoted(heading)}", f"{fix} (a column headed `note` is not read)")


@lru_cache(maxsize=4096)
def find_column(heading: str) -> Column | None:
    written, unit = _split(heading)
    for words, own in ((squeeze(written), unit), *readings(heading)):
        if words in _KNOWN and (not own or unit_alone(own)):
            return Column(_KNOWN[words]).in_unit(own)
    if found := find_heading(heading, {}):  # as in a table of demands
        key = {"member": MEMBER, headings.NOTE: NOTE}.get(found.name, ("members", "demands", found.name))
        return Column(key).in_unit(found.unit)
    with suppress(BadValueError):
        steps = parse_key(written)
        key = tuple(fold(step) if isinstance(step, str) else step for step in steps if not isinstance(step, Mark))
        if len(key) == len(steps) and key[0] in (_OF_A_BRIDGE | _OF_A_PIER) - {"demands"}:
            return Column(key if key[0] in _OF_A_BRIDGE else ("members", *key)).in_unit(unit)
    return None


def _split(heading: str) -> tuple[str, str]:
    """The words, and the unit in brackets after them."""
    written = normalise(heading[:_LONGEST])
    split = _LAST_BRACKET.fullmatch(written)
    return (split[1], unit) if split and (unit := unit_alone(split[2])) else (written, "")


def _known() -> dict[str, ShortKey]:
    """The facts of a bridge and a member, by name and by title. A key of the file itself comes before either."""
    known: dict[str, ShortKey] = {}
    for fact in reversed(FACTS.values()):
        key: ShortKey = tuple(fact.key.split("."))
        key = ("section", "bars", 0, *key) if fact.role is Role.BARS else key
        if fact.role is Role.BRIDGE or (fact.role in (Role.MEMBER, Role.CAPACITY, Role.BARS) and key[0] in _OF_A_PIER):
            words = (fact.name, fact.title.en, fact.title.ja)
            known |= dict.fromkeys(map(squeeze, words), key if fact.role is Role.BRIDGE else ("members", *key))
    known |= {squeeze(name): ("members", name) for name in _OF_A_PIER - {"scope", "demands"}}
    return known | dict.fromkeys(map(squeeze, _BRIDGE_WORDS), BRIDGE)


_KNOWN = _known()
