"""NIED's K-NET and KiK-net ASCII: 17 header lines, then integer counts."""

import re

from shosa.schemas.records.source import FETCH_AGAIN, Source, Trace, component_key, warn_if_vertical
from shosa.schemas.text import Text, normalise

_HEADER_ROWS = 17
_POSITIVE = r"((?=[0.]*[1-9])[0-9]{1,12}(?:\.[0-9]{1,12})?)"
_KIK_NET_CHANNELS = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}

BOREHOLE = Text(
    "this is a KiK-net borehole channel; the motion at the surface (NS2, EW2) is usually much stronger",
    "KiK-netの地中観測点の記録です。地表の地震動（NS2、EW2）は通常これより大きくなります。",
)


def recognises(source: Source) -> bool:
    # Any of these will do, so that a damaged header is refused rather than its counts read as accelerations.
    return any(line.lstrip().startswith(("Origin Time", "Sampling Freq(Hz)")) for line in source.lines[:40])


def read(source: Source) -> Trace:
    rate = float(_field(source, 11, "Sampling Freq(Hz)", rf"{_POSITIVE}\s*Hz")[1])
    duration = float(_field(source, 12, "Duration Time(s)", _POSITIVE)[1])
    direction = _field(source, 13, "Dir.", "(N-S|E-W|U-D|[1-6])")[1]
    scale = _field(source, 14, "Scale Factor", rf"{_POSITIVE}\s*\(gal\)\s*/\s*{_POSITIVE}")
    peak = float(_field(source, 15, "Max. Acc. (gal)", _POSITIVE)[1])

    counts = source.values(_HEADER_ROWS + 1)
    source.require_count(len(counts), max(1, round(duration * rate)), 12)
    # The counts carry an offset, and the header's peak is that of the record less its mean.
    values = (counts - counts.mean()) * float(scale[1]) / float(scale[2])
    source.require_peak(values, peak, 15)

    component = _KIK_NET_CHANNELS.get(direction) or component_key(direction).upper()
    warnings = warn_if_vertical(component) + ((BOREHOLE,) if component.endswith("1") else ())
    network = "kiknet" if direction in _KIK_NET_CHANNELS else "knet"
    return Trace(network, values, "gal", 1 / rate, _HEADER_ROWS, component, warnings)


def _field(source: Source, line: int, label: str, value: str) -> re.Match[str]:
    # NIED's description of the format and its files differ in their full stops.
    spelling = re.escape(label).replace(r"\.", r"\.?")
    if match := re.fullmatch(rf"{spelling}\s*{value}", normalise(source.line(line)), re.IGNORECASE):
        return match
    raise source.refuse(line, f"a K-NET record gives {label!r} and its value on this line", FETCH_AGAIN)
