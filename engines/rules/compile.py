"""From a rule file's entries to parsed provisions and checks."""

import keyword
import re
from collections.abc import Mapping
from dataclasses import replace

from shosa.engines.rules.parse import RESERVED, parse_constant, parse_content
from shosa.schemas.documents import Document
from shosa.schemas.errors import BadValueError, Faults, quoted
from shosa.schemas.expression import Constant, Expression, Name
from shosa.schemas.pack import (
    AssumptionSpec,
    BodySpec,
    BoundConfirmationSpec,
    CheckSpec,
    ExampleSpec,
    ProvisionSpec,
    SourceSpec,
    TableSpec,
)
from shosa.schemas.rulebook import Amendment, Assumption, Body, Case, Cases, Check, Example, Provision, Row, Table
from shosa.schemas.text import Text
from shosa.schemas.trace import Confirmation, Source
from shosa.schemas.vocabulary import Status, weakest

COVERAGE = "coverage"  # the rule id of the row that says no check applied

_Path = tuple[str | int, ...]
_UNREADABLE = Constant(0.0, "?")  # holds the place of a formula that was refused, until the faults are raised


class Compiler:
    """Compiles the entries of one file, adding what is wrong with them to `faults`."""

    def __init__(self, pack: str, document: Document, references: Mapping[str, Text], faults: Faults) -> None:
        self.pack = pack
        self.document = document
        self.references = references
        self.faults = faults

    def provision(self, name: str, spec: ProvisionSpec) -> Provision:
        path = ("provisions", name)
        place = self.document.place(*path)
        if not re.fullmatch("[A-Za-z][A-Za-z0-9_]*", name) or name in RESERVED or keyword.iskeyword(name):
            fix = "spell it out in letters, digits and _; units and functions are reserved"
            self.faults.add(place, f"{quoted(name)} cannot name a provision", fix)
        body = self._body(spec, path, spec.unit or "", self._source(spec.source))
        examples = self._examples(spec.examples, path)
        return Provision(name, self.pack, spec.title, spec.symbol, spec.unit, spec.round, body, examples, spec.kinds)

    def check(self, name: str, spec: CheckSpec) -> Check:
        path = ("checks", name)
        if not re.fullmatch("[A-Za-z][A-Za-z0-9_-]*", name) or name == COVERAGE:
            self.faults.add(
                self.document.place(*path), f"{quoted(name)} cannot name a check", "use letters, digits and -"
            )
        if spec.source.status == "derived":
            self.faults.add(self.document.place(*path, "source"), "a check cannot be derived", "give its real status")
        return Check(
            name=name,
            pack=self.pack,
            title=spec.title,
            unit=spec.unit,
            kinds=spec.kinds,
            each=spec.each,
            strict=spec.strict,
            shows=tuple(map(Name, spec.shows)),
            when=None if spec.when is None else self._expression(spec.when, (*path, "when")),
            assumes=self._assumptions(spec.assumes, path),
            demand=self._expression(spec.demand, (*path, "demand")),
            limit=self._expression(spec.limit, (*path, "limit")),
            source=self._source(spec.source),
            examples=self._examples(spec.examples, path),
            place=self.document.place(*path),
        )

    def new_source(self, name: str, spec: SourceSpec) -> Amendment:
        place = self.document.place("sources", name)
        if spec.status in ("confirmed", "derived"):
            self.faults.add(place, f"an inherited rule cannot become {spec.status} here", "see `confirmations`")
        return Amendment(name, self._source(spec), None, place)

    def confirmation(self, name: str, spec: BoundConfirmationSpec, book: Text) -> Amendment:
        cite = self.references.get(spec.cite.en, spec.cite) if spec.cite else book
        source = Source(cite, Status.CONFIRMED, spec.clause, confirmed=Confirmation(spec.by, spec.date, spec.page))
        return Amendment(name, source, spec.hash, self.document.place("confirmations", name))

    def _body(self, spec: BodySpec, path: _Path, unit: str, outer: Source) -> Body:
        source = self._source(spec.source) if spec.source else outer
        source = replace(source, status=weakest([outer.status, source.status, spec.status]))
        content: Expression | Table | Cases = _UNREADABLE
        if spec.table:
            content = self._table(spec.table, (*path, "table"), unit, source)
        elif spec.cases:
            content = Cases(
                tuple(
                    Case(
                        None
                        if case.when == "otherwise"
                        else self._expression(case.when, (*path, "cases", index, "when")),
                        self._body(case, (*path, "cases", index), unit, source),
                    )
                    for index, case in enumerate(spec.cases)
                )
            )
        elif spec.formula is not None:
            content = self._expression(spec.formula, (*path, "formula"), unit)
        elif spec.value is not None:
            with self.faults.collect(self.document.place(*path, "value")):
                content = parse_constant(spec.value, unit)
        valid = tuple(self._expression(text, (*path, "valid", index)) for index, text in enumerate(spec.valid))
        return Body(
            content,
            valid,
            self._assumptions(spec.assumes, path),
            spec.caution,
            source,
            bool(spec.source or spec.status),
            self.document.place(*path),
        )

    def _table(self, spec: TableSpec, path: _Path, unit: str, source: Source) -> Table:
        rows = []
        for key, cell in spec.rows.items():
            with self.faults.collect(self.document.place(*path, "rows", key)):
                if re.search("[0-9],[0-9]", key):
                    raise BadValueError(f"the comma in {quoted(key)} is ambiguous", "drop it, or put a space after it")
                keys = tuple(parse_constant(part) for part in key.split(","))
                rows.append(Row(keys, self._body(cell, (*path, "rows", key), unit, source)))
        if spec.beyond == "hold" and not spec.interpolate:
            self.faults.add(self.document.place(*path), "`beyond` needs interpolation", "add `interpolate: linear`")
        return Table(
            self._expression(spec.by, (*path, "by")), tuple(rows), bool(spec.interpolate), spec.beyond == "hold"
        )

    def _assumptions(self, specs: tuple[AssumptionSpec, ...], path: _Path) -> tuple[Assumption, ...]:
        return tuple(
            Assumption(self._expression(spec.that, (*path, "assumes", index, "that")), spec.text)
            for index, spec in enumerate(specs)
        )

    def _examples(self, specs: tuple[ExampleSpec, ...], path: _Path) -> tuple[Example, ...]:
        return tuple(Example(spec, self.document.place(*path, "examples", index)) for index, spec in enumerate(specs))

    def _expression(self, text: str, path: _Path, unit: str = "") -> Expression:
        with self.faults.collect(self.document.place(*path)):
            return parse_content(text, unit)
        return _UNREADABLE

    def _source(self, spec: SourceSpec) -> Source:
        record = spec.confirmed
        confirmed = Confirmation(record.by, record.date, record.page) if record else None
        status = None if spec.status == "derived" else Status(spec.status)
        return Source(self.references.get(spec.cite.en, spec.cite), status, spec.clause, spec.note, confirmed)
