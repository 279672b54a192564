"""The rule packs of this installation."""

import os
from functools import cache
from pathlib import Path

import shosa.rules
from shosa.engines.rules.library import Library
from shosa.schemas.rulebook import Pack


def library() -> Library:
    """The shipped packs, and those in the folders that SHOSA_RULES_PATH lists."""
    folders = [Path(folder) for folder in os.environ.get("SHOSA_RULES_PATH", "").split(os.pathsep) if folder]
    # Only the shipped packs are kept between calls: a user's may be edited while a program runs.
    return Library(_shipped_folder(), folders) if folders else _shipped()


def load_pack(reference: str | Path) -> Pack:
    return library().load(reference)


@cache
def _shipped() -> Library:
    return Library(_shipped_folder())


def _shipped_folder() -> Path:
    return Path(shosa.rules.__file__).parent
