"""The model file, with the records that it names."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationError, create_model

from shosa.schemas.documents import Document, read_document
from shosa.schemas.errors import Faults
from shosa.schemas.fields import Model, Words, by_key, choice, unit_like
from shosa.schemas.files import MEGABYTE
from shosa.schemas.model.analyses import Analysis, Damping, Motion
from shosa.schemas.model.names import NodeName, names_defined_in
from shosa.schemas.model.numbers import UP_TO_SIX, Number
from shosa.schemas.model.parts import Element, Node, Section, Segment
from shosa.schemas.records import Record, read_record
from shosa.schemas.text import by_folded_key

MAX_BYTES = 16 * MEGABYTE
MAX_NODES = 20_000  # 120,000 degrees of freedom


class Units(Model):
    """Time is in seconds, and mass in force·s²/length."""

    length: Annotated[str, unit_like("m")]
    force: Annotated[str, unit_like("kN")]


class ModelFile(Model):
    format: Annotated[str, choice(Literal["shosa-model/1"])]
    name: Words | None = None
    units: Units
    laws: dict[str, Any] = Field(default_factory=dict)  # each of one of the classes that `read_model` is given
    sections: dict[str, Section] = Field(default_factory=dict)
    nodes: dict[str, Node] = Field(min_length=1)
    elements: dict[str, Element] = Field(min_length=1)
    loads: dict[NodeName, Annotated[tuple[Number, ...], UP_TO_SIX]] = Field(default_factory=dict)
    damping: Damping = Field(default_factory=Damping)
    segments: dict[str, Segment] = Field(default_factory=dict)
    analyses: dict[str, Analysis] = Field(min_length=1)


@dataclass(frozen=True)
class ModelSource:
    document: Document
    model: ModelFile
    records: Mapping[Motion, Record]


def read_model(path: Path, laws: Mapping[str, type[Model]]) -> ModelSource:
    """`laws` are the kinds of law, each with the class that holds its parameters."""
    return parse_model(read_model_document(path), laws)


def read_model_document(path: Path) -> Document:
    return read_document(path, limit=MAX_BYTES, most={"nodes": MAX_NODES})


def parse_model(document: Document, laws: Mapping[str, type[Model]]) -> ModelSource:
    table: Any = dict[str, Annotated[Any, by_key("kind", laws)]]
    schema = create_model("ModelFile", __base__=ModelFile, laws=(table, Field(default_factory=dict)))
    faults, model = Faults(), None
    with faults.collect(), names_defined_in(document.data):
        model = document.validate(schema)
    records = read_records(document, faults)
    faults.raise_any()
    assert model
    return ModelSource(document, model, records)


def read_records(document: Document, faults: Faults) -> dict[Motion, Record]:
    """From the raw document, so that a bad record is reported along with the file's own faults."""
    records = {}
    for name, analysis in by_folded_key(by_folded_key(document.data).get("analyses")).items():
        for axis, entry in by_folded_key(by_folded_key(analysis).get("motions")).items():
            named_at = document.place("analyses", name, "motions", axis)
            # An entry that is at fault is reported with the rest of the file.
            with faults.collect_named("record", named_at), suppress(ValidationError):
                if (motion := Motion.model_validate(entry)) not in records:
                    records[motion] = read_record(document.path_of(motion.file), motion)
    return records
