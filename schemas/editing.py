"""Changed copies of a file's tree. A new value keeps the line that it was written on, so errors point there."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from shosa.schemas.nodes import Node
from shosa.schemas.submission import Submission, read_submission
from shosa.schemas.text import fold

Location = Sequence[str | int]


def node_at(root: Node, location: Location) -> Node | None:
    node: Node | None = root
    for key in location:
        node = node.get(key) if node else None
    return node


def written(value: Any, like: Node) -> Node:
    """Text, or a mapping of text and nodes, as if it stood where `like` does."""
    if isinstance(value, Node):
        return value
    node = replace(like, data={} if isinstance(value, dict) else value, children={})
    for key, item in value.items() if isinstance(value, dict) else ():
        node.put(key, written(item, like))
    return node


def edited(root: Node, location: Location, new: Node | None) -> Node:
    """A copy with `new` at `location`, or with nothing there. What an alias shares with it is left as it was."""
    key, *rest = location
    old = root.get(key)
    if rest:
        if old is None or old.data is None:
            if new is None:
                return root
            old = written({}, new)
        new = edited(old, rest, new)
    copy = replace(root, data=type(root.data)(), children={})
    if isinstance(key, int):
        for position, child in root.children.items():
            if kept := new if position == key else child:
                copy.append(kept)
        return copy
    for name, child in root.items():
        if kept := new if fold(name) == fold(key) else child:
            copy.put(name, kept)
    if new and root.get(key) is None:
        copy.put(key, new)
    return copy


def resubmitted(submission: Submission, root: Node, without_tables: Collection[str] = ()) -> Submission:
    """The submission with another tree. Its tables still hold, but for the members in `without_tables`."""
    path = submission.document.path
    changed = read_submission(path, document=replace(submission.document, root=root))
    demands = dict(changed.demands)
    for case, rows in submission.demands.items():
        if case[0] not in without_tables and (tabled := [row for row in rows if row.place.file != str(path)]):
            demands[case] = [*demands.get(case, ()), *tabled]
    return replace(changed, demands=demands, files={**submission.files, **changed.files})
