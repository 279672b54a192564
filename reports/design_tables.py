"""The design aids on the terminal."""

import math
from collections.abc import Sequence

from rich.table import Table

from shosa.reports.console import console, printable, table
from shosa.reports.wording import Wording
from shosa.schemas.design_aids import (
    DamperResult,
    EstimateResult,
    Estimates,
    InerterResult,
    InerterSearch,
    InerterTrial,
    Tuning,
    WaveGroup,
)
from shosa.schemas.numbers import format_number
from shosa.schemas.vocabulary import Verdict

MM, KN = 1000, 0.001
# From SI to the unit that each demand's title names.
DEMAND_SCALES = {
    "bearing_displacement": MM,
    "pier_shear": KN,
    "pier_moment": 1e-6,
    "device_force": KN,
    "device_stroke": MM,
    "spring_stroke": MM,
}


def group_title(group: WaveGroup, say: Wording) -> str:
    if group.generated_for is None:
        return say("aid_records")
    return printable(
        say("aid_generated", motion=group.name, pack=group.generated_for, status=say.word(group.status or ""))
    )


def shown_demands(search: InerterSearch) -> list[str]:
    """The pier's moment if its height is known, and otherwise its shear."""
    has_height = not math.isnan(next(iter(search.uncontrolled.values())).pier_moment)
    return [name for name in DEMAND_SCALES if name != ("pier_shear" if has_height else "pier_moment")]


def _numbers(*headings: str) -> Table:
    return table(*headings, numeric=tuple(range(1, len(headings))))


def _figure(value: float | None, say: Wording, scale: float = 1) -> str:
    return "" if value is None else say("aid_missing") if math.isnan(value) else format_number(value * scale, 3)


def print_estimates(result: EstimateResult, say: Wording) -> None:
    out = console()
    for found in result.groups:
        out.print(group_title(found.group, say))
        for number, wave in enumerate(found.group.waves, 1):
            out.print(f"  {say('aid_numbered_wave', number=number)}: {printable(wave)}")
        for girder in found.girders:
            law = {"period": girder.period, "ratio": girder.yield_ratio, "hardening": girder.hardening}
            out.print(
                "\n" + say("aid_girder", damper=girder.damper_yield_displacement * MM, damping=result.damping, **law)
            )
            out.print(_methods(girder, result.cycles, found.group.generated_for is not None, say))
            if not math.isnan(girder.matching_cycles):
                out.print(say("aid_matching_cycles", cycles=girder.matching_cycles))
            for name, method in girder.methods.items():
                if method.reason:
                    out.print(f"{say(f'aid_{name}', cycles=result.cycles)}: {printable(say.text(method.reason))}")
        out.print()


def _methods(girder: Estimates, cycles: float, designed: bool, say: Wording) -> Table:
    waves = [say("aid_numbered_wave", number=number + 1) for number in range(len(girder.time_history))]
    last = [say("aid_design_spectrum")] * designed
    grid = _numbers(say("aid_displacement"), *waves, say("aid_mean"), say("aid_over_history"), *last)
    for name, method in girder.methods.items():
        peaks = [None] * len(waves) if name == "nonlinear_spectrum" else method.waves
        cells = [_figure(value, say, MM) for value in (*peaks, method.displacement)]
        ratio = "" if name == "nonlinear_spectrum" or math.isnan(method.ratio) else f"{method.ratio:.2f}"
        grid.add_row(
            say(f"aid_{name}", cycles=cycles), *cells, ratio, *[_figure(method.design_spectrum, say, MM)] * designed
        )
    grid.add_row(say("aid_time_history"), *(_figure(peak, say, MM) for peak in girder.time_history))
    return grid


def print_damper(result: DamperResult, say: Wording) -> None:
    out = console()
    for group in result.groups:
        out.print(group_title(group, say))
    goal = say(
        "aid_goal", target=result.target * MM, basis=say("aid_each_wave" if result.each_wave else "aid_on_the_mean")
    )
    out.print(goal + (say("aid_force_goal", force=result.max_force * KN) if result.max_force else "") + "\n")

    weakest, design = result.trials[0], result.design
    columns = {
        "aid_no_damper": None if weakest.yield_force else weakest,
        "aid_weakest": design if design and design.yield_force else None,
        "aid_dependable": None if result.dependable is design else result.dependable,
        "aid_closest": result.closest,
    }
    trials = {say(key): trial for key, trial in columns.items() if trial}
    grid = _numbers("", *trials)
    for key, name, scale in (
        ("aid_yield_force", "yield_force", KN),
        ("aid_yield_ratio", "yield_ratio", 1),
        ("aid_period", "period", 1),
        ("aid_substructure_force", "substructure_force", KN),
        ("aid_damper_stroke", "stroke", MM),
        ("aid_displacement", "displacement", MM),
    ):
        grid.add_row(say(key), *(_figure(getattr(trial, name), say, scale) for trial in trials.values()))
    for wave in weakest.waves:
        grid.add_row(f"  {printable(wave)}", *(_figure(trial.waves[wave], say, MM) for trial in trials.values()))
    if trials:
        out.print(grid, "")
    out.print(_damper_verdict(result, say))


def _damper_verdict(result: DamperResult, say: Wording) -> str:
    if design := result.design:
        strength, force = (_figure(value, say, KN) for value in (design.yield_force, design.substructure_force))
        return (
            say("aid_damper_found", strength=strength, force=force)
            if design.yield_force
            else say("aid_damper_needless")
        )
    if result.verdict is Verdict.UNDETERMINED:
        return say("aid_damper_unknown")
    return say("aid_damper_none", strength=_figure(result.trials[-1].yield_force, say, KN))


def print_inerter(result: InerterResult, say: Wording) -> None:
    out, search = console(), result.search
    out.print(say("aid_viaduct", frequency=result.frequency, period=1 / result.frequency, units=result.units))
    if search and (chosen := search.design or search.closest):
        for group in search.groups:
            out.print(group_title(group, say))
        trials = search.fixed_point, chosen
        headings = say("aid_optimum"), say("aid_design" if search.design else "aid_closest")
        grid = _tunings(headings, [trial.tuning for trial in trials], result.units, say)
        grid.add_row(say("aid_bearing_ratio"), *(f"{trial.bearing_ratio:.0%}" for trial in trials))
        grid.add_row(say("aid_pier_ratio"), *(f"{trial.pier_ratio:.0%}" for trial in trials))
        if search.limits:
            grid.add_row(
                say("aid_within_limits"), *(say("aid_met" if trial.within_limits else "aid_missed") for trial in trials)
            )
        out.print("", grid, "\n" + say("aid_before_after"), _by_wave(search, chosen, say), "")
    else:
        out.print("", _tunings([say("aid_optimum")], [result], result.units, say), "")
    out.print(say("aid_peak", peak=result.peak_amplification))
    if result.lead:
        out.print(say("aid_flywheel", lead=result.lead * MM, inertia=result.flywheel_inertia))
    if search and search.design:
        out.print(say("aid_inerter_found", bearing=search.design.bearing_ratio, pier=search.design.pier_ratio))
    elif search:
        out.print(say("aid_inerter_none"))


def _tunings(headings: Sequence[str], tunings: Sequence[Tuning], units: int, say: Wording) -> Table:
    grid = _numbers("", *headings)
    for name in ("mass_ratio", "tuning_ratio", "damping_ratio"):
        grid.add_row(say(f"aid_{name}"), *(f"{getattr(tuning, name):.3f}" for tuning in tunings))
    for name in ("inertance", "spring_stiffness", "damping_coefficient"):
        grid.add_row(say(f"aid_{name}"), *(format_number(getattr(each, name) / 1000 / units, 4) for each in tunings))
    return grid


def _by_wave(search: InerterSearch, trial: InerterTrial, say: Wording) -> Table:
    names = shown_demands(search)
    grid = _numbers(say("aid_wave"), *(say(f"aid_{name}") for name in names))
    for wave, demands in trial.waves.items():
        pairs = ((getattr(search.uncontrolled[wave], name) or None, getattr(demands, name)) for name in names)
        cells = (
            " → ".join(filter(None, (_figure(value, say, DEMAND_SCALES[name]) for value in pair)))
            for name, pair in zip(names, pairs, strict=True)
        )
        grid.add_row(printable(wave), *cells)
    if search.limits:
        grid.add_row(say("aid_limit"), *(_figure(search.limits.get(name), say, DEMAND_SCALES[name]) for name in names))
    return grid
