"""What a dossier is about: a result, and for an audit or a comparison, the chapter that opens it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from shosa.schemas.result import Described, Result
from shosa.schemas.vocabulary import Verdict, overall

Cell = str | float | None
Table = tuple[str, Sequence[str], Sequence[Sequence[Cell]]]  # its title, headings and rows


@dataclass(frozen=True)
class Opening:
    title: str  # the phrase on the cover
    heading: str  # the phrase that heads the chapter
    template: str
    context: Mapping[str, Any] = field(default_factory=dict)
    verdict: Verdict | None = None  # for the cover, in place of the result's
    verdict_note: str = ""  # what that verdict is of, in the dossier's language
    tables: Sequence[Table] = ()  # the first sheets of the workbook


@dataclass(frozen=True)
class Subject:
    result: Result
    opening: Opening | None = None

    @property
    def verdict(self) -> Verdict:
        """An audit has a verdict of its own, which is not that of all its states together."""
        return (self.opening and self.opening.verdict) or self.result.verdict


def joined(results: Mapping[str, Result]) -> Result:
    """Several states of one bridge as one result, whose members are named as `P1 [jacket]`."""
    whole, *others = results.values()
    fields: dict[str, list[Any]] = {}
    for state, result in results.items():
        for name, items in _renamed(result, state, {name: len(items) for name, items in fields.items()}).items():
            fields.setdefault(name, []).extend(items)
    packs = {pack.id: pack for result in (*reversed(others), whole) for pack in result.packs}
    verdicts = {id_: overall(check.verdict for check in fields["checks"] if check.pack == id_) for id_ in packs}
    narrower = {
        _state_name(member, state): extent
        for state, result in results.items()
        for member, extent in result.scope.members.items()
    }
    return whole.model_copy(
        update={name: tuple(items) for name, items in fields.items()}
        | {
            "packs": tuple(pack.model_copy(update={"verdict": verdicts[id_]}) for id_, pack in packs.items()),
            "inputs": tuple(dict.fromkeys(file for result in results.values() for file in result.inputs)),
            "scope": whole.scope.model_copy(update={"members": narrower}),
            "terms": {name: title for result in results.values() for name, title in result.terms.items()},
            "retrofits": (),
        }
    )


def _state_name(member: str, state: str) -> str:
    return f"{member} [{state}]"


def _renamed(result: Result, state: str, before: Mapping[str, int]) -> dict[str, Sequence[Any]]:
    """The lists of `result`, to follow lists of the lengths `before`."""

    def after(positions: Sequence[int], among: str = "steps") -> tuple[int, ...]:
        return tuple(position + before.get(among, 0) for position in positions)

    def moved(item: Any, **lists: str) -> Any:
        """`lists` names each field that is a position, and the list that it is in."""
        places = {
            name: at + before.get(among, 0) for name, among in lists.items() if (at := getattr(item, name)) is not None
        }
        return item.model_copy(update={"member": item.member and _state_name(item.member, state), **places})

    return {
        "steps": [replace(step, inputs=after(step.inputs)) for step in result.steps],
        "members": [
            Described(name=_state_name(m.name, state), inputs=after(m.inputs), layers=tuple(map(after, m.layers)))
            for m in result.members
        ],
        "checks": [moved(check, step="steps") for check in result.checks],
        "findings": [moved(finding) for finding in result.findings],
        "assumptions": [moved(assumption) for assumption in result.assumptions],
        "recalculations": [moved(pair, submitted="steps", computed="steps") for pair in result.recalculations],
        "deviations": [
            d.model_copy(update={"checks": after(d.checks, "checks"), "findings": after(d.findings, "findings")})
            for d in result.deviations
        ],
        "motions": result.motions,
        "time_histories": [moved(history, step="steps", motions="motions") for history in result.time_histories],
        "strain_cycles": [replace(c, member=_state_name(c.member, state)) for c in result.strain_cycles],
        "illustrations": [moved(illustration, step="steps") for illustration in result.illustrations],
    }
