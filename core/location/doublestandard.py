"""The double standard (Gendreau, Laporte and Semet 1997): the most demand with a backup.

maximise    Σ w_i twice_i
subject to  once_i + twice_i ≤ Σ_{j within the standard} n_j,   twice_i ≤ once_i
            Σ w_i once_i ≥ share · Σ w_i
            Σ_{j within the long standard} n_j ≥ 1,   Σ n_j = the fleet

With a share of 1, each point gets a row of its own, because a light point would vanish in the rounding of the sum.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Floats, Ints
from ..errors import ImpossibleError, InputError
from ..modelling import constraints, total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..solver import solve
from ..text import number, percent, tr
from .best import Best
from .causes import skip_or_refuse
from .coverage import Coverage, coverage_of
from .covering import Covering
from .plan import SUM_TOLERANCE, Goal, Plan, Rules
from .size import worth_solving
from .study import Study
from .vehicles import FleetAudit, fill_greedily, fleet_model, room_for


def double_standard(
    study: Study,
    standard: float,
    long_standard: float,
    vehicles: int,
    *,
    min_share: float = 0.9,
    skip_unreachable: bool = False,
    most_at_site: Floats | None = None,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    if long_standard < standard:
        raise InputError(tr("LONG_MINUTES is shorter than MAX_MINUTES. Swap them, or raise it."))
    room = room_for(study, vehicles, most_at_site)
    far, group = coverage_of(study, long_standard, progress.part(0, 0.1))
    reached = far.counts(room > 0) > 0
    reach = Rules(Goal.MOST_COVER, long_standard, serve_all=True)
    skipped = skip_or_refuse(
        study, reach, ~reached[group], skip_unreachable, progress.part(0.1, 0.1), parameter="LONG_MINUTES"
    )
    near, near_group = coverage_of(study, standard, progress.part(0.1, 0.2))
    needs_cover = ~skipped & (study.demand.weight > 0) & (min_share == 1)
    total_weight = float(study.demand.weight[~skipped].sum())
    problem = _Problem(
        study,
        near.only((near.options > 0) & (near.weight > 0)),
        far.only(reached),
        near.only(np.isin(np.arange(len(near.weight)), near_group[needs_cover])),
        vehicles,
        room,
        (min_share - SUM_TOLERANCE) * total_weight,
    )
    search = Search.begin(limits, progress.part(0.2, 1))
    best = problem.best(search)
    if best.impossible:
        raise problem.why_not(standard, long_standard, total_weight, search)
    plan = best.plan(Rules(Goal.MOST_COVER, standard, min_share=min_share), skipped)
    return replace(
        plan, assigned=None, audit=FleetAudit(np.asarray(best.assigned), vehicles, room, None, long_standard)
    )


@dataclass(frozen=True)
class _Problem:
    study: Study
    near: Coverage
    far: Coverage
    essential: Coverage  # the groups that each need a vehicle within the standard
    vehicles: int
    room: Ints
    min_weight: float

    def best(self, search: Search) -> Best:
        near = self.near
        best = Best(float(near.weight.sum()), maximise=True)

        def offer(placed: Ints) -> None:
            best.offer(placed > 0, float(near.weight[near.matrix @ placed >= 2].sum()), placed)

        if not self.essential.options.all():
            best.tighten(-np.inf)
            return best
        start = self._start(search)
        values = None
        if start is not None:
            offer(start)
            values = {"placed": start, "once": near.matrix @ start >= 1, "twice": near.matrix @ start >= 2}
        terms, rows = near.matrix.nnz + self.far.matrix.nnz, 4 * len(near.weight) + len(self.far.weight)
        if worth_solving(best, search, terms, rows + len(self.room)):
            solution = solve(lambda: self._model(search), search, values)
            if solution.values is not None:
                offer(solution.values["placed"].round().astype(np.int64))
            best.take_bound(solution)
        return best

    def why_not(self, standard: float, long_standard: float, total_weight: float, search: Search) -> ImpossibleError:
        widest = solve(lambda: self._model(search, widest=True), search.exact())
        if widest.infeasible:
            text = tr(
                "The number of vehicles is the cause: {count} cannot reach every point within {long} minutes. "
                "Raise VEHICLES or LONG_MINUTES."
            )
        else:
            text = tr(
                "With every point within {long} minutes, {count} vehicles cover at most {share} within {minutes}. "
                "Lower MIN_SHARE, or raise VEHICLES or MAX_MINUTES."
            )
        most = min(self.min_weight, np.inf if widest.bound is None else widest.bound) / total_weight
        return ImpossibleError(
            text.format(
                count=self.vehicles, long=number(long_standard), minutes=number(standard), share=percent(abs(most))
            )
        )

    def _start(self, search: Search) -> Ints | None:
        """Reach everyone, then add vehicles for first cover only as far as the share needs."""
        cost = np.where(self.room > 0, 1.0, 1e9)
        cover = (
            Covering(self.far, cost, self.study.sites.required).with_at_most(self.vehicles, search.portion(0.2)).open
        )
        if cover is None or not self.room[cover].all():
            return None
        for first_cover in (0.1, 1.0, 1e6):
            worth = np.append([first_cover, 1.0], np.zeros(self.vehicles))
            placed = fill_greedily(self.near, cover.astype(np.int64), self.vehicles, self.room, worth, search.progress)
            if self.near.covered_weight(placed > 0) >= self.min_weight and self.essential.counts(placed > 0).all():
                return placed
        return None

    def _model(self, search: Search, widest: bool = False) -> Any:
        model, groups = fleet_model(self.study, self.vehicles, self.room), range(len(self.near.weight))
        model.once, model.twice = pyo.Var(groups, domain=pyo.UnitInterval), pyo.Var(groups, domain=pyo.Binary)
        model.everyone = constraints((total(model.placed, sites) >= 1 for sites in self.far.rows()), search)
        rows = enumerate(self.near.rows())
        model.cover = constraints(
            (model.once[g] + model.twice[g] <= total(model.placed, sites) for g, sites in rows), search
        )
        model.order = constraints((model.twice[g] <= model.once[g] for g in groups), search)
        if not widest:
            model.share = pyo.Constraint(expr=total(model.once, weights=self.near.weight) >= self.min_weight)
            model.essential = constraints((total(model.placed, sites) >= 1 for sites in self.essential.rows()), search)
        model.weight = pyo.Objective(
            expr=total(model.once if widest else model.twice, weights=self.near.weight), sense=pyo.maximize
        )
        return model
