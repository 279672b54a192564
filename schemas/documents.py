"""Input files as trees of text, which a model validates with the line or cell of every fault."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from shosa.schemas.errors import BadValueError, Fault, InputError, Place, quoted
from shosa.schemas.files import collector_paused, decode, read_bytes
from shosa.schemas.nodes import Node
from shosa.schemas.sheets.workbook import read_forms
from shosa.schemas.sheets.xlsx import is_workbook, read_workbook
from shosa.schemas.text import Text
from shosa.schemas.yaml_text import read_yaml

Schema = TypeVar("Schema", bound=BaseModel)


@dataclass(frozen=True)
class Document:
    path: Path
    sha256: str
    root: Node
    faults: tuple[Fault, ...] = ()  # such as repeated keys, held back to be reported with what validation finds
    notes: tuple[Text, ...] = ()  # what a reviewer should know of how it was read

    @property
    def data(self) -> Any:
        return self.root.data

    @property
    def size(self) -> int:
        return self.root.size

    def place(self, *location: str | int) -> Place:
        """Where a value is, or the nearest thing around it that the file does hold."""
        node, key = self.root, ""
        for part in location:
            # Pydantic's locations also name union members and lists that a single value stood for.
            if child := node.get(part):
                node = child
                key += f"[{part + 1}]" if isinstance(part, int) else f".{part}"
        return node.place(str(self.path), key.removeprefix(".") or None)

    def holds(self, *location: str | int) -> bool:
        """Whether the last key is written in the file, rather than a default."""
        return self.place(*location).key != self.place(*location[:-1]).key

    def path_of(self, name: str) -> Path:
        """Of a file that this one names, perhaps as Windows writes it."""
        return self.path.parent / name.replace("\\", "/")

    def validate(self, schema: type[Schema]) -> Schema:
        faults = list(self.faults)
        try:
            value = schema.model_validate(self.data)
        except ValidationError as error:
            faults += [Fault(self._place_of(found), *explain(found)) for found in error.errors()]
        if faults:
            raise InputError(*sorted(faults, key=lambda fault: (fault.place.sheet or "", fault.place.line or 0)))
        return value

    def _place_of(self, error: ErrorDetails) -> Place:
        """A key that is missing from a form is placed at the cell to fill."""
        location, node = error["loc"], self.root
        place = self.place(*location)
        for at, part in enumerate(location if error["type"] == "missing" else ()):
            if node.blank and (cell := node.blank(location[at:])):
                place = replace(cell, key=place.key)
            node = node.get(part) or node
        return place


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


def read_document(path: Path, *, limit: int, most: Mapping[str, int] | None = None) -> Document:
    """A file of at most `limit` bytes. `most` bounds the entries under keys at the top, before any is validated."""
    return parse_document(read_bytes(path, limit=limit), path, most)


@collector_paused()
def parse_document(content: bytes, path: Path, most: Mapping[str, int] | None = None) -> Document:
    """YAML, or a workbook that is laid out as `shosa init --xlsx` lays it out."""
    digest = hashlib.sha256(content).hexdigest()
    if is_workbook(content):
        return Document(path, digest, *read_forms(read_workbook(content, path), path, most or {}))
    root, faults = read_yaml(decode(content, path), path, most or {})
    return Document(path, digest, root, tuple(faults))
