"""New nodes part of the way along segments, and new links between nodes."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..arrays import Floats, Ints, run_starts
from .bans import BannedPath
from .roads import NO_LINE, Segments, merge_parallel


def cut(segments: Segments, segment: Ints, share: Floats) -> tuple[Segments, Ints, Ints, Floats]:
    """Put a node at each place.

    Returns the finer segments, those nodes, and for each finer segment the one it was part of and its middle there.
    """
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
        level=np.concatenate((segments.level, segments.level_at(on[inner], at[inner]))),
        ends=np.column_stack((node[start], node[start + 1])),
        minutes=segments.minutes[on[start]] * (at[start + 1] - at[start])[:, None],
        line=segments.line[on[start]],
        bans=_finer_bans(segments, on[inner], node[inner]),
    )
    return finer, node[stop_of_mark[: len(segment)]], on[start], (at[start] + at[start + 1]) / 2


def link(segments: Segments, ends: Ints, minutes: Floats) -> Segments:
    """Join pairs of nodes, both ways."""
    ends = np.sort(ends, axis=1)
    # A link beside an existing segment would open it against its one-way.
    key = np.array([len(segments.xy), 1], dtype=np.int64)
    new = ~np.isin(ends @ key, np.sort(segments.ends, axis=1) @ key) & (ends[:, 0] != ends[:, 1])
    all_ends, all_minutes, all_lines = merge_parallel(
        np.vstack((segments.ends, ends[new])),
        np.vstack((segments.minutes, np.column_stack((minutes, minutes))[new])),
        np.concatenate((segments.line, np.full(new.sum(), NO_LINE))),
    )
    return replace(segments, ends=all_ends, minutes=all_minutes, line=all_lines)


def _finer_bans(segments: Segments, segment: Ints, node: Ints) -> tuple[BannedPath, ...]:
    if not segments.bans:
        return ()
    inside: dict[tuple[int, int], list[int]] = {}
    for (first, second), new in zip(segments.ends[segment].tolist(), node.tolist(), strict=True):
        inside.setdefault((first, second), []).append(new)
        inside.setdefault((second, first), []).insert(0, new)

    def finer(ban: BannedPath) -> BannedPath:
        first, *middle, last = ([start, *inside.get((start, end), ()), end] for start, end in pairwise(ban.nodes))
        return replace(ban, nodes=(*first[-2:], *(node for step in middle for node in step[1:]), last[1]))

    return tuple(map(finer, segments.bans))
