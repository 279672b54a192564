"""The options of every command that writes a dossier."""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.common import LanguageChoice, language_of
from shosa.dossiers import Outputs, dossier_date
from shosa.schemas.errors import Fault, InputError, Place, quoted
from shosa.schemas.text import normalise

Pdf = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the dossier as PDF.", readable=False)]
Html = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the dossier as HTML.", readable=False)]
Xlsx = Annotated[Path | None, typer.Option(metavar="FILE", help="Write all checks as a workbook.", readable=False)]
Date = Annotated[
    str | None, typer.Option(metavar="YYYY-MM-DD", help="The dossier's date. Without it, SOURCE_DATE_EPOCH or today.")
]


def outputs_of(
    pdf: Path | None, html: Path | None, xlsx: Path | None, lang: LanguageChoice | None, date: str | None
) -> Outputs:
    """A bad date is refused here, before the analysis has taken its time."""
    try:
        given = None if date is None else datetime.datetime.strptime(normalise(date).replace("/", "-"), "%Y-%m-%d")
    except ValueError:
        raise InputError(Fault(Place("--date"), f"{quoted(date)} is not a date", "write it as 2026-04-01")) from None
    return Outputs(pdf, html, xlsx, language_of(lang, "ja"), dossier_date(given) if pdf or html or xlsx else None)
