"""The fire station model.

x_j opens a site, z_jk gives it category k, and y_ij sends cell i to it.

    each cell      Σ_j y_ij = 1,  y_ij ≤ x_j
    categories     Σ_k z_jk = x_j,  y_ij ≤ Σ_{k: t_ij within k's standard} z_jk
    load           min_load_j x_j ≤ Σ_i load_i y_ij ≤ capacity of the site and of its category
    interactions   both_jl ≥ x_j + x_l − 1,  both_jl ≤ x_j,  both_jl ≤ x_l
    total cost     Σ cost_j x_j + Σ cost_k z_jk + Σ cell_cost_ij y_ij + Σ interaction_jl both_jl

The worst response and the worst cost of a cell are not variables: they are held under a limit by
leaving out the pairs above it, and the limit is searched for.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats, Ints
from ...modelling import carried, constraints, total
from ...search import Search
from ...solver import Solution
from ..cover_search import unimplied
from ..siting import siting_model
from ..study import Demand, Study
from .problem import Criterion, FireRules

NO_CATEGORY = -1
BY_PAIR = (Criterion.WORST_CELL_COST, Criterion.WORST_RESPONSE)


class Rule(Enum):
    """The groups of constraints that can be blamed for a conflict."""

    REQUIRED = auto()
    FACILITIES = auto()
    BUDGET = auto()
    STANDARD = auto()
    DISTANCE = auto()
    COVER_COUNT = auto()
    CAPACITY = auto()
    MIN_LOAD = auto()
    SERVICE_LEVELS = auto()
    CATEGORY_NUMBER = auto()
    CATEGORY_SITES = auto()
    CATEGORY_STANDARD = auto()
    CATEGORY_CAPACITY = auto()


@dataclass(frozen=True)
class Layout:
    open: Bools
    category: Ints  # by site; NO_CATEGORY where closed, or without categories
    assigned: Ints


@dataclass(frozen=True)
class FireModel:
    study: Study
    fire: FireRules
    times: Floats  # a row for each cell
    held: frozenset[Rule]
    limits: Mapping[Criterion, float]

    @staticmethod
    def rules_in(study: Study, fire: FireRules) -> frozenset[Rule]:
        kinds = fire.categories
        present = {
            Rule.REQUIRED: study.sites.required.any(),
            Rule.FACILITIES: fire.facilities is not None,
            Rule.BUDGET: math.isfinite(fire.budget),
            Rule.STANDARD: fire.standard_is_binding,
            Rule.DISTANCE: fire.near_enough is not None,
            Rule.COVER_COUNT: fire.cover_count is not None,
            Rule.CAPACITY: study.sites.capacity is not None,
            Rule.MIN_LOAD: fire.min_load is not None,
            Rule.SERVICE_LEVELS: fire.service_levels,
            Rule.CATEGORY_NUMBER: any(kind.number is not None for kind in kinds),
            Rule.CATEGORY_SITES: any(not kind.allowed.all() for kind in kinds),
            Rule.CATEGORY_STANDARD: any(math.isfinite(kind.standard) for kind in kinds),
            Rule.CATEGORY_CAPACITY: any(math.isfinite(kind.capacity) for kind in kinds),
        }
        return frozenset(rule for rule, there in present.items() if there)

    def by_pair(self, criterion: Criterion) -> Floats:
        """The response, or the cost of serving the cell; infinite without a route."""
        if criterion is Criterion.WORST_RESPONSE:
            return self.times
        demand, routed = self.study.demand, np.isfinite(self.times)
        cost = self.fire.travel_cost * demand.weight[:, None] * np.where(routed, self.times, 0)
        if self.fire.load_cost is not None:
            cost += demand.load[:, None] * self.fire.load_cost
        return np.where(routed, cost if self.fire.pair_cost is None else cost + self.fire.pair_cost, np.inf)

    def pair_costs(self, criterion: Criterion | None) -> Floats | None:
        """What each cell adds to a criterion that sums over them, from each site. None where they add nothing."""
        fire, hazard = self.fire, self.study.demand.weight[:, None]
        if criterion is Criterion.MEAN_RESPONSE:
            return np.where(self.usable, self.times, 0) * hazard / hazard.sum()
        if criterion is Criterion.UNSERVED_HAZARD:
            return hazard * ~self.in_time
        priced = fire.travel_cost or fire.load_cost is not None or fire.pair_cost is not None
        return self.by_pair(Criterion.WORST_CELL_COST) if criterion is Criterion.TOTAL_COST and priced else None

    def without(self, cells: Bools) -> FireModel:
        demand, kept = self.study.demand, ~cells
        demand = Demand(demand.name, list(compress(demand.ids, kept)), demand.weight[kept], demand.load[kept])
        return FireModel(replace(self.study, demand=demand), self.fire.only(kept), self.times[kept], self.held, {})

    def within(self, standard: float | Floats) -> Bools:
        return self.times <= self.fire.limits(standard, len(self.times))[:, None]

    @cached_property
    def in_time(self) -> Bools:
        return self.within(self.fire.standard)

    @property
    def kinds_a_site(self) -> int:
        return len(self.fire.categories) or 1

    @cached_property
    def options(self) -> Bools:
        """For each cell, and each site with each category: whether it may serve the cell."""
        if Rule.CATEGORY_STANDARD not in self.held:
            return np.repeat(self.usable, self.kinds_a_site, axis=1)
        able = np.stack([self.usable & self.within(kind.standard) for kind in self.fire.categories], axis=2)
        return able.reshape(len(self.times), -1)

    @cached_property
    def room(self) -> Floats:
        """By option."""
        own = self.study.sites.capacity if Rule.CAPACITY in self.held else np.full(self.study.site_count, np.inf)
        by_kind = [kind.capacity if Rule.CATEGORY_CAPACITY in self.held else np.inf for kind in self.fire.categories]
        return np.minimum(np.asarray(own)[:, None], by_kind or [np.inf]).ravel()

    def opened(self, layout: Layout) -> Bools:
        """By option."""
        return (layout.open[:, None] & (layout.category.clip(0)[:, None] == np.arange(self.kinds_a_site))).ravel()

    @cached_property
    def usable(self) -> Bools:
        usable = self.within(self.fire.standard if Rule.STANDARD in self.held else math.inf)
        if Rule.DISTANCE in self.held and self.fire.near_enough is not None:
            usable &= self.fire.near_enough
        for criterion in set(BY_PAIR) & set(self.limits):
            usable &= self.by_pair(criterion) <= self.limits[criterion]
        return usable

    @cached_property
    def pairs(self) -> tuple[Ints, ...]:
        return np.nonzero(self.usable)

    @property
    def nearest_is_best(self) -> bool:
        """Whether a cell's nearest allowed station is best for every criterion and breaks no rule."""
        by_site = self.fire.load_cost is not None or self.fire.pair_cost is not None
        return not self.held & {Rule.CAPACITY, Rule.MIN_LOAD, Rule.CATEGORY_CAPACITY} and not by_site

    def build(self, goal: Criterion | None, search: Search) -> Any:
        fire, held = self.fire, self.held
        count = fire.facilities if Rule.FACILITIES in held else None
        required = self.study.sites.required & (Rule.REQUIRED in held)
        model = siting_model(required, count or 0, np.inf if count is None else count)
        model.kind = pyo.Var(range(len(required) * len(fire.categories)), domain=pyo.Binary)
        model.both = pyo.Var(range(len(fire.interactions)), domain=pyo.UnitInterval)
        model.worst = pyo.Var([0], domain=pyo.NonNegativeReals)
        self._add_service(model, search)
        self._add_backup(model, search)
        self._add_loads(model, search)
        self._add_categories(model, search)
        model.interactions = pyo.ConstraintList()
        for k, (one, other) in enumerate(fire.interactions):
            model.interactions.add(model.both[k] >= model.open[one] + model.open[other] - 1)
            model.interactions.add(model.both[k] <= model.open[one])
            model.interactions.add(model.both[k] <= model.open[other])
        if fire.nuisance is not None and Criterion.WORST_NUISANCE in (goal, *self.limits):
            model.nuisance = constraints(
                (total(model.open, weights=row) <= model.worst[0] for row in self._felt()), search
            )

        model.limits = pyo.ConstraintList()
        if Rule.BUDGET in held:
            model.limits.add(self._value(model, Criterion.TOTAL_COST) <= fire.budget)
        for criterion in set(self.limits) - set(BY_PAIR):
            model.limits.add(self._value(model, criterion) <= self.limits[criterion])
        # When any plan will do, few stations is an aim that leads the solver to one.
        model.goal = pyo.Objective(expr=total(model.open) if goal is None else self._value(model, goal))
        return model

    def values_of(self, layout: Layout) -> dict[str, Any]:
        """A start for the solver."""
        return self.site_values(layout) | {"serve": layout.assigned[self.pairs[0]] == self.pairs[1]}

    def site_values(self, layout: Layout) -> dict[str, Any]:
        nuisance = self.fire.nuisance
        return {
            "open": layout.open,
            "kind": (layout.category[:, None] == np.arange(len(self.fire.categories))).ravel(),
            "both": [layout.open[one] and layout.open[other] for one, other in self.fire.interactions],
            "worst": 0.0 if nuisance is None else (nuisance @ layout.open).max(),
        }

    def layout_of(self, solution: Solution) -> Layout | None:
        if solution.values is None:
            return None
        open_sites = solution.values["open"] > 0.5
        category, may_serve = np.full(len(open_sites), NO_CATEGORY), self.usable & open_sites
        if self.fire.categories:
            category = np.where(
                open_sites, solution.values["kind"].reshape(len(open_sites), -1).argmax(axis=1), NO_CATEGORY
            )
            for k, kind in enumerate(self.fire.categories):
                may_serve &= (category != k) | self.within(kind.standard)
        if not self.nearest_is_best:
            may_serve[self.pairs] = solution.values["serve"] > 0.5
        return Layout(open_sites, category, np.where(may_serve, self.times, np.inf).argmin(axis=1))

    def _kinds(self, site: int, chosen: Bools | None = None) -> Ints:
        """Where a site's category variables are."""
        own = site * len(self.fire.categories) + np.arange(len(self.fire.categories))
        return own if chosen is None else own[chosen]

    def _add_service(self, model: Any, search: Search) -> None:
        cell, site = self.pairs
        model.serve = pyo.Var(range(len(cell)), domain=pyo.UnitInterval if self.nearest_is_best else pyo.Binary)
        starts = np.searchsorted(cell, np.arange(len(self.times) + 1))
        model.one_station = constraints(
            (total(model.serve, np.arange(*starts[i : i + 2])) == 1 for i in range(len(self.times))), search
        )
        if Rule.CATEGORY_STANDARD in self.held:
            able = np.column_stack([self.within(kind.standard)[cell, site] for kind in self.fire.categories])
            openings = (total(model.kind, self._kinds(j, kinds)) for j, kinds in zip(site, able, strict=True))
        else:
            openings = (model.open[j] for j in site.tolist())
        model.only_if_open = constraints((model.serve[k] <= opening for k, opening in enumerate(openings)), search)

    def _add_backup(self, model: Any, search: Search) -> None:
        if Rule.COVER_COUNT in self.held and (counts := self.fire.cover_count) is not None:
            needs = (
                (near, count)
                for count in np.unique(counts[counts > 0]).tolist()
                for near in _needed(self.in_time[counts == count], search)
            )
            model.backup = constraints((total(model.open, np.flatnonzero(near)) >= r for near, r in needs), search)

    def _felt(self) -> Floats:
        """The nuisance of the cells that may be the worst."""
        return np.asarray(self.fire.nuisance)

    def _add_loads(self, model: Any, search: Search) -> None:
        (cell, site), load, capacity = self.pairs, self.study.demand.load, self.study.sites.capacity
        by_category = np.minimum([kind.capacity for kind in self.fire.categories], load.sum())
        model.loads = pyo.ConstraintList()
        for j in search.watch(range(self.study.site_count)):
            own = np.flatnonzero(site == j)
            least = float(min(self.room[self._kinds(j) if self.fire.categories else j].min(), load.sum()))
            served = carried(model.serve, own, load[cell[own]], least)
            if Rule.CAPACITY in self.held and capacity is not None:
                model.loads.add(served <= float(min(capacity[j], load.sum())) * model.open[j])
            if Rule.CATEGORY_CAPACITY in self.held:
                model.loads.add(served <= total(model.kind, self._kinds(j), by_category))
            if Rule.MIN_LOAD in self.held and self.fire.min_load is not None:
                needed = float(self.fire.min_load[j]) * (1 - 1e-7)
                model.loads.add(total(model.serve, own, load[cell[own]]) >= needed * model.open[j])

    def _add_categories(self, model: Any, search: Search) -> None:
        sites, count = np.arange(self.study.site_count), len(self.fire.categories)
        if not count:
            return
        model.categories = constraints(
            (total(model.kind, self._kinds(j)) == model.open[j] for j in sites.tolist()), search
        )
        for k, kind in enumerate(self.fire.categories):
            if Rule.CATEGORY_SITES in self.held:
                for j in sites[~kind.allowed].tolist():
                    model.kind[j * count + k].setub(0)
            if Rule.CATEGORY_NUMBER in self.held and kind.number is not None:
                model.categories.add(total(model.kind, sites * count + k) == kind.number)
            if Rule.SERVICE_LEVELS in self.held:
                for near in search.watch(_needed(self.within(kind.standard), search)):
                    model.categories.add(total(model.kind, sites[near] * count + k) >= 1)

    def _value(self, model: Any, criterion: Criterion) -> Any:
        fire = self.fire
        if criterion is Criterion.TOTAL_NUISANCE:
            return total(model.open, weights=np.asarray(fire.nuisance).sum(axis=0))
        if criterion is Criterion.WORST_NUISANCE:
            return model.worst[0]
        if criterion is not Criterion.TOTAL_COST:
            return self._service(model, criterion)
        return (
            total(model.open, weights=self.study.sites.cost)
            + total(model.kind, weights=np.tile([kind.cost for kind in fire.categories], self.study.site_count))
            + self._service(model, criterion)
            + total(model.both, weights=np.array(list(fire.interactions.values())))
        )

    def _service(self, model: Any, criterion: Criterion) -> Any:
        costs = self.pair_costs(criterion)
        return 0 if costs is None else total(model.serve, weights=costs[self.pairs])


def _needed(rows: Bools, search: Search) -> Bools:
    return rows[unimplied(rows, search)]
