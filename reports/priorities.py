"""An inventory's retrofit priority list: in the terminal, and as CSV, a workbook and a page."""

import csv
import datetime
import io
from collections.abc import Iterator
from functools import cache

from shosa.reports.console import console, printable, table
from shosa.reports.glossary import Glossary
from shosa.reports.subject import Cell, Table
from shosa.reports.wording import Wording
from shosa.schemas.inventory import STANDINGS, BridgeSummary, Inventory
from shosa.schemas.numbers import format_ratio
from shosa.schemas.text import Language

LISTS = ("priorities.xlsx", "priorities.csv", "priorities.html")

_COLUMNS = "priority bridge verdict ratio check member motion direction pack bridge_importance status scope reason file"
_IN_THE_TERMINAL = 20
_FORMULA = tuple("=+-@\t\r＝＋－＠")


def priority_lists(inventory: Inventory, language: Language, date: datetime.date) -> dict[str, bytes]:
    from shosa.reports.pages import page_script, render  # jinja2 and openpyxl are slow to import
    from shosa.reports.workbook import workbook

    say = Wording(language)
    several = [pack.id for pack in inventory.packs] if len(inventory.packs) > 1 else []
    headings = [*map(say, _COLUMNS.split()), *several]
    rows = [_row(number, bridge, several, say) for number, bridge in enumerate(inventory.bridges, 1)]
    about = list(_about(inventory, say, date))
    page = render(
        "priorities.html.jinja",
        say,
        about=about,
        headings=headings,
        standings=[say.word(standing) for standing in STANDINGS],
        data={"rows": rows, "links": [bridge.dossier for bridge in inventory.bridges]},
        **page_script("priorities.js"),
    )
    sheets: list[Table] = [
        (say("priorities"), headings, rows),
        (say("sheet_about"), [say("item"), say("value")], about),
    ]
    contents = workbook(sheets, say, date, ratio_format="0.000"), _csv(headings, rows), page.encode(errors="replace")
    return dict(zip(LISTS, contents, strict=True))


def print_inventory(inventory: Inventory, language: Language) -> None:
    say, terminal = Wording(language), console()
    shown = _COLUMNS.split()[:9]
    grid = table(*map(say, shown), numeric=(0, 3))
    for number, bridge in enumerate(inventory.bridges[:_IN_THE_TERMINAL], 1):
        cells = _row(number, bridge, [], say)[: len(shown)]
        cells[3] = format_ratio(bridge.governing.ratio if bridge.governing else None)
        grid.add_row(*(printable(str(cell or "")) for cell in cells))
    terminal.print(grid)
    if (more := len(inventory.bridges) - _IN_THE_TERMINAL) > 0:
        terminal.print(say("more_bridges", count=f"{more:,}"))
    for bridge in [bridge for bridge in inventory.bridges if bridge.errors][:_IN_THE_TERMINAL]:
        terminal.print(printable(f"{say.word('error')}: {bridge.errors[0]}"))
    terminal.print()
    for line in _remarks(inventory, say):
        terminal.print(printable(line))


def _row(number: int, bridge: BridgeSummary, packs: list[str], say: Wording) -> list[Cell]:
    """In the order of the columns. A ratio is rounded up, so that a failure never shows as 1."""
    row: list[Cell] = [number, bridge.name, say.word(bridge.verdict)]
    if check := bridge.governing:
        row += [None if check.ratio is None else float(format_ratio(check.ratio).replace(",", ""))]
        row += [say.text(check.title), " ".join(filter(None, (check.member, check.part)))]
        row += [say.word(check.motion), say.word(check.direction), check.pack, say.word(bridge.importance or "")]
        row += [say.word(bridge.status) if bridge.status else None, say("scope_narrowed") if bridge.narrowed else None]
        row += [_glossary(say.language)(say.text(check.reason)) or None]
    else:
        row += [None] * 9
        row += [" / ".join(fault.headline for fault in bridge.errors[:3])]
    return [*row, bridge.file, *(say.word(bridge.packs.get(pack, "")) for pack in packs)]


@cache
def _glossary(language: Language) -> Glossary:
    return Glossary(None, Wording(language))


def _remarks(inventory: Inventory, say: Wording) -> Iterator[str]:
    counts = say("separator").join(f"{say.word(standing)} {count:,}" for standing, count in inventory.counts.items())
    yield say("inventory_counts", total=f"{len(inventory.bridges):,}", counts=counts)
    if narrowed := sum(bridge.narrowed for bridge in inventory.bridges):
        yield say("inventory_narrowed", count=f"{narrowed:,}")
    if inventory.required_status:
        yield say("required", status=say.word(inventory.required_status))
    if inventory.passed_over:
        yield say("passed_over", count=f"{len(inventory.passed_over):,}", files=", ".join(inventory.passed_over[:10]))


def _about(inventory: Inventory, say: Wording, date: datetime.date) -> Iterator[list[str]]:
    yield from (["" if number else say("verdict"), line] for number, line in enumerate(_remarks(inventory, say)))
    yield [say("priority"), say("priority_note")]
    yield from ([say("rules"), f"{pack.id} {pack.version} (SHA-256 {pack.sha256})"] for pack in inventory.packs)
    yield [say("date"), date.isoformat()]


def _csv(headings: list[str], rows: list[list[Cell]]) -> bytes:
    """With the mark by which Excel knows UTF-8. An apostrophe keeps text from being taken for a formula."""

    def plain(cell: Cell) -> Cell:
        if not isinstance(cell, str):
            return cell
        return "'" * cell.lstrip().startswith(_FORMULA) + printable(cell)

    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(plain, headings))
    writer.writerows(map(plain, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")
