"""The JSON Schema of each file format."""

from collections.abc import Callable
from typing import Annotated, Any

from shosa.engines.analysis.laws import LAWS
from shosa.reports.key_titles import title_at
from shosa.schemas.bridge import Bridge
from shosa.schemas.fields import by_key
from shosa.schemas.json_schema import SCALAR, Schema, json_schema
from shosa.schemas.model.file import ModelFile
from shosa.schemas.pack import PackSpec, PartSpec
from shosa.schemas.result import Result
from shosa.schemas.sheets.keys import Key
from shosa.schemas.sheets.mapping import TableMapping


def bridge_schema() -> Schema:
    def describe(key: Key) -> str:
        title = title_at(key)
        return " / ".join(dict.fromkeys((title.en, title.ja)))

    return json_schema(Bridge, describe)


def _model_schema() -> Schema:
    return json_schema(ModelFile, laws=dict[str, Annotated[Any, by_key("kind", LAWS)]])


def _pack_schema(model: type[PartSpec]) -> Schema:
    schema = json_schema(model)
    # A table by several names is written as one, and is nested only as it is read.
    table, scalars = schema["definitions"]["TableSpec"]["properties"], {"type": "array", "items": SCALAR}
    table["columns"], table["by"] = scalars, {"anyOf": [SCALAR, scalars]}
    table["rows"]["additionalProperties"] = {
        "anyOf": [table["rows"]["additionalProperties"], {"type": ["array", "object"]}]
    }
    return schema


def _result_schema() -> Schema:
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | Result.model_json_schema(mode="serialization")


SCHEMAS: dict[str, Callable[[], Schema]] = {
    "bridge": bridge_schema,
    "model": _model_schema,
    "pack": lambda: _pack_schema(PackSpec),
    "pack-part": lambda: _pack_schema(PartSpec),  # a file beside a pack.yaml
    "mapping": lambda: json_schema(TableMapping),
    "result": _result_schema,
}


def schema_of(name: str) -> Schema:
    schema = SCHEMAS[name]()
    return {"$schema": schema["$schema"]} | schema | {"title": f"shosa {name}"}
