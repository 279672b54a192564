"""A pack's rules, their changes, and the trace of a value, as plain text and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from shosa.reports.summary import grouped
from shosa.reports.wording import Wording
from shosa.schemas.expression import Constant, Expression, Name, as_text
from shosa.schemas.pack_difference import Edit, PackDifference, RuleChange
from shosa.schemas.rulebook import Body, Cases, Check, Pack, Provision, Table
from shosa.schemas.trace import Source, Step
from shosa.schemas.vocabulary import weakest

_MOST_NAMED = 4
_SHORT_EDIT = 40  # characters of old and new together that still read well on one line


def pack_json(pack: Pack) -> dict[str, Any]:
    return {
        "id": pack.id,
        "version": pack.version,
        "title": pack.title,
        "sha256": pack.sha256,
        "extends": [ancestor.id for ancestor in pack.ancestors],
        "borrows": [lender.id for lender in pack.lenders],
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


def difference_lines(difference: PackDifference, say: Wording) -> Iterator[str]:
    old, new = difference.old, difference.new
    yield f"{old.id} {old.version} ({old.sha256[:8]}) → {new.id} {new.version} ({new.sha256[:8]})"
    groups = grouped(difference.rules, lambda rule: rule.change)
    for change in ("changed", "added", "removed", "affected", "sourced"):
        if change in groups:
            yield f"\n{say('diff_' + change)} ({len(groups[change])})"
            yield from (line for rule in groups[change] for line in _change_lines(rule, say))
    for heading, texts in (("now_checked", difference.now_checked), ("unchecked", difference.no_longer_checked)):
        if texts:
            yield f"\n{say('diff_' + heading)}"
            yield from _indented([say.text(text) for text in texts])
    if not (groups or difference.now_checked or difference.no_longer_checked):
        yield say("diff_none")


def _change_lines(rule: RuleChange, say: Wording) -> Iterator[str]:
    statuses = [say.word(status or "derived") for status in (rule.old_status, rule.new_status)]
    shown = {"added": statuses[1:], "removed": statuses[:1]}.get(rule.change, statuses)
    heading = f"{rule.name}  {say.text(rule.title)}  [{' → '.join(dict.fromkeys(shown))}]"
    if rule.edits:
        yield f"\n{heading}"
        yield from _indented([line for edit in rule.edits for line in _edit_lines(edit)])
    else:
        more = ", ..." * (len(rule.through) > _MOST_NAMED)
        yield f"  {heading}" + (f"  ← {', '.join(rule.through[:_MOST_NAMED])}{more}" if rule.through else "")


def _edit_lines(edit: Edit) -> list[str]:
    where = f"{edit.where}: " if edit.where else ""
    if edit.old and edit.new and len(edit.old + edit.new) <= _SHORT_EDIT:
        return [f"~ {where}{edit.old} → {edit.new}"]
    return [f"{sign} {where}{text}" for sign, text in (("-", edit.old), ("+", edit.new)) if text]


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
        if entry.kinds:
            yield f"for: {', '.join(entry.kinds)}"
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
