"""`shosa check` and `shosa rules`, as a user runs them."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import shosa

from helpers import EXAMPLES, bridge_data, pack_data, save, stated_pier


def bridge(folder, peak="90 mm", **top):
    return save(folder / "bridge.yaml", bridge_data(stated_pier({"max_displacement": peak}), **top))


@pytest.mark.parametrize(
    ("peak", "status", "verdict"), [("90 mm", 0, "pass"), ("400 mm", 1, "fail"), (None, 3, "undetermined")]
)
def test_exit_status_json_and_table_agree(run, tmp_path, peak, status, verdict):
    path = bridge(tmp_path, peak)
    as_json, as_table = run("check", path, "--rules", "jssc-2003", "--json"), run("check", path, "--rules", "jssc-2003")
    assert (as_json.status, as_table.status, as_json.json["verdict"]) == (status, status, verdict)
    assert f"Overall verdict: {verdict.upper()}" in as_table.out
    assert "Scope narrowed to Level 2 Type II; longitudinal" in as_table.out


def test_the_json_has_the_promised_fields(run, tmp_path):
    data = run("check", bridge(tmp_path), "--rules", "jssc-2003", "jsce-2003", "--json").json
    assert data["format"] == "shosa-result/1"
    assert [(pack["id"], len(pack["sha256"])) for pack in data["packs"]] == [("jssc-2003", 64), ("jsce-2003", 64)]
    expected = {
        "pack": "jssc-2003",
        "rule": "displacement",
        "member": "P1",
        "motion": "L2-II",
        "direction": "longitudinal",
        "basis": "submitted",
        "verdict": "pass",
        "ratio": pytest.approx(0.3),
        "demand": {"value": pytest.approx(0.09), "unit": "m"},
        "limit": {"value": pytest.approx(0.3), "unit": "m"},
        "status": "paper",
        "reason": None,
    }
    assert expected in [{key: check[key] for key in expected} for check in data["checks"]]


def test_the_public_names():
    assert set(shosa.__all__) >= {
        "check",
        "write_dossier",
        "Result",
        "CheckResult",
        "Verdict",
        "Status",
        "InputError",
        "Fault",
    }
    assert all(hasattr(shosa, name) for name in shosa.__all__)


def test_a_name_is_never_markup_in_the_terminal(run, tmp_path):
    out = run(
        "check", bridge(tmp_path, name="[red]x[/red] \x1b[2J :smile:"), "--rules", "jssc-2003", "--lang", "ja"
    ).out
    assert "[red]x[/red] \\x1b[2J :smile:" in out
    assert "総合判定: OK" in out


@pytest.mark.parametrize("target", ["bridge.yaml", "absent/out.pdf", "."])
def test_an_output_never_replaces_an_input_or_goes_astray(run, tmp_path, target):
    path = bridge(tmp_path)
    before = path.read_bytes()
    assert run("check", path, "--rules", "jssc-2003", "--pdf", tmp_path / target).status == 2
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], before)


def test_stated_demands_need_no_heavy_library_and_suit_a_cp932_console(tmp_path):
    heavy = "{'numba', 'matplotlib', 'weasyprint'}"
    script = f"import sys, atexit; atexit.register(lambda: print(sorted({heavy} & set(sys.modules))))"
    words = ["check", bridge(tmp_path, name="𠮷田橋"), "--rules", "jssc-2003"]
    done = subprocess.run(
        [sys.executable, "-c", script + "; from shosa.cli import main; main()", *words],
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "cp932"},
    )
    assert (done.returncode, done.stdout.split()[-1]) == (0, b"[]")


def test_rules_list_and_show(run):
    assert {"jssc-2003", "jsce-2003"} <= {pack["id"] for pack in run("rules", "list", "--json").json["packs"]}
    assert "jssc-2003" in run("rules", "list").out
    assert "2: height / 300" in run("rules", "show", "jssc-2003", "residual_limit").out
    assert "NOT CHECKED" in run("rules", "show", "jssc-2003").out
    doubtful = run("rules", "show", "jssc-2003", "--status", "unconfirmed", "--json").json
    assert {"displacement", "service-displacement"} & {c["name"] for c in doubtful["checks"]} == {
        "service-displacement"
    }


@pytest.mark.parametrize(
    ("words", "status", "says"),
    [
        (["residual_limit", "health=2", "height=9 m"], 0, "residual_limit = height / 300 = (9 m) / 300 = 30 mm"),
        (["residual_limit", "health=4", "height=9 m"], 3, "does not cover health = 4"),
        (["residual_limit", "health=2"], 3, "Not given: height"),
        (["tensile-strain", "method=strain", "tensile_strain=-6 %"], 1, "fail at the ratio 1.200"),
        (["performance", "motion=レベル2タイプⅡ", "importance=B種"], 0, "performance = 3"),
        (["residual_limit", "health=2", "height=9"], 2, "no unit"),
        (["residual_limit", "helth=2"], 2, "did you mean 'health'"),
        (["residual_limit", "height=9", "m"], 2, "NAME=VALUE"),
        (["residual_limt"], 2, "did you mean 'residual_limit'"),
    ],
)
def test_rules_eval(run, words, status, says):
    done = run("rules", "eval", "jssc-2003", *words)
    assert done.status == status
    assert says in done.out + done.err


def test_rules_eval_answers_in_si(run):
    data = run("rules", "eval", "jssc-2003", "residual_limit", "health=2", "height=900 cm", "--json").json
    assert (data["value"], data["unit"], data["status"]) == (pytest.approx(0.03), "m", "paper")


def test_rules_test_skips_only_the_examples_that_an_overlay_outdates(run):
    done = run("rules", "test", EXAMPLES / "agency.yaml", "--json")
    assert (done.status, done.json["failed"]) == (0, 0)
    assert {example["name"] for example in done.json["examples"] if example["outcome"] == "skipped"} == {
        "residual-displacement"
    }


@pytest.mark.parametrize(
    ("example", "status", "says"),
    [
        ({"given": {"height": "1 m"}, "value": "2.1 m"}, 1, "expected 2,100 mm, got 2,000 mm"),
        ({"value": "2 m"}, 1, "Not given: height"),
        ({"given": {"height": "1 m"}, "verdict": "undetermined"}, 1, "expected undetermined"),
        ({"given": {"height": "1 m"}, "value": "2 m", "status": "secondary"}, 1, "expected the status"),
        ({"given": {"height": "1 m"}}, 2, "expects nothing"),
        ({"given": {"result": "2 m"}, "value": "2 m"}, 2, "very value"),
    ],
)
def test_rules_test_reports_a_wrong_example(run, tmp_path, example, status, says):
    done = run(
        "rules",
        "test",
        save(tmp_path / "rules.yaml", pack_data({"result": {"formula": "2 * height", "examples": [example]}})),
    )
    assert done.status == status
    assert says in done.out + done.err


@pytest.mark.parametrize("group", ["main-job", "jra"])
def test_reference_cases(shared, group):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        [sys.executable, shared / "tools" / "accept.py", group],
        capture_output=True,
        text=True,
        env=os.environ | {"PATH": path},
    )
    assert done.returncode == 0, done.stdout


def test_a_result_stored_by_the_first_release_opens_whole():
    text = (Path(__file__).parent / "stored" / "result-1.json").read_text("utf-8")

    def holds(now, then):
        if isinstance(then, dict):
            return all(key in now and holds(now[key], value) for key, value in then.items())
        return all(map(holds, now, then)) and len(now) == len(then) if isinstance(then, list) else now == then

    assert holds(json.loads(shosa.Result.from_json(text).to_json()), json.loads(text))
