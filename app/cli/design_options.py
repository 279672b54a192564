"""The flags that the design aids share: their girder and their outputs."""

import math
from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from typing import TYPE_CHECKING, Annotated, Any

import numpy as np
from pydantic import ValidationInfo, field_validator

from shosa.cli.common import AsJson, Lang, language_of, print_json, tell
from shosa.cli.flags import flag
from shosa.cli.motion_options import Fraction
from shosa.reports.wording import Wording
from shosa.schemas.errors import BadValueError
from shosa.schemas.fields import Force, Model, Stiffness, between
from shosa.schemas.text import Language, Text
from shosa.schemas.units import STANDARD_GRAVITY

if TYPE_CHECKING:
    from shosa.engines.analysis.devices.girder import Girder

_SHORTEST, _LONGEST = 0.01, 30.0  # s; a period beyond these comes from a slip of the unit

StructuralDamping = Annotated[float, between("0 %", "30 %")]
YieldDisplacement = Annotated[float, between("0.1 mm", "1000 mm")]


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
