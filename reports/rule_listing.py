"""A pack's rules, and the trace of a value, as plain text and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from shosa.reports.wording import Wording
from shosa.schemas.expression import Constant, Expression, Name, as_text
from shosa.schemas.rulebook import Body, Cases, Check, Pack, Provision, Table
from shosa.schemas.trace import Source, Step
from shosa.schemas.vocabulary import weakest


def pack_json(pack: Pack) -> dict[str, Any]:
    return {
        "id": pack.id,
        "version": pack.version,
        "title": pack.title,
        "sha256": pack.sha256,
        "extends": [ancestor.id for ancestor in pack.ancestors],
    }


def entry_json(entry: Provision | Check, pack: Pack) -> dict[str, Any]:
    label = pack.label_of(entry)
    return {
        "name": entry.name,
        "pack": entry.pack,
        "title": label.title,
        "hash": entry.fingerprint,
        "symbol": label.symbol,
        "unit": label.unit,
        "status": weakest(source.status for source in entry.sources()),
        "definition": list(_definition(entry)),
        "sources": entry.sources(),
        "examples": len(entry.examples),
    }


def entry_lines(entry: Provision | Check, pack: Pack, say: Wording) -> Iterator[str]:
    label = pack.label_of(entry)
    inherited = f"(from {entry.pack})" if entry.pack != pack.id else ""
    yield "  ".join(
        filter(None, [entry.name, label.symbol, say.text(label.title), inherited, f"hash {entry.fingerprint}"])
    )
    yield from _indented(_definition(entry))
    yield from _indented(f"source: {_source(source, say)}" for source in entry.sources())


def trace_lines(steps: Sequence[Step], say: Wording) -> Iterator[str]:
    """Each derived step after those it uses: the formula, the same with numbers, and the value."""
    for step in steps:
        if step.origin == "input" or (step.value is None and step.origin != "check"):
            continue
        links = []
        if step.formula and not isinstance(step.formula, Constant):
            links.append(as_text(step.formula))
            if not isinstance(step.formula, Name):
                links.append(_with_numbers(step.formula, [steps[index] for index in step.inputs]))
        if step.origin == "check":
            yield f"{step.label.name}: {', that is, '.join(dict.fromkeys(links))}"
        else:
            yield " = ".join([step.label.name, *dict.fromkeys([*links, step.shown])])
        for condition in step.conditions:
            outcome = {True: "holds", False: "does not hold", None: "not tested"}[condition.holds]
            yield f"    {condition.role}: {as_text(condition.expression)} ({outcome})"
        yield from (f"    caution: {say.text(caution)}" for caution in step.cautions)
        if step.source:
            yield f"    source: {_source(step.source, say)}"


def _with_numbers(formula: Expression, inputs: list[Step]) -> str:
    shown = {step.label.name: step.shown for step in inputs if step.value is not None}
    operands = {name: f"({text})" if " " in text or text.startswith("-") else text for name, text in shown.items()}
    return as_text(formula, lambda name: operands.get(name, name))


def _source(source: Source, say: Wording) -> str:
    signed = source.confirmed
    record = f"confirmed by {signed.by}, {signed.date}, p. {signed.page}" if signed else ""
    cited = ", ".join(filter(None, [say.text(source.cite), say.text(source.clause), record]))
    return f"[{source.status or 'derived'}] {cited}. {say.text(source.note)}".strip()


def _definition(entry: Provision | Check) -> Iterator[str]:
    if isinstance(entry, Provision):
        yield from _body(entry.body, entry.body.source)
        if entry.places is not None:
            yield f"rounded half up to {entry.places} places" + (f" in {entry.unit}" if entry.unit else "")
        return
    yield f"for: {', '.join(entry.kinds)}" + (f", on each {entry.each}" if entry.each else "")
    if entry.when:
        yield f"when: {as_text(entry.when)}"
    yield from (f"assumes: {as_text(assumption.that)}" for assumption in entry.assumes)
    yield as_text(entry.inequality)


def _body(body: Body, outer: Source) -> Iterator[str]:
    mark = f"  [{body.source.status}]" if body.source.status is not outer.status else ""
    yield from (f"valid: {as_text(condition)}" for condition in body.valid)
    yield from (f"assumes: {as_text(assumption.that)}" for assumption in body.assumes)
    match body.content:
        case Table(by, rows, interpolate, hold):
            how = ", interpolated" * interpolate + ", held beyond its ends" * hold
            yield f"by {as_text(by)}{how}:{mark}"
            branches = [(", ".join(map(as_text, row.keys)), row.body) for row in rows]
        case Cases(cases):
            yield f"cases:{mark}"
            branches = [(as_text(case.when) if case.when else "otherwise", case.body) for case in cases]
        case expression:
            yield as_text(expression) + mark
            return
    for heading, branch in branches:
        lines = list(_body(branch, body.source))
        yield from _indented([f"{heading}: {lines[0]}"] if len(lines) == 1 else [f"{heading}:", *_indented(lines)])


def _indented(lines: Iterator[str] | list[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)
