"""Inputs that look like a slip of the unit. What cannot be believed at all was refused when the file was read.

The bounds here are this program's own rules of thumb, set wide. They are no code's limits, and decide no verdict.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from statistics import median

from shosa.engines.demands.case import Case
from shosa.engines.demands.recalculation import Pair
from shosa.schemas.facts import FACTS
from shosa.schemas.numbers import format_number, format_value
from shosa.schemas.result import Finding
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text

_NEAR = 1.7  # how far from a power of ten two honest calculations may still be
_FAR = 7.0  # a value this many times its fellows is nearer to ten times than to any scatter
_SCATTERED = ("residual_displacement", "fatigue_damage", "cumulative_strain")  # a single wave can multiply these
_SIZES = ("height", "superstructure_weight", "pier_weight", "dead_load_reaction", "span", "seat_length")


@dataclass(frozen=True)
class _Usual:
    """The range of a value, or of its ratio to the member's input `over`. Only Level 2 has a lower bound on demands."""

    least: float
    most: float
    over: str = ""


_USUAL = {
    "yield_displacement": _Usual(1 / 4000, 1 / 30, "height"),
    "ultimate_displacement": _Usual(1 / 400, 1 / 6, "height"),
    "max_displacement": _Usual(1 / 2000, 1 / 10, "height"),
    "residual_displacement": _Usual(0, 1 / 15, "height"),
    "yield_force": _Usual(0.08, 5, "superstructure_weight"),
    "max_force": _Usual(0.08, 5, "superstructure_weight"),
    "lateral_strength": _Usual(0.08, 5, "superstructure_weight"),
    "pier_weight": _Usual(0.01, 6, "superstructure_weight"),
    "inertia_weight": _Usual(0.12, 8, "superstructure_weight"),
    "restrainer_strength": _Usual(0.2, 8, "dead_load_reaction"),
    "seat_length": _Usual(0.2, 6),
    "ultimate_strain": _Usual(0.001, 0.15),
    "compressive_strain": _Usual(2e-5, 0.1),
    "tensile_strain": _Usual(2e-5, 0.1),
    "peak_strain": _Usual(5e-5, 0.1),
}

_AGAINST_COMPUTED = Text(
    "{title} is stated as {value}, about {factor} of the computed {computed}.",
    "{title}の提出値 {value} は、計算値 {computed} の約 {factor} である。",
)
_AGAINST_WAVES = Text(
    "{title} is {value} under wave {name}, but about {usual} under the others.",
    "波形 {name} の{title}は {value} であるが、他の波形では {usual} 程度である。",
)
_AGAINST_MEMBERS = Text(
    "{title} is {value}, but about {usual} for the other members of its kind.",
    "{title}は {value} であるが、同種の他の部材では {usual} 程度である。",
)
_UNUSUAL = Text(
    "{title} is {value}, where {least} to {most} would be usual.",
    "{title}は {value} であるが、通常は {least}〜{most} の範囲にある。",
)
_ABOVE_PEAK = Text(
    "The residual displacement, {value}, is larger than the peak, {peak}.",
    "残留変位 {value} が最大応答変位 {peak} より大きい。",
)
_ASK = Text(
    "Ask for the source of this number, with its unit: were {pairs} mixed up?",
    "この値の根拠資料と単位を設計者に確認する（{pairs} の取り違えはないか）。",
)
_MIXED_UP = {
    "mm": Text("mm, cm and m", "mm・cm・m"),
    "m": Text("mm, cm and m", "mm・cm・m"),
    "kN": Text("N, kN and tf", "N・kN・tf"),
    "kN·m": Text("kN·m and tf·m", "kN·m と tf·m"),
    "N/mm2": Text("N/mm² and kgf/cm²", "N/mm² と kgf/cm²"),
    "": Text("a fraction and a percentage", "小数と百分率"),
}


def against_computed(pair: Pair) -> tuple[Text, Text] | None:
    """The finding and its question, where the two are a power of ten apart. 9.8 counts as ten."""
    if pair.computed is None or pair.difference is None or pair.difference <= -1 or pair.name in _SCATTERED:
        return None
    power = round(math.log10(1 + pair.difference))
    if not power or not 1 / _NEAR < (1 + pair.difference) / 10.0**power < _NEAR:
        return None
    size = format_number(10.0 ** abs(power))
    factor = Text(f"{size} times that", f"{size} 倍") if power > 0 else f"1/{size}"
    shown = {"value": pair.stated.step.shown, "computed": pair.computed.step.shown}
    return _AGAINST_COMPUTED.format(title=FACTS[pair.name].title, factor=factor, **shown), _question(pair.name)


def slips(submission: Submission) -> Iterator[Finding]:
    bridge = submission.bridge
    for name, member in bridge.members.items():
        for motion, direction in member.scope.cases(bridge.scope):
            case = Case(submission, name, motion, direction)
            where = {"member": name, "motion": motion, "direction": direction}
            for fact, text in (*_unusual(case), *_odd_waves(case)):
                yield Finding(kind="unit-slip", text=text, question=_question(fact), **where)
    yield from _odd_members(submission)


def _unusual(case: Case) -> Iterator[tuple[str, Text]]:
    capacities = {name: value for name, (value, _) in case.member.capacities(case.motion, case.direction).items()}
    for name, usual in _USUAL.items():
        demand = max((row.values[name] for row in case.rows if name in row.values), default=None)
        value = demand or capacities.get(name) or case.member.lookup(name, case.direction)
        size = case.member.lookup(usual.over, case.direction) if usual.over else 1.0
        if value and size:
            least, most = 0.0 if demand and case.motion == "L1" else usual.least * size, usual.most * size
            if not least <= value <= most:
                bounds = {"least": _shown(name, least, 2), "most": _shown(name, most, 2)}
                yield name, _UNUSUAL.format(title=FACTS[name].title, value=_shown(name, value), **bounds)
    name = "residual_displacement"
    for row in case.rows:
        if (residual := row.values.get(name, 0.0)) > (peak := row.values.get("max_displacement", math.inf)):
            yield name, _ABOVE_PEAK.format(value=_shown(name, residual), peak=_shown(name, peak))


def _odd_waves(case: Case) -> Iterator[tuple[str, Text]]:
    for name in dict.fromkeys(name for row in case.rows for name in row.values if name not in _SCATTERED):
        peaks = {row.wave or "-": row.values[name] for row in case.rows if row.values.get(name)}
        yield from ((name, text) for _, text in _odd_ones(name, peaks, _AGAINST_WAVES))


def _odd_members(submission: Submission) -> Iterator[Finding]:
    sizes: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    for name, member in submission.bridge.members.items():
        for key in _SIZES:
            if value := member.lookup(key):
                sizes[member.kind, key][name] = value
    for (_, key), values in sizes.items():
        for name, text in _odd_ones(key, values, _AGAINST_MEMBERS):
            yield Finding(kind="unit-slip", text=text, question=_question(key), member=name)


def _odd_ones(fact: str, values: Mapping[str, float], phrase: Text) -> Iterator[tuple[str, Text]]:
    """It takes three to tell which one is out."""
    usual = median(values.values()) if len(values) >= 3 else None
    for name, value in values.items():
        if usual and not 1 / _FAR < value / usual < _FAR:
            shown = {"value": _shown(fact, value), "usual": _shown(fact, usual, 2)}
            yield name, phrase.format(title=FACTS[fact].title, name=name, **shown)


def _shown(name: str, value: float, digits: int = 4) -> str:
    return format_value(value, FACTS[name].unit, digits)


def _question(name: str) -> Text:
    return _ASK.format(pairs=_MIXED_UP.get(FACTS[name].unit, Text("two units", "単位")))
