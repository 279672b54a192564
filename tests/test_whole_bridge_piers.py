"""Steel piers that are more than a plain cantilever, inside a whole bridge, against beam theory."""

import math

import pytest
from whole_bridges import PER_METRE, G, checked, ends, swell, two_spans

from helpers import row, step_value

MODULUS, SHEAR_MODULUS = 200e9, 77e9
HEIGHT, SIDE, PLATE = 10.0, 2.0, 0.04
AREA, INERTIA = SIDE**2 - (SIDE - 2 * PLATE) ** 2, (SIDE**4 - (SIDE - 2 * PLATE) ** 4) / 12
WEBS = 2 * PLATE * (SIDE - 2 * PLATE)
DECK = 40 * PER_METRE
REACTION = 5 / 8 * DECK
BOX_DECK = 20 * (PER_METRE + 77e3 * 2 * (2.0 * 0.016 + 2 * 1.6 * 0.04))  # with a second web and wider flanges
BOX = {"shape": "box", "width": "2 m", "depth": "2 m", "thickness": "40 mm", "diaphragm_spacing": "1 m"}


def pier(**changes):
    plain = {"kind": "steel-pier", "height": "10 m", "steel": "SM490", "section": BOX, "pier_weight": "1 kN"}
    return plain | {"method": "strain", "capacity": {"ultimate_strain": 0.01}} | changes


def strain(force, moment):
    """In the middle of a flange."""
    return force / (MODULUS * AREA) + moment * (SIDE - PLATE) / 2 / (MODULUS * INERTIA)


def demand(result, rule, **where):
    return row(result, rule, **where).demand.value


@pytest.mark.parametrize("stated", [None, 6e6])
def test_an_eccentric_pier_bends_under_all_of_the_weight_that_it_carries(tmp_path, stated):
    """A stated weight above the deck's reaction is that of a span beyond the model, and is as far off the axis."""
    member = pier(eccentricity="1.5 m", superstructure_weight=stated and f"{stated} N")
    keys = two_spans(member, ends("A1", "P1", "A2"), joints="P1")
    result = checked(tmp_path, keys, swell(tmp_path, 0.001, seconds=1), direction="transverse")
    weight = stated or DECK / 2
    secant = 1 / math.cos(HEIGHT * math.sqrt(weight / (MODULUS * INERTIA)))
    assert demand(result, "compressive-strain", member="P1") == pytest.approx(
        strain(weight, weight * 1.5 * secant), rel=0.03
    )


def portal(**changes):
    """It carries 6,000 kN, most of it from a span beyond the model."""
    beam = {"height": "2 m", "depth": "2 m", "thickness": "40 mm", "diaphragm_spacing": "1 m"}
    frame = {"column_spacing": "8 m", "beams": [{"girders_at": ["-2 m", "2 m"], "section": beam}]}
    return two_spans(pier(portal=frame, superstructure_weight="6000 kN", capacity=None, **changes))


def test_the_columns_of_a_portal_share_its_weight(tmp_path):
    result = checked(tmp_path, portal(), swell(tmp_path, 0.001, seconds=1))
    in_a_column = max(step.value for step in result.steps if step.label.name == "axial_compression")
    assert in_a_column == pytest.approx(6e6 / 2, rel=0.01)


def test_along_the_bridge_a_portal_sways_as_two_cantilevers(tmp_path):
    result = checked(tmp_path, portal(method="displacement"), swell(tmp_path, 2.0, seconds=5))
    force, clear = 2.0 * (DECK + 6e6 - REACTION) / G / 2, HEIGHT - 1
    sway = force * (HEIGHT**3 - 1) / (3 * MODULUS * INERTIA) + force * clear / (SHEAR_MODULUS * WEBS)
    assert demand(result, "displacement") == pytest.approx(sway, rel=0.02)


def test_the_hollow_part_above_a_fill_has_the_strain_of_its_own_moment(tmp_path):
    member = pier(filled=True, fill_height="3 m", concrete={"strength": "24 N/mm2"})
    result = checked(tmp_path, two_spans(member), swell(tmp_path, 3.0, seconds=5))
    lever = HEIGHT - 3 - step_value(result, "failure_length") / 2
    hollow = demand(result, "compressive-strain", member="P1", part="z = 3-10 m")
    assert hollow == pytest.approx(strain(REACTION, 3 * DECK / G * lever), rel=0.03)


def held_at_its_top(folder, **case):
    """On a footing that rocks freely, all of the moment is at the top, and goes into two stiff boxes."""
    rocking = {"longitudinal": "1e8 kN·m/rad", "transverse": "1e3 kN·m/rad"}
    footing = {"sway_stiffness": "1e7 kN/m", "rocking_stiffness": rocking}
    keys = two_spans(pier(foundation=footing), spans=["10 m", "10 m"])
    keys["structure"]["girders"] |= {"web_spacing": "2000 mm", "flange": {"width": "2200 mm", "thickness": "40 mm"}}
    return checked(folder, keys, swell(folder, 2.0), direction="transverse", **case)


def test_a_column_that_the_deck_holds_is_gauged_at_its_top(tmp_path):
    result = held_at_its_top(tmp_path)
    lever = HEIGHT - step_value(result, "failure_length") / 2
    assert demand(result, "compressive-strain", member="P1") == pytest.approx(
        strain(5 / 8 * BOX_DECK, 2 * BOX_DECK / G * lever), rel=0.05
    )


def test_the_moment_of_a_column_that_the_deck_holds_is_that_at_its_top(tmp_path):
    result = held_at_its_top(tmp_path, rules="jra-2002", motion="L1")
    assert step_value(result, "moment") == pytest.approx(2 * BOX_DECK / G * HEIGHT, rel=0.05)
