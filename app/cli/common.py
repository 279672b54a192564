"""What every command shares: exit statuses, JSON output and the reporting of bad input."""

import codecs
import io
import json
import os
import sys
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict
from enum import StrEnum
from functools import wraps
from typing import Annotated, Any, ParamSpec

import typer
from pydantic_core import to_jsonable_python

from shosa.reports.console import printable
from shosa.schemas.errors import MOST_FAULTS, Fault, InputError
from shosa.schemas.files import why
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Verdict

PASSED, FAILED, BAD_INPUT, UNDETERMINED = 0, 1, 2, 3

STATUS_OF = {
    Verdict.PASS: PASSED,
    Verdict.NOT_APPLICABLE: PASSED,
    Verdict.FAIL: FAILED,
    Verdict.UNDETERMINED: UNDETERMINED,
}


class LanguageChoice(StrEnum):
    JA = "ja"
    EN = "en"


Lang = Annotated[
    LanguageChoice | None,
    typer.Option(case_sensitive=False, help="Without it, documents are in Japanese and the terminal is in English."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print only JSON, in SI units, on standard output.")]

_LOOKALIKES = {"·": "*", "×": "x", "≤": "<=", "≥": ">=", "−": "-", "–": "-", "—": "-", "′": "'", "≈": "~", "─": "-"}

Arguments = ParamSpec("Arguments")


def command(function: Callable[Arguments, int]) -> Callable[Arguments, None]:
    """Exit with the status that `function` returns. Bad input is listed on standard error, and as JSON if asked."""

    @wraps(function)
    def run(*args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        try:
            try:
                status = function(*args, **kwargs)
            except InputError as error:
                _report(error, as_json=bool(kwargs.get("as_json")))
                status = BAD_INPUT
            sys.stdout.flush()
        except OSError as error:  # as when the output is sent to a full disk: 1 would say that the bridge fails
            status = BAD_INPUT
            _abandon_output(error)
        raise typer.Exit(status)

    return run


def _report(error: InputError, *, as_json: bool) -> None:
    for fault in error.faults[:MOST_FAULTS]:
        tell(f"error: {fault}")
    if len(error.faults) >= MOST_FAULTS:
        tell(f"These are the first {MOST_FAULTS} errors; there may be more.")
    if as_json:
        print_json({"errors": list(map(_as_data, error.faults))})


def _as_data(fault: Fault) -> dict[str, Any]:
    place = {key: value for key, value in asdict(fault.place).items() if value or key not in ("sheet", "cell")}
    return place | {"cause": fault.cause, "fix": fault.fix}


def _abandon_output(error: OSError) -> None:
    with suppress(OSError):
        tell(f"error: {error.filename or 'the output'}: {why(error)}\n  fix: check the free space and the permissions")
    with suppress(OSError, ValueError):  # or Python would try what is left in the buffer again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def prepare_console() -> None:
    """Let a console such as cp932 show the symbols that it lacks by their nearest, as in N/mm2."""
    codecs.register_error("shosa", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="shosa")


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _LOOKALIKES.get(character) or unicodedata.normalize("NFKC", character)
    return plain if plain.isascii() else character.encode("ascii", "backslashreplace").decode(), error.start + 1


def language_of(choice: LanguageChoice | None, default: Language) -> Language:
    return default if choice is None else "ja" if choice is LanguageChoice.JA else "en"


def print_json(data: Any) -> None:
    print_text(json.dumps(to_jsonable_python(data), ensure_ascii=False, allow_nan=False, indent=1))


def print_text(text: str) -> None:
    """For a program to read: UTF-8 whatever the console's code page."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode(errors="backslashreplace") + b"\n")
    sys.stdout.flush()


def tell(message: str) -> None:
    """Progress, warnings and errors go to standard error."""
    print(printable(message), file=sys.stderr, flush=True)


def undetermined(reason: str, as_json: bool) -> int:
    """For a command that has nothing to give but the reason. Returns the exit status."""
    tell(f"undetermined: {reason}")
    if as_json:
        print_json({"verdict": "undetermined", "reason": reason})
    return UNDETERMINED
