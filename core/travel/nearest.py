"""The nearest place on a road."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, expand, row_blocks
from ..progress import Progress
from .earth import SAME_PLACE_METRES
from .roads import Segments

# Long segments are indexed in pieces, so that a near road always has a near midpoint.
_PIECE_METRES = 100.0

OFF_ROAD = -1


@dataclass(frozen=True)
class Spots:
    """A place on a segment for each point."""

    segment: Ints  # OFF_ROAD where there is none
    share: Floats  # of the way from its first node to its second; exactly 0 or 1 on a node
    metres: Floats  # from the point; infinite where there is none

    @property
    def found(self) -> Bools:
        return self.segment != OFF_ROAD

    def only(self, rows: Ints | Bools) -> Spots:
        return Spots(self.segment[rows], self.share[rows], self.metres[rows])

    def move(self, rows: Ints, to: Spots) -> None:
        self.segment[rows], self.share[rows], self.metres[rows] = to.segment, to.share, to.metres


class RoadIndex:
    def __init__(self, segments: Segments, chosen: Bools) -> None:
        self._metres = segments.metres
        indexed = np.flatnonzero(chosen)
        counts = np.ceil(self._metres[indexed] / _PIECE_METRES).clip(1).astype(np.int64)
        owner, place = expand(counts)
        self._segment = indexed[owner]
        self._first_share, self._last_share = place / counts[owner], (place + 1) / counts[owner]
        self._start = segments.space_at(self._segment, self._first_share)
        self._step = segments.space_at(self._segment, self._last_share) - self._start
        self._half = np.linalg.norm(self._step, axis=1) / 2
        self._reach = self._half.max(initial=0)
        self._tree = cKDTree(self._start + self._step / 2, balanced_tree=False, compact_nodes=False)

    def nearest(self, points: Floats, limit: float, progress: Progress) -> Spots:
        count = len(points)
        segment, share, metres = np.full(count, OFF_ROAD), np.zeros(count), np.full(count, np.inf)
        unsure, tries = np.arange(count), 8
        while len(unsure) and len(self._segment):
            sure = np.zeros(len(unsure), dtype=bool)
            for block in row_blocks(len(unsure), 8 * tries):
                progress.check()
                rows = unsure[block]
                away, pieces = self._tree.query(points[rows], k=tries, distance_upper_bound=limit + self._reach + 1)
                pieces = np.minimum(pieces, self._tree.n - 1)
                shares, distances = self._project(points[rows, None], pieces)
                best = np.arange(len(rows)), distances.argmin(axis=1)
                segment[rows], share[rows], metres[rows] = self._segment[pieces[best]], shares[best], distances[best]
                # No piece is nearer than its midpoint less half its length.
                sure[block] = away[:, -1] - self._reach >= metres[rows]
            unsure, tries = unsure[~sure], tries * 4
        metres[metres <= SAME_PLACE_METRES] = 0.0
        too_far = metres > limit
        segment[too_far], metres[too_far] = OFF_ROAD, np.inf
        return Spots(segment, share, metres)

    def within(self, points: Floats, limit: float) -> tuple[Ints, Spots]:
        """Every piece within `limit` of a point: the point, and the nearest place on that piece."""
        tree = cKDTree(points, balanced_tree=False)
        near = tree.sparse_distance_matrix(self._tree, limit + self._reach, output_type="ndarray")
        near = near[near["v"] <= limit + self._half[near["j"]] + 1e-6]
        point, piece = near["i"], near["j"]
        share, metres = self._project(points[point], piece)
        close = metres <= limit
        return point[close], Spots(self._segment[piece[close]], share[close], metres[close])

    def _project(self, points: Floats, pieces: Ints) -> tuple[Floats, Floats]:
        offset, step = points - self._start[pieces], self._step[pieces]
        along = (_dot(offset, step) / (4 * self._half[pieces] ** 2).clip(1e-18)).clip(0, 1)
        share = self._first_share[pieces] * (1 - along) + self._last_share[pieces] * along
        on_node = np.minimum(share, 1 - share) * self._metres[self._segment[pieces]] <= SAME_PLACE_METRES
        offset -= along[..., None] * step
        return np.where(on_node, share.round(), share), np.sqrt(_dot(offset, offset))


def _dot(one: Floats, other: Floats) -> Floats:
    return np.einsum("...k,...k", one, other)
