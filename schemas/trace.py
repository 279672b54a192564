"""The steps that led to a verdict, each with where its number came from."""

from dataclasses import dataclass
from typing import Literal

from shosa.schemas.expression import Expression, Value
from shosa.schemas.numbers import format_number, format_value
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Status

# input: describes the bridge or the case. stated: a designer's capacity or demand. computed: by the core.
Origin = Literal["input", "stated", "computed", "provision", "check"]

# missing: an input was not given. out-of-range: a formula or table does not cover the case.
# failed: a value was attempted and cannot be trusted, as a run that diverged or a mean that lacks a wave.
GapKind = Literal["missing", "out-of-range", "failed"]


@dataclass(frozen=True, slots=True)
class Confirmation:
    by: str
    date: str
    page: str


@dataclass(frozen=True, slots=True)
class Source:
    cite: Text
    status: Status | None  # None for an identity of mechanics, which is as good as what it is applied to
    clause: Text | None = None
    note: Text | None = None
    confirmed: Confirmation | None = None


@dataclass(frozen=True, slots=True)
class Gap:
    """Why a value is not known."""

    kind: GapKind
    name: str  # the key that is missing, or the value that could not be had
    text: Text | None = None
    instead: tuple[str, ...] = ()  # keys that the user can state to do without it


@dataclass(frozen=True, slots=True)
class Condition:
    """`case` chose the formula; `valid` and `assumes` bound its use. `holds` is None where it could not be tested."""

    role: Literal["case", "valid", "assumes"]
    expression: Expression
    holds: bool | None
    text: Text | None = None


@dataclass(frozen=True, slots=True)
class Label:
    name: str
    symbol: str = ""
    title: Text | None = None
    unit: str = ""  # SI
    print_unit: str = ""

    def show(self, value: Value | None, digits: int = 4) -> str:
        """`value`, which is in SI, as an engineer would print it."""
        if isinstance(value, float) and self.unit and not self.print_unit:
            return f"{format_number(value, digits)} {self.unit}"
        return format_value(value, self.print_unit, digits)


@dataclass(frozen=True, slots=True)
class Step:
    label: Label
    origin: Origin
    value: Value | None  # in SI; None where there are gaps
    status: Status | None = None  # the weakest among this step and all that it used
    inputs: tuple[int, ...] = ()  # positions in the list of steps, always before this one
    gaps: tuple[Gap, ...] = ()
    formula: Expression | None = None
    unrounded: float | None = None
    conditions: tuple[Condition, ...] = ()
    mentions: tuple[Label, ...] = ()  # names in the formula or conditions that were not used or not known
    cautions: tuple[Text, ...] = ()
    pack: str | None = None  # the pack that defines the provision
    source: Source | None = None
    method: Text | None = None  # how the core computed it
    waves: tuple[tuple[str, float], ...] = ()  # the peaks of which the value is the mean
    part: str | None = None  # the cut-off or the layer of soil that it belongs to
    place: str | None = None  # the file and line that gave it

    @property
    def shown(self) -> str:
        return self.label.show(self.value)
