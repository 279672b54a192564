"""One bridge under several codes, lined up by question."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import isclose

from shosa.checking import PathLike, Progress, checked_inputs, review_in, workshop_for
from shosa.engines.rules.causes import ALIKE, causes
from shosa.engines.rules.compile import COVERAGE
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.reports.summary import grouped, severity
from shosa.schemas.comparison import Cause, ComparedCase, Comparison, Level, Question, RequiredLevels
from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.result import Result
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.vocabulary import MOTIONS, MotionName, Status, Verdict
from shosa.sweeps import DEFAULT_STEPS, Sweeper

_OWN_LEVEL, _COMMON_LEVEL = "performance", "common_performance"


def compare(
    bridge: PathLike,
    rules: Iterable[PathLike],
    *,
    demands: PathLike | Iterable[PathLike] | None = None,
    sweep: str | None = None,
    steps: int = DEFAULT_STEPS,
    require: Status | str | None = None,
    progress: Progress | None = None,
) -> Comparison:
    """Check a bridge file against two or more packs, and line their checks up by question.

    `sweep` varies one input over `steps` values, and is written as `"P1.section.thickness=24 mm..40 mm"`.
    The other arguments, and the errors, are those of `check`.
    """
    inputs = checked_inputs(bridge, rules, demands, require)
    found = comparison(inputs.submission, inputs.packs, inputs.least, sweep, steps, progress)
    return found.model_copy(update={"result": inputs.enclosed(found.result, "compare", sweep=sweep, steps=steps)})


def comparison(
    submission: Submission,
    packs: Sequence[Pack],
    least: Status | None,
    sweep: str | None,
    steps: int,
    progress: Progress | None = None,
) -> Comparison:
    if len(packs) < 2:
        raise InputError(Fault(Place("--rules"), "there is only one pack to compare", "name two or more"))
    workshop = workshop_for(progress)
    sweeper = None if sweep is None else Sweeper(submission, sweep, steps, least, workshop)
    result = review_in(workshop, submission, packs, least)
    motions = [motion for motion in MOTIONS if motion in submission.bridge.scope.motions]
    levels = {motion: _required(submission, packs, motion) for motion in motions}
    return Comparison(
        levels=tuple(levels.values()),
        cases=tuple(_cases(result, levels)),
        sweep=sweeper.run(packs) if sweeper else None,
        result=result,
    )


def _required(submission: Submission, packs: Sequence[Pack], motion: MotionName) -> RequiredLevels:
    levels = {}
    for pack in packs:
        evaluation = Evaluation(pack, Facts(), {"importance": submission.bridge.importance, "motion": motion})
        own, common = (evaluation.ask(n) if n in pack.provisions else None for n in (_OWN_LEVEL, _COMMON_LEVEL))
        if own and isinstance(own.value, float):
            mapped = round(common.value) if common and isinstance(common.value, float) else None
            levels[pack.id] = Level(performance=round(own.value), common=mapped, status=(common or own).step.status)
    differ = len({level.common for level in levels.values()} - {None}) > 1
    return RequiredLevels(motion=motion, levels=levels, differ=differ)


def _cases(result: Result, levels: dict[MotionName, RequiredLevels]) -> Iterator[ComparedCase]:
    checks = result.checks
    made = [at for at, check in enumerate(checks) if check.verdict is not Verdict.NOT_APPLICABLE]

    def governing(positions: list[int]) -> tuple[dict[str, int], bool]:
        by_pack = grouped(positions, lambda at: checks[at].pack)
        worst = {pack: max(own, key=lambda at: severity(checks[at])) for pack, own in by_pack.items()}
        return worst, len({checks[at].verdict for at in worst.values()}) > 1

    cases = grouped(made, lambda at: (checks[at].member, checks[at].motion, checks[at].direction))
    for (member, motion, direction), positions in cases.items():
        questions = []
        for (rule, part), asked in grouped(positions, lambda at: (checks[at].rule, checks[at].part)).items():
            if rule != COVERAGE:
                answers, disagree = governing(asked)
                why = _causes(result, answers, levels[motion])
                questions.append(Question(rule=rule, part=part, checks=answers, disagree=disagree, causes=why))
        worst, disagree = governing(positions)
        yield ComparedCase(
            member=member,
            motion=motion,
            direction=direction,
            governing=worst,
            disagree=disagree,
            questions=tuple(questions),
        )


def _causes(result: Result, answers: dict[str, int], required: RequiredLevels) -> tuple[Cause, ...]:
    found: dict[tuple[str, str | None], dict[str, int]] = {}
    for first, second in combinations((result.checks[at] for at in answers.values()), 2):
        if first.ratio is None or second.ratio is None:
            continue  # its reason is the cause
        if first.verdict is second.verdict and isclose(first.ratio, second.ratio, rel_tol=ALIKE):
            continue
        # Two numberings of one level are no difference.
        common = {level.common if (level := required.levels.get(c.pack)) else None for c in (first, second)}
        ignored = [_OWN_LEVEL] if len(common) == 1 and None not in common else []
        for one, other in causes(result.steps, first.step, second.step, ignored):
            step = result.steps[one]
            found.setdefault((step.label.name, step.part), {}).update({first.pack: one, second.pack: other})
    return tuple(Cause(name=name, steps=steps) for (name, _), steps in found.items())
