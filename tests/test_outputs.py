"""Outputs are whole or absent, and a console or a disk that is not ideal gives a message, not a traceback."""

import io
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from shosa import InputError
from shosa.cli.common import prepare_console
from shosa.schemas.files import check_destinations, write_files


def test_a_disk_that_fills_up_leaves_the_old_file_and_nothing_else(tmp_path):
    resource = pytest.importorskip("resource")
    (kept := tmp_path / "dossier.html").write_text("old")
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        with pytest.raises(InputError, match="free space"):
            write_files({kept: b"new", tmp_path / "dossier.pdf": bytes(2000)})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert {path: path.read_text() for path in tmp_path.iterdir()} == {kept: "old"}


def test_a_file_that_excel_holds_open_undoes_those_before_it(tmp_path, monkeypatch):
    def replace(draft, path):
        if path.suffix == ".xlsx":
            raise PermissionError(13, "Permission denied")
        os.rename(draft, path)  # noqa: PTH104

    (kept := tmp_path / "a.pdf").write_text("old")
    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(InputError, match=r"a\.xlsx: .*\n.*close it"):
        write_files(dict.fromkeys([kept, tmp_path / "a.html", tmp_path / "a.xlsx"], b"new"))
    assert {path: path.read_text() for path in tmp_path.iterdir()} == {kept: "old"}


@pytest.mark.parametrize(("locked", "says"), [("", "the folder .* is read-only"), ("a.pdf", "this file is read-only")])
def test_what_is_read_only_is_refused_before_any_work(tmp_path, monkeypatch, locked, says):
    (tmp_path / "a.pdf").touch()
    monkeypatch.setattr(os, "access", lambda path, mode: path != tmp_path / locked)  # permissions do not bind root
    with pytest.raises(InputError, match=says):
        check_destinations([tmp_path / "a.pdf"])


def test_an_input_is_known_under_any_name(tmp_path):
    (table := tmp_path / "demands.xlsx").touch()
    (tmp_path / "link.xlsx").hardlink_to(table)
    with pytest.raises(InputError, match="one of the inputs"):
        check_destinations([tmp_path / "link.xlsx"], [table])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no device that is always full")
def test_standard_output_on_a_full_disk_is_not_reported_as_a_verdict():
    with Path("/dev/full").open("w") as full:
        words = [sys.executable, "-m", "shosa", "schema", "mapping"]
        done = subprocess.run(words, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.splitlines()[0]) == (2, "error: the output: No space left on device")
    assert "Traceback" not in done.stderr


def test_a_cp932_console_shows_the_nearest_symbol(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp932")
    monkeypatch.setattr(sys, "stdout", console)
    monkeypatch.setattr(sys, "stderr", console)
    prepare_console()
    print("δ ≤ 5 kN·m/mm² 髙𠮷", end="", flush=True)
    assert console.buffer.getvalue().decode("cp932") == "δ <= 5 kN*m/mm2 髙\\U00020bb7"
