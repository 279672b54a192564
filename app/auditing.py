"""A bridge as built against its retrofits, under each edition."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from pathlib import Path

import shosa.rules
from shosa.checking import Inputs, PathLike, Progress, checked_inputs, review_in, workshop_for
from shosa.engines.demands import whole_bridge
from shosa.engines.demands.case import Case
from shosa.engines.demands.facts import CaseFacts
from shosa.engines.demands.provider import Workshop
from shosa.engines.demands.retrofitting import Variant, variants
from shosa.engines.rules.evaluation import Evaluation
from shosa.margins import margins
from shosa.reports.summary import grouped, severity
from shosa.schemas.audit import Audit, Cell, Effect, ForceShift, Shift, State
from shosa.schemas.documents import read_document
from shosa.schemas.piers import Pier
from shosa.schemas.result import CheckResult, Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.vocabulary import DirectionName, Status, Verdict
from shosa.trials import Trials, cases_of

WORSE = 1.01  # a ratio or a force that grows by more than this was made worse
_FROM_THE_MODEL = ("bearing_shear", "shear_force", "moment")
_OF_A_PIER_ALONE = ("force_on_bearings", "base_shear", "base_moment", "axial_force")
_question = attrgetter("member", "motion", "direction", "rule", "part")

_Forces = dict[tuple[str, DirectionName, str], float]


def audit(
    bridge: PathLike,
    rules: PathLike | Iterable[PathLike] | None = None,
    *,
    demands: PathLike | Iterable[PathLike] | None = None,
    factors: bool = True,
    require: Status | str | None = None,
    progress: Progress | None = None,
) -> Audit:
    """Check a bridge file as built and with each of its retrofits, by default under the JRA editions of 1996 and 2012.

    `factors=False` skips the search for the factor on the ground motion, which takes most of the time.
    `demands` belong to the bridge as built. The other arguments, and the errors, are those of `check`.
    """
    inputs = with_all_files(checked_inputs(bridge, default_packs() if rules is None else rules, demands, require))
    as_built, *others = audited(inputs.submission, inputs.packs, inputs.least, factors, progress).states
    enclosed = inputs.enclosed(as_built.result, "audit", factors=factors)
    return Audit(states=(as_built.model_copy(update={"result": enclosed}), *others))


def with_all_files(inputs: Inputs) -> Inputs:
    """The bridge's retrofits may name files of their own."""
    return replace(inputs, submission=variants(inputs.submission)[0].submission)


def default_packs() -> list[str]:
    return list(read_document(Path(shosa.rules.__file__).parent / "defaults" / "audit.yaml", limit=1000).data)


def audited(
    submission: Submission, packs: Sequence[Pack], least: Status | None, factors: bool, progress: Progress | None = None
) -> Audit:
    runs = [_Run(variant, packs, least, workshop_for(progress)) for variant in variants(submission)]
    return Audit(states=tuple(run.state(runs[0], factors) for run in runs))


class _Run:
    def __init__(self, variant: Variant, packs: Sequence[Pack], least: Status | None, workshop: Workshop) -> None:
        self.variant, self.packs, self.least, self.workshop = variant, packs, least, workshop
        self.title = variant.name or "the bridge as built"
        workshop.progress(f"Checking {self.title}")
        self.result = review_in(workshop, variant.submission, packs, least).model_copy(update={"retrofits": ()})
        self.forces = {pack.id: self._forces(pack) for pack in packs}

    def state(self, as_built: "_Run", factors: bool) -> State:
        variant = self.variant
        return State(
            name=variant.name,
            builds_on=variant.builds_on,
            changes=variant.changes,
            set_aside=variant.set_aside,
            unaffected=variant.unaffected,
            cells=tuple(self._cell(pack, as_built, factors) for pack in self.packs),
            result=self.result,
        )

    def _cell(self, pack: Pack, as_built: "_Run", factors: bool) -> Cell:
        checks, changed = self.result.checks, self is not as_built
        if factors:
            self.workshop.progress(f"Scaling the ground motion on {self.title}, under {pack.id}")
        return Cell(
            pack=pack.id,
            verdict=next(own.verdict for own in self.result.packs if own.id == pack.id),
            governing=max(_worst_of_each(self.result, pack).values(), key=lambda at: severity(checks[at])),
            margins=margins(self.variant.submission, Trials(pack, self.least, self.workshop)) if factors else None,
            shifts=tuple(_shifts(as_built.result, self.result, pack)) if changed else (),
            forces=tuple(_force_shifts(as_built.forces[pack.id], self.forces[pack.id], pack)) if changed else (),
        )

    def _forces(self, pack: Pack) -> _Forces:
        submission, most = self.variant.submission, _Forces()
        for member, motion, direction in cases_of(submission):
            case = Case(submission, member, motion, direction)
            for name, value in _passed_on(case, pack, self.workshop) if motion != "L1" else ():
                most[member, direction, name] = max(value, most.get((member, direction, name), 0.0))
        return most


def _passed_on(case: Case, pack: Pack, workshop: Workshop) -> Iterator[tuple[str, float]]:
    """From the time histories of a whole bridge, or else by the pack's provisions for a pier alone."""
    is_pier = isinstance(case.member, Pier)
    if not (is_pier or case.member.kind == "bearing"):
        return
    modelled = [name for name in _FROM_THE_MODEL if whole_bridge.gives(case, name)]
    names = modelled or [name for name in _OF_A_PIER_ALONE if is_pier and name in pack.provisions]
    for place in case.parts("place") if modelled else [case]:
        evaluation = Evaluation(pack, CaseFacts(place, "computed", workshop))
        yield from ((name, value) for name in names if isinstance(value := evaluation.ask(name).value, float))


def _force_shifts(before: _Forces, after: _Forces, pack: Pack) -> Iterator[ForceShift]:
    for (member, direction, name), new in after.items():
        if (old := before.get((member, direction, name))) and not 1 / WORSE <= new / old <= WORSE:
            label = pack.labels[name]
            yield ForceShift(member=member, direction=direction, label=label, before=old, after=new, worse=new > old)


def _worst_of_each(result: Result, pack: Pack) -> dict[object, int]:
    """Each check that the pack makes, on the basis that governs."""
    checks = result.checks
    made = (at for at, c in enumerate(checks) if c.pack == pack.id and c.verdict is not Verdict.NOT_APPLICABLE)
    groups = grouped(made, lambda at: _question(checks[at]))
    return {key: max(positions, key=lambda at: severity(checks[at])) for key, positions in groups.items()}


def _shifts(as_built: Result, changed: Result, pack: Pack) -> Iterator[Shift]:
    before, after = _worst_of_each(as_built, pack), _worst_of_each(changed, pack)
    for key in after | before:
        old = as_built.checks[before[key]] if key in before else None
        new = changed.checks[after[key]] if key in after else None
        effect, worse = _effect(old, new), _is_worse(old, new)
        if effect != "passes" or worse:
            yield Shift(effect=effect, worse=worse, before=before.get(key), after=after.get(key))


def _effect(old: CheckResult | None, new: CheckResult | None) -> Effect:
    """A failing check that is no longer made was not cured: another may have taken its place."""
    was = old.verdict if old else Verdict.PASS
    if new is None:
        return "passes" if was is Verdict.PASS else "dropped"
    if new.verdict is Verdict.UNDETERMINED:
        return "undetermined"
    if new.verdict is Verdict.FAIL:
        return "still-fails" if was is Verdict.FAIL else "now-fails"
    return "cured" if was is Verdict.FAIL else "decided" if was is Verdict.UNDETERMINED else "passes"


def _is_worse(old: CheckResult | None, new: CheckResult | None) -> bool:
    if old is None or new is None:
        return False
    if old.verdict is Verdict.PASS and new.verdict is Verdict.FAIL:
        return True
    return old.ratio is not None and new.ratio is not None and new.ratio > WORSE * old.ratio
