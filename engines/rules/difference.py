"""Compares two packs rule by rule, down to the cell of a table."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from shosa.schemas.expression import Expression, as_text, names_in
from shosa.schemas.facts import Role, has_role
from shosa.schemas.pack_difference import Edit, PackDifference, RuleChange
from shosa.schemas.result import PackName
from shosa.schemas.rulebook import Body, Cases, Check, Pack, Provision, Table
from shosa.schemas.vocabulary import Status, weakest

_Rule = Check | Provision


def difference(old: Pack, new: Pack, only: str | None = None) -> PackDifference:
    """With `only`, that rule and the provisions that it rests on in either pack."""
    names = dict.fromkeys([*new.provisions, *old.provisions])
    altered = {name for name in names if _cells(old.provisions.get(name)) != _cells(new.provisions.get(name))}
    rules = [
        *_changes("check", old.checks, new.checks, old, new, altered),
        *_changes("provision", old.provisions, new.provisions, old, new, altered),
    ]
    if only:
        used = {n for pack in (old, new) for e in pack.entries if e.name == only for n in _rests_on(e, pack)}
        rules = [rule for rule in rules if rule.name == only or (rule.kind == "provision" and rule.name in used)]
    gaps = ({}, {}) if only else (old.not_checked, new.not_checked)
    return PackDifference(
        old=PackName(id=old.id, version=old.version, sha256=old.sha256),
        new=PackName(id=new.id, version=new.version, sha256=new.sha256),
        rules=tuple(rules),
        now_checked=tuple(text for key, text in gaps[0].items() if key not in gaps[1]),
        no_longer_checked=tuple(text for key, text in gaps[1].items() if key not in gaps[0]),
    )


def _changes(
    kind: Literal["check", "provision"],
    before: Mapping[str, _Rule],
    after: Mapping[str, _Rule],
    old: Pack,
    new: Pack,
    altered: set[str],
) -> Iterator[RuleChange]:
    for name in dict.fromkeys([*after, *before]):
        first, second = before.get(name), after.get(name)
        was, now = _cells(first), _cells(second)
        edits = tuple(Edit(at, was.get(at), now.get(at)) for at in was | now if was.get(at) != now.get(at))
        through = tuple(used for used in _rests_on(second, new) if used in altered) if second else ()
        change: Literal["changed", "added", "removed", "affected", "sourced"]
        if first is None or second is None:
            change = "removed" if second is None else "added"
        elif edits or through:
            change = "changed" if edits else "affected"
        elif first.sources() != second.sources():
            change = "sourced"
        else:
            continue
        label = new.label_of(second) if second else old.label_of(before[name])
        yield RuleChange(name, kind, label.title, change, edits, through, _status(first), _status(second))


def _status(rule: _Rule | None) -> Status | None:
    return weakest(source.status for source in rule.sources()) if rule else None


def _rests_on(rule: _Rule, pack: Pack) -> list[str]:
    """Every name that its formulas reach, nearest first."""
    names: dict[str, None] = {}
    rules = [rule]
    for reached in rules:
        for name in (name for expression in reached.expressions() for name in names_in(expression)):
            # An input's default, such as the period, would tie nearly every rule to every other.
            if name not in names and name in pack.provisions and not has_role(name, Role.MEMBER):
                rules.append(pack.provisions[name])
            names[name] = None
    return list(names)


def _cells(rule: _Rule | None) -> dict[str, str]:
    """All that decides the rule's value, each part under the row or case where it stands."""
    if rule is None:
        return {}
    if isinstance(rule, Provision):
        rounding = "" if rule.places is None else f"{rule.places} places {rule.unit or ''}".strip()
        parts = dict(_body_cells(rule.body, ())) | {"round": rounding}
    else:
        parts = {
            "": as_text(rule.inequality),
            "for": ", ".join(sorted(rule.kinds)),
            "each": rule.each or "",
            "when": as_text(rule.when) if rule.when else "",
            "assumes": _listed(assumption.that for assumption in rule.assumes),
        }
    return {where: text for where, text in parts.items() if text}


def _body_cells(body: Body, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    yield ", ".join((*path, "valid")), _listed(body.valid)
    yield ", ".join((*path, "assumes")), _listed(assumption.that for assumption in body.assumes)
    match body.content:
        case Table(by, rows, interpolate, hold):
            yield ", ".join((*path, "between rows")), "linear" * interpolate
            yield ", ".join((*path, "beyond the ends")), "hold" * hold
            for row in rows:
                for key in row.keys:
                    yield from _body_cells(row.body, (*path, f"{as_text(by)} = {as_text(key)}"))
        case Cases(cases):
            for case in cases:
                yield from _body_cells(case.body, (*path, as_text(case.when) if case.when else "otherwise"))
        case expression:
            yield ", ".join(path), as_text(expression)


def _listed(expressions: Iterable[Expression]) -> str:
    return "; ".join(map(as_text, expressions))
