"""The output folder. A bridge is entered in its ledger only once its files are whole, so a kill loses nothing."""

import hashlib
import json
import sqlite3
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from shosa.inventory.sources import digest_of
from shosa.inventory.worker import Done, Job
from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.files import make_folder, write_files
from shosa.schemas.inventory import BridgeSummary

_NAME = "ledger.sqlite"
_OUTPUTS = ("results/{}.json", "dossiers/{}.pdf", "dossiers/{}.html", "bridges/{}")
_TABLE = "CREATE TABLE IF NOT EXISTS bridges (key PRIMARY KEY, job, inputs, outputs, language, summary)"


class Ledger:
    def __init__(self, out: Path, job: Job, database: sqlite3.Connection) -> None:
        self.out, self.database = out, database
        self.language = job.dossier[0] if job.dossier else None
        self.job = hashlib.sha256(repr((job.program, job.packs, job.require)).encode()).hexdigest()

    def unchanged(self, key: str, has: Callable[[Mapping[str, str]], bool]) -> BridgeSummary | None:
        """Its summary, if `has` the inputs with these hashes, and nothing else has changed or been lost."""
        query = "SELECT inputs, outputs, language, summary FROM bridges WHERE key = ? AND job = ?"
        if (row := self.database.execute(query, (_stored(key), self.job)).fetchone()) is None:
            return None
        inputs, outputs, language, summary = row
        if self.language not in (None, language) or not has(json.loads(inputs)):
            return None
        with suppress(OSError):
            if all(digest_of((self.out / name).read_bytes()) == held for name, held in json.loads(outputs).items()):
                return BridgeSummary.from_json(summary.decode(errors="surrogatepass"))
        return None

    def enter(self, key: str, inputs: Mapping[str, str], done: Done, made: bytes | None) -> BridgeSummary:
        """`made` is the bridge file that was made from its rows. What an earlier run wrote for it goes."""
        result, pdf, html, bridge = (name.format(key) for name in _OUTPUTS)
        dossier = None if done.dossier is None else pdf if done.dossier[0] == ".pdf" else html
        summary = replace(done.summary, result=result, dossier=dossier)
        files = {result: done.result or summary.to_json().encode(errors="backslashreplace")}
        files |= {dossier: done.dossier[1]} if dossier and done.dossier else {}
        files |= {bridge: made} if made else {}
        for name in (pdf, html, bridge):
            with suppress(FileNotFoundError):
                (self.out / name).unlink()
        for name in files:
            make_folder((self.out / name).parent)
        write_files({self.out / name: content for name, content in files.items()})
        outputs = json.dumps({name: digest_of(content) for name, content in files.items()})
        row = _stored(key), self.job if done.final else None, json.dumps(inputs), outputs, self.language
        with self.database:
            self.database.execute("REPLACE INTO bridges VALUES (?, ?, ?, ?, ?, ?)", (*row, _stored(summary.to_json())))
        return summary


@contextmanager
def open_ledger(out: Path, job: Job) -> Iterator[Ledger]:
    """Holds the folder against other runs meanwhile."""
    make_folder(out)
    try:
        with closing(sqlite3.connect(out / _NAME, timeout=1)) as database:
            # The outputs are on the disk before their entry, and are hashed again before it is believed.
            database.executescript(
                f"PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = OFF; BEGIN EXCLUSIVE; {_TABLE}; COMMIT"
            )
            yield Ledger(out, job, database)
    except sqlite3.Error as error:
        busy = "locked" in str(error)
        cause = "another run is writing to this folder" if busy else f"the ledger cannot be used: {error}"
        fix = "wait for it, or use another --out" if busy else "check the disk, or delete this file to check all again"
        raise InputError(Fault(Place(str(out / _NAME)), cause, fix)) from None


def _stored(text: str) -> bytes:
    """A file's name may hold bytes that are no characters."""
    return text.encode(errors="surrogatepass")
