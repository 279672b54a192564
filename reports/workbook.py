"""The result as an Excel workbook. Numbers are numbers, in the dossier's units, and text is never a formula."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import DataBarRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter
from rich.cells import cell_len

from shosa.reports import overview, review, summary
from shosa.reports.console import printable
from shosa.reports.glossary import Glossary
from shosa.reports.subject import Cell, Subject, Table
from shosa.reports.wording import Wording
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.text import Language
from shosa.schemas.trace import Label
from shosa.schemas.units import parse_unit

_LONGEST_TEXT, _LONGEST_TITLE, _WIDEST = 32_767, 31, 60  # the first two are Excel's
_MEASURED_ROWS = 1000
_A4 = 9
_STARTS_A_FORMULA = tuple("=+-@＝＋－＠#")  # or an error value
_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_HEADING = Font(bold=True), PatternFill("solid", fgColor="E8EEF5")
_VERDICTS = {
    "fail": (Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="B3261E")),
    **dict.fromkeys(("undetermined", "error"), (Font(italic=True), PatternFill("solid", fgColor="FFF3CD"))),
}


def result_workbook(subject: Subject, language: Language, date: datetime.date) -> bytes:
    say = Wording(language)
    leading = subject.opening.tables if subject.opening else ()
    return workbook([*leading, *_tables(subject, say, date)], say, date)


def workbook(tables: Sequence[Table], say: Wording, date: datetime.date, ratio_format: str = "0.0000") -> bytes:
    """A sheet for each table. The same tables and date give the same bytes."""
    book = Workbook(write_only=True)
    for title, headings, rows in tables:
        _fill(
            book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", title)[:_LONGEST_TITLE]), headings, rows, say, ratio_format
        )
    book.properties.creator = "shosa"
    book.properties.created = book.properties.modified = datetime.datetime.combine(date, datetime.time())
    draft, final = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()  # Workbook.save would stamp it with the time
    with zipfile.ZipFile(draft) as stamped, zipfile.ZipFile(final, "w") as plain:
        for name in stamped.namelist():
            plain.writestr(zipfile.ZipInfo(name), stamped.read(name), zipfile.ZIP_DEFLATED)
    return final.getvalue()


def _fill(sheet: Any, headings: Sequence[str], rows: Sequence[Sequence[Cell]], say: Wording, ratio_format: str) -> None:
    """Rows are streamed, so all that concerns the whole sheet is set first."""
    for column, heading in enumerate(headings):
        letter = get_column_letter(column + 1)
        texts = {text for row in rows[:_MEASURED_ROWS] for text in row[column : column + 1] if isinstance(text, str)}
        sheet.column_dimensions[letter].width = min(max(8, *map(cell_len, {heading, *texts})), _WIDEST) + 4
        if heading == say("ratio") and rows:
            bars = DataBarRule("num", 0, "num", 1, color="9DB7D1")  # type: ignore[no-untyped-call]
            sheet.conditional_formatting.add(f"{letter}2:{letter}{len(rows) + 1}", bars)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(headings))}{len(rows) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", _A4, 0
    sheet.page_setup.fitToPage = True

    styles = {say.word(verdict): style for verdict, style in _VERDICTS.items()}
    formats = [{say("ratio"): ratio_format, say("difference"): "+0.0%;-0.0%;0.0%"}.get(heading) for heading in headings]
    sheet.append([_text_cell(sheet, heading, _HEADING) for heading in headings])
    for row in rows:
        sheet.append(
            [
                _text_cell(sheet, value, styles.get(value))
                if isinstance(value, str)
                else _number_cell(sheet, value, form)
                for value, form in zip_longest(row, formats)
            ]
        )


def _text_cell(sheet: Any, value: str, style: tuple[Font, PatternFill] | None) -> Any:
    text = _NOT_IN_XML.sub("?", printable(value))[:_LONGEST_TEXT]
    long, risky = cell_len(text) > _WIDEST, text.lstrip().startswith(_STARTS_A_FORMULA)
    if not (style or long or risky):
        return text or None
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    cell.quotePrefix = risky  # it stays text even once it is edited
    if long:
        cell.alignment = Alignment(wrap_text=True, vertical="top")
    if style:
        cell.font, cell.fill = style
    return cell


def _number_cell(sheet: Any, value: float | None, form: str | None) -> Any:
    if value is None or form is None:
        return value
    cell = WriteOnlyCell(sheet, value)
    cell.number_format = form
    return cell


def _tables(subject: Subject, say: Wording, date: datetime.date) -> Iterator[Table]:
    def headings(keys: str) -> list[str]:
        return [say(key) for key in keys.split()]

    result = subject.result
    plain = Glossary(result, say)
    accepted = {at: deviation.by for deviation in result.deviations for at in deviation.checks}
    yield (
        say("chapter_checks"),
        headings("pack member motion direction check rule part basis demand limit unit ratio verdict")
        + headings("status source reason acceptor"),
        [[*_check(c, result, say), plain(say.reason(c)), accepted.get(at)] for at, c in enumerate(result.checks)],
    )
    yield say("sheet_about"), headings("item value"), list(_about(subject, say, date))
    if findings := review.finding_rows(result, say):
        rows = [(row.place, plain(row.text), plain(row.question), row.accepted) for row in findings]
        yield say("findings"), headings("where finding question acceptor"), rows
    if result.recalculations:
        sides = [say.word(basis).capitalize() for basis in ("submitted", "computed")]
        yield (
            say("recalculations"),
            [*headings("pack member motion direction item"), *sides, *headings("unit difference reason")],
            list(_recalculations(result, say, plain)),
        )
    if deviations := review.deviation_rows(result, say):
        yield (
            say("sheet_deviations"),
            headings("where reason acceptor"),
            [(d.subject, d.reason, d.signed) for d in deviations],
        )
    if assumptions := summary.assumption_lines(result, say):
        yield say("assumption"), headings("member assumption"), [(place, plain(text)) for place, text in assumptions]


def _check(check: CheckResult, result: Result, say: Wording) -> list[Cell]:
    step = result.steps[check.step]
    return [
        *(check.pack, check.member, say.word(check.motion), say.word(check.direction)),
        *(say.title(step.label), check.rule, check.part, say.word(check.basis)),
        *(_in_print_unit(side.value, step.label) if side else None for side in (check.demand, check.limit)),
        *(step.label.print_unit or step.label.unit, check.ratio, say.word(check.verdict)),
        say.word(check.status) if check.status else None,
        f"{say.text(step.source.cite)} {say.text(step.source.clause)}".strip() if step.source else None,
    ]


def _recalculations(result: Result, say: Wording, plain: Glossary) -> Iterator[list[Cell]]:
    for pair in result.recalculations:
        label = result.steps[pair.submitted].label
        values = (None if at is None else result.steps[at].value for at in (pair.submitted, pair.computed))
        yield [
            *(pair.pack, pair.member, say.word(pair.motion), say.word(pair.direction), say.title(label)),
            *(_in_print_unit(v, label) if isinstance(v, float) else None if v is None else say.word(v) for v in values),
            *(label.print_unit or label.unit, pair.difference, plain(say.text(pair.reason))),
        ]


def _about(subject: Subject, say: Wording, date: datetime.date) -> Iterator[tuple[str, str]]:
    result = subject.result
    yield say("bridge"), result.bridge.name
    yield say("overall"), say.word(subject.verdict)
    if subject.opening and subject.opening.verdict_note:
        yield "", subject.opening.verdict_note
    yield "", summary.counts(result, say)
    yield from (("", line) for line in overview.remarks(result, say))
    yield say("date"), date.isoformat()
    yield say("program"), result.program
    for pack in result.packs:
        yield say("rules"), f"{pack.id} {pack.version} {say.text(pack.title)} (SHA-256 {pack.sha256})"
        yield from ((say("outside_pack", pack=pack.id), say.text(text)) for text in pack.not_checked)
    yield from ((say("file"), f"{file.file} (SHA-256 {file.sha256})") for file in result.inputs)


def _in_print_unit(value: float, label: Label) -> float:
    return value / parse_unit(label.print_unit).factor
