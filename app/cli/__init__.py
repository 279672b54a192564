"""The `shosa` command."""

from typing import Annotated

import typer

import shosa
from shosa.cli.analyze import analyze
from shosa.cli.audit import audit
from shosa.cli.check import check
from shosa.cli.common import prepare_console
from shosa.cli.compare import compare
from shosa.cli.design import design
from shosa.cli.estimate import estimate
from shosa.cli.init import init
from shosa.cli.model import model
from shosa.cli.motion import motion
from shosa.cli.rules import rules
from shosa.cli.schema import schema
from shosa.cli.verify import verify

app = typer.Typer(
    help="Check Japanese highway bridges against seismic codes.",
    epilog="Exit status: 0 pass, 1 fail, 2 bad input, 3 undetermined.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(check)
app.command()(audit)
app.command()(compare)
app.command()(verify)
app.command()(analyze)
app.command()(model)
app.command()(estimate)
app.command()(init)
app.command()(schema)
app.add_typer(design, name="design")
app.add_typer(rules, name="rules")
app.add_typer(motion, name="motion")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"shosa {shosa.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    pass


def main() -> None:
    prepare_console()
    app()
