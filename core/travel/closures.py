"""Roads that are shut for one run: at a point, along or across a line, or all over an area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Bools, Floats, Ints, expand, least_per_group
from ..progress import Progress
from .cuts import cut
from .earth import metres_between, to_space
from .nearest import RoadIndex
from .plane import crossings, enclosed
from .roads import Segments

# A point shuts the nearest road within this, and a line the road that it follows as closely.
REACH_METRES = 25.0
_BLOCK_METRES = 0.1
_SAMPLE_METRES = 5.0
_PARALLEL_COSINE = 0.9

Stretches = tuple[Ints, Floats, Floats]  # segments, and from and to which share of each


class Form(Enum):
    POINT = 0
    LINE = 1
    AREA = 2


@dataclass(frozen=True)
class Closure:
    form: Form
    paths: Sequence[Floats]  # in the roads' coordinates: one point, one line, or the rings of one polygon

    @property
    def edges(self) -> tuple[Floats, Floats]:
        return np.vstack([path[:-1] for path in self.paths]), np.vstack([path[1:] for path in self.paths])


def find_shut(segments: Segments, closures: Sequence[Closure], progress: Progress) -> tuple[Segments, Bools, Bools]:
    """The segments cut where closures begin and end, which of them are shut, and which closures met a road."""
    index, found = RoadIndex(segments, segments.open), []
    start, end = segments.drawn_ends(np.arange(len(segments.ends)))
    roads = _Roads(segments, segments.metres, start, end, np.minimum(start, end), np.maximum(start, end))
    for closure in closures:
        progress.check()
        if closure.form is Form.POINT:
            found.append(_at_point(roads, index, closure))
        elif closure.form is Form.LINE:
            found.append(_along(roads, index, closure) or _blocks(roads, *_crossed(roads, closure)))
        else:
            found.append(_within(roads, closure))
    segment, first, last = map(np.concatenate, zip(*found, strict=True))
    finer, _, parent, middle = cut(segments, np.tile(segment, 2), np.concatenate((first, last)))
    # With the segments laid end to end, a place is shut if more stretches have begun than ended before it.
    begun, ended = (np.searchsorted(np.sort(segment + share), parent + middle) for share in (first, last))
    return finer, begun > ended, np.array([len(stretches[0]) > 0 for stretches in found])


@dataclass(frozen=True)
class _Roads:
    segments: Segments
    metres: Floats
    start: Floats
    end: Floats
    low: Floats
    high: Floats

    def around(self, closure: Closure) -> Ints:
        xy = np.vstack(closure.paths)
        near = np.flatnonzero((self.low[:, 0] <= xy[:, 0].max()) & (self.high[:, 0] >= xy[:, 0].min()))
        return near[(self.low[near, 1] <= xy[:, 1].max()) & (self.high[near, 1] >= xy[:, 1].min())]

    def space(self, xy: Floats) -> Floats:
        return to_space(self.segments.frame.to_lonlat(xy))


def _blocks(roads: _Roads, segment: Ints, share: Floats, metres: float | Floats = _BLOCK_METRES) -> Stretches:
    half = metres / 2 / roads.metres[segment].clip(1e-9)
    return segment, (share - half).clip(0, 1), (share + half).clip(0, 1)


def _at_point(roads: _Roads, index: RoadIndex, closure: Closure) -> Stretches:
    near = index.within(roads.space(closure.paths[0]), REACH_METRES)[1]
    nearest = near.metres <= near.metres.min(initial=np.inf) + 1e-3
    return _blocks(roads, near.segment[nearest], near.share[nearest])


def _along(roads: _Roads, index: RoadIndex, closure: Closure) -> Stretches | None:
    """The roads that a line follows, and not those that cross them. None for a line that mostly follows none."""
    start, end = closure.edges
    metres = metres_between(roads.space(start), roads.space(end))
    counts = np.ceil(metres / _SAMPLE_METRES).astype(np.int64)
    edge, place = expand(counts)
    if not len(edge):
        return None
    samples = roads.space(roads.segments.frame.between(start[edge], end[edge], (place + 0.5) / counts[edge]))
    sample, near = index.within(samples, REACH_METRES)
    heading = (roads.space(end) - roads.space(start))[edge[sample]]
    road = np.diff(roads.segments.space[roads.segments.ends[near.segment]], axis=1)[:, 0]
    parallel = (
        np.abs((heading * road).sum(axis=1)) > _PARALLEL_COSINE * metres[edge[sample]] * roads.metres[near.segment]
    )
    rows = np.flatnonzero(parallel)
    rows = rows[least_per_group(near.metres[rows], sample[rows])]
    if len(rows) <= len(samples) / 2:
        return None
    # A short stroke across one street lies beside the next, which it is not meant for.
    crossed = _crossed(roads, closure)[0]
    if (
        len(crossed)
        and not np.isin(crossed, near.segment[rows]).any()
        and np.median(near.metres[rows]) > metres.sum() / 10
    ):
        return None
    return _blocks(roads, near.segment[rows], near.share[rows], (metres[edge] / counts[edge])[sample[rows]])


def _crossed(roads: _Roads, closure: Closure) -> tuple[Ints, Floats]:
    near, (start, end) = roads.around(closure), closure.edges
    is_edge = np.arange(len(near) + len(start)) >= len(near)
    pairs, shares = crossings(np.vstack((roads.start[near], start)), np.vstack((roads.end[near], end)), is_edge)
    with_road = pairs[:, 0] < len(near)
    return near[pairs[with_road, 0]], shares[with_road, 0]


def _within(roads: _Roads, closure: Closure) -> Stretches:
    near, (crossed, share) = roads.around(closure), _crossed(roads, closure)
    segment = np.concatenate((near, near, crossed))
    share = np.concatenate((np.zeros(len(near)), np.ones(len(near)), share))
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order]
    part = np.flatnonzero((segment[:-1] == segment[1:]) & (share[:-1] < share[1:]))
    segment, first, last = segment[part], share[part], share[part + 1]
    inside = enclosed(roads.segments.xy_at(segment, (first + last) / 2), *closure.edges)
    return segment[inside], first[inside], last[inside]
