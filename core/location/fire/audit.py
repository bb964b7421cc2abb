"""A fire station plan's criteria and rules, recomputed without the model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...progress import SILENT
from ...text import tr
from ...travel.times import cutoff
from ..plan import Audit, Outcome, Plan
from ..recheck import TOLERANCE
from ..study import Study
from .problem import Criterion, FireRules


@dataclass(frozen=True)
class FireAudit(Audit):
    fire: FireRules
    category: Ints  # by site

    @property
    def quantity(self) -> str:
        return self.fire.criterion.label.lower()

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        return self.criteria(study, plan.open, outcome.site, outcome.minutes)[self.fire.criterion]

    def cell_cost(self, study: Study, site: Ints, minutes: Floats) -> Floats:
        cost: Floats = self.fire.travel_cost * study.demand.weight * minutes
        return cost if self.fire.load_cost is None else cost + study.demand.load * self.fire.load_cost[site]

    def cell_nuisance(self, study: Study, open_sites: Bools) -> Floats:
        return (
            np.zeros(study.demand_count)
            if self.fire.nuisance is None
            else self.fire.nuisance[:, open_sites].sum(axis=1)
        )

    def criteria(self, study: Study, open_sites: Bools, site: Ints, minutes: Floats) -> dict[Criterion, float]:
        fire, hazard = self.fire, study.demand.weight
        cell_cost, nuisance = self.cell_cost(study, site, minutes), self.cell_nuisance(study, open_sites)
        cost = study.sites.cost[open_sites].sum() + cell_cost.sum()
        cost += sum(kind.cost * (self.category == k).sum() for k, kind in enumerate(fire.categories))
        cost += sum(extra for pair, extra in fire.interactions.items() if open_sites[list(pair)].all())
        late = minutes > cutoff(fire.standard / fire.caution)
        mean = np.average(minutes, weights=hazard)
        values = (cost, mean, hazard[late].sum(), nuisance.sum(), cell_cost.max(), minutes.max(), nuisance.max())
        return {criterion: float(value) for criterion, value in zip(Criterion, values, strict=True)}

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        fire = self.fire
        if not outcome.served.all():
            yield tr("a point is not served")
            return
        cost = self.criteria(study, plan.open, outcome.site, outcome.minutes)[Criterion.TOTAL_COST]
        if cost > fire.budget * (1 + TOLERANCE):
            yield tr("the budget is exceeded")
        if fire.min_load is not None and (outcome.load < fire.min_load * (1 - TOLERANCE))[plan.open].any():
            yield tr("a station has less than its minimum load")
        if fire.cover_count is not None and (outcome.cover_count < fire.cover_count).any():
            yield tr("a cell has too few stations in reach")
        if fire.categories and ((self.category >= 0) != plan.open).any():
            yield tr("a station has no category")
        for k, kind in enumerate(fire.categories):
            own, limit = self.category == k, cutoff(kind.standard / fire.caution)
            reached = np.zeros(study.demand_count, dtype=bool)
            for _, minutes in study.responses(SILENT, np.flatnonzero(own)):
                reached |= (minutes <= limit).any(axis=0)
            if (
                (own & ~kind.allowed).any()
                or kind.number not in (None, own.sum())
                or (outcome.load[own] > kind.capacity * (1 + TOLERANCE)).any()
                or (outcome.minutes[own[outcome.site]] > limit).any()
                or (fire.service_levels and not reached.all())
            ):
                yield tr("a rule of category '{name}' is broken").format(name=kind.name)
