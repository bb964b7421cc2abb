"""The fire station model for many cells: in sites and categories alone, with rows added as its solutions need them.

Without rules on loads, each cell simply takes its best station, and the model is exact. With them it is a relaxation.
An *option* is a site with one of the categories.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ...arrays import Bools, Floats
from ...modelling import constraints, total
from ...search import Search
from ...solver import Solution, solve
from ..cover_search import unimplied
from ..recheck import TOLERANCE
from ..service_cuts import ServiceCuts
from ..sharing.overload import overloads, room_needed
from .layouts import layout_for
from .model import NO_CATEGORY, FireModel, Layout, Rule
from .problem import Criterion

_WORST_CELLS_ADDED = 60


@dataclass(frozen=True)
class Master(FireModel):
    _cuts: dict[Criterion, ServiceCuts] = field(default_factory=dict)
    _loud: set[int] = field(default_factory=set)  # the cells whose nuisance is watched
    _covers: list[Bools] = field(default_factory=list)
    _stated: set[Criterion | None] = field(default_factory=set)
    _rooms: list[tuple[Floats, float]] = field(default_factory=list)

    @staticmethod
    def of(model: FireModel) -> Master:
        loudest = set() if model.fire.nuisance is None else set(model.fire.nuisance.argmax(axis=0).tolist())
        return Master(model.study, model.fire, model.times, model.held, model.limits, _loud=loudest)

    def solve(self, goal: Criterion | None, relaxed: bool, start: Layout | None, search: Search) -> Solution:
        if not self.options.any(axis=1).all():
            return Solution(infeasible=True)

        def build() -> Any:
            model = self.build(goal, search)
            if relaxed:
                model.open.domain = model.kind.domain = pyo.UnitInterval
            return model

        self._stated.update({goal, *self.limits, *[Criterion.TOTAL_COST] * (Rule.BUDGET in self.held)})
        for criterion in (own for own in Criterion if own in self._stated and own not in self._cuts):
            if (costs := self.pair_costs(criterion)) is not None:
                costs = np.where(self.options, np.repeat(costs, self.kinds_a_site, axis=1), np.inf)
                self._cuts[criterion] = ServiceCuts(costs, self.times.argmin(axis=1))
                if start is not None:
                    self._cuts[criterion].learn(self.opened(start).astype(float))
        values = None
        if start is not None and not relaxed:
            values = self.site_values(start) | {
                own.name: cuts.paid(self.opened(start)) for own, cuts in self._cuts.items()
            }
        return solve(build, search, values, first_found=goal is None and not relaxed)

    def learn(self, solution: Solution, relaxed: bool, search: Search) -> tuple[bool, Layout | None]:
        """Whether a row was added, and the plan of a whole solution if it meets every rule."""
        values = solution.values or {}
        sites, opening = values["open"].clip(0, 1), values["kind" if self.fire.categories else "open"].clip(0, 1)
        sites, opening, added = (sites, opening, False) if relaxed else (sites.round(), opening.round(), False)
        for criterion, cuts in self._cuts.items():
            if relaxed:
                cuts.forget_idle(opening, values[criterion.name])
            added |= cuts.learn(opening, opening, values[criterion.name])
        if self.fire.nuisance is not None and Criterion.WORST_NUISANCE in self._stated:
            felt = self.fire.nuisance @ sites
            over = np.flatnonzero(felt > values["worst"][0] * (1 + 1e-9))
            # The worst cell around each source, since its neighbours would add little.
            over = over[np.argsort(-felt[over], kind="stable")]
            worst = over[np.unique((self.fire.nuisance[over] * sites).argmax(axis=1), return_index=True)[1]]
            new = set(worst[np.argsort(-felt[worst])][:_WORST_CELLS_ADDED].tolist()) - self._loud
            self._loud.update(new)
            added |= bool(new)
        if relaxed:
            return added, None
        if self._is_limited and (rooms := overloads(self.options, self.study.demand.load, self.room, opening > 0)):
            self._rooms.extend(rooms)
            return True, None
        category = opening.reshape(len(sites), -1).argmax(axis=1) if self.fire.categories else NO_CATEGORY
        return added, layout_for(self, sites > 0, np.where(sites > 0, category, NO_CATEGORY), search)

    @property
    def _is_limited(self) -> bool:
        return bool(self.held & {Rule.CAPACITY, Rule.CATEGORY_CAPACITY})

    def _add_service(self, model: Any, search: Search) -> None:
        opening = model.kind if self.fire.categories else model.open
        if not self._covers:
            self._covers.extend(self.options[unimplied(self.options, search)])
        model.in_reach = constraints((total(opening, np.flatnonzero(row)) >= 1 for row in self._covers), search)
        for criterion, cuts in self._cuts.items():
            cuts.state(model, criterion.name, opening, search)

    def _add_loads(self, model: Any, search: Search) -> None:
        opening, load = model.kind if self.fire.categories else model.open, float(self.study.demand.load.sum())
        rooms = [(self.room.clip(None, load), room_needed(load)), *self._rooms] if self._is_limited else []
        model.loads = constraints((total(opening, weights=takes) >= needed for takes, needed in rooms), search)
        if Rule.MIN_LOAD in self.held and self.fire.min_load is not None:
            model.loads.add(total(model.open, weights=self.fire.min_load) <= load * (1 + TOLERANCE))

    def _felt(self) -> Floats:
        return np.asarray(self.fire.nuisance)[sorted(self._loud)]

    def _service(self, model: Any, criterion: Criterion) -> Any:
        return total(getattr(model, criterion.name)) if criterion in self._cuts else 0
