"""Writing a result as a dossier."""

import datetime
import os
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from shosa.enclosures import attach, enclosure_of
from shosa.reports.openings import subject_of
from shosa.reports.subject import Subject
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison
from shosa.schemas.enclosure import Enclosure
from shosa.schemas.errors import Fault, InputError, Place, quoted
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.result import Result
from shosa.schemas.text import Language


@dataclass(frozen=True)
class Outputs:
    pdf: Path | None = None
    html: Path | None = None
    xlsx: Path | None = None
    language: Language = "ja"
    date: datetime.date | None = None

    @property
    def paths(self) -> list[Path]:
        return [path for path in (self.pdf, self.html, self.xlsx) if path]


def write_dossier(
    result: Result | Audit | Comparison,
    path: str | os.PathLike[str],
    *,
    lang: Language = "ja",
    date: datetime.date | None = None,
) -> Path:
    """Write the dossier as HTML if `path` ends in .html, as a workbook if in .xlsx, and otherwise as PDF.

    Returns the path written. Where Pango is missing, an HTML file is written in place of the PDF, with a warning.
    """
    require_language(lang)
    path = Path(path)
    check_destinations([path])
    form = {".html": "html", ".htm": "html", ".xlsx": "xlsx"}.get(path.suffix.lower(), "pdf")
    pdf, html, xlsx = (path if form == name else None for name in ("pdf", "html", "xlsx"))
    subject = subject_of(result, lang)
    files = render_dossiers(
        subject,
        result.to_json(),
        enclosure_of(subject.result),
        Outputs(pdf, html, xlsx, lang, date),
        lambda message: warnings.warn(message, stacklevel=4),
    )
    write_files(files)
    return next(iter(files))


def render_dossiers(
    subject: Subject, outcome_json: str, enclosure: Enclosure, outputs: Outputs, warn: Callable[[str], None]
) -> dict[Path, bytes]:
    """The contents of the files that `outputs` names. `outcome_json` is what the job prints with --json."""
    files: dict[Path, bytes] = {}
    language, date = outputs.language, dossier_date(outputs.date)
    if outputs.pdf or outputs.html:
        from shosa.reports.dossier import dossier_html  # jinja2 and openpyxl are slow to import
        from shosa.reports.pages import pages_as_files
        from shosa.reports.pdf import Archive

        page = dossier_html(subject.result, language, date, subject.opening, with_inputs=bool(enclosure.inputs))
        archive = Archive(*attach(enclosure, outcome_json, language, date))
        files |= pages_as_files(page, outputs.pdf, outputs.html, warn, archive)
    if outputs.xlsx:
        from shosa.reports.workbook import result_workbook

        files[outputs.xlsx] = result_workbook(subject, language, date)
    return files


def require_language(lang: str) -> None:
    if lang not in ("ja", "en"):
        raise InputError(Fault(Place("lang"), f"there is no language {lang!r}", "use ja or en"))


def dossier_date(given: datetime.date | None = None) -> datetime.date:
    """The date that was asked for, or else that of SOURCE_DATE_EPOCH in UTC, or else today's."""
    if given:
        return datetime.date(given.year, given.month, given.day)  # a datetime is a date too
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        cause = f"{quoted(epoch)} is not a time"
        raise InputError(
            Fault(Place("SOURCE_DATE_EPOCH"), cause, "give whole seconds since 1970, or unset it")
        ) from None
