import csv
import json
import shlex

import numpy as np
import pytest

from shosa.engines.demands import generated

SITE = "--motion", "L2-II", "--ground", "II", "--zone", "A1"


@pytest.fixture
def step(write):
    """A ground acceleration of 2 m/s² that starts suddenly."""
    return write("段差 $1$.txt", "unit: gal\ndt=0.01\n" + "200\n" * 400 + "0\n")


@pytest.fixture
def pack(write):
    def write_pack(formula):
        text = f"""
            format: shosa-rules/1
            id: agency
            version: 1.0.0
            title: A site spectrum
            extends: design-motions-2002
            provisions:
              design_spectrum:
                formula: {formula}
                source: {{cite: jra-restated, status: unconfirmed}}
        """
        return write("agency.yaml", text)

    return write_pack


def test_info(run, step):
    facts = run("motion", "info", step, "--dt", "0.01 s", "--scale", "2", "--json").json
    assert (facts["samples"], facts["dt"], facts["duration"], facts["pga"]) == (401, 0.01, 4, 4)
    shown = run("motion", "info", step, "--scale", "0.01")
    assert "2 gal" in shown.out
    assert "warning:" in shown.err and "check the unit" in shown.err


def test_spectrum_as_json_csv_and_pictures(run, step, tmp_path):
    words = "motion", "spectrum", step, "--periods", "0,0.2 s,0.5:2:3", "--damping", "0%"
    result = run(*words, "--csv", tmp_path / "s.csv", "--plot", tmp_path / "s.png", "--json").json
    assert result["periods"] == pytest.approx([0, 0.2, 0.5, 1, 2])
    assert result["acceleration"] == pytest.approx([2, 4, 4, 4, 4], rel=1e-3)
    assert result["displacement"][3] == pytest.approx(4 / (2 * np.pi) ** 2, rel=1e-3)
    assert result["seconds"] > 0
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text().splitlines()))
    assert [float(row["displacement [m]"]) for row in rows] == pytest.approx(result["displacement"])
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")
    assert "absolute acceleration" in run(*words, "--plot", tmp_path / "s.SVG").out
    assert b"<svg" in (tmp_path / "s.SVG").read_bytes()


def test_bilinear_spectrum_of_a_sudden_load(run, step):
    """Work done equals energy stored, so the ductility is 1 / (2 (1 - load / strength))."""
    result = run("motion", "spectrum", step, "--periods", "0.3", "--damping", "0", "--yield-ratio", "0.25", "--json")
    assert result.json["ductility"] == pytest.approx([1 / (2 * (1 - 2 / (0.25 * 9.80665)))], rel=2e-3)


def test_a_mass_that_never_comes_to_rest_is_undetermined(run, step):
    result = run("motion", "spectrum", step, "--periods", "0.3", "--damping", "0", "--yield-ratio", "1e-9", "--json")
    assert (result.status, result.json["displacement"]) == (3, [None])


def test_every_bad_flag_is_reported_at_once(run, step):
    flags = {
        "--periods": "1,x",
        "--damping": "5",
        "--yield-ratio": "-1",
        "--plot": "a.jpg",
        "--unit": "mm",
        "--dt": "0",
    }
    result = run("motion", "spectrum", step, *(f"{flag}={value}" for flag, value in flags.items()), "--json")
    assert result.status == 2
    assert {error["file"] for error in result.json["errors"]} == set(flags)
    assert all(error["cause"] and error["fix"] for error in result.json["errors"])


@pytest.mark.parametrize(
    "flags",
    [f"--periods={periods}" for periods in ("", "-1", "nan", "1e9", "1e-9", "2:1:5", "0:1:5", "1:2:1e9", "1:2", "1m")]
    + ["--hardening 0.1", "--periods 0 --yield-ratio 0.4", "--csv no/such/folder.csv"],
)
def test_bad_spectrum_flags(run, step, flags):
    result = run("motion", "spectrum", step, *flags.split())
    assert result.status == 2 and "fix:" in result.err


def test_the_record_is_never_overwritten(run, step):
    before = step.read_bytes()
    assert run("motion", "spectrum", step, "--csv", step).status == 2
    assert step.read_bytes() == before


def test_generated_files_read_back_and_follow_the_pack(run, tmp_path):
    words = "motion", "generate", "--rules", "jssc-2003", *SITE, "--out", tmp_path / "new/waves"
    result = run(*words, "--json").json
    assert [motion["seed"] for motion in result["motions"]] == [1, 2, 3]
    assert result["misfit"] < 0.10
    for motion in result["motions"]:
        spectrum = run("motion", "spectrum", motion["file"], "--periods", "0.2,0.8,3", "--json").json
        assert (spectrum["record"]["format"], spectrum["record"]["warnings"]) == ("generated", [])
        assert spectrum["record"]["sha256"] == motion["sha256"]
        expected = [32.24 * 0.2 ** (2 / 3), 17.5, 23.71 / 3 ** (5 / 3)]
        assert spectrum["acceleration"] == pytest.approx(expected, rel=0.10)
    assert "Worst misfit" in run(*words, "--seed", "2", "--count", "1").out


def test_nothing_is_written_for_a_spectrum_that_is_undetermined(run, pack, tmp_path):
    rules = pack("1000 * gal * (2 - period / s)")
    result = run("motion", "generate", "--rules", rules, *SITE, "--out", tmp_path / "waves", "--json")
    assert (result.status, result.json["verdict"]) == (3, "undetermined")
    assert not (tmp_path / "waves").exists()


def test_nothing_is_written_for_a_fit_that_misses(run, tmp_path, monkeypatch):
    monkeypatch.setattr(generated, "TOLERANCE", 0.001)
    result = run("motion", "generate", "--rules", "jssc-2003", *SITE, "--out", tmp_path / "waves")
    assert result.status == 3 and "misses the spectrum" in result.err
    assert not (tmp_path / "waves").exists()


def test_bad_generate_flags(run, step):
    result = run("motion", "generate", "--rules", "none", "--motion", "L3", "--count", "0", "--out", "x", "--json")
    assert (result.status, len(result.json["errors"])) == (2, 3)
    assert run("motion", "generate", "--rules", "jssc-2003", *SITE, "--out", step).status == 2


def test_reference_spectra_and_refusals(run, shared, monkeypatch):
    monkeypatch.chdir(shared / "cases")
    groups = json.loads((shared / "cases/expected.json").read_text(encoding="utf-8"))
    for case in (case for group in groups.values() for case in group):
        if case["run"].startswith("motion spectrum") or (case["run"].startswith("motion info") and "exit" in case):
            result = run(*shlex.split(case["run"]))
            assert result.status == case.get("exit", 0)
            assert all(words in result.err for words in case.get("says", []))
            for path, expected in case.get("json", {}).items():
                key, index = path.split(".")
                assert result.json[key][int(index)] == pytest.approx(expected["near"], rel=expected["within"])
