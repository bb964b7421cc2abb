"""Road lines, and the straight segments between their vertices."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import InputError
from ..text import tr
from .direction import Direction
from .earth import metres_between, to_space, wrapped
from .times import driving_minutes

# Vertices within about 0.1 mm are one node.
_NODE_GRID_PER_DEGREE = 10**9

NO_LINE = -1


@dataclass(frozen=True)
class Frame:
    """The coordinates that roads were drawn in. A segment is straight in these, not on the globe."""

    to_lonlat: Callable[[Floats], Floats] = np.asarray
    in_degrees: bool = True

    def between(self, start: Floats, end: Floats, share: Floats) -> Floats:
        step = end - start
        if self.in_degrees:
            step[:, 0] = wrapped(step[:, 0])
        return start + step * share[:, None]


@dataclass(frozen=True)
class Roads:
    """Lines as they were drawn. They join where they share a vertex, and nowhere else."""

    xy: Floats  # the vertices of all parts, one part after another
    lonlat: Floats  # the same vertices
    part_size: Ints
    part_line: Ints
    speed: Floats  # by line, km/h
    minutes: Floats  # by line; NaN where the speed decides
    direction: Ints  # by line
    motorway: Bools  # by line: the land beside it has no way onto it
    frame: Frame = Frame()


@dataclass(frozen=True)
class Segments:
    """Nodes, and at most one straight segment between any two of them."""

    frame: Frame
    xy: Floats  # by node
    space: Floats  # by node
    line_end: Bools  # by node
    ends: Ints  # by segment: its two nodes
    minutes: Floats  # by segment: first node to second, and back; infinite against a one-way
    line: Ints  # by segment; NO_LINE for a link across a gap

    @property
    def metres(self) -> Floats:
        return metres_between(self.space[self.ends[:, 0]], self.space[self.ends[:, 1]])

    def xy_at(self, segment: Ints, share: Floats) -> Floats:
        return self.frame.between(self.xy[self.ends[segment, 0]], self.xy[self.ends[segment, 1]], share)

    def space_at(self, segment: Ints, share: Floats) -> Floats:
        space = self.space[self.ends[segment, (share == 1).astype(int)]]
        inner = (share > 0) & (share < 1)
        if inner.any():
            space[inner] = to_space(self.frame.to_lonlat(self.xy_at(segment[inner], share[inner])))
        return space

    def adjacency(self) -> sparse.csr_matrix:
        """Which node leads straight to which."""
        open_way = np.isfinite(self.minutes)
        tail, head = self.ends[open_way], self.ends[:, ::-1][open_way]
        return sparse.csr_matrix((np.ones(len(tail)), (tail, head)), shape=(len(self.xy),) * 2)


def split_into_segments(roads: Roads) -> Segments:
    node, first_vertex = _nodes(roads.lonlat)
    space = to_space(roads.lonlat[first_vertex])
    last_vertex = np.cumsum(roads.part_size) - 1
    line_end = np.zeros(len(space), dtype=bool)
    line_end[node[last_vertex]] = line_end[node[last_vertex - roads.part_size + 1]] = True

    start = np.delete(np.arange(len(node)), last_vertex)
    start = start[node[start] != node[start + 1]]
    if not len(start):
        raise InputError(tr("The road layer has no line of any length. Choose a layer with road lines."))
    ends = np.column_stack((node[start], node[start + 1]))
    line = np.repeat(roads.part_line, roads.part_size)[start]
    metres = metres_between(space[ends[:, 0]], space[ends[:, 1]])
    stated = roads.minutes[line] * metres / np.bincount(line, metres)[line]
    minutes = np.where(np.isnan(stated), driving_minutes(metres, roads.speed[line]), stated)
    closed = roads.direction[line, None] == [Direction.BACKWARD, Direction.FORWARD]
    merged = merge_parallel(ends, np.where(closed, np.inf, minutes[:, None]), line)
    return Segments(roads.frame, roads.xy[first_vertex], space, line_end, *merged)


def merge_parallel(ends: Ints, minutes: Floats, line: Ints) -> tuple[Ints, Floats, Ints]:
    """Keep the quickest way in each direction, so that a street drawn once each way is two-way."""
    turned = ends[:, :1] > ends[:, 1:]
    ends, minutes = np.where(turned, ends[:, ::-1], ends), np.where(turned, minutes[:, ::-1], minutes)
    order = np.lexsort((ends[:, 1], ends[:, 0]))
    first = np.flatnonzero(run_starts(*ends[order].T))
    return ends[order[first]], np.minimum.reduceat(minutes[order], first), line[order[first]]


def _nodes(lonlat: Floats) -> tuple[Ints, Ints]:
    """The node of each vertex, and one vertex of each node."""
    x, y = np.round(lonlat * _NODE_GRID_PER_DEGREE).astype(np.int64).T
    x = x % (360 * _NODE_GRID_PER_DEGREE)
    order = np.lexsort((y, x))
    starts = run_starts(x[order], y[order])
    node = np.empty(len(order), dtype=np.int64)
    node[order] = np.cumsum(starts) - 1
    return node, order[starts]
