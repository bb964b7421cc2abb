"""The best plan that keeps so many of today's stations E, and opens so many candidates C.

    minimise    the loss of x
    subject to  Σ_{j in E} x_j = |E| − closed,    Σ_{j in C} x_j = opened

One change is found by trying them all. More are a p-median, or a p-center, with a count for each kind of site.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Bools, row_blocks
from ...progress import Progress
from ...search import Search
from ..best import Best
from ..median_rings import prove
from ..median_saddle import narrow_level
from ..radii import narrow_radius
from ..swaps import Swaps
from .losses import Losses


def least_loss(losses: Losses, existing: Bools, required: Bools, closed: int, opened: int, search: Search) -> Best:
    if closed == opened == 1 and not losses.largest:
        return _proved(losses, _best_move(losses, existing, required, search.progress))
    start = _one_by_one(losses, existing, required, closed, opened, search.progress)
    if closed + opened <= 1:
        return _proved(losses, start)
    # Sites that cannot change are left out, or held open.
    sites = np.flatnonzero(existing | (opened > 0))
    held = (required if closed else existing)[sites]
    own = losses if opened else replace(losses, costs=losses.costs[:, sites])
    found = (_least_largest if losses.largest else _least_sum)(own, existing[sites], held, start[sites], search)
    if found.open is not None:
        found.open = np.isin(np.arange(len(existing)), sites[found.open])
    return found


def _proved(losses: Losses, chosen: Bools) -> Best:
    best = Best(losses.of_plan(chosen))
    best.offer(chosen, best.bound)
    return best


def _one_by_one(
    losses: Losses, existing: Bools, required: Bools, closed: int, opened: int, progress: Progress
) -> Bools:
    chosen = existing.copy()
    for _ in range(opened):
        free = np.flatnonzero(~chosen)
        chosen[free[losses.with_each(chosen, progress)[free].argmin()]] = True
    for _ in range(closed):
        free = np.flatnonzero(chosen & existing & ~required)
        chosen[free[losses.without_each(chosen)[free].argmin()]] = False
    return chosen


def _best_move(losses: Losses, existing: Bools, required: Bools, progress: Progress) -> Bools:
    """A closure changes the loss only at the points that the station served, so one pass prices every move."""
    stations, candidates = np.flatnonzero(existing), np.flatnonzero(~existing)
    slot, first, second = losses.two_nearest(existing)
    table = np.tile(losses.with_each(existing, progress), (len(stations), 1))
    for place in range(len(stations)):
        served = np.flatnonzero((slot == place) & (second > first))
        for block in row_blocks(len(served), len(existing)):
            progress.check()
            rows = served[block]
            table[place] += (losses.costs[rows].clip(first[rows, None], second[rows, None]) - first[rows, None]).sum(
                axis=0
            )
    table[required[stations]] = np.inf
    place, entering = divmod(int(table[:, candidates].argmin()), len(candidates))
    chosen = existing.copy()
    chosen[stations[place]], chosen[candidates[entering]] = False, True
    return chosen


def _least_largest(losses: Losses, existing: Bools, held: Bools, start: Bools, search: Search) -> Best:
    kinds = existing.astype(np.int64)
    return narrow_radius(losses.costs, held, start, lambda covering: covering.with_counts(kinds, start, search), search)


def _least_sum(losses: Losses, existing: Bools, held: Bools, start: Bools, search: Search) -> Best:
    # However the closures fall, a point keeps one of its nearest stations, and pays no more than that one costs.
    closed, costs, kinds = int((existing & ~start).sum()), losses.costs, existing.astype(np.int64)
    today = np.column_stack((costs[:, existing], costs.max(axis=1)))
    most = np.minimum(np.partition(today, closed, axis=1)[:, closed], costs[:, held].min(axis=1, initial=np.inf))
    at_stake = most > costs.min(axis=1)
    if not at_stake.any():
        return _proved(losses, start)
    settled = float(most[~at_stake].sum())
    costs = costs[at_stake]
    np.minimum(costs, most[at_stake, None], out=costs)

    part, swaps = Best(float(costs.min(axis=1).sum())), Swaps(costs, held, search, kinds)
    start = swaps.improve(start)
    part.offer(start, swaps.total(start))
    search = _for_part(search, losses, settled, part.objective)
    if not part.settled(search):
        narrowed = narrow_level(costs, losses.weight[at_stake], held, part, search.portion(0.8), kinds)
        if not part.settled(search):
            prove(costs, narrowed, part, search, level=True, kinds=kinds)
    best = Best(settled + part.final_bound)
    best.offer(part.sites(), settled + part.objective)
    best.heuristic = part.heuristic
    return best


def _for_part(search: Search, losses: Losses, settled: float, part: float) -> Search:
    """The gap that is allowed is a share of the planner's figure, which a credit's loss can far exceed."""
    if losses.full is None or not part:
        return search
    gap = search.limits.gap * max(0.0, losses.full - settled - part) / part
    return replace(search, limits=replace(search.limits, gap=min(gap, 1.0)))
