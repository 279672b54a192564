import pytest

import shosa

from helpers import bridge_data, row, save, stated_pier

HEADER = "member,motion,direction,wave,max_displacement [mm],residual_displacement [mm]\n"
ROW = "P1,L2-II,longitudinal,1,150.5,48\n"


@pytest.fixture
def check_table(tmp_path, write):
    def check(text, encoding="utf-8", pier=None):
        bridge = save(tmp_path / "bridge.yaml", bridge_data(pier or stated_pier()))
        return shosa.check(bridge, "jssc-2003", demands=write("demands.csv", text, encoding))

    return check


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + ROW, "utf-8"),
        ((HEADER + ROW).replace("\n", "\r\n"), "utf-8-sig"),
        ((HEADER + ROW).replace(",", "\t"), "utf-16"),
        ((HEADER + ROW).replace(",", ";").replace("150.5", "150,5"), "utf-8"),
        ("Results, run 2\n\n" + HEADER + ",,,\n" + ROW + "\n", "utf-8"),
        (
            "Residual_Displacement,Max displacement (m),direction,motion,member,note\n"
            "4.8 cm,-0.1505,Longitudinal,l2-ii,p1,x\n",
            "utf-8",
        ),
        (
            "部材,地震動,方向,波形,最大応答変位(cm),残留変位（ｃｍ）\nＰ１,レベル2タイプⅡ,橋軸方向,1,15.05,4.8\n",
            "cp932",
        ),
    ],
)
def test_tables_as_people_save_them(check_table, text, encoding):
    result = check_table(text, encoding)
    assert row(result, "displacement").demand.value == pytest.approx(0.1505)
    assert row(result, "residual-displacement").demand.value == pytest.approx(0.048)


def test_an_empty_cell_is_missing_and_never_zero(check_table):
    assert row(check_table(HEADER + "P1,L2-II,longitudinal,1,,48\n"), "displacement").verdict == "undetermined"


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (HEADER + ROW.replace("P1", "P9"), 2, "no member 'P9'"),
        (HEADER + ROW + ROW, 3, "already given at"),
        (HEADER + ROW + ROW.replace(",1,", ",,"), 3, "already given at"),
        (HEADER + ROW + ROW.replace(",1,", ",平均,"), 3, "not a wave"),
        (HEADER + ROW.replace("150.5", "1,505"), 2, "no heading"),
        (HEADER + ROW.replace("150.5", "#DIV/0!"), 2, "not a number"),
        (HEADER + ROW.replace("L2-II", "L3"), 2, "not one of the choices"),
        (HEADER + ROW.replace("longitudinal", ""), 2, "empty"),
        (HEADER.replace(" [mm]", "") + ROW, 2, "no unit"),
        (HEADER.replace("[mm]", "[kN]") + ROW, 1, "a force"),
        (HEADER.replace("residual_displacement", "residual_disp") + ROW, 1, "did you mean"),
        (HEADER.replace("residual_", "max_") + ROW, 1, "two columns"),
        (HEADER.replace("motion,", "note,") + ROW, 1, "no column 'motion'"),
        (HEADER, 1, "no rows"),
        (ROW, 1, "headings"),
    ],
)
def test_faults_name_their_line(check_table, text, line, says):
    with pytest.raises(shosa.InputError) as caught:
        check_table(text)
    assert any(says in str(fault) and fault.place.line == line for fault in caught.value.faults), str(caught.value)


def test_a_wave_given_inline_and_in_the_table_is_a_fault(check_table):
    with pytest.raises(shosa.InputError, match=r"already given at .*bridge\.yaml"):
        check_table(HEADER + ROW, pier=stated_pier({"wave": 1, "max_displacement": "1 mm"}))


JAPANESE = "部材,地震動,方向,波形,"


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + (HEADER + ROW).replace(",", ";"),
        "Direction,longitudinal\n" + HEADER + ROW + "※ signs are dropped\n",
        ",,\n" + "".join(f",,{line.replace(',1,', ',1,,').replace('wave,', 'wave,,')}" for line in (HEADER, ROW)),
        HEADER.replace(" [mm]", "") + ",,,,mm,(cm)\n" + ROW.replace("48", "4.8"),
        HEADER.replace(" [mm]", "") + "-,-,-,-,[mm],[mm]\n" + ROW,
        HEADER.replace(" [mm]", "_mm") + ROW,
        JAPANESE + "最大応答変位 δmax【mm】,残留変位〈単位：mm〉\n" + ROW,
        JAPANESE + '"最大応答変位\n(mm)",残留変位mm\n' + ROW.replace("150.5", "▲150.5"),
        (JAPANESE + "最大変位{mm},残留変位 mm\n" + ROW).replace(",", "，"),
        "No.," + HEADER + "1," + ROW,
        HEADER.replace("max_displacement [mm]", "max_displacement [cm]") + ROW.replace("150.5", "150.5 mm"),
    ],
)
def test_headings_and_units_wherever_they_stand(check_table, text):
    result = check_table(text)
    assert row(result, "displacement").demand.value == pytest.approx(0.1505)
    assert row(result, "residual-displacement").demand.value == pytest.approx(0.048)


@pytest.mark.parametrize(
    ("delimiter", "peak", "residual", "metres"),
    [
        (",", '"1,505"', "48", 1.505),
        ("\t", "1,505", "48", 1.505),
        (";", "1,505", "48.0", 1.505),
        (";", "1,505", "48,0", 0.001505),
        (";", "1.505,5", "48", 1.5055),
        (";", "1 505,5", "48", 1.5055),
    ],
)
def test_the_whole_table_tells_what_a_comma_is(check_table, delimiter, peak, residual, metres):
    text = HEADER.replace(",", delimiter) + delimiter.join(["P1", "L2-II", "longitudinal", "1", peak, residual])
    assert row(check_table(text), "displacement").demand.value == pytest.approx(metres)


def test_each_page_of_a_report_is_read_under_its_own_header(check_table):
    second = "Page 2\nwave,member,motion,direction,max_displacement [cm]\n2,P1,L2-II,longitudinal,25.05\n"
    assert row(check_table(HEADER + ROW + second), "displacement").demand.value == pytest.approx(0.2005)


def test_ditto_marks_repeat_and_a_dash_is_no_value(check_table):
    result = check_table(HEADER + ROW + "〃,同上,〃,2,250.5,－\n")
    assert row(result, "displacement").demand.value == pytest.approx(0.2005)
    assert row(result, "residual-displacement").verdict == "undetermined"


@pytest.mark.parametrize(
    ("text", "cell", "says"),
    [
        (HEADER + ROW.replace("P1", "P9"), "A2", "no member"),
        (HEADER + ROW + ROW.replace(",1,", ",1.0,"), "A3", "already given"),
        (HEADER.replace("wave", "run") + ROW, "D1", "unknown column"),
        (HEADER + ROW + ",L2-II,longitudinal,2,1,1\n", "A3", "fill_down"),
        (HEADER + ",,,,cm,\n" + ROW, "E1", "both mm and cm"),
        ((HEADER + ROW).replace(",", ";").replace("150.5", "1,505"), "E2", "may be a decimal mark"),
        ((HEADER + ROW).replace(",", ";").replace(";48", ";4,8"), "E2", "one decimal mark"),
        (HEADER + ROW + "P1;L2-II;longitudinal;2;300;90\n" + HEADER + ROW.replace(",1,", ",3,"), "B3", "empty"),
        (HEADER.replace("\n", ",note\n") + ROW.replace("\n", ',"see\n') + ROW, None, "never closed"),
        (ROW.replace(",1,", ",2,") + HEADER + ROW, None, "no headings stand above"),
    ],
)
def test_faults_name_their_cell(check_table, text, cell, says):
    with pytest.raises(shosa.InputError) as caught:
        check_table(text)
    assert any(says in str(fault) and fault.place.cell == cell for fault in caught.value.faults), str(caught.value)


def test_a_table_of_nothing_but_faults_is_not_read_to_its_end(check_table):
    with pytest.raises(shosa.InputError) as caught:
        check_table(HEADER + ROW.replace("150.5", "x") * 5000)
    assert len(caught.value.faults) == 100


THEIRS = "Elem,Load case,Step,Dmax\n101,T2-X-a,812,-15.05\n,T2-X-b,640,25.05\n"
MAPPING = """
    format: shosa-mapping/1
    columns: {Elem: member, Load case: case, Dmax: "max_displacement [cm]"}
    other_columns: ignore
    values: {member: {101: P1}}
    every_row: {motion: L2-II}
    cases:
      T2-X-a: {direction: longitudinal, wave: 1}
      T2-X-b: {direction: longitudinal, wave: 2}
    fill_down: true
"""


@pytest.mark.parametrize("name", ["demands.mapping.yaml", "theirs.yaml"])
def test_a_mapping_beside_the_table_or_named_with_it(tmp_path, write, name):
    bridge = save(tmp_path / "bridge.yaml", bridge_data(stated_pier()))
    table, mapping = write("demands.csv", THEIRS), write(name, MAPPING)
    result = shosa.check(bridge, "jssc-2003", demands=[table, mapping] if name == "theirs.yaml" else table)
    assert row(result, "displacement").demand.value == pytest.approx(0.2005)
    assert [file.file for file in result.inputs] == ["bridge.yaml", "demands.csv", name]


@pytest.mark.parametrize(
    ("table", "mapping", "says"),
    [
        (THEIRS, MAPPING.replace("ignore", "refuse"), "unknown column 'Step' (cell C1)"),
        (THEIRS, MAPPING.replace("T2-X-b", "T2-X-c"), "the mapping has no case 'T2-X-b' (cell B3)"),
        (THEIRS, MAPPING.replace("max_displacement", "max_disp"), "mapping.yaml:2: columns.Dmax: unknown column"),
        (THEIRS, MAPPING.replace("[cm]", "[kN]"), "a force"),
        (THEIRS.replace("Dmax", "Dmax (mm)"), MAPPING, "both cm and mm"),
        (THEIRS, MAPPING.replace("wave: 2", "wave: 2, motion: L1"), "the motion is 'L1' here, but 'L2-II'"),
    ],
    ids=lambda text: text[-20:],
)
def test_a_mapping_that_does_not_fit(check_table, write, table, mapping, says):
    write("demands.mapping.yaml", mapping)
    with pytest.raises(shosa.InputError) as caught:
        check_table(table)
    assert says in str(caught.value)


def test_a_mapping_settles_the_decimal_mark(check_table, write):
    write("demands.mapping.yaml", "format: shosa-mapping/1\ndecimal_mark: comma")
    result = check_table((HEADER + ROW).replace(",", ";").replace("150.5", "150,500"))
    assert row(result, "displacement").demand.value == pytest.approx(0.1505)
