"""The three deck models on Iwata and Kinoshita's curved bridge: stiffness, periods and nonlinear response.

    python benchmarks/decks.py [--sylmar FILE] [--figures FOLDER] [--models FOLDER] [--opensees]

It prints the tables of docs/decks.md. The time histories need the Sylmar record, as time and m/s² in two columns.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # read when numpy is loaded

import argparse
import tempfile
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from deck_figures import draw_response, draw_stiffness
from iwata_bridge import DAMPING, DECK, design_motion, on_rigid_supports, whole_bridge

from shosa.engines.analysis.decks.assembly import DeckFrame, Point
from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.decks.strains import girder_strains
from shosa.engines.analysis.frame.analyses import Shaking, dead_load, shake
from shosa.engines.analysis.frame.compiled import Array
from shosa.engines.analysis.frame.model import Frame, Watch
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.engines.analysis.frame.warmup import warm_up
from shosa.engines.analysis.laws import LAWS
from shosa.engines.demands.model_writer import model_document
from shosa.schemas.model.file import read_model
from shosa.schemas.model.results import State

SYLMAR = Path(__file__).resolve().parents[2] / "shared/motions/text/Northridge_Sylmar_County.dat"
TABLE_3 = {
    "beam": (0.642, 0.485, 0.410, 0.334),
    "grillage": (0.661, 0.503, 0.412, 0.386),
    "shell": (0.666, 0.506, 0.455, 0.346),
}
MODES = {"modes": {"kind": "modes", "count": 4}}
LOAD = 10e3
SUBSTEPS = 4  # to a sample of the record
AXES = {"longitudinal": "x", "transverse": "y"}


def static_movements(deck: DeckFrame) -> dict[str, Array]:
    """Under each of the paper's loads, how far the slab over each girder moves outward and up, at mid-span."""
    line, frame = deck.midspans[1], on_rigid_supports(deck)
    outward, up = -np.array(line.across), np.array([0.0, 0.0, 1.0])
    cases = {"couple": (-up, 0 * up, up), "horizontal": (outward,) * 3, "vertical": (-up,) * 3}
    movements = {}
    for case, directions in cases.items():
        loads = dict.fromkeys(frame.nodes, np.zeros(6))
        for point, direction in zip(line.tops, directions, strict=True):
            loads[point.node] = loads[point.node] + LOAD * np.r_[direction, np.cross(point.arm, direction)]
        nodes = {name: replace(node, load=loads[name].tolist()) for name, node in frame.nodes.items()}
        state = dead_load(Structure(Frame(nodes, frame.elements)), Watch([point.node for point in line.tops]))
        movements[case] = np.array([_movement(state, point) for point in line.tops]) @ np.array([outward, up]).T
    return movements


def _movement(state: State, point: Point) -> Array:
    six = np.array([signal.final for signal in state.nodes[point.node].values()])
    return six[:3] + np.cross(six[3:], point.arm)


class Shaken(NamedTuple):
    """The cap of P1, along the bridge's own axis there or across it, measured from the unloaded bridge."""

    history: Array
    flange_strain: float
    seconds: float


def nonlinear_response(deck: DeckFrame, motion: Shaking) -> dict[str, Shaken]:
    structure, line = Structure(whole_bridge(deck, friction=True)), deck.supports[1]
    watch = Watch(["P1"], deck.watched, histories=[("nodes", "P1")])
    loaded, responses = dead_load(structure, watch), {}
    for (direction, axis), local in zip(AXES.items(), (line.along, line.across), strict=True):
        began = time.process_time()
        history = shake(structure, {axis: motion}, motion.dt / SUBSTEPS, DAMPING, watch)
        seconds = time.process_time() - began
        moved = [history.nodes["P1"][each].history + loaded.nodes["P1"][each].final for each in "xy"]
        strains = girder_strains(deck, history, loaded)
        flange = max(peak.strain for girder in strains for peak in (girder.compression, girder.tension))
        responses[direction] = Shaken(local[:2] @ np.array(moved), flange, seconds)
    return responses


def print_table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"\n{title}\n")
    for cells in (headings, ["---"] * len(headings), *rows):
        print("| " + " | ".join(cells) + " |", flush=True)


def compare_stiffness(decks: Mapping[str, DeckFrame]) -> dict[str, dict[str, Array]]:
    movements = {name: static_movements(deck) for name, deck in decks.items()}
    rows = []
    for name, cases in movements.items():
        couple, horizontal, vertical = (1000 * cases[case] for case in ("couple", "horizontal", "vertical"))
        numbers = *couple[::2, 1], horizontal[1, 0], *horizontal[::2, 1], *vertical[::2, 1]
        rows.append([name, f"{len(decks[name].nodes):,}", *(f"{number:#.3g}" for number in numbers)])
    headings = "Couple: outer", "inner", "Horizontal: outward", "outer", "inner", "Vertical: outer", "inner"
    print_table(
        "Movement at the middle of the centre span, mm, upward unless said", ["Model", "Nodes", *headings], rows
    )
    return movements


def compare_periods(decks: Mapping[str, DeckFrame]) -> None:
    rows = []
    for name, deck in decks.items():
        modes = find_modes(Structure(whole_bridge(deck, friction=False)), 4)
        cells = [
            f"{2 * np.pi / frequency:.3f} ({'xyz'[shares.argmax()]} {shares.max():.0%})"
            for frequency, shares in zip(modes.frequencies, modes.mass_ratios, strict=True)
        ]
        rows.append([name, *cells])
        if name in TABLE_3:
            rows.append(["the paper's", *(f"{period:.3f}" for period in TABLE_3[name])])
    print_table("Periods in s, and largest effective masses, with the sliders free", ["Model", *"1234"], rows)


def compare_response(decks: Mapping[str, DeckFrame], motion: Shaking) -> dict[str, dict[str, Shaken]]:
    responses = {name: nonlinear_response(deck, motion) for name, deck in decks.items()}
    rows, last_second = [], round(SUBSTEPS / motion.dt)
    for direction in AXES:
        for name, response in responses.items():
            history, strain, seconds = response[direction]
            lengths = history[0], np.abs(history).max(), history[-last_second:].mean()
            share = seconds / responses["shell"][direction].seconds
            rows.append([direction, name, *(f"{1000 * each:.1f}" for each in lengths), f"{strain:.3%}", f"{share:.2f}"])
    headings = "Shaking", "Model", "Dead load", "Peak", "Residual", "Flange strain", "Time over the shell's"
    print_table("The cap of P1, mm", headings, rows)
    return responses


def compare_with_opensees(decks: Mapping[str, DeckFrame]) -> None:
    """Each deck alone, which is elastic, goes to OpenSees by way of a model file."""
    import openseespy.opensees as ops
    from opensees_domain import Domain, Settings

    rows = []
    for name, deck in decks.items():
        frame = on_rigid_supports(deck)
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, "deck.yaml")).write_text(model_document(frame, MODES), encoding="utf-8")
            Domain(read_model(path, LAWS)).solver(Settings("UmfPack"), "Static", "LoadControl", 1.0)
        ratios = find_modes(Structure(frame), 4).frequencies / np.sqrt(ops.eigen(4))
        rows.append([name, *(f"{ratio:.4f}" for ratio in ratios)])
    print_table("The period in OpenSees over ours, for the deck on rigid supports", ["Model", *"1234"], rows)


def write_models(decks: Mapping[str, DeckFrame], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, deck in decks.items():
        text = model_document(whole_bridge(deck, friction=True), MODES, name=f"Reno bridge, {name}", rayleigh=DAMPING)
        (folder / f"iwata-{name}.yaml").write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--sylmar", type=Path, default=SYLMAR, metavar="FILE")
    parser.add_argument("--figures", type=Path, metavar="FOLDER", help="draw the plots there")
    parser.add_argument("--models", type=Path, metavar="FOLDER", help="write the three bridges there as model files")
    parser.add_argument("--opensees", action="store_true", help="compare periods with OpenSeesPy's too")
    arguments = parser.parse_args()

    warm_up(print)
    decks = {name: build_deck(DECK, name) for name in TABLE_3}
    if arguments.models:
        write_models(decks, arguments.models)
    # The paper's Deck 1, Deck 3 and Deck 5 are 0, 1 and 2 divisions.
    others = {
        f"grillage, divisions: {count}": build_deck(DECK, "grillage", slab_divisions=count)
        for count in (0, 1, 3, 5, 10)
    }
    others["shell, finer"] = build_deck(DECK, "shell", slab_divisions=4, panel_divisions=8)
    movements = compare_stiffness(decks | others)
    compare_periods(decks | others)
    if arguments.opensees:
        compare_with_opensees(decks)
    if arguments.figures:
        draw_stiffness(movements, arguments.figures / "deck-stiffness.png")
    if not arguments.sylmar.is_file():
        print(f"\nNo time histories: there is no {arguments.sylmar}. Name the record with --sylmar.")
        return
    motion = design_motion(arguments.sylmar)
    responses = compare_response(decks, motion)
    if arguments.figures:
        histories = {way: {name: response[way].history for name, response in responses.items()} for way in AXES}
        draw_response(histories, motion.dt / SUBSTEPS, arguments.figures / "deck-response.png")


if __name__ == "__main__":
    main()
