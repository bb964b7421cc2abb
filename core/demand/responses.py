"""Response times by unit, and whether the units really differ."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Floats
from ..travel.times import cutoff

PERCENTILES = (25, 50, 75, 90, 95)


@dataclass(frozen=True)
class Described:
    minutes: Floats
    late: int
    mean: float
    sd: float  # of the sample; NaN for one call

    @staticmethod
    def of(minutes: Floats, standard: float) -> Described:
        sd = float(minutes.std(ddof=1)) if len(minutes) > 1 else math.nan
        return Described(minutes, int((minutes > cutoff(standard)).sum()), float(minutes.mean()), sd)

    @property
    def percentiles(self) -> list[float]:
        return np.percentile(self.minutes, PERCENTILES).tolist()

    @property
    def error_squared(self) -> float:
        return self.sd**2 / len(self.minutes)


@dataclass(frozen=True)
class Contrast:
    unit: int
    other: int
    difference: float
    p_value: float  # Welch's, with Holm's correction for the number of pairs


def anova(units: Sequence[Described]) -> tuple[float, float]:
    """F and p of the one-way analysis of variance; NaN where there is nothing to compare."""
    if len(units) < 2 or not any(unit.sd > 0 for unit in units):
        return math.nan, math.nan
    result = stats.f_oneway(*(unit.minutes for unit in units))
    return float(result.statistic), float(result.pvalue)


def contrasts(units: Sequence[Described]) -> list[Contrast]:
    pairs = [
        (a, b)
        for a, b in itertools.combinations(range(len(units)), 2)
        if units[a].error_squared + units[b].error_squared > 0
    ]
    if not pairs:
        return []
    summary = np.array([(unit.mean, unit.sd, len(unit.minutes)) for unit in units])[np.array(pairs)]
    plain = stats.ttest_ind_from_stats(*summary[:, 0].T, *summary[:, 1].T, equal_var=False).pvalue
    order, corrected = np.argsort(plain), np.zeros(len(pairs))
    corrected[order] = np.maximum.accumulate(plain[order] * np.arange(len(pairs), 0, -1)).clip(0, 1)
    return [
        Contrast(a, b, units[a].mean - units[b].mean, p) for (a, b), p in zip(pairs, corrected.tolist(), strict=True)
    ]
