"""The two levels as one model. The follower is replaced by the conditions under which it is optimal:

    primal feasibility   its own constraints on y
    dual feasibility     u_i − v_j ≤ t_ij,   v_j ≥ 0
    strong duality       Σ calls_i t_ij y_ij ≤ Σ calls_i u_i − Σ capacity_j v_j x_j

The product v_j x_j becomes paid_j ≥ v_j − M (1 − x_j).
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools
from ...modelling import constraints, total
from ...search import Search
from ...solver import solve
from ..best import SOLVER_ROUNDING
from .ledger import Ledger
from .problem import TwoLevels


def big_m(problem: TwoLevels) -> float:
    """Some optimal dual stays under this. One more call pushes at most one call out of each open base in turn."""
    longest = problem.times[np.isfinite(problem.times)].max()
    return float(longest * min(problem.facilities, len(problem.calls) + 1, len(problem.capacity)))


def add_follower(problem: TwoLevels, model: Any, search: Search) -> None:
    """Adds `service_cost` and `time`, of flows that are the follower's choice for `model.open`."""
    zone, site = pairs = problem.pairs()
    problem.add_flows(model, pairs, model.open, search)
    model.service_cost = pyo.Expression(expr=total(model.flow, weights=problem.prices[pairs] * problem.calls[zone]))
    model.time = pyo.Expression(expr=total(model.flow, weights=problem.times[pairs] * problem.calls[zone]))
    # Where no base can fill, `_nearest_rules` say all that the follower does.
    if problem.levels_agree or problem.roomy.all():
        return
    most, sites = big_m(problem), range(len(problem.capacity))
    model.u = pyo.Var(range(len(problem.calls)), bounds=(0, most))
    model.v = pyo.Var(sites, bounds=(0, most))
    model.paid = pyo.Var(sites, bounds=(0, most))
    limits = zip(zone.tolist(), site.tolist(), problem.times[pairs].tolist(), strict=True)
    model.dual = constraints((model.u[i] - model.v[j] <= minutes for i, j, minutes in limits), search)
    model.product = constraints((model.paid[j] >= model.v[j] - most * (1 - model.open[j]) for j in sites), search)
    model.strong_duality = pyo.Constraint(
        expr=model.time - 1e-6 * most * float(problem.calls.sum())
        <= total(model.u, weights=problem.calls) - total(model.paid, weights=problem.capacity)
    )


def solve_single_level(problem: TwoLevels, ledger: Ledger, search: Search) -> None:
    """Minimise the leader's cost, or the time once the ledger has turned to ties."""
    ties = math.isfinite(ledger.most_cost)
    best = ledger.time if ties else ledger.cost

    def build() -> Any:
        model = problem.siting(search)
        add_follower(problem, model, search)
        if not problem.levels_agree:
            model.nearest = constraints(_nearest_rules(problem, model), search)
        pairs, sites = problem.pairs(), range(len(problem.capacity) * bool(problem.vehicles))
        cost = total(model.open, weights=problem.fixed_cost) + model.service_cost
        cost += problem.add_vehicles(model, [problem.load_of(model, pairs, j) for j in sites], search)
        model.untried = constraints(
            (total(model.open, weights=1 - 2.0 * own) >= 1 - int(own.sum()) for own in tried), search
        )
        if ties:
            model.as_cheap = pyo.Constraint(expr=cost <= ledger.most_cost * (1 + 1e-8))
        model.goal = pyo.Objective(expr=model.time if ties else cost)
        return model

    # Within its tolerances the solver may claim less for a plan than it costs. Then that one is set aside.
    tried: list[Bools] = []
    while not best.settled(search):
        solution = solve(build, search)
        if solution.values is not None:
            tried.append(solution.values["open"] > 0.5)
            ledger.try_sites(tried[-1], search)
        if solution.infeasible or solution.bound is not None:
            best.tighten(min(best.objective, math.inf if solution.bound is None else solution.bound))
        if solution.values is None:
            return
        # Proving that no other plan ties, over a rounding error in the time, can take far longer than all the rest.
        if ties and math.isclose(best.bound, best.objective, rel_tol=SOLVER_ROUNDING):
            best.tighten(best.objective)


def _nearest_rules(problem: TwoLevels, model: Any) -> Any:
    """Implied, but far tighter than M: no call goes past an open base that can never be full."""
    zone, site = pairs = problem.pairs()
    minutes = problem.times[pairs]
    for i in range(len(problem.calls)):
        own = np.flatnonzero(zone == i)
        for k in own[problem.roomy[site[own]]]:
            yield total(model.flow, own[minutes[own] <= minutes[k]]) >= model.open[int(site[k])]
