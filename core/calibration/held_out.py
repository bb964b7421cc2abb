"""Each trip predicted by a fit that never saw its batch, set beside what was recorded."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..progress import SILENT, Progress
from ..travel.times import cutoff
from .fit import Trips, fit

_NORMAL_95 = 1.96
CURVE_POINTS = 61


@dataclass(frozen=True)
class Agreement:
    """Shares in time."""

    count: int
    recorded: float
    predicted: float
    low: float  # Wilson's 95% interval of the recorded share
    high: float

    @property
    def holds(self) -> bool:
        return self.low <= self.predicted <= self.high


@dataclass(frozen=True)
class HeldOut:
    """By trip."""

    trips: Trips
    standard: float
    typical: Floats
    chance: Floats
    plan_chance: Floats  # from the nearest station alone, as a plan would have it
    constant: Floats  # the share in time of the trips that were fitted: a prediction with no map at all
    curve_minutes: Floats
    curve: Floats  # the share predicted within each of those

    @property
    def in_time(self) -> Bools:
        return self.trips.recorded <= cutoff(self.standard)

    def agreement(self, rows: Bools | slice = slice(None)) -> Agreement:
        in_time = self.in_time[rows]
        count, share = len(in_time), float(in_time.mean())
        pull = _NORMAL_95**2 / count
        half = math.sqrt(pull * share * (1 - share) + pull**2 / 4)
        low, high = ((share + pull / 2 + sign * half) / (1 + pull) for sign in (-1, 1))
        return Agreement(count, share, float(self.chance[rows].mean()), max(low, 0), min(high + 1e-12, 1))

    def as_planned(self) -> HeldOut:
        """The same trips, judged by their distance from the nearest station and the chances that a plan would give."""
        trips = self.trips if self.trips.nearest is None else replace(self.trips, routed=self.trips.nearest)
        return replace(self, trips=trips, chance=self.plan_chance)

    def by_distance(self, parts: int) -> list[Bools]:
        """As near equal in number as ties allow, the nearest first."""
        edges = np.quantile(self.trips.routed, np.arange(1, parts) / parts)
        part = np.searchsorted(edges, self.trips.routed)
        return [part == k for k in np.unique(part)]

    @property
    def brier(self) -> float:
        return float(((self.chance - self.in_time) ** 2).mean())

    @property
    def constant_brier(self) -> float:
        return float(((self.constant - self.in_time) ** 2).mean())


def hold_out(trips: Trips, standard: float, progress: Progress = SILENT) -> HeldOut:
    """Everything is fitted anew for each fold, the choice of traits included."""
    typical, chance, plan_chance, constant = np.zeros((4, len(trips)))
    minutes = np.linspace(0, max(1.25 * standard, float(np.quantile(trips.recorded, 0.98))), CURVE_POINTS)
    curve, folds = np.zeros(CURVE_POINTS), trips.folds()
    for done, out in enumerate(folds):
        progress.step(done / len(folds))
        calibration, unseen = fit(trips.only(~out)), trips.only(out)
        multiplier, forecast = calibration.for_calls(unseen.traits)
        typical[out] = calibration.typical(unseen.routed) * multiplier
        chance[out] = forecast.chance(typical[out], standard)
        nearest = calibration.typical(unseen.routed if unseen.nearest is None else unseen.nearest)
        plan_chance[out] = calibration.for_plans().chance(nearest, standard)
        constant[out] = (trips.recorded[~out] <= cutoff(standard)).mean()
        curve += [forecast.chance(typical[out], limit).sum() for limit in minutes.tolist()]
    return HeldOut(trips, standard, typical, chance, plan_chance, constant, minutes, curve / len(trips))
