"""USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, then samples in cm/s²."""

import re

from shosa.schemas.records.source import FETCH_AGAIN, Source, Trace, warn_if_vertical

_KIND = re.compile(r"\s*[0-9] +((?:UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER.*)\s*")
_COMPONENT = re.compile(r"component\s*=\s*(\S+)")
_LAST_REAL_LINE = 27
_NOT_GIVEN = 1e38  # reals that are not given are written as 1.7E+38


def recognises(source: Source) -> bool:
    return _KIND.fullmatch(source.line(1)) is not None


def read(source: Source) -> Trace:
    if "ACCELEROGRAM" not in source.line(1):
        raise source.refuse_quantity(1, source.line(1).split(maxsplit=1)[1].strip().lower())
    integers, reals = source.values(12, 17), source.values(18, _LAST_REAL_LINE)
    if (len(integers), len(reals)) != (48, 50):
        raise source.refuse(12, "an SMC header holds 48 integers and 50 reals from this line on", FETCH_AGAIN)
    comments, count, rate = int(integers[15]), integers[16], float(reals[1])
    if comments < 0 or count < 1 or not 0 < rate < _NOT_GIVEN:
        cause = "the header lacks the number of comments, the number of samples or the sampling rate"
        raise source.refuse(13, cause, "use the corrected, evenly sampled record")

    header_rows = _LAST_REAL_LINE + comments
    values = source.values(header_rows + 1)
    source.require_count(len(values), count, 14)
    # Reals 30 and 32 are the largest and the smallest sample.
    extremes = abs(reals[29]), abs(reals[31])
    if max(extremes) < _NOT_GIVEN:
        source.require_peak(values, max(extremes), 23)
    component = match[1] if (match := _COMPONENT.search(source.line(6))) else None
    return Trace("smc", values, "gal", 1 / rate, header_rows, component, warn_if_vertical(component))
