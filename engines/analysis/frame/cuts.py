"""Cuts across a long frame, until no piece is slender: nested dissection.

Minimum degree alone eats along the girders and the slab of a meshed deck, and joins nodes that lie spans apart.
"""

from collections.abc import Iterator, Sequence, Set
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_SMALLEST = 100  # nodes; a piece with no more is left whole
_SLENDERNESS = 20  # so is one with no more than this many nodes for each in its narrowest cut
_END = 0.3  # the share of a piece, at either end, that a cut keeps clear of

Numbers = NDArray[np.intp]  # of nodes
Graph = Any  # a scipy.sparse.csr_array


class Dissection(NamedTuple):
    cuts: list[int]  # the nodes of them all
    width: int  # the most nodes that it takes to cut any piece; zero if all were too small to look at


def dissect(count: int, edges: Sequence[tuple[int, int]], left_out: Set[int]) -> Dissection:
    """Cut what remains without the nodes `left_out`."""
    cuts: list[int] = []
    width = 0
    if count - len(left_out) <= _SMALLEST or not edges:
        return Dissection(cuts, width)
    starts, ends = np.transpose(edges)
    graph = _graph(count, starts, ends, np.ones(len(edges)))
    pieces = list(_pieces(np.arange(count), graph + graph.T, np.isin(np.arange(count), list(left_out))))
    while pieces:
        nodes, graph = pieces.pop()
        cut = _narrowest_cut(graph)
        width = max(width, int(cut.sum()))
        if len(nodes) > _SLENDERNESS * cut.sum():
            cuts += nodes[cut].tolist()
            pieces += _pieces(nodes, graph, cut)
    return Dissection(cuts, width)


def _graph(count: int, starts: Numbers, ends: Numbers, weights: NDArray[Any]) -> Graph:
    from scipy.sparse import csr_array  # here and below, so that small frames are spared the import

    # Older releases of csgraph take no wider index.
    return csr_array((weights, (starts.astype(np.int32), ends.astype(np.int32))), shape=(count, count))


def _pieces(nodes: Numbers, graph: Graph, removed: NDArray[np.bool_]) -> Iterator[tuple[Numbers, Graph]]:
    """Those that are left large enough to cut."""
    from scipy.sparse.csgraph import connected_components

    nodes, graph = nodes[~removed], graph[~removed][:, ~removed]
    _, labels = connected_components(graph, directed=False)
    for label in np.flatnonzero(np.bincount(labels) > _SMALLEST):
        within = np.flatnonzero(labels == label)
        yield nodes[within], graph[within][:, within]


def _narrowest_cut(graph: Graph) -> NDArray[np.bool_]:
    """The fewest nodes that part the two ends. They are those that limit a flow, if each node can pass one unit."""
    from scipy.sparse.csgraph import breadth_first_order, dijkstra, maximum_flow

    def steps_from(node: np.intp) -> NDArray[np.float64]:
        return np.asarray(dijkstra(graph, indices=[node], unweighted=True)[0])

    from_start = steps_from(steps_from(np.intp(0)).argmax())
    lengthwise = np.argsort(from_start - steps_from(from_start.argmax()), kind="stable")
    count, at_an_end = len(lengthwise), int(_END * len(lengthwise))

    # A node becomes an inlet and an outlet, with the one pipe between them that can fill up.
    inlets, outlets, source, sink = np.arange(count), count + np.arange(count), 2 * count, 2 * count + 1
    starts, ends = graph.nonzero()
    pipes = (
        (inlets, outlets),
        (outlets[starts], inlets[ends]),
        (np.full(at_an_end, source), inlets[lengthwise[:at_an_end]]),
        (outlets[lengthwise[-at_an_end:]], np.full(at_an_end, sink)),
    )
    tails, heads = np.concatenate(pipes, axis=1)
    network = _graph(sink + 1, tails, heads, np.where(tails < count, 1, count).astype(np.int32))
    with_room = network - maximum_flow(network, source, sink).flow > 0
    reached = np.isin(np.arange(sink + 1), breadth_first_order(with_room, source, return_predecessors=False))
    return np.asarray(reached[inlets] & ~reached[outlets])
