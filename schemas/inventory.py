"""The outcome of checking many bridges: a line for each, in the order in which they need attention."""

import json
from collections import Counter
from dataclasses import asdict, dataclass, field
from functools import cache
from typing import Literal

from pydantic import TypeAdapter

from shosa.schemas.errors import Fault
from shosa.schemas.result import PackName
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import DirectionName, MotionName, Status, Verdict, overall

Standing = Literal["fail", "error", "undetermined", "pass"]
STANDINGS: tuple[Standing, ...] = ("fail", "error", "undetermined", "pass")  # the most urgent first


@dataclass(frozen=True, slots=True)
class GoverningCheck:
    pack: str
    rule: str
    title: Text
    member: str
    motion: MotionName
    direction: DirectionName
    part: str | None
    ratio: float | None
    status: Status | None
    reason: Text | None


@dataclass(frozen=True, slots=True)
class BridgeSummary:
    """Paths are from the inventory's folder, or for outputs from the folder that they were written to."""

    file: str
    name: str
    verdict: Standing  # `error` where the bridge could not be read or run
    importance: str | None = None
    governing: GoverningCheck | None = None
    highest_ratio: float | None = None  # of any check, which for an undetermined bridge is not the governing one
    packs: dict[str, Verdict] = field(default_factory=dict)
    narrowed: bool = False  # whether its scope leaves out a motion or a direction
    findings: int = 0
    errors: tuple[Fault, ...] = ()
    result: str | None = None
    dossier: str | None = None
    status: Status | None = None  # the weakest that its verdict rests on: a pass rests on every check

    @property
    def urgency(self) -> tuple[int, float, str, str]:
        """Sorts the most urgent first. A failure with no ratio has no capacity at all."""
        unbounded = self.verdict == "fail" and self.governing and self.governing.ratio is None
        return (
            STANDINGS.index(self.verdict),
            -float("inf" if unbounded else self.highest_ratio or 0),
            self.file,
            self.name,
        )

    def to_json(self) -> str:
        return json.dumps(asdict(self), ensure_ascii=False, allow_nan=False)

    @staticmethod
    def from_json(text: str) -> "BridgeSummary":
        return _adapter().validate_python(json.loads(text))


@cache
def _adapter() -> TypeAdapter[BridgeSummary]:
    return TypeAdapter(BridgeSummary)


@dataclass(frozen=True)
class Inventory:
    """What `shosa.batch` gives."""

    packs: tuple[PackName, ...]
    bridges: tuple[BridgeSummary, ...] = field(repr=False)
    checked: int  # in this run; the others had not changed
    passed_over: tuple[str, ...] = ()  # files in the folder that say they are something other than a bridge
    required_status: Status | None = None
    format: str = field(default="shosa-inventory/1", init=False)

    @property
    def counts(self) -> dict[Standing, int]:
        found = Counter(bridge.verdict for bridge in self.bridges)
        return {standing: found[standing] for standing in STANDINGS}

    @property
    def verdict(self) -> Verdict:
        """A bridge that could not be read is undetermined."""
        present = (standing for standing, count in self.counts.items() if count)
        return overall(Verdict.UNDETERMINED if standing == "error" else Verdict(standing) for standing in present)

    def to_json(self) -> str:
        head = {"format": self.format, "verdict": self.verdict, "counts": self.counts, "checked": self.checked}
        head |= {"packs": [pack.model_dump() for pack in self.packs], "passed_over": self.passed_over}
        head |= {"required_status": self.required_status}
        bridges = ",\n".join(bridge.to_json() for bridge in self.bridges)
        return f'{json.dumps(head, ensure_ascii=False)[:-1]}, "bridges": [\n{bridges}]}}'
