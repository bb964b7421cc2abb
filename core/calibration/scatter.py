"""How real journeys spread around the typical one.

Short journeys spread more, in proportion, than long ones, where good and bad luck even out. So the logarithm of
recorded ÷ typical is a draw from one distribution, times (typical ÷ `at`) ^ −`narrowing`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

# The percentiles that are kept. They lie closer in the slow tail, where standards are decided.
LEVELS = np.array([0.5, 1, 2.5, *range(5, 90, 5), 87.5, 90, 92, 94, 95, 96, 97, 98, 99, 99.5]) / 100
# As for a sum of delays that are all independent.
MOST_NARROWING = 0.5
# The interquartile range of a normal distribution, in standard deviations.
_QUARTILES = 1.349
_SEEN = (0.25, 4)  # times `at`


@dataclass(frozen=True)
class Scatter:
    """A journey that typically takes `at` minutes takes at most `ratios` times that with the chances `levels`.

    Between two of them the chance is linear in the logarithm. Beyond the outermost, the last slope goes on.
    """

    levels: Floats
    ratios: Floats
    narrowing: float = 0.0
    at: float = 1.0

    @staticmethod
    def of(ratios: Floats, typical: Floats | None = None) -> Scatter:
        logs, narrowing, at = np.log(ratios), 0.0, 1.0
        if typical is not None:
            at = math.exp(np.log(typical).mean())
            sizes, tried = np.minimum(np.abs(logs), np.quantile(np.abs(logs), 0.95)), np.linspace(0, MOST_NARROWING, 21)
            # The likeliest for Laplace errors, with the outliers cut back.
            narrowing = round(min(tried.tolist(), key=lambda own: (sizes * (typical / at) ** own).mean()), 3)
            logs = logs / _width(typical / at, narrowing)
        # These positions are unbiased for the chance that a new journey is quicker.
        return Scatter(LEVELS, np.exp(np.quantile(logs, LEVELS, method="weibull")), narrowing, at)

    def chance(self, limit: float, typical: Floats) -> Floats:
        """Of taking at most `limit` minutes. It never rises with the typical minutes."""
        levels, logs = self._knots()
        # Nearer than this, a widening scatter would make the nearer place the less sure.
        turning = limit * math.exp(-1 / self.narrowing) if self.narrowing else 0.0
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            margin = np.log(limit / np.maximum(typical, 1e-12)) / _width(
                np.maximum(typical, turning) / self.at, self.narrowing
            )
        return np.interp(np.nan_to_num(margin, nan=-np.inf), logs, levels, left=0, right=1)

    def ratio(self, level: Floats, typical: Floats | None = None) -> Floats:
        """Of the minutes at that level to the typical ones, which are by default `at`."""
        width = 1 if typical is None else _width(typical / self.at, self.narrowing)
        return np.exp(np.interp(level, *self._knots()) * width)

    def minutes(self, level: Floats, typical: Floats) -> Floats:
        """The journey at that level. It never falls as the typical minutes rise."""
        minutes = typical * self.ratio(level, typical)
        if not self.narrowing:
            return minutes
        # Nearer than this, a widening scatter would make the nearer place the slower.
        logs = np.interp(level, *self._knots()).clip(0)
        turning = self.at * np.clip((self.narrowing * logs) ** (1 / self.narrowing), *_SEEN)
        return np.where(typical < turning, np.minimum(minutes, turning * self.ratio(level, turning)), minutes)

    @property
    def log_spread(self) -> float:
        """The standard deviation of the logarithms, judged by the middle half so that outliers do not count."""
        low, high = np.log(self.ratio(np.array([0.25, 0.75])))
        return float(high - low) / _QUARTILES

    def _knots(self) -> tuple[Floats, Floats]:
        levels, logs = self.levels, np.log(self.ratios)
        if len(levels) == 1:
            return np.array([0.0, 1.0]), np.repeat(logs, 2)
        low = logs[0] - levels[0] * (logs[1] - logs[0]) / (levels[1] - levels[0])
        high = logs[-1] + (1 - levels[-1]) * (logs[-1] - logs[-2]) / (levels[-1] - levels[-2])
        return np.concatenate(([0], levels, [1])), np.concatenate(([low], logs, [high]))


def _width(relative: Floats, narrowing: float) -> Floats:
    """It stops changing far from the journeys that were seen."""
    return np.clip(relative, *_SEEN) ** -narrowing


NO_SCATTER = Scatter(np.array([0.5]), np.array([1.0]))
