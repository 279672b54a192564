"""Lays a pack over those that it extends."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import TypeVar

from shosa.schemas.errors import BadValueError, Faults, quoted, suggest
from shosa.schemas.expression import names_in
from shosa.schemas.rulebook import Amendment, Body, Cases, Check, Layer, Pack, Provision, Table
from shosa.schemas.text import Text
from shosa.schemas.trace import Source

Entry = TypeVar("Entry", Provision, Check)


@dataclass
class Merged:
    provisions: dict[str, Provision] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    not_checked: dict[str, Text] = field(default_factory=dict)
    lapsed: list[Amendment] = field(default_factory=list)


def merge(layers: Iterable[Layer]) -> Merged:
    """Each layer adds only what its own files say, so a base reached twice never undoes a change made to it."""
    merged, faults = Merged(), Faults()
    for layer in layers:
        for name, provision in layer.provisions.items():
            old = merged.provisions.get(name, provision)
            merged.provisions[name] = replace(
                provision, title=provision.title or old.title, symbol=provision.symbol or old.symbol
            )
        for name, check in layer.checks.items():
            merged.checks[name] = replace(check, title=check.title or merged.checks.get(name, check).title)
        merged.not_checked = {k: text for k, text in merged.not_checked.items() if k not in layer.now_checked}
        merged.not_checked |= layer.not_checked
        for amendment in layer.amendments:
            if _amend(merged.provisions, amendment) or _amend(merged.checks, amendment):
                continue
            if amendment.fingerprint:
                merged.lapsed.append(amendment)
            else:
                fix = suggest(amendment.name, [*merged.provisions, *merged.checks])
                faults.add(amendment.place, f"there is no provision or check {quoted(amendment.name)}", fix)
    faults.raise_any()
    return merged


def borrowed(lender: Pack, names: Iterable[str], own: Collection[str]) -> dict[str, Provision]:
    """These provisions and all that they use, short of those that the borrower defines for itself."""
    wanted, found = list(names), {}
    for name in wanted:
        if name not in lender.provisions:
            raise BadValueError(f"{lender.id} has no provision {quoted(name)}", suggest(name, lender.provisions))
    while wanted:
        name = wanted.pop(0)
        if name in lender.provisions and name not in own and name not in found:
            found[name] = lender.provisions[name]
            wanted += [used for expression in found[name].expressions() for used in names_in(expression)]
    return found


def _amend(entries: dict[str, Entry], amendment: Amendment) -> bool:
    entry = entries.get(amendment.name)
    if entry is None or amendment.fingerprint not in (None, entry.fingerprint):
        return False
    if isinstance(entry, Check):
        entries[entry.name] = replace(entry, source=amendment.source)
    else:
        entries[entry.name] = replace(entry, body=_sourced(entry.body, amendment.source, bool(amendment.fingerprint)))
    return True


def _sourced(body: Body, source: Source, confirmed: bool) -> Body:
    """A confirmation covers every cell. A mere change of source leaves alone the cells that have their own."""

    def inner(part: Body) -> Body:
        return _sourced(part, source, confirmed) if confirmed or not part.own_source else part

    content = body.content
    if isinstance(content, Table):
        content = replace(content, rows=tuple(replace(row, body=inner(row.body)) for row in content.rows))
    elif isinstance(content, Cases):
        content = Cases(tuple(replace(case, body=inner(case.body)) for case in content.cases))
    return replace(body, content=content, source=source)
