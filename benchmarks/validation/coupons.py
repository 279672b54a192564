"""Steel coupons, each strained along its measured history."""

from pathlib import Path

import numpy as np
from loops import Loops, ratios, verdicts
from packs import given, request
from page import PLOTS, plot, table

from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.laws.law import Law
from shosa.engines.demands.materials import bar_law, steel_law

MODULUS = 200e9


def proof_stress(strain: Array, stress: Array) -> float:
    """At 0.2% of plastic strain: the one number that a law takes from its coupon, as it would from a mill sheet."""
    plastic = np.abs(strain - stress / MODULUS)
    first = int((plastic > 0.002).argmax())
    return float(np.interp(0.002, plastic[first - 1 : first + 1], np.abs(stress[first - 1 : first + 1])))


def strained(name: str, law: Law, strain: Array, stress: Array) -> Loops:
    state, computed = law.at_rest(), []
    for each in strain.tolist():
        response, state = law.respond(state, each, 0.0)
        computed.append(response.stress)
    return Loops(f"{name}, {law.strength / 1e6:.0f} MPa: {type(law).__name__}", strain, stress, np.array(computed))


def compare(shared: Path) -> list[Loops]:
    folder, series = shared / "experiments" / "steel_coupons", []
    for example, name, cyclic in ((1, "S355J2 no. 1", True), (2, "S355J2 no. 2", True), (3, "Tension", False)):
        data = np.genfromtxt(folder / f"resspylab_example_{example}.csv", delimiter=",", names=True)
        strain, stress = data["e_true"], 1e6 * data["Sigma_true"]
        grade = {"steel_grade": "SM490"} if cyclic else {}
        steel = given("steel-pier-model", elastic_modulus=MODULUS, yield_strength=proof_stress(strain, stress), **grade)
        series.append(strained(name, steel_law(request(steel), cyclic=cyclic), strain, stress))
    strain, stress = (
        np.loadtxt(folder / "rebar_strain.txt"),
        1e6 * np.loadtxt(folder / "rebar_stress.csv", delimiter=","),
    )
    bar = given("jra-2002", bar_modulus=MODULUS, bar_strength=proof_stress(strain, stress))
    return [*series, strained("Bar", bar_law(request(bar)), strain, stress)]


def report(shared: Path) -> dict[str, str]:
    series = compare(shared)
    with plot(PLOTS / "coupons.svg", len(series), 2, (4.0, 2.8)) as panels:
        for loops, axes in zip(series, panels, strict=True):
            loops.draw(axes, ("strain, %", 0.01), ("stress, MPa", 1e6))
    rows = [*((loops.name, *ratios(loops)) for loops in series), ("Mean error", *verdicts(series))]
    return {"coupons": table(("Coupon, proof stress and law", "Peak stress", "Energy"), rows)}
