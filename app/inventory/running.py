"""Checks what is due in an inventory, and writes its priority list."""

import datetime
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from shosa.checking import PathLike, Progress, read_packs, required_status
from shosa.dossiers import dossier_date, require_language
from shosa.enclosures import lineages_of
from shosa.inventory.ledger import Ledger, open_ledger
from shosa.inventory.sources import Entry, Source, digest_of
from shosa.inventory.worker import (
    Done,
    Job,
    Lineages,
    OtherProgramError,
    Parcel,
    Wants,
    check_parcel,
    failed,
)
from shosa.inventory.workforce import Dispatch, WorkerDiedError, Workers, workers_at
from shosa.program import program_hash
from shosa.reports.priorities import LISTS, priority_lists
from shosa.schemas.errors import Fault, Faults, InputError, Place
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.inventory import BridgeSummary, Inventory
from shosa.schemas.pier_table import at_its_cell
from shosa.schemas.result import PackName
from shosa.schemas.text import Language
from shosa.schemas.vocabulary import Status

_BETWEEN_REPORTS = 5.0  # s


def batch(
    inventory: PathLike,
    rules: PathLike | Iterable[PathLike],
    out: PathLike,
    *,
    scheduler: str | None = None,
    workers: int | None = None,
    pdf: bool = False,
    require: Status | str | None = None,
    lang: Language = "ja",
    date: datetime.date | None = None,
    progress: Progress | None = None,
) -> Inventory:
    """Check a folder of bridge files, or a table with a row for each pier, and write the results into `out`.

    It runs on `workers` processes, by default one a core, or on the Dask cluster at `scheduler`. A script that calls it
    needs the usual `if __name__ == "__main__":`. What has not changed since an earlier run is not checked again.
    A bad bridge is listed as an `error`; `InputError` is raised only for what would spoil the whole run.
    """
    path, out, faults = Path(inventory), Path(out), Faults()
    packs, least = read_packs(rules, faults), required_status(require, faults)
    with faults.collect():
        require_language(lang)
        date = dossier_date(date)
    if workers is not None and (workers < 1 or scheduler):
        faults.add(Place("--workers"), "this needs one or more, and no --scheduler", "leave it out")
    if out.resolve() == path.resolve() or out.resolve() in path.resolve().parents:
        faults.add(Place(str(out)), "the inventory lies in this folder", "write to a folder of its own")
    faults.raise_any()
    assert date
    source = Source(path, out)

    job = Job(program_hash(), tuple(pack.sha256 for pack in packs), least, (lang, date) if pdf else None)
    with open_ledger(out, job) as ledger:
        check_destinations(out / name for name in LISTS)
        run = _Run(source, ledger, job, lineages_of(packs), progress or (lambda message: None))
        if due := run.due():
            for name in LISTS:  # if this run is killed, they would speak for bridges that have since changed
                (out / name).unlink(missing_ok=True)
            with workers_at(scheduler, workers) as workforce:
                run.check(due, workforce)
        names = tuple(PackName(id=pack.id, version=pack.version, sha256=pack.sha256) for pack in packs)
        ranked = tuple(sorted(run.summaries, key=lambda summary: summary.urgency))
        outcome = Inventory(names, ranked, len(due), tuple(source.passed_over), job.require)
        write_files({out / name: content for name, content in priority_lists(outcome, lang, date).items()})
    return outcome


@dataclass(frozen=True)
class _Task:
    entry: Entry
    parcel: Parcel


class _Run:
    def __init__(self, source: Source, ledger: Ledger, job: Job, packs: Lineages, progress: Progress) -> None:
        self.source, self.ledger, self.job, self.packs, self.progress = source, ledger, job, packs, progress
        self.summaries: list[BridgeSummary] = []

    def due(self) -> list[Entry]:
        """Those that are new or have changed. The summaries of the rest are taken from the ledger."""
        due = []
        for entry in self.source.entries:
            if summary := self.ledger.unchanged(entry.key, partial(self._has, entry)):
                self.summaries.append(summary)
            else:
                due.append(entry)
        self.progress(f"{len(self.source.entries):,} bridges: {len(self.summaries):,} unchanged, {len(due):,} to check")
        return due

    def check(self, due: Sequence[Entry], workers: Workers) -> None:
        dispatch = Dispatch(workers, self._tasks(due), lambda task: (check_parcel, self.job, task.parcel))
        clock, before = _Clock(len(due)), len(self.summaries)
        try:
            for finished in dispatch:
                if finished and (more := self._take(*finished)):
                    dispatch.again(more)
                if report := clock.report(len(self.summaries) - before):
                    self.progress(report if dispatch.capacity else "the cluster has no workers; waiting for one")
        except (OtherProgramError, ModuleNotFoundError):
            cause = "a worker has no shosa, or not the same one as this machine"
            fix = "install the same release on every worker, with the same numba, numpy and scipy"
            raise InputError(Fault(Place("--scheduler"), cause, fix)) from None

    def _has(self, entry: Entry, inputs: Mapping[str, str]) -> bool:
        try:
            own = digest_of(self.source.content(entry))
        except InputError:
            return False
        others = all(self.source.digest(name) == held for name, held in inputs.items() if name != entry.key)
        return own == inputs.get(entry.key) and others and inputs.keys() >= set(entry.tables)

    def _tasks(self, due: Sequence[Entry]) -> Iterator[_Task]:
        for entry in due:
            try:
                files = {entry.key: self.source.content(entry)} | {
                    name: self.source.read(name) for name in entry.tables
                }
            except InputError as error:
                self._enter(entry, {}, failed(entry.key, "", *error.faults))
            else:
                yield _Task(entry, Parcel(entry.key, entry.tables, files))

    def _take(self, task: _Task, answer: Done | Wants | WorkerDiedError) -> _Task | None:
        """Gives the task again if the worker wants more for it."""
        entry, parcel = task.entry, task.parcel
        if isinstance(answer, Wants):
            files = {**parcel.files, **{name: self.source.read(name) for name in answer.files}}
            return _Task(entry, replace(parcel, files=files, packs=self.packs if answer.packs else parcel.packs))
        if isinstance(answer, WorkerDiedError):
            cause, fix = "the worker died while checking this bridge, and did so again", "run `shosa check` on it alone"
            answer = failed(entry.key, Path(entry.key).stem, Fault(Place(entry.key), cause, fix), final=False)
        if entry.rows and answer.summary.errors:
            places = entry.rows.content()[1]
            errors = (at_its_cell(f, places) if f.place.file == entry.key else f for f in answer.summary.errors)
            answer = failed(entry.key, "", *errors, final=False)  # its rows may move, and its cells with them
        self._enter(entry, parcel.files, answer)
        return None

    def _enter(self, entry: Entry, files: Mapping[str, bytes | OSError], done: Done) -> None:
        made = None
        if entry.rows:
            done = replace(done, summary=replace(done.summary, file=self.source.path.name, name=entry.rows.name))
            made = content if isinstance(content := files.get(entry.key), bytes) else None
        inputs = {name: digest_of(content) for name, content in files.items()}
        self.summaries.append(self.ledger.enter(entry.key, inputs, done, made))


class _Clock:
    def __init__(self, total: int) -> None:
        self.total = total
        self.started = self.reported = time.monotonic()

    def report(self, done: int) -> str | None:
        """Now and then, how far the run has come and how long the rest will take."""
        now = time.monotonic()
        if now - self.reported < _BETWEEN_REPORTS:
            return None
        self.reported = now
        left = datetime.timedelta(seconds=round((now - self.started) * (self.total - done) / done)) if done else None
        return f"{done:,} of {self.total:,} checked" + ("" if left is None else f"; about {left} left")
