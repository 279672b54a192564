"""What the reader of each format is given, and what it hands back."""

import math
import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from shosa.schemas.errors import Fault, InputError, Place, quoted
from shosa.schemas.records.numbers import numbers_on
from shosa.schemas.text import Text, fold

MAX_SAMPLES = 1_000_000

FETCH_AGAIN = "fetch the file again from its provider, and use it unedited"

VERTICAL = Text(
    "this is the vertical component, but it will be applied as a horizontal motion",
    "上下動成分の記録ですが、水平方向の入力地震動として扱います。",
)
_VERTICAL_NAMES = re.compile(r"ud[12]?|up|dwn|down|v|ver|vert|vertical|[hb][hln]z|上下動?|鉛直")


@dataclass(frozen=True)
class Trace:
    """The samples of one component, with whatever the file itself says of them."""

    format: str
    values: NDArray[np.float64]
    unit: str | None
    dt: float | None
    header_rows: int
    component: str | None = None
    warnings: tuple[Text, ...] = ()
    counted: bool = True  # the file says how many samples it has, so that it is known to be whole


@dataclass(frozen=True)
class Source:
    """The text of a record. Lines are numbered from 1, as in messages."""

    path: Path
    lines: list[str]

    def line(self, number: int) -> str:
        return self.lines[number - 1] if number <= len(self.lines) else ""

    def refuse(self, line: int | None, cause: str, fix: str) -> InputError:
        return InputError(Fault(Place(str(self.path), line), cause, fix))

    def refuse_text(self, line: int, fix: str) -> InputError:
        return self.refuse(line, f"{quoted(self.line(line).strip())} is not a row of finite numbers", fix)

    def refuse_quantity(self, line: int, quantity: str) -> InputError:
        return self.refuse(line, f"this is a record of {quantity}, not of acceleration", "use the acceleration record")

    def refuse_length(self, line: int | None = None) -> InputError:
        cause = f"the record has over {MAX_SAMPLES:,} samples"
        return self.refuse(
            line, cause, "keep only the part that shakes, or resample it; of several records, set column"
        )

    def rows(self, first: int, last: int | None = None) -> Iterator[tuple[int, list[float]]]:
        """The numbers on each line that is not blank, in a format that allows nothing else there."""
        for number, line in enumerate(self.lines[first - 1 : last], first):
            if line := line.rstrip(", \t\u3000"):
                values = numbers_on(line)
                if values is None or any(map(math.isnan, values)):
                    raise self.refuse_text(number, FETCH_AGAIN)
                yield number, values

    def values(self, first: int, last: int | None = None) -> NDArray[np.float64]:
        values = array("d")
        for number, row in self.rows(first, last):
            values.extend(row)
            if len(values) > MAX_SAMPLES:
                raise self.refuse_length(number)
        return np.array(values)

    def require_count(self, found: int, expected: float, line: int) -> None:
        if found != expected:
            state = "is cut short" if found < expected else "is too long"
            cause = f"the record {state}: the header promises {expected:.0f} samples, but there are {found}"
            raise self.refuse(line, cause, FETCH_AGAIN)

    def require_peak(self, values: NDArray[np.float64], expected: float, line: int) -> None:
        """Headers give the peak in gal to three decimals or to four figures."""
        found = np.abs(values).max()
        if not math.isclose(found, abs(expected), rel_tol=0.001, abs_tol=0.001):
            cause = f"the header gives a peak of {abs(expected):g} gal, but the samples reach {found:.6g} gal"
            raise self.refuse(line, cause, FETCH_AGAIN)


def component_key(name: str) -> str:
    """The form in which N-S and ns, or Ⅱ-Ⅰ-１ and II-I-1, are the same. II-I-1 and I-II-1 stay apart."""
    return re.sub(r"\b([neu])-([swd])", r"\1\2", fold(name))


def warn_if_vertical(component: str | None) -> tuple[Text, ...]:
    return (VERTICAL,) if component and _VERTICAL_NAMES.fullmatch(component_key(component)) else ()
