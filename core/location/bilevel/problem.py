"""The two-level problem, and what the follower does with a set of bases.

    leader     min Σ f_j x_j + Σ w_i (c t_ij + g_j) y_ij,   Σ x_j ≤ p
    follower   min Σ w_i t_ij y_ij
               Σ_j y_ij = λ over the open bases within the standard,   Σ_i w_i y_ij ≤ capacity_j

The code's flows are shares of a zone's served calls, so that a solver's tolerances treat small zones like large ones.
With vehicles, the leader also pays for the cheapest whole ones that can take each base's load.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats, Ints
from ...modelling import carried, constraints, total
from ...search import OutOfTimeError, Search
from ...solver import Solution, solve
from ..coverage import Coverage
from ..siting import siting_model

# A load of exactly two vehicles must not become three through the solver's rounding.
_ROUNDING = 1e-7


@dataclass(frozen=True)
class Vehicle:
    name: str
    calls: float  # that one can take
    cost: float


@dataclass(frozen=True)
class Dispatch:
    """A set of bases with the follower's answer to it."""

    open: Bools
    shares: Floats  # a row for each zone, and a column for each open base
    vehicles: Ints  # a row for each site, and a column for each type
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
    vehicles: Sequence[Vehicle] = ()

    @property
    def levels_agree(self) -> bool:
        """With one cost per call everywhere, whatever is quickest is also cheapest."""
        return bool(np.ptp(self.call_cost) == 0) and not self.vehicles

    @cached_property
    def prices(self) -> Floats:
        """What the leader pays for a call."""
        usable = np.isfinite(self.times)
        return np.where(usable, self.minute_cost * np.where(usable, self.times, 0) + self.call_cost, np.inf)

    @cached_property
    def roomy(self) -> Bools:
        """The bases that could take every call in their reach."""
        return self.capacity >= (self.calls @ np.isfinite(self.times)) * (1 - 1e-12)

    @cached_property
    def vehicle_cost(self) -> Floats:
        return np.array([own.cost for own in self.vehicles])

    @property
    def least_vehicle_cost(self) -> float:
        return float(
            self.calls.sum() * (1 - _ROUNDING) * min((own.cost / own.calls for own in self.vehicles), default=0)
        )

    def fleet_for(self, load: float) -> list[int]:
        """The cheapest whole vehicles that take it, by type. Of equals, the fewest."""
        kinds = sorted(range(len(self.vehicles)), key=lambda k: self.vehicles[k].cost / self.vehicles[k].calls)
        best: list[Any] = [(math.inf, 0), [0] * len(kinds)]

        def choose(place: int, left: float, cost: float, counts: list[int]) -> None:
            if left <= 0:
                best[:] = min(best, [(cost, sum(counts)), counts + [0] * (len(kinds) - place)])
            elif place < len(kinds):
                own, later = self.vehicles[kinds[place]], [self.vehicles[k] for k in kinds[place + 1 : place + 2]]
                for count in range(math.ceil(left / own.calls), -1, -1):
                    rest, paid = left - count * own.calls, cost + count * own.cost
                    if rest > 0 and (not later or paid + rest * later[0].cost / later[0].calls > best[0][0]):
                        break
                    choose(place + 1, rest, paid, [*counts, count])

        choose(0, load * (1 - _ROUNDING), 0.0, [])
        return [best[1][kinds.index(k)] for k in range(len(kinds))]

    def add_vehicles(self, model: Any, loads: Sequence[Any], search: Search) -> Any:
        """Returns their cost."""
        if not (count := len(self.vehicles)):
            return 0
        model.vehicles = pyo.Var(range(count * len(loads)), domain=pyo.NonNegativeIntegers)
        calls = np.array([own.calls for own in self.vehicles])
        rows = (
            total(model.vehicles, count * j + np.arange(count), calls) >= load * (1 - _ROUNDING / 2)
            for j, load in enumerate(loads)
        )
        model.carried = constraints(rows, search)
        return total(model.vehicles, weights=np.tile(self.vehicle_cost, len(loads)))

    def siting(self, search: Search) -> Any:
        """The leader's own rules, and two that any dispatch implies."""
        model = siting_model(self.required, at_most=self.facilities)
        model.in_reach = constraints((total(model.open, sites) >= 1 for sites in self.reach.rows()), search)
        if not self.roomy.all():
            # Well clear of a tie, which the solver might round the wrong way.
            model.room = pyo.Constraint(expr=total(model.open, weights=self.capacity) >= self.calls.sum() * (1 - 1e-5))
        return model

    def add_flows(self, model: Any, pairs: tuple[Ints, ...], opening: Any, search: Search, slack: bool = False) -> None:
        """The follower's constraints. `opening` is x, as variables or as numbers."""
        zone, site = pairs
        model.flow = pyo.Var(range(len(zone)), domain=pyo.NonNegativeReals)
        model.unmet = pyo.Var(range(len(self.calls)), bounds=(0, None if slack else 0))
        starts = np.searchsorted(zone, np.arange(len(self.calls) + 1))
        rows = (total(model.flow, np.arange(*starts[i : i + 2])) + model.unmet[i] for i in range(len(self.calls)))
        model.demand = constraints((row == 1 for row in rows), search)
        limited = (j for j in np.unique(site).tolist() if not self.roomy[j])
        room = self.capacity.tolist()
        model.capacity = constraints((self.load_of(model, pairs, j) <= room[j] * opening[j] for j in limited), search)
        if isinstance(opening, list):
            for flow, j in zip(model.flow.values(), site.tolist(), strict=True):
                flow.setub(opening[j] if opening[j] < 1 else None)
        else:
            model.only_if_open = constraints((model.flow[k] <= opening[j] for k, j in enumerate(site.tolist())), search)

    def load_of(self, model: Any, pairs: tuple[Ints, ...], site: int) -> Any:
        own = np.flatnonzero(pairs[1] == site)
        return carried(model.flow, own, self.calls[pairs[0][own]], float(self.capacity[site]))

    def transport(self, opening: Floats, costs: Floats | None, search: Search) -> Solution:
        """The cheapest flows into bases that are open to these degrees. Without `costs`, the fewest calls unmet."""
        pairs = self.pairs(opening > 0)

        def build() -> Any:
            model = pyo.ConcreteModel()
            self.add_flows(model, pairs, opening.tolist(), search, slack=costs is None)
            if costs is None:
                model.goal = pyo.Objective(expr=total(model.unmet, weights=self.calls))
            else:
                model.goal = pyo.Objective(expr=total(model.flow, weights=costs[pairs] * self.calls[pairs[0]]))
            return model

        solution = solve(build, search)
        if not (solution.proved or solution.infeasible):
            raise OutOfTimeError
        return solution

    def pairs(self, sites: Bools | bool = True) -> tuple[Ints, ...]:
        return np.nonzero(np.isfinite(self.times) & sites)
