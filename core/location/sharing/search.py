"""The steps for a large problem with capacities, in their order."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...search import Search
from ..best import Best
from .bound import Priced, price, priced_in_parts
from .neighbours import resolve
from .problem import Sharing
from .sites import Finish, Rented, SiteSearch
from .whole import dive, settle_prices, whole_bound

# With more points than this to a site, they count as divisible.
_SMALL_POINTS = 80
_MOST_SWAPPED_SITES = 120
_NEAR = 3  # times the usual cost
# The bound rests when this many rounds have together closed less than this share of the gap.
_PATIENCE, _LEAST_CLOSED = 2, 0.02


class SharingSearch:
    """`best` is in the costs of the problem."""

    def __init__(self, problem: Sharing, finish: Finish, bound: float, shown: Callable[[float], float] = float) -> None:
        must = problem.load[np.isinf(problem.unserved)].sum() * (1 - 1e-6)
        needed = int((np.cumsum(np.sort(problem.capacity)[::-1]) < must).sum() + (must > 0))
        self.problem = replace(problem, fewest=min(problem.most, max(problem.fewest, needed)))
        self.best, self._finish, self._shown = Best(bound), finish, shown
        self.priced: Priced | None = None

    def offer(self, sites: Bools, assigned: Ints | None) -> None:
        if assigned is not None:
            self.best.offer(sites, self.problem.fixed[sites].sum() + self.problem.paid(assigned).sum(), assigned)

    def run(self, start: Bools, search: Search) -> None:
        problem, best = self.problem, self.best
        divisible = len(problem.load) > _SMALL_POINTS * max(1, int(start.sum()))
        first = search.portion(1 if divisible else 0.3)
        chooser = SiteSearch(problem.only(_near(problem, start)), first)
        plan = self._settle(chooser, start, None, first)
        prices, bounds = chooser.prices(plan), [-np.inf] * _PATIENCE
        prices = prices.clip(0, 20 * np.quantile(prices, 0.9) + prices.mean())
        scale, shares, rng = prices + prices.mean() + 1e-300, start.astype(float), np.random.default_rng(0)
        for found in price(problem, prices, scale, best, first, priced_in_parts):
            self.priced, shares = found
            best.tighten(min(best.objective, self.priced.bound))
            search.report(self._shown(best.objective), self._shown(best.bound))
            bounds.append(self.priced.bound)
            gap = min(best.objective, 2 * plan.cost) - bounds[-1]
            if best.settled(search) or bounds[-1] - bounds[-1 - _PATIENCE] <= _LEAST_CLOSED * gap:
                break
        if not best.settled(search):
            plan = self._settle(chooser, self._favoured(shares), plan, first)
        idle = 0
        if not divisible and self.priced is not None and not best.settled(search):
            shares = self._dive(chooser, self.priced, search.portion(0.4))
        while (
            idle < (25 if divisible else 3 * (best.open is None)) and not best.settled(search) and not first.expired()
        ):
            before, drawn = plan, self._favoured((shares + 0.3 * plan.sites) * rng.random(len(shares)), shares)
            plan = self._settle(chooser, drawn, plan, first)
            idle = idle + 1 if plan is before else 0
            search.report(self._shown(best.objective), self._shown(best.bound))
        if not divisible and best.assigned is not None and not best.settled(search):
            worth = np.zeros(len(shares)) if self.priced is None else self.priced.worth
            promise = shares + 0.05 * (1 - worth.argsort().argsort() / len(worth))
            self._resolve(promise, best.assigned, search)

    def _dive(self, chooser: SiteSearch, priced: Priced, search: Search) -> Floats:
        """Raises the bound, offers a plan, and returns the sites' shares."""
        problem, best = self.problem, self.best
        near = problem.only(problem.cost < (2 * priced.prices + priced.prices.mean())[problem.point])
        priced, shares = settle_prices(near, priced, search.portion(0.4))
        best.tighten(min(best.objective, whole_bound(problem, priced.prices, search)))
        if not best.settled(search):
            sites, assigned = dive(near, priced, shares, search)
            self.offer(sites, self._finish(sites, assigned))
            self.offer(sites, chooser.whole_points(chooser.rented(sites), self._finish, search))
        search.report(self._shown(best.objective), self._shown(best.bound))
        return shares

    def _resolve(self, promise: Floats, assigned: Ints, search: Search) -> None:
        problem, best, latest, offered = self.problem, self.best, None, time.monotonic()
        near = problem.only(_near(problem, best.sites()) | (assigned[problem.point] == problem.site))
        for latest in resolve(near, best.sites(), assigned, promise, search):
            # Checking a whole plan takes longer than improving a part of it.
            if time.monotonic() - offered > 1e-6 * len(problem.point):
                self.offer(latest[0], self._finish(*latest))
                search.report(self._shown(best.objective), self._shown(best.bound))
                offered = time.monotonic()
            if best.settled(search):
                return
        if latest is not None:
            self.offer(latest[0], self._finish(*latest))

    def _favoured(self, merit: Floats, shares: Floats | None = None) -> Bools:
        problem = self.problem
        count = np.clip(round((merit if shares is None else shares).sum()), problem.fewest, problem.most)
        return np.argsort(-(merit + 9 * problem.required), kind="stable").argsort() < max(count, problem.required.sum())

    def _settle(self, chooser: SiteSearch, sites: Bools, known: Rented | None, search: Search) -> Rented:
        plan = chooser.rented(sites)
        plan = chooser.improve(plan) if sites.sum() <= _MOST_SWAPPED_SITES else plan
        if known is not None and plan.cost >= known.cost and self.best.open is not None:
            return known
        self.offer(plan.sites, chooser.whole_points(plan, self._finish, search))
        return plan


def _near(problem: Sharing, sites: Bools) -> Bools:
    """The pairs that do not cost far more than these sites do."""
    pairs, least = problem.of_sites(sites), np.full(len(problem.load), np.inf)
    np.minimum.at(least, problem.point[pairs], problem.cost[pairs])
    counts = np.bincount(problem.point, minlength=len(least))
    mean = np.bincount(problem.point, problem.cost, len(least)) / counts.clip(1)
    served = np.isfinite(least)
    usual = least[served].sum() / (mean[served].sum() or 1)
    return problem.cost <= (1.7 * least + _NEAR * usual * mean)[problem.point]
