"""Benders decomposition for many zones, whose cuts are summed over neighbours and need no LP of the follower.

It is exact where the two levels agree and no capacity binds. Otherwise it is a relaxation, and swaps improve its plans.
"""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats
from ...modelling import constraints, total
from ...search import Search
from ...solver import Solution, solve
from ..packing import Packer, Pairs
from ..service_cuts import ServiceCuts, refine
from ..sharing.overload import overloads
from ..sharing.problem import Sharing
from ..sharing.search import SharingSearch
from .cuts import nearest_cuts
from .ledger import Ledger
from .problem import TwoLevels


class ByGroups:
    def __init__(self, problem: TwoLevels, ledger: Ledger) -> None:
        self._problem, self._ledger = problem, ledger
        self._rooms: list[tuple[Floats, float]] = []
        self._cuts: dict[str, ServiceCuts] = {}

    def run(self, search: Search) -> None:
        """Minimise the leader's cost, or the time once the ledger has turned to ties."""
        problem, ledger = self._problem, self._ledger
        name, best = ("time", ledger.time) if math.isfinite(ledger.most_cost) else ("cost", ledger.cost)
        amounts, exact = (
            problem.times if name == "time" else problem.prices,
            problem.roomy.all() and problem.levels_agree,
        )
        self._cuts[name] = ServiceCuts(problem.calls[:, None] * amounts, problem.times.argmin(axis=1))
        refine(self._solve, partial(self._learn, search=search), best, search.portion(1 if exact else 0.4))
        if not problem.roomy.all() and (name == "time" or problem.minute_cost) and best.open is not None:
            self._with_capacities(amounts, name == "cost", search.portion(1 if problem.levels_agree else 0.5))
        if not problem.levels_agree and name == "cost" and best.open is not None:
            self._swap(search)

    def _solve(self, relaxed: bool, search: Search) -> Solution:
        problem, ledger, ties = self._problem, self._ledger, "time" in self._cuts

        def build() -> Any:
            model = problem.siting(search)
            if relaxed:
                model.open.domain = pyo.UnitInterval
            model.rooms = constraints((total(model.open, weights=takes) >= load for takes, load in self._rooms), search)
            paid = {name: cuts.state(model, name, model.open, search) for name, cuts in self._cuts.items()}
            cost = total(model.open, weights=problem.fixed_cost) + paid["cost"] + problem.least_vehicle_cost
            if ties:
                model.as_cheap = pyo.Constraint(expr=cost <= ledger.most_cost * (1 + 1e-8))
            model.goal = pyo.Objective(expr=paid["time"] if ties else cost)
            return model

        sites = None if relaxed else (ledger.time if ties else ledger.cost).open
        start = (
            None if sites is None else {"open": sites, **{name: own.paid(sites) for name, own in self._cuts.items()}}
        )
        return solve(build, search, start)

    def _learn(self, solution: Solution, relaxed: bool, search: Search) -> bool:
        problem, values, added = self._problem, solution.values or {}, False
        opening = values["open"].clip(0, 1) if relaxed else values["open"].round()
        for name, cuts in self._cuts.items():
            if relaxed:
                cuts.forget_idle(opening, values[name])
            added |= cuts.learn(opening, opening, values[name])
        if relaxed:
            return added
        rooms = overloads(np.isfinite(problem.times), problem.calls, problem.capacity, opening > 0)
        self._rooms += rooms
        if not problem.levels_agree:
            added |= self._cuts["cost"].add(*nearest_cuts(problem, opening > 0), opening, values["cost"])
        self._ledger.try_sites(opening > 0, search)
        return added or bool(rooms)

    def _with_capacities(self, amounts: Floats, with_fixed: bool, search: Search) -> None:
        """As a single planner would see it, which bounds what the two levels can do."""
        problem, ledger = self._problem, self._ledger
        best, (zone, site) = ledger.cost if with_fixed else ledger.time, problem.pairs()
        fixed, calls = problem.fixed_cost * with_fixed, problem.calls
        # Among ties, no more bases than the money buys.
        affordable = int((np.cumsum(np.sort(problem.fixed_cost)) <= ledger.most_cost).sum())
        counts = (1 if with_fixed else min(affordable, problem.facilities)), min(affordable, problem.facilities)
        costs = amounts[zone, site] * calls[zone]
        whole = Sharing(zone, site, costs, calls, np.inf * calls, problem.capacity, fixed, problem.required, *counts)
        if best.settled(search):
            return
        order = np.lexsort((costs, zone))
        packer = Packer(Pairs(zone[order], site[order], costs[order]), calls, calls, problem.capacity, search.progress)
        extra = with_fixed * problem.least_vehicle_cost
        finish = partial(packer.complete, must_serve=calls > 0)
        large = SharingSearch(whole, finish, best.bound - extra)
        large.run(best.sites(), search.quiet())
        if large.best.open is not None:
            ledger.try_sites(large.best.open, search)
        best.tighten(min(best.objective, large.best.bound + extra))
        search.report(best.objective, best.bound)

    def _swap(self, search: Search) -> None:
        """Judged as if every zone went to its nearest base."""
        problem, ledger, before = self._problem, self._ledger, math.inf
        zones, unreached = np.arange(len(problem.calls)), np.isinf(problem.times)
        paid = np.where(unreached, 0, problem.prices) * problem.calls[:, None]
        while ledger.cost.objective < before and not ledger.cost.settled(search):
            before = ledger.cost.objective
            for leaving in (-1, *np.flatnonzero(ledger.cost.sites() & ~problem.required).tolist()):
                rest: Bools = ledger.cost.sites() & (np.arange(len(problem.required)) != leaving)
                if search.expired() or not 0 < rest.sum() < problem.facilities:
                    continue
                nearest = np.flatnonzero(rest)[problem.times[:, rest].argmin(axis=1)]
                nearer, lost = problem.times < problem.times[zones, nearest, None], unreached[zones, nearest]
                cost = np.where(nearer, paid, paid[zones, nearest, None]).sum(axis=0) + problem.fixed_cost * ~rest
                cost[unreached[lost].any(axis=0)] = np.inf
                if cost.min() + problem.fixed_cost[rest].sum() + problem.least_vehicle_cost < ledger.cost.objective:
                    ledger.try_sites(rest | (np.arange(len(rest)) == cost.argmin()), search)
