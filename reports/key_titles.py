"""What a key of a bridge file is called: by the fact that it gives, or else by its own words."""

from functools import cache
from itertools import pairwise

from shosa.reports.wording import catalogue
from shosa.schemas.facts import FACTS, Fact, Role
from shosa.schemas.sheets.keys import Key, Mark
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DIRECTIONS

# The keys under which a fact's own key starts, by its role.
_ROLES = {
    **dict.fromkeys(("members", "upper_sections", "beams", "changes", "device"), Role.MEMBER),
    "bars": Role.BARS,
    "layers": Role.LAYER,
    "capacity": Role.CAPACITY,
    "demands": Role.DEMAND,
}
_UNSAID = ("structure", "site", "section", "device")  # keys that add nothing to the titles of those under them
_QUALIFIED = Text("{title}, {way}", "{title}（{way}）")
_WITHIN = Text("{parent}: {title}", "{parent}：{title}")


@cache
def _facts() -> dict[tuple[Role, str], Fact]:
    listed = [((fact.role, fact.name if fact.statable else fact.key), fact) for fact in FACTS.values()]
    return dict(reversed(listed))  # of two with one key, the first


def _words(key: Key) -> list[str]:
    return [step for step in key if isinstance(step, str)]


def fact_at(key: Key) -> Fact | None:
    words = [word for word in _words(key) if word not in DIRECTIONS]
    listed = {step for step, after in pairwise(key) if not isinstance(after, str)} | {"device"}  # not a jacket's bars
    start = max((at + 1 for at, word in enumerate(words[:-1]) if word in _ROLES.keys() & listed), default=0)
    role = _ROLES[words[start - 1]] if start else Role.BRIDGE
    own = ".".join(words[start:])
    tried = (role, own), (role, f"section.{own}" if own.startswith("ties.") else ""), (Role.CASE, ".".join(words[-2:]))
    fact = next(filter(None, map(_facts().get, tried)), None)
    return None if "-".join(words[-2:]) in catalogue()["keys"] else fact  # the key means something else there


def title_at(key: Key) -> Text:
    *above, last = _words(key)
    if last in DIRECTIONS and above[-1:] != ["structure"]:
        return _QUALIFIED.format(title=title_at(key[:-1]), way=catalogue()["words"][last])
    if key[-1] is Mark.NAME:
        return _title(f"{last}-name", "name")
    if fact := fact_at(key):
        return fact.title
    title = _title("-".join([*above[-1:], last]), last)
    parent = key[: -2 if key[-1] is Mark.LIST else -1]
    within = parent and isinstance(parent[-1], str) and parent[-1] not in _UNSAID
    return _WITHIN.format(parent=title_at(parent), title=title) if within else title


def _title(*names: str) -> Text:
    plain = names[-1].replace("_", " ").capitalize()
    return next(filter(None, map(catalogue()["keys"].get, names)), Text(plain, plain))
