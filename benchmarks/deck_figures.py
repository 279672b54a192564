"""The plots of `decks.py`."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from shosa.engines.analysis.frame.compiled import Array

_STYLES = {
    "beam": {"color": "#c8742b", "linewidth": 1.1},
    "shell": {"color": "#9db7d1", "linewidth": 2.6},
    "grillage": {"color": "#1f3550", "linewidth": 0.9},
}


def draw_stiffness(movements: Mapping[str, Mapping[str, Array]], path: Path) -> None:
    figure = Figure(figsize=(8, 2.8), layout="constrained")
    for panel, case in zip(figure.subplots(1, 3), movements["shell"], strict=True):
        for name, style in _STYLES.items():
            panel.plot(["outer", "middle", "inner"], 1000 * movements[name][case][:, 1], label=name, **style)
        _dress(panel, f"{case} load")
    figure.supylabel("rise at mid-span [mm]", fontsize="medium")
    _save(figure, path)


def draw_response(histories: Mapping[str, Mapping[str, Array]], dt: float, path: Path) -> None:
    """`histories` are by direction, and then by model."""
    figure = Figure(figsize=(8, 4.4), layout="constrained")
    for panel, (direction, by_model) in zip(figure.subplots(2, sharex=True), histories.items(), strict=True):
        for name, style in _STYLES.items():
            panel.plot(dt * np.arange(1, len(by_model[name]) + 1), 1000 * by_model[name], label=name, **style)
        _dress(panel, f"{direction} shaking")
    panel.set_xlabel("time [s]")
    figure.supylabel("cap of P1 [mm]", fontsize="medium")
    _save(figure, path)


def _dress(panel: Axes, title: str) -> None:
    panel.set_title(title, loc="left", fontsize="medium")
    panel.grid(color="0.92")
    panel.spines[["top", "right"]].set_visible(False)


def _save(figure: Figure, path: Path) -> None:
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside upper right", ncols=3, frameon=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
