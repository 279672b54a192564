"""The `shosa` command."""

import io
import sys

import typer

from shosa.cli.motion import motion

app = typer.Typer(
    help="Check Japanese highway bridges against seismic codes.",
    epilog="Exit status: 0 pass, 1 fail, 2 bad input, 3 undetermined.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.add_typer(motion, name="motion")


@app.callback()
def _options() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a cp932 console lacks some of our symbols
    app()
