"""The papers' tables, worked out again through the shipped packs."""

import math
from collections.abc import Callable
from typing import NamedTuple

from packs import given, number, without_ranges
from page import judged, table
from scipy.optimize import brentq

from shosa.schemas.units import STANDARD_GRAVITY

KGF_PER_MM2 = STANDARD_GRAVITY * 1e6
RESIDUAL_DEVIATION = 0.00339  # of eq. A.2, which the pack adds to the mean


class Entry(NamedTuple):
    name: str
    printed: float
    computed: float
    waived: bool = False


def framework_table() -> list[Entry]:
    """Table A.1: eq. A.2 solved for the ductility, and eq. A.1 at that ductility."""
    pier = given("jssc-2003", filled=False, height=1.0)

    def ductility(residual: float) -> float:
        return brentq(lambda trial: number(pier.varying(ductility=trial), "estimated_residual") - residual, 1, 20)

    def strain(ductility: float) -> float:
        return number(pier.varying(ductility=ductility), "estimated_strain_ratio")

    entries, deviation = [], number(pier, "strain_ratio_deviation")
    names = ("δmax/δy, M", "δmax/δy, M−S", "εa/εy, M/M", "εa/εy, M/(M−S)", "εa/εy, (M−S)/(M−S)")
    for divisor, printed in ((300, (2.80, 1.70, 7.01, 5.87, 2.00)), (100, (5.31, 3.98, 11.8, 10.7, 8.41))):
        mean, lower = ductility(1 / divisor + RESIDUAL_DEVIATION), ductility(1 / divisor)
        computed = mean, lower, strain(mean), strain(mean) - deviation, strain(lower) - deviation
        entries += map(Entry, [f"h/{divisor}: {name}" for name in names], printed, computed)
    return entries


def diagnosis_table() -> list[Entry]:
    """Table 1: eq. 7 solved for the slenderness."""
    values = {"filled": False, "section_class": "stiffened-box", "width_thickness": 0.35, "axial_ratio": 0.2}
    ranged = given("steel-diagnosis", stiffener_rigidity=3.0, **values)
    pier = given(without_ranges("steel-diagnosis", "ductility_95"), **values)

    def slenderness(ductility: float) -> float:
        def spare(trial: float) -> float:
            return number(pier.varying(slenderness=trial), "ductility_95") - ductility

        return math.inf if spare(1e6) > 0 else brentq(spare, 0.01, 1e6)

    entries = []
    for curve, margin, row in (
        ("M", 0.0, (math.inf, 0.58, 0.36, 0.28, 0.24)),
        ("M−S", number(pier, "ductility_95_deviation"), (0.46, 0.32, 0.26, 0.23, 0.20)),
    ):
        for target, printed in enumerate(row, 4):
            computed = slenderness(target + margin)
            waived = bool(ranged.varying(slenderness=min(computed, 1e6)).ask("ductility_95").gaps)
            entries.append(Entry(f"μ = {target}, {curve}", printed, computed, waived))
    return entries


def plate_table() -> list[Entry]:
    """Rf of table 2, with b = B − t and E = 21,000 kgf/mm²."""
    entries = []
    for name, thickness, panels, strength, printed in (
        ("N-3", 0.010, 4, 36.5, 0.488),
        ("N-4 and N-5", 0.009, 3, 36.9, 0.727),
    ):
        steel = {"yield_strength": strength * KGF_PER_MM2, "elastic_modulus": 21_000 * KGF_PER_MM2}
        plate = given("steel-diagnosis", flange_width=0.9 - thickness, thickness=thickness, panels=panels, **steel)
        entries.append(Entry(name, printed, number(plate, "width_thickness")))
    return entries


def difference(entry: Entry) -> float:
    return 0.0 if entry.computed == entry.printed else entry.computed - entry.printed


def _table(entries: list[Entry], form: str, heading: str, verdict: Callable[[Entry], str]) -> str:
    rows = [(e.name + " †" * e.waived, f"{e.printed:{form}}", f"{e.computed:#.4g}", verdict(e)) for e in entries]
    return table(("Entry", "Printed", "Computed", heading), rows).replace("inf", "∞")


def report() -> dict[str, str]:
    return {
        "table A.1": _table(
            framework_table(), "#.3g", "Error (within 1%)", lambda e: judged(difference(e) / e.printed, 0.01, "+.2%")
        ),
        "table 1": _table(
            diagnosis_table(), ".2f", "Difference (within 0.01)", lambda e: judged(difference(e), 0.01, "+.3f")
        ),
        "table 2": _table(
            plate_table(), ".3f", "Difference (within 0.001)", lambda e: judged(difference(e), 0.001, "+.4f")
        ),
    }
