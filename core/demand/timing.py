"""When calls come."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints

_THURSDAY = 3  # of 1 January 1970, with Monday as 0
_DAY, _MONTH = np.timedelta64(1, "D"), np.timedelta64(1, "M")


@dataclass(frozen=True)
class Timing:
    moments: NDArray[np.datetime64]
    weight: Floats

    @cached_property
    def _days(self) -> NDArray[np.datetime64]:
        return self.moments.astype("datetime64[D]")

    @property
    def has_hours(self) -> bool:
        return bool((self.moments != self._days).any())

    @property
    def has_days(self) -> bool:
        return self.has_hours or bool((self._days != self.moments.astype("datetime64[M]")).any())

    @property
    def hour(self) -> Ints:
        return (self.moments - self._days).astype("timedelta64[h]").astype(np.int64)

    @property
    def weekday(self) -> Ints:
        return (self._days.astype(np.int64) + _THURSDAY) % 7

    @cached_property
    def months(self) -> NDArray[np.datetime64]:
        """Every month from the first call to the last, with calls or not."""
        first, last = np.array([self.moments.min(), self.moments.max()]).astype("datetime64[M]")
        return np.arange(first, last + _MONTH)

    @property
    def month(self) -> Ints:
        """Each call's place in `months`."""
        return (self.moments.astype("datetime64[M]") - self.months[0]).astype(np.int64)

    @property
    def day_count(self) -> int:
        return int(np.ptp(self._days.astype(np.int64))) + 1

    @property
    def days_missing(self) -> int:
        """Of the first and last month, before the first call and after the last."""
        after_last_month = (self.months[-1] + _MONTH).astype("datetime64[D]")
        return int((after_last_month - self.months[0]).astype(np.int64)) - self.day_count

    @property
    def calendar(self) -> Timing:
        """Each day that the log spans, once."""
        return Timing(
            np.arange(self._days.min(), self._days.max() + _DAY).astype("datetime64[ms]"), np.ones(self.day_count)
        )

    def totals(self, key: Ints, count: int) -> Floats:
        return np.bincount(key, self.weight, count).astype(float)
