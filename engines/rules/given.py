"""Evaluating a pack on values that someone typed, with no bridge: the command line and examples."""

from collections.abc import Mapping

from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.schemas.errors import BadValueError, Faults, Place, quoted, suggest
from shosa.schemas.expression import Value
from shosa.schemas.facts import Role, has_role
from shosa.schemas.fields import read_flag, read_quantity
from shosa.schemas.rulebook import Pack, Truth, Words
from shosa.schemas.text import fold
from shosa.schemas.vocabulary import ALIASES


def evaluation_of(pack: Pack, given: Mapping[str, tuple[str, Place]]) -> Evaluation:
    """An evaluation in which each name has the value of its text. Provisions may be given too."""
    faults = Faults()
    values: dict[str, Value] = {}
    for name, (text, place) in given.items():
        with faults.collect(place):
            values[name] = read_value(pack, name, text)
            # As in a bridge file, a demand counts by its size: its sign must not bring it under a limit.
            if has_role(name, Role.DEMAND):
                values[name] = abs(float(values[name]))
    faults.raise_any()
    return Evaluation(pack, Facts(), values)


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
