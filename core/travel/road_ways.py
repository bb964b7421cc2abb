"""Journeys by road that can be broken off anywhere. On a two-way road a vehicle may then turn round."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats, Ints, least_per_group
from ..sparse import compressed
from .chains import NONE
from .network import Network, Placed
from .ways import Place, Route

_MOST_TREE_BYTES = 700_000_000
_SAME_OFFSET_MINUTES = 1e-9

# A chain, or NONE at a junction; the minutes along it; and a node that it leads to or comes from, with those minutes.
_Hook = tuple[int, float, int, float]
# A chain, and the minutes along it at which a drive joins and leaves it.
_Stretch = tuple[int, float, float]


class _Spot(NamedTuple):
    hooks: list[_Hook]
    access: float  # minutes between the place and its road


class RoadWays:
    def __init__(self, network: Network, lonlat: Floats, leaving: Placed, arriving: Placed) -> None:
        self.lonlat, self._network, chains, moves = lonlat, network, network.chains, network.moves
        start, end = (chains.hook(network.segments, own.spots) for own in (leaving, arriving))
        ahead = np.where(start.chain == NONE, start.ahead, moves.exit[start.chain])
        behind = np.where(end.chain == NONE, moves.arrival[end.behind], moves.entry[end.chain])
        self._starts = (
            np.stack((start.chain, start.from_behind, ahead, start.to_ahead), axis=-1),
            leaving.access_minutes,
        )
        self._ends = np.stack((end.chain, end.from_behind, behind, end.from_behind), axis=-1), arriving.access_minutes

        # SciPy would add parallel arcs together.
        arcs = least_per_group(moves.minutes, moves.tail, moves.head)
        ends = moves.tail[arcs], moves.head[arcs]
        self._graph = compressed((moves.minutes[arcs], ends), shape=(moves.node_count,) * 2)
        self._arc_chain = dict(
            zip(zip(*(own.tolist() for own in ends), strict=True), moves.chain[arcs].tolist(), strict=True)
        )
        self._length, self._exit = chains.minutes.tolist(), moves.exit.tolist()

        segment, way = np.nonzero(chains.chain != NONE)
        order = np.lexsort((chains.before[segment, way], chains.chain[segment, way]))
        self._segment, self._way = segment[order], way[order]
        self._before = chains.before[self._segment, self._way].tolist()
        self._first = np.searchsorted(chains.chain[self._segment, self._way], np.arange(len(self._length) + 1)).tolist()

        self._tree = lru_cache(max(64, _MOST_TREE_BYTES // (12 * moves.node_count)))(self._grow)
        self._start_of, self._end_of = (
            lru_cache(4096)(lambda stop, own=own: _spot(own[0], own[1], stop)) for own in (self._starts, self._ends)
        )
        self._between_stops = lru_cache(4096)(lambda start, stop: _RoadRoute(self, start, stop))

    def minutes(self, place: Place, stop: int) -> float:
        if isinstance(place, int) and self.lonlat[place].tobytes() == self.lonlat[stop].tobytes():
            return 0.0
        start, end = self.start(place), self._end_of(stop)
        return start.access + self._quickest(start, end)[0] + end.access

    def route(self, place: Place, stop: int) -> Route:
        return self._between_stops(place, stop) if isinstance(place, int) else _RoadRoute(self, place, stop)

    def start(self, place: Place) -> _Spot:
        return self._start_of(place) if isinstance(place, int) else place

    def stretches(self, start: _Spot, stop: int) -> tuple[list[_Stretch], float]:
        """And the minutes from the road to the stop."""
        end = self._end_of(stop)
        _, out, into, direct = self._quickest(start, end)
        if out is None or into is None:
            return [], end.access
        if direct:
            return [(out[0], out[1], max(out[1], into[1]))], end.access
        before, nodes = self._tree(out[2])[1].item, [into[2]]
        while nodes[-1] != out[2]:
            nodes.append(before(nodes[-1]))
        length, whole = self._length, map(self._arc_chain.__getitem__, pairwise(reversed(nodes)))
        found = [
            (out[0], out[1], length[out[0]]),
            *((chain, 0.0, length[chain]) for chain in whole),
            (into[0], 0.0, into[1]),
        ]
        return [stretch for stretch in found if stretch[0] != NONE], end.access

    def hooks_at(self, chain: int, offset: float) -> list[_Hook]:
        segment, way, share = self._within(chain, offset)
        hooks, chains = (
            [(chain, offset, self._exit[chain], max(0.0, self._length[chain] - offset))],
            self._network.chains,
        )
        if (back := chains.chain.item(segment, 1 - way)) != NONE:
            offset = chains.before.item(segment, 1 - way) + (1 - share) * self._network.segments.minutes.item(
                segment, 1 - way
            )
            hooks.append((back, offset, self._exit[back], max(0.0, self._length[back] - offset)))
        return hooks

    def line(self, stretches: list[_Stretch]) -> Floats:
        spots: list[tuple[int, int, float]] = []
        for chain, joins, leaves in stretches:
            bounds = self._first[chain], self._first[chain + 1]
            passed = range(bisect_right(self._before, joins, *bounds), bisect_left(self._before, leaves, *bounds))
            spots += [self._within(chain, joins), *((self._segment.item(k), self._way.item(k), 0.0) for k in passed)]
        if stretches:
            spots.append(self._within(stretches[-1][0], stretches[-1][2]))
        segment, way, share = np.array(spots).reshape(-1, 3).T
        return self._network.lonlat_at(segment.astype(np.int64), np.where(way, 1 - share, share))

    def _within(self, chain: int, offset: float) -> tuple[int, int, float]:
        """The segment, the way that it is driven, and the share of it that is behind."""
        k = max(self._first[chain], bisect_right(self._before, offset, self._first[chain], self._first[chain + 1]) - 1)
        segment, way = self._segment.item(k), self._way.item(k)
        minutes = self._network.segments.minutes.item(segment, way)
        return segment, way, min(1.0, (offset - self._before[k]) / minutes) if minutes else 0.0

    def _quickest(self, start: _Spot, end: _Spot) -> tuple[float, _Hook | None, _Hook | None, bool]:
        """The last says that no junction is passed."""
        best: tuple[float, _Hook | None, _Hook | None, bool] = (math.inf, None, None, False)
        for out in start.hooks:
            reached = self._tree(out[2])[0].item
            for into in end.hooks:
                direct = out[0] == into[0] != NONE and into[1] - out[1] > -_SAME_OFFSET_MINUTES
                minutes = max(0.0, into[1] - out[1]) if direct else out[3] + reached(into[2]) + into[3]
                if minutes < best[0]:
                    best = minutes, out, into, direct
        return best

    def _grow(self, node: int) -> tuple[Floats, Ints]:
        return dijkstra(self._graph, indices=node, return_predecessors=True)


def _spot(hooks: Floats, access: Floats, stop: int) -> _Spot:
    rows = hooks[stop].tolist()
    found = {(int(chain), along, int(node), minutes): 0 for chain, along, node, minutes in rows if minutes < math.inf}
    return _Spot(list(found), access.item(stop))


class _RoadRoute:
    def __init__(self, ways: RoadWays, place: Place, stop: int) -> None:
        self._ways, self._place, self._stop, self._start = ways, place, stop, ways.start(place)

    @cached_property
    def _course(self) -> tuple[list[_Stretch], list[float], float]:
        """The stretches, the minute at which each begins and the last ends, and the minutes in all."""
        stretches, access = self._ways.stretches(self._start, self._stop)
        begins = list(accumulate((leaves - joins for _, joins, leaves in stretches), initial=self._start.access))
        return stretches, begins, begins[-1] + access

    def at(self, share: float) -> Place:
        stretches, begins, whole = self._course
        minute = share * whole
        if minute <= begins[0] or not stretches:
            return self._place if not minute else _Spot(self._start.hooks, abs(begins[0] - minute))
        k = min(bisect_right(begins, minute), len(stretches)) - 1
        chain, joins, leaves = stretches[k]
        return _Spot(self._ways.hooks_at(chain, min(leaves, joins + minute - begins[k])), max(0.0, minute - begins[-1]))

    def line(self, share: float) -> Floats:
        stretches, begins, whole = self._course
        minute, lonlat = share * whole, self._ways.lonlat
        driven = [
            (chain, joins, min(leaves, joins + max(0.0, minute - begin)))
            for k, ((chain, joins, leaves), begin) in enumerate(zip(stretches, begins, strict=False))
            if begin < minute or not k
        ]
        first = lonlat[[self._place] * isinstance(self._place, int)]
        points = np.vstack((first, self._ways.line(driven), lonlat[[self._stop] * (share >= 1)]))
        return points if len(points) > 1 else np.vstack((points, lonlat[[self._stop] * 2]))[[0, 0]]
