"""What a number format makes of a stored number. 0.0035 shown as 0.35% is read as it is shown."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from shosa.schemas.errors import BadValueError
from shosa.schemas.sheets.grid import Cell

# The formats that a workbook names by number alone (ECMA-376, part 1, 18.8.30), with the Japanese dates.
BUILT_IN = {9: "0%", 10: "0.00%"} | dict.fromkeys([*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)], "d")

_TOKEN = re.compile(r'"(?P<text>[^"]*)"|\\(?P<escaped>.)|[_*].|\[[^\]]*\]|general|g/標準|e[+-]|.', re.I | re.S)
_DIGITS = frozenset({"0", "#", "?", "general", "g/標準", "e+", "e-"})
_OF_A_DATE = re.compile(r"[ymdhsge]|\[(?:h+|m+|s+)\]")

DATE = BadValueError(
    "this cell holds a date or a time, as when Excel has changed 1-2 into 2 January",
    "format the cell as text or as a number, and type the value again",
)
_RESCALED = BadValueError(
    "the format of this cell shows another number than the one that is stored", "give the cell a plain number format"
)
_NOT_FINITE = BadValueError("this cell holds no finite number", "type the value again")


@dataclass(frozen=True, slots=True)
class NumberFormat:
    before: str = ""
    after: str = ""  # a unit may stand here, as in 0.0" mm"
    percent: bool = False
    flaw: BadValueError | None = None

    def cell(self, stored: str) -> Cell:
        try:
            number = float(stored)
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            return Cell(stored, flaw=_NOT_FINITE)
        digits = f"{number:.15g}"  # all that Excel shows; the rest is the noise of binary fractions
        if self.percent:
            digits = f"{Decimal(digits).scaleb(2):f}%"
        return Cell(f"{self.before}{digits}{self.after}".strip(), True, self.flaw)


def number_format(code: str) -> NumberFormat:
    """By its first section, which is that of positive numbers."""
    signs: list[str] = []
    before = after = ""
    for token in _TOKEN.finditer(code[:255]):
        if token[0] == ";":
            break
        if (words := token["text"] if token["escaped"] is None else token["escaped"]) is None:
            signs.append(token[0].lower())
        elif _DIGITS.isdisjoint(signs):
            before += words
        else:
            after += words
    if any(_OF_A_DATE.fullmatch(sign) for sign in signs):
        return NumberFormat(flaw=DATE)
    in_thousands = re.search(r"[0#?],+(?![0#?,])", "".join(signs))
    conditional = any(re.match(r"\[[<>=]", sign) for sign in signs) and (before + after).strip()
    if in_thousands or conditional or signs.count("%") > 1:
        return NumberFormat(flaw=_RESCALED)
    return NumberFormat(before, after, "%" in signs)
