"""Plots and drawings as SVG. Lines differ by weight and dashes as well as colour, for monochrome copies."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray

from shosa.reports.canvas import BLACK, GREY, INK, LIMIT, PALE, TEXT, Canvas, text_width
from shosa.reports.scales import Scale, round_step, strokes
from shosa.reports.wording import Wording
from shosa.schemas.figures import Dimension, Drawing, Figure, Line, Mark, Plot
from shosa.schemas.numbers import format_number, format_value
from shosa.schemas.trace import Label
from shosa.schemas.units import parse_unit

PAGE_WIDTH = 180  # mm

_DASHES = ("", "16 8", "4 6", "22 6 4 6", "9 9")
_COLOURS = {"main": INK, "second": LIMIT, "faint": "#aaa"}
_SHADES = {"main": "#c9d7e6", "second": "#efd3d0", "faint": "#eee"}
_ROW = TEXT + 9  # of the legend
_POWERS = str.maketrans("234", "²³⁴")


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float
    dashes: str


def picture(figure: Figure, say: Wording) -> Markup:
    return drawing_svg(figure, say) if isinstance(figure, Drawing) else plot_svg(figure, say)


def plot_svg(
    plot: Plot,
    say: Wording,
    size: tuple[float, float] = (PAGE_WIDTH / 2 - 2, 54),
    *,
    logarithmic: bool = False,
    heading: bool = False,
) -> Markup:
    """`size` is in mm. With `heading`, the title is written on the plot, which then needs no caption."""
    canvas = Canvas(size[0] * 10, size[1] * 10)
    across, up = (parse_unit(label.print_unit).factor for label in (plot.x, plot.y))
    pens = _pens(plot.lines)
    top = _legend(canvas, plot.lines, pens, say, _ROW * heading) + 10
    top += _ROW * any(mark.y is None for mark in plot.marks)
    bottom, right = canvas.height - 2 * _ROW - 4, canvas.width - 25
    low, high = _extent([*(line.y for line in plot.lines), *(mark.y for mark in plot.marks)], 0.08)
    y = Scale(low / up, high / up, bottom, top)
    levels = {tick: _tick(tick) for tick in y.ticks(45)}
    left = _ROW + 14 + max(text_width("−0,000"), *map(text_width, levels.values()))
    abscissae = [*(line.x for line in plot.lines), *(mark.x for mark in plot.marks)]
    low, high = _extent(abscissae, 0 if logarithmic else 0.03)
    x = Scale(low / across, high / across, left, right, logarithmic)
    stations = x.ticks(max(80, 25 + text_width(_tick(max(x.ticks(80), key=lambda tick: len(_tick(tick)))))))

    grid = [((x(t), top), (x(t), bottom)) for t in stations] + [((left, y(t)), (right, y(t))) for t in levels]
    canvas.path(grid, PALE, 1.2)
    canvas.path([((left, top), (left, bottom), (right, bottom))], BLACK, 1.8)
    for tick in stations:
        canvas.text(x(tick), bottom + TEXT + 5, _tick(tick), "middle")
    for tick, shown in levels.items():
        canvas.text(left - 8, y(tick) + TEXT / 3, shown, "end")
    canvas.text((left + right) / 2, canvas.height - 7, _axis_title(plot.x, say), "middle")
    upright = _axis_title(plot.y, say)
    canvas.text(TEXT, min((top + bottom) / 2, canvas.height - text_width(upright) / 2), upright, "middle", upright=True)
    if heading:
        canvas.text(left, TEXT, say.text(plot.title))

    x, y = Scale(low, high, left, right, logarithmic), Scale(y.low * up, y.high * up, bottom, top)
    _draw(canvas, plot.lines, pens, x, y)
    _mark(canvas, plot.marks, x, y, say)
    return canvas.svg(say.text(plot.title))


def drawing_svg(drawing: Drawing, say: Wording) -> Markup:
    """To scale, and as wide a share of the page as its shape needs."""
    (west, east), (south, north) = (
        _extent([getattr(item, axis) for item in (*drawing.lines, *drawing.marks)], 0) for axis in "xy"
    )
    below, beside = (_tiers([d for d in drawing.dimensions if d.axis == axis]) for axis in "xy")
    slender = (east - west) / (north - south)
    share = 1 if slender > 4.5 else 2 if slender > 1.4 else 3
    margin, tier = 30 + 60 * bool(drawing.marks), 50
    room = (PAGE_WIDTH / share - 2) * 10
    zoom = min((room - 2 * margin - tier * len(beside)) / (east - west), 440 / (north - south))
    width, height = zoom * (east - west), zoom * (north - south)

    canvas = Canvas(room, 0)
    pens = _pens(drawing.lines)
    canvas.height = height * 2 + 1000  # until the legend is laid out
    top = _legend(canvas, drawing.lines, pens, say, 0) + 15 + _ROW * bool(drawing.marks)
    canvas.height = top + height + tier * max(1, len(below)) + 25
    left = (room - width - tier * len(beside)) / 2
    x, y = Scale(west, east, left, left + width), Scale(south, north, top + height, top)
    _draw(canvas, drawing.lines, pens, x, y)
    for level, dimensions in enumerate(below, 1):
        _dimensions(canvas, dimensions, x, y.start + tier * level)
    for level, dimensions in enumerate(beside, 1):
        _dimensions(canvas, dimensions, y, x.end + tier * level)
    if not drawing.dimensions:  # a bar to measure by
        length = round_step(max(east - west, north - south) / 6)
        _dimensions(canvas, [Dimension("x", west, west + length)], x, y.start + tier)
    _mark(canvas, drawing.marks, x, y, say)
    return canvas.svg(say.text(drawing.title))


def _extent(series: Iterable[Any], margin: float) -> tuple[float, float]:
    """What holds all the finite values, with a margin at any end that is not zero."""
    values = np.concatenate([np.empty(0), *(_array(values) for values in series if values is not None)])
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)
    if margin and 0 < low < high / 2:
        low = 0.0
    if high - low <= 1e-9 * abs(high):
        pad = abs(high) / 10 or 1e-3
        return low - pad, high + pad
    pad = margin * (high - low)
    return low - pad * bool(low), high + pad * bool(high)


def _array(values: Any) -> NDArray[np.float64]:
    return np.asarray(values, dtype=np.float64).ravel()


def _tick(value: float) -> str:
    return format_number(value, 6).replace("-", "−")


def _axis_title(label: Label, say: Wording) -> str:
    unit = label.print_unit or label.unit
    return say.title(label) + (f" [{unit.translate(_POWERS)}]" if unit else "")


def _pens(lines: Sequence[Line]) -> list[Pen]:
    """Named lines of one weight take different dashes. A lone comparison is dashed, since its red may print black."""
    dashes = {"main": cycle(_DASHES), "second": cycle(_DASHES[1:]), "faint": cycle(_DASHES)}
    chosen: dict[object, str] = {}
    for line in lines:
        if (line.weight, line.title) not in chosen:
            chosen[line.weight, line.title] = "" if line.fill or line.dot is not None else next(dashes[line.weight])
    return [
        Pen(_COLOURS[line.weight], _thickness(line), "" if line.fill else chosen[line.weight, line.title])
        for line in lines
    ]


def _thickness(line: Line) -> float:
    return 1.6 if line.fill or line.weight == "faint" or len(line.x) > 600 else 3


def _legend(canvas: Canvas, lines: Sequence[Line], pens: Sequence[Pen], say: Wording, top: float) -> float:
    """Returns where it ends."""
    named = {say.text(line.title): (line, pen) for line, pen in zip(lines, pens, strict=True) if line.title}
    left, baseline = 30.0, top + TEXT
    for name, (line, pen) in named.items():
        if left > 30 and left + 65 + text_width(name) > canvas.width:
            left, baseline = 30, baseline + _ROW
        middle = baseline - TEXT / 3
        if line.dot is not None:
            canvas.dots([(left + 40, middle)], 10, pen.colour)
        elif line.fill:
            patch = [(left + dx, middle + dy) for dx, dy in ((20, -8), (55, -8), (55, 8), (20, 8))]
            canvas.path([patch], pen.colour, pen.width, fill=_SHADES[line.weight])
        else:
            canvas.path([((left, middle), (left + 55, middle))], pen.colour, pen.width, pen.dashes)
        canvas.label(name, [(left + 65, baseline)])
        left += 90 + text_width(name)
    return baseline + 9 if named else top


def _draw(canvas: Canvas, lines: Sequence[Line], pens: Sequence[Pen], x: Scale, y: Scale) -> None:
    def layer(pair: tuple[Line, Pen]) -> tuple[bool, bool]:
        return pair[0].weight != "faint", not pair[0].fill

    for line, pen in sorted(zip(lines, pens, strict=True), key=layer):
        across, up = x(_array(line.x)), y(_array(line.y))
        if line.dot is None:
            fill = _SHADES[line.weight] if line.fill else "none"
            runs = list(strokes(across, up))
            canvas.path((run.tolist() for run in runs), pen.colour, pen.width, pen.dashes, fill)
            for run in runs if line.weight != "faint" else ():
                canvas.avoid(run)
        else:
            places = np.column_stack([across, up])
            size = abs(x(x.low + line.dot) - x.start) if line.dot else 9
            canvas.dots(places[np.isfinite(places).all(axis=1)].tolist(), max(size, 4), pen.colour)


def _mark(canvas: Canvas, marks: Sequence[Mark], x: Scale, y: Scale, say: Wording) -> None:
    shown = [mark for mark in marks if all(np.isfinite(value) for value in (mark.x, mark.y) if value is not None)]
    for mark in shown:
        name = say.text(mark.name)
        width = text_width(name)
        if mark.x is not None and mark.y is not None:
            canvas.dots([(x(mark.x), y(mark.y))], 11)
            corners = _around(x(mark.x), y(mark.y), width)
        elif mark.x is not None:
            at = x(mark.x)
            canvas.path([((at, y.start), (at, y.end))], LIMIT, 1.8, "10 6")
            corners = [(at - width * side, y.end - 8) for side in (0.5, 0, 1)]
            corners += [(at + gap, y.start - 10 - _ROW * row) for row in range(4) for gap in (6, -6 - width)]
        elif mark.y is not None:
            at = y(mark.y)
            canvas.path([((x.start, at), (x.end, at))], LIMIT, 1.8, "10 6")
            lefts = (x.end - width, x.start + 10, (x.start + x.end - width) / 2, x.end - 2 * width - 20)
            corners = [(left, at + rise) for rise in (-7, TEXT + 2) for left in lefts]
        else:
            continue
        if name:
            canvas.label(name, corners, LIMIT if None in (mark.x, mark.y) else BLACK)


def _around(x: float, y: float, width: float) -> list[tuple[float, float]]:
    rises = (TEXT + 6, -10, TEXT + 6 + _ROW, -10 - _ROW, TEXT + 6 + 2 * _ROW)
    return [(left, y + rise) for rise in rises for left in (x + 9, x - 9 - width)]


def _tiers(dimensions: Sequence[Dimension]) -> list[list[Dimension]]:
    """Short ones nearest the drawing, and side by side where they do not overlap."""
    tiers: list[list[Dimension]] = []
    for new in sorted(dimensions, key=lambda dimension: abs(dimension.end - dimension.start)):
        low, high = sorted((new.start, new.end))
        free: Iterator[list[Dimension]] = (
            tier
            for tier in tiers
            if all(max(d.start, d.end) <= low + 1e-9 or min(d.start, d.end) >= high - 1e-9 for d in tier)
        )
        if tier := next(free, None):
            tier.append(new)
        else:
            tiers.append([new])
    return tiers


def _dimensions(canvas: Canvas, dimensions: Sequence[Dimension], along: Scale, level: float) -> None:
    for dimension in dimensions:
        start, end = along(dimension.start), along(dimension.end)
        runs = [((start, level), (end, level)), *(((at, level - 14), (at, level + 8)) for at in (start, end))]
        length = abs(dimension.end - dimension.start)
        shown = format_value(length, "m" if length >= 8 else "mm")
        if dimension.axis == "x":
            canvas.path(runs, GREY, 1.4)
            canvas.text((start + end) / 2, level - 7, shown, "middle")
        else:
            canvas.path([[point[::-1] for point in run] for run in runs], GREY, 1.4)
            canvas.text(level - 7, (start + end) / 2, shown, "middle", upright=True)
