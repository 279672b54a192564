"""A response spectrum as a picture: one panel for each quantity, over a shared axis of period."""

import io
from collections.abc import Mapping

import noto_cjk_sans_jp_regular
import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter
from numpy.typing import NDArray

_FEW_POINTS = 50  # up to this many are marked, since the line between them was not computed


def plot_spectrum(
    periods: NDArray[np.float64], curves: Mapping[str, NDArray[np.float64]], title: str, file_format: str
) -> bytes:
    """`curves` are keyed by their labels. `file_format` is png or svg."""
    order = np.argsort(periods)
    figure = Figure(figsize=(7, 0.8 + 2.2 * len(curves)), layout="constrained")
    panels = figure.subplots(len(curves), sharex=True, squeeze=False)[:, 0]
    for panel, (label, values) in zip(panels, curves.items(), strict=True):
        marker = "o" if len(periods) <= _FEW_POINTS else ""
        panel.plot(periods[order], values[order], color="#1f4e79", linewidth=1.4, marker=marker, markersize=2.5)
        panel.axhline(0, color="0.4", linewidth=0.6)
        panel.set_title(label, loc="left", fontsize="medium")
        panel.grid(which="both", color="0.9")
        panel.spines[["top", "right"]].set_visible(False)

    bottom = panels[-1]
    bottom.set_xlabel("period [s]")
    if 0 < 10 * periods.min() <= periods.max():
        bottom.set_xscale("log")
        bottom.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        bottom.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
        bottom.xaxis.set_minor_formatter(NullFormatter())
    # The title holds a file's name, which may be Japanese or have a $ in it.
    figure.suptitle(title, fontproperties=FontProperties(fname=noto_cjk_sans_jp_regular.FONT_PATH), parse_math=False)

    picture = io.BytesIO()
    with rc_context({"svg.hashsalt": "shosa"}):  # with no date either, the same spectrum gives the same bytes
        figure.savefig(picture, format=file_format, dpi=150, metadata={"Date": None})
    return picture.getvalue()
