"""Expected cover (Daskin 1983): the most demand that finds a free vehicle in reach.

    maximise    Σ_i w_i Σ_k (1 − q) q^(k−1) z_ik      which is Σ w_i (1 − q^k_i)
    subject to  Σ_k z_ik ≤ Σ_{j covers i} n_j,   Σ n_j = the fleet

The gains fall with k, so the z need not be whole.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Floats, Ints
from ..modelling import constraints, total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..solver import solve
from .best import Best
from .causes import nothing_in_reach
from .coverage import coverage_of
from .plan import Goal, Plan, Rules
from .size import worth_solving
from .study import Study
from .vehicles import FleetAudit, fill_greedily, fleet_model, room_for


def expected_cover(
    study: Study,
    standard: float,
    vehicles: int,
    busy_share: float,
    *,
    most_at_site: Floats | None = None,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    room = room_for(study, vehicles, most_at_site)
    coverage, _ = coverage_of(study, standard, progress.part(0, 0.2))
    coverage = coverage.only((coverage.options > 0) & (coverage.weight > 0))
    if not len(coverage.weight):
        progress.warn(nothing_in_reach(study, standard, progress.part(0.2, 0.2)))
    search = Search.begin(limits, progress.part(0.2, 1))
    worth = (1 - busy_share) * busy_share ** np.arange(vehicles)
    # Beyond this depth all the gains together are too small to show in a proof.
    depth = max(1, int((worth > 1e-13).sum()))
    best = Best(float(coverage.weight.sum() * (1 - busy_share**vehicles)), maximise=True)

    def offer(placed: Ints) -> None:
        best.offer(placed > 0, float(coverage.weight @ (1 - busy_share ** (coverage.matrix @ placed))), placed)

    def build() -> Any:
        model = fleet_model(study, vehicles, room)
        model.reached = pyo.Var(range(len(coverage.weight) * depth), domain=pyo.UnitInterval)
        rows = enumerate(coverage.rows())
        model.cover = constraints(
            (total(model.reached, g * depth + np.arange(depth)) <= total(model.placed, near) for g, near in rows),
            search,
        )
        gains = np.outer(coverage.weight, worth[:depth]).ravel()
        model.expected = pyo.Objective(expr=total(model.reached, weights=gains), sense=pyo.maximize)
        return model

    start = fill_greedily(coverage, study.sites.required.astype(np.int64), vehicles, room, worth, progress)
    offer(start)
    levels = len(coverage.weight) * depth
    if worth_solving(best, search, coverage.matrix.nnz + levels, levels + len(coverage.weight) + len(room)):
        solution = solve(
            build, search, {"placed": start, "reached": ((coverage.matrix @ start)[:, None] > np.arange(depth)).ravel()}
        )
        if solution.values is not None:
            offer(solution.values["placed"].round().astype(np.int64))
        best.take_bound(solution)
    plan = best.plan(Rules(Goal.MOST_COVER, standard), np.zeros(study.demand_count, dtype=bool))
    return replace(plan, assigned=None, audit=FleetAudit(np.asarray(best.assigned), vehicles, room, busy_share))
