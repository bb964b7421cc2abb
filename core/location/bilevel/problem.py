"""The two-level problem, and what the follower does with a set of bases.

    leader     min Σ f_j x_j + Σ w_i (c t_ij + g_j) y_ij,   Σ x_j ≤ p
    follower   min Σ w_i t_ij y_ij
               Σ_j y_ij = λ over the open bases within the standard,   Σ_i w_i y_ij ≤ capacity_j

The code works in calls, q_ij = w_i y_ij, so the follower's is a transportation problem.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats, Ints
from ...modelling import constraints, total
from ...search import OutOfTimeError, Search
from ...solver import Solution, solve
from ..coverage import Coverage
from ..siting import siting_model


@dataclass(frozen=True)
class Dispatch:
    """A set of bases with the follower's answer to it."""

    open: Bools
    calls: Floats  # a row for each zone
    cost: float
    time: float


@dataclass(frozen=True)
class TwoLevels:
    times: Floats  # a row for each zone that has calls; infinite beyond the standard
    calls: Floats  # λ w_i
    capacity: Floats  # never above the calls in reach
    fixed_cost: Floats
    minute_cost: float
    call_cost: Floats
    required: Bools
    facilities: int
    reach: Coverage  # of every zone, with calls or not

    @property
    def levels_agree(self) -> bool:
        """With one cost per call everywhere, whatever is quickest is also cheapest."""
        return bool(np.ptp(self.call_cost) == 0)

    @cached_property
    def prices(self) -> Floats:
        """What the leader pays for a call."""
        usable = np.isfinite(self.times)
        return np.where(usable, self.minute_cost * np.where(usable, self.times, 0) + self.call_cost, np.inf)

    @cached_property
    def roomy(self) -> Bools:
        """The bases that could take every call in their reach."""
        return self.capacity >= (self.calls @ np.isfinite(self.times)) * (1 - 1e-12)

    def siting(self, search: Search) -> Any:
        """The leader's own rules, and two that any dispatch implies."""
        model = siting_model(self.required, at_most=self.facilities)
        model.in_reach = constraints((total(model.open, sites) >= 1 for sites in self.reach.rows()), search)
        model.room = pyo.Constraint(expr=total(model.open, weights=self.capacity) >= self.calls.sum() * (1 - 1e-12))
        return model

    def add_flows(self, model: Any, pairs: tuple[Ints, ...], opening: Any, search: Search, slack: bool = False) -> None:
        """The follower's constraints. `opening` is x, as variables or as numbers."""
        zone, site = pairs
        model.flow = pyo.Var(range(len(zone)), domain=pyo.NonNegativeReals)
        model.unmet = pyo.Var(range(len(self.calls)), bounds=(0, None if slack else 0))
        starts = np.searchsorted(zone, np.arange(len(self.calls) + 1))
        model.demand = constraints(
            (
                total(model.flow, np.arange(*starts[i : i + 2])) + model.unmet[i] == need
                for i, need in enumerate(self.calls.tolist())
            ),
            search,
        )
        model.capacity = constraints(
            (
                total(model.flow, np.flatnonzero(site == j)) <= float(self.capacity[j]) * opening[j]
                for j in np.unique(site).tolist()
            ),
            search,
        )
        limits = (need * opening[j] for need, j in zip(self.calls[zone].tolist(), site.tolist(), strict=True))
        if isinstance(opening, list):
            for flow, limit, j in zip(model.flow.values(), limits, site.tolist(), strict=True):
                flow.setub(limit if opening[j] < 1 else None)
        else:
            model.only_if_open = constraints((model.flow[k] <= limit for k, limit in enumerate(limits)), search)

    def transport(
        self, opening: Floats, costs: Floats | None, search: Search, most_time: float | None = None
    ) -> Solution:
        """The cheapest flows into bases that are open to these degrees. Without `costs`, the fewest calls unmet."""
        pairs = self.pairs(opening > 0)

        def build() -> Any:
            model = pyo.ConcreteModel()
            self.add_flows(model, pairs, opening.tolist(), search, slack=costs is None)
            model.goal = pyo.Objective(
                expr=total(model.unmet) if costs is None else total(model.flow, weights=costs[pairs])
            )
            if most_time is not None:
                model.quickest = pyo.Constraint(expr=total(model.flow, weights=self.times[pairs]) <= most_time)
            return model

        solution = solve(build, search)
        if not (solution.proved or solution.infeasible):
            raise OutOfTimeError
        return solution

    def pairs(self, sites: Bools | bool = True) -> tuple[Ints, ...]:
        return np.nonzero(np.isfinite(self.times) & sites)

    def dispatch(self, open_sites: Bools, search: Search) -> Dispatch | None:
        """The follower's answer, and among its ties the leader's best. None if the bases cannot serve everyone."""
        opening, pairs = open_sites.astype(float), self.pairs(open_sites)
        solution = self.transport(opening, self.times, search)
        if solution.values is None or not self.reach.counts(open_sites).all():
            return None
        if not self.levels_agree:
            quickest = float(self.times[pairs] @ solution.values["flow"])
            cheaper = self.transport(opening, self.prices, search, quickest * (1 + 1e-13))
            solution = solution if cheaper.values is None else cheaper
        calls = np.zeros(self.times.shape)
        calls[pairs] = (solution.values or {})["flow"]
        calls[calls < 1e-8 * self.calls[:, None]] = 0
        calls *= (self.calls / calls.sum(axis=1))[:, None]
        cost = self.fixed_cost[open_sites].sum() + self.prices[pairs] @ calls[pairs]
        return Dispatch(open_sites, calls, float(cost), float(self.times[pairs] @ calls[pairs]))
