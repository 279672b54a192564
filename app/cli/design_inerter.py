"""`shosa design inerter`: the fixed-point optimum of a rotating inertia mass damper, and a search on waves."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import numpy as np
from pydantic import BeforeValidator

from shosa.cli.common import PASSED, STATUS_OF, command
from shosa.cli.design_options import Output, StructuralDamping
from shosa.cli.design_waves import WaveFlags
from shosa.cli.flags import check_pictures, flag, grouped, picture_format, place_of, read_flags
from shosa.reports.design_tables import print_inerter
from shosa.schemas.design_aids import Aim
from shosa.schemas.devices import Lead, Mass, Units
from shosa.schemas.errors import BadValueError, Faults, Place, quoted
from shosa.schemas.fields import Force, Model, Stiffness, choice, quantity, read_quantity
from shosa.schemas.files import write_files
from shosa.schemas.sizes import Detail, Height
from shosa.schemas.text import normalise

_RIGID = 1e9  # times the stiffness of the bearings
_RATIOS = (0.001, 10.0)
_PERIODS = (0.05, 20.0)  # s
_MOST_DEVICES = 50_000
# The paper's mass ratio, and its ranges of tuning and damping.
_MASS_RATIO, _MASS_RATIOS, _TUNINGS, _DAMPINGS = "0.25", "0.05:0.4:8", "0.84:1.7:23", "0.02:0.75:19"


def _read_ratio(text: str) -> float:
    if not _RATIOS[0] <= (ratio := read_quantity(text, "")) <= _RATIOS[1]:
        raise BadValueError(f"{quoted(text)} is out of range", "give ratios from {:g} to {:g}".format(*_RATIOS))
    return ratio


def _read_ratios(text: str) -> list[float]:
    ratios: set[float] = set()
    for item in normalise(text).split(","):
        match item.split(":"):
            case [one]:
                ratios.add(_read_ratio(one))
            case [first, last, count] if count.isdecimal() and len(count) < 4 and int(count) > 1:
                ratios.update(np.linspace(_read_ratio(first), _read_ratio(last), int(count)).round(9).tolist())
            case _:
                raise BadValueError(f"{quoted(item)} is not a range", "write FIRST:LAST:COUNT, such as 0.1:0.3:5")
    return sorted(ratios)


Ratios = Annotated[tuple[float, ...], BeforeValidator(_read_ratios)]


class InerterOptions(Model):
    deck_mass: Mass
    bearing_stiffness: Stiffness
    pier_stiffness: Stiffness | None = None
    pier_mass: Annotated[float, quantity("t", "not-negative")] = 0.0
    pier_height: Height = math.nan
    damping: StructuralDamping = 0.02
    mass_ratio: Ratios
    tuning_ratio: Ratios
    damping_ratio: Ratios
    units: Units = 1
    lead: Lead | None = None
    max_force: Force | None = None
    max_stroke: Detail | None = None
    max_spring_stroke: Detail | None = None
    minimise: Annotated[Aim, choice(Aim)] = "both"

    @property
    def limits(self) -> dict[str, float]:
        given = {
            "device_force": self.max_force,
            "device_stroke": self.max_stroke,
            "spring_stroke": self.max_spring_stroke,
        }
        return {name: limit for name, limit in given.items() if limit}


@dataclass(frozen=True)
class SizeFlags:
    deck_mass: Annotated[str, flag("MASS", "Such as '1578.4 t'.")]
    bearing_stiffness: Annotated[str, flag("STIFFNESS", "Of all the bearings, such as '73480 kN/m'.")]
    pier_stiffness: Annotated[str | None, flag("STIFFNESS", "Of all the piers; rigid if not given.")] = None
    mass_ratio: Annotated[
        str | None, flag("LIST", f"Inertance over the deck's mass; {_MASS_RATIO}, or in a search {_MASS_RATIOS}.")
    ] = None
    units: Annotated[str | None, flag("N", "How many like units share the work; 1 if not given.")] = None
    lead: Annotated[str | None, flag("LENGTH", "Of the ball screw: gives the flywheel's moment of inertia.")] = None


@dataclass(frozen=True)
class SearchFlags:
    pier_mass: Annotated[str | None, flag("MASS", "Search: the effective mass of all the piers.")] = None
    pier_height: Annotated[str | None, flag("LENGTH", "Search: turns the piers' shear into their moment.")] = None
    damping: Annotated[str | None, flag("RATIO", "Search: of the viaduct itself; 0.02 if not given.")] = None
    tuning_ratio: Annotated[str | None, flag("LIST", f"Search: values, or FIRST:LAST:COUNT; {_TUNINGS}.")] = None
    damping_ratio: Annotated[str | None, flag("LIST", f"Search: the device's damping ratios; {_DAMPINGS}.")] = None
    max_force: Annotated[str | None, flag("FORCE", "Search: the limit on one unit, under every wave.")] = None
    max_stroke: Annotated[str | None, flag("LENGTH", "Search: the limit on the ball screw's stroke.")] = None
    max_spring_stroke: Annotated[str | None, flag("LENGTH", "Search: the limit on the spring's stroke.")] = None
    minimise: Annotated[str | None, flag("both|bearing|pier", "Search: which demand to cut; both.")] = None


@command
@grouped
def inerter(
    *,
    sizes: SizeFlags,
    plot: Annotated[Path | None, flag("FILE", "Draw the transfer function, as PNG or SVG.")] = None,
    search: SearchFlags,
    contours: Annotated[Path | None, flag("FILE", "Search: draw the contours, as PNG or SVG.")] = None,
    waves: WaveFlags,
    output: Output,
) -> int:
    """Tune a rotating inertia mass damper by fixed points. Given waves, also search under its limits."""
    from shosa.engines.analysis.devices.tuning import Viaduct  # scipy is slow to import
    from shosa.engines.demands.inerter_search import Study, design_inerter

    faults = Faults()
    for name, value in () if waves.given else (vars(search) | {"contours": contours}).items():
        if value and name != "pier_mass":  # it describes the viaduct, though the theory neglects it
            faults.add(place_of(name), "this is for a search", "add records or --rules")
    with faults.collect():
        texts = vars(sizes) | vars(search)
        ratios = {"tuning_ratio": _TUNINGS, "damping_ratio": _DAMPINGS}
        ratios["mass_ratio"] = _MASS_RATIOS if waves.given else _MASS_RATIO
        options = read_flags(InerterOptions, **texts | {name: texts[name] or ratios[name] for name in ratios})
        if contours and min(len(options.tuning_ratio), len(options.damping_ratio)) < 2:
            faults.add(Place("--contours"), "one ratio makes no contour", "give two or more of tuning and of damping")
        pier = min(options.pier_stiffness or math.inf, _RIGID * options.bearing_stiffness)
        viaduct = Viaduct(options.deck_mass, options.bearing_stiffness, pier, options.pier_mass, options.damping)
        _check(options, math.tau / viaduct.frequency, viaduct.greatest_mass_ratio, waves.given, faults)
    check_pictures(faults, {"--plot": plot, "--contours": contours}, waves.records or ())

    study = None
    if waves.given:
        groups = waves.read(faults)
        grid = options.tuning_ratio, options.damping_ratio
        study = Study(groups, *grid, options.limits, options.minimise, options.pier_height)
    faults.raise_any()
    result = design_inerter(viaduct, options.mass_ratio, options.units, options.lead, study)
    if plot or contours:
        from shosa.reports.inerter_plots import contour_plot, transfer_plot  # so is matplotlib

        drawn = ((plot, transfer_plot), (contours, contour_plot))
        write_files({path: draw(result, output.drawing, picture_format(path)) for path, draw in drawn if path})
    output.show(result, print_inerter)
    return STATUS_OF[result.search.verdict] if result.search else PASSED


def _check(options: InerterOptions, period: float, greatest: float, searching: bool, faults: Faults) -> None:
    if not _PERIODS[0] <= period <= _PERIODS[1]:
        cause = f"with these stiffnesses the period is {period:.3g} s"
        faults.add(Place("--deck-mass"), cause, "check the mass, the stiffnesses and their units")
    if options.pier_mass > _RATIOS[1] * options.deck_mass:
        faults.add(Place("--pier-mass"), "this is over ten times the deck's mass", "check both and their units")
    if options.mass_ratio[-1] >= 0.999 * greatest:
        cause = f"no spring can tune a mass ratio of {options.mass_ratio[-1]:g}"
        faults.add(Place("--mass-ratio"), cause, f"stay below {greatest:.3g} on these piers")
    if len(options.mass_ratio) > 1 and not searching:
        faults.add(Place("--mass-ratio"), "only a search can choose among several", "give one, or add waves")
    if len(options.mass_ratio) * len(options.tuning_ratio) * len(options.damping_ratio) > _MOST_DEVICES:
        faults.add(Place("--tuning-ratio"), f"the search has over {_MOST_DEVICES:,} devices", "try fewer ratios")
