"""`shosa motion generate`: files of motions fitted to a pack's design spectrum."""

import hashlib
from pathlib import Path
from typing import Annotated, Any

import typer

from shosa.cli.common import PASSED, AsJson, command, print_json, undetermined
from shosa.cli.flags import flag, read_flags
from shosa.cli.motion_options import GenerateOptions
from shosa.engines.demands.generated import PERIODS, FitError, fitted_motion
from shosa.engines.demands.spectra import design_spectrum
from shosa.engines.rules.reasons import explain
from shosa.packs import load_pack
from shosa.reports.console import console, printable, table
from shosa.schemas.errors import Faults
from shosa.schemas.files import check_destinations, make_folder, write_files
from shosa.schemas.records import generated_file

_RANGE = f"from {PERIODS[0]:g} to {PERIODS[-1]:g} s"


@command
def generate(
    rules: Annotated[str, flag("PACK", "The id or path of the pack whose spectrum is the target.")],
    motion: Annotated[str, flag("L1|L2-I|L2-II", "The level and type of motion.")],
    out: Annotated[Path, flag("FOLDER", "Where to write the files; it is created if need be.")],
    ground: Annotated[str | None, flag("I|II|III", "The ground type.")] = None,
    zone: Annotated[str | None, flag("A1|A2|B1|B2|C", "The seismic zone.")] = None,
    seed: Annotated[str, typer.Option(metavar="N", help="The first seed; further motions take the next ones.")] = "1",
    count: Annotated[str, typer.Option(metavar="N", help="How many motions to write.")] = "3",
    as_json: AsJson = False,
) -> int:
    """Write artificial motions fitted to a design spectrum. By default they are those that `shosa check` uses."""
    faults = Faults()
    with faults.collect():
        options = read_flags(GenerateOptions, motion=motion, ground=ground, zone=zone, seed=seed, count=count)
    with faults.collect():
        pack = load_pack(rules)
    faults.raise_any()

    if "design_spectrum" not in pack.provisions:
        return undetermined(f"{pack.id} has no provision design_spectrum", as_json)
    site, target = options.site, design_spectrum(options.evaluation(pack), PERIODS)
    if target.gaps:
        return undetermined(explain(target.gaps).en, as_json)

    subject = f"{pack.id} {pack.version}, " + ", ".join(f"{name} {text}" for name, text in site.items())
    files: dict[Path, bytes] = {}
    motions: list[dict[str, Any]] = []
    for number in options.seeds:
        try:
            record, misfit = fitted_motion(options.motion, target.acceleration, number)
        except FitError as error:
            return undetermined(f"seed {number}: {error}", as_json)
        path = out / f"{'_'.join(site.values())}_seed{number}.csv"
        notes = f"target: {subject} (status: {target.status})", f"seed {number}; within {misfit:.1%} of it {_RANGE}"
        files[path] = generated_file(record.acceleration, record.dt, notes)
        motions.append(
            {"file": str(path), "seed": number, "samples": len(record.acceleration), "dt": record.dt}
            | {"pga": record.pga, "misfit": misfit, "sha256": hashlib.sha256(files[path]).hexdigest()}
        )
    make_folder(out)
    check_destinations(files, pack.files)
    write_files(files)

    worst = max(entry["misfit"] for entry in motions)
    if as_json:
        about = {"pack": {"id": pack.id, "version": pack.version, "sha256": pack.sha256}, "status": target.status}
        print_json(about | site | {"misfit": worst, "motions": motions})
    else:
        console().print(printable(f"Generated for {subject} (status of the spectrum: {target.status})"))
        _print_table(motions)
        console().print(f"Worst misfit {_RANGE} at 5% damping: {worst:.1%}. These are not the JRA standard waves.")
    return PASSED


def _print_table(motions: list[dict[str, Any]]) -> None:
    grid = table("file", "seed", "samples", "peak [gal]", "misfit", numeric=(1, 2, 3, 4))
    for entry in motions:
        numbers = str(entry["seed"]), str(entry["samples"]), f"{100 * entry['pga']:.0f}", f"{entry['misfit']:.1%}"
        grid.add_row(printable(entry["file"]), *numbers)
    console().print(grid)
