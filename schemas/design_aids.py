"""What the design aids find, in SI. The fields are those of their `--json`, in which a NaN is null."""

from dataclasses import dataclass
from typing import Literal

from shosa.schemas.model.results import Series
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Status, Verdict

Aim = Literal["both", "bearing", "pier"]  # which demand an inerter is to cut
Method = Literal["equivalent_linearization", "lin_miranda", "input_energy", "nonlinear_spectrum"]


@dataclass(frozen=True)
class WaveGroup:
    """Waves whose peaks are averaged: the user's records, or those generated for one motion."""

    name: str
    waves: tuple[str, ...]
    generated_for: str | None = None  # the pack and its version
    status: Status | None = None  # of its spectrum


@dataclass(frozen=True)
class Estimate:
    displacement: float  # the mean over the waves
    ratio: float  # to the mean of the time histories
    waves: tuple[float, ...]
    design_spectrum: float | None = None  # from the pack's spectrum instead of the waves'
    reason: Text | None = None  # why a value is missing


@dataclass(frozen=True)
class Estimates:
    """Of one girder under one group of waves. The yield point and hardening are those of all its springs together."""

    damper_yield_displacement: float
    period: float
    yield_displacement: float
    yield_ratio: float
    hardening: float
    time_history: tuple[float, ...]
    methods: dict[Method, Estimate]
    equivalent_velocity: tuple[float, ...]  # √(2E/m) of each wave's input energy
    matching_cycles: float  # at which the input-energy method would give the mean of the time histories


@dataclass(frozen=True, eq=False)
class GroupEstimates:
    group: WaveGroup
    girders: tuple[Estimates, ...]
    # The nonlinear displacement spectrum, a row for each wave.
    periods: Series
    spectrum: Series


@dataclass(frozen=True)
class EstimateResult:
    damping: float
    cycles: float
    short_period: float
    groups: tuple[GroupEstimates, ...]
    warnings: tuple[Text, ...]
    format: str = "shosa-estimate/1"


@dataclass(frozen=True)
class DamperTrial:
    """The demands are those of the group, or the wave, that governs each."""

    yield_force: float  # of all the units together
    yield_ratio: float
    period: float
    displacement: float
    stroke: float
    substructure_force: float
    meets: bool
    waves: dict[str, float]  # the peak displacement under each


@dataclass(frozen=True)
class DamperResult:
    verdict: Verdict
    target: float
    max_force: float | None
    each_wave: bool
    groups: tuple[WaveGroup, ...]
    design: DamperTrial | None  # the weakest that meets the target
    dependable: DamperTrial | None  # the weakest from which every stronger one keeps to the target displacement
    closest: DamperTrial | None  # where none meets it
    trials: tuple[DamperTrial, ...]
    warnings: tuple[Text, ...]
    format: str = "shosa-damper-design/1"


@dataclass(frozen=True)
class Tuning:
    """The inertance, spring and dashpot are those of all the units together."""

    mass_ratio: float
    tuning_ratio: float
    damping_ratio: float
    inertance: float
    spring_stiffness: float
    damping_coefficient: float


@dataclass(frozen=True)
class InerterDemands:
    """Under one wave. The device's force is that of one unit."""

    bearing_displacement: float
    pier_shear: float
    pier_moment: float  # NaN without the pier's height
    device_force: float
    device_stroke: float
    spring_stroke: float


@dataclass(frozen=True)
class InerterTrial:
    tuning: Tuning
    # Of the mean peak with the device to that without, in the group that gains least.
    bearing_ratio: float
    pier_ratio: float
    within_limits: bool
    waves: dict[str, InerterDemands]


@dataclass(frozen=True, eq=False)
class Contours:
    """At one mass ratio, the largest peak under any wave: a row for each damping ratio, a column for each tuning."""

    mass_ratio: float
    tuning_ratios: Series
    damping_ratios: Series
    demands: dict[str, Series]  # by the names in `InerterDemands`


@dataclass(frozen=True)
class InerterSearch:
    verdict: Verdict
    groups: tuple[WaveGroup, ...]
    limits: dict[str, float]
    uncontrolled: dict[str, InerterDemands]
    design: InerterTrial | None  # the best within the limits
    closest: InerterTrial | None  # where there is none
    fixed_point: InerterTrial  # the theory's optimum at the same mass ratio
    by_mass_ratio: tuple[InerterTrial, ...]  # the best, or the closest, at each
    contours: Contours


@dataclass(frozen=True, eq=False)
class Transfer:
    """The deck's acceleration over the ground's, against the frequency over the viaduct's own."""

    frequency_ratios: Series
    uncontrolled: Series
    optimum: Series
    design: Series | None
    fixed_points: Series
    fixed_point_height: float


@dataclass(frozen=True)
class InerterResult(Tuning):
    """The fixed-point optimum, and the search if there were waves."""

    frequency: float  # of the viaduct, in Hz
    peak_amplification: float
    units: int
    lead: float | None
    flywheel_inertia: float | None  # of one unit of the design, or else of the optimum
    search: InerterSearch | None
    transfer: Transfer
    warnings: tuple[Text, ...]
    format: str = "shosa-inerter-design/1"
