"""The bridge of Iwata and Kinoshita, as `benchmarks/decks.py` rebuilds it and as the example describes it."""

import importlib.util
import math

import pytest

from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.frame.modes import find_modes
from shosa.engines.analysis.frame.structure import Structure
from shosa.schemas.documents import read_document
from shosa.schemas.structure.viaduct import Viaduct

from helpers import EXAMPLES, ROOT


@pytest.fixture(scope="module")
def reno():
    spec = importlib.util.spec_from_file_location("iwata_bridge", ROOT / "benchmarks" / "iwata_bridge.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def test_the_girders_have_the_spans_of_table_1(reno):
    built = build_deck(reno.DECK, "grillage")
    for girder, printed in ((0, (13.47, 19.76, 13.47)), (2, (12.03, 17.65, 12.03))):
        seats = [line.seats[girder].at for line in built.supports]
        radius = 24.4 - reno.DECK.offsets[girder]
        arcs = [2 * radius * math.asin(math.dist(*seats[span : span + 2]) / (2 * radius)) for span in range(3)]
        assert arcs == pytest.approx(printed, abs=0.011)


def test_the_grillage_has_the_periods_of_table_3_to_within_the_papers_own_spread(reno):
    modes = find_modes(Structure(reno.whole_bridge(build_deck(reno.DECK, "grillage"), friction=False)), 4)
    assert 2 * math.pi / modes.frequencies == pytest.approx([0.661, 0.503, 0.412, 0.386], rel=0.12)
    assert modes.mass_ratios[1:].argmax(axis=1).tolist() == [1, 0, 2]


def test_the_example_has_the_benchmarks_deck(reno):
    example = Viaduct.model_validate(read_document(EXAMPLES / "reno-bridge.yaml", limit=10_000).data["structure"])
    deck, web = reno.DECK, example.girders.web
    stated = *example.spans, example.radius, example.girders.spacing, example.added_load, web.depth, web.thickness
    girder = deck.girders[0]
    assert stated == pytest.approx(
        (*deck.spans, 24.4, deck.spacing, deck.added_load, girder.web_depth, girder.web_thickness)
    )
