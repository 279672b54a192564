"""Small inputs that other tools get wrong, where no test of the part itself holds them."""

import importlib.util
import re

import numpy as np
import pytest

from shosa.engines.analysis import oscillator
from shosa.engines.analysis.spectrum import elastic_spectrum
from shosa.packs import load_pack

from helpers import ask, box_pier, check_member, row, steady_push


def test_numbers_and_clauses_in_yaml_stay_what_was_typed(write):
    pack = """
        format: shosa-rules/1
        id: traps
        version: 1.10
        provisions:
          a: {value: 2.0e5, title: no, source: {cite: 1:30, clause: 6.10, status: paper}}
          b: {value: 010, source: {cite: x, status: paper}}
    """
    pack = load_pack(write("rules.yaml", pack))
    step = ask(pack, "a").step
    assert (step.value, ask(pack, "b").value) == (200_000, 10)
    assert (pack.version, step.label.title.en, step.source.cite.en, step.source.clause.en) == (
        "1.10",
        "no",
        "1:30",
        "6.10",
    )


def test_a_period_shorter_than_the_step_gives_the_peak_ground_acceleration():
    times = np.arange(500) * 0.02
    ground = np.sin(np.pi * times / 10) ** 2 * (3 * np.sin(2 * np.pi * 1.3 * times) + np.sin(2 * np.pi * 6.1 * times))
    (peak,) = elastic_spectrum(ground, 0.02, np.array([0.01]), 0.05).acceleration
    assert peak == pytest.approx(np.abs(ground).max(), rel=0.02)


def test_kernels_run_with_nowhere_to_keep_their_code(write, monkeypatch):
    source = write("kernels.py", "from shosa.engines.analysis.jit import kernel\ndef half(x): return x / 2\n")
    in_the_way = write("__pycache__", "a file, which stops even root from making the folder")
    monkeypatch.setattr("numba.core.config.CACHE_DIR", "")
    for home in ("HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(home, str(in_the_way))
    spec = importlib.util.spec_from_file_location("kernels", source)
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    half = module.kernel(module.half)
    assert (half(3.0), half.stats.cache_path) == (1.5, None)


def test_a_wave_whose_history_breaks_down_leaves_no_mean(tmp_path, monkeypatch):
    def failing_on_the_second(ground, *arguments, **keywords):
        if ground.max() > 1.5:
            ground = np.where(np.arange(len(ground)) == 200, np.nan, ground)
        return history(ground, *arguments, **keywords)

    history = oscillator.bilinear_history
    monkeypatch.setattr(oscillator, "bilinear_history", failing_on_the_second)
    waves = [steady_push(tmp_path, gal, f"{gal}.txt") for gal in (100, 200, 110)]
    check = row(check_member(tmp_path, box_pier(), motions={"L2-II": waves}), "displacement")
    assert (check.verdict, check.ratio) == ("undetermined", None)
    assert re.search(r"200\.txt.* at (1\.99|2\.00) s", check.reason)
