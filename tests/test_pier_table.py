"""The table of piers that `shosa batch` reads, as people lay it out."""

import zipfile

import pytest
from openpyxl import Workbook

from shosa import InputError
from shosa.schemas.pier_table import read_pier_table

HEAD = "bridge,member,kind,height [m]\n"
A, B = "a,P1,steel-pier,12\n", "b,P1,rc-pier,9\n"
STEEL, CONCRETE = {"kind": "steel-pier", "height": "12 m"}, {"kind": "rc-pier", "height": "9 m"}
BOTH = {"a": {"P1": STEEL}, "b": {"P1": CONCRETE}}


def members(path):
    return {bridge.name: bridge.content()[0]["members"] for bridge in read_pier_table(path)}


def workbook(folder, *sheets, merged=()):
    book = Workbook()
    for text in sheets:
        sheet = book.create_sheet()
        for line in text.splitlines():
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in line.split(",")])
    for corners in merged:
        sheet.merge_cells(corners)
    book.save(folder / "piers.xlsx")
    return folder / "piers.xlsx"


@pytest.mark.parametrize(
    "text",
    [
        HEAD + A + HEAD + B,
        f"{HEAD}{A}\nRC橋脚\nmember,bridge,height [m],kind,note\nP1,b,9,rc-pier,old\n",
        f"bridge,member,kind,height\n-,-,-,m\n{A}{B}",
        f"bridge,member,kind,height\n単位,,,(m)\n{A}{B}",
        f"{HEAD}-,-,-,-\n{A}{B}",
        f"bridge,member (ID),kind,height_m\n{A}{B}",
        f"{HEAD}{A}{B}合計,,,21\n※ 高さは基部から\n",
        f"No.,{HEAD}1,{A}2,{B}3,,,,\n",
        f"{HEAD}{A}a,P1,,12.0\n{B}",
    ],
)
def test_an_ordinary_layout_loses_no_pier_and_invents_none(write, text):
    assert members(write("piers.csv", text)) == BOTH


def test_a_ditto_mark_keeps_a_pier_with_its_bridge(write):
    assert members(write("piers.csv", f"{HEAD}{A}〃,P2,同上,12\n〃,P3,〃,〃\n")) == {
        "a": {"P1": STEEL, "P2": STEEL, "P3": STEEL}
    }


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (A + HEAD + B, "no headings stand above it"),
        (f"{HEAD}{A}-,P2,steel-pier,12\n", "names no bridge"),
        (f"{HEAD}〃,P2,steel-pier,12\n", "names no bridge"),
        (f"{HEAD},,,mm\n{A}", "both m and mm"),
        ("bridge,member,max_displacement (allowable)\na,P1,300 mm\n", "not a known unit"),
        ("bridge;member;max_displacement [mm]\na;P1;1.200\n", "between thousands"),
    ],
)
def test_what_could_be_misread_is_refused(write, text, says):
    with pytest.raises(InputError, match=says):
        members(write("piers.csv", text))


def test_a_sheet_of_notes_is_passed_over_but_not_one_of_piers(tmp_path):
    assert members(workbook(tmp_path, "凡例\nkind,steel-pier or rc-pier\nheight,橋脚高さ,m", HEAD + A + B)) == BOTH
    for other in (B, "brige,member,period [s]\na,P1,1"):
        with pytest.raises(InputError, match="no row has the headings"):
            members(workbook(tmp_path, HEAD + A, other))


@pytest.mark.parametrize(
    ("text", "merged"),
    [
        (f"bridge,member,kind,height\n,,,m\n{A}{B}", ["A1:A2", "B1:B2", "C1:C2"]),
        (f"bridge,member,諸元,\n,,kind,height [m]\n{A}{B}", ["A1:A2", "B1:B2", "C1:D1"]),
        (f"{HEAD.strip()},,note\n{A}{B}", ["D1:E1", "D2:E2"]),
    ],
)
def test_headings_may_be_merged(tmp_path, text, merged):
    assert members(workbook(tmp_path, text, merged=merged)) == BOTH


def test_two_values_under_one_merged_heading_are_refused(tmp_path):
    with pytest.raises(InputError, match="two values"):
        members(workbook(tmp_path, f"{HEAD}a,P1,steel-pier,12,9", merged=["D1:E1"]))


def test_a_demand_that_a_formula_makes_zero_is_refused(tmp_path):
    """As one does that points at an empty cell."""
    path = workbook(tmp_path, "bridge,member,max_displacement [mm]\na,P1,0")
    with zipfile.ZipFile(path) as plain, zipfile.ZipFile(tmp_path / "linked.xlsx", "w") as linked:
        for name in plain.namelist():
            part = (
                plain.read(name).replace(b"<v>0</v>", b"<f>Z9</f><v>0</v>") if "sheets/" in name else plain.read(name)
            )
            linked.writestr(name, part.replace(b'fullCalcOnLoad="1"', b""))
    assert members(path) == {"a": {"P1": {"demands": [{"max_displacement": "0 mm"}]}}}
    with pytest.raises(InputError, match="exactly 0"):
        members(tmp_path / "linked.xlsx")
