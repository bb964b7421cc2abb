"""A few hundred places that stand for the whole area, so that a policy can tell roughly where a vehicle will be.

They need only a table of minutes, and so work alike for roads, straight lines and a matrix.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints

Singles = NDArray[np.float32]

_FOR_EACH_VEHICLE, _FEWEST, _MOST = 20, 600, 1000
# Stands for no route, and can be subtracted.
_FAR_MINUTES = 1e4


@dataclass(frozen=True)
class Waypoints:
    """The bases, then the hospitals, then the sample of the demand."""

    base_count: int
    minutes: Floats  # from each to each, without sirens
    in_time: Floats  # from each to each place of the sample: the chance
    weight: Floats  # by place of the sample

    @cached_property
    def _minutes(self) -> Singles:
        return np.minimum(self.minutes, _FAR_MINUTES).astype(np.float32, order="C")

    @cached_property
    def _to_bases(self) -> Singles:
        return np.ascontiguousarray(self._minutes[:, : self.base_count].T)

    def like(self, drives: Sequence[float]) -> int:
        """The waypoint with the most similar minutes to the bases. Infinite ones say nothing."""
        own = np.array(drives, dtype=np.float32)
        known = np.isfinite(own)
        return int(np.square(self._to_bases[known] - own[known, None]).sum(axis=0).argmin())

    def after(self, start: int, bases: Ints, minutes: float) -> Ints:
        """Where a vehicle is that has driven so long towards each of these bases."""
        left = self._minutes[start, bases] - minutes
        error = np.square(self._minutes[start] - minutes) + np.square(self._to_bases[bases] - left[:, None])
        return np.where(left > 0, error.argmin(axis=1), bases)


def spread_sample(from_bases: Floats, weight: Floats, vehicles: int) -> tuple[Ints, Floats]:
    """Rows in proportion to their weight, and what each stands for. Every part of a district gets its share."""
    count, rows = int(np.clip(_FOR_EACH_VEHICLE * vehicles, _FEWEST, _MOST)), np.flatnonzero(weight > 0)
    if len(rows) <= count:
        return rows, weight[rows]
    others = from_bases[rows]
    nearest, minutes = others.argmin(axis=1), others.min(axis=1)
    others[np.arange(len(rows)), nearest] = np.inf
    rows = rows[np.lexsort((minutes, others.argmin(axis=1), nearest))]
    step = weight.sum() / count
    picked = np.searchsorted(np.cumsum(weight[rows]), (np.arange(count) + 0.5) * step)
    rows, times = np.unique(rows[picked], return_counts=True)
    return rows, times * step
