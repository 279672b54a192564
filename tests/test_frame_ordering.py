"""The order of elimination, on which the cost of a long deck rests."""

from itertools import combinations, pairwise

import numpy as np
import pytest
from scipy import ndimage

from shosa.engines.analysis.decks.build import build_deck
from shosa.engines.analysis.decks.deck import Bracing, CrossFrames, Deck, Slab
from shosa.engines.analysis.decks.girder import Flange, Girder, Material
from shosa.engines.analysis.frame.cuts import dissect
from shosa.engines.analysis.frame.equations import Sparsity
from shosa.engines.analysis.frame.ordering import order_nodes


def edges_of(grid):
    pairs = [(grid[:-1], grid[1:]), (grid[:, :-1], grid[:, 1:])]
    return [edge for a, b in pairs for edge in zip(a.ravel().tolist(), b.ravel().tolist(), strict=True)]


def shuffled_grid(length, width):
    return np.random.default_rng(2).permutation(length * width).reshape(length, width)


@pytest.mark.parametrize("width", [6, 18])
def test_a_shuffled_deck_is_condensed_and_its_factors_grow_in_step_with_its_length(width):
    def blocks(spans):
        grid = shuffled_grid(8 * spans + 1, width)
        sparsity = Sparsity(order_nodes(grid.size, edges_of(grid), set(grid[::8, ::2].ravel().tolist())))
        assert sparsity.condensed > 0.8 * grid.size
        return sparsity.spare

    assert blocks(50) <= 15 * blocks(5)


@pytest.mark.parametrize("model", ["grillage", "shell"])
def test_the_factors_of_a_built_deck_grow_in_step_with_its_length(model):
    """Minimum degree alone gives ten times the shells nearly eighteen times the blocks."""

    def blocks(spans):
        flange, frames = Flange(0.5, 0.03), CrossFrames(5.0, Bracing("v", chord_area=3e-3, diagonal_area=2e-3))
        girders, materials = (Girder(2.0, 0.014, flange, flange),) * 3, (Material(2e11, 0.3, 7850),) * 2
        deck = build_deck(Deck((40.0,) * spans, girders, 3.0, Slab(8.5, 0.25), frames, *materials), model)
        number = {name: index for index, name in enumerate(deck.nodes)}
        edges = [(number[a], number[b]) for each in deck.elements.values() for a, b in combinations(each.nodes, 2)]
        bearings = {number[seat.node] for line in deck.supports for seat in line.seats}
        return Sparsity(order_nodes(len(number), edges, bearings)).spare

    assert blocks(20) <= 13 * blocks(2)


def test_a_strip_is_cut_across_until_no_piece_is_slender():
    grid = shuffled_grid(200, 7)
    cuts, width = dissect(grid.size, edges_of(grid), set())
    pieces, count = ndimage.label(~np.isin(grid, cuts))
    assert width == 7
    assert len(cuts) <= 7 * (count - 1)
    sizes = np.bincount(pieces.ravel())[1:]
    assert 0.3 * 140 - 7 <= sizes.min() <= sizes.max() <= 140


def test_a_cut_takes_the_waist_that_the_bearings_leave():
    grid = shuffled_grid(27, 7)
    bearings = grid[11, 2:].tolist()
    cuts = dissect(grid.size, edges_of(grid), set(bearings)).cuts
    assert len(cuts) == 2
    assert ndimage.label(~np.isin(grid, cuts + bearings))[1] == 2


def test_a_square_is_left_whole_though_its_width_is_found():
    grid = shuffled_grid(12, 12)
    cuts, width = dissect(grid.size, edges_of(grid), set())
    assert cuts == []
    assert 8 < width <= 12  # a corner with 0.3 of the nodes has nine along its diagonal


@pytest.mark.parametrize(
    "edges",
    [
        [],
        list(pairwise(range(150))) * 2,
        list(pairwise([*range(150), 0])),
        [(0, leaf) for leaf in range(1, 150)],
        list(combinations(range(150), 2)),
        [*pairwise(range(110)), *pairwise(range(120, 150))],
    ],
    ids=["loose nodes", "doubled chain", "ring", "star", "all joined", "two chains"],
)
@pytest.mark.parametrize("nonlinear", [set(), {0, 77}])
def test_any_shape_gets_room_for_all_that_elimination_fills(edges, nonlinear):
    ordering = order_nodes(150, edges, nonlinear)
    assert sorted(ordering.nodes) == list(range(150))
    assert nonlinear <= set(ordering.nodes[ordering.condensed :])
    joined = np.zeros((150, 150), bool)
    for start, end in edges:
        joined[start, end] = joined[end, start] = True
    for node in ordering.nodes:
        joined[:, node] = False
        later = np.flatnonzero(joined[node])
        assert ordering.coupled[node] == set(later.tolist())
        joined[np.ix_(later, later)] = True
