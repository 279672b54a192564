"""What a key of a bridge file is called: by the fact that it gives, or else by its own words."""

from functools import cache

from shosa.reports.wording import catalogue
from shosa.schemas.facts import FACTS, Fact, Role
from shosa.schemas.sheets.keys import Key, Mark
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DIRECTIONS

# The keys under which a fact's own key starts, by its role.
_ROLES = {
    "members": Role.MEMBER,
    "device": Role.MEMBER,
    "bars": Role.BARS,
    "layers": Role.LAYER,
    "capacity": Role.CAPACITY,
    "demands": Role.DEMAND,
}


@cache
def _facts() -> dict[tuple[Role, str], Fact]:
    listed = [((fact.role, fact.name if fact.statable else fact.key), fact) for fact in FACTS.values()]
    return dict(reversed(listed))  # of two with one key, the first


def _words(key: Key) -> list[str]:
    return [step for step in key if isinstance(step, str)]


def fact_at(key: Key) -> Fact | None:
    words = [word for word in _words(key) if word not in DIRECTIONS]
    start = max((at + 1 for at, word in enumerate(words[:-1]) if word in _ROLES), default=0)
    role = _ROLES[words[start - 1]] if start else Role.BRIDGE
    return _facts().get((role, ".".join(words[start:]))) or _facts().get((Role.CASE, ".".join(words[-2:])))


def title_at(key: Key) -> Text:
    *above, last = _words(key)
    if last in DIRECTIONS and above:
        direction = catalogue()["words"][last]
        return Text("{title}, {way}", "{title}（{way}）").format(title=title_at(tuple(above)), way=direction)
    titles = catalogue()["keys"]
    if key[-1] is Mark.NAME and (own := titles.get(f"{last}-name")):
        return own
    if own := titles.get("-".join([*above[-1:], last])) if above else None:
        return own
    if fact := fact_at(key):
        return fact.title
    plain = last.replace("_", " ").capitalize()
    return titles.get(last) or Text(plain, plain)
