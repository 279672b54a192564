"""Bad input: where it is, what is wrong and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches

MOST_FAULTS = 100


@dataclass(frozen=True, slots=True)
class Place:
    """A file or a command-line option, with the line, the cell and the key or column where they are known."""

    file: str
    line: int | None = None  # in a workbook, the row
    key: str | None = None
    sheet: str | None = None
    cell: str | None = None  # such as C5

    @property
    def spot(self) -> str:
        """Where in the file: `12`, or `Piers!C5`."""
        within = self.cell if self.sheet and self.cell else str(self.line or "")
        return "!".join(filter(None, (self.sheet, within)))

    def __str__(self) -> str:
        where = ":".join(filter(None, (self.file, self.spot)))
        return f"{where}: {self.key}" if self.key else where


@dataclass(frozen=True, slots=True)
class Fault:
    place: Place
    cause: str
    fix: str

    @property
    def headline(self) -> str:
        cell = f" (cell {self.place.cell})" if self.place.cell and not self.place.sheet else ""  # as Excel shows CSV
        return f"{self.place}: {self.cause}{cell}"

    def __str__(self) -> str:
        return f"{self.headline}\n  fix: {self.fix}"


class InputError(Exception):
    """The input cannot be used. `faults` holds everything that was found wrong with it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = tuple(dict.fromkeys(faults))

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BadValueError(ValueError):
    """A fault found by code that does not know the place; its caller adds that with `at`."""

    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.cause = cause
        self.fix = fix

    def at(self, place: Place) -> Fault:
        return Fault(place, self.cause, self.fix)


class Faults:
    """Gathers faults from independent steps, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, place: Place, cause: str, fix: str) -> None:
        self.found.append(Fault(place, cause, fix))

    @property
    def enough(self) -> bool:
        """So many that a long file need not be read on."""
        return len(self.found) >= MOST_FAULTS

    @contextmanager
    def collect(self, place: Place | None = None) -> Iterator[None]:
        """Record what the block raises and go on. A `BadValueError` is recorded at `place`."""
        try:
            yield
        except InputError as error:
            self.found.extend(error.faults)
        except BadValueError as error:
            if place is None:
                raise
            self.found.append(error.at(place))

    @contextmanager
    def collect_named(self, what: str, named_at: Place) -> Iterator[None]:
        """The same for a file that another names. Its faults say where."""
        try:
            yield
        except InputError as error:
            for fault in error.faults:
                self.add(fault.place, f"{fault.cause} (the {what} named at {named_at})", fault.fix)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def too_many(what: str, most: int) -> BadValueError:
    return BadValueError(f"there are too many {what}: the limit is {most:,}", "split the work into several files")


def suggest(word: str, known: Iterable[str], *, most: int = 12) -> str:
    """A fix for an unknown word: the nearest known one, or else the list."""
    options = list(known)
    if nearest := get_close_matches(word[:80], options, n=1, cutoff=0.7):
        return f"did you mean {nearest[0]!r}?"
    return "use one of " + ", ".join(options[:most]) + (", ..." if len(options) > most else "")


def quoted(value: object, *, most: int = 60) -> str:
    """Someone's text, cut short and with control characters escaped, fit for a message."""
    text = str(value)
    return repr(text if len(text) <= most else text[:most] + "...")
