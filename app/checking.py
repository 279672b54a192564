"""The main job: a bridge file and rule packs in, a result out."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from shosa.assembly import ResultBuilder
from shosa.enclosures import enclose
from shosa.engines.demands.case import Case
from shosa.engines.demands.provider import Workshop
from shosa.engines.demands.review import Review
from shosa.packs import library
from shosa.schemas.enclosure import Enclosure
from shosa.schemas.errors import Faults, Place
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission, read_submission
from shosa.schemas.vocabulary import Status

PathLike = str | os.PathLike[str]
Progress = Callable[[str], None]


def check(
    bridge: PathLike,
    rules: PathLike | Iterable[PathLike],
    *,
    demands: PathLike | Iterable[PathLike] | None = None,
    require: Status | str | None = None,
    progress: Progress | None = None,
) -> Result:
    """Check a bridge file against rule packs, each named by its id or its path.

    `demands` names tables of stated demands, and any YAML mapping of their headings. With `require`, a verdict that
    rests on a provision of a weaker status is undetermined. `progress` is called with a line of text before slow work.
    Raises `InputError`, which lists every fault found, if the input cannot be used.
    """
    inputs = checked_inputs(bridge, rules, demands, require)
    return inputs.enclosed(review(inputs.submission, inputs.packs, inputs.least, progress), "check")


@dataclass(frozen=True)
class Inputs:
    submission: Submission
    packs: list[Pack]
    tables: list[Path]
    least: Status | None

    def enclosure(self, job: str, **arguments: object) -> Enclosure:
        """All that the dossier of a job needs to be run again."""
        arguments = {"demands": self.tables, "require": self.least, **arguments}
        return enclose(job, arguments, self.submission.files, self.packs)

    def enclosed(self, result: Result, job: str, **arguments: object) -> Result:
        return result.model_copy(update={"enclosure": self.enclosure(job, **arguments)})


def checked_inputs(
    bridge: PathLike,
    rules: PathLike | Iterable[PathLike],
    demands: PathLike | Iterable[PathLike] | None,
    require: Status | str | None,
) -> Inputs:
    faults, tables = Faults(), [Path(table) for table in _several(demands)]
    inputs = read_inputs(bridge, rules, tables, faults)
    least = required_status(require, faults)
    faults.raise_any()
    assert inputs
    return Inputs(*inputs, tables, least)


def required_status(require: Status | str | None, faults: Faults) -> Status | None:
    if require is not None and require in tuple(Status):
        return Status(require)
    if require is not None:
        faults.add(Place("require"), f"there is no status {require!r}", "use one of " + ", ".join(Status))
    return None


def read_inputs(
    bridge: PathLike,
    rules: PathLike | Iterable[PathLike],
    demands: PathLike | Iterable[PathLike] | None,
    faults: Faults,
) -> tuple[Submission, list[Pack]] | None:
    submission = None
    with faults.collect():
        submission = read_submission(Path(bridge), [Path(table) for table in _several(demands)])
    packs = read_packs(rules, faults)
    return (submission, packs) if submission else None


def read_packs(rules: PathLike | Iterable[PathLike], faults: Faults) -> list[Pack]:
    packs: dict[str, Pack] = {}
    references = _several(rules)
    if not references:
        faults.add(Place("--rules"), "no pack is named", "name one of " + ", ".join(library().ids))
    for reference in references:
        with faults.collect():
            pack = library().load(reference if isinstance(reference, str) else Path(reference))
            if packs.setdefault(pack.id, pack).sha256 != pack.sha256:
                faults.add(Place(str(reference)), f"another pack has the id {pack.id} too", "give each its own id")
    return list(packs.values())


def review(
    submission: Submission, packs: Sequence[Pack], least: Status | None = None, progress: Progress | None = None
) -> Result:
    return review_in(workshop_for(progress), submission, packs, least)


def workshop_for(progress: Progress | None) -> Workshop:
    return Workshop(progress or (lambda message: None))


def review_in(workshop: Workshop, submission: Submission, packs: Sequence[Pack], least: Status | None) -> Result:
    """For a caller who goes on to use what the workshop has made."""
    bridge = submission.bridge
    builder = ResultBuilder(submission, workshop)
    for pack, (name, member) in product(packs, bridge.members.items()):
        cases = (Case(submission, name, *case) for case in member.scope.cases(bridge.scope))
        builder.add([Review(pack, case, workshop, least) for case in cases])
    return builder.result(packs, least)


def _several(paths: PathLike | Iterable[PathLike] | None) -> list[PathLike]:
    return [] if paths is None else [paths] if isinstance(paths, str | os.PathLike) else list(paths)
