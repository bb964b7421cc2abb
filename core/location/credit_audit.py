"""The recheck of probable cover: each point's credit straight from its definition, with none of the model's tables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, row_blocks
from ..calibration.forecast import Forecast
from ..text import tr
from ..travel.times import cutoff
from .credit import CreditGoal
from .plan import Audit, Outcome, Plan
from .study import Study


@dataclass(frozen=True)
class CreditAudit(Audit):
    goal: CreditGoal
    standard: float
    long_standard: float | None
    forecast: Forecast
    plain: bool = False  # the goal comes to plain cover

    @property
    def quantity(self) -> str:
        if self.plain:
            return tr("demand covered")
        return {
            CreditGoal.IN_TIME: tr("demand expected in time"),
            CreditGoal.GRADUAL: tr("gradual cover"),
            CreditGoal.SURVIVAL: tr("demand weighted by survival"),
        }[self.goal]

    def credit(self, minutes: Floats) -> Floats:
        """From 0 to 1, for each typical response."""
        short, long = self.standard, self.long_standard or 0.0
        if self.goal == CreditGoal.IN_TIME or (self.goal == CreditGoal.GRADUAL and long <= cutoff(short)):
            return self.forecast.chance(minutes, short)
        credit = np.empty(len(minutes))
        for block in row_blocks(len(minutes), self.forecast.outcomes(np.zeros(1)).size):
            responses = self.forecast.outcomes(np.maximum(minutes[block], self.forecast.delay))
            if self.goal == CreditGoal.GRADUAL:
                credit[block] = np.interp(responses, [short, long], [1, 0]).mean(axis=1)
            else:
                with np.errstate(over="ignore"):
                    credit[block] = (1 / (1 + np.exp(0.679 + 0.262 * responses))).mean(axis=1)
        return credit

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        return float(study.demand.weight @ self.credit(outcome.minutes))

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        """It has no rules but those of any plan."""
        return iter(())
