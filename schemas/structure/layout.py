"""Which member stands where in a viaduct."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from shosa.schemas.member import Member
from shosa.schemas.piers import Pier
from shosa.schemas.structure.own_model import OwnModel
from shosa.schemas.structure.viaduct import Viaduct
from shosa.schemas.text import fold

CROSS_FRAMES = "cross-frames"  # the one place that is not a support
_BEFORE, _AFTER = "-", "+"


@dataclass(frozen=True)
class BearingLine:
    """Where one deck meets one support. Under a joint there are two, such as P2- and P2+."""

    name: str
    support: str
    number: int  # of the support, from 0
    spans: range  # those of its deck

    @property
    def at_an_end(self) -> bool:
        return self.number in (self.spans.start, self.spans.stop)

    @property
    def at_a_joint(self) -> bool:
        return self.name != self.support

    def is_called(self, word: str) -> bool:
        return fold(word) in (fold(self.name), fold(self.support))


class Layout:
    def __init__(self, viaduct: Viaduct, members: Mapping[str, Member]) -> None:
        self.viaduct = viaduct
        outside = set(map(fold, viaduct.outside))
        self.members = {name: member for name, member in members.items() if fold(name) not in outside}
        spelt = {fold(name): name for name in self.members}
        self.supports = [spelt.get(fold(name), name) for name in viaduct.supports]
        self.piers = [name for name in self.supports if isinstance(self.members.get(name), Pier)]
        self.girders = [name for name, member in self.members.items() if member.kind == "girder"]

        last = len(viaduct.spans)
        joints = [n for n in range(1, last) if fold(self.supports[n]) in map(fold, viaduct.joints)]
        self.decks = [range(*ends) for ends in pairwise([0, *joints, last])]
        self.lines = [
            BearingLine(
                support + (number in joints) * (_AFTER if number == deck.start else _BEFORE), support, number, deck
            )
            for deck in self.decks
            for number, support in enumerate(self.supports[deck.start : deck.stop + 1], deck.start)
        ]

    def lines_of(self, name: str) -> list[BearingLine]:
        """Those that a member stands on, or that a pier carries."""
        words = [name] if name in self.piers else self.members[name].at
        return [line for line in self.lines if any(map(line.is_called, words))]

    def on(self, line: BearingLine, kind: str) -> list[str]:
        """The members of one kind that stand on a line."""
        of_kind = (name for name, member in self.members.items() if member.kind == kind)
        return [name for name in of_kind if line in self.lines_of(name)]

    def bearing(self, line: BearingLine) -> str:
        return self.on(line, "bearing")[0]


def is_held(structure: Viaduct | OwnModel | None, members: Mapping[str, Member], name: str) -> bool:
    """Whether a member is part of the model."""
    if structure is None or name not in members or members[name].kind == "soil":
        return False
    return fold(name) not in map(fold, structure.outside)


def places_of(structure: Viaduct | OwnModel | None, members: Mapping[str, Member], name: str) -> list[str]:
    if not is_held(structure, members, name):
        return []
    if not isinstance(structure, Viaduct) or not members[name].at:
        return [""]
    lines = Layout(structure, members).lines_of(name)
    # The two decks at a joint have one gap between them.
    return list(dict.fromkeys(line.support if members[name].kind == "gap" else line.name for line in lines)) or [""]
