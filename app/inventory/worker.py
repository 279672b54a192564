"""Checks one bridge from what it is sent. It names whatever else it needs, and is then sent that too."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from threading import Lock

from shosa.checking import review
from shosa.dossiers import Outputs, render_dossiers
from shosa.enclosures import relative_name
from shosa.packs import load_lineage
from shosa.program import program_hash
from shosa.reports import summary
from shosa.reports.subject import Subject
from shosa.schemas.enclosure import Enclosure, PackFiles
from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.files import reading_from
from shosa.schemas.inventory import STANDINGS, BridgeSummary, GoverningCheck
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import read_submission
from shosa.schemas.text import Language, Text
from shosa.schemas.vocabulary import Status, Verdict, weakest

Lineages = tuple[tuple[PackFiles, ...], ...]

_RENDERING = Lock()  # a cluster's worker has threads, and WeasyPrint is not made for them
_received: dict[tuple[str, ...], tuple[list[Pack], Lineages]] = {}


@dataclass(frozen=True)
class Job:
    """What is the same for every bridge."""

    program: str
    packs: tuple[str, ...]  # their hashes
    require: Status | None
    dossier: tuple[Language, datetime.date] | None


@dataclass(frozen=True)
class Parcel:
    """Files are named by their paths from the inventory's folder. One that cannot be read stands as its error."""

    file: str
    tables: tuple[str, ...]
    files: Mapping[str, bytes | OSError] = field(repr=False)
    packs: Lineages = field(default=(), repr=False)


@dataclass(frozen=True)
class Wants:
    files: tuple[str, ...] = ()
    packs: bool = False


@dataclass(frozen=True)
class Done:
    summary: BridgeSummary
    result: bytes | None = field(default=None, repr=False)
    dossier: tuple[str, bytes] | None = field(default=None, repr=False)  # its suffix and content
    final: bool = True  # False where another try might end otherwise


class OtherProgramError(Exception):
    """The worker's shosa is not the client's."""


def failed(file: str, name: str, *faults: Fault, final: bool = True) -> Done:
    return Done(BridgeSummary(file, name, "error", errors=faults), final=final)


def check_parcel(job: Job, parcel: Parcel) -> Done | Wants:
    if job.program != program_hash():
        raise OtherProgramError
    if parcel.packs and job.packs not in _received:
        _received[job.packs] = [load_lineage(lineage) for lineage in parcel.packs], parcel.packs
    if job.packs not in _received:
        return Wants(packs=True)
    name = PurePosixPath(parcel.file).stem
    try:
        return _check(job, parcel, *_received[job.packs])
    except InputError as error:
        return failed(parcel.file, name, *error.faults)
    except Exception as error:  # a defect met by one bridge must not stop the rest
        cause = f"shosa failed on this bridge: {type(error).__name__}: {error}"
        return failed(parcel.file, name, Fault(Place(parcel.file), cause, "run `shosa check` on it alone"), final=False)


def _check(job: Job, parcel: Parcel, packs: list[Pack], lineages: Lineages) -> Done | Wants:
    wanted: dict[str, None] = {}

    def sent(path: Path) -> bytes:
        content = parcel.files.get(path.as_posix())
        if content is None:
            wanted[path.as_posix()] = None
        if not isinstance(content, bytes):
            raise content or FileNotFoundError(path)
        return content

    bridge, tables = Path(parcel.file), [Path(table) for table in parcel.tables]
    try:
        with reading_from(sent):
            submission = read_submission(bridge, tables)
    except InputError:
        if not wanted:
            raise
    if wanted:
        return Wants(tuple(wanted))
    # Every input is known by now. What else is read is this machine's own: its packs, and its cache of motions.
    with reading_from(lambda path: sent(path) if path.as_posix() in parcel.files else path.read_bytes()):
        result = review(submission, packs, job.require)
    text = result.to_json()
    done = Done(_summary(parcel.file, submission.bridge.importance, result), text.encode(errors="backslashreplace"))
    if not job.dossier:
        return done
    arguments = {"demands": [relative_name(table, bridge.parent) for table in tables], "require": job.require}
    inputs = {relative_name(path, bridge.parent): sent(path) for path in submission.files}
    outputs = Outputs(Path("dossier.pdf"), None, None, *job.dossier)
    enclosure = Enclosure("check", arguments, inputs, lineages)
    with _RENDERING:  # without Pango this gives HTML, which its suffix shows
        files = render_dossiers(Subject(result), text, enclosure, outputs, lambda warning: None)
    ((path, content),) = files.items()
    return replace(done, dossier=(path.suffix, content))


def _summary(file: str, importance: str, result: Result) -> BridgeSummary:
    check = summary.governing(result.checks)
    label = result.steps[check.step].label
    reason = Text(check.reason, check.reason_ja or check.reason) if check.reason else None
    where = check.member, check.motion, check.direction, check.part
    title = label.title or Text(check.rule, check.rule)
    deciding = summary.applicable(result.checks) if result.verdict is Verdict.PASS else [check]
    return BridgeSummary(
        file,
        result.bridge.name,
        next(standing for standing in STANDINGS if standing == result.verdict),
        importance,
        GoverningCheck(check.pack, check.rule, title, *where, check.ratio, check.status, reason),
        max((other.ratio for other in result.checks if other.ratio is not None), default=None),
        {pack.id: pack.verdict for pack in result.packs},
        result.scope.narrowed,
        len({finding.text for finding in result.findings}),
        status=weakest(other.status for other in deciding),
    )
