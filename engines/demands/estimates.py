"""Quick estimates of a girder's peak displacement, beside its time histories."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean

import numpy as np
from scipy.optimize import brentq

from shosa.engines.analysis.devices.girder import Girder, input_energy
from shosa.engines.analysis.oscillator import History
from shosa.engines.analysis.spectrum import LONGEST_PERIOD, elastic_spectrum
from shosa.engines.demands.design_waves import DesignWaves, cautions
from shosa.engines.rules.evaluation import Evaluation
from shosa.engines.rules.reasons import explain
from shosa.schemas.design_aids import Estimate, EstimateResult, Estimates, GroupEstimates, Method
from shosa.schemas.records import Record
from shosa.schemas.text import Text
from shosa.schemas.units import STANDARD_GRAVITY

Spectrum = Callable[[float, float], float]  # the elastic displacement at a period and a damping ratio

_FARTHEST = 10.0  # m
_STEP = 0.95
_CHART = (0.1, 2.0, 41)  # periods of the nonlinear spectrum, widened to hold the girders'

_SHORT = Text(
    "At an elastic period of {limit:g} s or less ({periods} s), Zui found both linearizations far too low. "
    "Use the nonlinear spectrum.",
    "弾性周期が {limit:g} 秒以下（{periods} 秒）では、2つの等価線形化法は最大変位を大幅に過小評価することがある。"
    "非線形変位応答スペクトルを用いる。",
)
_CYCLES = Text(
    "The input-energy method's {cycles:g} cycles are those of a Type II motion. A longer motion has more.",
    "入力エネルギー法の履歴サイクル数 {cycles:g} 回はタイプⅡ地震動の値であり、継続時間の長い地震動ではより多くなる。",
)
_UNSETTLED = Text("The displacement does not settle below 10 m.", "変位が10m以下に収束しない。")
_NO_SPECTRUM = Text(
    "There is no spectrum at a period of {period:.3g} s and a damping ratio of {damping:.3g}.",
    "周期 {period:.3g} 秒、減衰定数 {damping:.3g} の応答スペクトルは求められない。",
)
_FAILED = Text("The time history could not be followed to rest.", "時刻歴応答を静止状態まで追跡できない。")


class _NoEstimateError(Exception):
    """Its argument is the reason."""


def _number(evaluation: Evaluation, name: str) -> float:
    if (answer := evaluation.ask(name)).gaps:
        raise _NoEstimateError(explain(answer.gaps))
    return answer.number


def _of_record(record: Record, period: float, damping: float) -> float:
    if not (0 < period <= LONGEST_PERIOD and 0 <= damping <= 1):
        raise _NoEstimateError(_NO_SPECTRUM.format(period=period, damping=damping))
    return float(elastic_spectrum(record.acceleration, record.dt, np.array([period]), damping).displacement[0])


def _of_site(site: Evaluation, period: float, damping: float) -> float:
    return _number(site.varying(period=period, damping=damping), "design_spectrum") * (period / math.tau) ** 2


@dataclass(frozen=True)
class Estimator:
    girder: Girder
    damping: float
    cycles: float
    formulas: Evaluation

    def _equivalent(self, method: str, spectrum: Spectrum, **state: float) -> float:
        girder = self.girder
        law = self.formulas.varying(
            natural_period=girder.period, hardening=girder.hardening, damping=self.damping, **state
        )
        return spectrum(_number(law, f"{method}_period"), _number(law, f"{method}_damping"))

    def linearized(self, spectrum: Spectrum) -> float:
        """The largest displacement that reproduces itself. A jagged spectrum can have several."""

        def excess(trial: float) -> float:
            ductility = max(trial / self.girder.yield_displacement, 1.0)
            return self._equivalent("secant", spectrum, assumed_ductility=ductility) - trial

        high = _FARTHEST
        while self.girder.secant_period(high) >= LONGEST_PERIOD and high > self.girder.yield_displacement:
            high *= _STEP
        if excess(high) >= 0:
            raise _NoEstimateError(_UNSETTLED)
        while excess(high * _STEP) < 0:
            if high < self.girder.yield_displacement:
                return spectrum(self.girder.period, self.damping)
            high *= _STEP
        return float(brentq(excess, high * _STEP, high, rtol=1e-6))

    def lin_miranda(self, spectrum: Spectrum) -> float:
        elastic = spectrum(self.girder.period, self.damping)
        overload = elastic / self.girder.yield_displacement
        return self._equivalent("lin_miranda", spectrum, elastic_overload=overload) if overload > 1 else elastic

    def by_energy(self, history: History) -> float:
        """The input energy is `cycles` times the area of the loop at the peak. An elastic girder has no loop."""
        if _peak(history) <= self.girder.yield_displacement:
            return history.peak
        return self.girder.yield_displacement + input_energy(history) / (self.cycles * self._loop_gain)

    @property
    def _loop_gain(self) -> float:
        """The area of a loop, per unit mass and unit displacement beyond yield."""
        return 4 * (1 - self.girder.hardening) * self.girder.yield_force / self.girder.mass

    def estimates(self, waves: DesignWaves) -> Estimates:
        girder = self.girder
        histories = [girder.shaken(record.acceleration, record.dt, self.damping) for record in waves.records]
        spectra = [partial(_of_record, record) for record in waves.records]
        design = waves.site and partial(_of_site, waves.site)
        mean = fmean(history.peak for history in histories)
        methods: dict[Method, Estimate] = {
            "equivalent_linearization": _estimate(self.linearized, spectra, mean, design),
            "lin_miranda": _estimate(self.lin_miranda, spectra, mean, design),
            "input_energy": _estimate(self.by_energy, histories, mean),
            "nonlinear_spectrum": _estimate(_peak, histories, mean),
        }
        energies = [input_energy(history) if history.failed_at is None else math.nan for history in histories]
        beyond = mean - girder.yield_displacement
        return Estimates(
            girder.damper_yield_displacement,
            girder.period,
            girder.yield_displacement,
            girder.yield_force / (girder.mass * STANDARD_GRAVITY),
            girder.hardening,
            tuple(history.peak for history in histories),
            methods,
            tuple(math.sqrt(2 * abs(energy)) for energy in energies),
            fmean(energies) / (self._loop_gain * beyond) if beyond > 0 else math.nan,
        )


def _peak(history: History) -> float:
    if history.failed_at is not None:
        raise _NoEstimateError(_FAILED)
    return history.peak


def _estimate(
    method: Callable[..., float], sources: Sequence[object], reference: float, design: object = None
) -> Estimate:
    """A mean that lacks a wave is no mean."""
    reasons: list[Text] = []

    def attempt(source: object) -> float:
        try:
            return method(source)
        except _NoEstimateError as error:
            reasons.append(error.args[0])
            return math.nan

    values = tuple(map(attempt, sources))
    from_design = attempt(design) if design else None
    return Estimate(fmean(values), fmean(values) / reference, values, from_design, next(iter(reasons), None))


def _chart(girders: Sequence[Girder], damping: float, waves: DesignWaves) -> tuple[list[float], list[list[float]]]:
    """The nonlinear spectrum of dampers as strong as the girders', whose stiffness sets the period."""
    first, (shortest, longest, count) = girders[0], _CHART
    own = [girder.damper_yield_displacement for girder in girders]
    ends = (first.damper_strength / first.mass * (period / math.tau) ** 2 for period in (shortest, longest))
    span = [*own, *ends]
    swept = [
        replace(first, damper_yield_displacement=displacement)
        for displacement in sorted({*own, *np.geomspace(min(span), max(span), count).tolist()})
    ]
    peaks = [[each.shaken(record.acceleration, record.dt, damping).peak for each in swept] for record in waves.records]
    return [each.period for each in swept], peaks


def estimate(
    girders: Sequence[Girder], damping: float, cycles: float | None, formulas: Evaluation, groups: Sequence[DesignWaves]
) -> EstimateResult:
    """For girders that differ in the damper's yield displacement alone. `cycles` replaces the pack's number."""
    count, short_period = cycles or formulas.ask("energy_cycles").number, formulas.ask("short_period").number
    found = tuple(
        GroupEstimates(
            waves.group,
            tuple(Estimator(girder, damping, count, formulas).estimates(waves) for girder in girders),
            *map(np.array, _chart(girders, damping, waves)),
        )
        for waves in groups
    )

    def warnings() -> Iterator[Text]:
        if short := [f"{girder.period:.3g}" for girder in girders if girder.period <= short_period]:
            yield _SHORT.format(limit=short_period, periods=", ".join(short))
        if cycles is None and any(waves.group.name != "L2-II" for waves in groups):
            yield _CYCLES.format(cycles=count)
        secants = (
            girder.secant_period(max(estimates.time_history))
            for group in found
            for girder, estimates in zip(girders, group.girders, strict=True)
        )
        yield from cautions(groups, [*(girder.period for girder in girders), *secants])

    return EstimateResult(damping, count, short_period, found, tuple(warnings()))
