"""Small bridges and packs for tests, written as Python data. JSON is YAML, so they are saved as that."""

import json
from pathlib import Path

import shosa
from shosa.engines.rules.given import evaluation_of
from shosa.packs import load_pack
from shosa.schemas.errors import Place

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
SOURCE = {"cite": "A test", "status": "paper"}
CASE = {"motion": "L2-II", "direction": "longitudinal"}


def save(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(data, ensure_ascii=False, indent=1), encoding="utf-8")
    return path


def bridge_data(member, **top):
    return {
        "format": "shosa-bridge/1",
        "name": "Test",
        "importance": "important",
        "site": {"ground": "II", "zone": "A1"},
        "scope": {"motions": ["L2-II"], "directions": ["longitudinal"]},
        "members": {"P1": member},
    } | top


def check_member(folder, member, rules="jssc-2003", **top):
    return shosa.check(save(folder / "bridge.yaml", bridge_data(member, **top)), rules)


def pack_data(provisions=(), checks=(), **top):
    def sourced(entries):
        return {
            name: {"source": SOURCE} | ({"formula": entry} if isinstance(entry, str) else entry)
            for name, entry in dict(entries).items()
        }

    header = {"format": "shosa-rules/1", "id": "test", "version": "1.0.0"}
    return header | {"provisions": sourced(provisions), "checks": sourced(checks)} | top


def make_pack(folder, provisions=(), checks=(), **top):
    return load_pack(save(folder / "rules.yaml", pack_data(provisions, checks, **top)))


def evaluation(pack, **given):
    pack = load_pack(pack) if isinstance(pack, str) else pack
    return evaluation_of(pack, {name: (str(value), Place("test")) for name, value in given.items()})


def ask(pack, name, /, **given):
    return evaluation(pack, **given).ask(name)


def rows(result, rule, **where):
    return [c for c in result.checks if c.rule == rule and all(getattr(c, k) == v for k, v in where.items())]


def row(result, rule, **where):
    (only,) = rows(result, rule, **where)
    return only


def step_value(result, name):
    (value,) = {step.value for step in result.steps if step.label.name == name and step.value is not None}
    return value


def finding_kinds(result):
    return {finding.kind for finding in result.findings}


def stated_pier(*demands, **changes):
    pier = {
        "kind": "steel-pier",
        "height": "12 m",
        "capacity": {"yield_displacement": "60 mm", "ultimate_displacement": "300 mm"},
        "demands": [CASE | demand for demand in demands],
    }
    return pier | changes


def box_pier(section=(), **changes):
    box = {
        "shape": "box",
        "width": "2000 mm",
        "depth": "2000 mm",
        "thickness": "28 mm",
        "ribs": {"per_plate": 3, "height": "220 mm", "thickness": "28 mm"},
        "diaphragm_spacing": "1000 mm",
    }
    pier = {"kind": "steel-pier", "height": "12 m", "superstructure_weight": "10000 kN", "steel": "SM490"}
    return pier | {"section": box | dict(section)} | changes


def portal_pier(**beam):
    box = {"thickness": "28 mm", "ribs": {"per_plate": 2, "height": "200 mm", "thickness": "22 mm"}}
    box |= {"depth": "1600 mm", "diaphragm_spacing": "1000 mm"}
    top = {"girders_at": ["-3 m", "3 m"], "section": box | {"height": "1800 mm", "thickness": "36 mm"}} | beam
    pier = {"kind": "steel-pier", "height": "10 m", "superstructure_weight": "8000 kN", "steel": "SM490"}
    column = box | {"shape": "box", "width": "1600 mm"}
    return pier | {"section": column, "portal": {"column_spacing": "12 m", "beams": [top]}}


def steady_push(folder, gal, name="push.txt"):
    """A ground acceleration that starts at once, holds for 4 s and fades. Its peak response has a closed form."""
    (folder / name).write_text(f"{gal}\n" * 400 + "".join(f"{gal * n / 400}\n" for n in range(400, -1, -1)))
    return {"file": name, "unit": "gal", "dt": "0.01 s"}


def rc_pier(section=(), bars=(), ties=(), **changes):
    """The pier of the worked example in test_rc_piers.py."""
    layer = {"grade": "SD345", "size": "D32", "face_to_centre": "150 mm", "per_width_face": 30, "per_depth_face": 0}
    hoops = {
        "grade": "SD345",
        "size": "D19",
        "spacing": "150 mm",
        "effective_length": "925 mm",
        "legs": 5,
        "bars_per_cell": 8,
    }
    rectangle = {
        "shape": "rectangle",
        "width": "4000 mm",
        "depth": "2200 mm",
        "bars": layer | dict(bars),
        "ties": hoops | dict(ties),
    }
    pier = {
        "kind": "rc-pier",
        "height": "10 m",
        "superstructure_weight": "7000 kN",
        "pier_weight": "2156 kN",
        "period": "0.7 s",
    }
    return pier | {"concrete": {"strength": "24 N/mm2"}, "section": rectangle | dict(section)} | changes


def scope(*motions, direction="longitudinal"):
    return {"motions": list(motions), "directions": direction}


def step_values(result, *names):
    return {name: step_value(result, name) for name in names}
