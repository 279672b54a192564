"""The order in which nodes are eliminated, and the blocks that this fills in."""

import heapq
from collections import defaultdict
from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple

from shosa.engines.analysis.frame.cuts import dissect


class Ordering(NamedTuple):
    nodes: list[int]  # in the order of elimination
    coupled: list[set[int]]  # for each node, the later ones that it is joined to when its turn comes
    condensed: int  # so many come first, and no nonlinear element changes their part of the factors


def order_nodes(count: int, edges: Sequence[tuple[int, int]], nonlinear: Set[int]) -> Ordering:
    """Minimum degree, which keeps the factors sparse whatever the shape of the frame and the order of the file.

    Some nodes wait their turn as if they had more neighbours. A cut across the frame waits for the pieces on either
    side of it. A nonlinear node waits twice as long: enough for a few spans to be condensed out together, and not so
    long that all the bearings of a viaduct end up joined in one dense block.
    """
    cuts, width = dissect(count, edges, nonlinear)
    wait = 2 * width or max(map(len, _minimum_degree(count, edges, nonlinear, {}).coupled))
    return _minimum_degree(count, edges, nonlinear, dict.fromkeys(cuts, wait) | dict.fromkeys(nonlinear, 2 * wait + 2))


def _minimum_degree(
    count: int, edges: Sequence[tuple[int, int]], nonlinear: Set[int], waits: Mapping[int, int]
) -> Ordering:
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for start, end in edges:
        neighbours[start].add(end)
        neighbours[end].add(start)

    def priority(node: int) -> tuple[int, int]:
        return len(neighbours[node]) + waits.get(node, 0), node

    queue = sorted(map(priority, range(count)))
    eliminated: dict[int, None] = {}
    changing = set(nonlinear)
    while queue:
        _, node = queued = heapq.heappop(queue)
        if node in eliminated or queued != priority(node):
            continue
        front = neighbours[node] | {node}
        for other in neighbours[node]:
            neighbours[other] |= front
            neighbours[other].remove(other)
        # Nodes with no neighbour outside the front fill in nothing more. In a wide deck, most go in this way.
        enclosed = {other for other in neighbours[node] if len(neighbours[other]) < len(front)}
        gone = [node, *sorted(other for other in enclosed if other not in nonlinear)]
        for each in gone:
            eliminated[each] = None
            front.remove(each)
            neighbours[each] = front.copy()
            if each in changing:
                changing |= front
        for other in front:
            neighbours[other].difference_update(gone)
            heapq.heappush(queue, priority(other))
    # No constant node follows from a changing one, so moving them all to the front fills in nothing new.
    nodes = sorted(_branch_by_branch(list(eliminated), neighbours), key=changing.__contains__)
    return Ordering(nodes, neighbours, count - len(changing))


def _branch_by_branch(order: list[int], coupled: list[set[int]]) -> list[int]:
    """The same elimination with each branch of its tree in one run, so that a sweep stays within the caches."""
    turn = {node: index for index, node in enumerate(order)}
    branches: dict[int | None, list[int]] = defaultdict(list)
    for node in order:
        branches[min(coupled[node], key=turn.__getitem__, default=None)].append(node)
    waiting, backwards = branches[None], []
    while waiting:
        backwards.append(waiting.pop())
        waiting += branches[backwards[-1]]
    return backwards[::-1]
