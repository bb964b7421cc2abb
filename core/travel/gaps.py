"""Closing the gaps where a line stops just short of another."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Ints, least_per_group, run_starts
from .nearest import RoadIndex
from .roads import NO_LINE, Segments, merge_parallel
from .times import driving_minutes


def close_gaps(segments: Segments, tolerance: float, speed: float) -> Segments:
    """Link line ends to the lines within `tolerance` metres, both ways at `speed`.

    Only dead ends, and ends near a separate piece of network, are linked. A bridge therefore
    stays clear of the road below it, and a carriageway of the one beside it.
    """
    node_count = len(segments.xy)
    dead_end = np.bincount(segments.ends.ravel(), minlength=node_count) == 1
    own_line = np.full(node_count, NO_LINE)
    own_line[segments.ends] = segments.line[:, None]
    piece = connected_components(segments.adjacency(), directed=False)[1]

    line_ends = np.flatnonzero(segments.line_end)
    which, near = RoadIndex(segments, segments.line != NO_LINE).within(segments.space[line_ends], tolerance)
    node, line = line_ends[which], segments.line[near.segment]
    separate = piece[node] != piece[segments.ends[near.segment, 0]]
    wanted = np.flatnonzero(separate | (dead_end[node] & (line != own_line[node])))
    links = wanted[least_per_group(near.metres[wanted], node[wanted], line[wanted])]

    segments, target = _cut(segments, near.segment[links], near.share[links])
    ends = np.sort(np.column_stack((node[links], target)), axis=1)
    minutes = driving_minutes(near.metres[links], speed)
    # A link beside an existing segment would open it against its one-way.
    key = np.array([len(segments.xy), 1])
    new = ~np.isin(ends @ key, np.sort(segments.ends, axis=1) @ key)
    all_ends, all_minutes, all_lines = merge_parallel(
        np.vstack((segments.ends, ends[new])),
        np.vstack((segments.minutes, np.column_stack((minutes, minutes))[new])),
        np.concatenate((segments.line, np.full(new.sum(), NO_LINE))),
    )
    return replace(segments, ends=all_ends, minutes=all_minutes, line=all_lines)


def _cut(segments: Segments, segment: Ints, share: Floats) -> tuple[Segments, Ints]:
    """Put a node at each place. Returns the finer segments and those nodes."""
    whole = np.arange(len(segments.ends))
    marked = np.concatenate((segment, whole, whole))
    marks = np.concatenate((share, np.zeros(len(whole)), np.ones(len(whole))))
    order = np.lexsort((marks, marked))
    distinct = run_starts(marked[order], marks[order])
    stop_of_mark = np.empty(len(order), dtype=np.int64)
    stop_of_mark[order] = np.cumsum(distinct) - 1
    on, at = marked[order][distinct], marks[order][distinct]

    inner = (at > 0) & (at < 1)
    node = np.where(inner, len(segments.xy) + np.cumsum(inner) - 1, segments.ends[on, (at == 1).astype(int)])
    start = np.flatnonzero(at < 1)
    finer = replace(
        segments,
        xy=np.vstack((segments.xy, segments.xy_at(on[inner], at[inner]))),
        space=np.vstack((segments.space, segments.space_at(on[inner], at[inner]))),
        line_end=np.concatenate((segments.line_end, np.zeros(inner.sum(), dtype=bool))),
        ends=np.column_stack((node[start], node[start + 1])),
        minutes=segments.minutes[on[start]] * (at[start + 1] - at[start])[:, None],
        line=segments.line[on[start]],
    )
    return finer, node[stop_of_mark[: len(segment)]]
