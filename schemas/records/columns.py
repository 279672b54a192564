"""Plain text and CSV: one column, a time column with others, or several samples a line."""

import math

import numpy as np
from numpy.typing import NDArray

from shosa.schemas.errors import quoted
from shosa.schemas.records.record import RecordOptions
from shosa.schemas.records.remarks import other_quantity, same_unit, units_named, without_unit
from shosa.schemas.records.source import Source, Trace, component_key, warn_if_vertical
from shosa.schemas.records.table import SKIP_HEADER, Table, read_table
from shosa.schemas.text import Text
from shosa.schemas.units import STANDARD_GRAVITY

_TIME_TOLERANCE = 0.05  # of a step: room for times that were printed rounded
_FEWEST_IN_A_RUN = 4  # two or three values a line are more often components than consecutive samples
_CLEARLY_SMOOTHER = 0.8
_NUMERIC_HEADER = 5  # values at the top that are searched for a count of the rest
_BETWEEN_UNITS = [
    1.0,
    *(ratio**power for ratio in (100, STANDARD_GRAVITY, 100 * STANDARD_GRAVITY) for power in (1, -1)),
]

_ANOTHER_PEAK = Text(
    "the header gives a peak of {stated}, but the samples reach {found:.5g}; the record may be cut short or rescaled",
    "ヘッダーの最大加速度 {stated} が、データの最大値 {found:.5g} と一致しません。欠落や倍率を確認してください。",
)


def read(source: Source, options: RecordOptions) -> Trace:
    return _Reader(source, options).read()


class _Reader:
    def __init__(self, source: Source, options: RecordOptions) -> None:
        self.source = source
        self.options = options
        chosen = isinstance(options.column, int) or bool(options.component)
        self.table = read_table(source, options.skip_rows or 0, column_chosen=chosen)
        self.remarks = self.table.remarks
        self.headings = self.remarks.headings(self.table.cells.shape[1])
        self.first_line = int(self.table.lines[0])

    def read(self) -> Trace:
        columns = np.flatnonzero(~np.isnan(self.table.cells).all(axis=0)).tolist()
        dt = None
        if len(columns) > 1 and _is_counter(self.table.cells[:, columns[0]]):
            del columns[0]
        if len(columns) > 1 and _is_time(self.table.cells[:, columns[0]]):
            dt = self._time_step(self.table.cells[:, columns.pop(0)])
        else:
            self._require_no_gap()

        column = self._choose(columns)
        if column is not None and self.table.ends_short:
            raise self.source.refuse(int(self.table.lines[-1]), "the last row is cut short", "fetch the file again")
        values = self._samples(column)
        if dt is None:
            self._require_no_clock(values)
        if dt is None and self.options.skip_rows is None:
            self._require_no_numeric_header(values)
        for line, count in self.remarks.counts().items():
            self.source.require_count(len(values), count, line)

        heading = "" if column is None else self.headings[column]
        self._require_acceleration(heading)
        component = without_unit(heading) if len(columns) > 1 or self.options.component else None
        unit, dt = self._unit(heading), self._agreed_step(dt)
        warnings = warn_if_vertical(without_unit(heading)) + self._peak_warnings(columns)
        counted = bool(self.remarks.counts())
        return Trace("columns", values, unit, dt, self.first_line - 1, component or None, warnings, counted)

    def _peak_warnings(self, columns: list[int]) -> tuple[Text, ...]:
        """A peak in free text may be that of any column, and in any unit of acceleration."""
        if not (stated := self.remarks.peaks()):
            return ()
        found = np.outer(np.nanmax(np.abs(self.table.cells[:, columns]), axis=0), _BETWEEN_UNITS)
        for peak in stated:
            last_digit = 10.0 ** -len(peak.partition(".")[2])
            if np.isclose(found, float(peak), rtol=0.005, atol=last_digit / 2).any():
                return ()
        return (_ANOTHER_PEAK.format(stated=stated[0], found=float(found[:, 0].max())),)

    def _time_step(self, times: NDArray[np.float64]) -> float:
        steps = np.diff(times)
        usual = np.nanmedian(steps)
        uneven = ~(np.abs(steps - usual) < 2 * _TIME_TOLERANCE * usual)
        if not uneven.any():  # a small change of step shows only as it adds up
            uneven = (np.abs(times - np.linspace(times[0], times[-1], len(times))) > _TIME_TOLERANCE * usual)[1:]
        if uneven.any():
            row = int(uneven.argmax()) + 1
            cause = f"the time step is not uniform: {times[row]:g} follows {times[row - 1]:g}, in steps of {usual:.4g}"
            fix = SKIP_HEADER if row == 1 else "restore the missing rows, or resample the record at one step"
            raise self.source.refuse(int(self.table.lines[row]), cause, fix)
        return float(f"{steps.mean():.7g}")

    def _require_no_gap(self) -> None:
        spacing = np.diff(self.table.lines)
        if len(spacing) and spacing.max() > spacing.min():
            line = int(self.table.lines[(spacing > spacing.min()).argmax()]) + 1
            cause = "the data break off here, and there is no time column to show that no sample is missing"
            raise self.source.refuse(line, cause, f"remove the line if nothing is missing; {SKIP_HEADER}")

    def _choose(self, columns: list[int]) -> int | None:
        """The index of the column to read, or None to read them all row by row."""
        wanted, component = self.options.column, self.options.component
        all_are_samples = len(columns) == self.table.cells.shape[1]
        in_runs = all_are_samples and _runs_along_rows(self.table)
        if wanted == "all" and all_are_samples:
            return None
        if wanted is None and component:
            named = [c for c in columns if component_key(without_unit(self.headings[c])) == component_key(component)]
            if len(named) == 1:
                return named[0]
            cause = f"no one column is headed {quoted(component)}"
        elif wanted is None:
            if len(columns) == 1 or in_runs:
                return None if in_runs else columns[0]
            cause = f"there are {len(columns)} columns of values"
        elif in_runs:
            cause = "the values on each line are consecutive samples of one record, not separate columns"
            raise self.source.refuse(self.first_line, cause, "leave column out")
        elif wanted != "all" and wanted - 1 in columns:
            return wanted - 1
        else:
            cause = f"column {wanted} does not hold accelerations" + (" alone" if wanted == "all" else "")
        choices = ", ".join(f"{c + 1} {quoted(self.headings[c])}".removesuffix(" ''") for c in columns[:20])
        or_all = ", or to all if each line holds consecutive samples" if all_are_samples and len(columns) > 1 else ""
        raise self.source.refuse(self.first_line, cause, f"set column to one of {choices}{or_all}")

    def _samples(self, column: int | None) -> NDArray[np.float64]:
        """Empty cells at the end mean that this wave is shorter than those beside it."""
        cells = self.table.cells if column is None else self.table.cells[:, [column]]
        values = cells.ravel()
        values = values[: np.flatnonzero(~np.isnan(values))[-1] + 1]
        if (empty := np.isnan(values)).any():
            line = int(self.table.lines[empty.argmax() // cells.shape[1]])
            raise self.source.refuse(line, "a sample is missing from this row", "fill the empty cell")
        return values

    def _require_no_clock(self, values: NDArray[np.float64]) -> None:
        steps = np.diff(values)
        if len(steps) >= 10 and np.ptp(steps) < _TIME_TOLERANCE * steps.mean():
            cause = "these values rise in equal steps, so they are times and not accelerations"
            raise self.source.refuse(self.first_line, cause, "put the time first and the accelerations after it")

    def _require_no_numeric_header(self, values: NDArray[np.float64]) -> None:
        for value in values[:_NUMERIC_HEADER].tolist():
            if value.is_integer() and value > 10 and 0 < len(values) - value <= _NUMERIC_HEADER:
                cause = f"{value:g} near the top looks like the number of samples, not like a sample"
                raise self.source.refuse(self.first_line, cause, f"{SKIP_HEADER}; if there is no header, to 0")

    def _require_acceleration(self, heading: str) -> None:
        if quantity := other_quantity(heading):
            raise self.source.refuse_quantity(max(self.remarks.lines), quantity)
        if not units_named(heading) and (found := self.remarks.other_quantity()):
            cause = f"this line speaks of {found[1]}, and none of acceleration"
            raise self.source.refuse(found[0], cause, "use the acceleration record; if this is one, set skip_rows")

    def _unit(self, heading: str) -> str | None:
        stated = list(dict.fromkeys(units_named(heading) + self.remarks.stated_units()))
        if len(stated) > 1:
            cause = f"the header gives the unit as both {stated[0]} and {stated[1]}"
            raise self.source.refuse(max(self.remarks.lines), cause, "correct the header")
        mentioned, given = self.remarks.mentioned_units(), self.options.unit
        if given and mentioned and not any(same_unit(given, unit) for unit in mentioned):
            cause = f"the unit is given as {given}, but the header speaks of {' and '.join(mentioned)}"
            raise self.source.refuse(None, cause, "correct the unit or, if the header is wrong, skip it with skip_rows")
        return stated[0] if stated else None

    def _agreed_step(self, dt: float | None) -> float | None:
        for line, step in self.remarks.steps().items():
            if dt is not None and not math.isclose(step, dt, rel_tol=0.001):
                cause = f"this line gives a time step of {step:g} s, but elsewhere in the file it is {dt:g} s"
                raise self.source.refuse(line, cause, "correct the one that is wrong")
            dt = step if dt is None else dt
        return dt


def _is_counter(column: NDArray[np.float64]) -> bool:
    return len(column) > 1 and bool((np.diff(column) == 1).all())


def _is_time(column: NDArray[np.float64]) -> bool:
    """Ground acceleration falls about as often as it rises. Time, even when damaged or reversed, runs one way."""
    steps = np.diff(column)
    fewer, more = sorted([int((steps > 0).sum()), int((steps < 0).sum())])
    return more > 3 * fewer and 10 * more > len(steps)


def _runs_along_rows(table: Table) -> bool:
    """Whether each line holds consecutive samples. Shape cannot tell, but a record is smoothest in its own order."""
    rows = table.cells[:-1] if table.ends_short else table.cells
    if rows.shape[1] < _FEWEST_IN_A_RUN:
        return False
    if len(rows) < 2:
        return True
    down = np.abs(np.diff(rows, axis=0)).mean()
    along = max(np.abs(np.diff(rows, axis=1)).mean(), np.abs(rows[1:, 0] - rows[:-1, -1]).mean())
    return bool(down > _CLEARLY_SMOOTHER * along if table.ends_short else along < _CLEARLY_SMOOTHER * down)
