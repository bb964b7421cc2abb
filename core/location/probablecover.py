"""Probable cover: the most credit, where a response earns less the longer it typically takes.

    maximise    Σ w_i credit(t_ij) y_ij
    subject to  Σ_j y_ij ≤ 1      for each point i
                y_ij ≤ x_j,  Σ x_j ≤ p

The credit never rises with t, so this is the p-median on what each point falls short of the credit that
its nearest site would give. Swaps find a plan, a Lagrangian bound rules out most sites, and the p-median's
ring model proves the rest. A credit of only 1 or 0 is maximal cover, and is solved as that.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, row_blocks
from ..calibration.forecast import Forecast
from ..errors import InputError
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search, relative_gap
from ..text import tr
from .best import Best
from .causes import check_site_count, nothing_in_reach
from .credit import Credit, CreditGoal, Curve
from .credit_audit import CreditAudit
from .maxcover import maximal_cover, note_unused
from .median_rings import prove
from .median_saddle import narrow_level
from .plan import Goal, Plan, Rules
from .study import Study
from .swaps import Swaps


def probable_cover(
    study: Study,
    standard: float,
    facilities: int,
    *,
    goal: CreditGoal = CreditGoal.IN_TIME,
    long_standard: float | None = None,
    forecast: Forecast | None = None,
    start: Bools | None = None,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    """`start` is a plan to do no worse than, even when time runs out."""
    credit = Credit(CreditGoal(goal), standard, long_standard, forecast or Forecast())
    audit = CreditAudit(credit.goal, standard, long_standard, credit.forecast, credit.is_plain_cover)
    rules, required = Rules(Goal.MOST_COVER, standard, max_sites=facilities), study.sites.required
    check_site_count(study, rules)
    if study.sites.capacity is not None:
        raise InputError(tr("This model takes no capacities. Leave them out, or use maximal cover."))
    if credit.is_plain_cover:
        return replace(maximal_cover(study, standard, facilities, limits=limits, progress=progress), audit=audit)

    times, curve = study.response_table(progress.part(0, 0.15)), credit.curve()
    earning = (study.demand.weight > 0) & (curve(times.min(axis=1)) > 0)
    if not earning.any():
        progress.warn(nothing_in_reach(study, standard + credit.fade, progress.part(0.15, 0.15)))
    times, weight = times[earning], study.demand.weight[earning]
    full, costs = _shortfalls(times, weight, curve, progress.part(0.15, 0.2))
    starts = [required] if start is None else [required, start | required]
    search = Search.begin(limits, progress.part(0.2, 1))
    least = _least_shortfall(costs, weight, required, min(facilities, study.site_count), starts, full, search)

    chosen = _without_spare(curve(times[:, least.sites()]), required, least.sites())
    earned = float(weight @ credit.mean(times[:, chosen].min(axis=1, initial=np.inf)))
    best = Best(earned + max(0.0, least.objective - least.bound), maximise=True)
    best.offer(chosen, earned)
    plan = replace(best.plan(rules, np.zeros_like(earning)), heuristic=least.heuristic, audit=audit)
    note_unused(plan, facilities, progress)
    return plan


def _shortfalls(times: Floats, weight: Floats, curve: Curve, progress: Progress) -> tuple[float, Floats]:
    """The credit with every site open, and what each point lacks of its part when served from each site."""
    full, costs = 0.0, np.empty(times.shape)
    for block in row_blocks(*times.shape):
        progress.step(block.start / len(times))
        credits = curve(times[block]) * weight[block, None]
        most = credits.max(axis=1, keepdims=True)
        full, costs[block] = full + float(most.sum()), most - credits
    return full, costs


class _Shortfall(Best):
    """What a plan lacks of the `full` credit. Its gap is judged as a share of the credit that it earns."""

    def __init__(self, full: float, gap: float) -> None:
        super().__init__(0.0)
        self._full, self._gap = full, gap

    def settled(self, search: Search) -> bool:
        gap = relative_gap(self._full - self.objective, self._full - self.bound)
        return self.bound >= self.objective or gap <= max(self._gap, PROOF_GAP / 2)

    def for_solver(self, search: Search) -> Search:
        """The solver measures its gap against the shortfall. A better plan only makes this one stricter."""
        gap = self._gap * max(0.0, self._full - self.objective) / self.objective
        return replace(search, limits=replace(search.limits, gap=min(gap, 1.0)))


def _least_shortfall(
    costs: Floats, weight: Floats, required: Bools, count: int, starts: list[Bools], full: float, search: Search
) -> Best:
    least, swaps = _Shortfall(full, search.limits.gap), Swaps(costs, required, search)
    for start in starts:
        if start.sum() <= count:
            chosen = swaps.improve(swaps.fill(start, count))
            least.offer(chosen, swaps.total(chosen))
    if count == required.sum():
        least.tighten(least.objective)
    if not least.settled(search):
        narrowed = narrow_level(costs, weight, required, least, search.portion(0.8))
        if not least.settled(search):
            prove(costs, narrowed, least, least.for_solver(search), level=True)
    return least


def _without_spare(credits: Floats, required: Bools, chosen: Bools) -> Bools:
    """Close each site whose every point has another that is as good. `credits` has a column for each open site."""
    sites, chosen = np.flatnonzero(chosen), chosen.copy()
    gives_best = (credits == credits.max(axis=1, keepdims=True)) & (credits > 0)
    givers = gives_best.sum(axis=1)
    for site, points in zip(sites, gives_best.T, strict=True):
        if not required[site] and (givers[points] > 1).all():
            chosen[site] = False
            givers -= points
    return chosen
