"""The plots of waves, responses and strains that a result holds as series."""

from collections.abc import Iterator, Sequence

import numpy as np
from markupsafe import Markup

from shosa.reports.plotting import PAGE_WIDTH, plot_svg
from shosa.reports.wording import Wording, phrase
from shosa.schemas.figures import Line, Mark, Plot
from shosa.schemas.numbers import format_value
from shosa.schemas.result import MotionSet, Response, StrainCycles
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

WAVES_PER_FIGURE = 3

_WIDE, _NARROW = 108, PAGE_WIDTH - 110  # mm: a history, and what stands beside it
_LONGEST_NAME = 50
_UNNAMED = Text("", "")

# Columns of plots, side by side.
Panels = list[list[Markup]]


def motion_figures(motions: MotionSet, say: Wording) -> Iterator[Panels]:
    """Each wave's acceleration, beside the spectra of all and the design spectrum."""
    numbered = list(enumerate(motions.waves, 1)) if motions.periods is not None else []
    for start in range(0, len(numbered), WAVES_PER_FIGURE):
        waves = numbered[start : start + WAVES_PER_FIGURE]
        histories = [
            Plot(
                _name(n, wave.name),
                _axis("time", "s"),
                _axis("acceleration", "gal"),
                (_history(wave.acceleration, wave.dt),),
            )
            for n, wave in waves
        ]
        lines = [Line(motions.periods, wave.spectrum, title=_name(n, "")) for n, wave in waves]
        if motions.design_spectrum is not None:
            lines.append(Line(motions.periods, motions.design_spectrum, "second", phrase("design_spectrum")))
        spectra = Plot(phrase("figure_motion"), _axis("period", "s"), _axis("spectrum", "gal"), tuple(lines))
        height = max(25, 50 / len(waves))
        yield [
            [plot_svg(plot, say, (_WIDE, height), heading=True) for plot in histories],
            [plot_svg(spectra, say, (_NARROW, height * len(waves)), logarithmic=True)],
        ]


def response_figures(
    responses: Sequence[Response], limits: dict[str, float], say: Wording, *, all_waves: bool
) -> Iterator[Panels]:
    """Each wave's displacement history and hysteresis, with the limits on displacement by their symbols."""
    drawn = [(n, response) for n, response in enumerate(responses, 1) if response.displacement is not None]
    largest = max((response.peak or 0 for _, response in drawn), default=0)
    if not all_waves:
        drawn = [(n, response) for n, response in drawn if response.peak == largest][:1]
    # A limit far beyond the response would flatten the plot, and tells the reader nothing.
    near = [
        (Text(name, name) if sign > 0 else _UNNAMED, sign * limit)
        for name, limit in limits.items()
        for sign in (1, -1)
        if limit < 3 * largest
    ]
    time, displacement, force = _axis("time", "s"), _axis("displacement", "mm"), _axis("force", "kN")
    for start in range(0, len(drawn), WAVES_PER_FIGURE):
        histories, loops = [], []
        for number, response in drawn[start : start + WAVES_PER_FIGURE]:
            at = int(np.abs(response.displacement).argmax())
            marks = [Mark(name, y=limit) for name, limit in near]
            marks.append(Mark(_UNNAMED, at * response.dt, response.displacement[at]))
            title = phrase("wave_with_peak").format(
                wave=_name(number, response.wave), peak=format_value(response.peak, "mm")
            )
            line = _history(response.displacement, response.dt)
            histories.append(Plot(title, time, displacement, (line,), tuple(marks)))
            line = Line(response.displacement, response.force)
            loops.append(Plot(title, displacement, force, (line,), tuple(Mark(name, x=x) for name, x in near)))
        yield [
            [plot_svg(plot, say, (_WIDE, 33), heading=True) for plot in histories],
            [plot_svg(plot, say, (_NARROW, 33)) for plot in loops],
        ]


def strain_figures(cycles: StrainCycles, say: Wording) -> Iterator[Panels]:
    if cycles.strain is not None:
        points = np.arange(1, len(cycles.strain) + 1)
        lines = (
            Line(points, cycles.strain, title=phrase("total_strain")),
            Line(points, cycles.plastic_strain, "second", phrase("plastic_strain")),
        )
        plot = Plot(phrase("figure_strain"), _axis("point", ""), _axis("strain", "%"), lines)
        yield [[plot_svg(plot, say, (PAGE_WIDTH - 2, 34))]]


def _axis(name: str, unit: str) -> Label:
    return Label(name, title=phrase(f"axis_{name}"), print_unit=unit)


def _history(values: Sequence[float], dt: float) -> Line:
    return Line(np.arange(len(values)) * dt, values)


def _name(number: int, name: str) -> Text:
    text = f"{number}\u3000{name[:_LONGEST_NAME]}".strip()
    return Text(text, text)
