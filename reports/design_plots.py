"""The design aids' pictures of a girder on a yielding damper. They are in black and grey alone."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import noto_cjk_sans_jp_regular
import numpy as np
from matplotlib import font_manager, rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from shosa.reports.design_tables import KN, MM, group_title
from shosa.reports.wording import Wording
from shosa.schemas.design_aids import DamperResult, EstimateResult, Method

FAINT: Any = {"color": "0.6", "linewidth": 0.7}
HOLLOW: Any = {"linestyle": "", "color": "black", "markerfacecolor": "white", "zorder": 3}
SOLID: Any = {"linestyle": "", "color": "black", "markeredgecolor": "white", "markersize": 8, "zorder": 4}

_MARKERS: dict[Method, str] = {"equivalent_linearization": "s", "lin_miranda": "^", "input_energy": "D"}


@contextmanager
def sheet(width: float, height: float) -> Iterator[Figure]:
    """In inches. It must be saved within the block."""
    path = str(noto_cjk_sans_jp_regular.FONT_PATH)
    font_manager.fontManager.addfont(path)
    settings: Any = {
        "font.family": [font_manager.FontProperties(fname=path).get_name(), "DejaVu Sans"],
        "font.size": 9,
        "text.parse_math": False,
        "axes.titlelocation": "left",
        "axes.titlesize": 9,
        "legend.frameon": False,
        "grid.color": "0.9",
        "svg.hashsalt": "shosa",  # with no date either, the same plot gives the same bytes
    }
    with rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield Figure(figsize=(width, height), layout="constrained")


def saved(figure: Figure, file_format: str) -> bytes:
    """With one legend below, of all that its panels name."""
    named = {
        label: handle for axes in figure.axes for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    figure.legend(named.values(), named, loc="outside lower center", ncols=3)
    picture = io.BytesIO()
    figure.savefig(picture, format=file_format, dpi=150, metadata={"Date": None})
    return picture.getvalue()


def _logarithmic(axis: Any) -> None:
    axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axis.set_minor_formatter(NullFormatter())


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
            _logarithmic(axes.xaxis)
            _logarithmic(axes.yaxis)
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
