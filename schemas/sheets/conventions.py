"""What people write in a table besides its headings and values."""

import re
from collections.abc import Iterable

from shosa.schemas.sheets.grid import Row

NO_VALUE = frozenset({"-", "--", "---", "－", "ー", "―", "—", "–", "−", "‐"})
DITTO = frozenset({"〃", "同上", "″", "同", "々", "ditto"})
BESIDE_UNITS = frozenset({"", "unit", "units", "単位", "(単位)", "[]", "()"})  # squeezed, so a dash is empty
_REMARK = re.compile(r"[※*＊#]|注|備考|(?:notes?|remarks?)\b", re.IGNORECASE)
_ANOTHER_DELIMITER = re.compile(r"(?:[^,;\t]*[,;\t]){3}")


def without_prose(rows: Iterable[Row], *, last: bool) -> list[Row]:
    """The rows of a table less its remarks and, unless it is the `last` on its sheet, the title of the next."""
    kept = [row for row in rows if not _REMARK.match(_only_text(row))]
    while kept and not last and (text := _only_text(kept[-1])) and not _ANOTHER_DELIMITER.match(text[:1000]):
        kept.pop()
    return kept


def _only_text(row: Row) -> str:
    """Empty unless the row is one piece of text."""
    first, *others = row.distinct
    return "" if others or first.flaw or first.number else first.text
