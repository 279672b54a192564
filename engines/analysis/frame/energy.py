"""The running energy balance of an analysis."""

import numpy as np

from shosa.engines.analysis.frame.compiled import Records
from shosa.schemas.model.results import Energy


class Ledger:
    def __init__(self) -> None:
        self.input = self.kinetic = self.damping = self.elements = 0.0
        self.largest_input = self.largest_gap = 0.0

    def enter(self, steps: Records) -> None:
        supplied = self.input + steps["input_energy"].cumsum()
        damping = self.damping + steps["damping_energy"].cumsum()
        elements = self.elements + steps["element_energy"].cumsum()
        kinetic = steps["kinetic_energy"]
        self.largest_input = max(self.largest_input, float(np.abs(supplied).max()))
        self.largest_gap = max(self.largest_gap, float(np.abs(supplied - kinetic - damping - elements).max()))
        self.input, self.kinetic, self.damping, self.elements = (
            float(energy[-1]) for energy in (supplied, kinetic, damping, elements)
        )

    def balance(self, devices: float) -> Energy:
        error = self.largest_gap / self.largest_input if self.largest_input else 0.0
        return Energy(self.input, self.kinetic, self.damping, self.elements, devices, error)
