"""From a file and its options to a record in SI."""

import hashlib
import math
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
from shosa.schemas.units import parse_unit

MAX_BYTES = 32 * MEGABYTE
_PLAIN = ("columns", "generated")


def read_record(path: Path, options: RecordOptions) -> Record:
    """Raises `InputError` for a file that is damaged, ambiguous, implausible or at odds with `options`."""
    content = read_bytes(path, limit=MAX_BYTES)
    text = decode(content, path).rstrip("\x1a\n")  # DOS programs end a file with Ctrl-Z
    if text.count("\n") > 2 * MAX_SAMPLES:
        raise Source(path, []).refuse(None, "the file has too many lines", f"keep at most {MAX_SAMPLES:,} samples")
    with np.errstate(over="ignore", invalid="ignore"):  # what overflows is refused as implausible
        trace = _read_trace(Source(path, text.split("\n")), options)
        unit, dt = _reconcile(trace, options, Place(str(path)))
        acceleration = trace.values * (parse_unit(unit).factor * options.scale)
    # One file may hold several records, and the name tells them apart.
    part = trace.component if trace.format == "jma" or (options.component and trace.format in _PLAIN) else None
    part = part or (f"column {options.column}" if isinstance(options.column, int) else None)
    name = f"{path.name} ({part})" if part else path.name
    record = Record(name, trace.format, dt, acceleration, hashlib.sha256(content).hexdigest())
    try:
        return replace(record, warnings=trace.warnings + doubts(record))
    except BadValueError as error:
        raise InputError(error.at(Place(str(path)))) from None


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
