"""YAML files, read with the line of every value.

Every scalar stays text until a field reads it, so `no`, `010`, `1:30` and `6.10` are never reinterpreted,
and no tag ever builds an object.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from shosa.schemas.errors import BadValueError, Fault, InputError, Place, quoted
from shosa.schemas.files import decode, read_bytes
from shosa.schemas.text import fold

MAX_DEPTH = 40
MAX_VALUES = 500_000  # counted with every alias expanded, and long text as several values
_CHARACTERS_PER_VALUE = 40

Schema = TypeVar("Schema", bound=BaseModel)


@dataclass(slots=True)
class _Node:
    line: int
    data: Any
    children: dict[str | int, "_Node"]  # by folded key or by index
    size: int = 1
    height: int = 0


@dataclass(frozen=True)
class Document:
    path: Path
    sha256: str
    _root: _Node
    _faults: tuple[Fault, ...]  # repeated keys, held back to be reported with what validation finds

    @property
    def data(self) -> Any:
        return self._root.data

    @property
    def size(self) -> int:
        return self._root.size

    def place(self, *location: str | int) -> Place:
        """Where a value is, or the nearest thing around it that the file does hold."""
        node, key = self._root, ""
        for part in location:
            # Pydantic's locations also name union members and lists that a single value stood for.
            if child := node.children.get(fold(part) if isinstance(part, str) else part):
                node = child
                key += f"[{part + 1}]" if isinstance(part, int) else f".{part}"
        return Place(str(self.path), node.line, key.removeprefix(".") or None)

    def holds(self, *location: str | int) -> bool:
        """Whether the last key is written in the file, rather than a default."""
        return self.place(*location).key != self.place(*location[:-1]).key

    def validate(self, schema: type[Schema]) -> Schema:
        faults = list(self._faults)
        try:
            value = schema.model_validate(self.data)
        except ValidationError as error:
            faults += [Fault(self.place(*found["loc"]), *explain(found)) for found in error.errors()]
        if faults:
            raise InputError(*sorted(faults, key=lambda fault: fault.place.line or 0))
        return value


def explain(error: ErrorDetails) -> tuple[str, str]:
    """The cause and the fix of a validation error."""
    cause = error.get("ctx", {}).get("error")
    key = str(error["loc"][-1]) if error["loc"] else ""
    match error["type"]:
        case "value_error" if isinstance(cause, BadValueError):
            return cause.cause, cause.fix
        case "missing":
            return f"the key {key!r} is missing", "add it"
        case "extra_forbidden" if key[:1].isdigit():
            return f"unknown key {quoted(key)}", "inside { } a comma ends the value: drop it, or quote the value"
        case "extra_forbidden":
            return f"unknown key {quoted(key)}", str(error["input"])
        case "model_type" | "dict_type" | "model_attributes_type":
            return "keys and values are needed here", "write them as `key: value`, with a space after the colon"
        case "tuple_type" | "list_type":
            return "a list is needed here", "write it as [a, b], or as lines that start with '- '"
        case "too_short":
            return "this is empty", "give at least one entry"
        case "too_long":
            return "there are too many entries", f"give at most {error['ctx']['max_length']}"
    return error["msg"][0].lower() + error["msg"][1:], "correct the value"


def read_document(path: Path, *, limit: int) -> Document:
    content = read_bytes(path, limit=limit)
    reader = _Reader(path, decode(content, path))
    return Document(path, hashlib.sha256(content).hexdigest(), reader.read(), tuple(reader.repeats))


class _Reader:
    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.text = text
        self.events: Iterator[Any] = iter(YAML(typ="safe", pure=True).parse(text))
        self.anchors: dict[str, _Node] = {}
        self.repeats: list[Fault] = []

    def read(self) -> _Node:
        try:
            roots = [self._node(next(self.events), 0) for e in self.events if isinstance(e, events.DocumentStartEvent)]
        except MarkedYAMLError as error:
            raise self._syntax_error(error) from None
        except (YAMLError, AssertionError, ValueError, OverflowError) as error:
            cause = f"this is not valid YAML: {str(error).splitlines()[0]}"
            raise self._refuse(None, cause, "remove the character or directive that it names") from None
        roots = [root for root in roots if root.data is not None]
        if not roots:
            raise self._refuse(1, "the file is empty", "check that it is the right file")
        if len(roots) > 1:
            raise self._refuse(roots[1].line, "a second document starts here", "keep one document in a file")
        return roots[0]

    def _node(self, event: Any, depth: int) -> _Node:
        line = event.start_mark.line + 1
        if depth > MAX_DEPTH:
            raise self._too_deep(line)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._refuse(line, f"nothing above is named &{event.anchor}", "define it before it is used")
            named = self.anchors[event.anchor]
            if depth + named.height > MAX_DEPTH:
                raise self._too_deep(line)
            return _Node(line, named.data, named.children, named.size, named.height)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._refuse(line, f"the tag {quoted(event.tag)} is not allowed", "remove it")
        if isinstance(event, events.ScalarEvent):
            empty = not event.style and event.value in ("", "~", "null", "Null", "NULL")
            node = _Node(line, None if empty else event.value, {}, 1 + len(event.value) // _CHARACTERS_PER_VALUE)
        elif isinstance(event, events.SequenceStartEvent):
            node = _Node(line, [], {})
            for index, item in enumerate(self._items(node, depth)):
                node.children[index] = item
                node.data.append(item.data)
        else:
            node = self._mapping(line, depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _items(self, parent: _Node, depth: int) -> Iterator[_Node]:
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            item = self._node(event, depth + 1)
            parent.size += item.size
            parent.height = max(parent.height, item.height + 1)
            if parent.size > MAX_VALUES:
                raise self._refuse(item.line, f"the file expands to over {MAX_VALUES:,} values", "use fewer aliases")
            yield item

    def _mapping(self, line: int, depth: int) -> _Node:
        node = _Node(line, {}, {})
        merged: list[_Node] = []
        items = self._items(node, depth)
        for key in items:
            value = next(items)
            if not isinstance(key.data, str):
                raise self._refuse(key.line, "a key must be plain text", "write `key: value`")
            if key.data == "<<":
                merged += value.children.values() if isinstance(value.data, list) else [value]
            elif first := node.children.get(fold(key.data)):
                cause = f"{quoted(key.data)} is given twice, here and on line {first.line}"
                self.repeats.append(Fault(Place(str(self.path), key.line), cause, "rename or remove one of them"))
            else:
                value.line = key.line
                node.children[fold(key.data)], node.data[key.data] = value, value.data
        for source in merged:
            if not isinstance(source.data, dict):
                raise self._refuse(source.line, "only keys and values can be merged with <<", "name a mapping")
            for name, data in source.data.items():
                if fold(name) not in node.children:
                    node.children[fold(name)], node.data[name] = source.children[fold(name)], data
        return node

    def _syntax_error(self, error: MarkedYAMLError) -> InputError:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        opened = error.context_mark.line + 1 if error.context_mark else line
        near = "".join(self.text.split("\n")[opened - 1 : line])
        if "\t" in near:
            fix = "indent with spaces, not tabs"
        elif any(character in near for character in "　：，｛｝［］"):
            fix = "use half-width spaces, colons, commas and brackets outside text"
        else:
            fix = "check the indentation, brackets and quotes" + (f" from line {opened}" if opened < line else "")
        return self._refuse(line, f"this is not valid YAML: {error.problem}", fix)

    def _too_deep(self, line: int) -> InputError:
        return self._refuse(line, f"values are nested over {MAX_DEPTH} deep", "check the brackets")

    def _refuse(self, line: int | None, cause: str, fix: str) -> InputError:
        return InputError(Fault(Place(str(self.path), line), cause, fix))
