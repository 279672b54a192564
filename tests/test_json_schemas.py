import json

import pytest
from jsonschema.validators import validator_for
from ruamel.yaml import YAML

import shosa
from shosa.cli.init import KINDS
from shosa.json_schemas import SCHEMAS, schema_of
from shosa.starters import starter_yaml

from helpers import EXAMPLES, ROOT, box_pier, bridge_data, rc_pier

FORMATS = {"shosa-bridge/1": "bridge", "shosa-model/1": "model", "shosa-rules/1": "pack", "shosa-mapping/1": "mapping"}


@pytest.fixture(scope="module")
def errors():
    schemas = {name: json.loads(json.dumps(schema_of(name))) for name in SCHEMAS}
    validators = {name: validator_for(schema)(schema) for name, schema in schemas.items()}

    def errors_of(name, data):
        return [f"{error.json_path}: {error.message[:200]}" for error in validators[name].iter_errors(data)]

    return errors_of


def as_an_editor_reads(text):
    return json.loads(json.dumps(YAML(typ="safe").load(text), default=str))


def test_every_shipped_file_fits_its_schema(errors, tmp_path):
    texts = {
        path: path.read_text("utf-8") for top in ("examples", "rules", "tests") for path in (ROOT / top).rglob("*.yaml")
    }
    texts["starters"] = starter_yaml(KINDS, tmp_path, "en")[0]
    seen = set()
    for path, text in texts.items():
        if isinstance(data := as_an_editor_reads(text), list):  # a list of packs, under rules/defaults
            continue
        seen.add(name := FORMATS.get(data.get("format"), "pack-part"))
        assert errors(name, data) == [], path
    assert seen == set(SCHEMAS) - {"result"}


def test_results_fit_theirs(errors):
    result = shosa.check(EXAMPLES / "submission.yaml", "jssc-2003", demands=EXAMPLES / "submission-demands.csv")
    data = json.loads(result.to_json())
    assert errors("result", data) == []
    assert errors("result", data | {"verdict": "fine"})


@pytest.mark.parametrize(
    ("member", "says"),
    [
        (box_pier(hieght="12 m"), "'hieght' was unexpected"),
        (box_pier(height=12), "$.members.P1.height"),
        (box_pier(superstructure_weight="7000"), "does not match"),
        (box_pier(kind="steel pile"), "not one of"),
        (box_pier(steel="SM999"), "$.members.P1.steel"),
        (box_pier({"diameter": "2 m"}), "'diameter' was unexpected"),
        (rc_pier(bars={"size": "D33"}), "not one of"),
        (rc_pier(ties={"legs": {"longitudinal": 5}}), "'transverse' is a required property"),
    ],
)
def test_an_editor_can_point_at_a_slip(errors, member, says):
    assert any(says in error for error in errors("bridge", bridge_data(member)))


def test_the_command_prints_one_schema_or_writes_them_all(run, tmp_path):
    printed = run("schema").json
    validator_for(printed).check_schema(printed)
    assert "橋脚高さ" in printed["definitions"]["SteelPier"]["properties"]["height"]["description"]
    assert run("schema", "--out", tmp_path / "schemas").status == 0
    assert {path.name for path in (tmp_path / "schemas").iterdir()} == {f"{name}.schema.json" for name in SCHEMAS}
    assert "did you mean 'bridge'" in run("schema", "brige").err
