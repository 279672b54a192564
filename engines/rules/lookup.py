"""Finds what a table gives for a key: a row, or the line between two rows."""

from itertools import pairwise
from typing import NamedTuple

from shosa.engines.rules.arithmetic import compare
from shosa.engines.rules.prepared import once_each
from shosa.schemas.expression import Comparison, Expression, Operation, Value
from shosa.schemas.rulebook import Body, Row, Table


class Entry(NamedTuple):
    condition: Comparison  # that the key meets
    bodies: tuple[Body, ...]  # of one row, or of the two that `line` joins
    line: Expression | None = None


class Lookup:
    def __init__(self, table: Table) -> None:
        by, first, last = table.by, table.rows[0], table.rows[-1]
        self._rows = {
            key.value: Entry(Comparison(("==",), (by, key)), (row.body,)) for row in table.rows for key in row.keys
        }
        self._lines = [
            (low.keys[0].value, high.keys[0].value, _line(by, low, high))
            for low, high in (pairwise(table.rows) if table.interpolate else ())
        ]
        self._least = first.keys[0].value
        self._below, self._above = (
            Entry(Comparison((side,), (by, row.keys[0])), (row.body,)) if table.hold_beyond else None
            for side, row in (("<", first), (">", last))
        )

    def find(self, wanted: Value) -> Entry | None:
        if wanted in self._rows:
            return self._rows[wanted]
        for key, entry in self._rows.items():
            if compare(wanted, key) == 0:
                return entry
        for low, high, entry in self._lines:
            if compare(low, wanted) < 0 < compare(high, wanted):
                return entry
        return self._below if compare(wanted, self._least) < 0 else self._above


@once_each
def lookup_of(table: Table) -> Lookup:
    return Lookup(table)


def _line(x: Expression, low: Row, high: Row) -> Entry:
    """Builds y0 + (y1 - y0)(x - x0)/(x1 - x0) as a tree, so that the dossier prints what was evaluated."""
    (x0,), (x1,), y0, y1 = low.keys, high.keys, low.body.content, high.body.content
    assert isinstance(y0, Expression) and isinstance(y1, Expression)
    fraction = Operation("/", (Operation("-", (x, x0)), Operation("-", (x1, x0))))
    line = Operation("+", (y0, Operation("*", (Operation("-", (y1, y0)), fraction))))
    return Entry(Comparison(("<", "<"), (x0, x, x1)), (low.body, high.body), line)
