"""References by name. They are checked with the rest of the file, so that one run reports every fault."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Annotated, Any

from pydantic import BeforeValidator

from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.fields import scalar
from shosa.schemas.text import by_folded_key, fold

_MOST_SUGGESTIONS = 20  # each one compares a name with all the others


class _Names:
    def __init__(self, data: Any) -> None:
        tables = by_folded_key(data)
        self.tables = {key: {fold(n): n for n in table} for key, table in tables.items() if isinstance(table, dict)}
        self.misses = 0

    def find(self, table: str, written: str) -> str:
        """The name as its definition spells it."""
        names: dict[str, str] = self.tables.get(table, {})
        if (name := names.get(fold(written))) is not None:
            return name
        self.misses += 1
        helpful = names and self.misses <= _MOST_SUGGESTIONS
        fix = suggest(written, names.values()) if helpful else f"define it under `{table}`"
        raise BadValueError(f"there is no {table.removesuffix('s')} {quoted(written)}", fix)


_DEFINED: ContextVar[_Names] = ContextVar("defined")


@contextmanager
def names_defined_in(data: Any) -> Iterator[None]:
    """Within this, references are looked up in the top-level tables of the raw document `data`."""
    token = _DEFINED.set(_Names(data))
    try:
        yield
    finally:
        _DEFINED.reset(token)


def _finder(table: str) -> Callable[[Any], str]:
    return lambda value: _DEFINED.get().find(table, scalar(value))


def _several(table: str) -> BeforeValidator:
    """One name, a list of them, or the word `all`."""

    def read(value: Any) -> Any:
        if isinstance(value, list | tuple):
            return value
        names = _DEFINED.get().tables.get(table, {})
        return list(names.values()) if fold(scalar(value)) == "all" and "all" not in names else [value]

    return BeforeValidator(read)


NodeName = Annotated[str, BeforeValidator(_finder("nodes"))]
LawName = Annotated[str, BeforeValidator(_finder("laws"))]
SectionName = Annotated[str, BeforeValidator(_finder("sections"))]
ElementName = Annotated[str, BeforeValidator(_finder("elements"))]
SegmentName = Annotated[str, BeforeValidator(_finder("segments"))]

NodeNames = Annotated[tuple[NodeName, ...], _several("nodes")]
ElementNames = Annotated[tuple[ElementName, ...], _several("elements")]
SegmentNames = Annotated[tuple[SegmentName, ...], _several("segments")]
