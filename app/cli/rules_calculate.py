"""`shosa rules eval` and `shosa rules table`: calculate with a pack, on values typed on the command line."""

from itertools import product
from typing import Annotated, Any

import typer
from pydantic import TypeAdapter

from shosa.cli.common import PASSED, STATUS_OF, UNDETERMINED, AsJson, Lang, command, language_of, print_json
from shosa.cli.rules_options import PackArgument, entries_named, print_lines
from shosa.engines.rules.answer import Trace
from shosa.engines.rules.calculator import Calculator
from shosa.engines.rules.given import evaluation_of, read_steps
from shosa.engines.rules.reasons import explain
from shosa.packs import load_pack
from shosa.reports import rule_listing
from shosa.reports.wording import Wording
from shosa.schemas.errors import Fault, Faults, InputError, Place, quoted
from shosa.schemas.numbers import format_ratio
from shosa.schemas.ranges import is_range
from shosa.schemas.rulebook import Check
from shosa.schemas.trace import Label, Step
from shosa.schemas.vocabulary import Verdict, overall

MOST_ROWS = 1_000_000

NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="A provision or a check.")]


@command
def evaluate(
    pack: PackArgument,
    name: NameArgument,
    values: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="Such as 'height=12 m'.")
    ] = None,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Work out one provision or check from values given here, and show the working."""
    loaded, say = load_pack(pack), Wording(language_of(lang, "en"))
    entry = entries_named(loaded, name)[-1]
    evaluation = evaluation_of(loaded, _assignments(values or []))
    report: dict[str, Any]
    if isinstance(entry, Check):
        outcome = evaluation.check(entry)
        answer, reason, exit_status = outcome.answer, outcome.reason, STATUS_OF[outcome.verdict]
        unit = answer.step.label.unit
        sides = {"demand": outcome.demand, "limit": outcome.limit}
        report = {"verdict": outcome.verdict, "ratio": outcome.ratio}
        report |= {side: None if value is None else {"value": value, "unit": unit} for side, value in sides.items()}
        line = f"{name}: {outcome.verdict}" + (f" at the ratio {format_ratio(outcome.ratio)}" if reason is None else "")
    else:
        answer = evaluation.ask(name)
        reason, exit_status = (explain(answer.gaps), UNDETERMINED) if answer.gaps else (None, PASSED)
        report = {
            "value": answer.value,
            "unit": answer.step.label.unit,
            "verdict": Verdict.UNDETERMINED if reason else None,
        }
        line = f"{name} is undetermined" if reason else f"{name} = {answer.step.label.show(answer.value, digits=6)}"
    trace = Trace()
    trace.add(answer)
    if as_json:
        steps = TypeAdapter(tuple[Step, ...]).dump_python(trace.steps, mode="json", exclude_defaults=True)
        print_json(
            {"name": name} | report | {"status": answer.step.status, "reason": reason and reason.en, "steps": steps}
        )
    else:
        ending = f". {say.text(reason)}" if reason else f"  [{answer.step.status}]" if answer.step.status else ""
        print_lines([*rule_listing.trace_lines(trace.steps, say), "", line + ending])
    return exit_status


@command
def tabulate(
    pack: PackArgument,
    name: NameArgument,
    values: Annotated[list[str], typer.Argument(metavar="NAME=VALUE...", help="Some are ranges: 'height=8..16 m'.")],
    steps: Annotated[int, typer.Option(min=2, help="How many values are taken in each range.")] = 11,
    as_json: AsJson = False,
) -> int:
    """Tabulate one provision or check over ranges of values, as against a chart in the printed code."""
    loaded, given = load_pack(pack), _assignments(values)
    entry = entries_named(loaded, name)[-1]
    ranges = {key: given.pop(key) for key, (text, _) in list(given.items()) if is_range(text)}
    if not ranges:
        raise InputError(Fault(Place("command line"), "no value is a range", "write one as 'height=8..16 m'"))
    if steps ** len(ranges) > MOST_ROWS:
        raise InputError(Fault(Place("--steps"), f"the table would have over {MOST_ROWS:,} rows", "give fewer"))
    calculator, columns = Calculator(evaluation_of(loaded, given)), read_steps(loaded, ranges, steps)
    cases = [dict(zip(ranges, row, strict=True)) for row in product(*columns.values())]
    label = loaded.label_of(entry)
    rows: list[dict[str, Any]]
    if isinstance(entry, Check):
        rows = [{"given": case} | calculator.check(entry, case)._asdict() for case in cases]
        exit_status = STATUS_OF[overall(row["verdict"] for row in rows)]
    else:
        rows = [{"given": case, "value": calculator.value(name, case)} for case in cases]
        exit_status = UNDETERMINED if any(row["value"] is None for row in rows) else PASSED
    if as_json:
        units = {each.name: each.unit for each in (*columns, *([] if isinstance(entry, Check) else [label]))}
        print_json({"name": name, "units": units, "status": calculator.status, "rows": rows})
    else:
        print_lines(_aligned([[*ranges, name], *(_cells(row, list(columns), label) for row in rows)]))
        print_lines([f"[{calculator.status}]"] if calculator.status else [])
        print_lines(["`shosa rules eval` says why a row is undetermined."] if exit_status == UNDETERMINED else [])
    return exit_status


def _cells(row: dict[str, Any], columns: list[Label], label: Label) -> list[str]:
    if "verdict" in row:
        found = f"{format_ratio(row['ratio'])} {row['verdict']}"
    else:
        found = Verdict.UNDETERMINED if row["value"] is None else label.show(row["value"], digits=6)
    return [*(column.show(row["given"][column.name], digits=6) for column in columns), found]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _assignments(words: list[str]) -> dict[str, tuple[str, Place]]:
    faults = Faults()
    given: dict[str, tuple[str, Place]] = {}
    for word in words:
        name, equals, text = (part.strip() for part in word.partition("="))
        place = Place("command line", key=name)
        if not equals:
            faults.add(place, f"{quoted(word)} is not NAME=VALUE", "quote a value with its unit, as in 'height=12 m'")
        elif name in given:
            faults.add(place, "this is given twice", "remove one of them")
        given[name] = text, place
    faults.raise_any()
    return given
