"""An inventory, on local processes and on a Dask cluster on loopback."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from types import SimpleNamespace

import openpyxl
import psutil
import pytest
import scipy.linalg
from browsing import browsing, needs_chromium
from threadpoolctl import threadpool_info

import shosa
from shosa.inventory import running
from shosa.inventory.workforce import Dispatch, WorkerDiedError, workers_at

from helpers import box_pier, bridge_data, pack_data, save, stated_pier, steady_push

PACK = "jssc-2003"


def bridge(folder, name, millimetres, /, **top):
    """δu is 300 mm, and an ordinary bridge has no other limit."""
    pier = stated_pier({"max_displacement": f"{millimetres} mm"})
    return save(folder / f"{name}.yaml", bridge_data(pier, name=name, importance="ordinary") | top)


def verdicts(inventory):
    return [(entry.name, entry.verdict) for entry in inventory.bridges]


@pytest.fixture
def here(monkeypatch):
    """Runs the workers' code in a thread, which spares a test the start of processes."""
    workers = SimpleNamespace(executor=ThreadPoolExecutor(1), count=lambda: 1, suspects=lambda error: False)
    monkeypatch.setattr(running, "workers_at", lambda scheduler, count: nullcontext(workers))


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "bridges"
    for name, millimetres in (("sound", 150), ("north/weak", 330), ("weakest", 600)):
        bridge(folder, name, millimetres)
    save(folder / "unknown.yaml", bridge_data(stated_pier(), name="unknown"))
    (folder / "broken.yaml").write_text("members: [")
    return folder


RANKED = [
    ("weakest", "fail"),
    ("north/weak", "fail"),
    ("broken", "error"),
    ("unknown", "undetermined"),
    ("sound", "pass"),
]


def test_local_processes_rank_a_folder_and_one_bad_bridge_stops_nothing(run, folder, tmp_path):
    done = run("batch", folder, "--rules", PACK, "--out", tmp_path / "out", "--workers", 1, "--json")
    assert (done.status, [(entry["name"], entry["verdict"]) for entry in done.json["bridges"]]) == (1, RANKED)
    worst, _, broken, *_ = done.json["bridges"]
    assert (worst["file"], worst["governing"]["rule"], worst["governing"]["ratio"]) == (
        "weakest.yaml",
        "displacement",
        2,
    )
    assert broken["errors"][0]["place"]["file"] == "broken.yaml"
    stored = (tmp_path / "out" / worst["result"]).read_text(encoding="utf-8")
    assert stored == shosa.check(folder / "weakest.yaml", PACK).to_json()


def test_the_three_lists_agree_and_keep_text_as_text(here, tmp_path):
    name = "=1+1</script><b>"
    bridge(tmp_path / "in", "a", 301, name=name)
    bridge(tmp_path / "in", "b", 150)
    shosa.batch(
        tmp_path / "in", [PACK, save(tmp_path / "rules.yaml", pack_data(extends=PACK))], tmp_path / "out", lang="en"
    )
    sheet = openpyxl.load_workbook(tmp_path / "out/priorities.xlsx").worksheets[0]
    assert [cell.value for cell in sheet[2][:5]] == [1, name, "fail", 1.004, "Peak displacement"]
    assert sheet["B2"].data_type == "s"
    with (tmp_path / "out/priorities.csv").open(encoding="utf-8-sig") as file:
        headings, *rows = csv.reader(file)
    assert (headings[-2:], rows[0][1], float(rows[0][3])) == ([PACK, "test"], "'" + name, sheet["D2"].value)
    page = (tmp_path / "out/priorities.html").read_text(encoding="utf-8")
    assert "<b>" not in page
    data = json.loads(re.search(r'type="application/json">(.*?)</script>', page)[1])
    assert data["rows"] == [[cell.value for cell in row] for row in sheet.iter_rows(min_row=2)]


@pytest.mark.parametrize(("keep", "status"), [("sound", 0), ("unknown", 3), ("broken", 2)])
def test_the_exit_status_is_that_of_the_worst_bridge(here, run, folder, tmp_path, keep, status):
    for path in folder.rglob("*.yaml"):
        if path.stem not in (keep, "sound"):
            path.unlink()
    assert run("batch", folder, "--rules", PACK, "--out", tmp_path / "out").status == status


def test_a_rerun_does_only_what_is_missing_or_changed(here, folder, tmp_path, monkeypatch):
    out, rules = folder / "out", save(tmp_path / "rules.yaml", pack_data(extends=PACK))

    def checked(**options):
        return shosa.batch(folder, rules, out, **options).checked

    assert [checked(), checked()] == [5, 0]
    assert verdicts(shosa.batch(folder, rules, out)) == RANKED
    bridge(folder, "sound", 151)
    (out / "results/weakest.yaml.json").write_text("{}")
    (out / "results/unknown.yaml.json").unlink()
    assert checked() == 3
    (folder / "unknown-demands.csv").write_text(
        "member,motion,direction,max_displacement [mm]\nP1,L2-II,longitudinal,9"
    )
    assert [checked(), checked(require="paper")] == [1, 5]
    (folder / "unknown-demands.csv").unlink()
    assert checked(require="paper") == 1
    save(rules, pack_data({"residual_limit": "height / 50"}, extends=PACK))
    assert checked(require="paper") == 5
    for module in (running, sys.modules["shosa.inventory.worker"]):
        monkeypatch.setattr(module, "program_hash", lambda: "another release")
    assert checked(require="paper") == 5


def test_a_record_is_sent_for_and_its_change_is_noticed(here, tmp_path):
    (tmp_path / "in").mkdir()
    wave = steady_push(tmp_path, 100) | {"file": "../push.txt"}
    save(tmp_path / "in/a.yaml", bridge_data(box_pier(), motions={"L2-II": wave}))
    assert shosa.batch(tmp_path / "in", PACK, tmp_path / "out").verdict == "pass"
    steady_push(tmp_path, 700)
    assert shosa.batch(tmp_path / "in", PACK, tmp_path / "out").verdict == "fail"
    (tmp_path / "push.txt").unlink()
    (lost,) = shosa.batch(tmp_path / "in", PACK, tmp_path / "out").bridges
    assert "no such file" in lost.errors[0].cause
    assert json.loads((tmp_path / "out" / lost.result).read_text())["verdict"] == "error"


def test_a_dossier_reproduces_and_does_not_outlive_its_bridge(here, tmp_path):
    bridge(tmp_path / "in", "north/a", 150)
    shosa.batch(tmp_path / "in", PACK, tmp_path / "out")
    (entry,) = shosa.batch(tmp_path / "in", PACK, tmp_path / "out", pdf=True).bridges
    assert shosa.verify(tmp_path / "out" / entry.dossier).differences == []
    bridge(tmp_path / "in", "north/a", 350)
    shosa.batch(tmp_path / "in", PACK, tmp_path / "out")
    assert not (tmp_path / "out" / entry.dossier).exists()


def test_only_a_file_that_says_so_is_passed_over(here, folder, tmp_path):
    (folder / "rules.yaml").write_text("format: shosa-rules/1\nid: a")
    (folder / "lost-demands.csv").write_text("member")
    (folder / "notes.yaml").write_text("to do: everything")
    inventory = shosa.batch(folder, PACK, tmp_path / "out")
    assert (sorted(inventory.passed_over), inventory.counts["error"]) == (["lost-demands.csv", "rules.yaml"], 2)


def test_a_defect_met_by_one_bridge_is_an_error_that_is_tried_again(here, folder, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("shosa.inventory.worker._summary", lambda *arguments: 1 / 0)
        assert "ZeroDivisionError" in shosa.batch(folder, PACK, tmp_path / "out").bridges[-1].errors[0].cause
    assert verdicts(shosa.batch(folder, PACK, tmp_path / "out")) == RANKED


def test_what_would_spoil_the_whole_run_is_refused(here, run, folder, tmp_path):
    (tmp_path / "empty").mkdir()
    for source, out, says in (
        (folder, tmp_path, "lies in this folder"),
        (tmp_path / "empty", tmp_path / "out", "no bridge file"),
        (folder / "sound.yaml", tmp_path / "out", "no table"),
        (tmp_path / "absent.csv", tmp_path / "out", "no such file"),
    ):
        refused = run("batch", source, "--rules", PACK, "--out", out)
        assert (refused.status, says in refused.err) == (2, True)


def test_two_runs_cannot_share_a_folder(here, folder, tmp_path):
    def meanwhile(message):
        with pytest.raises(shosa.InputError, match="another run"):
            shosa.batch(folder, PACK, tmp_path / "out")

    assert shosa.batch(folder, PACK, tmp_path / "out", progress=meanwhile).checked == 5


def test_progress_gives_the_time_left(here, folder, tmp_path, monkeypatch):
    monkeypatch.setattr(running, "_BETWEEN_REPORTS", 0)
    lines = []
    shosa.batch(folder, PACK, tmp_path / "out", progress=lines.append)
    assert (lines[0], lines[-1]) == ("5 bridges: 0 unchanged, 5 to check", "5 of 5 checked; about 0:00:00 left")


def test_a_task_that_ends_every_worker_is_blamed_alone():
    def call(task):
        return (os._exit, 1) if task == -2 else (abs, task)

    with workers_at(None, 1) as workers:
        answers = dict(filter(None, Dispatch(workers, iter([-1, -2, -3, -4, -5]), call)))
    assert isinstance(answers.pop(-2), WorkerDiedError)
    assert answers == {-1: 1, -3: 3, -4: 4, -5: 5}


def test_a_local_worker_keeps_to_one_thread_of_blas(monkeypatch):
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        monkeypatch.setenv(variable, "2")
    with workers_at(None, 1) as workers:
        workers.executor.submit(scipy.linalg.det, [[1.0]]).result()  # loads scipy's own BLAS, after the start
        pools = workers.executor.submit(threadpool_info).result()
    assert {pool["num_threads"] for pool in pools} == {1}


MANY = 60


@pytest.fixture
def many(tmp_path):
    for number in range(MANY):
        bridge(tmp_path / "in", f"b{number}", 100 + number)
    return tmp_path / "in"


def wait_until(condition):
    deadline = time.monotonic() + 240
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return found


def finished(out):
    return len(list(out.glob("results/*.json")))


@contextmanager
def started(*arguments, **options):
    process = psutil.Popen([sys.executable, "-m", *map(str, arguments)], stdout=subprocess.PIPE, **options)
    try:
        yield process
    finally:
        process.kill() if process.poll() is None else None
        process.communicate()


def workers_of(process):
    return [child for child in process.children() if "spawn_main" in " ".join(child.cmdline())]


def test_neither_a_killed_worker_nor_a_killed_run_loses_what_had_finished(here, many, tmp_path):
    out = tmp_path / "out"
    stale = save(out / "priorities.csv", "an earlier list")
    with started("shosa", "batch", many, "--rules", PACK, "--out", out, "--workers", 1) as process:
        wait_until(lambda: finished(out) >= 5)
        workers_of(process)[0].kill()
        wait_until(lambda: finished(out) >= 20)
        (orphan,) = workers_of(process)
        process.kill()
        process.wait()
        wait_until(lambda: not orphan.is_running() or orphan.status() == psutil.STATUS_ZOMBIE)
    kept = finished(out)
    assert not stale.exists()
    inventory = shosa.batch(many, PACK, out)
    assert MANY - kept <= inventory.checked <= MANY - kept + 1 < MANY - 15
    assert inventory.counts["pass"] == MANY


def test_a_cluster_needs_no_shared_disk_and_outlives_a_worker(many, tmp_path, monkeypatch):
    """The workers run in an empty folder, and are sent paths that are only relative."""
    save(many / "computed.yaml", bridge_data(box_pier(), motions={"L2-II": steady_push(many, 100)}))
    rules = save(tmp_path / "rules.yaml", pack_data({"residual_limit": "height / 50"}, extends=PACK))
    (elsewhere := tmp_path / "elsewhere").mkdir()
    listening = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    known = tmp_path / "scheduler.json"
    with started("distributed.cli.dask_scheduler", *listening, "--port", 0, "--scheduler-file", known):
        address = wait_until(lambda: known.exists() and re.search(r"tcp://[0-9.:]+", known.read_text()))[0]
        worker = ("distributed.cli.dask_worker", address, *listening, "--nthreads", 1, "--no-nanny")
        with started(*worker, cwd=elsewhere) as first, ThreadPoolExecutor(1) as client:
            outcome = client.submit(shosa.batch, many, rules, tmp_path / "out", scheduler=address)
            wait_until(lambda: finished(tmp_path / "out") >= 5 or outcome.done())
            first.send_signal(signal.SIGKILL)
            assert finished(tmp_path / "out") < MANY
            with started(*worker, cwd=elsewhere):
                inventory = outcome.result(timeout=240)
    assert (inventory.checked, inventory.counts["pass"]) == (MANY + 1, MANY + 1)


def test_a_scheduler_that_cannot_be_named_is_refused(run, folder, tmp_path):
    refused = run("batch", folder, "--rules", PACK, "--out", tmp_path / "out", "--scheduler", "nonsense://")
    assert (refused.status, "no Dask scheduler" in refused.err) == (2, True)


HEAD = "bridge,member,kind,importance,ground,scope.motions,scope.directions,height [m],ultimate_displacement [mm]"
HEAD += ",motion,direction,wave,max_displacement [mm]\n"
PIER = "steel-pier,ordinary,II,L2-II,longitudinal,12,300,L2-II,longitudinal"


def from_table(tmp_path, text, encoding="utf-8"):
    (tmp_path / "piers.csv").write_bytes(text.encode(encoding))
    return shosa.batch(tmp_path / "piers.csv", PACK, tmp_path / "out")


def test_the_rows_of_a_table_gather_into_bridges(here, tmp_path):
    text = f"{HEAD}a/b,P1,{PIER},1,100\nc,P1,{PIER},,150\na/b,P1,{PIER},2,560\nA/B,P2,{PIER},,30\n"
    first, second = from_table(tmp_path, text).bridges
    assert (first.name, first.file, first.governing.member) == ("a/b", "piers.csv", "P1")
    assert (first.governing.ratio, second.governing.ratio) == pytest.approx((1.1, 0.5))
    assert shosa.check(tmp_path / "out/bridges/c.yaml", PACK).verdict == "pass"
    assert from_table(tmp_path, text.replace(",150", ",151")).checked == 1


def test_a_japanese_table_with_a_title_and_a_row_of_units(here, tmp_path):
    text = (
        "橋脚一覧\n\n橋梁名;橋脚;部材種別;重要度;scope.motions;scope.directions;橋脚高さ;終局変位;地震動;方向;最大応答変位;備考\n"
        ";;;;;;m;m;;;mm;\n髙橋;Ｐ１;steel-pier;A種;L2-II;橋軸;12,5;0,3;レベル2タイプⅡ;橋軸方向;150;要確認\n"
    )
    (only,) = from_table(tmp_path, text, "cp932").bridges
    assert (only.name, only.verdict, only.governing.ratio) == ("髙橋", "pass", pytest.approx(0.5))


@pytest.mark.parametrize(
    ("rows", "cell", "says"),
    [
        (f"a,P1,{PIER.replace('12', '12000')},,100", "H2", "not between"),
        (f"a,P1,{PIER},,lots", "M2", "lots"),
        (f"a,P1,{PIER},1,100\na,P1,{PIER.replace('12', '13')},2,100", "H3", "differs from"),
        (f"a,P1,{PIER},,100,7", "N2", "no heading"),
        (f"a,,{PIER},,100", None, "names no member"),
    ],
)
def test_a_bad_row_spoils_only_its_bridge_and_is_named_by_its_cell(here, tmp_path, rows, cell, says):
    bad, good = from_table(tmp_path, f"{HEAD}{rows}\nb,P1,{PIER},,100\n").bridges
    assert (bad.verdict, good.verdict, bad.errors[0].place.cell) == ("error", "pass", cell)
    assert says in bad.errors[0].cause


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (HEAD.replace("height", "hieght") + f"a,P1,{PIER},,1", "did you mean 'height'"),
        (HEAD.replace("wave", "橋脚高さ") + f"a,P1,{PIER},,1", "two columns"),
        (f"{HEAD},P1,{PIER},,1", "names no bridge"),
        (HEAD, "no rows"),
        ("member,motion\nP1,L1", "no row has the headings"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_whole(here, tmp_path, text, says):
    with pytest.raises(shosa.InputError, match=says):
        from_table(tmp_path, text)


@needs_chromium
def test_the_page_sorts_and_filters(here, folder, tmp_path):
    shosa.batch(folder, PACK, tmp_path / "out", lang="en")
    names = "[...document.querySelectorAll('tbody td:nth-child(2)')].map(cell => cell.textContent)"

    def enter(control, text):
        browser.value(f"{control}.value = '{text}'; {control}.dispatchEvent(new Event('input'))")
        return browser.value(names)

    with browsing(tmp_path / "out/priorities.html") as browser:
        assert browser.value(names) == [name for name, _ in RANKED]
        browser.click("th button", "Ratio")
        assert browser.value(names)[:3] == ["sound", "north/weak", "weakest"]
        assert enter("document.getElementById('verdict')", "fail") == ["north/weak", "weakest"]
        assert enter("document.getElementById('words')", "ＮＯＲＴＨ") == ["north/weak"]


def test_a_pass_shows_the_weakest_status_of_all_its_checks(here, tmp_path):
    checks = {
        "tight": {"for": "steel-pier", "demand": "max_displacement", "limit": "200 * mm"},
        "loose": {"for": "steel-pier", "demand": "max_displacement", "limit": "900 * mm"},
    }
    checks["loose"]["source"] = {"cite": "Recalled", "status": "unconfirmed"}
    rules = save(tmp_path / "rules.yaml", pack_data(checks=checks))
    bridge(tmp_path / "bridges", "sound", 150)
    bridge(tmp_path / "bridges", "weak", 250)
    found = shosa.batch(tmp_path / "bridges", rules, tmp_path / "out", lang="en").bridges
    assert [(each.verdict, each.governing.rule, each.status) for each in found] == [
        ("fail", "tight", "paper"),
        ("pass", "tight", "unconfirmed"),
    ]
    assert ",unconfirmed," in (tmp_path / "out" / "priorities.csv").read_text("utf-8").splitlines()[2]
    strict = shosa.batch(tmp_path / "bridges", rules, tmp_path / "out", require="paper", lang="en")
    assert json.loads(strict.to_json())["required_status"] == "paper"
