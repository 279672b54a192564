"""What a dossier carries so that it can be run again, and the list of it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from shosa.schemas.pack import PackId, Version
from shosa.schemas.text import Language

MANIFEST = "manifest.json"
RESULT = "result.json"


@dataclass(frozen=True)
class PackFiles:
    id: str
    version: str
    sha256: str
    files: Mapping[str, bytes]  # by name, with the header first


@dataclass(frozen=True)
class Enclosure:
    """The inputs as they were read. It takes no part in comparing results, since their JSON leaves it out."""

    job: str = field(default="check", compare=False)
    arguments: Mapping[str, Any] = field(default_factory=dict, compare=False)
    # By their paths from the folder of the first, which is the job's own file.
    inputs: Mapping[str, bytes] = field(default_factory=dict, compare=False, repr=False)
    # For each pack that was named: those that it extends or borrows from, and then itself.
    packs: tuple[tuple[PackFiles, ...], ...] = field(default=(), compare=False, repr=False)


@dataclass(frozen=True)
class Attachment:
    name: str
    role: Literal["manifest", "result", "input", "pack"]
    content: bytes = field(repr=False)


class _Listed(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class ListedFile(_Listed):
    attachment: str
    sha256: str


class ListedPack(_Listed):
    id: PackId
    version: Version
    sha256: str
    files: tuple[ListedFile, ...] = Field(min_length=1)


class Manifest(_Listed):
    format: Literal["shosa-dossier/1"]
    job: str
    arguments: dict[str, Any]
    language: Language
    date: datetime.date
    result: str  # its attachment. It has no hash, since it is held against a new run
    inputs: dict[str, ListedFile]
    packs: tuple[Annotated[tuple[ListedPack, ...], Field(min_length=1)], ...]
    pages: tuple[str, ...] = ()  # the SHA-256 of what each page draws
