"""A pier's response to a record: as a frame, or as one mass on a law of force against displacement."""

import math
from dataclasses import dataclass, replace

import numpy as np

from shosa.engines.analysis.frame.analyses import Shaking, shake
from shosa.engines.analysis.frame.model import Element, Frame, Link, Node, Watch
from shosa.engines.analysis.frame.run import Progress
from shosa.engines.analysis.frame.structure import Structure, unobserved
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.piers.loaded import FOUNDATION, LoadedPier
from shosa.engines.analysis.piers.parts import spring
from shosa.engines.analysis.stepping import LONGEST_STEP, Array
from shosa.schemas.model.directions import DIRECTIONS
from shosa.schemas.model.results import History, Rayleigh

_STEPS_PER_PERIOD = 100
_FREE_PERIODS = 12  # of free vibration after the record, about whose centre the pier comes to rest


@dataclass(frozen=True, eq=False)
class Motion:
    """The pier's own displacement, without that of its supports, and the force on it, from rest."""

    dt: float
    displacement: Array
    force: Array
    residual: float
    history: History


def frame_response(
    pier: LoadedPier, acceleration: Array, dt: float, damping: float, progress: Progress = unobserved
) -> Motion:
    """The damping is in proportion to mass, so that a yielded hinge gets none from its initial stiffness."""
    period, watch = pier.first_mode[0], pier.model.watch
    watch = replace(watch, histories=(*watch.histories, ("elements", FOUNDATION)))
    history = _shake(pier.structure, pier.axis, acceleration, dt, period, damping, watch, progress)
    force = np.asarray(history.elements[FOUNDATION][f"force_{pier.axis}"].history)
    return _motion(history, pier.model.deformation(history, pier.loading.direction), force, period)


def mass_response(
    law: Law,
    support: float,
    period: float,
    acceleration: Array,
    dt: float,
    damping: float,
    progress: Progress = unobserved,
) -> Motion:
    """One mass on `law`, in series with a spring whose flexibility is `support`. `period` is that of both."""
    mass = (period / math.tau) ** 2 / (1 / law.initial().tangent + support)
    here, sideways = (0.0, 0.0, 0.0), DIRECTIONS[1:]
    nodes = {"ground": Node(here, DIRECTIONS), "mass": Node(here, sideways, (mass,))}
    elements: dict[str, Element] = {"pier": Link(("ground", "top" if support else "mass"), {"x": law})}
    if support:
        nodes["top"], elements["support"] = Node(here, sideways), Link(("top", "mass"), {"x": spring(1 / support)})
    watch = Watch(histories=[("elements", "pier")])
    history = _shake(Structure(Frame(nodes, elements)), "x", acceleration, dt, period, damping, watch, progress)
    displacement, force = (np.asarray(history.elements["pier"][name].history) for name in ("deformation_x", "force_x"))
    return _motion(history, displacement, force, period)


def _shake(
    structure: Structure,
    axis: str,
    acceleration: Array,
    dt: float,
    period: float,
    damping: float,
    watch: Watch,
    progress: Progress,
) -> History:
    step = dt / math.ceil(dt / min(period / _STEPS_PER_PERIOD, LONGEST_STEP) - 1e-9)
    ground = Shaking(np.append(acceleration, np.zeros(math.ceil(_FREE_PERIODS * period / dt))), dt)
    return shake(structure, {axis: ground}, step, Rayleigh(mass=2 * damping * math.tau / period), watch, progress)


def _motion(history: History, displacement: Array, force: Array, period: float) -> Motion:
    # A Hann window over many cycles leaves almost nothing of the vibration, whatever its period has become.
    window = np.hanning(round(0.75 * _FREE_PERIODS * period / history.dt))
    residual = float(displacement[-len(window) :] @ window / window.sum())
    return Motion(history.dt, np.append(0.0, displacement), np.append(0.0, force), residual, history)
