"""A PDF dossier carries its inputs, and `shosa verify` tells an altered one from the original."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from functools import partial

import pytest
from documents import DATE, needs_pango
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import ContentStream

import shosa
from shosa.differences import mismatches
from shosa.enclosures import attach
from shosa.engines.demands import worst_places
from shosa.engines.demands.worst_places import other_places
from shosa.reports import pdf
from shosa.rerunning import rerun
from shosa.verification import verify

from helpers import CASE, EXAMPLES, bridge_data, pack_data, save, stated_pier, steady_push

pytestmark = needs_pango

LIMIT = {"drift": {"for": "steel-pier", "demand": "max_displacement", "limit": "height / divisor"}}
TABLE = "member,motion,direction,max_displacement [mm]\nP1,L2-II,longitudinal,{}\n"


def install(folder, divisor=50, version="1.0.0"):
    save(folder / "base" / "pack.yaml", pack_data({"divisor": str(divisor)}, LIMIT, id="base", version=version))
    return str(folder)


def write_job(folder):
    """A failing pier, 300 mm against 12 m / 50, with files in three folders and an inherited pack."""
    for name in ("job", "波形", "tables"):
        (folder / name).mkdir(parents=True)
    record = steady_push(folder / "波形", 100) | {"file": "../波形/push.txt"}
    save(folder / "job" / "橋梁.yaml", bridge_data(stated_pier(), motions={"L2-II": record}))
    (folder / "tables" / "demands.csv").write_text(TABLE.format(300))
    save(folder / "agency.yaml", pack_data(id="agency", extends="base"))
    return folder / "job" / "橋梁.yaml", folder / "agency.yaml", folder / "tables" / "demands.csv"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """Nothing that it was made from is left on the disk."""
    folder = tmp_path_factory.mktemp("dossier")
    bridge, pack, table = write_job(folder / "sources")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SHOSA_RULES_PATH", install(folder / "sources" / "installed"))
        result = shosa.check(bridge, pack, demands=table, require="secondary")
    shutil.rmtree(folder / "sources")
    return shosa.write_dossier(result, folder / "dossier.pdf", date=DATE)


@pytest.fixture(scope="module", autouse=True)
def typeset_once():
    """Most of these dossiers have the same summary, and typesetting it is what takes the time."""
    made, to_pdf = {}, pdf.to_pdf
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "to_pdf", lambda html: made.get(html) or made.setdefault(html, to_pdf(html)))
        yield


def altered_copy(original, folder, files=lambda attached: None, pages=lambda writer: None):
    """After `files` has changed the dict of its attachments and `pages` the writer of its pages."""
    attached = {file.name: file.content for file in PdfReader(original).attachment_list}
    writer = PdfWriter(clone_from=original)
    del writer.root_object["/Names"]["/EmbeddedFiles"], writer.root_object["/AF"]
    pages(writer)
    files(attached)
    for name, content in attached.items():
        writer.add_attachment(name, content)
    writer.write(folder / "altered.pdf")
    return folder / "altered.pdf"


@pytest.fixture
def altered(original, tmp_path):
    return partial(altered_copy, original, tmp_path)


def edit(attached, name, change):
    data = json.loads(attached[name])
    change(data)
    attached[name] = json.dumps(data).encode()


def found(path):
    return [(difference.kind, difference.text.en) for difference in verify(path).differences]


def test_it_is_pdf_a_3_with_every_file_attached(original):
    reader = PdfReader(original)
    files = {file.name: file for file in reader.attachment_list}
    assert {name: file.associated_file_relationship for name, file in files.items()} == {
        "manifest.json": "/Supplement",
        "result.json": "/Data",
    } | dict.fromkeys(["橋梁.yaml", "demands.csv", "push.txt", "base.pack.yaml", "agency.agency.yaml"], "/Source")
    assert files["demands.csv"].content.decode().split() == TABLE.format(300).split()
    assert shosa.Result.from_json(files["result.json"].content).checks[0].ratio == pytest.approx(1.25)
    assert str(original.parent) not in files["manifest.json"].content.decode()
    root = reader.root_object
    assert len(root["/AF"]) == len(files)
    assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")


def test_another_process_in_another_folder_writes_the_same_bytes(original, tmp_path):
    bridge, pack, table = write_job(tmp_path)
    words = ["check", bridge.name, "--rules", pack, "--demands", table, "--require", "secondary", "--pdf", "same.pdf"]
    settings = {"SHOSA_RULES_PATH": install(tmp_path / "installed"), "SOURCE_DATE_EPOCH": "1775001600", "TZ": "EST5"}
    done = subprocess.run([sys.executable, "-m", "shosa", *words], cwd=bridge.parent, env=os.environ | settings)
    assert done.returncode == 1
    assert (bridge.parent / "same.pdf").read_bytes() == original.read_bytes()


def test_a_failing_bridge_reproduces_from_the_attachments_alone(original, run):
    done = run("verify", original, "--json")
    assert (done.status, done.json["reproduced"], done.json["verdict"]) == (0, True, "fail")
    assert "base 1.0.0 is not installed here" in done.json["notes"][0]["en"]


def test_saving_again_noise_and_a_seal_on_the_cover_are_no_alteration(altered):
    def noise(result):
        result["checks"][0]["ratio"] *= 1 + 1e-11

    def seal(writer):
        writer.add_annotation(0, FreeText(text="seal", rect=(300, 100, 350, 150)))

    outcome = verify(altered(lambda files: edit(files, "result.json", noise), seal))
    assert outcome.differences == []
    assert "Page 1 has a note, a stamp or a signature" in outcome.notes[-1].en


def test_a_copy_of_the_pages_with_the_attachments_put_back_reproduces(original, tmp_path):
    reader, writer = PdfReader(original), PdfWriter()
    for page in reader.pages:
        writer.add_page(page)
    for file in reader.attachment_list:
        writer.add_attachment(file.name, file.content)
    writer.write(tmp_path / "copy.pdf")
    assert found(tmp_path / "copy.pdf") == []


def test_an_altered_result_is_named(altered, run):
    path = altered(lambda files: edit(files, "result.json", lambda r: r["checks"][0].update(verdict="pass", ratio=0.9)))
    done = run("verify", path)
    assert done.status == 1
    assert 'drift submitted].verdict = "pass", and a new run gives "fail"' in done.out
    assert "ratio = 0.9, and a new run gives 1.25" in done.out
    assert "The printed summary differs from the attached result" in done.out


def test_an_altered_step_is_named(altered):
    def change(result):
        next(step for step in result["steps"] if step["label"]["name"] == "divisor")["value"] = 50.001

    ((kind, text),) = found(altered(lambda files: edit(files, "result.json", change)))
    assert kind == "result"
    assert "divisor].value = 50.001" in text


@pytest.mark.parametrize(
    ("name", "kind"),
    [("demands.csv", "input"), ("push.txt", "input"), ("base.pack.yaml", "pack"), ("result.json", "result")],
)
def test_an_altered_or_removed_attachment_is_named(altered, name, kind):
    assert found(altered(lambda files: files.update({name: b"0"}))) == [(kind, f"The attachment {name} was altered.")]
    assert found(altered(lambda files: files.pop(name))) == [(kind, f"The attachment {name} was removed.")]


def test_an_input_is_caught_though_the_manifest_was_altered_to_match(altered):
    def change(files):
        old, files["demands.csv"] = files["demands.csv"], TABLE.format(200).encode()
        digests = (hashlib.sha256(content).hexdigest().encode() for content in (old, files["demands.csv"]))
        files["manifest.json"] = files["manifest.json"].replace(*digests)

    differences = found(altered(change))
    assert differences[0] == (
        "input",
        "The attached ../tables/demands.csv is not the one that the result was computed from.",
    )
    assert differences[1] == ("result", 'The attached result has verdict = "fail", and a new run gives "pass".')


def without_last_words(page):
    """Blank out the last things that a page prints, before its running heads."""
    contents = ContentStream(page.get_contents(), page.pdf)
    words = [operation for operation in contents.operations if operation[1] == b"TJ"]
    contents.operations = [
        operation for operation in contents.operations if not any(operation is w for w in words[20:24])
    ]
    page.replace_contents(contents)
    return pdf.page_digest(contents.get_data())


def test_an_altered_summary_is_caught_though_the_manifest_was_altered_to_match(altered):
    digests = []
    path = altered(
        lambda files: edit(files, "manifest.json", lambda manifest: manifest["pages"].__setitem__(2, digests[0])),
        lambda writer: digests.append(without_last_words(writer.pages[2])),
    )
    ((kind, text),) = found(path)
    assert kind == "summary"
    assert "page 3 has" in text


@pytest.mark.parametrize(
    ("change", "kind", "words"),
    [
        (lambda writer: without_last_words(writer.pages[3]), "page", "Page 4 was altered"),
        (lambda writer: writer.remove_page(4), "page", "pages, and was written with"),
        (lambda writer: writer.add_annotation(2, FreeText(text="OK", rect=(50, 700, 150, 750))), "summary", "page 3"),
    ],
)
def test_an_altered_page_is_named(altered, change, kind, words):
    ((found_kind, text),) = found(altered(pages=change))
    assert found_kind == kind
    assert words in text


@pytest.mark.parametrize(
    ("divisor", "version", "differs"), [(50, "1.0.0", False), (30, "1.0.0", True), (30, "2.0.0", False)]
)
def test_a_pack_is_held_against_the_installed_one_of_its_version(
    original, tmp_path, monkeypatch, divisor, version, differs
):
    monkeypatch.setenv("SHOSA_RULES_PATH", install(tmp_path, divisor, version))
    assert (
        found(original) == [("pack", "The pack base 1.0.0 differs from the installed one of that version.")] * differs
    )


def test_names_in_a_dossier_are_never_paths_to_write(altered, tmp_path, monkeypatch):
    scratch = tmp_path / "one" / "two" / "scratch"
    scratch.mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.chdir(scratch)

    def rename(files):
        for old, new in (("base.pack.yaml", "../../../../pack.yaml"), ("demands.csv", (tmp_path / "x.csv").as_posix())):
            files[new] = files.pop(old)
            files["manifest.json"] = files["manifest.json"].replace(f'"{old}"'.encode(), f'"{new}"'.encode())

    assert verify(altered(rename)).reproduced
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["altered.pdf"]
    with pytest.raises(shosa.InputError, match="not a dossier"):
        verify(altered(lambda files: edit(files, "manifest.json", lambda m: m["packs"][0][0].update(id="../base"))))


def run_again(result):
    manifest, attachments = attach(result.enclosure, result.to_json(), "en", DATE)
    again = rerun(manifest, {attachment.name: attachment.content for attachment in attachments})
    return list(mismatches(json.loads(result.to_json()), again))


def audit_of(folder, pack):
    """The pier fails as built and passes with its retrofit, so that the audit's verdict is not that of every check."""
    change = {"change": "restate", "member": "P1", "demands": CASE | {"max_displacement": "120 mm"}}
    bridge = bridge_data(stated_pier({"max_displacement": "300 mm"}), retrofits={"A": [change]})
    return shosa.audit(save(folder / "b.yaml", bridge), pack)


def comparison_of(folder, pack):
    lenient = save(folder / "q.yaml", pack_data({"divisor": "30"}, LIMIT, id="lenient"))
    bridge = save(folder / "b.yaml", bridge_data(stated_pier({"max_displacement": "300 mm"})))
    return shosa.compare(bridge, [pack, lenient], sweep="P1.height=8 m..16 m", steps=3)


@pytest.mark.parametrize(
    ("make", "job", "verdict", "reading"),
    [
        (audit_of, "audit", "pass", lambda data: data["states"][1]["cells"][0]["margins"]["unscaled"][0]),
        (comparison_of, "compare", "fail", lambda data: data["sweep"]["curves"][0]["crossings"][0]["check"]),
    ],
)
def test_an_audit_and_a_comparison_are_run_again_as_such(tmp_path, make, job, verdict, reading):
    """`reading` is not printed and is in no plain result, so only a new run of the same job can tell it altered."""

    def forge(files):
        edit(files, "result.json", lambda data: reading(data).update(ratio=0.123))

    outcome = make(tmp_path, save(tmp_path / "p.yaml", pack_data({"divisor": "50"}, LIMIT)))
    path = shosa.write_dossier(outcome, tmp_path / "out.pdf", lang="en", date=DATE)
    checked = verify(path)
    assert (checked.job, checked.verdict, checked.differences) == (job, verdict, [])
    ((kind, text),) = found(altered_copy(path, tmp_path, forge))
    assert kind == "result"
    assert "ratio = 0.123" in text


def test_a_record_named_by_its_full_path_is_read_from_the_attachment(tmp_path):
    record = steady_push(tmp_path, 100) | {"file": str(tmp_path / "push.txt")}
    bridge = save(tmp_path / "job" / "b.yaml", bridge_data(stated_pier(), motions={"L2-II": record}))
    result = shosa.check(bridge, save(tmp_path / "p.yaml", pack_data({"divisor": "50"}, LIMIT)))
    steady_push(tmp_path, 900)
    assert run_again(result) == []


def test_a_mapping_beside_its_table_and_a_pack_that_borrows_are_carried_too():
    result = shosa.check(EXAMPLES / "submission.yaml", "steel-diagnosis", demands=EXAMPLES / "other-program.csv")
    assert "other-program.mapping.yaml" in result.enclosure.inputs
    assert run_again(result) == []


def test_what_is_no_dossier_is_bad_input(altered, original, run, tmp_path):
    (tmp_path / "text.pdf").write_text("not a PDF")
    (tmp_path / "cut.pdf").write_bytes(original.read_bytes()[:5000])
    for path in (
        tmp_path / "text.pdf",
        tmp_path / "cut.pdf",
        tmp_path / "absent.pdf",
        altered(lambda files: files.clear()),
    ):
        done = run("verify", path, "--json")
        assert (done.status, done.json["errors"][0]["file"]) == (2, str(path))


def test_a_stored_result_attaches_what_it_can(tmp_path, monkeypatch):
    monkeypatch.setenv("SHOSA_RULES_PATH", install(tmp_path / "installed"))
    result = shosa.check(save(tmp_path / "b.yaml", bridge_data(stated_pier({"max_displacement": "90 mm"}))), "base")
    path = shosa.write_dossier(shosa.Result.from_json(result.to_json()), tmp_path / "out.pdf")
    assert set(PdfReader(path).attachments) == {"manifest.json", "result.json", "base.pack.yaml"}
    with pytest.raises(shosa.InputError, match="written without its inputs"):
        verify(path)


def test_noise_that_splits_one_step_into_two_is_no_difference():
    def result(*values):
        steps = [{"label": {"name": "peak"}, "value": value} for value in values]
        return {"format": "shosa-result/1", "checks": [{"step": 0}, {"step": len(values) - 1}], "steps": steps}

    assert list(mismatches(result(0.3), result(0.3, 0.1 + 0.2))) == []
    assert [(found.stored, found.found) for found in mismatches(result(0.3), result(0.3, 0.4))] == [(0.3, 0.4)]


def residual_result(residual, ductility=0.07, origin="computed"):
    length = {"name": "final_displacement", "unit": "m"}
    steps = [
        {"label": length, "origin": origin, "value": residual, "waves": [["a", residual]]},
        {"label": {"name": "ductility", "unit": ""}, "value": ductility, "inputs": [0]},
    ]
    demand, limit = ({"value": value, "unit": "m"} for value in (residual, 0.01))
    checks = [{"ratio": residual / 0.01, "demand": demand, "limit": limit, "step": 1}]
    histories = [{"step": 0, "responses": [{"residual": residual}]}]
    return {"format": "shosa-result/1", "checks": checks, "time_histories": histories, "steps": steps}


@pytest.mark.parametrize(
    ("residual", "ductility", "if_computed", "if_stated"),
    [(2.09e-5, 0.07, 0, 5), (2.11e-5, 0.07, 5, 5), (2e-5, 0.070003, 0, 1), (2e-5, 0.070004, 1, 1)],
)
def test_only_what_rests_on_the_solver_is_allowed_its_noise(residual, ductility, if_computed, if_stated):
    for origin, count in (("computed", if_computed), ("stated", if_stated)):
        stored, again = residual_result(residual, ductility, origin), residual_result(2e-5, origin=origin)
        assert len(list(mismatches(stored, again))) == count


@pytest.mark.parametrize("language", ["en", "ja"])
def test_texts_that_differ_only_in_a_place_are_told_from_those_that_differ_in_more(language):
    def yields(place, wave="w1", member="G"):
        return "Before. " + worst_places.YIELDS.format(wave=wave, member=member, place=place)[language] + " After."

    def fails(place, other_place):
        return worst_places.FAILS_ELSEWHERE.format(place=place, other_place=other_place)[language]

    assert other_places(yields("78.0 m"), yields("120.0 m")) == [("78.0 m", "120.0 m")]
    assert other_places(fails("z = 0 m", "z = 3 m, y = 2 m"), fails("z = 0 m", "z = 3 m, y = -2 m")) == [
        ("z = 3 m, y = 2 m", "z = 3 m, y = -2 m")
    ]
    for other in (yields("1 m", wave="w2"), yields("1 m", member="H"), yields("1 m") + " Approved.", yields("m" * 200)):
        assert other_places(yields("78.0 m"), other) == []
    assert other_places("pass", "fail") == []


def test_the_other_column_of_a_portal_earns_a_note_and_another_limit_is_a_difference(tmp_path):
    def mirror(files):
        files["result.json"], count = re.subn(
            rb"y = (-?)6\.5 m", lambda match: b"y = 6.5 m" if match[1] else b"y = -6.5 m", files["result.json"]
        )
        assert count

    def reword(files):
        mirror(files)
        files["result.json"] = files["result.json"].replace(b"The first limit to be", b"The last limit to be")

    result = shosa.check(EXAMPLES / "portal-pier.yaml", "jssc-2003")
    path = shosa.write_dossier(result, tmp_path / "out.pdf", lang="en", date=DATE)
    checked = verify(altered_copy(path, tmp_path, mirror))
    assert checked.differences == []
    assert any("y = 6.5 m" in note.en and "y = -6.5 m" in note.en for note in checked.notes)
    assert {kind for kind, _ in found(altered_copy(path, tmp_path, reword))} == {"result"}


def test_the_governing_check_may_be_its_twin_but_no_other():
    def audit(governing, member="P1", listed="P1"):
        check = {"pack": "p", "rule": "drift", "verdict": "fail"}
        ratios = {"P1": 1.2, "P2": 1.2 + 1e-9, "P3": 1.19}
        checks = [check | {"member": name, "ratio": ratio} for name, ratio in ratios.items()]
        margins = {"least": {"check": {"member": member}}, "regardless": [{"member": listed}]}
        cells = [{"governing": governing, "margins": margins}, {"governing": {"p": governing}}]
        return {"states": [{"cells": cells, "result": {"checks": checks}}]}

    def places(stored):
        return [list(found.places) for found in mismatches(stored, audit(0))]

    assert places(audit(1)) == [[("p P2 drift", "p P1 drift")]] * 2
    assert places(audit(2)) == places(audit(-2)) == places(audit(3)) == [[], []]
    assert places(audit(0, member="P2")) == [[("P2", "P1")]]
    assert places(audit(0, listed="P2")) == [[]]
