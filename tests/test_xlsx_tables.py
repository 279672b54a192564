"""Demand tables in workbooks. openpyxl writes them; what it cannot write is put into the XML."""

import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook

from shosa import InputError
from shosa.schemas.submission import read_submission

from helpers import bridge_data, save, stated_pier

HEADER = ["member", "motion", "direction", "wave", "max_displacement [mm]"]
KEYS = ["P1", "L2-II", "longitudinal"]
SHEET = "xl/worksheets/sheet1.xml"


def book(*rows, **others):
    workbook = Workbook()
    workbook.active.title = "Run"
    for sheet, its_rows in [(workbook.active, rows), *((workbook.create_sheet(n), r) for n, r in others.items())]:
        for cells in its_rows:
            sheet.append(cells)
    return workbook


@pytest.fixture
def read(tmp_path):
    bridge = save(tmp_path / "bridge.yaml", bridge_data(stated_pier()))

    def read_book(workbook, *edits, more=()):
        """Each edit replaces text in a part, and `more` adds parts."""
        workbook.save(saved := io.BytesIO())
        with zipfile.ZipFile(saved) as old, zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as new:
            assert {edit[0] for edit in edits} <= set(old.namelist())
            for name in old.namelist():
                text = old.read(name).decode()
                for _, before, after in (edit for edit in edits if edit[0] == name):
                    assert before in text
                    text = text.replace(before, after)
                new.writestr(name, text)
            for name, text in dict(more).items():
                new.writestr(name, text)
        return read_submission(bridge, [tmp_path / "t.xlsx"])

    return read_book


def values(submission, name="max_displacement"):
    return {
        (row.direction, row.wave): pytest.approx(row.values.get(name))
        for rows in submission.demands.values()
        for row in rows
    }


def test_a_report_with_a_title_merged_cells_and_a_row_of_units(read):
    workbook = book(
        ["動的解析結果", None, None, None, None, None, datetime.date(2026, 4, 1)],
        [],
        [None, "部材", "地震動", "方向", "波形", "変位"],
        [None, None, None, None, None, "最大", "残留"],
        [None, None, None, None, None, "(cm)"],
        [None, "P1", "レベル2タイプⅡ", "橋軸方向", 1, 15.05, 4.8],
        [None, None, None, None, 2, -16, None],
        [None, None, None, "橋軸直角方向", 1, 12, 3],
        ["注）符号は変位の向きを示す"],
    )
    for cells in ("A1:E1", "B3:B5", "C3:C5", "D3:D5", "E3:E5", "F3:G3", "F5:G5", "B6:B8", "C6:C8", "D6:D7", "A9:G9"):
        workbook.active.merge_cells(cells)
    submission = read(workbook)
    assert values(submission) == {("longitudinal", "1"): 0.1505, ("longitudinal", "2"): 0.16, ("transverse", "1"): 0.12}
    assert list(values(submission, "residual_displacement").values()) == [0.048, None, 0.03]
    assert submission.notes == ()


def test_columns_made_of_narrow_merged_cells(read):
    workbook = book([*HEADER, None, "residual_displacement [mm]"], [*KEYS, 1, 150.5, None, 48])
    workbook.active.merge_cells("E1:F1")
    workbook.active.merge_cells("E2:F2")
    assert values(read(workbook)) == {("longitudinal", "1"): 0.1505}


@pytest.mark.parametrize(
    ("heading", "stored", "code", "expected"),
    [
        ("shear_strain", 0.0035, "0.00%", 0.0035),
        ("shear_strain [%]", 0.0035, "0.0%", 0.0035),
        ("shear_strain [%]", 0.35, "0.00", 0.0035),
        ("shear_strain", 0.35, '0.00"%"', 0.0035),
        ("shear_strain [μ]", 3500, "#,##0_ ;[Red]\\-#,##0\\ ", 0.0035),
        ("shear_strain", 0.0035, "0.00E+00", 0.0035),
        ("max_displacement", 150.54, '0" mm"', 0.15054),
        ("max_displacement [mm]", "1,505", "@", 1.505),
    ],
)
def test_a_number_means_what_its_format_shows(read, heading, stored, code, expected):
    workbook = book([*HEADER[:4], heading], [*KEYS, 1, stored])
    workbook.active["E2"].number_format = code
    assert values(read(workbook), heading.split()[0]) == {("longitudinal", "1"): expected}


def test_a_formula_gives_its_stored_value(read):
    submission = read(book(HEADER, [*KEYS, 1, "=100+50.5"]), (SHEET, "<v />", "<v>150.5</v>"))
    assert values(submission) == {("longitudinal", "1"): 0.1505}


def test_a_formula_that_gives_zero_is_pointed_out(read):
    calculated = ("xl/workbook.xml", 'fullCalcOnLoad="1"', "")
    submission = read(book(HEADER, [*KEYS, 1, "=Z9"]), (SHEET, "<v />", "<v>0</v>"), calculated)
    assert "a formula gives exactly 0 (Run!E2)" in submission.notes[0].en


def test_shared_text_without_the_reading_that_japanese_excel_keeps_with_it(read):
    strings = (
        '<x:sst xmlns:x="a"><x:si><x:t>橋軸直角</x:t></x:si><x:si><x:r><x:t>橋軸</x:t></x:r><x:r><x:t>方向_x000D_</x:t>'
        '</x:r><x:rPh sb="0" eb="2"><x:t>キョウジク</x:t></x:rPh></x:si></x:sst>'
    )
    link = '<Relationship Id="s" Type="a/sharedStrings" Target="strings.xml"/></Relationships>'
    submission = read(
        book(HEADER, [*KEYS, 1, 150.5]),
        (SHEET, 't="inlineStr"><is><t>longitudinal</t></is>', 't="s"><v>1</v>'),
        ("xl/_rels/workbook.xml.rels", "</Relationships>", link),
        more={"xl/strings.xml": strings},
    )
    assert values(submission) == {("longitudinal", "1"): 0.1505}


def test_every_sheet_and_hidden_row_counts_and_the_reviewer_is_told(read):
    workbook = book(
        HEADER, [*KEYS, 1, 100], [*KEYS, 2, 200], Old=[HEADER, [*KEYS, 3, 300]], Cover=[["部材", "判定"], ["P1", "OK"]]
    )
    workbook.active.row_dimensions[3].hidden = True
    workbook["Old"].sheet_state = "hidden"
    submission = read(workbook)
    assert list(values(submission).values()) == [0.1, 0.2, 0.3]
    assert [note.en for note in submission.notes] == [
        "t.xlsx: values were read from hidden cells (Run!E3, Old!E2).",
        "t.xlsx: nothing was read from the sheet 'Cover'.",
    ]


def test_a_mapping_picks_sheets_and_says_what_they_hold(read, write):
    write("t.mapping.yaml", "{format: shosa-mapping/1, sheets: Y, cases: {Y: {motion: L2-II, direction: transverse}}}")
    workbook = book(HEADER, [*KEYS, 1, 100], Y=[["member", HEADER[4]], ["P1", 200]])
    assert values(read(workbook)) == {("transverse", None): 0.2}


def formatted(code):
    return lambda sheet: setattr(sheet["E2"], "number_format", code)


@pytest.mark.parametrize(
    ("cells", "change", "edits", "cell", "says"),
    [
        ([*KEYS, 1, "=A9*2"], None, [], "E2", "no stored value"),
        ([*KEYS, 1, "=A9*2"], None, [(SHEET, "<v />", "<v>0</v>")], "E2", "no stored value"),
        ([*KEYS, 1, "#DIV/0!"], None, [], "E2", "#DIV/0!"),
        ([*KEYS, datetime.date(2026, 1, 2), 150], None, [], "D2", "date"),
        ([*KEYS, 1, 150], formatted('[$-411]ggge"年"'), [], "E2", "date"),
        ([*KEYS, 1, 150500], formatted("#,##0.0,"), [], "E2", "another number"),
        ([*KEYS, 1, 1.5], formatted("0%"), [], "E2", "a plain number, but a length"),
        ([*KEYS, 1, True], None, [], "E2", "not a number"),
        (["P9", *KEYS[1:], 1, 150], None, [], "A2", "no member 'P9'"),
        ([*KEYS, 1, 150, 48], None, [], "F2", "no heading"),
        ([*KEYS, 1], lambda sheet: sheet.merge_cells("D2:E2"), [], "E2", "merged with that of wave"),
    ],
)
def test_faults_name_their_sheet_and_cell(read, cells, change, edits, cell, says):
    workbook = book(HEADER, cells)
    if change:
        change(workbook.active)
    with pytest.raises(InputError) as caught:
        read(workbook, *edits)
    assert f"t.xlsx:Run!{cell}" in str(caught.value)
    assert says in str(caught.value)


def test_a_row_repeated_on_another_sheet_names_both(read):
    with pytest.raises(InputError, match=r"Copy!A2: .* already given at .*Run!A2"):
        read(book(HEADER, [*KEYS, 1, 100], Copy=[HEADER, [*KEYS, 1, 90]]))


@pytest.mark.parametrize(
    ("edit", "says"),
    [
        ((SHEET, "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "XML entities"),
        ((SHEET, "</sheetData>", ""), "damaged"),
        ((SHEET, 'r="E2"', 'r="ZZZZ2"'), "damaged"),
        (("xl/_rels/workbook.xml.rels", "sheet1", "sheet9"), "not a whole xlsx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_damaged_workbook(read, edit, says):
    with pytest.raises(InputError, match=says):
        read(book(HEADER, [*KEYS, 1, 100]), edit)


def test_a_merge_of_the_whole_sheet_fills_only_what_is_there(read):
    merge = '</sheetData><mergeCells><mergeCell ref="A2:A1048576"/><mergeCell ref="F1:XFD1048576"/></mergeCells>'
    submission = read(book(HEADER, [*KEYS, 1, 100], [None, *KEYS[1:], 2, 200]), (SHEET, "</sheetData>", merge))
    assert list(values(submission).values()) == [0.1, 0.2]


@pytest.mark.parametrize(("content", "says"), [(b"\xd0\xcf\x11\xe0\xa1", r"\.xls"), (b"PK\x03\x04abc", "cut short")])
def test_files_that_are_no_xlsx(tmp_path, content, says):
    (tmp_path / "t.xlsx").write_bytes(content)
    with pytest.raises(InputError, match=says):
        read_submission(tmp_path / "t.xlsx")
