"""Benders cuts: linear bounds, valid for all x, on what serving the zones will take."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats
from ...modelling import constraints
from ...search import Search
from ...solver import solve
from .problem import TwoLevels
from .single_level import add_follower


@dataclass(frozen=True)
class Cut:
    """The amount for one zone, or for all together, is at least constant + slopes·x."""

    constant: float
    slopes: Floats
    zone: int | None = None

    def at(self, opening: Floats) -> float:
        return float(self.constant + self.slopes @ opening)


def transport_cut(problem: TwoLevels, opening: Floats, costs: Floats | None, search: Search) -> Cut | None:
    """From the duals of the transportation problem; None if that has no solution.

    Without `costs` it bounds the calls left unmet, and so is a feasibility cut. Each base's slope is the
    most that it could save at the zones' prices, which also covers the bases that the LP left out.
    """
    duals = problem.transport(opening, costs, search).duals
    if duals is None:
        return None
    if costs is None:
        prices, costs = (duals["demand"] / problem.calls).clip(None, 1), np.where(np.isfinite(problem.times), 0, np.inf)
    else:
        prices = duals["demand"] / problem.calls
    reduced = np.minimum(costs - prices[:, None], 0)
    order = np.argsort(reduced, axis=0)
    calls = problem.calls[order]
    taken = (problem.capacity - (np.cumsum(calls, axis=0) - calls)).clip(0, calls)
    return Cut(float(problem.calls @ prices), (taken * np.take_along_axis(reduced, order, axis=0)).sum(axis=0))


def zone_cuts(problem: TwoLevels, opening: Floats, costs: Floats) -> Iterator[Cut]:
    """With capacity ignored, each zone pays at least its cheapest open base."""
    for zone, (row, calls) in enumerate(zip(costs, problem.calls, strict=True)):
        order = np.argsort(row)[: np.isfinite(row).sum()]
        price = row[order[min(int(np.searchsorted(np.cumsum(opening[order]), 1 - 1e-9)), len(order) - 1)]]
        yield Cut(calls * price, calls * np.minimum(row - price, 0), zone)


def nearest_cuts(problem: TwoLevels, open_sites: Bools) -> tuple[Floats, Floats]:
    """The leader pays for a zone's nearest base that is never full, cheap or not, unless one as near is open.

    Returns a constant and a row of slopes for each zone.
    """
    times, prices, zones = problem.times, problem.prices, np.arange(len(problem.calls))
    minutes = np.where(open_sites & problem.roomy, times, np.inf).min(axis=1, keepdims=True)
    site = np.where((times == minutes) & open_sites & problem.roomy, prices, np.inf).argmin(axis=1)
    known = np.isfinite(minutes[:, 0])
    price = np.where(known, prices[zones, site], prices.min(axis=1))
    saving = np.minimum(prices - price[:, None], 0)
    slopes = np.where(times <= minutes, saving, 0)
    slopes[zones, site] = -np.where(times > minutes, saving, 0).min(axis=1)
    return problem.calls * (price - slopes[zones, site]), problem.calls[:, None] * slopes


def follower_cut(problem: TwoLevels, open_sites: Bools, search: Search) -> Cut | None:
    """From the single-level model with x held: an LP, whose duals on x are the slopes."""

    def build() -> Any:
        model = pyo.ConcreteModel()
        model.open = pyo.Var(range(len(open_sites)))
        model.held = constraints((model.open[j] == int(value) for j, value in enumerate(open_sites)), search)
        add_follower(problem, model, search)
        model.goal = pyo.Objective(expr=model.service_cost)
        return model

    solution = solve(build, search)
    if solution.duals is None or solution.bound is None:
        return None
    return Cut(solution.bound - float(solution.duals["held"] @ open_sites), solution.duals["held"])
