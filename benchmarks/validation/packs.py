"""Values and laws from the shipped packs, for specimens that no bridge file describes."""

from dataclasses import replace
from types import SimpleNamespace

from shosa.engines.demands.provider import Request
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.packs import load_pack
from shosa.schemas.expression import Value
from shosa.schemas.member import Member
from shosa.schemas.rulebook import Body, Cases, Pack, Table


def given(pack: str | Pack, **values: Value) -> Evaluation:
    """The values are in SI."""
    return Evaluation(load_pack(pack) if isinstance(pack, str) else pack, Facts(), values)


def number(evaluation: Evaluation, name: str) -> float:
    if (answer := evaluation.ask(name)).gaps:
        raise ValueError(f"{name} is undetermined: {answer.gaps}")
    return answer.number


def request(evaluation: Evaluation) -> Request:
    """Enough of one for `engines.demands.materials`, so that a specimen gets the laws that a pier would."""
    return Request(None, SimpleNamespace(member=Member.model_construct()), evaluation, None, None)


def without_ranges(pack: str, *names: str) -> Pack:
    """The pack with the ranges of these provisions waived. Whoever uses it must say so."""
    loaded = load_pack(pack)
    waived = {name: replace(loaded.provisions[name], body=_unranged(loaded.provisions[name].body)) for name in names}
    return replace(loaded, provisions={**loaded.provisions, **waived})


def _unranged(body: Body) -> Body:
    content = body.content
    if isinstance(content, Table | Cases):
        field = "rows" if isinstance(content, Table) else "cases"
        branches = tuple(replace(branch, body=_unranged(branch.body)) for branch in getattr(content, field))
        content = replace(content, **{field: branches})
    return replace(body, content=content, valid=())
