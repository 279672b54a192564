"""`shosa design damper`: the smallest yield strength that meets a target displacement."""

from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.common import STATUS_OF, command
from shosa.cli.design_options import GirderOptions, Output, SpringFlags, YieldDisplacement
from shosa.cli.design_waves import WaveFlags
from shosa.cli.flags import check_pictures, flag, grouped, picture_format, read_flags
from shosa.reports.design_tables import print_damper
from shosa.schemas.errors import Faults
from shosa.schemas.fields import Force, between
from shosa.schemas.files import write_files
from shosa.schemas.units import STANDARD_GRAVITY


class DamperOptions(GirderOptions):
    weight: Force
    target: Annotated[float, between("1 mm", "5000 mm")]
    yield_displacement: YieldDisplacement
    max_force: Force | None = None
    max_yield_ratio: Annotated[float, between("0.01", "5")]


@command
@grouped
def damper(
    *,
    weight: Annotated[str, flag("FORCE", "Of the superstructure, such as '4000 kN'.")],
    target: Annotated[str, flag("LENGTH", "The girder's allowable displacement, relative to the ground.")],
    yield_displacement: Annotated[str, flag("LENGTH", "Of the damper, whatever its strength.")],
    springs: SpringFlags,
    damping: Annotated[str, typer.Option(metavar="RATIO", help="Of the girder on its bearings alone.")] = "0.02",
    max_force: Annotated[str | None, flag("FORCE", "The most that the substructure may be sent.")] = None,
    max_yield_ratio: Annotated[str, typer.Option(metavar="RATIO", help="The top strength, over the weight.")] = "1.5",
    each_wave: Annotated[bool, typer.Option("--each-wave", help="Hold every wave to it, not their mean.")] = False,
    plot: Annotated[Path | None, flag("FILE", "Draw displacement and force against strength, as PNG or SVG.")] = None,
    waves: WaveFlags,
    output: Output,
) -> int:
    """Find the smallest yield strength of a steel damper that meets a target displacement."""
    faults = Faults()
    with faults.collect():
        texts = {"weight": weight, "target": target, "yield_displacement": yield_displacement, "damping": damping}
        options = read_flags(
            DamperOptions, **texts, **vars(springs), max_force=max_force, max_yield_ratio=max_yield_ratio
        )
    check_pictures(faults, {"--plot": plot}, waves.records or ())
    groups = waves.read(faults)

    from shosa.engines.demands.damper_sizing import DamperSizing  # numba is slow to import

    girder = options.girder(options.weight / STANDARD_GRAVITY, 0, options.yield_displacement)
    sizing = DamperSizing(girder, options.damping, groups, options.target, options.max_force, each_wave)
    result = sizing.search(options.max_yield_ratio)
    if plot:
        from shosa.reports.design_plots import damper_plot  # so is matplotlib

        write_files({plot: damper_plot(result, output.drawing, picture_format(plot))})
    output.show(result, print_damper)
    return STATUS_OF[result.verdict]
