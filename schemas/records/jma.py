"""The Japan Meteorological Agency's CSV: seven header lines, then rows of NS, EW and UD."""

import re
from array import array

import numpy as np

from shosa.schemas.errors import quoted
from shosa.schemas.records.remarks import other_quantity, units_named
from shosa.schemas.records.source import FETCH_AGAIN, Source, Trace, component_key, warn_if_vertical
from shosa.schemas.text import Text, normalise

_HEADER_ROWS = 7
_COMPONENTS = ["NS", "EW", "UD"]
_RATE = re.compile(r"\W*SAMPLING RATE\s*=\s*([1-9][0-9]{0,5}(?:\.[0-9]+)?)\s*Hz", re.IGNORECASE)

_ODD_LENGTH = Text(
    "the record does not last a whole number of seconds, as JMA's do; it may be cut short",
    "記録長が整数秒ではありません。記録の欠落がないか確認してください。",
)


def recognises(source: Source) -> bool:
    return source.line(1).lstrip(' "').upper().startswith("SITE CODE")


def read(source: Source, component: str | None) -> Trace:
    if (rate := _RATE.match(normalise(source.line(4)))) is None:
        raise source.refuse(4, "a JMA record gives its SAMPLING RATE on this line", FETCH_AGAIN)
    if quantity := other_quantity(source.line(5)):
        raise source.refuse_quantity(5, quantity)
    if len(units := units_named(source.line(5))) != 1:
        raise source.refuse(5, "a JMA record gives its UNIT of acceleration on this line", FETCH_AGAIN)
    names = re.findall(r"\w+", normalise(source.line(7)).upper())
    if sorted(names) != sorted(_COMPONENTS):
        raise source.refuse(7, "a JMA record names NS, EW and UD on this line", FETCH_AGAIN)

    chosen = component_key(component or "").upper()
    if chosen not in names:
        cause = f"there is no component {quoted(component)}" if component else "the file holds three components"
        raise source.refuse(7, cause, "set component to NS, EW or UD")
    values, column = array("d"), names.index(chosen)
    for number, row in source.rows(_HEADER_ROWS + 1):
        if len(row) != len(names):
            raise source.refuse(number, f"three values are needed on this line, not {len(row)}", FETCH_AGAIN)
        values.append(row[column])
    warnings = warn_if_vertical(chosen) + ((_ODD_LENGTH,) if len(values) % float(rate[1]) else ())
    return Trace("jma", np.array(values), units[0], 1 / float(rate[1]), _HEADER_ROWS, chosen, warnings, counted=False)
