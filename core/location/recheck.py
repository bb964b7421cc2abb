"""Recompute a plan's figures and rules from the plan and the travel times alone.

Nothing here is shared with the models, so a fault in one of their shortcuts cannot hide.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Bools, Ints
from ..errors import RecheckError
from ..progress import SILENT, Progress
from ..text import tr
from ..travel.times import as_region, cutoff
from .plan import UNASSIGNED, Goal, Outcome, Plan
from .study import Study

# Above the solver's feasibility tolerance, and far below anything that shows in a result.
TOLERANCE = 5e-7


def recheck(plan: Plan, study: Study, progress: Progress = SILENT) -> Outcome:
    outcome = measure(study, plan.open, plan.rules.standard, plan.assigned, progress)
    if plan.audit is not None:
        outcome = plan.audit.restate(study, outcome)
    faults = list(_faults(plan, study, outcome))
    if faults:
        raise RecheckError(
            tr(
                "The plan failed its recheck, so nothing was written: {faults}. "
                "This is a fault in Response Planner or its solver; please report it with the inputs."
            ).format(faults="; ".join(faults))
        )
    return outcome


def measure(study: Study, open_sites: Bools, standard: float, assigned: Ints | None, progress: Progress) -> Outcome:
    count, weight, sites = study.demand_count, study.demand.weight, np.flatnonzero(open_sites)
    site, minutes, cover_count = np.full(count, UNASSIGNED), np.full(count, np.inf), np.zeros(count, dtype=np.int64)
    if assigned is None:
        found = study.nearest_responses(progress, sites, standard if math.isfinite(standard) else 0.0)
    else:
        found = study.responses(progress, sites)
    for block, responses in found:
        cover_count += (responses <= cutoff(standard)).sum(axis=0)
        for index, response in zip(block, responses, strict=True):
            takes = response < minutes if assigned is None else (assigned == index) & np.isfinite(response)
            site[takes], minutes[takes] = index, response[takes]
    if math.isinf(standard) and (region := as_region(study.travel)):
        # With no standard, every site that can get there at all counts.
        cover_count[:] = 0
        for index in sites.tolist():
            progress.check()
            cover_count += region[0].reached_from(index)

    served, covered = site != UNASSIGNED, minutes <= cutoff(standard)
    worst_by_site = np.full(study.site_count, np.nan)
    np.fmax.at(worst_by_site, site[served], minutes[served])
    return Outcome(
        site=site,
        minutes=minutes,
        covered=covered,
        cover_count=cover_count,
        load=np.bincount(site[served], study.demand.load[served], study.site_count).astype(float),
        weight_by_site=np.bincount(site[served], weight[served], study.site_count).astype(float),
        minutes_by_site=np.bincount(site[served], weight[served] * minutes[served], study.site_count).astype(float),
        worst_by_site=worst_by_site,
        covered_share=float(weight[covered].sum() / weight.sum()),
        share_by_count=np.bincount(cover_count * covered, weight) / weight.sum(),
        mean_minutes=float(np.average(minutes[served], weights=weight[served])) if weight[served].any() else None,
        worst_minutes=float(minutes[served].max()) if served.any() else None,
    )


def _faults(plan: Plan, study: Study, outcome: Outcome) -> Iterator[str]:
    rules, counted = plan.rules, ~plan.skipped
    if (study.sites.required & ~plan.open).any():
        yield tr("a required site is closed")
    if not rules.min_sites <= plan.open.sum() <= rules.max_sites:
        yield tr("the number of sites is wrong")
    if plan.assigned is not None and (plan.assigned != outcome.site).any():
        yield tr("a point is given to a site that is closed or cannot reach it")
    if study.sites.capacity is not None and (outcome.load > study.sites.capacity * (1 + TOLERANCE)).any():
        yield tr("a site is over its capacity")
    if rules.serve_all and not outcome.covered[counted].all():
        yield tr("a point is not served")

    well_covered = outcome.covered & (outcome.cover_count >= rules.cover_count)
    if (well_covered & plan.skipped).any():
        yield tr("a point was skipped although it can be reached")
    weight = study.demand.weight
    missed = weight[counted & ~well_covered].sum()
    if missed > (1 - rules.min_share + TOLERANCE * (rules.min_share < 1)) * weight[counted].sum():
        yield tr("too little demand is covered")

    if plan.audit is not None:
        yield from plan.audit.faults(plan, study, outcome)
    objective = _objective(plan, study, outcome)
    if not math.isclose(objective, plan.objective, rel_tol=1e-9):
        yield tr("the objective is {actual}, not {claimed}").format(actual=objective, claimed=plan.objective)
    sign = -1 if rules.goal is Goal.MOST_COVER else 1
    if plan.bound is not None and sign * (plan.bound - objective) > TOLERANCE * abs(objective):
        yield tr("the plan is better than its own bound")


def _objective(plan: Plan, study: Study, outcome: Outcome) -> float:
    goal, counted = plan.rules.goal, ~plan.skipped & outcome.served
    if plan.audit is not None:
        return plan.audit.objective(plan, study, outcome)
    if goal is Goal.LEAST_PLAIN_TIME:
        return float(outcome.minutes[counted].sum())
    if goal is Goal.LEAST_COST:
        return float(study.sites.cost[plan.open].sum())
    if goal is Goal.MOST_COVER:
        return float(study.demand.weight[outcome.covered].sum())
    if goal is Goal.LEAST_TOTAL_TIME:
        return float(study.demand.weight[counted] @ outcome.minutes[counted])
    return float(outcome.minutes[counted].max(initial=0))
