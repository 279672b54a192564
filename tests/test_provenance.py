"""Statuses, confirmations, `--require` and the proof-reading sheet."""

import datetime
import re

import pytest

import shosa
from shosa.packs import library, load_pack
from shosa.reports.proof_sheet import proof_sheet_html

from helpers import ask, bridge_data, check_member, finding_kinds, make_pack, pack_data, rc_pier, row, save, stated_pier

RECORD = {"by": "A test", "date": "2026-04-01", "page": "12"}
SEAT = {"kind": "seat", "span": "40 m", "seat_length": "1 m"}
LEVEL_1 = {"motions": "L1", "directions": "longitudinal"}


def confirming(folder, pack, *names, **more):
    entries = [entry for entry in load_pack(pack).entries if entry.name in names]
    confirmations = {entry.name: RECORD | {"hash": entry.fingerprint} for entry in entries}
    return save(folder / "confirmed.yaml", pack_data(**{"extends": pack, "confirmations": confirmations} | more))


def test_a_source_seen_for_one_edition_does_not_vouch_for_an_earlier_one():
    statuses = [
        ask(pack, "concrete_modulus", concrete_strength="24 MPa").step.status for pack in ("jra-1996", "jra-2012")
    ]
    assert statuses == ["unconfirmed", "secondary"]


def test_a_new_source_leaves_a_cell_with_its_own_alone():
    statuses = [ask("jra-2012", "allowable_bar_stress", bar_grade=grade).step.status for grade in ("SD345", "SD295")]
    assert statuses == ["secondary", "unconfirmed"]


def test_a_verdict_is_confirmed_only_once_all_that_it_uses_is(tmp_path):
    def status(*names):
        result = check_member(
            tmp_path,
            SEAT,
            confirming(tmp_path, "jra-1996", *names),
            scope=LEVEL_1,
        )
        return row(result, "minimum-seat-length").status

    assert status("minimum_seat_length") == "unconfirmed"
    assert status("minimum_seat_length", "minimum-seat-length") == "confirmed"


def test_a_confirmation_lapses_when_the_provision_changes(tmp_path, run):
    overlay = confirming(tmp_path, "jra-1990", "minimum_seat_length", "minimum-seat-length", extends="jra-1996")
    result = check_member(tmp_path, SEAT, overlay, scope=LEVEL_1)
    assert row(result, "minimum-seat-length").status == "unconfirmed"
    assert "lapsed-confirmation" in finding_kinds(result)
    assert run("rules", "test", overlay, "--json").json["lapsed_confirmations"] == ["minimum_seat_length"]


def test_a_hash_follows_the_numbers_but_not_the_words(tmp_path):
    def fingerprint(**changes):
        return (
            make_pack(tmp_path, {"a": {"formula": "2 * height", "title": "One"} | changes}).provisions["a"].fingerprint
        )

    assert fingerprint() == fingerprint(title="Two", formula="2*height", symbol="x")
    changed = [
        {},
        {"formula": "2.1 * height"},
        {"valid": "height > 0"},
        {"round": 1, "unit": "m"},
        {"round": 1, "unit": "mm"},
    ]
    assert len({fingerprint(**changes) for changes in changed}) == len(changed)


@pytest.mark.parametrize(
    ("top", "says"),
    [
        ({"confirmations": {"hinge_length": RECORD}}, "'hash' is missing"),
        ({"confirmations": {"hinge_length": {"hash": "0" * 16, "by": "A test"}}}, "'date' is missing"),
        ({"sources": {"hinge_length": {"cite": "x", "status": "confirmed", "confirmed": RECORD}}}, "cannot become"),
        ({"sources": {"hinge_lenght": {"cite": "x", "status": "paper"}}}, "did you mean 'hinge_length'"),
    ],
)
def test_faulty_amendments(tmp_path, top, says):
    with pytest.raises(shosa.InputError, match=says):
        make_pack(tmp_path, extends="jra-1996", **top)


def test_require_withholds_passes_and_fails_that_rest_on_less(tmp_path, run):
    bridge = save(
        tmp_path / "bridge.yaml",
        bridge_data(stated_pier({"max_displacement": "280 mm", "residual_displacement": "0 mm"})),
    )
    assert shosa.check(bridge, "jssc-2003").verdict == "fail"
    result = shosa.check(bridge, "jssc-2003", require="paper")
    weak = row(result, "service-displacement")
    assert (row(result, "displacement").verdict, weak.verdict, weak.ratio) == ("pass", "undetermined", None)
    assert "ductility_limit" in weak.reason
    done = run("check", bridge, "--rules", "jssc-2003", "--require", "confirmed", "--html", tmp_path / "out.html")
    assert (done.status, "0 pass" in done.out) == (3, True)
    with pytest.raises(shosa.InputError, match="no status"):
        shosa.check(bridge, "jssc-2003", require="sure")


def test_require_lets_no_weak_provision_excuse_a_check(tmp_path):
    bridge = save(tmp_path / "bridge.yaml", bridge_data(rc_pier(), importance="A種"))
    assert row(shosa.check(bridge, "jra-1996"), "residual-displacement").verdict == "not-applicable"
    assert row(shosa.check(bridge, "jra-1996", require="secondary"), "residual-displacement").verdict == "undetermined"


@pytest.mark.parametrize("pack", library().ids)
@pytest.mark.parametrize("language", ["ja", "en"])
def test_every_shipped_rule_is_typeset_with_its_hash(pack, language):
    loaded = load_pack(pack)
    html = proof_sheet_html(loaded, loaded.entries, language, datetime.date(2026, 4, 1))
    assert re.findall(r"hash ([0-9a-f]{16})", html) == [entry.fingerprint for entry in loaded.entries]
    assert "**" not in html


def test_the_sheets_own_instructions_make_a_working_overlay(run, tmp_path):
    done = run(
        "rules", "show", "jra-2012", "hinge_length", "--status", "unconfirmed", "--html", tmp_path / "sheet.html"
    )
    assert done.status == 0
    overlay = tmp_path / "overlay.yaml"
    overlay.write_text(re.search("<pre>(.*)</pre>", (tmp_path / "sheet.html").read_text("utf-8"), re.DOTALL)[1])
    assert run("rules", "show", overlay, "hinge_length", "--json").json["provisions"][0]["status"] == "confirmed"


def test_each_edition_lists_what_it_leaves_out():
    early, late = (
        " ".join(text.en for text in load_pack(pack).not_checked.values()) for pack in ("jra-1990", "jra-2012")
    )
    assert "Foundations" in early and "Foundations" in late
    assert ("Tsunami" in early, "Tsunami" in late, "cut-offs" in early, "cut-offs" in late) == (
        False,
        True,
        True,
        False,
    )
