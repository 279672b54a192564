"""Fills a template. Everything that is not marked as HTML is escaped."""

import base64
import hashlib
from collections.abc import Callable
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from shosa.reports import plotting, summary, typeset
from shosa.reports.console import printable
from shosa.reports.pdf import Archive, PangoMissingError, to_pdf
from shosa.reports.wording import TEMPLATES, Wording
from shosa.schemas.numbers import format_number, format_ratio, format_value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "quantity": typeset.quantity,
        "ratio": format_ratio,
        "number": format_number,
        "in_unit": format_value,
    }
    environment.globals |= {"plotting": plotting, "summary": summary, "typeset": typeset}
    return environment


def page_script(name: str) -> dict[str, str]:
    """For a template: a script, and the hash by which the page's policy allows it and no other."""
    script = (TEMPLATES / name).read_text(encoding="utf-8")
    return {
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }


def render(template: str, say: Wording, **context: Any) -> str:
    # A direction override in a name would reverse the numbers that follow it.
    return printable(_environment().get_template(template).render(say=say, **context))


def pages_as_files(
    page: str, pdf: Path | None, html: Path | None, warn: Callable[[str], None], archive: Archive | None = None
) -> dict[Path, bytes]:
    """The contents of the files that were asked for. Without Pango, HTML stands in for the PDF."""
    page = page.encode(errors="replace").decode()  # a file's name may hold bytes that are no characters
    files = {html: page.encode()} if html else {}
    if pdf:
        try:
            files[pdf] = to_pdf(page, archive)
        except PangoMissingError as error:
            stand_in = html or _unused_name(pdf.with_suffix(".html"))
            files[stand_in] = page.encode()
            warn(f"{pdf} was not written. {error}. Until then, open {stand_in} in a browser and print it to PDF.")
    return files


def _unused_name(path: Path) -> Path:
    """Nobody asked for this file, so it must not replace one."""
    names = (path if number == 1 else path.with_stem(f"{path.stem}-{number}") for number in count(1))
    return next(name for name in names if not name.exists())
