"""Gathers the files behind a result, and names them as a dossier's attachments."""

import datetime
import hashlib
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any, Literal

from shosa.packs import library
from shosa.schemas.enclosure import (
    MANIFEST,
    RESULT,
    Attachment,
    Enclosure,
    ListedFile,
    ListedPack,
    Manifest,
    PackFiles,
)
from shosa.schemas.errors import InputError
from shosa.schemas.files import MEGABYTE, read_bytes
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.text import Language

MAX_BYTES = 200 * MEGABYTE


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def relative_name(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def enclose(job: str, arguments: Mapping[str, Any], files: Mapping[Path, str], packs: Iterable[Pack]) -> Enclosure:
    """`files` have their SHA-256, and the job's own file comes first. A `Path` among `arguments` is one of them.

    If any has changed since it was read, none is enclosed: the rest could not be run again.
    """
    folder = next(iter(files)).parent

    def portable(value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [portable(item) for item in value]
        return relative_name(value, folder) if isinstance(value, Path) else value

    inputs = {}
    with suppress(InputError):
        contents = {path: read_bytes(path, limit=MAX_BYTES) for path in files}
        if all(digest(contents[path]) == sha256 for path, sha256 in files.items()):
            inputs = {relative_name(path, folder): content for path, content in contents.items()}
    return Enclosure(job, {name: portable(value) for name, value in arguments.items()}, inputs, lineages_of(packs))


def enclosure_of(result: Result) -> Enclosure:
    """A result that was read back from JSON has no inputs, but its packs may be installed."""
    if result.enclosure.packs:
        return result.enclosure
    installed = library()
    packs = (installed.load(pack.id) for pack in result.packs if pack.id in installed.ids)
    return Enclosure(packs=lineages_of(pack for pack in packs if pack.sha256 in {used.sha256 for used in result.packs}))


def pack_lineage(pack: Pack) -> list[Pack]:
    """Every pack that is needed to load this one, and then itself."""
    lent = (found for lender in pack.lenders for found in pack_lineage(lender))
    return [*dict.fromkeys([*pack.ancestors, *lent]), pack]


def lineages_of(packs: Iterable[Pack]) -> tuple[tuple[PackFiles, ...], ...]:
    # Not through read_bytes: a pack is no input, and is read from the disk even while a dossier is run again.
    def files_of(pack: Pack) -> PackFiles:
        return PackFiles(pack.id, pack.version, pack.sha256, {path.name: path.read_bytes() for path in pack.files})

    try:
        return tuple(tuple(map(files_of, pack_lineage(pack))) for pack in packs)
    except OSError:
        return ()


def attach(
    enclosure: Enclosure, result_json: str, language: Language, date: datetime.date
) -> tuple[Manifest, Sequence[Attachment]]:
    """Attachments have plain names, with no folder, so that any reader can save them side by side."""
    attachments: dict[str, Attachment] = {}

    def listed(wanted: str, role: Literal["result", "input", "pack"], content: bytes) -> ListedFile:
        plain = PurePosixPath(re.sub(r'[\x00-\x1f\ud800-\udfff\\/:*?"<>|]', "_", wanted))
        names = (str(plain) if number == 1 else f"{plain.stem}-{number}{plain.suffix}" for number in count(1))
        name = next(name for name in names if name.casefold() not in (MANIFEST, *attachments))
        attachments[name.casefold()] = Attachment(name, role, content)
        return ListedFile(attachment=name, sha256=digest(content))

    result = listed(RESULT, "result", result_json.encode(errors="backslashreplace"))
    inputs = {
        path.encode(errors="replace").decode(): listed(PurePosixPath(path).name, "input", content)
        for path, content in enclosure.inputs.items()
    }
    distinct = {pack.sha256: pack for lineage in enclosure.packs for pack in lineage}
    packs = {
        sha256: ListedPack(
            id=pack.id,
            version=pack.version,
            sha256=sha256,
            files=tuple(listed(f"{pack.id}.{name}", "pack", content) for name, content in pack.files.items()),
        )
        for sha256, pack in distinct.items()
    }
    manifest = Manifest(
        format="shosa-dossier/1",
        job=enclosure.job,
        arguments=dict(enclosure.arguments),
        language=language,
        date=date,
        result=result.attachment,
        inputs=inputs,
        packs=tuple(tuple(packs[pack.sha256] for pack in lineage) for lineage in enclosure.packs),
    )
    return manifest, list(attachments.values())
