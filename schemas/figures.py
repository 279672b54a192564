"""What the core gives the reports to draw. A figure is data: it says nothing of ink or paper."""

from dataclasses import dataclass, field
from typing import Any, Literal

from shosa.schemas.text import Text
from shosa.schemas.trace import Label

# main: the subject. second: a thing to compare it with, such as an idealised curve. faint: the background.
Weight = Literal["main", "second", "faint"]


@dataclass(frozen=True, eq=False)
class Line:
    """Points in SI, joined in order. A NaN lifts the pen."""

    x: Any = field(repr=False)
    y: Any = field(repr=False)
    weight: Weight = "main"
    title: Text | None = None
    fill: bool = False  # closed outlines, shaded. One inside another is a hole
    dot: float | None = None  # each point is a dot of this diameter, such as a bar, and none are joined. 0: the least


@dataclass(frozen=True)
class Dimension:
    """A length written beside a drawing: between two abscissae below it, or between two heights to its right."""

    axis: Literal["x", "y"]
    start: float
    end: float


@dataclass(frozen=True)
class Mark:
    """A named point, or with one coordinate left out, a limit across the figure."""

    name: Text
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True, eq=False)
class Plot:
    """One quantity against another. The labels give the axes their titles and units."""

    title: Text
    x: Label
    y: Label
    lines: tuple[Line, ...]
    marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, eq=False)
class Drawing:
    """Lines in metres, drawn to scale and with no axes."""

    title: Text
    lines: tuple[Line, ...]
    marks: tuple[Mark, ...] = ()
    dimensions: tuple[Dimension, ...] = ()


Figure = Plot | Drawing
