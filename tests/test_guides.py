"""The READMEs and guides run as written, and print what they show. Audits and comparisons make dossiers too."""

import pytest
from manual import GUIDES, follow, runnable
from openpyxl import load_workbook

import shosa
from shosa.packs import load_pack
from shosa.reports.openings import subject_of
from shosa.rerunning import JOBS

from helpers import CASE, bridge_data, save

HOSTILE = "=1+1 <b>[red]x"
SEAT = {
    "kind": "seat",
    "span": "150 m",
    "seat_length": "1420 mm",
    "support_distance": "40 m",
    "demands": CASE | {"relative_displacement": "200 mm"},
}


@runnable(GUIDES)
def test_a_guide_runs_as_written(page, run, tmp_path):
    follow(page, run, tmp_path)


@pytest.mark.parametrize(
    ("job", "options", "status"),
    [("audit", [], 0), ("compare", ["--sweep", f"{HOSTILE}.seat_length=1..2 m", "--steps", 2], 1)],
)
def test_the_dossier_of_each_job_can_be_run_again_and_keeps_text_as_text(run, tmp_path, job, options, status):
    retrofits = {HOSTILE: [{"change": "seat-extension", "member": HOSTILE, "by": "100 mm"}]}
    bridge = save(tmp_path / "bridge.yaml", bridge_data(None, members={HOSTILE: SEAT}, retrofits=retrofits))
    html, xlsx = tmp_path / "out.html", tmp_path / "out.xlsx"
    words = [job, bridge, "--rules", "jra-1990", "jra-1996", *options]
    done = run(*words, "--html", html, "--xlsx", xlsx, "--lang", "ja")
    assert done.status == status and HOSTILE in done.out
    page = html.read_text(encoding="utf-8")
    assert "&lt;b&gt;[red]x" in page and HOSTILE not in page
    cells = [cell for row in load_workbook(xlsx).worksheets[0] for cell in row if HOSTILE in str(cell.value)]
    assert cells and all(cell.data_type == "s" for cell in cells)

    # What `shosa verify` does, short of printing and reading a PDF.
    packs = ["jra-1990", "jra-1996"]
    outcome = shosa.audit(bridge, packs) if job == "audit" else shosa.compare(bridge, packs, sweep=options[1], steps=2)
    text, enclosure = run(*words, "--json").out.strip(), subject_of(outcome, "en").result.enclosure
    again = JOBS[enclosure.job].rerun(bridge, list(map(load_pack, packs)), dict(enclosure.arguments))
    assert text == outcome.to_json() == again
    assert JOBS[job].subject(text, "en").opening.tables == subject_of(outcome, "en").opening.tables
