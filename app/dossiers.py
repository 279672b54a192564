"""Writing a result as a dossier."""

import datetime
import os
import warnings
from collections.abc import Callable
from pathlib import Path

from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.result import Result
from shosa.schemas.text import Language


def write_dossier(
    result: Result, path: str | os.PathLike[str], *, lang: Language = "ja", date: datetime.date | None = None
) -> Path:
    """Write the dossier as HTML if `path` ends in .html, and otherwise as PDF. Returns the path written.

    Where Pango is missing, an HTML file is written in place of the PDF, with a warning.
    """
    if lang not in ("ja", "en"):
        raise InputError(Fault(Place("lang"), f"there is no language {lang!r}", "use ja or en"))
    path = Path(path)
    check_destinations([path])
    pdf, html = (None, path) if path.suffix.lower() in (".html", ".htm") else (path, None)
    files = render_dossiers(result, pdf, html, lang, date, lambda message: warnings.warn(message, stacklevel=4))
    write_files(files)
    return next(iter(files))


def render_dossiers(
    result: Result,
    pdf: Path | None,
    html: Path | None,
    language: Language,
    date: datetime.date | None,
    warn: Callable[[str], None],
) -> dict[Path, bytes]:
    from shosa.reports.dossier import dossier_html  # matplotlib is slow to import
    from shosa.reports.pages import pages_as_files

    return pages_as_files(dossier_html(result, language, date or datetime.date.today()), pdf, html, warn)
