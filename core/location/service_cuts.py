"""What points pay at their cheapest open site, with no variable for each pair (Fischetti et al. 2017).

At any price λ_i a point pays at least λ_i − Σ_j max(0, λ_i − c_ij) x_j, with equality where λ_i is what it does pay.
Neighbouring points share one such row, and rows are added where a solution claims too little.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, repeat
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints, row_blocks
from ..modelling import constraints, total
from ..search import Search
from ..solver import Solution
from ..sparse import compressed
from .best import Best

_MOST_GROUPS = 400
_MOST_RELAXED_ROUNDS = 40
_STALLED = 2e-5
_IDLE_ROUNDS = 4
_MOST_REPEATS = 20


class ServiceCuts:
    def __init__(self, costs: Floats, nearest: Ints) -> None:
        """`costs` has a row for each point, and is infinite where a site may not serve it. `nearest` groups them."""
        self._costs, count = costs, len(costs)
        group = np.arange(count) if count <= _MOST_GROUPS else np.unique(nearest, return_inverse=True)[1] % _MOST_GROUPS
        self._members = compressed((np.ones(count), (group, np.arange(count))))
        self._least = self._members @ costs.min(axis=1)
        # Each has its group, constant, sites, slopes, and the rounds since it last held a solution back.
        self._cuts: list[tuple[int, float, Ints, Floats, list[int]]] = []

    def paid(self, open_sites: Bools) -> Floats:
        """By group."""
        return self._members @ self._costs[:, open_sites].min(axis=1, initial=np.inf)

    def state(self, model: Any, name: str, opening: Any, search: Search) -> Any:
        """Adds the variables `name`, and returns their sum."""
        paid = pyo.Var(range(len(self._least)), bounds=lambda _, group: (self._least[group], None))
        model.add_component(name, paid)
        rows = (
            paid[group] + total(opening, sites, slopes) >= constant for group, constant, sites, slopes, _ in self._cuts
        )
        model.add_component(f"{name}_cuts", constraints(rows, search))
        return total(paid)

    def learn(self, at: Floats, opening: Floats | None = None, claimed: Floats | None = None) -> bool:
        """Adds the cuts at `at` that the solution of `opening` and `claimed` breaks. Returns whether there are any."""
        used, prices = np.flatnonzero(at > 1e-9), np.empty(len(self._costs))
        slopes = np.zeros((len(self._least), len(at)))
        for block in row_blocks(*self._costs.shape):
            rows, points = self._costs[block], np.arange(block.stop - block.start)
            order = np.argsort(rows[:, used], axis=1)
            place = (np.cumsum(at[used][order], axis=1)[:, :-1] < 1 - 1e-7).sum(axis=1)
            price = rows[points, used[order[points, place]]]
            prices[block] = np.where(np.isinf(price), rows.max(axis=1, where=np.isfinite(rows), initial=0), price)
            slopes += self._members[:, block] @ (prices[block, None] - rows).clip(0)
        return self._keep(self._members @ prices, slopes, opening, claimed)

    def add(self, constants: Floats, slopes: Floats, opening: Floats, claimed: Floats) -> bool:
        """The same for the caller's own cuts: each point pays at least its constant + slopes·x."""
        return self._keep(self._members @ constants, -(self._members @ slopes), opening, claimed)

    def _keep(self, constants: Floats, slopes: Floats, opening: Floats | None, claimed: Floats | None) -> bool:
        broken = constants > self._least
        if opening is not None and claimed is not None:
            broken = constants - slopes @ opening > claimed + 1e-10 * np.abs(constants) + 1e-300
        for group in np.flatnonzero(broken).tolist():
            sites = np.flatnonzero(slopes[group])
            self._cuts.append((group, float(constants[group]), sites, slopes[group, sites], [0]))
        return bool(broken.any())

    def forget_idle(self, opening: Floats, claimed: Floats) -> None:
        for group, constant, sites, slopes, idle in self._cuts:
            idle[0] = (idle[0] + 1) * (claimed[group] + slopes @ opening[sites] > constant * (1 + 1e-6))
        self._cuts = [cut for cut in self._cuts if cut[-1][0] < _IDLE_ROUNDS]


def refine(
    solve_master: Callable[[bool, Search], Solution],
    learn: Callable[[Solution, bool], bool],
    best: Best,
    search: Search,
) -> None:
    """Solves a master problem, relaxed and then whole, for as long as `learn` adds to it. That offers the plans."""
    earlier = -np.inf
    for _ in range(_MOST_RELAXED_ROUNDS):
        if best.settled(search) or (solution := solve_master(True, search.exact())).bound is None:
            break
        best.tighten(min(best.objective, solution.bound))
        search.report(best.objective, best.bound)
        if not learn(solution, True) or solution.bound - earlier <= _STALLED * abs(solution.bound):
            break
        earlier = solution.bound
    # The first whole solutions only show what the master still lacks.
    seen: list[bytes] = []
    for own in chain((search.loosely(0.3), search.loosely(0.5)), repeat(search)):
        if best.settled(search) or search.expired():
            return
        solution = solve_master(False, own)
        learned = solution.values is not None and learn(solution, False)
        # Rows that the solver meets only within its tolerance would be added for ever.
        seen.append((solution.values or {}).get("open", np.zeros(0)).round().astype(bool).tobytes())
        learned &= seen.count(seen[-1]) <= _MOST_REPEATS
        if solution.infeasible:
            best.tighten(best.objective)
        else:
            best.take_bound(solution)
        search.report(best.objective, best.bound)
        if not learned and own is search:
            return
