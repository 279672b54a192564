"""Compares two packs rule by rule, down to the cell of a table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from shosa.schemas.expression import Constant, Expression, Name, Operation, as_text, names_in
from shosa.schemas.facts import Role, has_role
from shosa.schemas.pack_difference import Edit, PackDifference, RuleChange
from shosa.schemas.result import PackName
from shosa.schemas.rulebook import Body, Cases, Check, Pack, Provision, Table
from shosa.schemas.vocabulary import Status, weakest

_Rule = Check | Provision


@dataclass(frozen=True)
class _Cell:
    """Equal where the meaning is: 0.6 is 0.60, and 1 m is 1000 mm."""

    text: str = field(compare=False)
    meaning: object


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
        edits = tuple(
            Edit(at, was[at].text if at in was else None, now[at].text if at in now else None)
            for at in was | now
            if was.get(at) != now.get(at)
        )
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


def _cells(rule: _Rule | None) -> dict[str, _Cell]:
    """All that decides the rule's value, each part under the row or case where it stands."""
    if rule is None:
        return {}
    if isinstance(rule, Provision):
        rounding = "" if rule.places is None else f"{rule.places} places {rule.unit or ''}".strip()
        parts = dict(_body_cells(rule.body, ())) | {"round": _words(rounding)}
    else:
        parts = {
            "": _formulas(rule.inequality),
            "each": _words(rule.each or ""),
            "when": _formulas(*filter(None, [rule.when])),
            "assumes": _formulas(*(assumption.that for assumption in rule.assumes)),
        }
    parts["for"] = _words(", ".join(sorted(rule.kinds)))
    return {where: cell for where, cell in parts.items() if cell.text}


def _body_cells(body: Body, path: tuple[str, ...]) -> Iterator[tuple[str, _Cell]]:
    yield ", ".join((*path, "valid")), _formulas(*body.valid)
    yield ", ".join((*path, "assumes")), _formulas(*(assumption.that for assumption in body.assumes))
    match body.content:
        case Table(by, rows, interpolate, hold):
            yield ", ".join((*path, "between rows")), _words("linear" * interpolate)
            yield ", ".join((*path, "beyond the ends")), _words("hold" * hold)
            for row in rows:
                for key in row.keys:
                    yield from _body_cells(row.body, (*path, f"{as_text(by)} = {as_text(key)}"))
        case Cases(cases):
            for case in cases:
                yield from _body_cells(case.body, (*path, as_text(case.when) if case.when else "otherwise"))
        case expression:
            yield ", ".join(path), _formulas(expression)


def _words(text: str) -> _Cell:
    return _Cell(text, text)


def _formulas(*expressions: Expression) -> _Cell:
    return _Cell("; ".join(map(as_text, expressions)), list(map(_meaning, expressions)))


def _meaning(expression: Expression) -> object:
    if isinstance(expression, Constant):
        return f"{expression.value:.12g}" if isinstance(expression.value, float) else expression.value
    if isinstance(expression, Name):
        return expression
    sign = expression.operator if isinstance(expression, Operation) else expression.comparators
    return sign, list(map(_meaning, expression.operands))
