"""The results of a model's analyses, in its own units. The fields are those of `shosa analyze --json`."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

Series = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Signal:
    """One quantity through an analysis. The extremes take in every sub-step."""

    maximum: float
    minimum: float
    final: float
    history: Series | None = None  # after each step, where it was asked for

    @property
    def peak(self) -> float:
        return max(abs(self.maximum), abs(self.minimum))


Signals = Mapping[str, Mapping[str, Signal]]  # by name, and then by quantity


@dataclass(frozen=True)
class Energy:
    """Work from the dead-load state to the end of the analysis."""

    input: float  # by the pattern, or by the ground's inertia forces on the relative displacements
    kinetic: float  # of the masses and the inerters
    damping: float  # Rayleigh damping alone
    elements: float  # stored or dissipated in all the elements, less the work of the dead load
    devices: float  # the work done on the links and trusses alone
    error: float  # the most by which the first and the next three ever differed, over the largest input


@dataclass(frozen=True)
class Rayleigh:
    """Damping of mass·M + stiffness·K₀, with M the nodal masses and K₀ the initial stiffness of beams and shells."""

    mass: float = 0.0
    stiffness: float = 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Outcome:
    seconds: float = 0.0  # to build and solve, once compiled


@dataclass(frozen=True, eq=False, kw_only=True)
class Failure(Outcome):
    """An analysis that gives no result."""

    failure: str  # what happened, and where
    stage: str  # dead load, modes, pushover, cyclic or history
    at: float | None = None  # the load factor, displacement or time that was reached
    node: str | None = None
    direction: str | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Modes(Outcome):
    periods: Series
    mass_ratios: Mapping[str, Series]  # effective mass over the mass that is free to move, along each axis
    damping: Series  # the elements' ratios, weighted by their strain energy
    rayleigh_damping: Series | None = None  # the ratio that the model's Rayleigh damping gives each mode


@dataclass(frozen=True, eq=False, kw_only=True)
class State(Outcome):
    """Displacements are measured from the dead-load state, unless it is the state reported. All else includes it."""

    nodes: Signals
    elements: Signals
    segments: Signals


@dataclass(frozen=True, eq=False, kw_only=True)
class Response(State):
    energy: Energy
    steps: int
    subdivided: int  # how many of them had to be


@dataclass(frozen=True, eq=False, kw_only=True)
class Curve(Response):
    """A pushover or a cyclic loading."""

    node: str
    direction: str
    displacement: Series
    force: Series


@dataclass(frozen=True, eq=False, kw_only=True)
class History(Response):
    dt: float
    rayleigh: Rayleigh
    peak: Mapping[str, Mapping[str, float]]  # the translations of `nodes`
    final: Mapping[str, Mapping[str, float]]


@dataclass(frozen=True, eq=False)
class ModelResult:
    """What `shosa.analyze` gives: for each analysis its result, or a failure that has none of a result's fields."""

    name: str
    units: Mapping[str, str]
    analyses: Mapping[str, Outcome]
    warnings: tuple[str, ...] = ()
    format: str = field(default="shosa-analysis/1", init=False)

    @property
    def converged(self) -> bool:
        """Whether every analysis gave a result."""
        return not any(isinstance(outcome, Failure) for outcome in self.analyses.values())

    def to_json(self) -> str:
        """What `shosa analyze --json` prints."""
        return json.dumps(self, default=_plain, ensure_ascii=False, allow_nan=False, indent=1)


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.tolist()
    return {each.name: held for each in fields(value) if (held := getattr(value, each.name)) is not None}
