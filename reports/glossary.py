"""Japanese sentences quote the names that files use. This puts the engineer's terms in their place."""

import re

from shosa.reports.wording import Wording, catalogue
from shosa.schemas.facts import FACTS
from shosa.schemas.result import Result

_JAPANESE = re.compile("[ぁ-ヶ一-龥ー]")
_SENTENCE = re.compile("[^。]+。?")
_TOKEN = re.compile(r'"[A-Za-z][A-Za-z0-9-]*"|[A-Za-z0-9_]+(?:[.-][A-Za-z0-9_]+)*|[<>=!]=|\*\*?')
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×", "**": "^", "in": "∈", "and": "かつ", "or": "または"}
_NEGATIONS = (
    (re.compile(r"\bnot given\(([a-z0-9_]+)\)"), r"\1 がない"),
    (re.compile(r"\bgiven\(([a-z0-9_]+)\)"), r"\1 がある"),
    (re.compile(r"\bnot ([a-z][a-z0-9_]*)\b(?!\()"), r"\1 = false"),
    (re.compile(r"\bnot (\((?:[^()]|\([^()]*\))*\))"), r"\1 でない"),
)
_COMMA = re.compile(", (?=[ぁ-ヶ一-龥ー])")
_IDLE_SPACE = re.compile("(?<=[、。ぁ-ヶ一-龥ー）]) (?=[、。ぁ-ヶ一-龥ー（])(?!かつ|または)(?<!かつ )(?<!または )")


class Glossary:
    def __init__(self, result: Result | None, say: Wording) -> None:
        """Without a result it knows the facts and the keys, but no pack's provisions."""
        self.say = say
        keys = {fact.key: fact for fact in reversed(FACTS.values())} | FACTS
        self._titles = {key: text.ja for key, text in catalogue()["keys"].items()}
        self._titles |= {key: fact.title.ja for key, fact in keys.items()}
        self._names: set[str] = set()
        if result:
            labels = (label for step in result.steps for label in (step.label, *step.mentions))
            self._titles |= {name: title.ja for name, title in result.terms.items()}
            self._titles |= {label.name: label.title.ja for label in labels if label.title}
            self._names = {member.name for member in result.members} | {pack.id for pack in result.packs}

    def __call__(self, text: str) -> str:
        return _SENTENCE.sub(lambda match: self._sentence(match[0]), text) if self.say.language == "ja" else text

    def _sentence(self, sentence: str) -> str:
        if not _JAPANESE.search(sentence):  # from a pack that is written in English alone
            return sentence
        for pattern, wording in _NEGATIONS:
            sentence = pattern.sub(wording, sentence)
        # Whoever is asked for an input needs its key as well.
        asking = any(verb in sentence for verb in ("入力", "指定", "記入"))
        sentence = _TOKEN.sub(lambda match: self._term(match[0], asking), sentence)
        return _IDLE_SPACE.sub("", _COMMA.sub("、", sentence))

    def _term(self, token: str, with_key: bool) -> str:
        if token in self._names:
            return token
        # A key such as section.ribs goes by its last word.
        first, last = token.partition(".")[0], token.rpartition(".")[2]
        if title := self._titles.get(token) or (with_key and first in self._titles and self._titles.get(last)):
            return f"{title}（{token}）" if with_key else title
        word = token.strip('"')
        # A bare I or II may be a type of motion or a moment of inertia; a choice to be typed stays as it is typed.
        if word in catalogue()["words"] and (word != token or not (with_key or set(word) == {"I"})):
            return self.say.word(word)
        return _SIGNS.get(token, word)
