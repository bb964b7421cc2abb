"""The least time that covers a given weight: the ε-constraint problem of time against coverage.

    minimise    Σ c_ij y_ij                    over the pairs within the standard
    subject to  Σ_j y_ij = s_i,  y_ij ≤ x_j    s_i binary
                Σ x_j ≤ p,  Σ w_i s_i ≥ target

Charging μ for each unit of weight left out turns this into a p-median with one more site, which
is always open and costs μ w_i. That problem's swaps and Lagrangian bound find a plan and rule
out most sites, and only the rest are given to HiGHS.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints
from ..modelling import constraints, total
from ..search import PROOF_GAP, Search
from ..solver import Solution, solve
from .best import Best
from .coverage import Coverage
from .maxcover import another_cover
from .median_bound import narrow
from .plan import SUM_TOLERANCE, UNASSIGNED
from .siting import siting_model
from .size import fits_solver, worth_solving
from .swaps import Swaps

# Of the weight, where that is not whole: plans that differ by less count as covering the same.
FRONT_GRAIN = 1e-6
_MOST_TIES = 8
_PRICE_HALVINGS = 9
# Each price gives a valid bound, and each rules out different sites.
_PRICE_FACTORS = (1.0, 1.4, 0.75, 2.5, 5.0)


@dataclass(frozen=True)
class Tradeoff:
    costs: Floats  # a row for each point; infinite beyond the standard
    weight: Floats  # all above 0
    required: Bools
    count: int

    def covered(self, best: Best) -> float:
        return float(self.weight[np.asarray(best.assigned) != UNASSIGNED].sum())

    def least_time(self, target: float, enough: Bools, most: float, search: Search) -> Best:
        """The sites `enough` cover the target, and no plan covers over `most`. Among ties, covers the most."""
        target = self._attainable(target)
        best = Best(self._knapsack_bound(target))
        self._offer(best, enough, target)
        if target >= self._attainable(most) and self._list_widest(best, enough, target, search.portion(0.3)):
            return best
        price = self._find_price(best, target, search.portion(0.3))
        kept = self._rule_out(best, target, price, search.portion(0.5))
        usable = np.isfinite(self.costs) & kept
        size = 4 * int(usable.sum()), 2 * (int(usable.sum()) + len(self.weight))
        solving = worth_solving(best, search, *size)
        if not fits_solver(*size):
            return best
        pairs = np.nonzero(usable)
        if solving:
            self._prove(best, pairs, target, search)
        if best.settled(search.exact()) and self.covered(best) < most * (1 - SUM_TOLERANCE):
            self._cover_more(best, pairs, search)
        return best

    def _prove(self, best: Best, pairs: tuple[Ints, ...], target: float, search: Search) -> None:
        """The solver cannot see a sliver of weight. Where its plan lacks one, it is told to serve some other point."""
        short: list[Bools] = []

        def build() -> Any:
            model = self._model(pairs, target, search)
            model.more = constraints((total(model.served, np.flatnonzero(~own)) >= 1 for own in short), search)
            return model

        while not best.settled(search):
            start = {"open": best.sites(), "serve": np.asarray(best.assigned)[pairs[0]] == pairs[1]}
            start["served"] = np.asarray(best.assigned) != UNASSIGNED
            solution = solve(build, search, start)
            if solution.values is None:
                return
            sites, time, assigned = self._read(solution)
            if self.weight[assigned != UNASSIGNED].sum() >= target:
                best.offer(sites, time, assigned)
                best.take_bound(solution)
                return
            self._offer(best, sites, target)
            best.take_bound(solution)
            short.append(assigned != UNASSIGNED)

    @cached_property
    def _whole(self) -> bool:
        return bool((self.weight == np.floor(self.weight)).all())

    def _attainable(self, target: float) -> float:
        """Less the slack of a sum, which must not be enough to leave a point out."""
        target -= np.clip(self.weight.min() / 2, 1e-13 * self.weight.sum(), SUM_TOLERANCE * self.weight.sum())
        return float(np.ceil(target)) if self._whole else target

    def _knapsack_bound(self, target: float) -> float:
        """With every site open, and points divisible."""
        nearest = self.costs.min(axis=1)
        order = np.argsort(nearest / self.weight)[: np.isfinite(nearest).sum()]
        weight = self.weight[order]
        return float(((target - (np.cumsum(weight) - weight)).clip(0, weight) / weight) @ nearest[order])

    def _offer(self, best: Best, sites: Bools, target: float) -> None:
        """Serve the points that are cheapest for their weight."""
        nearest = self.costs[:, sites].min(axis=1, initial=np.inf)
        order = np.argsort(nearest / self.weight)[: np.isfinite(nearest).sum()]
        reached = np.append(0, np.cumsum(self.weight[order]))
        if reached[-1] < target:
            return
        served, taken = nearest == 0, int(np.searchsorted(reached, target))
        if taken:
            rest = order[taken - 1 :]
            filling = rest[reached[taken - 1] + self.weight[rest] >= target]
            served[order[: taken - 1]] = served[filling[nearest[filling].argmin()]] = True
        best.offer(*self._plan(sites, served))

    def _plan(self, sites: Bools, served: Bools) -> tuple[Bools, float, Ints]:
        site = np.where(sites, self.costs, np.inf).argmin(axis=1)
        return sites, float(self.costs[served, site[served]].sum()), np.where(served, site, UNASSIGNED)

    def _read(self, solution: Solution) -> tuple[Bools, float, Ints]:
        values = solution.values or {}
        sites = values["open"] > 0.5
        free = self.costs[:, sites].min(axis=1, initial=np.inf) == 0
        return self._plan(sites, free | (values["served"] > 1e-3))

    def _list_widest(self, best: Best, first: Bools, target: float, search: Search) -> bool:
        """Often one plan, or a few, cover the most. Trying them all is a proof; returns whether it was finished."""
        reach, known = np.isfinite(self.costs), [first]
        coverage = Coverage.of(reach, self.weight)
        while len(known) <= _MOST_TIES and not search.expired():
            sites = known[-1]
            weight = self.weight[reach[:, sites].any(axis=1)]
            # With a point or a site to spare, the choices are too many.
            if weight.sum() - weight.min(initial=np.inf) >= target or sites.sum() < min(self.count, len(sites)):
                return False
            self._offer(best, sites, target)
            if sites.all():
                best.tighten(best.objective)
                return True
            solution = another_cover(coverage, self.required, self.count, target - self._whole / 2, known, search)
            if solution.infeasible:
                best.tighten(best.objective)
            if solution.values is None:
                return solution.infeasible
            known.append(solution.values["open"] > 0.5)
        return False

    def _priced(self, price: float, kept: Bools, start: Bools, search: Search) -> tuple[Floats, Swaps, Bools]:
        """The p-median at this price on the kept sites, and a good plan for it."""
        costs = np.column_stack((self.costs[:, kept], price * self.weight))
        swaps = Swaps(costs, np.append(self.required[kept], True), search)
        return (
            costs,
            swaps,
            swaps.improve(swaps.fill(np.append(start[kept], True), min(self.count, int(kept.sum())) + 1)),
        )

    def _find_price(self, best: Best, target: float, search: Search) -> float:
        """About the lowest price at which a good plan covers the target of its own accord."""
        everywhere = np.ones(len(self.required), dtype=bool)
        per_weight = (self.costs / self.weight[:, None])[np.isfinite(self.costs)]
        low, high = 0.0, float(np.median(per_weight, overwrite_input=True)) or 1.0
        del per_weight
        bracketed, halvings = False, 0
        while halvings < _PRICE_HALVINGS and not search.expired():
            price = (low + high) / 2 if bracketed else high
            reaches = False
            for start in (best.sites(), self.required):
                costs, _, chosen = self._priced(price, everywhere, start, search)
                self._offer(best, chosen[:-1], target)
                reaches |= float(self.weight[costs[:, chosen].argmin(axis=1) < chosen.sum() - 1].sum()) >= target
            halvings += 1
            if reaches:
                high, bracketed = price, True
            else:
                low, high = price, high if bracketed else 4 * high
        return high

    def _rule_out(self, best: Best, target: float, price: float, search: Search) -> Bools:
        """The sites that a plan as good as the best could open."""
        kept = np.ones(len(self.required), dtype=bool)
        for factor in _PRICE_FACTORS:
            if search.expired() or kept.sum() <= 2 * self.count:
                break
            costs, swaps, chosen = self._priced(factor * price, kept, best.sites(), search)
            priced = Best(0.0)
            priced.offer(chosen, swaps.total(chosen))
            refund = factor * price * (self.weight.sum() - target)
            scale = costs[:, chosen].min(axis=1)
            narrowed = narrow(
                costs,
                scale + scale.mean() + 1e-12,
                np.append(self.required[kept], True),
                swaps,
                priced,
                search,
                ceiling=best.objective + refund,
            )
            self._offer(best, np.isin(np.arange(len(kept)), np.flatnonzero(kept)[priced.sites()[:-1]]), target)
            # The difference of two large sums is good only to their rounding.
            best.tighten(min(best.objective, priced.bound - refund - 1e-12 * refund))
            kept[kept] = narrowed.kept[:-1]
            kept |= best.sites()
        return kept

    def _cover_more(self, best: Best, pairs: tuple[Ints, ...], search: Search) -> None:
        """A plan that is as quick and covers more would dominate this one."""
        while True:
            target = self.covered(best) + (1 if self._whole else FRONT_GRAIN * self.weight.sum())
            quick = best.objective * (1 + PROOF_GAP)
            solution = solve(lambda t=target, q=quick: self._model(pairs, t, search, q), search)  # type: ignore[misc]
            if solution.values is None:
                return
            sites, time, assigned = self._read(solution)
            if self.weight[assigned != UNASSIGNED].sum() <= self.covered(best) or time > quick:
                return
            best.open, best.objective, best.assigned = sites, time, assigned
            best.bound = min(best.bound, best.objective)

    def _model(self, pairs: tuple[Ints, ...], target: float, search: Search, most_time: float | None = None) -> Any:
        point, site = pairs
        starts = np.searchsorted(point, np.arange(len(self.weight) + 1))
        model = siting_model(self.required, at_most=self.count)
        model.serve = pyo.Var(range(len(point)), domain=pyo.UnitInterval)
        # With weights of 1, the cheapest way to reach a whole target serves whole points anyway.
        domain = pyo.UnitInterval if (self.weight == 1).all() else pyo.Binary
        model.served = pyo.Var(range(len(self.weight)), domain=domain)
        model.one_site = constraints(
            (total(model.serve, np.arange(*starts[i : i + 2])) == model.served[i] for i in range(len(self.weight))),
            search,
        )
        model.only_if_open = constraints((model.serve[k] <= model.open[j] for k, j in enumerate(site.tolist())), search)
        model.cover = pyo.Constraint(expr=total(model.served, weights=self.weight) >= target)
        model.time = pyo.Objective(expr=total(model.serve, weights=self.costs[point, site]))
        if most_time is not None:
            model.as_quick = pyo.Constraint(expr=model.time.expr <= most_time)
        return model
