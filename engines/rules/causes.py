"""Finds where two derivations of one question part, by walking down both from the check."""

from collections.abc import Iterable, Iterator, Sequence
from math import inf

from shosa.schemas.expression import Comparison, Expression, Name, as_text, names_in
from shosa.schemas.trace import Step

ALIKE = 1e-4  # a relative difference that is rounding, and explains nothing


def causes(steps: Sequence[Step], first: int, second: int, ignored: Iterable[str] = ()) -> list[tuple[int, int]]:
    """Pairs of steps of one name whose values differ through their own definitions, and not just their inputs.

    Checks that set different things against each other come first, with those things, and then the widest apart.
    """
    search = _Search(steps, first, second, set(ignored))
    search.visit(first, second)
    found = sorted(search.found, key=lambda pair: -_distance(steps[pair[0]], steps[pair[1]]))
    return [*found[:1], *_counterparts(steps, first, second), *found[1:]]


def _counterparts(steps: Sequence[Step], first: int, second: int) -> Iterator[tuple[int, int]]:
    """The two demands, or the two limits, where the codes call them by different names."""

    def sides(check: Step) -> list[int | None]:
        assert isinstance(check.formula, Comparison)
        named: dict[Expression, int] = {Name(steps[at].label.name): at for at in check.inputs}
        return [named.get(side) for side in check.formula.operands]

    for one, other in zip(sides(steps[first]), sides(steps[second]), strict=True):
        if one is not None and other is not None and steps[one].label.name != steps[other].label.name:
            yield one, other


class _Search:
    def __init__(self, steps: Sequence[Step], first: int, second: int, ignored: set[str]) -> None:
        self.steps = steps
        self.ignored = ignored
        self.named = (self._by_name(first), self._by_name(second))
        self.visited: set[tuple[int, int]] = set()
        self.found: list[tuple[int, int]] = []

    def visit(self, first: int, second: int) -> None:
        if (first, second) in self.visited:
            return
        self.visited.add((first, second))
        own = _definition(self.steps[first]) != _definition(self.steps[second])
        below = [pair for pair in self._pairs_below(first, second, own) if self._differ(*pair)]
        if own or not below:
            self.found.append((first, second))
        for pair in below:
            self.visit(*pair)

    def _pairs_below(self, first: int, second: int, branched: bool) -> list[tuple[int, int]]:
        """The nearest values that both derivations use, looking through those that only one of them has."""
        direct = [{_key(self.steps[at]): at for at in self.steps[root].inputs} for root in (first, second)]
        pairs: dict[tuple[int, int], None] = {}
        for side, root in enumerate((first, second)):
            pending = self._operands(root, branched)
            for at in pending:
                key = _key(self.steps[at])
                other = direct[1 - side].get(key, self.named[1 - side].get(key))
                if other is not None:
                    pairs[(other, at) if side else (at, other)] = None
                else:
                    pending += [used for used in self._operands(at, branched=False) if used not in pending]
        return list(pairs)

    def _operands(self, at: int, branched: bool) -> list[int]:
        """What only chose the formula matters if the choice fell differently. What only bounds its use never does."""
        step = self.steps[at]
        if step.formula is None:
            return list(step.inputs)
        chose = [c.expression for c in step.conditions if c.role == "case" and branched and step.origin != "check"]
        names = {name for expression in (step.formula, *chose) for name in names_in(expression)}
        return [used for used in step.inputs if self.steps[used].label.name in names]

    def _differ(self, first: int, second: int) -> bool:
        """Two inputs differ only where the core set them, from values that are compared in their own right."""
        one, other = self.steps[first], self.steps[second]
        if one.label.name in self.ignored or one.origin == other.origin == "input":
            return False
        return _distance(one, other) > ALIKE

    def _by_name(self, root: int) -> dict[tuple[str, str | None], int]:
        """The occurrence of each name that is nearest to the check."""
        order = list(self.steps[root].inputs)
        for at in order:
            order += [used for used in self.steps[at].inputs if used not in order]
        return {_key(self.steps[at]): at for at in reversed(order)}


def _distance(first: Step, second: Step) -> float:
    one, other = first.value, second.value
    if first.origin == "check":
        return inf
    if one != other and isinstance(one, float) and isinstance(other, float):
        return abs(one - other) / max(abs(one), abs(other))
    return float(one != other)


def _key(step: Step) -> tuple[str, str | None]:
    return step.label.name, step.part


def _definition(step: Step) -> object:
    return step.origin, step.formula and as_text(step.formula), step.method
