"""Varies one input of a bridge, and finds where each code's ratio crosses 1."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import pairwise

from shosa.engines.demands.provider import Workshop
from shosa.schemas.comparison import Crossing, Curve, Reading, Sweep
from shosa.schemas.editing import edited, node_at, resubmitted, written
from shosa.schemas.errors import BadValueError, Fault, InputError, Place, quoted, suggest
from shosa.schemas.facts import FACTS
from shosa.schemas.nodes import Node
from shosa.schemas.ranges import read_range
from shosa.schemas.rulebook import Pack
from shosa.schemas.submission import Submission
from shosa.schemas.text import Text, fold, normalise
from shosa.schemas.trace import Label
from shosa.schemas.units import parse_unit, si_unit
from shosa.schemas.vocabulary import Status, Verdict
from shosa.trials import Trials, cases_of, worst

DEFAULT_STEPS = 11
_MOST_STEPS = 201
_TOLERANCE = 5e-4  # of a crossing, over its value
_MOST_HALVINGS = 12
_FORM = "write it as 'P1.section.thickness=24 mm..40 mm'"
_OPTION = Place("--sweep")


class Sweeper:
    """Making one reads both ends of the range, so that a bad request is refused before any long work."""

    def __init__(
        self, submission: Submission, request: str, steps: int, least: Status | None, workshop: Workshop
    ) -> None:
        if not 2 <= steps <= _MOST_STEPS:
            raise InputError(Fault(Place("--steps"), f"{steps} cannot be used", f"give from 2 to {_MOST_STEPS}"))
        self.submission, self.least, self.workshop = submission, least, workshop
        key, _, ends = normalise(request).rpartition("=")
        self.key = key.strip()
        try:
            self.unit, low, high = read_range(ends, _FORM)
            self.location = _location(self.key, submission)
        except BadValueError as error:
            raise InputError(error.at(_OPTION)) from None
        self.at = cache(self._at)
        self.at(low), self.at(high)
        self.whole = not self.unit and low.is_integer() and high.is_integer() and not self._accepts(low + 0.5)
        values = (low + (high - low) * step / (steps - 1) for step in range(steps))
        self.values = list(dict.fromkeys(map(self._rounded, values)))
        # One member's input reaches the others only through a model of the whole bridge.
        alone = self.location[0] == "members" and not submission.bridge.lookup("structure")
        self.cases = [case for case in cases_of(submission) if not alone or case[0] == self.location[1]]

    def run(self, packs: Sequence[Pack]) -> Sweep:
        unit = parse_unit(self.unit)
        named = (fact for fact in FACTS.values() if self.key.endswith(f".{fact.key}"))
        fact = max(named, key=lambda fact: len(fact.key), default=None)
        title = fact.title if fact else Text(self.key, self.key)
        members = self.submission.bridge.members
        stated = [name for case in self.cases for name in members[case[0]].capacities(*case[1:])]
        stated += [name for case in self.cases for row in self.submission.demands.get(case, ()) for name in row.values]
        return Sweep(
            key=self.key,
            label=Label(self.key, fact.symbol if fact else "", title, si_unit(unit.dimension), self.unit),
            values=tuple(value * unit.factor for value in self.values),
            curves=tuple(map(self._curve, packs)),
            stated=tuple(name for name in dict.fromkeys(stated) if name != self.location[-1]),
        )

    def _curve(self, pack: Pack) -> Curve:
        self.workshop.progress(f"Sweep under {pack.id}: {len(self.values)} values of {self.key}")
        runs = Trials(pack, self.least, self.workshop)
        run = cache(lambda value: runs.run(self.at(value), self.cases))
        trials = [run(value) for value in self.values]
        unmoved = {key: found for key, found in trials[0].items() if all(other.get(key) == found for other in trials)}

        def governing(value: float) -> Reading | None:
            return worst(found for key, found in run(value).items() if unmoved.get(key) != found)

        crossings = map(partial(self._crossings, governing), pairwise(self.values))
        return Curve(
            pack=pack.id,
            points=tuple(map(governing, self.values)),
            crossings=tuple(crossing for found in crossings for crossing in found),
            unmoved=tuple(found for found in unmoved.values() if found.verdict is not Verdict.PASS),
        )

    def _crossings(self, governing: Callable[[float], Reading | None], ends: tuple[float, float]) -> Iterator[Crossing]:
        """By bisection. Where a value in between is undetermined, nothing is known to cross."""

        def verdict(value: float) -> Verdict:
            return found.verdict if (found := governing(value)) else Verdict.PASS

        bracket = {verdict(value): value for value in ends}
        for _ in range(_MOST_HALVINGS):
            if bracket.keys() != {Verdict.PASS, Verdict.FAIL}:
                return
            passing, failing = bracket[Verdict.PASS], bracket[Verdict.FAIL]
            middle = self._rounded((passing + failing) / 2)
            if middle in (passing, failing) or abs(passing - failing) <= _TOLERANCE * abs(middle):
                break
            bracket[verdict(middle)] = middle
        check = governing(failing)
        assert check
        value = passing * parse_unit(self.unit).factor
        yield Crossing(value=value, passes="above" if passing > failing else "below", check=check)

    def _rounded(self, value: float) -> float:
        return float(round(value) if self.whole else f"{value:.10g}")

    def _at(self, value: float) -> Submission:
        root, text = self.submission.document.root, f"{value:.10g} {self.unit}".strip()
        like = node_at(root, self.location) or node_at(root, self.location[:-1]) or root
        try:
            return resubmitted(self.submission, edited(root, self.location, written(text, like)))
        except InputError as error:
            faults = (Fault(_OPTION, f"with {self.key} = {text}: {fault.cause}", fault.fix) for fault in error.faults)
            raise InputError(*faults) from None

    def _accepts(self, value: float) -> bool:
        try:
            self.at(value)
        except InputError:
            return False
        return True


def _location(key: str, submission: Submission) -> list[str | int]:
    """Keys as errors print them, such as `members.P1.section.bars[1].size`. `members.` may be left out."""
    if not key:
        raise BadValueError("no input is named", _FORM)
    path, names = fold(key).removeprefix("members."), submission.bridge.members
    member = max((name for name in names if path.startswith(f"{fold(name)}.")), key=len, default=None)
    location: list[str | int] = [] if member is None else ["members", member]
    words = re.findall(r"\[([0-9]{1,6})\]|([^.\[]+)", path if member is None else path[len(fold(member)) :])
    if not words:
        raise BadValueError(f"{quoted(key)} names no input", _FORM)
    for number, (position, word) in enumerate(words, 1):
        parent = node_at(submission.document.root, location)
        assert parent
        location.append(word or int(position) - 1)
        # The last key may be new to the file, and is then judged as any other.
        is_new_key = number == len(words) and word and isinstance(parent.data, dict) and len(location) > 1
        if parent.get(location[-1]) is None and not is_new_key:
            fix = _keys_of(parent, word, list(names) if len(location) == 1 else [])
            raise BadValueError(f"the file has no {quoted(word or f'[{position}]')} in {quoted(key)}", fix)
    return location


def _keys_of(parent: Node, word: str, members: list[str]) -> str:
    if isinstance(parent.data, list):
        return f"choose an entry of the list, from [1] to [{len(parent.data)}]"
    return suggest(word, [*members, *parent.data]) if isinstance(parent.data, dict) else "that is a single value"
