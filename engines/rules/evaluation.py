"""Evaluates a pack's provisions and checks against one set of facts. Each name is worked out once, on first use."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

from shosa.engines.rules import reasons
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.arithmetic import compare, round_half_up
from shosa.engines.rules.derivation import Derivation
from shosa.schemas.errors import Fault, InputError, Place
from shosa.schemas.expression import Value, as_text
from shosa.schemas.rulebook import Check, Pack, Provision
from shosa.schemas.text import Text
from shosa.schemas.trace import Gap, Label, Origin
from shosa.schemas.units import parse_unit
from shosa.schemas.vocabulary import Verdict


class Facts:
    """Where an evaluation gets what the pack does not hold. This one knows nothing."""

    def known(self, label: Label) -> Answer | None:
        """A value that takes precedence over the pack's provision."""
        return None

    def supersedes(self, name: str) -> bool:
        """Whether `compute` answers although the pack has a provision."""
        return False

    def compute(self, label: Label, evaluation: "Evaluation") -> Answer:
        """A value that the pack does not define."""
        return Answer.build(label, "input", None, gaps=[Gap("missing", label.name)])

    def reconcile(self, derived: Answer) -> Answer:
        """The last word on a value that was derived."""
        return derived

    def intervenes(self, name: str) -> bool:
        """Whether `compute` may find a value for this name, or `reconcile` replace one."""
        return False


@dataclass(frozen=True, slots=True)
class Outcome:
    verdict: Verdict
    answer: Answer  # its value is the ratio
    demand: float | None = None
    limit: float | None = None
    reason: Text | None = None

    @property
    def ratio(self) -> float | None:
        return None if self.answer.value is None else self.answer.number


class Evaluation:
    def __init__(self, pack: Pack, facts: Facts, fixed: Mapping[str, Value] | None = None) -> None:
        self.pack = pack
        self.facts = facts
        self._fixed = dict(fixed or {})
        self._pending: list[str] = []
        self._about: dict[Hashable, Evaluation] = {}  # shared with every evaluation that is varied from this one
        self.answers: dict[str, Answer] = {}

    def varying(self, facts: Facts | None = None, /, **values: Value) -> "Evaluation":
        """The same with other facts or values, as for another layer of soil, or a spectrum at another period."""
        varied = Evaluation(self.pack, facts or self.facts, self._fixed | values)
        # A provision may be needed again under other values; a provider that is would never end.
        varied._pending = [name for name in self._pending if name not in self.pack.provisions]
        varied._about = self._about
        return varied

    def about(self, subject: Hashable, facts: Facts, /, **values: Value) -> "Evaluation":
        """As `varying`, but what has been worked out for this subject and these values is not worked out again."""
        varied = self.varying(facts, **values)
        first = self._about.setdefault((subject, varied.fixed), varied)
        varied.answers = first.answers
        return varied

    @property
    def fixed(self) -> Hashable:
        """The values that it was given, as a key."""
        return frozenset(self._fixed.items())

    def ask(self, name: str) -> Answer:
        if name not in self.answers:
            self.answers[name] = self.given(name) or self.facts.reconcile(self.derive(self.pack.labels[name]))
        return self.answers[name]

    def check(self, check: Check) -> Outcome:
        work = Derivation(check.name, check.source, self.ask)
        label = self.pack.check_labels[check.name]
        if check.when and work.test("case", check.when) is False:
            reason = reasons.NOT_APPLICABLE.format(rule=as_text(check.when), values=work.values_in(check.when) or "-")
            return Outcome(Verdict.NOT_APPLICABLE, self._record(work, label, "check", check.pack, None), reason=reason)
        work.assume(check.assumes)
        work.formula = check.inequality
        demand, limit = _number(work.calculate(check.demand)), _number(work.calculate(check.limit))
        verdict, ratio, why = Verdict.UNDETERMINED, None, None
        if work.gaps or demand is None or limit is None:
            why = reasons.explain(work.gaps)
        else:
            verdict, ratio = judge(check, demand, limit)
            if ratio is None:
                why = reasons.NO_RATIO.format(limit=label.show(limit))
            for shown in check.shows:
                _ = work[shown.name]
        return Outcome(verdict, self._record(work, label, "check", check.pack, ratio), demand, limit, why)

    def derive(self, label: Label) -> Answer:
        """By the pack or the core, whatever the facts say the value is."""
        if label.name in self._pending:
            raise self._cycle(label.name)
        self._pending.append(label.name)
        try:
            provision = self.provision_for(label.name)
            return self._provision(provision, label) if provision else self.facts.compute(label, self)
        except RecursionError:
            if len(self._pending) > 1:
                raise
            raise InputError(Fault(Place(self.pack.id), f"{label.name} is nested too deeply", "simplify it")) from None
        finally:
            self._pending.pop()

    def provision_for(self, name: str) -> Provision | None:
        provision = None if self.facts.supersedes(name) else self.pack.provisions.get(name)
        if provision and provision.kinds and self.ask("kind").value not in (None, *provision.kinds):
            return None
        return provision

    def given(self, name: str) -> Answer | None:
        """The value that is fixed, or that the facts know, and so is not derived."""
        label = self.pack.labels[name]
        return Answer.build(label, "input", self._fixed[name]) if name in self._fixed else self.facts.known(label)

    def _provision(self, provision: Provision, label: Label) -> Answer:
        work = Derivation(provision.name, provision.body.source, self.ask)
        value = work.resolve(provision.body)
        unrounded = None
        if provision.places is not None and isinstance(value, float):
            unrounded, value = value, rounded(provision, value)
        return self._record(work, label, "provision", provision.pack, value, unrounded)

    def _record(
        self,
        work: Derivation,
        label: Label,
        origin: Origin,
        pack: str,
        value: Value | None,
        unrounded: float | None = None,
    ) -> Answer:
        return Answer.build(
            label,
            origin,
            value,
            work.used.values(),
            gaps=work.gaps,
            status=work.source.status,
            formula=work.formula,
            unrounded=unrounded,
            conditions=tuple(work.conditions),
            mentions=tuple(self.pack.labels[name] for name in work.unused_names()),
            cautions=tuple(work.cautions),
            pack=pack,
            source=work.source,
        )

    def _cycle(self, name: str) -> InputError:
        """Loading finds loops among provisions; one that runs through the core shows only now."""
        loop = [*self._pending[self._pending.index(name) :], name]
        place = next((self.pack.provisions[n].place for n in loop if n in self.pack.provisions), Place(self.pack.id))
        return InputError(
            Fault(place, "this depends on itself through the analysis: " + " -> ".join(loop), "break the loop")
        )


def judge(check: Check, demand: float, limit: float) -> tuple[Verdict, float | None]:
    """The verdict and the ratio. Nothing passes a limit that is not positive."""
    exceeded = compare(demand, limit) >= (0 if check.strict else 1)
    if limit > 0 and math.isfinite(demand / limit):
        return Verdict.FAIL if exceeded else Verdict.PASS, demand / limit
    return Verdict.FAIL if exceeded else Verdict.UNDETERMINED, None


def rounded(provision: Provision, value: float) -> float:
    size = parse_unit(provision.unit or "").factor
    if provision.places is None or not math.isfinite(value / size):
        return value
    return round_half_up(value / size, provision.places) * size


def _number(value: Value | None) -> float | None:
    return value if isinstance(value, float) else None
