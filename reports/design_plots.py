"""The design aids' pictures of a girder on a yielding damper. They are in black and grey alone."""

import numpy as np

from shosa.reports.charts import FAINT, HOLLOW, SOLID, logarithmic_ticks, saved, sheet
from shosa.reports.design_tables import KN, MM, group_title
from shosa.reports.wording import Wording
from shosa.schemas.design_aids import DamperResult, EstimateResult, Method

_MARKERS: dict[Method, str] = {"equivalent_linearization": "s", "lin_miranda": "^", "input_energy": "D"}


def estimate_plot(result: EstimateResult, say: Wording, file_format: str) -> bytes:
    """Each method's estimates, on the nonlinear displacement spectrum."""
    with sheet(7.5, 1 + 3.6 * len(result.groups)) as figure:
        for found, axes in zip(result.groups, figure.subplots(len(result.groups), squeeze=False)[:, 0], strict=True):
            axes.plot(found.periods, found.spectrum.T * MM, label=say("aid_each_wave"), **FAINT)
            axes.plot(found.periods, found.spectrum.mean(axis=0) * MM, "k", label=say("aid_nonlinear_spectrum"))
            periods = [girder.period for girder in found.girders]
            largest = [np.max(girder.time_history) * MM for girder in found.girders]
            axes.plot(periods, largest, marker="o", label=say("aid_largest_history"), **SOLID)
            for name, marker in _MARKERS.items():
                peaks = [girder.methods[name].displacement * MM for girder in found.girders]
                axes.plot(periods, peaks, marker=marker, label=say(f"aid_{name}", cycles=result.cycles), **HOLLOW)
            if (shortest := found.periods[0]) < result.short_period:
                axes.axvspan(shortest, result.short_period, color="0.94", zorder=0, label=say("aid_short_periods"))
            axes.set(xscale="log", yscale="log", xlabel=say("aid_period"), ylabel=say("aid_displacement"))
            logarithmic_ticks(axes.xaxis)
            logarithmic_ticks(axes.yaxis)
            axes.set_title(group_title(found.group, say), wrap=True)
            axes.grid()
        return saved(figure, file_format)


def damper_plot(result: DamperResult, say: Wording, file_format: str) -> bytes:
    """The displacement, and the force on the substructure, against the damper's strength."""
    trials = result.trials
    ratios = [trial.yield_ratio for trial in trials]
    with sheet(7.5, 6.5) as figure:
        above, below = figure.subplots(2, sharex=True)
        above.plot(
            ratios, np.array([[*trial.waves.values()] for trial in trials]) * MM, label=say("aid_each_wave"), **FAINT
        )
        marked = (("aid_dependable", result.dependable, "s", HOLLOW), ("aid_weakest", result.design, "o", SOLID))
        for axes, name, scale, limit in (
            (above, "displacement", MM, result.target),
            (below, "substructure_force", KN, result.max_force),
        ):
            axes.plot(ratios, [getattr(trial, name) * scale for trial in trials], "k", label=say("aid_governing"))
            if limit:
                axes.axhline(limit * scale, color="black", linestyle="--", linewidth=0.9, label=say("aid_target"))
            for key, trial, marker, style in (*marked, ("aid_closest", result.closest, "X", SOLID)):
                if trial and (key != "aid_dependable" or trial is not result.design):
                    axes.plot(trial.yield_ratio, getattr(trial, name) * scale, marker=marker, label=say(key), **style)
            axes.set(ylabel=say(f"aid_{name}"), xlim=(0, ratios[-1]), ylim=0)
            axes.grid()
        above.set_title("\n".join(group_title(group, say) for group in result.groups), wrap=True)
        # The weakest dampers' displacements would flatten the part that matters.
        reached = (result.design or result.closest or trials[-1]).displacement
        above.set_ylim(0, min(above.get_ylim()[1], 4 * MM * max(result.target, reached)))
        below.set_xlabel(say("aid_yield_ratio"))
        return saved(figure, file_format)
