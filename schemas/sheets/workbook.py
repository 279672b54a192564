"""A bridge as a workbook: its forms and its tables of demands become the tree that the YAML would give.

Nothing here knows the keys of a bridge, so a workbook can hold whatever a bridge file can.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from shosa.schemas.demand_table import TableReader
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, Place, quoted, suggest, too_many
from shosa.schemas.facts import FACTS
from shosa.schemas.nodes import MAX_DEPTH, MAX_VALUES, Node
from shosa.schemas.sheets.conventions import NO_VALUE
from shosa.schemas.sheets.form import KEY, UNIT, Field, Form, Value, read_form
from shosa.schemas.sheets.grid import Sheet, Unseen
from shosa.schemas.sheets.keys import Key, Mark, is_anchor, write_key
from shosa.schemas.sheets.mapping import no_mapping
from shosa.schemas.statements import DemandRow
from shosa.schemas.text import Text, normalise
from shosa.schemas.units import parse_unit, si_unit, split_quantity

LIST_SEPARATOR = re.compile(r"[,，、;；\n]")
EMPTY: dict[str, Any] = {"~": lambda: None, "[]": list, "{}": dict}  # as in YAML, where they differ from no value


def read_forms(
    sheets: list[Sheet], path: Path, most: Mapping[str, int]
) -> tuple[Node, tuple[Fault, ...], tuple[Text, ...]]:
    """The tree, the faults to report with those of validation, and notes for the reviewer."""
    faults = Faults()
    forms = [(sheet, read_form(sheet, faults)) for sheet in sheets]
    # Members are named before the sheets that add to them, in whatever order the sheets stand.
    ordered = sorted(((sheet, form) for sheet, form in forms if form), key=lambda pair: _anchor_length(pair[1]))
    if not ordered:
        cause = f"no sheet has the labels {KEY.en} and {UNIT.en} ({KEY.ja}, {UNIT.ja})"
        raise InputError(Fault(Place(str(path)), cause, "start from the workbook that `shosa init --xlsx` writes"))
    for key, limit in most.items():
        named = [value for _, form in ordered for value in form.values_of((key, Mark.NAME))]
        if len(named) > limit:
            raise InputError(too_many(key, limit).at(named[limit].place))
    tables = TableReader(no_mapping())
    tree = _Tree(Node(1, {}, sheet=ordered[0][0].name, cell="A1"), faults, tables.unseen)
    for _, form in ordered:
        for entry in form.entries:
            if not faults.enough:
                tree.add_entry(form, entry)

    unread = [sheet for sheet, form in forms if not form and not tables.read(sheet)]
    for row in tables.rows:
        if not faults.enough:
            with faults.collect(row.place):
                tree.add_demands(row)
    tree.root.size = tree.size
    return tree.root, (*faults.found, *tables.faults.found), tables.unseen.notes(path, unread)


def _anchor_length(form: Form) -> int:
    return sum(len(field.key) for field in form.fields.values() if is_anchor(field.key))


class _Tree:
    def __init__(self, root: Node, faults: Faults, unseen: Unseen) -> None:
        self.root = root
        self.faults = faults
        self.size = 0
        self.unseen = unseen
        self.named: set[int] = set()  # the mappings, by id, whose names a form of their own has given

    def add_entry(self, form: Form, entry: dict[int, Value]) -> None:
        given = {at: value for at, value in entry.items() if value.cell.text not in NO_VALUE}
        counters = {at for at, field in form.fields.items() if Mark.NEXT in field.key and Mark.NAME not in field.key}
        if given.keys() <= counters:
            return
        base, depth = self.root, 0
        base.blank = base.blank or (None if _anchor_length(form) else partial(form.blank, entry))
        for at, field in form.fields.items():
            value = given.get(at)
            if not (value or is_anchor(field.key)):
                continue
            place = value.place if value else form.place_of(field, entry)
            try:
                if depth + len(field.key) > MAX_DEPTH:
                    raise BadValueError(f"values are nested over {MAX_DEPTH} deep", "check the keys")
                if is_anchor(field.key):
                    base, depth = self._anchor(base, field.key, value, place), depth + len(field.key)
                    base.blank = partial(form.blank, entry)
                elif value:
                    self._set(base, field, value)
            except BadValueError as error:
                key = write_key(field.key)
                self.faults.found.append(error.at(Place(place.file, place.line, key, place.sheet, place.cell)))
                if is_anchor(field.key):
                    return

    def add_demands(self, row: DemandRow) -> None:
        """A row of an ordinary table, as one more entry under the member's `demands`."""
        self.named.add(id(self._walk(self.root, ("members",), {}, row.place)))
        entry = self._walk(self.root, ("members", row.member, "demands", Mark.NEXT), {}, row.place)
        texts = {"motion": row.motion, "direction": row.direction, "wave": row.wave}
        for name, value in row.values.items():
            texts[name] = f"{value!r} {si_unit(parse_unit(FACTS[name].unit).dimension)}"
        for name, text in texts.items():
            entry.put(name, self._node(row.place, text))

    def _anchor(self, base: Node, key: Key, value: Value | None, place: Place) -> Node:
        if Mark.NAME not in key:
            return self._walk(base, key, {}, place)
        if value is None:
            raise BadValueError("this cell is empty", "give the name that the values beside it belong to")
        at, name = key.index(Mark.NAME), value.cell.read()
        table = self._walk(base, key[:at], {}, place)
        if at < len(key) - 1:
            return self._walk(table, (name, *key[at + 1 :]), {}, place)
        self.named.add(id(table))
        if first := table.get(name):
            raise _twice(name, first)
        table.put(name, entry := self._node(place, {}))
        return entry

    def _set(self, base: Node, field: Field, value: Value) -> None:
        text, listed = value.cell.read(), field.key[-1] is Mark.LIST
        *path, last = field.key[:-1] if listed else field.key
        if text in EMPTY:
            node = self._node(value.place, EMPTY[text]())
        elif listed:
            if re.search(r"[0-9],[0-9]{3}(?![0-9.])", normalise(text)):
                raise BadValueError("a comma here may stand between thousands", "put a space after each comma")
            node = self._node(value.place, [])
            for item in filter(None, map(str.strip, LIST_SEPARATOR.split(text))):
                node.append(self._node(value.place, with_unit(item, field.unit)))
        else:
            node = self._node(value.place, with_unit(text, field.unit))
        parent = self._walk(base, tuple(path), [] if isinstance(last, int) else {}, value.place)
        if not isinstance(last, Mark) and (first := parent.get(last)):
            raise _twice(write_key(field.key), first)
        self._attach(parent, last, node)
        self.unseen.note(*value)

    def _walk(self, node: Node, key: Key, last: dict[str, Any] | list[Any], place: Place) -> Node:
        """The mapping or list at `key`, made if need be. `last` shows which of the two it is to be."""
        for at, step in enumerate(key):
            wanted = last if at == len(key) - 1 else {} if isinstance(key[at + 1], str) else []
            child = None if isinstance(step, Mark) else node.get(step)
            if child is None:
                if id(node) in self.named:
                    fix = suggest(str(step), node.data) if len(self.faults.found) < 20 else "use a name that is there"
                    raise BadValueError(f"no sheet describes {quoted(step)}", fix)
                self._attach(node, step, child := self._node(place, wanted))
            if type(child.data) is not type(wanted):
                raise _twice(write_key(key[: at + 1]), child)
            node = child
        if type(node.data) is not type(last):
            raise BadValueError("this key cannot stand here", "start it with a name, as in section.bars[2].size")
        return node

    def _attach(self, parent: Node, step: str | int | Mark, child: Node) -> None:
        if isinstance(step, str) and isinstance(parent.data, dict):
            parent.put(step, child)
        elif isinstance(parent.data, list) and step in (Mark.NEXT, len(parent.data)):
            parent.append(child)
        else:
            raise BadValueError("the entries before this one are missing", "number the entries of a list from 1")

    def _node(self, place: Place, data: Any) -> Node:
        self.size += 1
        if self.size > MAX_VALUES:
            raise InputError(too_many("values", MAX_VALUES).at(place))
        return Node.at(place, data)


def _twice(what: str, first: Node) -> BadValueError:
    return BadValueError(f"{quoted(what)} is given twice, here and in {first.sheet}!{first.cell}", "clear one of them")


def with_unit(text: str, unit: str) -> str:
    """A unit in the cell comes before that of its key."""
    with suppress(BadValueError):
        if unit and not split_quantity(text)[1]:
            return f"{text} {unit}"
    return text
