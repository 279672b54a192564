import pytest

from shosa.schemas.errors import BadValueError
from shosa.schemas.numbers import format_number, format_ratio
from shosa.schemas.units import parse_quantity


@pytest.mark.parametrize(
    ("text", "like", "expected"),
    [
        ("500 gal", "gal", 5),
        ("0.5 g", "gal", 4.903325),
        ("0.5 G", "gal", 4.903325),
        ("3 cm/s/s", "gal", 0.03),
        ("3 m/s²", "gal", 3),
        ("2 kNm", "kN·m", 2000),
        ("2 kN-m", "kN·m", 2000),
        ("2 kN・m", "kN·m", 2000),
        ("2 kNm2", "kN·m2", 2000),
        ("2 tf·m", "kN·m", 19613.3),
        ("315 N/mm2", "MPa", 315e6),
        ("315 N/㎟", "MPa", 315e6),
        ("1 kgf/cm2", "MPa", 98066.5),
        ("5 KN", "kN", 5000),
        ("5 ｋＮ", "kN", 5000),
        ("5㎜", "mm", 0.005),
        ("0.35 ％", "", 0.0035),
        ("40 kine", "m/s", 0.4),
        ("180 deg", "", 3.14159265),
        ("−5 mm", "mm", -0.005),
        ("１２．５ m", "mm", 12.5),
        ("1,200 kN", "kN", 1.2e6),
        ("1 200 kN", "kN", 1.2e6),
        ("2.0e5 N/mm2", "MPa", 2e11),
        ("010", "", 10),
        ("3500 με", "", 0.0035),
        ("12\u200b.5\u00a0m", "mm", 12.5),
    ],
)
def test_quantities_mean_what_an_engineer_means(text, like, expected):
    assert parse_quantity(text, like) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(
    ("text", "like", "says"),
    [
        ("12", "mm", "no unit"),
        ("12 kN", "mm", "a force, but a length"),
        ("900 t", "kN", "tf"),
        ("900 ton", "kN", "tf"),
        ("1,5 m", "mm", "comma"),
        ("0,500 m", "mm", "comma"),
        ("10³ mm", "mm", "not one number"),
        ("150① mm", "mm", "not one number"),
        ("1₂ mm", "mm", "not one number"),
        ("1:30", "", "not one number"),
        ("12 5 m", "mm", "not one number"),
        ("nan m", "mm", "not a number"),
        ("inf m", "mm", "not a number"),
        ("1e999 m", "mm", "too large"),
        ("5 mN", "kN", "not a known unit"),
        ("5 ft", "mm", "not a known unit"),
        ("5 m/", "mm", "not a known unit"),
    ],
)
def test_doubtful_quantities_are_refused(text, like, says):
    with pytest.raises(BadValueError, match=says):
        parse_quantity(text, like)


@pytest.mark.parametrize(
    ("ratio", "printed"), [(1.0, "1.000"), (1 + 1e-12, "1.000"), (1.00001, "1.001"), (0.4, "0.400"), (0, "0.000")]
)
def test_a_failing_ratio_never_prints_as_one(ratio, printed):
    assert format_ratio(ratio) == printed


@pytest.mark.parametrize(
    ("number", "printed"), [(605818.2, "605,818"), (0.0015753, "0.001575"), (1200, "1,200"), (-2.5e-7, "-2.5e-7")]
)
def test_numbers_keep_four_figures(number, printed):
    assert format_number(number) == printed
