"""`shosa init`."""

import os
from pathlib import Path
from typing import Annotated, get_args

import typer

from shosa.cli.common import PASSED, AsJson, Lang, command, language_of, print_json, tell
from shosa.schemas.bridge import Bridge
from shosa.schemas.documents import parse_document
from shosa.schemas.errors import Faults, Place
from shosa.schemas.fields import reader_of
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.submission import read_bridge_document
from shosa.schemas.text import fold
from shosa.schemas.vocabulary import Kind, KindName

KINDS: tuple[str, ...] = get_args(KindName)
_USUAL = "steel-pier"
_WORDS = f"The file to write (bridge.yaml or bridge.xlsx), and kinds of member: all, or any of {', '.join(KINDS)}."


@command
def init(
    words: Annotated[list[str] | None, typer.Argument(metavar="[KIND]... [FILE]", help=_WORDS)] = None,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write a workbook with drop-down lists, not YAML.")] = False,
    blank: Annotated[bool, typer.Option("--blank", help="Leave the example's values out of the workbook.")] = False,
    source: Annotated[
        Path | None, typer.Option("--from", metavar="BRIDGE", help="Fill the workbook from this file.", readable=False)
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it is there.")] = False,
    lang: Lang = None,
    as_json: AsJson = False,
) -> int:
    """Write a bridge file to start from, with an example of each kind of member that is named, or of a steel pier."""
    from shosa.starters import starter_yaml, workbook_of

    faults, language = Faults(), language_of(lang, "ja")
    kinds, named = _sort_words(words or [], faults)
    xlsx = xlsx or blank or bool(source) or (named is not None and named.suffix.lower() == ".xlsx")
    path = named or Path("bridge.xlsx" if xlsx else "bridge.yaml")
    if xlsx and path.suffix.lower() != ".xlsx":
        faults.add(Place(str(path)), "Excel opens a workbook only by its extension", "end the name with .xlsx")
    if blank and source:
        faults.add(Place("--blank"), "a workbook cannot be both blank and filled", "leave out --blank or --from")
    with faults.collect():
        check_destinations([path], [source] if source else [])
        if os.path.lexists(path) and not force:
            faults.add(Place(str(path)), "this file is there already", "name another, or add --force to replace it")
    faults.raise_any()

    text, packs = starter_yaml(kinds or [_USUAL], path, language)
    content = text.encode()
    if source:
        document = read_bridge_document(source)
        present = [member.kind for member in document.validate(Bridge).members.values()]
        content = workbook_of(document.data, [*present, *kinds], language)
    elif xlsx:
        data = parse_document(content, path).data
        content = workbook_of({"format": data["format"]} if blank else data, kinds or KINDS, language)
    write_files({path: content})

    packs = [] if source or blank else packs
    tell(f"Wrote {path}" + (f". Check it with: shosa check {path} --rules {' '.join(packs)}" if packs else ""))
    if as_json:
        print_json({"file": path, "rules": packs})
    return PASSED


def _sort_words(words: list[str], faults: Faults) -> tuple[list[str], Path | None]:
    """A file's name has an extension, and a kind has none."""
    files = [Path(word) for word in words if Path(word).suffix]
    if len(files) > 1:
        faults.add(Place(str(files[1])), "two files are named", "name one")
    kinds: list[str] = []
    for word in words:
        if not Path(word).suffix:
            with faults.collect(Place("KIND")):
                kinds += KINDS if fold(word) == "all" else [reader_of(Kind)(word)]
    return list(dict.fromkeys(kinds)), next(iter(files), None)
