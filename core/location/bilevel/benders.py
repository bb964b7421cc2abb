"""Benders decomposition: a master problem in x alone, and cuts from the dispatch that it would cause.

HiGHS has no lazy constraints, so this is an outer loop. Rounds on the master's LP relaxation come
first, as they gather most of the useful cuts for little.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats
from ...modelling import constraints, total
from ...search import OutOfTimeError, Search
from ...solver import Solution, solve
from ...text import number, tr
from .cuts import Cut, follower_cut, nearest_cuts, transport_cut, zone_cuts
from .ledger import Ledger
from .problem import TwoLevels

_MOST_RELAXED_ROUNDS = 60
_STALLED = 1e-5


class Benders:
    def __init__(self, problem: TwoLevels, ledger: Ledger) -> None:
        self._problem, self._ledger = problem, ledger
        self._amounts = (
            {"time": problem.times} if problem.levels_agree else {"time": problem.times, "cost": problem.prices}
        )
        self._optimality: dict[str, list[Cut]] = {name: [] for name in self._amounts}
        self._feasibility: list[Cut] = []
        # Tried, and kept from coming up again where the cuts alone would not do that.
        self._excluded: list[Bools] = []
        self._cut_at: set[tuple[bool, bytes]] = set()
        self._round = 0

    def run(self, search: Search) -> None:
        """Minimise the leader's cost, or the time once the ledger has turned to ties."""
        with suppress(OutOfTimeError):
            self._relaxed_rounds(search)
            self._whole_rounds(search)

    @property
    def _ties(self) -> bool:
        return math.isfinite(self._ledger.most_cost)

    @property
    def _best(self) -> Any:
        return self._ledger.time if self._ties else self._ledger.cost

    def _relaxed_rounds(self, search: Search) -> None:
        # Cutting between the master's point and a sheltered one stops the bound from zigzagging.
        sheltered, stalls = np.ones(len(self._problem.capacity)), 0
        for _ in range(_MOST_RELAXED_ROUNDS):
            if self._best.settled(search) or stalls >= 4:
                return
            before, solution = self._best.bound, self._solve_master(search, relaxed=True)
            if solution.values is None:
                return
            opening = solution.values["open"].clip(0, 1)
            sheltered = (sheltered + opening) / 2
            stalls = stalls + 1 if self._best.bound - before <= _STALLED * abs(before) else 0
            self._cut(opening if stalls >= 2 else (opening + sheltered) / 2, solution, search)
            self._log(search)

    def _whole_rounds(self, search: Search) -> None:
        while not self._best.settled(search):
            solution = self._solve_master(search, relaxed=False)
            if solution.values is None and not solution.infeasible:
                return
            for values in [] if solution.values is None else [*solution.earlier, solution.values]:
                self._learn_from(replace(solution, values=values), values is solution.values, search)
            if solution.bound is not None and solution.proved and not self._excluded:
                self._best.take_bound(solution)
            self._log(search)

    def _learn_from(self, solution: Solution, final: bool, search: Search) -> None:
        problem, ledger = self._problem, self._ledger
        open_sites = (solution.values or {})["open"] > 0.5
        repeated = (self._ties, open_sites.tobytes()) in self._cut_at
        if repeated and not final:
            return
        dispatch = ledger.try_sites(open_sites, search)
        self._cut_at.add((self._ties, open_sites.tobytes()))
        if self._best.settled(search):
            return
        planned = self._cut(open_sites.astype(float), solution, search)
        differs = False
        if dispatch is not None and not problem.levels_agree:
            by_zone = (Cut(*own, zone) for zone, own in enumerate(zip(*nearest_cuts(problem, open_sites), strict=True)))
            self._optimality["cost"] += _violated(by_zone, solution, "cost")
            service = dispatch.cost - problem.fixed_cost[open_sites].sum()
            differs = bool(service > planned * (1 + 1e-9)) and not problem.roomy[open_sites].all()
            if differs and final and (cut := follower_cut(problem, open_sites, search)) is not None:
                self._optimality["cost"].append(cut)
        if repeated or differs:
            self._excluded.append(open_sites)

    def _cut(self, opening: Floats, master: Solution, search: Search) -> float:
        """Add the cuts at `opening`. Returns what a single planner would pay to serve from there."""
        problem, planned = self._problem, math.inf
        for name, costs in self._amounts.items():
            if name == "time" and not self._ties and not (problem.levels_agree and problem.minute_cost):
                if problem.levels_agree:
                    self._cut_if_infeasible(opening, search)
                continue
            self._optimality[name] += _violated(zone_cuts(problem, opening, costs), master, name)
            if (cut := transport_cut(problem, opening, costs, search)) is None:
                self._cut_if_infeasible(opening, search)
                break
            self._optimality[name].append(cut)
            planned = cut.at(opening)
        return planned

    def _cut_if_infeasible(self, opening: Floats, search: Search) -> None:
        cut = transport_cut(self._problem, opening, None, search)
        if cut is not None and cut.at(opening) > 1e-9 * self._problem.calls.sum():
            self._feasibility.append(cut)

    def _solve_master(self, search: Search, relaxed: bool) -> Solution:
        solution = solve(lambda: self._master(search, relaxed), search.exact())
        if solution.infeasible or solution.bound is not None:
            # The master no longer holds the excluded plans, but none of them beats the best.
            self._best.tighten(min(self._best.objective, math.inf if solution.bound is None else solution.bound))
        return solution

    def _master(self, search: Search, relaxed: bool) -> Any:
        problem = self._problem
        model = problem.siting(search)
        if relaxed:
            model.open.domain = pyo.UnitInterval

        def side(cut: Cut) -> Any:
            used = np.flatnonzero(cut.slopes)
            return float(cut.constant) + total(model.open, used, cut.slopes[used])

        for name, costs in self._amounts.items():
            least = (problem.calls * costs.min(axis=1)).tolist()
            amount = pyo.Var(range(len(least)), bounds=lambda _, zone, least=least: (least[zone], None))
            model.add_component(name, amount)
            rows = (
                (total(amount) if cut.zone is None else amount[cut.zone]) >= side(cut) for cut in self._optimality[name]
            )
            model.add_component(f"{name}_cuts", constraints(rows, search))
        model.feasible = constraints((side(cut) <= 0 for cut in self._feasibility), search)
        model.untried = constraints(
            (side(Cut(float(sites.sum()), 1 - 2.0 * sites)) >= 1 for sites in self._excluded), search
        )

        cost = total(model.open, weights=problem.fixed_cost)
        if problem.levels_agree:
            cost += problem.minute_cost * total(model.time) + float(problem.call_cost[0] * problem.calls.sum())
        else:
            cost += total(model.cost)
        if self._ties:
            model.as_cheap = pyo.Constraint(expr=cost <= self._ledger.most_cost * (1 + 1e-8))
        model.goal = pyo.Objective(expr=total(model.time) if self._ties else cost)
        return model

    def _log(self, search: Search) -> None:
        self._round += 1
        if self._ties:
            text = tr("Benders round {round}, time among the cheapest plans: lower bound {lower}, upper bound {upper}")
        else:
            text = tr("Benders round {round}, cost: lower bound {lower}, upper bound {upper}")
        upper = number(self._best.objective, 3) if self._best.open is not None else tr("none yet")
        search.progress.info(text.format(round=self._round, lower=number(self._best.bound, 3), upper=upper))


def _violated(cuts: Any, master: Solution, name: str) -> list[Cut]:
    values = master.values or {}
    return [cut for cut in cuts if cut.at(values["open"]) > values[name][cut.zone] * (1 + 1e-9)]
