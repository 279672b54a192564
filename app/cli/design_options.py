"""The flags that the design aids share: their waves, their girder and their outputs."""

import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields, is_dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np
from pydantic import ValidationInfo, field_validator

from shosa.cli.common import AsJson, Lang, language_of, print_json, tell
from shosa.cli.motion_options import Fraction, flag
from shosa.reports.wording import Wording
from shosa.schemas.errors import BadValueError, Faults, Place
from shosa.schemas.fields import Force, Model, Stiffness, between
from shosa.schemas.files import check_destinations
from shosa.schemas.text import Language, Text
from shosa.schemas.units import STANDARD_GRAVITY

if TYPE_CHECKING:
    from shosa.engines.analysis.devices.girder import Girder

_SHORTEST, _LONGEST = 0.01, 30.0  # s; a period beyond these comes from a slip of the unit

StructuralDamping = Annotated[float, between("0 %", "30 %")]
YieldDisplacement = Annotated[float, between("0.1 mm", "1000 mm")]


def grouped(function: Callable[..., int]) -> Callable[..., int]:
    """Show Typer the fields of each dataclass among the parameters, as flags of the command's own."""
    own = inspect.signature(function).parameters.values()
    groups: dict[str, Any] = {each.name: each.annotation for each in own if is_dataclass(each.annotation)}
    flags = [
        inner.replace(kind=inspect.Parameter.KEYWORD_ONLY)
        for each in own
        for inner in (inspect.signature(each.annotation).parameters.values() if each.name in groups else [each])
    ]

    @wraps(function)
    def run(**given: Any) -> int:
        made = {
            name: group(**{each.name: given.pop(each.name) for each in fields(group)}) for name, group in groups.items()
        }
        return function(**given, **made)

    run.__dict__["__signature__"] = inspect.Signature(flags)
    run.__annotations__ = {each.name: each.annotation for each in flags}
    return run


@dataclass(frozen=True)
class SpringFlags:
    hardening: Annotated[str, flag("RATIO", "The damper's second stiffness over its first.")]
    bearing_stiffness: Annotated[str | None, flag("STIFFNESS", "Of elastic bearings beside the damper.")] = None
    support_stiffness: Annotated[str | None, flag("STIFFNESS", "Of the substructure; rigid if not given.")] = None


class GirderOptions(Model):
    weight: Force | None = None
    hardening: Fraction
    bearing_stiffness: Stiffness = 0.0
    support_stiffness: Stiffness = math.inf
    damping: StructuralDamping

    @field_validator("bearing_stiffness", "support_stiffness")
    @classmethod
    def _suits_the_weight(cls, stiffness: float, known: ValidationInfo) -> float:
        if weight := known.data.get("weight"):
            period = math.tau * math.sqrt(weight / STANDARD_GRAVITY / stiffness)
            if not _SHORTEST <= period <= _LONGEST:
                raise BadValueError(
                    f"on this alone the period is {period:.3g} s", "check it, the weight and their units"
                )
        return stiffness

    def girder(self, mass: float, strength: float, yield_displacement: float) -> "Girder":
        from shosa.engines.analysis.devices.girder import Girder  # numba is slow to import

        return Girder(
            mass, strength, yield_displacement, self.hardening, self.bearing_stiffness, self.support_stiffness
        )


@dataclass(frozen=True)
class Output:
    lang: Lang = None
    as_json: AsJson = False

    @property
    def terminal(self) -> Wording:
        return Wording(language_of(self.lang, "en"))

    @property
    def drawing(self) -> Wording:
        return Wording(language_of(self.lang, "ja"))

    def show(self, result: Any, print_tables: Callable[[Any, Wording], None]) -> None:
        if self.as_json:
            print_json(_plain(result, self.terminal.language))
        else:
            print_tables(result, self.terminal)
        for warning in result.warnings:
            tell(f"warning: {self.terminal.text(warning)}")


def check_pictures(faults: Faults, pictures: Mapping[str, Path | None], inputs: Iterable[Path]) -> None:
    """`pictures` are by their flags."""
    for name, path in pictures.items():
        if path and picture_format(path) not in ("png", "svg"):
            faults.add(Place(name), f"{path.name!r} does not name a kind of picture", "end it with .png or .svg")
    with faults.collect():
        check_destinations(filter(None, pictures.values()), inputs)


def picture_format(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")


def _plain(value: Any, language: Language) -> Any:
    match value:
        case Text():
            return value[language]
        case float():
            return value if math.isfinite(value) else None
        case np.ndarray():
            return _plain(value.tolist(), language)
        case list() | tuple():
            return [_plain(item, language) for item in value]
        case dict():
            return {key: _plain(item, language) for key, item in value.items()}
    return _plain(vars(value), language) if is_dataclass(value) else value
