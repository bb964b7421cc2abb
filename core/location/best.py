"""The best plan and the best bound that a search has found so far."""

from __future__ import annotations

import math

from ..arrays import Bools, Ints
from ..errors import NoPlanInTimeError
from ..search import PROOF_GAP, Search, relative_gap
from ..solver import Solution
from ..text import tr
from .plan import Plan, Rules

# How far the solver's own sum may be from ours while its proof still speaks of the same plan.
SOLVER_ROUNDING = 1e-7


class Best:
    def __init__(self, bound: float, *, maximise: bool = False) -> None:
        self._sign = -1 if maximise else 1
        self.bound = bound
        self.objective = self._sign * math.inf
        self.open: Bools | None = None
        self.assigned: Ints | None = None
        self.heuristic = False

    @property
    def impossible(self) -> bool:
        """It is proved that there is no plan."""
        return self.open is None and self.bound == self._sign * math.inf

    def offer(self, open_sites: Bools, objective: float, assigned: Ints | None = None) -> None:
        if self._sign * objective < self._sign * self.objective:
            self.open, self.objective, self.assigned = open_sites.copy(), float(objective), assigned

    def tighten(self, bound: float) -> None:
        if self._sign * bound > self._sign * self.bound:
            self.bound = float(bound)

    def take_bound(self, solution: Solution) -> None:
        """Learn from a solve of the problem, or of a relaxation, after its plan has been offered."""
        if solution.infeasible:
            self.tighten(self._sign * math.inf)
        elif solution.bound is not None:
            same = math.isclose(self.objective, solution.bound, rel_tol=SOLVER_ROUNDING) or (
                self.objective == 0 and abs(solution.bound) < SOLVER_ROUNDING
            )
            crossed = 0 < self._sign * (solution.bound - self.objective) <= solution.resolution
            if (solution.proved and same) or crossed:
                self.bound = self.objective
            else:
                self.tighten(solution.bound)

    def settled(self, search: Search) -> bool:
        """Whether there is nothing left to look for."""
        if self.open is None:
            return self.impossible
        crossed = self._sign * self.bound >= self._sign * self.objective
        return crossed or relative_gap(self.objective, self.bound) <= max(search.limits.gap, PROOF_GAP)

    def sites(self) -> Bools:
        if self.open is None and self.heuristic:
            remedy = tr("Use a coarser demand grid, fewer candidate sites or a shorter standard.")
            raise NoPlanInTimeError(f"{tr('A quick method found no plan.')} {remedy}")
        if self.open is None:
            raise NoPlanInTimeError(
                tr(
                    "The time limit ended the search before any plan was found, or shown not to exist. "
                    "Raise the time limit (TIME_LIMIT), or allow more sites, capacity or minutes."
                )
            )
        return self.open

    @property
    def final_bound(self) -> float:
        """Equal to the objective where only rounding lies between them."""
        return self.objective if relative_gap(self.objective, self.bound) <= PROOF_GAP else self.bound

    def plan(self, rules: Rules, skipped: Bools) -> Plan:
        return Plan(rules, self.sites(), self.objective, self.final_bound, skipped, self.assigned, self.heuristic)
