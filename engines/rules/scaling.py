"""A pack whose design action is multiplied by a factor, floors and all."""

from dataclasses import replace
from functools import lru_cache

from shosa.schemas.expression import Comparison, Constant, Expression, Name, Operation
from shosa.schemas.facts import FACTS
from shosa.schemas.rulebook import Assumption, Body, Case, Cases, Pack, Provision, Row, Table

# Every action is proportional to the zone factor, until one of these coefficients floors and rounds it.
ACTION = ("zone_factor", "level_1_coefficient", "elastic_coefficient", "level_2_coefficient")


def scaled(pack: Pack, factor: float) -> Pack:
    """Each provision of `ACTION` is the factor times a copy of itself, which sees only other such copies."""
    copies = _copies_of(pack)
    provisions = dict(pack.provisions)
    for name in ACTION:
        if provision := provisions.get(name):
            product = Operation("*", (Constant(factor, f"{factor:g}"), Name(copies.names[name])))
            body = replace(provision.body, content=product, valid=(), assumes=(), caution=None)
            provisions[name] = replace(provision, body=body, places=None)
    labels = {copy: replace(pack.labels[name], name=copy) for name, copy in copies.names.items()}
    return replace(pack, provisions=provisions | copies.provisions, labels={**pack.labels, **labels})


class _Copies:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.names: dict[str, str] = {}
        self.provisions: dict[str, Provision] = {}
        for name in ACTION:
            if name in pack.provisions:
                self._name_of(name)

    def _name_of(self, name: str) -> str:
        """A fact, such as the period, belongs to the bridge and is shared."""
        if name in FACTS and name not in ACTION:
            return name
        if name not in self.names:
            copy = self.names[name] = f"{name} as designed"
            provision = self.pack.provisions[name]
            self.provisions[copy] = replace(provision, name=copy, body=self._body(provision.body))
        return self.names[name]

    def _body(self, body: Body) -> Body:
        content: Expression | Table | Cases
        match body.content:
            case Table(by, rows) as table:
                copied = tuple(Row(row.keys, self._body(row.body)) for row in rows)
                content = replace(table, by=self._expression(by), rows=copied)
            case Cases(cases):
                content = Cases(tuple(Case(c.when and self._expression(c.when), self._body(c.body)) for c in cases))
            case expression:
                content = self._expression(expression)
        assumes = tuple(Assumption(self._expression(assumed.that), assumed.text) for assumed in body.assumes)
        return replace(body, content=content, valid=tuple(map(self._expression, body.valid)), assumes=assumes)

    def _expression(self, expression: Expression) -> Expression:
        if isinstance(expression, Operation | Comparison):
            return replace(expression, operands=tuple(map(self._expression, expression.operands)))
        return Name(self._name_of(expression.name)) if isinstance(expression, Name) else expression


@lru_cache(maxsize=8)
def _copies_of(pack: Pack) -> _Copies:
    """They are the same for every factor."""
    return _Copies(pack)
