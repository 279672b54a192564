"""The tables and plots of docs/validation.md. A table lies between two comments that name it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs" / "validation.md"
PLOTS = ROOT / "docs" / "validation"
UNPUBLISHED = ROOT / "build" / "validation"  # for plots that show data which may not be redistributed

MEASURED = {"color": "0.55", "linewidth": 0.8, "label": "measured"}
COMPUTED = {"color": "#0b5cad", "linewidth": 0.8, "label": "computed"}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in (header, ["---"] * len(header), *rows))


def judged(error: float, allowed: float, form: str = ".1%") -> str:
    return f"{error:{form}}, " + ("met" if abs(error) <= allowed else "**missed**")


def mean_error(ratios: Iterable[float]) -> float:
    """Errors of either sign add up."""
    return float(np.mean([abs(ratio - 1) for ratio in ratios]))


def publish(blocks: Mapping[str, str]) -> None:
    text = PAGE.read_text(encoding="utf-8")
    for name, block in blocks.items():
        before, _, after = re.split(rf"(?s)(<!-- {name} -->.*<!-- end of {name} -->)", text)
        text = f"{before}<!-- {name} -->\n{block}\n<!-- end of {name} -->{after}"
        print(f"{name}\n\n{block}\n", flush=True)
    PAGE.write_text(text, encoding="utf-8")


@contextmanager
def plot(path: Path, panels: int, across: int, size: tuple[float, float] = (3.0, 2.5)) -> Iterator[list[Any]]:
    """Gives the axes of each panel, and saves the figure afterwards, with the legend of the first."""
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context({"font.size": 8, "axes.titlesize": 8, "svg.fonttype": "none", "svg.hashsalt": "shosa"}):
        down = -(-panels // across)
        figure = Figure((size[0] * across, size[1] * down), layout="constrained")
        axes = [figure.add_subplot(down, across, number + 1) for number in range(panels)]
        yield axes
        figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper right", ncols=4, frameon=False)
        path.parent.mkdir(parents=True, exist_ok=True)
        figure.savefig(path, metadata={"Date": None})
