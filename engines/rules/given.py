"""Evaluating a pack on values that someone typed, with no bridge: the command line and examples."""

from collections.abc import Mapping
from dataclasses import replace

from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.schemas.errors import BadValueError, Faults, Place, quoted, suggest
from shosa.schemas.expression import Value
from shosa.schemas.facts import Role, has_role
from shosa.schemas.fields import read_flag, read_quantity
from shosa.schemas.ranges import read_range
from shosa.schemas.rulebook import Pack, Truth, Words
from shosa.schemas.text import fold
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import ALIASES


def evaluation_of(pack: Pack, given: Mapping[str, tuple[str, Place]]) -> Evaluation:
    """An evaluation in which each name has the value of its text. Provisions may be given too."""
    faults = Faults()
    values: dict[str, Value] = {}
    for name, (text, place) in given.items():
        with faults.collect(place):
            values[name] = _as_input(name, read_value(pack, name, text))
    faults.raise_any()
    return Evaluation(pack, Facts(), values)


def read_steps(pack: Pack, ranges: Mapping[str, tuple[str, Place]], steps: int) -> dict[Label, list[Value]]:
    """Evenly spaced values in each range, under a label that prints them in the unit in which it was typed."""
    faults = Faults()
    columns: dict[Label, list[Value]] = {}
    for name, (text, place) in ranges.items():
        with faults.collect(place):
            unit, *ends = read_range(text, "write it as 'height=8..16 m'")
            low, high = (read_value(pack, name, f"{end!r} {unit}") for end in ends)
            if not (isinstance(low, float) and isinstance(high, float)):
                raise BadValueError(f"{name} is not a number", "give it one value")
            values = (low + (high - low) * step / (steps - 1) for step in range(steps))
            columns[replace(pack.labels[name], print_unit=unit)] = [_as_input(name, value) for value in values]
    faults.raise_any()
    return columns


def _as_input(name: str, value: Value) -> Value:
    """As in a bridge file, a demand counts by its size: its sign must not bring it under a limit."""
    return abs(float(value)) if has_role(name, Role.DEMAND) else value


def read_value(pack: Pack, name: str, text: str) -> Value:
    if name not in pack.types:
        raise BadValueError(f"{pack.id} has no name {quoted(name)}", suggest(name, pack.types))
    match pack.types[name]:
        case Truth():
            return read_flag(text)
        case Words(choices):
            spellings = {fold(word): choice for word, choice in ALIASES.items()} | {
                fold(word): word for word in choices
            }
            if spellings.get(fold(text)) not in choices:
                raise BadValueError(f"{name} is never {quoted(text)}", "use one of " + ", ".join(choices))
            return spellings[fold(text)]
    label = pack.labels[name]
    return read_quantity(text, label.print_unit or label.unit)
