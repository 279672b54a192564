"""Runs a pier's time histories in the frame core, the waves side by side. Importing this loads numba."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial

import numpy as np

from shosa.engines.analysis.frame.failure import AnalysisError
from shosa.engines.analysis.frame.parallel import available_threads, side_by_side
from shosa.engines.analysis.frame.run import Progress
from shosa.engines.analysis.frame.structure import unobserved
from shosa.engines.analysis.piers.model import PierModel
from shosa.engines.analysis.piers.shaking import Motion, frame_response, mass_response
from shosa.engines.demands.piers.hysteresis import takeda_law, two_parameter_law
from shosa.engines.demands.piers.models import analysed, fibre_model, loaded_pier
from shosa.engines.demands.piers.response import usable_waves
from shosa.engines.demands.provider import Request
from shosa.engines.demands.waves import Waves
from shosa.schemas.model.results import State
from shosa.schemas.records import Record
from shosa.schemas.result import Response

_SHORTEST_PERIOD = 0.02  # s; a pier is never so stiff, and the steps would be countless
_AT_REST = 1e-4  # of the peak: what the averaging of the last cycles can leave of an elastic response


@dataclass(frozen=True)
class FrameRun:
    model: PierModel
    period: float
    waves: Waves
    responses: tuple[Response, ...]
    states: tuple[tuple[str, State], ...]  # of the waves that ran to their end


def shake_one_mass(
    request: Request, hysteresis: str, period: float, damping: float, participation: float, support: float = 0.0
) -> tuple[Waves, tuple[Response, ...]]:
    law = takeda_law(request) if hysteresis == "takeda" else two_parameter_law(request)
    if not (period >= _SHORTEST_PERIOD and participation > 0 and 0 <= damping < 1 and support >= 0):
        request.unusable()

    def respond(record: Record, progress: Progress) -> Motion:
        return mass_response(law, support, period, participation * record.acceleration, record.dt, damping, progress)

    waves = usable_waves(request, period)
    return waves, _on_each(request, waves, (law, support, period, participation, damping), respond)[0]


def shake_frame(request: Request) -> FrameRun:
    model = fibre_model(request, cyclic=True)
    pier, (damping,) = loaded_pier(request, model, supported=True), request.values("pier_damping")
    period = analysed(request, ("modes", pier), lambda: pier.first_mode)[0]
    if period < _SHORTEST_PERIOD:
        request.unusable()

    def respond(record: Record, progress: Progress) -> Motion:
        return frame_response(pier, record.acceleration, record.dt, damping, progress)

    waves, case = usable_waves(request, period), request.case
    tell = partial(request.workshop.progress, f"{case.name}, {case.motion} {case.direction}: shaking the fibre frame")
    request.workshop.once(("told", pier, waves.key), tell)
    return FrameRun(model, period, waves, *_on_each(request, waves, (pier, damping), respond))


def _on_each(
    request: Request, waves: Waves, key: Hashable, respond: Callable[[Record, Progress], Motion]
) -> tuple[tuple[Response, ...], tuple[tuple[str, State], ...]]:
    def attempt(record: Record, progress: Progress) -> tuple[Response, State | None]:
        try:
            motion = respond(record, progress)
        except AnalysisError as error:
            return Response(record.name, None, None, error.failure.at or 0.0, record.dt), None
        peak = float(np.abs(motion.displacement).max())
        residual = motion.residual if abs(motion.residual) > _AT_REST * peak else 0.0
        return Response(record.name, peak, residual, None, motion.dt, motion.displacement, motion.force), motion.history

    tasks = [partial(attempt, record) for record in waves.records]
    runs = analysed(request, (key, waves.key), lambda: side_by_side(tasks, available_threads(), unobserved))
    return tuple(response for response, _ in runs), tuple((response.wave, state) for response, state in runs if state)
