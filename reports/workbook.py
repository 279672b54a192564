"""The result as an Excel workbook. Numbers are numbers, in the dossier's units, and text is never a formula."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator, Sequence

from openpyxl import Workbook
from openpyxl.formatting.rule import DataBarRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet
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
from shosa.schemas.vocabulary import Verdict

_LONGEST_TEXT, _LONGEST_TITLE, _WIDEST = 32_767, 31, 60  # the first two are Excel's
_HEADING = Font(bold=True), PatternFill("solid", fgColor="E8EEF5")
_VERDICTS = {
    Verdict.FAIL: (Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="B3261E")),
    Verdict.UNDETERMINED: (Font(italic=True), PatternFill("solid", fgColor="FFF3CD")),
}


def result_workbook(subject: Subject, language: Language, date: datetime.date) -> bytes:
    say = Wording(language)
    leading = subject.opening.tables if subject.opening else ()
    return workbook([*leading, *_tables(subject.result, say, date)], say, date)


def workbook(tables: Sequence[Table], say: Wording, date: datetime.date) -> bytes:
    """A sheet for each table. The same tables and date give the same bytes."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, headings, rows in tables:
        _fill(book.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", title)[:_LONGEST_TITLE]), headings, rows, say)
    book.properties.creator = "shosa"
    book.properties.created = book.properties.modified = datetime.datetime.combine(date, datetime.time())
    draft, final = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()  # Workbook.save would stamp it with the time
    with zipfile.ZipFile(draft) as stamped, zipfile.ZipFile(final, "w") as plain:
        for name in stamped.namelist():
            plain.writestr(zipfile.ZipInfo(name), stamped.read(name), zipfile.ZIP_DEFLATED)
    return final.getvalue()


def _fill(sheet: Worksheet, headings: Sequence[str], rows: Sequence[Sequence[Cell]], say: Wording) -> None:
    styles = {say.word(verdict): style for verdict, style in _VERDICTS.items()}
    widths = [8] * len(headings)
    for number, row in enumerate([headings, *rows], 1):
        for column, value in enumerate(row):
            cell = sheet.cell(number, column + 1)
            if isinstance(value, str) and value:
                cell.value = text = re.sub("[\ud800-\udfff\ufffe\uffff]", "?", printable(value))[:_LONGEST_TEXT]
                cell.data_type = "s"
                cell.quotePrefix = text.lstrip().startswith(tuple("=+-@＝＋－＠"))  # text even once it is edited
                widths[column] = max(widths[column], min(cell_len(text), _WIDEST))
                if cell_len(text) > _WIDEST:
                    cell.alignment = Alignment(wrap_text=True, vertical="top")
                if style := _HEADING if number == 1 else styles.get(text):
                    cell.font, cell.fill = style
            elif isinstance(value, float | int):
                cell.value = value
                if headings[column] in (say("ratio"), say("difference")):
                    cell.number_format = "0.0000" if headings[column] == say("ratio") else "+0.0%;-0.0%;0.0%"
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        letter = get_column_letter(column)
        sheet.column_dimensions[letter].width = width + 4
        if heading == say("ratio") and rows:
            bars = DataBarRule("num", 0, "num", 1, color="9DB7D1")  # type: ignore[no-untyped-call]
            sheet.conditional_formatting.add(f"{letter}2:{letter}{len(rows) + 1}", bars)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.page_setup.fitToPage = True


def _tables(result: Result, say: Wording, date: datetime.date) -> Iterator[Table]:
    def headings(keys: str) -> list[str]:
        return [say(key) for key in keys.split()]

    plain = Glossary(result, say)
    accepted = {at: deviation.by for deviation in result.deviations for at in deviation.checks}
    yield (
        say("chapter_checks"),
        headings("pack member motion direction check rule part basis demand limit unit ratio verdict")
        + headings("status source reason acceptor"),
        [[*_check(c, result, say), plain(say.reason(c)), accepted.get(at)] for at, c in enumerate(result.checks)],
    )
    yield say("sheet_about"), headings("item value"), list(_about(result, say, date))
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


def _about(result: Result, say: Wording, date: datetime.date) -> Iterator[tuple[str, str]]:
    yield say("bridge"), result.bridge.name
    yield say("overall"), say.word(result.verdict)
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
