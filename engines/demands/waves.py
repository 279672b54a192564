"""The ground motions of a case: the user's records, or else motions fitted to the pack's spectrum."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

import numpy as np

from shosa.engines.demands.generated import DEFAULT_SEEDS, PERIODS, TOLERANCE, FitError, generated_motion, is_fitted_at
from shosa.engines.demands.provider import Request, Workshop
from shosa.engines.demands.spectra import REFERENCE_DAMPING, DesignSpectrum, design_spectrum, spectrum_at
from shosa.engines.demands.supplied_waves import supplied_waves
from shosa.engines.rules.answer import Answer
from shosa.schemas.records import Record
from shosa.schemas.result import GroundMotion, MotionSet
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap
from shosa.schemas.vocabulary import Status

_NO_FIT = Text(
    "No motion could be fitted to the design spectrum within {tolerance:.0%}. Name records under motions.",
    "加速度応答スペクトルに {tolerance:.0%} 以内で適合する模擬地震動を作成できない。motions に地震波を指定する。",
)
_NOT_FITTED = Text(
    "Generated motions fit from {shortest:g} to {longest:g} s, not at {period:.3g} s. Name records under motions.",
    "周期 {period:.3g} 秒は模擬地震動の適合範囲（{shortest:g}〜{longest:g} 秒）外である。motions に地震波を指定する。",
)


@dataclass(frozen=True)
class Waves:
    records: tuple[Record, ...] = ()
    motions: MotionSet | None = None
    # What a result on these waves rests on: the pack's spectrum, if they were fitted to it.
    inputs: tuple[Answer, ...] = ()
    status: Status | None = None
    gaps: tuple[Gap, ...] = ()

    @property
    def key(self) -> Hashable:
        return tuple((record.name, record.dt, record.acceleration.tobytes()) for record in self.records)


@dataclass
class Rehearsal(Workshop):
    """For a trial run, which borrows its waves rather than fitting and describing them anew."""

    lend: Callable[[Request, float], Waves] = field(kw_only=True)


def waves_for(request: Request, period: float) -> Waves:
    if isinstance(request.workshop, Rehearsal):
        return request.workshop.lend(request, period)
    case, evaluation = request.case, request.evaluation
    spectrum = request.for_the_case("spectrum", lambda: design_spectrum(evaluation, PERIODS))
    key = (evaluation.pack.id, case.motion, spectrum.acceleration.tobytes())
    supplied = supplied_waves(case, evaluation, request.workshop)
    if supplied.gaps:
        return Waves(gaps=supplied.gaps)
    if records := supplied.records:
        described = request.workshop.once((key, records), lambda: _describe(request, records, spectrum))
        return Waves(records, described, supplied.inputs)
    if spectrum.gaps:
        return Waves(gaps=spectrum.gaps)
    if not is_fitted_at(period):
        text = _NOT_FITTED.format(shortest=PERIODS[0], longest=PERIODS[-1], period=period)
        return Waves(gaps=(Gap("out-of-range", "motions", text),))
    try:
        records = request.workshop.once(key, lambda: _generate(request, spectrum))
    except FitError:
        return Waves(gaps=(Gap("failed", "motions", _NO_FIT.format(tolerance=TOLERANCE)),))
    motions = request.workshop.once((key, records), lambda: _describe(request, records, spectrum))
    return Waves(records, motions, (spectrum_at(evaluation, period),), spectrum.status)


def strength(request: Request, waves: Waves, period: float) -> float | None:
    """The waves' mean spectrum over the design spectrum, at one period."""
    from shosa.engines.analysis.spectrum import LONGEST_PERIOD, elastic_spectrum  # numba is slow to import

    design = spectrum_at(request.evaluation, period)
    if design.gaps or design.number <= 0 or period > LONGEST_PERIOD:
        return None
    at = np.array([period])
    spectra = [elastic_spectrum(record.acceleration, record.dt, at, REFERENCE_DAMPING) for record in waves.records]
    return float(np.mean([spectrum.acceleration[0] for spectrum in spectra])) / design.number


def _generate(request: Request, spectrum: DesignSpectrum) -> tuple[Record, ...]:
    request.workshop.progress(f"Motions for {request.case.motion}: fitting three to the design spectrum, unless cached")
    return tuple(generated_motion(request.case.motion, spectrum.acceleration, seed) for seed in DEFAULT_SEEDS)


def _describe(request: Request, records: tuple[Record, ...], design: DesignSpectrum) -> MotionSet:
    from shosa.engines.analysis.spectrum import elastic_spectrum

    waves = tuple(
        GroundMotion(
            record.name,
            record.format == "generated",
            record.dt,
            len(record.acceleration),
            record.pga,
            record.acceleration,
            elastic_spectrum(record.acceleration, record.dt, PERIODS, REFERENCE_DAMPING).acceleration,
        )
        for record in records
    )
    return MotionSet(
        request.evaluation.pack.id, request.case.motion, waves, PERIODS, None if design.gaps else design.acceleration
    )
