"""Finds cases that can hold together, by trying each side of every boundary that they name."""

from itertools import combinations, islice, pairwise, product

from shosa.engines.rules.arithmetic import UndefinedError, Values, calculate
from shosa.schemas.errors import Fault
from shosa.schemas.expression import Comparison, Expression, Name, Operation, Value, as_text, names_in, walk
from shosa.schemas.rulebook import Case, Cases

# Whatever this search misses is caught when the cases are evaluated.
MAX_NODES = 20_000


def overlap_fault(first: Case, second: Case) -> Fault:
    assert first.when and second.when
    cause = (
        f"this case ({as_text(second.when)}) overlaps the one on line {first.body.place.line} ({as_text(first.when)})"
    )
    return Fault(second.body.place, cause, "make the conditions exclusive, as with < on one side and >= on the other")


class OverlapSearch:
    """One search for a whole pack, so that its effort is bounded however many cases there are."""

    def __init__(self) -> None:
        self.budget = 50 * MAX_NODES

    def find(self, cases: Cases) -> Fault | None:
        for first, second in combinations(cases.cases, 2):
            if first.when and second.when and self.budget > 0 and self._can_both_hold(first.when, second.when):
                return overlap_fault(first, second)
        return None

    def _can_both_hold(self, first: Expression, second: Expression) -> bool:
        both = Operation("and", (first, second))
        size = sum(1 for _ in walk(both))
        self.budget -= 5 * size
        # Different names may depend on one another in ways that cannot be seen from here.
        if set(names_in(first)) != set(names_in(second)):
            return False
        trials = _trial_values(both)
        for values in islice(product(*trials.values()), MAX_NODES // size):
            self.budget -= size
            if _constant(both, dict(zip(trials, values, strict=True))) is True:
                return True
        return False


def _trial_values(condition: Expression) -> dict[str, list[Value | None]]:
    """For each name that is compared with constants: those constants, and a number in every interval they make."""
    marks: dict[str, set[Value]] = {}
    for node in walk(condition):
        if isinstance(node, Comparison) or (isinstance(node, Operation) and node.operator == "in"):
            constants = [_constant(operand, {}) for operand in node.operands if not names_in(operand)]
            for operand in node.operands:
                if isinstance(operand, Name):
                    marks.setdefault(operand.name, set()).update(value for value in constants if value is not None)
    trials: dict[str, list[Value | None]] = {}
    for name, values in marks.items():
        numbers = sorted(value for value in values if isinstance(value, float))
        between = [(low + high) / 2 for low, high in pairwise(numbers)]
        outside = [numbers[0] - abs(numbers[0]) - 1, numbers[-1] + abs(numbers[-1]) + 1] if numbers else []
        if values:
            trials[name] = [*sorted(values), *between, *outside]
    return trials


def _constant(expression: Expression, values: dict[str, Value | None]) -> Value | None:
    try:
        return calculate(expression, Values(values))
    except UndefinedError:
        return None
