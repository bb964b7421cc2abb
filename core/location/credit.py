"""What a response is worth: a credit from 0 to 1 that never rises with the minutes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.special import expit

from ..arrays import Floats, row_blocks
from ..calibration.forecast import Forecast
from ..errors import InputError
from ..text import number, tr
from ..travel.times import cutoff

Curve = Callable[[Floats], Floats]

# De Maio et al. 2003: the odds against surviving a cardiac arrest are exp(0.679 + 0.262 t).
_LOG_ODDS, _LOG_ODDS_PER_MINUTE = 0.679, 0.262
# As a share of the credit, and near the tolerance of the solver.
_TABLE_ERROR = 5e-8
# Where a stretch of the table is tested and split. In the middle, errors on either side could cancel.
_OFF_CENTRE = 2**0.5 - 1


class CreditGoal(IntEnum):
    IN_TIME = 0
    GRADUAL = 1
    SURVIVAL = 2


@dataclass(frozen=True)
class Credit:
    goal: CreditGoal
    standard: float
    long_standard: float | None  # where gradual cover reaches 0
    forecast: Forecast

    def __post_init__(self) -> None:
        if self.goal == CreditGoal.GRADUAL and (self.long_standard is None or self.long_standard < self.standard):
            raise InputError(
                tr(
                    "Gradual cover needs the response at which the credit has fallen to nothing. Set LONG_MINUTES to "
                    "at least the standard (MAX_MINUTES), which is {minutes} minutes."
                ).format(minutes=number(self.standard))
            )

    @property
    def fade(self) -> float:
        """The minutes over which gradual cover falls to 0."""
        if self.goal != CreditGoal.GRADUAL or self.long_standard is None or self.long_standard <= cutoff(self.standard):
            return 0.0
        return self.long_standard - self.standard

    @property
    def is_plain_cover(self) -> bool:
        """Whether it is 1 within the standard and 0 beyond."""
        return self._is_chance and not self.forecast.step and bool((self.forecast.scatter.ratios == 1).all())

    def mean(self, minutes: Floats) -> Floats:
        """Over the scatter, for each typical response. It is 0 where nobody comes."""
        if self._is_chance:
            return self.forecast.chance(minutes, self.standard)
        means = np.empty(minutes.shape)
        for block in row_blocks(len(minutes), self.forecast.outcomes(minutes[:1]).size):
            responses = self.forecast.outcomes(np.maximum(minutes[block], self.forecast.delay))
            if self.fade:
                means[block] = (1 - (responses - self.standard) / self.fade).clip(0, 1).mean(axis=-1)
            else:
                means[block] = expit(-_LOG_ODDS - _LOG_ODDS_PER_MINUTE * responses).mean(axis=-1)
        return means

    def curve(self) -> Curve:
        """`mean` for millions of responses: from a table over the minutes, where it averages many outcomes."""
        if self._is_chance or not self.forecast.scatter.log_spread:
            return self.mean
        knots = self.forecast.delay + np.append(0, np.geomspace(1e-3, 1e13, 400))
        table, doubted = self.mean(knots), np.arange(len(knots) - 1)
        while len(doubted):
            between = knots[doubted] + _OFF_CENTRE * (knots[doubted + 1] - knots[doubted])
            means = self.mean(between)
            wrong = ~np.isclose(np.interp(between, knots, table), means, rtol=_TABLE_ERROR, atol=_TABLE_ERROR / 1000)
            wrong &= (knots[doubted] < between) & (between < knots[doubted + 1])
            knots, table = np.insert(knots, doubted + 1, between), np.insert(table, doubted + 1, means)
            split = (doubted + np.arange(len(doubted)))[wrong]
            doubted = np.column_stack((split, split + 1)).ravel()
        return lambda minutes: np.interp(minutes, knots, table, right=0)

    @property
    def _is_chance(self) -> bool:
        return self.goal != CreditGoal.SURVIVAL and not self.fade
