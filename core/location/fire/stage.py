"""The search on one criterion of the fire station model."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Ints
from ...modelling import total
from ...search import PROOF_GAP, Search
from ...solver import Solution, solve
from ..best import Best
from ..capacity import MOST_EXACT_PAIRS
from ..packing import Packer, Pairs
from ..plan import SUM_TOLERANCE
from ..radii import halve_radii
from ..service_cuts import refine
from ..sharing.problem import Sharing
from ..sharing.search import SharingSearch
from .layouts import criteria_of, first_layouts, layout_for
from .master import Master
from .model import BY_PAIR, NO_CATEGORY, FireModel, Layout, Rule
from .problem import Criterion

# Up to here, a variable for each pair of cell and site is as quick as rows on demand.
SMALL_PAIRS = 20_000


class Stage:
    def __init__(self, model: FireModel, criterion: Criterion, start: Layout | None) -> None:
        self._model, self._criterion = model, criterion
        self._layout: Layout | None = None
        if criterion in BY_PAIR:
            bound = np.where(model.usable, model.by_pair(criterion), np.inf).min(axis=1).max()
        else:
            savings = sum(min(0.0, cost) for cost in model.fire.interactions.values())
            bound = savings * (criterion is Criterion.TOTAL_COST)
        self._best = Best(float(bound))
        self._offer(start)

    def found(self) -> Layout:
        self._best.sites()
        return cast(Layout, self._layout)

    def held_at_best(self) -> FireModel:
        value = self._best.objective
        return replace(self._model, limits={**self._model.limits, self._criterion: value + PROOF_GAP / 10 * abs(value)})

    def minimise(self, search: Search) -> Best:
        model, best, pairs = self._model, self._best, int(self._model.usable.sum())
        search = search.seeking(self._criterion.label)
        if self._layout is None:
            for layout in first_layouts(model, search.portion(0.1).quiet()):
                self._offer(layout)
        if self._criterion in BY_PAIR:
            halve_radii(best, lambda radius: self._try_radius(radius, search), search)
        else:
            if pairs > SMALL_PAIRS and self._criterion is Criterion.WORST_NUISANCE and self._layout is not None:
                # Its LP spreads stations thinly and bounds little, where a limit closes the loud sites outright.
                loosely = search.loosely(0.7)
                halve_radii(best, lambda radius: self._try_radius(radius, loosely), loosely)
                self._model = model = self.held_at_best()
            if pairs > SMALL_PAIRS:
                self._by_sites(search.portion(1 if model.nearest_is_best else 0.3))
                self._with_capacities(search.portion(1 if pairs > MOST_EXACT_PAIRS else 0.3))
            if pairs <= MOST_EXACT_PAIRS and not best.settled(search):
                start = None if self._layout is None else model.values_of(self._layout)
                solution = solve(lambda: model.build(self._criterion, search), search, start)
                self._offer(model.layout_of(solution))
                best.take_bound(solution)
        best.heuristic = pairs > MOST_EXACT_PAIRS and not model.nearest_is_best
        return best

    def _by_sites(self, search: Search) -> None:
        master = Master.of(self._model)

        def learn(solution: Solution, relaxed: bool) -> bool:
            added, layout = master.learn(solution, relaxed, search)
            self._offer(layout)
            return added

        refine(
            lambda relaxed, own: master.solve(self._criterion, relaxed, self._layout, own), learn, self._best, search
        )

    def _with_capacities(self, search: Search) -> None:
        """The problem with the capacities and no other rule gives a bound, and perhaps a plan that meets the rest."""
        model, best, demand, sites = self._model, self._best, self._model.study.demand, self._model.study.sites
        costs, fire = model.pair_costs(self._criterion), model.fire
        if costs is None or Rule.CAPACITY not in model.held or fire.categories or best.settled(search):
            return
        (point, site), costly = model.pairs, self._criterion is Criterion.TOTAL_COST
        order = np.lexsort((model.times[point, site], point))
        point, site, must = point[order], site[order], np.ones(len(demand.load), dtype=bool)
        packer = Packer(
            Pairs(point, site, model.times[point, site]), demand.weight, demand.load, model.room, search.progress
        )
        counts = fire.facilities or 1, fire.facilities or len(sites.cost)
        problem = Sharing(
            point,
            site,
            costs[point, site],
            demand.load,
            np.inf * must,
            model.room,
            sites.cost * costly,
            sites.required,
            *counts,
        )

        def finish(chosen: Bools, assigned: Ints) -> Ints | None:
            return packer.complete(chosen, assigned, must)

        large, savings = (
            SharingSearch(problem, finish, 0.0),
            costly * sum(min(0.0, own) for own in fire.interactions.values()),
        )
        large.run(np.arange(len(sites.cost)) < counts[0] if self._layout is None else self._layout.open, search.quiet())
        if large.best.open is not None:
            self._offer(layout_for(model, large.best.open, np.full(len(sites.cost), NO_CATEGORY), search))
        best.tighten(min(best.objective, large.best.bound + savings))
        search.report(best.objective, best.bound)

    def _try_radius(self, radius: float, search: Search) -> None:
        near = replace(self._model, limits={**self._model.limits, self._criterion: radius})
        solution, pairs = Solution(infeasible=not near.usable.any(axis=1).all()), near.usable.sum()
        if pairs > SMALL_PAIRS and not solution.infeasible:
            master, added = Master.of(near), True
            while added and self._best.objective > radius and not search.expired():
                if (solution := master.solve(None, False, None, search)).values is None:
                    break
                added, layout = master.learn(solution, False, search)
                self._offer(layout)
        if pairs <= MOST_EXACT_PAIRS and self._best.objective > radius and not solution.infeasible:
            solution = solve(lambda: near.build(None, search), search, first_found=True)
            self._offer(near.layout_of(solution))
        if solution.infeasible and self._criterion not in BY_PAIR:
            self._best.tighten(radius)
        elif solution.infeasible:
            values = near.by_pair(self._criterion)[self._model.usable]
            self._best.tighten(values[values > radius].min(initial=np.inf))

    def _offer(self, layout: Layout | None) -> None:
        if layout is not None and (value := criteria_of(self._model, layout)[self._criterion]) < self._best.objective:
            self._best.offer(layout.open, value)
            self._layout = layout


def serve_nearer(model: FireModel, layout: Layout, search: Search) -> Layout:
    """Several criteria do not care which station serves a cell. Planners do."""
    if model.usable.sum() > MOST_EXACT_PAIRS:
        return layout
    start, hazard = model.values_of(layout), model.study.demand.weight

    def build() -> object:
        built = model.build(None, search)
        for name in ("open", "kind"):
            for variable, value in zip(getattr(built, name).values(), start[name], strict=True):
                variable.fix(int(value))
        built.del_component(built.goal)
        weights = (hazard + 1e-3 * hazard.mean())[model.pairs[0]] * model.times[model.pairs]
        built.goal = pyo.Objective(expr=total(built.serve, weights=weights))
        return built

    nearer = model.layout_of(solve(build, search, start)) or layout
    # The solver may overfill a station very slightly, and such a plan could beat a bound that is already proved.
    load = np.bincount(nearer.assigned, model.study.demand.load, len(nearer.open))[nearer.open]
    return nearer if (load <= model.room[model.opened(nearer)] * (1 + SUM_TOLERANCE)).all() else layout
