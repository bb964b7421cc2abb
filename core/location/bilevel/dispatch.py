"""The follower's answer to a set of bases, and among its ties the leader's best.

An LP finds only the rent of each base. A dispatch is quickest exactly when each zone uses bases with its least minutes
plus rent, and every base with a rent is full. That holds for a zone of any size, where the LP's own flows would not.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats, Ints, run_starts
from ...modelling import constraints, total
from ...search import OutOfTimeError, Search
from ...solver import Solution, solve
from ..sharing.overload import overloads
from ..sharing.problem import Sharing
from ..sharing.sites import SiteSearch
from .problem import Dispatch, TwoLevels

# With more pairs than this, the LP starts from those that approximate rents leave in doubt.
SMALL_PAIRS = 5000
_SAME_MINUTES = 1e-9
_SLACK = 1e-9  # of a capacity


def dispatch_for(problem: TwoLevels, open_sites: Bools, search: Search) -> Dispatch | None:
    """None if the bases cannot serve everyone."""
    room, times = problem.capacity[open_sites], problem.times[:, open_sites]
    if (
        not problem.reach.counts(open_sites).all()
        or np.isinf(times := np.where(room > 0, times, np.inf)).all(axis=1).any()
    ):
        return None
    rents = np.zeros(len(room))
    if (np.bincount(times.argmin(axis=1), problem.calls, len(room)) > room * (1 + _SLACK)).any():
        if overloads(np.isfinite(times), problem.calls, room, room > 0):
            return None
        rents = _rents(times, problem.calls, room, search)
    paid = times + rents
    quickest = paid <= paid.min(axis=1, keepdims=True) * (1 + _SAME_MINUTES) + _SAME_MINUTES
    if (shares := _cheapest(problem, open_sites, quickest, rents > _SAME_MINUTES, search)) is None:
        return None
    calls = shares * problem.calls[:, None]
    vehicles = np.zeros((len(open_sites), len(problem.vehicles)), dtype=np.int64)
    vehicles[open_sites] = [problem.fleet_for(load) for load in calls.sum(axis=0).tolist()]
    used, fixed = shares > 0, problem.fixed_cost[open_sites].sum() + vehicles.sum(axis=0) @ problem.vehicle_cost
    cost = fixed + problem.prices[:, open_sites][used] @ calls[used]
    return Dispatch(open_sites, shares, vehicles, float(cost), float(times[used] @ calls[used]))


def _rents(times: Floats, calls: Floats, room: Floats, search: Search) -> Floats:
    listed = np.isfinite(times)
    if listed.sum() > SMALL_PAIRS:
        (zone, site), every = np.nonzero(listed), np.ones(len(room), dtype=bool)
        whole = Sharing(
            zone, site, times[listed] * calls[zone], calls, np.inf * calls, room, 0 * room, every, 0, len(room)
        )
        paid = times + SiteSearch(whole, search).rented(every).rents
        listed &= paid <= paid.min(axis=1, keepdims=True) + 0.03 * np.median(times[listed])
    # No rent need pass this, as one more call pushes at most one out of each base in turn.
    most = 1 + len(room) * times[np.isfinite(times)].max()
    while True:
        duals = _solved(partial(_transport, times, calls, room, listed, most, search), search).duals or {}
        rents = (-duals["room"]).clip(0)
        paid = times + rents
        better = paid < np.where(listed, paid, np.inf).min(axis=1, keepdims=True) - _SAME_MINUTES
        if not better.any():
            return rents
        listed |= better


def _transport(times: Floats, calls: Floats, room: Floats, listed: Bools, most: float, search: Search) -> Any:
    zone, site, starts, left = _choices(listed, calls, room)
    model = pyo.ConcreteModel()
    model.flow, model.over = (pyo.Var(range(count), domain=pyo.NonNegativeReals) for count in (len(zone), len(room)))
    rows = (total(model.flow, np.arange(a, b)) == float(calls[zone[a]]) for a, b in pairwise(starts))
    model.demand = constraints(rows, search)
    loads = (total(model.flow, np.flatnonzero(site == j)) - model.over[j] for j in range(len(room)))
    model.room = constraints((load <= limit for load, limit in zip(loads, left.tolist(), strict=True)), search)
    model.time = pyo.Objective(expr=total(model.flow, weights=times[zone, site]) + most * total(model.over))
    return model


def _choices(listed: Bools, calls: Floats, room: Floats) -> tuple[Ints, Ints, list[int], Floats]:
    """The pairs of the zones that have a choice, where each zone's begin, and the room that the others leave."""
    free = listed.sum(axis=1) > 1
    zone, site = np.nonzero(listed & free[:, None])
    return zone, site, [*np.flatnonzero(run_starts(zone)).tolist(), len(zone)], room - calls[~free] @ listed[~free]


def _cheapest(problem: TwoLevels, open_sites: Bools, quickest: Bools, full: Bools, search: Search) -> Floats | None:
    """Each zone's (row's) shares by open base."""
    calls, room, prices = problem.calls, problem.capacity[open_sites], problem.prices[:, open_sites]
    shares = 1.0 * (np.where(quickest, prices, np.inf).argmin(axis=1)[:, None] == np.arange(len(room)))
    zone, site, starts, left = _choices(quickest, calls, room)
    fits = (calls @ shares <= room * (1 + 100 * _SLACK)).all()
    if not len(zone) or (fits and not full.any() and not problem.vehicles):
        return shares if fits else None

    def build(slack: float) -> Any:
        model = pyo.ConcreteModel()
        model.share = pyo.Var(range(len(zone)), domain=pyo.UnitInterval)
        model.whole = constraints((total(model.share, np.arange(a, b)) == 1 for a, b in pairwise(starts)), search)
        loads = {j: total(model.share, own := np.flatnonzero(site == j), calls[zone[own]]) for j in set(site.tolist())}
        lowest, highest = np.where(full, left - slack * room, -1).tolist(), (left + slack * room).tolist()
        model.room = constraints(((lowest[j], load, highest[j]) for j, load in loads.items()), search)
        fleet = problem.add_vehicles(
            model, [loads.get(j, 0) + own for j, own in enumerate((room - left).tolist())], search
        )
        model.cost = pyo.Objective(expr=total(model.share, weights=prices[zone, site] * calls[zone]) + fleet)
        return model

    for slack in (0, _SLACK, 100 * _SLACK):
        if (values := _solved(partial(build, slack), search).values) is not None:
            shares[zone, site] = np.where(values["share"] > 1e-10, values["share"], 0)
            return shares / shares.sum(axis=1, keepdims=True)
    return None


def _solved(build: Callable[[], Any], search: Search) -> Solution:
    solution = solve(build, search.exact())
    if not (solution.proved or solution.infeasible):
        raise OutOfTimeError
    return solution
