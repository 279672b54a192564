"""`shosa design`: size a seismic control device."""

import typer

from shosa.cli.design_damper import damper
from shosa.cli.design_inerter import inerter

design = typer.Typer(help="Size a seismic control device.", no_args_is_help=True)
design.command()(inerter)
design.command()(damper)
