"""The covering problem on merged rows. Set cover solves one, and p-center a series of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints, spread
from ..modelling import constraints, total
from ..search import Search
from ..solver import Solution, solve
from .best import Best
from .cover_search import cover_by_swaps, essentials
from .coverage import Coverage
from .siting import hold_counts, siting_model
from .size import worth_solving

# Groups times sites. Below the first HiGHS alone is as quick, and beyond the second they do not fit in memory.
SMALL_CELLS, _MOST_DENSE_CELLS = 100_000, 50_000_000
_SWAP_STEPS = 1500


@dataclass(frozen=True)
class Covering:
    """Cover the groups `times` times each. Opening every site must be enough."""

    coverage: Coverage
    cost: Floats
    required: Bools
    times: int = 1
    min_weight: float | None = None  # None: every group
    rooms: Sequence[tuple[Floats, float]] = ()  # for `with_room`: what each site takes of a load, and that load

    def cheapest(self, search: Search) -> Best:
        best = Best(bound=self._simple_bound())
        start = self.greedy(search)
        best.offer(start, self.cost[start].sum())
        if worth_solving(best, search, *self._size()):
            values = {"open": start, "covered": self.coverage.counts(start) >= self.times}
            solution = solve(lambda: self._model(search), search, values)
            if solution.values is not None:
                chosen = self._without_spare(solution.values["open"] > 0.5)
                best.offer(chosen, self.cost[chosen].sum())
            best.take_bound(solution)
        return best

    def with_at_most(self, sites: int, search: Search, near: Bools | None = None, solving: bool = True) -> Best:
        """Any cover of no more than `sites` sites, or the proof that there is none. `near` has that many."""
        best, (groups, width), free = Best(bound=0.0), self.coverage.matrix.shape, sites - int(self.required.sum())
        plain = self.times == 1 and self.min_weight is None and free > 0 and groups * width <= _MOST_DENSE_CELLS
        if not plain or (solving and groups * width <= SMALL_CELLS):
            return self._by_solver(sites, search) if solving else best
        covers, start = self.coverage.dense(), self.greedy(search) if near is None else near
        start = (start & ~self.required) & (np.cumsum(start & ~self.required) <= free)
        chosen = cover_by_swaps(covers[~covers[:, self.required].any(axis=1)], start, _SWAP_STEPS, search)
        if chosen is None and solving:
            rows, kept = essentials(covers, self.required, search)
            left = Covering(Coverage.of(covers[rows][:, kept]), np.ones(kept.sum()), np.zeros(kept.sum(), dtype=bool))
            if (found := left._by_solver(free, search)).open is None:
                return found
            chosen = spread(found.open, kept)
        if chosen is not None:
            best.offer(chosen | self.required, self.cost[chosen | self.required].sum())
        return best

    def _by_solver(self, sites: int, search: Search) -> Best:
        best = Best(bound=0.0)
        chosen = self.greedy(search)
        if chosen.sum() > sites:
            if not worth_solving(best, search, *self._size()):
                return best
            solution = solve(lambda: self._model(search, sites), search, first_found=True)
            if solution.values is None:
                best.take_bound(solution)
                return best
            chosen = solution.values["open"] > 0.5
        best.offer(chosen, self.cost[chosen].sum())
        return best

    def with_room(self, at_most: float, search: Search) -> Solution:
        """The cheapest that also meets `rooms`, which the other methods ignore. With `at_most`, any will do."""
        return solve(lambda: self._model(search, at_most), search, first_found=at_most < np.inf)

    def with_counts(self, kinds: Ints, like: Bools, search: Search) -> Best:
        """Any cover with as many sites of each kind as `like`, or the proof that there is none."""

        def build() -> Any:
            model = self._model(search)
            hold_counts(model, kinds, like)
            return model

        best = Best(bound=0.0)
        if worth_solving(best, search, *self._size()):
            solution = solve(build, search, first_found=True)
            if solution.values is None:
                best.take_bound(solution)
            else:
                best.offer(solution.values["open"] > 0.5, 0.0)
        return best

    def _size(self) -> tuple[int, int]:
        groups = len(self.coverage.weight)
        return self.coverage.matrix.nnz, len(self.cost) + groups * (1 if self.min_weight is None else 2)

    def _model(self, search: Search, at_most: float = np.inf) -> Any:
        model = siting_model(self.required, at_most=at_most)
        model.cost = pyo.Objective(expr=total(model.open, weights=self.cost))
        model.rooms = constraints((total(model.open, weights=takes) >= load for takes, load in self.rooms), search)
        in_reach = (total(model.open, sites) for sites in self.coverage.rows())
        if self.min_weight is None:
            model.cover = constraints((sites >= self.times for sites in in_reach), search)
            return model
        domain = pyo.UnitInterval if self.times == 1 else pyo.Binary
        model.covered = pyo.Var(range(len(self.coverage.weight)), domain=domain)
        model.cover = constraints((sites >= self.times * model.covered[g] for g, sites in enumerate(in_reach)), search)
        model.share = pyo.Constraint(expr=total(model.covered, weights=self.coverage.weight) >= self.min_weight)
        return model

    def _simple_bound(self) -> float:
        extra = 0.0 if self._enough(self.coverage.counts(self.required)) else self.cost[~self.required].min()
        return float(self.cost[self.required].sum() + extra)

    def _enough(self, counts: Floats) -> bool:
        if self.min_weight is None:
            return bool((counts >= self.times).all())
        return bool(self.coverage.weight[counts >= self.times].sum() >= self.min_weight)

    def greedy(self, search: Search) -> Bools:
        chosen = self.required.copy()
        counts = self.coverage.counts(chosen)
        # When all must be covered, the groups with few options matter most.
        urgency = 1 / self.coverage.options if self.min_weight is None else self.coverage.weight
        while not self._enough(counts):
            search.progress.check()
            gain = np.where(chosen, 0.0, self.coverage.by_site @ (urgency * (counts < self.times)))
            useful = np.flatnonzero(gain > 0)
            site = useful[(self.cost[useful] / gain[useful]).argmin()]
            chosen[site] = True
            counts[self.coverage.groups_of(site)] += 1
        return self._without_spare(chosen)

    def _without_spare(self, chosen: Bools) -> Bools:
        counts = self.coverage.counts(chosen)
        for site in sorted(np.flatnonzero(chosen & ~self.required), key=lambda site: -self.cost[site]):
            groups = self.coverage.groups_of(site)
            counts[groups] -= 1
            if self._enough(counts):
                chosen[site] = False
            else:
                counts[groups] += 1
        return chosen
