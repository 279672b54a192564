"""What the pictures that matplotlib draws have in common. The dossier's own are in `plotting`."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import noto_cjk_sans_jp_regular
from matplotlib import font_manager, rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

FAINT: Any = {"color": "0.6", "linewidth": 0.7}
HOLLOW: Any = {"linestyle": "", "color": "black", "markerfacecolor": "white", "zorder": 3}
SOLID: Any = {"linestyle": "", "color": "black", "markeredgecolor": "white", "markersize": 8, "zorder": 4}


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
    if named:
        figure.legend(named.values(), named, loc="outside lower center", ncols=3)
    picture = io.BytesIO()
    figure.savefig(picture, format=file_format, dpi=150, metadata={"Date": None})
    return picture.getvalue()


def logarithmic_ticks(axis: Any) -> None:
    axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axis.set_minor_formatter(NullFormatter())
