"""The one-page summary: what goes on it, and how much of that fits."""

import math
from dataclasses import dataclass
from itertools import accumulate

from rich.cells import cell_len

from shosa.reports import summary
from shosa.reports.wording import Wording
from shosa.schemas.matrix import Matrix
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.vocabulary import MotionName, Verdict

# Heights in mm, as dossier.css sets them. The room is what the fixed parts of the page leave.
_ROOM, _ROW, _LINE, _TABLE_HEAD, _MATRIX_HEAD = 202, 6.1, 4.4, 14, 12
_LETTER = 1.45  # the width of a half-width one
_BANNER_COLUMNS = 80
_MATRICES_ABREAST = 3


@dataclass(frozen=True)
class MemberRow:
    governing: CheckResult
    cells: dict[MotionName, list[CheckResult]]
    assessment: str  # the words that its checks show beside their verdicts

    @property
    def height(self) -> float:
        return _ROW + _LINE * bool(self.assessment)


@dataclass(frozen=True)
class DirectionTable:
    direction: str
    rows: list[MemberRow]  # worst first
    left_out: int


@dataclass(frozen=True)
class Overview:
    tables: list[DirectionTable]
    unsatisfied: list[list[CheckResult]]  # by member and check, worst first; empty unless all of them fit
    member_width: int  # mm


def remarks(result: Result, say: Wording) -> list[str]:
    """What must be said beside the verdict."""
    lines = [
        say.narrowed(result.scope) if result.scope.narrowed else "",
        say("required", status=say.word(result.required_status)) if result.required_status else "",
        say("as_built_only", names=", ".join(result.retrofits)) if result.retrofits else "",
    ]
    return [line for line in lines if line]


def matrices(result: Result) -> list[tuple[list[str], Matrix]]:
    """Each matrix once, with the packs that have it."""
    found = [(pack.id, matrix) for pack in result.packs for matrix in pack.matrices]
    found.sort(key=lambda pair: pair[1].name != "performance")
    groups = summary.grouped(found, lambda pair: repr(pair[1]))
    return [([pack for pack, _ in alike], alike[0][1]) for alike in groups.values()]


def summary_page(result: Result, say: Wording, notices: int) -> Overview:
    """As many members as fit on the page, beside `notices` more lines."""
    members = summary.grouped(summary.applicable(result.checks), lambda c: (c.direction, c.pack, c.member))
    rows = [
        MemberRow(summary.governing(own), summary.grouped(own, lambda c: c.motion), _assessment(own, result, say))
        for own in members.values()
    ]
    rows.sort(key=lambda row: summary.severity(row.governing), reverse=True)
    ranked = summary.grouped(rows, lambda row: row.governing.direction)

    heights = [_MATRIX_HEAD + _LINE * len(matrix.rows) for _, matrix in matrices(result)]
    room = _ROOM - _TABLE_HEAD * len(ranked) - _LINE * notices
    room -= sum(max(heights[start : start + _MATRICES_ABREAST]) for start in range(0, len(heights), _MATRICES_ABREAST))
    room -= _LINE * sum(math.ceil(cell_len(line) / _BANNER_COLUMNS) for line in remarks(result, say))
    room -= _LINE * math.ceil(len(result.packs) / 3) * (len(result.packs) > 1)
    # The worst of each direction is always there, and then the worst of the rest.
    leaders = [own[0] for own in ranked.values()]
    others = [row for row in rows if not any(row is leader for leader in leaders)]
    filled = accumulate(row.height for row in leaders + others)
    shown = {id(row) for row in leaders} | {
        id(row) for row, height in zip(leaders + others, filled, strict=True) if height <= room
    }
    tables = [
        DirectionTable(direction, kept, len(ranked[direction]) - len(kept))
        for direction in result.scope.directions
        if (kept := [row for row in ranked.get(direction, ()) if id(row) in shown])
    ]
    faulty = (check for check in result.checks if check.verdict in (Verdict.FAIL, Verdict.UNDETERMINED))
    unsatisfied = list(summary.grouped(faulty, lambda c: (c.pack, c.member, c.rule, c.part, c.verdict)).values())
    unsatisfied.sort(key=lambda checks: summary.severity(summary.governing(checks)), reverse=True)
    fits = sum(row.height for row in rows) + _TABLE_HEAD + _ROW * len(unsatisfied) <= room
    names = (row.governing.member + f" {row.governing.pack}" * (len(result.packs) > 1) for row in rows)
    width = min(max(20, round(_LETTER * max(map(cell_len, names), default=0)) + 3), 50)
    return Overview(tables, unsatisfied if fits else [], width)


def _assessment(checks: list[CheckResult], result: Result, say: Wording) -> str:
    """Each word with the motions under which it was found, where those differ."""
    found: dict[str, dict[str, dict[str, None]]] = {}
    for check in checks:
        for step in summary.shown_beside(check, result):
            if isinstance(step.value, str):
                words = found.setdefault(say.title(step.label), {})
                words.setdefault(say.word(step.value), {})[say(f"short_{check.motion}")] = None
    lines = (
        f"{title}: "
        + say("separator").join(
            say("bracketed", text=word, aside=", ".join(motions)) if len(words) > 1 else word
            for word, motions in words.items()
        )
        for title, words in found.items()
    )
    return "\u3000".join(sorted(lines, key=cell_len))  # the line is cut at its end
