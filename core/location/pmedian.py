"""p-median: the least total response time.

    minimise    Σ w_i t_ij y_ij
    subject to  Σ_j y_ij = 1      for each point i, over the sites within the standard
                y_ij ≤ x_j,  Σ x_j = p

With capacities, y is binary and Σ_i load_i y_ij ≤ capacity_j x_j. Without them, swaps find a
plan, a Lagrangian bound and probing rule out most sites, and the ring model proves the rest.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats
from ..modelling import total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..text import tr
from ..travel.times import cutoff
from .best import Best
from .capacity import MOST_EXACT_PAIRS, Allocation
from .causes import check_site_count, skip_or_refuse
from .coverage import MOST_COVER_PAIRS, Coverage
from .covering import Covering
from .median_bound import narrow
from .median_large import large_median
from .median_probing import probe
from .median_rings import prove
from .plan import Goal, Plan, Rules
from .radii import too_few_stations
from .study import Study
from .swaps import Swaps

# Beyond this, only the sites near each point are routed and kept.
MOST_WHOLE_PAIRS = 25_000_000


def p_median(
    study: Study,
    facilities: int,
    *,
    standard: float = np.inf,
    skip_unreachable: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    rules = Rules(Goal.LEAST_TOTAL_TIME, standard, facilities, facilities, serve_all=True)
    check_site_count(study, rules)
    study.refuse_too_many_to_share_out()
    if study.site_count * study.demand_count > MOST_WHOLE_PAIRS and 4 * facilities < study.site_count:
        study.refuse_beyond(MOST_COVER_PAIRS)

        def exact(times: Floats, weight: Floats, required: Bools, search: Search, start: Bools) -> Best:
            return _least_time(times, weight, required, rules, search, start)

        return large_median(study, rules, skip_unreachable, exact, limits, progress)
    times = study.response_table(progress.part(0, 0.2))
    skipped = skip_or_refuse(
        study, rules, times.min(axis=1) > cutoff(standard), skip_unreachable, progress.part(0.2, 0.2)
    )
    times = times[~skipped]
    weight, required = study.demand.weight, study.sites.required
    search = Search.begin(limits, progress.part(0.2, 1)).seeking(tr("Mean minutes"), weight[~skipped].sum())
    if study.sites.capacity is None:
        return _least_time(times, weight[~skipped], required, rules, search).plan(rules, skipped)

    allocation = Allocation.of(
        study,
        study.sites.capacity,
        rules,
        skipped,
        lambda _, used: float(weight[used.point] @ used.minutes),
        progress.part(0.2, 0.2),
    )
    allocation.check_room()
    relaxed = _least_time(times, weight[~skipped], required, rules, search.loosely(0.1))
    best = Best(relaxed.bound)
    allocation.offer_sites(best, relaxed.sites())
    cost = weight[allocation.pairs.point] * allocation.pairs.minutes
    allocation = allocation.search_large(
        best, relaxed.sites(), cost, search.portion(0.85 if len(cost) < MOST_EXACT_PAIRS * 10 else 0.98)
    )

    def finish(model: Any) -> None:
        pairs = allocation.pairs
        model.time = pyo.Objective(expr=total(model.serve, weights=weight[pairs.point] * pairs.minutes))

    allocation.improve(best, finish, search)
    allocation.check_possible(best)
    return best.plan(rules, skipped)


def weighted_costs(times: Floats, weight: Floats, limit: float) -> Floats:
    """w_i t_ij, and infinite beyond `limit` even for a point that weighs nothing."""
    return np.multiply(times, weight[:, None], out=np.full(times.shape, np.inf), where=times <= limit)


def _least_time(
    times: Floats, weight: Floats, required: Bools, rules: Rules, search: Search, start: Bools | None = None
) -> Best:
    count = rules.min_sites
    costs = weighted_costs(times, weight, cutoff(rules.standard))
    best = Best(float(costs.min(axis=1).sum()))
    swaps = Swaps(costs, required, search)
    start = swaps.improve(swaps.fill(required, count) if start is None else start)
    if np.isinf(swaps.total(start)):
        cover = Covering(Coverage.of(np.isfinite(costs)), np.ones(len(required)), required).with_at_most(count, search)
        if cover.impossible:
            raise too_few_stations(times, required, count, rules.standard, search)
        start = swaps.improve(swaps.fill(cover.sites(), count))
    best.offer(start, swaps.total(start))
    if not best.settled(search):
        narrowed = narrow(costs, weight, required, swaps, best, search.portion(0.8))
        if not best.settled(search):
            narrowed = probe(costs, weight, narrowed, swaps, best, search.portion(0.6))
        prove(costs, narrowed, best, search)
    return best
