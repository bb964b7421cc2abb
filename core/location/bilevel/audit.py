"""A two-level plan's figures and rules, recomputed from its shares alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...progress import SILENT
from ...text import tr
from ...travel.times import cutoff
from ..plan import UNASSIGNED, Audit, Outcome, Plan
from ..recheck import TOLERANCE
from ..study import Study
from .problem import Vehicle


@dataclass(frozen=True)
class SharesAudit(Audit):
    shares: Floats  # of each zone's (row's) calls, by base
    share: float
    minute_cost: float
    call_cost: Floats
    types: Sequence[Vehicle]
    vehicles: Ints  # a row for each site, and a column for each type

    @property
    def quantity(self) -> str:
        return tr("cost")

    def restate(self, study: Study, outcome: Outcome) -> Outcome:
        """A zone's site is the base with its largest share, and its minutes the mean over its bases."""
        used, weight = self.shares > 0, study.demand.weight
        times = np.where(used, study.response_table(SILENT), 0)
        served, minutes = used.any(axis=1), np.full(len(used), np.inf)
        minutes[served] = (self.shares * times).sum(axis=1)[served] / self.shares.sum(axis=1)[served]
        return replace(
            outcome,
            site=np.where(served, self.shares.argmax(axis=1), UNASSIGNED),
            minutes=minutes,
            load=weight @ self.shares,
            weight_by_site=weight @ self.shares,
            minutes_by_site=weight @ (self.shares * times),
            part=self.share,
            worst_by_site=np.where(used.any(axis=0), times.max(axis=0), np.nan),
            covered_share=float(weight @ self.shares.sum(axis=1) / weight.sum()),
            mean_minutes=float(np.average(minutes[served], weights=weight[served])),
            worst_minutes=float(times.max()),
        )

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        minutes = self.share * study.demand.weight[outcome.served] @ outcome.minutes[outcome.served]
        fixed = study.sites.cost[plan.open].sum() + self.vehicles.sum(axis=0) @ [own.cost for own in self.types]
        return float(fixed + self.minute_cost * minutes + self.call_cost @ outcome.load)

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        times = study.response_table(SILENT)
        times[(times > cutoff(plan.rules.standard)) | ~plan.open] = np.inf
        if self.types and (self.vehicles @ [own.calls for own in self.types] < outcome.load * (1 - TOLERANCE)).any():
            yield tr("a base has too few vehicles")
        if (self.shares < 0).any() or not np.allclose(
            self.shares.sum(axis=1), self.share * ~plan.skipped, rtol=TOLERANCE, atol=0
        ):
            yield tr("a zone does not get its share")
        if np.isinf(times[self.shares > 0]).any():
            yield tr("a point is given to a site that is closed or cannot reach it")
        elif self._could_be_quicker(times[:, plan.open], self.shares[:, plan.open], plan, study, outcome):
            yield tr("the calls are not dispatched in the quickest way")

    def _could_be_quicker(self, times: Floats, shares: Floats, plan: Plan, study: Study, outcome: Outcome) -> bool:
        """Whether passing calls from base to base, in a ring or on to one with room, would save time."""
        capacity = np.inf if study.sites.capacity is None else study.sites.capacity
        has_room = (outcome.load < capacity * (1 - 1e-6) - 1e-9 * outcome.load.sum())[plan.open]
        moving = (shares > 1e-6) & (study.demand.weight > 0)[:, None]
        change = np.array(
            [(times[own] - times[own, j, None]).min(axis=0, initial=np.inf) for j, own in enumerate(moving.T)]
        )
        change += 1e-6 * times[np.isfinite(times)].max()
        for via in range(len(change)):
            change = np.minimum(change, change[:, via, None] + change[via])
        return bool((change.diagonal() < 0).any() or (change[:, has_room] < 0).any())
