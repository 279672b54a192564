"""Finding packs, `extends`, content hashes, and the bounds on an untrusted pack."""

import pytest

from shosa import InputError
from shosa.packs import load_pack

from helpers import SOURCE, ask, check_member, finding_kinds, make_pack, pack_data, save, stated_pier


@pytest.fixture
def install(tmp_path, monkeypatch):
    monkeypatch.setenv("SHOSA_RULES_PATH", str(tmp_path / "installed"))
    return lambda id, *args, **top: save(tmp_path / "installed" / id / "pack.yaml", pack_data(*args, id=id, **top))


def test_a_replaced_provision_reaches_inherited_formulas(tmp_path):
    pack = make_pack(tmp_path, {"zone_factor": "0.5"}, extends="jssc-2003")
    given = {"motion": "L2-II", "ground": "II", "zone": "A1", "period": "1 s", "damping": 0.05}
    assert ask(pack, "design_spectrum", **given).value == pytest.approx(8.75)
    assert ask("jssc-2003", "design_spectrum", **given).value == pytest.approx(17.5)


def test_a_replacement_of_another_dimension_is_refused(tmp_path):
    with pytest.raises(InputError, match="a length, but 'residual_limit' is a force"):
        make_pack(tmp_path, {"residual_limit": "5 * kN"}, extends="jssc-2003")


def test_a_base_reached_twice_does_not_undo_a_change(tmp_path, install):
    install("base", {"factor": "1"})
    install("changed", {"factor": "2"}, extends="base")
    install("sibling", {"other": "3"}, extends="base")
    assert ask(make_pack(tmp_path, extends=["changed", "sibling"]), "factor").value == 2


def test_a_loop_of_packs_is_refused(install):
    install("one", extends="two")
    install("two", extends="one")
    with pytest.raises(InputError, match="extend itself"):
        load_pack("one")


def test_the_hash_follows_content_and_ancestry_but_not_layout(write, install):
    text = "format: shosa-rules/1\nid: a\nversion: '1'\nextends: base\n"
    install("base", {"factor": "1"})
    first = load_pack(write("a.yaml", text)).sha256
    assert load_pack(write("b/c.yaml", "# note\r\n" + text.replace("'", '"'), "utf-16")).sha256 == first
    assert load_pack(write("d.yaml", text.replace("'1'", "'2'"))).sha256 != first
    install("base", {"factor": "2"})
    assert load_pack(write("a.yaml", text)).sha256 != first


def test_a_folder_is_one_pack_and_defines_a_name_once(tmp_path):
    save(tmp_path / "pack.yaml", pack_data({"result": "2 * factor"}))
    part = {"provisions": {"factor": {"value": 4, "source": SOURCE}}}
    save(tmp_path / "more.yaml", part)
    assert ask(load_pack(tmp_path), "result").value == 8
    save(tmp_path / "again.yaml", part)
    with pytest.raises(InputError, match=r"also defined at .*again\.yaml"):
        load_pack(tmp_path)


def test_a_pack_cannot_read_outside_itself(tmp_path):
    outside = save(tmp_path / "outside.yaml", {"provisions": {}})
    with pytest.raises(InputError, match="not a path"):
        make_pack(tmp_path / "a", extends="../outside.yaml")
    save(tmp_path / "b" / "pack.yaml", pack_data())
    (tmp_path / "b" / "part.yaml").symlink_to(outside)
    with pytest.raises(InputError, match="may not link"):
        load_pack(tmp_path / "b")


def chain(length):
    return {"p0": "1"} | {f"p{n + 1}": f"p{n} + p{n}" for n in range(length)}


def test_each_provision_is_evaluated_once(tmp_path):
    assert ask(make_pack(tmp_path, chain(45)), "p45").value == 2**45


def test_an_endless_chain_is_refused(tmp_path):
    with pytest.raises(InputError, match="chain of over"):
        make_pack(tmp_path, chain(400))


def test_a_vast_pack_is_refused(tmp_path):
    with pytest.raises(InputError, match="50,000 terms"):
        make_pack(tmp_path, {f"p{n}": "max(" + "1," * 400 + "1)" for n in range(130)})


def test_deep_formulas_in_a_long_chain_give_a_fault_and_no_crash(tmp_path):
    deep = {"p0": "1"} | {f"p{n + 1}": "abs(" * 28 + f"p{n}" + ")" * 28 for n in range(45)}
    with pytest.raises(InputError, match="nested too deeply"):
        ask(make_pack(tmp_path, deep), "p45")


def test_a_loop_through_the_core_is_a_fault(tmp_path):
    rules = save(tmp_path / "rules.yaml", pack_data({"pier_damping": "max_displacement / height"}, extends="jssc-2003"))
    with pytest.raises(InputError, match="through the analysis"):
        check_member(tmp_path, stated_pier(), rules)


def test_all_faults_of_a_pack_come_at_once(tmp_path):
    with pytest.raises(InputError) as caught:
        make_pack(tmp_path, {"one": "height + 1", "two": "nonsense", "three": "three", "follows": "one * 2"})
    assert sorted(fault.place.key for fault in caught.value.faults) == [
        "provisions.one",
        "provisions.three",
        "provisions.two",
    ]


def test_a_pack_that_borrows_a_shipped_id_is_pointed_out(tmp_path):
    lenient = {"any": {"for": "steel-pier", "demand": "1", "limit": "2"}}
    rules = save(tmp_path / "rules.yaml", pack_data(checks=lenient, id="jssc-2003"))
    assert "altered-pack" in finding_kinds(check_member(tmp_path, stated_pier(), rules))
