"""A bridge as built and as retrofitted, under each edition. Checks are positions in the `result` of their state."""

from typing import Literal

from pydantic import computed_field

from shosa.schemas.comparison import Reading
from shosa.schemas.result import EmbeddedResult, Frozen, Published
from shosa.schemas.text import Text
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import DirectionName, MotionName, Verdict, overall

# decided: it was undetermined, and passes. dropped: it did not pass, and is no longer made.
Effect = Literal["cured", "decided", "still-fails", "now-fails", "undetermined", "dropped", "passes"]


class AppliedChange(Frozen):
    change: str
    members: tuple[str, ...]
    place: str
    modelled: Text  # what the checks credit it with, and what they do not


class Shift(Frozen):
    """What a retrofit did to one check. `before` belongs to the bridge as built."""

    effect: Effect
    worse: bool
    before: int | None
    after: int | None


class ForceShift(Frozen):
    """The most that a pier passes on under Level 2, as built and as retrofitted."""

    member: str
    direction: DirectionName
    label: Label
    before: float
    after: float
    worse: bool


class Margin(Frozen):
    """The factor on one motion up to which every check that moves with it passes, rounded down."""

    motion: MotionName
    factor: float | None  # None where no check could be scaled
    bound: Literal["at", "below", "above"]  # below or above: the end of the range that is searched
    check: Reading | None  # the first that does not pass


class Margins(Frozen):
    by_motion: tuple[Margin, ...]
    least: Margin | None
    regardless: tuple[Reading, ...]  # these fail however weak the motion
    undetermined: tuple[Reading, ...]
    unscaled: tuple[Reading, ...]  # these rest on stated demands, which cannot be scaled


class Cell(Frozen):
    pack: str
    verdict: Verdict
    governing: int
    margins: Margins | None
    shifts: tuple[Shift, ...]
    forces: tuple[ForceShift, ...]


class State(Frozen):
    name: str | None  # None for the bridge as built
    builds_on: str | None
    changes: tuple[AppliedChange, ...]
    set_aside: dict[str, tuple[str, ...]]  # by member, the stated values that no longer hold
    unaffected: tuple[str, ...]  # members whose stated response was kept, on the engineer's word
    cells: tuple[Cell, ...]
    result: EmbeddedResult

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Verdict:
        return self.result.verdict


class Audit(Published):
    format: Literal["shosa-audit/1"] = "shosa-audit/1"
    states: tuple[State, ...]  # the bridge as built comes first

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Verdict:
        """Of the retrofits that no other builds on, or of the bridge as built if there are none."""
        stages = {state.builds_on for state in self.states[1:]}
        return overall(state.verdict for state in self.states if state.name not in stages)
