"""Solving the fire station model: the first criterion, the second among its optima, then the nearest service."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pyomo.environ as pyo

from ...errors import InputError
from ...modelling import total
from ...progress import SILENT, Progress
from ...search import DEFAULT_LIMITS, PROOF_GAP, Limits, Search
from ...solver import solve
from ...text import number, tr
from ..best import Best
from ..capacity import MOST_EXACT_PAIRS
from ..causes import check_site_count, skip_or_refuse
from ..plan import Goal, Plan, Rules
from ..radii import halve_radii
from ..study import Study
from .audit import FireAudit
from .conflict import explain_conflict
from .model import BY_PAIR, FireModel, Layout
from .problem import Criterion, FireRules


def fire_stations(
    study: Study, fire: FireRules, *, limits: Limits = DEFAULT_LIMITS, progress: Progress = SILENT
) -> Plan:
    count = fire.facilities
    rules = Rules(
        Goal.AUDITED, fire.standard / fire.caution, count or 0, count or np.inf, serve_all=fire.standard_is_binding
    )
    check_site_count(study, rules)
    model = FireModel(study, fire, study.response_table(progress.part(0, 0.1)), FireModel.rules_in(study, fire), {})
    reach = Rules(Goal.AUDITED, fire.standard if fire.standard_is_binding else np.inf, serve_all=True)
    skip_or_refuse(study, reach, ~model.usable.any(axis=1), None, progress.part(0.1, 0.1), fire.caution)
    if model.usable.sum() > MOST_EXACT_PAIRS:
        raise InputError(
            tr(
                "{pairs} possible pairs of cell and site are more than the {most} that this model can search. "
                "Use larger cells, fewer candidate sites or a shorter standard."
            ).format(pairs=number(model.usable.sum()), most=number(MOST_EXACT_PAIRS))
        )

    search = Search.begin(limits, progress.part(0.1, 1))
    first, *second = fire.criteria
    stage = _Stage(model, first, None)
    best = stage.minimise(search.portion(0.6 if second else 0.95))
    if best.impossible:
        raise explain_conflict(model, search)
    layout = stage.found()
    model = stage.held_at_best()
    for criterion in second:
        stage = _Stage(model, criterion, layout)
        if not stage.minimise(search.portion(0.9)).settled(search.exact()):
            progress.warn(tr("The search stopped before the second criterion was proved to be at its best."))
        layout, model = stage.found(), stage.held_at_best()
    if not model.nearest_is_best:
        layout = _serve_nearer(model, layout, search.portion(0.1))

    best.open, best.assigned, best.objective = layout.open, layout.assigned, _value(model, layout, first)
    return replace(best.plan(rules, np.zeros(study.demand_count, dtype=bool)), audit=FireAudit(fire, layout.category))


def _value(model: FireModel, layout: Layout, criterion: Criterion) -> float:
    minutes = model.times[np.arange(len(layout.assigned)), layout.assigned]
    return FireAudit(model.fire, layout.category).criteria(model.study, layout.open, layout.assigned, minutes)[
        criterion
    ]


class _Stage:
    """The search on one criterion."""

    def __init__(self, model: FireModel, criterion: Criterion, start: Layout | None) -> None:
        self._model, self._criterion = model, criterion
        self._layouts: list[Layout] = []
        if criterion in BY_PAIR:
            bound = np.where(model.usable, model.by_pair(criterion), np.inf).min(axis=1).max()
        else:
            bound = sum(min(0.0, cost) for cost in model.fire.interactions.values()) * (
                criterion is Criterion.TOTAL_COST
            )
        self._best = Best(float(bound))
        self._offer(start)

    def found(self) -> Layout:
        self._best.sites()
        return self._layouts[-1]

    def held_at_best(self) -> FireModel:
        value = self._best.objective
        return replace(self._model, limits={**self._model.limits, self._criterion: value + PROOF_GAP / 10 * abs(value)})

    def minimise(self, search: Search) -> Best:
        model, best = self._model, self._best
        if self._criterion in BY_PAIR:
            halve_radii(best, lambda radius: self._try_radius(radius, search), search)
        elif not best.settled(search):
            start = model.values_of(self._layouts[-1]) if self._layouts else None
            solution = solve(lambda: model.build(self._criterion, search), search, start)
            self._offer(model.layout_of(solution))
            best.take_bound(solution)
        return best

    def _try_radius(self, radius: float, search: Search) -> None:
        near = replace(self._model, limits={**self._model.limits, self._criterion: radius})
        solution = solve(lambda: near.build(None, search), search, first_found=True)
        self._offer(near.layout_of(solution))
        if solution.infeasible:
            values = near.by_pair(self._criterion)[self._model.usable]
            self._best.tighten(values[values > radius].min(initial=np.inf))

    def _offer(self, layout: Layout | None) -> None:
        if layout is not None and (value := _value(self._model, layout, self._criterion)) < self._best.objective:
            self._best.offer(layout.open, value)
            self._layouts.append(layout)


def _serve_nearer(model: FireModel, layout: Layout, search: Search) -> Layout:
    """Several criteria do not care which station serves a cell. Planners do."""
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

    return model.layout_of(solve(build, search, start)) or layout
