"""Improving a plan with capacities by solving a few neighbouring sites and their points afresh, again and again."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats, Ints, run_starts
from ...modelling import constraints, total
from ...search import Limits, Search
from ...solver import solve
from ..plan import UNASSIGNED
from ..siting import siting_model
from .problem import Sharing

_FIRST_POINTS, _MOST_POINTS = 18, 450
_SECONDS_A_PAIR = 0.002


def resolve(
    problem: Sharing, sites: Bools, assigned: Ints, promise: Floats, search: Search
) -> Iterator[tuple[Bools, Ints]]:
    """Each better plan. `promise` ranks the closed sites, the highest first. The seed is fixed."""
    rng, size = np.random.default_rng(0), float(_FIRST_POINTS)
    # With more than half of the points, the whole problem is as quickly solved.
    while size <= max(_FIRST_POINTS, min(_MOST_POINTS, len(assigned) / 2)):
        waiting, whole = sites.copy(), False
        while waiting.any():
            if search.expired():
                return
            group = _around(problem, sites, assigned, int(rng.choice(np.flatnonzero(waiting))), size)
            # Those in the middle had their neighbours about them.
            waiting[group[: (len(group) + 1) // 2]], whole = False, len(group) == sites.sum()
            found = _better(problem, sites, assigned, group, promise * rng.uniform(0.3, 1, len(sites)), search)
            if found is not None:
                waiting = (waiting | np.isin(np.arange(len(sites)), group) | ~sites) & found[0]
                sites, assigned = found
                yield found
            elif whole:
                return
        size *= 1.5


def _around(problem: Sharing, sites: Bools, assigned: Ints, seed: int, size: float) -> Ints:
    """The open sites that are cheapest for the seed's points, until they hold about `size`."""
    own = np.flatnonzero(assigned == seed)
    pairs = problem.of_points(own)
    dearest = problem.cost[pairs].max(initial=0) + 1
    nearness = np.bincount(problem.site[pairs], dearest - problem.cost[pairs], len(sites)).astype(float)
    nearness[seed] = np.inf
    order = np.flatnonzero(sites)[np.argsort(-nearness[sites], kind="stable")]
    held = np.cumsum(np.bincount(assigned[assigned != UNASSIGNED], minlength=len(sites))[order])
    return order[: max(2, int(np.searchsorted(held, size)) + 1)]


def _better(
    problem: Sharing, sites: Bools, assigned: Ints, group: Ints, promise: Floats, search: Search
) -> tuple[Bools, Ints] | None:
    inside = np.isin(np.arange(len(sites)), group)
    points = np.flatnonzero(np.append(inside, True)[assigned])
    near = problem.only(problem.of_points(points))
    paid = near.paid(assigned)
    # Closed sites that would save these points something, and of those the most promising.
    saving = np.bincount(near.site, (paid[near.point] - near.cost).clip(0), len(sites)) * ~sites
    offered = inside | (
        (saving > 0) & (np.argsort(np.where(saving > 0, -promise, np.inf)).argsort() < 3 * len(group) + 5)
    )
    near = near.only(offered[near.site] & (near.cost <= 3 * paid[near.point] + 2.5 * paid[points].mean()))
    used, count = assigned[near.point] == near.site, len(near.point)
    if not count:
        return None
    numbers, column = np.flatnonzero(offered), np.cumsum(offered)[near.site] - 1
    starts, others = np.append(np.flatnonzero(run_starts(near.point)), count), int((sites & ~inside).sum())
    unserved = np.where(np.isinf(problem.unserved), 0, problem.unserved)[near.point]
    own_time = replace(
        search.portion(min(1, (1 + _SECONDS_A_PAIR * count) / (search.remaining() + 1e-9))).quiet(), limits=Limits()
    )

    def build() -> Any:
        model = siting_model(problem.required[offered], max(0, problem.fewest - others), problem.most - others)
        model.serve = pyo.Var(range(count), domain=pyo.Binary)
        must = np.isinf(problem.unserved[near.point]).astype(int).tolist()
        rows = ((must[a], total(model.serve, np.arange(a, b)), 1) for a, b in pairwise(starts.tolist()))
        model.one_site = constraints(rows, own_time)
        users = ((k, np.flatnonzero(column == k)) for k in range(len(numbers)))
        loads = ((k, total(model.serve, own, problem.load[near.point[own]])) for k, own in users)
        model.room = constraints(
            (load <= float(problem.capacity[numbers[k]]) * model.open[k] for k, load in loads), own_time
        )
        model.only_if_open = constraints(
            (model.serve[k] <= model.open[j] for k, j in enumerate(column.tolist())), own_time
        )
        service = total(model.serve, weights=near.cost - unserved)
        model.cost = pyo.Objective(expr=service + total(model.open, weights=problem.fixed[offered]))
        return model

    if (values := solve(build, own_time, {"open": inside[offered], "serve": used}, branch_only=True).values) is None:
        return None
    chosen, now, moved = values["serve"] > 0.5, sites.copy(), assigned.copy()
    now[offered], moved[points] = values["open"] > 0.5, UNASSIGNED
    moved[near.point[chosen]] = near.site[chosen]
    change = (near.cost - unserved) @ (1.0 * chosen - used) + problem.fixed @ (1.0 * now - sites)
    return (now, moved) if change < -1e-9 * paid[points].sum() else None
