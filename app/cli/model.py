"""`shosa model`."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.checking import read_inputs
from shosa.cli.common import PASSED, AsJson, command, print_json, tell, undetermined
from shosa.cli.flags import read_flags
from shosa.engines.demands.provider import Workshop
from shosa.reports.console import console, printable
from shosa.schemas.errors import Faults
from shosa.schemas.fields import Model
from shosa.schemas.files import check_destinations, write_files
from shosa.schemas.structure.layout import Layout
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import MOTIONS, Motion


class _Options(Model):
    motion: Motion | None = None


@command
def model(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE", help="A bridge file with a `structure`.", readable=False)],
    rules: Annotated[str, typer.Option(metavar="PACK", help="The pack that gives the materials, damping and waves.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The model file. Its waves go beside it.", readable=False)],
    motion: Annotated[
        str | None, typer.Option(metavar="L1|L2-I|L2-II", help="Whose waves to write. By default, the last in scope.")
    ] = None,
    as_json: AsJson = False,
) -> int:
    """Write the whole-bridge model that `shosa check` builds, as a file that `shosa analyze` runs."""
    faults = Faults()
    inputs = read_inputs(bridge, rules, None, faults)
    with faults.collect():
        asked = read_flags(_Options, motion=motion).motion
    faults.raise_any()
    assert inputs
    submission, (pack,) = inputs
    file, sources = submission.bridge, [*submission.files, *pack.files]
    if not isinstance(viaduct := file.structure, Viaduct):
        fix = "run `shosa analyze` on the model file that it names" if viaduct else "describe it under `structure`"
        faults.add(submission.document.place("structure"), "this bridge has no spans to build a model from", fix)
    with faults.collect():
        check_destinations([out], sources)
    faults.raise_any()
    assert isinstance(viaduct, Viaduct)

    from shosa.engines.demands.whole_bridge.export import export  # numba is slow to import

    wanted = asked or max(file.scope.motions, key=MOTIONS.index)
    made = export(submission, Layout(viaduct, file.members), pack, wanted, Workshop(tell))
    if isinstance(made, Text):
        return undetermined(made.en, as_json)

    with faults.collect(submission.document.place("members")):
        text, records = made.files(out.stem)
    faults.raise_any()
    files = {out: text} | {out.with_name(name): content for name, content in records.items()}
    check_destinations(files, sources)
    write_files({path: content.encode() for path, content in files.items()})

    frame, linear = made.bridge.model.frame, made.bridge.linear
    periods = {direction: linear.period(direction) for direction in file.scope.directions}
    if as_json:
        sizes = {"nodes": len(frame.nodes), "elements": len(frame.elements)}
        written = {"model": str(out), "records": [str(path) for path in files if path != out]}
        print_json(written | sizes | {"motion": wanted, "periods": periods, "rayleigh": linear.rayleigh})
        return PASSED
    console().print(printable(f"Wrote {out}: {len(frame.nodes)} nodes, {len(frame.elements)} elements"), soft_wrap=True)
    console().print(f"Beside it, {len(records)} {'wave' if len(records) == 1 else 'waves'} of {wanted}")
    console().print("Dominant periods: " + ", ".join(f"{period:.3f} s {way}" for way, period in periods.items()))
    return PASSED
