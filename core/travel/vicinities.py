"""The part of a large graph that a group of neighbouring origins can reach within a limit.

SciPy prepares every node for every search, which on a region's roads takes far longer than a short search itself.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints
from ..sparse import compressed

LARGE_GRAPH = 50_000  # nodes
_GROUP = 32  # origins, at most
_WORTH_IT = 4  # searches from one group
_LARGEST_SHARE = 0.2


@dataclass(frozen=True)
class Vicinity:
    nodes: Ints  # in rising order
    graph: sparse.csr_array
    points: Ints  # the destinations that have a junction in it
    behind: Ints  # both junctions of each, by place in `nodes`; -1 for one outside

    def at_junctions(self, node: int, limit: float) -> Floats:
        found = dijkstra(self.graph, indices=int(np.searchsorted(self.nodes, node)), limit=limit)
        return np.append(found, np.inf).take(self.behind)


class Vicinities:
    """Origin k is the node `first` + k. Only those of the latest limit are kept."""

    def __init__(self, graph: sparse.csr_array, first: int, places: Floats, behind: Ints) -> None:
        self._graph, self._first, self._behind = graph, first, behind
        self._group = np.zeros(len(places), dtype=np.int64)
        if graph.shape[0] >= LARGE_GRAPH:
            for number, origins in enumerate(_halved(np.nan_to_num(places), np.arange(len(places)))):
                self._group[origins] = number
        self._asked, self._known = Counter[tuple[float, int]](), dict[tuple[float, int], Vicinity | None]()

    def of(self, origin: int, limit: float) -> Vicinity | None:
        """None where the whole graph is as quick."""
        if math.isinf(limit) or self._graph.shape[0] < LARGE_GRAPH:
            return None
        key = (limit, int(self._group[origin]))
        self._asked[key] += 1
        if key not in self._known and self._asked[key] >= _WORTH_IT:
            self._known = {old: own for old, own in self._known.items() if old[0] == limit} | {key: self._cut(*key)}
        return self._known.get(key)

    def _cut(self, limit: float, group: int) -> Vicinity | None:
        starts = self._first + np.flatnonzero(self._group == group)
        reached = np.isfinite(from_all(self._graph, starts, np.zeros(len(starts)), limit)[0])
        if reached.mean() > _LARGEST_SHARE:
            return None
        nodes, points = np.flatnonzero(reached), np.flatnonzero(reached[self._behind].any(axis=0))
        behind = np.where(reached, np.cumsum(reached) - 1, -1)[self._behind[:, points]]
        return Vicinity(nodes, self._graph[nodes][:, nodes], points, behind)


def from_all(graph: sparse.csr_array, starts: Ints, waits: Floats, limit: float = np.inf) -> tuple[Floats, Ints]:
    """One search from every start, each after its wait: the minutes to each node, and the node before it."""
    size = graph.shape[0]
    arcs = (
        np.append(graph.data, waits),
        np.append(graph.indices, starts),
        np.append(graph.indptr, graph.nnz + len(starts)),
    )
    minutes, before = dijkstra(compressed(arcs, (size + 1,) * 2), indices=size, limit=limit, return_predecessors=True)
    return minutes[:-1], np.where((before < 0) | (before == size), np.arange(size + 1), before)[:-1]


def _halved(places: Floats, rows: Ints) -> list[Ints]:
    if len(rows) <= _GROUP:
        return [rows]
    along = rows[np.argsort(places[rows, np.ptp(places[rows], axis=0).argmax()])]
    return [group for half in np.array_split(along, 2) for group in _halved(places, half)]
