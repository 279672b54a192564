"""Remembers what has been prepared from a part of a pack, such as the function that a formula becomes."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

Part = TypeVar("Part")
Prepared = TypeVar("Prepared")

_MOST = 20_000  # several times all the shipped packs; it bounds a process that goes on making packs


def once_each(prepare: Callable[[Part], Prepared]) -> Callable[[Part], Prepared]:
    """As `functools.cache`, but by identity, since hashing a tree takes as long as evaluating it."""
    kept: dict[int, tuple[Prepared, Part]] = {}  # holding the part keeps its id from being used again

    @wraps(prepare)
    def prepared(part: Part) -> Prepared:
        if (found := kept.get(id(part))) is None:
            if len(kept) >= _MOST:
                kept.clear()
            found = kept[id(part)] = prepare(part), part
        return found[0]

    return prepared
