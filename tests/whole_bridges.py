"""Small structures for tests, which run in a fraction of a second."""

import re

import numpy as np

import shosa

from helpers import EXAMPLES, bridge_data, save

G = 9.80665
SLAB = 24.5e3 * 8 * 0.25
STEEL = 77e3 * 2 * (2.0 * 0.016 + 2 * 0.6 * 0.04)
ADDED = 30e3
PER_METRE = SLAB + STEEL + ADDED  # N/m, less the cross-frames, which add about 0.3%

GIRDER = {"kind": "girder", "steel": "SM490Y", "capacity": {"ultimate_strain": 0.01, "ultimate_shear_strain": 0.01}}
HELD_DOWN = {"uplift_strength": "9000 kN"}
PIER_STIFFNESS = 4e6 / 0.1


def structure(*supports, **changes):
    return {
        "spans": ["20 m"] * (len(supports) - 1),
        "supports": list(supports),
        "deck_model": "beam",
        "slab": {"width": "8 m", "thickness": "250 mm"},
        "girders": {
            "count": 2,
            "spacing": "4 m",
            "web": {"depth": "2000 mm", "thickness": "16 mm"},
            "flange": {"width": "600 mm", "thickness": "40 mm"},
        },
        "cross_frames": {"spacing": "10 m", "chord_area": "2000 mm2", "diagonal_area": "2000 mm2"},
        "added_load": "30 kN/m",
    } | changes


def rubber(*at, **changes):
    """2,000 kN/m each."""
    pad = {"thickness": "100 mm", "area": "0.2 m2", "shear_modulus": "1 N/mm2"}
    return {"kind": "bearing", "at": list(at), "type": "rubber", "rubber": pad, "capacity": HELD_DOWN} | changes


def sliders(*at, friction=0.001, **changes):
    capacity = HELD_DOWN | {"bearing_travel": "2 m"}
    return {"kind": "bearing", "at": list(at), "type": "PTFE", "friction": friction, "capacity": capacity} | changes


def pivots(*at, **changes):
    capacity = HELD_DOWN | {"bearing_strength": "9000 kN"}
    return {"kind": "bearing", "at": list(at), "type": "pivot", "capacity": capacity} | changes


def ends(*at, clearance="2 m"):
    return {
        "Seat": {"kind": "seat", "at": list(at), "seat_length": "3 m"},
        "Gap": {"kind": "gap", "at": list(at), "clearance": clearance},
    }


def rated_pier(**changes):
    """Known by its capacities alone, so that it is an elastic column on a hinge, with no weight and no P-Δ."""
    capacity = {
        "yield_force": "4000 kN",
        "yield_displacement": "100 mm",
        "max_force": "5000 kN",
        "displacement_at_max_force": "300 mm",
        "ultimate_displacement": "500 mm",
    }
    return {"kind": "steel-pier", "height": "10 m", "capacity": capacity} | changes


def single_span(bearings=None, **members):
    """As the keys of a bridge file."""
    held = {"G": GIRDER, "B": bearings or rubber("A1", "A2"), **ends("A1", "A2")}
    return {"structure": structure("A1", "A2"), "members": held | members}


def two_spans(pier=None, members=(), **changes):
    """A pier that holds the whole deck, whose ends slide almost freely."""
    held = {"G": GIRDER, "P1": pier or rated_pier(), "Pins": pivots("P1"), "B": sliders("A1", "A2"), **ends("A1", "A2")}
    return {"structure": structure("A1", "P1", "A2", **changes), "members": held | dict(members)}


def wave(folder, acceleration, name="wave.txt"):
    """In m/s², at 0.01 s."""
    (folder / name).write_text("".join(f"{value:.9g}\n" for value in acceleration))
    return {"file": name, "unit": "m/s2", "dt": "0.01 s"}


def swell(folder, peak, name="wave.txt", seconds=8):
    """So slow that the response is the static one."""
    return wave(folder, peak * np.sin(np.linspace(0, np.pi, 100 * seconds + 1)) ** 2, name)


def bridge_file(folder, keys, *waves, direction="longitudinal", motion="L2-II", site=None):
    """Without a site there is no design spectrum to hold the waves against, which would take most of the time."""
    top = {"site": site, "scope": {"motions": motion, "directions": direction}, "motions": {motion: list(waves)}}
    return save(folder / "bridge.yaml", bridge_data(None) | top | keys)


def checked(folder, keys, *waves, rules="jssc-2003", **case):
    return shosa.check(bridge_file(folder, keys, *waves, **case), rules)


def example_verdict(folder, name, directions, scale=1):
    """Under the first ten seconds of one wave, and without its site, to be quick."""
    text = re.sub(r"(?m)^site:.*", "", (EXAMPLES / f"{name}.yaml").read_text("utf-8"))
    text = re.sub(r"file: (models/\S+)", lambda found: f"file: '{(EXAMPLES / found[1]).as_posix()}'", text)
    record = wave(folder, scale * np.loadtxt(EXAMPLES / "models" / "generated-L2-II.csv", delimiter=",")[:1000, 1])
    text += f"scope: {{motions: L2-II, directions: {directions}}}\nmotions: {{L2-II: {record}}}\n"
    (folder / "bridge.yaml").write_text(text, "utf-8")
    return shosa.check(folder / "bridge.yaml", "jssc-2003").verdict


def verdicts(result, member):
    return {check.verdict for check in result.checks if check.member == member} - {"not-applicable"}
