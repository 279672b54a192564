"""A rule pack once it is parsed: provisions and checks as expression trees."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from shosa.schemas.errors import Place
from shosa.schemas.expression import Constant, Expression
from shosa.schemas.pack import ExampleSpec
from shosa.schemas.text import Text
from shosa.schemas.trace import Label, Source
from shosa.schemas.units import Dimension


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
    place: Place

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

    @property
    def place(self) -> Place:
        return self.body.place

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
    when: Expression | None
    assumes: tuple[Assumption, ...]
    demand: Expression
    limit: Expression
    source: Source
    examples: tuple[Example, ...]
    place: Place

    def expressions(self) -> Iterator[Expression]:
        yield from (self.demand, self.limit, *([self.when] if self.when else []))
        yield from (assumption.that for assumption in self.assumes)

    def sources(self) -> list[Source]:
        return [self.source]


@dataclass(frozen=True, eq=False)
class Pack:
    """A pack with everything that it inherits, and with its names and dimensions checked."""

    id: str
    version: str
    title: Text
    sha256: str
    files: tuple[Path, ...]
    ancestors: tuple["Pack", ...]  # in the order they are applied, each once
    provisions: Mapping[str, Provision]
    checks: Mapping[str, Check]
    references: Mapping[str, Text]
    not_checked: Mapping[str, tuple[str, Text]]  # with the id of the pack that says so
    types: Mapping[str, Type]  # of facts and provisions
    labels: Mapping[str, Label]
    check_labels: Mapping[str, Label]

    @property
    def entries(self) -> list[Check | Provision]:
        return [*self.checks.values(), *self.provisions.values()]

    def label_of(self, entry: Check | Provision) -> Label:
        return (self.check_labels if isinstance(entry, Check) else self.labels)[entry.name]
