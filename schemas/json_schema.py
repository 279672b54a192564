"""A JSON Schema of an input file, derived from its model, for editors to complete keys and choices with.

It describes the file as it is typed, in the spellings that the manual uses. What only shosa can judge, such as a
unit's dimension or one value against another, is left out. Keywords that start with `x-` are for the workbook.
"""

import re
from collections.abc import Callable, Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from annotated_types import MaxLen, MinLen
from pydantic import BaseModel, BeforeValidator
from pydantic.fields import FieldInfo

from shosa.schemas.fields import ChoiceReader, Model, OneOrMoreReader, QuantityReader, VariantReader, WholeNumberReader
from shosa.schemas.sheets.keys import Key, Mark
from shosa.schemas.text import Text
from shosa.schemas.units import parse_unit

Schema = dict[str, Any]

DIALECT = "http://json-schema.org/draft-07/schema#"  # the one that every editor knows
SCALAR: Schema = {"type": ["string", "number", "boolean"]}  # each is read as the text that was typed

_NUMBER = r"^\s*[-+−＋－]?[0-9.０-９．]"
_NUMBER_AND_UNIT = _NUMBER + r".*[^0-9.,０-９．\s]"
_COMMON_VALIDATORS = ("_fold_keys", "_drop_kind")


def json_schema(
    model: type[BaseModel], describe: Callable[[Key], str | None] = lambda key: None, **replaced: Any
) -> Schema:
    """`describe` words the key at a path. `replaced` gives other types to fields of `model`."""
    builder = _Builder(describe)
    return {"$schema": DIALECT} | builder.mapping(model, (), replaced) | {"definitions": builder.definitions}


def resolved(schema: Schema, root: Schema) -> Schema:
    """`schema`, with the definition that it refers to in place of the reference."""
    if "$ref" in schema:
        return dict(root["definitions"][schema["$ref"].rpartition("/")[2]])
    return resolved(schema["allOf"][0], root) if "$ref" in schema.get("allOf", [{}])[0] else schema


class _Builder:
    def __init__(self, describe: Callable[[Key], str | None]) -> None:
        self.describe = describe
        self.definitions: dict[str, Schema] = {}
        self.names: dict[type[BaseModel], str] = {}

    def of(self, annotation: Any, key: Key, notes: Sequence[Any] = ()) -> Schema:
        """`notes` is what `Annotated` has said of the type."""
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            inner = [n for note in arguments[1:] for n in (note.metadata if isinstance(note, FieldInfo) else [note])]
            return self.of(arguments[0], key, [*inner, *notes])
        for note in notes:
            if schema := self._by_reader(note, key):
                return schema
        if origin in (Union, UnionType):
            options = [self.of(option, key, notes) for option in arguments if option is not NoneType]
            return options[0] if len(options) == 1 else {"anyOf": options}
        if origin in (tuple, list):
            return self._list(arguments, key, notes)
        if origin is dict:
            return self._table(arguments[0], arguments[1], key) | _lengths(notes, "Properties")
        if origin is Literal:
            return {"enum": list(arguments)}
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return self._model(annotation, key)
        return dict(_PLAIN.get(annotation, {}))

    def mapping(self, model: type[BaseModel], key: Key, replaced: dict[str, Any]) -> Schema:
        if not model.__pydantic_complete__:
            model.model_rebuild()
        schema: Schema = {"type": "object", "properties": {}, "required": [], "additionalProperties": False}
        for name, field in model.model_fields.items():
            written = field.alias or name
            value = self.of(replaced.get(name, field.annotation), (*key, written), field.metadata)
            if words := self.describe((*key, written)):
                value = ({"allOf": [value]} if "$ref" in value else value) | {"description": words}
            if isinstance(field.default, str | bool):
                value |= {"default": field.default}
            schema["properties"][written] = value
            if field.alias and len(written) <= 3 and written != "for":  # a symbol, such as Iy, which has its own case
                any_case = "".join(f"[{letter}{letter.upper()}]" for letter in written)
                schema.setdefault("patternProperties", {})[f"^{any_case}$"] = value
            elif field.is_required():
                schema["required"].append(written)
        return schema

    def _by_reader(self, reader: Any, key: Key) -> Schema | None:
        match reader:
            case ChoiceReader(choices=choices, aliases=aliases):
                numbers = [int(word) for word in choices if word.isdecimal()]
                listed: Schema = {"enum": [*choices, *numbers]}
                others = {"type": "string", "pattern": "^(" + "|".join(map(_spelt_freely, aliases)) + ")$"}
                return ({"anyOf": [listed, others]} if aliases else listed) | {"x-choices": list(choices)}
            case QuantityReader(like=like, bounds=bounds):
                plain = not parse_unit(like).dimension
                schema: Schema = {"type": ["number", "string"] if plain else "string", "x-unit": like}
                schema["pattern"] = _NUMBER if plain else _NUMBER_AND_UNIT
                if not plain:
                    schema["patternErrorMessage"] = f"Give a number and its unit, such as {like}."
                return schema | ({"x-bounds": list(bounds)} if bounds else {})
            case WholeNumberReader(least=least, most=most):
                return {"type": "integer", "minimum": least, "maximum": most, "x-bounds": [str(least), str(most)]}
            case VariantReader():
                return self._variants(reader, key)
        return None

    def _variants(self, reader: VariantReader, key: Key) -> Schema:
        words: dict[type[Model], list[str]] = {}
        for word, model in reader.models:
            words.setdefault(model, []).append(word)
        cases = []
        for model, own in words.items():
            chosen = {"properties": {reader.key: {"enum": own}}, "required": [reader.key]}
            cases.append({"if": chosen, "then": self._model(model, key)})
            self.definitions[self.names[model]].setdefault("properties", {}).setdefault(reader.key, {})
        choices = [word for word, _ in reader.models]
        choice = {reader.key: {"enum": choices, "x-choices": choices}}
        return {"type": "object", "properties": choice, "required": [reader.key], "allOf": cases}

    def _model(self, model: type[BaseModel], key: Key) -> Schema:
        if "[" in model.__name__:  # a generic such as Directional[Force], whose name says nothing
            return self._with_shorthand(model, self.mapping(model, key, {}))
        if model not in self.names:
            taken = model.__name__ in self.definitions
            name = self.names[model] = f"{model.__name__}{len(self.names) if taken else ''}"
            self.definitions[name] = {}  # it may hold itself
            self.definitions[name] |= self._with_shorthand(model, self.mapping(model, key, {}))
        return {"$ref": f"#/definitions/{self.names[model]}"}

    def _with_shorthand(self, model: type[BaseModel], schema: Schema) -> Schema:
        """A model may rewrite what it is given, as `steel: SM490` stands for `steel: {grade: SM490}`. Ask it."""
        for name, validator in model.__pydantic_decorators__.model_validators.items():
            if validator.info.mode != "before" or name in _COMMON_VALIDATORS:
                continue
            rewritten = (getattr(model, name)(probe) for probe in ("", list[str]()))
            if keys := next((list(data) for data in rewritten if isinstance(data, dict)), None):
                short = {"if": {"type": "object"}, "else": schema["properties"][keys[0]], "x-shorthand": keys}
                return {word: value for word, value in schema.items() if word != "type"} | short
            schema["required"] = []  # some keys stand for others
        return schema

    def _list(self, arguments: tuple[Any, ...], key: Key, notes: Sequence[Any]) -> Schema:
        if len(arguments) > 1 and arguments[1] is not Ellipsis:
            items = [self.of(argument, (*key, Mark.NEXT)) for argument in arguments]
            return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
        item = self.of(arguments[0], (*key, Mark.NEXT))
        schema = {"items": item} | _lengths(notes, "Items")
        if any(isinstance(note, OneOrMoreReader) for note in notes):
            return schema | {"if": {"type": "array"}, "else": item}
        # Another reader may take a word, such as `all`, for the list.
        worded = any(isinstance(note, BeforeValidator) for note in notes)
        return schema | {"type": ["array", "string", "number"] if worded else "array"}

    def _table(self, names: Any, values: Any, key: Key) -> Schema:
        value, name = self.of(values, (*key, Mark.NAME)), self.of(names, key)
        offered = (
            {"properties": dict.fromkeys(name["x-choices"], value), "propertyNames": name}
            if "x-choices" in name
            else {}
        )
        return {"type": "object", "additionalProperties": value} | offered


_PLAIN: dict[Any, Schema] = {
    str: SCALAR,
    bool: {"enum": [True, False, "yes", "no"], "x-choices": ["true", "false"]},
    int: {"type": ["integer", "string"]},
    float: {"type": ["number", "string"]},
    Text: {"properties": {"en": SCALAR, "ja": SCALAR}, "additionalProperties": False, "x-text": True},
}


def _lengths(notes: Sequence[Any], of: str) -> Schema:
    least = {f"min{of}": note.min_length for note in notes if isinstance(note, MinLen)}
    return least | {f"max{of}": note.max_length for note in notes if isinstance(note, MaxLen)}


def _spelt_freely(alias: str) -> str:
    """Japanese keyboards give Ⅱ as one character."""
    numerals = {"III": "(III|Ⅲ)", "II": "(II|Ⅱ)", "I": "[IⅠ]"}
    return re.sub("I{1,3}", lambda match: numerals[match[0]], re.sub(r"[.()*+?\[\]]", r"\\\g<0>", alias))
