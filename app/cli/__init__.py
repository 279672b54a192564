"""The `shosa` command."""

import gc
import sys
from collections.abc import Iterable
from importlib import import_module
from typing import Annotated

import typer

import shosa
from shosa.cli.common import prepare_console

# Each is the name of a module here, and of the function or the group of commands in it.
COMMANDS = (
    *("check", "audit", "compare", "batch", "verify"),
    *("analyze", "model", "estimate", "init", "schema"),
    *("design", "rules", "motion"),
)


def application(commands: Iterable[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        help="Check Japanese highway bridges against seismic codes.",
        epilog="Exit status: 0 pass, 1 fail, 2 bad input, 3 undetermined.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(_options)
    for name in commands:
        command = getattr(import_module(f"{__name__}.{name}"), name)
        app.add_typer(command, name=name) if isinstance(command, typer.Typer) else app.command()(command)
    return app


def _print_version(asked: bool) -> None:
    if asked:
        print(f"shosa {shosa.__version__}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    pass


def main() -> None:
    """Imports only the command that is asked for."""
    prepare_console()
    gc.disable()  # imports make many objects and no garbage
    app = application([name for name in sys.argv[1:2] if name in COMMANDS] or COMMANDS)
    gc.freeze()
    gc.enable()
    app()


def __getattr__(name: str) -> typer.Typer:
    """`app` is the whole command line, built when it is asked for."""
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return application()
