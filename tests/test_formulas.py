"""The formula language: what it computes, and what it refuses on loading."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shosa import InputError
from shosa.engines.rules.arithmetic import UndefinedError, Values, calculate
from shosa.engines.rules.parse import parse_formula
from shosa.schemas.expression import as_text

from helpers import ask, make_pack


@pytest.mark.parametrize(
    ("formula", "expected", "unit"),
    [
        ("min(0.02 * height, 220 * mm)", 0.22, "m"),
        ("0.23 * (concrete_strength / MPa) ** (2/3) * MPa", 0.23 * 9e6, "Pa"),
        ("(height ** (1/3)) ** 3 + 1 * m", 13, "m"),
        ("sqrt(height * 3 * m)", 6, "m"),
        ("max(0, height - 20 * m)", 0, "m"),
        ("2 * t * g", 19613.3, "N"),
        ("sin(30 * deg) + log(exp(2)) + log10(1000)", 5.5, ""),
        ("floor(0.3 / 0.1) + ceil(2.1) + abs(-1)", 7, ""),
        ("-2 ** 2", -4, ""),
        ("1 * m if height > 10 * m else 2 * m", 1, "m"),
        ("height ** 2 * pi / 4", math.pi * 36, "m2"),
        ("１２ * ｍ ≦ height < 13 * m and not given(pier_weight)", True, ""),
        ("height == 1200 * cm and 0.1 + 0.2 <= 0.3 and not 0.3 < 0.1 + 0.2", True, ""),
    ],
)
def test_values_and_dimensions(tmp_path, formula, expected, unit):
    answer = ask(make_pack(tmp_path, {"result": formula}), "result", height="12 m", concrete_strength="27 MPa")
    assert answer.value == pytest.approx(expected)
    assert answer.step.label.unit == unit


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ("height + 1 * kN", "a length, but"),
        ("height + 1", "a length, but"),
        ("height > 3", "a length, but"),
        ("exp(height)", "plain number"),
        ("2 ** height", "plain number"),
        ("height ** damping", "constant power"),
        ("height ** 100", "constant power"),
        ("hieght", "did you mean 'height'"),
        ('motion == "L2-III"', "is never 'L2-III'"),
        ('ground in ("I", "IV")', "is never 'IV'"),
        ('motion < "L1"', "in order"),
        ("motion * 2", "not a number"),
        ("height and filled", "not a condition"),
        ("height * 9 ** 9 ** 9", "no finite value"),
        ("1 / 0", "no finite value"),
        ("2 ^ 3", r"\*\*"),
        ("2 * result", "depends on itself"),
        ("round(height)", "no function"),
        ("sqrt(1, 2)", "one value"),
        ("0x10", "decimal"),
        ("height.real", "not allowed"),
        ("[1, 2][0]", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("[x for x in (1, 2)]", "not allowed"),
        ("__import__('math')", "no function"),
        ("f'{height}'", "not allowed"),
        ("(x := 1)", "not allowed"),
        ("max(*(1, 2))", "not allowed"),
        ("1 +" * 400 + "1", "longer than"),
        ("-" * 200 + "1", "nested"),
    ],
    ids=lambda value: value[:30],
)
def test_faults_are_found_on_loading(tmp_path, formula, says):
    with pytest.raises(InputError, match=says) as caught:
        make_pack(tmp_path, {"result": formula})
    assert "provisions.result" in str(caught.value)


@pytest.mark.parametrize(
    "formula", ["9 ** 9 ** x", "1 / (x - 9)", "sqrt(-x)", "(-x) ** (1/3)", "log(0 * x)", "min(1, exp(1000 * x))"]
)
def test_no_finite_value_is_undetermined(tmp_path, formula):
    answer = ask(make_pack(tmp_path, {"x": "9", "result": formula}), "result")
    assert answer.value is None
    assert "no finite value" in answer.gaps[0].text.en


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("false and filled", False),
        ("filled and false", False),
        ("filled or true", True),
        ("true and filled", None),
        ("not filled", None),
    ],
)
def test_an_unknown_condition_stays_unknown_unless_the_rest_settles_it(tmp_path, formula, expected):
    assert ask(make_pack(tmp_path, {"result": formula}), "result").value is expected


formulas = st.recursive(
    st.sampled_from(["2", "3", "0.5", "7"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner).map("({0[0]} {0[1]} {0[2]})".format),
        inner.map("(-{})".format),
    ),
    max_leaves=8,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(formulas)
def test_a_printed_formula_has_the_value_of_the_original(text):
    def value(formula):
        try:
            return calculate(parse_formula(formula), Values({}))
        except UndefinedError:
            return math.inf

    assert value(as_text(parse_formula(text))) == pytest.approx(value(text), rel=1e-9, abs=1e-9)
