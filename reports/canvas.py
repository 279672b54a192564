"""A sheet of SVG, in tenths of a millimetre. Its words are real text, so they can be searched."""

import re
from collections.abc import Iterable

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray
from rich.cells import cell_len

from shosa.reports.console import printable

INK, LIMIT, BLACK, GREY, PALE = "#1f4e79", "#b3261e", "#111", "#777", "#e3e3e3"
TEXT = 23  # the height of a letter

_FONTS = "Dossier Sans, Noto Sans CJK JP, Hiragino Sans, Yu Gothic, sans-serif"
_LOWERED = re.compile(r"(?<![A-Za-z0-9]{2})_([^\s/_,)]+)")  # δ_y, but not a key or a file's name

Box = tuple[float, float, float, float]  # left, top, right, bottom


def text_width(text: str) -> float:
    return cell_len(text) * TEXT * 0.53


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._shapes: list[Markup] = []
        self._words: list[Markup] = []
        self._taken: list[Box] = []
        self._inked = np.empty((0, 2))

    def path(
        self, runs: Iterable[Iterable[Iterable[float]]], colour: str, width: float, dashes: str = "", fill: str = "none"
    ) -> None:
        end = "" if fill == "none" else "Z"
        outline = "".join("M" + " ".join(f"{x:.0f} {y:.0f}" for x, y in run) + end for run in runs)
        if outline:
            dashed = Markup(' stroke-dasharray="{}"').format(dashes) if dashes else ""
            form = Markup('<path d="{}" stroke="{}" stroke-width="{:g}" fill="{}"{}/>')
            self._shapes.append(form.format(outline, colour, width, fill, dashed))

    def dots(self, places: Iterable[Iterable[float]], diameter: float, colour: str = BLACK) -> None:
        outline = "".join(f"M{x:.0f} {y:.0f}h0.1" for x, y in places)
        form = Markup('<path d="{}" stroke="{}" stroke-width="{:.1f}" stroke-linecap="round"/>')
        self._shapes.append(form.format(outline, colour, diameter))

    def text(
        self, x: float, y: float, text: str, anchor: str = "start", colour: str = BLACK, upright: bool = False
    ) -> None:
        """`y` is the baseline. `upright` text reads from the bottom to the top."""
        turned = Markup(' transform="rotate(-90 {:.0f} {:.0f})"').format(x, y) if upright else ""
        form = Markup('<text x="{:.0f}" y="{:.0f}" text-anchor="{}" fill="{}"{}>{}</text>')
        self._words.append(form.format(x, y, anchor, colour, turned, printable(text)))

    def label(self, text: str, corners: Iterable[tuple[float, float]], colour: str = BLACK) -> None:
        """Write `text` from whichever corner, the start of its baseline, leaves it clearest of lines and labels."""
        width = text_width(text)
        lefts = ((min(max(x, 0), self.width - width), min(max(y, TEXT), self.height - 5)) for x, y in corners)
        box = min(((x, y - TEXT, x + width, y + 4) for x, y in lefts), key=self._overlap)
        self._taken.append(box)
        spans = Markup().join(
            Markup('<tspan dy="{}" font-size="{}">{}</tspan>').format(
                *((5, TEXT - 5) if index % 2 else (-5, TEXT)), part
            )
            if index
            else part
            for index, part in enumerate(_LOWERED.split(printable(text)))
            if part
        )
        form = Markup('<text x="{:.0f}" y="{:.0f}" fill="{}">{}</text>')
        self._words.append(form.format(box[0], box[3] - 4, colour, spans))

    def avoid(self, run: NDArray[np.int64]) -> None:
        """Keep labels off this line where there is room."""
        travelled = np.append(0, np.cumsum(np.hypot(*np.diff(run, axis=0).T)))
        along = np.linspace(0, travelled[-1], min(int(travelled[-1] / 8) + 1, 1000))
        self._inked = np.vstack([self._inked, np.column_stack([np.interp(along, travelled, own) for own in run.T])])

    def _overlap(self, box: Box) -> float:
        crossed = ((self._inked >= box[:2]) & (self._inked <= box[2:])).all(axis=1)
        return float(crossed.sum()) * 20 + sum(
            max(0, min(box[2], other[2]) - max(box[0], other[0]))
            * max(0, min(box[3], other[3]) - max(box[1], other[1]))
            for other in self._taken
        )

    def svg(self, title: str) -> Markup:
        return Markup(
            '<svg role="img" aria-label="{}" width="{:g}mm" height="{:g}mm" viewBox="0 0 {:.0f} {:.0f}" '
            'font-family="{}" font-size="{}" stroke-linejoin="round" fill-rule="evenodd">{}</svg>'
        ).format(
            title,
            round(self.width) / 10,
            round(self.height) / 10,
            self.width,
            self.height,
            _FONTS,
            TEXT,
            Markup().join(self._shapes + self._words),
        )
