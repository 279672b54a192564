"""Where two results differ, beyond the noise of another machine's arithmetic."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, TypeGuard

# A time history carries a difference in the last bit through thousands of steps. Four digits are printed.
RELATIVE_NOISE, ABSOLUTE_NOISE = 1e-6, 1e-12
# The solver finds a displacement to 10⁻⁶ of the largest so far, which can be thousands of times the residual one.
LENGTH_NOISE = 1e-6  # m

_POSITIONS = {"step", "inputs", "layers", "submitted", "computed"}  # whole numbers under these keys are steps
_NAMING = ("id", "file", "pack", "member", "motion", "direction", "rule", "part", "basis", "name")


@dataclass(frozen=True)
class Mismatch:
    where: str
    stored: Any
    found: Any


def mismatches(stored: Any, found: Any) -> Iterator[Mismatch]:
    """Of two JSON documents that are results or hold them."""
    return _Walk([], []).compare(stored, found, "", "")


@dataclass
class _Walk:
    """Steps are compared by following the references to them.

    Equal steps are listed once, so noise that makes two of them unequal moves all that follow.
    """

    stored_steps: list[Any]
    found_steps: list[Any]
    compared: set[tuple[int, int]] = field(default_factory=set)

    def compare(
        self, stored: Any, found: Any, where: str, key: str, noise: float = ABSOLUTE_NOISE
    ) -> Iterator[Mismatch]:
        if isinstance(stored, dict) and isinstance(found, dict):
            yield from self._objects(stored, found, where, key)
        elif isinstance(stored, list) and isinstance(found, list):
            if key == "findings":  # whether a pack is the installed one depends on the machine, and is told apart
                stored, found = ([f for f in own if not _is_altered_pack(f)] for own in (stored, found))
            for number, (one, other) in enumerate(zip_longest(stored, found)):
                yield from self.compare(one, other, f"{where}[{_name(other) or _name(one) or number}]", key, noise)
        elif key in _POSITIONS and type(stored) is type(found) is int and self.found_steps:
            yield from self._steps(stored, found, where)
        elif not _alike(stored, found, noise):
            yield Mismatch(where, stored, found)

    def _objects(self, stored: dict[str, Any], found: dict[str, Any], where: str, key: str) -> Iterator[Mismatch]:
        walk, skipped = self, {"program"}
        if found.get("format") == "shosa-result/1" and isinstance(stored.get("steps"), list):
            walk, skipped = _Walk(stored["steps"], found["steps"]), {"program", "steps"}
        elif key == "inputs":  # a file that was named by its full path has another path from here
            skipped = {"file"}
        for name in found | stored:
            # A field that a later release added, and left empty, is no difference.
            if name not in skipped and (name in stored or found[name] not in (None, [], {})):
                inner = f"{where}.{name}".lstrip(".")
                yield from walk.compare(stored.get(name), found.get(name), inner, name, _noise(found, name))

    def _steps(self, stored: int, found: int, where: str) -> Iterator[Mismatch]:
        if not 0 <= stored < len(self.stored_steps):
            yield Mismatch(where, stored, found)
        elif (stored, found) not in self.compared:
            self.compared.add((stored, found))
            step = self.found_steps[found]
            yield from self.compare(self.stored_steps[stored], step, f"steps[{stored} {step['label']['name']}]", "")


def _noise(found: dict[str, Any], key: str) -> float:
    """By how much a field of a quantity, a step, a check or a response may differ, however small it is."""
    if key == "residual" or (key in ("value", "waves") and (_is_length(found) or _is_length(found.get("label")))):
        return LENGTH_NOISE
    if key == "ratio" and _is_length(limit := found.get("limit")) and limit["value"]:
        return LENGTH_NOISE / abs(float(limit["value"]))
    return ABSOLUTE_NOISE


def _is_length(item: Any) -> TypeGuard[dict[str, Any]]:
    return isinstance(item, dict) and item.get("unit") == "m"


def _alike(stored: Any, found: Any, noise: float) -> bool:
    if type(found) is float and type(stored) in (float, int) and abs(stored) < 1e300:
        return math.isclose(stored, found, rel_tol=RELATIVE_NOISE, abs_tol=noise)
    return bool(stored == found and type(stored) is type(found))


def _is_altered_pack(finding: Any) -> bool:
    return isinstance(finding, dict) and finding.get("kind") == "altered-pack"


def _name(item: Any) -> str:
    return " ".join(item[key] for key in _NAMING if isinstance(item.get(key), str)) if isinstance(item, dict) else ""
