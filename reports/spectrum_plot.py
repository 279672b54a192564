"""A response spectrum as a picture: one panel for each quantity, over a shared axis of period."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from shosa.reports.charts import logarithmic_ticks, saved, sheet

_FEW_POINTS = 50  # up to this many are marked, since the line between them was not computed


def plot_spectrum(
    periods: NDArray[np.float64], curves: Mapping[str, NDArray[np.float64]], title: str, file_format: str
) -> bytes:
    """`curves` are keyed by their labels. `file_format` is png or svg."""
    order = np.argsort(periods)
    with sheet(7, 0.8 + 2.2 * len(curves)) as figure:
        panels = figure.subplots(len(curves), sharex=True, squeeze=False)[:, 0]
        for panel, (label, values) in zip(panels, curves.items(), strict=True):
            marker = "o" if len(periods) <= _FEW_POINTS else ""
            panel.plot(periods[order], values[order], color="#1f4e79", linewidth=1.4, marker=marker, markersize=2.5)
            panel.axhline(0, color="0.4", linewidth=0.6)
            panel.set_title(label)
            panel.grid(which="both", color="0.9")
            panel.spines[["top", "right"]].set_visible(False)

        bottom = panels[-1]
        bottom.set_xlabel("period [s]")
        if 0 < 10 * periods.min() <= periods.max():
            bottom.set_xscale("log")
            logarithmic_ticks(bottom.xaxis)
        figure.suptitle(title)
        return saved(figure, file_format)
