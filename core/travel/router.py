"""Travel times over a road network."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, dijkstra
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, least_per_group
from ..sparse import compressed
from .chains import NONE, Hooks
from .earth import SAME_PLACE_METRES
from .network import Network, Placed
from .turns import Moves
from .vicinities import Vicinities, from_all

_SAME_OFFSET_MINUTES = 1e-9


class RoadTimes:
    """Quickest routes, the legs to and from the road included."""

    def __init__(self, network: Network, origins: Placed, destinations: Placed) -> None:
        self._origins, self._destinations = origins, destinations
        self._from = network.chains.hook(network.segments, origins.spots)
        self._to = network.chains.hook(network.segments, destinations.spots)
        moves = self._moves = network.moves
        self._first_origin_node = moves.node_count
        self._graph = _graph(moves, self._from)
        behind = np.where(self._to.chain == NONE, moves.arrival[self._to.behind], moves.entry[self._to.chain])
        self._behind, self._from_behind = behind.T.copy(), self._to.from_behind.T.copy()
        self._vicinities = Vicinities(self._graph, moves.node_count, origins.space, self._behind)
        self._by_chain = np.argsort(self._to.chain.ravel(), kind="stable")
        self._sorted_chains = self._to.chain.ravel()[self._by_chain]
        self._coincident = cKDTree(destinations.space).query_ball_point(origins.space, SAME_PLACE_METRES)
        self.shape = (len(origins.space), len(destinations.space))
        self.cells_per_origin = self._graph.shape[0] + self.shape[1]

    def grounds(self) -> tuple[list[Floats | Ints], Floats]:
        """All that the times rest on: what every origin shares, and a row for each origin."""
        moves, start, end = self._moves, self._origins, self._destinations
        shared = [moves.tail, moves.head, moves.minutes, moves.exit, self._behind, self._from_behind, self._to.chain]
        own = np.column_stack((start.space, start.access_minutes, *vars(self._from).values()))
        return [*shared, end.space, end.access_minutes], own

    def minutes(self, origins: Ints, limit: float = np.inf) -> Floats:
        limit, nodes = max(limit, 0.0), self._first_origin_node + origins
        near = [self._vicinities.of(origin, limit) for origin in origins.tolist()]
        rest = nodes[[own is None for own in near]]
        at_nodes = iter(dijkstra(self._graph, indices=rest, limit=limit) if len(rest) else ())
        rows = np.empty((len(origins), self.shape[1]))
        # Row by row, the work stays in the processor's cache.
        for row, vicinity, origin, node in zip(rows, near, origins, nodes, strict=True):
            if vicinity is None:
                one_side, other_side = next(at_nodes).take(self._behind) + self._from_behind
                np.minimum(one_side, other_side, out=row)
            else:
                row.fill(np.inf)
                sides = vicinity.at_junctions(node, limit) + self._from_behind[:, vicinity.points]
                row[vicinity.points] = sides.min(axis=0)
            self._finish(row, origin)
        return rows

    def farthest_own(self, origins: Ints) -> Floats:
        """For each of these, a limit that takes in every destination to which it is the nearest of them."""
        nodes, waits = self._first_origin_node + origins, self._origins.access_minutes[origins]
        at_node, source = from_all(self._graph, nodes[np.isfinite(waits)], waits[np.isfinite(waits)])
        while not np.array_equal(earlier := source[source], source):
            source = earlier
        sides, farthest = at_node[self._behind] + self._from_behind, np.zeros(len(source))
        best, found = (sides.argmin(axis=0), np.arange(self.shape[1])), np.isfinite(sides).any(axis=0)
        np.maximum.at(farthest, source[self._behind[best]][found], sides[best][found])
        return farthest[nodes]

    def reached_from(self, origin: int) -> Bools:
        at_node = np.full(self._graph.shape[0], np.inf)
        at_node[breadth_first_order(self._graph, self._first_origin_node + origin, return_predecessors=False)] = 0
        row = (at_node[self._behind] + self._from_behind).min(axis=0)
        self._finish(row, origin)
        return np.isfinite(row)

    def _finish(self, row: Floats, origin: int) -> None:
        self._drive_along_own_chains(row, origin)
        row += self._origins.access_minutes[origin] + self._destinations.access_minutes
        row[self._coincident[origin]] = 0.0

    def _drive_along_own_chains(self, row: Floats, origin: int) -> None:
        """Destinations further along the origin's chain are reached without passing a junction."""
        for chain, offset in zip(self._from.chain[origin], self._from.from_behind[origin], strict=True):
            if chain == NONE:
                continue
            first, last = np.searchsorted(self._sorted_chains, (chain, chain + 1))
            destination, side = np.divmod(self._by_chain[first:last], 2)
            drive = self._to.from_behind[destination, side] - offset
            ahead = drive > -_SAME_OFFSET_MINUTES
            # No destination is on one chain twice.
            row[destination[ahead]] = np.minimum(row[destination[ahead]], np.maximum(drive[ahead], 0))


def _graph(moves: Moves, origins: Hooks) -> sparse.csr_array:
    """The nodes of the moves, then a node for each origin that leads to the junctions ahead of it."""
    origin, side = np.nonzero(np.isfinite(origins.to_ahead))
    ahead = np.where(origins.chain == NONE, origins.ahead, moves.exit[origins.chain])
    tail = np.concatenate((moves.tail, moves.node_count + origin))
    head = np.concatenate((moves.head, ahead[origin, side]))
    minutes = np.concatenate((moves.minutes, origins.to_ahead[origin, side]))
    # SciPy would add parallel arcs together.
    quickest = least_per_group(minutes, tail, head)
    size = moves.node_count + len(origins.chain)
    return compressed((minutes[quickest], (tail[quickest], head[quickest])), shape=(size, size))
