"""Two plans side by side, on the same demand."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints

# A smaller change is not worth calling a gain or a loss.
NOTICEABLE_MINUTES = 0.5


@dataclass(frozen=True)
class Served:
    minutes: Floats  # NaN where no station serves
    covered: Bools
    chance: Floats | None = None  # of being in time, by a calibration

    def figures(self, weight: Floats) -> tuple[float, float, float]:
        """The covered share, and the mean and worst minutes where a station serves."""
        served = ~np.isnan(self.minutes)
        if not weight[served].any():
            return 0.0, math.nan, math.nan
        mean = np.average(self.minutes[served], weights=weight[served])
        return float(weight[self.covered].sum() / weight.sum()), float(mean), float(self.minutes[served].max())


def changes(before: Served, after: Served) -> Ints:
    """By point: 2 newly covered, 1 quicker, 0 much the same, -1 slower, -2 no longer covered."""
    saved = np.nan_to_num(before.minutes, nan=1e12) - np.nan_to_num(after.minutes, nan=1e12)
    by_time = np.sign(saved) * (np.abs(saved) >= NOTICEABLE_MINUTES)
    return np.where(before.covered == after.covered, by_time, np.where(after.covered, 2, -2)).astype(np.int64)
