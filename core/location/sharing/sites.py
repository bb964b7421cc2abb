"""Choosing sites where points are small beside the capacities, and so may be thought of as divisible.

The cost of a set of sites is then a transportation problem. Its dual has only a rent for each site, and once smoothed
is quickly solved.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
import pyomo.environ as pyo
from scipy.optimize import minimize

from ...arrays import Bools, Floats, Ints, run_starts
from ...modelling import constraints, total
from ...search import Search
from ...solver import solve
from ..plan import UNASSIGNED
from .problem import Sharing

# Takes sites and an assignment that may lack some points or overfill some sites. Returns the plan made of it, if any.
Finish = Callable[[Bools, Ints], Ints | None]

_OPTIONS = 6  # for each point
_SOFTNESS = 0.01  # of the usual cost of a unit of load
_TRIES = 2


@dataclass(frozen=True)
class Rented:
    sites: Bools
    rents: Floats
    cost: float  # about


class SiteSearch:
    def __init__(self, problem: Sharing, search: Search) -> None:
        dearest = problem.cost.max(initial=0) + problem.fixed.max(initial=0) or 1.0
        self._load = problem.load.clip(1e-3 * problem.load.mean() + 1e-300)
        fine = 3 * dearest + 5 * self._load * np.quantile(problem.cost / self._load[problem.point], 0.9)
        self.problem = replace(problem, unserved=np.where(np.isinf(problem.unserved), fine, problem.unserved))
        self._search, self._known = search, dict[bytes, Rented]()
        usual = np.median(problem.cost / self._load[problem.point]) / 4 or np.median(self.problem.unserved / self._load)
        self._softness = _SOFTNESS * float(usual or 1)

    def rented(self, sites: Bools, rents: Floats | None = None) -> Rented:
        if sites.tobytes() not in self._known:
            self._search.progress.check()
            self._known[sites.tobytes()] = self._rent(sites, np.zeros(len(sites)) if rents is None else rents)
        return self._known[sites.tobytes()]

    def prices(self, plan: Rented) -> Floats:
        """What each point pays, with the rent."""
        problem, prices = self.problem, self.problem.unserved.copy()
        for site in np.flatnonzero(plan.sites).tolist():
            point = problem.point[pairs := problem.of_site(site)]
            prices[point] = np.minimum(prices[point], problem.cost[pairs] + plan.rents[site] * problem.load[point])
        return prices

    def improve(self, plan: Rented) -> Rented:
        """Sites make way for others, close or open, while that helps."""
        settled: set[int] = set()
        while waiting := [
            own for own in (-1, *np.flatnonzero(plan.sites & ~self.problem.required)) if own not in settled
        ]:
            for site in waiting:
                settled.add(site)
                for sites in self._moves(plan, site):
                    if self._search.expired():
                        return plan
                    if (tried := self.rented(sites, plan.rents)).cost < plan.cost * (1 - 1e-6):
                        plan, settled = tried, set()
                        break
        return plan

    def _moves(self, plan: Rented, leaving: int) -> Iterator[Bools]:
        """With -1, none leaves."""
        problem, numbers = self.problem, np.arange(len(plan.sites))
        if (rest := plan.sites & (numbers != leaving)).sum() >= problem.most:
            return
        if leaving >= 0 and rest.sum() >= problem.fewest and problem.fixed[leaving] > 0:
            yield rest
        prices = self.prices(replace(plan, sites=rest))
        worth, fresh = np.where(plan.sites, np.inf, problem.worth(prices, np.zeros(len(rest)))), set[int]()
        for _ in range(min(_TRIES, int((~plan.sites).sum()))):
            while (site := int(worth.argmin())) not in fresh:
                worth[site] = problem.worth_of(site, prices, problem.fill(site, prices)[0])
                fresh.add(site)
            worth[site] = np.inf
            yield rest | (numbers == site)

    def _options(self, sites: Bools, rents: Floats) -> tuple[Ints, Floats]:
        """Each point's cheapest sites and their costs for a unit of load. The last column is to go unserved."""
        problem, pairs = self.problem, self.problem.of_sites(sites)
        unit = problem.cost[pairs] / self._load[problem.point[pairs]]
        order = np.lexsort((unit + rents[problem.site[pairs]], problem.point[pairs]))
        point, site, unit = problem.point[pairs][order], problem.site[pairs][order], unit[order]
        place = np.arange(len(point)) - np.maximum.accumulate(np.arange(len(point)) * run_starts(point))
        near, width = place < _OPTIONS, min(_OPTIONS, int(place.max(initial=0)) + 1) + 1
        option, cost = np.full((len(self._load), width), UNASSIGNED), np.full((len(self._load), width), np.inf)
        option[point[near], place[near]], cost[point[near], place[near]] = site[near], unit[near]
        cost[:, -1] = problem.unserved / self._load
        return option, cost

    def _rent(self, sites: Bools, rents: Floats) -> Rented:
        problem, load, softness = self.problem, self._load, self._softness
        option, cost = self._options(sites, rents)
        column = np.append(np.cumsum(sites) - 1, sites.sum())[option].T.copy()
        cost, room = cost.T / softness, problem.capacity[sites].clip(None, load.sum())

        def dual(own: Floats) -> tuple[float, Floats]:
            paid = cost + np.append(own, 0)[column]
            least = paid.min(axis=0)
            shares = np.exp(np.maximum(least - paid, -30))
            carried = np.bincount(column.ravel(), (shares * (load / shares.sum(axis=0))).ravel(), len(own) + 1)
            value = load @ (least - np.log(shares.sum(axis=0))) - own @ room
            return -value / load.mean(), (room - carried[:-1]) / load.mean()

        found = rents[sites] / softness
        if sites.any():
            options = {"maxfun": 60, "gtol": 0.2, "ftol": 1e-8}
            found = minimize(
                dual, found, jac=True, method="L-BFGS-B", bounds=[(0, None)] * len(found), options=options
            ).x
        rents = np.zeros(len(sites))
        rents[sites] = softness * found
        service = softness * (load @ (cost + np.append(found, 0)[column]).min(axis=0) - found @ room)
        return Rented(sites, rents, float(problem.fixed[sites].sum() + service))

    def whole_points(self, plan: Rented, finish: Finish, search: Search) -> Ints | None:
        """They need a little room to spare."""
        for spare in self.problem.load.max() * np.array([0, 0.5, 2]):
            assigned = self._assign(plan, spare, search.unhurried())
            made = finish(plan.sites, np.full(len(self._load), UNASSIGNED) if assigned is None else assigned)
            if made is not None:
                return made
        return None

    def _assign(self, plan: Rented, spare: float, search: Search) -> Ints | None:
        """By the LP, on the points that the rents leave in doubt. Those that it splits are left unassigned."""
        problem, (option, cost) = self.problem, self._options(plan.sites, plan.rents)
        paid = cost + np.append(plan.rents, 0)[option]
        doubt = paid <= paid.min(axis=1, keepdims=True) + 25 * self._softness
        assigned = np.where(
            free := doubt.sum(axis=1) > 1, UNASSIGNED, option[np.arange(len(paid)), paid.argmin(axis=1)]
        )
        taken = assigned != UNASSIGNED
        room = problem.capacity - spare - np.bincount(assigned[taken], problem.load[taken], len(plan.sites))
        doubt[:, -1] = True
        point, place = np.nonzero(doubt & free[:, None])
        site, starts = option[point, place], np.append(np.flatnonzero(run_starts(point)), len(point))

        def build() -> Any:
            model = pyo.ConcreteModel()
            model.share = pyo.Var(range(len(point)), domain=pyo.UnitInterval)
            model.whole = constraints((total(model.share, np.arange(*own)) == 1 for own in pairwise(starts)), search)
            users = ((j, np.flatnonzero(site == j)) for j in np.unique(site[site != UNASSIGNED]).tolist())
            rows = (total(model.share, own, problem.load[point[own]]) <= max(0.0, room[j]) for j, own in users)
            model.room = constraints(rows, search)
            model.cost = pyo.Objective(expr=total(model.share, weights=cost[point, place] * self._load[point]))
            return model

        if len(point):
            if (values := solve(build, search).values) is None:
                return None
            whole = values["share"] > 1 - 1e-7
            assigned[point[whole]] = site[whole]
        return assigned
