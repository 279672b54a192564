"""Runs the examples that stand beside a pack's rules."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from shosa.engines.rules.answer import Answer
from shosa.engines.rules.arithmetic import compare
from shosa.engines.rules.given import evaluation_of, read_value
from shosa.engines.rules.reasons import explain
from shosa.schemas.errors import BadValueError, Faults, Place
from shosa.schemas.expression import Value
from shosa.schemas.numbers import format_value
from shosa.schemas.rulebook import Check, Example, Pack, Provision
from shosa.schemas.vocabulary import Verdict


@dataclass(frozen=True, slots=True)
class ExampleRun:
    name: str
    place: Place
    outcome: Literal["passed", "failed", "skipped"]
    detail: str = ""


def run_examples(pack: Pack) -> list[ExampleRun]:
    """The pack's examples and those it inherits, except where it has replaced a rule that the example uses."""
    faults = Faults()
    runs = []
    for entry in pack.entries:
        for example in entry.examples:
            with faults.collect(example.place):
                runs.append(_run(pack, entry, example))
    faults.raise_any()
    return runs


def _run(pack: Pack, entry: Provision | Check, example: Example) -> ExampleRun:
    spec = example.spec
    if isinstance(entry, Provision) and entry.name in spec.given:
        raise BadValueError("the example gives the very value that it tests", f"remove {entry.name} from `given`")
    lent = (other for lender in pack.lenders for other in (*lender.ancestors, lender))
    home = next((other for other in (*pack.ancestors, *lent) if other.id == entry.pack), pack)
    given = {name: (text, example.place) for name, text in spec.given.items()}
    if home is not pack:
        original = evaluation_of(home, given)
        _ = original.check(entry) if isinstance(entry, Check) else original.ask(entry.name)
        used = [name for name in original.answers if name not in given]
        if replaced := [name for name in used if _definition(pack, name) != _definition(home, name)]:
            return ExampleRun(entry.name, example.place, "skipped", f"{pack.id} replaces {', '.join(replaced)}")
        example = replace(example, spec=spec.model_copy(update={"status": None}))  # a source may have been bettered
    evaluation = evaluation_of(pack, given)
    if isinstance(entry, Check):
        if spec.value is not None:
            raise BadValueError("a check has no value", "expect a verdict or a ratio")
        outcome = evaluation.check(entry)
        misses = list(_misses(example, outcome.answer, outcome.verdict, spec.ratio, ""))
    else:
        if spec.ratio is not None or spec.verdict not in (None, Verdict.UNDETERMINED):
            raise BadValueError("a provision neither passes nor fails", "expect a value, or `verdict: undetermined`")
        answer = evaluation.ask(entry.name)
        expected = None if spec.value is None else read_value(pack, entry.name, spec.value)
        verdict = Verdict.UNDETERMINED if answer.gaps else None
        misses = list(_misses(example, answer, verdict, expected, answer.step.label.print_unit))
    return ExampleRun(entry.name, example.place, "failed" if misses else "passed", "; ".join(misses))


def _definition(pack: Pack, name: str) -> str | None:
    return pack.provisions[name].fingerprint if name in pack.provisions else None


def _misses(
    example: Example, answer: Answer, verdict: Verdict | None, expected: Value | None, unit: str
) -> Iterator[str]:
    spec = example.spec
    got = f"{verdict}: {explain(answer.gaps).en}" if answer.gaps else format_value(answer.value, unit, digits=6)
    if spec.verdict is not None and verdict is not spec.verdict:
        yield f"expected {spec.verdict}, got " + (
            f"{verdict} at the ratio {got}" if verdict and not answer.gaps else got
        )
    elif expected is not None and not _agrees(answer.value, expected, spec.within):
        yield f"expected {format_value(expected, unit, digits=6)}, got {got}"
    if spec.status is not None and answer.step.status is not spec.status:
        yield f"expected the status {spec.status}, got {answer.step.status}"


def _agrees(value: Value | None, expected: Value, within: float) -> bool:
    if isinstance(value, float) and isinstance(expected, float):
        return compare(value, expected) == 0 or abs(value - expected) <= within * abs(expected)
    return value == expected
