"""From typical response times to chances and percentiles."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..travel.times import cutoff
from .scatter import NO_SCATTER, Scatter

# Of a scatter, for a mean over it.
_SLICES = (np.arange(200) + 0.5) / 200


@dataclass(frozen=True)
class Forecast:
    """Its `minutes` are typical responses, the delay included, and infinite where nobody comes."""

    scatter: Scatter = NO_SCATTER
    delay: float = 0.0  # the part of each response that does not scatter
    step: float = 0.0  # the minutes that the log is rounded to

    def chance(self, minutes: Floats, standard: float) -> Floats:
        """Of being recorded as in time. It never rises with the minutes."""
        limit = cutoff(standard) - self.delay
        if self.step:
            limit = (math.floor(limit / self.step) + 0.5) * self.step
        return self._within(minutes, limit)

    def share(self, minutes: Floats, weight: Floats, standard: float) -> float:
        return float(weight @ self.chance(minutes, standard) / weight.sum())

    def percentile(self, minutes: Floats, weight: Floats, level: float = 0.9) -> float:
        """Of all the responses together. Infinite if too much of the weight is never reached."""
        reached, wanted = np.isfinite(minutes), level * weight.sum() * (1 - 1e-12)
        if weight[reached].sum() < wanted:
            return math.inf
        minutes, weight = minutes[reached], weight[reached]
        low, high = 0.0, float((self.outcome(minutes, np.ones(1)) - self.delay).max()) * (1 + 1e-9)
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (low, middle) if weight @ self._within(minutes, middle) >= wanted else (middle, high)
        return self.delay + high

    def outcome(self, minutes: Floats, level: Floats) -> Floats:
        """The response that is bettered with the chance `level`."""
        return self.delay + self.scatter.minutes(level, minutes - self.delay)

    def outcomes(self, minutes: Floats) -> Floats:
        """Equally likely responses, along a new last axis."""
        return self.outcome(minutes[..., None], _SLICES if self.scatter.log_spread else np.array([0.5]))

    def _within(self, minutes: Floats, limit: float) -> Floats:
        return self.scatter.chance(limit, minutes - self.delay) if limit >= 0 else np.zeros(minutes.shape)
