"""A bridge as a workbook, and the starters that `shosa init` writes."""

from typing import get_args

import pytest
from openpyxl import Workbook, load_workbook

import shosa
from shosa.schemas.bridge import Bridge
from shosa.schemas.documents import parse_document
from shosa.schemas.submission import read_bridge_document, read_submission
from shosa.schemas.vocabulary import KindName
from shosa.starters import starter_yaml, workbook_of

from helpers import EXAMPLES, row, steady_push

KINDS = get_args(KindName)
BRIDGES = [path for path in sorted(EXAMPLES.rglob("*.yaml")) if "format: shosa-bridge/1" in path.read_text("utf-8")]


def same_bridge(first, second):
    """Equal to within the rounding of a change of unit, whatever the order of the members."""

    def flat(value, path=()):
        if not isinstance(value, dict | tuple | list):
            return {path: float(f"{value:.12g}") if isinstance(value, float) else value}
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {key: leaf for name, item in items for key, leaf in flat(item, (*path, name)).items()}

    one, other = (flat(document.validate(Bridge).model_dump(serialize_as_any=True)) for document in (first, second))
    assert one == other


@pytest.mark.parametrize("kind", KINDS)
def test_the_starter_of_each_kind_passes(tmp_path, kind):
    text, packs = starter_yaml([kind], tmp_path / "bridge.yaml", "en")
    if kind == "steel-pier":  # generating motions takes seconds
        top = f"motions: {{L2-II: {steady_push(tmp_path, 100)}}}\nscope: {{motions: L2-II}}"
        text = text.replace("\nmembers:", f"\n{top}\nmembers:")
    (tmp_path / "bridge.yaml").write_text(text, encoding="utf-8")
    assert text.replace("·", "").isascii()
    assert {member.kind for member in read_submission(tmp_path / "bridge.yaml").bridge.members.values()} == {kind}
    assert shosa.check(tmp_path / "bridge.yaml", packs).verdict == "pass"


def test_what_the_starter_offers_in_comments_can_be_switched_on(tmp_path):
    lines = starter_yaml(["steel-pier"], tmp_path / "bridge.yaml", "ja")[0].split("\n")[4:]
    text = "\n".join(line.replace("# ", "", 1) if line.isascii() else line for line in lines)
    bridge = parse_document(text.encode(), tmp_path).validate(Bridge)
    assert (bridge.scope.directions, list(bridge.motions)) == (("longitudinal",), ["L2-II"])
    assert bridge.members["P1"].demands[0].max_displacement == pytest.approx(0.182)


def test_the_japanese_workbook_of_every_kind_holds_what_the_yaml_does(tmp_path):
    starter = parse_document(starter_yaml(KINDS, tmp_path, "ja")[0].encode(), tmp_path)
    workbook = parse_document(workbook_of(starter.data, KINDS, "ja"), tmp_path)
    same_bridge(starter, workbook)
    assert workbook.notes == ()


@pytest.mark.parametrize("path", BRIDGES, ids=lambda path: path.stem)
def test_every_example_can_be_a_workbook(path):
    document = read_bridge_document(path)
    kinds = [member.kind for member in document.validate(Bridge).members.values()]
    same_bridge(document, parse_document(workbook_of(document.data, kinds, "en"), path))


def test_awkward_values_survive_a_workbook(tmp_path):
    text = """
        format: shosa-bridge/1
        name: "=1+1"
        importance: A種
        site: {boring: {layers: [{thickness: 300 cm, soil: sand, fines: 0.18}]}}
        structure: {file: a.yaml, elements: {"P.1": ["a,b", c]}}
        members: {"P.1": {KIND: seat, skew_angle: 1.2}}
    """
    document = parse_document(text.encode(), tmp_path)
    same_bridge(document, parse_document(workbook_of(document.data, ["seat"], "ja"), tmp_path))


def test_a_history_too_long_for_a_cell_is_refused_and_not_cut():
    brace = {"kind": "brace", "demands": {"strain_history": ["0.001", "-0.001"] * 3000}}
    with pytest.raises(shosa.InputError, match="more text than a cell"):
        workbook_of({"members": {"B": brace}}, ["brace"], "en")


def test_init_writes_a_workbook_with_drop_down_lists_that_shosa_reads(run, tmp_path):
    path = tmp_path / "橋.xlsx"
    assert run("init", "gap", "--xlsx", path, "--json").json == {"file": str(path), "rules": ["jra-2012"]}
    assert run("check", path, "--rules", "jra-2012").status == 0
    book = load_workbook(path)
    offered = {offer.formula1 for sheet in book for offer in sheet.data_validations.dataValidation}
    assert {'"橋軸方向,橋軸直角方向"', '"遊間｜gap"', '"A1,A2,B1,B2,C,A,B"'} <= offered
    assert book.sheetnames[:2] == ["橋梁", "遊間"]


def test_init_replaces_nothing_unasked(run, write):
    path = write("bridge.yaml", "mine")
    assert "--force" in run("init", path).err
    assert "not one of the choices" in run("init", "piers", path, "--force").err
    assert path.read_text() == "mine"
    assert run("init", "seat", path, "--force", "--lang", "en").status == 0
    assert "kind: seat" in path.read_text("utf-8")


FORMS = {
    "Bridge": [
        ["Key", "Unit", "Value"],
        ["format", None, "shosa-bridge/1"],
        ["name", None, "T"],
        ["importance", None, "B種"],
    ],
    "Capacities": [
        ["Key", "members.*.capacity[*]", "yield_displacement", "ultimate_displacement", "#"],
        ["Unit", None, "mm", "cm"],
        [1, "P1", 60, 30, "checked"],
    ],
    "Piers": [
        ["Piers of the bridge"],
        ["Item", "Key", "Unit", 1, 2],
        ["Name", "members.*", None, "P1"],
        ["Kind", "kind", None, "鋼製橋脚｜steel-pier"],
        ["Height", "height", "m", 12],
        [None, "scope.motions[]", None, "レベル2タイプⅡ"],
        [None, "scope.directions[]", None, "橋軸、longitudinal"],
    ],
    "Results": [["member", "motion", "direction", "max_displacement [mm]"], ["P1", "L2-II", "longitudinal", 150.5]],
}


@pytest.fixture
def check_forms(tmp_path):
    def check(**changes):
        book = Workbook()
        for name, rows in FORMS.items():
            sheet = book.create_sheet(name)
            for cells in rows:
                sheet.append(cells)
        for reference, value in changes.items():
            name, _, cell = reference.partition("_")
            book[name][cell] = value
        book.save(tmp_path / "b.xlsx")
        return shosa.check(tmp_path / "b.xlsx", "jssc-2003")

    return check


@pytest.mark.parametrize("changes", [{}, {"Piers_D5": "12000 mm"}, {"Piers_C5": "［cm］", "Piers_D5": "１２００"}])
def test_forms_of_ones_own_with_an_ordinary_table_of_demands(check_forms, changes):
    result = check_forms(**changes)
    check = row(result, "displacement")
    assert (check.demand.value, check.limit.value) == pytest.approx((0.1505, 0.3))
    assert row(result, "residual-displacement").limit.value == pytest.approx(12 / 100)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"Piers_D5": 12000}, "Piers!D5: members.P1.height"),
        ({"Piers_C5": None}, "Piers!D5: members.P1.height: '12' has no unit"),
        ({"Piers_D5": "=3*4"}, "Piers!D5: height: this formula has no stored value"),
        ({"Piers_B5": "hieght"}, "Piers!D5: members.P1.hieght: unknown key"),
        ({"Piers_B5": "height[0]"}, "Piers!B5: 'height[0]' is not a key"),
        ({"Piers_B5": None}, "Piers!D5: this value has no key"),
        ({"Piers_D6": "L1, " * 9000}, "Piers!D6: scope.motions[]: this is more text than a cell"),
        ({"Piers_E5": 9}, "Piers!E3: members.*: this cell is empty"),
        ({"Piers_E3": "ｐ１"}, "Piers!E3: members.*: 'ｐ１' is given twice, here and in Piers!D3"),
        ({"Piers_B8": "height.transverse", "Piers_D8": "9 m"}, "Piers!D8: height.transverse: 'height' is given twice"),
        ({"Piers_B8": "capacity[2].max_force", "Piers_D8": "9 kN"}, "the entries before this one are missing"),
        ({"Piers_D7": "橋軸直角｜longitudinal"}, "Piers!D7: members.P1.scope.directions[1]"),
        ({"Piers_D7": "transverse|longitudinal"}, "not one of the choices"),
        ({"Capacities_B3": "P2"}, "Capacities!B3: members.*.capacity[*]: no sheet describes 'P2'"),
        ({"Capacities_B3": None}, "Capacities!B3: members.*.capacity[*]: this cell is empty"),
        ({"Results_A2": "P2"}, "Results!A2: no sheet describes 'P2'"),
        ({"Bridge_C4": None}, "Bridge!C4: the key 'importance' is missing"),
        ({"Piers_B8": "concrete.elastic_modulus", "Piers_D8": "30 GPa", "Piers_B9": "concrete.strength"}, "Piers!D9"),
    ],
)
def test_faults_name_their_sheet_and_cell(check_forms, changes, says):
    with pytest.raises(shosa.InputError) as caught:
        check_forms(**changes)
    assert says in str(caught.value)
