"""The way that `walk` takes through the nodes, which keeps what it reads within the processor's caches."""

from itertools import accumulate
from typing import NamedTuple

import numpy as np

from shosa.engines.analysis.frame.compiled import INDEX, Records, layout
from shosa.engines.analysis.frame.equations import Sparsity

_LEG = 4000  # blocks of the factors: about a megabyte
_LEAST_LEAD, _MOST_LEAD = 100, 2000  # blocks by which fetching is ahead of entering; more would not stay in the caches

# A node is entered before the rest of its branch, and left after it. On leaving, the terms of its column are due.
# `fetch` says how many slots on from the column's own blocks lie those to send for meanwhile.
VISIT = layout(node=INDEX, leaving=bool, first_term=INDEX, last_term=INDEX, fetch=np.int32)


class Route(NamedTuple):
    """Steps take the two rows of `visits` in turn. They have the same legs in opposite orders, so that each step starts
    on what the last one has left in the caches.
    """

    visits: Records
    terms: Records  # of the constant matrices, in the order in which a leg needs them


def plan_route(sparsity: Sparsity, terms: Records) -> Route:
    """Depth first, from the last node to the first. The active nodes are entered before any other, and left last."""
    nodes = np.arange(sparsity.size)
    first_of_branch, first_of_tree = _firsts(sparsity)
    visits = np.zeros(2 * sparsity.size, VISIT)
    visits["node"], visits["leaving"] = np.tile(nodes, 2), np.repeat([False, True], sparsity.size)
    # A node is left as soon as the first node of its branch has been entered.
    visits = visits[np.lexsort([visits["node"], visits["leaving"], -np.concatenate([nodes, first_of_branch])])]

    left = visits["node"][visits["leaving"]]
    counts = np.bincount(terms["column"], minlength=sparsity.size)[left]
    visits["last_term"][visits["leaving"]] = counts.cumsum()
    visits["first_term"][visits["leaving"]] = counts.cumsum() - counts
    terms = terms[np.argsort(np.argsort(left)[terms["column"]], kind="stable")]

    legs = sparsity.starts[first_of_tree[visits["node"]]] // _LEG
    stages = np.where(visits["node"] < sparsity.condensed, 0, np.where(visits["leaving"], 1, -1))
    ways = np.stack([visits, visits[np.lexsort([legs, stages])]])
    for way in ways:
        _plan_fetching(sparsity, way)
    return Route(ways, terms)


def _plan_fetching(sparsity: Sparsity, visits: Records) -> None:
    """For each block that leaving a condensed node uses again, fetch one that entering will need.

    Entering reads new blocks faster than memory gives them, and leaving would otherwise keep it idle.
    """
    starts, condensed = sparsity.starts.astype(int), visits["node"] < sparsity.condensed
    leaving, lengths = condensed & visits["leaving"], np.diff(starts)
    entered, left = visits["node"][condensed & ~leaving], visits["node"][leaving]
    # All in blocks: entered and not yet left; by which fetching is ahead of leaving; and from the start of the route.
    depths = np.cumsum(np.where(leaving, -1, 1) * condensed * lengths[visits["node"]])[leaving].tolist()
    ahead = list(accumulate(depths, lambda so_far, depth: min(max(so_far, depth), depth + _MOST_LEAD)))
    wanted, read = lengths[left].cumsum() + np.array(ahead, int) + _LEAST_LEAD, lengths[entered].cumsum()
    turn = np.searchsorted(read, wanted).clip(max=len(read) - 1)
    visits["fetch"][leaving] = starts[entered[turn]] + read[turn] - wanted - starts[left]


def _firsts(sparsity: Sparsity) -> tuple[Records, Records]:
    """For each condensed node, the first node of its branch and of its whole tree. For an active one, node 0."""
    condensed, starts, rows = sparsity.condensed, sparsity.starts.tolist(), sparsity.rows.tolist()
    # A node's parent is the first of the later nodes that it is joined to.
    parents = {node: rows[starts[node] + 1] for node in range(condensed) if starts[node] + 1 < starts[node + 1]}
    parents = {node: parent for node, parent in parents.items() if parent < condensed}
    of_branch = [*range(condensed), *[0] * (sparsity.size - condensed)]
    for node, parent in parents.items():
        of_branch[parent] = min(of_branch[parent], of_branch[node])
    of_tree = of_branch.copy()
    for node, parent in reversed(parents.items()):
        of_tree[node] = of_tree[parent]
    return np.array(of_branch), np.array(of_tree)
