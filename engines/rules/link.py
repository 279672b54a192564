"""Checks a pack as a whole: every name is known, nothing is circular, and every dimension agrees."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from shosa.engines.rules.arithmetic import compare
from shosa.engines.rules.dimensions import (
    alike,
    comparable,
    describe_type,
    infer,
    is_zero,
    require_condition,
    same_type,
    type_of_fact,
    unify,
)
from shosa.engines.rules.overlap import OverlapSearch
from shosa.schemas.errors import BadValueError, Fault, Faults, InputError, quoted, suggest
from shosa.schemas.expression import Constant, Expression, Name, as_text, names_in, walk
from shosa.schemas.facts import FACTS
from shosa.schemas.rulebook import Body, Cases, Check, Provision, Table, Type, Words
from shosa.schemas.trace import Label
from shosa.schemas.units import Dimension, customary_unit, parse_unit, require_dimension, si_unit

MAX_TERMS = 50_000  # names, numbers and operations in all the formulas together
MAX_CHAIN = 50  # provisions that depend one on the next
_MAX_SUGGESTIONS = 20


class Linker:
    def __init__(self, provisions: Mapping[str, Provision], checks: Mapping[str, Check]) -> None:
        self.provisions = provisions
        self.checks = checks
        self.faults = Faults()
        self.overlaps = OverlapSearch()
        self.types: dict[str, Type] = {name: type_of_fact(fact) for name, fact in FACTS.items()}
        self.labels = {
            name: Label(name, fact.symbol, fact.title, _si(self.types[name]), fact.unit) for name, fact in FACTS.items()
        }
        self.check_labels: dict[str, Label] = {}

    def link(self) -> None:
        self._refuse_if_vast()
        needs = {name: self._needs(provision) for name, provision in self.provisions.items()}
        check_needs = {name: self._needs(check) for name, check in self.checks.items()}
        # An entry that rests on a faulty one is passed over, so that each fault is reported once.
        for name in self._in_order(needs):
            if all(need in self.types for need in needs[name]):
                with self.faults.collect(self.provisions[name].place):
                    self._provision(self.provisions[name])
        for name, check in self.checks.items():
            if all(need in self.types for need in check_needs[name]):
                with self.faults.collect(check.place):
                    self._check(check)
        self.faults.raise_any()

    def _refuse_if_vast(self) -> None:
        terms = 0
        entries: list[Provision | Check] = [*self.provisions.values(), *self.checks.values()]
        for entry in entries:
            terms += sum(1 for expression in entry.expressions() for _ in walk(expression))
            if terms > MAX_TERMS:
                raise InputError(
                    Fault(entry.place, f"the pack's formulas pass {MAX_TERMS:,} terms here", "simplify them")
                )

    def _needs(self, entry: Provision | Check) -> list[str]:
        names = list(dict.fromkeys(name for expression in entry.expressions() for name in names_in(expression)))
        for name in names:
            if name not in FACTS and name not in self.provisions:
                near = len(self.faults.found) < _MAX_SUGGESTIONS and suggest(name, [*self.provisions, *FACTS])
                fix = near if near and near.endswith("?") else "define it as a provision, or quote it if it is a word"
                self.faults.add(entry.place, f"unknown name {quoted(name)}", fix)
        return names

    def _in_order(self, needs: dict[str, list[str]]) -> list[str]:
        """Provisions after those they use, leaving out any that are circular or chained too deep."""
        sorter = TopologicalSorter({name: [need for need in used if need in needs] for name, used in needs.items()})
        try:
            sorter.prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            cause = "this depends on itself: " + " -> ".join(cycle[:MAX_CHAIN])
            self.faults.add(
                self.provisions[cycle[0]].place,
                cause,
                "break the loop; a replaced provision is gone, so give yours a new name",
            )
        order: list[str] = []
        for _ in range(MAX_CHAIN):
            order += (ready := sorter.get_ready())
            sorter.done(*ready)
        if deeper := sorter.get_ready():
            self.faults.add(
                self.provisions[deeper[0]].place,
                f"this ends a chain of over {MAX_CHAIN} provisions",
                "merge some of them",
            )
        return order

    def _provision(self, provision: Provision) -> None:
        name = provision.name
        kind = self._body(provision.body)
        if kind is None:
            kind = self.types.get(name, parse_unit(provision.unit or "").dimension)
        if provision.unit is not None or provision.places is not None:
            if not isinstance(kind, Dimension):
                raise BadValueError(f"this is {describe_type(kind)}", "remove `unit` and `round`")
            if not same_type(kind, parse_unit(provision.unit or "").dimension):
                cause = f"this is {describe_type(kind)}, but its unit is {quoted(provision.unit or '')}"
                raise BadValueError(cause, "correct the formula or `unit`; `round` counts places in that unit")
        fact = FACTS.get(name)
        if fact is None:
            self.types[name] = kind
        elif isinstance(kind, Words) and fact.choices:
            comparable((Name(name), *(Constant(word, word) for word in kind.choices)), self.types)
        elif not same_type(kind, self.types[name]):
            cause = f"this is {describe_type(kind)}, but {name} is always {describe_type(self.types[name])}"
            raise BadValueError(cause, "correct the formula, or give the provision another name")
        self.labels[name] = Label(
            name,
            provision.symbol or (fact.symbol if fact else ""),
            provision.title or (fact.title if fact else None),
            _si(kind),
            provision.unit or (fact.unit if fact else _customary(kind)),
        )

    def _body(self, body: Body) -> Type | None:
        """None where the value is a bare zero, which suits any dimension."""
        try:
            for condition in (*body.valid, *(assumption.that for assumption in body.assumes)):
                require_condition(condition, self.types)
            match body.content:
                case Table() as table:
                    return self._table(table)
                case Cases() as cases:
                    return self._cases(cases)
                case expression:
                    return None if is_zero(expression) else infer(expression, self.types)
        except BadValueError as error:
            raise InputError(error.at(body.place)) from None

    def _branches(self, bodies: list[Body]) -> Type | None:
        found = [(self._body(body), body) for body in bodies]
        kinds = [(kind, f"line {body.place.line}") for kind, body in found if kind is not None]
        if len(kinds) < len(found) and not all(isinstance(kind, Dimension) for kind, _ in kinds):
            raise BadValueError("some values are numbers and some are not", "give every branch the same kind of value")
        return unify(kinds) if kinds else None

    def _table(self, table: Table) -> Type | None:
        keys = [key for row in table.rows for key in row.keys]
        key_type = comparable((table.by, *keys), self.types)
        kind = self._branches([row.body for row in table.rows])
        for low, high in pairwise(sorted(keys, key=lambda key: key.value)):
            if compare(low.value, high.value) == 0:
                raise BadValueError(f"the table has two rows for {quoted(as_text(high))}", "remove one of them")
        if table.interpolate:
            simple = all(len(row.keys) == 1 and not isinstance(row.body.content, Table | Cases) for row in table.rows)
            if not (simple and isinstance(key_type, Dimension) and isinstance(kind, Dimension | None)):
                raise BadValueError(
                    "only numbers can be interpolated", "give each row one number as its key, and a value or formula"
                )
            if any(compare(low.value, high.value) > 0 for low, high in pairwise(keys)):
                raise BadValueError("the rows are not in rising order", "sort them, and check for a slip in a key")
        return kind

    def _cases(self, cases: Cases) -> Type | None:
        if any(case.when is None for case in cases.cases[:-1]):
            raise BadValueError("`otherwise` is not the last case", "move it to the end")
        for case in cases.cases:
            if case.when:
                require_condition(case.when, self.types)
        if fault := self.overlaps.find(cases):
            raise InputError(fault)
        return self._branches([case.body for case in cases.cases])

    def _check(self, check: Check) -> None:
        for condition in (*([check.when] if check.when else []), *(assumption.that for assumption in check.assumes)):
            require_condition(condition, self.types)
        kind = alike((check.demand, check.limit), self.types)
        if not isinstance(kind, Dimension):
            raise BadValueError(f"the demand is {describe_type(kind)}", "make the demand and the limit numbers")
        if check.unit is not None:
            require_dimension(parse_unit(check.unit), customary_unit(kind), check.unit)
        unit = check.unit or self._print_unit(check.demand) or self._print_unit(check.limit) or customary_unit(kind)
        self.check_labels[check.name] = Label(check.name, "", check.title, si_unit(kind), unit)

    def _print_unit(self, expression: Expression) -> str:
        return self.labels[expression.name].print_unit if isinstance(expression, Name) else ""


def _si(kind: Type) -> str:
    return si_unit(kind) if isinstance(kind, Dimension) else ""


def _customary(kind: Type) -> str:
    return customary_unit(kind) if isinstance(kind, Dimension) else ""
