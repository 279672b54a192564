"""Results of a model file, which is in its own units, in SI."""

from dataclasses import replace
from typing import TypeVar

from shosa.schemas.model.results import Signal, Signals, State

Outcome = TypeVar("Outcome", bound=State)

# The powers of length and of force, in those quantities that a bridge's checks read.
_DIMENSIONS = {
    **dict.fromkeys(("x", "y", "z", "deformation_x", "deformation_y", "deformation_z"), (1, 0)),
    **dict.fromkeys(("axial", "shear_y", "shear_z", "force", "force_x", "force_y", "force_z"), (0, 1)),
    **dict.fromkeys(("torsion", "moment_y_start", "moment_y_end", "moment_z_start", "moment_z_end"), (1, 1)),
    **dict.fromkeys(("force_rx", "force_ry", "force_rz"), (1, 1)),
}


def in_si(state: Outcome, units: tuple[float, float]) -> Outcome:
    """`units` are the model's length and force."""

    def convert(quantity: str, signal: Signal) -> Signal:
        length, force = _DIMENSIONS.get(quantity, (0, 0))
        factor = units[0] ** length * units[1] ** force
        history = None if signal.history is None else signal.history * factor
        return Signal(signal.maximum * factor, signal.minimum * factor, signal.final * factor, history)

    def converted(group: Signals) -> Signals:
        return {name: {key: convert(key, signal) for key, signal in each.items()} for name, each in group.items()}

    return (
        state if units == (1, 1) else replace(state, nodes=converted(state.nodes), elements=converted(state.elements))
    )
