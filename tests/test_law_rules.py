"""Each rule of the laws of steel, concrete and piers, against its closed form."""

import math

import numpy as np
import pytest
from pydantic import ValidationError
from scipy.integrate import solve_ivp

from shosa.engines.analysis.laws import LAWS
from shosa.engines.analysis.laws.filled_concrete import FilledConcrete
from shosa.engines.analysis.laws.hoshikuma import Hoshikuma
from shosa.engines.analysis.laws.menegotto_pinto import MenegottoPinto
from shosa.engines.analysis.laws.plateau import Plateau
from shosa.engines.analysis.laws.takeda import Takeda
from shosa.engines.analysis.laws.two_parameter import TwoParameter
from shosa.engines.analysis.laws.two_surface import TwoSurface

from helpers import ROOT

E, YIELD = 200_000, 315
YIELD_STRAIN = YIELD / E
PLATEAU = Plateau(stiffness=E, strength=YIELD, plateau_end=7, hardening=1 / 30, decay=0.06)
SM490 = TwoSurface(stiffness=E, strength=YIELD)
BAR = MenegottoPinto(stiffness=E, strength=400, hardening=0.01)
CORE = Hoshikuma(stiffness=30_000, strength=55.4, peak_strain=0.006, falling_slope=3490)
PIER = TwoParameter(
    stiffness=10, strength=10, peak_force=14, peak_displacement=3, falling_slope=1, stiffness_loss=2, strength_loss=0
)
TAKEDA = Takeda(stiffness=10, strength=10, unloading_exponent=0.5)


def after(law, *strains):
    state = law.at_rest()
    for strain in strains:
        response, state = law.respond(state, strain, 0.0)
    return response


def stress(law, *strains):
    return after(law, *strains).stress


def pressure(law, *shortenings):
    return -stress(law, *(-each for each in shortenings))


def changed(law, **changes):
    return type(law)(**law.model_dump() | changes)


@pytest.mark.parametrize("side", [1, -1])
def test_plateau_steel_follows_its_monotonic_curve(side):
    hardened = 1 + (1 - math.exp(-0.06 * 13)) / (30 * 0.06)
    stresses = [stress(PLATEAU, side * strain * YIELD_STRAIN) / (side * YIELD) for strain in (0.5, 1, 7, 20)]
    assert stresses == pytest.approx([0.5, 1, 1, hardened])
    assert after(PLATEAU, side * 7.000001 * YIELD_STRAIN).tangent == pytest.approx(E / 30)


def test_plateau_steel_unloads_over_twice_its_strength():
    top = stress(PLATEAU, 20 * YIELD_STRAIN)
    assert stress(PLATEAU, 20 * YIELD_STRAIN, 18 * YIELD_STRAIN) == pytest.approx(top - 2 * YIELD)
    assert after(PLATEAU, 20 * YIELD_STRAIN, 17.9 * YIELD_STRAIN).tangent < E / 30
    assert stress(PLATEAU, 20 * YIELD_STRAIN, -20 * YIELD_STRAIN) == pytest.approx(-top)


def test_two_surface_steel_hardens_at_its_given_modulus_when_the_plateau_ends():
    end = YIELD_STRAIN + 0.0124
    assert after(SM490, 0.999 * end)[:2] == pytest.approx((YIELD, 0))
    assert after(SM490, 1.0001 * end).tangent == pytest.approx(E * 0.034 / 1.034, rel=1e-3)


def test_two_surface_steel_loses_elastic_range():
    plastic = 0.004
    half = YIELD * (0.217 + 0.528 * math.exp(-188 * plastic) + 0.255 * math.exp(-1870 * plastic))
    top = YIELD_STRAIN + plastic
    assert after(SM490, top, top - half / E).slack == pytest.approx(half / E)


def test_plastic_work_wears_the_plateau_away():
    worn = changed(SM490, plateau_wear=0.37)
    assert stress(worn, 0.004, -0.004, 0.004) <= YIELD < stress(worn, *[-0.004, 0.004] * 8)


def reference_flow(start, start_gap, memory_gap, memory, strain):
    """Rules 2 to 4 as a differential equation in MPa, for flow towards tension from (σ, εp, highest, lowest, W)."""

    def rates(_, state):
        sigma, plastic, work = state
        slope, span = 0.0101 * E / (1 + 4 * work / YIELD), max(plastic, start[2]) - start[3]
        bound = YIELD * (1.61 - 0.48 * math.exp(-1.52e-3 * (span / 2 / YIELD_STRAIN) ** 2))
        gap = slope * plastic + bound - sigma
        extra = memory_gap if sigma - slope * plastic < memory else 0
        modulus = slope + (316 * gap + 0.484 * E) * (gap + extra) / max(start_gap - gap, 1e-9)
        share = E / (E + modulus)
        return modulus * share, share, max(sigma, 0) * share

    return solve_ivp(rates, (0, strain), [start[0], start[1], start[4]], rtol=1e-8, atol=1e-10).y[0, -1]


@pytest.mark.parametrize("steps", [1, 7, 200])
@pytest.mark.parametrize("strain", [0.002, 0.01, 0.04])
def test_two_surface_reversal_solves_its_differential_equation_in_steps_of_any_size(strain, steps):
    top = -stress(SM490, -0.015)
    plastic, work = 0.015 - top / E, SM490.respond(SM490.at_rest(), -0.015, 0.0)[1].work * YIELD * YIELD_STRAIN
    width = 2 * YIELD * (0.217 + 0.528 * math.exp(-188 * plastic))
    slope = 0.0101 * E / (1 + 4 * work / YIELD)
    bound = YIELD * (1.61 - 0.48 * math.exp(-1.52e-3 * (plastic / 2 / YIELD_STRAIN) ** 2))
    # The memory lines were set at first yield, and the bar has sunk inside them along the plateau.
    start, memory_gap = (width - top, -plastic, 0.0, -plastic, work), YIELD - (top - slope * plastic)
    assert YIELD * plastic < work < top * plastic
    assert memory_gap > 0
    expected = reference_flow(start, bound - slope * plastic - start[0], memory_gap, YIELD, strain)
    path = -0.015 + np.linspace(0, width / E + strain, steps + 1)
    assert stress(SM490, *path) == pytest.approx(expected, abs=0.005 * YIELD)


def test_two_surface_steel_stays_within_its_bounding_lines():
    state = SM490.at_rest()
    for strain in 0.05 * np.sin(np.linspace(0, 40, 400)):
        response, state = SM490.respond(state, strain, 0.0)
        slope = 0.0101 * E / (1 + 4 * state.work * YIELD_STRAIN)
        bound = YIELD * (1.61 - 0.48 * math.exp(-1.52e-3 * ((state.highest - state.lowest) / 2) ** 2))
        assert abs(response.stress - slope * (strain - response.stress / E)) <= 1.002 * bound


def test_filled_concrete_is_a_parabola_that_neither_crushes_nor_pulls():
    fill = FilledConcrete(strength=20)
    assert [pressure(fill, strain) for strain in (-0.001, 0.001, 0.002, 0.011)] == pytest.approx([0, 15, 20, 20])
    assert [pressure(fill, 0.005, -0.01, strain) for strain in (0.004, 0.0045, 0.006)] == pytest.approx([0, 10, 20])


def test_hoshikuma_envelope():
    exponent = 180 / (180 - 55.4)
    rising = 90 * (1 - 0.5 ** (exponent - 1) / exponent)
    stresses = [pressure(CORE, strain) for strain in (-0.001, 0.003, 0.006, 0.01, 0.05)]
    assert stresses == pytest.approx([0, rising, 55.4, 55.4 - 13.96, 0.2 * 55.4])


@pytest.mark.parametrize(("top", "plastic", "kept"), [(0.0008, 0, 1), (0.003, 0.00086, 0.936), (0.006, 0.003431, 0.92)])
def test_sakai_kawashima_first_cycle(top, plastic, kept):
    peak, span = pressure(CORE, top), top - plastic
    assert pressure(CORE, top, plastic + span / 2) == pytest.approx(peak / 4)
    assert pressure(CORE, top, -0.001, plastic + span / 10) == pytest.approx(0.025 * peak)
    assert pressure(CORE, top, -0.001, plastic + 0.6 * span) == pytest.approx((0.1 + kept) / 2 * peak)
    assert pressure(CORE, top, -0.001, top) == pytest.approx(kept * peak)
    assert pressure(CORE, top, -0.001, 0.012) == pytest.approx(pressure(CORE, 0.012))


def test_sakai_kawashima_later_cycles():
    assert pressure(CORE, 0.006, *[0, 0.006] * 3) == pytest.approx(55.4 * 0.92 * 0.945 * 0.965)
    assert pressure(CORE, 0.003, *[0, 0.003] * 3) == pytest.approx(pressure(CORE, 0.003) * 0.936 * 0.956 * 0.972)
    span = 0.006 - 0.003431
    assert pressure(CORE, 0.006, 0, 0.006, 0.006 - 0.945 * span / 2) == pytest.approx(55.4 * 0.92 / 4)
    # A reloading counts from 70% of the way, and then in part.
    assert pressure(CORE, 0.006, 0, 0.006 - 0.31 * span, 0, 0.006) == pytest.approx(55.4 * 0.92)
    assert pressure(CORE, 0.006, 0, 0.006 - 0.2 * span, 0, 0.006) == pytest.approx(55.4 * 0.92 * 0.985)


def test_sakai_kawashima_partial_unloading():
    span = 0.006 - 0.003431
    assert pressure(CORE, 0.006, 0.006 - 0.1 * span, 0.006) == pytest.approx(55.4)
    assert pressure(CORE, 0.006, 0.006 - 0.5 * span, 0.006 - 0.25 * span) == pytest.approx(55.4 * (0.25 + 0.92) / 2)


def test_menegotto_pinto_curves():
    def curve(x, sharpness):
        return 0.01 * x + 0.99 * x / (1 + x**sharpness) ** (1 / sharpness)

    assert stress(BAR, 0.002) == pytest.approx(400 * curve(1, 20))
    # From 6εy the asymptotes meet at 4εy, five yield strains from the yield point in compression.
    assert stress(BAR, 0.012, 0.0) == pytest.approx(420 - 800 * curve(3, 20 - 18.5 * 5 / 5.15))


@pytest.mark.parametrize("dips", [[0.0], [-0.0005], [-0.002], [-0.0003, 0.0001, -0.0002, 0.0002, -0.0001]])
def test_menegotto_pinto_does_not_overshoot_after_a_partial_unloading(dips):
    before = (0.02, -0.02, -0.01)
    for strain in np.linspace(-0.01, 0.02, 31)[1:]:
        resumed = stress(BAR, *before, *(-0.01 + dip for dip in dips), strain)
        assert resumed <= stress(BAR, *before, strain) + 1e-6
    assert resumed == pytest.approx(stress(BAR, *before, 0.02), rel=0.01)


def test_two_parameter_skeletons():
    assert [stress(PIER, -reach) for reach in (0.5, 2, 3, 5, 30)] == pytest.approx([-5, -12, -14, -12, 0])
    assert stress(changed(PIER, falling_slope=0), 30) == pytest.approx(14)


def test_two_parameter_unloads_towards_its_pivot_and_reloads_towards_the_peak():
    slope = (14 + 20) / (3 + 2)
    zero = 3 - 14 / slope
    assert after(PIER, 3, 2)[:2] == pytest.approx((14 - slope, slope))
    assert stress(PIER, 3, 0) == pytest.approx(-10 * zero / (zero + 1))
    assert stress(PIER, 3, -3, 0) == pytest.approx(14 * zero / (zero + 3))


def test_two_parameter_loses_strength_with_the_energy_that_it_dissipates():
    zero = 3 - 14 / 6.8
    target = 1 + 0.1 * (5 + 24 - 14 * (3 - zero) / 2) / 10
    wearing = changed(PIER, strength_loss=0.1)
    assert stress(wearing, 3, 0) == pytest.approx(-(8 + 2 * target) * zero / (zero + target))
    peaks = [stress(wearing, *[-4, 4] * cycles) for cycles in (1, 2, 3)]
    assert 13 >= peaks[0] > peaks[1] > peaks[2]


def test_takeda_unloads_with_its_ductility_and_aims_at_the_peak():
    assert after(TAKEDA, 4, 3)[:2] == pytest.approx((5, 5))
    assert stress(TAKEDA, 4, 3, 4.5) == pytest.approx(10)
    assert stress(TAKEDA, 4, 0.5) == pytest.approx(-5)  # from zero force at 2, towards the yield point
    assert stress(TAKEDA, 4, -4, 1) == pytest.approx(5)
    assert stress(changed(TAKEDA, hardening=0.1), 4) == pytest.approx(13)


def test_takeda_inner_loops_aim_at_the_last_reversal():
    # It turned at (1, 5), passed zero force at 0, turned at (−1, −2.5), and passed zero force again at −0.5.
    assert stress(TAKEDA, 4, -4, 1, -1) == pytest.approx(-2.5)
    assert [stress(TAKEDA, 4, -4, 1, -1, reach) for reach in (0.25, 1, 2.5)] == pytest.approx([2.5, 5, 7.5])


def test_trilinear_takeda():
    law = changed(TAKEDA, cracking_force=4, cracking_displacement=0.1)
    assert [stress(law, reach) for reach in (0.05, 0.55, 2)] == pytest.approx([2, 7, 10])
    assert stress(law, 0.55, -0.1) == pytest.approx(-4)
    assert after(law, 4, 3.5).tangent == pytest.approx(14 / 1.1 / 2)
    assert stress(law, 4, -1) == pytest.approx(-10)


@pytest.mark.parametrize("law", [PLATEAU, SM490, BAR, PIER, TAKEDA], ids=lambda law: type(law).__name__)
def test_an_elastic_law_has_slack_so_that_its_section_is_skipped(law):
    assert 0.25 < law.initial().slack / (law.strength / law.stiffness) <= 1 + 1e-12


@pytest.mark.parametrize(
    ("law", "changes", "cause"),
    [
        (PLATEAU, {"plateau_end": 0.011}, "ends before yield"),
        (PLATEAU, {"hardening": 30}, "not below 1"),
        (SM490, {"bound_start": 0.9}, "out of order"),
        (SM490, {"least_range": 0.6}, "would grow"),
        (SM490, {"hardening": 0.005}, "flatter than"),
        (BAR, {"sharpness": 15}, "no curve"),
        (CORE, {"peak_strain": 0.001}, "above the initial slope"),
        (PIER, {"peak_displacement": 1}, "beyond the yield point"),
        (TAKEDA, {"cracking_force": 4}, "cracking point"),
    ],
)
def test_constants_that_make_no_law_are_refused(law, changes, cause):
    with pytest.raises(ValidationError, match=cause):
        changed(law, **changes)


def test_the_manual_gives_every_key_of_every_law():
    rows = (ROOT / "docs" / "laws.md").read_text(encoding="utf-8")
    assert not [name for kind, law in LAWS.items() for name in (kind, *law.model_fields) if f"`{name}`" not in rows]
