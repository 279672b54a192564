"""The dossier's plots, as SVG. Each can be read in monochrome."""

import base64
import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import cycle
from typing import Any

import noto_cjk_sans_jp_regular
import numpy as np
from matplotlib import font_manager, rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from shosa.reports.console import printable
from shosa.reports.wording import Wording
from shosa.schemas.result import MotionSet, Response, StrainCycles

WAVES_PER_FIGURE = 3

_WIDTH = 7.0  # inches: the text width of the page
_INK, _LIMIT = "#1f4e79", "#b3261e"
_GAL, _MM, _KN, _PERCENT = 100, 1000, 0.001, 100
_LONGEST_LABEL = 50


@cache
def _font_family() -> str:
    path = str(noto_cjk_sans_jp_regular.FONT_PATH)
    font_manager.fontManager.addfont(path)
    return font_manager.FontProperties(fname=path).get_name()


@contextmanager
def _style() -> Iterator[None]:
    settings: Any = {
        "font.family": [_font_family(), "DejaVu Sans"],
        "font.size": 7,
        "text.parse_math": False,  # a $ in a file's name is a dollar
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.grid": True,
        "axes.linewidth": 0.5,
        "axes.titlelocation": "left",
        "axes.titlesize": 7,
        "axes.titlepad": 3,
        "grid.color": "0.9",
        "grid.linewidth": 0.4,
        "lines.linewidth": 0.6,
        "legend.frameon": False,
        "svg.fonttype": "path",
        "svg.hashsalt": "shosa",  # with no date either, the same plot gives the same bytes
    }
    with rc_context(settings):
        yield


def period_axis(axes: Axes) -> None:
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())


def motion_figures(motions: MotionSet, say: Wording) -> Iterator[str]:
    """Each wave's acceleration, beside the spectra of all and the design spectrum."""
    for start in range(0, len(motions.waves) if motions.periods is not None else 0, WAVES_PER_FIGURE):
        waves = motions.waves[start : start + WAVES_PER_FIGURE]
        with _style():
            figure, grid = _figure(len(waves), height=2.8)
            spectra = figure.add_subplot(grid[:, 1])
            histories = _column(figure, grid, 0)
            for number, (wave, axes, dashes) in enumerate(
                zip(waves, histories, cycle(("-", "--", ":")), strict=False), start + 1
            ):
                axes.plot(np.arange(wave.samples) * wave.dt, wave.acceleration * _GAL, color=_INK, linewidth=0.35)
                axes.set_title(_label(number, wave.name))
                spectra.plot(
                    motions.periods, wave.spectrum * _GAL, dashes, color=_INK, linewidth=0.8, label=str(number)
                )
            histories[len(histories) // 2].set_ylabel(say("axis_acceleration"))
            histories[-1].set_xlabel(say("axis_time"))
            if motions.design_spectrum is not None:
                design = motions.design_spectrum * _GAL
                spectra.plot(
                    motions.periods, design, color=_LIMIT, linewidth=1.6, zorder=1.9, label=say("design_spectrum")
                )
            period_axis(spectra)
            spectra.set(xlabel=say("axis_period"), ylabel=say("axis_spectrum"), ylim=0)
            spectra.legend(loc="lower center", bbox_to_anchor=(0.5, 0.97), ncols=4, columnspacing=1, handletextpad=0.4)
            picture = _as_uri(figure)
        yield picture


def response_figures(responses: Sequence[Response], limits: dict[str, float], say: Wording) -> Iterator[str]:
    """Each wave's displacement history and hysteresis, with the limits on displacement by their symbols."""
    for start in range(
        0, len(responses) if any(r.displacement is not None for r in responses) else 0, WAVES_PER_FIGURE
    ):
        batch = responses[start : start + WAVES_PER_FIGURE]
        with _style():
            figure, grid = _figure(len(batch), height=0.55 + 1.0 * len(batch))
            histories, loops = _column(figure, grid, 0), _column(figure, grid, 1)
            for number, (response, history, loop) in enumerate(zip(batch, histories, loops, strict=True), start + 1):
                history.set_title(_label(number, response.wave))
                if response.displacement is None:
                    history.text(
                        0.5, 0.5, say("failed_at", time=response.failed_at), transform=history.transAxes, ha="center"
                    )
                else:
                    _plot_response(response, history, loop, limits)
            for column, across, up in (
                (histories, "axis_time", "axis_displacement"),
                (loops, "axis_displacement", "axis_force"),
            ):
                column[-1].set_xlabel(say(across))
                column[len(column) // 2].set_ylabel(say(up))
            picture = _as_uri(figure)
        yield picture


def _plot_response(response: Response, history: Axes, loop: Axes, limits: dict[str, float]) -> None:
    displacement = response.displacement * _MM
    peak = int(np.abs(displacement).argmax())
    history.plot(np.arange(len(displacement)) * response.dt, displacement, color=_INK)
    history.plot(peak * response.dt, displacement[peak], "o", color="black", markersize=2.5)
    history.set_title(f"max {(response.peak or 0) * _MM:.1f} mm", loc="right")
    loop.plot(displacement, response.force * _KN, color=_INK)
    # A limit far beyond the response would flatten the plot, and tells the reader nothing.
    near = {name: limit * _MM for name, limit in limits.items() if limit < 3 * (response.peak or 0)}
    for (name, limit), dashes in zip(near.items(), cycle((":", "--")), strict=False):
        for signed in (limit, -limit):
            history.axhline(signed, color=_LIMIT, linestyle=dashes)
            loop.axvline(signed, color=_LIMIT, linestyle=dashes)
        loop.text(limit, 1.02, name.replace("_", ""), transform=loop.get_xaxis_transform(), ha="center", color=_LIMIT)


def strain_figure(cycles: StrainCycles, say: Wording) -> Iterator[str]:
    if cycles.strain is None:
        return
    with _style():
        figure = Figure(figsize=(_WIDTH, 1.7))
        axes = figure.add_axes((0.08, 0.24, 0.9, 0.7))
        points = np.arange(1, len(cycles.strain) + 1)
        axes.plot(points, np.multiply(cycles.strain, _PERCENT), color=_INK, label=say("total_strain"))
        axes.plot(points, np.multiply(cycles.plastic_strain, _PERCENT), "--", color=_LIMIT, label=say("plastic_strain"))
        axes.set(xlabel=say("axis_point"), ylabel=say("axis_strain"))
        axes.legend(ncols=2)
        picture = _as_uri(figure)
    yield picture


def _figure(rows: int, height: float) -> tuple[Figure, Any]:
    figure = Figure(figsize=(_WIDTH, height))
    margins = {"left": 0.08, "right": 0.99, "top": 1 - 0.18 / height, "bottom": 0.4 / height}
    return figure, figure.add_gridspec(rows, 2, width_ratios=(3, 2), wspace=0.27, hspace=0.36, **margins)


def _column(figure: Figure, grid: Any, column: int) -> list[Axes]:
    """Panels one above the other, on the same scales."""
    panels: list[Axes] = []
    for row in range(grid.nrows):
        first = panels[0] if panels else None
        panels.append(figure.add_subplot(grid[row, column], sharex=first, sharey=first))
        panels[-1].tick_params(labelbottom=row == grid.nrows - 1)
    return panels


def _label(number: int, name: str) -> str:
    return f"{number}  {printable(name)[:_LONGEST_LABEL]}"


def _as_uri(figure: Figure) -> str:
    picture = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the table beside the plot has the name in full
        figure.savefig(picture, format="svg", metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(picture.getvalue()).decode()
