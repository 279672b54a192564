"""What a provider is: a function that computes a fact on first use, with the pack's provisions as its parameters."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from shosa.engines.demands.case import Case
from shosa.engines.rules.answer import Answer
from shosa.engines.rules.evaluation import Evaluation
from shosa.schemas.result import MotionSet, Response, StrainCycles
from shosa.schemas.trace import Label
from shosa.schemas.vocabulary import Basis

Product = TypeVar("Product")


@dataclass(frozen=True)
class Run:
    """A time history on every wave of a motion."""

    motions: MotionSet
    responses: tuple[Response, ...]
    strength: float | None  # the waves' mean spectrum over the design spectrum, at the natural period


@dataclass
class Workshop:
    """What the core has produced for one bridge: kept so that nothing runs twice, and for the dossier's plots."""

    progress: Callable[[str], None]
    exhibits: dict[Answer, Run | tuple[StrainCycles, ...]] = field(default_factory=dict)
    _made: dict[Hashable, Any] = field(default_factory=dict)

    def once(self, key: Hashable, make: Callable[[], Product]) -> Product:
        if key not in self._made:
            self._made[key] = make()
        return cast(Product, self._made[key])


@dataclass(frozen=True)
class Request:
    label: Label
    case: Case
    basis: Basis
    evaluation: Evaluation
    workshop: Workshop

    def ask(self, *names: str) -> list[Answer]:
        return [self.evaluation.ask(name) for name in names]

    def missing(self, key: str | None = None) -> Answer:
        return self.case.missing(self.label, key)


Provider = Callable[[Request], Answer]
