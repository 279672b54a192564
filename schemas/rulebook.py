"""A rule pack once it is parsed: provisions and checks as expression trees."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from shosa.schemas.errors import Place
from shosa.schemas.expression import Comparison, Constant, Expression, Name, as_text
from shosa.schemas.pack import ExampleSpec
from shosa.schemas.text import Text
from shosa.schemas.trace import Label, Source
from shosa.schemas.units import Dimension
from shosa.schemas.vocabulary import CollectionName


@dataclass(frozen=True, slots=True)
class Words:
    """The type of a choice: the words it can be."""

    choices: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Truth:
    """The type of a condition."""


Type = Dimension | Words | Truth


@dataclass(frozen=True, slots=True)
class Assumption:
    that: Expression
    text: Text


@dataclass(frozen=True, slots=True)
class Row:
    keys: tuple[Constant, ...]
    body: "Body"


@dataclass(frozen=True, slots=True)
class Table:
    by: Expression
    rows: tuple[Row, ...]
    interpolate: bool
    hold_beyond: bool


@dataclass(frozen=True, slots=True)
class Case:
    when: Expression | None  # None is `otherwise`
    body: "Body"


@dataclass(frozen=True, slots=True)
class Cases:
    cases: tuple[Case, ...]


@dataclass(frozen=True, slots=True)
class Body:
    """What gives a value: a whole provision, one of its cases, or a cell of its table."""

    content: Expression | Table | Cases
    valid: tuple[Expression, ...]
    assumes: tuple[Assumption, ...]
    caution: Text | None
    source: Source  # its own or the one around it, and never of a stronger status than that
    own_source: bool
    place: Place

    def definition(self) -> object:
        """All that decides the value, as plain data."""
        content: object
        match self.content:
            case Table(by, rows, interpolate, hold):
                content = as_text(by), interpolate, hold, [(_texts(row.keys), row.body.definition()) for row in rows]
            case Cases(cases):
                content = [(_texts([case.when]), case.body.definition()) for case in cases]
            case expression:
                content = as_text(expression)
        return content, _texts(self.valid), _texts(assumption.that for assumption in self.assumes)

    def parts(self) -> Iterator["Body"]:
        """This body and every body inside it."""
        yield self
        if isinstance(self.content, Table | Cases):
            for branch in self.content.rows if isinstance(self.content, Table) else self.content.cases:
                yield from branch.body.parts()

    def expressions(self) -> Iterator[Expression]:
        for part in self.parts():
            yield from part.valid
            yield from (assumption.that for assumption in part.assumes)
            match part.content:
                case Table(by):
                    yield by
                case Cases(cases):
                    yield from (case.when for case in cases if case.when)
                case expression:
                    yield expression


@dataclass(frozen=True, slots=True)
class Example:
    spec: ExampleSpec
    place: Place


@dataclass(frozen=True, slots=True)
class Provision:
    name: str
    pack: str
    title: Text | None
    symbol: str | None
    unit: str | None
    places: int | None
    body: Body
    examples: tuple[Example, ...]
    kinds: tuple[str, ...] = ()  # of member, where it is not for all

    @property
    def place(self) -> Place:
        return self.body.place

    @property
    def fingerprint(self) -> str:
        return _fingerprint(
            self.name, self.body.definition(), self.places, self.places is not None and self.unit, *self.kinds
        )

    def expressions(self) -> Iterator[Expression]:
        return self.body.expressions()

    def sources(self) -> list[Source]:
        return list(dict.fromkeys(part.source for part in self.body.parts()))


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    pack: str
    title: Text | None
    unit: str | None
    kinds: tuple[str, ...]
    each: CollectionName | None
    when: Expression | None
    assumes: tuple[Assumption, ...]
    demand: Expression
    limit: Expression
    strict: bool
    shows: tuple[Name, ...]
    source: Source
    examples: tuple[Example, ...]
    place: Place

    @property
    def inequality(self) -> Comparison:
        return Comparison(("<" if self.strict else "<=",), (self.demand, self.limit))

    @property
    def fingerprint(self) -> str:
        expressions = (self.when, self.demand, self.limit, *(assumption.that for assumption in self.assumes))
        return _fingerprint(self.name, self.kinds, self.each, self.strict, _texts(expressions))

    def expressions(self) -> Iterator[Expression]:
        yield from (self.demand, self.limit, *self.shows, *([self.when] if self.when else []))
        yield from (assumption.that for assumption in self.assumes)

    def sources(self) -> list[Source]:
        return [self.source]


def _texts(expressions: Iterable[Expression | None]) -> list[str | None]:
    return [None if expression is None else as_text(expression) for expression in expressions]


def _fingerprint(*definition: object) -> str:
    """What a confirmation is bound to. Titles, sources and examples may change without changing it."""
    return hashlib.sha256(json.dumps(definition).encode()).hexdigest()[:16]


@dataclass(frozen=True, slots=True)
class Amendment:
    """Another source for an inherited rule. With a `fingerprint` it is a confirmation, which lapses if that changes."""

    name: str
    source: Source
    fingerprint: str | None
    place: Place


@dataclass
class Layer:
    """What one pack's own files say."""

    not_checked: dict[str, Text]
    now_checked: tuple[str, ...]
    provisions: dict[str, Provision] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    amendments: list[Amendment] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Pack:
    """A pack with everything that it inherits, and with its names and dimensions checked."""

    id: str
    version: str
    title: Text
    sha256: str
    files: tuple[Path, ...]
    ancestors: tuple["Pack", ...]  # in the order they are applied, each once
    lenders: tuple["Pack", ...]  # those that it or an ancestor borrows provisions from
    provisions: Mapping[str, Provision]
    checks: Mapping[str, Check]
    references: Mapping[str, Text]
    not_checked: Mapping[str, Text]
    lapsed: tuple[Amendment, ...]  # confirmations of rules that have since changed
    layer: Layer
    types: Mapping[str, Type]  # of facts and provisions
    labels: Mapping[str, Label]
    check_labels: Mapping[str, Label]

    @property
    def entries(self) -> list[Check | Provision]:
        return [*self.checks.values(), *self.provisions.values()]

    def label_of(self, entry: Check | Provision) -> Label:
        return (self.check_labels if isinstance(entry, Check) else self.labels)[entry.name]
