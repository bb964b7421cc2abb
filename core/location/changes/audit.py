"""The recheck of a plan of changes, with none of the search's tables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...arrays import Bools, Floats
from ...text import tr
from ..credit import Credit
from ..plan import Audit, Outcome, Plan
from ..study import Study
from .request import ChangeGoal, Request


@dataclass(frozen=True)
class ChangeAudit(Audit):
    request: Request
    goal: ChangeGoal
    credit: Credit
    counted: Bools  # by demand point

    @property
    def quantity(self) -> str:
        return {
            ChangeGoal.COVER: tr("demand covered"),
            ChangeGoal.MEAN: tr("total of weighted minutes"),
            ChangeGoal.WORST: tr("worst response"),
            ChangeGoal.CHANCE: tr("demand expected in time"),
        }[self.goal]

    def score(self, weight: Floats, minutes: Floats) -> float:
        """Both are of the points that count."""
        if self.goal is ChangeGoal.WORST:
            return float(minutes.max())
        return float(weight @ (minutes if self.goal is ChangeGoal.MEAN else self.credit.mean(minutes)))

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        return self.score(study.demand.weight[self.counted], outcome.minutes[self.counted])

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        asked = self.request
        moved = (plan.open & ~asked.existing).sum() - asked.add
        if not 0 <= moved <= asked.move or (asked.existing & ~plan.open).sum() != asked.close + moved:
            yield tr("the number of sites is wrong")
