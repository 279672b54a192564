import pytest

from shosa import InputError

from helpers import CASE, box_pier, check_member, stated_pier

FAULTY = """
    format: shosa-bridge/1
    name: Faulty
    importance: vital
    motions:
      L2-II: [{file: absent.at2}]
    members:
      P1:
        kind: steel-pier
        hieght: 12 m
        superstructure_weight: 900 t
      P2: {kind: steel-pier, height: -9 m}
      P1: {kind: steel-pier}
"""


def test_every_fault_of_every_file_comes_at_once_and_nothing_is_written(run, write, tmp_path):
    bridge, table = write("bridge.yaml", FAULTY), write("table.csv", "member,motion,direction,oops\nP1,L1,橋軸,1\n")
    done = run("check", bridge, "--demands", table, "--rules", "jsc-2003", "--pdf", tmp_path / "out.pdf", "--json")
    assert done.status == 2
    for expected in (
        "bridge.yaml:3: importance: 'vital' is not one of the choices",
        "bridge.yaml:9: members.P1.hieght: unknown key 'hieght'\n  fix: did you mean 'height'?",
        "bridge.yaml:10: members.P1.superstructure_weight: '900 t' is a mass, but a force is needed\n  fix: t and kg",
        "bridge.yaml:11: members.P2.height: '-9 m' is not positive",
        "bridge.yaml:12: 'P1' is given twice, here and on line 7",
        "absent.at2: there is no such file (the record named at",
        "table.csv:1: column 4: unknown column 'oops'",
        "jsc-2003: there is no such pack",
    ):
        assert expected in done.err
    assert len(done.json["errors"]) == 8
    assert all(error["fix"] for error in done.json["errors"])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bridge.yaml", "table.csv"]


@pytest.mark.parametrize(
    ("member", "says"),
    [
        ({"height": "12 m"}, "'kind' is missing"),
        ("steel-pier", "'kind' is missing"),
        ({"kind": "arch"}, "not one of the choices"),
        (stated_pier(height="12000 m"), "not between"),
        (stated_pier(height=["12 m"]), "single value"),
        (stated_pier(capacity={"ultimate_displacement": "0 mm"}), "not positive"),
        (stated_pier(capacity={"ultimate_displacement": "25 m"}), "larger than height"),
        (stated_pier(capacity={"yield_displacement": "60 cm", "ultimate_displacement": "300 mm"}), "larger than"),
        (stated_pier(capacity={"ultimate_strain": 1.2}), "add %"),
        (stated_pier(capacity=[{"motion": "L1", "slenderness": 1}, {"direction": "橋軸", "slenderness": 2}]), "twice"),
        (stated_pier(steel={"elastic_modulus": "200 MPa"}), "not between"),
        (stated_pier(steel="SM999"), "not one of the choices"),
        (stated_pier(concrete={"strength": "24 MPa"}), "filled: true"),
        (stated_pier({"concrete_strain": 0.02}), "filled: true"),
        (stated_pier({"strain_history": [0, 1]}), "only a brace"),
        (stated_pier({"max_displacement": "1 mm"}, {"max_displacement": "2 mm"}), "its own `wave`"),
        (stated_pier(demands=[{"motion": "L1"}]), "'direction' is missing"),
        (box_pier({"width": "400 mm"}), "fill the box"),
        (box_pier({"thickness": "28 m"}), "not between"),
        (box_pier({"ribs": {"per_plate": 2.5, "height": "1 cm", "thickness": "1 cm"}}), "whole number"),
        (box_pier({"ribs": {"height": "1 cm", "thickness": "1 cm"}}), "number of ribs"),
        ({"kind": "girder", "method": "displacement"}, "unknown key 'method'"),
        ({"kind": "brace", "demands": [CASE | {"strain_history": [0, "nan"]}]}, "not a number"),
    ],
)
def test_faulty_members(tmp_path, member, says):
    with pytest.raises(InputError, match=says):
        check_member(tmp_path, member)


@pytest.mark.parametrize(
    ("top", "says"),
    [
        ({"format": "shosa-bridge/2"}, "shosa-bridge/1"),
        ({"members": {}}, "empty"),
        ({"scope": {"motions": []}}, "empty"),
        ({"motions": {"L2-II": []}}, "empty"),
        ({"motions": {"L2": [{"file": "a"}]}}, "not one of the choices"),
        ({"motions": {"L1": {"file": "a"}, "レベル1": {"file": "a"}}}, "listed twice"),
        ({"importance": None}, "'importance' is missing"),
    ],
)
def test_faulty_bridges(tmp_path, top, says):
    with pytest.raises(InputError, match=says):
        check_member(tmp_path, stated_pier(), **top)


def test_no_pack_is_a_fault(tmp_path):
    with pytest.raises(InputError, match="no pack is named"):
        check_member(tmp_path, stated_pier(), [])
