"""`shosa motion`: read records, draw spectra and fit motions to a design spectrum."""

import typer

from shosa.cli.motion_generate import generate
from shosa.cli.motion_info import info
from shosa.cli.motion_spectrum import spectrum

motion = typer.Typer(help="Read records, draw spectra and fit motions to a design spectrum.", no_args_is_help=True)
motion.command()(info)
motion.command()(spectrum)
motion.command()(generate)
