"""The frames of piers against closed forms, with no pack."""

import math

import numpy as np
import pytest

from shosa.engines.analysis.frame.analyses import push
from shosa.engines.analysis.frame.model import Control
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.laws.bilinear import Bilinear
from shosa.engines.analysis.laws.elastic import Elastic
from shosa.engines.analysis.outlines import Outline
from shosa.engines.analysis.piers.hinged import Skeleton, hinged_model
from shosa.engines.analysis.piers.loaded import LoadedPier, Loading
from shosa.engines.analysis.piers.shaking import frame_response
from shosa.engines.analysis.piers.steel import Crossbeam, SteelPier, Stretch, Web, steel_model
from shosa.engines.analysis.piers.tubes import Tube, concrete_cells
from shosa.engines.analysis.steel_sections import SteelShape

E, G, GRAVITY = 2e11, 2e11 / 2.6, 9.80665
STEEL = Elastic(stiffness=E)
SQUARE = SteelShape(Outline(1.0, 1.0), 0.02)
AREA, INERTIA, WEBS = 1 - 0.96**2, (1 - 0.96**4) / 12, 2 * 0.02 * 0.96


def tube(shape=SQUARE, law=STEEL):
    return Tube(shape, law, G, 0.7)


def column(height=6.0):
    return steel_model(SteelPier((Stretch(0, height, tube()),), 0.0, 0.02))


def portal(law=STEEL, corner=0.02, corner_yield=1.0, height=8.0, span=10.0):
    beam = Crossbeam(height, tube(law=law), Web(G, 1.0, 0), Web(G, corner_yield, 0), corner, (0.0,))
    return steel_model(SteelPier((Stretch(0, height, tube(law=law)),), 0.0, 0.02, False, span, (beam,)))


def pushed(model, axis, *path):
    structure = Structure(model.frame, [model.top])
    pattern = dict.fromkeys((model.carriers[0], model.carriers[-1]) if model.carriers else (model.top,), 1.0)
    return push(structure, Control(model.top, axis, pattern), np.array(path), model.watch)


@pytest.mark.parametrize(
    "shape",
    [
        SteelShape(Outline(2.4, 1.6), 0.03, 4, 2, 0.2, 0.025),
        SteelShape(Outline(1.6, 2.4), 0.03, 2, 3, 0.2, 0.025, 0.25, 0.02),
        SteelShape(Outline(2.0, 2.0, 1.0), 0.04),
    ],
)
def test_fibres_have_the_sections_area_and_stiffness(shape):
    (cells,), strips, exact = tube(shape).section.fibres, shape.steel_fibres(), shape.properties
    assert (cells.area.sum(), strips.total_area) == pytest.approx((exact.area, exact.area))
    assert (cells.area @ cells.z**2, strips.second_moment) == pytest.approx([exact.second_moment] * 2, rel=2e-3)


def test_a_corner_plate_adds_its_own_area_and_moment():
    bare, plated = (
        SQUARE.properties,
        SteelShape(Outline(1.0, 1.0), 0.02, corner_size=0.1, corner_thickness=0.01).properties,
    )
    area = 4 * 0.01 * math.hypot(0.1, 0.1)
    assert plated.area - bare.area == pytest.approx(area)
    assert plated.second_moment - bare.second_moment == pytest.approx(area * (0.48**3 - 0.38**3) / (3 * 0.1))


def test_concrete_cells_fill_a_ring():
    cells = concrete_cells(STEEL, Outline(2, 2, 1), Outline(1, 1, 0.5))
    assert cells.area.sum() == pytest.approx(math.pi * 0.75)
    assert cells.area @ cells.y**2 == pytest.approx(math.pi / 4 * (1 - 0.5**4), rel=0.01)


@pytest.mark.parametrize("outline", [Outline(2, 2, 1), Outline(4, 2, 1), Outline(2, 5, 1)])
def test_bars_round_an_outline_lie_where_the_section_analysis_puts_them(outline):
    assert outline.spaced_round(20)[:, 1] == pytest.approx(outline.ring(20), abs=1e-3)


def test_a_column_bends_and_shears():
    flexibility = 6**3 / (3 * E * INERTIA) + 6 / (G * WEBS)
    curve = pushed(column(), "x", 0.01)
    assert curve.force[0] == pytest.approx(0.01 / flexibility, rel=2e-3)
    (peaks,) = column().peaks(curve)
    assert peaks["shear_strain"] == pytest.approx(curve.force[0] / (G * WEBS))
    assert peaks["compressive_strain"] == pytest.approx(curve.force[0] * (6 - 0.35) * 0.49 / (E * INERTIA), rel=2e-3)


def test_a_column_under_its_deck_has_the_period_of_a_beam_column_on_its_springs():
    weight, height, sway, rocking = 2e6, 12.0, 5e8, 2e10
    pier = LoadedPier(column(height), Loading("transverse", weight, weight, (0.0,), None, sway, rocking))
    k = math.sqrt(weight / (E * INERTIA))
    # With the base spring, H/P·(tan kh / (k·(1 − P·tan kh / (k·Kθ))) − h).
    reach = math.tan(k * height) / k
    flexibility = (reach / (1 - weight * reach / rocking) - height) / weight + height / (G * WEBS) + 1 / sway
    assert pier.first_mode == pytest.approx((math.tau * math.sqrt(weight / GRAVITY * flexibility), 1), rel=3e-3)


def test_the_piers_own_displacement_leaves_out_its_foundation():
    pier = LoadedPier(column(), Loading("longitudinal", 1e3, 1e6, (0.0,), 1e7, 1e8, 1e9))
    motion = frame_response(pier, np.linspace(0, 1, 1000), 0.01, 0.3)
    stiffness = 1 / (6**3 / (3 * E * INERTIA) + 6 / (G * WEBS))
    assert np.abs(motion.displacement).max() == pytest.approx(1e6 / GRAVITY / stiffness, rel=0.02)
    assert motion.residual == pytest.approx(0, abs=1e-8)


def sway_flexibility(corner, height=8.0, span=10.0):
    """Of the whole portal, by least work on one half, whose unknown is the shear V at the middle of the beam."""
    clear, half = height - 0.5, span / 2 - 0.5

    def energy(shear):
        z = np.linspace(0, clear, 2001)
        bending = np.trapezoid((0.5 * (height - z) - shear * span / 2) ** 2, z) + shear**2 * half**3 / 3
        panel = shear * span / 2 * (1 - 0.98 / span - 0.98 / height) / 0.98  # the moment, as forces in the flanges
        others = (0.25 * clear + shear**2 * half) / (G * WEBS) + shear**2 * clear / (E * AREA)
        return 2 * (bending / (E * INERTIA) + others + panel**2 / (G * 2 * corner))

    return min(map(energy, np.linspace(0.2, 0.5, 601)))


@pytest.mark.parametrize("corner", [0.004, 0.02, 1.0])
def test_a_portal_sways_as_least_work_says(corner):
    assert pushed(portal(corner=corner), "y", 1e-4).force[0] == pytest.approx(1e-4 / sway_flexibility(corner), rel=5e-3)


def test_a_portal_with_weak_corners_carries_the_load_of_its_mechanism():
    """Hinges at both bases, and both corners in shear."""
    model = portal(Bilinear(stiffness=E, strength=3e8, hardening=1e-4), corner=0.005, corner_yield=0.002)
    plastic_moment = 3e8 * (1 - 0.96**3) / 4
    corner_moment = G * 0.002 * 2 * 0.005 * 0.98**2 / (1 - 0.98 / 10 - 0.98 / 8)
    curve = pushed(model, "y", *np.linspace(0.01, 0.3, 30))
    assert curve.force[-1] == pytest.approx(2 * (plastic_moment + corner_moment) / 8, rel=0.02)
    column_peaks, beam, corners = model.peaks(curve)
    assert corners["shear_strain"] > 0.02 > 10 * beam["shear_strain"]
    assert column_peaks["axial_compression"] == pytest.approx(2 * corner_moment / 10, rel=0.02)


def test_a_pier_that_is_turned_and_moved_is_the_same_pier():
    model = portal()
    turned = model.placed("P1 ", (100.0, 50.0, -3.0), math.pi / 2)
    there, here = pushed(turned, "x", -0.01), pushed(model, "y", 0.01)
    assert -there.force == pytest.approx(here.force)
    assert turned.deformation(there, "transverse") == pytest.approx([0.01])
    assert turned.peaks(there) == [pytest.approx(peaks) for peaks in model.peaks(here)]
    assert turned.carrier(4.0) == "P1 " + model.carrier(4.0)


def test_a_column_carries_on_straight_above_its_top():
    curve = pushed(column(), "x", 0.01)
    slope = curve.force[0] * 6**2 / (2 * E * INERTIA)
    assert column().deformation(curve, "longitudinal", 8.0) == pytest.approx([0.01 + 2 * slope], rel=1e-3)


def test_a_hinged_pier_follows_its_skeletons():
    def law(stiffness, strength, hardening):
        return Bilinear(stiffness=stiffness, strength=strength, hardening=hardening)

    model = hinged_model(Skeleton(10, 3e6, 0.04, 0.1), Skeleton(10, 5e6, 0.02, 0), law, 0.0, 0.02)
    assert pushed(model, "x", 0.02, 0.04, 0.12).force == pytest.approx([1.5e6, 3e6, 3.6e6], rel=1e-3)
    assert pushed(model, "y", 0.01, 0.1).force == pytest.approx([2.5e6, 5e6], rel=1e-3)


def test_a_portal_that_twists_sways_as_its_further_column():
    model = portal()
    for head in model.heads:
        curve = push(Structure(model.frame, [head]), Control(head, "x", {head: 1.0}), np.array([0.01]), model.watch)
        assert min(curve.nodes[each]["x"].final for each in model.heads) < 0.006
        assert model.deformation(curve, "longitudinal") == pytest.approx([0.01])
