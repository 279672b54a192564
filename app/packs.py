"""The rule packs of this installation."""

import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import shosa.rules
from shosa.engines.rules.library import HEADER, Library
from shosa.schemas.enclosure import PackFiles
from shosa.schemas.rulebook import Pack


def library() -> Library:
    """The shipped packs, and those in the folders that SHOSA_RULES_PATH lists."""
    folders = [Path(folder) for folder in os.environ.get("SHOSA_RULES_PATH", "").split(os.pathsep) if folder]
    # Only the shipped packs are kept between calls: a user's may be edited while a program runs.
    return Library(_shipped_folder(), folders) if folders else _shipped()


def load_pack(reference: str | Path) -> Pack:
    return library().load(reference)


def load_lineage(lineage: Sequence[PackFiles]) -> Pack:
    """The last pack, from the files of it and of all that it needs. No name of a file is used as a path."""
    wanted, installed = lineage[-1], _shipped()
    if wanted.id in installed.ids and installed.load(wanted.id).sha256 == wanted.sha256:
        return installed.load(wanted.id)
    with TemporaryDirectory(prefix="shosa-") as scratch:
        for pack in lineage:
            (folder := Path(scratch, pack.id)).mkdir(exist_ok=True)  # an id is only letters, digits, - and _
            for number, content in enumerate(pack.files.values()):
                (folder / (f"{number:04}.yaml" if number else HEADER)).write_bytes(content)
        return Library(Path(scratch)).load(wanted.id)


@cache
def _shipped() -> Library:
    return Library(_shipped_folder())


def _shipped_folder() -> Path:
    return Path(shosa.rules.__file__).parent
