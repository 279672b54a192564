"""PEER AT2: four header lines, then samples row by row."""

import re

from shosa.schemas.records.numbers import NUMBER
from shosa.schemas.records.remarks import other_quantity, units_named
from shosa.schemas.records.source import FETCH_AGAIN, Source, Trace, warn_if_vertical

_NEW = re.compile(rf"\s*NPTS\s*=\s*([0-9]{{1,9}})[\s,]*DT\s*=\s*({NUMBER})\s*(?:SEC|S\b|,|$)", re.IGNORECASE)
_OLD = re.compile(rf"\s*([0-9]{{1,9}})[\s,]+({NUMBER})\s+NPTS\s*,\s*DT", re.IGNORECASE)
_HEADER_ROWS = 4


def recognises(source: Source) -> bool:
    return source.line(1).lstrip().startswith("PEER ") or _count_and_step(source) is not None


def read(source: Source) -> Trace:
    if quantity := other_quantity(source.line(3)):
        raise source.refuse_quantity(3, quantity)
    if (header := _count_and_step(source)) is None:
        raise source.refuse(4, "a PEER record gives NPTS and DT on this line", FETCH_AGAIN)
    values = source.values(_HEADER_ROWS + 1)
    source.require_count(len(values), int(header[1]), 4)
    units = units_named(source.line(3))
    unit = units[0] if len(units) == 1 else None
    # Line 2 ends with the component, and in old files with the operator in brackets after it.
    _, comma, last = source.line(2).rpartition(",")
    component = last.partition("(")[0].strip() if comma else None
    dt = float(header[2].lower().replace("d", "e"))
    return Trace("peer", values, unit, dt, _HEADER_ROWS, component, warn_if_vertical(component))


def _count_and_step(source: Source) -> re.Match[str] | None:
    return _NEW.match(source.line(4)) or _OLD.match(source.line(4))
