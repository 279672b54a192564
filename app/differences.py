"""Where two results differ, beyond the noise of another machine's arithmetic."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

# A time history carries a difference in the last bit through thousands of steps. Four digits are printed.
RELATIVE_NOISE, ABSOLUTE_NOISE = 1e-6, 1e-12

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

    def compare(self, stored: Any, found: Any, where: str, key: str) -> Iterator[Mismatch]:
        if isinstance(stored, dict) and isinstance(found, dict):
            yield from self._objects(stored, found, where, key)
        elif isinstance(stored, list) and isinstance(found, list):
            if key == "findings":  # whether a pack is the installed one depends on the machine, and is told apart
                stored, found = ([f for f in own if not _is_altered_pack(f)] for own in (stored, found))
            for number, (one, other) in enumerate(zip_longest(stored, found)):
                yield from self.compare(one, other, f"{where}[{_name(other) or _name(one) or number}]", key)
        elif key in _POSITIONS and type(stored) is type(found) is int and self.found_steps:
            yield from self._steps(stored, found, where)
        elif not _alike(stored, found):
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
                yield from walk.compare(stored.get(name), found.get(name), f"{where}.{name}".lstrip("."), name)

    def _steps(self, stored: int, found: int, where: str) -> Iterator[Mismatch]:
        if not 0 <= stored < len(self.stored_steps):
            yield Mismatch(where, stored, found)
        elif (stored, found) not in self.compared:
            self.compared.add((stored, found))
            step = self.found_steps[found]
            yield from self.compare(self.stored_steps[stored], step, f"steps[{stored} {step['label']['name']}]", "")


def _alike(stored: Any, found: Any) -> bool:
    if type(found) is float and type(stored) in (float, int) and abs(stored) < 1e300:
        return math.isclose(stored, found, rel_tol=RELATIVE_NOISE, abs_tol=ABSOLUTE_NOISE)
    return bool(stored == found and type(stored) is type(found))


def _is_altered_pack(finding: Any) -> bool:
    return isinstance(finding, dict) and finding.get("kind") == "altered-pack"


def _name(item: Any) -> str:
    return " ".join(item[key] for key in _NAMING if isinstance(item.get(key), str)) if isinstance(item, dict) else ""
