"""The words of the reports, in one language."""

from functools import cache
from pathlib import Path

import shosa.templates
from shosa.schemas.listings import merged_tables
from shosa.schemas.result import CheckResult, Extent, Scope
from shosa.schemas.text import Language, Text
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS

TEMPLATES = Path(shosa.templates.__file__).parent


@cache
def catalogue() -> dict[str, dict[str, Text]]:
    sections = merged_tables(TEMPLATES / "wording")
    return {name: {key: Text(**entry) for key, entry in entries.items()} for name, entries in sections.items()}


def phrase(key: str) -> Text:
    return catalogue()["phrases"][key]


class Wording:
    def __init__(self, language: Language) -> None:
        self.language = language

    def __call__(self, key: str, /, **fields: object) -> str:
        text = phrase(key)[self.language]
        return text.format(**fields) if fields else text

    def word(self, word: str | bool) -> str:
        """A choice such as `steel-pier`."""
        key = str(word).lower() if isinstance(word, bool) else str(word)
        text = catalogue()["words"].get(key)
        return text[self.language] if text else key

    def words(self, words: tuple[str, ...] | list[str]) -> str:
        return self("separator").join(map(self.word, words))

    def text(self, text: Text | None) -> str:
        return text[self.language] if text else ""

    def title(self, label: Label) -> str:
        return self.text(label.title) or label.name

    def reason(self, check: CheckResult) -> str:
        return (check.reason_ja if self.language == "ja" else check.reason) or ""

    def narrowed(self, scope: Scope, most: int | None = 3) -> str:
        """The scope of the bridge, and then of up to `most` groups of members that are checked in less."""
        groups: dict[Extent, list[str]] = {}
        for name, extent in scope.members.items():
            groups.setdefault(extent, []).append(name)
        parts = [
            f"{', '.join(names[:most])}{'…' * (names[:most] != names)}: {self._extent(e)}"
            for e, names in groups.items()
        ]
        members = (
            self("member_scopes", scopes=" / ".join(parts[:most]) + "…" * (parts[:most] != parts)) if parts else ""
        )
        if len(scope.motions) == len(MOTIONS) and len(scope.directions) == len(DIRECTIONS):
            return members
        return " ".join(filter(None, [self("narrowed", extent=self._extent(scope)), members]))

    def _extent(self, extent: Extent) -> str:
        spans = ((extent.motions, MOTIONS), (extent.directions, DIRECTIONS))
        return "; ".join(self.words(words) for words, whole in spans if len(words) < len(whole))
