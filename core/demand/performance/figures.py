"""Percentiles and shares in time for many groups at once, each with the count that it rests on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from .limits import within

# With fewer records, a 90th percentile hangs on the slowest two or three.
FEW = 30


@dataclass(frozen=True)
class Groups:
    names: list[str]
    index: Ints  # into the names

    def of(self, rows: Ints) -> Groups:
        return Groups(self.names, self.index[rows])

    def count(self, weights: Floats | None = None) -> Ints:
        return np.bincount(self.index, weights, len(self.names)).astype(np.int64)


@dataclass(frozen=True)
class Figures:
    """By group. Minutes are NaN for a group without records."""

    records: Ints
    mean: Floats
    p50: Floats
    p90: Floats
    judged: Ints  # the records that have a limit
    in_time: Ints

    @property
    def share(self) -> Floats:
        return ratio(self.in_time, self.judged)


class Sample:
    """One interval of some rows, sorted once for every grouping."""

    def __init__(self, rows: Ints, minutes: Floats, limit: Floats) -> None:
        """`minutes` and `limit` are of all rows, and NaN where there is none."""
        rows = rows[~np.isnan(minutes[rows])]
        self.rows = rows[np.argsort(minutes[rows])]
        self.minutes = minutes[self.rows]
        self._judged = (~np.isnan(limit[self.rows])).astype(float)
        self._in_time = within(self.minutes, limit[self.rows]).astype(float)

    def by(self, groups: Groups) -> Figures:
        own = groups.of(self.rows)
        records = own.count()
        # NumPy sorts small integers in linear time.
        in_order = self.minutes[np.argsort(own.index.astype(np.min_scalar_type(len(records))), kind="stable")]
        mean = ratio(np.bincount(own.index, self.minutes, len(records)), records)
        p50, p90 = (_quantiles(in_order, records, share) for share in (0.5, 0.9))
        return Figures(records, mean, p50, p90, own.count(self._judged), own.count(self._in_time))


def ratio(part: Floats | Ints, whole: Floats | Ints) -> Floats:
    return np.divide(part, whole, out=np.full(len(part), np.nan), where=whole > 0)


def _quantiles(in_order: Floats, counts: Ints, share: float) -> Floats:
    """Linear between neighbours, as a spreadsheet's PERCENTILE is."""
    found, filled = np.full(len(counts), np.nan), counts > 0
    first, place = (np.cumsum(counts) - counts)[filled], share * (counts[filled] - 1)
    low, high = (in_order[first + rounded(place).astype(np.int64)] for rounded in (np.floor, np.ceil))
    found[filled] = low + (place % 1) * (high - low)
    return found
