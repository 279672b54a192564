"""`shosa verify`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa import verification
from shosa.cli.common import FAILED, PASSED, AsJson, Lang, command, language_of, print_json, tell
from shosa.reports.console import console, printable
from shosa.reports.wording import Wording


@command
def verify(
    dossier: Annotated[Path, typer.Argument(metavar="DOSSIER", help="A PDF that shosa wrote.", readable=False)],
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Run a dossier again from its attachments, and name what differs.

    Exit status: 0 it reproduces, whatever the bridge's verdict; 1 it differs; 2 it is no dossier.
    """
    outcome = verification.verify(dossier, progress=tell)
    if as_json:
        print_json({"format": "shosa-verification/1", "reproduced": outcome.reproduced} | vars(outcome))
    else:
        say, terminal = Wording(language_of(lang, "en")), console()
        if outcome.verdict and outcome.reproduced:
            terminal.print(say("verify_reproduced", verdict=say.word(outcome.verdict)), style="bold green")
        else:
            terminal.print(say("verify_differs"), style="bold red")
        for difference in outcome.differences:
            terminal.print(printable(f"  {say.text(difference.text)}"), soft_wrap=True)
        for note in outcome.notes:
            terminal.print(printable(say("verify_note", note=say.text(note))), style="dim", soft_wrap=True)
    return PASSED if outcome.reproduced else FAILED
