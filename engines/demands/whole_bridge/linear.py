"""The bridge made linear, for its modes, its damping and the sharing of its weight.

Bearings and devices take their secant stiffness. On their first slope a sliding or isolated deck would seem to have a
short period, and damping that was fitted there would brake its real, slow movement many times too hard.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from shosa.engines.analysis.frame import damping
from shosa.engines.analysis.frame.analyses import dead_load
from shosa.engines.analysis.frame.model import Element, Frame, Link, Truss
from shosa.engines.analysis.frame.modes import ModeSet, find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.laws.law import Law
from shosa.engines.analysis.piers.loaded import TWINS
from shosa.engines.demands.model_frame import stated_damping
from shosa.engines.demands.whole_bridge.gauges import chord
from shosa.engines.demands.whole_bridge.places import BridgeModel, Column, in_full
from shosa.engines.demands.whole_bridge.si import in_si
from shosa.schemas.model.directions import AXES
from shosa.schemas.model.results import Rayleigh
from shosa.schemas.units import STANDARD_GRAVITY
from shosa.schemas.vocabulary import DIRECTIONS, DirectionName

_FIRST_MODES, _MOST_MODES = 12, 96
_FITTED = 0.01  # the effective mass ratio above which a mode counts in the fit
_SIGNIFICANT = 0.05  # and, sideways, above which it may get no more than its own damping
_FLOOR = 1e-6  # of the first slope, which keeps a node behind an open gap in place
_SIDEWAYS = 0.01  # of the weight: small enough to leave the piers elastic


@dataclass(frozen=True, eq=False)
class LinearBridge:
    model: BridgeModel
    secant_at: float  # m

    @cached_property
    def frame(self) -> Frame:
        frame, travel = self.model.frame, self.secant_at / self.model.units[0]
        softened = {name: _softened(frame, frame.elements[name], travel) for name in self.model.isolating}
        return Frame(frame.nodes, {**frame.elements, **softened})

    @cached_property
    def structure(self) -> Structure:
        return Structure(self.frame)

    @cached_property
    def modes(self) -> ModeSet:
        """Enough to be sure of the dominant one in each direction."""
        stated = max(self.model.damping.modes or (0,)) if self.model.damping else 0
        most, count = min(_MOST_MODES, int(np.count_nonzero(self.structure.system.mass))), _FIRST_MODES
        while True:
            modes = find_modes(self.structure, max(min(count, most), stated, 1))
            shares = modes.mass_ratios[:, :2]
            if count >= most or (shares.max(axis=0) >= 1 - shares.sum(axis=0)).all():
                return modes
            count *= 2

    def mass_ratios(self, direction: DirectionName) -> np.ndarray:
        return self.modes.mass_ratios[:, AXES.index(self.model.axis(direction))]

    def dominant(self, direction: DirectionName) -> int:
        """The mode, from 0, that moves the most mass in this direction."""
        return int(self.mass_ratios(direction).argmax())

    def period(self, direction: DirectionName) -> float:
        return float(2 * np.pi / self.modes.frequencies[self.dominant(direction)])

    def effective_mass_ratio(self, direction: DirectionName) -> float:
        frequencies = self.modes.frequencies
        twins = np.abs(frequencies / frequencies[self.dominant(direction)] - 1) < TWINS
        return float(self.mass_ratios(direction)[twins].sum())

    @cached_property
    def rayleigh(self) -> Rayleigh:
        """Raises `BadValueError` for stated damping that cannot be had."""
        stated, modes = self.model.damping, self.modes
        if stated:
            return damping.fitted_to(modes, stated.modes) if stated.modes else stated_damping(stated)
        significant = modes.mass_ratios[:, :2].max(axis=1) >= _SIGNIFICANT
        significant[[self.dominant(direction) for direction in DIRECTIONS]] = True
        fitted = np.flatnonzero(significant | (modes.mass_ratios.max(axis=1) >= _FITTED))
        if not modes.damping[fitted].any():
            return Rayleigh()
        fit = damping.fitted_to(modes, (fitted + 1).tolist())
        scale = min(1.0, *(modes.damping / self._ratios(fit))[significant].tolist())
        return Rayleigh(scale * fit.mass, scale * fit.stiffness)

    def damping_ratios(self, direction: DirectionName) -> tuple[float, float]:
        """What the dominant mode gets, and what its strain energy would give it."""
        number = self.dominant(direction)
        return float(self._ratios(self.rayleigh)[number]), float(self.modes.damping[number])

    def shared_weights(self, direction: DirectionName) -> dict[str, float]:
        """The shear in each pier when the weight of all but the piers acts sideways."""
        places = self.model.places.items()
        piers = {name: place for name, held in places for place in held if isinstance(place, Column)}
        own = {node for pier in piers.values() for node in pier.model.frame.nodes if node != pier.model.top}
        nodes, axis = dict(self.frame.nodes), AXES.index(self.model.axis(direction))
        for name, node in self.frame.nodes.items():
            if name not in own and len(node.mass) > axis:
                load = [*node.load, *[0.0] * (6 - len(node.load))]
                load[axis] += _SIDEWAYS * STANDARD_GRAVITY / self.model.units[0] * node.mass[axis]
                nodes[name] = replace(node, load=load)
        watch = replace(in_full(pier.foot.element for pier in piers.values()), histories=())
        before, after = (
            in_si(dead_load(structure, watch), self.model.units)
            for structure in (self.structure, Structure(Frame(nodes, self.frame.elements)))
        )
        shears = {name: (pier.foot.forces(after)[0] - pier.foot.forces(before)[0])[:2] for name, pier in piers.items()}
        return {name: float(np.linalg.norm(shear)) / _SIDEWAYS for name, shear in shears.items()}

    def _ratios(self, rayleigh: Rayleigh) -> np.ndarray:
        return np.maximum(self.modes.rayleigh_shares @ [rayleigh.mass, rayleigh.stiffness], 1e-30)


def _softened(frame: Frame, element: Element, travel: float) -> Element:
    if isinstance(element, Truss):
        return replace(element, law=_secant(element.law, travel / float(np.linalg.norm(chord(frame, element)))))
    assert isinstance(element, Link)
    laws = {axis: _secant(law, travel) if axis in ("x", "y") else law for axis, law in element.laws.items()}
    return replace(element, laws=laws)


def _secant(law: Law, strain: float) -> Law:
    if law.linear:
        return law
    forward, back = (law.respond(law.at_rest(), sign * strain, 0.0)[0].stress for sign in (1, -1))
    return Elastic(stiffness=max((forward - back) / (2 * strain), _FLOOR * law.initial().tangent))
