"""`shosa schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.common import PASSED, AsJson, command, print_json, tell
from shosa.schemas.errors import Faults, Place, quoted, suggest
from shosa.schemas.files import check_destinations, make_folder, write_files
from shosa.schemas.text import fold


@command
def schema(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FORMAT]...", help="bridge, model, pack, pack-part, mapping or result."),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Write FORMAT.schema.json there; every format, if none is named."),
    ] = None,
    as_json: AsJson = False,
) -> int:
    """Print the JSON Schema of a file format, by default the bridge's, so that editors complete keys."""
    from shosa.json_schemas import SCHEMAS, schema_of

    wanted = list(dict.fromkeys(map(fold, names or (SCHEMAS if out else ["bridge"]))))
    faults = Faults()
    for name in wanted:
        if name not in SCHEMAS:
            faults.add(Place("FORMAT"), f"there is no format {quoted(name)}", suggest(name, SCHEMAS))
    if len(wanted) > 1 and not out:
        faults.add(Place("FORMAT"), "only one schema can be printed", "name one, or write them with --out FOLDER")
    faults.raise_any()
    if not out:
        print_json(schema_of(wanted[0]))
        return PASSED

    texts = {out / f"{name}.schema.json": json.dumps(schema_of(name), ensure_ascii=False, indent=1) for name in wanted}
    make_folder(out)
    check_destinations(texts)
    write_files({path: f"{text}\n".encode() for path, text in texts.items()})
    for path in texts:
        tell(f"Wrote {path}")
    if as_json:
        print_json({"files": list(texts)})
    return PASSED
