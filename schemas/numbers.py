"""Numbers as they are printed."""

import math

from shosa.schemas.expression import Value
from shosa.schemas.units import parse_unit

# Values this close, relatively, are equal: it is the noise of floats and unit conversions.
FLOAT_NOISE = 1e-9


def format_number(number: float, digits: int = 4) -> str:
    """`digits` significant figures, keeping every digit before the point."""
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e9:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{number:,.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_value(value: Value | None, unit: str = "", digits: int = 4) -> str:
    """An SI value in the unit `unit`."""
    if value is None:
        return "-"
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    return f"{format_number(value / parse_unit(unit).factor, digits)} {unit}".strip()


def format_ratio(ratio: float | None) -> str:
    """Rounded up, so that a failing ratio never prints as 1.000."""
    if ratio is None:
        return "-"
    if abs(ratio) >= 1000:
        return format_number(ratio)
    return f"{math.ceil(ratio * 1000 * (1 - FLOAT_NOISE)) / 1000:.3f}"
