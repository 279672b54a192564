"""The values of an input file as a tree, each with the line or the cell that gave it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Self

from shosa.schemas.errors import Place
from shosa.schemas.text import fold

MAX_DEPTH = 40
MAX_VALUES = 500_000  # counted with every alias expanded, and long text as several values


@dataclass(slots=True)
class Node:
    line: int
    data: Any  # text, None, or a list or dict of the children's data
    children: dict[str | int, "Node"] = field(default_factory=dict)  # by folded key or by index
    size: int = 1
    height: int = 0
    sheet: str | None = None
    cell: str | None = None
    # In a form: the empty cell where a key below this one could have been given, if it has one.
    blank: Callable[[tuple[str | int, ...]], Place | None] | None = None

    @classmethod
    def at(cls, place: Place, data: Any) -> Self:
        return cls(place.line or 1, data, sheet=place.sheet, cell=place.cell)

    def place(self, file: str, key: str | None = None) -> Place:
        return Place(file, self.line, key, self.sheet, self.cell)

    def get(self, key: str | int) -> "Node | None":
        return self.children.get(fold(key) if isinstance(key, str) else key)

    def put(self, key: str, child: "Node") -> None:
        """Add to a mapping a key that it lacks."""
        self.children[fold(key)], self.data[key] = child, child.data

    def append(self, child: "Node") -> None:
        self.children[len(self.data)] = child
        self.data.append(child.data)

    def items(self) -> Iterator[tuple[str, "Node"]]:
        """The keys of a mapping as they were written, with their values."""
        return ((key, self.children[fold(key)]) for key in self.data)
