"""The quick parts of `benchmarks/validation`, which guard the figures of docs/validation.md."""

import importlib
import math

import pytest

from shosa.engines.analysis.frame.analyses import cyclic_path

from helpers import ROOT

PAGE = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


@pytest.fixture
def part(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks" / "validation")
    return importlib.import_module


def assert_on_the_page(loops, remaining=None):
    """If this fails after a deliberate change, run `make validation`."""
    (row,) = (line for line in PAGE.split("<!-- tube failures")[0].splitlines() if line.startswith(f"| {loops.name} |"))
    parts = [loops.to_failure(remaining), loops] if remaining else [loops]
    computed = [ratio for each in parts for ratio in (each.strength_ratio, each.energy_ratio)]
    assert computed == pytest.approx([float(cell) for cell in row.split("|")[2:-1]], abs=0.011)


def test_the_packs_give_the_printed_tables(part):
    tables = part("printed_tables")
    for entries, count, within in (
        (tables.framework_table(), 10, {"rel": 0.01}),
        (tables.diagnosis_table(), 10, {"abs": 0.01}),
        (tables.plate_table(), 2, {"abs": 0.001}),
    ):
        assert len(entries) == count
        assert [entry.computed for entry in entries] == pytest.approx([entry.printed for entry in entries], **within)
    waived = [entry.printed for entry in tables.diagnosis_table() if entry.waived]
    assert waived == [math.inf, 0.58, 0.24, 0.23, 0.20]
    assert all(block in PAGE for block in tables.report().values())


def test_the_rebuilt_ribs_give_the_printed_slenderness(part):
    specimens = part("specimens")
    assert [specimens.slenderness(each) for each in specimens.SPECIMENS] == pytest.approx([0.257, 0.262], abs=0.001)


def test_the_study_designs_piers_with_the_periods_of_the_paper(part):
    study = part("pier_study")
    periods = [study.number(study.design(*pier).facts, "period") for pier in ((0.35, 0.2, "III"), (0.5, 0.8, "I"))]
    assert periods == pytest.approx([0.39, 2.83], rel=0.12)


def test_coupons(part, shared):
    series = part("coupons").compare(shared)
    assert part("loops").mean_errors(series)[1] < 0.25
    for loops in series:
        assert_on_the_page(loops)


@pytest.mark.parametrize("number", ["030", "032", "372"])
def test_rc_columns(part, shared, number):
    columns = part("rc_columns")
    loops = columns.compare(next(path for path in columns.files(shared) if number in path.name))
    assert loops.strength_ratio == pytest.approx(1, abs=0.1)
    assert_on_the_page(loops, columns.REMAINING)


def test_tubes(part, shared):
    tubes = part("tubes")
    series = [tubes.compare(shared, specimen) for specimen in tubes.SPECIMENS]
    strength, energy = part("loops").mean_errors([loops.to_failure(tubes.REMAINING) for loops in series])
    assert strength < 0.1
    assert energy < 0.25
    for loops in series:
        assert_on_the_page(loops, tubes.REMAINING)


def test_a_column_whose_cover_spalls_is_followed_through_its_cycles(part):
    sizes = {"Type": "Rectangular", "Width": 400, "Depth": 400, "L_Inflection": 1245, "AxLoad": 157, "cc_per": 27.5}
    bars = {"nlb": 20, "nib_per": 4, "nib_par": 4, "dlb": 12.7, "dtb_rcs": 6, "s_rcs": 70, "nsl": 2}
    column = part("rc_columns").column(sizes | bars | {"fpc": 35.7, "fyl": 363, "fyt": 368})
    path = cyclic_path([side * 0.012 * cycle for cycle in range(1, 7) for side in (1, -1)], 0.002)
    # Takemura and Kawashima measured 148 to 159 kN on four such columns.
    assert part("loops").forces_along(column, path).max() == pytest.approx(154e3, rel=0.15)
