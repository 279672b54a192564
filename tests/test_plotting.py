"""Figures are read back from their SVG, whose unit is a tenth of a millimetre."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

from shosa.reports.canvas import INK, LIMIT
from shosa.reports.plotting import picture
from shosa.reports.scales import strokes
from shosa.reports.wording import Wording
from shosa.schemas.figures import Dimension, Drawing, Line, Mark, Plot
from shosa.schemas.text import Text
from shosa.schemas.trace import Label

TITLE = Text("A title", "題")
AXES = Label("d", "", Text("Sway", "変位"), "m", "mm"), Label("p", "", Text("Force", "荷重"), "N", "kN")


def drawn(figure):
    return ElementTree.fromstring(picture(figure, Wording("en")))


def points(svg, colour):
    (path,) = (path for path in svg.iter("path") if path.get("stroke") == colour)
    return np.array(re.findall(r"-?[0-9]+", path.get("d")), dtype=float).reshape(-1, 2)


def words(svg):
    return {"".join(text.itertext()): text for text in svg.iter("text")}


def test_a_curve_and_its_limit_stand_at_their_values_on_the_axes():
    curve = Line([0, 0.1, 0.4], [0, 3e6, 4e6])
    svg = drawn(Plot(TITLE, *AXES, (curve,), (Mark(Text("δ_u", "δ_u"), x=0.3),)))
    labels, line = words(svg), points(svg, INK)
    assert {"Sway [mm]", "Force [kN]", "δu"} <= set(labels)
    assert line[1:, 0] == pytest.approx([float(labels[tick].get("x")) for tick in ("100", "400")], abs=1)
    rise = float(labels["3,000"].get("y")) - float(labels["4,000"].get("y"))
    assert line[1, 1] - line[2, 1] == pytest.approx(rise, abs=1)
    assert points(svg, LIMIT)[:, 0] == pytest.approx(float(labels["300"].get("x")), abs=1)


def test_a_drawing_is_to_scale_and_dimensioned():
    outline = Line([0, 4, 4, 0], [0, 0, 2.5, 2.5], fill=True)
    svg = drawn(Drawing(TITLE, (outline,), dimensions=(Dimension("x", 0, 4), Dimension("y", 0, 2.5))))
    width, height = np.ptp(points(svg, INK), axis=0)
    assert width / height == pytest.approx(1.6, abs=0.01)
    assert set(words(svg)) == {"4,000 mm", "2,500 mm"}


@pytest.mark.parametrize("loop", [False, True])
def test_thinning_keeps_a_peak_of_one_sample(loop):
    time = np.linspace(0, 1000, 50_000)
    y = 100 * np.sin(time / 20)
    y[31_234], y[7] = 170, -180
    (kept,) = strokes(100 * np.cos(time / 20) if loop else time, y)
    assert len(kept) < 2000
    assert (kept[:, 1].min(), kept[:, 1].max()) == (-180, 170)


def test_a_nan_lifts_the_pen():
    runs = strokes(np.array([0, 1, np.nan, 5, 6.0]), np.array([0, 1, np.nan, 5, 6.0]))
    assert [run[:, 0].tolist() for run in runs] == [[0, 1], [5, 6]]


@pytest.mark.parametrize("values", [[], [0.0, 0.0], [np.nan, np.inf], [1e-30, 2e-30], [5.0]])
def test_a_curve_with_nothing_to_show_still_makes_a_figure(values):
    line, mark = Line(values, values), Mark(TITLE, np.nan, 1.0)
    for figure in (Plot(TITLE, *AXES, (line,), (mark,)), Drawing(TITLE, (line,))):
        assert "nan" not in picture(figure, Wording("en"))


def test_names_stay_text():
    name = Text('</text><script>"&', "")
    svg = drawn(Plot(name, *AXES, (Line([0, 1], [0, 1], title=name),), (Mark(name, 0.5, 0.5),)))
    assert {element.tag for element in svg.iter()} == {"svg", "path", "text"}
    assert name.en in words(svg)
