import io
import zipfile

import pytest
from documents import DATE
from openpyxl import load_workbook

import shosa
from shosa.reports.priorities import priority_lists
from shosa.schemas.errors import Fault, Place
from shosa.schemas.inventory import BridgeSummary, GoverningCheck, Inventory
from shosa.schemas.text import Text

from helpers import CASE, EXAMPLES, bridge_data, pack_data, save, stated_pier


def rows_of(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_every_check_is_a_row_with_numbers_in_the_printed_unit(run, tmp_path):
    bridge = save(tmp_path / "bridge.yaml", bridge_data(stated_pier({"max_displacement": "330 mm"})))
    done = run("check", bridge, "--rules", "jssc-2003", "--xlsx", tmp_path / "out.xlsx", "--lang", "en", "--json")
    book = load_workbook(tmp_path / "out.xlsx")
    rows = rows_of(book.worksheets[0])
    assert [row["Rule"] for row in rows] == [check["rule"] for check in done.json["checks"]]
    row = next(row for row in rows if row["Rule"] == "displacement")
    assert [row[key] for key in ("Member", "Unit", "Verdict")] == ["P1", "mm", "fail"]
    assert [row[key] for key in ("Demand", "Limit", "Ratio")] == pytest.approx([330, 300, 1.1])
    assert "Scope narrowed" in str(list(book["About"].values))


def test_the_other_sheets_and_the_reasons_are_in_japanese(tmp_path):
    result = shosa.check(EXAMPLES / "submission.yaml", "jssc-2003", demands=EXAMPLES / "submission-demands.csv")
    book = load_workbook(shosa.write_dossier(result, tmp_path / "out.xlsx"))
    assert {"指摘事項", "提出値と再計算値の対比", "仮定"} <= set(book.sheetnames)
    reasons = {row["理由"] for row in rows_of(book.worksheets[0]) if row["判定"] == "判定不能"}
    assert any("せん断ひずみ（shear_strain）" in reason for reason in reasons)


def test_an_audits_workbook_gives_the_audits_own_verdict(tmp_path):
    pack = pack_data({}, {"drift": {"for": "steel-pier", "demand": "max_displacement", "limit": "height / 50"}})
    change = {"change": "restate", "member": "P1", "demands": CASE | {"max_displacement": "120 mm"}}
    bridge = bridge_data(stated_pier({"max_displacement": "300 mm"}), retrofits={"A": [change]})
    audit = shosa.audit(save(tmp_path / "b.yaml", bridge), save(tmp_path / "p.yaml", pack), factors=False)
    book = load_workbook(shosa.write_dossier(audit, tmp_path / "out.xlsx", lang="en"))
    assert [row["Verdict"] for row in rows_of(book.worksheets[0])] == ["fail", "pass"]
    assert dict(book["About"].values)["Overall verdict"] == "pass"


def test_text_is_never_a_formula(tmp_path):
    names = ["=1+1", "+SUM(A1)", "@x", "#N/A"]
    members = {name: stated_pier({"max_displacement": "90 mm"}) for name in names}
    result = shosa.check(save(tmp_path / "bridge.yaml", bridge_data(None, name="=2+2", members=members)), "jssc-2003")
    path = shosa.write_dossier(result, tmp_path / "out.xlsx", lang="en")
    book = load_workbook(path)
    assert {cell.value for cell in book.worksheets[0]["B"][1:]} == set(names)
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_the_file_holds_the_date_and_not_the_time_of_writing(tmp_path):
    result = shosa.check(save(tmp_path / "bridge.yaml", bridge_data(stated_pier())), "jssc-2003")
    content = io.BytesIO(shosa.write_dossier(result, tmp_path / "out.xlsx", date=DATE).read_bytes())
    assert {entry.date_time[0] for entry in zipfile.ZipFile(content).infolist()} == {1980}
    properties = load_workbook(content).properties
    assert {str(properties.created), str(properties.modified)} == {"2026-04-01 00:00:00"}


def test_the_priority_list_marks_an_error_with_its_cell_and_gives_a_reason_in_the_engineers_terms():
    fault = Fault(Place("piers.csv", 7, cell="H7"), "too tall", "check it")
    reason = Text("", "superstructure_weight を入力する。")
    check = GoverningCheck("p", "r", Text("", "変位"), "P1", "L1", "transverse", None, None, None, reason)
    bridges = BridgeSummary("f", "a", "error", errors=(fault,)), BridgeSummary("f", "b", "undetermined", None, check)
    lists = priority_lists(Inventory((), bridges, 2), "ja", DATE)
    sheet = load_workbook(io.BytesIO(lists["priorities.xlsx"])).worksheets[0]
    assert [row["理由"] for row in rows_of(sheet)] == [
        "piers.csv:7: too tall (cell H7)",
        "上部構造重量（superstructure_weight）を入力する。",
    ]
    assert sheet["C2"].fill.fgColor.rgb == sheet["C3"].fill.fgColor.rgb != sheet["B2"].fill.fgColor.rgb
