"""Text in two languages, and the folding of the ways people type the same word."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

Language = Literal["ja", "en"]

# Every dash is a hyphen, and what has no width, as in text pasted from a PDF, is dropped.
_PLAINER = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("\u200b\u2060\ufeff\u00ad", ""))
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


@dataclass(frozen=True, slots=True)
class Text:
    """One statement in English and in Japanese."""

    en: str
    ja: str

    def __getitem__(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def format(self, **fields: "Text | str | float") -> "Text":
        def fill(language: Language) -> str:
            values = {key: value[language] if isinstance(value, Text) else value for key, value in fields.items()}
            return self[language].format(**values)

        return Text(fill("en"), fill("ja"))


def join(sentences: Sequence[Text]) -> Text:
    return Text(" ".join(sentence.en for sentence in sentences), "".join(sentence.ja for sentence in sentences))


def normalise(text: str) -> str:
    """Full-width forms, Ⅱ and ㎜ as plain letters. A superscript gains a caret, so that 10³ never reads 103."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", text)).translate(_PLAINER)
    return text.strip()


def normalise_number(text: str) -> str:
    """The same, but text with a mark that would become a digit stays as it is: 150① has a footnote, and is not 1501."""
    marked = not text.isascii() and any(unicodedata.category(sign) == "No" for sign in _SUPERSCRIPTS.sub("", text))
    return text.strip() if marked else normalise(text)


def fold(text: str) -> str:
    """The form in which keys, choices and names are compared."""
    return normalise(text).casefold()


def by_folded_key(data: Any) -> dict[str, Any]:
    """The entries of a mapping that has yet to be validated. Anything else has none."""
    return {fold(key): value for key, value in data.items()} if isinstance(data, dict) else {}
