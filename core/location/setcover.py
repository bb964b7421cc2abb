"""Set cover (Toregas et al. 1971): the fewest or cheapest sites that meet a standard.

    minimise    Σ cost_j x_j
    subject to  Σ_{j covers i} x_j ≥ k z_i      for each point i
                Σ w_i z_i ≥ share · Σ w_i

With capacities, z_i = Σ_j y_ij over the sites that cover i, and Σ_i load_i y_ij ≤ capacity_j x_j.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools
from ..modelling import constraints, total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..text import tr
from .best import Best
from .capacity import SMALL_PAIRS, Allocation
from .causes import check_site_count, skip_or_refuse
from .coverage import Coverage, coverage_of
from .covering import Covering
from .plan import SUM_TOLERANCE, UNASSIGNED, Goal, Plan, Rules
from .roomy_cover import roomy_cover
from .sharing.overload import room_needed
from .study import Study


def set_cover(
    study: Study,
    standard: float,
    *,
    cover_count: int = 1,
    min_share: float = 1.0,
    skip_unreachable: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    rules = Rules(Goal.LEAST_COST, standard, cover_count=cover_count, min_share=min_share)
    check_site_count(study, rules)
    study.refuse_too_many_to_share_out()
    coverage, group = coverage_of(study, standard, progress.part(0, 0.2))
    in_reach = coverage.options >= cover_count
    skipped = skip_or_refuse(study, rules, ~in_reach[group], skip_unreachable, progress.part(0.2, 0.2))
    weight, cost = study.demand.weight, study.sites.cost
    if (weight == 0).any():
        progress.info(
            tr("Demand points that weigh 0 need no cover: {points}. Without a weight field they all do.").format(
                points=study.demand.describe(weight == 0)
            )
        )

    wanted = coverage.only(in_reach & (coverage.weight > 0))
    min_weight = max(0.0, min((min_share - SUM_TOLERANCE) * weight[~skipped].sum(), wanted.weight.sum()))
    covering = Covering(wanted, cost, study.sites.required, cover_count, None if min_share == 1 else min_weight)
    search = Search.begin(limits, progress.part(0.2, 1)).seeking(tr("Number or cost of stations"))
    if study.sites.capacity is None:
        return covering.cheapest(search).plan(rules, skipped)

    allocation = Allocation.of(
        study, study.sites.capacity, rules, skipped, lambda sites, _: cost[sites].sum(), progress.part(0.2, 0.2)
    )
    allocation.check_room()
    best = _with_capacities(allocation, covering, Coverage(coverage.matrix[group], weight), search)
    return best.plan(rules, skipped)


def _with_capacities(allocation: Allocation, covering: Covering, by_point: Coverage, search: Search) -> Best:
    relaxed = covering.cheapest(search.portion(1 / 3))
    best = Best(max(relaxed.bound, _capacity_bound(allocation)))
    _grow_until_enough(allocation, covering, by_point, relaxed.sites(), best)
    if covering.times == 1 and covering.min_weight is None and len(allocation.pairs.site) > SMALL_PAIRS:
        solution = roomy_cover(allocation, covering.cost, best, search.portion(0.8))
        best.take_bound(solution)
        allocation.check_possible(best)
    pairs, weight = allocation.pairs, by_point.weight
    starts = pairs.starts(len(weight))

    def finish(model: Any) -> None:
        model.cost = pyo.Objective(expr=total(model.open, weights=covering.cost))
        if covering.min_weight is not None:
            model.share = pyo.Constraint(expr=total(model.serve, weights=weight[pairs.point]) >= covering.min_weight)
        if covering.times > 1:
            model.backup = constraints(
                (
                    total(model.open, sites) >= covering.times * total(model.serve, np.arange(starts[i], starts[i + 1]))
                    for i, sites in enumerate(by_point.rows())
                    if weight[i] > 0
                ),
                search,
            )

    allocation.improve(best, finish, search)
    allocation.check_possible(best)
    return best


def _capacity_bound(allocation: Allocation) -> float:
    """The cost of just enough capacity, were sites divisible."""
    cost, capacity = allocation.study.sites.cost, allocation.packer.capacity
    usable = np.flatnonzero(capacity > 0)
    order = usable[np.argsort(cost[usable] / capacity[usable])]
    load = room_needed(allocation.packer.load[allocation.must_serve].sum())
    bought = (load - (np.cumsum(capacity[order]) - capacity[order])).clip(0, capacity[order])
    return float((bought / capacity[order]) @ cost[order])


def _grow_until_enough(
    allocation: Allocation, covering: Covering, by_point: Coverage, sites: Bools, best: Best
) -> None:
    """Offer a first plan: add the site that relieves most load for its cost, until enough is served."""
    packer, pairs, weight = allocation.packer, allocation.pairs, by_point.weight
    sites = sites.copy()
    while True:
        assigned = packer.pack(sites)
        missed = (assigned == UNASSIGNED) | (by_point.counts(sites) < covering.times)
        if not missed[allocation.must_serve].any() and weight[~missed].sum() >= (covering.min_weight or 0.0):
            allocation.offer(best, sites, assigned)
            return
        waiting = np.where(missed & (weight > 0), packer.load.clip(1e-12), 0.0)
        relief = np.minimum(np.bincount(pairs.site, waiting[pairs.point], len(sites)), packer.capacity)
        useful = np.flatnonzero(~sites & (relief > 0))
        if not len(useful):
            return
        sites[useful[(covering.cost[useful] / relief[useful]).argmin()]] = True
