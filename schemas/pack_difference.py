"""How one rule pack differs from another, or from another version of itself."""

from dataclasses import dataclass
from typing import Literal

from shosa.schemas.result import PackName
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Status


@dataclass(frozen=True)
class Edit:
    """One value, formula or condition. `where` is its row or case, and is empty for a rule of one line."""

    where: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class RuleChange:
    name: str
    kind: Literal["check", "provision"]
    title: Text | None
    # sourced: the same rule from another source. affected: the same rule, fed by one that changed.
    change: Literal["changed", "added", "removed", "affected", "sourced"]
    edits: tuple[Edit, ...]
    through: tuple[str, ...]  # the changed provisions that it rests on
    old_status: Status | None
    new_status: Status | None


@dataclass(frozen=True, kw_only=True)
class PackDifference:
    format: Literal["shosa-rules-diff/1"] = "shosa-rules-diff/1"
    old: PackName
    new: PackName
    rules: tuple[RuleChange, ...]
    now_checked: tuple[Text, ...]
    no_longer_checked: tuple[Text, ...]
