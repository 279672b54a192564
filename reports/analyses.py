"""A model's results on the terminal."""

from collections.abc import Iterator, Mapping

import numpy as np
from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from shosa.reports.console import console, printable, table
from shosa.schemas.model.results import Curve, Energy, Failure, History, ModelResult, Modes, Outcome, Response, State
from shosa.schemas.numbers import format_number

_CURVE_ROWS = 10
_NOISE = 1e-9  # of the largest value in the same unit; anything smaller is rounding, and prints as zero

Units = Mapping[str, str]


def print_analyses(result: ModelResult) -> None:
    terminal = console()
    terminal.print(Text(printable(result.name), style="bold"))
    for name, outcome in result.analyses.items():
        terminal.print(Text.assemble("\n", (printable(name), "bold"), f"  ({outcome.seconds:.2f} s)"))
        for part in _describe(outcome, result.units):
            terminal.print(Padding(part, (int(isinstance(part, Table)), 0, 0, 2), expand=False))


def _describe(outcome: Outcome, units: Units) -> Iterator[RenderableType]:
    if isinstance(outcome, Failure):
        yield Text(printable(f"NO RESULT: {outcome.failure}"), style="bold red")
    if isinstance(outcome, Modes):
        yield _modes(outcome)
    if isinstance(outcome, Response):
        halved = f", {outcome.subdivided:,} of them subdivided" if outcome.subdivided else ""
        yield f"{outcome.steps:,} steps{halved}"
        yield _energy(outcome.energy, units)
    if isinstance(outcome, History):
        mass, stiffness = format_number(outcome.rayleigh.mass), format_number(outcome.rayleigh.stiffness)
        yield f"Damping: {mass}·M + {stiffness}·K0, K0 being the initial stiffness of the beams alone, with any shells"
    if isinstance(outcome, Curve):
        yield _curve(outcome, units)
    if isinstance(outcome, State):
        if outcome.nodes or outcome.elements or outcome.segments:
            yield _signals(outcome, units)
        elif not isinstance(outcome, Curve):
            yield "Nothing is watched: name nodes under `watch`, or members under `elements`."


def _modes(modes: Modes) -> Table:
    ratios = {f"Mass {axis}": shares for axis, shares in modes.mass_ratios.items()}
    totals = [f"{shares.sum():.1%}" for shares in ratios.values()]
    for heading, damping in (("Strain-energy damping", modes.damping), ("Rayleigh damping", modes.rayleigh_damping)):
        if damping is not None and damping.any():
            ratios[heading] = damping
    grid = table("Mode", "Period [s]", "Frequency [Hz]", *ratios, numeric=tuple(range(3 + len(ratios))))
    for index, period in enumerate(modes.periods):
        shares = (f"{column[index]:.1%}" for column in ratios.values())
        grid.add_row(str(index + 1), f"{period:#.4g}", f"{1 / period:#.4g}", *shares)
    grid.add_row("Sum", "", "", *totals)
    return grid


def _energy(energy: Energy, units: Units) -> str:
    terms = {"kinetic": energy.kinetic, "damping": energy.damping, "elements": energy.elements}
    spent = " + ".join(f"{name} {format_number(value)}" for name, value in terms.items() if value) or "0"
    devices = f" (links and trusses {format_number(energy.devices)})" if energy.devices else ""
    unit = _unit("work", units)
    return f"Energy [{unit}]: input {format_number(energy.input)} = {spent}{devices}; error {energy.error:.1e}"


def _curve(curve: Curve, units: Units) -> Table:
    """The turning points, or else some evenly spaced steps; and the peak."""
    steps = len(curve.force)
    turns = np.flatnonzero(np.diff(np.sign(np.diff(curve.displacement, prepend=0))))
    even = np.linspace(0, steps, min(steps, _CURVE_ROWS) + 1).astype(int)[1:] - 1
    peak = int(np.abs(curve.force).argmax())
    moved, pushed = (_unit(f"{quantity}_{curve.direction}", units) for quantity in ("deformation", "force"))
    grid = table("Step", f"Displacement [{moved}]", f"Force [{pushed}]", "", numeric=(0, 1, 2))
    for step in sorted({*(turns if len(turns) else even).tolist(), peak, steps - 1}):
        numbers = format_number(curve.displacement[step]), format_number(curve.force[step])
        grid.add_row(str(step + 1), *numbers, "largest force" if step == peak else "")
    return grid


def _signals(state: State, units: Units) -> Table:
    rows = [
        (f"{kind} {printable(name)}", quantity, _unit(quantity, units, kind), signal)
        for kind, group in (("node", state.nodes), ("element", state.elements), ("segment", state.segments))
        for name, signals in group.items()
        for quantity, signal in signals.items()
    ]
    noise: dict[str, float] = {}
    for _, _, unit, signal in rows:
        noise[unit] = max(noise.get(unit, 0.0), _NOISE * signal.peak)
    headings = ("Maximum", "Minimum", "Final") if isinstance(state, Response) else ("Value",)
    grid, above = table("", "Quantity", *headings, "Unit", numeric=tuple(range(2, 2 + len(headings)))), None
    for owner, quantity, unit, signal in rows:
        values = (signal.maximum, signal.minimum, signal.final)[-len(headings) :]
        cells = [format_number(value if abs(value) > max(noise[unit], _NOISE**2) else 0) for value in values]
        if set(cells) != {"0"}:
            grid.add_row(owner if owner != above else "", quantity, *cells, unit)
            above = owner
    if grid.row_count < len(rows):
        grid.caption, grid.caption_justify = "What is not listed is zero.", "left"
    return grid


def _unit(quantity: str, units: Units, kind: str = "element") -> str:
    length, force = units["length"], units["force"]
    word, _, direction = quantity.partition("_")
    shells = {"membrane": f"{force}/{length}", "transverse": f"{force}/{length}", "von": f"{force}/{length}²"}
    if unit := (shells | {"bending": f"{force}·{length}/{length}"}).get(word):
        return unit
    if kind == "segment" or word == "strain":
        return f"1/{length}" if word == "curvature" else ""
    if kind == "node" or word == "deformation":
        return "rad" if (direction or word).startswith("r") else length
    return f"{force}·{length}" if word in ("moment", "torsion", "work") or direction.startswith("r") else force
