"""p-center: the shortest worst response.

    minimise    r
    subject to  Σ_{j: t_ij ≤ r} x_j ≥ 1      for each point i
                Σ x_j = p

For a fixed r that is a covering problem, so the search is over r. With capacities, each point
goes whole to one site within r, and Σ_i load_i y_ij ≤ capacity_j x_j.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..solver import Solution, solve
from ..text import tr
from .best import Best
from .capacity import SMALL_PAIRS, Allocation
from .causes import check_site_count, skip_or_refuse
from .plan import Goal, Plan, Rules
from .pmedian import weighted_costs
from .radii import halve_radii, smallest_radius, too_few_stations
from .roomy_cover import roomy_cover
from .study import Study
from .swaps import Swaps


def p_center(
    study: Study,
    facilities: int,
    *,
    skip_unreachable: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    rules = Rules(Goal.LEAST_WORST_TIME, min_sites=facilities, max_sites=facilities, serve_all=True)
    check_site_count(study, rules)
    study.refuse_too_many_to_share_out()
    times = study.response_table(progress.part(0, 0.2))
    skipped = skip_or_refuse(study, rules, np.isinf(times.min(axis=1)), skip_unreachable, progress.part(0.2, 0.2))
    times = times[~skipped]
    required, capacity = study.sites.required, study.sites.capacity
    search = Search.begin(limits, progress.part(0.2, 1)).seeking(tr("Worst response"))
    best = smallest_radius(times, required, facilities, search if capacity is None else search.portion(1 / 3))
    if best.impossible:
        raise too_few_stations(times, required, facilities, np.inf, search)

    # Many plans share a worst response, so lean towards one that is also quick on average.
    costs = weighted_costs(times, study.demand.weight[~skipped], best.objective)
    chosen = Swaps(costs, required, search).improve(best.sites())
    if capacity is None:
        return replace(best.plan(rules, skipped), open=chosen, objective=float(times[:, chosen].min(axis=1).max()))

    allocation = Allocation.of(
        study, capacity, rules, skipped, lambda _, used: used.minutes.max(), progress.part(0.2, 0.2)
    )
    return _with_capacities(allocation, chosen, best.bound, search).plan(rules, skipped)


def _with_capacities(allocation: Allocation, start: Bools, bound: float, search: Search) -> Best:
    allocation.check_room()
    best = Best(bound)
    allocation.offer_sites(best, start)
    minutes = allocation.pairs.minutes

    def finish(model: Any) -> None:
        model.any_plan = pyo.Objective(expr=0)

    def attempt(radius: float) -> None:
        near = allocation.within(radius)
        near.offer_sites(best, start if best.open is None else best.open)
        solution = Solution()
        if best.objective > radius and len(near.pairs.site) > SMALL_PAIRS:
            solution = roomy_cover(near, np.ones(len(start)), best, search, allocation.rules.max_sites)
        if best.objective > radius and not solution.infeasible and not near.too_large(best, search):
            solution = solve(lambda: near.model(finish, search), search, first_found=True)
            near.offer_solution(best, solution)
        if solution.infeasible:
            best.tighten(minutes[minutes > radius].min(initial=np.inf))

    halve_radii(best, attempt, search)
    allocation.check_possible(best)
    return best
