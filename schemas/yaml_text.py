"""YAML, read with the line of every value.

Every scalar stays text until a field reads it, so `no`, `010`, `1:30` and `6.10` are never reinterpreted,
and no tag ever builds an object.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from shosa.schemas.errors import Fault, InputError, Place, quoted, too_many
from shosa.schemas.nodes import MAX_DEPTH, MAX_VALUES, Node
from shosa.schemas.text import fold

_CHARACTERS_PER_VALUE = 40
_NOTHING = frozenset({"", "~", "null", "Null", "NULL"})
_NO_CHILDREN: dict[str | int, Node] = {}
_NOT_YAML = (YAMLError, AssertionError, ValueError, OverflowError)

# What a Japanese keyboard leaves where YAML needs half-width signs. Text is left alone: only a key's line is mended.
_KEY = r"[0-9A-Za-z_０-９Ａ-Ｚａ-ｚ＿][-－0-9A-Za-z_０-９Ａ-Ｚａ-ｚ＿Ⅰ-Ⅲ]{0,63}"
_WIDE_INDENT = re.compile(rf"^ *　[ 　]*+(?=$|#|-[ 　]|(?:{_KEY}[:：]|[^\s:]{{1,64}}:(?:\s|$)))", re.MULTILINE)
_WIDE_DASH = re.compile(r"^( *-)　", re.MULTILINE)
_WIDE_COLON = re.compile(rf"(^ *+(?:- )?{_KEY})(?::[　\u00a0]|：)|([{{,][ 　]?{_KEY}):[　\u00a0]", re.MULTILINE)


def read_yaml(text: str, path: Path, most: Mapping[str, int]) -> tuple[Node, list[Fault]]:
    """The tree, and the keys that are given twice. `most` bounds the entries under keys at the top."""
    if any(sign in text for sign in "　：\u00a0"):
        text = _narrowed(text)
    # The compiled parser is twenty times as fast, but refuses some YAML 1.2, such as a colon in {time: 1:30}.
    with suppress(*_NOT_YAML):
        return _Reader(path, text, most, pure=False).read()
    try:
        return _Reader(path, text, most, pure=True).read()
    except MarkedYAMLError as error:
        raise InputError(_syntax_fault(error, text, path)) from None
    except _NOT_YAML as error:
        cause = f"this is not valid YAML: {str(error).splitlines()[0]}"
        raise InputError(Fault(Place(str(path)), cause, "remove the character or directive that it names")) from None


def _narrowed(text: str) -> str:
    """A full-width space indents as far as it is seen to: two columns."""
    text = _WIDE_INDENT.sub(lambda indent: indent[0].replace("　", "  "), text)
    text = _WIDE_COLON.sub(lambda key: f"{key[1] or key[2]}: ", _WIDE_DASH.sub(r"\1 ", text))
    return text.replace("　# ", " # ")


def _syntax_fault(error: MarkedYAMLError, text: str, path: Path) -> Fault:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    opened = error.context_mark.line + 1 if error.context_mark else line
    near = "".join(text.split("\n")[opened - 1 : line])
    if "\t" in near:
        fix = "indent with spaces, not tabs"
    elif any(character in near for character in "　：，｛｝［］"):
        fix = "use half-width spaces, colons, commas and brackets outside text"
    else:
        fix = "check the indentation, brackets and quotes" + (f" from line {opened}" if opened < line else "")
    return Fault(Place(str(path), line), f"this is not valid YAML: {error.problem}", fix)


class _Reader:
    def __init__(self, path: Path, text: str, most: Mapping[str, int], *, pure: bool) -> None:
        self.path = path
        self.most = most
        self.events: Iterator[Any] = iter(YAML(typ="safe", pure=pure).parse(text))
        self.anchors: dict[str, Node] = {}
        self.repeats: list[Fault] = []
        self.values = 0

    def read(self) -> tuple[Node, list[Fault]]:
        roots = []
        for event in self.events:
            if isinstance(event, events.DocumentStartEvent):
                roots.append(self._node(next(self.events), 0))
        roots = [root for root in roots if root.data is not None]
        if not roots:
            raise self._refuse(1, "the file is empty", "check that it is the right file")
        if len(roots) > 1:
            raise self._refuse(roots[1].line, "a second document starts here", "keep one document in a file")
        return roots[0], self.repeats

    def _node(self, event: Any, depth: int, under: str = "") -> Node:
        line = event.start_mark.line + 1
        if depth > MAX_DEPTH:
            raise self._too_deep(line)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._refuse(line, f"nothing above is named &{event.anchor}", "define it before it is used")
            named = self.anchors[event.anchor]
            if depth + named.height > MAX_DEPTH:
                raise self._too_deep(line)
            self._count(named.size, line)
            return Node(line, named.data, named.children, named.size, named.height)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._refuse(line, f"the tag {quoted(event.tag)} is not allowed", "remove it")
        before = self.values
        if isinstance(event, events.ScalarEvent):
            self._count(1 + len(event.value) // _CHARACTERS_PER_VALUE, line)
            node = Node(line, None if not event.style and event.value in _NOTHING else event.value, _NO_CHILDREN)
        else:
            self._count(1, line)
            is_list = isinstance(event, events.SequenceStartEvent)
            node = self._list(line, depth) if is_list else self._mapping(line, depth, under)
            node.height = 1 + max((child.height for child in node.children.values()), default=-1)
        node.size = self.values - before
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _count(self, values: int, line: int) -> None:
        self.values += values
        if self.values > MAX_VALUES:
            fix = "use fewer aliases, or split the file"
            raise self._refuse(line, f"the file expands to over {MAX_VALUES:,} values", fix)

    def _list(self, line: int, depth: int) -> Node:
        node = Node(line, [])
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            node.append(self._node(event, depth + 1))
        return node

    def _mapping(self, line: int, depth: int, under: str) -> Node:
        node = Node(line, {})
        merged: list[Node] = []
        most = self.most.get(under, MAX_VALUES)
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            key = self._node(event, depth + 1)
            if not isinstance(key.data, str):
                raise self._refuse(key.line, "a key must be plain text", "write `key: value`")
            value = self._node(next(self.events), depth + 1, "" if depth else fold(key.data))
            if key.data == "<<":
                merged += value.children.values() if isinstance(value.data, list) else [value]
            elif first := node.get(key.data):
                cause = f"{quoted(key.data)} is given twice, here and on line {first.line}"
                self.repeats.append(Fault(Place(str(self.path), key.line), cause, "rename or remove one of them"))
            else:
                value.line = key.line
                node.put(key.data, value)
            if len(node.data) > most:
                raise InputError(too_many(under, most).at(Place(str(self.path), key.line)))
        for source in merged:
            if not isinstance(source.data, dict):
                raise self._refuse(source.line, "only keys and values can be merged with <<", "name a mapping")
            for name, value in source.items():
                if not node.get(name):
                    node.put(name, value)
        return node

    def _too_deep(self, line: int) -> InputError:
        return self._refuse(line, f"values are nested over {MAX_DEPTH} deep", "check the brackets")

    def _refuse(self, line: int | None, cause: str, fix: str) -> InputError:
        return InputError(Fault(Place(str(self.path), line), cause, fix))
