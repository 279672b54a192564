"""Everything that was handed in for one bridge: its file, its demand tables and its records."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import ValidationError

from shosa.schemas.bridge import MAX_MEMBERS, Bridge
from shosa.schemas.demand_table import DemandTable, parse_demand_table
from shosa.schemas.documents import Document, parse_document, read_document
from shosa.schemas.errors import Faults, Place, quoted, suggest
from shosa.schemas.files import MEGABYTE, read_bytes, read_if_there
from shosa.schemas.member import Member
from shosa.schemas.motions import Wave
from shosa.schemas.records import Record, read_record
from shosa.schemas.sheets.mapping import TableMapping, no_mapping
from shosa.schemas.statements import DemandRow
from shosa.schemas.structure.reading import read_structure
from shosa.schemas.text import Text, by_folded_key, fold
from shosa.schemas.vocabulary import DirectionName, MotionName

MAX_BRIDGE_BYTES = 5 * MEGABYTE
MAX_TABLE_BYTES = 20 * MEGABYTE
MAX_MAPPING_BYTES = MEGABYTE

CaseKey = tuple[str, MotionName, DirectionName]


@dataclass(frozen=True)
class Submission:
    bridge: Bridge
    document: Document
    demands: Mapping[CaseKey, Sequence[DemandRow]]
    records: Mapping[Wave, Record]
    files: Mapping[Path, str]  # every file that was read, with its SHA-256
    model: Document | None = None  # the model file that the bridge names
    notes: tuple[Text, ...] = ()  # what a reviewer should know of how they were read

    def waves(self, motion: MotionName, direction: DirectionName) -> list[Record]:
        return [
            self.records[wave] for wave in self.bridge.motions.get(motion, ()) if wave.direction in (None, direction)
        ]


def read_bridge_document(path: Path) -> Document:
    """A bridge file, in YAML or as a workbook."""
    return read_document(path, limit=MAX_BRIDGE_BYTES, most={"members": MAX_MEMBERS})


def read_submission(path: Path, tables: Iterable[Path] = (), document: Document | None = None) -> Submission:
    """Reports the faults of all the files together. A `document` stands in for the file at `path`.

    A YAML file among `tables` is the mapping of them all. Without one, a table may have its own beside it.
    """
    faults = Faults()
    files: dict[Path, str] = {}
    bridge = None
    rows: list[DemandRow] = []
    with faults.collect():
        document = document or read_bridge_document(path)
        files[path] = document.sha256
        bridge = document.validate(Bridge)
        rows += _inline_rows(bridge, document)
    read = _read_tables(list(tables), files, faults)
    rows += (row for table in read for row in table.rows)
    records = _read_records(document, files, faults) if document else {}
    demands = _group(rows, bridge.members, faults) if bridge else {}
    model = read_structure(bridge, document, files, faults) if bridge and document else None
    faults.raise_any()
    assert bridge and document
    notes = (*document.notes, *(note for table in read for note in table.notes))
    return Submission(bridge, document, demands, records, files, model, notes)


def _read_tables(paths: list[Path], files: dict[Path, str], faults: Faults) -> list[DemandTable]:
    def mapping_in(path: Path, content: bytes) -> TableMapping:
        document = parse_document(content, path)
        files[path] = document.sha256
        return document.validate(TableMapping)

    named = [path for path in paths if path.suffix.lower() in (".yaml", ".yml")]
    if len(named) > 1 or (named and named == paths):
        fix = "name one mapping with the tables, or keep each beside its table as NAME.mapping.yaml"
        faults.add(Place(str(named[-1])), "this mapping has no table, or is one of several", fix)
        return []
    tables = []
    for path in (path for path in paths if path not in named):
        with faults.collect():
            content = read_bytes(path, limit=MAX_TABLE_BYTES)
            files[path] = hashlib.sha256(content).hexdigest()
            beside = path.with_suffix(".mapping.yaml")
            if named:
                mapping = mapping_in(named[0], read_bytes(named[0], limit=MAX_MAPPING_BYTES))
            elif (text := read_if_there(beside, limit=MAX_MAPPING_BYTES)) is not None:
                mapping = mapping_in(beside, text)
            else:
                mapping = no_mapping()
            tables.append(parse_demand_table(content, path, mapping))
    return tables


def _inline_rows(bridge: Bridge, document: Document) -> list[DemandRow]:
    return [
        DemandRow(
            name,
            demand.motion,
            demand.direction,
            demand.wave,
            demand.values(),
            document.place("members", name, "demands", index),
            demand.strain_history,
        )
        for name, member in bridge.members.items()
        for index, demand in enumerate(member.demands)
    ]


def _read_records(document: Document, files: dict[Path, str], faults: Faults) -> dict[Wave, Record]:
    """Works from the raw document, so that a bad record is reported even where a member is at fault too."""
    motions = by_folded_key(document.data).get("motions")
    records = {}
    for motion, entries in motions.items() if isinstance(motions, dict) else ():
        for index, entry in enumerate(entries if isinstance(entries, list) else [entries]):
            try:
                wave = Wave.model_validate(entry)
            except ValidationError:
                continue  # already reported with the rest of the file
            path = document.path_of(wave.file)
            with faults.collect_named("record", document.place("motions", motion, index)):
                records[wave] = read_record(path, wave)
                files[path] = records[wave].sha256
                if wave.zone_factor == "apply" and records[wave].format == "generated":
                    place = document.place("motions", motion, index, "zone_factor")
                    faults.add(place, "a generated motion already holds its zone factor", "remove zone_factor")
    return records


def _group(rows: list[DemandRow], members: Mapping[str, Member], faults: Faults) -> dict[CaseKey, list[DemandRow]]:
    names = {fold(name): name for name in members}
    groups: dict[CaseKey, dict[str | None, DemandRow]] = defaultdict(dict)
    for row in rows:
        if faults.enough:
            break
        if (name := names.get(fold(row.member))) is None:
            fix = suggest(row.member, members) if len(faults.found) < 20 else "use a name from the bridge file"
            faults.add(row.place, f"the bridge has no member {quoted(row.member)}", fix)
            continue
        waves = groups[name, row.motion, row.direction]
        wave = row.wave and fold(row.wave).removesuffix(".0")  # as some programs write a whole number
        # A row with no wave beside others may be one more wave, or their mean.
        if other := waves.get(wave) or waves.get(None) or (None if wave else next(iter(waves.values()), None)):
            cause = f"{name} {row.motion} {row.direction} is already given at {other.place.file}:{other.place.spot}"
            faults.add(row.place, cause, "give each row its own `wave`, or remove one")
        waves[wave] = replace(row, member=name)
        _check_row(row, members[name], faults)
    return {key: list(waves.values()) for key, waves in groups.items()}


def _check_row(row: DemandRow, member: Member, faults: Faults) -> None:
    """A strain that the member's description would leave unchecked."""
    if row.values.get("concrete_strain") and member.lookup("filled") is False:
        faults.add(row.place, f"{row.member} is hollow, but has a concrete_strain", "add `filled: true` to the member")
    if row.strain_history and member.kind not in ("brace", "damper"):
        faults.add(row.place, "only a brace or a damper takes a strain_history", "state the peak strains instead")
