"""Runs a dossier's job again, on its attachments in place of the disk."""

import json
import posixpath
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from pydantic import BaseModel

from shosa.auditing import audited
from shosa.checking import review
from shosa.comparing import comparison
from shosa.enclosures import pack_lineage
from shosa.packs import library, load_lineage
from shosa.reports.openings import subject_of
from shosa.reports.subject import Subject
from shosa.schemas.audit import Audit
from shosa.schemas.comparison import Comparison
from shosa.schemas.enclosure import ListedPack, Manifest, PackFiles
from shosa.schemas.files import reading_from
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import read_submission
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Status


@dataclass(frozen=True)
class Job:
    rerun: Callable[[Path, list[Pack], dict[str, Any]], str]  # from its own file and its arguments, to its JSON
    subject: Callable[[str, Language], Subject]  # from that JSON


class _CheckArguments(BaseModel):
    demands: list[Path]
    require: Status | None


def _check_again(bridge: Path, packs: list[Pack], arguments: dict[str, Any]) -> str:
    options = _CheckArguments.model_validate(arguments)
    return review(read_submission(bridge, options.demands), packs, options.require).to_json()


class _AuditArguments(_CheckArguments):
    factors: bool


def _audit_again(bridge: Path, packs: list[Pack], arguments: dict[str, Any]) -> str:
    options = _AuditArguments.model_validate(arguments)
    return audited(read_submission(bridge, options.demands), packs, options.require, options.factors).to_json()


class _CompareArguments(_CheckArguments):
    sweep: str | None
    steps: int


def _compare_again(bridge: Path, packs: list[Pack], arguments: dict[str, Any]) -> str:
    options = _CompareArguments.model_validate(arguments)
    submission = read_submission(bridge, options.demands)
    return comparison(submission, packs, options.require, options.sweep, options.steps).to_json()


JOBS = {
    "check": Job(_check_again, lambda text, language: Subject(Result.from_json(text))),
    "audit": Job(_audit_again, lambda text, language: subject_of(Audit.from_json(text), language)),
    "compare": Job(_compare_again, lambda text, language: subject_of(Comparison.from_json(text), language)),
}


def rerun(manifest: Manifest, attachments: Mapping[str, bytes]) -> Any:
    """The job's JSON, as data."""
    inputs = {name: attachments[listed.attachment] for name, listed in manifest.inputs.items()}
    installed = library()
    # A result says whether its packs are the installed ones, so those alone may be read from the disk.
    named = (installed.load(lineage[-1].id) for lineage in manifest.packs if lineage[-1].id in installed.ids)
    on_disk = {path for pack in named for member in pack_lineage(pack) for path in member.files}
    packs = [load_lineage([_files(pack, attachments) for pack in lineage]) for lineage in manifest.packs]
    with reading_from(lambda path: path.read_bytes() if path in on_disk else _find(path, inputs)):
        return json.loads(JOBS[manifest.job].rerun(Path(next(iter(inputs))), packs, manifest.arguments))


def _files(pack: ListedPack, attachments: Mapping[str, bytes]) -> PackFiles:
    """Without the hash that it claims, so that no installed pack is taken in place of the attached files."""
    return PackFiles(pack.id, pack.version, "", {file.attachment: attachments[file.attachment] for file in pack.files})


def _find(path: Path, inputs: Mapping[str, bytes]) -> bytes:
    """Inputs are listed by their paths from the bridge's folder. A full path ends as one of those does."""
    wanted = posixpath.normpath(path.as_posix())
    if wanted in inputs:
        return inputs[wanted]
    endings = {"/".join(part for part in PurePosixPath(name).parts if part != ".."): name for name in inputs}
    matching = [ending for ending in endings if wanted.endswith(f"/{ending}")]
    if not (matching and PureWindowsPath(wanted).root):
        raise FileNotFoundError(path)
    return inputs[endings[max(matching, key=len)]]
