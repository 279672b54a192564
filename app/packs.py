"""The rule packs of this installation."""

import hashlib
import os
import pickle
import sys
from collections.abc import Sequence
from contextvars import Context
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import cast

import pint
import pydantic

import shosa.rules
from shosa.engines.rules.library import HEADER, Library
from shosa.program import source_hash
from shosa.schemas.cache import remembered
from shosa.schemas.enclosure import PackFiles
from shosa.schemas.rulebook import Pack


def library() -> Library:
    """The shipped packs, and those in the folders that SHOSA_RULES_PATH lists."""
    folders = [Path(folder) for folder in os.environ.get("SHOSA_RULES_PATH", "").split(os.pathsep) if folder]
    # Only the shipped packs are kept between calls: a user's may be edited while a program runs.
    return Library(_shipped_folder(), folders, _shipped_packs()) if folders else _shipped()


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
    return Library(_shipped_folder(), (), _shipped_packs())


@cache
def _shipped_packs() -> list[Pack]:
    """Reading and checking them takes longer than checking a bridge, so it is done once for each installation."""

    def read() -> bytes:
        fresh = Library(_shipped_folder())
        return pickle.dumps([fresh.load(pack) for pack in fresh.ids])

    place = hashlib.sha256(os.fsencode(_shipped_folder())).hexdigest()[:16]
    key = repr([source_hash(), sys.version, pint.__version__, pydantic.VERSION]).encode()
    # In a context of its own, where nothing stands in for the disk.
    return cast(list[Pack], pickle.loads(Context().run(remembered, f"packs/{place}.bin", key, read)))


def _shipped_folder() -> Path:
    return Path(shosa.rules.__file__).parent
