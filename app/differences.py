"""Where two results differ, beyond the noise of another machine's arithmetic."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any, NamedTuple, TypeGuard

from shosa.engines.demands.worst_places import other_places


class Noise(NamedTuple):
    relative: float
    absolute: float


ROUNDING = Noise(1e-6, 1e-12)
# The solver iterates to 10⁻⁶ of the largest displacement so far, and where it stops hangs on the last bit. Formulas
# such as (μ − 1)ⁿ magnify that. This is at most half of the fourth digit, the last one printed.
CONVERGENCE = Noise(5e-5, 1e-12)
_MICROMETRE = 1e-6  # a residual displacement may be a ten-thousandth of the largest

_POSITIONS = {"step", "inputs", "layers", "submitted", "computed"}  # whole numbers under these keys are steps
_NAMING = ("id", "file", "pack", "member", "motion", "direction", "rule", "part", "basis", "name")
_WORST_READINGS = {"check", "points"}  # each under these keys is the worst check of a trial run


@dataclass(frozen=True)
class Mismatch:
    where: str
    stored: Any
    found: Any
    # Given if the two differ only in where the worst value lies, which rounding decides in a symmetric bridge.
    # The value is a field of its own.
    places: Sequence[tuple[str, str]] = ()


def mismatches(stored: Any, found: Any) -> Iterator[Mismatch]:
    """Of two JSON documents that are results or hold them. What noise is allowed follows from `found` alone."""
    return _Walk([], []).compare(stored, found, "", "", ROUNDING)


@dataclass
class _Walk:
    """Steps are compared by following the references to them.

    Equal steps are listed once, so noise that makes two of them unequal moves all that follow.
    """

    stored_steps: list[Any]
    found_steps: list[Any]
    found_checks: list[Any] = field(default_factory=list)
    compared: set[tuple[int, int]] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.computed: set[int] = set()  # the steps that rest on the core's; each comes after its inputs
        for position, step in enumerate(self.found_steps):
            if step.get("origin") == "computed" or self.computed.intersection(step.get("inputs", ())):
                self.computed.add(position)

    def compare(self, stored: Any, found: Any, where: str, key: str, noise: Noise) -> Iterator[Mismatch]:
        if isinstance(stored, dict) and isinstance(found, dict):
            yield from self._objects(stored, found, where, key, noise)
        elif isinstance(stored, list) and isinstance(found, list):
            if key == "findings":  # whether a pack is the installed one depends on the machine, and is told apart
                stored, found = ([f for f in own if not _is_altered_pack(f)] for own in (stored, found))
            for number, (one, other) in enumerate(zip_longest(stored, found)):
                yield from self.compare(one, other, f"{where}[{_name(other) or _name(one) or number}]", key, noise)
        elif key in _POSITIONS and type(stored) is type(found) is int and self.found_steps:
            yield from self._steps(stored, found, where)
        elif not _alike(stored, found, noise):
            yield Mismatch(where, stored, found, self._places(stored, found, key))

    def _objects(
        self, stored: dict[str, Any], found: dict[str, Any], where: str, key: str, noise: Noise
    ) -> Iterator[Mismatch]:
        walk, skipped = self, {"program"}
        if found.get("format") == "shosa-result/1" and isinstance(stored.get("steps"), list):
            walk, skipped = _Walk(stored["steps"], found["steps"]), {"program", "steps"}
        elif isinstance(result := found.get("result"), dict) and "checks" in result:
            walk = replace(self, found_checks=result["checks"])
        elif key == "inputs":  # a file that was named by its full path has another path from here
            skipped = {"file"}
        if key in _WORST_READINGS or (type(found.get("step")) is int and found["step"] in self.computed):
            noise = CONVERGENCE
        for name in found | stored:
            # A field that a later release added, and left empty, is no difference.
            if name not in skipped and (name in stored or found[name] not in (None, [], {})):
                inner, allowed = f"{where}.{name}".lstrip("."), _noise_of(found, name, noise)
                yield from walk.compare(stored.get(name), found.get(name), inner, _role(key, name), allowed)

    def _steps(self, stored: int, found: int, where: str) -> Iterator[Mismatch]:
        if not 0 <= stored < len(self.stored_steps):
            yield Mismatch(where, stored, found)
        elif (stored, found) not in self.compared:
            self.compared.add((stored, found))
            step, noise = self.found_steps[found], CONVERGENCE if found in self.computed else ROUNDING
            where = f"steps[{stored} {step['label']['name']}]"
            yield from self.compare(self.stored_steps[stored], step, where, "", noise)

    def _places(self, stored: Any, found: Any, key: str) -> Sequence[tuple[str, str]]:
        if type(stored) is type(found) is str:
            return [(stored, found)] if key == "worst member" else other_places(stored, found)
        if key == "governing" and type(stored) is type(found) is int and 0 <= stored < len(self.found_checks):
            one, other = self.found_checks[stored], self.found_checks[found]
            if all(_alike(one[name], other[name], CONVERGENCE) for name in ("pack", "rule", "verdict", "ratio")):
                return [(_name(one), _name(other))]
        return ()


def _role(outer: str, key: str) -> str:
    if outer == "governing":  # by pack
        return outer
    return "worst member" if outer in _WORST_READINGS and key == "member" else key


def _noise_of(found: dict[str, Any], key: str, noise: Noise) -> Noise:
    """Of a field of a quantity, a step, a check or a response. A computed length is known to a micrometre."""
    if noise.relative != CONVERGENCE.relative:
        return noise
    if key == "residual" or (key in ("value", "waves") and (_is_length(found) or _is_length(found.get("label")))):
        return CONVERGENCE._replace(absolute=_MICROMETRE)
    if key == "ratio" and _is_length(limit := found.get("limit")) and limit.get("value"):
        return CONVERGENCE._replace(absolute=_MICROMETRE / abs(limit["value"]))
    return CONVERGENCE


def _is_length(item: Any) -> TypeGuard[dict[str, Any]]:
    return isinstance(item, dict) and item.get("unit") == "m"


def _alike(stored: Any, found: Any, noise: Noise) -> bool:
    if type(found) is float and type(stored) in (float, int) and abs(stored) < 1e300:
        return math.isclose(stored, found, rel_tol=noise.relative, abs_tol=noise.absolute)
    return bool(stored == found and type(stored) is type(found))


def _is_altered_pack(finding: Any) -> bool:
    return isinstance(finding, dict) and finding.get("kind") == "altered-pack"


def _name(item: Any) -> str:
    return " ".join(item[key] for key in _NAMING if isinstance(item.get(key), str)) if isinstance(item, dict) else ""
