"""What the model takes for granted: the deck strikes nothing, stays on its seats, and lifts off no bearing.

Where one wave breaks any of these, its whole analysis is of a bridge that does not exist, whatever the mean says.
"""

from collections.abc import Iterator, Sequence

from shosa.engines.demands.case import Case
from shosa.engines.demands.whole_bridge.doubts import Doubt, doubt
from shosa.engines.demands.whole_bridge.places import BearingRow, BridgeModel, End, Place
from shosa.schemas.member import Member
from shosa.schemas.model.results import State
from shosa.schemas.text import Text

_ROOM = {"gap": "clearance", "seat": "seat_length", "restrainer": "travel"}
_EVENTS = {
    "gap": Text("the gap {member} closes", "遊間 {member} で衝突が生じる"),
    "seat": Text("the deck leaves the seat {member}", "上部構造が桁かかり {member} から外れる"),
    "restrainer": Text("the restrainer {member} acts", "落橋防止構造 {member} が作動する"),
    "bearing": Text("the bearing {member} lifts", "支承 {member} が浮き上がる"),
}
_IGNORED = Text(
    "Under {wave} {event}, which the model leaves out.", "{wave} で{event}が、解析モデルはこれを考慮していない。"
)


def broken_premises(model: BridgeModel, case: Case, runs: Sequence[tuple[str, State]]) -> Iterator[Doubt]:
    """By any member, under the motion and in the direction of `case`."""
    for name, places in model.places.items():
        member = case.submission.bridge.members[name]
        breaches = ((wave, place) for wave, state in runs for place in places if _breaks(place, member, case, state))
        if breach := next(breaches, None):
            wave, place = breach
            event = _EVENTS[member.kind].format(member=f"{name} ({place.name})" if place.name else name)
            yield doubt(_IGNORED.format(wave=wave, event=event))


def _breaks(place: Place, member: Member, case: Case, state: State) -> bool:
    if isinstance(place, End) and not place.contact:
        room = member.lookup(_ROOM[member.kind])
        # Without its room, the member's own check is undetermined; a limiter has none, and may act at once.
        return bool(place.movement(state) > room) if room else bool(member.lookup("limiter"))
    if isinstance(place, BearingRow):
        held_down, _ = member.capacities(case.motion, case.direction).get("uplift_strength", (0.0, None))
        return any(bearing.reactions(state)[0] < -held_down for bearing in place.bearings)
    return False
