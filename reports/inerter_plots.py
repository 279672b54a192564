"""The pictures of an inerter's design, in black and grey alone."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from shosa.reports.charts import HOLLOW, SOLID, saved, sheet
from shosa.reports.design_tables import DEMAND_SCALES, shown_demands
from shosa.reports.wording import Wording
from shosa.schemas.design_aids import InerterResult, InerterSearch

_BEYOND = "0.87"


def transfer_plot(result: InerterResult, say: Wording, file_format: str) -> bytes:
    transfer = result.transfer
    with sheet(7, 4.5) as figure:
        axes = figure.subplots()
        curves = {"aid_uncontrolled": "k:", "aid_optimum": "k-", "aid_design": "k--"}
        heights = transfer.uncontrolled, transfer.optimum, transfer.design
        for (key, style), values in zip(curves.items(), heights, strict=True):
            if values is not None:
                axes.plot(transfer.frequency_ratios, values, style, linewidth=1.2, label=say(key))
        points = transfer.fixed_points, [transfer.fixed_point_height] * 2
        axes.plot(*points, marker="o", label=say("aid_fixed_points"), **HOLLOW)
        top = 1.6 * max(result.peak_amplification, 0 if transfer.design is None else transfer.design.max())
        axes.set(xlabel=say("aid_frequency_ratio"), ylabel=say("aid_amplification"), xlim=(0, 2.5), ylim=(0, top))
        axes.set_title(f"{say('aid_mass_ratio')} {result.mass_ratio:g}")
        axes.grid()
        return saved(figure, file_format)


def contour_plot(result: InerterResult, say: Wording, file_format: str) -> bytes:
    """Each demand over tuning and damping, and the gain at each mass ratio."""
    search = result.search
    assert search
    with sheet(11, 7.5) as figure:
        *panels, last = figure.subplots(2, 3).flat
        for name, axes in zip(shown_demands(search), panels, strict=True):
            _contours(axes, search, name, say)
        _by_mass_ratio(last, search, say)
        figure.suptitle(say("aid_contours", ratio=search.contours.mass_ratio))
        return saved(figure, file_format)


def _contours(axes: Axes, search: InerterSearch, name: str, say: Wording) -> None:
    contours, scale = search.contours, DEMAND_SCALES[name]
    grid, values = (contours.tuning_ratios, contours.damping_ratios), contours.demands[name] * scale
    if search.limits:
        excess = np.max([contours.demands[key] / limit for key, limit in search.limits.items()], axis=0)
        axes.contourf(*grid, excess, levels=[1, np.inf], colors=[_BEYOND])
        axes.fill([], [], color=_BEYOND, label=say("aid_beyond_limits"))
    # Light damping makes a steep corner, which would take most of the lines.
    levels = MaxNLocator(9, steps=[1, 2, 5, 10]).tick_values(values.min(), np.quantile(values, 0.93))
    axes.clabel(axes.contour(*grid, values, levels=levels, colors="black", linewidths=0.6), fmt="%g", fontsize=7)
    if (limit := search.limits.get(name)) and values.min() < limit * scale < values.max():
        axes.contour(*grid, values, levels=[limit * scale], colors="black", linewidths=1.8, linestyles="dashed")
        axes.plot([], [], "k--", linewidth=1.8, label=say("aid_limit"))
    for key, trial, marker, style in (
        ("aid_optimum", search.fixed_point, "o", HOLLOW),
        ("aid_design", search.design, "o", SOLID),
        ("aid_closest", search.closest, "X", SOLID),
    ):
        if trial:
            at = trial.tuning.tuning_ratio, trial.tuning.damping_ratio
            axes.plot(*at, marker=marker, label=say(key), clip_on=False, **style)
    axes.set(title=say(f"aid_{name}"), xlabel=say("aid_tuning_ratio"), ylabel=say("aid_damping_ratio"))


def _by_mass_ratio(axes: Axes, search: InerterSearch, say: Wording) -> None:
    trials = search.by_mass_ratio
    masses = [trial.tuning.mass_ratio for trial in trials]
    for name, style in (("bearing_ratio", "k-s"), ("pier_ratio", "k:^")):
        ratios = [getattr(trial, name) for trial in trials]
        axes.plot(masses, ratios, style, linewidth=1, markersize=4, label=say(f"aid_{name}"))
    half = np.diff(masses).min() / 2 if len(masses) > 1 else 0.01
    for trial in trials:
        if not trial.within_limits:
            axes.axvspan(trial.tuning.mass_ratio - half, trial.tuning.mass_ratio + half, color=_BEYOND, linewidth=0)
    axes.set(title=say("aid_best_by_mass"), xlabel=say("aid_mass_ratio"))
    axes.set_ylim(0, max(1.05, axes.get_ylim()[1]))
    axes.grid()
