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
