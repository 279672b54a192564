"""The options of every command that writes a dossier."""

import datetime
from pathlib import Path
from typing import Annotated

import typer

from shosa.schemas.errors import Fault, InputError, Place, quoted
from shosa.schemas.text import normalise

Pdf = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the dossier as PDF.", readable=False)]
Html = Annotated[Path | None, typer.Option(metavar="FILE", help="Write the dossier as HTML.", readable=False)]
Xlsx = Annotated[Path | None, typer.Option(metavar="FILE", help="Write all checks as a workbook.", readable=False)]
Date = Annotated[
    str | None, typer.Option(metavar="YYYY-MM-DD", help="The dossier's date. Without it, SOURCE_DATE_EPOCH or today.")
]


def read_date(text: str | None) -> datetime.date | None:
    if text is None:
        return None
    try:
        return datetime.datetime.strptime(normalise(text).replace("/", "-"), "%Y-%m-%d").date()
    except ValueError:
        raise InputError(Fault(Place("--date"), f"{quoted(text)} is not a date", "write it as 2026-04-01")) from None
