"""The forms of a bridge's workbook, laid out from the bridge file's schema and filled from a bridge's data."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from shosa.reports.key_titles import fact_at
from shosa.schemas.json_schema import Schema, resolved
from shosa.schemas.sheets.keys import Key, Mark, is_anchor
from shosa.schemas.sheets.workbook import LIST_SEPARATOR
from shosa.schemas.text import fold
from shosa.schemas.units import parse_unit
from shosa.schemas.vocabulary import DIRECTIONS

_MEMBERS: Key = ("members", Mark.NAME)
_MANY = 15


@dataclass
class Line:
    """One key of a form."""

    path: Key  # from the top of the file
    unit: str = ""
    choices: tuple[str, ...] = ()
    bounds: tuple[str, ...] = ()
    default: str | bool | None = None
    required: bool = False
    numeric: bool = False


@dataclass
class Form:
    anchor: Key  # empty for the bridge's own
    kinds: tuple[str, ...] = ()  # of member, for a form that describes them
    lines: dict[Key, Line] = field(default_factory=dict)
    entries: list[dict[Key, str]] = field(default_factory=list)
    varied: bool = False  # its entries are of several sorts, each with keys of its own
    topic: str = ""  # the key at the top that it holds, for a part of the bridge's own form

    @property
    def down(self) -> bool:
        """Whether its keys run down the sheet. A list of like entries reads better with one to a row."""
        return self.varied or Mark.NEXT not in self.anchor


class Forms:
    def __init__(self, schema: Schema, kinds: Collection[str]) -> None:
        """Only members of these `kinds` get a form."""
        self.root = schema
        self.kinds = kinds
        self.all = [Form(())]
        self.shorthand: dict[Key, str] = {}
        self.known: set[Key] = set()
        self._lay_out(schema, (), self.all[0], required=True)
        for form in self.all:  # a section's own sizes come before its ribs and ties
            order = list(dict.fromkeys(key[0] for key in form.lines))
            form.lines = dict(sorted(form.lines.items(), key=lambda line: (order.index(line[0][0]), _nested(line[0]))))
        self.all.sort(key=lambda form: (bool(form.anchor), not form.kinds, form.anchor[:1] != _MEMBERS[:1]))

    def filled(self, data: dict[str, Any]) -> list[Form]:
        """The forms, holding a bridge. A key at the top with many under it, such as `structure`, gets its own."""
        own, *others = self.all
        own.entries = [{}]
        self._fill(data, (), "", own, own.entries[0])
        counts = Counter(key[0] for key in own.lines)
        parts: dict[str, Form] = {}
        for key, line in own.lines.items():
            topic = str(key[0]) if counts[key[0]] > _MANY else ""
            parts.setdefault(topic, Form((), entries=own.entries, topic=topic)).lines[key] = line
        first, *rest = parts.values()
        return [first, *others, *rest]

    def _lay_out(self, schema: Schema, path: Key, form: Form, *, required: bool) -> None:
        self.known.add(path)
        default, schema = schema.get("default"), resolved(schema, self.root)
        if len(short := schema.get("x-shorthand", ())) == 1:
            self.shorthand[path] = short[0]
        elif short:  # one value for both directions, or one for each
            self._lay_out(schema["else"], path, form, required=False)
            required = False

        if "anyOf" in schema and not self._is_scalar(schema):
            for option in schema["anyOf"]:
                self._lay_out(option, path, form, required=False)
        elif "items" in schema:
            item = schema["items"][0] if isinstance(schema["items"], list) else schema["items"]
            if self._is_scalar(item):
                self._add(item, (*path, Mark.LIST), form, required, None)
            elif Mark.NEXT not in path and "items" not in item:
                self._lay_out_list(item, (*path, Mark.NEXT))
        elif isinstance(value := schema.get("additionalProperties"), dict):
            if not is_anchor(path) and not self._is_scalar(value.get("items", value)):
                self._lay_out_named(value, (*path, Mark.NAME), schema.get("propertyNames", {}))
        elif self._is_scalar(schema):
            self._add(schema, path, form, required, default)
        else:
            for name, value in schema["properties"].items():
                self._lay_out(value, (*path, name), form, required=required and name in schema.get("required", ()))
            for case in schema.get("allOf", ()):
                form.varied |= path == form.anchor
                self._lay_out(case["then"], path, form, required=False)

    def _is_scalar(self, schema: Schema) -> bool:
        schema = resolved(schema.get("anyOf", [schema])[0], self.root)
        return "x-text" in schema or not {"properties", "items", "additionalProperties"} & schema.keys()

    def _lay_out_list(self, item: Schema, anchor: Key) -> None:
        """Several sorts of member may share one list. A key is required only if all of them require it."""
        form, own = self._form(anchor), Form(anchor)
        self._lay_out(item, anchor, own, required=True)
        shared = len(form.lines) > 1
        for key, line in (own.lines | form.lines).items():
            line.required &= not shared or key == anchor or (key in own.lines and key in form.lines)
            form.lines.setdefault(key, line)
        form.varied |= own.varied

    def _lay_out_named(self, value: Schema, path: Key, names: Schema) -> None:
        if path == _MEMBERS:
            for case in value["allOf"]:
                if kinds := tuple(kind for kind in case["if"]["properties"]["kind"]["enum"] if kind in self.kinds):
                    form = self._form(path, kinds)
                    form.lines["kind",] = Line((*path, "kind"), choices=kinds, required=True)
                    self._lay_out(case["then"], path, form, required=True)
        elif "items" in value:
            form = self._form((*path, Mark.NEXT))
            form.lines[form.anchor].choices = tuple(names.get("x-choices", ()))
            self._lay_out(value["items"], form.anchor, form, required=True)
        else:
            self._lay_out(value, path, self._form(path), required=True)

    def _form(self, anchor: Key, kinds: tuple[str, ...] = ()) -> Form:
        form = next((form for form in self.all if (form.anchor, form.kinds) == (anchor, kinds)), None)
        if form is None:
            named = anchor[: anchor.index(Mark.NAME) + 1] if Mark.NAME in anchor else ()
            self.all.append(form := Form(anchor, kinds, {anchor: Line(named, required=bool(named))}))
        return form

    def _add(self, schema: Schema, path: Key, form: Form, required: bool, default: str | bool | None) -> None:
        unit, fact = schema.get("x-unit", ""), fact_at(path)
        if "x-unit" in schema and fact and fact.unit and parse_unit(fact.unit).dimension == parse_unit(unit).dimension:
            unit = fact.unit  # as the dossier prints it
        choices, bounds = tuple(schema.get("x-choices", ())), tuple(schema.get("x-bounds", ()))
        numeric = not choices and "boolean" not in schema.get("type", ["boolean"])
        line = Line(path, unit, choices, bounds, default, required, numeric)
        first = form.lines.setdefault(path[len(form.anchor) :], line)
        if first.bounds != bounds:  # sorts of entry that share a key may differ in what they take for it
            first.bounds = ()

    def _fill(self, value: Any, path: Key, name: str, form: Form, entry: dict[Key, str]) -> None:
        """`name` is that of the entry, or of the member that it belongs to."""
        if not isinstance(value, dict) and value is not None and path in self.shorthand:
            value = {self.shorthand[path]: value}
        if own := self._form_of(value, path):
            form, entry = own, {path: name or str(len(own.entries) + 1)}
            form.entries.append(entry)
        key = path[len(form.anchor) :]
        anchors = [other.anchor for other in self.all]
        if value in ({}, []):
            if key:
                form.lines.setdefault(key, Line(path))
                entry[key] = str(value)
        elif value is not None and (*path, Mark.NEXT) in anchors:
            for item in value if isinstance(value, list) else [value]:
                self._fill(item, (*path, Mark.NEXT), name, form, entry)
        elif isinstance(value, dict):
            named = any(anchor[: len(path) + 1] == (*path, Mark.NAME) for anchor in anchors)
            for word, item in value.items():
                step = fold(word) if (*path, fold(word)) in self.known else word
                self._fill(item, (*path, Mark.NAME if named else step), word if named else name, form, entry)
        elif isinstance(value, list) and not all(map(_fits_a_list, value)):
            for index, item in enumerate(value):
                self._fill(item, (*path, index), name, form, entry)
        elif value is not None:
            listed = isinstance(value, list) or ((*key, Mark.LIST) in form.lines and _fits_a_list(value))
            tail = (Mark.LIST,) if listed else ()
            form.lines.setdefault((*key, *tail), Line((*path, *tail)))
            entry[*key, *tail] = ", ".join(value) if isinstance(value, list) else value

    def _form_of(self, value: Any, path: Key) -> Form | None:
        forms = [form for form in self.all if path and form.anchor == path]
        if len(forms) < 2:
            return forms[0] if forms else None
        kind = next(_letters(text) for word, text in value.items() if fold(word) == "kind")
        return next(form for form in forms if kind in map(_letters, form.kinds))


def _nested(key: Key) -> bool:
    return sum(isinstance(step, str) and step not in DIRECTIONS for step in key) > 2


def _fits_a_list(item: Any) -> bool:
    return isinstance(item, str) and not LIST_SEPARATOR.search(item)


def _letters(kind: str) -> str:
    return "".join(filter(str.isalnum, fold(kind).rpartition("|")[2]))
