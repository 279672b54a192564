"""A pack's design spectrum, as numbers."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shosa.engines.rules.answer import Answer
from shosa.engines.rules.calculator import Calculator
from shosa.engines.rules.evaluation import Evaluation
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap
from shosa.schemas.vocabulary import Status

# Motions are fitted to, and compared with, the spectrum at its reference damping.
REFERENCE_DAMPING = 0.05

_NOT_POSITIVE = Text(
    "The design spectrum is not positive at every period.", "加速度応答スペクトルが正でない周期がある。"
)


@dataclass(frozen=True)
class DesignSpectrum:
    acceleration: NDArray[np.float64]  # m/s²; empty where there are gaps
    gaps: tuple[Gap, ...]
    status: Status | None


def spectrum_at(evaluation: Evaluation, period: float) -> Answer:
    return evaluation.varying(period=float(period), damping=REFERENCE_DAMPING).ask("design_spectrum")


def design_spectrum(evaluation: Evaluation, periods: Iterable[float]) -> DesignSpectrum:
    """The 5%-damped spectrum for the evaluation's motion and site. `rules.reasons.explain` words the gaps."""
    calculator, accelerations = Calculator(evaluation), []
    for period in periods:
        acceleration = calculator.value("design_spectrum", {"period": float(period), "damping": REFERENCE_DAMPING})
        if not (isinstance(acceleration, float) and acceleration > 0):
            answer = spectrum_at(evaluation, period)
            gaps = answer.gaps or (Gap("failed", "design_spectrum", _NOT_POSITIVE),)
            return DesignSpectrum(np.empty(0), gaps, answer.step.status)
        accelerations.append(acceleration)
    return DesignSpectrum(np.array(accelerations), (), calculator.status)
