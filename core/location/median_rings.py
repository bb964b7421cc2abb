"""The p-median as a covering model over rings of nearest sites (Cornuéjols, Nemhauser, Wolsey 1980).

A point pays for its nearest site, and for each ring around it that holds no open site it pays
the step out to the next ring. Points that have the same sites in a ring share one variable:

    minimise    Σ_i nearest_i + Σ_rings step_R empty_R
    subject to  empty_R ≥ empty_inner(R) − Σ_{j in R, not in inner(R)} x_j

Rings beyond a point's horizon are left out. That can only understate a plan's cost, so the
optimum is a bound, and it is exact when no point is served from beyond its horizon.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
import pyomo.environ as pyo

from ..arrays import Bools, Floats, Ints, run_starts
from ..modelling import constraints, total
from ..search import OutOfTimeError, Search
from ..solver import solve
from .best import Best
from .median_bound import Narrowed
from .siting import hold_counts, siting_model
from .size import fits_solver, give_up

_NO_RING = -1
# A ring is also remembered by a bit for each site.
_BITS_PER_TERM = 1800


def prove(
    costs: Floats, narrowed: Narrowed, best: Best, search: Search, *, level: bool = False, kinds: Ints | None = None
) -> None:
    """Solve exactly on the sites that are left, widening horizons until the model's cost is the true one.

    With `level` costs, as for `narrow_level`, rings are few, and wide horizons cost less than a second solve.
    With `kinds`, only plans with as many sites of each kind as `best` has are searched.
    """
    sites = np.flatnonzero(narrowed.kept)
    costs, forced = costs[:, sites], narrowed.forced[sites]
    certain = costs[:, forced].min(axis=1, initial=np.inf)
    horizon = np.maximum((2.5 if level else 1.15) * narrowed.prices, _second_nearest(costs, best.sites()[sites]))

    while not best.settled(search):
        horizon = np.minimum(horizon, certain)
        try:
            rings = _Rings.of(costs, horizon, search)
        except OutOfTimeError:
            return
        if rings is None:
            give_up(best, search)
            return
        start = best.sites()[sites]
        solution = solve(
            partial(rings.model, forced, start, None if kinds is None else kinds[sites], search),
            search,
            {"open": start, "empty": rings.empty(start)},
            branch_only=level,
        )
        if solution.values is None:
            best.take_bound(solution)
            return
        chosen = solution.values["open"] > 0.5
        paid = costs[:, chosen].min(axis=1)
        best.offer(np.isin(np.arange(len(narrowed.kept)), sites[chosen]), paid.sum())
        beyond = paid > horizon
        if beyond.any():
            best.tighten(min(best.objective, -np.inf if solution.bound is None else solution.bound))
            horizon[beyond] = np.maximum(paid, _second_nearest(costs, chosen))[beyond]
        else:
            best.take_bound(solution)
            return


def _second_nearest(costs: Floats, chosen: Bools) -> Floats:
    """The cost of the second nearest open site; of the nearest where there is no second."""
    nearest = np.sort(costs[:, chosen], axis=1)[:, :2]
    return np.where(np.isfinite(nearest[:, -1]), nearest[:, -1], nearest[:, 0])


@dataclass
class _Rings:
    base_cost: float = 0.0
    step: list[float] = field(default_factory=list)
    inner: list[int] = field(default_factory=list)
    added: list[Ints] = field(default_factory=list)
    must_hold: set[int] = field(default_factory=set)  # rings beyond which a point has no site at all

    @staticmethod
    def of(costs: Floats, horizon: Floats, search: Search) -> _Rings | None:
        """None if they are too many for the solver."""
        rings, terms = _Rings(), 0.0
        known: dict[int, int] = {}  # a ring's sites as bits, and its number
        for row, limit in search.watch(zip(costs, horizon, strict=True)):
            if not fits_solver(terms, 2 * len(rings.step)):
                return None
            near = np.flatnonzero((row <= limit) & np.isfinite(row))
            near = near[np.argsort(row[near], kind="stable")]
            starts = np.flatnonzero(run_starts(row[near])).tolist()
            levels = row[near[starts]].tolist()
            rings.base_cost += levels[0]
            outside = float(row[row > limit].min(initial=np.inf))
            bits, ring, sites = 0, _NO_RING, near.tolist()
            for start, end, level, following in zip(
                starts, [*starts[1:], len(near)], levels, [*levels[1:], outside], strict=True
            ):
                for site in sites[start:end]:
                    bits |= 1 << site
                if bits not in known:
                    known[bits] = len(rings.step)
                    terms += 2 + end - start + len(row) / _BITS_PER_TERM
                    rings.step.append(0.0)
                    rings.inner.append(ring)
                    rings.added.append(near[start:end])
                ring = known[bits]
                if following == np.inf:
                    rings.must_hold.add(ring)
                else:
                    rings.step[ring] += following - level
        return rings

    def empty(self, chosen: Bools) -> list[bool]:
        empty: list[bool] = []
        for inner, added in zip(self.inner, self.added, strict=True):
            empty.append((inner == _NO_RING or empty[inner]) and not chosen[added].any())
        return empty

    def model(self, forced: Bools, like: Bools, kinds: Ints | None, search: Search) -> Any:
        model = siting_model(forced, int(like.sum()), int(like.sum()))
        if kinds is not None:
            hold_counts(model, kinds, like)
        model.empty = pyo.Var(range(len(self.step)), domain=pyo.UnitInterval)
        for ring in self.must_hold:
            model.empty[ring].setub(0)
        model.rings = constraints(
            (
                model.empty[ring] + total(model.open, added) >= (1 if inner == _NO_RING else model.empty[inner])
                for ring, (inner, added) in enumerate(zip(self.inner, self.added, strict=True))
            ),
            search,
        )
        model.time = pyo.Objective(expr=self.base_cost + total(model.empty, weights=np.array(self.step)))
        return model
