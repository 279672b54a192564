"""The program's own lists of names and words, which are kept as one TOML file for each subject."""

import tomllib
from pathlib import Path
from typing import Any


def merged_tables(folder: Path, first: str = "") -> dict[str, dict[str, Any]]:
    """The tables of all the files in `folder`, beginning with `first`. No key may be given twice."""
    merged: dict[str, dict[str, Any]] = {}
    for path in sorted(folder.glob("*.toml"), key=lambda path: (path.name != first, path.name)):
        for name, entries in tomllib.loads(path.read_text(encoding="utf-8")).items():
            table = merged.setdefault(name, {})
            if repeated := table.keys() & entries.keys():
                raise ValueError(f"{path.name} repeats {name}.{min(repeated)}")
            table |= entries
    return merged
