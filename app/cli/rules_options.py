"""What the commands of `shosa rules` share."""

from collections.abc import Iterable
from typing import Annotated

import typer

from shosa.reports.console import printable
from shosa.schemas.errors import Fault, InputError, Place, quoted, suggest
from shosa.schemas.rulebook import Check, Pack, Provision

PackArgument = Annotated[str, typer.Argument(metavar="PACK", help="A pack's id or path.")]


def entries_named(pack: Pack, name: str) -> list[Provision | Check]:
    """A check and a provision may share a name; the provision comes last."""
    if found := [entry for entry in pack.entries if entry.name == name]:
        return found
    fix = suggest(name, [entry.name for entry in pack.entries])
    raise InputError(Fault(Place(pack.id), f"there is no provision or check {quoted(name)}", fix))


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))
