"""Outlines, fibre states and cantilevers, against closed forms."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from shosa.engines.analysis.cantilever import Segment, tip_displacement
from shosa.engines.analysis.fibre_section import (
    NO_CONCRETE,
    ConcreteLaw,
    FibreSection,
    Limit,
    SteelLaw,
    cracked_stresses,
)
from shosa.engines.analysis.outlines import NO_FIBRES, Fibres, Outline


@pytest.mark.parametrize(
    ("outline", "void", "area", "second_moment"),
    [
        (Outline(4, 2), None, 8, 4 * 8 / 12),
        (Outline(2, 2, 1), None, math.pi, math.pi / 4),
        (Outline(5, 2, 1), None, 6 + math.pi, 2 + math.pi / 4),
        (Outline(2, 5, 1), None, 6 + math.pi, 4.5 + math.pi / 4 + 2 * 1.5 * 4 / 3 + math.pi * 1.5**2),
        (Outline(4, 3), Outline(3, 2), 6, 9 - 2),
        (Outline(2, 2, 1), Outline(1, 1, 0.5), 0.75 * math.pi, math.pi / 4 * 15 / 16),
    ],
)
def test_strips_have_the_properties_of_their_outline(outline, void, area, second_moment):
    strips = outline.strips(void)
    assert (strips.total_area, strips.second_moment) == pytest.approx((area, second_moment), rel=1e-6)


def test_bars_are_spread_evenly_round_a_ring():
    assert Outline(2, 2, 1).ring(12) == pytest.approx(-np.cos(np.arange(12) * math.pi / 6))
    assert Outline(2 + math.pi, 2, 1).ring(8) == pytest.approx([-1, -1, 0, 1, 1, 1, 0, -1])
    assert Outline(2, 2 + math.pi, 1).ring(4) == pytest.approx([-1 - math.pi / 2, 0, 1 + math.pi / 2, 0])


@pytest.mark.parametrize(
    ("axial", "moment", "concrete", "bar"),
    [(546.25, 463.17, 4.25, -76.30), (352.01, 463.17, 4.34, -93.24), (1418.32, 0, 1.08, 16.20)],
)
def test_stresses_in_the_circular_pile_of_forum8s_sample_report(axial, moment, concrete, bar):
    outline = Outline(1.2, 1.2, 0.6)
    bars = Fibres.equal(outline.inset(0.15).ring(24), 506.7e-6)
    found = cracked_stresses(outline.strips(), bars, 0.6, 15, axial * 1e3, moment * 1e3)
    assert np.divide(found, 1e6) == pytest.approx((concrete, bar), abs=0.006)  # as printed, to two places


def beam(axial_force=0.0):
    """Parabola and plateau, with bars at the bottom and a token pair of no area at the top."""
    bars = Fibres(np.array([-0.25, 0.25]), np.array([0.002, 0.0]))
    return FibreSection(
        Outline(0.3, 0.6).strips(), ConcreteLaw(2e10, 2e7, 0.002, 0), bars, SteelLaw(2e11, 4e8), axial_force
    )


def test_the_ultimate_state_matches_the_stress_block():
    mean, centroid = 17 / 21, 99 / 238  # of a parabola to 0.002 and a plateau to 0.0035
    depth = 0.002 * 4e8 / (mean * 2e7 * 0.3)
    state = beam().first_state(Limit(0.3, 0.0035), None)
    assert (state.curvature, state.moment) == pytest.approx((0.0035 / depth, 8e5 * (0.55 - centroid * depth)), rel=1e-6)


def test_whichever_limit_comes_first_governs():
    crushing = Limit(0.3, 0.0035)  # the bars are then at -0.00819
    assert beam().first_state(crushing, Limit(-0.25, -0.0081)).limit.strain == -0.0081
    assert beam().first_state(crushing, Limit(-0.25, -0.0083)).limit == crushing


def test_a_section_that_cannot_carry_its_load_has_no_state():
    assert beam(axial_force=5e6).first_state(Limit(0.3, 0.0035), None) is None


def test_hoshikumas_curve_is_integrated_through_its_falling_branch():
    law = ConcreteLaw(2.5e10, 2.6e7, 0.0036, 2.3e9)
    power = 2.5e10 * 0.0036 / (2.5e10 * 0.0036 - 2.6e7)

    def stress(strain):
        rising = 2.5e10 * strain * (1 - (strain / 0.0036) ** (power - 1) / power)
        return rising if strain < 0.0036 else max(0, 2.6e7 - 2.3e9 * (strain - 0.0036))

    section = FibreSection(Outline(1, 2).strips(), law, NO_FIBRES, SteelLaw(1, 1), 0)
    expected = [quad(lambda y, n=n: stress(0.02 * y) * y**n, 0, 1, points=[0.18, 0.745])[0] for n in (0, 1)]
    assert section.resultants(Limit(0, 0), 0.02) == pytest.approx(expected, rel=1e-5)


def test_a_steel_bar_approaches_its_plastic_moment():
    section = FibreSection(NO_FIBRES, NO_CONCRETE, Outline(0.1, 0.2).strips(), SteelLaw(2e11, 2e8), 0)
    assert section.compression_state(Limit(0.1, 0.004)).moment == pytest.approx(2e8 * 0.001 * (1 - 1 / 48), rel=1e-6)


def test_cantilever_displacements():
    elastic = ((100.0, 0.01),)
    assert tip_displacement(10, 100, [Segment(0, elastic)]) == pytest.approx(0.01 * 100 / 3)
    stepped = [Segment(0, elastic), Segment(5, ((50.0, 0.01),))]
    assert tip_displacement(10, 100, stepped) == pytest.approx(0.001 * (875 + 2 * 125) / 3)
    bilinear = ((50.0, 0.001), (100.0, 0.011))
    expected = quad(lambda x: np.interp(10 * x, [0, 50, 100], [0, 0.001, 0.011]) * x, 0, 10, points=[5])[0]
    assert tip_displacement(10, 100, [Segment(0, bilinear)]) == pytest.approx(expected)
    assert tip_displacement(10, 100, [Segment(0, elastic), Segment(4, ((50.0, 0.01),))]) is None
