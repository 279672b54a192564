"""The user's own waves: scaled by the zone factor where they ask for it, and held against the design spectrum."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from shosa.engines.demands.case import Case
from shosa.engines.demands.generated import PERIODS
from shosa.engines.demands.provider import Workshop
from shosa.engines.demands.spectra import REFERENCE_DAMPING, design_spectrum
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.evaluation import Evaluation
from shosa.schemas.motions import Wave
from shosa.schemas.records import Record
from shosa.schemas.result import Finding
from shosa.schemas.text import Text, normalise
from shosa.schemas.trace import Gap

# The bounds are our own. Nine periods in ten of the standard wave II-I-1 lie within 7% of its spectrum,
# and no natural record that we tried comes within 40%. Zone factors differ by 15% or more.
SAME_SHAPE = 0.20
SAME_LEVEL = 0.06

_STANDARD_NAME = re.compile(r"(?<![A-Za-z])I{1,2}-I{1,3}-[1-3](?![0-9])")

_NO_FACTOR = Text(
    "A wave asks for the zone factor, but {pack} has no positive zone_factor.",
    "地震波に地域別補正係数を乗じる指定があるが、{pack} に正の zone_factor がない。",
)
_OTHER_SHAPE = Text(
    "{name} does not fit the design spectrum: at {period:.2g} s it is {share:.0%} of it."
    " It may be the wave of another ground type, motion or edition.",
    "{name} は加速度応答スペクトルに適合しない（周期 {period:.2g} 秒で {share:.0%}）。"
    "地盤種別、地震動のタイプ、準拠する版を確認する。",
)
_OTHER_LEVEL = Text(
    "{name} has the shape of the design spectrum, but {share:.0%} of its level. {why}",
    "{name} は加速度応答スペクトルと同じ形状だが、大きさが {share:.0%} である。{why}",
)
_TWICE = Text(
    "The zone factor of {factor:g} seems to have been applied twice.",
    "地域別補正係数 {factor:g} を二重に乗じている可能性がある。",
)
_NEVER = Text(
    "The zone factor of {factor:g} seems not to have been applied: add `zone_factor: apply`.",
    "地域別補正係数 {factor:g} を乗じていない可能性がある。zone_factor: apply を指定する。",
)
_UNEXPLAINED = Text("Check its scale, and the zone that it was made for.", "倍率と、対象とした地域区分を確認する。")


@dataclass(frozen=True)
class Supplied:
    records: tuple[Record, ...] = ()
    inputs: tuple[Answer, ...] = ()  # the zone factor, if it was applied
    gaps: tuple[Gap, ...] = ()


def supplied_waves(case: Case, evaluation: Evaluation, workshop: Workshop) -> Supplied:
    """The records of a case as they are to be applied. Only `zone_factor: apply` ever scales one."""
    given = _given(case)
    if all(wave.zone_factor != "apply" for wave, _ in given):
        return Supplied(tuple(record for _, record in given))
    factor = _zone_factor(evaluation)
    if factor and factor.gaps:
        return Supplied(gaps=factor.gaps)
    if factor is None:
        return Supplied(gaps=(Gap("failed", "zone_factor", _NO_FACTOR.format(pack=evaluation.pack.id)),))
    by = factor.number

    def scaled(record: Record) -> Record:
        name = f"{record.name} × {by:g}"
        return workshop.once((record, by), lambda: replace(record, name=name, acceleration=record.acceleration * by))

    return Supplied(tuple(scaled(r) if wave.zone_factor == "apply" else r for wave, r in given), (factor,))


def misfits(case: Case, evaluation: Evaluation, workshop: Workshop) -> Iterator[Finding]:
    """A finding for each design wave that does not match the spectrum. Natural records are not expected to."""
    pack, given = evaluation.pack, _given(case)
    if not given:
        return
    target = workshop.once((pack.id, case.motion, case.boring), lambda: design_spectrum(evaluation, PERIODS))
    supplied, factor = supplied_waves(case, evaluation, workshop), _zone_factor(evaluation)
    if target.gaps or supplied.gaps:
        return
    for (wave, _), record in zip(given, supplied.records, strict=True):
        ratios = _spectrum(record, workshop) / target.acceleration
        declared = wave.zone_factor or record.format == "generated" or _STANDARD_NAME.search(normalise(record.name))
        if text := _misfit(record.name, ratios, factor.number if factor and not factor.gaps else 1.0, bool(declared)):
            yield Finding(kind="record", text=text, pack=pack.id, motion=case.motion)


def _misfit(name: str, ratios: NDArray[np.float64], factor: float, declared: bool) -> Text | None:
    level = float(np.median(ratios))
    if np.percentile(np.abs(np.log(ratios / level)), 90) > np.log1p(SAME_SHAPE):
        worst = int(np.abs(np.log(ratios)).argmax())
        return _OTHER_SHAPE.format(name=name, period=PERIODS[worst], share=ratios[worst]) if declared else None
    if abs(level - 1) <= SAME_LEVEL:
        return None
    explained = (
        why for why, expected in ((_TWICE, factor), (_NEVER, 1 / factor)) if abs(level / expected - 1) <= SAME_LEVEL
    )
    return _OTHER_LEVEL.format(name=name, share=level, why=next(explained, _UNEXPLAINED).format(factor=factor))


def _given(case: Case) -> list[tuple[Wave, Record]]:
    waves = case.submission.bridge.motions.get(case.motion, ())
    return [(wave, case.submission.records[wave]) for wave in waves if wave.direction in (None, case.direction)]


def _zone_factor(evaluation: Evaluation) -> Answer | None:
    if "zone_factor" not in evaluation.pack.provisions:
        return None
    factor = evaluation.ask("zone_factor")
    usable = isinstance(factor.value, float) and factor.value > 0 and not factor.step.label.unit
    return factor if factor.gaps or usable else None


def _spectrum(record: Record, workshop: Workshop) -> NDArray[np.float64]:
    from shosa.engines.analysis.spectrum import elastic_spectrum  # numba is slow to import

    return workshop.once(
        ("spectrum", record),
        lambda: elastic_spectrum(record.acceleration, record.dt, PERIODS, REFERENCE_DAMPING).acceleration,
    )
