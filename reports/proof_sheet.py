"""A sheet on which someone who owns the printed code can proof-read a pack."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from shosa.reports.pages import render
from shosa.reports.typeset import Typesetter
from shosa.reports.wording import Wording
from shosa.schemas.expression import Expression, Name, as_text, names_in
from shosa.schemas.rulebook import Body, Cases, Check, Pack, Provision, Row, Table
from shosa.schemas.text import Language
from shosa.schemas.trace import Label


def proof_sheet_html(pack: Pack, entries: Sequence[Provision | Check], language: Language, date: datetime.date) -> str:
    say = Wording(language)
    sheet = Sheet(pack, Typesetter(pack.labels, {}, say))
    return render("proof-sheet.html.jinja", say, pack=pack, entries=entries, sheet=sheet, date=date)


@dataclass(frozen=True)
class Sheet:
    pack: Pack
    setter: Typesetter

    @staticmethod
    def form(entry: Provision | Check | Body) -> str:
        if not isinstance(entry, Body):
            return "check" if isinstance(entry, Check) else "provision"
        return (
            "table" if isinstance(entry.content, Table) else "cases" if isinstance(entry.content, Cases) else "formula"
        )

    @staticmethod
    def columns(table: Table) -> Table | None:
        """The first row's table, if every row is a table of single values with the same keys: a matrix."""
        inner = [row.body.content for row in table.rows]
        if not all(
            isinstance(content, Table) and not row.body.valid for content, row in zip(inner, table.rows, strict=True)
        ):
            return None
        tables = [content for content in inner if isinstance(content, Table)]
        flat = all(not isinstance(row.body.content, Table | Cases) for inner in tables for row in inner.rows)
        shapes = {(as_text(inner.by), inner.interpolate, tuple(map(_keys, inner.rows))) for inner in tables}
        return tables[0] if flat and len(shapes) == 1 else None

    def legend(self, entry: Provision | Check) -> list[Label]:
        names = dict.fromkeys(name for expression in entry.expressions() for name in names_in(expression))
        return [self.pack.labels[name] for name in names if self.pack.labels[name].symbol]

    def name(self, provision: Provision) -> Expression:
        return Name(provision.name)


def _keys(row: Row) -> tuple[str, ...]:
    return tuple(map(as_text, row.keys))
