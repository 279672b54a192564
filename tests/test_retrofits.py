"""Each kind of change: what it does to the bridge, what it outdates, and where its errors point."""

import math

import pytest

from shosa import InputError
from shosa.engines.demands.retrofitting import variants
from shosa.schemas.submission import read_submission

from helpers import CASE, box_pier, bridge_data, rc_pier, save, stated_pier

PLATE = {"change": "steel-jacket", "member": "P1", "thickness": "9 mm", "yield_strength": "235 MPa"}
FILL = {"change": "concrete-fill", "member": "P1", "fill_height": "4 m", "concrete": {"strength": "18 MPa"}}
RIBS = {"change": "stiffeners", "member": "P1", "per_panel": 1, "height": "250 mm", "thickness": "22 mm"}
CORNERS = {"change": "corner-reinforcement", "member": "P1", "size": "300 mm", "thickness": "20 mm"}
SEAT = {"kind": "seat", "seat_length": "600 mm", "demands": CASE | {"relative_displacement": "200 mm"}}
BEARING = {
    "kind": "bearing",
    "type": "rubber",
    "rubber": {"thickness": "60 mm"},
    "edge_distance": "400 mm",
    "support_strength": "2000 kN",
    "demands": CASE | {"bearing_displacement": "100 mm"},
}


def states(folder, members, tables=(), **retrofits):
    path = save(folder / "bridge.yaml", bridge_data(None, members=members, retrofits=retrofits))
    return {variant.name: variant for variant in variants(read_submission(path, tables))}


def changed(folder, member, change):
    return states(folder, {"P1": member}, A=[change])["A"].submission.bridge.members["P1"]


@pytest.mark.parametrize(
    ("pier", "change", "added"),
    [
        (rc_pier(), PLATE, 77e3 * 10 * (4.018 * 2.218 - 4 * 2.2)),
        (rc_pier(), PLATE | {"pier_weight": "2500 kN"}, 344e3),
        (box_pier(pier_weight="2156 kN"), FILL, 23e3 * 4 * 1.944**2),
        (box_pier(pier_weight="2156 kN"), RIBS, 77e3 * 12 * 16 * 0.25 * 0.022),
        (box_pier(pier_weight="2156 kN"), CORNERS, 77e3 * 12 * 4 * math.hypot(0.3, 0.3) * 0.02),
    ],
)
def test_a_stated_weight_rises_by_what_is_added(tmp_path, pier, change, added):
    assert changed(tmp_path, pier, change).pier_weight == pytest.approx(2156e3 + added)


def test_steel_piers_take_fill_ribs_and_corner_plates(tmp_path):
    pier = states(tmp_path, {"P1": box_pier()}, A=[FILL, RIBS, CORNERS])["A"].submission.bridge.members["P1"]
    ribs = pier.section.ribs
    assert (pier.filled, pier.fill_height, pier.concrete.strength, pier.pier_weight) == (True, 4, 18e6, None)
    assert (ribs.per_width_face, ribs.per_depth_face, ribs.height, ribs.thickness) == pytest.approx((7, 7, 0.22, 0.022))
    assert pier.section.corner_plates.size == 0.3


def test_a_replaced_bearing_keeps_nothing_of_the_old_one_but_its_place(tmp_path):
    bearing = changed(tmp_path, BEARING, {"change": "Bearing Replacement", "member": "p1", "type": "fixed"})
    assert (bearing.type, bearing.rubber, bearing.demands) == ("fixed", None, ())
    assert (bearing.edge_distance, bearing.lookup("support_strength")) == (0.4, 2e6)


def test_nothing_stated_for_the_old_bridge_carries_over_silently(tmp_path, write):
    members = {
        "P1": rc_pier(capacity={"lateral_strength": "9000 kN"}),
        "P2": stated_pier(),
        "P3": stated_pier(),
        "B1": BEARING,
        "S1": SEAT,
    }
    rows = "".join(f"{name},L2-II,longitudinal,50\n" for name in ("P1", "P2", "P3"))
    table = write("demands.csv", f"member,motion,direction,max_displacement [mm]\n{rows}")
    restated = {"change": "restate", "member": "S1", "demands": CASE | {"relative_displacement": "150 mm"}}
    made = states(tmp_path, members, [table], A={"changes": [PLATE, restated], "unaffected": "P3"})
    assert made["A"].set_aside == {
        "P1": ("capacity", "demands", "period"),
        "P2": ("demands",),
        "B1": ("demands", "support_strength"),
        "S1": ("demands",),
    }
    after = made["A"].submission
    assert {case[0]: [row.values for row in rows] for case, rows in after.demands.items()} == {
        "P3": [{"max_displacement": 0.05}],
        "S1": [{"relative_displacement": 0.15}],
    }
    assert not after.bridge.members["P1"].capacity and after.bridge.members["P2"].capacity
    assert len(made[None].submission.demands) == 5 and made[None].submission.bridge.members["P1"].capacity


def test_work_that_leaves_the_response_alone_keeps_the_demands(tmp_path):
    restrainer = {"change": "restrainer", "member": "R1", "dead_load_reaction": "1000 kN"}
    made = states(tmp_path, {"S1": SEAT}, A=[{"change": "seat-extension", "member": "S1", "by": "30 cm"}, restrainer])
    after = made["A"].submission
    assert not made["A"].set_aside and len(after.demands) == 1
    assert (after.bridge.members["S1"].seat_length, after.bridge.members["R1"].kind) == (0.9, "restrainer")


def test_a_new_restrainer_does_not_inherit_the_strength_of_the_old(tmp_path):
    old = {"kind": "restrainer", "dead_load_reaction": "1000 kN", "capacity": {"restrainer_strength": "9000 kN"}}
    new = changed(tmp_path, old, {"change": "restrainer", "member": "P1", "travel": "300 mm"})
    assert (new.capacity, new.dead_load_reaction, new.travel) == ((), 1e6, 0.3)


def test_dampers_are_a_new_member_and_outdate_the_response(tmp_path):
    dampers = {"change": "dampers", "member": "D1", "device": {"kind": "oil-damper", "rated_force": "500 kN"}}
    made = states(tmp_path, {"S1": SEAT}, A=[dampers])["A"]
    assert made.submission.bridge.members["D1"].rated_force == 500e3 and made.set_aside == {"S1": ("demands",)}


def test_a_stage_builds_on_an_earlier_one_and_alternatives_do_not(tmp_path):
    longer = {"change": "seat-extension", "member": "S1", "by": "100 mm"}
    made = states(tmp_path, {"S1": SEAT}, A=[longer], B={"builds_on": "a", "changes": longer}, C=longer)
    lengths = [variant.submission.bridge.members["S1"].seat_length for variant in made.values()]
    assert lengths == pytest.approx([0.6, 0.7, 0.8, 0.7])


BRIDGE = """
format: shosa-bridge/1
name: Test
importance: important
members:
  P1: &pier
    kind: rc-pier
    height: 10 m
    section: {shape: circle, diameter: 2 m, bars: {grade: SD345, size: D32, face_to_centre: 100 mm, count: 40}}
  P2: *pier
  P3: {kind: steel-pier, height: 10 m, section: {shape: pipe, diameter: 2 m, thickness: 30 mm}}
  P4: {kind: rc-pier, height: 10 m}
  S1: {kind: seat}
retrofits:
  A:
    - {change: steel-jacket, member: P1, thickness: 9 mm, yield_strength: 235 MPa}
"""
JACKET = "change: steel-jacket, thickness: 9 mm, yield_strength: 235 MPa"
FACES = "{grade: SD345, size: D32, face_to_centre: 50 mm, per_width_face: 4, per_depth_face: 0}"


def test_a_change_to_one_member_spares_its_alias(write):
    _, jacketed = variants(read_submission(write("bridge.yaml", BRIDGE)))
    members = jacketed.submission.bridge.members
    assert members["P1"].section.jacket and not members["P2"].section.jacket
    assert jacketed.submission.document.place("members", "P1", "section", "jacket", "thickness").line == 15


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("    - {change: paint, member: P1}", "not one of the choices"),
        ("    - {change: steel-jacket, member: P2, thickness: 9, yield_strength: 235 MPa}", "has no unit"),
        (f"    - {{{JACKET}, member: P9}}", "no member 'P9'"),
        (f"    - {{{JACKET}, member: P3}}", "whose kind is steel-pier"),
        (f"    - {{{JACKET}, member: P1}}", "has a jacket already"),
        (f"    - {{{JACKET}, member: P4}}", "no section"),
        (f"    - {{{JACKET}, member: P2, anchors: {FACES}}}", "do not suit a circle"),
        ("    - {change: corner-reinforcement, member: P3, size: 200 mm, thickness: 20 mm}", "only a box"),
        ("    - {change: concrete-fill, member: P3, fill_height: 11 m, concrete: {strength: 18 MPa}}", "not below"),
        ("    - {change: seat-extension, member: S1, by: 300 mm}", "no seat_length"),
        ("    - {change: bearing-replacement, member: P1, type: rubber}", "not described"),
        ("    - {change: dampers, member: P1, device: {kind: brace}}", "already"),
        ("    - {change: restate, member: S1, period: 1 s}", "unknown key 'period'"),
        ("  B: {builds_on: C, changes: {change: restate, member: P1}}", "no retrofit above"),
        (f"  B: {{unaffected: P1, changes: {{{JACKET}, member: P1}}}}", "is changed by this retrofit"),
    ],
)
def test_a_bad_change_is_refused_at_its_own_line(write, line, cause):
    with pytest.raises(InputError) as refusal:
        variants(read_submission(write("bridge.yaml", BRIDGE + line)))
    (fault,) = refusal.value.faults
    assert cause in fault.cause and fault.place.line == 16 and fault.place.key.startswith("retrofits.")
