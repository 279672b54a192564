"""From a file and its options to a record in SI."""

import hashlib
import math
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from shosa.schemas.errors import BadValueError, Faults, InputError, Place, quoted
from shosa.schemas.files import MEGABYTE, decode, read_bytes
from shosa.schemas.records import columns, generated, jma, knet, peer, smc
from shosa.schemas.records.plausibility import doubts
from shosa.schemas.records.record import Record, RecordOptions, require_time_step
from shosa.schemas.records.remarks import same_unit
from shosa.schemas.records.source import MAX_SAMPLES, Source, Trace, component_key
from shosa.schemas.records.workbook import sheet_lines
from shosa.schemas.sheets.xlsx import is_workbook
from shosa.schemas.units import parse_unit

MAX_BYTES = 32 * MEGABYTE
_STARTS_A_NUMBER = re.compile(r"^[ \t\"]*+[-+.0-9]", re.MULTILINE)
_PLAIN = ("columns", "generated")


def read_record(path: Path, options: RecordOptions) -> Record:
    """Raises `InputError` for a file that is damaged, ambiguous, implausible or at odds with `options`."""
    content = read_bytes(path, limit=MAX_BYTES)
    source = _source(content, path, options)
    with np.errstate(over="ignore", invalid="ignore"):  # what overflows is refused as implausible
        trace = _read_trace(source, options)
        unit, dt = _reconcile(trace, options, Place(str(path)))
        values = trace.values - trace.values.mean() if options.remove_mean else trace.values
        acceleration = values * (parse_unit(unit).factor * options.scale)
    # One file may hold several records, and the name tells them apart.
    part = trace.component if trace.format == "jma" or (options.component and trace.format in _PLAIN) else None
    part = part or (f"column {options.column}" if isinstance(options.column, int) else None)
    part = ", ".join(filter(None, (options.sheet, part)))
    name = f"{path.name} ({part})" if part else path.name
    record = Record(name, trace.format, dt, acceleration, hashlib.sha256(content).hexdigest())
    try:
        return replace(record, warnings=trace.warnings + doubts(record, counted=trace.counted or bool(options.samples)))
    except BadValueError as error:
        raise InputError(error.at(Place(str(path)))) from None


def _source(content: bytes, path: Path, options: RecordOptions) -> Source:
    """Refuses a record that is too long before any of it is parsed."""
    empty = Source(path, [])
    if is_workbook(content):
        return Source(path, sheet_lines(content, empty, options.sheet))
    if options.sheet:
        raise empty.refuse(None, "a sheet is named, but this is no workbook", "leave sheet out")
    text = decode(content, path).rstrip("\x1a\n")
    if (lines := text.count("\n")) > 2 * MAX_SAMPLES:
        raise empty.refuse_length()
    if lines >= MAX_SAMPLES and len(_STARTS_A_NUMBER.findall(text)) > MAX_SAMPLES + (options.skip_rows or 0):
        raise empty.refuse_length()
    source = Source(path, text.split("\n"))
    longest = max(source.lines, key=len)
    if max(*map(longest.count, ".,;\t"), len(longest.split(maxsplit=MAX_SAMPLES))) > MAX_SAMPLES:
        raise empty.refuse_length()
    return source


def _read_trace(source: Source, options: RecordOptions) -> Trace:
    for standard in (knet, peer, smc):
        if standard.recognises(source):
            trace: Trace = standard.read(source)
            return trace
    if jma.recognises(source):
        return jma.read(source, options.component)
    return (generated.read if generated.recognises(source) else columns.read)(source, options)


def _reconcile(trace: Trace, options: RecordOptions, place: Place) -> tuple[str, float]:
    """The unit and the time step, from the file or the options. Where both speak they must agree."""
    faults = Faults()

    def contradiction(option: str, given: object, found: object) -> None:
        faults.add(place, f"{option} is given as {given}, but in the file it is {found}", f"leave {option} out")

    if not 2 <= len(trace.values) <= MAX_SAMPLES:
        cause = f"a record has from 2 to {MAX_SAMPLES:,} samples, not {len(trace.values):,}"
        faults.add(place, cause, "check that it is the right file")
    elif options.samples not in (None, len(trace.values)):
        cause = f"samples is given as {options.samples}, but the file holds {len(trace.values)}"
        faults.add(place, cause, "fetch the file again if it is cut short, or correct samples")

    unit = trace.unit or options.unit or ""
    if not unit:
        faults.add(place, "the file does not state its unit", "set unit to gal, g or m/s2")
    elif options.unit and not same_unit(unit, options.unit):
        contradiction("unit", options.unit, unit)

    dt = options.dt if trace.dt is None else trace.dt
    if dt is None:
        faults.add(place, "the file does not state its time step", "set dt, such as 0.01 s")
    elif options.dt and not math.isclose(dt, options.dt, rel_tol=0.001):
        contradiction("dt", f"{options.dt:g} s", f"{dt:g} s")
    else:
        with faults.collect(place):
            require_time_step(dt)

    if options.component and component_key(options.component) != component_key(trace.component or ""):
        contradiction("component", quoted(options.component), quoted(trace.component or "not named"))
    if trace.format not in _PLAIN:
        if options.column not in (None, "all") or (options.column and trace.format == "jma"):
            faults.add(place, f"a {trace.format.upper()} record has no column to choose", "leave column out")
        if options.skip_rows not in (None, 0, trace.header_rows):
            contradiction("skip_rows", options.skip_rows, trace.header_rows)
    faults.raise_any()
    assert dt is not None
    return unit, dt
