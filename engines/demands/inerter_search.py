"""The design of a tuned inerter: the fixed-point optimum, and a search on waves under limits of force and stroke."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import product

import numpy as np

from shosa.engines.analysis.devices.tuning import Viaduct, amplification, fixed_points, optimum_damping, optimum_tuning
from shosa.engines.analysis.stepping import Array
from shosa.engines.demands.design_waves import DesignWaves, cautions
from shosa.schemas.design_aids import (
    Aim,
    Contours,
    InerterDemands,
    InerterResult,
    InerterSearch,
    InerterTrial,
    Transfer,
    Tuning,
)
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import Verdict

Ratios = tuple[float, float, float]  # of mass, tuning and damping

_SHARE_OF_BEARING: dict[Aim, float] = {"both": 0.5, "bearing": 1.0, "pier": 0.0}
_FREQUENCIES = np.linspace(0.005, 2.495, 250)  # of the transfer function, stepping over the undamped resonance

_AT_EDGE = Text(
    "The design lies at an end of the {ratio} ratios that were tried. A better one may lie beyond.",
    "設計値が{ratio}比の探索範囲の端にある。範囲外により良い値があるかもしれない。",
)
_RATIO_NAMES = (Text("mass", "慣性質量"), Text("tuning", "同調"), Text("damping", "減衰"))
_NO_GAIN = Text(
    "Under some waves the design makes the bearings or the pier worse off: {waves}.",
    "一部の地震波では、支承変位または橋脚の負担力が非制震より大きくなる: {waves}。",
)


@dataclass(frozen=True)
class Study:
    """What to search, and for what. The limits are on one unit under every wave, by their names in `InerterDemands`."""

    groups: Sequence[DesignWaves]
    tuning_ratios: Sequence[float]
    damping_ratios: Sequence[float]
    limits: Mapping[str, float]
    aim: Aim = "both"
    pier_height: float = math.nan


def fixed_point_ratios(viaduct: Viaduct, mass_ratio: float) -> Ratios:
    tuning_ratio = optimum_tuning(viaduct, mass_ratio)
    return mass_ratio, tuning_ratio, optimum_damping(viaduct, mass_ratio, tuning_ratio)[0]


def _tuning(viaduct: Viaduct, ratios: Ratios) -> Tuning:
    return Tuning(*ratios, *viaduct.device(*ratios))


class _Sweep:
    """Devices side by side under every wave. Each demand has a row for each wave and a column for each device."""

    def __init__(self, viaduct: Viaduct, study: Study, units: int, candidates: Sequence[Ratios]) -> None:
        self.viaduct, self.study, self.units, self.candidates = viaduct, study, units, candidates
        self.demands = self._run(*viaduct.device(*np.array(candidates).T))
        self.bare = self._run(np.ones(1), np.zeros(1), np.zeros(1))
        self.bearing_ratio, self.pier_ratio = map(self._ratio, ("bearing_displacement", "pier_shear"))
        shares = [self.demands[name].max(axis=0) / limit for name, limit in study.limits.items()]
        self.excess = np.max([np.ones(len(candidates)), *shares], axis=0)

    def _run(self, inertance: Array, spring: Array, dashpot: Array) -> dict[str, Array]:
        from shosa.engines.analysis.devices.two_mass import peaks  # numba is slow to import

        records = [record for waves in self.study.groups for record in waves.records]
        found = [peaks(self.viaduct, inertance, spring, dashpot, record.acceleration, record.dt) for record in records]
        pier, bearing, stroke, stretch = np.array(found).transpose(1, 0, 2)
        return {
            "bearing_displacement": bearing,
            "pier_shear": pier * self.viaduct.pier_stiffness,
            "pier_moment": pier * self.viaduct.pier_stiffness * self.study.pier_height,
            "device_force": stretch * spring / self.units,
            "device_stroke": stroke,
            "spring_stroke": stretch * (spring > 0),
        }

    def _ratio(self, name: str) -> Array:
        starts = np.cumsum([0, *(len(waves.records) for waves in self.study.groups[:-1])])
        controlled, bare = (np.add.reduceat(demands[name], starts) for demands in (self.demands, self.bare))
        return np.asarray((controlled / bare).max(axis=0))

    def best(self, among: Sequence[int]) -> int:
        """The nearest to the limits, and of those within them, the one that does most good."""
        share = _SHARE_OF_BEARING[self.study.aim]
        harm = share * self.bearing_ratio + (1 - share) * self.pier_ratio
        return min(among, key=lambda column: (self.excess[column], harm[column]))

    def by_wave(self, demands: Mapping[str, Array], column: int) -> dict[str, InerterDemands]:
        names = [name for waves in self.study.groups for name in waves.group.waves]
        return {
            wave: InerterDemands(**{name: float(values[row, column]) for name, values in demands.items()})
            for row, wave in enumerate(names)
        }

    def trial(self, column: int) -> InerterTrial:
        return InerterTrial(
            _tuning(self.viaduct, self.candidates[column]),
            float(self.bearing_ratio[column]),
            float(self.pier_ratio[column]),
            bool(self.excess[column] <= 1),
            self.by_wave(self.demands, column),
        )


def _search(viaduct: Viaduct, mass_ratios: Sequence[float], units: int, study: Study) -> InerterSearch:
    """Each mass ratio has its grid, and after it the fixed-point optimum."""
    grid = list(product(study.damping_ratios, study.tuning_ratios))
    candidates: list[Ratios] = []
    for mass in mass_ratios:
        candidates += [*((mass, tuning, damping) for damping, tuning in grid), fixed_point_ratios(viaduct, mass)]
    sweep = _Sweep(viaduct, study, units, candidates)
    blocks = [range(start, start + len(grid) + 1) for start in range(0, len(candidates), len(grid) + 1)]
    winners = [sweep.best(block) for block in blocks]
    winner = sweep.best(winners)
    block, trial = blocks[winners.index(winner)], sweep.trial(winner)
    shape = len(study.damping_ratios), len(study.tuning_ratios)
    surfaces = {name: values[:, block[:-1]].max(axis=0).reshape(shape) for name, values in sweep.demands.items()}
    return InerterSearch(
        verdict=Verdict.PASS if trial.within_limits else Verdict.FAIL,
        groups=tuple(waves.group for waves in study.groups),
        limits=dict(study.limits),
        uncontrolled=sweep.by_wave(sweep.bare, 0),
        design=trial if trial.within_limits else None,
        closest=None if trial.within_limits else trial,
        fixed_point=sweep.trial(block[-1]),
        by_mass_ratio=tuple(map(sweep.trial, winners)),
        contours=Contours(
            trial.tuning.mass_ratio, np.array(study.tuning_ratios), np.array(study.damping_ratios), surfaces
        ),
    )


def _ratios(tuning: Tuning) -> Ratios:
    return tuning.mass_ratio, tuning.tuning_ratio, tuning.damping_ratio


def _warnings(viaduct: Viaduct, mass_ratios: Sequence[float], study: Study, search: InerterSearch) -> Iterator[Text]:
    if design := search.design:
        tried = mass_ratios, study.tuning_ratios, study.damping_ratios
        for name, ratio, values in zip(_RATIO_NAMES, _ratios(design.tuning), tried, strict=True):
            if len(values) > 1 and not values[0] < ratio < values[-1]:
                yield _AT_EDGE.format(ratio=name)
        worse = [
            wave
            for (wave, now), before in zip(design.waves.items(), search.uncontrolled.values(), strict=True)
            if now.bearing_displacement > before.bearing_displacement or now.pier_shear > before.pier_shear
        ]
        if worse:
            yield _NO_GAIN.format(waves=", ".join(worse))
    yield from cautions(study.groups, [math.tau / viaduct.frequency])


def design_inerter(
    viaduct: Viaduct, mass_ratios: Sequence[float], units: int, lead: float | None, study: Study | None
) -> InerterResult:
    """Without a `study`, the optimum at the first mass ratio. With one, that at the mass ratio which it finds."""
    search = _search(viaduct, mass_ratios, units, study) if study else None
    optimum = search.fixed_point.tuning if search else _tuning(viaduct, fixed_point_ratios(viaduct, mass_ratios[0]))
    design = search.design.tuning if search and search.design else None
    points = fixed_points(viaduct, optimum.mass_ratio, optimum.tuning_ratio)
    transfer = Transfer(
        _FREQUENCIES,
        amplification(viaduct, None, _FREQUENCIES),
        amplification(viaduct, _ratios(optimum), _FREQUENCIES),
        amplification(viaduct, _ratios(design), _FREQUENCIES) if design else None,
        points,
        float(amplification(viaduct, _ratios(optimum), points).mean()),
    )
    return InerterResult(
        **asdict(optimum),
        frequency=viaduct.frequency / math.tau,
        peak_amplification=optimum_damping(viaduct, optimum.mass_ratio, optimum.tuning_ratio)[1],
        units=units,
        lead=lead,
        flywheel_inertia=lead and (design or optimum).inertance / units * (lead / math.tau) ** 2,  # eq. 1
        search=search,
        transfer=transfer,
        warnings=tuple(_warnings(viaduct, mass_ratios, study, search)) if study and search else (),
    )
