"""Road lines, and the straight segments between their vertices."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints, run_starts
from ..errors import InputError
from ..sparse import compressed
from ..text import tr
from .bans import BannedPath, TurnBan, locate
from .direction import Direction
from .earth import metres_between, to_space, wrapped
from .structure import Structure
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
    """Lines as they were drawn. They join where they share a vertex on one level, and nowhere else."""

    xy: Floats  # the vertices of all parts, one part after another
    lonlat: Floats  # the same vertices
    part_size: Ints
    part_line: Ints
    speed: Floats  # by line, km/h
    minutes: Floats  # by line; NaN where the speed decides, infinite where it is closed
    direction: Ints  # by line
    motorway: Bools  # by line: the land beside it has no way onto it
    frame: Frame = Frame()
    back_minutes: Floats | None = None  # by line, against the way it was drawn; None: the same both ways
    end_levels: Ints | None = None  # by line: of its start and its end, 0 on the ground
    structure: Ints | None = None  # by line
    noded: Bools | None = None  # by line: its source gave it a vertex at every junction, as OpenStreetMap does
    way: Sequence[str] = ()  # by line: the id that bans know it by
    bans: Sequence[TurnBan] = ()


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
    level: Ints  # by node
    line_structure: Ints  # by line
    noded: Bools  # by line
    bans: tuple[BannedPath, ...]
    lost_bans: tuple[TurnBan, ...]  # their ways are gone, or no longer meet

    @property
    def drawn(self) -> Bools:
        return self.line != NO_LINE

    @cached_property
    def open(self) -> Bools:
        return np.isfinite(self.minutes[:, 0]) | np.isfinite(self.minutes[:, 1])

    @cached_property
    def structure(self) -> Ints:
        """By segment: its line's, or else what the levels of its nodes make it."""
        stated = np.where(self.drawn, self.line_structure[self.line], Structure.GROUND)
        first, second = self.level[self.ends].T
        off_ground = [stated != Structure.GROUND, (first < 0) | (second < 0), (first > 0) | (second > 0)]
        return np.select(off_ground, [stated, Structure.TUNNEL, Structure.BRIDGE], Structure.GROUND)

    @cached_property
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

    def level_at(self, segment: Ints, share: Floats) -> Ints:
        first, second = self.level[self.ends[segment]].T
        return np.select([share == 0, share == 1], [first, second], _level_between(first, second))

    def drawn_ends(self, segment: Ints) -> tuple[Floats, Floats]:
        """Where segments start and end. One across the 180th meridian runs on past it."""
        start = self.xy[self.ends[segment, 0]]
        end = self.xy[self.ends[segment, 1]]
        if self.frame.in_degrees:
            end[:, 0] -= 360 * np.round((end[:, 0] - start[:, 0]) / 360)
        return start, end

    def between(self, nodes: Ints) -> tuple[Ints, Ints]:
        """The segment between each pair of neighbouring nodes, and 1 where it runs the other way."""
        key = np.array([len(self.xy), 1], dtype=np.int64)
        keys = np.sort(self.ends, axis=1) @ key
        order = np.argsort(keys)
        segment = order[np.searchsorted(keys[order], np.sort(nodes, axis=1) @ key)]
        return segment, (self.ends[segment, 0] != nodes[:, 0]).astype(np.int64)

    def adjacency(self) -> sparse.csr_array:
        """Which node leads straight to which."""
        open_way = np.isfinite(self.minutes)
        tail, head = self.ends[open_way], self.ends[:, ::-1][open_way]
        return compressed((np.ones(len(tail)), (tail, head)), shape=(len(self.xy),) * 2)


def split_into_segments(roads: Roads) -> Segments:
    level = _vertex_levels(roads)
    node, first_vertex = _nodes(roads.lonlat, level)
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
    stated = np.column_stack((roads.minutes, roads.minutes if roads.back_minutes is None else roads.back_minutes))[line]
    stated = stated * np.where(np.isinf(stated), 1.0, (metres / np.bincount(line, metres)[line].clip(1e-12))[:, None])
    minutes = np.where(np.isnan(stated), driving_minutes(metres, roads.speed[line])[:, None], stated)
    direction = roads.direction[line, None]
    minutes[(direction == [Direction.BACKWARD, Direction.FORWARD]) | (direction == Direction.CLOSED)] = np.inf
    if np.isinf(minutes).all():
        raise InputError(tr("Every road is closed. Check the direction codes, VALUE_CLOSED and the minutes."))
    count = len(roads.speed)
    return Segments(
        roads.frame,
        roads.xy[first_vertex],
        space,
        line_end,
        *merge_parallel(ends, minutes, line),
        level[first_vertex],
        np.full(count, Structure.GROUND) if roads.structure is None else roads.structure,
        np.zeros(count, dtype=bool) if roads.noded is None else roads.noded,
        *_located_bans(roads, ends, line),
    )


def _vertex_levels(roads: Roads) -> Ints:
    if roads.end_levels is None:
        return np.zeros(len(roads.xy), dtype=np.int64)
    line = np.repeat(roads.part_line, roads.part_size)
    first, last = roads.end_levels[line].T
    return np.select([run_starts(line), run_starts(line[::-1])[::-1]], [first, last], _level_between(first, last))


def _level_between(first: Ints, last: Ints) -> Ints:
    """The level nearest to the ground that a line passes through."""
    return np.clip(0, np.minimum(first, last), np.maximum(first, last))


def _located_bans(roads: Roads, ends: Ints, line: Ints) -> tuple[tuple[BannedPath, ...], tuple[TurnBan, ...]]:
    if not roads.bans:
        return (), ()
    named = {way for ban in roads.bans for way, _ in ban.legs}
    chosen = np.array([way in named for way in roads.way])[line]
    steps = defaultdict(list)
    for own, (start, end) in zip(line[chosen].tolist(), ends[chosen].tolist(), strict=True):
        steps[roads.way[own]].append((start, end))
    paths = {ban: locate(ban, steps) for ban in roads.bans}
    return tuple(path for own in paths.values() for path in own), tuple(ban for ban in paths if not paths[ban])


def merge_parallel(ends: Ints, minutes: Floats, line: Ints) -> tuple[Ints, Floats, Ints]:
    """Keep the quickest way in each direction, so that a street drawn once each way is two-way."""
    turned = ends[:, :1] > ends[:, 1:]
    ends, minutes = np.where(turned, ends[:, ::-1], ends), np.where(turned, minutes[:, ::-1], minutes)
    order = np.argsort(ends[:, 0] << 32 | ends[:, 1], kind="stable")
    first = np.flatnonzero(run_starts(*ends[order].T))
    return ends[order[first]], np.minimum.reduceat(minutes[order], first), line[order[first]]


def _nodes(lonlat: Floats, level: Ints) -> tuple[Ints, Ints]:
    """The node of each vertex, and one vertex of each node."""
    x, y = np.round(lonlat * _NODE_GRID_PER_DEGREE).astype(np.int64).T
    x = x % (360 * _NODE_GRID_PER_DEGREE)
    order = np.lexsort((level, y, x) if level.any() else (y, x))
    starts = run_starts(x[order], y[order], level[order])
    node = np.empty(len(order), dtype=np.int64)
    node[order] = np.cumsum(starts) - 1
    return node, order[starts]
