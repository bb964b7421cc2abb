"""Ruling out more p-median sites by probing.

With few sites to open, the Lagrangian bound lies well below the optimum and its worths rule out
little. So suppose a site open and raise the bound for that case alone. If it passes the best plan,
no better plan has the site; and each site that goes raises the bound for the rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..search import Search
from .best import Best
from .median_bound import Narrowed, rule_in_and_out
from .swaps import Swaps

# Beyond these, one site moves the bound too little for probing to pay.
_MOST_FREE_PLACES = 25
_MOST_CELLS = 2_000_000
_STEPS = 30
_MOMENTUM = 0.6
_DEEPEST = 4


def probe(costs: Floats, weight: Floats, narrowed: Narrowed, swaps: Swaps, best: Best, search: Search) -> Narrowed:
    count = int(best.sites().sum())
    if count - narrowed.forced.sum() > _MOST_FREE_PLACES or narrowed.kept.sum() * len(costs) > _MOST_CELLS:
        return narrowed
    prober = _Prober(np.ascontiguousarray(costs.T), weight, count, narrowed.grain, swaps, best, search)
    case: Narrowed | None = narrowed
    for depth in range(1, _DEEPEST + 1):
        if case is not None and not search.expired():
            case = prober.thin_out(case, depth)
    if case is None:
        best.tighten(best.objective)
        return narrowed
    return replace(case, kept=case.kept | best.sites(), forced=case.forced & best.sites())


@dataclass(frozen=True)
class _Prober:
    costs: Floats  # a row for each site
    weight: Floats
    count: int
    grain: float
    swaps: Swaps
    best: Best
    search: Search

    def thin_out(self, case: Narrowed, depth: int) -> Narrowed | None:
        """Probe its sites, the least promising first, until one resists. None if no better plan is in the case."""
        while (found := self._climb(case)) is not None:
            case, worth = found
            self.search.report(self.best.objective, self.best.bound)
            free = np.flatnonzero(case.kept & ~case.forced)
            if depth == 0 or self.search.expired():
                return case
            kept = case.kept.copy()
            # The bound is raised again after each few, as that rules out others for less than a probe.
            for site in free[np.argsort(-worth[free])][: 1 + len(free) // 8]:
                forced = case.forced.copy()
                forced[site] = True
                if self.thin_out(replace(case, kept=kept.copy(), forced=forced), depth - 1) is not None:
                    return replace(case, kept=kept)
                kept[site] = False
            case = replace(case, kept=kept)
        return None

    def _climb(self, case: Narrowed) -> tuple[Narrowed, Floats] | None:
        """Raise the case's bound and narrow it, or return None if that leaves no room for a better plan."""
        sites = np.flatnonzero(case.kept)
        if len(sites) < self.count:
            return None
        if len(sites) == self.count or case.forced.sum() == self.count:
            self._try(case.kept if len(sites) == self.count else case.forced)
            return None
        costs, forced = self.costs[sites], case.forced[sites]
        ceiling = costs[forced].min(axis=0, initial=np.inf)
        prices, direction, step = np.minimum(case.prices, ceiling), np.zeros(len(self.weight)), 1.0
        top: tuple[float, Floats, Floats, Bools] = (-np.inf, prices, np.zeros(len(sites)), forced)
        for _ in range(_STEPS):
            worth = np.minimum(costs, prices).sum(axis=1) - prices.sum()
            chosen = np.zeros(len(sites), dtype=bool)
            chosen[np.argpartition(np.where(forced, -np.inf, worth), self.count - 1)[: self.count]] = True
            bound = float(prices.sum() + worth[chosen].sum())
            if self._room(bound, prices) < 0:
                return None
            if bound > top[0]:
                top = (bound, prices, worth, chosen)
            else:
                step *= 0.9
            direction = 1 - (costs[chosen] < prices).sum(axis=0) + _MOMENTUM * direction
            direction[(prices >= ceiling) & (direction > 0)] = 0
            if not (length := self.weight @ direction**2):
                break
            prices = (prices + step * (self.best.objective - bound) / length * self.weight * direction).clip(0, ceiling)

        bound, prices, worth, chosen = top
        all_worth, all_chosen = np.zeros(len(case.kept)), np.zeros(len(case.kept), dtype=bool)
        all_worth[sites], all_chosen[sites] = worth, chosen
        self._try(all_chosen)
        kept, forced = rule_in_and_out(case.kept, case.forced, all_chosen, all_worth, self._room(bound, prices))
        narrower = replace(case, kept=kept, forced=forced, prices=prices)
        return (
            self._climb(narrower) if kept.sum() == self.count or forced.sum() == self.count else (narrower, all_worth)
        )

    def _room(self, bound: float, prices: Floats) -> float:
        """How far the bound may rise and still allow a better plan."""
        return self.best.objective - self.grain - bound + 1e-11 * (self.best.objective + prices.sum())

    def _try(self, chosen: Bools) -> None:
        if (total := self.costs[chosen].min(axis=0).sum()) < self.best.objective:
            self.best.offer(chosen, total)
            improved = self.swaps.improve(chosen)
            self.best.offer(improved, self.swaps.total(improved))
