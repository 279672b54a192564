"""The facts of one case on one basis: which value wins where one is stated and another can be computed."""

from dataclasses import replace
from functools import partial

from shosa.engines.demands import (
    concrete_section,
    isolator,
    limit_states,
    piers,
    soil,
    steel_section,
    strain_history,
    whole_bridge,
)
from shosa.engines.demands.case import Case
from shosa.engines.demands.provider import Provider, Request, Workshop
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.evaluation import Evaluation, Facts
from shosa.schemas.facts import FACTS, Role, has_role
from shosa.schemas.trace import Gap, Label
from shosa.schemas.vocabulary import Basis

_MODULES = (steel_section, concrete_section, limit_states, piers, strain_history, isolator, soil)
PROVIDERS: dict[str, Provider] = {name: provider for module in _MODULES for name, provider in module.PROVIDERS.items()}

_DEMAND_KEYS = {fact.key for fact in FACTS.values() if fact.role is Role.DEMAND}


class CaseFacts(Facts):
    """On the `submitted` basis a stated value wins. On the `computed` basis it only stands in."""

    def __init__(self, case: Case, basis: Basis, workshop: Workshop) -> None:
        self.case = case
        self.basis = basis
        self.workshop = workshop
        self.not_recalculated: dict[str, Answer] = {}  # stated values whose own formula is out of its range

    def known(self, label: Label) -> Answer | None:
        if label.name not in FACTS:
            return None
        if FACTS[label.name].statable:
            return self.case.stated(label) if self.basis == "submitted" else None
        return self.case.described(label)

    def supersedes(self, name: str) -> bool:
        """A strain history that the designer states is a stated demand, and so wins on the `submitted` basis."""
        of_history = self.basis == "submitted" and name in strain_history.PROVIDERS and self.case.states_a_history
        return whole_bridge.gives(self.case, name) and not of_history

    def intervenes(self, name: str) -> bool:
        return name in PROVIDERS or self.supersedes(name) or (name in FACTS and FACTS[name].statable)

    def compute(self, label: Label, evaluation: Evaluation) -> Answer:
        if provider := whole_bridge.provide if self.supersedes(label.name) else PROVIDERS.get(label.name):
            facts_of = partial(CaseFacts, basis=self.basis, workshop=self.workshop)
            return Request(label, self.case, evaluation, self.workshop, facts_of).answer(provider)
        return self.case.missing(label)

    def reconcile(self, derived: Answer) -> Answer:
        label = derived.step.label
        part = self.case.part_name
        if part and derived.step.part != part and {used.step.part for used in derived.inputs} - {None} == {part}:
            derived = replace(derived, step=replace(derived.step, part=part))
        if label.name not in FACTS or not FACTS[label.name].statable:
            return derived
        if self.basis == "computed" and not _is_recalculation(derived) and (stated := self.case.stated(label)):
            if derived.gaps and not derived.missing:
                self.not_recalculated[label.name] = derived
            return stated
        return (
            derived.with_gaps(_offer(FACTS[label.name].key, gap) for gap in derived.gaps) if derived.gaps else derived
        )


def _is_recalculation(derived: Answer) -> bool:
    """A run that failed counts, so that no stated value hides it. An estimate from a stated demand does not."""
    if any(has_role(name, Role.DEMAND) for name in derived.stated):
        return False
    return not derived.gaps or any(gap.kind == "failed" for gap in derived.gaps)


def _offer(key: str, gap: Gap) -> Gap:
    """Tell the user that stating `key` would close the gap. Where inputs are missing, only demands also stay."""
    if gap.kind == "failed" or (gap.kind == "missing" and gap.name == key):
        return gap
    inner = [other for other in gap.instead if other in _DEMAND_KEYS or gap.kind == "out-of-range"]
    return replace(gap, instead=(*inner, key))
