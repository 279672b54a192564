"""Sorting and grouping of a result, for both the terminal and the dossier."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from shosa.reports.wording import Wording
from shosa.schemas.comparison import Reading
from shosa.schemas.expression import Comparison, names_in
from shosa.schemas.result import CheckResult, Finding, Result
from shosa.schemas.trace import Step
from shosa.schemas.vocabulary import Status, Verdict

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)

_SEVERITY = {Verdict.NOT_APPLICABLE: 0, Verdict.PASS: 1, Verdict.UNDETERMINED: 2, Verdict.FAIL: 3}


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def severity(check: CheckResult) -> tuple[int, float]:
    """A failure with no ratio has no capacity at all."""
    unbounded = check.verdict is Verdict.FAIL and check.ratio is None
    return _SEVERITY[check.verdict], math.inf if unbounded else check.ratio or 0.0


def governing(checks: Iterable[CheckResult]) -> CheckResult:
    return max(checks, key=severity)


def applicable(checks: Iterable[CheckResult]) -> list[CheckResult]:
    return [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]


def rests_on_unconfirmed(check: CheckResult | Reading) -> bool:
    return check.status is Status.UNCONFIRMED and check.verdict is not Verdict.UNDETERMINED


def any_unconfirmed(checks: Iterable[CheckResult]) -> bool:
    return any(map(rests_on_unconfirmed, checks))


def counts(result: Result, say: Wording) -> str:
    found = Counter(check.verdict for check in result.checks)
    return say(
        "counts", **{verdict.value: found[verdict] for verdict in Verdict}, skipped=found[Verdict.NOT_APPLICABLE]
    )


def sides(check: CheckResult, result: Result) -> tuple[str, str]:
    """The demand and the limit as they are printed, with digits enough to tell a failing pair apart."""
    label = result.steps[check.step].label
    for digits in range(4, 12):
        demand, limit = (label.show(side.value if side else None, digits) for side in (check.demand, check.limit))
        if demand != limit or check.verdict is not Verdict.FAIL:
            break
    return demand, limit


def shown_beside(check: CheckResult, result: Result) -> list[Step]:
    """What the check `shows`: values that took no part in its verdict, such as a rank of damage."""
    step = result.steps[check.step]
    expressions = [condition.expression for condition in step.conditions] + ([step.formula] if step.formula else [])
    used = {name for expression in expressions for name in names_in(expression)}
    inputs = (result.steps[index] for index in step.inputs)
    return [found for found in inputs if found.label.name not in used and found.value is not None]


def against_one(check: CheckResult, result: Result) -> str:
    """How the ratio stands to 1, such as `≤ 1`. Nothing is said of one that decided nothing."""
    if check.verdict is Verdict.UNDETERMINED:
        return ""
    formula = result.steps[check.step].formula
    strict = isinstance(formula, Comparison) and formula.comparators == ("<",)
    return ("<≥" if strict else "≤>")[check.verdict is Verdict.FAIL] + " 1"


def place_of(cases: Iterable[CheckResult | Finding], result: Result, say: Wording) -> str:
    """Members with their motions and directions, leaving out whatever holds for the whole scope."""
    by_member = grouped(cases, lambda case: (case.pack if len(result.packs) > 1 else None, case.member))
    names: dict[tuple[str | None, str], list[str]] = {}
    for (pack, member), own in by_member.items():
        pairs = list(dict.fromkeys((case.motion, case.direction) for case in own))
        motions, directions = (list(dict.fromkeys(words)) for words in zip(*pairs, strict=True))
        if len(pairs) < len(motions) * len(directions):
            parts = [" ".join(say.word(word) for word in pair if word) for pair in pairs]
        else:
            spans = ((motions, result.scope.motions), (directions, result.scope.directions))
            parts = [say.word(w) for words, whole in spans if len(words) < len(whole) or not member for w in words if w]
        names.setdefault((pack, say("separator").join(parts)), []).append(member or "")
    return "; ".join(
        " ".join(filter(None, [pack, ", ".join(members), f"({detail})" if detail and any(members) else detail]))
        for (pack, detail), members in names.items()
    )


def assumption_lines(result: Result, say: Wording) -> list[tuple[str, str]]:
    groups = grouped(result.assumptions, lambda assumption: assumption.text)
    return [(", ".join(dict.fromkeys(a.member for a in found)), say.text(text)) for text, found in groups.items()]


def unconfirmed_steps(result: Result) -> list[int]:
    """The first use of each unconfirmed provision that a decided or inapplicable check rests on."""
    used = {check.step for check in result.checks if check.verdict is not Verdict.UNDETERMINED}
    for index in reversed(range(len(result.steps))):
        if index in used:
            used.update(result.steps[index].inputs)
    first: dict[Hashable, int] = {}
    for index in sorted(used):
        step = result.steps[index]
        if _is_unconfirmed(step):
            first.setdefault((step.pack, step.label.name, step.source), index)
    return list(first.values())


def _is_unconfirmed(step: Step) -> bool:
    return step.source is not None and step.source.status is Status.UNCONFIRMED and step.value is not None
