"""Short names for the cases in which a value was used."""

from collections.abc import Collection
from itertools import product

from shosa.reports.wording import Wording
from shosa.schemas.result import CheckResult, Extent
from shosa.schemas.vocabulary import DIRECTIONS, MOTIONS

Use = tuple[str, str, str]  # a motion, a direction and a basis


def use_of(check: CheckResult) -> Use:
    return check.motion, check.direction, check.basis


def checks_tag(checks: Collection[CheckResult], scope: Extent, say: Wording) -> str:
    """The motions of these checks, and their direction unless they are made in both."""
    every = set(product(scope.motions, scope.directions, [""]))
    return case_tag({(check.motion, check.direction, "") for check in checks}, every, say, with_motion=True)


def case_tag(own: Collection[Use], among: Collection[Use], say: Wording, *, with_motion: bool = False) -> str:
    """What sets `own` apart `among` the uses of the same name. It is empty where nothing does."""
    pairs, every = ({(motion, direction) for motion, direction, _ in uses} for uses in (own, among))
    motions = [motion for motion in MOTIONS if any(pair[0] == motion for pair in pairs)]
    directions = [direction for direction in DIRECTIONS if any(pair[1] == direction for pair in pairs)]
    if pairs >= every & set(product(motions, directions)):
        parts = [
            _motions(motions, say) if with_motion or len(motions) < len({pair[0] for pair in every}) else "",
            say(f"short_{directions[0]}") if len(directions) < len({pair[1] for pair in every}) else "",
        ]
    else:
        by_direction = ((d, [motion for motion in motions if (motion, d) in pairs]) for d in directions)
        parts = [say("separator").join(f"{_motions(found, say)} {say(f'short_{d}')}" for d, found in by_direction)]
    bases = {basis for *_, basis in own}
    if len(bases) == 1 and any(
        (*pair, basis) in among for pair in pairs for basis in {"submitted", "computed"} - bases
    ):
        parts.append(say.word(*bases))
    return " ".join(filter(None, parts))


def _motions(motions: Collection[str], say: Wording) -> str:
    names = [motion for motion in motions if motion == "L1"] + ["L2"] if {"L2-I", "L2-II"} <= {*motions} else motions
    return say("separator").join(say(f"short_{name}") for name in names)
