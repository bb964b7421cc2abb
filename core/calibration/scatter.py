"""How real journeys spread around the typical one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

# The percentiles that are kept. They lie closer in the slow tail, where standards are decided.
LEVELS = np.array([0.5, 1, 2.5, *range(5, 90, 5), 87.5, 90, 92, 94, 95, 96, 97, 98, 99, 99.5]) / 100
# The interquartile range of a normal distribution, in standard deviations.
_QUARTILES = 1.349


@dataclass(frozen=True)
class Scatter:
    """A journey takes at most `ratios` times the typical one with the chances `levels`. Both rise.

    Between two of them the chance is linear in the logarithm. Beyond the outermost, the last slope goes on.
    """

    levels: Floats
    ratios: Floats

    @staticmethod
    def of(ratios: Floats) -> Scatter:
        # These positions are unbiased for the chance that a new journey is quicker.
        return Scatter(LEVELS, np.exp(np.quantile(np.log(ratios), LEVELS, method="weibull")))

    def _knots(self) -> tuple[Floats, Floats]:
        levels, logs = self.levels, np.log(self.ratios)
        if len(levels) == 1:
            return np.array([0.0, 1.0]), np.repeat(logs, 2)
        low = logs[0] - levels[0] * (logs[1] - logs[0]) / (levels[1] - levels[0])
        high = logs[-1] + (1 - levels[-1]) * (logs[-1] - logs[-2]) / (levels[-1] - levels[-2])
        return np.concatenate(([0], levels, [1])), np.concatenate(([low], logs, [high]))

    def chance(self, ratio: Floats) -> Floats:
        """Of taking at most this many times the typical journey."""
        levels, logs = self._knots()
        with np.errstate(divide="ignore"):
            return np.interp(np.log(np.maximum(ratio, 0)), logs, levels, left=0, right=1)

    def ratio(self, level: Floats) -> Floats:
        return np.exp(np.interp(level, *self._knots()))

    @property
    def log_spread(self) -> float:
        """The standard deviation of the logarithms, judged by the middle half so that outliers do not count."""
        low, high = np.log(self.ratio(np.array([0.25, 0.75])))
        return float(high - low) / _QUARTILES


NO_SCATTER = Scatter(np.array([0.5]), np.array([1.0]))
