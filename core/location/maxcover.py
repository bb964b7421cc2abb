"""Maximal cover (Church and ReVelle 1974): the most demand within a standard.

    maximise    Σ w_i z_i
    subject to  z_i ≤ Σ_{j covers i} x_j      for each point i
                Σ x_j ≤ p

With capacities, z_i = Σ_j y_ij over the sites that cover i, and Σ_i load_i y_ij ≤ capacity_j x_j.
Without them, swaps find a plan and a bound rules out most sites, and HiGHS gets only the rest.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, spread
from ..modelling import constraints, total
from ..progress import SILENT, Progress
from ..search import DEFAULT_LIMITS, Limits, Search
from ..solver import Solution, solve
from ..text import tr
from .best import Best
from .capacity import Allocation
from .causes import check_site_count, nothing_in_reach
from .cover_bound import relax
from .cover_swaps import CoverSwaps
from .coverage import Coverage, PackedCoverage, coverage_of
from .plan import Goal, Plan, Rules
from .siting import siting_model
from .size import fits_solver, worth_solving
from .study import Study

# Up to here, HiGHS alone is as quick.
SMALL_TERMS = 5000
_SHAKES = 12
# The bound is left to HiGHS when this many rounds have together closed less than this share of the gap.
_PATIENCE, _LEAST_CLOSED = 4, 0.15


def maximal_cover(
    study: Study, standard: float, facilities: int, *, limits: Limits = DEFAULT_LIMITS, progress: Progress = SILENT
) -> Plan:
    rules = Rules(Goal.MOST_COVER, standard, max_sites=facilities)
    check_site_count(study, rules)
    study.refuse_too_many_to_share_out()
    coverage, _ = coverage_of(study, standard, progress.part(0, 0.2))
    coverage = coverage.only((coverage.options > 0) & (coverage.weight > 0))
    if not len(coverage.weight):
        progress.warn(nothing_in_reach(study, standard, progress.part(0.2, 0.2)))
    required, weight = study.sites.required, study.demand.weight
    nobody = np.zeros(study.demand_count, dtype=bool)
    search = Search.begin(limits, progress.part(0.2, 1)).seeking(tr("Demand covered (%)"), weight.sum() / 100)

    if study.sites.capacity is None:
        plan = most_cover(coverage, required, facilities, search).plan(rules, nobody)
    else:
        allocation = Allocation.of(
            study,
            study.sites.capacity,
            rules,
            nobody,
            lambda _, used: weight[used.point].sum(),
            progress.part(0.2, 0.2),
        )
        relaxed = most_cover(coverage, required, facilities, search.loosely(0.2))
        plan = _with_capacities(allocation, relaxed, search).plan(rules, nobody)
        plan = replace(plan, open=required | np.isin(np.arange(study.site_count), np.asarray(plan.assigned)))
    note_unused(plan, facilities, progress)
    return plan


def note_unused(plan: Plan, facilities: int, progress: Progress) -> None:
    if plan.open.sum() < facilities:
        progress.info(
            tr("The plan opens {count} of the {facilities} stations allowed: it has no use for more.").format(
                count=plan.open.sum(), facilities=facilities
            )
        )


def _model(coverage: Coverage, required: Bools, facilities: int, search: Search) -> Any:
    model = siting_model(required, at_most=facilities)
    model.covered = pyo.Var(range(len(coverage.weight)), domain=pyo.UnitInterval)
    model.cover = constraints(
        (model.covered[group] <= total(model.open, sites) for group, sites in enumerate(coverage.rows())), search
    )
    model.weight = pyo.Objective(expr=total(model.covered, weights=coverage.weight), sense=pyo.maximize)
    return model


class Widest(Best):
    """The most cover found."""

    def __init__(self, coverage: Coverage) -> None:
        super().__init__(float(coverage.weight.sum()), maximise=True)
        self.bound_with = np.full(coverage.matrix.shape[1], self.bound)  # by site: on the plans that open it


def quick_cover(coverage: Coverage, required: Bools, facilities: int, search: Search, *starts: Bools) -> Bools:
    """No worse than any of `starts`."""
    swaps = CoverSwaps(coverage, required, facilities, search)
    found = max(map(swaps.improve, (required, *starts)), key=coverage.covered_weight)
    return swaps.shake(found, _SHAKES) if coverage.matrix.nnz > SMALL_TERMS else found


def most_cover(
    coverage: Coverage, required: Bools, facilities: int, search: Search, start: Bools | None = None
) -> Widest:
    best = Widest(coverage)

    def offer(sites: Bools) -> None:
        best.offer(_without_spare(coverage, required, sites.copy()), coverage.covered_weight(sites))

    offer(quick_cover(coverage, required, facilities, search.portion(0.2)) if start is None else start)
    left, kept = coverage, np.ones(len(required), dtype=bool)
    if coverage.matrix.nnz > SMALL_TERMS and not isinstance(coverage, PackedCoverage):
        _narrow(coverage, required, facilities, best, offer, search.portion(0.7))
        if not best.settled(search):
            kept = (best.bound_with > best.objective) | best.sites()
            left = coverage.among(kept)
    if worth_solving(best, search, left.matrix.nnz, 2 * len(left.weight) + kept.sum()):
        values = {"open": best.sites()[kept], "covered": left.counts(best.sites()[kept]) > 0}
        solution = solve(lambda: _model(left, required[kept], facilities, search), search, values)
        if solution.values is not None:
            offer(spread(solution.values["open"] > 0.5, kept))
        best.take_bound(solution)
    elif best.heuristic:
        best.tighten(min(_gain_bound(coverage, required, facilities, sites) for sites in (best.sites(), required)))
    return best


def _narrow(
    coverage: Coverage, required: Bools, facilities: int, best: Widest, offer: Callable[[Bools], None], search: Search
) -> None:
    """Lowers the bounds, and looks for plans among the sites that the relaxation opens."""
    if best.settled(search) or not required.sum() < facilities < len(required):
        return
    whole, gaps = bool((coverage.weight == np.floor(coverage.weight)).all()), [np.inf] * _PATIENCE
    for relaxed in relax(coverage, required, facilities, best.sites(), search):
        best.bound_with = np.minimum(best.bound_with, np.floor(relaxed.bound_with) if whole else relaxed.bound_with)
        best.tighten(max(best.objective, best.bound_with.max()))
        stalled = best.bound - best.objective > (1 - _LEAST_CLOSED) * gaps[-_PATIENCE]
        if not best.settled(search):
            favoured = (relaxed.shares > 0) | best.sites()
            swaps = CoverSwaps(coverage.among(favoured), required[favoured], facilities, search)
            rank = np.argsort(-(relaxed.shares + required)[favoured], kind="stable").argsort()
            offer(spread(swaps.shake(swaps.improve(rank < facilities), _SHAKES * (5 if stalled else 1)), favoured))
        gaps.append(best.bound - best.objective)
        search.report(best.objective, best.bound)
        if best.settled(search) or gaps[-1] > (1 - _LEAST_CLOSED) * gaps[-1 - _PATIENCE]:
            return


def _gain_bound(coverage: Coverage, required: Bools, facilities: int, sites: Bools) -> float:
    """No plan covers more than `sites` do, and the most that each of its free sites could add to them alone."""
    gain = coverage.by_site @ (coverage.weight * (coverage.counts(sites) == 0))
    return coverage.covered_weight(sites) + float(np.sort(gain)[::-1][: facilities - required.sum()].sum())


def another_cover(
    coverage: Coverage, required: Bools, facilities: int, target: float, known: list[Bools], search: Search
) -> Solution:
    """A plan that covers `target`, and is neither a known plan nor part of one."""

    def build() -> Any:
        model = _model(coverage, required, facilities, search)
        model.enough = pyo.Constraint(expr=model.weight.expr >= target)
        model.new = constraints((total(model.open, np.flatnonzero(~sites)) >= 1 for sites in known), search)
        return model

    fits = fits_solver(coverage.matrix.nnz, 2 * len(coverage.weight) + len(required))
    return solve(build, search) if fits else Solution()


def _without_spare(coverage: Coverage, required: Bools, chosen: Bools) -> Bools:
    counts = coverage.counts(chosen)
    for site in np.flatnonzero(chosen & ~required):
        groups = coverage.groups_of(site)
        if (counts[groups] > 1).all():
            chosen[site] = False
            counts[groups] -= 1
    return chosen


def _with_capacities(allocation: Allocation, relaxed: Best, search: Search) -> Best:
    packer, pairs = allocation.packer, allocation.pairs
    best = Best(min(relaxed.bound, _capacity_bound(allocation)), maximise=True)
    sites = relaxed.sites().copy()
    assigned = packer.pack(sites)
    while sites.sum() < min(allocation.rules.max_sites, len(sites)):
        waiting = np.where(assigned < 0, packer.load, 0.0)
        relief = np.minimum(np.bincount(pairs.site, waiting[pairs.point], len(sites)), packer.capacity) * ~sites
        if not relief.any():
            break
        sites[relief.argmax()] = True
        assigned = packer.draw_nearer(sites, assigned)
    allocation.offer(best, sites, assigned)
    allocation = allocation.search_large(best, sites, np.zeros(len(pairs.site)), search.portion(0.85), covering=True)
    pairs = allocation.pairs

    def finish(model: Any) -> None:
        model.weight = pyo.Objective(expr=total(model.serve, weights=packer.weight[pairs.point]), sense=pyo.maximize)

    allocation.improve(best, finish, search)
    return best


def _capacity_bound(allocation: Allocation) -> float:
    """The most weight that fits in all the capacity that can open, were points divisible."""
    weight, load = allocation.packer.weight, allocation.packer.load
    loaded = np.flatnonzero(load > 0)
    order = loaded[np.argsort(-weight[loaded] / load[loaded])]
    taken = (allocation.most_room() - (np.cumsum(load[order]) - load[order])).clip(0, load[order])
    return float(weight[load == 0].sum() + (taken / load[order]) @ weight[order])
