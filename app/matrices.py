"""The performance that a pack requires, for every class of bridge and for this one's members."""

from typing import get_args

from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.schemas.bridge import Bridge
from shosa.schemas.matrix import Cell, Matrix
from shosa.schemas.rulebook import Pack
from shosa.schemas.text import Text
from shosa.schemas.vocabulary import MOTIONS, ImportanceName, MotionName


def performance_matrices(pack: Pack, bridge: Bridge) -> tuple[Matrix, ...]:
    """The provision `performance` by importance and `health` by kind of member, where the pack has them."""
    checked = {
        (member.kind, motion) for member in bridge.members.values() for motion, _ in member.scope.cases(bridge.scope)
    }
    own: dict[str, str] = {"importance": bridge.importance}
    kinds = tuple(dict.fromkeys(member.kind for member in bridge.members.values()))
    tables = (
        ("performance", "importance", get_args(ImportanceName), {(bridge.importance, motion) for _, motion in checked}),
        ("health", "kind", kinds, checked),
    )
    matrices = []
    for name, by, keys, applying in tables:
        if name in pack.provisions:
            rows = {
                key: {m: _cell(pack, name, m, own | {by: key}, (key, m) in applying) for m in MOTIONS} for key in keys
            }
            if known := {key: row for key, row in rows.items() if any(c.value is not None for c in row.values())}:
                matrices.append(Matrix(name, pack.labels[name].title or Text(name, name), known))
    return tuple(matrices)


def _cell(pack: Pack, name: str, motion: MotionName, given: dict[str, str], applies: bool) -> Cell:
    evaluation = Evaluation(pack, Facts(), given | {"motion": motion})
    step = evaluation.ask(name).step
    if any(answer.missing for answer in evaluation.answers.values()):  # a member that gives it may get another value
        return Cell(None, None, applies)
    return Cell(step.value, step.status, applies)
