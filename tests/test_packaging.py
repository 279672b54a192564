"""What is installed must work away from the checkout. Dependencies come from the environment of the tests."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from helpers import ROOT, box_pier, bridge_data, save, steady_push

FOLDERS = {"app": "shosa"} | {name: f"shosa/{name}" for name in ("engines", "reports", "rules", "schemas", "templates")}
OFFLINE = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--disable-pip-version-check"]


def call(*words, **options):
    done = subprocess.run([str(word) for word in words], capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    copy = tmp_path_factory.mktemp("source")
    for folder in FOLDERS:
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, copy)
    return copy


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    call(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", folder, source)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_every_module_and_data_file(source, wheel):
    expected = {
        f"{package}/{path.relative_to(source / folder).as_posix()}"
        for folder, package in FOLDERS.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    assert {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info" not in name} == expected


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_the_main_job_runs_outside_the_checkout(source, wheel, tmp_path, origin):
    if origin == "git":
        git = [
            "git",
            "-C",
            source,
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "-c",
            "commit.gpgsign=false",
        ]
        for words in (["init"], ["add", *FOLDERS, "pyproject.toml", "README.md", "LICENSE"], ["commit", "-m", "Test"]):
            call(*git, *words)
    site = tmp_path / "site"
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        *OFFLINE,
        "--target",
        site,
        wheel if origin == "wheel" else f"git+{source.as_uri()}",
    )
    save(tmp_path / "bridge.yaml", bridge_data(box_pier(), motions={"L2-II": steady_push(tmp_path, 100)}))

    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert call(sys.executable, "-c", "import shosa.rules; print(shosa.rules.__file__)", **there).startswith(str(site))
    words = ["check", "bridge.yaml", "--rules", "jssc-2003", "--pdf", "dossier.pdf", "--json"]
    result = json.loads(call(site / "bin" / "shosa", *words, **there))
    assert (result["verdict"], len(result["time_histories"])) == ("pass", 1)
    assert list(tmp_path.glob("dossier.*"))
