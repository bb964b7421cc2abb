"""How demand differs between zones and months (Karpova Krylova 2020)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Bools, Floats


@dataclass(frozen=True)
class Seasons:
    """Calls in a mean month, by zone. NaN where the data has no such month."""

    all_year: Floats
    in_season: Floats
    off_season: Floats

    @staticmethod
    def of(calls: Floats, season: Bools) -> Seasons:
        """`calls` has a row for each zone and a column for each month."""
        means = (
            calls[:, months].mean(axis=1) if months.any() else np.full(len(calls), np.nan)
            for months in (season, ~season)
        )
        return Seasons(calls.mean(axis=1), *means)

    @property
    def change_pct(self) -> Floats:
        """What leaving the season out does to the mean."""
        return np.divide(
            100 * (self.off_season - self.all_year),
            self.all_year,
            out=np.full(len(self.all_year), np.nan),
            where=self.all_year > 0,
        )


@dataclass(frozen=True)
class Components:
    scores: Floats  # a row for each zone
    loadings: Floats  # a row for each component
    explained: Floats  # the share of the variance
    t2: Floats  # Hotelling's
    limit: float  # of T², at 95%


def principal_components(rates: Floats, count: int = 2) -> Components | None:
    """Of the centred rates, which share one unit and so are not scaled. None if there is too little to tell."""
    zones = len(rates)
    if zones < 3:
        return None
    left, size, loadings = np.linalg.svd(rates - rates.mean(axis=0), full_matrices=False)
    count = min(count, zones - 2, int((size > 1e-9 * np.linalg.norm(rates)).sum()))
    if count < 1:
        return None
    # The sign is arbitrary, so make each component's largest loading positive.
    sign = np.sign(loadings[np.arange(count), np.abs(loadings[:count]).argmax(axis=1)])
    # The zones themselves gave the components, so T² follows a beta distribution, not the F of a new zone.
    limit = (zones - 1) ** 2 / zones * stats.beta.ppf(0.95, count / 2, (zones - count - 1) / 2)
    t2 = (zones - 1) * (left[:, :count] ** 2).sum(axis=1)
    return Components(
        (left * size)[:, :count] * sign,
        loadings[:count] * sign[:, None],
        size[:count] ** 2 / (size**2).sum(),
        t2,
        float(limit),
    )


def correlation(calls: Floats, population: Floats) -> float:
    if len(calls) < 3 or not np.ptp(calls) or not np.ptp(population):
        return math.nan
    return float(np.corrcoef(calls, population)[0, 1])
