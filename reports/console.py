"""A terminal on which users' text stays text."""

import re

from rich import box
from rich.console import Console
from rich.table import Table

_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_PIPED_WIDTH = 160


def printable(text: str) -> str:
    """`text` with escape sequences and direction overrides made visible."""
    return _CONTROLS.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def console() -> Console:
    terminal = Console(markup=False, emoji=False, highlight=False)
    if not terminal.is_terminal:
        terminal.width = max(terminal.width, _PIPED_WIDTH)
    return terminal


def table(*headings: str, numeric: tuple[int, ...] = ()) -> Table:
    """A plain table whose columns at the positions `numeric` are set flush right. No cell is ever cut short."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for position, heading in enumerate(headings):
        grid.add_column(heading, justify="right" if position in numeric else "left", overflow="fold")
    return grid
