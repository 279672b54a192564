"""What titles, comments and column headings say about the numbers below them."""

import math
import re
from dataclasses import dataclass

from shosa.schemas.records.numbers import DELIMITERS, cells_of
from shosa.schemas.text import fold, normalise
from shosa.schemas.units import parse_unit

_ACCELERATION_UNITS = {
    "gal": r"(?<![a-z])gals?(?![a-z])|(?<![a-z])cm{per_second_squared}",
    "m/s2": r"(?<![a-z])m{per_second_squared}",
    "mm/s2": r"(?<![a-z])mm{per_second_squared}",
    "g": r"[(\[]\s?g\s?[)\]]|(?:\bin|\bof|units?\s?[:=]|単位\s?[:=])\s{{0,9}}g\b|_g\b",
}
_PER_SECOND_SQUARED = r"[/_]s(?:ec)?(?:\^?2|\*\*2|/s(?:ec)?)"
_ACCELERATION = re.compile(r"(?<![a-z])acc|加速度")
_OTHER_QUANTITIES = {
    "velocity": re.compile(r"(?<![a-z])(?:vel(?:ocity)?|kine|[cm]?m/s(?:ec)?)(?![a-z])|速度"),
    "displacement": re.compile(r"(?<![a-z])disp(?:lacement)?(?![a-z])|変位|[(\[][cm]?m[)\]]"),
}
_STATED_UNIT = re.compile(r"\W*(?:units?|単位)\s*[:=,]")
_STEP = re.compile(
    r"(?:(?<![a-z])(?:dt|δt|time step)|時間刻み|時間間隔)\s*(?:\(s(?:ec)?\)\s*)?[:=,][\s\",]*"
    r"((?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[+-]?[0-9]+)?)\s*(ms)?"
)
_RATE = re.compile(r"(?:sampling|サンプリング)\D{0,24}([1-9][0-9]{0,5}(?:\.[0-9]+)?)\s*hz")
_COUNT = re.compile(r"(?:(?<![a-z])(?:ndata|npts|samples)|データ数)\s*[:=,]\s*([0-9]{1,9})(?![0-9.,]*[0-9])")
_PEAK = re.compile(
    r"(?:(?:max|peak)[^:=]{0,24}acc|最大加速度)[^:=0-9]{0,16}[:=][\s\",]*-?((?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+))(?![0-9.e])"
)
_BRACKETS = re.compile(r"\s?[(\[][^()\[\]]*[)\]]$")
_LONGEST = 2000  # characters of a line that are looked at


def units_named(text: str) -> list[str]:
    """The units of acceleration that `text` mentions."""
    words = fold(text[:_LONGEST])
    return [
        unit
        for unit, pattern in _ACCELERATION_UNITS.items()
        if re.search(pattern.format(per_second_squared=_PER_SECOND_SQUARED), words)
    ]


def other_quantity(text: str) -> str | None:
    """Velocity or displacement, if `text` speaks of it and not of acceleration."""
    words = fold(text[:_LONGEST])
    if _ACCELERATION.search(words) or units_named(words):
        return None
    return next((quantity for quantity, pattern in _OTHER_QUANTITIES.items() if pattern.search(words)), None)


def same_unit(one: str, other: str) -> bool:
    return math.isclose(parse_unit(one).factor, parse_unit(other).factor)


def without_unit(heading: str) -> str:
    return _BRACKETS.sub("", heading)


@dataclass(frozen=True)
class Remarks:
    """The lines above the data of a plain file, by line number."""

    lines: dict[int, str]

    def steps(self) -> dict[int, float]:
        steps = {line: float(match[1]) / (1000 if match[2] else 1) for line, match in self._search(_STEP).items()}
        return {line: 1 / float(match[1]) for line, match in self._search(_RATE).items()} | steps

    def counts(self) -> dict[int, int]:
        return {line: int(match[1]) for line, match in self._search(_COUNT).items()}

    def peaks(self) -> list[str]:
        """As they are written, in whatever unit."""
        return [match[1] for match in self._search(_PEAK).values()]

    def stated_units(self) -> list[str]:
        """Units on a line of their own, such as `unit: gal`. One that is mentioned in passing may be the peak's."""
        lines = (text for text in self.lines.values() if _STATED_UNIT.match(fold(text[:_LONGEST])))
        return [unit for text in lines for unit in units_named(text)]

    def mentioned_units(self) -> list[str]:
        return list(dict.fromkeys(unit for text in self.lines.values() for unit in units_named(text)))

    def other_quantity(self) -> tuple[int, str] | None:
        """The line that says that the file holds something else, unless another speaks of acceleration."""
        if self._search(_ACCELERATION):
            return None
        return next(((line, found) for line, text in self.lines.items() if (found := other_quantity(text))), None)

    def headings(self, width: int) -> list[str]:
        """The heading of each column, with a row of units joined to the row of names above it."""
        rows: list[list[str]] = []
        for text in list(self.lines.values())[:-3:-1]:
            if (cells := _heading_cells(text, width)) is None:
                break
            rows.insert(0, cells)
            if not all(units_named(f"({cell})") or not without_unit(cell) or cell in ("s", "sec") for cell in cells):
                break
        if len(rows) == 2:
            return [f"{name} ({unit.strip('()[]')})" for name, unit in zip(*rows, strict=True)]
        return rows[0] if rows else [""] * width

    def _search(self, pattern: re.Pattern[str]) -> dict[int, re.Match[str]]:
        return {line: match for line, text in self.lines.items() if (match := pattern.search(fold(text[:_LONGEST])))}


def _heading_cells(text: str, width: int) -> list[str] | None:
    text = normalise(text[:_LONGEST]).lstrip("#%! ")
    delimiter = next((delimiter for delimiter in DELIMITERS if delimiter in text), None)
    cells = cells_of(text.rstrip(delimiter), delimiter) if delimiter else re.split(r"\s+(?![\s(\[])", text)
    return cells if len(cells) == width else None
