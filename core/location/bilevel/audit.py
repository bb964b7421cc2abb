"""A two-level plan's figures and rules, recomputed from its shares alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...progress import SILENT
from ...text import tr
from ...travel.times import cutoff
from ..plan import Audit, Outcome, Plan
from ..recheck import TOLERANCE
from ..study import Study


@dataclass(frozen=True)
class SharesAudit(Audit):
    shares: Floats  # of each zone's (row's) calls, by base
    share: float
    minute_cost: float
    call_cost: Floats

    @property
    def quantity(self) -> str:
        return tr("cost")

    def restate(self, study: Study, outcome: Outcome) -> Outcome:
        """A zone's site is the base with its largest share, and its minutes the mean over its bases."""
        used, weight = self.shares > 0, study.demand.weight
        times = np.where(used, study.response_table(SILENT), 0)
        minutes = (self.shares * times).sum(axis=1) / self.shares.sum(axis=1)
        return replace(
            outcome,
            site=self.shares.argmax(axis=1),
            minutes=minutes,
            load=weight @ self.shares,
            weight_by_site=weight @ self.shares,
            minutes_by_site=weight @ (self.shares * times),
            part=self.share,
            worst_by_site=np.where(used.any(axis=0), times.max(axis=0), np.nan),
            covered_share=float(weight @ self.shares.sum(axis=1) / weight.sum()),
            mean_minutes=float(np.average(minutes, weights=weight)),
            worst_minutes=float(times.max()),
        )

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        minutes = self.share * study.demand.weight @ outcome.minutes
        return float(study.sites.cost[plan.open].sum() + self.minute_cost * minutes + self.call_cost @ outcome.load)

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        times = study.response_table(SILENT)
        times[(times > cutoff(plan.rules.standard)) | ~plan.open] = np.inf
        if (self.shares < 0).any() or not np.allclose(self.shares.sum(axis=1), self.share, rtol=TOLERANCE, atol=0):
            yield tr("a zone does not get its share")
        if np.isinf(times[self.shares > 0]).any():
            yield tr("a point is given to a site that is closed or cannot reach it")
        elif self._could_be_quicker(times[:, plan.open], self.shares[:, plan.open], plan, study, outcome):
            yield tr("the calls are not dispatched in the quickest way")

    def _could_be_quicker(self, times: Floats, shares: Floats, plan: Plan, study: Study, outcome: Outcome) -> bool:
        """Whether passing calls from base to base, in a ring or on to one with room, would save time."""
        capacity = np.inf if study.sites.capacity is None else study.sites.capacity
        has_room = (outcome.load < capacity * (1 - 1e-6))[plan.open]
        moving = (shares > 1e-6) & (study.demand.weight > 0)[:, None]
        change = np.array(
            [(times[own] - times[own, j, None]).min(axis=0, initial=np.inf) for j, own in enumerate(moving.T)]
        )
        change += 1e-6 * times[np.isfinite(times)].max()
        for via in range(len(change)):
            change = np.minimum(change, change[:, via, None] + change[via])
        return bool((change.diagonal() < 0).any() or (change[:, has_room] < 0).any())
