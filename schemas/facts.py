"""The names that a rule may ask for, beside the provisions of its own pack. `catalogue/` lists them."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any, get_args

from shosa.schemas import vocabulary
from shosa.schemas.listings import merged_tables
from shosa.schemas.text import Text


class Role(StrEnum):
    BRIDGE = "bridge"  # read from the top of the bridge file
    CASE = "case"  # set by whoever asks
    MEMBER = "member"  # read from the member
    BARS = "bars"  # read from a layer of bars: the outermost, unless another is asked about
    LAYER = "layer"  # read from a layer of the boring log
    CAPACITY = "capacity"  # stated under `capacity`, or else derived
    DEMAND = "demand"  # stated under `demands` or in a table, or else derived
    COMPUTED = "computed"  # from the core
    PARAMETER = "parameter"  # a provision that the core asks the pack for


@dataclass(frozen=True, slots=True)
class Fact:
    name: str
    role: Role
    title: Text
    key: str
    choices: tuple[str, ...]
    symbol: str = ""
    unit: str = ""
    flag: bool = False
    below: float | None = None
    compare: bool = False
    static: bool = False

    @property
    def statable(self) -> bool:
        return self.role in (Role.CAPACITY, Role.DEMAND)


def _fact(
    name: str, role: Role, en: str, ja: str, key: str = "", choices: str | list[str] = "", **details: Any
) -> Fact:
    key = key or (f"capacity.{name}" if role is Role.CAPACITY else name)
    words = get_args(getattr(vocabulary, choices)) if choices and isinstance(choices, str) else tuple(choices)
    return Fact(name, role, Text(en, ja), key, words, **details)


FACTS = {
    name: _fact(name, Role(role), **entry)
    for role, entries in merged_tables(Path(__file__).with_name("catalogue"), first="members.toml").items()
    for name, entry in entries.items()
}


def with_role(role: Role) -> list[Fact]:
    return [fact for fact in FACTS.values() if fact.role is role]


def has_role(name: str, role: Role) -> bool:
    return name in FACTS and FACTS[name].role is role
