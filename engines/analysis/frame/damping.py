"""Rayleigh's two coefficients. A mode of circular frequency ω gets the ratio mass/(2ω) + stiffness·ω/2."""

import math
from collections.abc import Sequence

import numpy as np

from shosa.engines.analysis.frame.modes import ModeSet
from shosa.schemas.errors import BadValueError
from shosa.schemas.model.results import Rayleigh

_TWINS = 1e-3  # modes whose frequencies are about this close cannot fix two coefficients
_LEAST_WEIGHT = 1e-3  # for a mode that the ground does not excite


def through_frequencies(hertz: Sequence[float], ratios: Sequence[float]) -> Rayleigh:
    """The damping that has these two ratios at these two frequencies."""
    (first, second), (at_first, at_second) = (2 * math.pi * frequency for frequency in hertz), ratios
    if first == second:
        raise BadValueError("the two frequencies are the same", "give two that span the modes that matter")
    stiffness = 2 * (at_second * second - at_first * first) / (second**2 - first**2)
    mass = 2 * first * second * (at_first * second - at_second * first) / (second**2 - first**2)
    if min(mass, stiffness) < -1e-12 * max(mass, stiffness):
        fix = "let the ratios differ by a smaller factor than the frequencies do"
        raise BadValueError("these ratios need a negative coefficient, which would feed energy into some modes", fix)
    return Rayleigh(max(mass, 0.0), max(stiffness, 0.0))


def fitted_to(modes: ModeSet, numbers: Sequence[int]) -> Rayleigh:
    """The best fit to the strain-energy damping of these modes, counted from 1, weighted by their effective mass.

    It allows for the stiffness term's acting on beams and shells alone, and neither coefficient is ever negative.
    """
    chosen = np.array(numbers) - 1
    if not modes.damping[chosen].any():
        raise BadValueError("no element in these modes has a damping ratio", "add `damping` to the sections and links")
    weights = np.sqrt(np.maximum(modes.mass_ratios[chosen].sum(axis=1), _LEAST_WEIGHT))
    shares, wanted = modes.rayleigh_shares[chosen] * weights[:, None], modes.damping[chosen] * weights
    sizes = np.linalg.norm(shares, axis=0)
    sizes[sizes <= 1e-12 * sizes.max()] = np.inf  # a term that these modes do not feel stays zero
    shares /= sizes
    both = np.linalg.lstsq(shares, wanted, rcond=_TWINS)[0]
    if both.min() < 0:
        alone = wanted @ shares  # each column has unit length, so the larger also fits the better
        both = np.where(np.arange(2) == alone.argmax(), alone, 0)
    return Rayleigh(*(both / sizes).tolist())
