"""Engineers' units: a closed table, so that `gal` is never a gallon nor `g` a gram."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache

import pint
from pint.util import UnitsContainer

from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.text import normalise, normalise_number

Dimension = UnitsContainer

STANDARD_GRAVITY = 9.80665

_DEFINITIONS = {
    "m": "[length]",
    "kg": "[mass]",
    "s": "[time]",
    "mm": "0.001 * m",
    "cm": "0.01 * m",
    "km": "1000 * m",
    "t": "1000 * kg",
    "Hz": "1 / s",
    "kine": "cm / s",
    "gal": "cm / s ** 2",
    "g": f"{STANDARD_GRAVITY} * m / s ** 2",
    "N": "kg * m / s ** 2",
    "kN": "1000 * N",
    "MN": "1000000 * N",
    "kgf": "kg * g",
    "tf": "t * g",
    "Pa": "N / m ** 2",
    "kPa": "1000 * Pa",
    "MPa": "1000000 * Pa",
    "GPa": "1000000000 * Pa",
    "J": "N * m",
    "kJ": "1000 * J",
    "rad": "1",
    "deg": f"{math.pi / 180!r}",
    "percent": "0.01",
    "microstrain": "0.000001",
}
SYMBOLS = tuple(_DEFINITIONS)

_SPELLINGS = {symbol.casefold(): (symbol,) for symbol in SYMBOLS} | {
    "%": ("percent",),
    "μ": ("microstrain",),
    "με": ("microstrain",),
    "°": ("deg",),
    "度": ("deg",),
    "sec": ("s",),
    "秒": ("s",),
    "ton": ("t",),
    "tonf": ("tf",),
    **{f"{force}m".casefold(): (force, "m") for force in ("N", "kN", "MN", "tf", "kgf")},
}
# Real SI units that differ from one of ours only by case, and from it in size by a factor of a million or more.
_LOOKALIKES = frozenset({"mN", "mPa", "Mm", "nm", "mNm"})

# A dimension's name, its SI unit, and the unit that a message suggests.
_KINDS = (
    ("a plain number", "", ""),
    ("a length", "m", "mm"),
    ("an area", "m2", "mm2"),
    ("a section modulus", "m3", "m3"),
    ("a second moment of area", "m4", "m4"),
    ("a mass", "kg", "t"),
    ("a time", "s", "s"),
    ("a frequency", "Hz", "Hz"),
    ("a velocity", "m/s", "m/s"),
    ("an acceleration", "m/s2", "gal"),
    ("a force", "N", "kN"),
    ("a moment", "N·m", "kN·m"),
    ("a stress", "Pa", "N/mm2"),
    ("a stiffness", "N/m", "kN/m"),
    ("a unit weight", "N/m3", "kN/m3"),
    ("a curvature", "1/m", "1/m"),
)

_FACTOR = re.compile(r"([A-Za-z]+|με?|[%°度秒])(?:(?:\^|\*\*)(-?[1-9])|([2-9]))?")
_TIMES = re.compile(r"\s*(?:[·・⋅.×]|(?<!\*)\*(?!\*)|-(?=[A-Za-z]))\s*|\s+")
_NUMBER = re.compile(
    r"[+-]?(?:[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)(?![0-9])(?:\.[0-9]*)?|[0-9]+\.?[0-9]*|\.[0-9]+)"
    r"(?:[eE][+-]?[0-9]+)?"
)
_LONGEST = 80


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    factor: float  # the size of one such unit in SI
    dimension: Dimension


@cache
def _registry() -> "pint.UnitRegistry[float]":
    registry: pint.UnitRegistry[float] = pint.UnitRegistry(None)
    for symbol, definition in _DEFINITIONS.items():
        registry.define(f"{symbol} = {definition}")
    return registry


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A product of units, with everything after a slash below the line: `kN·m`, `N/mm2`, `cm/s/s`."""
    written = normalise(text)
    if len(written) > _LONGEST:
        raise BadValueError(f"{quoted(text)} is not a unit", "write a unit such as mm, kN or N/mm2")
    quantity = _registry().Quantity(1.0)
    for position, group in enumerate(written.split("/")):
        group = group.strip().removeprefix("(").removesuffix(")")
        if position == 0 and group in ("", "1", "-"):
            continue
        for factor in _TIMES.split(group):
            symbols, power = _parse_factor(factor, written)
            for symbol in symbols:
                quantity = quantity * _registry().Quantity(1.0, symbol) ** (-power if position else power)
    # Fifteen digits shed the noise of the conversion, so that 1 N/mm2 is exactly 1 MPa.
    size = float(f"{quantity.to_root_units().magnitude:.15g}")
    if not 0 < size < math.inf:
        raise BadValueError(f"{quoted(text)} is not a usable unit", "write a unit such as mm, kN or N/mm2")
    return Unit(written, size, quantity.dimensionality)


def _parse_factor(factor: str, whole: str) -> tuple[tuple[str, ...], int]:
    match = _FACTOR.fullmatch(factor)
    if match is None or match[1] in _LOOKALIKES or match[1].casefold() not in _SPELLINGS:
        raise BadValueError(f"{quoted(whole)} is not a known unit", suggest(factor, SYMBOLS, most=len(SYMBOLS)))
    symbols, power = _SPELLINGS[match[1].casefold()], int(match[2] or match[3] or 1)
    # In kNm2 the power belongs to the metre alone.
    return ((symbols[0], *symbols[1:] * power), 1) if len(symbols) > 1 and power > 1 else (symbols, power)


def split_quantity(text: str) -> tuple[float, str]:
    """The number that `text` starts with, and whatever follows it."""
    written = normalise_number(text)
    match = _NUMBER.match(written) if len(written) <= _LONGEST else None
    if match is None:
        raise BadValueError(f"{quoted(text)} is not a number", "write a finite number in digits, such as 12.5")
    rest = written[match.end() :].strip()
    if re.match(",[0-9]", rest):
        raise BadValueError(f"the comma in {quoted(text)} is ambiguous", "write the decimal mark as a point")
    if (re.match(r"[.^:×*]", rest) or rest[:1].isnumeric()) and not rest.startswith("1/"):
        raise BadValueError(f"{quoted(text)} is not one number", "write one number, with a power of ten as in 2.0e5")
    number = float(match[0].replace(",", "").replace(" ", ""))
    if not math.isfinite(number):
        raise BadValueError(f"{quoted(text)} is too large", "check the exponent")
    return number, rest


def parse_quantity(text: str, like: str, *, default_unit: str = "") -> float:
    """`text` in SI. It must have the dimension of the unit `like`; a bare number takes `default_unit`."""
    number, written = split_quantity(text)
    unit, wanted = parse_unit(written or default_unit), parse_unit(like)
    if unit.dimension != wanted.dimension and not unit.text:
        raise BadValueError(
            f"{quoted(text)} has no unit", f"add the unit of {describe(wanted.dimension)}, such as {like}"
        )
    require_dimension(unit, like, text)
    if not math.isfinite(value := number * unit.factor):
        raise BadValueError(f"{quoted(text)} is too large", "check the exponent")
    return value


def require_dimension(unit: Unit, like: str, written: str) -> None:
    wanted = parse_unit(like).dimension
    if unit.dimension == wanted:
        return
    if unit.dimension * parse_unit("g").dimension == wanted and re.match("t|kg", unit.text, re.IGNORECASE):
        fix = "t and kg are masses; write tf or kgf for their weight"
    else:
        fix = f"use a unit such as {like}" if like else "leave the unit out, or use %"
    raise BadValueError(f"{quoted(written)} is {describe(unit.dimension)}, but {describe(wanted)} is needed", fix)


@cache
def _kinds() -> dict[Dimension, tuple[str, str, str]]:
    return {parse_unit(kind[1]).dimension: kind for kind in _KINDS}


def describe(dimension: Dimension) -> str:
    return _kinds()[dimension][0] if dimension in _kinds() else f"a quantity in {si_unit(dimension)}"


def si_unit(dimension: Dimension) -> str:
    if dimension in _kinds():
        return _kinds()[dimension][1]
    powers = ((symbol, dimension[_DEFINITIONS[symbol]]) for symbol in ("kg", "m", "s"))
    return "·".join(symbol if power == 1 else f"{symbol}^{power}" for symbol, power in powers if power)


def customary_unit(dimension: Dimension) -> str:
    """The unit in which a bridge engineer would print such a quantity; empty if there is no custom."""
    return _kinds()[dimension][2] if dimension in _kinds() else ""
