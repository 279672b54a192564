"""Sparse symmetric matrices of 6×6 blocks, and their factors L·D·Lᵀ.

The nodes before `condensed` are touched by linear elements alone. They are eliminated once, which leaves the matrix of
the remaining, active nodes; iterations then see only that.
"""

from typing import NamedTuple, cast

import numpy as np

import shosa.engines.analysis.frame.six_llvm  # noqa: F401
from shosa.engines.analysis.frame.compiled import BLOCK, INDEX, Array, Indices, Records, entry, inlined, layout, routine
from shosa.engines.analysis.frame.ordering import Ordering
from shosa.engines.analysis.frame.six import (
    Six,
    add,
    block,
    inverted,
    larger,
    largest,
    outer,
    prefetch,
    prefetch_index,
    put,
    row_sums,
    six,
    transposed,
    zero,
)

# The first node. For a literal 0 numba would compile each function a second time.
FIRST = cast(int, np.int64(0))
AHEAD = 40  # blocks; the factors of a long deck outgrow the processor's caches, and must be sent for early

# A block on or below the diagonal of a constant matrix, and its slot among the factors. The flags say which matrices
# it is part of: the linear stiffness, the initial stiffness that Rayleigh's damping goes with, and the mass.
TERM = layout(block=BLOCK, row=INDEX, column=INDEX, slot=INDEX, elastic=bool, damped=bool, inert=bool)


class Equations(NamedTuple):
    """The lower triangle by columns. Each starts with its diagonal block, and has room for what elimination fills."""

    condensed: int
    starts: Indices  # the first slot of each column, and the end of the last
    rows: Indices  # of each slot
    # Of each slot: the matrix, and after elimination D⁻¹ on the diagonal and L below it. L's blocks are transposed, so
    # that neither sweep sums along a row for each of them.
    blocks: Array
    pivots: Array


class Sparsity:
    """Where each block goes, with the nodes numbered in the order of elimination."""

    def __init__(self, ordering: Ordering) -> None:
        self.size = len(ordering.nodes)
        self.condensed = ordering.condensed
        self.number = np.argsort(ordering.nodes)
        number = self.number.tolist()
        columns = [
            [number[node], *sorted(number[other] for other in ordering.coupled[node])] for node in ordering.nodes
        ]
        lengths = [len(column) for column in columns]
        self.starts = np.cumsum([0, *lengths]).astype(INDEX)
        self.rows = np.array([row for column in columns for row in column], INDEX)
        self.columns = np.repeat(np.arange(self.size), lengths)
        self.spare = len(self.rows)  # takes the blocks, all zero, that join a node to a fully fixed one
        self._keys = self.columns * self.size + self.rows

    def slots(self, ends: Indices) -> Indices:
        """For each element, the slots of its two diagonal blocks and of the one between them."""
        first, second = ends.astype(np.int64).T
        keys = np.minimum(first, second) * self.size + np.maximum(first, second)
        found = np.searchsorted(self._keys, keys)
        between = np.where(self._keys[found] == keys, found, self.spare)
        return np.column_stack([self.starts[first], self.starts[second], between]).astype(INDEX)

    def gather(self, nodes: Indices, matrices: Array, *parts: str) -> Records:
        """The terms of the sum of elements' matrices, which have six rows for each of their `nodes`.

        `parts` names the flags to set.
        """
        count = nodes.shape[1]
        blocks = matrices.reshape(-1, count, 6, count, 6).swapaxes(2, 3)
        rows, columns = nodes[:, :, None].astype(np.int64), nodes[:, None].astype(np.int64)
        wanted = (rows >= columns) & blocks.any(axis=(3, 4))
        slots, places = np.unique(
            np.searchsorted(self._keys, (columns * self.size + rows)[wanted]), return_inverse=True
        )
        sums = np.bincount((36 * places[:, None] + np.arange(36)).ravel(), blocks[wanted].ravel()).astype(float)
        terms = np.zeros(len(slots), TERM)
        terms["block"], terms["slot"] = sums.reshape(-1, 6, 6), slots
        terms["row"], terms["column"] = self.rows[slots], self.columns[slots]
        for part in parts:
            terms[part] = True
        return terms

    def on_diagonal(self, values: Array) -> Array:
        """The blocks of a diagonal matrix."""
        blocks = np.zeros((self.spare + 1, 6, 6))
        blocks[self.starts[:-1]] = values[:, :, None] * np.eye(6)
        return blocks

    def diagonal(self, blocks: Array) -> Array:
        return np.diagonal(blocks[self.starts[:-1]], axis1=1, axis2=2).copy()

    def active_part(self, blocks: Array) -> Array:
        """A copy of the blocks between active nodes, each transposed as those of L are."""
        return blocks[self.starts[self.condensed] :].mT.copy()

    def equations(self, blocks: Array) -> Equations:
        return Equations(self.condensed, self.starts, self.rows, blocks, np.zeros((self.size, 6)))


@entry
def assemble(terms: Records, blocks: Array, elastic: float, damped: float, inert: float) -> None:
    """Add each constant matrix, times its weight."""
    for term in terms:
        add(blocks[term.slot], (elastic * term.elastic + damped * term.damped + inert * term.inert) * block(term.block))


@routine
def eliminate(equations: Equations, first: int, last: int) -> None:
    """Factorise these columns, and take their share out of the later ones."""
    _, starts, rows, blocks, pivots = equations
    for column in range(first, last):
        flexibility, column_pivots = inverted(block(blocks[starts[column]]))
        put(blocks[starts[column]], flexibility)
        put(pivots[column], column_pivots)
        for slot in range(starts[column] + 1, starts[column + 1]):
            prefetch(blocks[slot], AHEAD)
            multiplier = transposed(block(blocks[slot]) @ flexibility)
            share = -1.0 * multiplier
            target = np.int64(starts[rows[slot]])
            for below in range(slot, starts[column + 1]):
                while rows[target] != rows[below]:
                    target += 1
                add(blocks[target], block(blocks[below]) @ share)
            put(blocks[slot], multiplier)


@inlined
def pass_on(equations: Equations, loads: Array, column: int, fetch: np.int64) -> None:
    """Pass the load on this node to the later ones, and send for the blocks that lie `fetch` slots on from its own."""
    _, starts, rows, blocks, _ = equations
    relief = -1.0 * six(loads[column])
    prefetch(blocks[starts[column]], fetch)
    for slot in range(starts[column] + 1, starts[column + 1]):
        prefetch(blocks[slot], fetch)
        add(loads[rows[slot]], relief @ block(blocks[slot]))


@inlined
def substitute(equations: Equations, displacements: Array, column: int, load: Six) -> Six:
    """A node's displacement, from the load that it has passed on and the displacements of the later ones."""
    _, starts, rows, blocks, _ = equations
    prefetch_index(starts, column, -AHEAD)
    carried = outer(zero(), zero())
    for slot in range(starts[column + 1] - 1, starts[column], -1):
        prefetch(blocks[slot], -AHEAD)
        prefetch_index(rows, slot, -2 * AHEAD)
        carried += block(blocks[slot]) * six(displacements[rows[slot]])
    prefetch(blocks[starts[column]], -AHEAD)
    return load @ block(blocks[starts[column]]) - row_sums(carried)


@routine
def sweep_forward(equations: Equations, vector: Array, first: int, last: int) -> None:
    for column in range(first, last):
        pass_on(equations, vector, column, np.int64(AHEAD))


@routine
def sweep_back(equations: Equations, vector: Array, first: int, last: int) -> None:
    for column in range(last - 1, first - 1, -1):
        put(vector[column], substitute(equations, vector, column, six(vector[column])))


@inlined
def subtract_product(equations: Equations, matrix: Array, displacements: Array, forces: Array) -> None:
    """Take from `forces` what a symmetric matrix of the active nodes needs. It is in the form of `active_part`."""
    condensed, starts, rows, _, _ = equations
    first = starts[condensed]
    for column in range(condensed, len(forces)):
        own = six(displacements[column])
        prefetch(matrix[starts[column] - first], AHEAD)
        products = block(matrix[starts[column] - first]) * own
        for slot in range(starts[column] + 1, starts[column + 1]):
            prefetch(matrix[slot - first], AHEAD)
            coupling = block(matrix[slot - first])
            products += coupling * six(displacements[rows[slot]])
            add(forces[rows[slot]], (-1.0 * own) @ coupling)
        add(forces[column], -1.0 * row_sums(products))


@inlined
def peak(vector: Array, weights: Six, first: int) -> float:
    """The largest weighted component from the node `first` on; NaN if any is."""
    found = zero()
    for node in range(first, len(vector)):
        found = larger(found, abs(six(vector[node])))
    return largest(found * weights)


@entry
def factorise(equations: Equations, last: int) -> None:
    eliminate(equations, FIRST, last)


@entry
def solve(equations: Equations, vectors: Array) -> None:
    """Turn each load into its displacement, with every column factorised."""
    for index in range(len(vectors)):
        sweep_forward(equations, vectors[index], FIRST, len(equations.pivots))
        sweep_back(equations, vectors[index], FIRST, len(equations.pivots))
