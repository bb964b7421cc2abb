"""Pricing with whole points, for sites that hold so few that a split one matters.

Each site's best load is then a knapsack. The sites that these prices keep choosing are fixed a few at a time.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...search import Search
from ..best import Best
from ..plan import SUM_TOLERANCE, UNASSIGNED
from .bound import Priced, chosen_by, price
from .problem import Sharing

_CORE = 8  # points, around the last that fits, of which every choice is tried
_CHOICES = (np.arange(2**_CORE) >> np.arange(_CORE)[:, None]) & 1
_ROOM_STEPS = 2048
_FIRST_ROUNDS, _LATER_ROUNDS = 8, 2
_FIXED_AT_ONCE, _SURE = 0.15, 0.97  # of the sites still to choose; of the time that a site is chosen


def settle_prices(
    problem: Sharing, known: Priced, search: Search, rounds: int = _FIRST_ROUNDS
) -> tuple[Priced, Floats]:
    """With each site's share of the time that it is chosen."""
    aim, scale = Best(known.bound), known.prices + known.prices.mean() + 1e-300
    aim.objective = known.bound + 0.04 * abs(known.bound) + 0.002 * known.prices.sum()
    found = list(islice(price(problem, known.prices, scale, aim, search, _priced_whole), rounds))
    return found[-1] if found else (known, known.chosen.astype(float))


def dive(problem: Sharing, known: Priced, shares: Floats, search: Search) -> tuple[Bools, Ints]:
    """The sites, and what they would take at the last prices. That may leave some points out."""
    while (left := int(np.clip(round(shares.sum()), problem.fewest, problem.most) - problem.required.sum())) > 0:
        merit = np.where(problem.required, -1, shares)
        sure = int((merit > _SURE).sum())
        count = left if search.expired() else min(left, max(1, int(_FIXED_AT_ONCE * left), sure // 2))
        problem = replace(problem, required=problem.required | (np.argsort(-merit, kind="stable").argsort() < count))
        known, shares = settle_prices(problem, known, search, _LATER_ROUNDS)
    taken, assigned = _fill_all(problem, known.prices)[1], np.full(len(problem.load), UNASSIGNED)
    taken = taken[problem.required[problem.site[taken]]]
    taken = taken[np.argsort(-problem.cost[taken], kind="stable")]
    assigned[problem.point[taken]] = problem.site[taken]
    return problem.required, assigned


def whole_bound(problem: Sharing, prices: Floats, search: Search) -> float:
    """Every knapsack that matters is solved exactly, with loads rounded down to steps of the room."""
    gaining = problem.only(prices[problem.point] > problem.cost)
    worth, solved = gaining.worth(prices, np.zeros(len(problem.capacity))), set[int]()
    while stale := set(np.flatnonzero(chosen := chosen_by(problem, worth)).tolist()) - solved:
        if search.expired():
            break
        for site in stale:
            points, best = gaining.point[pairs := gaining.of_site(site)], np.zeros(_ROOM_STEPS + 1)
            if problem.load[points].sum() > (room := problem.capacity[site] * (1 + 1e3 * SUM_TOLERANCE)) > 0:
                steps = (problem.load[points] / room * _ROOM_STEPS).clip(None, _ROOM_STEPS).astype(int)
                for size, gain in zip(steps.tolist(), (prices[points] - gaining.cost[pairs]).tolist(), strict=True):
                    best[size:] = np.maximum(best[size:], best[: len(best) - size] + gain)
                worth[site] = problem.fixed[site] - best[-1]
        solved |= stale
    return float(prices.sum() + worth[chosen].sum() - 1e-11 * prices.sum())


def _fill_all(problem: Sharing, prices: Floats) -> tuple[Floats, Ints]:
    """Each site's worth, and the pairs that it takes. Close to the best for the sites that could open."""
    gain, count = prices[problem.point] - problem.cost, len(problem.capacity)
    pairs = np.flatnonzero(gain > 0)
    if not len(pairs):
        return problem.fixed, pairs
    load = problem.load[problem.point[pairs]] + 1e-300
    # By site, and then by falling gain for a unit of load.
    order = np.argsort(problem.site[pairs] + 0.99 * load / (load + gain[pairs] * (load.sum() / gain[pairs].sum())))
    pairs, load = pairs[order], load[order]
    site, gain, carried = problem.site[pairs], gain[pairs], np.append(0, np.cumsum(load))
    starts = np.searchsorted(site, np.arange(count + 1))
    taken = carried[1:] - carried[starts[site]] <= problem.capacity[site]
    worth = problem.fixed - np.bincount(site, gain * taken, count)
    fitting, gaining = np.bincount(site[taken], minlength=count), np.diff(starts)
    full = np.flatnonzero(fitting < gaining)
    last = (starts[:-1] + fitting)[full]
    at_best = worth[full] - gain[last] / load[last] * (problem.capacity[full] - carried[last] + carried[starts[full]])
    dearest = worth[chosen_by(problem, worth) & ~problem.required].max(initial=-np.inf)
    full = full[problem.required[full] | (at_best <= (dearest if problem.fewest == problem.most else max(dearest, 0)))]

    first = starts[full] + np.minimum(fitting[full] - _CORE // 2, gaining[full] - _CORE).clip(0)
    core = first[:, None] + np.arange(_CORE)
    real, core = core < starts[full + 1, None], core.clip(None, len(pairs) - 1)
    room, choices = problem.capacity[full] - carried[first] + carried[starts[full]], _CHOICES.astype(np.float32)
    fits = load[core].astype(np.float32) @ choices <= room[:, None].astype(np.float32)
    best = (((gain[core] * real).astype(np.float32) @ choices) * fits).argmax(axis=1)
    taken[core[real]] = _CHOICES.T[best][real] > 0
    return problem.fixed - np.bincount(site, gain * taken, count), pairs[taken]


def _priced_whole(problem: Sharing, prices: Floats, rents: Floats) -> Priced:
    """Its bound is only an estimate."""
    worth, taken = _fill_all(problem, prices)
    chosen = chosen_by(problem, worth)
    served = np.bincount(problem.point[taken], chosen[problem.site[taken]], len(prices)).astype(float)
    return Priced(prices, rents, worth, chosen, served, float(prices.sum() + worth[chosen].sum()))
