"""Writes docs/coverage.md from the shipped packs: `python benchmarks/coverage_table.py`. A test keeps it current."""

from collections import Counter
from pathlib import Path

from shosa.packs import library
from shosa.schemas.rulebook import Pack
from shosa.schemas.vocabulary import Status, weakest

PAGE = Path(__file__).resolve().parents[1] / "docs" / "coverage.md"
CODES = ("jssc-2003", "jsce-2003", "steel-diagnosis", "jra-1990", "jra-1996", "jra-2002", "jra-2012")

_HEAD = """# Coverage

What each pack checks, and what it leaves out. `python benchmarks/coverage_table.py` writes this page from the packs.

## Checks

A cell gives the status of the check's own source: **P**aper, **S**econdary or **U**nconfirmed. A verdict also carries
the status of every provision that it uses, which is often weaker. A case that no check applies to is `undetermined`.
"""


def table(headings: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [headings, ["---"] * len(headings), *rows])


def checks(packs: list[Pack]) -> str:
    rows = []
    for name in sorted({name for pack in packs for name in pack.checks}):
        found = [pack.checks.get(name) for pack in packs]
        kinds = dict.fromkeys(kind for check in found if check for kind in check.kinds)
        marks = [str(check.source.status)[0].upper() if check else "" for check in found]
        rows.append([f"`{name}`", ", ".join(kinds), *marks])
    return table(["Rule", "Members", *CODES], rows)


def statuses(packs: list[Pack]) -> str:
    rows = []
    for pack in packs:
        counts = Counter(weakest(source.status for source in entry.sources()) for entry in pack.entries)
        rows.append([f"`{pack.id}` {pack.version}", *(str(counts[status]) for status in (*Status, None))])
    return table(["Pack", *Status, "derived"], rows)


def left_out(packs: list[Pack]) -> str:
    texts = dict.fromkeys(text for pack in packs for text in pack.not_checked.values())
    rows = [[text.en, ", ".join(pack.id for pack in packs if text in pack.not_checked.values())] for text in texts]
    return table(["Not checked", "By"], rows)


def page() -> str:
    packs = [library().load(code) for code in CODES]
    sources = "\n## Sources\n\nProvisions and checks, by the weakest status in each.\n\n"
    return f"{_HEAD}\n{checks(packs)}{sources}{statuses(packs)}\n## Left out\n\n{left_out(packs)}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
