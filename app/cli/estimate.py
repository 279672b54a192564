"""`shosa estimate`: a girder's peak displacement by four quick methods, beside its time histories."""

import math
from pathlib import Path
from typing import Annotated, Any

import typer

from shosa.cli.common import PASSED, UNDETERMINED, command
from shosa.cli.design_options import GirderOptions, Output, SpringFlags, YieldDisplacement
from shosa.cli.design_waves import WaveFlags
from shosa.cli.flags import check_pictures, flag, grouped, picture_format, read_flags
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.given import evaluation_of
from shosa.packs import load_pack
from shosa.reports.design_tables import print_estimates
from shosa.schemas.errors import Fault, Faults, InputError, Place
from shosa.schemas.fields import Force, between
from shosa.schemas.files import write_files
from shosa.schemas.sizes import Period
from shosa.schemas.units import STANDARD_GRAVITY

FORMULAS = "displacement-estimates"
_RATIOS = (0.005, 10.0)  # of the yield force to the weight


class EstimateOptions(GirderOptions):
    yield_force: Force | None = None
    yield_ratio: Annotated[float, between(*map(str, _RATIOS))] | None = None
    yield_displacement: tuple[YieldDisplacement, ...] = ()
    period: tuple[Period, ...] = ()
    cycles: Annotated[float, between("0.25", "100")] | None = None

    def strength_ratio(self) -> float:
        if (self.yield_force is None) == (self.yield_ratio is None):
            raise _refuse("--yield-ratio", "the strength is needed, once", "give --yield-ratio or --yield-force")
        if not self.weight and (self.yield_force or self.bearing_stiffness or self.support_stiffness < math.inf):
            raise _refuse("--weight", "a force or a stiffness means nothing without the weight", "give --weight")
        ratio = self.yield_ratio or (self.yield_force or 0) / (self.weight or 1)
        if not _RATIOS[0] <= ratio <= _RATIOS[1]:
            raise _refuse("--yield-force", f"this is {ratio:.3g} times the weight", "check both and their units")
        return ratio


def _refuse(name: str, cause: str, fix: str) -> InputError:
    return InputError(Fault(Place(name), cause, fix))


def _formulas(reference: str) -> Evaluation:
    pack = load_pack(reference)
    if FORMULAS not in (each.id for each in (pack, *pack.ancestors)):
        raise _refuse("--formulas", f"{pack.id} does not hold the formulas", f"name a pack that extends {FORMULAS}")
    formulas = evaluation_of(pack, {})
    for name in ("energy_cycles", "short_period"):
        if not (isinstance(value := formulas.ask(name).value, float) and value > 0):
            raise _refuse("--formulas", f"{name} is not a positive constant", "give it a value in the pack")
    return formulas


@command
@grouped
def estimate(
    *,
    yield_ratio: Annotated[str | None, flag("RATIO", "The damper's yield force over the weight.")] = None,
    yield_force: Annotated[str | None, flag("FORCE", "Or that force itself, of all the units together.")] = None,
    weight: Annotated[str | None, flag("FORCE", "Of the superstructure, such as '4000 kN'.")] = None,
    yield_displacement: Annotated[list[str] | None, flag("LENGTH", "Of the damper; repeat it for several.")] = None,
    period: Annotated[list[str] | None, flag("TIME", "Or the elastic period on the damper alone, as '0.3 s'.")] = None,
    springs: SpringFlags,
    damping: Annotated[str, typer.Option(metavar="RATIO", help="At the elastic period.")] = "0.05",
    cycles: Annotated[str | None, flag("N", "Full loops of the input-energy method; 3 if not given.")] = None,
    formulas: Annotated[str, typer.Option(metavar="PACK", help="The pack that holds the formulas.")] = FORMULAS,
    plot: Annotated[Path | None, flag("FILE", "Draw them on the nonlinear spectrum, as PNG or SVG.")] = None,
    waves: WaveFlags,
    output: Output,
) -> int:
    """Estimate the peak displacement of a girder on a yielding damper, beside its time histories."""
    faults = Faults()
    with faults.collect():
        strength = {"weight": weight, "yield_ratio": yield_ratio, "yield_force": yield_force}
        stiffness: dict[str, Any] = {"yield_displacement": yield_displacement or None, "period": period or None}
        options = read_flags(EstimateOptions, **strength, **stiffness, **vars(springs), damping=damping, cycles=cycles)
        acceleration = options.strength_ratio() * STANDARD_GRAVITY
    if not (yield_displacement or period):
        faults.add(Place("--yield-displacement"), "the stiffness is not given", "give --yield-displacement or --period")
    with faults.collect():
        evaluation = _formulas(formulas)
    check_pictures(faults, {"--plot": plot}, waves.records or ())
    groups = waves.read(faults)

    from shosa.engines.demands import estimates  # numba is slow to import

    mass = (options.weight or STANDARD_GRAVITY) / STANDARD_GRAVITY
    displacements = [*options.yield_displacement, *(acceleration * (each / math.tau) ** 2 for each in options.period)]
    girders = [options.girder(mass, mass * acceleration, displacement) for displacement in displacements]
    result = estimates.estimate(girders, options.damping, options.cycles, evaluation, groups)
    if plot:
        from shosa.reports.design_plots import estimate_plot  # so is matplotlib

        write_files({plot: estimate_plot(result, output.drawing, picture_format(plot))})
    output.show(result, print_estimates)
    found = (method for group in result.groups for girder in group.girders for method in girder.methods.values())
    return UNDETERMINED if any(method.reason for method in found) else PASSED
