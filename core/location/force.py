"""The effective response force: where more stations bring enough staff, in time, to the most demand.

    maximise    Σ_i w_i y_i
    subject to  Σ_{j reaches i} min(s_j, d_i) x_j ≥ d_i y_i,   Σ x_j ≤ the number to add,   x and y binary

d_i is the staff that point i still lacks from today's stations, and s_j a new station's crew.
A few additions are proved best by trying every set that a simple bound leaves, which is much quicker than the solver.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints, row_blocks
from ..errors import ImpossibleError
from ..modelling import constraints, total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, OutOfTimeError, Search
from ..solver import solve
from ..text import tr
from ..travel.times import cutoff
from .best import Best
from .force_audit import ForceAudit
from .plan import Goal, Plan, Rules
from .siting import siting_model
from .size import worth_solving
from .study import MOST_PAIRS, Study

_MOST_TRIED = 3


@dataclass(frozen=True)
class _Lacking:
    """Groups of points whose force new stations could complete, with a column for each candidate."""

    gives: Ints
    short: Ints
    weight: Floats

    def completed(self, sites: list[int]) -> float:
        return float(self.weight[self.gives[:, sites].sum(axis=1) >= self.short].sum())

    def within_reach_of(self, add: int) -> _Lacking:
        possible = np.partition(self.gives, -add, axis=1)[:, -add:].sum(axis=1) >= self.short
        return _Lacking(self.gives[possible], self.short[possible], self.weight[possible])

    def with_each(self, sites: list[int], power: float | None = None) -> Floats:
        """With `power`, a force that is partly there earns that power of its share."""
        have, values = self.gives[:, sites].sum(axis=1), np.zeros(self.gives.shape[1])
        for block in row_blocks(*self.gives.shape):
            share = np.minimum((have[block, None] + self.gives[block]) / self.short[block, None], 1)
            values += self.weight[block] @ (share >= 1 if power is None else share**power)
        values[sites] = -np.inf
        return values


def response_force(
    study: Study,
    existing: Bools,
    staff: Ints,
    need: Ints,
    standard: float,
    add: int,
    *,
    limits: Limits = DEFAULT_LIMITS,
    progress: Progress = SILENT,
) -> Plan:
    """`staff` is by site and `need` by demand point."""
    candidates, weight = np.flatnonzero(~existing), study.demand.weight
    if add > len(candidates):
        text = tr("{add} stations were to be added, but the number of candidate sites is {count}. Lower ADD.")
        raise ImpossibleError(text.format(add=add, count=len(candidates)))
    short = need.copy()
    for block, minutes in study.responses(progress.part(0, 0.05), np.flatnonzero(existing), standard):
        short -= staff[block] @ (minutes <= cutoff(standard))
    today, rules = float(weight[short <= 0].sum()), Rules(Goal.MOST_COVER, standard)
    audit, skipped = ForceAudit(existing, staff, need, standard, add), np.zeros(study.demand_count, dtype=bool)
    if not add:
        return Plan(rules, existing, today, None, skipped, audit=audit)

    study.refuse_beyond(MOST_PAIRS)
    rows = np.flatnonzero((short > 0) & (weight > 0))
    responses = study.responses(progress.part(0.05, 0.3), candidates, standard)
    reach = np.vstack([minutes[:, rows] <= cutoff(standard) for _, minutes in responses]).T
    lacking = _grouped(reach, staff[candidates], short[rows], weight[rows], add)
    useful = _not_dominated(lacking, add, progress.part(0.3, 0.3))
    candidates, lacking = candidates[useful], replace(lacking, gives=lacking.gives[:, useful])
    best = Best(today + float(lacking.weight.sum()), maximise=True)

    def offer(sites: list[int]) -> None:
        chosen = existing | np.isin(np.arange(study.site_count), candidates[sites])
        best.offer(chosen, today + lacking.completed(sites))

    search = Search.begin(limits, progress.part(0.3, 1))
    for sites in _quick_plans(lacking, add, search):
        offer(sites)
    if add == 1:
        best.tighten(best.objective)
    elif add <= _MOST_TRIED:
        with suppress(OutOfTimeError):
            if better := _try_all(lacking, add, best.objective - today, search)[1]:
                offer(better)
            best.tighten(best.objective)
    elif worth_solving(best, search, int(np.count_nonzero(lacking.gives)), 2 * len(lacking.short) + len(candidates)):
        start = best.sites()[candidates]
        complete = lacking.gives[:, start].sum(axis=1) >= lacking.short
        solution = solve(lambda: _model(lacking, add, today, search), search, {"open": start, "complete": complete})
        if solution.values is not None:
            offer(_filled(lacking, np.flatnonzero(solution.values["open"] > 0.5).tolist(), add, 1))
        best.take_bound(solution)
    return replace(best.plan(rules, skipped), audit=audit)


def _grouped(reach: Bools, crews: Ints, short: Ints, weight: Floats, add: int) -> _Lacking:
    keys = np.column_stack((np.packbits(reach, axis=1), short[:, None].copy().view(np.uint8)))
    _, first, group = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    kind = np.min_scalar_type(-2 * int(short.max(initial=1)))
    gives = reach[first] * np.minimum(
        crews.clip(max=short.max(initial=1)).astype(kind), short[first, None].astype(kind)
    )
    return _Lacking(gives, short[first], np.bincount(group.ravel(), weight, len(first)).astype(float)).within_reach_of(
        add
    )


def _not_dominated(lacking: _Lacking, add: int, progress: Progress) -> Bools:
    """A site is never needed where `add` others each give every point as much. Of equals, the earlier stay."""
    count = lacking.gives.shape[1]
    order = np.lexsort((np.arange(count), -lacking.gives.sum(axis=0)))
    gives, useful = lacking.gives[:, order], np.ones(count, dtype=bool)
    for place in range(add, count):
        progress.check()
        rows, rivals = np.flatnonzero(gives[:, place]), np.arange(place)
        # A few of its points rule out most rivals.
        for some in (rows[:: max(1, len(rows) // 16)], rows):
            rivals = rivals[(gives[np.ix_(some, rivals)] >= gives[some, place, None]).all(axis=0)]
        useful[order[place]] = len(rivals) < add
    return useful


def _filled(lacking: _Lacking, sites: list[int], add: int, power: float) -> list[int]:
    while len(sites) < add:
        sites = [*sites, int(lacking.with_each(sites, power if len(sites) < add - 1 else None).argmax())]
    return sites


def _quick_plans(lacking: _Lacking, add: int, search: Search) -> Iterator[list[int]]:
    """A station that completes nothing alone may do so with the next, so part of a force earns something at first."""
    for power in (1, 2, 6)[: 1 if add == 1 else None]:
        yield (sites := _filled(lacking, [], add, power))
        unchanged = 0
        while add > 1 and unchanged < add and not search.expired():
            values = lacking.with_each(sites[1:])
            better = values.max() > values[sites[0]] * (1 + 1e-12)
            sites, unchanged = (
                [*sites[1:], int(values.argmax()) if better else sites[0]],
                0 if better else unchanged + 1,
            )
            yield sites


def _try_all(lacking: _Lacking, add: int, to_beat: float, search: Search) -> tuple[float, list[int]]:
    """The best weight and its sites, if over `to_beat`. No set brings more than its shares of what is lacking."""
    shares = (lacking.weight / lacking.short) @ lacking.gives
    order, found = np.argsort(-shares, kind="stable"), list[int]()
    shares, alone = shares[order] * (1 + 1e-12), lacking.with_each([]) if add == 2 else shares
    for place, site in enumerate(order[: len(order) - add + 1].tolist()):
        if search.expired():
            raise OutOfTimeError
        others = order[place + 1 :][shares[place : place + add - 1].sum() + shares[place + 1 :] > to_beat]
        if len(others) < add - 1:
            break
        short = (lacking.short - lacking.gives[:, site]).astype(lacking.gives.dtype)
        if add == 2:
            rows = np.flatnonzero(lacking.gives[:, site])
            gives = lacking.gives[rows][:, others]
            values = alone[others] + lacking.weight[rows] @ (
                (gives >= short[rows, None]) & (gives < lacking.short[rows, None])
            )
            value, sites = float(values.max()), [int(values.argmax())]
        else:
            left, gained = short > 0, float(lacking.weight[short == 0].sum())
            rest = _Lacking(
                np.minimum(lacking.gives[left][:, others], short[left, None]), short[left], lacking.weight[left]
            )
            value, sites = _try_all(rest.within_reach_of(add - 1), add - 1, to_beat - gained, search)
            value += gained
        if sites and value > to_beat:
            to_beat, found = value, [site, *others[sites].tolist()]
    return to_beat, found


def _model(lacking: _Lacking, add: int, today: float, search: Search) -> Any:
    model = siting_model(np.zeros(lacking.gives.shape[1], dtype=bool), at_most=add)
    model.complete = pyo.Var(range(len(lacking.short)), domain=pyo.Binary)

    def rows() -> Iterator[Any]:
        for group, (gives, short) in enumerate(zip(lacking.gives, lacking.short.tolist(), strict=True)):
            sites = np.flatnonzero(gives)
            crews = gives[sites].astype(float)
            if (crews == crews[0]).all():
                # Counting whole stations is the same rule, and a tighter one for the solver.
                crews, short = np.ones(len(sites)), -(-short // int(crews[0]))
            yield total(model.open, sites, crews) >= short * model.complete[group]

    model.enough = constraints(rows(), search)
    model.covered = pyo.Objective(expr=total(model.complete, weights=lacking.weight) + today, sense=pyo.maximize)
    return model
