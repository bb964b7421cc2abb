"""A fire station plan's criteria and rules, recomputed without the model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...progress import SILENT
from ...text import tr
from ..plan import UNASSIGNED, Audit, Outcome, Plan
from ..recheck import TOLERANCE
from ..study import Study
from .problem import Criterion, FireRules


@dataclass(frozen=True)
class FireAudit(Audit):
    fire: FireRules
    category: Ints  # by site
    stations: Bools

    @property
    def quantity(self) -> str:
        return self.fire.criterion.label.lower()

    def objective(self, plan: Plan, study: Study, outcome: Outcome) -> float:
        return self.criteria(study, plan.open, outcome.site, outcome.minutes)[self.fire.criterion]

    def cell_cost(self, study: Study, site: Ints, minutes: Floats) -> Floats:
        """NaN for a cell that was left out."""
        fire = self.fire
        cost: Floats = fire.travel_cost * study.demand.weight * np.where(site == UNASSIGNED, np.nan, minutes)
        cost += 0 if fire.load_cost is None else study.demand.load * fire.load_cost[site]
        return cost if fire.pair_cost is None else cost + fire.pair_cost[np.arange(len(site)), site]

    def restate(self, study: Study, outcome: Outcome) -> Outcome:
        """By each cell's own standard."""
        if not self.fire.varies_by_cell:
            return outcome
        limits, weight = self.fire.limits(self.fire.standard, study.demand_count), study.demand.weight
        stations = np.flatnonzero(self.stations)
        counts = (study.response_table(SILENT, stations) <= limits[:, None]).sum(axis=1)
        covered = outcome.minutes <= limits
        share = float(weight[covered].sum() / weight.sum())
        by_count = np.bincount(counts * covered, weight) / weight.sum()
        return replace(outcome, covered=covered, cover_count=counts, covered_share=share, share_by_count=by_count)

    def cell_nuisance(self, study: Study, open_sites: Bools) -> Floats:
        return (
            np.zeros(study.demand_count)
            if self.fire.nuisance is None
            else self.fire.nuisance[:, open_sites].sum(axis=1)
        )

    def criteria(self, study: Study, open_sites: Bools, site: Ints, minutes: Floats) -> dict[Criterion, float]:
        fire, served = self.fire, site != UNASSIGNED
        cell_cost, nuisance = self.cell_cost(study, site, minutes)[served], self.cell_nuisance(study, open_sites)
        late = (minutes > fire.limits(fire.standard, len(site)))[served]
        hazard, minutes = study.demand.weight[served], minutes[served]
        cost = study.sites.cost[open_sites].sum() + cell_cost.sum()
        cost += sum(kind.cost * (self.category == k).sum() for k, kind in enumerate(fire.categories))
        cost += sum(extra for pair, extra in fire.interactions.items() if open_sites[list(pair)].all())
        mean = np.average(minutes, weights=hazard)
        values = (cost, mean, hazard[late].sum(), nuisance.sum(), cell_cost.max(), minutes.max(), nuisance.max())
        return {criterion: float(value) for criterion, value in zip(Criterion, values, strict=True)}

    def faults(self, plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
        fire = self.fire
        if not (outcome.served | plan.skipped).all():
            yield tr("a point is not served")
            return
        cost = self.criteria(study, plan.open, outcome.site, outcome.minutes)[Criterion.TOTAL_COST]
        if cost > fire.budget * (1 + TOLERANCE):
            yield tr("the budget is exceeded")
        if fire.min_load is not None and (outcome.load < fire.min_load * (1 - TOLERANCE))[plan.open].any():
            yield tr("a station has less than its minimum load")
        if fire.cover_count is not None and (outcome.cover_count < fire.cover_count)[outcome.served].any():
            yield tr("a cell has too few stations in reach")
        cells = np.flatnonzero(outcome.served)
        if fire.near_enough is not None and not fire.near_enough[cells, outcome.site[cells]].all():
            yield tr("a cell is too far from its station")
        if fire.categories and ((self.category >= 0) != plan.open).any():
            yield tr("a station has no category")
        for k, kind in enumerate(fire.categories):
            own, limit = self.category == k, fire.limits(kind.standard, study.demand_count)
            reached = plan.skipped.copy()
            for _, minutes in study.responses(SILENT, np.flatnonzero(own)):
                reached |= (minutes <= limit).any(axis=0)
            if (
                (own & ~kind.allowed).any()
                or kind.number not in (None, own.sum())
                or (outcome.load[own] > kind.capacity * (1 + TOLERANCE)).any()
                or (outcome.minutes > limit)[own[outcome.site] & outcome.served].any()
                or (fire.service_levels and not reached.all())
            ):
                yield tr("a rule of category '{name}' is broken").format(name=kind.name)
