"""The compliance table (Gendreau, Laporte and Semet 2006): where vehicles stand for each number available.

    maximise    Σ_k P(k available) Σ_i w_i z_ik
    subject to  z_ik ≤ Σ_{j covers i} n_jk,   Σ_j n_jk = k
                n_jk − n_j,k+1 ≤ m_jk,   Σ_j m_jk ≤ the moves allowed between two levels

Each vehicle is busy independently of the others, so P is binomial.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo
from scipy.stats import binom

from ..arrays import Bools, Floats, Ints
from ..errors import RecheckError
from ..location.best import Best
from ..location.coverage import Coverage
from ..location.plan import Bounded
from ..location.size import worth_solving
from ..location.study import Study
from ..modelling import constraints, total
from ..progress import Progress
from ..search import Search
from ..solver import solve
from ..text import tr
from ..travel.times import cutoff


@dataclass(frozen=True)
class TableRules:
    vehicles: int
    busy_share: float
    max_moves: int
    room: Ints  # by site
    required: Bools  # staffed when all vehicles are available

    @property
    def chances(self) -> Floats:
        """That 1, 2, … vehicles are available."""
        return binom.pmf(np.arange(1, self.vehicles + 1), self.vehicles, 1 - self.busy_share)


@dataclass(frozen=True)
class ComplianceTable(Bounded):
    vehicles: Ints  # at each site, with a row for 1, 2, … available
    objective: float
    bound: float | None
    heuristic: bool = False


def compliance_table(coverage: Coverage, rules: TableRules, search: Search) -> ComplianceTable:
    coverage = coverage.only((coverage.options > 0) & (coverage.weight > 0))
    best = Best(float(rules.chances.sum() * coverage.weight.sum()), maximise=True)

    def offer(table: Ints) -> None:
        best.offer(table[-1] > 0, float(rules.chances @ [coverage.covered_weight(row > 0) for row in table]), table)

    start = _nested(coverage, rules, search)
    offer(start)
    unknowns = 2 * len(coverage.weight) + 3 * len(rules.room)
    if worth_solving(best, search, rules.vehicles * coverage.matrix.nnz, rules.vehicles * unknowns):
        covered = (coverage.matrix @ start.T > 0).T.ravel()
        values = {"placed": start.ravel(), "covered": covered, "moved": 0}
        solution = solve(lambda: _model(coverage, rules, search), search, values)
        if solution.values is not None:
            offer(solution.values["placed"].round().astype(np.int64).reshape(start.shape))
        best.take_bound(solution)
    return ComplianceTable(np.asarray(best.assigned), best.objective, best.final_bound, best.heuristic)


def _nested(coverage: Coverage, rules: TableRules, search: Search) -> Ints:
    """Each level adds one vehicle to the one below, so nothing moves."""
    placed, table = np.zeros(len(rules.room), dtype=np.int64), []
    for level in range(rules.vehicles):
        search.progress.check()
        # Where all is covered, a second vehicle in reach is the next best thing.
        gain = coverage.by_site @ (coverage.weight * 1e-3 ** (coverage.matrix @ placed).clip(0, 50))
        owed = rules.required & (placed == 0)
        allowed = owed if owed.sum() == rules.vehicles - level else placed < rules.room
        placed[np.where(allowed, gain, -1).argmax()] += 1
        table.append(placed.copy())
    return np.array(table)


def _model(coverage: Coverage, rules: TableRules, search: Search) -> Any:
    levels, sites, groups = range(rules.vehicles), np.arange(len(rules.room)), len(coverage.weight)
    count = len(sites)
    model = pyo.ConcreteModel()
    model.placed = pyo.Var(
        range(len(levels) * count), domain=pyo.Integers, bounds=lambda _, n: (0, int(rules.room[n % count]))
    )
    model.covered = pyo.Var(range(len(levels) * groups), domain=pyo.UnitInterval)
    model.moved = pyo.Var(range(len(levels[1:]) * count), domain=pyo.NonNegativeReals)
    for site in sites[rules.required].tolist():
        model.placed[levels[-1] * count + site].setlb(1)
    model.level = constraints((total(model.placed, k * count + sites) == k + 1 for k in levels), search)
    model.cover = constraints(
        (
            model.covered[k * groups + g] <= total(model.placed, k * count + near)
            for k in levels
            for g, near in enumerate(coverage.rows())
        ),
        search,
    )
    model.move = constraints((model.placed[n] - model.placed[n + count] <= model.moved[n] for n in model.moved), search)
    model.moves = constraints((total(model.moved, k * count + sites) <= rules.max_moves for k in levels[:-1]), search)
    model.weight = pyo.Objective(
        expr=total(model.covered, weights=np.outer(rules.chances, coverage.weight).ravel()), sense=pyo.maximize
    )
    return model


def recheck_table(
    table: ComplianceTable, rules: TableRules, study: Study, standard: float, progress: Progress
) -> Floats:
    """The weight covered at each level, from the travel times alone."""
    placed = table.vehicles
    reached = np.zeros((len(placed), study.demand_count), dtype=bool)
    for sites, minutes in study.responses(progress, np.flatnonzero(placed.any(axis=0))):
        reached |= placed[:, sites] @ (minutes <= cutoff(standard)) > 0
    covered = reached @ study.demand.weight
    if (
        (placed.sum(axis=1) != np.arange(1, rules.vehicles + 1)).any()
        or ((placed < 0) | (placed > rules.room)).any()
        or not placed[-1, rules.required].all()
        or ((placed[:-1] - placed[1:]).clip(0).sum(axis=1) > rules.max_moves).any()
        or not math.isclose(rules.chances @ covered, table.objective, rel_tol=1e-9)
    ):
        raise RecheckError(tr("The plan failed its recheck, so nothing was written. Please report it with the inputs."))
    return covered
