"""A calibration: recorded minutes = (fixed + factor × routed minutes) × a draw from the scatter."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from .forecast import Forecast
from .scatter import Scatter

PRIORITY, PERIOD = "priority", "from_hour"
PERIOD_HOURS = 4
# By call. A priority goes by the log's own word for it, since its rank depends on how each run orders them.
Trait = NDArray[np.int64] | NDArray[np.str_]
Multipliers = Mapping[int | str, float]


def period_of(hour: Floats) -> Ints:
    """The hour at which each one's part of the day begins."""
    return (hour % 24 // PERIOD_HOURS * PERIOD_HOURS).astype(np.int64)


@dataclass(frozen=True)
class Calibration:
    fixed: float
    factor: float
    scatter: Scatter  # of all calls together
    step: float = 0.0  # the minutes that the log is rounded to
    # By PRIORITY or PERIOD, and then by its value. With these taken out, `remaining` is the scatter.
    adjustments: Mapping[str, Multipliers] = field(default_factory=dict)
    remaining: Scatter | None = None
    # Around the typical time from the nearest station, where that one did not always respond.
    from_nearest: Scatter | None = None

    def typical(self, routed: Floats) -> Floats:
        """The median."""
        return self.fixed + self.factor * routed

    def for_plans(self, delay: float = 0.0) -> Forecast:
        """A plan knows only each point's nearest station. Its scatter also holds the trips that came from farther."""
        return Forecast(self.from_nearest or self.scatter, delay, self.step)

    def for_calls(self, traits: Mapping[str, Trait], delay: float = 0.0) -> tuple[Floats | float, Forecast]:
        """What each call's typical time is multiplied by, and the scatter around that.

        Calls that lack a trait which the calibration tells apart are taken as the log's own mixture.
        """
        if self.remaining is None or not set(self.adjustments) <= set(traits):
            return 1.0, Forecast(self.scatter, delay, self.step)
        multiplier = np.prod([adjusted(own, traits[trait]) for trait, own in self.adjustments.items()], axis=0)
        return multiplier, Forecast(self.remaining, delay, self.step)


def adjusted(adjustment: Multipliers, values: Trait) -> Floats:
    multiplier = np.ones(len(values))
    for value, own in adjustment.items():
        multiplier[values == value] = own
    return multiplier
