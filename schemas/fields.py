"""The field types of input files. Values arrive as text and leave in SI."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Generic, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator

from shosa.schemas.errors import BadValueError, quoted, suggest
from shosa.schemas.text import Text, by_folded_key, fold
from shosa.schemas.units import parse_quantity, parse_unit, require_dimension

Sign = Literal["any", "positive", "not-negative"]
Item = TypeVar("Item")

_FLAGS = dict.fromkeys(("true", "yes", "はい", "あり", "有"), True) | dict.fromkeys(
    ("false", "no", "いいえ", "なし", "無"), False
)
_NOISE = 1e-12  # a bound holds in whatever unit it is written


# Each of these reads a value and says what it takes, from which JSON Schemas and workbooks are derived.
@dataclass(frozen=True, eq=False)
class QuantityReader(BeforeValidator):
    like: str = ""
    bounds: tuple[str, str] | None = None


@dataclass(frozen=True, eq=False)
class WholeNumberReader(BeforeValidator):
    least: int = 0
    most: int = 0


@dataclass(frozen=True, eq=False)
class ChoiceReader(BeforeValidator):
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class OneOrMoreReader(BeforeValidator):
    pass


@dataclass(frozen=True, eq=False)
class VariantReader(BeforeValidator):
    key: str = ""
    models: tuple[tuple[str, type["Model"]], ...] = ()


class Model(BaseModel):
    """A mapping in an input file. Keys match in any case and width; an unknown key is a fault."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _fold_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items()]
        folded = {fold(str(key)): value for key, value in data.items()}
        # An empty value is a value not given. An unknown key takes its fix along, for the error to show.
        return {
            key: value if key in known else suggest(key, known, most=20)
            for key, value in folded.items()
            if value is not None or key not in known
        }

    def lookup(self, key: str, direction: str = "longitudinal") -> Any:
        """The value at a dotted key; None where it is not given."""
        value: Any = self
        for part in key.split("."):
            value = getattr(value, part, None)
            if isinstance(value, Directional):
                value = getattr(value, direction)
        return value


class Directional(Model, Generic[Item]):
    """One value for both directions, or one for each."""

    longitudinal: Item
    transverse: Item

    @model_validator(mode="before")
    @classmethod
    def _same_in_both(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"longitudinal": data, "transverse": data}


def scalar(value: Any) -> str:
    if isinstance(value, dict | list) or value is None:
        raise BadValueError("a single value is needed here", "write one value, not a list, a mapping or nothing")
    return str(value)


def read_quantity(value: Any, like: str, sign: Sign = "any", *, default_unit: str = "") -> float:
    number = parse_quantity(scalar(value), like, default_unit=default_unit)
    if sign == "positive" and number <= 0:
        raise BadValueError(f"{quoted(value)} is not positive", "give a value above zero")
    if sign == "not-negative" and number < 0:
        raise BadValueError(f"{quoted(value)} is negative", "give zero or more")
    # Far beyond anything on a bridge, and far enough inside a float that products of inputs stay finite.
    if abs(number) > 1e30 or (sign == "positive" and number < 1e-30):
        raise BadValueError(f"{quoted(value)} is out of all proportion", "check the exponent")
    return number


def quantity(like: str, sign: Sign = "positive") -> BeforeValidator:
    """A quantity with the dimension of the unit `like`."""
    return QuantityReader(lambda value: read_quantity(value, like, sign), like=like)


def unit_like(like: str) -> BeforeValidator:
    """A unit by itself, of the same dimension."""

    def read(value: Any) -> str:
        unit = parse_unit(scalar(value))
        require_dimension(unit, like, unit.text)
        return unit.text

    return BeforeValidator(read)


def between(least: str, most: str) -> BeforeValidator:
    """A quantity so far outside these bounds only through a slip of the unit."""

    like = most.partition(" ")[2]

    @cache  # not on import: pint takes a moment to start
    def bounds() -> tuple[float, float]:
        return parse_quantity(least, like), parse_quantity(most, like)

    def read(value: Any) -> float:
        lowest, highest = bounds()
        number = read_quantity(value, like, "positive" if lowest else "not-negative")
        if not lowest * (1 - _NOISE) <= number <= highest * (1 + _NOISE):
            raise BadValueError(f"{quoted(value)} is not between {least} and {most}", "check the number and its unit")
        return number

    return QuantityReader(read, like=like, bounds=(least, most))


def by_key(key: str, models: Mapping[str, type[Model]]) -> BeforeValidator:
    """One of several models, chosen by the value of `key`."""
    pick = chooser(Literal[tuple(models)])

    def read(data: Any) -> Any:
        words = [value for name, value in data.items() if fold(name) == key] if isinstance(data, dict) else []
        if not words:
            raise BadValueError(f"the key {key!r} is missing", f"add `{key}:` with one of " + ", ".join(models))
        return models[pick(words[0])].model_validate(data)

    return VariantReader(read, key=key, models=tuple(models.items()))


def whole_number(least: int, most: int) -> BeforeValidator:
    def read(value: Any) -> int:
        number = read_quantity(value, "")
        if not (number.is_integer() and least <= number <= most):
            raise BadValueError(f"{quoted(value)} cannot be used here", f"give a whole number from {least} to {most}")
        return int(number)

    return WholeNumberReader(read, least=least, most=most)


def _squeeze(text: str) -> str:
    return "".join(character for character in fold(text) if character not in " _-()・")


def chooser(literal: Any, aliases: Mapping[str, str] | None = None) -> Callable[[Any], str]:
    """A reader of one of a `Literal`'s choices, however it is cased, spaced or hyphenated."""
    choices: tuple[str, ...] = get_args(literal)
    spellings = {_squeeze(word): choice for word, choice in ({c: c for c in choices} | dict(aliases or {})).items()}

    def read(value: Any) -> str:
        # A workbook's drop-down list may put a Japanese gloss first, as in 鋼製橋脚｜steel-pier.
        gloss, _, word = _squeeze(scalar(value)).rpartition("|")
        choice = spellings.get(word)
        if choice is None or (gloss and (gloss.isascii() or spellings.get(gloss, choice) != choice)):
            raise BadValueError(f"{quoted(value)} is not one of the choices", "use one of " + ", ".join(choices))
        return choice

    return read


def choice(literal: Any, aliases: Mapping[str, str] | None = None) -> BeforeValidator:
    return ChoiceReader(chooser(literal, aliases), choices=get_args(literal), aliases=tuple(aliases or ()))


def reader_of(field: Any) -> Callable[[Any], Any]:
    """The function that reads a field type such as `Motion`."""
    read: Callable[[Any], Any] = get_args(field)[1].func
    return read


def read_flag(value: Any) -> bool:
    if (flag := _FLAGS.get(fold(scalar(value)))) is None:
        raise BadValueError(f"{quoted(value)} is neither true nor false", "write true or false")
    return flag


def _read_words(value: Any) -> str:
    if not (words := scalar(value).strip()):
        raise BadValueError("this is empty", "write the text, or leave the key out")
    return words


def _read_text(value: Any) -> Any:
    """One language stands in for the other where only one is given."""
    if isinstance(value, Text):
        return value
    given = by_folded_key(value) if isinstance(value, dict) else {"en": value}
    if not given or set(given) - {"en", "ja"}:
        raise BadValueError("the languages are en and ja", "write {en: ..., ja: ...}, and quote text that has commas")
    first = next(iter(given.values()))
    return Text(_read_words(given.get("en", first)), _read_words(given.get("ja", first)))


Scalar = Annotated[str, BeforeValidator(scalar)]
Words = Annotated[str, BeforeValidator(_read_words)]
Bilingual = Annotated[Text, BeforeValidator(_read_text)]
Flag = Annotated[bool, BeforeValidator(read_flag)]
OneOrMore = Annotated[
    tuple[Item, ...], OneOrMoreReader(lambda value: value if isinstance(value, list | tuple) else [value])
]

Length = Annotated[float, quantity("mm")]
Force = Annotated[float, quantity("kN")]
Stress = Annotated[float, quantity("N/mm2")]
Stiffness = Annotated[float, quantity("kN/m")]
PositiveNumber = Annotated[float, quantity("")]
