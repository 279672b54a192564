"""Values without their working are the values with it, and `shosa rules table` prints them."""

import random

import pytest

from shosa import InputError
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.calculator import Calculator
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.engines.rules.given import read_value
from shosa.packs import library, load_pack
from shosa.schemas.rulebook import Check
from shosa.schemas.vocabulary import weakest

from helpers import evaluation, make_pack


def near(values, chance):
    """An example, and the same with values left out, turned round and pushed out of their ranges."""
    yield values
    for _ in range(4):
        factors = {name: chance.choice([1, 1, 1, 0, -1, 0.5, 0.9, 1.3, 10]) for name in values}
        yield {
            name: value * factors[name] if isinstance(value, float) else value
            for name, value in values.items()
            if chance.random() > 0.1
        }


@pytest.mark.parametrize("pack_id", library().ids)
def test_every_shipped_rule_gives_what_it_gives_with_its_working(pack_id, monkeypatch):
    pack, chance, handed_over, count = load_pack(pack_id), random.Random(0), [], 0
    varying = Evaluation.varying
    monkeypatch.setattr(
        Evaluation, "varying", lambda *args, **values: handed_over.append(1) or varying(*args, **values)
    )
    for entry in pack.entries:
        for example in entry.examples:
            written = {name: read_value(pack, name, text) for name, text in example.spec.given.items()}
            for values in near(written, chance):
                fixed = {name: value for name, value in values.items() if name == "kind" or chance.random() < 0.3}
                varied = {name: value for name, value in values.items() if name not in fixed}
                calculator, worked = Calculator(Evaluation(pack, Facts(), fixed)), Evaluation(pack, Facts(), values)
                if isinstance(entry, Check):
                    outcome = worked.check(entry)
                    assert calculator.check(entry, varied) == (outcome.verdict, outcome.ratio), (entry.name, values)
                    answer = outcome.answer
                else:
                    answer = worked.ask(entry.name)
                    assert calculator.value(entry.name, varied) == answer.value, (entry.name, values)
                if answer.value is not None:  # it may count a provision that it tried in vain, but never misses one
                    assert weakest([calculator.status, answer.step.status]) is calculator.status, (entry.name, values)
                count += 1
    assert len(handed_over) <= count / 2


def test_the_status_is_that_of_the_rows_that_were_used(tmp_path):
    rows = {"1 m": 1.0, "2 m": 2.0, "3 m": {"value": 4.0, "status": "unconfirmed"}}
    pack = make_pack(tmp_path, {"result": {"table": {"by": "height", "rows": rows, "interpolate": "linear"}}})
    calculator = Calculator(evaluation(pack))
    assert (calculator.value("result", {"height": 1.5}), calculator.status) == (1.5, "paper")
    assert (calculator.value("result", {"height": 2.5}), calculator.status) == (3.0, "unconfirmed")


def test_cases_that_overlap_are_still_an_error(tmp_path):
    cases = [{"when": "height > 1 * m", "value": 1}, {"when": "slenderness > 0", "value": 2}]
    calculator = Calculator(evaluation(make_pack(tmp_path, {"result": {"cases": cases}}), slenderness=1))
    assert calculator.value("result", {"height": 0.5}) == 2
    with pytest.raises(InputError, match="overlaps"):
        calculator.value("result", {"height": 2.0})


def test_what_the_core_computes_is_computed_for_each_case(tmp_path):
    class Doubling(Facts):
        def intervenes(self, name):
            return name == "period"

        def compute(self, label, evaluation):
            return Answer.build(label, "computed", 2 * evaluation.ask("height").number)

    calculator = Calculator(Evaluation(make_pack(tmp_path, {"result": "period / s + 1"}), Doubling()))
    assert [calculator.value("result", {"height": height}) for height in (1.0, 2.0)] == [3, 5]


def test_a_provision_is_tabulated_over_every_combination(run):
    done = run(
        "rules", "table", "jssc-2003", "residual_limit", "height=6..1200 cm", "health=2..3", "--steps", 2, "--json"
    )
    assert (done.status, done.json["units"]["height"], done.json["status"]) == (0, "m", "paper")
    assert [row["value"] for row in done.json["rows"]] == pytest.approx([0.06 / 300, 0.06 / 100, 12 / 300, 12 / 100])


def test_a_check_is_tabulated_with_its_verdicts(run):
    given = "method=displacement", "ultimate_displacement=300 mm", "max_displacement=-450..450 mm"
    done = run("rules", "table", "jssc-2003", "displacement", *given, "--steps", 4)
    assert done.status == 1
    assert [line.split()[2:] for line in done.out.splitlines()[1:5]] == [
        ["1.500", "fail"],
        ["0.500", "pass"],
        ["0.500", "pass"],
        ["1.500", "fail"],
    ]


def test_a_row_that_the_rule_does_not_cover_is_undetermined(run):
    done = run("rules", "table", "jssc-2003", "residual_limit", "height=12 m", "health=1..2", "--steps", 3, "--json")
    assert (done.status, [row["value"] for row in done.json["rows"]]) == (3, [0.012, None, 0.04])


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["height=12 m"], "no value is a range"),
        (["height=1..2 kN"], "length"),
        (["height=1..2"], "unit"),
        (["filled=0..1"], "filled"),
        (["hieght=1..2 m"], "height"),
        (["height=1..2 m", "health=1..3", "--steps", "1001"], "over 1,000,000 rows"),
    ],
)
def test_a_bad_range_is_refused(run, words, message):
    done = run("rules", "table", "jssc-2003", "residual_limit", *words)
    assert done.status == 2 and message in done.err
