"""What must hold for any bridge, tried on seeded variations of the starters that state their demands."""

import json
import os
from copy import deepcopy
from functools import cache
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from shosa import InputError
from shosa.checking import review
from shosa.cli.init import KINDS
from shosa.packs import load_pack
from shosa.schemas.documents import parse_document
from shosa.schemas.facts import FACTS, Role, has_role
from shosa.schemas.files import reading_from
from shosa.schemas.submission import read_submission
from shosa.starters import starter_yaml

from helpers import bridge_data, stated_pier

# SHOSA_EXAMPLES=2000 makes a longer search.
seeded = settings(
    max_examples=int(os.environ.get("SHOSA_EXAMPLES", 25)),
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.generate],
)

# Each unit of the starters in others, by the definitions of the units.
SAME = {
    "mm": {"cm": 0.1, "m": 0.001, "㎜": 1},
    "m": {"mm": 1000, "km": 0.001, "ｃｍ": 100},
    "kN": {"N": 1000, "MN": 0.001, "tf": 1 / 9.80665, "kgf": 1000 / 9.80665},
    "N/mm2": {"MPa": 1, "kgf/cm²": 100 / 9.80665, "kN/m2": 1000},
    "GPa": {"N/mm2": 1000, "tf/m2": 1e6 / 9.80665},
    "kN/m3": {"tf/m3": 1 / 9.80665},
    "kN/m": {"N/mm": 1},
    "m/s": {"kine": 100},
    "t": {"kg": 1000, "kN·s2/m": 1},
    "%": {"": 0.01, "μ": 10_000},
    "deg": {"°": 1, "rad": 0.017453292519943295},
}
PIER = stated_pier(
    *({"wave": str(n), "max_displacement": f"{140 + 10 * n} mm", "residual_displacement": "60 mm"} for n in (1, 2, 3))
)


@cache
def starter(kind):
    if kind == "steel-pier":
        return bridge_data(PIER), "jssc-2003"
    text, (pack,) = starter_yaml([kind], Path("b.yaml"), "en")
    return parse_document(text.encode(), Path("b.yaml")).data, pack


def check(data, pack, table=None):
    files = {"b.yaml": json.dumps(data, ensure_ascii=False), "t.csv": table}

    def source(path):
        if path.name not in files:
            raise FileNotFoundError
        return files[path.name].encode()

    with reading_from(source):
        submission = read_submission(Path("b.yaml"), [Path("t.csv")] if table else [])
    return review(submission, [load_pack(pack)])


def outcomes(result):
    return {(c.rule, c.member, c.motion, c.direction, c.part, c.basis): (c.verdict, c.ratio) for c in result.checks}


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        return [path]
    items = data.items() if isinstance(data, dict) else enumerate(data)
    return [leaf for key, value in items for leaf in leaves(value, (*path, key))]


def holder(data, path):
    return holder(data[path[0]], path[1:]) if len(path) > 1 else data


def scale(data, path, factor):
    number, _, unit = holder(data, path)[path[-1]].partition(" ")
    holder(data, path)[path[-1]] = f"{float(number) * factor!r} {unit}".strip()


def demands(data):
    return [path for path in leaves(data) if has_role(path[-1], Role.DEMAND)]


@st.composite
def bridges(draw):
    """One member, whose demands and capacities are moved so that some checks pass and some fail."""
    data, pack = starter(draw(st.sampled_from([kind for kind in KINDS if kind != "rc-pier"])))
    data = deepcopy(data)
    factors = {name: draw(st.sampled_from([1, 0.4, 1.7, 3, 9])) for name in dict.fromkeys(p[-1] for p in demands(data))}
    for path in leaves(data):
        if path[-1] in factors:
            scale(data, path, factors[path[-1]])
        elif "capacity" in path or path[-1] in ("blow_count", "seat_length", "clearance"):
            scale(data, path, draw(st.sampled_from([1, 0.3])))
    return data, pack


def retyped(value, dice, key=None):
    """The same, in other units, another order and another case."""
    if isinstance(value, dict):
        items = dice.sample(list(value.items()), len(value))
        return {k if key == "members" else dice.choice([k, k.upper()]): retyped(v, dice, k) for k, v in items}
    if isinstance(value, list):
        ordered = key in ("layers", "strain_history")
        return [retyped(item, dice) for item in (value if ordered else dice.sample(value, len(value)))]
    number, _, unit = value.partition(" ")
    if unit not in SAME:
        return value
    other, factor = dice.choice(list(SAME[unit].items()))
    return f"{float(number) * factor!r} {other}"


def as_table(data, dice):
    """Takes the demands out of `data`."""
    ((name, member),) = data["members"].items()
    if not member.get("demands") or "strain_history" in member["demands"][0]:
        return None
    rows = [retyped(entry, dice) | {"member": name} for entry in member.pop("demands")]
    rows = [{key.lower(): value for key, value in entry.items()} for entry in dice.sample(rows, len(rows))]
    columns, delimiter = dice.sample(sorted(rows[0]), len(rows[0])), dice.choice(",;\t")
    return "\n".join(delimiter.join(cells) for cells in [columns, *([row[c] for c in columns] for row in rows)])


@seeded
@given(bridges(), st.randoms(), st.booleans())
def test_units_and_order_change_no_verdict(bridge, dice, in_a_table):
    data, pack = bridge
    before = outcomes(check(data, pack))
    table = as_table(data, dice) if in_a_table else None
    after = outcomes(check(retyped(data, dice), pack, table))
    assert after == {
        case: (verdict, ratio and pytest.approx(ratio, rel=1e-9)) for case, (verdict, ratio) in before.items()
    }


@seeded
@given(bridges(), st.randoms())
def test_leaving_a_value_out_turns_no_fail_into_a_pass(bridge, dice):
    data, pack = bridge
    if check(data, pack).verdict != "fail":
        return
    # Where the pack has a provision of the same name, that stands in. A shorter history is another demand.
    stated = [
        p
        for p in leaves(data)
        if isinstance(p[-1], str) and not (p[-1] in FACTS and p[-1] in load_pack(pack).provisions)
    ]
    for path in dice.sample(stated, min(len(stated), 6)):
        less = deepcopy(data)
        del holder(less, path)[path[-1]]
        try:
            verdict = check(less, pack).verdict
        except InputError:
            continue
        assert verdict != "pass", path


@seeded
@given(bridges(), st.randoms(), st.floats(1, 30))
def test_a_larger_demand_improves_no_verdict(bridge, dice, factor):
    data, pack = bridge
    before = outcomes(check(data, pack))
    for path in dice.sample(demands(data), min(len(demands(data)), 2)):
        scale(data, path, factor)
    for case, (verdict, ratio) in outcomes(check(data, pack)).items():
        was, old_ratio = before[case]
        assert verdict == was or was == "pass" or verdict == "fail", case
        assert None in (ratio, old_ratio) or ratio >= old_ratio * (1 - 1e-12), case
