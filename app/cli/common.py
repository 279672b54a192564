"""What every command shares: exit statuses, JSON output and the reporting of bad input."""

import json
import sys
from collections.abc import Callable
from dataclasses import asdict
from enum import StrEnum
from functools import wraps
from typing import Annotated, Any, ParamSpec

import typer
from pydantic_core import to_jsonable_python

from shosa.reports.console import printable
from shosa.schemas.errors import InputError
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

Arguments = ParamSpec("Arguments")


def command(function: Callable[Arguments, int]) -> Callable[Arguments, None]:
    """Exit with the status that `function` returns. Bad input is listed on standard error, and as JSON if asked."""

    @wraps(function)
    def run(*args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        try:
            status = function(*args, **kwargs)
        except InputError as error:
            for fault in error.faults:
                tell(f"error: {fault}")
            if kwargs.get("as_json"):
                print_json({"errors": [asdict(f.place) | {"cause": f.cause, "fix": f.fix} for f in error.faults]})
            status = BAD_INPUT
        raise typer.Exit(status)

    return run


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
