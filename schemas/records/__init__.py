"""Ground-motion records. The format is told from the content, and what a file leaves open is never guessed."""

from shosa.schemas.records.generated import generated_file
from shosa.schemas.records.reader import read_record
from shosa.schemas.records.record import Record, RecordOptions

__all__ = ["Record", "RecordOptions", "generated_file", "read_record"]
